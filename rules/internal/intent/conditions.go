package intent

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// ForgetsCall tells a predicate without its parentheses from a test that a function exists.
func ForgetsCall(f *site.File, n jsast.Node, function value.Fact) bool {
	isNamed := n.Kind() == jsast.Identifier || n.Kind() == jsast.Member && tree.Name(n.Object()) != "prototype"
	source := function.Function()
	if !isNamed || function.Is(value.Argument|value.Guessed|value.Documented) || source.Kind().IsClass() || testsExistence(n) {
		return false
	}
	if f.IsSignal(function) { // whatever it holds, a signal is never missing
		return true
	}
	result := f.Result(function)
	if class, _, isBuiltin := function.Builtin(); isBuiltin { // globals and statics are tested for being supported
		return class != "" && !strings.HasSuffix(class, "Constructor") && function.TakesNothing() && result.Only(coercion.Boolean)
	}
	isGetter := n.Object().Kind() == jsast.This && source.Params().Len() == 0 &&
		!slices.ContainsFunc(f.FieldWrites(n, tree.Name(n)), func(write jsast.Node) bool { return tree.Name(write.Object()) != "prototype" })
	return result.Only(coercion.Boolean) || source.Exists() && !result.Only(coercion.Undefined) && (predicate.names(n) || isGetter)
}

// FallsBackToNothing recognises the left of `text || fallback` where the fallback may be empty, and so loses nothing.
func FallsBackToNothing(f *site.File, n jsast.Node) bool {
	fallback := f.Of(tree.User(n).Right())
	return fallback.Only(coercion.String) && !fallback.Has(value.NonEmpty)
}

// IsBuildFlag recognises the DEBUG of `typeof DEBUG`, which a bundler replaces whole.
func IsBuildFlag(n jsast.Node) bool {
	return n.IsGlobal(n.Name()) && len(n.Name()) > 4 && NamesConstant(n)
}

// IsUsedAsText reports whether the variable n is read anywhere for more than its truth.
func IsUsedAsText(n jsast.Node) bool {
	return tree.SomeRead(n, func(use jsast.Node) bool {
		return !tree.IsTested(use) && tree.User(use).Kind() != jsast.ExportSpecifier
	})
}

// IsTypeTested reports whether the variable n is anywhere given to typeof.
func IsTypeTested(n jsast.Node) bool {
	return tree.SomeRead(n, func(use jsast.Node) bool { return tree.User(use).Op() == jsast.OpTypeof })
}

// ReadsAgain reports whether the code that n guards reads it, so that n is tested for being there.
func ReadsAgain(n jsast.Node) bool {
	guarded := tree.Enclosing(n, func(n jsast.Node) bool { return n.Kind() == jsast.Conditional || !n.Kind().IsExpression() })
	isSame := tree.Like(n)
	return tree.After(n, guarded, isSame) && !tree.After(n, guarded, func(m jsast.Node) bool { return m.Is(jsast.Written) && isSame(m) })
}

// StandsForBoolean reports whether fallback is the text "false", or the boolean of `input || false`.
// A variable such as DEBUG is meant to work by being set at all.
func StandsForBoolean(input, fallback value.Fact) bool {
	literal, choice := fallback.Origin, tree.User(fallback.Origin)
	if literal.Kind() != jsast.BooleanLiteral {
		return literal.Kind() == jsast.StringLiteral && literal.StringValue() == "false"
	}
	return choice.Kind() == jsast.Logical && choice.Left().Unwrap() == input.Origin && (literal.BooleanValue() || !presence.within(input.Origin))
}

// IsActionSwitch recognises an input of a GitHub action that is only ever tested, and not for being given.
func IsActionSwitch(c site.Condition, input value.Fact) bool {
	return tree.Name(input.Origin.Callee()) == "getInput" && !tree.Around(input.Origin, jsast.Node{}, tree.Like(input.Origin)) && !requiresPresence(c)
}

// AsksAboutStart recognises `!text.indexOf(prefix)`, an old way to write startsWith, and its kin.
func AsksAboutStart(f *site.File, c site.Condition) bool {
	return choosesByStart(c.Node) || countsWhatPrecedes(c.Node) || c.Negated && (c.Node.List().Len() == 2 || f.Of(tree.Receiver(c.Node)).Mostly(coercion.String))
}

