package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func truthyCondition(f *finder) {
	for _, c := range f.conditions {
		switch v := c.value; {
		case v.Only(coercion.Object):
			f.objectCondition(c, v)
		case isLiteral(c.node):
			f.bareAlternative(c.node)
			f.storedFalse(c, v)
		case v.Seen()&coercion.String != 0:
			f.textCondition(c, v)
			f.storedFalse(c, v)
		}
	}
	for _, call := range f.methodCalls {
		switch arguments := call.List(); {
		case !takesPredicate(call):
		case arguments.Len() == 1:
			f.asyncPredicate(call, call.Callee().Object(), arguments.At(0))
		case call.Callee().Object().Name() == "_": // lodash and Underscore
			f.asyncPredicate(call, arguments.At(0), arguments.At(1))
		}
	}
}

func (f *finder) objectCondition(c condition, v value.Value) {
	object := v.Facts[0]
	x := fault{at: c.node, level: levelOf(v), from: []value.Fact{object}, label: "is " + object.Noun()}
	_, promise := v.Every(isPromise)
	_, function := v.Every(value.Fact.IsFunction)
	switch {
	case c.kept && isChosen(c.node):
		return
	case promise && isForgottenPromise(c.node, v):
		x.message, x.help = "a promise is always truthy, whatever it resolves to", "await "+code(c.node)
		if enclosing(c.node, isFunction).Is(jsast.Async) {
			x.fix = replace(c.node, "await "+c.node.Text())
		}
	case function && !c.kept && f.isForgottenCall(c.node, object):
		x.message, x.help = "a function that is not called is always truthy", "call it: "+code(c.node)+"()"
		x.fix = replace(c.node, c.node.Text()+"()")
	case methodName(c.node) == "filter" && isArray(v) && !c.kept:
		x.message, x.help = "filter gives an array, which is truthy even when it is empty", "use some, or test the length"
	case len(v.Facts) == 1 && object.Site().Kind() == jsast.New && (object.IsA("Boolean") || object.IsA("Number") || object.IsA("String")):
		x.message, x.help = object.Noun()+" is always truthy, whatever it wraps", "call "+object.Class()+"(…) without new"
	default:
		return
	}
	f.report(x)
}

// isChosen recognises the b of `a && b || c`, an old way to write `a ? b : c`.
func isChosen(n jsast.Node) bool {
	user := parentOf(n)
	return user.Op() == jsast.OpAnd && user.Right() == n.Outermost() && parentOf(user).Op() == jsast.OpOr
}

// isForgottenPromise reports whether n is tested for what it resolves to. One that
// is kept, and awaited or chained elsewhere, is tested for being there.
func isForgottenPromise(n jsast.Node, v value.Value) bool {
	if n.Kind() == jsast.Call {
		return true
	}
	return n.Symbol().Exists() && !v.Has(value.Argument) && v.Facts[0].Origin.Kind() != jsast.Parameter &&
		n.Symbol().Declaration().Parent().Init().Kind() == jsast.Call && !someRead(n, func(use jsast.Node) bool {
		switch user := parentOf(use); user.Key().Name() {
		case "then", "catch", "finally":
			return true
		default:
			return user.Kind() == jsast.Await
		}
	})
}

// isForgottenCall tells a predicate without its parentheses from a test that a
// function exists, after which it is used.
func (f *finder) isForgottenCall(n jsast.Node, function value.Fact) bool {
	if function.Is(value.Argument|value.Guessed|value.Documented) || n.Kind() != jsast.Identifier && n.Kind() != jsast.Member ||
		nameOf(n.Object()) == "prototype" || function.Function().Kind().IsClass() {
		return false
	}
	result, source := f.Result(function), function.Function()
	if class, _, isBuiltin := function.Builtin(); isBuiltin {
		if class == "" || strings.HasSuffix(class, "Constructor") || !function.TakesNothing() || !result.Only(coercion.Boolean) {
			return false
		}
	} else if !result.Only(coercion.Boolean) && (!source.Exists() || result.Only(coercion.Undefined) ||
		!hasWord(nameOf(n), "is", "has", "can", "should") && (n.Object().Kind() != jsast.This || source.Params().Len() > 0 || f.isAssigned(n))) {
		return false
	}
	scope := statementOf(n)
	if scope.Kind() == jsast.If && parentOf(n).Op() == jsast.OpNot {
		scope = scope.Parent()
	}
	_, after := textAround(n, scope)
	return !strings.Contains(after, nameOf(n))
}

