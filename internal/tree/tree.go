// Package tree answers the rules' questions about syntax. It reads nodes, never
// source text, so that no comment or layout can change an answer.
package tree

import (
	"cmp"

	"github.com/coercelint/coercelint/jsast"
)

// Bounds on looking around a node, so that long flat code stays linear.
const (
	Nearby = 64   // ancestors, siblings, or uses of a variable
	window = 1024 // nodes searched in a row
)

// User returns the node that uses n's value, past any parentheses.
func User(n jsast.Node) jsast.Node { return n.Outermost().Parent() }

// Method returns the name of the method that call calls, or "".
func Method(call jsast.Node) string {
	if callee := call.Callee(); callee.Kind() == jsast.Member {
		return callee.Key().Name()
	}
	return ""
}

// Receiver returns the object whose method call calls.
func Receiver(call jsast.Node) jsast.Node { return call.Callee().Object() }

// Name returns the name by which a variable or member is written.
func Name(n jsast.Node) string {
	if n = n.Unwrap(); n.Kind() == jsast.Member {
		return n.Key().Name()
	}
	return n.Name()
}

// IsLiteral reports whether n spells a primitive value.
func IsLiteral(n jsast.Node) bool {
	switch n = n.Unwrap(); n.Kind() {
	case jsast.StringLiteral, jsast.NumberLiteral, jsast.BooleanLiteral, jsast.NullLiteral, jsast.BigIntLiteral:
		return true
	case jsast.Unary:
		return n.Operand().Kind() == jsast.NumberLiteral && n.Op() != jsast.OpTypeof
	}
	return n.IsGlobal("undefined")
}

// IsNumber reports whether n spells the number.
func IsNumber(n jsast.Node, number float64) bool {
	if n = n.Unwrap(); n.Op() == jsast.OpNeg {
		n, number = n.Operand(), -number
	}
	return n.Kind() == jsast.NumberLiteral && n.NumberValue() == number
}

// IsText reports whether n is a string or a template.
func IsText(n jsast.Node) bool {
	return n.Unwrap().Kind() == jsast.StringLiteral || n.Unwrap().Kind() == jsast.Template
}

// IsSum reports whether n is a binary +.
func IsSum(n jsast.Node) bool { return n.Kind() == jsast.Binary && n.Op() == jsast.OpAdd }

// IsEquality reports whether n is ==, !=, === or !==.
func IsEquality(n jsast.Node) bool { return jsast.OpEq <= n.Op() && n.Op() <= jsast.OpStrictNotEq }

// IsOrdering reports whether n is <, >, <= or >=.
func IsOrdering(n jsast.Node) bool { return jsast.OpLess <= n.Op() && n.Op() <= jsast.OpGreaterEq }

// IsComparison reports whether n is an equality or an ordering.
func IsComparison(n jsast.Node) bool { return IsEquality(n) || IsOrdering(n) }

// IsArithmetic leaves out +, which may join text, and the bitwise operators.
func IsArithmetic(n jsast.Node) bool { return jsast.OpSub <= n.Op() && n.Op() <= jsast.OpPow }

// IsBitwise reports whether n is a shift, &, | or ^.
func IsBitwise(n jsast.Node) bool { return jsast.OpShl <= n.Op() && n.Op() <= jsast.OpBitXor }

// IsNegated reports whether n is != or !==.
func IsNegated(n jsast.Node) bool { return n.Op() == jsast.OpNotEq || n.Op() == jsast.OpStrictNotEq }

// IsLoose reports whether n is == or !=.
func IsLoose(n jsast.Node) bool { return n.Op() == jsast.OpEq || n.Op() == jsast.OpNotEq }

// Other returns the operand of binary that n is not.
func Other(binary, n jsast.Node) jsast.Node {
	if binary.Left().Unwrap() == n.Unwrap() {
		return binary.Right()
	}
	return binary.Left()
}

// Enclosing returns the nearest ancestor of n that matches, if one is nearby.
func Enclosing(n jsast.Node, match func(jsast.Node) bool) jsast.Node {
	for range Nearby {
		if n = n.Parent(); !n.Exists() || match(n) {
			return n
		}
	}
	return jsast.Node{}
}

// Function returns the function that n is in.
func Function(n jsast.Node) jsast.Node {
	return Enclosing(n, func(n jsast.Node) bool { return n.Kind().IsFunction() })
}

// Statement returns the statement that n is in.
func Statement(n jsast.Node) jsast.Node {
	return Enclosing(n, func(n jsast.Node) bool { return n.Kind() >= jsast.VariableDeclaration && n.Kind() != jsast.Declarator })
}

// Whole climbs from n for as long as the node that uses it matches.
func Whole(n jsast.Node, match func(jsast.Node) bool) jsast.Node {
	for i := 0; i < Nearby && match(User(n)); i++ {
		n = User(n)
	}
	return n
}

// Target returns the variable or field that n's value is put in.
func Target(n jsast.Node) jsast.Node {
	switch user := User(n); {
	case n.Kind() == jsast.Assign:
		return n.Left()
	case user.Kind() == jsast.Declarator:
		return user.Target()
	case user.Kind() == jsast.Assign && user.Right().Unwrap() == n.Unwrap():
		return user.Left()
	case user.Kind() == jsast.Property:
		return user.Key()
	}
	return jsast.Node{}
}

