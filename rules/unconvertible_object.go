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

// unconvertibleObject finds an object whose conversion throws.
var unconvertibleObject = rule{"unconvertible-object", []check{
	{"no-primitive", analysis.Error, noPrimitive},
	{"async-conversion", analysis.Warning, asyncConversion},
	{"async-to-string", analysis.Note, nil},
}}

// noPrimitive finds `” + Object.create(null)`, and the same conversion by ==.
func noPrimitive(f *finder) {
	for c := range f.Conversions(site.AnyUse, coercion.Object) {
		checkConvertible(f, c)
	}
	for c := range f.BothWays() {
		if c.Loose && c.LeftValue.Mostly(coercion.Object) && c.RightValue.Only(coercion.Primitive&^coercion.Nullish) {
			checkConvertible(f, site.Conversion{Use: site.Added, Node: c.Node, Operand: c.Left, Value: c.LeftValue})
		}
	}
}

func checkConvertible(f *finder, c site.Conversion) {
	object, ok := c.Arriving(func(fact value.Fact) bool { return fact.Object != nil && f.Primitive(c, fact).Kinds == 0 })
	if !ok || tree.Method(c.Node) == "toString" || intent.ProvokesThrow(c.Node) {
		return
	}
	x := fault{
		at: c.Operand, about: nodes(c.Node), isSure: site.IsSure(c.Value), from: facts(object),
		message: "converting an object with no prototype throws a TypeError",
		label:   "has neither toString nor valueOf", advice: advice.Say("JSON.stringify($), or use one of its fields", c.Operand),
	}
	if f.Primitive(c, object).Own {
		x.message, x.label = "converting this object throws, as its methods give no primitive", "cannot be converted"
		x.advice = advice.Say("have toString, valueOf or Symbol.toPrimitive return text or a number")
	}
	f.report(x)
}

// asyncConversion finds `async toString()`. Conversion does not wait, and takes no promise for an answer.
// It is mild for toString, which callers may only ever await.
func asyncConversion(f *finder) {
	for function := range f.Tree.All(jsast.FunctionExpression) {
		if !function.Is(jsast.Async) || function.Params().Len() > 1 {
			continue
		}
		key := function.Parent().Key()
		if !key.Exists() {
			key = tree.Target(function).Key()
		}
		if key.Name() == "toString" && function.Params().Len() == 0 || tree.Name(key) == "toPrimitive" && key.Object().IsGlobal("Symbol") {
			f.report(fault{
				at: key, isMild: key.Name() == "toString", message: "this method gives a promise, so putting the object in text throws a TypeError",
				label: "is async", advice: advice.Say("make it synchronous, or give it another name"),
			})
		}
	}
}
