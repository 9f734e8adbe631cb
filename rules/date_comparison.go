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

// dateComparison finds a Date that is compared otherwise than by its time.
var dateComparison = rule{"date-comparison", []check{
	{"date-identity", analysis.Error, dateIdentity},
	{"possible-dates-compared", analysis.Warning, possibleDatesCompared},
	{"date-equals-number", analysis.Error, dateEqualsNumber},
	{"date-equals-text", analysis.Warning, dateEqualsText},
	{"date-ordered-with-text", analysis.Warning, dateOrderedWithText},
}}

// dateIdentity finds `new Date(a) === new Date(b)`.
func dateIdentity(f *finder) {
	for c := range f.BothWays() {
		date, ok := c.LeftValue.Every(site.IsDate)
		if !ok {
			continue
		}
		second, areDates := c.RightValue.Every(site.IsDate)
		if intent.MayHaveComeAsJSON(c.Left, date) && intent.MayHaveComeAsJSON(c.Right, second) {
			continue
		}
		isFresh := intent.MakesAnew(f.File, c.Left, date) || areDates && intent.MakesAnew(f.File, c.Right, second)
		if !areDates && (!isFresh || len(c.RightValue.Facts) > 0) {
			continue
		}
		if !isFresh && (c.MayBeOneObject() && !intent.ComparesRecords(c, date) || intent.MeansIdentity(c)) {
			continue
		}
		x := fault{
			at: c.Place(), from: facts(date, second), advice: advice.Say("$.getTime() === $.getTime()", c.Left, c.Right),
			isSure:  (isFresh && !c.Loose || date.Site().Exists() && second.Site().Exists()) && site.IsSure(c.LeftValue, c.RightValue),
			message: "Dates are compared by identity, so two for the same moment are not equal", label: "compares objects, not times",
		}
		switch n := c.Node; n.Kind() {
		case jsast.Binary:
			x.advice = advice.Rewrite(n, "$.getTime() "+n.Op().String()+" $.getTime()", n.Left(), n.Right())
		case jsast.Call:
			x.advice = advice.Say("keep timestamps in it, and look for $.getTime()", n.List().At(0))
		}
		f.report(x)
	}
}

// dateEqualsNumber finds `due === Date.now()`.
func dateEqualsNumber(f *finder) {
	for c := range f.BothWays() {
		date, ok := c.LeftValue.Every(site.IsDate)
		isNumber := c.RightValue.Mostly(coercion.Number) && site.IsFirm(c.RightValue)
		if !ok || !isNumber || c.LeftValue.Has(value.Argument) || intent.AllowsEitherType(f.File, c, c.Left) {
			continue
		}
		x := fault{
			at: c.Place(), isSure: site.IsSure(c.LeftValue, c.RightValue), from: facts(date), advice: advice.Say("$.getTime()", c.Left),
			message: "a Date never equals a number: " + outcome(c), label: "compares a Date with a number",
		}
		if c.Loose {
			x.label = "== turns the Date into text, not into its timestamp"
		}
		f.report(x)
	}
}

// dateEqualsText finds `due == '2030-01-31'`. Other text is left alone: `date == 'Invalid Date'` is a known test.
func dateEqualsText(f *finder) {
	for c := range f.BothWays() {
		date, ok := c.LeftValue.Every(site.IsDate)
		text, _ := c.RightValue.OfKind(coercion.String)
		if ok && c.RightValue.Mostly(coercion.String) && (text.Mark == value.DateText || text.Mark == value.InputText) {
			f.report(fault{
				at: c.Place(), from: facts(date, text), label: "compares a Date with text",
				message: "a Date is compared with date text, and the same day does not make them equal",
				advice:  advice.Say("$.getTime() "+tree.StrictOp(c.Node)+" new Date($).getTime()", c.Left, c.Right),
			})
		}
	}
}

// dateOrderedWithText finds `new Date() > '2030-01-31'`.
func dateOrderedWithText(f *finder) {
	for c := range f.Conversions(site.Ordered, coercion.Object) {
		date, ok := c.Value.Every(site.IsDate)
		if text, isText := f.Of(c.Partner()).Every(intent.MayBeDate); ok && isText {
			f.report(fault{
				at: c.Node, about: nodes(c.Partner()), from: facts(date, text), label: "compares a Date with text",
				message: "a Date is ordered as a number and date text becomes NaN, so this comparison is false",
				advice:  advice.Rewrite(c.Partner(), "new Date($)", c.Partner()),
			})
		}
	}
}

// possibleDatesCompared finds `pair[0] === pair[1]`, where one path makes each of them a new Date.
func possibleDatesCompared(f *finder) {
	isNew := func(fact value.Fact) bool {
		return site.IsDate(fact) && fact.Site().Kind() == jsast.New && !fact.Is(value.Argument)
	}
	for _, c := range f.Comparisons {
		a, _ := c.LeftValue.Find(isNew)
		b, _ := c.RightValue.Find(isNew)
		together := tree.Enclosing(a.Site(), func(n jsast.Node) bool { return !n.Kind().IsExpression() && n.Kind() != jsast.Property })
		if a.Site() != b.Site() && together.Contains(b.Site()) && !intent.MeansIdentity(c) && !intent.AllowsEitherType(f.File, c, c.Left, c.Right) {
			f.report(fault{
				at: c.Place(), from: facts(a, b), label: "may compare objects, not times", advice: advice.Say("keep their getTime() in place of the Dates"),
				message: "when these are Dates they are compared by identity, so two for the same moment are not equal",
			})
		}
	}
}