// MayAskAboutStart reports whether what is searched may be text, or is text whose start
// is what matters: a key, which has a prefix, or a piece that was cut for the purpose.
func MayAskAboutStart(f *site.File, c site.Condition, position value.Fact) bool {
	if !c.Negated {
		return guardsSplit(c.Node) || tree.Method(tree.Receiver(c.Node)) == "slice" || f.Of(tree.Receiver(c.Node)).Marked(value.KeyText)
	}
	return !site.IsArray(f.Of(tree.Receiver(c.Node))) && tree.Method(position.Origin) != "findIndex" && !handlesAbsence(c.Node)
}

// RulesOutZero reports whether an if holds the variable n against 0.
func RulesOutZero(n jsast.Node) bool {
	return tree.SomeRead(n, func(use jsast.Node) bool {
		return tree.IsNumber(tree.User(use).Right(), 0) && tree.User(use).Kind() == jsast.Binary && tree.Statement(use).Kind() == jsast.If
	})
}

// MayWellBeZero reports whether something suggests that the number n is a count.
func MayWellBeZero(n jsast.Node, number value.Fact) bool {
	return number.Mark == value.Count || tree.User(n).Right().Op() == jsast.OpLess || tally.within(n, number.Origin)
}

// IsChosen recognises the b of `a && b || c`, an old way to write `a ? b : c`.
func IsChosen(n jsast.Node) bool {
	user := tree.User(n)
	return user.Op() == jsast.OpAnd && user.Right() == n.Outermost() && tree.User(user).Op() == jsast.OpOr
}

// ForgetsAwait reports whether the promise n is tested for what it resolves to. One
// that is kept, and awaited or chained elsewhere, is tested for being there.
func ForgetsAwait(n jsast.Node, v value.Value) bool {
	isFromCall := n.Symbol().Declaration().Parent().Init().Kind() == jsast.Call && !v.Has(value.Argument) && v.Facts[0].Origin.Kind() != jsast.Parameter
	isAnswer := n.Symbol().Kind() == jsast.SymbolParameter && site.IsDeclaredPromise(v.Facts[0]) && v.Only(coercion.Object)
	return n.Kind() == jsast.Call || (isFromCall || isAnswer) && !tree.SomeRead(n, func(use jsast.Node) bool {
		name := tree.User(use).Key().Name()
		return name == "then" || name == "catch" || name == "finally" || tree.User(use).Kind() == jsast.Await ||
			tree.User(use).Parent().Key().Name() == "#await"
	})
}

// testsExistence reports whether the function n is named again in the code that it guards.
func testsExistence(n jsast.Node) bool {
	guarded := tree.Statement(n)
	if guarded.Kind() == jsast.If && tree.User(n).Op() == jsast.OpNot {
		guarded = tree.Enclosing(guarded, func(n jsast.Node) bool { return n.Kind() != jsast.If })
	}
	return tree.After(n, guarded, func(m jsast.Node) bool { return m.Name() == tree.Name(n) })
}

// MayWait reports whether the method that call gives a predicate may be other than that of
// the array list. Streams and some promise libraries have ones that wait for its answer.
func MayWait(call jsast.Node, list value.Value) bool {
	if list.Seen()&^coercion.Nullish != 0 {
		return !site.IsArray(list)
	}
	next := tree.User(call).Key().Name()
	return next == "then" || next == "toArray" || next == "pipe" || waiting.within(call.Callee())
}

// requiresPresence recognises `if (!token) throw …`.
func requiresPresence(c site.Condition) bool {
	return c.Negated && tree.Within(tree.Statement(c.Node).Then(), func(n jsast.Node) bool { return n.Kind() == jsast.Throw || failing.in(n.Name()) })
}

// handlesAbsence reports whether the code that n guards is what one does with a missing element.
func handlesAbsence(n jsast.Node) bool {
	then := tree.Statement(n).Then()
	return then.Kind() == jsast.Return || then.List().At(0).Kind() == jsast.Return ||
		tree.Within(then, func(n jsast.Node) bool { return n.Kind() == jsast.Throw || adding.in(tree.Method(n)) })
}

// KnowsOfMinusOne reports whether the position n is also compared, so that as a condition it means "not the first".
func KnowsOfMinusOne(n jsast.Node) bool {
	return tree.SomeRead(n, func(use jsast.Node) bool {
		return tree.IsComparison(tree.User(use)) || tree.User(use).Op() == jsast.OpBitNot
	})
}

