package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func symbolConversion(f *finder) {
	isSymbol := func(fact value.Fact) bool { return fact.Kind == coercion.Symbol }
	for _, c := range f.conversions {
		if c.use&(explicit|keyed) != 0 || c.value.Seen()&coercion.Symbol == 0 {
			continue
		}
		symbol, ok := arriving(c.value, c.operand, isSymbol)
		if !ok {
			// The engine or a type says that some of the keys are symbols.
			symbol, ok = c.value.Find(func(fact value.Fact) bool {
				return isSymbol(fact) && (fact.Is(value.Library|value.Declared) || c.use == listed)
			})
		}
		if !ok || isProvoked(c.node) {
			continue
		}
		x := fault{at: c.operand, level: levelOf(c.value), from: []value.Fact{symbol}, label: "is a Symbol"}
		if !c.value.Only(coercion.Symbol) {
			x.label = "may be a Symbol"
		}
		switch {
		case c.use == listed:
			x.message, x.label = "joining an array that holds a Symbol throws a TypeError", "holds a Symbol"
			x.help = member(c.operand, "map(String).join(…)")
		case f.isJoined(c):
			x.message = "turning a Symbol into text throws a TypeError"
			x.help, x.fix = "String("+code(c.operand)+")", wrap("String", c.operand)
			x.fix.Safe = c.use&(added|interpolated) != 0 && !c.operand.Lookup("String").Exists()
			if c.operand.Is(jsast.Written) {
				x.fix = analysis.SuggestedFix{}
			}
		default:
			x.message = "converting a Symbol for arithmetic or comparison throws a TypeError"
			x.help = "rule it out first with typeof " + code(c.operand) + " === 'symbol'"
		}
		f.report(x)
	}
}
