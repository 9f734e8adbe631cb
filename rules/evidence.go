package rules

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func isArray(v value.Value) bool {
	_, ok := v.Every(func(f value.Fact) bool { return f.IsA("Array") })
	return ok
}

// mayBeArray reports whether nothing is known against v being an array.
func mayBeArray(v value.Value) bool { return v.Seen()&^coercion.Nullish == 0 || isArray(v) }

func isDate(f value.Fact) bool    { return f.IsA("Date") }
func isPromise(f value.Fact) bool { return f.IsA("Promise") }

// holdsNumber reports whether f is text that holds a number, or often does.
func holdsNumber(f value.Fact) bool {
	switch f.Mark {
	case value.InputText, value.NumericText, value.IndexText, value.KeyText, value.PieceText, value.UnitText, value.WrittenNumber:
		return true
	}
	return false
}

// arriving returns a fact that matches and that reaches the node at: either v is
// nothing else, or the fact is one alternative and no test in between could be
// what keeps it away.
func arriving(v value.Value, at jsast.Node, match func(value.Fact) bool) (value.Fact, bool) {
	if fact, ok := v.Every(match); ok {
		return fact, true
	}
	return v.Find(func(fact value.Fact) bool {
		// Beside an unknown value, anything but an argument is a fallback for it.
		isAlternative := v.Certain() && v.Open&coercion.Object == 0
		if fact.Is(value.Argument) {
			isAlternative = isOwnConstant(at)
		}
		// A type that allows several things leaves the choice to something that we cannot see.
		return isAlternative && fact.Kind&coercion.Nullish == 0 && !fact.Is(value.Declared|value.Guessed) &&
			(!fact.Is(value.Library) || !sharesOrigin(v, fact)) && match(fact) && isUnguarded(at, fact.Origin)
	})
}

func sharesOrigin(v value.Value, fact value.Fact) bool {
	_, ok := v.Find(func(other value.Fact) bool {
		return other.Origin == fact.Origin && other.Kind&(fact.Kind|coercion.Nullish) == 0
	})
	return ok
}

// isOwnConstant reports whether n is a variable of the function around it that is never
// reassigned. An inner function may be called for only some of the arguments.
func isOwnConstant(n jsast.Node) bool {
	for i, use := range n.Symbol().Occurrences().All() {
		if i > nearbyNodes || use.Is(jsast.Written) {
			return false
		}
	}
	return n.Symbol().Exists() && enclosing(n.Symbol().Declaration(), isFunction) == enclosing(n, isFunction)
}

// isUnguarded reports whether n runs whenever control gets from origin to the
// statements around it.
func isUnguarded(n, origin jsast.Node) bool {
	if isTestedAgain(origin, n) {
		return false
	}
	guard := enclosing(n, func(n jsast.Node) bool {
		switch n.Kind() {
		case jsast.If, jsast.Conditional, jsast.Logical, jsast.Case, jsast.Catch, jsast.Program:
			return true
		}
		return n.Kind().IsFunction() || n.Contains(origin)
	})
	return guard.Kind().IsFunction() || guard.Kind() == jsast.Program || guard.Exists() && guard.Contains(origin)
}

// isTestedAgain reports whether the condition that chose origin is named again
// before n, as by an early exit.
func isTestedAgain(origin, n jsast.Node) bool {
	choice := enclosing(origin, func(n jsast.Node) bool { return n.Kind() == jsast.If || n.Kind() == jsast.Conditional || isFunction(n) })
	test := choice.Test().Unwrap()
	if test.Op() == jsast.OpNot {
		test = test.Operand()
	}
	if !test.Exists() || origin.File() != n.File() || choice.End() > n.Start() {
		return false
	}
	return strings.Contains(n.File().Text()[max(choice.End(), n.Start()-nearbyBytes):n.Start()], test.Text())
}

// isFirm reports whether v's types are more than a first value that other code
// may replace, a caller's choice, or a comment's claim.
func isFirm(v value.Value) bool {
	_, ok := v.Every(func(fact value.Fact) bool {
		switch {
		case isPromise(fact) && !fact.Is(value.Argument), holdsNumber(fact) && fact.Origin.Kind() != jsast.StringLiteral:
			return true
		case fact.Is(value.Documented | value.Argument):
			return false
		}
		return v.Certain() || fact.Is(value.Library|value.Declared) || fact.Origin.Kind() == jsast.Binary
	})
	return ok
}

// isProvoked reports whether n is meant to throw: it is in a test that expects
// so, or in a short try block that probes the engine and drops the error.
func isProvoked(n jsast.Node) bool {
	around := enclosing(n, func(n jsast.Node) bool {
		return n.Kind().IsFunction() || n.Kind() == jsast.Block && n.Parent().Kind() == jsast.Try && n.Parent().Body() == n
	})
	if around.Kind() == jsast.Block {
		handler := around.Parent().Handler()
		return handler.Exists() && around.List().Len() <= 2 && !someRead(handler.Target(), func(jsast.Node) bool { return true })
	}
	call := parentOf(around)
	if call.Kind() != jsast.Call {
		return false
	}
	_, after := textAround(call, statementOf(call))
	return hasWord(call.Callee().Text(), "throws", "throw", "rejects", "raises", "fails") ||
		nameOf(call.Callee()) == "expect" && strings.Contains(strings.ToLower(after), "throw")
}

// isUsedAsNumber reports whether the value of n goes straight into arithmetic.
func (f *finder) isUsedAsNumber(n jsast.Node) bool {
	switch parent := parentOf(n); parent.Kind() {
	case jsast.Binary, jsast.Assign:
		// `x * 1` and `x - 0` convert on purpose.
		other := otherSide(parent, n)
		if text := other.Text(); text == "1" && parent.Op() == jsast.OpMul || text == "0" && parent.Op() == jsast.OpSub {
			return false
		}
		return isArithmetic(parent.Op()) || isOrdering(parent.Op()) && f.Of(other).Mostly(coercion.Number)
	case jsast.Member:
		return parent.Key().Name() == "toFixed"
	case jsast.Call:
		return parent.Callee().Object().IsGlobal("Math") || hasWord(methodName(parent), "set") && hasWord(methodName(parent), "date", "time", "month", "hours", "minutes", "year")
	}
	return false
}

// endsAsNumber is isUsedAsNumber, also through further sums and one variable.
func (f *finder) endsAsNumber(n jsast.Node) bool {
	for i := 0; i < nearbyNodes && isSum(parentOf(n)) && !isSpelledWords(otherSide(parentOf(n), n)); i++ {
		n = parentOf(n)
	}
	target := targetOf(n)
	if n.Kind() == jsast.Assign {
		target = n.Left()
	}
	return f.isUsedAsNumber(n) || someRead(target, func(use jsast.Node) bool { return use.Start() > n.Start() && f.isUsedAsNumber(use) })
}

func isSpelledWords(n jsast.Node) bool {
	kind := n.Unwrap().Kind()
	return kind == jsast.StringLiteral || kind == jsast.Template
}

// isJoined reports whether c makes text of its operand.
func (f *finder) isJoined(c conversion) bool {
	return c.use&asText != 0 || c.use == added && f.Of(c.partner()).Mostly(coercion.String)
}
