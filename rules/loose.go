package rules

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func looseEquality(f *finder) {
	for _, c := range f.comparisons {
		if !c.loose || f.claimed[c.node] {
			continue
		}
		left, right := c.leftValue, c.rightValue
		// `== null` is an idiom, and within one type == is the same as ===.
		kinds := (left.Kinds() | right.Kinds()) &^ coercion.Nullish
		if left.Only(coercion.Nullish) || right.Only(coercion.Nullish) || kinds&(kinds-1) == 0 {
			continue
		}
		var worst fault
		for one, other := range c.sides {
			for _, check := range [...]func(comparison, jsast.Node, jsast.Node) fault{f.looseObject, f.looseBoolean, f.looseText, f.looseUnknown} {
				if x := check(c, one, other); x.level > worst.level {
					worst = x
				}
			}
		}
		if worst.level == 0 && f.strict {
			worst = fault{level: analysis.Note, message: c.node.Op().String() + " converts its operands, which are not known to have one type", label: "may convert"}
		}
		if worst.level == 0 {
			continue
		}
		strictOp := c.node.Op().String() + "="
		if worst.at = c.node; worst.help == "" {
			worst.help = "use " + strictOp + ", converting first if the types differ"
			worst.fix = replace(c.node, c.left.Text()+" "+strictOp+" "+c.right.Text())
		}
		f.report(worst)
	}
}

func (f *finder) looseObject(c comparison, one, other jsast.Node) fault {
	v, w := f.Of(one), f.Of(other)
	kind := one.Unwrap().Kind()
	isFresh := kind == jsast.ArrayLiteral || kind == jsast.ObjectLiteral
	if !isFresh && (!w.Mostly(coercion.Primitive&^coercion.Nullish) || v.Has(value.Documented) || strings.Contains(other.Text(), "[object ") || f.hasSiblingCheck(c, one)) {
		return fault{}
	}
	// A URL, a Buffer or a match has text of its own, which is compared on purpose.
	object, ok := v.Every(func(fact value.Fact) bool {
		converted := f.Convert(fact, coercion.HintDefault, one)
		return fact.Object != nil && !converted.Own && (converted.Tag != "" || fact.IsFunction() || fact.Class() == "Array" || fact.IsA("Boolean") ||
			fact.IsA("Array") && w.Mostly(coercion.Boolean))
	})
	if !ok || object.Is(value.Argument) && !v.Certain() {
		return fault{}
	}
	x := fault{
		level: analysis.Warning, from: []value.Fact{object},
		message: fmt.Sprintf("%s turns %s into text to compare it with a primitive", c.node.Op(), object.Noun()),
		label:   fmt.Sprintf("%s is %s", code(one), object.Noun()), help: "compare one of its fields",
	}
	switch {
	case isFresh && !w.Mostly(coercion.Primitive):
		x.message = fmt.Sprintf("%s never compares contents: no object equals a new one, and a primitive is compared with its text", c.node.Op())
		x.help = "test the length, or the number of keys"
		if kind == jsast.ArrayLiteral && one.Unwrap().List().Len() == 1 {
			x.level, x.help = analysis.Note, "remove the brackets" // the text of one element is the element's own
		}
	case object.IsA("Array"):
		if site := object.Site(); site.Kind() == jsast.ArrayLiteral && site.List().Len() == 1 && site.List().At(0).Kind() != jsast.Spread && w.Mostly(coercion.String) {
			x.level = analysis.Note // the text of one element is the element's own
		}
		x.help = "compare " + member(one, "length") + ", or one of its elements"
	case isPromise(object):
		x.help = "await " + code(one)
	case object.IsFunction():
		x.help = "call it: " + code(one) + "()"
	case object.IsA("Boolean"):
		x.message, x.help = "== unwraps a Boolean object, which is truthy everywhere else", "use Boolean(…) without new"
	}
	return x
}

