package intent

import (
	"cmp"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// ComparesTruths recognises `!a === b` as a comparison of two truths, or an exclusive or.
func ComparesTruths(f *site.File, n jsast.Node) bool {
	right := f.Of(n.Right())
	if len(right.Facts) > 0 {
		return right.Seen()&coercion.Boolean != 0
	}
	return tree.IsNegated(n) || f.Of(n.Left().Operand()).Seen()&coercion.Boolean != 0 || predicate.names(n.Right())
}

// ComparesOutcome recognises `a === b === flag`, where the outcome of one test is compared with a flag.
// In brackets that is the usual meaning, unless the last operand is seen to be no flag.
func ComparesOutcome(f *site.File, n jsast.Node) bool {
	last, left := f.Of(n.Right()), n.Left().Unparen()
	if left != n.Left() && (len(last.Facts) == 0 && tree.IsEquality(n) || tree.IsComparison(n.Right().Unparen())) {
		return true
	}
	return tree.IsEquality(n) && (last.Seen()&coercion.Boolean != 0 || tree.IsLiteral(left.Right()) && !tree.IsLiteral(n.Right()))
}

// MeansMask reports whether the nearer side of test was meant as a mask for bits, or the other way round.
// Two tests are often combined with & or |, and `a > b | 0` makes a number of one.
func MeansMask(f *site.File, test, bits jsast.Node) bool {
	isMask := func(n jsast.Node) bool { return n.Kind() == jsast.NumberLiteral || NamesConstant(n) }
	n, isBracketed := tree.User(test), test.Outermost() != test
	if tree.IsNumber(bits, 0) || holdsTest(f, bits, 0) {
		return false
	}
	if test == n.Left().Unparen() { // in brackets, `(a > b) & 1` is how a test is made a bit
		areConstants := tree.IsLiteral(test.Left()) || NamesConstant(test.Right()) && NamesConstant(bits)
		isMeant := !isBracketed || tree.IsEquality(test) && areConstants && !tree.IsNumber(bits, 1)
		return isMask(bits) && isMeant && f.Of(test.Left()).Seen()&^coercion.Number == 0
	}
	mask := test.Left()
	isName := (mask.Kind() == jsast.Identifier || mask.Kind() == jsast.Member) && n.Op() == jsast.OpBitAnd && tree.IsEquality(test)
	isOpen := isBracketed && !bits.Equal(test.Right()) && !mask.Equal(test.Right()) && !masking.names(mask) && !masking.names(bits) // `ok & (a === b)` may be meant
	return (isMask(mask) || isName && !isOpen) && f.Of(test.Right()).Seen()&^coercion.Number == 0
}

// holdsTest reports whether n is a boolean, or combines one with others by & or |.
func holdsTest(f *site.File, n jsast.Node, depth int) bool {
	const deepest = 8
	if n = n.Unparen(); n.Kind() == jsast.Binary && tree.IsBitwise(n) {
		return depth == deepest || holdsTest(f, n.Right(), depth+1) || holdsTest(f, n.Left(), depth+1)
	}
	return f.Of(n).Seen()&coercion.Boolean != 0
}

// MisplacesBracket recognises the argument of `if (text.indexOf('#' === 0))`.
func MisplacesBracket(test jsast.Node) bool {
	call := test.Parent()
	isSearch := strings.HasSuffix(tree.Method(call), "ndexOf") || tree.Method(call) == "search"
	isPosition := tree.IsNumber(test.Right(), 0) || tree.IsNumber(test.Right(), -1)
	return isSearch && call.List().Len() == 1 && tree.IsComparison(test) && isPosition && tree.IsTested(call)
}

// DoubtsTypes reports whether there is reason to doubt that c is a mistake, although a never equals b.
func DoubtsTypes(c site.Comparison, a, b value.Fact) bool {
	switch {
	case c.LeftValue.Has(value.Documented) && !a.IsA("Promise"), c.RightValue.Has(value.Documented) && !b.IsA("Promise"):
		return true // comments fall out of date
	case a.Is(value.Declared) && a.Kind == coercion.Object && !a.IsA("Promise") && c.Switched().Parent().List().Len() > 2:
		return true // a long switch that never matched would be noticed, so it is the annotation that is wrong
	case a.Is(value.Constant) && c.Left.Symbol().Scope().Kind() == jsast.Program && a.Mark != value.NumericText && b.Mark != value.NumericText:
		return true // a setting at the top of a file, which its users edit
	case b.Kind == coercion.Boolean && (a.Site().Kind() == jsast.ObjectLiteral || guardsObject(c, a)):
		return true // false stands for "none", as null does
	case b.Kind == coercion.Boolean && a.Origin.Kind() == jsast.Identifier:
		return true // a left-over check, after typeof has decided
	}
	if isRecord := a.Is(value.Declared) && a.Kind == coercion.Object && a.Class() == "" && !a.IsFunction(); isRecord && c.Right.Kind() == jsast.BooleanLiteral {
		return true // a setting is often either a boolean or its details, whatever its type says
	}
	return refutesGuess(a, b) || refutesGuess(b, a) || MisplacesBracket(c.Node)
}

// guardsObject recognises `stream !== false`, unless the object is seen to be missing in another way.
func guardsObject(c site.Comparison, object value.Fact) bool {
	isFalse := c.Right.Kind() == jsast.BooleanLiteral && !c.Right.BooleanValue()
	mayBeMissing := c.LeftValue.Seen()&coercion.Nullish != 0 && !object.Is(value.Declared)
	return isFalse && tree.IsNegated(c.Node) && object.Kind == coercion.Object && !mayBeMissing && c.Left.Kind() != jsast.Call &&
		!object.IsA("Promise") && !object.IsFunction()
}

// refutesGuess reports whether a field is taken for a number by its name alone,
// and is compared with something that suggests another meaning of that name.
func refutesGuess(field, other value.Fact) bool {
	isGuess := field.Is(value.Guessed) && field.Kind == coercion.Number && field.Origin.Kind() != jsast.Call
	return isGuess && !site.HoldsNumber(other) && other.Mark != value.EmptyText && tree.Name(field.Origin) != "keyCode"
}

// ExpectsOtherAbsence reports whether a test of c's left side for null or undefined
// is a mistake about how it says "nothing", and not mere caution.
func ExpectsOtherAbsence(c site.Comparison) bool {
	v := c.LeftValue
	if absent, ok := v.OfKind(coercion.Nullish); ok {
		// Where only the name of the method is known, that of the attribute must be HTML's.
		isBuiltin := absent.Is(value.Library) && !absent.Is(value.Argument) && absent.Origin.Kind() == jsast.Call
		return isBuiltin && (!absent.Is(value.Guessed) || attribute.within(absent.Origin.List().At(0)))
	}
	_, ok := v.Every(func(fact value.Fact) bool {
		switch {
		case fact.Is(value.Argument | value.Declared):
			return false
		case fact.IsA("Promise"):
			return ForgetsAwait(c.Left.Unwrap(), v)
		case fact.Mark == value.Position:
			return !fact.Is(value.Guessed) || c.Node.File().Language() == jsast.JavaScript // else the compiler knows better
		}
		isCalculated := fact.Kind != coercion.String && (fact.Origin.Kind() == jsast.Assign || fact.Origin.Kind() == jsast.Binary)
		return v.Certain() && !c.Loose && isCalculated
	})
	return ok
}

// MayBeFlag reports whether other, which c compares with the boolean on its left, may be 0 or 1.
func MayBeFlag(c site.Comparison, other value.Fact) bool {
	if other.Kind == coercion.String { // a page writes its flags as digits, and only a literal shows that "true" was expected
		return other.Mark == value.InputText && !IsTyped(other) && !tree.IsLiteral(c.Left)
	}
	isBit := tree.IsNumber(other.Origin, 0) || tree.IsNumber(other.Origin, 1)
	return other.Mark != value.Position && (!c.Left.Unwrap().BooleanValue() || isBit)
}

// MakesAnew reports whether evaluating n makes the object, there or in the function that it calls.
func MakesAnew(f *site.File, n jsast.Node, object value.Fact) bool {
	if n = n.Unwrap(); n.Kind() != jsast.Call {
		return n.Kind() == jsast.New
	}
	callee, _ := f.Of(n.Callee()).Single()
	return len(f.Of(n).Facts) == 1 && callee.Function().Contains(object.Site()) && !isKept(object.Site())
}

// isKept reports whether the new object n is put in a field or an outer variable, from which a later call may give it again.
func isKept(n jsast.Node) bool {
	target := tree.Target(n)
	return tree.User(n).Kind() == jsast.Assign && !tree.Function(n).Contains(target.Symbol().Declaration())
}

// DecidesElsewhere recognises `if (a < b) return -1; return a > b`, where the
// boolean is left only the cases that it gets right.
func DecidesElsewhere(test, comparator jsast.Node) bool {
	return tree.Before(test, comparator, tree.Like(test.Left()))
}

// TakesAnyOrder recognises a sort that makes a key, or readies a list for an assertion.
func TakesAnyOrder(call jsast.Node) bool {
	next := tree.User(call)
	isPair := tree.Receiver(call).Kind() == jsast.ArrayLiteral && tree.Receiver(call).List().Len() == 2
	separator := next.Parent().List().At(0).StringValue()
	isKey := tree.Name(next) == "toString" || tree.Name(next) == "join" && (separator == "" || isPair && !strings.Contains(separator, " "))
	return isKey || isAsserted(call)
}

// IsInComparator recognises a function given to sort, where text may be ordered as such.
func IsInComparator(n jsast.Node) bool {
	name := tree.Method(tree.User(tree.Function(n)))
	return name == "sort" || name == "toSorted"
}

// IsAmount reports whether the last word of n's name is one for an amount, and nothing has seen to the width of its text.
func IsAmount(n jsast.Node, text value.Fact) bool {
	hasWidth := tree.Method(text.Origin) == "padStart" || tree.SomeRead(n, func(use jsast.Node) bool { return tree.Name(tree.User(use)) == "length" })
	return amount.in(lastWord(n)) && !hasWidth && !text.Is(value.Constant|value.Documented) && text.Mark != value.WordText
}

// IsDottedPart reports whether text was split off at a dot, as a part of a version is.
func IsDottedPart(text value.Fact) bool {
	return tree.Method(text.Origin) == "split" && text.Origin.List().At(0).StringValue() == "."
}

// AreVersionParts reports whether two texts are parts of versions. The names of files and hosts have dots too.
func AreVersionParts(c site.Conversion, a, b value.Fact) bool {
	return IsDottedPart(a) && IsDottedPart(b) && (!IsInComparator(c.Node) || version.within(c.Node, a.Origin, b.Origin))
}

// LabelsOutcome reports whether the text before the last term of the sum on the left of n is a label
// for n's outcome: the whole cannot equal the right side, or it ends as a label does and is only logged.
func LabelsOutcome(f *site.File, n jsast.Node) bool {
	before, right := n.Left().Left(), n.Right()
	label := cmp.Or(before.Right(), before).StringValue()
	if strings.TrimSpace(label) == "" || tree.IsText(n.Left().Right()) {
		return false
	}
	if tree.IsText(right) {
		return right.Kind() == jsast.StringLiteral && !strings.Contains(right.StringValue(), label)
	}
	if v := f.Of(right); v.Only(coercion.Nullish) || v.Seen()&^(coercion.String|coercion.Nullish) != 0 {
		return tree.IsLiteral(right) && v.Only(coercion.Nullish) // other types are for impossible-comparison
	}
	isLogged := tree.Receiver(tree.User(n)).IsGlobal("console") && tree.Method(tree.User(n)) != "assert"
	return isLogged && strings.HasSuffix(label, " ")
}

// MayHaveComeAsJSON reports whether n is a field that a class of another file declares a Date, and a component
// reads. Pages borrow the types of the server's entities, whose Dates reach them as text.
func MayHaveComeAsJSON(n jsast.Node, date value.Fact) bool {
	isField := date.Origin.Kind() == jsast.FieldDefinition || date.Origin.Parent().Kind() == jsast.FieldDefinition
	if !date.Is(value.Declared) || !isField || date.Origin.File() == n.File() {
		return false
	}
	for range n.File().All(jsast.JSXElement) {
		return true
	}
	return false
}
