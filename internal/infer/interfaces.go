package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// declaredField gives a member of an interface or object type.
func (in *Info) declaredField(o *value.Object, name string, at jsast.Node) value.Value {
	if !in.search(len(o.Type.Fields)) || isLeftOut(o.Type, name) {
		return value.Unknown
	}
	scope := o.Scope
	if scope.IsAnnotation() {
		fresh := *scope
		fresh.Depth = 0
		scope = in.newScope(fresh)
	}
	found := slices.IndexFunc(o.Type.Fields, func(f typeexpr.Field) bool { return f.Name == name })
	if found < 0 {
		var inherited value.Value
		for _, parent := range in.parents(o) {
			switch v := in.each(parent, func(f value.Fact) value.Value { return in.fieldOf(f, name, at) }); {
			case len(v.Facts) == 0:
			case o.Type.Form != typeexpr.Intersection:
				return v
			case len(inherited.Facts) > 0:
				return value.Unknown // the parts overload or narrow one another
			default:
				inherited = v
			}
		}
		if len(inherited.Facts) > 0 {
			return inherited
		}
		return in.instantiate(o.Type.Index, scope, at).Doubted()
	}
	field := o.Type.Fields[found]
	if found+1 < len(o.Type.Fields) && o.Type.Fields[found+1].Name == name {
		return value.Unknown // overloads
	}
	v := in.instantiate(field.Type, scope, at)
	if field.Optional {
		v = in.Union(v, in.One(value.Fact{Kind: coercion.Undefined, Traits: scope.FactTraits(), Origin: at}))
	}
	return v.Doubted()
}

// parents gives what an interface extends and its other declarations, or the parts of a composed type.
func (in *Info) parents(o *value.Object) (parents []value.Value) {
	if !o.Node.Exists() {
		return o.Args
	}
	for _, heritage := range o.Node.Heritage().All() {
		parents = append(parents, in.instantiate(in.typeOf(heritage), o.Scope, heritage))
	}
	if name := o.Node.Ident().Symbol(); !in.search(name.Occurrences().Len()) || len(declarationsOf(name, jsast.InterfaceDeclaration)) > 1 {
		parents = append(parents, value.Unknown)
	}
	return parents
}

// composed gives an intersection, Pick or Omit, which has the members of its parts.
// A part that is no object type may make it a primitive, or hide a member of another.
func (in *Info) composed(t *typeexpr.Type, parts []value.Value, scope *value.Scope, origin jsast.Node) value.Value {
	isObjectType := func(v value.Value) bool {
		f, _ := v.Sole()
		return f.Object != nil && f.Object.Shape == value.DeclaredShape
	}
	if !scope.IsAnnotation() || slices.ContainsFunc(parts, func(v value.Value) bool { return !isObjectType(v) }) {
		return value.Unknown
	}
	o := value.Object{Shape: value.DeclaredShape, Type: t, Args: parts, Scope: scope}
	return in.One(value.Fact{Kind: coercion.Object, Traits: scope.Traits, Origin: origin, Object: in.NewObject(o)})
}

// isLeftOut reports whether t is a Pick or Omit that may not have the named member.
func isLeftOut(t *typeexpr.Type, name string) bool {
	if t.Form != typeexpr.Named {
		return false
	}
	keys := t.Args[1:]
	if keys[0].Form == typeexpr.Union {
		keys = keys[0].Args
	}
	for _, key := range keys {
		if key.Literal == "" {
			return true
		}
		if strings.Trim(key.Literal, `'"`) == name {
			return t.Name == "Omit"
		}
	}
	return t.Name == "Pick"
}

// mayDeclareThen reports whether the object type o may describe a thenable.
func (in *Info) mayDeclareThen(o *value.Object) bool {
	if !in.search(len(o.Type.Fields)) || slices.ContainsFunc(o.Type.Fields, func(f typeexpr.Field) bool { return f.Name == "then" }) {
		return true
	}
	return (o.Node.Heritage().Len() > 0 || len(o.Args) > 0) && !in.isData(o, 0)
}
