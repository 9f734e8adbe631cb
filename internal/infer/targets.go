package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// written gives the value that a declaration or assignment puts in target.
func (in *Info) written(target jsast.Node) value.Value {
	if target.Is(jsast.Binding) {
		return in.Of(target)
	}
	v := in.received(target)
	if v.Open != 0 && target.Kind() == jsast.Member && isTypeScript(target) && target.Parent().Op() == jsast.OpAssign {
		if declared := in.access(target); declared.CommonTraits()&value.Declared != 0 {
			return in.refined(v, declared)
		}
	}
	if v.Open != 0 && target.Object().Kind() == jsast.This && target.Parent().Op() == jsast.OpAssign {
		return in.refined(v, in.commentType(target.Parent(), target))
	}
	if symbol := target.Symbol(); symbol.Exists() && v.Open != 0 && !target.Is(jsast.InMarkup) { // markup may write into a box
		// A comment on a parameter says what is passed, not what is assigned later.
		if typed := in.orDeclared(v, symbol.Declaration()); symbol.Kind() != jsast.SymbolParameter || !typed.Has(value.Documented) {
			return in.orImplied(typed, symbol.Declaration())
		}
	}
	return v
}

// received gives the value that arrives at a name, field or pattern.
func (in *Info) received(target jsast.Node) value.Value {
	target = target.Outermost()
	switch parent := target.Parent(); parent.Kind() {
	case jsast.Declarator:
		if flow.IsProp(target.Symbol()) {
			return in.boundBy(target)
		}
		return in.orDeclared(in.initial(parent), target)
	case jsast.JSXExpression:
		return in.boundBy(target)
	case jsast.Parameter:
		if parent.Parent().Kind() == jsast.Markup {
			return in.withDefault(in.boundBy(target), parent.Init())
		}
		return in.parameter(parent)
	case jsast.Assign:
		switch parent.Op() {
		case jsast.OpAssign, jsast.OpAnd, jsast.OpOr, jsast.OpNullish:
			return in.Of(parent.Right())
		}
		return in.Of(parent)
	case jsast.UpdateExpression:
		return in.Of(parent)
	case jsast.ForIn, jsast.ForOf:
		return in.iterated(parent, target)
	case jsast.DefaultPattern:
		return in.withDefault(in.received(parent), parent.Init())
	case jsast.Property:
		if name, ok := in.keyOf(parent); ok {
			return in.imported(in.field(in.Of(parent.Parent()), name, parent), target)
		}
	case jsast.ArrayPattern:
		return in.elementAt(in.Of(parent), indexIn(parent.List(), target), target)
	case jsast.RestElement:
		if parent.Parent().Kind() == jsast.ArrayPattern {
			return in.Native("Array", parent, value.Unknown)
		}
		if whole, _ := in.Of(parent.Parent()).Single(); whole.Object != nil && whole.Object.Shape == value.DeclaredShape {
			return in.One(whole).Doubted() // code that compiles reads only the members that are left
		}
	case jsast.FunctionDeclaration, jsast.FunctionExpression, jsast.ClassDeclaration, jsast.ClassExpression:
		return in.Of(parent)
	case jsast.EnumDeclaration:
		return in.Object(value.Object{Shape: value.ModuleShape, Node: parent}, target)
	case jsast.NamespaceDeclaration:
		return in.typed(in.types.Named(target), target)
	case jsast.ImportSpecifier, jsast.ImportDefault, jsast.ImportNamespace, jsast.ImportEquals:
		return in.imported(in.importBinding(parent), target)
	}
	return value.Unknown
}

// indexIn returns the place of n in list, which is in source order.
func indexIn(list jsast.List, n jsast.Node) int {
	low, high := 0, list.Len()
	for low < high {
		if middle := (low + high) / 2; list.At(middle).ID() < n.ID() {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

func (in *Info) initial(declarator jsast.Node) value.Value {
	if init := declarator.Init(); init.Exists() {
		return in.Of(init)
	}
	declaration := declarator.Parent()
	if loop := declaration.Parent(); loop.Left() == declaration {
		return in.iterated(loop, declarator.Target())
	}
	return value.Unknown
}

// withDefault gives v with undefined replaced. Where anything may arrive, the
// default is a placeholder and says nothing about the rest.
func (in *Info) withDefault(v value.Value, init jsast.Node) value.Value {
	if !init.Exists() {
		return v
	}
	if v.Open&coercion.Undefined != 0 && len(v.Facts) == 0 {
		if isUntypedParameter(init.Parent()) {
			return in.implied(in.Of(init), init.Parent())
		}
		return value.Unknown
	}
	present := in.Restrict(v, ^coercion.Undefined)
	switch {
	case v.Kinds()&coercion.Undefined == 0:
		return v
	case v.Has(value.Declared):
		return present.OrUnknown()
	case v.Doubt || v.Open != 0:
		if fallback := in.Of(init); present.IsEmpty() || fallback.Kinds()&^present.Kinds() != 0 {
			present.Open = coercion.Any
		}
		return present.Doubted()
	}
	return in.Union(present, in.WithTraits(in.Of(init), v.CommonTraits()&value.Argument))
}

// iterated gives what a for…in or for…of loop puts in target.
func (in *Info) iterated(loop, target jsast.Node) value.Value {
	source := in.Of(loop.Right())
	if loop.Kind() == jsast.ForOf {
		if loop.Is(jsast.Async) {
			return in.awaited(in.elements(source, "@@asyncIterator", loop.Right()))
		}
		return in.elements(source, "@@iterator", loop.Right())
	}
	if _, ok := source.Every(func(f value.Fact) bool { return f.IsA("Array") || f.Kind == coercion.String }); ok {
		return in.Primitive(coercion.String, value.IndexText, target)
	}
	return in.Primitive(coercion.String, value.KeyText, target)
}

// isUntypedParameter reports whether n is, or is part of, a parameter that TypeScript
// gives the type of its default value.
func isUntypedParameter(n jsast.Node) bool {
	if n.Kind() == jsast.DefaultPattern && n.Parent().Kind() == jsast.Property {
		n = n.Parent().Parent().Parent()
	}
	return n.Kind() == jsast.Parameter && !n.Type().Exists() && isTypeScript(n)
}
