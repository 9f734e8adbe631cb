package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// stringAddition finds a + that joins text where a sum was meant.
var stringAddition = rule{"string-addition", []check{
	{"sum-used-as-number", analysis.Warning, eachTextSum(sumUsedAsNumber)},
	{"numeric-text-plus-number", analysis.Warning, eachTextSum(numericTextPlusNumber)},
	{"text-plus-quantity", analysis.Warning, eachTextSum(textPlusQuantity)},
	{"input-plus-number", analysis.Warning, eachTextSum(inputPlusNumber)},
	{"two-numeric-texts", analysis.Warning, eachTextSum(twoNumericTexts)},
	{"starts-as-text", analysis.Warning, startsAsText},
	{"parsed-elsewhere", analysis.Warning, parsedElsewhere},
	{"sum-after-text", analysis.Warning, sumAfterText},
}}

// A textSum is a + of which one operand is text that may hold a number.
type textSum struct {
	site.Conversion
	text    value.Fact
	partner value.Value
	// number is set if the partner is one, and else otherText if the partner too may hold one as text.
	number, otherText value.Fact
}

// eachTextSum makes a check of a sign that a sum was meant.
func eachTextSum(isMeant func(*finder, textSum) bool) func(*finder) {
	return func(f *finder) {
		for c := range f.Conversions(site.Added, coercion.String) {
			if s, ok := textSumOf(f, c); ok && isMeant(f, s) {
				x := fault{
					at: c.Node, about: nodes(c.Operand, c.Partner()), from: facts(s.text), label: holding(c.Operand, s.text),
					message: `+ joins text instead of adding: "5" + 1 is "51"`, advice: advice.ForSum(c, "Number", s.otherText.Kind != 0),
				}
				if s.text.Mark == value.UnitText {
					x.message, x.advice = `+ joins text instead of adding: "12px" + 1 is "12px1"`, advice.ForSum(c, "parseFloat", false)
				}
				f.report(x)
			}
		}
	}
}

func textSumOf(f *finder, c site.Conversion) (textSum, bool) {
	text, ok := c.Value.Find(func(fact value.Fact) bool {
		return site.HoldsNumber(fact) && (!intent.IsPadding(fact) || c.Node.Left() != c.Operand)
	})
	if !ok || intent.JoinsOnPurpose(c, text) {
		return textSum{}, false
	}
	s := textSum{Conversion: c, text: text, partner: f.Of(c.Partner())}
	// An accumulator turns into text through this very sum, and still counts as a number.
	if _, isText := s.partner.Find(func(fact value.Fact) bool { return fact.Kind == coercion.String && fact.Origin != c.Node }); !isText {
		s.number, _ = s.partner.OfKind(coercion.Number)
	}
	if s.number.Kind == 0 {
		s.otherText, _ = s.partner.Find(site.HoldsNumber)
		return s, text.Mark != value.WrittenNumber && (len(s.partner.Facts) == 0 || s.otherText.Kind != 0 && text.Mark != value.UnitText)
	}
	switch {
	case text.Origin.Kind() == jsast.StringLiteral: // beside other values, a literal is a fallback
		return s, text.Mark == value.NumericText && (c.Value.Mostly(coercion.String) || text.Is(value.Argument))
	case text.Mark == value.UnitText:
		return s, intent.HasUnit(text, c.Node)
	}
	return s, !intent.AppendsDigit(c, text)
}

// sumUsedAsNumber finds `(field.value + 1) * rate`: whatever the text holds, its sum is taken for a number.
func sumUsedAsNumber(f *finder, s textSum) bool { return f.EndsAsNumber(s.Node) }

// numericTextPlusNumber finds `price.toFixed(2) + 1`, where the text is known to hold a number.
func numericTextPlusNumber(_ *finder, s textSum) bool {
	isNumeric := s.text.Mark == value.NumericText || s.text.Mark == value.IndexText || s.text.Mark == value.UnitText
	return s.number.Kind != 0 && isNumeric && s.text.Origin.Kind() != jsast.StringLiteral
}

// textPlusQuantity finds `parts[0] + 1`, where the number is nothing that one appends.
func textPlusQuantity(f *finder, s textSum) bool {
	return s.number.Kind != 0 && s.text.Mark != value.WrittenNumber &&
		(intent.AddsQuantity(f.File, s.Conversion, s.text, s.number) || intent.NamesSum(s.Node) || tree.SomeRead(s.Operand, f.IsUsedAsNumber))
}

