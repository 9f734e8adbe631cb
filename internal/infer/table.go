package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func (in *Info) newScope(s value.Scope) *value.Scope {
	stored := &in.scopes.Take(1)[0]
	*stored = s
	return stored
}

func (in *Info) scopeFor(receiver value.Fact, at jsast.Node) *value.Scope {
	return in.newScope(value.Scope{Receiver: receiver, At: at})
}

// extend returns outer with more type parameters. Those without an argument are unknown.
func (in *Info) extend(outer *value.Scope, names []string, args []value.Value) *value.Scope {
	if len(names) == 0 {
		return outer
	}
	var s value.Scope
	if outer != nil {
		s = *outer
	}
	s.Outer, s.Names, s.Args = outer, names, args
	return in.newScope(s)
}

// typeParameter gives the argument of the type parameter name, if it is one.
func (in *Info) typeParameter(scope *value.Scope, name string) (value.Value, bool) {
	for s := scope; s != nil; s = s.Outer {
		if i := slices.Index(s.Names, name); i >= len(s.Args) {
			return value.Unknown, true
		} else if i >= 0 {
			return s.Args[i].OrUnknown(), true
		}
	}
	if scope != nil {
		if class := classOfNative(scope.Receiver); class != nil {
			if i := slices.Index(class.TypeParams, name); i >= 0 {
				return in.typeArgument(scope.Receiver, i, scope.At), true
			}
		}
	}
	return value.Unknown, false
}

// instantiate gives the values that have a type of the table. Its type parameters stand
// for values, not for types, so marks and origins pass through a built-in.
func (in *Info) instantiate(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if t == nil {
		return value.Unknown
	}
	f := value.Fact{Kind: coercion.Object, Traits: value.Library, Origin: origin}
	switch t.Form {
	case typeexpr.Primitive:
		f.Kind = t.Kinds
		if t.Literal != "" {
			f = literalFact(f, t.Value())
		}
	case typeexpr.Predicate:
		f.Kind = coercion.Boolean
	case typeexpr.Named:
		return in.named(t, scope, origin)
	case typeexpr.Union:
		var v value.Value
		for _, member := range t.Args {
			v = in.Union(v, in.instantiate(member, scope, origin))
		}
		return v
	case typeexpr.Intersection: // the rest are marks of how a write converts
		return in.instantiate(t.Args[0], scope, origin)
	case typeexpr.Tuple:
		return in.WithTraits(in.Tuple(in.instantiateAll(t.Args, scope, origin), origin), f.Traits)
	case typeexpr.Function:
		f.Object = in.NewObject(value.Object{Shape: value.MethodShape, Type: t, Scope: scope})
	case typeexpr.Object:
		f.Object = in.NewObject(value.Object{Shape: value.DeclaredShape, Declared: in.listedObject(t, scope)})
	case typeexpr.This:
		if scope == nil || scope.Receiver.Kind == 0 {
			return value.Unknown
		}
		f = scope.Receiver
	default:
		return value.Unknown
	}
	return in.One(f)
}

func (in *Info) instantiateAll(list []*typeexpr.Type, scope *value.Scope, origin jsast.Node) []value.Value {
	values := in.Values(len(list))
	for i, t := range list {
		values[i] = in.instantiate(t, scope, origin)
	}
	return values
}

func (in *Info) named(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if v, ok := in.typeParameter(scope, t.Name); ok {
		return v
	}
	if mark, ok := value.MarkNamed[t.Name]; ok {
		return in.One(value.Fact{Kind: mark.Kind(), Mark: mark, Traits: value.Library, Origin: origin})
	}
	if t.Name == builtins.Chunk {
		if in.mentions(origin, "setEncoding") {
			return value.Unknown
		}
		return in.One(value.Fact{Kind: coercion.Object, Mark: value.Chunk, Traits: value.Library, Origin: origin, Object: in.NewObject(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("Buffer")})})
	}
	class := builtins.ClassNamed(t.Name)
	if !isOnlyObjects(class) {
		return value.Unknown
	}
	o := value.Object{Shape: value.NativeShape, Class: class, Args: in.instantiateAll(t.Args, scope, origin)}
	if class == promiseClass() && len(o.Args) == 1 {
		o.Args[0] = in.awaited(o.Args[0])
	}
	return in.One(value.Fact{Kind: coercion.Object, Traits: value.Library, Origin: origin, Object: in.NewObject(o)})
}

// isOnlyObjects reports whether class exists, and no primitive has its type.
func isOnlyObjects(class *builtins.Class) bool {
	return class != nil && class.Name != "Object" && class.Kinds() == coercion.Object
}

// listedObject hands an object type of the table, with the type arguments of its call, to the reader of types.
func (in *Info) listedObject(t *typeexpr.Type, scope *value.Scope) *types.Type {
	if scope == nil {
		return in.types.Listed(t, nil, nil)
	}
	args := make([]*types.Type, len(scope.Args))
	for i, arg := range scope.Args {
		args[i] = in.typeOf(arg)
	}
	return in.types.Listed(t, scope.Names, args)
}
