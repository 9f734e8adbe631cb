// Package typeexpr is one small tree for the types that JSDoc comments and the table
// of built-ins are written in.
//
// It keeps only what bears on coercion. Everything else, and everything that is
// not understood, is Unknown, so a caller never meets an error.
package typeexpr

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
)

// Form says which fields of a Type have meaning.
type Form uint8

// The forms of a Type.
const (
	// Unknown stands for any, unknown, void, never, object, {} and every type
	// that must be computed: keyof, typeof, conditional, mapped and indexed.
	Unknown Form = iota
	Primitive
	Named
	Union
	Intersection
	Tuple
	Function
	Object
	This
	Predicate
)

// Type is a type as it was written, with its names unresolved. It is immutable,
// and parts of it may be shared with other types.
type Type struct {
	Form Form

	// Kinds is the kind of a Primitive.
	Kinds coercion.Kind
	// Callable says that an Object has a call or construct signature.
	Callable bool
	// Literal is the source text of a Primitive that is a literal type, with
	// its quotes if it has any.
	Literal string

	// Name is the possibly dotted name of a Named, or the parameter that a
	// Predicate is about. T[] is the Named "Array".
	Name string
	// Module is the specifier of a Named written import('./m').Name. An empty
	// Name then means the module's own value.
	Module string
	// Args holds the type arguments of a Named, the members of a Union,
	// Intersection or Tuple, or the one type of a Predicate.
	Args []*Type

	// TypeParams, Receiver, Params and Result describe a Function. Receiver is
	// the type of its this parameter, or nil. Result is never nil.
	TypeParams []string
	Receiver   *Type
	Params     []Field
	Result     *Type

	// Fields and Index describe an Object. Index is the value of its index
	// signature, or nil.
	Fields []Field
	Index  *Type
}

// Field is a parameter of a Function or a member of an Object. A well-known
// symbol is named like "@@toPrimitive", and a method has one Field for each
// overload.
type Field struct {
	Name string
	// Type is never nil. For a rest parameter it is the type of the whole list.
	Type *Type

	Optional, Rest, Method bool
}

// maxDepth bounds the nesting of a type; what lies deeper is Unknown.
const maxDepth = 40

// Types without parts are shared, so that most annotations cost no allocation.
var (
	unknownType   = &Type{}
	thisType      = &Type{Form: This}
	callableType  = &Type{Form: Object, Callable: true}
	undefinedType = &Type{Form: Primitive, Kinds: coercion.Undefined}
	nullType      = &Type{Form: Primitive, Kinds: coercion.Null}
	booleanType   = &Type{Form: Primitive, Kinds: coercion.Boolean}
	trueType      = &Type{Form: Primitive, Kinds: coercion.Boolean, Literal: "true"}
	falseType     = &Type{Form: Primitive, Kinds: coercion.Boolean, Literal: "false"}
	numberType    = &Type{Form: Primitive, Kinds: coercion.Number}
	bigintType    = &Type{Form: Primitive, Kinds: coercion.BigInt}
	stringType    = &Type{Form: Primitive, Kinds: coercion.String}
	symbolType    = &Type{Form: Primitive, Kinds: coercion.Symbol}
)

// keyword returns the type that a reserved word stands for, or nil.
func keyword(word string) *Type {
	switch word {
	case "string":
		return stringType
	case "number":
		return numberType
	case "boolean":
		return booleanType
	case "true":
		return trueType
	case "false":
		return falseType
	case "bigint":
		return bigintType
	case "symbol":
		return symbolType
	case "undefined":
		return undefinedType
	case "null":
		return nullType
	case "this":
		return thisType
	case "any", "unknown", "void", "never", "object":
		return unknownType
	}
	return nil
}

// wrapperName returns what people mean when they write the name of a wrapper
// class as a type, or nil. Such a type admits the primitive, and in practice
// holds nothing else.
func wrapperName(name string) *Type {
	switch name {
	case "String":
		return stringType
	case "Number":
		return numberType
	case "Boolean":
		return booleanType
	case "BigInt":
		return bigintType
	case "Object":
		return unknownType
	}
	return nil
}

// literal returns the type of the string or numeric literal with this source text.
func literal(text string) *Type {
	kind := coercion.Number
	switch text[len(text)-1] {
	case '"', '\'':
		kind = coercion.String
	case 'n':
		kind = coercion.BigInt
	}
	return &Type{Form: Primitive, Kinds: kind, Literal: text}
}

// ArrayOf returns the type element[].
func ArrayOf(element *Type) *Type {
	both := &struct {
		array Type
		args  [1]*Type
	}{args: [1]*Type{element}}
	both.array = Type{Form: Named, Name: "Array", Args: both.args[:]}
	return &both.array
}

// combine returns the Union or Intersection of members, without nesting one
// directly in another of its form.
func combine(form Form, members ...*Type) *Type {
	if len(members) == 1 {
		return members[0]
	}
	flat := make([]*Type, 0, len(members))
	for _, m := range members {
		if m.Form == form {
			flat = append(flat, m.Args...)
		} else {
			flat = append(flat, m)
		}
	}
	return &Type{Form: form, Args: flat}
}

// objectOrUnknown turns {} into Unknown, as it admits primitives too.
func objectOrUnknown(t *Type) *Type {
	if len(t.Fields) == 0 && t.Index == nil && !t.Callable {
		return unknownType
	}
	return t
}

// Substitute returns t with each of names replaced by the argument at the same
// position, or by Unknown if there is none.
func (t *Type) Substitute(names []string, args []*Type) *Type {
	if t == nil || len(names) == 0 {
		return t
	}
	switch t.Form {
	case Unknown, Primitive, This:
		return t
	case Named:
		if i := slices.Index(names, t.Name); i >= 0 && t.Module == "" {
			if i >= len(args) {
				return unknownType
			}
			return args[i]
		}
	case Function:
		// A function's own type parameters hide those of the same name.
		names = slices.Clone(names)
		for i, name := range names {
			if slices.Contains(t.TypeParams, name) {
				names[i] = "\x00"
			}
		}
	}
	out := *t
	out.Args = slices.Clone(t.Args)
	for i, arg := range out.Args {
		out.Args[i] = arg.Substitute(names, args)
	}
	out.Params = substituteFields(t.Params, names, args)
	out.Fields = substituteFields(t.Fields, names, args)
	out.Receiver = t.Receiver.Substitute(names, args)
	out.Result = t.Result.Substitute(names, args)
	out.Index = t.Index.Substitute(names, args)
	return &out
}

func substituteFields(fields []Field, names []string, args []*Type) []Field {
	fields = slices.Clone(fields)
	for i := range fields {
		fields[i].Type = fields[i].Type.Substitute(names, args)
	}
	return fields
}

// Value returns the text of a literal type, without its quotes.
func (t *Type) Value() string {
	if t.Kinds == coercion.String {
		return unquote(t.Literal)
	}
	return t.Literal
}
