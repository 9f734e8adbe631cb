package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func objectArithmetic(f *finder) {
	for _, call := range f.methodCalls {
		if name := methodName(call); (name == "reduce" || name == "reduceRight") && call.List().Len() == 1 {
			f.seedlessReduce(call)
		}
	}
	for _, c := range f.conversions {
		if c.use&(added|asNumber) != 0 && c.value.Seen()&coercion.Object != 0 {
			f.objectOperand(c)
		}
	}
}

func isBigNumber(fact value.Fact) bool { return fact.IsA("BigDecimal") || fact.IsA("BN") }

func (f *finder) objectOperand(c conversion) {
	partner := f.Of(c.partner())
	_, bothBig := partner.Every(isBigNumber)
	if c.use == added && !partner.Mostly(coercion.Number|coercion.Object) {
		return
	}
	// `x + []` and `[1e7] + n` make text on purpose.
	if literal := c.operand.Unwrap(); c.use == added && literal.Kind() == jsast.ArrayLiteral && literal.List().Len() <= 1 &&
		(!isArray(partner) || isBoxedText(literal)) {
		return
	}
	object, ok := arriving(c.value, c.operand, func(fact value.Fact) bool {
		if fact.Object == nil || fact.Is(value.Documented) && !isPromise(fact) {
			return false
		}
		converted := f.Convert(fact, c.hint(), c.operand)
		switch {
		case converted.Tag != "":
			return true
		case converted.Own, fact.IsA("RegExpMatchArray"), fact.IsA("RegExpExecArray"): // one match converts as its text does
			return false
		case isBigNumber(fact):
			return c.use == added || c.use == ordered && bothBig
		}
		return fact.IsFunction() || fact.IsA("Array") && (c.use == added || !f.holdsOneNumber(fact, c))
	})
	if !ok {
		return
	}
	x := fault{
		at: c.node, about: nodes(c.operand, c.partner()), level: levelOf(c.value), from: []value.Fact{object},
		label: fmt.Sprintf("%s is %s", code(c.operand), object.Noun()), help: "use one of its fields",
	}
	switch {
	case c.use == added:
		x.message = fmt.Sprintf("+ turns %s into text and joins it, rather than adding", object.Noun())
	case c.use == ordered && partner.Mostly(coercion.Object):
		x.message = fmt.Sprintf("%s turns %s into text and compares that", c.node.Op(), object.Noun())
	case c.use == masked && !object.IsA("Array"):
		x.message = object.Noun() + " under a bitwise operator counts as 0"
	case object.IsA("Array"):
		x.message = "an array is turned into text and then a number, which is NaN for two or more elements"
	default:
		x.message = object.Noun() + " used as a number is NaN"
	}
	switch {
	case isPromise(object):
		x.help = "await " + code(c.operand)
	case object.IsFunction():
		x.help = "call it: " + code(c.operand) + "()"
	case isBigNumber(object):
		x.help = "use its own methods, such as plus, add or lt"
	case object.IsA("Element"):
		x.help = "Number(" + member(c.operand, "value") + ")"
	case object.IsA("Array") && isArray(partner) && c.use == added:
		x.help = member(c.operand, "concat("+code(c.partner())+")")
	case object.IsA("Array") && c.node.Kind() == jsast.Call:
		x.help = "..." + code(c.operand)
	case object.IsA("Array"):
		x.level, x.help = analysis.Warning, member(c.operand, "length")+", or one of its elements"
	}
	f.report(x)
}

// holdsOneNumber recognises an array that converts as its only element does.
func (f *finder) holdsOneNumber(array value.Fact, c conversion) bool {
	switch site := array.Site(); {
	case site.Kind() == jsast.ArrayLiteral:
		return site.List().Len() == 1 && c.node.Contains(site)
	case methodName(site) == "slice":
		return site.List().At(0).Text() == "-1"
	}
	return methodName(array.Site()) == "splice" && array.Site().List().At(1).Text() == "1"
}

// seedlessReduce finds `items.reduce((sum, item) => sum + item.price)`, where the
// total starts as the first item.
func (f *finder) seedlessReduce(call jsast.Node) {
	callback := call.List().At(0)
	if !callback.Kind().IsFunction() || !mayBeArray(f.Of(call.Callee().Object())) {
		return
	}
	total, item := callback.Params().At(0).Target(), callback.Params().At(1).Target()
	isField := func(use jsast.Node) bool {
		access := parentOf(use)
		name := access.Key().Name()
		return access.Kind() == jsast.Member && (name == "length" || builtins.ClassNamed("String").Member(name) == nil && builtins.ClassNamed("Number").Member(name) == nil)
	}
	isOperand := func(n jsast.Node) bool { op := parentOf(n).Op(); return op == jsast.OpAdd || isArithmetic(op) }
	returns, _ := f.Returns(callback)
	if len(returns) != 1 || !isSum(returns[0].Unparen()) && returns[0].Unparen().Op() != jsast.OpAdd && !isArithmetic(returns[0].Unparen().Op()) ||
		item.Kind() != jsast.ObjectPattern && !someRead(item, isField) || someRead(total, func(use jsast.Node) bool { return parentOf(use).Op() == jsast.OpTypeof }) {
		return
	}
	x := fault{
		at: returns[0], about: partsOf(returns[0]), help: "give reduce a seed: reduce(…, 0)",
		fix: analysis.SuggestedFix{Message: "Start from 0", Edits: []analysis.TextEdit{{Range: jsast.Range{Start: callback.End(), End: callback.End()}, NewText: ", 0"}}},
	}
	if result := returns[0].Unparen(); result.Op() != jsast.OpAdd || f.Of(result).Only(coercion.String) {
		x.help, x.fix.Edits = "give reduce a seed, as its second argument", nil
	}
	switch {
	case someRead(total, isOperand) || returns[0].Unparen().Left().Symbol().Exists() && returns[0].Unparen().Left().Symbol() == total.Symbol():
		x.message = "without a seed, reduce starts with the first element itself as the total"
		x.label = code(total) + " is an element at first, not a number"
	case someRead(total, func(use jsast.Node) bool {
		return isField(use) && parentOf(use).Key().Name() != "length" && isOperand(parentOf(use))
	}):
		x.message = "from the second round on, " + code(total) + " is the result so far and has no such field"
		x.label, x.fix = "reads undefined for three or more elements", analysis.SuggestedFix{}
	default:
		return
	}
	f.report(x)
}
