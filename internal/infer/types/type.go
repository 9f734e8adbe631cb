// Package types reads what TypeScript annotations, declaration files and JSDoc
// comments say of a value. It is no type checker: it works out a type only as far
// as a question needs, and what it cannot work out is Beyond, which answers nothing.
//
//	type.go      The forms of a type
//	checker.go   What is remembered, the budget, and the way back to the engine
//	syntax.go    What does this annotation say?
//	written.go   What does this comment, or line of the table, say?
//	names.go     Which declarations does a name stand for?
//	modules.go   What does a module or namespace export?
//	members.go   Which members has a type?
//	keys.go      What are their names, and what lies under any other?
//	computed.go  Mapped, indexed and conditional types
//	relation.go  Does one type fit another?
//	match.go     What does a type parameter stand for here?
//	signature.go In which ways can a type be called?
//	calls.go     Which signature does a call use, and what does it give?
//	context.go   What type does this place expect?
//	traits.go    Is it plain data, a thenable, a list?
//	bundled/     The utility types, and libraries that are known without being installed
package types

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/memo"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Form says which fields of a Type have meaning.
type Form uint8

// The forms of a Type.
const (
	Beyond       Form = iota // it could not be worked out
	Any                      // any
	Top                      // unknown, {} or object, which admit all of Kind
	Never                    // never
	Primitive                // Kind, and Text if Literal
	Union                    // Parts
	Intersection             // Parts
	Tuple                    // Parts
	Native                   // Class of the table, with Parts for its type parameters
	Object                   // an interface, an object type or an instance: Nodes, or expr
	Statics                  // a class itself: Nodes
	Function                 // Nodes, or exprs, one for each overload
	Namespace                // a module, namespace or enum as a value: entities
	Mapped                   // Nodes[0]
	KeyOf                    // the keys of Parts[0]
	Seen                     // an object that only the engine can describe: Value
	variable                 // a type parameter that is being inferred
	deferred                 // not yet worked out: Nodes[0], expr or work
)

// A Type lives as long as its Checker's current check. Its Parts may be deferred,
// so pass each to [Checker.Force].
type Type struct {
	Form    Form
	Kind    coercion.Kind
	Literal bool
	// Fresh means that it describes one expression, and the place that holds it may
	// later hold other values of its kind.
	Fresh bool
	// bound means that it is only the constraint of a type parameter.
	bound bool
	// generic means that it may mention a variable.
	generic bool

	// Text is the value of a literal, or else the name of a mark of the table.
	Text  string
	Parts []*Type
	Nodes []jsast.Node
	Class *builtins.Class
	Value any

	env      *env
	exprs    []*typeexpr.Type
	entities []entity
	bases    []*Type     // nil until they are asked for
	keys     [2][]string // all and the required, once they are known in full
	callable *bool       // likewise
	work     func() *Type
	cell     memo.Cell
}

// Types without parts are shared between threads, and never changed.
var (
	beyond        = &Type{}
	anyType       = &Type{Form: Any}
	never         = &Type{Form: Never}
	unknown       = &Type{Form: Top, Kind: coercion.Any}
	notNullish    = &Type{Form: Top, Kind: coercion.Any &^ coercion.Nullish}
	nonPrimitive  = &Type{Form: Top, Kind: coercion.Object}
	undefinedType = &Type{Form: Primitive, Kind: coercion.Undefined}
	voidType      = &Type{Form: Primitive, Kind: coercion.Undefined, Fresh: true}
	nullType      = &Type{Form: Primitive, Kind: coercion.Null}
	booleanType   = &Type{Form: Primitive, Kind: coercion.Boolean}
	trueType      = &Type{Form: Primitive, Kind: coercion.Boolean, Literal: true, Text: "true"}
	falseType     = &Type{Form: Primitive, Kind: coercion.Boolean, Literal: true, Text: "false"}
	numberType    = &Type{Form: Primitive, Kind: coercion.Number}
	bigintType    = &Type{Form: Primitive, Kind: coercion.BigInt}
	stringType    = &Type{Form: Primitive, Kind: coercion.String}
	symbolType    = &Type{Form: Primitive, Kind: coercion.Symbol}
)