// isAssigned reports whether the field n is assigned on instances, so that it may be absent.
func (f *finder) isAssigned(n jsast.Node) bool {
	return slices.ContainsFunc(f.FieldWrites(n, nameOf(n)), func(write jsast.Node) bool { return nameOf(write.Object()) != "prototype" })
}

func (f *finder) textCondition(c condition, v value.Value) {
	n, user := c.node, parentOf(c.node)
	x := fault{at: n, level: levelOf(v), label: "is text that is never empty"}
	switch text, _ := v.Single(); {
	case !v.Only(coercion.String) || !text.Is(value.NonEmpty):
		return
	case n.Op() == jsast.OpTypeof && isBuildFlag(n.Operand()):
		return
	case isChosen(n),
		c.kept && f.Of(user.Right()).Only(coercion.String) && !f.Of(user.Right()).Has(value.NonEmpty): // a fallback to "" loses nothing
		return
	case n.Op() == jsast.OpTypeof:
		x.message, x.help = `typeof gives text, and even "undefined" is truthy`, code(n)+" !== 'undefined'"
	case n.Kind() == jsast.Template && n.List().Len() > 1:
		x.message, x.help = "this template is never empty, so it is always truthy", "test the value inside it, or compare the text with something"
	case isSum(n):
		x.message, x.help = "text is joined first, and the whole is always truthy", "put the condition in parentheses, apart from the text"
	default:
		return
	}
	f.report(x)
}

// bareAlternative finds the 'b' of `x === 'a' || 'b'`.
func (f *finder) bareAlternative(n jsast.Node) {
	user := parentOf(n)
	test := user.Left().Unwrap()
	subject, first := test.Left(), test.Right()
	if isLiteral(subject) {
		subject, first = first, subject
	}
	if user.Op() != jsast.OpOr || !isEquality(test.Op()) || !isTested(user) || first.Kind() != n.Kind() ||
		n.StringValue() == "" && n.NumberValue() <= 1 {
		return
	}
	repair := fmt.Sprintf("%s %s %s", subject.Text(), test.Op(), n.Text())
	x := fault{
		at: n, level: analysis.Error, message: "this is not compared with anything, and is always truthy",
		label: "is a condition of its own", help: abridge(repair), fix: replace(n, repair),
	}
	if isNegated(test.Op()) {
		x.help, x.fix.Edits = "&& "+x.help, nil
	}
	f.report(x)
}

// isBuildFlag recognises the DEBUG of `typeof DEBUG`, which a bundler replaces whole.
func isBuildFlag(n jsast.Node) bool {
	name := n.Name()
	return n.IsGlobal(name) && len(name) > 4 && name == strings.ToUpper(name)
}

func (f *finder) asyncPredicate(call, list, callback jsast.Node) {
	function, _ := f.Of(callback).Single()
	if !function.Function().Is(jsast.Async) {
		return
	}
	receiver := f.Of(list)
	if mayWait(call, receiver) {
		return
	}
	x := fault{
		at: call.Callee().Key(), level: levelOf(receiver),
		message: methodName(call) + " does not wait: an async function returns a promise, which is always truthy",
		label:   "accepts every element", help: "await Promise.all(items.map(test)) first, and use its results",
	}
	if !call.Contains(function.Origin) {
		x.from = []value.Fact{function}
	}
	f.report(x)
}
