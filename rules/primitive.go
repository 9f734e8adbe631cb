package rules

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func primitiveProperty(f *finder) {
	for n := range f.file.All(jsast.Assign) {
		f.writeToPrimitive(n.Left())
	}
	for n := range f.file.All(jsast.UpdateExpression) {
		f.writeToPrimitive(n.Operand())
	}
}

func (f *finder) writeToPrimitive(target jsast.Node) {
	if !target.Object().Exists() {
		return
	}
	v := f.Of(target.Object())
	if !v.Mostly(coercion.Primitive&^coercion.Nullish) || !v.Certain() && (!isFirm(v) || target.Object().Kind() == jsast.Index) || isGuessedInput(v) || isProvoked(target) {
		return
	}
	primitive, _ := v.OfKind(^coercion.Nullish)
	if primitive.Kind == coercion.Boolean && parentOf(primitive.Origin).Kind() == jsast.Logical {
		return // the false of `test && object`
	}
	if name := target.Key().Name(); primitive.Is(value.Library) && target.Object().Kind() == jsast.Member && (name == "value" || name == "checked") {
		return // in `form.id.value`, a control named id hides the form's own
	}
	x := fault{
		at: target, level: levelOf(v), from: []value.Fact{primitive},
		message: "a property written to " + primitive.Noun() + " is lost, or throws a TypeError in strict mode",
		label:   code(target.Object()) + " is " + primitive.Noun(), help: "keep the value and the property together in an object",
	}
	if primitive.Kind == coercion.String && (target.Kind() == jsast.Index || target.Key().Name() == "length") {
		x.help = "text cannot be changed in place: build a new string"
	}
	f.report(x)
}

// isGuessedInput recognises getAttribute on an unknown object. In 3D libraries it gives an object.
func isGuessedInput(v value.Value) bool {
	_, ok := v.Find(func(fact value.Fact) bool {
		return fact.Is(value.Guessed) && fact.Kind != coercion.String || fact.Is(value.Guessed) && fact.Mark == value.InputText
	})
	return ok
}
