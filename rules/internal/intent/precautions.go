package intent

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// standsInForField reports whether n runs only where a field of read is missing, as in
// `pad.top ?? pad * 2`, and after `if (pad.top != null) return pad.top`.
func standsInForField(n, read jsast.Node) bool {
	field := site.MemberOf(read)
	if choice := tree.User(field); isFallback(choice) && choice.Right().Contains(n) {
		return true
	}
	test := field
	if user := tree.User(field); tree.IsEquality(user) {
		if other := tree.Other(user, field); other.Kind() == jsast.NullLiteral || other.IsGlobal("undefined") {
			test = user
		}
	}
	guard := tree.User(test)
	if test != field && !tree.IsNegated(test) {
		return guard.Test() == test.Outermost() && guard.Then().Contains(n)
	}
	return guard.Kind() == jsast.If && lastStatement(guard.Then()).Kind() == jsast.Return && guard.Then().End() <= n.Start() && guard.Parent().Contains(n)
}

func isFallback(n jsast.Node) bool { return n.Kind() == jsast.Logical && n.Op() != jsast.OpAnd }

func lastStatement(n jsast.Node) jsast.Node {
	if n.Kind() == jsast.Block {
		return n.List().At(n.List().Len() - 1)
	}
	return n
}

// IsToldApartByField reports whether the variable n is used whole only where a field of it is missing.
func IsToldApartByField(n jsast.Node) bool {
	return tree.SomeRead(n, func(read jsast.Node) bool { return standsInForField(n, read) })
}

// AsksType reports whether the code asks what type c's operand has, as with typeof or Number.isInteger.
func AsksType(c site.Reused) bool {
	return IsTypeTested(c.Operand) || slices.ContainsFunc(c.Reads, func(read jsast.Node) bool {
		return tree.Receiver(tree.User(read)).IsGlobal("Number") && probes(read) && tree.Method(tree.User(read)) != "isNaN"
	})
}

// TreatsFalseApart reports whether the function compares the setting n with false, which so has a path of its own.
func TreatsFalseApart(n jsast.Node) bool {
	isSame := tree.Like(n)
	return tree.Around(n, tree.Function(n), func(m jsast.Node) bool {
		if !isSame(m) || !tree.IsEquality(tree.User(m)) {
			return false
		}
		other := tree.Other(tree.User(m), m)
		return other.Kind() == jsast.BooleanLiteral && !other.BooleanValue()
	})
}

// OpensBoxNext recognises `box && box.value` and `store && $store`, which do test what is inside.
func OpensBoxNext(n jsast.Node) bool {
	and, isSame := tree.User(n), tree.Like(n)
	next := and.Right().Unwrap()
	return and.Op() == jsast.OpAnd && (next.Name() == "$"+n.Name() || tree.Name(next) == "value" && isSame(next.Object()))
}

// HasFallbackWithin recognises `Number(text ?? 0)`, a conversion that nothing missing reaches.
func HasFallbackWithin(conversion jsast.Node) bool {
	if conversion.Kind() != jsast.Template {
		given := conversion.List().At(0).Unwrap()
		return isFallback(given) && (tree.IsText(given.Right()) || given.Right().Kind() == jsast.NumberLiteral)
	}
	for _, part := range conversion.List().All() {
		if part.Kind().IsExpression() && !isFallback(part.Unwrap()) {
			return false
		}
	}
	return true
}

// OnlySkipsEmptyWork recognises `if (rows) rows.forEach(show)` and `if (!rows) return []`, which do right by an empty list.
func OnlySkipsEmptyWork(c site.Condition) bool {
	guard := tree.Statement(c.Node)
	then := guard.Then()
	if then.Kind() == jsast.Block && then.List().Len() == 1 {
		then = then.List().At(0)
	}
	if c.Negated {
		return then.Kind() == jsast.Return && then.Operand().Kind() == jsast.ArrayLiteral && then.Operand().List().Len() == 0
	}
	isLoop := tree.Method(then.Operand()) == "forEach" && tree.Receiver(then.Operand()).Equal(c.Node) || then.Kind() == jsast.ForOf
	return isLoop && !guard.Else().Exists()
}

