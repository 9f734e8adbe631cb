package rules

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func stringAddition(f *finder) {
	for _, c := range f.conversions {
		if c.use != added {
			continue
		}
		text, ok := c.value.Find(func(fact value.Fact) bool {
			return holdsNumber(fact) && (!isPadding(fact) || c.node.Left() != c.operand)
		})
		if !ok || isSpelledWords(c.operand) || !f.meansAddition(c, text) {
			continue
		}
		x := fault{
			at: c.node, about: nodes(c.operand, c.partner()), from: []value.Fact{text},
			message: `+ joins text instead of adding: "5" + 1 is "51"`,
			label:   fmt.Sprintf("%s is %s", code(c.operand), text.Noun()),
		}
		convert := "Number("
		if text.Mark == value.UnitText {
			convert, x.message = "parseFloat(", `+ joins text instead of adding: "12px" + 1 is "12px1"`
		}
		if x.help = convert + code(c.operand) + ")"; !c.operand.Is(jsast.Written) {
			x.fix = replace(c.operand, convert+c.operand.Text()+")")
		}
		f.report(x)
	}
	for n := range f.file.All(jsast.Binary) {
		if isSum(n) && isSum(n.Left()) && f.isFixedNumber(n.Right()) {
			f.sumAfterText(n)
		}
	}
}

// isFixedNumber reports whether n is a number literal, or a variable that only ever holds
// one and is not named like something to append.
func (f *finder) isFixedNumber(n jsast.Node) bool {
	if declarator := n.Symbol().Declaration().Parent(); declarator.Kind() != jsast.Declarator || declarator.Init().Kind() != jsast.NumberLiteral {
		return n.Kind() == jsast.NumberLiteral
	}
	_, isConstant := f.Of(n).Number()
	return isConstant && !hasWord(n.Name(), "port", "version", "revision", "id", "seq", "sequence", "serial", "code", "year", "suffix", "key")
}

// isPadding recognises the "0" of `'0' + minutes`.
func isPadding(fact value.Fact) bool {
	return fact.Origin.Kind() == jsast.StringLiteral && strings.HasPrefix(fact.Origin.StringValue(), "0")
}

// meansAddition weighs the signs that a sum was wanted where text meets +.
func (f *finder) meansAddition(c conversion, text value.Fact) bool {
	partner := c.partner().Unwrap()
	other := f.Of(partner)
	if _, isWords := c.value.Find(func(fact value.Fact) bool { return fact.Mark == value.WordText }); isWords || isSpelledWords(partner) ||
		hasWord(nameOf(c.operand)+" "+nameOf(c.operand.Object()), "unit", "units", "suffix", "prefix", "sign") ||
		hasWord(nameOf(c.operand), "host", "url", "uri", "dir") && !hasWord(nameOf(c.operand), "port", "count") {
		return false
	}
	factor := c.node
	if parentOf(factor).Op() == jsast.OpPlus {
		factor = parentOf(factor)
	}
	if product := parentOf(factor); product.Op() == jsast.OpMul && c.operand.Kind() == jsast.Index && text.Mark == value.PieceText &&
		partner.Text() == "1" && !isLiteral(otherSide(product, factor)) {
		return false // `(match[1] + 1) * match[2]` makes "-1" or "+1" of a captured sign
	}
	number, isNumber := other.OfKind(coercion.Number)
	// An accumulator turns into text through this very sum.
	_, isText := other.Find(func(fact value.Fact) bool { return fact.Kind == coercion.String && fact.Origin != c.node })
	if !isNumber || isText {
		_, alsoNumeric := other.Find(holdsNumber)
		switch {
		case alsoNumeric && text.Mark != value.UnitText && text.Mark != value.WrittenNumber:
			return f.endsAsNumber(c.node) || isNamedAsSum(c.node) || isTypedNumber(c, text) && isTypedNumber(conversion{node: c.node, operand: partner}, other.Facts[0]) ||
				f.isUsedAsNumberElsewhere(c.operand) && f.isUsedAsNumberElsewhere(partner) && !isSum(parentOf(c.node))
		case len(other.Facts) == 0 && text.Mark != value.WrittenNumber:
			return f.endsAsNumber(c.node)
		}
		return false
	}
	isLiteralNumber := isLiteral(partner) || f.isFixedNumber(partner) && !isSum(parentOf(c.node))
	switch {
	case text.Mark == value.WrittenNumber:
		return f.endsAsNumber(c.node) && !isSpelledConversion(c.operand)
	case text.Origin.Kind() == jsast.StringLiteral:
		return text.Mark == value.NumericText && (c.value.Mostly(coercion.String) || text.Is(value.Argument)) &&
			(isLiteralNumber || isComputed(number) || f.endsAsNumber(c.node) || isNamedAsSum(c.node) || f.isUsedAsNumberElsewhere(c.operand))
	case text.Mark == value.UnitText:
		return hasUnit(text, c.node)
	case text.Mark == value.NumericText, text.Mark == value.IndexText:
		return true
	case isAppendedTo(c) && hasWord(c.operand.Key().Name(), "value", "text", "html") && partner.Text() != "1" && !isNamedAsSum(c.node):
		return false // a keypad appends digits to a display
	case isComputed(number) && text.Mark != value.KeyText, isSeed(other), isFallbackZero(number), isLiteralNumber,
		f.endsAsNumber(c.node), isNamedAsSum(c.node), f.isUsedAsNumberElsewhere(c.operand):
		return true
	case text.Mark != value.InputText:
		return c.node.Kind() == jsast.Assign && partner.Is(jsast.Written) && number.Origin.Kind() == jsast.NumberLiteral && other.Mostly(coercion.Number|coercion.String)
	}
	// Text + one number is how names are made, as in `prefix + i`.
	return !mayBeName(c, text) || c.value.Seen()&coercion.Number != 0 || partner.Start() < c.operand.Start() && !isSum(parentOf(c.node))
}

