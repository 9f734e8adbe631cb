package rules

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A comparison is an equality test: an operator, a case, or a search of an array.
type comparison struct {
	node, left, right jsast.Node
	loose             bool
	// The values of left, or of its elements in a search, and of right.
	leftValue, rightValue value.Value
}

// sides yields the operands both ways round.
func (c comparison) sides(yield func(one, other jsast.Node) bool) {
	_ = yield(c.left, c.right) && yield(c.right, c.left)
}

// isPresenceTest recognises a field compared with null or undefined. Any field may be missing.
func isPresenceTest(n jsast.Node) bool {
	left, right := n.Left().Kind(), n.Right()
	return (left == jsast.Member || left == jsast.Index) && (right.Kind() == jsast.NullLiteral || right.IsGlobal("undefined"))
}

// outcome words what a comparison that never finds its operands equal comes to.
func (c comparison) outcome() string {
	switch {
	case c.node.Kind() == jsast.Case:
		return "this case never matches"
	case c.node.Kind() == jsast.Call:
		return "this search never finds anything"
	case isNegated(c.node.Op()):
		return "this comparison is always true"
	}
	return "this comparison is always false"
}

// place returns the node at which a comparison is reported.
func (c comparison) place() jsast.Node {
	if c.node.Kind() == jsast.Case {
		return c.right
	}
	return c.node
}

// compare lists c, unless there is plainly nothing to say about it.
func (f *finder) compare(c comparison) {
	if c.left.Op() == jsast.OpTypeof && coercion.TypeofKinds(c.right.StringValue()) != 0 {
		return
	}
	isSuspect := isSuspectOperand(c.left) || isSuspectOperand(c.right)
	if c.leftValue = f.takenAsInput(f.Of(c.left)); len(c.leftValue.Facts) == 0 && !c.loose && !isSuspect {
		return
	}
	c.rightValue = f.takenAsInput(f.Of(c.right))
	kinds := c.leftValue.Kinds() | c.rightValue.Kinds()
	if isSuspect || kinds&(kinds-1) != 0 || kinds == coercion.Object || len(c.leftValue.Facts) == 1 && c.leftValue.Facts[0].Origin.Op() == jsast.OpTypeof {
		f.comparisons = append(f.comparisons, c)
	}
}

// isSuspectOperand recognises what is worth a look whatever it is compared with:
// a new object, NaN, or typeof.
func isSuspectOperand(n jsast.Node) bool {
	switch n = n.Unwrap(); n.Kind() {
	case jsast.ArrayLiteral, jsast.ObjectLiteral, jsast.RegExpLiteral, jsast.FunctionExpression, jsast.Arrow, jsast.New:
		return true
	}
	return n.Op() == jsast.OpTypeof || nameOf(n) == "NaN"
}

// collectSearches adds the calls that look for a value in an array, a Set or a Map.
func (f *finder) collectSearches() {
	for _, call := range f.methodCalls {
		name, receiver, needle := methodName(call), call.Callee().Object(), call.List().At(0)
		if !needle.Exists() || name != "includes" && name != "indexOf" && name != "lastIndexOf" && name != "has" && name != "get" {
			continue
		}
		c, collection := comparison{node: call, left: receiver, right: needle}, f.Of(receiver)
		if _, ok := collection.Every(func(fact value.Fact) bool { return fact.IsA("Array") || fact.IsA("Set") }); ok && name != "get" {
			c.leftValue = f.Elements(collection, receiver)
		} else if _, ok := collection.Every(func(fact value.Fact) bool { return fact.IsA("Map") }); ok {
			c.leftValue = f.Keys(collection, receiver)
		} else {
			continue
		}
		c.rightValue = f.takenAsInput(f.Of(needle))
		f.comparisons = append(f.comparisons, c)
	}
}

// takenAsInput closes a value that a telling name says is text from outside, such
// as `req.query.page`. Components of React libraries put other values in their events.
func (f *finder) takenAsInput(v value.Value) value.Value {
	if v.Open == 0 || !v.Has(value.Guessed) || v.Seen()&^coercion.Nullish != coercion.String {
		return v
	}
	text, _ := v.OfKind(coercion.String)
	holder := nameOf(text.Origin.Object())
	if _, hasHandlers := f.file.NameID("onChange"); text.Mark == value.InputText && (holder == "query" || holder == "params" || holder == "target" && !hasHandlers) {
		v.Open = 0
	}
	return v
}
