package site

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// IsAll reports whether v, if it is anything, is an object of one of the built-in classes.
func IsAll(v value.Value, classes ...string) bool {
	_, ok := v.Every(func(fact value.Fact) bool { return slices.ContainsFunc(classes, fact.IsA) })
	return ok
}

// IsArray reports whether v, if it is anything, is an array.
func IsArray(v value.Value) bool { return IsAll(v, "Array") }

// HoldsNumber reports whether fact is text that holds a number, or often does.
func HoldsNumber(fact value.Fact) bool {
	switch fact.Mark {
	case value.InputText, value.NumericText, value.IndexText, value.KeyText, value.PieceText, value.UnitText, value.WrittenNumber:
		return true
	}
	return false
}

// IsNeverNumber reports whether fact is text that converts to NaN.
func IsNeverNumber(fact value.Fact) bool {
	return fact.Mark == value.WordText || fact.Mark == value.UnitText || fact.Mark == value.DateText || fact.Mark == value.VersionText
}

// MayBeArray reports whether nothing is known against v being an array.
func MayBeArray(v value.Value) bool { return v.Seen()&^coercion.Nullish == 0 || IsArray(v) }

// IsDate reports whether fact is a Date.
func IsDate(fact value.Fact) bool { return fact.IsA("Date") }

// IsDeclaredPromise reports whether a type, and no mere comment, says that fact is a promise.
func IsDeclaredPromise(fact value.Fact) bool {
	return fact.IsA("Promise") && fact.Is(value.Declared) && !fact.Is(value.Documented)
}

// IsAsyncByName reports whether fact is a promise only in that every method of its name in the project is async.
func IsAsyncByName(fact value.Fact) bool { return fact.Is(value.Guessed) && fact.Async().Exists() }

// IsSeed recognises the total of reduce, which in the first round is a number.
func IsSeed(v value.Value) bool {
	return slices.ContainsFunc(v.Facts, func(fact value.Fact) bool {
		return fact.Origin.Kind() == jsast.NumberLiteral && tree.Method(fact.Origin.Parent()) == "reduce"
	})
}

// IsAbsent reports whether v is null or undefined, and not merely as a placeholder.
func IsAbsent(v value.Value) bool {
	return v.Only(coercion.Nullish) && !v.Has(value.Declared) &&
		(v.Certain() || v.Has(value.Missing|value.Unset) || tree.Method(v.Facts[0].Origin) == "forEach")
}

// UnsetVariable returns the variable that lacks a first value, if that is why a value is absent. It is one fault however often it is used.
func UnsetVariable(absent value.Fact) jsast.Node {
	if absent.Is(value.Unset) && absent.Origin.Kind() == jsast.Identifier {
		return absent.Origin
	}
	return jsast.Node{}
}

// IsFirm reports whether v's types are more than a first value that other code
// may replace, a caller's choice, or a comment's claim.
func IsFirm(v value.Value) bool {
	if v.Seen() == coercion.Number {
		v.Open &^= coercion.BigInt // which arithmetic on unknown operands could give
	}
	_, ok := v.Every(func(fact value.Fact) bool {
		switch {
		case fact.IsA("Promise") && !fact.Is(value.Argument), HoldsNumber(fact) && fact.Origin.Kind() != jsast.StringLiteral:
			return true
		case fact.Is(value.Documented | value.Argument):
			return false
		}
		return v.Certain() || fact.Is(value.Library|value.Declared) || fact.Origin.Kind() == jsast.Binary
	})
	return ok
}

// IsSure reports whether each value holds one kind, which was seen, on any run.
func IsSure(values ...value.Value) bool {
	return !slices.ContainsFunc(values, func(v value.Value) bool {
		return !v.Certain() || v.Open != 0 || v.Kinds()&(v.Kinds()-1) != 0 || v.Has(value.Guessed|value.Declared)
	})
}

// Arriving returns a fact that matches and that reaches the conversion: either the operand is
// nothing else, or the fact is one alternative and no test in between could be what keeps it away.
func (c Conversion) Arriving(match func(value.Fact) bool) (value.Fact, bool) {
	v := c.Value
	if fact, ok := v.Every(match); ok {
		return fact, true
	}
	return v.Find(func(fact value.Fact) bool {
		// Beside an unknown value, anything but an argument is a fallback for it.
		isAlternative := v.Certain() && v.Open&coercion.Object == 0
		if fact.Is(value.Argument) {
			isAlternative = isOwnConstant(c.Operand)
		}
		// A type that allows several things leaves the choice to something that we cannot see.
		isOneOfAType := fact.Is(value.Declared|value.Guessed) || fact.Is(value.Library) && slices.ContainsFunc(v.Facts, func(other value.Fact) bool {
			return other.Origin == fact.Origin && other.Kind&(fact.Kind|coercion.Nullish) == 0
		})
		return isAlternative && !isOneOfAType && fact.Kind&coercion.Nullish == 0 && match(fact) && IsUnguarded(c.Operand, fact.Origin)
	})
}

// isOwnConstant reports whether n is a variable of the function around it that is never
// reassigned. An inner function may be called for only some of the arguments.
func isOwnConstant(n jsast.Node) bool {
	for i, use := range n.Symbol().Occurrences().All() {
		if i > tree.Nearby || use.Is(jsast.Written) {
			return false
		}
	}
	return n.Symbol().Exists() && tree.Function(n.Symbol().Declaration()) == tree.Function(n)
}

