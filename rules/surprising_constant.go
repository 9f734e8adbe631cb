package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// surprisingConstant finds an expression that conversions make the same on every run.
var surprisingConstant = rule{"surprising-constant", []check{
	{"block-as-operand", analysis.Warning, blockAsOperand},
	{"coerced-constant", analysis.Warning, func(f *finder) { findConstants(f, surprising) }},
	{"numeric-text-constant", analysis.Note, func(f *finder) { findConstants(f, numericText) }},
	{"ordered-null", analysis.Warning, orderedNull},
}}

// A grade says what conversion one constant operator makes.
type grade uint8

const (
	expected    grade = iota // none, or one that is written on purpose
	numericText              // of text that holds a number, to that number
	surprising
)

// findConstants finds `[] + {}`, and reports the whole constant that it is a part of.
func findConstants(f *finder, wanted grade) {
	for _, kind := range [...]jsast.Kind{jsast.Binary, jsast.Unary} {
		for n := range f.Tree.All(kind) {
			if tree.IsConstant(n) && !f.isClaimed(n) && gradeOf(f, n) == wanted {
				reportConstant(f, n)
			}
		}
	}
}

func reportConstant(f *finder, operator jsast.Node) {
	whole := tree.Whole(operator, func(n jsast.Node) bool {
		return n.Kind() != jsast.ArrayLiteral && n.Kind() != jsast.Property && tree.IsConstant(n)
	})
	if intent.SpellsDigits(whole) {
		f.claim(append(tree.Parts(whole), whole)...)
		return
	}
	result := eval.Expression(whole)
	if result.Outcome != eval.Value {
		return // another rule says why it throws
	}
	x := fault{
		at: whole, about: tree.Parts(whole), message: "through coercion, this is always " + result.Display, label: "is " + result.Display,
		notes: result.Steps, advice: advice.Say("write the value, or convert with Number(), String() or Boolean()"),
	}
	if operator.Op() == jsast.OpPlus && tree.IsSum(operator.Parent()) && tree.IsText(operator.Operand()) {
		if whole == operator || tree.IsSum(whole.Parent()) {
			return // only a part of the text is constant, which is for nan-result to say
		}
		x.at, x.about, x.label, x.advice = operator, append(x.about, whole), "is NaN", advice.Say("remove the second +")
		x.message = "a stray + turns this text into NaN, so the whole is " + result.Display
	}
	f.report(x)
}

func gradeOf(f *finder, n jsast.Node) grade {
	if n.Kind() == jsast.Unary {
		if n.Op() != jsast.OpPlus && n.Op() != jsast.OpNeg || tree.IsLiteral(n) {
			return expected
		}
		operand, _ := f.Of(n.Operand()).Single()
		return surprisingIf(operand.Object != nil || site.IsNeverNumber(operand))
	}
	left, right := f.Of(n.Left()), f.Of(n.Right())
	a, _ := left.Single()
	b, _ := right.Single()
	kinds, hasDigits := left.Kinds()|right.Kinds(), a.Mark == value.NumericText || b.Mark == value.NumericText
	switch {
	case kinds&^(coercion.Number|coercion.BigInt) == 0, n.Op() == jsast.OpIn, n.Op() == jsast.OpInstanceof, intent.ConvertsOnPurpose(n):
		return expected
	case tree.IsEquality(n) && (!tree.IsLoose(n) || left.Kinds() == right.Kinds() || kinds&^coercion.Nullish == 0):
		return expected
	case tree.IsSum(n) && kinds&coercion.String != 0 && kinds&coercion.Object == 0:
		return surprisingIf(hasDigits && kinds&coercion.Number != 0 && !intent.IsPadding(a))
	case tree.IsOrdering(n) && kinds == coercion.String:
		return surprisingIf(hasDigits && a.Mark == b.Mark && len(a.Origin.StringValue()) != len(b.Origin.StringValue()))
	case !tree.IsSum(n) && hasDigits && kinds&^(coercion.Number|coercion.String) == 0:
		return max(numericText, surprisingIf(site.IsNeverNumber(a) || site.IsNeverNumber(b)))
	}
	return surprising
}

func surprisingIf(condition bool) grade {
	if condition {
		return surprising
	}
	return expected
}

// blockAsOperand finds `{} + []` at the start of a statement.
func blockAsOperand(f *finder) {
	for sign := range f.Tree.All(jsast.Unary) {
		if sign.Op() != jsast.OpPlus && sign.Op() != jsast.OpNeg {
			continue
		}
		statement := tree.Statement(sign)
		if statement.Start() != sign.Start() {
			continue
		}
		block, n := f.Tree.Node(statement.FirstID()-1), statement.Operand()
		if block.Kind() != jsast.Block || block.List().Len() > 0 || block.Parent() != statement.Parent() {
			continue
		}
		if result := eval.Expression(n); result.Outcome == eval.Value {
			f.report(fault{
				at: n, about: tree.Parts(n), label: "is " + result.Display, notes: result.Steps,
				message: "the braces are an empty block, not an object, so this is always " + result.Display,
				advice:  advice.Say("put the whole expression in parentheses, or write the value"),
			})
		}
	}
}

// orderedNull finds `null >= 0` where the null comes through a variable.
func orderedNull(f *finder) {
	for c := range f.Conversions(site.Ordered, coercion.Null) {
		if tree.IsLiteral(c.Partner()) && c.Value.Only(coercion.Null) && c.Value.Certain() && !c.Value.Has(value.Argument) {
			f.report(fault{
				at: c.Node, from: c.Value.Facts, message: "null is ordered as 0, although it does not equal 0",
				label: advice.Code(c.Operand) + " is null here", advice: advice.Say("test for null first"),
			})
		}
	}
}
