package value

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/slab"
	"github.com/coercelint/coercelint/jsast"
)

// A Store makes Values, in memory that it keeps from file to file.
type Store struct {
	facts   slab.Slab[Fact]
	objects slab.Slab[Object]
	lists   slab.Slab[Value]
	trial   Fact // the copy on which Edit tries a change
}

// Reset ends the life of every Value that s made.
func (s *Store) Reset() {
	s.facts.Reset()
	s.objects.Reset()
	s.lists.Reset()
}

// Facts returns a copy of facts, which the caller may change.
func (s *Store) Facts(facts ...Fact) []Fact { return s.facts.Clone(facts) }

// Values returns n empty Values.
func (s *Store) Values(n int) []Value { return s.lists.Take(n) }

// One returns the Value that is just f.
func (s *Store) One(f Fact) Value {
	facts := s.facts.Take(1)
	facts[0] = f
	return Value{Facts: facts}
}

// Primitive returns the Value that is just one primitive.
func (s *Store) Primitive(kind coercion.Kind, mark Mark, origin jsast.Node) Value {
	return s.One(Fact{Kind: kind, Mark: mark, Origin: origin})
}

// Union returns all that a or b holds. Facts that do not fit become unknown.
func (s *Store) Union(a, b Value) Value {
	result := Value{Facts: a.Facts, Open: a.Open | b.Open, Doubt: a.Doubt || b.Doubt}
	switch {
	case len(b.Facts) == 0:
		return result
	case len(a.Facts) == 0:
		result.Facts = b.Facts
		return result
	}
	var buffer [limit.Facts]Fact
	facts := append(buffer[:0], a.Facts...)
next:
	for _, f := range b.Facts {
		for i := range facts {
			if facts[i].absorb(f) {
				continue next
			}
		}
		if len(facts) == limit.Facts {
			result.Open |= f.Kind
		} else {
			facts = append(facts, f)
		}
	}
	result.Facts = s.facts.Clone(facts)
	return result
}

// absorb makes f stand for other too, if coercion treats them alike.
func (f *Fact) absorb(other Fact) bool {
	if f.Kind != other.Kind || f.Mark != other.Mark || f.Object != nil && !f.Object.same(other.Object) ||
		f.Kind == coercion.Symbol && f.Origin != other.Origin {
		return false
	}
	const either = Merged | Markup | Declared | Documented | Guessed
	f.Traits = f.Traits&other.Traits | (f.Traits|other.Traits)&either
	if f.Origin != other.Origin {
		f.Traits = f.Traits&^Constant | Merged
	}
	return true
}

// Edit returns v with change applied to each fact; those it refuses are dropped.
func (s *Store) Edit(v Value, change func(*Fact) bool) Value {
	var facts []Fact
	for i, f := range v.Facts {
		if facts == nil {
			// Most edits change nothing, so try on a copy before making a list.
			s.trial = f
			if keep := change(&s.trial); keep && s.trial == f {
				continue
			}
			facts = s.facts.Take(len(v.Facts))[:i]
			copy(facts, v.Facts)
		}
		facts = append(facts, f)
		if !change(&facts[len(facts)-1]) {
			facts = facts[:len(facts)-1]
		}
	}
	if facts != nil {
		v.Facts = facts
	}
	return v
}

// Restrict returns the part of v within kinds.
func (s *Store) Restrict(v Value, kinds coercion.Kind) Value {
	v.Open &= kinds
	if v.Seen()&^kinds == 0 {
		return v
	}
	return s.Edit(v, func(f *Fact) bool { return f.Kind&kinds != 0 })
}

// WithTraits returns v with the traits added to each fact.
func (s *Store) WithTraits(v Value, traits Trait) Value {
	if traits == 0 || len(v.Facts) == 0 {
		return v
	}
	return s.Edit(v, func(f *Fact) bool { f.Traits |= traits; return true })
}

// Blur turns the facts that have any of the traits into unknowns.
func (s *Store) Blur(v Value, traits Trait) Value {
	if !v.Has(traits) {
		return v
	}
	for _, f := range v.Facts {
		if f.Is(traits) {
			v.Open |= f.Kind
		}
	}
	return s.Edit(v, func(f *Fact) bool { return !f.Is(traits) })
}

// WithoutPlaceholders is for a place that other code may have assigned: there a
// null or undefined says only that the real value comes later.
func (s *Store) WithoutPlaceholders(v Value) Value {
	rest := s.Edit(v, func(f *Fact) bool { return f.Kind&coercion.Nullish == 0 || f.Is(Declared|Library) })
	if len(rest.Facts) == 0 {
		return Unknown
	}
	rest.Open |= v.Seen() &^ rest.Seen()
	return rest.Doubted()
}

// Varying is for a place that may hold other values of the same sort than those seen.
func (s *Store) Varying(v Value) Value {
	return s.Edit(v, func(f *Fact) bool {
		f.Traits &^= Constant | NonEmpty
		if f.Mark == EmptyText {
			f.Mark = Plain
		}
		return true
	})
}

// Either is the union of two paths. What a test suggested on one path is no
// evidence once it meets the unknown that the other path left.
func (s *Store) Either(a, b Value) Value {
	v := s.Union(a, b)
	if v.Open&^coercion.Nullish != 0 {
		return s.Blur(v, Tested)
	}
	return v
}

// NonNull returns v as `v!` asserts it to be.
func (s *Store) NonNull(v Value) Value {
	if v.Kinds()&coercion.Nullish == 0 || len(v.Facts) == 0 {
		return v
	}
	return s.Restrict(v, ^coercion.Nullish).OrUnknown().Doubted()
}

// Object returns the Value that is just o.
func (s *Store) Object(o Object, origin jsast.Node) Value {
	return s.One(Fact{Kind: coercion.Object, Origin: origin, Object: s.NewObject(o)})
}

// NewObject returns a copy of o that lives as long as the Values.
func (s *Store) NewObject(o Object) *Object {
	stored := &s.objects.Take(1)[0]
	*stored = o
	return stored
}

// List returns a copy of values that lives as long as they do.
func (s *Store) List(values ...Value) []Value { return s.lists.Clone(values) }

// Native returns an object of a built-in class, made at site.
func (s *Store) Native(class string, site jsast.Node, args ...Value) Value {
	return s.Object(Object{Shape: NativeShape, Class: builtins.ClassNamed(class), Site: site, Args: s.lists.Clone(args)}, site)
}

// Tuple returns an array that holds just these elements.
func (s *Store) Tuple(elements []Value, origin jsast.Node) Value {
	args := s.lists.Take(len(elements) + 1)
	copy(args[1:], elements)
	for _, element := range elements {
		args[0] = s.Union(args[0], element)
	}
	if args[0].Varied() || len(elements) == 0 {
		args[0] = Unknown
	}
	return s.Object(Object{Shape: NativeShape, Class: builtins.ClassNamed("Array"), Args: args}, origin)
}

// WhenTruthy returns what is left of v once a test of its truth came out as sense.
func (s *Store) WhenTruthy(v Value, sense bool) Value {
	mayBeTruthy, mayBeFalsy := v.Open.Truthiness()
	if v.Open = mayBeFalsy; sense {
		v.Open = mayBeTruthy
	}
	return s.Edit(v, func(f *Fact) bool {
		truthy, falsy := f.Truthiness()
		if sense {
			return truthy
		}
		if f.Kind == coercion.String {
			f.Mark, f.Traits = EmptyText, f.Traits&^(Spoils|Markup)
		}
		return falsy
	})
}
