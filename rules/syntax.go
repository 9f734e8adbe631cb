package rules

import (
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/jsast"
)

// nearby bounds the walks and searches by which a rule looks around a node, so
// that long flat code stays linear.
const (
	nearbyNodes = 64
	nearbyBytes = 4096
)

// code returns n's source, short enough for a message.
func code(n jsast.Node) string { return abridge(n.Text()) }

func abridge(text string) string {
	const longest = 60
	cut := len(text) > 4*longest
	text = strings.Join(strings.Fields(text[:min(len(text), 4*longest)]), " ")
	if len(text) <= longest && !cut {
		return text
	}
	end := min(longest-10, len(text)-1)
	for end > 0 && !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:max(end, 0)] + "…"
}

// tight returns n's source, in parentheses if a member could not follow it.
func tight(n jsast.Node) string {
	switch n.Kind() {
	case jsast.Identifier, jsast.This, jsast.Member, jsast.Index, jsast.Call, jsast.Paren, jsast.ArrayLiteral,
		jsast.StringLiteral, jsast.Template, jsast.NonNull:
		return n.Text()
	case jsast.New:
		if strings.HasSuffix(n.Text(), ")") {
			return n.Text()
		}
	}
	return "(" + n.Text() + ")"
}

// asOperand returns n's source, in parentheses if it could not be one side of a comparison.
func asOperand(n jsast.Node) string {
	if n.Kind() == jsast.Binary && (isSum(n) || isArithmetic(n.Op())) {
		return n.Text()
	}
	return tight(n)
}

// member shows n followed by a member, for a message.
func member(n jsast.Node, name string) string { return abridge(tight(n)) + "." + name }

// parentOf returns the node that uses n's value, past any parentheses.
func parentOf(n jsast.Node) jsast.Node { return n.Outermost().Parent() }

// methodName returns the name of the method that call calls, or "".
func methodName(call jsast.Node) string {
	if callee := call.Callee(); callee.Kind() == jsast.Member {
		return callee.Key().Name()
	}
	return ""
}

// nameOf returns the name by which a variable, member or callee is written.
func nameOf(n jsast.Node) string {
	if n = n.Unwrap(); n.Kind() == jsast.Member {
		return n.Key().Name()
	}
	return n.Name()
}

func isLiteral(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.StringLiteral, jsast.NumberLiteral, jsast.BooleanLiteral, jsast.NullLiteral, jsast.BigIntLiteral:
		return true
	case jsast.Unary:
		return n.Operand().Kind() == jsast.NumberLiteral && n.Op() != jsast.OpTypeof
	}
	return n.IsGlobal("undefined")
}

func isSum(n jsast.Node) bool { return n.Kind() == jsast.Binary && n.Op() == jsast.OpAdd }

func isEquality(op jsast.Op) bool { return jsast.OpEq <= op && op <= jsast.OpStrictNotEq }

func isOrdering(op jsast.Op) bool { return jsast.OpLess <= op && op <= jsast.OpGreaterEq }

// isArithmetic leaves out +, which may join text, and the bitwise operators.
func isArithmetic(op jsast.Op) bool { return jsast.OpSub <= op && op <= jsast.OpPow }

func isBitwise(op jsast.Op) bool { return jsast.OpShl <= op && op <= jsast.OpBitXor }

func isNegated(op jsast.Op) bool { return op == jsast.OpNotEq || op == jsast.OpStrictNotEq }

// otherSide returns the operand of the binary node that n is not.
func otherSide(binary, n jsast.Node) jsast.Node {
	if binary.Left().Unwrap() == n.Unwrap() {
		return binary.Right()
	}
	return binary.Left()
}

// enclosing returns the nearest ancestor of n that matches, if one is nearby.
func enclosing(n jsast.Node, match func(jsast.Node) bool) jsast.Node {
	for range nearbyNodes {
		if n = n.Parent(); !n.Exists() || match(n) {
			return n
		}
	}
	return jsast.Node{}
}

func isFunction(n jsast.Node) bool { return n.Kind().IsFunction() }

func statementOf(n jsast.Node) jsast.Node {
	return enclosing(n, func(n jsast.Node) bool { return n.Kind() >= jsast.VariableDeclaration && n.Kind() != jsast.Declarator })
}

// textAround returns the source of outer before and after n, as far as is nearby.
func textAround(n, outer jsast.Node) (before, after string) {
	if !outer.Exists() {
		outer = n.File().Root()
	}
	text := n.File().Text()
	return text[max(outer.Start(), n.Start()-nearbyBytes):n.Start()], text[n.End():min(outer.End(), n.End()+nearbyBytes)]
}

// targetOf returns the variable or field that n's value is put in.
func targetOf(n jsast.Node) jsast.Node {
	switch parent := parentOf(n); {
	case parent.Kind() == jsast.Declarator:
		return parent.Target()
	case parent.Kind() == jsast.Assign && parent.Right().Unwrap() == n.Unwrap():
		return parent.Left()
	case parent.Kind() == jsast.Property:
		return parent.Key()
	}
	return jsast.Node{}
}

// someRead reports whether the variable n is read anywhere in a way that matches.
func someRead(n jsast.Node, match func(jsast.Node) bool) bool {
	for i, use := range n.Unwrap().Symbol().Occurrences().All() {
		if i > nearbyNodes {
			break
		}
		if !use.Is(jsast.Binding|jsast.Written) && match(use) {
			return true
		}
	}
	return false
}

// hasWord reports whether text holds one of the words, in any case. Names are
// cut into words at capitals and at anything that is no letter.
func hasWord(text string, words ...string) bool {
	text = text[:min(len(text), nearbyBytes)]
	isLower := func(i int) bool { return text[i] >= 'a' && text[i] <= 'z' }
	isUpper := func(i int) bool { return text[i] >= 'A' && text[i] <= 'Z' }
	for start, end := 0, 0; start < len(text); start = max(end, start+1) {
		for end = start; end < len(text) && isUpper(end); {
			end++
		}
		for end < len(text) && isLower(end) {
			end++
		}
		for _, word := range words {
			if strings.EqualFold(text[start:end], word) {
				return true
			}
		}
	}
	return false
}

func isEmptyText(n jsast.Node) bool { return n.Kind() == jsast.StringLiteral && n.StringValue() == "" }
