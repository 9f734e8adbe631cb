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

// numericCondition finds a number whose truth is not what was meant.
var numericCondition = rule{"numeric-condition", []check{
	{"comparison-as-needle", analysis.Warning, comparisonAsNeedle},
	{"position-as-condition", analysis.Warning, positionAsCondition},
	{"position-may-mean-start", analysis.Note, nil},
	{"zero-rendered", analysis.Warning, zeroRendered},
	{"optional-zero-rendered", analysis.Note, nil},
	{"count-rendered", analysis.Warning, countRendered},
}}

// comparisonAsNeedle finds `if (row.indexOf('#' === 0))`.
func comparisonAsNeedle(f *finder) {
	for call := range f.Calls("indexOf", "lastIndexOf", "search") {
		if test := call.List().At(0); intent.MisplacesBracket(test) {
			f.report(fault{
				at: call, about: nodes(test), label: "searches for true or false",
				message: "the bracket closes after the comparison, so this looks for a boolean, and its -1 is truthy",
				advice:  advice.Rewrite(call.Outermost(), advice.Bracketed(call, "$($) "+test.Op().String()+" $"), call.Callee(), test.Left(), test.Right()),
			})
		}
	}
}

// positionAsCondition finds `if (list.indexOf(x))`. It is mild where the start may be what is asked about.
func positionAsCondition(f *finder) {
	for _, c := range f.Conditions {
		position, ok := c.Value.Every(func(fact value.Fact) bool { return fact.Mark == value.Position })
		if !ok || c.Kept || !c.Value.Only(coercion.Number) || position.Is(value.Argument) {
			continue
		}
		if intent.KnowsOfMinusOne(c.Node) || intent.AsksAboutStart(f.File, c) {
			continue
		}
		x := fault{
			at: c.Node, isMild: intent.MayAskAboutStart(f.File, c, position), from: facts(position), label: "is an index or -1",
			message: `as a condition, "not found" (-1) is true and "found at the start" (0) is false`,
			advice:  advice.Rewrite(c.Node, "$ !== -1", c.Node).Saying(`$ !== -1 for "found", or === -1 for "not found"`, c.Node),
		}
		if c.Negated {
			x.advice = advice.Say(`$ === -1 for "not found", or === 0 for "at the start"`, c.Node)
		}
		f.report(x)
	}
}

// zeroRendered finds `{count && <List />}`. It is mild for an optional number, which is tested for being there.
func zeroRendered(f *finder) {
	for _, c := range f.Conditions {
		number, _ := c.Value.OfKind(coercion.Number)
		mayBeZero := c.Value.Mostly(coercion.Number) && !number.Is(value.Constant|value.NonEmpty) && number.Mark != value.Timestamp
		if !mayBeZero || c.Kept || c.Negated || !site.IsRendered(c.Node) || intent.RulesOutZero(c.Node) {
			continue
		}
		isMild := c.Value.Kinds()&coercion.Nullish != 0 && !intent.MayWellBeZero(c.Node, number)
		if guards := tree.Whole(c.Node, func(n jsast.Node) bool { return n.Op() == jsast.OpAnd }); guards != c.Node && !f.claim(guards) && isMild {
			continue // one of the guards of this element has been spoken of
		}
		f.report(fault{
			at: c.Node, isMild: isMild, from: facts(number),
			message: `when this is 0, the page shows "0" rather than nothing`, label: "is a number", advice: advice.Rewrite(c.Node, "$ > 0", c.Node),
		})
	}
}

// countRendered finds `{replyCount && <a>{replyCount} replies</a>}`, where nothing but its name and use says that it is a number.
func countRendered(f *finder) {
	for guard := range f.Tree.All(jsast.Logical) {
		n := guard.Left().Unwrap()
		if guard.Right().Unwrap().Kind() != jsast.JSXElement || !site.IsRendered(n) || !intent.ShowsAsCount(n) {
			continue
		}
		if _, isTruthy := f.TruthTest(n); len(f.Of(n).Facts) == 0 && !isTruthy && !intent.RulesOutZero(n) {
			f.report(fault{
				at: n, message: `when this is 0, the page shows "0" rather than nothing`, label: "is shown as a count", advice: advice.Rewrite(n, "$ > 0", n),
			})
		}
	}
}
