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

// nanResult finds an operand that becomes NaN.
var nanResult = rule{"nan-result", []check{
	{"stray-plus", analysis.Error, strayPlus},
	{"stray-plus-in-text", analysis.Warning, strayPlusInText},
	{"text-as-number", analysis.Error, textAsNumber},
	{"undefined-as-number", analysis.Error, undefinedAsNumber},
	{"optional-as-number", strictOnly, optionalAsNumber},
}}

// strayPlus finds `'a' + + name`.
func strayPlus(f *finder) {
	for c := range f.Conversions(site.Computed, coercion.String) {
		sum := c.Node.Parent()
		if c.Node.Op() != jsast.OpPlus || !tree.IsSum(sum) || sum.Right() != c.Node || f.Of(sum.Left()).Seen()&coercion.Number != 0 {
			continue
		}
		isWord := f.Of(sum.Left()).Only(coercion.String) && intent.NamesWords(c.Operand)
		if text, ok := c.Value.Every(func(fact value.Fact) bool {
			return site.IsNeverNumber(fact) || fact.Kind == coercion.String && !site.HoldsNumber(fact) && (isWord || tree.IsText(fact.Origin))
		}); ok {
			f.report(fault{
				at: c.Node, about: nodes(c.Operand), isSure: site.IsSure(c.Value), from: facts(text),
				message: "a stray + turns this text into NaN", label: "is " + text.Noun(),
				advice: advice.Rewrite(c.Node, "$", c.Operand).Saying("remove the second +"),
			})
		}
	}
}

// textAsNumber finds `'12px' * 2`.
func textAsNumber(f *finder) {
	for c := range f.Conversions(site.Computed|site.Ordered, coercion.String) {
		text, ok := c.Value.Every(func(fact value.Fact) bool {
			return site.IsNeverNumber(fact) && !intent.MayStandForNoNumber(c.Value, fact)
		})
		if !ok {
			text, ok = c.Value.Find(func(fact value.Fact) bool { return fact.Is(value.Library) && intent.HasUnit(fact, c.Node) })
		}
		if !ok || c.Use == site.Ordered && !f.Of(c.Partner()).Mostly(coercion.Number) || intent.ExpectsNaN(c.Node) {
			continue
		}
		x := fault{
			at: c.Operand, about: nodes(c.Node), isSure: site.IsSure(c.Value), from: facts(text), label: "is " + text.Noun(),
			message: "this text is not a number, so it becomes NaN", advice: advice.Say("use the number that the text was made from"),
		}
		switch {
		case text.Mark == value.UnitText:
			x.message, x.advice = `text with a unit, such as "12px", becomes NaN`, advice.Rewrite(c.Operand, "parseFloat($)", c.Operand)
		case text.Mark == value.DateText:
			x.message, x.advice = "a date as text becomes NaN", advice.Say("new Date($).getTime()", c.Operand)
		case text.Mark == value.VersionText:
			x.message, x.advice = `a version such as "20.1.0" becomes NaN`, advice.Say("split it, and compare the parts as numbers")
		case tree.IsSum(c.Operand):
			x.label, x.advice = "is joined into text first", advice.Say("put the arithmetic in parentheses")
		}
		x.message += nanConsequence(c)
		f.report(x)
	}
}

// undefinedAsNumber finds `let total; total += 1`.
func undefinedAsNumber(f *finder) {
	for c := range f.Conversions(site.Masked, coercion.Undefined) {
		// `x | 0` gives an absent value a default on purpose, but not the result of a function that never has one.
		absent, isUsed := c.Value.Facts[0], tree.User(c.Node).Kind() != jsast.ExpressionStatement
		if site.IsAbsent(c.Value) && isUsed && c.Operand.Unwrap().Kind() == jsast.Call && absent.Origin.Kind().IsFunction() {
			f.report(fault{
				at: c.Operand, from: facts(absent), message: "undefined becomes NaN, which a bitwise operator takes for 0",
				label: "is undefined here", advice: advice.ForAbsent(c.Operand, absent, "0"),
			})
		}
	}
	for c := range f.Conversions(site.Added|site.Computed|site.Ordered, coercion.Undefined) {
		absent, _ := c.Value.OfKind(coercion.Undefined)
		if !site.IsAbsent(c.Value) || c.Value.Seen()&coercion.Null != 0 || intent.ExpectsUndefined(c, absent) {
			continue
		}
		if partner := f.Of(c.Partner()); c.Use != site.Added || partner.Mostly(coercion.Number) || site.IsAbsent(partner) && partner.Only(coercion.Null) {
			f.report(fault{
				at: c.Operand, about: nodes(c.Node, site.UnsetVariable(absent)), isSure: site.IsSure(c.Value), from: facts(absent),
				message: "undefined becomes NaN" + nanConsequence(c), label: "is undefined here", advice: advice.ForAbsent(c.Operand, absent, "0"),
			})
		}
	}
}

// optionalAsNumber finds `page?.total / 20`, and a field that is declared optional.
func optionalAsNumber(f *finder) {
	for n := range f.Operators(jsast.OpSub, jsast.OpPow) {
		for _, operand := range nodes(n.Left(), n.Right()) {
			v := f.Of(operand)
			absent, _ := v.OfKind(coercion.Undefined)
			isOptional := tree.IsOptionalChain(operand.Unparen()) || absent.Is(value.Declared) && v.Mostly(coercion.Number)
			if isOptional && v.Kinds()&coercion.Undefined != 0 && tree.User(n).Op() != jsast.OpOr && !intent.IsTestedBefore(operand) {
				f.report(fault{
					at: operand, about: nodes(n), from: facts(absent), message: "when this is undefined it becomes NaN, and so is the result",
					label: "may be undefined", advice: advice.Rewrite(operand, "($ ?? 0)", operand).Saying("test it first, or give it a default: ($ ?? 0)", operand),
				})
			}
		}
	}
}

func nanConsequence(c site.Conversion) string {
	if c.Use == site.Ordered {
		return ", so this comparison is false"
	}
	return ", and so is the result"
}

// strayPlusInText finds `'<b>' + + label + '</b>'`, where only its name, or the markup around it, says that label is text.
func strayPlusInText(f *finder) {
	for n := range f.Tree.All(jsast.Unary) {
		sum := n.Parent()
		if n.Op() != jsast.OpPlus || sum.Op() != jsast.OpAdd || sum.Right() != n || !f.Of(sum.Left()).Only(coercion.String) {
			continue
		}
		if f.Of(sum.Left()).Marked(value.EmptyText) { // `'' + +name` writes the number out, to see if name was one
			continue
		}
		v := f.Of(n.Operand())
		isText := intent.IsShownAsWords(n, f.Of(sum.Left()).Has(value.Markup))
		if _, holdsNumber := v.Find(site.HoldsNumber); isText && !holdsNumber && v.Seen()&^(coercion.String|coercion.Nullish) == 0 {
			f.report(fault{
				at: n, about: nodes(n.Operand()), message: "a second + makes a number of this before it is joined, so words become NaN",
				label: "is converted to a number", advice: advice.Rewrite(n, "$", n.Operand()).Saying("remove the second +, or write Number($) if a number is meant", n.Operand()),
			})
		}
	}
}
