package rules

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func stringOrdering(f *finder) {
	for _, c := range f.conversions {
		if c.use != ordered || !c.value.Mostly(coercion.String) && !c.value.Has(value.Library) {
			continue
		}
		text, _ := c.value.OfKind(coercion.String)
		partner := f.Of(c.partner())
		other, isText := partner.OfKind(coercion.String)
		if partner.Seen()&(coercion.Number|coercion.Object) != 0 && !isText {
			continue
		}
		x := fault{at: c.node, from: []value.Fact{text, other}, label: "compares text, letter by letter"}
		switch {
		case text.Mark == value.VersionText:
			x.message = `versions are ordered as text, so "10.0.0" comes before "9.0.0"`
			x.help = fmt.Sprintf("%s %s 0", member(c.node.Left(), "localeCompare("+code(c.node.Right())+", 'en', { numeric: true })"), c.node.Op())
		case isText && ordersNumbers(c, text, other):
			x.message = `both sides are text, so "10" is less than "9"`
			x.help = fmt.Sprintf("Number(%s) %s Number(%s)", code(c.node.Left()), c.node.Op(), code(c.node.Right()))
			x.fix = replace(c.node, fmt.Sprintf("Number(%s) %s Number(%s)", c.node.Left().Text(), c.node.Op(), c.node.Right().Text()))
		default:
			continue
		}
		f.report(x)
	}
}

// ordersNumbers reports whether two texts that are ordered hold numbers of
// differing lengths. Dates, padded numbers, digits and names are rightly ordered as text.
func ordersNumbers(c conversion, a, b value.Fact) bool {
	if isQuantity(c.operand, a) && isQuantity(c.partner(), b) {
		return true
	}
	if !holdsNumber(a) || !holdsNumber(b) || isSpelledWords(c.operand) {
		return false
	}
	if literal, ok := b.Text(); ok && !a.Is(value.Constant) {
		// A captured piece often has a fixed width.
		return literal != "0" && literal != "9" && !isPadding(b) && (a.Mark != value.PieceText || isVersionPart(a))
	}
	isCertain := func(fact value.Fact) bool {
		return fact.Mark == value.NumericText && !isPadding(fact) && methodName(fact.Origin) != "format" ||
			fact.Mark == value.IndexText || fact.Mark == value.WrittenNumber || hasUnit(fact, c.node)
	}
	about := c.node.Text() + " " + a.Origin.Text() + " " + b.Origin.Text()
	switch {
	case isCertain(a) || isCertain(b):
		return !a.Is(value.Constant) || !b.Is(value.Constant) || len(a.Origin.Text()) != len(b.Origin.Text())
	case a.Mark == value.InputText && b.Mark == value.InputText:
		return !hasWord(about, "date", "time", "day", "month", "start", "end", "from", "name", "title", "label", "text", "html") && !isInComparator(c.node)
	}
	return isVersionPart(a) && isVersionPart(b)
}

// isQuantity reports whether the last word of n's name is one for an amount, and
// nothing has seen to the width of its text.
func isQuantity(n jsast.Node, text value.Fact) bool {
	if text.Is(value.Constant|value.Documented) || text.Mark == value.WordText || methodName(text.Origin) == "padStart" ||
		someRead(n, func(use jsast.Node) bool { return parentOf(use).Key().Name() == "length" }) {
		return false
	}
	name := nameOf(n)
	last := max(strings.LastIndexFunc(name, func(r rune) bool { return r == '_' || unicode.IsUpper(r) }), 0)
	return hasWord(name[last:], "qty", "quantity", "count", "amount", "price", "cost", "total", "balance", "score", "age")
}

func isVersionPart(fact value.Fact) bool {
	return methodName(fact.Origin) == "split" && fact.Origin.List().At(0).StringValue() == "."
}

// isInComparator recognises a function given to sort, where text may be ordered as such.
func isInComparator(n jsast.Node) bool { return isSort(parentOf(enclosing(n, isFunction))) }
