package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// declaredField gives a member of an interface or object type.
func (in *Info) declaredField(o *Object, name string, at jsast.Node) Value {
	if !in.search(len(o.typ.Fields)) || isLeftOut(o.typ, name) {
		return unknown
	}
	scope := o.scope
	if scope.isAnnotation() {
		fresh := *scope
		fresh.depth = 0
		scope = in.newScope(fresh)
	}
	found := slices.IndexFunc(o.typ.Fields, func(f typeexpr.Field) bool { return f.Name == name })
	if found < 0 {
		var inherited Value
		for _, parent := range in.parents(o) {
			switch v := in.each(parent, func(f Fact) Value { return in.fieldOf(f, name, at) }); {
			case len(v.Facts) == 0:
			case o.typ.Form != typeexpr.Intersection:
				return v
			case len(inherited.Facts) > 0:
				return unknown // the parts overload or narrow one another
			default:
				inherited = v
			}
		}
		if len(inherited.Facts) > 0 {
			return inherited
		}
		return in.instantiate(o.typ.Index, scope, at).doubted()
	}
	field := o.typ.Fields[found]
	if found+1 < len(o.typ.Fields) && o.typ.Fields[found+1].Name == name {
		return unknown // overloads
	}
	v := in.instantiate(field.Type, scope, at)
	if field.Optional {
		v = in.union(v, in.one(Fact{Kind: coercion.Undefined, traits: scope.factTraits(), Origin: at}))
	}
	return v.doubted()
}

// parents gives what an interface extends and its other declarations, or the parts of a composed type.
func (in *Info) parents(o *Object) (parents []Value) {
	if !o.node.Exists() {
		return o.args
	}
	for _, heritage := range o.node.Heritage().All() {
		parents = append(parents, in.instantiate(in.typeOf(heritage), o.scope, heritage))
	}
	if name := o.node.Ident().Symbol(); !in.search(name.Occurrences().Len()) || len(declarationsOf(name, jsast.InterfaceDeclaration)) > 1 {
		parents = append(parents, unknown)
	}
	return parents
}

// composed gives an intersection, Pick or Omit, which has the members of its parts.
// A part that is no object type may make it a primitive, or hide a member of another.
func (in *Info) composed(t *typeexpr.Type, parts []Value, scope *typeScope, origin jsast.Node) Value {
	isObjectType := func(v Value) bool {
		f, _ := v.sole()
		return f.Object != nil && f.Object.shape == declaredShape
	}
	if !scope.isAnnotation() || slices.ContainsFunc(parts, func(v Value) bool { return !isObjectType(v) }) {
		return unknown
	}
	o := Object{shape: declaredShape, typ: t, args: parts, scope: scope}
	return in.one(Fact{Kind: coercion.Object, traits: scope.traits, Origin: origin, Object: in.store(o)})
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
func (in *Info) mayDeclareThen(o *Object) bool {
	if !in.search(len(o.typ.Fields)) || slices.ContainsFunc(o.typ.Fields, func(f typeexpr.Field) bool { return f.Name == "then" }) {
		return true
	}
	return (o.node.Heritage().Len() > 0 || len(o.args) > 0) && !in.isData(o, 0)
}
