package rules

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func coercingPrecedence(f *finder) {
	for n := range f.file.All(jsast.Binary) {
		switch op, left := n.Op(), n.Left(); {
		case left.Op() == jsast.OpNot && left.Operand().Op() != jsast.OpNot && !isLiteral(left.Operand()): // minifiers write !0 for true
			f.negatedOperand(n)
		case left.Kind() == jsast.Binary && (isOrdering(op) && isOrdering(left.Op()) || isEquality(op) && isEquality(left.Op())):
			f.chainedComparison(n)
		case op == jsast.OpBitAnd || op == jsast.OpBitOr || op == jsast.OpBitXor:
			f.maskedComparison(n)
		}
	}
	for n := range f.file.All(jsast.Logical) {
		f.comparedFallback(n)
	}
	for n := range f.file.All(jsast.Unary) {
		if inner := n.Operand().Unparen(); n.Op() == jsast.OpTypeof && inner.Kind() == jsast.Binary && isEquality(inner.Op()) &&
			(isTested(n) || inner.Right().Kind() == jsast.StringLiteral && !isEquality(parentOf(n).Op())) {
			repair := fmt.Sprintf("typeof %s %s %s", tight(inner.Left()), inner.Op(), inner.Right().Text())
			f.report(fault{
				at: n, about: []jsast.Node{inner}, level: analysis.Error,
				message: `typeof applies to the whole comparison, so it always gives "boolean"`,
				label:   `"boolean", which is truthy`, help: abridge(repair), fix: replace(n, repair),
			})
		}
	}
}

// comparedFallback finds `count ?? 0 > 1`, where only the fallback is compared.
func (f *finder) comparedFallback(n jsast.Node) {
	test := n.Right()
	if n.Op() == jsast.OpAnd || !isOrdering(test.Op()) && !isEquality(test.Op()) || !isLiteral(test.Left()) ||
		!isLiteral(test.Right()) && n.Op() != jsast.OpNullish || isLiteral(n.Left()) || n.Left().Kind() == jsast.Binary || n.Left().Kind() == jsast.Logical {
		return
	}
	text := f.file.Text()
	repair := "(" + text[n.Start():test.Left().End()] + ")" + text[test.Left().End():n.End()]
	level := analysis.Warning
	if test.Text() == "0 > 0" {
		level = analysis.Note // for a count, being truthy comes to the same
	}
	f.report(fault{
		at: n, about: nodes(test), level: level,
		message: fmt.Sprintf("%s applies before %s, so %s is not compared with anything", test.Op(), n.Op(), code(n.Left())),
		label:   fmt.Sprintf("means %s %s (%s)", code(n.Left()), n.Op(), code(test)), help: abridge(repair), fix: replace(n, repair),
	})
}

func (f *finder) negatedOperand(n jsast.Node) {
	op, inner := n.Op(), n.Left().Operand()
	repair := "!(" + f.file.Text()[inner.Start():n.End()] + ")"
	x := fault{
		at: n, about: nodes(inner),
		message: fmt.Sprintf("! applies before %s, so %s sees true or false and not %s", op, op, code(inner)),
		label:   fmt.Sprintf("means (%s) %s %s", code(n.Left()), op, code(n.Right())),
		help:    abridge(repair), fix: replace(n, repair),
	}
	switch {
	case op == jsast.OpIn || op == jsast.OpInstanceof:
		x.level, x.fix = analysis.Error, safe(x.fix)
	case !isEquality(op) && !isOrdering(op):
		return
	default:
		right := f.Of(n.Right())
		number, isConstant := right.Number()
		switch {
		case right.Seen()&coercion.Boolean != 0: // as in `!a === !b`
			return
		case len(right.Facts) == 0 && (isNegated(op) || f.Of(inner).Seen()&coercion.Boolean != 0 || hasWord(nameOf(n.Right()), "is", "has")): // an exclusive or
			return
		case (isConstant && number == 0 || isSpelledWords(n.Right()) && !right.Has(value.NonEmpty)) && (op == jsast.OpGreater || op == jsast.OpEq || op == jsast.OpNotEq):
			x.level = analysis.Note // `!count > 0` comes to the same as `!(count > 0)`
		case op == jsast.OpStrictEq || op == jsast.OpStrictNotEq:
			x.level = levelOf(right)
		}
	}
	f.report(x)
}