// IsTested reports whether only the truth of n matters.
func IsTested(n jsast.Node) bool {
	for range Nearby {
		switch user := User(n); {
		case user.Kind() != jsast.Logical:
			return user.Op() == jsast.OpNot || user.Test() == n.Outermost() && user.Kind() != jsast.Switch && user.Kind() != jsast.Case
		case user.Op() == jsast.OpAnd && user.Left() == n.Outermost():
			return true
		}
		n = User(n)
	}
	return false
}

// SomeRead reports whether the variable n is read anywhere in a way that matches.
func SomeRead(n jsast.Node, match func(jsast.Node) bool) bool {
	uses := n.Unwrap().Symbol().Occurrences()
	for i := range min(uses.Len(), Nearby) {
		if use := uses.At(i); !use.Is(jsast.Binding|jsast.Written) && match(use) {
			return true
		}
	}
	return false
}

// Within reports whether n or a node in it matches.
func Within(n jsast.Node, match func(jsast.Node) bool) bool {
	return n.Exists() && some(n.File(), max(n.FirstID(), n.ID()-window), n.ID(), match)
}

// Before reports whether a node of outer that ends before n matches. The zero outer stands for the file.
func Before(n, outer jsast.Node, match func(jsast.Node) bool) bool {
	return some(n.File(), max(outer.FirstID(), n.FirstID()-window, 1), n.FirstID()-1, match)
}

// After reports whether a node of outer that starts after n matches. The zero outer stands for the file.
func After(n, outer jsast.Node, match func(jsast.Node) bool) bool {
	if !outer.Exists() {
		outer = n.File().Root()
	}
	return some(n.File(), n.ID()+1, min(outer.ID(), n.ID()+window), func(m jsast.Node) bool { return m.Start() >= n.End() && match(m) })
}

// Around is Before or After.
func Around(n, outer jsast.Node, match func(jsast.Node) bool) bool {
	return Before(n, outer, match) || After(n, outer, match)
}

func some(file *jsast.File, first, last int, match func(jsast.Node) bool) bool {
	for id := first; id <= last; id++ {
		if match(file.Node(id)) {
			return true
		}
	}
	return false
}

// Like matches the nodes that are the same code as n.
func Like(n jsast.Node) func(jsast.Node) bool {
	n = n.Unwrap()
	return func(m jsast.Node) bool { return m.Kind() == n.Kind() && !m.Is(jsast.Binding) && m.Equal(n) }
}

// StrictOp returns === or !==, whichever has the sense of the comparison n.
func StrictOp(n jsast.Node) string {
	if IsNegated(n) {
		return "!=="
	}
	return "==="
}

// Not returns ! if the comparison n is negated, and else nothing.
func Not(n jsast.Node) string {
	if IsNegated(n) {
		return "!"
	}
	return ""
}

// IsObjectLiteral reports whether n spells a new object, array, function or regular expression.
func IsObjectLiteral(n jsast.Node) bool {
	kind := n.Kind()
	return kind == jsast.ArrayLiteral || kind == jsast.ObjectLiteral || kind == jsast.RegExpLiteral || kind.IsFunction()
}

// Parts returns the nodes within n.
func Parts(n jsast.Node) (parts []jsast.Node) {
	for id := n.FirstID(); id < n.ID(); id++ {
		parts = append(parts, n.File().Node(id))
	}
	return parts
}

// IsConstant reports whether n is a short expression made of literals.
func IsConstant(n jsast.Node) bool { return isConstant(n, 0) && n.ID()-n.FirstID() <= window }

func isConstant(n jsast.Node, depth int) bool {
	if depth > Nearby {
		return false
	}
	switch n.Kind() {
	case jsast.Identifier:
		return n.IsGlobal("undefined") || n.IsGlobal("NaN")
	case jsast.Binary:
		return isConstant(n.Right(), depth+1) && isConstant(n.Left(), depth+1)
	case jsast.Unary, jsast.Paren:
		return isConstant(n.Operand(), depth+1)
	case jsast.Property:
		return !n.Is(jsast.Computed) && isConstant(n.Value(), depth+1)
	case jsast.Index:
		return isConstant(n.Object(), depth+1) && isConstant(n.Key(), depth+1)
	case jsast.ArrayLiteral, jsast.ObjectLiteral:
		for i, part := range n.List().All() {
			if i > Nearby || !isConstant(part, depth+1) {
				return false
			}
		}
		return true
	}
	return jsast.NullLiteral <= n.Kind() && n.Kind() <= jsast.StringLiteral || n.Kind() == jsast.Hole
}

// IsOptionalChain reports whether n is a chain of members and calls with a ?. in it.
func IsOptionalChain(n jsast.Node) bool {
	for n.Kind() == jsast.Member || n.Kind() == jsast.Index || n.Kind() == jsast.Call {
		if n.Is(jsast.Optional) {
			return true
		}
		n = cmp.Or(n.Object(), n.Callee())
	}
	return false
}