func (f *finder) looseBoolean(c comparison, one, other jsast.Node) fault {
	v, w := f.Of(one), f.Of(other)
	fact, _ := w.OfKind(coercion.String | coercion.Number)
	if fact.Mark == value.InputText && !fact.Is(value.Argument|value.Guessed) && w.Seen()&^coercion.Nullish == coercion.String {
		w.Open = 0 // whatever else may arrive, this text does
	}
	if !v.Mostly(coercion.Boolean) || !w.Mostly(coercion.String|coercion.Number) {
		return fault{}
	}
	x := fault{level: analysis.Note, from: []value.Fact{fact}, label: fmt.Sprintf("%s is %s", code(other), fact.Noun())}
	if fact.Kind == coercion.String {
		x.message = fmt.Sprintf(`%s compares text with a boolean as numbers, so neither "true" nor "false" equals either`, c.node.Op())
		x.help = "compare text with text: 'true' or 'false'"
	} else {
		x.message = fmt.Sprintf("%s turns the boolean into 1 or 0, so other numbers equal neither", c.node.Op())
	}
	// Numbers used as flags are 0 or 1, for which this works.
	isFlag := fact.Kind == coercion.Number && fact.Mark != value.Position && (one.Text() != "true" || isLiteral(fact.Origin) && len(fact.Origin.Text()) == 1 && fact.Origin.Text() < "2")
	if isFirm(v) && isFirm(w) && !isFlag && !f.hasSiblingCheck(c, other) && !f.hasSiblingCheck(c, one) {
		x.level = analysis.Warning
	}
	return x
}

func (f *finder) looseText(c comparison, one, other jsast.Node) fault {
	v, w := f.Of(one), f.Of(other)
	if !v.Mostly(coercion.String) || !w.Mostly(coercion.Number) {
		return fault{}
	}
	text, _ := v.OfKind(coercion.String)
	x := fault{
		level: analysis.Note, from: []value.Fact{text},
		message: fmt.Sprintf("%s turns text into a number to compare it", c.node.Op()),
		label:   fmt.Sprintf("%s is %s", code(one), text.Noun()),
		help:    fmt.Sprintf("Number(%s) %s= %s", code(one), c.node.Op(), code(other)),
	}
	number, isConstant := w.Number()
	switch {
	case !isFirm(v) || !isFirm(w) || f.hasSiblingCheck(c, one) || f.hasSiblingCheck(c, other):
	case isConstant && number == 0 && (text.Mark == value.InputText || !holdsNumber(text)):
		x.level, x.message = analysis.Warning, fmt.Sprintf("%s takes empty or blank text for 0", c.node.Op())
	case text.Mark == value.EmptyText && isLiteral(one):
		x.level, x.message = analysis.Warning, fmt.Sprintf("%s takes the empty text for 0, and for no other number", c.node.Op())
		x.label, x.help = code(other)+" is a number", "test the text before it is converted, or use Number.isNaN"
	case isNeverNumber(text) && isLiteral(one):
		x.level, x.message = analysis.Warning, "this text becomes NaN, which equals no number: "+c.outcome()
		x.help = "compare numbers with numbers, and use Number.isNaN for NaN"
	}
	return x
}

// looseUnknown notes the constants that equal values of several types.
func (f *finder) looseUnknown(c comparison, one, other jsast.Node) fault {
	v, constant := f.Of(one), f.Of(other)
	if v.Open&^coercion.Nullish&^constant.Kinds() == 0 || v.Seen()&constant.Kinds() != 0 || !isLiteral(other) {
		return fault{}
	}
	var others string
	switch text, isText := constant.Text(); {
	case isText && text == "":
		others = "0, false and []"
	case isText && text == "0":
		others = "0 and false"
	case other.Text() == "true":
		others = `1 and "1", but not "true" or 2`
	case other.Text() == "false":
		others = `0, "", "0" and [], but not null or undefined`
	default:
		return fault{}
	}
	return fault{
		level: analysis.Note, label: "converts " + code(one) + " if its type differs",
		message: fmt.Sprintf("to %s, %s also equals %s", c.node.Op(), other.Text(), others),
	}
}
