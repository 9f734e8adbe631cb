package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// coercingPrecedence finds operators that group otherwise than meant, so that a boolean is converted.
// A formatter writes out the grouping that it finds, so brackets alone do not show that it was meant.
var coercingPrecedence = rule{"coercing-precedence", []check{
	{"negated-key", analysis.Error, negatedKey},
	{"negated-operand", analysis.Error, negatedOperand},
	{"negated-operand-by-luck", analysis.Note, nil},
	{"chained-comparison", analysis.Error, chainedComparison},
	{"chained-comparison-by-luck", analysis.Note, nil},
	{"masked-comparison", analysis.Warning, maskedComparison},
	{"compared-fallback", analysis.Warning, comparedFallback},
	{"compared-fallback-by-luck", analysis.Note, nil},
	{"joined-then-compared", analysis.Warning, joinedThenCompared},
	{"typeof-comparison", analysis.Error, typeofComparison},
}}

// negationFirst describes n, whose left side is negated. It fails for `!!x`, and for the !0 that minifiers write.
func negationFirst(n, not jsast.Node) (fault, bool) {
	inner, op := not.Operand(), n.Op().String()
	if not.Op() != jsast.OpNot || inner.Op() == jsast.OpNot || tree.IsLiteral(inner) {
		return fault{}, false
	}
	return fault{
		at: n, about: nodes(inner),
		message: fmt.Sprintf("! applies before %s, so %s sees true or false and not %s", op, op, advice.Code(inner)),
		label:   fmt.Sprintf("means (%s) %s %s", advice.Code(not), op, advice.Code(n.Right())),
		advice:  advice.Rewrite(n, "!($ "+op+" $)", inner, n.Right()),
	}, true
}

// negatedKey finds `!key in object` and `!x instanceof Class`.
func negatedKey(f *finder) {
	for n := range f.Operators(jsast.OpIn, jsast.OpInstanceof) {
		if x, ok := negationFirst(n, n.Left().Unparen()); ok {
			x.isSure, x.advice = true, x.advice.SafeIf(true)
			f.report(x)
		}
	}
}

// negatedOperand finds `!status === 200`. It is mild for `!count > 0`, which comes to `!(count > 0)`,
// and for `!flag == 1`, which is right for a flag of 0 or 1.
func negatedOperand(f *finder) {
	for n := range f.Operators(jsast.OpEq, jsast.OpGreaterEq) {
		x, ok := negationFirst(n, n.Left())
		if !ok || intent.ComparesTruths(f.File, n) {
			continue
		}
		right := f.Of(n.Right())
		number, isConstant := right.Number()
		isFalsy := isConstant && number == 0 || tree.IsText(n.Right()) && !right.Has(value.NonEmpty)
		x.isMild = isFalsy && (n.Op() == jsast.OpGreater || tree.IsLoose(n)) || isConstant && number == 1 && tree.IsLoose(n) && !tree.IsNegated(n) && tree.Name(n.Left().Operand()) != "length"
		if tree.IsEquality(n) && !x.isMild { // as often as not, the ! is the slip
			x.advice = x.advice.Saying("!($ "+n.Op().String()+" $), or remove the !", n.Left().Operand(), n.Right())
		}
		x.isSure = tree.IsEquality(n) && !tree.IsLoose(n) && site.IsSure(right)
		f.report(x)
	}
}

// chainedComparison finds `0 < x < 10`. It is mild for `a.x > b.x > 0`, which comes to `a.x > b.x`.
func chainedComparison(f *finder) {
	for n := range f.Operators(jsast.OpEq, jsast.OpGreaterEq) {
		left, op := n.Left().Unparen(), n.Op().String()
		if !tree.IsComparison(left) || tree.IsOrdering(left) != tree.IsOrdering(n) {
			continue
		}
		if f.isClaimed(left) {
			f.claim(n) // a long chain is one fault
			continue
		}
		if intent.ComparesOutcome(f.File, n) {
			continue
		}
		middle, user := left.Right(), n.Parent()
		regroups := user.Kind() == jsast.Binary || user.Op() == jsast.OpNullish || tree.IsOrdering(left.Left())
		f.report(fault{
			at: n, about: nodes(left), isSure: tree.IsOrdering(n), notes: constantNote(n),
			isMild:  n.Op() == jsast.OpGreater && tree.IsNumber(n.Right(), 0) && middle.Kind() != jsast.Identifier,
			message: fmt.Sprintf("comparisons do not chain: %s is compared with true or false", advice.Code(n.Right())),
			label:   fmt.Sprintf("means (%s) %s %s", advice.Code(left), op, advice.Code(n.Right())),
			advice: advice.Rewrite(n, "$ "+left.Op().String()+" $ && $ "+op+" $", left.Left(), middle, middle, n.Right()).
				FixIf(!regroups && middle.Kind() != jsast.Call),
		})
	}
}

