// Package value holds the sets of facts that inference works with, and the
// operations on them that need no tree walked. Package infer defines the terms.
package value

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// A Value is the set of things that an expression can hold. The zero Value is
// the empty set, which is what unreachable code holds.
type Value struct {
	// Facts are the things that were seen to arrive. Do not modify them.
	Facts []Fact
	// Open holds the kinds of whatever else may arrive. It is never evidence.
	Open coercion.Kind
	// Doubt means that the set rests on an assumption and may be incomplete.
	Doubt bool
}

// Unknown is the Value of which nothing is known.
var Unknown = Value{Open: coercion.Any}

// A Fact is one thing that an expression can hold.
type Fact struct {
	Kind   coercion.Kind // a single kind
	Mark   Mark
	Traits Trait
	Origin jsast.Node // where it came from, perhaps in another file
	Object *Object    // set when Kind is coercion.Object
}

// A Trait says how a Fact is known.
type Trait uint16

// The traits of a Fact.
const (
	Constant   Trait = 1 << iota // Origin is the literal that spells it
	Argument                     // a caller passed it to a parameter
	Declared                     // an annotation says so
	Documented                   // and that annotation is only a comment
	Missing                      // undefined, as Origin has no such property
	Unset                        // undefined, as Origin is only ever built upon
	Merged                       // it stands for values from several origins
	Guessed                      // only a distinctive name suggests it
	Library                      // a built-in gave it
	NonEmpty                     // text that is never "", or a number that is never 0
	Markup                       // text that holds an HTML tag
	Spoils                       // text that is not part of any number
	Mixed                        // one of several callers passed it, and they disagree
	Tested                       // only a test, such as typeof, suggests it
)

// Is reports whether f has any of the traits.
func (f Fact) Is(traits Trait) bool { return f.Traits&traits != 0 }

// Kinds returns every kind that v may hold.
func (v Value) Kinds() coercion.Kind { return v.Open | v.Seen() }

// Seen returns the kinds for which there is evidence.
func (v Value) Seen() (kinds coercion.Kind) {
	for i := range v.Facts {
		kinds |= v.Facts[i].Kind
	}
	return kinds
}

// Certain reports that v holds nothing outside Kinds on any run of the program.
func (v Value) Certain() bool { return !v.Doubt }

// Only reports whether there is evidence for v and all of v is within kinds.
func (v Value) Only(kinds coercion.Kind) bool {
	return len(v.Facts) > 0 && v.Kinds()&^kinds == 0
}

// Mostly is Only, except that v may also be null or undefined, or the BigInt
// that arithmetic on unknown operands could give.
func (v Value) Mostly(kinds coercion.Kind) bool {
	return v.Seen()&kinds != 0 && (v.Seen()|v.Open&^coercion.BigInt)&^(kinds|coercion.Nullish) == 0
}

// Find returns the first fact that matches.
func (v Value) Find(match func(Fact) bool) (Fact, bool) {
	for _, f := range v.Facts {
		if match(f) {
			return f, true
		}
	}
	return Fact{}, false
}

// OfKind returns the first fact within kinds.
func (v Value) OfKind(kinds coercion.Kind) (Fact, bool) {
	return v.Find(func(f Fact) bool { return f.Kind&kinds != 0 })
}

// Every returns the first fact that is not nullish, if all such facts match and
// nothing unknown may arrive.
func (v Value) Every(match func(Fact) bool) (first Fact, ok bool) {
	if v.Open&^coercion.Nullish != 0 {
		return Fact{}, false
	}
	for _, f := range v.Facts {
		switch {
		case f.Kind&coercion.Nullish != 0:
		case !match(f):
			return Fact{}, false
		case !ok:
			first, ok = f, true
		}
	}
	return first, ok
}

// Has reports whether some fact has any of the traits.
func (v Value) Has(traits Trait) bool {
	_, ok := v.Find(func(f Fact) bool { return f.Is(traits) })
	return ok
}

// Sole returns v's one fact, if v is nothing else.
func (v Value) Sole() (Fact, bool) {
	if len(v.Facts) != 1 || v.Open != 0 {
		return Fact{}, false
	}
	return v.Facts[0], true
}

// Single returns v's one fact, if v is nothing else but null or undefined.
func (v Value) Single() (only Fact, ok bool) {
	for _, f := range v.Facts {
		if f.Kind&coercion.Nullish != 0 {
			continue
		}
		if ok {
			return Fact{}, false
		}
		only, ok = f, true
	}
	if v.Open&^coercion.Nullish != 0 {
		return Fact{}, false
	}
	return only, ok
}

// IsEmpty reports whether nothing can arrive.
func (v Value) IsEmpty() bool { return len(v.Facts) == 0 && v.Open == 0 }

// Bound returns the kinds that v is within even if its assumptions fail.
func (v Value) Bound() coercion.Kind {
	if v.Doubt {
		return coercion.Any
	}
	return v.Kinds()
}

// Doubted returns v, no longer certain.
func (v Value) Doubted() Value {
	v.Doubt = len(v.Facts) > 0 || v.Open != coercion.Any
	return v
}

// DoubtedIf is Doubted under a condition.
func (v Value) DoubtedIf(doubt bool) Value {
	if doubt {
		return v.Doubted()
	}
	return v
}

// OrUnknown returns v, or Unknown if v is empty.
func (v Value) OrUnknown() Value {
	if v.IsEmpty() {
		return Unknown
	}
	return v
}

// Varied reports whether v's facts, null and undefined apart, are of different
// types, so that a test or an index may be what chooses among them.
func (v Value) Varied() bool {
	var first Fact
	for _, f := range v.Facts {
		switch {
		case f.Kind&coercion.Nullish != 0:
		case first.Kind == 0:
			first = f
		case f.Kind != first.Kind || f.Object != nil && !f.Object.SameType(first.Object):
			return true
		}
	}
	return first.Kind != 0 && v.Open&^coercion.Nullish&^first.Kind != 0
}

// CommonTraits returns the traits of everything that v may hold.
func (v Value) CommonTraits() Trait {
	if v.Open != 0 || len(v.Facts) == 0 {
		return 0
	}
	traits := v.Facts[0].Traits
	for _, f := range v.Facts[1:] {
		traits &= f.Traits
	}
	return traits
}

// Marked reports whether some fact has the mark.
func (v Value) Marked(mark Mark) bool {
	_, ok := v.Find(func(f Fact) bool { return f.Mark == mark })
	return ok
}
