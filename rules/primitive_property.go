package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// primitiveProperty finds a write to a property of what is no object.
var primitiveProperty = rule{"primitive-property", []check{
	{"property-of-primitive", analysis.Error, propertyOfPrimitive},
}}

// propertyOfPrimitive finds `name.seen = true` and `text[0] = 'A'`.
func propertyOfPrimitive(f *finder) {
	for n := range f.Tree.All(jsast.Assign) {
		checkWrite(f, n.Left())
	}
	for n := range f.Tree.All(jsast.UpdateExpression) {
		checkWrite(f, n.Operand())
	}
}

func checkWrite(f *finder, target jsast.Node) {
	holder, name := target.Object(), target.Key().Name()
	if !holder.Exists() || holder.Kind() == jsast.This {
		return
	}
	v := f.Of(holder)
	if !v.Mostly(coercion.Primitive &^ coercion.Nullish) {
		return
	}
	primitive, _ := v.OfKind(^coercion.Nullish)
	switch {
	case !v.Certain() && (!site.IsFirm(v) || holder.Kind() == jsast.Index), intent.ProvokesThrow(target):
		return
	case primitive.Is(value.Declared) && target.Kind() == jsast.Member && name != "length":
		return // the compiler accepts this only of a type that is more than a primitive, as a styled component's is
	case primitive.Is(value.Guessed) && primitive.Kind != coercion.String:
		return // a name that suggests a number may be that of an object
	case primitive.Mark == value.InputText && (primitive.Is(value.Guessed) || !intent.IsTyped(primitive)):
		return // a query also gives arrays and objects, and a form gives files
	case primitive.Kind == coercion.Boolean && tree.User(primitive.Origin).Kind() == jsast.Logical:
		return // the false of `test && object`
	case primitive.Is(value.Library) && holder.Kind() == jsast.Member && (name == "value" || name == "checked"):
		return // in `form.id.value`, a control named id hides the form's own
	}
	x := fault{
		at: target, isSure: site.IsSure(v), from: facts(primitive), label: holding(holder, primitive),
		message: "a property written to " + primitive.Noun() + " is lost, or throws a TypeError in strict mode",
		advice:  advice.Say("keep the value and the property together in an object"),
	}
	if primitive.Kind == coercion.String && (target.Kind() == jsast.Index || name == "length") {
		x.advice = advice.Say("text cannot be changed in place: build a new string")
	}
	if primitive.Mark == value.KeyText && primitive.Origin.Is(jsast.Binding) {
		x.advice = advice.Say("for…in gives the keys: use for…of, or look the element up by its key")
	}
	f.report(x)
}
