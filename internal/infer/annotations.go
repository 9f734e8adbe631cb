package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/jsdoc"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// annotated gives the values of a TypeScript annotation, which may be absent.
func (in *Info) annotated(annotation, origin jsast.Node) value.Value {
	return in.typed(in.types.Annotation(annotation), origin)
}

// documented gives the values of a type in the comment on the node at.
func (in *Info) documented(t *typeexpr.Type, comment jsdoc.Comment, at, origin jsast.Node) value.Value {
	if t == nil || comment.Has("template") && t.Form == typeexpr.Named && comment.IsTemplate(t.Name) {
		return value.Unknown
	}
	return in.typedAs(in.types.Comment(t, at), value.Declared|value.Documented, origin)
}

// commentOn returns the JSDoc comment of a function, variable or member. It
// stands before the statement that n is the point of.
func commentOn(n jsast.Node) (jsdoc.Comment, bool) {
	if len(n.File().Comments()) == 0 || n.File().Language() != jsast.JavaScript {
		return jsdoc.Comment{}, false
	}
	for range 5 {
		if comment, ok := jsdoc.Before(n); ok {
			return comment, true
		}
		switch parent := n.Parent(); parent.Kind() {
		case jsast.Declarator, jsast.Assign, jsast.Property, jsast.MethodDefinition, jsast.FieldDefinition,
			jsast.ExportDeclaration, jsast.ExportDefault:
			n = parent
		case jsast.VariableDeclaration:
			if parent.List().At(0) != n {
				return jsdoc.Comment{}, false
			}
			n = parent
		default:
			return jsdoc.Comment{}, false
		}
	}
	return jsdoc.Comment{}, false
}

// declared gives what the annotation on a variable or parameter says.
func (in *Info) declared(name jsast.Node) value.Value {
	switch parent := name.Parent(); {
	case parent.Kind() == jsast.Parameter:
		return in.declaredParameter(parent, indexIn(parent.Parent().Params(), parent))
	case parent.Kind() != jsast.Declarator:
		return value.Unknown
	case parent.Type().Exists():
		return in.annotated(parent.Type(), parent.Type())
	default:
		return in.commentType(parent, name)
	}
}

func (in *Info) commentType(n, origin jsast.Node) value.Value {
	comment, ok := commentOn(n)
	if !ok {
		return value.Unknown
	}
	t, _ := comment.Type()
	return in.documented(t, comment, n, origin)
}

func (in *Info) declaredParameter(p jsast.Node, index int) value.Value {
	function := p.Parent()
	hasPlace := function.Kind() != jsast.FunctionDeclaration && function.Parent().Kind() != jsast.MethodDefinition
	if _, commented := commentOn(function); !commented && !hasPlace && !p.Type().Exists() {
		return value.Unknown
	}
	return in.ask(question{topic: declaredType, node: p}, func() value.Value { return in.readParameter(p, index) })
}

// readParameter gives what an annotation, a comment or the function's place says of p.
func (in *Info) readParameter(p jsast.Node, index int) value.Value {
	v, optional := value.Unknown, p.Is(jsast.Optional)
	if p.Type().Exists() {
		v = in.annotated(p.Type(), p)
	} else if comment, ok := commentOn(p.Parent()); ok && !p.Is(jsast.Rest) {
		name := p.Target().Name()
		if name == "" {
			name = comment.ParamName(index)
		}
		var t *typeexpr.Type
		t, optional, _ = comment.Param(name)
		v = in.documented(t, comment, p, p)
	}
	if len(v.Facts) == 0 && !p.Type().Exists() && !p.Is(jsast.Rest) {
		v = in.typed(in.types.Parameter(in.types.Expected(p.Parent()), index), p)
	}
	if optional && v.Open == 0 {
		v = in.Union(v, in.One(value.Fact{Kind: coercion.Undefined, Traits: v.CommonTraits() & (value.Declared | value.Documented), Origin: p}))
	}
	return v
}

// declaredResult gives what function is declared to return to call, which may be absent.
// Its type t is nil unless a receiver has given it type arguments.
func (in *Info) declaredResult(function jsast.Node, t *types.Type, call jsast.Node) value.Value {
	if !isTypeScript(function) {
		return in.ask(question{topic: declaredType, node: function}, func() value.Value { return in.documentedResult(function) })
	}
	if t == nil {
		t = in.types.FunctionAt(function)
	}
	if annotation := types.ResultNode(t.Node()); annotation.Exists() {
		return in.typed(in.types.Result(t, call), annotation)
	}
	return value.Unknown
}

// documentedResult takes only two types on trust: what a comment says is returned is wrong too often.
func (in *Info) documentedResult(function jsast.Node) value.Value {
	if comment, ok := commentOn(function); ok {
		if t, _ := comment.Returns(); t != nil && (t.Name == "Promise" && len(t.Args) == 1 || t.Name == "Date") {
			return in.documented(t, comment, function, function)
		}
	}
	return value.Unknown
}

// orDeclared gives v, the value given to name, with what name's annotation adds.
func (in *Info) orDeclared(v value.Value, name jsast.Node) value.Value {
	if v.Open == 0 && v.Seen()&coercion.Object == 0 && !v.Has(value.Declared) {
		return v
	}
	return in.refined(v, in.declared(name))
}

// refined combines what was seen to arrive with what is declared. The former says
// more, where it is complete; an empty container says less.
func (in *Info) refined(seen, declared value.Value) value.Value {
	if len(declared.Facts) == 0 || declared.Open != 0 {
		return seen
	}
	f, _ := seen.Single()
	sameKinds := seen.Kinds()&^declared.Kinds()&^coercion.Nullish == 0
	switch {
	case !sameKinds && seen.CommonTraits()&provenance == value.Declared && !declared.Has(value.Documented):
		return declared // of two types, the one that is written here has chosen the other's type arguments
	case seen.Open != 0 && sameKinds && declared.Only(coercion.String):
		return in.Union(value.Value{Facts: seen.Facts}, declared)
	case seen.Open != 0, f.Object != nil && (f.Object.Class.Container() || f.Object.Shape == value.LiteralShape) && !declared.Varied():
		if declared.Varied() && len(seen.Facts) > 0 {
			return seen
		}
		return declared
	case seen.Has(value.Argument) && sameKinds && !declared.Only(coercion.String):
		return declared // other callers may pass the rest of it
	}
	return seen
}

// cast gives `x as T`. A cast changes nothing at run time, so what was seen wins.
func (in *Info) cast(n jsast.Node) value.Value {
	v := in.Of(n.Operand())
	if isConstAssertion(n) {
		return v
	}
	target := in.annotated(n.Type(), n)
	switch f, _ := v.Single(); {
	case v.Has(value.Declared) && (len(target.Facts) > 0 || f.Kind&(coercion.BigInt|coercion.Symbol) == 0 && !f.IsA("Date")):
		return target // the author knows better than the type
	case len(target.Facts) == 0 || target.Open != 0:
		return v
	case len(v.Facts) == 0, v.Open != 0 && v.Seen()&coercion.Object != 0, f.Object != nil && f.Object.Class != nil && !f.Site().Exists():
		return target
	case f.Object != nil && f.Object.Class.Container() && target.Only(coercion.Object):
		return target
	}
	return v
}
