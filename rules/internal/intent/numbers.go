package intent

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// AllowsForTiny reports whether the call of parseInt is a test for a whole number, which a tiny
// one rightly fails, or comes after a bound, as in `if (days >= 1) parseInt(days)`.
func AllowsForTiny(call jsast.Node, number value.Fact) bool {
	argument, user := call.List().At(0), tree.User(call)
	return tree.IsEquality(user) && tree.Other(user, call).Equal(argument) || isBoundedBefore(argument, call) || isBoundedBefore(number.Origin.Left(), call)
}

// MayStandForNoNumber reports whether a word is a caller's way to say "no number", or only what a field starts as.
func MayStandForNoNumber(v value.Value, text value.Fact) bool {
	isSpelled := text.Mark == value.WordText && text.Origin.Kind() == jsast.StringLiteral
	return text.Is(value.Documented) || isSpelled && !text.Is(value.Declared) && (!v.Certain() || text.Is(value.Argument))
}

// ExpectsUndefined recognises `x * 2 || 0`, and an argument that is left out so as to fail a comparison.
func ExpectsUndefined(c site.Conversion, absent value.Fact) bool {
	return c.Use == site.Ordered && absent.Is(value.Argument) || tree.User(c.Node).Op() == jsast.OpOr
}

// TakesOneElement recognises an array that converts as its only element does.
func TakesOneElement(c site.Conversion, array value.Fact) bool {
	switch made := array.Site(); tree.Method(made) {
	case "slice":
		return tree.IsNumber(made.List().At(0), -1)
	case "splice":
		return tree.IsNumber(made.List().At(1), 1)
	default:
		return made.Kind() == jsast.ArrayLiteral && made.List().Len() == 1 && c.Node.Contains(made)
	}
}

// ConvertsOnPurpose recognises `x * 1`, `x - 0`, `x | 0`, and a sum of boxed text.
func ConvertsOnPurpose(n jsast.Node) bool {
	if tree.IsSum(n) {
		return isBoxedText(n.Left()) && isBoxedText(n.Right())
	}
	return n.Op() == jsast.OpMul && tree.IsNumber(n.Right(), 1) || (n.Op() == jsast.OpSub || tree.IsBitwise(n)) && tree.IsNumber(n.Right(), 0)
}

// SpellsDigits recognises `[1e7] + -1e3`, a short way to spell a run of digits.
func SpellsDigits(n jsast.Node) bool {
	last := n.Right()
	if last.Kind() == jsast.Unary {
		last = last.Operand()
	}
	isRound := last.NumberValue() > 0 && math.Mod(last.NumberValue(), 1000) == 0
	return tree.IsSum(n) && isRound && tree.Within(n, func(n jsast.Node) bool { return n.Kind() == jsast.ArrayLiteral })
}

// IsFixedQuantity reports whether n is a number literal, or a variable that only ever holds
// one and is not named like something to append, such as a port.
func IsFixedQuantity(f *site.File, n jsast.Node) bool {
	if declarator := n.Symbol().Declaration().Parent(); declarator.Kind() != jsast.Declarator || declarator.Init().Kind() != jsast.NumberLiteral {
		return n.Kind() == jsast.NumberLiteral
	}
	_, isConstant := f.Of(n).Number()
	return isConstant && !serial.names(n)
}

// AddsQuantity reports whether the number that c joins to text is one to calculate with:
// a constant, a result, or a running total. A remainder is often a digit to append.
func AddsQuantity(f *site.File, c site.Conversion, text, number value.Fact) bool {
	partner, origin := c.Partner().Unwrap(), number.Origin
	switch {
	case tree.IsLiteral(partner), IsFixedQuantity(f, partner) && !tree.IsSum(tree.User(c.Node)):
		return true
	case tree.IsArithmetic(origin) && origin.Op() != jsast.OpMod:
		return text.Mark != value.KeyText
	case text.Origin.Kind() == jsast.StringLiteral:
		return false
	}
	isTotal := partner.Is(jsast.Written) && origin.Kind() == jsast.NumberLiteral && f.Of(partner).Mostly(coercion.Number|coercion.String)
	return isTotal || site.IsSeed(f.Of(partner)) || tree.IsNumber(origin, 0) && origin.Parent().Kind() == jsast.Logical
}

// ExpectsNaN recognises `isNaN(+x)` and `+x || 0`.
func ExpectsNaN(n jsast.Node) bool {
	user := tree.User(n)
	return user.Op() == jsast.OpOr && n.Op() == jsast.OpPlus || strings.HasSuffix(tree.Name(user.Callee()), "Finite") || tree.Name(user.Callee()) == "isNaN"
}

// isBoundedBefore reports whether the variable n is ordered against something other
// than 0 before at, which may be what keeps it from being tiny.
func isBoundedBefore(n, at jsast.Node) bool {
	return n.File() == at.File() && tree.SomeRead(n, func(use jsast.Node) bool {
		test := tree.User(use)
		return tree.IsOrdering(test) && test.End() <= at.Start() && !tree.IsNumber(tree.Other(test, use), 0)
	})
}

// DividesWholeNumbers recognises `parseInt(a / b)` as the old way to divide whole
// numbers, where nothing suggests that a may be a million times smaller than b.
func DividesWholeNumbers(f *site.File, quotient, call jsast.Node) bool {
	if _, isConstant := f.Of(quotient.Right()).Number(); quotient.Op() != jsast.OpDiv || isConstant {
		return false
	}
	areParameters := quotient.Left().Symbol().Kind() == jsast.SymbolParameter && quotient.Right().Symbol().Kind() == jsast.SymbolParameter
	return f.Of(quotient.Right()).Marked(value.Count) || call.Contains(quotient) && !areParameters
}

// OrdersEntries recognises a comparator for pairs that start with text, such as those of Object.entries, which sort by that text.
func OrdersEntries(f *site.File, c site.Conversion, pair value.Fact) bool {
	return pair.IsA("Array") && pair.Object.Arg(1).Only(coercion.String) && site.IsArray(f.Of(c.Partner())) && IsInComparator(c.Node)
}
