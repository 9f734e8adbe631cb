package rules

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A condition is an operand that is converted to a boolean.
type condition struct {
	node    jsast.Node
	value   value.Value
	negated bool
	// kept means that it is also the result, as on the left of || outside a test.
	kept bool
}

func (f *finder) collectConditions() {
	for _, kind := range [...]jsast.Kind{jsast.If, jsast.While, jsast.DoWhile, jsast.For, jsast.Conditional} {
		for n := range f.file.All(kind) {
			f.addLast(n.Test(), condition{})
		}
	}
	for n := range f.file.All(jsast.Unary) {
		// `!function () {}()` only makes an expression of the function.
		if n.Op() == jsast.OpNot && n.Parent().Kind() != jsast.ExpressionStatement {
			f.addLast(n.Operand(), condition{negated: true})
		}
	}
	for n := range f.file.All(jsast.Logical) {
		if n.Op() != jsast.OpNullish {
			f.addLast(n.Left(), condition{kept: n.Op() == jsast.OpOr && !isTested(n)})
		}
	}
	for _, call := range f.methodCalls {
		if callback := call.List().At(0); takesPredicate(call) && callback.Kind().IsFunction() && !callback.Is(jsast.Async) &&
			!mayWait(call, f.Of(call.Callee().Object())) {
			returns, _ := f.Returns(callback)
			for _, n := range returns {
				f.addLast(n, condition{})
			}
		}
	}
}

// addLast adds the last operand of the test n. The others are on the left of a
// logical operator, and are added from there.
func (f *finder) addLast(n jsast.Node, c condition) {
	for n = n.Unwrap(); n.Kind() == jsast.Logical && n.Op() != jsast.OpNullish; {
		n = n.Right().Unwrap()
	}
	if op := n.Op(); n.Exists() && op != jsast.OpNot && (op < jsast.OpEq || op > jsast.OpInstanceof) {
		c.node, c.value = n, f.Of(n)
		if c.value.Seen()&(coercion.Object|coercion.String|coercion.Number) != 0 {
			f.conditions = append(f.conditions, c)
		}
	}
}

// isTested reports whether only the truth of n matters.
func isTested(n jsast.Node) bool {
	for range nearbyNodes {
		n = n.Outermost()
		switch parent := n.Parent(); parent.Kind() {
		case jsast.If, jsast.While, jsast.DoWhile, jsast.For, jsast.Conditional:
			return parent.Test() == n
		case jsast.Unary:
			return parent.Op() == jsast.OpNot
		case jsast.Logical:
			if parent.Op() == jsast.OpAnd && parent.Left() == n {
				return true
			}
			n = parent
		default:
			return false
		}
	}
	return false
}

func takesPredicate(call jsast.Node) bool {
	switch methodName(call) {
	case "filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every":
		return true
	}
	return false
}

// mayWait reports whether the method that call gives a predicate may be other than an
// array's. Streams and some promise libraries have ones that wait for its answer.
func mayWait(call jsast.Node, receiver value.Value) bool {
	next := parentOf(call).Key().Name()
	return !mayBeArray(receiver) || !isArray(receiver) &&
		(next == "then" || next == "toArray" || next == "pipe" || hasWord(call.Callee().Text(), "stream", "readable", "bluebird", "promise", "then"))
}
