package rules

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
)

func unconvertibleObject(f *finder) {
	for _, c := range f.conversions {
		f.checkConvertible(c)
	}
	for _, c := range f.comparisons {
		for one, other := range c.sides {
			if c.loose && f.Of(one).Mostly(coercion.Object) && f.Of(other).Only(coercion.Primitive&^coercion.Nullish) {
				f.checkConvertible(conversion{added, c.node, one, f.Of(one)})
			}
		}
	}
}

func (f *finder) checkConvertible(c conversion) {
	if c.value.Seen()&coercion.Object == 0 || methodName(c.node) == "toString" {
		return
	}
	object, ok := arriving(c.value, c.operand, func(fact value.Fact) bool {
		return fact.Object != nil && f.Convert(fact, c.hint(), c.operand).Kinds == 0
	})
	if !ok || isProvoked(c.node) {
		return
	}
	x := fault{
		at: c.operand, about: nodes(c.node), level: levelOf(c.value), from: []value.Fact{object},
		message: "converting an object with no prototype throws a TypeError",
		label:   "has neither toString nor valueOf", help: "JSON.stringify(" + code(c.operand) + "), or use one of its fields",
	}
	if f.Convert(object, c.hint(), c.operand).Own {
		x.message, x.label = "converting this object throws, as its methods give no primitive", "cannot be converted"
		x.help = "have toString, valueOf or Symbol.toPrimitive return text or a number"
	}
	f.report(x)
}