// mayBeName reports whether anything suggests that text from outside is a word.
func mayBeName(c conversion, text value.Fact) bool {
	return methodName(text.Origin) == "getAttribute" || methodName(text.Origin) == "attr" || isSum(parentOf(c.node)) || someRead(c.operand, isTakenApart) ||
		hasWord(namesOf(c, text), "prefix", "name", "label", "title", "id", "key", "url", "path", "dir", "host", "text", "tag", "code")
}

// isTypedNumber reports whether an operand is what a person typed, under a name
// that is given to numbers.
func isTypedNumber(c conversion, text value.Fact) bool {
	source := nameOf(text.Origin) + nameOf(text.Origin.Callee())
	if text.Mark != value.InputText || source != "value" && source != "val" && source != "prompt" && source != "question" ||
		c.node.Kind() != jsast.Binary || isAppendedTo(c) || mayBeName(c, text) || c.operand.Unwrap().Kind() == jsast.Conditional ||
		parentOf(c.node).Kind() == jsast.Binary || parentOf(c.node).Kind() == jsast.Unary {
		return false
	}
	names := namesOf(c, text) + " " + targetOf(c.node).Text()
	return hasWord(names, quantityWords...) && !hasWord(names, "unit", "suffix", "phone", "card", "account", "password", "style", "word", "house", "street")
}

// quantityWords name numbers that are there to be calculated with.
var quantityWords = []string{
	"a", "b", "x", "y", "n", "num", "number", "operand", "qty", "quantity", "count", "amount", "price", "cost", "fee", "tax", "tip",
	"bill", "shipping", "salary", "bonus", "income", "age", "width", "height", "weight", "score", "marks", "hours", "days", "adults", "children",
}

// namesOf returns the source of an operand and of where its text comes from.
func namesOf(c conversion, text value.Fact) string {
	return strings.ReplaceAll(code(c.operand)+" "+abridge(text.Origin.Text()), "getElementById", "")
}

// isComputed reports whether a number comes from arithmetic. A remainder is often a digit to append.
func isComputed(number value.Fact) bool {
	return isArithmetic(number.Origin.Op()) && number.Origin.Op() != jsast.OpMod
}

// isFallbackZero recognises the 0 of `total || 0`.
func isFallbackZero(number value.Fact) bool {
	return number.Origin.Text() == "0" && number.Origin.Parent().Kind() == jsast.Logical
}

func isAppendedTo(c conversion) bool {
	return c.operand.Is(jsast.Written) || targetOf(c.node).Text() == c.operand.Text()
}

// isTakenApart reports whether a member of the text is used, as it never is of a number.
func isTakenApart(use jsast.Node) bool { return parentOf(use).Object() == use }

// isSpelledConversion recognises `String(a) + b`, which joins on purpose.
func isSpelledConversion(n jsast.Node) bool { return n.Unwrap().Kind() == jsast.Call }

func isNamedAsSum(n jsast.Node) bool {
	for i := 0; i < nearbyNodes && isSum(parentOf(n)); i++ {
		if n = parentOf(n); isSpelledWords(n.Right()) || isSpelledWords(n.Left()) {
			return false
		}
	}
	target := targetOf(n)
	if n.Kind() == jsast.Assign {
		target = n.Left()
	} else if parentOf(n).Kind() == jsast.Return || parentOf(n).Kind() == jsast.Arrow {
		function := enclosing(n, isFunction)
		if target = function.Ident(); !target.Exists() {
			target = targetOf(function)
		}
	}
	return hasWord(nameOf(target), "sum", "total", "subtotal", "add", "amount", "balance", "price", "cost", "score")
}

func (f *finder) isUsedAsNumberElsewhere(n jsast.Node) bool {
	return someRead(n, f.isUsedAsNumber)
}

// sumAfterText finds `text + n + 1`, where the 1 was meant for n.
func (f *finder) sumAfterText(n jsast.Node) {
	before, last := n.Left().Left(), n.Left().Right()
	v := f.Of(last)
	if !f.Of(before).Only(coercion.String) || isLiteral(last) || v.Seen()&^(coercion.Number|coercion.Nullish) != 0 && !v.Mostly(coercion.String) {
		return
	}
	if _, numeric := v.Find(holdsNumber); v.Seen()&coercion.String != 0 && !numeric {
		return
	}
	sum := "(" + f.file.Text()[last.Start():n.End()] + ")"
	if v.Seen()&coercion.String != 0 {
		sum = "(Number(" + last.Text() + ") + " + n.Right().Text() + ")"
	}
	x := fault{
		at: n.Right(), about: nodes(n),
		message: fmt.Sprintf("%s is joined to the text before it, so %s is appended instead of added", code(last), code(n.Right())),
		label:   "is appended as text", help: abridge(sum), fix: replace(last, sum),
	}
	x.fix.Edits[0].Range.End = n.End()
	f.report(x)
}
