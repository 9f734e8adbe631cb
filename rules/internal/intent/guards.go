package intent

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// ProvokesThrow reports whether n is meant to throw: it is in a test that expects
// so, or in a short try block that probes the engine and drops the error.
func ProvokesThrow(n jsast.Node) bool {
	around := tree.Enclosing(n, func(n jsast.Node) bool {
		return n.Kind().IsFunction() || n.Parent().Kind() == jsast.Try && n.Parent().Body() == n
	})
	if handler := around.Parent().Handler(); around.Kind() == jsast.Block {
		return handler.Exists() && around.List().Len() <= 2 && !tree.SomeRead(handler.Target(), jsast.Node.Exists)
	}
	call := tree.User(around)
	return call.Kind() == jsast.Call &&
		(throwing.within(call.Callee()) || tree.Name(call.Callee()) == "expect" && tree.After(call, tree.Statement(call), throwing.isSaidBy))
}

// isAsserted reports whether n is handed to an assertion of a test.
func isAsserted(n jsast.Node) bool { return asserting.within(tree.User(n).Callee()) }

// AllowsEitherType reports whether one of the operands of c is also tested in another way beside it, as in `x === 1 || x === '1'`.
func AllowsEitherType(f *site.File, c site.Comparison, operands ...jsast.Node) bool {
	if cases := c.Node.Parent().List(); c.Node.Kind() == jsast.Case {
		for i := range min(cases.Len(), tree.Nearby) {
			if test := cases.At(i).Test(); test.Exists() && f.Of(test).Kinds()&f.Of(c.Node.Parent().Test()).Kinds() != 0 {
				return true
			}
		}
		return false
	}
	return slices.ContainsFunc(operands, func(operand jsast.Node) bool { return isTestedBeside(f, c, operand) })
}

func isTestedBeside(f *site.File, c site.Comparison, operand jsast.Node) bool {
	if operand = operand.Unwrap(); operand.Kind() == jsast.Assign {
		operand = operand.Left()
	}
	isOperand, whole := tree.Like(operand), tree.Whole(c.Node, func(n jsast.Node) bool { return n.Kind() == jsast.Logical })
	return tree.Around(c.Node, whole, func(n jsast.Node) bool {
		user := tree.User(n)
		return isOperand(n) && (!tree.IsEquality(user) || coercion.MayEqual(f.Of(operand).Kinds(), f.Of(tree.Other(user, n)).Kinds(), tree.IsLoose(user)))
	})
}

// CoversTypeof reports whether a test beside c does its work, as in `t === 'object' || t === 'array'`.
func CoversTypeof(c site.Comparison) bool {
	covers := func(n jsast.Node) bool {
		return typeTest.isSaidBy(n) || n.Op() == jsast.OpInstanceof || n.Kind() == jsast.NullLiteral
	}
	if c.Node.Kind() != jsast.Case {
		isAlternative := func(n jsast.Node) bool {
			return n.Kind() == jsast.Logical && (n.Op() == jsast.OpOr) != tree.IsNegated(c.Node)
		}
		return tree.Around(c.Node, tree.Whole(c.Node, isAlternative), covers)
	}
	cases := c.Node.Parent().List()
	for i := range min(cases.Len(), tree.Nearby) {
		if this, next := cases.At(i), cases.At(i+1); this.List().Len() == 0 && (this == c.Node && covers(next.Test()) || next == c.Node && covers(this.Test())) {
			return true
		}
	}
	return false
}

// MeansIdentity recognises a check for change, a short cut before comparing times,
// and the last line of a comparison of Dates, which only null or undefined reaches.
func MeansIdentity(c site.Comparison) bool {
	function, user := tree.Function(c.Node), tree.User(c.Node)
	pairs := func(op jsast.Op) func(jsast.Node) bool {
		return func(n jsast.Node) bool {
			return n.Op() == op && (n.Left().Equal(c.Left) && n.Right().Equal(c.Right) || n.Left().Equal(c.Right) && n.Right().Equal(c.Left))
		}
	}
	isTimed := func(date jsast.Node) bool {
		return tree.After(c.Node, function, func(n jsast.Node) bool { return tree.Method(n) == "getTime" && tree.Receiver(n).Equal(date) })
	}
	isLastLine := tree.Statement(c.Node).Kind() == jsast.Return && tree.Before(tree.Statement(c.Node), function, pairs(jsast.OpAnd))
	isShortCut := (user.Kind() == jsast.Logical || user.Kind() == jsast.If) && isTimed(c.Left) && isTimed(c.Right)
	return isLastLine || isShortCut || earlier.within(c.Left, c.Right) || tree.After(c.Node, function, pairs(jsast.OpAssign))
}

// ComparesRecords recognises `a.due === b.due`, where each record is made with a Date of its own.
func ComparesRecords(c site.Comparison, date value.Fact) bool {
	isSameField := c.Left.Kind() == jsast.Member && c.Right.Kind() == jsast.Member && tree.Name(c.Left) == tree.Name(c.Right)
	return isSameField && tree.User(date.Site()).Kind() == jsast.Property
}

// IsFoundInTable recognises the key after `const entry = table[key]; if (!entry) return`, which only the table's own names pass.
func IsFoundInTable(key jsast.Node) bool {
	leavesIfMissing := func(use jsast.Node) bool {
		guard := tree.User(tree.User(use))
		return tree.User(use).Op() == jsast.OpNot && guard.Kind() == jsast.If && guard.End() <= key.Start() && guard.Parent().Contains(key) &&
			(guard.Then().Kind() == jsast.Return || guard.Then().List().At(0).Kind() == jsast.Return)
	}
	return tree.SomeRead(key, func(use jsast.Node) bool {
		lookup := tree.User(use)
		return lookup.Kind() == jsast.Index && lookup.Object().Symbol().Kind() != jsast.SymbolParameter &&
			(leavesIfMissing(lookup) || tree.SomeRead(tree.Target(lookup), leavesIfMissing))
	})
}