// ComparesAgainBy reports whether c is a short cut: later in its function, the method is called on one of its sides.
func ComparesAgainBy(c site.Comparison, method string) bool {
	user := tree.User(c.Node)
	isShortCut := user.Kind() == jsast.Logical || user.Kind() == jsast.If && !tree.IsNegated(c.Node) && lastStatement(user.Then()).Kind() == jsast.Return
	return isShortCut && tree.After(c.Node, tree.Function(c.Node), func(n jsast.Node) bool {
		isOfOne := tree.Method(n) == method && (tree.Receiver(n).Equal(c.Left) || tree.Receiver(n).Equal(c.Right))
		return isOfOne && tree.Within(tree.Statement(n), func(m jsast.Node) bool {
			return !c.Node.Contains(m) && !tree.Receiver(n).Equal(m) && (m.Equal(c.Left) || m.Equal(c.Right))
		})
	})
}

// ComparesMessageToo reports whether the message of the error on c's left is held against the same text.
func ComparesMessageToo(c site.Comparison) bool {
	return tree.SomeRead(c.Left, func(read jsast.Node) bool {
		field := site.MemberOf(read)
		return tree.Name(field) == "message" && tree.IsEquality(tree.User(field)) && tree.Other(tree.User(field), field).Equal(c.Right)
	})
}

// TestsElements reports whether earlier code asks what the list n holds: with every or some, or of one element's type.
func TestsElements(n jsast.Node) bool {
	isSame := tree.Like(n)
	return tree.Before(n, tree.Function(n), func(m jsast.Node) bool {
		user := tree.User(m)
		return isSame(m) && (tree.Name(user) == "every" || tree.Name(user) == "some" || user.Kind() == jsast.Index && probes(user))
	})
}

// MayHaveGivenUp recognises the n after `if (!n) fail()`: a call other than to a log may never return.
func MayHaveGivenUp(n jsast.Node) bool {
	return tree.SomeRead(n, func(read jsast.Node) bool {
		guard := tree.User(tree.User(read))
		if tree.User(read).Op() != jsast.OpNot || guard.Kind() != jsast.If || guard.End() > n.Start() || !guard.Parent().Contains(n) {
			return false
		}
		call := lastStatement(guard.Then()).Operand()
		return call.Kind() == jsast.Call && !logging.within(call.Callee())
	})
}

// IsShownAsWords reports whether the operand of the unary plus is named as words, or stands between tags and is not
// named as a number. An id and a flag are made numbers on purpose, and so is much that goes in an attribute.
func IsShownAsWords(plus jsast.Node, isInMarkup bool) bool {
	n, before := plus.Operand(), plus.Parent().Left().Unwrap()
	if serial.names(n) || predicate.names(n) {
		return false
	}
	if tree.IsSum(before) {
		before = before.Right()
	}
	isInTag := before.Kind() == jsast.StringLiteral && strings.HasSuffix(strings.TrimRight(before.StringValue(), `"'`), "=")
	return NamesWords(n) || isInMarkup && !isInTag && !tally.names(n) && !amount.names(n)
}

// KeysSwitchedOffEntry recognises the size of "{ ['is-' + size]: !!size }", an entry that is off when size is missing.
func KeysSwitchedOffEntry(c site.Conversion) bool {
	key := tree.Whole(c.Node, tree.IsSum).Outermost()
	return key.Parent().Key() == key && tree.Within(key.Parent().Value(), tree.Like(c.Operand))
}

// TakesSpan recognises `end - start`, where fields are read of both. Libraries for dates give objects that allow it.
func TakesSpan(f *site.File, c site.Conversion) bool {
	return c.Node.Op() == jsast.OpSub && slices.ContainsFunc(f.OtherReads(nil, c.Partner()), site.IsReadAsRecord)
}
