package intent

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// IsObjectTag reports whether n spells text such as "[object Map]".
func IsObjectTag(n jsast.Node) bool {
	return tree.Within(n, func(n jsast.Node) bool { return strings.HasPrefix(n.StringValue(), "[object ") })
}

// TestsText recognises a test of the text itself, as in `String(x) === '[object Map]'`.
func TestsText(c site.Conversion) bool {
	user := tree.User(c.Node)
	isDefault := c.Operand.Unwrap().Kind() == jsast.ObjectLiteral && c.Operand.Unwrap().List().Len() == 0 && tree.IsEquality(user)
	return c.Use == site.Explicit && (isAsserted(c.Node) || isDefault) || tree.IsEquality(user) && IsObjectTag(tree.Other(user, c.Node))
}

// WantsSource recognises a program that is put together from a function's source, a
// search of that source, and a function joined to nothing, which asks for it.
func WantsSource(c site.Conversion) bool {
	if c.Use&(site.Explicit|site.Listed) != 0 || c.Operand.Unparen().Kind().IsFunction() {
		return true
	}
	if c.Use&(site.Stored|site.Sent) != 0 {
		return tree.Method(c.Node) == "test" || tree.Method(c.Node) == "exec" || tree.Method(c.Node) == "join"
	}
	var before, after string
	whole, hasOthers := tree.Whole(c.Node, tree.IsSum), false
	isProgram := tree.Around(c.Operand, whole, func(n jsast.Node) bool {
		if n.ID() < c.Operand.ID() {
			before += n.StringValue()
		} else {
			after += n.StringValue()
		}
		hasOthers = hasOthers || n.Name() != ""
		return program.isSaidBy(n)
	})
	before, after = strings.TrimSpace(before), strings.TrimSpace(after)
	next := strings.TrimPrefix(after, ")")
	goesOnAsCode := next != "" && (next[0] == '(' || next[0] == ';' || next[0] == '.' && next != after)
	return isProgram || goesOnAsCode || before == "(" || before+after == "" && !hasOthers
}

// isBoxedText recognises the ["*/"] of `["*/"] + ["*"]`, which keeps a minifier from joining the two.
func isBoxedText(n jsast.Node) bool {
	return n.Kind() == jsast.ArrayLiteral && n.List().Len() == 1 && n.List().At(0).Kind() == jsast.StringLiteral
}

// IsPadding recognises the "0" of `'0' + minutes`.
func IsPadding(text value.Fact) bool {
	return text.Origin.Kind() == jsast.StringLiteral && strings.HasPrefix(text.Origin.StringValue(), "0")
}

// namesPiece reports whether n is named as a piece of longer text, such as a unit or a host.
func namesPiece(n jsast.Node) bool {
	return affix.names(n) || affix.names(n.Object()) || address.names(n) && !serial.names(n) && !tally.names(n)
}

// isAppendedTo reports whether the sum is put back in the operand.
func isAppendedTo(c site.Conversion) bool { return tree.Target(c.Node).Equal(c.Operand) }

// AppendsDigit recognises a keypad that adds a digit to its display. A 1 is more often a count.
func AppendsDigit(c site.Conversion, text value.Fact) bool {
	return text.Mark == value.InputText && isAppendedTo(c) && display.in(c.Operand.Key().Name()) && !tree.IsNumber(c.Partner(), 1) && !NamesSum(c.Node)
}

// signsNumber recognises `(match[1] + 1) * match[2]`, which makes "-1" or "+1" of a captured sign.
func signsNumber(c site.Conversion, text value.Fact) bool {
	factor := tree.Whole(c.Node, func(n jsast.Node) bool { return n.Op() == jsast.OpPlus })
	isCapture := c.Operand.Kind() == jsast.Index && text.Mark == value.PieceText
	return isCapture && tree.IsNumber(c.Partner(), 1) && tree.User(factor).Op() == jsast.OpMul && !tree.IsLiteral(tree.Other(tree.User(factor), factor))
}

// MayBeWord reports whether anything suggests that text from outside is a word, to which a number is appended.
func MayBeWord(c site.Conversion, text value.Fact) bool {
	isAttribute := tree.Method(text.Origin) == "getAttribute" || tree.Method(text.Origin) == "attr"
	isTakenApart := tree.SomeRead(c.Operand, func(use jsast.Node) bool { return tree.User(use).Object() == use })
	return isAttribute || isTakenApart || tree.IsSum(tree.User(c.Node)) || wording.within(c.Operand, text.Origin)
}