// choosesByStart recognises a ?: whose branches show that the search asks about the
// start: `s.indexOf('/') ? '/' + s : s`, or one that gives that 0, or cuts the start off.
func choosesByStart(search jsast.Node) bool {
	choice, text := tree.User(search), tree.Receiver(search)
	elsewhere, atStart := choice.Then().Unwrap(), choice.Else().Unwrap()
	switch cut := tree.Method(atStart); {
	case choice.Kind() != jsast.Conditional || tree.Method(search) != "indexOf":
		return false
	case cut == "slice" || cut == "substring" || cut == "substr":
		return tree.Receiver(atStart).Equal(text) && atStart.List().Len() == 1
	case tree.IsNumber(atStart, 0):
		return tree.Method(elsewhere) == "indexOf" && !elsewhere.Equal(search)
	}
	return tree.IsSum(elsewhere) && elsewhere.Right().Equal(text) && atStart.Equal(text)
}

// MayBeNarrowed reports whether code before n tests it, or what it is a part of, in any way.
func MayBeNarrowed(n jsast.Node) bool {
	root := n.Unwrap()
	for root.Object().Exists() {
		root = root.Object().Unwrap()
	}
	isRoot := tree.Like(root)
	return tree.Before(n, tree.Function(n), func(m jsast.Node) bool {
		if !isRoot(m) {
			return false
		}
		use := tree.Whole(m, func(user jsast.Node) bool { return user.Object().Exists() || user.Kind() == jsast.Call })
		user := tree.User(use)
		isTypeTest := user.Op() == jsast.OpTypeof || user.Op() == jsast.OpInstanceof || user.Op() == jsast.OpIn
		return isTypeTest || tree.IsComparison(user) || user.Kind() == jsast.Switch || use.Kind() == jsast.Call && tree.IsTested(use)
	})
}

// ShowsAsCount reports whether n is named as a count, and the element that it guards shows or compares it.
func ShowsAsCount(n jsast.Node) bool {
	isSame := tree.Like(n)
	return tally.in(lastWord(n)) && !predicate.names(n) && tree.Within(tree.User(n).Right(), func(m jsast.Node) bool {
		return isSame(m) && (site.IsChildOfElement(m) || tree.IsOrdering(tree.User(m)))
	})
}

// IsTestedBefore reports whether n, or the object that it is taken from, is tested or compared earlier in its function.
func IsTestedBefore(n jsast.Node) bool {
	isSame, isHolder := tree.Like(n), tree.Like(n.Unwrap().Object())
	return tree.Before(n, tree.Function(n), func(m jsast.Node) bool {
		return (isSame(m) || isHolder(m)) && (tree.IsTested(m) || tree.IsComparison(tree.User(m)))
	})
}

// countsWhatPrecedes recognises `if (at) list.splice(0, at)`, which rightly takes nothing for 0 and for -1.
func countsWhatPrecedes(position jsast.Node) bool {
	return tree.Within(tree.Statement(position).Then(), func(n jsast.Node) bool {
		return tree.Method(n) == "splice" && tree.IsNumber(n.List().At(0), 0) && n.List().At(1).Equal(position)
	})
}

// OnlySequences recognises `save() && close()`, where save resolves to nothing, so that waiting would stop the second call.
func OnlySequences(f *site.File, n jsast.Node, promise value.Fact) bool {
	if user := tree.User(n); user.Op() != jsast.OpAnd || tree.IsTested(user) || user.Right().Kind() != jsast.Call || !promise.Async().Exists() {
		return false
	}
	returns, _ := f.Returns(promise.Async())
	return !slices.ContainsFunc(returns, func(n jsast.Node) bool { return n.Kind().IsExpression() })
}

// TestsRunningFlag recognises `if (ok) { ok = next() }`, one step of several, which an earlier one may have made certain.
func TestsRunningFlag(guard jsast.Node) bool {
	flag := guard.Test().Symbol()
	return flag.Exists() && tree.Within(guard.Then(), func(n jsast.Node) bool { return n.Is(jsast.Written) && n.Symbol() == flag })
}

// guardsSplit recognises `text.indexOf(',') ? text.split(',') : [text]`. Text without the separator splits into itself.
func guardsSplit(search jsast.Node) bool {
	choice := tree.User(search)
	return choice.Else().Exists() && tree.Within(choice.Then(), func(n jsast.Node) bool {
		return tree.Method(n) == "split" && tree.Receiver(n).Equal(tree.Receiver(search)) && !tree.User(n).Object().Exists()
	})
}
