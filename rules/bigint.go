package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func bigintMix(f *finder) {
	for _, c := range f.conversions {
		if c.use&(added|computed|masked) == 0 || !c.value.Mostly(coercion.BigInt) {
			continue
		}
		big, _ := c.value.OfKind(coercion.BigInt)
		x := fault{
			at: c.node, level: levelOf(c.value), from: []value.Fact{big},
			label: code(c.operand) + " is a BigInt", help: "Number(" + code(c.operand) + ")",
		}
		partner := f.Of(c.partner())
		switch op := c.node.Op(); {
		case op == jsast.OpPlus:
			x.message, x.fix = "unary + on a BigInt throws a TypeError", replace(c.node, "Number("+c.operand.Text()+")")
		case op == jsast.OpUShr:
			x.message, x.help = ">>> on a BigInt throws a TypeError", "use >>, with BigInt.asUintN for the unsigned value"
		case op == 0:
			x.message = code(c.node.Callee()) + " takes numbers, and throws a TypeError for a BigInt"
		case partner.Mostly(coercion.Number) && partner.Open&coercion.BigInt == 0, isSeed(partner):
			number, _ := partner.OfKind(coercion.Number)
			x.level, x.from = levelOf(c.value, partner), append(x.from, number)
			x.message = fmt.Sprintf("%s between a BigInt and a number throws a TypeError", op)
			x.help = "BigInt(" + code(c.partner()) + "), or Number(" + code(c.operand) + ")"
		default:
			continue
		}
		if !isProvoked(c.node) {
			f.report(x)
		}
	}
	for _, call := range f.methodCalls {
		if comparator := f.comparatorOf(call); comparator.Object != nil && f.Result(comparator).Mostly(coercion.BigInt) && !isProvoked(call) {
			f.report(fault{
				at:      f.resultPlace(comparator, call),
				message: "a comparator that returns a BigInt makes sort throw a TypeError",
				label:   "is a BigInt", help: "(a, b) => (a < b ? -1 : a > b ? 1 : 0)",
			})
		}
	}
}

// isSeed recognises the total of reduce, which in the first round is a number.
func isSeed(v value.Value) bool {
	_, ok := v.Find(func(fact value.Fact) bool {
		return fact.Origin.Kind() == jsast.NumberLiteral && methodName(fact.Origin.Parent()) == "reduce"
	})
	return ok
}
