package site

import (
	"iter"
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Comparison is an equality test: an operator, a case, or a search of a collection.
type Comparison struct {
	Node, Left, Right jsast.Node
	Loose             bool
	// The values of Left, or of its elements in a search, and of Right.
	LeftValue, RightValue value.Value
}

// BothWays yields each comparison as it is written, and then with its sides swapped.
func (f *File) BothWays() iter.Seq[Comparison] {
	return func(yield func(Comparison) bool) {
		for _, c := range f.Comparisons {
			if !yield(c) || !yield(c.Swapped()) {
				return
			}
		}
	}
}

// Swapped returns c with its sides swapped.
func (c Comparison) Swapped() Comparison {
	return Comparison{c.Node, c.Right, c.Left, c.Loose, c.RightValue, c.LeftValue}
}

// Place returns the node at which c is reported.
func (c Comparison) Place() jsast.Node {
	if c.Node.Kind() == jsast.Case {
		return c.Node.Test()
	}
	return c.Node
}

// Switched returns what a switch compares with each of its cases, if c is one of them.
func (c Comparison) Switched() jsast.Node {
	if c.Node.Kind() != jsast.Case {
		return jsast.Node{}
	}
	return c.Node.Parent().Test()
}

// IsCollection reports whether Left is the collection that is searched, and no operand itself.
func (c Comparison) IsCollection() bool { return c.Left == tree.Receiver(c.Node) }

// MayBeOneObject reports whether the same object may be on both sides.
func (c Comparison) MayBeOneObject() bool {
	isAnywhere := func(fact value.Fact) bool { return fact.Is(value.Merged) && !fact.Site().Exists() }
	return slices.ContainsFunc(c.LeftValue.Facts, func(a value.Fact) bool {
		return slices.ContainsFunc(c.RightValue.Facts, func(b value.Fact) bool {
			return a.Object != nil && b.Object != nil && (a.Origin == b.Origin || isAnywhere(a) || isAnywhere(b))
		})
	})
}

// compare lists c, unless there is plainly nothing to say about it.
func (f *File) compare(c Comparison) {
	isField := c.Left.Kind() == jsast.Member || c.Left.Kind() == jsast.Index
	if isField && (c.Right.Kind() == jsast.NullLiteral || c.Right.IsGlobal("undefined")) && c.Node.Kind() != jsast.Case {
		return // any field may be missing
	}
	if c.Left.Op() == jsast.OpTypeof && coercion.TypeofKinds(c.Right.StringValue()) != 0 {
		return
	}
	if f.isNumber(c.Right, 0) && f.isNumber(c.Left, 0) {
		return
	}
	isSuspect := isSuspectOperand(c.Left) || isSuspectOperand(c.Right)
	if c.LeftValue = f.takenAsInput(c.Left); len(c.LeftValue.Facts) == 0 && !c.Loose && !isSuspect {
		return
	}
	c.RightValue = f.takenAsInput(c.Right)
	kinds := c.LeftValue.Kinds() | c.RightValue.Kinds()
	if left, _ := c.LeftValue.Sole(); isSuspect || kinds&(kinds-1) != 0 || kinds == coercion.Object || left.Origin.Op() == jsast.OpTypeof {
		f.Comparisons = append(f.Comparisons, c)
	}
}

// isSuspectOperand recognises what is worth a look whatever it is compared with: a new object, NaN, or typeof.
func isSuspectOperand(n jsast.Node) bool {
	switch n = n.Unwrap(); n.Kind() {
	case jsast.ArrayLiteral, jsast.ObjectLiteral, jsast.RegExpLiteral, jsast.FunctionExpression, jsast.Arrow, jsast.New:
		return true
	}
	return n.Op() == jsast.OpTypeof || tree.Name(n) == "NaN"
}

// collectSearches adds the calls that look for a value in an array, a Set or a Map.
func (f *File) collectSearches() {
	for call := range f.Calls("includes", "indexOf", "lastIndexOf", "has", "get") {
		c := Comparison{Node: call, Left: tree.Receiver(call), Right: call.List().At(0)}
		switch collection := f.Of(c.Left); {
		case !c.Right.Exists():
			continue
		case IsAll(collection, "Map"):
			c.LeftValue = f.Keys(collection, c.Left)
		case IsAll(collection, "Array", "Set") && tree.Method(call) != "get":
			c.LeftValue = f.Elements(collection, c.Left)
		default:
			continue
		}
		c.RightValue = f.takenAsInput(c.Right)
		f.Comparisons = append(f.Comparisons, c)
	}
}

// takenAsInput closes a value that a telling name says is text from outside, such
// as `req.query.page`. Components of React libraries put other values in their events.
func (f *File) takenAsInput(n jsast.Node) value.Value {
	v := f.Of(n)
	if v.Open == 0 || !v.Has(value.Guessed) || v.Seen()&^coercion.Nullish != coercion.String {
		return v
	}
	text, _ := v.OfKind(coercion.String)
	holder := tree.Name(text.Origin.Object())
	if tree.User(text.Origin).Kind() == jsast.Spread {
		holder = tree.Name(text.Origin)
	}
	if text.Mark == value.InputText && (holder == "query" || holder == "params" || holder == "target" && !isInComponent(n)) {
		v.Open = 0
	}
	return v
}

// isInComponent reports whether n is in a function or class that writes JSX.
func isInComponent(n jsast.Node) bool {
	top := tree.Enclosing(n, func(n jsast.Node) bool { return n.Parent().Kind() == jsast.Program })
	for element := range n.File().All(jsast.JSXElement) {
		if element.Start() >= top.Start() {
			return top.Contains(element)
		}
	}
	return false
}

// A Condition is an operand that is converted to a boolean.
type Condition struct {
	Node    jsast.Node
	Value   value.Value
	Negated bool
	// Kept means that it is also the result, as on the left of || outside a test.
	Kept bool
	// Call is set if it is the answer of a predicate, and is the call that asks.
	Call jsast.Node
}

// PredicateCalls yields the calls of the methods by which an array tests each of its elements.
func (f *File) PredicateCalls() iter.Seq[jsast.Node] {
	return f.Calls("filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every")
}

func (f *File) collectConditions() {
	for _, kind := range [...]jsast.Kind{jsast.If, jsast.While, jsast.DoWhile, jsast.For, jsast.Conditional} {
		for n := range f.Tree.All(kind) {
			f.test(Condition{Node: n.Test()})
		}
	}
	for n := range f.Tree.All(jsast.Unary) {
		// `!function () {}()` only makes an expression of the function.
		if n.Op() == jsast.OpNot && n.Parent().Kind() != jsast.ExpressionStatement {
			f.test(Condition{Node: n.Operand(), Negated: true})
		}
	}
	for n := range f.Tree.All(jsast.Logical) {
		if n.Op() != jsast.OpNullish {
			f.test(Condition{Node: n.Left(), Kept: n.Op() == jsast.OpOr && !tree.IsTested(n)})
		}
	}
	for call := range f.PredicateCalls() {
		if callback := call.List().At(0); callback.Kind().IsFunction() && !callback.Is(jsast.Async) {
			returns, _ := f.Returns(callback)
			for _, n := range returns {
				f.test(Condition{Node: n, Call: call})
			}
		}
	}
}

// test lists the last operand of a test. The others are on the left of a logical operator, and are listed from there.
func (f *File) test(c Condition) {
	n := c.Node.Unwrap()
	for n.Kind() == jsast.Logical && n.Op() != jsast.OpNullish {
		n = n.Right().Unwrap()
	}
	isBoolean := n.Op() == jsast.OpNot || jsast.OpEq <= n.Op() && n.Op() <= jsast.OpInstanceof
	isDefaulted := c.Kept && n.Object().Exists() // `options.size || 1` asks whether a field is there
	if n.Exists() && !isBoolean && !isDefaulted {
		if c.Node, c.Value = n, f.Of(n); c.Value.Seen()&(coercion.Object|coercion.String|coercion.Number) != 0 {
			f.Conditions = append(f.Conditions, c)
		}
	}
}