// Unknown returns the type that is Beyond.
func Unknown() *Type { return beyond }

// Of returns the type of all the primitives of one kind.
func Of(kind coercion.Kind) *Type {
	for _, t := range [...]*Type{stringType, numberType, booleanType, undefinedType, nullType, bigintType, symbolType} {
		if t.Kind == kind {
			return t
		}
	}
	return beyond
}

// Node returns the first declaration of t, if it has one.
func (t *Type) Node() jsast.Node {
	if len(t.Nodes) == 0 {
		return jsast.Node{}
	}
	return t.Nodes[0]
}

// Members returns the parts of a union, or else t alone.
func (t *Type) Members() []*Type {
	if t.Form == Union {
		return t.Parts
	}
	return []*Type{t}
}

// Known reports whether t says anything of a value.
func (t *Type) Known() bool { return t.Form > Top && t.Form != variable }

// IsNullish reports whether t is null or undefined.
func (t *Type) IsNullish() bool { return t.Form == Primitive && t.Kind&coercion.Nullish != 0 }

// IsObject reports whether t has only objects.
func (t *Type) IsObject() bool { return t.Kinds() == coercion.Object && t.Form != Top }

// Kinds returns the kinds of the values that are described as t.
func (t *Type) Kinds() (kinds coercion.Kind) {
	switch t.Form {
	case Beyond, Any, variable, deferred:
		return coercion.Any
	case Top, Never, Primitive:
		return t.Kind
	case KeyOf:
		return coercion.String
	case Native:
		return t.Class.Kinds()
	case Union:
		for _, member := range t.Parts {
			kinds |= member.Kinds()
		}
		return kinds
	}
	return coercion.Object
}

// Same reports whether a and b, which may be nil, are surely one type.
func Same(a, b *Type) bool { return same(a, b, limit.TypeNesting) }

func same(a, b *Type, depth int) bool {
	switch {
	case a == b:
		return true
	case a == nil || b == nil || depth == 0 || a.Form != b.Form || a.Form == variable || a.work != nil && a.Form == deferred:
		return false
	}
	sameParts := func(a, b []*Type) bool {
		return slices.EqualFunc(a, b, func(a, b *Type) bool { return same(a, b, depth-1) })
	}
	return a.Kind == b.Kind && a.Literal == b.Literal && a.Text == b.Text && a.Class == b.Class && a.Value == b.Value &&
		a.Node() == b.Node() && slices.Equal(a.exprs, b.exprs) && slices.Equal(a.entities, b.entities) && sameParts(a.Parts, b.Parts) &&
		(a.env == b.env || a.env != nil && b.env != nil && a.env.outer == b.env.outer && a.env.this == b.env.this && sameParts(a.env.args, b.env.args))
}

// New returns a copy of t that lives as long as the check.
func (c *Checker) New(t Type) *Type {
	t.generic = t.generic || t.env != nil && t.env.generic || slices.ContainsFunc(t.Parts, func(part *Type) bool { return part.generic })
	c.fuel--
	stored := &c.types.Take(1)[0]
	*stored = t
	return stored
}

func (c *Checker) list(types ...*Type) []*Type { return c.lists.Clone(types) }

func (c *Checker) at(n jsast.Node) []jsast.Node { return c.nodes.Clone([]jsast.Node{n}) }

func (c *Checker) literal(kind coercion.Kind, text string) *Type {
	return c.New(Type{Form: Primitive, Kind: kind, Literal: true, Text: text})
}

// Builtin returns an instance of a class of the table.
func (c *Checker) Builtin(class string, args ...*Type) *Type {
	return c.New(Type{Form: Native, Class: builtins.ClassNamed(class), Parts: c.list(args...)})
}

