package rules

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func surprisingConstant(f *finder) {
	f.blockAsOperand()
	var operators []jsast.Node
	for _, kind := range [...]jsast.Kind{jsast.Binary, jsast.Unary} {
		for n := range f.file.All(kind) {
			if isConstant(n, 0) && f.surprise(n) != 0 {
				operators = append(operators, n)
			}
		}
	}
	// A warning takes the whole expression before a note can.
	slices.SortStableFunc(operators, func(a, b jsast.Node) int { return int(f.surprise(b)) - int(f.surprise(a)) })
	for _, n := range operators {
		if !f.claimed[n] {
			f.reportConstant(n)
		}
	}
	f.orderedNull()
}

func (f *finder) reportConstant(operator jsast.Node) {
	whole := operator
	for outer := whole.Parent(); isConstant(outer, 0) && outer.Kind() != jsast.ArrayLiteral && outer.Kind() != jsast.Property; outer = outer.Parent() {
		if outer.Kind() != jsast.Paren {
			whole = outer
		}
	}
	if isDigitPattern(whole) {
		f.claim(append(partsOf(whole), whole)...)
		return
	}
	result := eval.Expression(whole)
	if result.Outcome != eval.Value {
		return // another rule says why it throws
	}
	x := fault{
		at: whole, level: f.surprise(operator), about: partsOf(whole),
		message: "through coercion, this is always " + result.Display, label: "is " + result.Display,
		notes: result.Steps, help: "write the value, or convert with Number(), String() or Boolean()",
	}
	if operator.Op() == jsast.OpPlus && isSum(operator.Parent()) && operator.Operand().Kind() == jsast.StringLiteral {
		if whole == operator || isSum(whole.Parent()) {
			return // only a part of the text is constant, which is for nan-result to say
		}
		x.at, x.help, x.label = operator, "remove the second +", "is NaN"
		x.message = "a stray + turns this text into NaN, so the whole is " + result.Display
		x.about = append(x.about, whole)
	}
	f.report(x)
}

// isDigitPattern recognises `[1e7] + -1e3`, a short way to spell a run of digits.
func isDigitPattern(n jsast.Node) bool {
	last := n.Right()
	if last.Kind() == jsast.Unary {
		last = last.Operand()
	}
	return isSum(n) && last.Kind() == jsast.NumberLiteral && strings.Contains(last.Text(), "e")
}

func partsOf(n jsast.Node) (parts []jsast.Node) {
	for id := n.FirstID(); id < n.ID(); id++ {
		parts = append(parts, n.File().Node(id))
	}
	return parts
}

// isConstant reports whether n is a short expression made of literals.
func isConstant(n jsast.Node, depth int) bool {
	const longest = 2000
	if depth > nearbyNodes || n.End()-n.Start() > longest {
		return false
	}
	switch n.Kind() {
	case jsast.Identifier:
		return !n.Symbol().Exists() && (n.Name() == "undefined" || n.Name() == "NaN")
	case jsast.Binary:
		return isConstant(n.Right(), depth+1) && isConstant(n.Left(), depth+1)
	case jsast.Unary, jsast.Paren:
		return isConstant(n.Operand(), depth+1)
	case jsast.Property:
		return !n.Is(jsast.Computed) && isConstant(n.Value(), depth+1)
	case jsast.Index:
		return isConstant(n.Object(), depth+1) && isConstant(n.Key(), depth+1)
	case jsast.ArrayLiteral, jsast.ObjectLiteral:
		for _, part := range n.List().All() {
			if !isConstant(part, depth+1) {
				return false
			}
		}
		return true
	}
	return jsast.NullLiteral <= n.Kind() && n.Kind() <= jsast.StringLiteral || n.Kind() == jsast.Hole
}