// IsUnguarded reports whether n runs whenever control gets from origin to the statements around it.
func IsUnguarded(n, origin jsast.Node) bool {
	guard := tree.Enclosing(n, func(n jsast.Node) bool {
		switch n.Kind() {
		case jsast.If, jsast.Conditional, jsast.Logical, jsast.Case, jsast.Catch, jsast.Program:
			return true
		}
		return n.Kind().IsFunction() || n.Contains(origin)
	})
	return (guard.Kind().IsFunction() || guard.Kind() == jsast.Program || guard.Contains(origin)) && !isTestedAgain(origin, n)
}

// isTestedAgain reports whether the condition that chose origin is named again before n, as by an early exit.
func isTestedAgain(origin, n jsast.Node) bool {
	choice := tree.Enclosing(origin, func(n jsast.Node) bool {
		return n.Kind() == jsast.If || n.Kind() == jsast.Conditional || n.Kind().IsFunction()
	})
	test := choice.Test().Unwrap()
	if test.Op() == jsast.OpNot {
		test = test.Operand()
	}
	isTest := tree.Like(test)
	return test.File() == n.File() && tree.Before(n, jsast.Node{}, func(m jsast.Node) bool { return m.ID() > choice.ID() && isTest(m) })
}

// IsUsedAsNumber reports whether the value of n goes straight into arithmetic.
func (f *File) IsUsedAsNumber(n jsast.Node) bool {
	switch user := tree.User(n); user.Kind() {
	case jsast.Binary, jsast.Assign:
		other := tree.Other(user, n)
		if user.Op() == jsast.OpMul && tree.IsNumber(other, 1) || user.Op() == jsast.OpSub && tree.IsNumber(other, 0) {
			return false // `x * 1` and `x - 0` convert on purpose
		}
		return tree.IsArithmetic(user) || tree.IsOrdering(user) && f.Of(other).Mostly(coercion.Number)
	case jsast.Member:
		return user.Key().Name() == "toFixed"
	case jsast.Call:
		setsDate := strings.HasPrefix(tree.Method(user), "set") && builtins.ClassNamed("Date").Member(tree.Method(user)) != nil
		return setsDate || tree.Receiver(user).IsGlobal("Math")
	}
	return false
}

// EndsAsNumber is IsUsedAsNumber, also through further sums and one variable.
func (f *File) EndsAsNumber(n jsast.Node) bool {
	n = tree.Whole(n, func(sum jsast.Node) bool {
		return tree.IsSum(sum) && !tree.IsText(sum.Left()) && !tree.IsText(sum.Right())
	})
	return f.IsUsedAsNumber(n) || tree.SomeRead(tree.Target(n), func(use jsast.Node) bool { return use.ID() > n.ID() && f.IsUsedAsNumber(use) })
}

// Origins shows where the facts come from, leaving out the places within the finding at.
func Origins(at jsast.Node, facts ...value.Fact) (related []analysis.Related) {
	for _, fact := range facts {
		origin, message := fact.Origin, fact.Noun()+" comes from here"
		switch {
		case fact.Is(value.Missing):
			message = "this has no such property"
		case IsAsyncByName(fact):
			origin, message = fact.Async(), "this method is async, as is every one of its name in the project"
		case fact.Async().Exists():
			origin, message = fact.Async(), "this function is async"
		case fact.Is(value.Unset):
			message = "nothing gives it a first value"
		case fact.Mark == value.InputText:
			message = "this gives text, whatever it holds"
		case fact.Is(value.Declared):
			message = fact.Noun() + ", by the type declared here"
		}
		place := Place(origin, message)
		overlaps := (origin.Contains(at) || at.Contains(origin)) && !origin.Kind().IsFunction()
		if origin.Exists() && !overlaps && !slices.Contains(related, place) {
			related = append(related, place)
		}
	}
	return related
}

// IsUsedAsNoArray reports whether a method that no array has is called on n.
func IsUsedAsNoArray(n jsast.Node) bool {
	name := tree.Method(tree.User(tree.User(n)))
	return tree.User(n).Object() == n.Outermost() && name != "" && builtins.ClassNamed("Array").Member(name) == nil
}

// Place shows the first line of n.
func Place(n jsast.Node, message string) analysis.Related {
	place := analysis.Related{File: n.File(), Range: n.Range(), Message: message}
	if end := strings.IndexAny(n.Text(), "\r\n"); end > 0 {
		place.Range.End = place.Range.Start + end
	}
	return place
}

// ThrownWith returns the error object that the file throws with the text as its message, perhaps after a
// name and a colon. There is none if the file spells that text anywhere else, as it may be thrown bare.
func ThrownWith(text jsast.Node) (thrown jsast.Node) {
	whole := text.StringValue()
	if text.Kind() != jsast.StringLiteral || whole == "" {
		return thrown
	}
	_, message, _ := strings.Cut(whole, ": ")
	for n := range text.File().All(jsast.StringLiteral) {
		if spelled := n.StringValue(); spelled == "" || spelled != whole && spelled != message || tree.IsEquality(tree.User(n)) {
			continue
		}
		made := n.Parent()
		if made.Kind() != jsast.New || made.List().At(0) != n || made.Parent().Kind() != jsast.Throw {
			return jsast.Node{}
		}
		thrown = made
	}
	return thrown
}