// inputPlusNumber finds `field.value + step`. Text and then a number is also how names are made, as in `prefix + i`.
func inputPlusNumber(_ *finder, s textSum) bool {
	comesSecond := s.Node.Right() == s.Operand && !tree.IsSum(tree.User(s.Node))
	return s.number.Kind != 0 && s.text.Mark == value.InputText &&
		(comesSecond || s.Value.Seen()&coercion.Number != 0 || !intent.MayBeWord(s.Conversion, s.text))
}

// twoNumericTexts finds `total = price.value + tax.value`.
func twoNumericTexts(f *finder, s textSum) bool {
	if s.otherText.Kind == 0 {
		return false
	}
	other := site.Conversion{Node: s.Node, Operand: s.Partner().Unwrap()}
	areTyped := intent.IsTypedNumber(s.Conversion, s.text) && intent.IsTypedNumber(other, s.otherText)
	areCalculatedWith := tree.SomeRead(s.Operand, f.IsUsedAsNumber) && tree.SomeRead(other.Operand, f.IsUsedAsNumber)
	return intent.NamesSum(s.Node) || areTyped || areCalculatedWith && !tree.IsSum(tree.User(s.Node))
}

// sumAfterText finds `'Page ' + n + 1`, where the 1 was meant for n.
func sumAfterText(f *finder) {
	for n := range f.Operators(jsast.OpAdd, jsast.OpAdd) {
		before, last := n.Left().Left(), n.Left().Right()
		if !tree.IsSum(n.Left()) || tree.IsLiteral(last) || !intent.IsFixedQuantity(f.File, n.Right()) || !f.Of(before).Only(coercion.String) {
			continue
		}
		v, sum := f.Of(last), "($ + $)"
		if _, holdsNumber := v.Find(site.HoldsNumber); holdsNumber && v.Mostly(coercion.String) {
			sum = "(Number($) + $)"
		} else if v.Seen()&^(coercion.Number|coercion.Nullish) != 0 {
			continue
		}
		f.report(fault{
			at: n.Right(), about: nodes(n), label: "is appended as text", advice: advice.RewriteSpan(last, n, sum, last, n.Right()),
			message: fmt.Sprintf("%s is joined to the text before it, so %s is appended instead of added", advice.Code(last), advice.Code(n.Right())),
		})
	}
}

// startsAsText finds `game.tax.rate += step` on an unknown object, where the file sets game.tax to { rate: '20' } and calculates with the rate.
func startsAsText(f *finder) {
	for c := range f.Unknowns(site.Added) {
		if c.Operand.Kind() != jsast.Member || !f.Of(c.Partner()).Mostly(coercion.Number) {
			continue
		}
		text, _ := f.Of(f.FirstValue(c.Operand)).Single()
		isCalculatedWith := func(n jsast.Node) bool { return n.Kind() == jsast.Member && n.Equal(c.Operand) && f.IsUsedAsNumber(n) }
		if text.Mark == value.NumericText && (tree.IsLiteral(c.Partner()) || tree.Around(c.Operand, jsast.Node{}, isCalculatedWith)) {
			f.report(fault{
				at: c.Node, about: nodes(c.Operand, c.Partner()), from: facts(text), label: advice.Code(c.Operand) + " starts as text",
				message: `+ joins text instead of adding: "5" + 1 is "51"`, advice: advice.Say("start it as a number, not as $", text.Origin),
			})
		}
	}
}

// parsedElsewhere finds `page + 1` beside `parseInt(page, 10)`, wherever page comes from.
func parsedElsewhere(f *finder) {
	for c, read := range f.Reused(site.Added, f.IsParsed) {
		if c.Partner().Kind() == jsast.NumberLiteral && c.Node.Kind() == jsast.Binary && !intent.AsksType(c) && !intent.Truncates(c, read) {
			f.report(fault{
				at: c.Node, about: nodes(c.Operand, c.Partner()), places: pointing(tree.User(read), "it is converted here"),
				message: `this is taken for text elsewhere, and + joins text instead of adding: "5" + 1 is "51"`,
				label:   advice.Code(c.Operand) + " is not converted", advice: advice.ForSum(c.Conversion, "Number", false),
			})
		}
	}
}