// IsTypedNumber reports whether an operand is what a person typed, under a name that is given to numbers.
func IsTypedNumber(c site.Conversion, text value.Fact) bool {
	user := tree.User(c.Node).Kind()
	standsAlone := user != jsast.Binary && user != jsast.Unary && c.Operand.Unwrap().Kind() != jsast.Conditional && !isAppendedTo(c)
	named := []jsast.Node{c.Operand, text.Origin, tree.Target(c.Node)}
	return IsTyped(text) && standsAlone && !MayBeWord(c, text) && operand.within(named...) && !digitRun.within(named...)
}

// NamesSum reports whether the sum n is put in a variable, or returned by a function, that is named as a total.
func NamesSum(n jsast.Node) bool {
	n = tree.Whole(n, func(sum jsast.Node) bool {
		return tree.IsSum(sum) && !tree.IsText(sum.Left()) && !tree.IsText(sum.Right())
	})
	if user := tree.User(n).Kind(); n.Kind() != jsast.Assign && (user == jsast.Return || user == jsast.Arrow) {
		n = tree.Function(n)
	}
	return total.names(n.Ident()) || total.names(tree.Target(n))
}

// JoinsOnPurpose reports whether the sum c is plainly meant to be text: it has words in it, or a piece of some, or `String(a)`.
func JoinsOnPurpose(c site.Conversion, text value.Fact) bool {
	hasWords := c.Value.Marked(value.WordText) || tree.IsText(c.Operand) || tree.IsText(c.Partner())
	isConverted := text.Mark == value.WrittenNumber && c.Operand.Unwrap().Kind() == jsast.Call
	return hasWords || isConverted || namesPiece(c.Operand) || signsNumber(c, text)
}

// AddsListForText recognises `x + []` and `[1e7] + n`, which make text on purpose.
func AddsListForText(c site.Conversion, partner value.Value) bool {
	list := c.Operand.Unwrap()
	return list.Kind() == jsast.ArrayLiteral && list.List().Len() <= 1 && (!site.IsArray(partner) || isBoxedText(list))
}

// NamesAbsence recognises text that is meant to say "undefined": of a literal, of a value
// joined to nothing, or in the error for what a test has refused.
func NamesAbsence(c site.Conversion, absent value.Fact) bool {
	isAlone := c.Partner().Kind() == jsast.StringLiteral && c.Partner().StringValue() == "" && !tree.IsSum(tree.User(c.Node))
	isRefused := tree.User(absent.Origin).Op() == jsast.OpTypeof && tree.Statement(c.Node).Kind() == jsast.Throw
	return tree.IsLiteral(c.Operand) || isAlone || isRefused
}

// MayBeBlank reports whether text may be blank where a number was expected. What a page or a server
// wrote is not, nor is a piece that was cut out of text with a known form.
func MayBeBlank(text value.Fact) bool {
	isCut := slices.Contains([]string{"replace", "slice", "substring", "substr"}, tree.Method(text.Origin))
	return IsTyped(text) || !site.HoldsNumber(text) && !isCut
}

// IsOption recognises the markup of an option. A list does not show what stands between two.
func IsOption(markup value.Fact) bool {
	return tree.Within(markup.Origin, func(n jsast.Node) bool { return strings.HasPrefix(strings.TrimSpace(n.StringValue()), "<option") })
}

// LogsWhatIsMissing recognises a value in an error or a log, where a test has left only the case that it is absent.
func LogsWhatIsMissing(f *site.File, c site.Conversion) bool {
	guard := tree.Enclosing(c.Node, func(n jsast.Node) bool { return n.Kind() == jsast.If })
	test := guard.Test()
	return IsDiagnostic(c.Node) && tree.IsEquality(test) && !tree.IsNegated(test) && test.Left().Equal(c.Operand) && f.Of(test.Right()).Only(coercion.Nullish) && guard.Then().Contains(c.Node)
}

// IsParsedAsData reports whether the text n is given to a parser, and so may hold what people wrote.
func IsParsedAsData(n jsast.Node) bool {
	return tree.SomeRead(n, func(use jsast.Node) bool { return tree.Method(tree.User(use)) == "parse" })
}
