package rules

import (
	"iter"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// bigintMix finds a BigInt where only a number will do.
var bigintMix = rule{"bigint-mix", []check{
	{"bigint-as-number", analysis.Error, bigintAsNumber},
	{"bigint-with-number", analysis.Error, bigintWithNumber},
	{"bigint-comparator", analysis.Warning, bigintComparator},
}}

// bigints yields each BigInt that is calculated with, and the start of a finding about it.
func bigints(f *finder) iter.Seq2[site.Conversion, fault] {
	return func(yield func(site.Conversion, fault) bool) {
		for c := range f.Conversions(site.Added|site.Computed|site.Masked, coercion.BigInt) {
			big, _ := c.Value.OfKind(coercion.BigInt)
			x := fault{at: c.Node, isSure: site.IsSure(c.Value), from: facts(big), label: holding(c.Operand, big)}
			if c.Value.Mostly(coercion.BigInt) && !intent.ProvokesThrow(c.Node) && !yield(c, x) {
				return
			}
		}
	}
}

// bigintAsNumber finds `+big`, `big >>> 1n` and `Math.abs(big)`.
func bigintAsNumber(f *finder) {
	for c, x := range bigints(f) {
		switch c.Node.Op() {
		case jsast.OpPlus:
			x.message, x.advice = "unary + on a BigInt throws a TypeError", advice.Rewrite(c.Node, "Number($)", c.Operand)
		case jsast.OpUShr:
			x.message, x.advice = ">>> on a BigInt throws a TypeError", advice.Say("use >>, with BigInt.asUintN for the unsigned value")
		case 0:
			x.message = advice.Code(c.Node.Callee()) + " takes numbers, and throws a TypeError for a BigInt"
			x.advice = advice.Say("Number($)", c.Operand)
		default:
			continue
		}
		f.report(x)
	}
}

// bigintWithNumber finds `big + 1`.
func bigintWithNumber(f *finder) {
	for c, x := range bigints(f) {
		partner := f.Of(c.Partner())
		if number, _ := partner.OfKind(coercion.Number); partner.Mostly(coercion.Number) && partner.Open&coercion.BigInt == 0 || site.IsSeed(partner) {
			x.isSure, x.from = site.IsSure(c.Value, partner), append(x.from, number)
			x.message = c.Node.Op().String() + " between a BigInt and a number throws a TypeError"
			x.advice = advice.Say("BigInt($), or Number($)", c.Partner(), c.Operand)
			f.report(x)
		}
	}
}

// bigintComparator finds `bigs.sort((a, b) => a - b)`.
func bigintComparator(f *finder) {
	for c := range f.Comparators() {
		if c.Result.Mostly(coercion.BigInt) && !intent.ProvokesThrow(c.Call) {
			f.report(fault{
				at: c.Place, message: "a comparator that returns a BigInt makes sort throw a TypeError",
				label: "is a BigInt", advice: advice.Say("(a, b) => (a < b ? -1 : a > b ? 1 : 0)"),
			})
		}
	}
}