func (f *finder) chainedComparison(n jsast.Node) {
	left := n.Left()
	if f.claimed[left] {
		f.claim(n) // a long chain is one fault
		return
	}
	if isEquality(n.Op()) && (f.Of(n.Right()).Seen()&coercion.Boolean != 0 || isLiteral(left.Right()) && !isLiteral(n.Right())) {
		return // the outcome of one test is compared with a flag
	}
	repair := fmt.Sprintf("%s && %s %s %s", left.Text(), left.Right().Text(), n.Op(), n.Right().Text())
	x := fault{
		at: n, about: []jsast.Node{left},
		message: fmt.Sprintf("comparisons do not chain: %s is compared with true or false", code(n.Right())),
		label:   fmt.Sprintf("means (%s) %s %s", code(left), n.Op(), code(n.Right())),
		help:    abridge(repair), fix: replace(n, repair), notes: constantNote(n),
	}
	if user := n.Parent(); user.Kind() == jsast.Binary || user.Op() == jsast.OpNullish || left.Left().Kind() == jsast.Binary && isOrdering(left.Left().Op()) ||
		left.Right().Kind() == jsast.Call {
		x.fix.Edits = nil // it would group wrongly, or call twice
	}
	switch {
	case n.Op() == jsast.OpGreater && n.Right().Text() == "0" && left.Right().Kind() != jsast.Identifier:
		x.level = analysis.Note // `a.x > b.x > 0` comes to `a.x > b.x`, which is likely what was meant
	case isOrdering(n.Op()):
		x.level = analysis.Error
	}
	f.report(x)
}

func (f *finder) maskedComparison(n jsast.Node) {
	test, other := n.Right(), n.Left()
	isTest := func(n jsast.Node) bool { return n.Kind() == jsast.Binary && (isEquality(n.Op()) || isOrdering(n.Op())) }
	if !isTest(test) {
		test, other = other, test
	}
	// Two tests are often combined with & or |, and `a > b | 0` makes a number of one.
	if !isTest(test) || other.Text() == "0" || f.holdsTest(other, 0) {
		return
	}
	mask, text := test.Left(), f.file.Text()
	repair := "(" + text[n.Start():mask.End()] + ")" + text[mask.End():n.End()]
	if test == n.Left() {
		mask = test.Right()
		repair = text[n.Start():mask.Start()] + "(" + text[mask.Start():n.End()] + ")"
	}
	isPlainName := mask.Kind() == jsast.Identifier || mask.Kind() == jsast.Member
	suggestsMask := isMask(other)
	if test == n.Right() {
		suggestsMask = isMask(mask) || n.Op() == jsast.OpBitAnd && isPlainName && isEquality(test.Op())
	}
	if !suggestsMask || f.Of(otherSide(test, mask)).Seen()&^coercion.Number != 0 {
		return
	}
	f.report(fault{
		at: n, about: []jsast.Node{test},
		message: fmt.Sprintf("%s applies before %s, so the bits of %s meet true or false", test.Op(), n.Op(), code(other)),
		label:   fmt.Sprintf("%s is worked out first", code(test)),
		help:    abridge(repair), fix: replace(n, repair),
	})
}

// holdsTest reports whether n is a boolean, or combines one with others by & or |.
func (f *finder) holdsTest(n jsast.Node, depth int) bool {
	switch n = n.Unparen(); {
	case depth > 8:
		return true
	case n.Kind() == jsast.Binary && isBitwise(n.Op()):
		return f.holdsTest(n.Right(), depth+1) || f.holdsTest(n.Left(), depth+1)
	}
	return f.Of(n).Seen()&coercion.Boolean != 0
}

// isMask recognises a number that is spelled out or named as a constant.
func isMask(n jsast.Node) bool {
	name := nameOf(n)
	return n.Kind() == jsast.NumberLiteral || len(name) > 2 && name == strings.ToUpper(name)
}
