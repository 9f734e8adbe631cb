package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// symbolConversion finds a Symbol that is converted, which throws.
var symbolConversion = rule{"symbol-conversion", []check{
	{"symbol-converted", analysis.Error, symbolConverted},
	{"assigned-key-converted", analysis.Note, nil},
}}

// symbolConverted finds `'key: ' + symbol`. It is mild in a Proxy's set trap: the engine reads Symbols of its own accord, but assigns none.
func symbolConverted(f *finder) {
	for c := range f.Conversions(site.Added|site.AsText|site.AsNumber, coercion.Symbol) {
		symbol, ok := c.Arriving(func(fact value.Fact) bool { return fact.Kind == coercion.Symbol })
		if !ok { // the engine or a type may say that some of the keys are symbols
			symbol, ok = c.Value.Find(func(fact value.Fact) bool {
				return fact.Kind == coercion.Symbol && (fact.Is(value.Library|value.Declared) || c.Use == site.Listed)
			})
		}
		if !ok || intent.ProvokesThrow(c.Node) || symbol.Is(value.Library) && intent.IsFoundInTable(c.Operand) {
			continue
		}
		x := fault{at: c.Operand, isSure: site.IsSure(c.Value), from: facts(symbol), label: "is a Symbol"}
		if !c.Value.Only(coercion.Symbol) {
			x.label = "may be a Symbol"
			x.isMild = symbol.Is(value.Library) && tree.Function(symbol.Origin).Parent().Key().Name() == "set"
		}
		switch {
		case c.Use == site.Listed:
			x.message, x.label = "joining an array that holds a Symbol throws a TypeError", "holds a Symbol"
			x.advice = advice.Rewrite(c.Operand, "$.map(String)", c.Operand)
		case f.MakesText(c):
			x.message = "turning a Symbol into text throws a TypeError"
			// + asks another object for valueOf first, and String would change its text.
			isSame := c.Use == site.Interpolated || c.Use == site.Added && c.Value.Kinds()&coercion.Object == 0
			x.advice = advice.Rewrite(c.Operand, "String($)", c.Operand).SafeIf(isSame && !c.Operand.Lookup("String").Exists())
		default:
			x.message = "converting a Symbol for arithmetic or comparison throws a TypeError"
			x.advice = advice.Say("rule it out first with typeof $ === 'symbol'", c.Operand)
		}
		f.report(x)
	}
}