// maskedComparison finds `flags & MASK === 0` and `0 === flags & MASK`.
func maskedComparison(f *finder) {
	for n := range f.Operators(jsast.OpBitAnd, jsast.OpBitXor) {
		test, bits := n.Right().Unparen(), n.Left()
		if !tree.IsComparison(test) {
			test, bits = n.Left().Unparen(), n.Right()
		}
		if tree.IsComparison(test) && intent.MeansMask(f.File, test, bits) {
			f.report(fault{
				at: n, about: nodes(test), advice: maskFirst(n, test),
				message: fmt.Sprintf("%s applies before %s, so the bits of %s meet true or false", test.Op(), n.Op(), advice.Code(bits)),
				label:   advice.Code(test) + " is worked out first",
			})
		}
	}
}

func maskFirst(n, test jsast.Node) advice.Advice {
	masked, compared := "($ "+n.Op().String()+" $)", " "+test.Op().String()+" "
	switch outer := tree.User(n); {
	case test == n.Left().Unparen():
		return advice.Rewrite(n, "$"+compared+masked, test.Left(), test.Right(), n.Right())
	case outer.Op() == n.Op() && outer.Left().Unparen() == n: // `a | 0 !== b | 0` has a mask on each side
		return advice.Rewrite(outer, masked+compared+masked, n.Left(), test.Left(), test.Right(), outer.Right())
	}
	return advice.Rewrite(n, masked+compared+"$", n.Left(), test.Left(), test.Right())
}

// comparedFallback finds `count ?? 0 > 1`. It is mild for `count ?? 0 > 0`, as a count that is truthy is above 0.
func comparedFallback(f *finder) {
	for n := range f.Tree.All(jsast.Logical) {
		subject, test := n.Left(), n.Right()
		if n.Op() == jsast.OpAnd || !tree.IsComparison(test) || !tree.IsLiteral(test.Left()) {
			continue
		}
		isYodaTest := n.Op() == jsast.OpOr && !tree.IsLiteral(test.Right()) // `done || 0 === left`
		if kind := subject.Unparen().Kind(); isYodaTest || tree.IsLiteral(subject) || kind == jsast.Binary || kind == jsast.Logical {
			continue
		}
		f.report(fault{
			at: n, about: nodes(test), isMild: test.Op() == jsast.OpGreater && tree.IsNumber(test.Left(), 0) && tree.IsNumber(test.Right(), 0),
			message: fmt.Sprintf("%s applies before %s, so %s is not compared with anything", test.Op(), n.Op(), advice.Code(subject)),
			label:   fmt.Sprintf("means %s %s (%s)", advice.Code(subject), n.Op(), advice.Code(test)),
			advice:  advice.Rewrite(n, fmt.Sprintf("($ %s $) %s $", n.Op(), test.Op()), subject, test.Left(), test.Right()),
		})
	}
}

// joinedThenCompared finds `log('Same: ' + a === b)`, where the label is compared too.
func joinedThenCompared(f *finder) {
	for n := range f.Operators(jsast.OpEq, jsast.OpStrictNotEq) {
		if sum := n.Left(); tree.IsSum(sum) && intent.LabelsOutcome(f.File, n) {
			f.report(fault{
				at: n, about: nodes(sum), label: "compares the whole text",
				message: fmt.Sprintf("+ applies before %s, so the text is joined first and then compared", n.Op()),
				advice:  advice.ForLabel(n),
			})
		}
	}
}

// typeofComparison finds `typeof (x === 'string')`.
func typeofComparison(f *finder) {
	for n := range f.Tree.All(jsast.Unary) {
		inner := n.Operand().Unparen()
		if n.Op() != jsast.OpTypeof || !tree.IsEquality(inner) {
			continue
		}
		if tree.IsTested(n) || inner.Right().Kind() == jsast.StringLiteral && !tree.IsEquality(tree.User(n)) {
			f.report(fault{
				at: n, about: nodes(inner), isSure: true,
				message: `typeof applies to the whole comparison, so it always gives "boolean"`, label: `"boolean", which is truthy`,
				advice: advice.Rewrite(n, "typeof $ "+inner.Op().String()+" $", inner.Left(), inner.Right()),
			})
		}
	}
}