// surprise grades the conversion that one constant operator makes: 0 if it makes
// none, or one that is written on purpose.
func (f *finder) surprise(n jsast.Node) analysis.Level {
	op := n.Op()
	if n.Kind() == jsast.Unary {
		if op != jsast.OpPlus && op != jsast.OpNeg || isLiteral(n) {
			return 0
		}
		fact, _ := f.Of(n.Operand()).Single()
		return when(fact.Object != nil || isNeverNumber(fact), analysis.Warning)
	}
	left, right := f.Of(n.Left()), f.Of(n.Right())
	kinds := left.Kinds() | right.Kinds()
	a, _ := left.Single()
	b, _ := right.Single()
	numeric := a.Mark == value.NumericText || b.Mark == value.NumericText
	switch {
	case kinds&^(coercion.Number|coercion.BigInt) == 0, op == jsast.OpStrictEq, op == jsast.OpStrictNotEq, op == jsast.OpIn, op == jsast.OpInstanceof:
		return 0
	case op == jsast.OpAdd && isBoxedText(n.Left()) && isBoxedText(n.Right()):
		return 0
	case op == jsast.OpAdd && kinds&coercion.String != 0 && kinds&coercion.Object == 0:
		return when(numeric && kinds&coercion.Number != 0 && !isPadding(a), analysis.Warning)
	case isEquality(op) && (left.Kinds() == right.Kinds() || kinds&^coercion.Nullish == 0):
		return 0
	case isOrdering(op) && kinds == coercion.String:
		return when(a.Mark == b.Mark && numeric && len(a.Origin.Text()) != len(b.Origin.Text()), analysis.Warning)
	case op == jsast.OpMul && n.Right().Text() == "1", (op == jsast.OpSub || isBitwise(op)) && n.Right().Text() == "0":
		return 0
	case op != jsast.OpAdd && numeric && kinds&^(coercion.Number|coercion.String) == 0 && !isNeverNumber(a) && !isNeverNumber(b):
		return analysis.Note
	}
	return analysis.Warning
}

// isBoxedText recognises the ["*/"] of `["*/"] + ["*"]`, which keeps a minifier from joining the two.
func isBoxedText(n jsast.Node) bool {
	return n.Kind() == jsast.ArrayLiteral && n.List().Len() == 1 && n.List().At(0).Kind() == jsast.StringLiteral
}

func when(condition bool, level analysis.Level) analysis.Level {
	if condition {
		return level
	}
	return 0
}

// blockAsOperand finds `{} + []` at the start of a statement.
func (f *finder) blockAsOperand() {
	for block := range f.file.All(jsast.Block) {
		if block.List().Len() > 0 || block.Parent().List().Len() == 0 {
			continue
		}
		_, after := textAround(block, block.Parent())
		rest := strings.TrimLeft(after, " \t")
		if !strings.HasPrefix(rest, "+") && !strings.HasPrefix(rest, "-") {
			continue
		}
		sign := f.file.NodeAt(block.End() + len(after) - len(rest))
		n := statementOf(sign).Operand()
		if result := eval.Expression(n); sign.Kind() == jsast.Unary && result.Outcome == eval.Value {
			f.report(fault{
				at: n, about: partsOf(n),
				message: "the braces are an empty block, not an object, so this is always " + result.Display,
				label:   "is " + result.Display, notes: result.Steps, help: "put the whole expression in parentheses, or write the value",
			})
		}
	}
}

// orderedNull finds `null >= 0` where the null comes through a variable.
func (f *finder) orderedNull() {
	for _, c := range f.conversions {
		if c.use == ordered && isLiteral(c.partner()) && c.value.Only(coercion.Null) && c.value.Certain() && !c.value.Has(value.Argument) {
			f.report(fault{
				at: c.node, from: c.value.Facts,
				message: "null is ordered as 0, although it does not equal 0", label: code(c.operand) + " is null here",
				help: "test for null first",
			})
		}
	}
}

// constantNote states the value of n, if it has one of its own.
func constantNote(n jsast.Node) []string {
	if result := eval.Expression(n); result.Outcome == eval.Value {
		return []string{"this is always " + result.Display}
	}
	return nil
}
