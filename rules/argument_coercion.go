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

// argumentCoercion finds an argument that parseInt converts in a way that was not meant.
var argumentCoercion = rule{"argument-coercion", []check{
	{"index-as-radix", analysis.Warning, indexAsRadix},
	{"parsed-tiny-number", analysis.Warning, parsedFraction},
	{"parsed-fraction", strictOnly, nil},
}}

// indexAsRadix finds `texts.map(parseInt)`.
func indexAsRadix(f *finder) {
	for call := range f.Calls("map") {
		if callback := call.List().At(0); isParseInt(f, callback) && site.MayBeArray(f.Of(tree.Receiver(call))) && !site.IsUsedAsNoArray(call) {
			f.report(fault{
				at: callback, message: "map passes each index to parseInt as the radix", label: `["1", "7", "11"] gives [1, NaN, 3]`,
				advice: advice.Rewrite(callback, "(text) => parseInt(text, 10)").Saying("map((text) => parseInt(text, 10))"),
				notes:  constantNote(call),
			})
		}
	}
}

// parsedFraction finds `parseInt(a / b)`. It is mild where the number is seldom small enough to have an exponent.
func parsedFraction(f *finder) {
	if _, isMentioned := f.Tree.NameID("parseInt"); !isMentioned {
		return
	}
	for call := range f.Tree.All(jsast.Call) {
		argument, radix := call.List().At(0), call.List().At(1)
		if !isParseInt(f, call.Callee()) || radix.Exists() && !tree.IsNumber(radix, 10) {
			continue
		}
		v := f.Of(argument)
		number, ok := v.Find(func(fact value.Fact) bool { return fact.Mark == value.Ratio || fact.Mark == value.Fraction })
		if !ok || !v.Mostly(coercion.Number) || intent.AllowsForTiny(call, number) {
			continue
		}
		constant, isConstant := v.Number()
		isSeldomTiny := number.Mark == value.Fraction && (!isConstant || constant >= 1e-6)
		f.report(fault{
			at: call, isMild: isSeldomTiny || intent.DividesWholeNumbers(f.File, number.Origin, call), from: facts(number),
			message: "parseInt reads a number as text, so a tiny fraction gives a wrong digit",
			label:   `0.0000005 is written "5e-7", which gives 5`, notes: constantNote(call),
			advice: advice.Rewrite(call, "Math.trunc($)", argument),
		})
	}
}

func isParseInt(f *finder, n jsast.Node) bool {
	if tree.Name(n) != "parseInt" {
		return false
	}
	callee, _ := f.Of(n).Single()
	_, name, _ := callee.Builtin()
	return name == "parseInt"
}
