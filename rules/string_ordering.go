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

// stringOrdering finds numbers that are ordered as text. Dates, padded numbers, digits and names are rightly ordered so.
var stringOrdering = rule{"string-ordering", []check{
	{"versions-ordered", analysis.Warning, versionsOrdered},
	{"numeric-texts-ordered", analysis.Warning, eachTextOrdering(areNumericTexts)},
	{"text-ordered-with-digits", analysis.Warning, eachTextOrdering(isOrderedWithDigits)},
	{"inputs-ordered", analysis.Warning, eachTextOrdering(areInputs)},
	{"amounts-ordered", analysis.Warning, eachTextOrdering(areAmounts)},
}}

// orderedText returns the text that c orders, and the text of its partner if that is known.
func orderedText(f *finder, c site.Conversion) (text, other value.Fact) {
	partner := f.Of(c.Partner())
	other, isText := partner.OfKind(coercion.String)
	if (c.Value.Mostly(coercion.String) || c.Value.Has(value.Library)) && (isText || partner.Seen()&(coercion.Number|coercion.Object) == 0) {
		text, _ = c.Value.OfKind(coercion.String)
	}
	return text, other
}

// versionsOrdered finds `process.version < 'v10.0.0'`.
func versionsOrdered(f *finder) {
	for c := range f.Conversions(site.Ordered, coercion.String) {
		if text, other := orderedText(f, c); text.Mark == value.VersionText {
			f.report(fault{
				at: c.Node, from: facts(text, other), label: "compares text, letter by letter",
				message: `versions are ordered as text, so "10.0.0" comes before "9.0.0"`,
				advice:  advice.Say("$.localeCompare($, 'en', { numeric: true }) "+c.Node.Op().String()+" 0", c.Node.Left(), c.Node.Right()),
			})
		}
	}
}

// eachTextOrdering makes a check of a sign that two texts hold numbers of differing lengths.
func eachTextOrdering(holdNumbers func(c site.Conversion, a, b value.Fact) bool) func(*finder) {
	return func(f *finder) {
		for c := range f.Conversions(site.Ordered, coercion.String) {
			if a, b := orderedText(f, c); a.Kind != 0 && b.Kind != 0 && !tree.IsText(c.Operand) && holdNumbers(c, a, b) {
				f.report(fault{
					at: c.Node, from: facts(a, b), message: `both sides are text, so "10" is less than "9"`, label: "compares text, letter by letter",
					advice: advice.ForOrdering(c.Node, a.Mark == value.UnitText || b.Mark == value.UnitText),
				})
			}
		}
	}
}

// areNumericTexts finds `a.toFixed(2) < b`, where one side is known to hold a number.
func areNumericTexts(c site.Conversion, a, b value.Fact) bool {
	first, _ := a.Text()
	second, isSpelled := b.Text()
	if !site.HoldsNumber(a) || !site.HoldsNumber(b) || isSpelled && (first == "" || len(first) == len(second)) {
		return false
	}
	isNumber := a.Mark == value.NumericText && !intent.IsPadding(a) && tree.Method(a.Origin) != "format"
	return isNumber || a.Mark == value.IndexText || a.Mark == value.WrittenNumber || intent.HasUnit(a, c.Node) || intent.AreVersionParts(c, a, b)
}

// isOrderedWithDigits finds `field.value > '10'`. '0' and '9' bound a digit, and a captured piece often has a fixed width.
func isOrderedWithDigits(_ site.Conversion, a, b value.Fact) bool {
	digits, isSpelled := b.Text()
	isNumber := isSpelled && site.HoldsNumber(b) && digits != "9" && !intent.IsPadding(b)
	return isNumber && site.HoldsNumber(a) && !a.Is(value.Constant) && (a.Mark != value.PieceText || intent.IsDottedPart(a))
}

// areInputs finds `low.value > high.value`.
func areInputs(c site.Conversion, a, b value.Fact) bool {
	return a.Mark == value.InputText && b.Mark == value.InputText && !intent.NamesSortable(c.Node, a.Origin, b.Origin) && !intent.IsInComparator(c.Node)
}

// areAmounts finds `bid.price > ask.price`, where both are text and nothing has seen to its width.
func areAmounts(c site.Conversion, a, b value.Fact) bool {
	return intent.IsAmount(c.Operand, a) && intent.IsAmount(c.Partner(), b)
}