// Union returns the union of types, none of which is deferred.
func (c *Checker) Union(types ...*Type) *Type {
	if len(types) == 1 {
		return types[0]
	}
	if c.fuel -= len(types) / 4; c.fuel < 0 {
		return beyond
	}
	var buffer [16]*Type
	members := buffer[:0]
	for _, t := range types {
		for _, member := range t.Members() {
			switch {
			case member.Form == Any, member == unknown:
				return member
			case member.Form == Never:
			case len(members) > limit.ShortList || !slices.ContainsFunc(members, func(m *Type) bool { return Same(m, member) }):
				members = append(members, member)
			}
		}
	}
	switch {
	case len(members) == 0:
		return never
	case len(members) == 1:
		return members[0]
	case len(members) > limit.UnionMembers:
		return beyond
	}
	return c.New(Type{Form: Union, Parts: c.list(members...)})
}

// each returns the union of what change gives for each member of t.
func (c *Checker) each(t *Type, change func(*Type) *Type) *Type {
	if t.Form != Union {
		return change(t)
	}
	results := c.lists.Take(len(t.Parts))
	for i, member := range t.Parts {
		if !c.spend(1) {
			return beyond
		}
		results[i] = change(member)
	}
	return c.Union(results...)
}

// Filter returns the members of t that pass.
func (c *Checker) Filter(t *Type, pass func(*Type) bool) *Type {
	return c.each(t, func(member *Type) *Type {
		if pass(member) {
			return member
		}
		return never
	})
}

// Present returns t without null and undefined.
func (c *Checker) Present(t *Type) *Type {
	if t.Form != Union {
		return t
	}
	return c.Filter(t, func(member *Type) bool { return !member.IsNullish() })
}

// intersect returns a & b. A brand on a primitive leaves the primitive.
func (c *Checker) intersect(a, b *Type) *Type {
	if a.Form == Top || b.Form == Union && a.Form != Union {
		if b.Form == Union {
			return c.each(b, func(member *Type) *Type { return c.intersect(a, member) })
		}
		a, b = b, a
	}
	switch {
	case a.Form == Union:
		return c.each(a, func(member *Type) *Type { return c.intersect(member, b) })
	case a.Form == Never || b.Form == Never:
		return never
	case b.Form == Top && a.Kinds()&b.Kind == 0:
		return never
	case b.Form == Top, a.Form == Any, Same(a, b):
		return a
	case b.Form == Any:
		return b
	case a.Kind == coercion.String && c.IsCallable(b) == Yes: // no value is both, so the type is a fiction
		return anyType
	case a.Form == Primitive || a.Form == KeyOf:
		return meet(a, b)
	case b.Form == Primitive || b.Form == KeyOf:
		return meet(b, a)
	}
	parts := slices.Concat(factors(a), factors(b))
	if len(parts) > limit.Intersection {
		return beyond
	}
	return c.New(Type{Form: Intersection, Parts: parts})
}

// meet returns the intersection of a primitive and any other type.
func meet(primitive, other *Type) *Type {
	switch {
	case other.Form != Primitive && other.Form != KeyOf && !primitive.IsNullish(), other.Form == Beyond:
		return primitive
	case primitive.Kinds() != other.Kinds(), primitive.Literal && other.Literal && primitive.Text != other.Text:
		return never
	case other.Literal || other.Form == KeyOf && primitive.Form != KeyOf && !primitive.Literal:
		return other
	}
	return primitive
}

// factors returns the parts of an intersection, or else t alone.
func factors(t *Type) []*Type {
	if t.Form == Intersection {
		return t.Parts
	}
	return []*Type{t}
}

// An Answer is the reply to a question that we cannot always decide.
type Answer uint8

// The answers, in order, so that min is "and" and max is "or".
const (
	No Answer = iota
	Maybe
	Yes
)

// When returns Yes or No.
func When(condition bool) Answer {
	if condition {
		return Yes
	}
	return No
}

// MaybeIf returns Maybe or No.
func MaybeIf(condition bool) Answer { return min(Maybe, When(condition)) }
