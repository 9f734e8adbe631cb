package rules

import (
	"cmp"
	"iter"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// truthyCondition finds a condition that is true whatever its author wanted to know.
var truthyCondition = rule{"truthy-condition", []check{
	{"promise-tested", analysis.Error, promiseTested},
	{"async-by-name", analysis.Warning, nil},
	{"possible-promise-tested", analysis.Warning, possiblePromiseTested},
	{"promise-on-one-arm", analysis.Warning, promiseOnOneArm},
	{"function-tested", analysis.Error, functionTested},
	{"object-tested", analysis.Error, objectTested},
	{"box-tested", analysis.Warning, boxTested},
	{"rows-tested", analysis.Warning, listTested},
	{"list-tested", strictOnly, nil},
	{"bare-alternative", analysis.Error, bareAlternative},
	{"text-never-empty", analysis.Error, textNeverEmpty},
	{"fallback-never-used", analysis.Warning, fallbackNeverUsed},
	{"fallback-may-be-zero", analysis.Note, nil},
	{"false-replaced", analysis.Warning, falseReplaced},
	{"false-skipped", analysis.Warning, falseSkipped},
	{"text-for-boolean", analysis.Warning, textForBoolean},
	{"written-out-switch", analysis.Warning, writtenOutSwitch},
	{"stored-boolean", analysis.Warning, storedBoolean},
	{"switched-off-elsewhere", analysis.Warning, switchedOffElsewhere},
	{"async-predicate", analysis.Error, asyncPredicate},
}}

// tested yields the conditions that hold nothing but the kind, and the start of a finding about each.
func tested(f *finder, kind coercion.Kind) iter.Seq2[site.Condition, fault] {
	return func(yield func(site.Condition, fault) bool) {
		for _, c := range f.Conditions {
			if !c.Value.Only(kind) || c.Kept && intent.IsChosen(c.Node) || c.Call.Exists() && intent.MayWait(c.Call, f.Of(tree.Receiver(c.Call))) {
				continue
			}
			if !yield(c, fault{at: c.Node, isSure: site.IsSure(c.Value), from: c.Value.Facts[:1], label: "is " + c.Value.Facts[0].Noun()}) {
				return
			}
		}
	}
}

// promiseTested finds `if (isAllowed(user))`, where isAllowed is async.
func promiseTested(f *finder) {
	for c, x := range tested(f, coercion.Object) {
		if site.IsAll(c.Value, "Promise") && intent.ForgetsAwait(c.Node, c.Value) && !intent.OnlySequences(f.File, c.Node, c.Value.Facts[0]) {
			x.message, x.advice = "a promise is always truthy, whatever it resolves to", advice.Await(c.Node)
			x.isMild = site.IsAsyncByName(c.Value.Facts[0])
			f.report(x)
		}
	}
}

// possiblePromiseTested finds `if (!guard(path))`, where guard is declared to give a boolean or a promise of one.
func possiblePromiseTested(f *finder) {
	for _, c := range f.Conditions {
		promise, ok := c.Value.Find(site.IsDeclaredPromise)
		if ok && c.Node.Kind() == jsast.Call && !c.Kept && !c.Call.Exists() && c.Value.Seen()&coercion.Boolean != 0 && tree.IsTested(c.Node) {
			f.report(fault{
				at: c.Node, from: facts(promise), label: "may be a promise", advice: advice.Await(c.Node),
				message: "when this gives a promise it is truthy, whatever that resolves to",
			})
		}
	}
}

// functionTested finds `if (stats.isFile)`.
func functionTested(f *finder) {
	for c, x := range tested(f, coercion.Object) {
		if function, ok := c.Value.Every(value.Fact.IsFunction); ok && !c.Kept && intent.ForgetsCall(f.File, c.Node, function) {
			x.message, x.advice = "a function that is not called is always truthy", advice.Unwrapping(c.Node, function, advice.Call(c.Node))
			f.report(x)
		}
	}
}

// objectTested finds `if (list.filter(test))`, `{ ...saved } || defaults` and `if (new Boolean(false))`.
func objectTested(f *finder) {
	for c, x := range tested(f, coercion.Object) {
		switch object, _ := c.Value.Sole(); {
		case tree.Method(c.Node) == "filter" && site.IsArray(c.Value) && !c.Kept:
			x.message, x.advice = "filter gives an array, which is truthy even when it is empty", advice.Say("use some, or test the length")
		case tree.IsObjectLiteral(c.Node) && c.Node.List().At(0).Kind() == jsast.Spread && c.Kept && tree.User(c.Node).Right().List().Len() > 0:
			x.message = "a copy is an object even of nothing, so the fallback is never used"
			x.advice = advice.Say("test $ before it is copied", c.Node.List().At(0).Operand())
		case object.Site().Kind() == jsast.New && site.IsAll(c.Value, "Boolean", "Number", "String"):
			x.message, x.advice = object.Noun()+" is always truthy, whatever it wraps", advice.Say("call "+object.Class()+" without new")
		default:
			continue
		}
		f.report(x)
	}
}

// boxTested finds `if (isOpen)`, where isOpen is Vue's ref or Svelte's store. One that
// was passed in, or is a field, may be tested for being there.
func boxTested(f *finder) {
	for c, x := range tested(f, coercion.Object) {
		box, _ := c.Value.Sole()
		if c.Node.Symbol().Kind() != jsast.SymbolConst && c.Node.Symbol().Kind() != jsast.SymbolImport || box.Is(value.Argument|value.Declared) {
			continue
		}
		switch {
		case intent.OpensBoxNext(c.Node):
			continue
		case box.IsA("vue.Ref"):
			x.message, x.label, x.advice = "a ref is always truthy, whatever it holds", "is a ref", advice.Rewrite(c.Node, "$.value", c.Node)
		case box.IsA("svelte.Store"):
			x.message, x.label, x.advice = "a store is always truthy, whatever it holds", "is a store", advice.ForStore(c.Node)
		default:
			continue
		}
		f.report(x)
	}
}

// bareAlternative finds the 'b' of `x === 'a' || 'b'`. A 1 there forces the test on purpose.
func bareAlternative(f *finder) {
	for _, c := range f.Conditions {
		n, user := c.Node, tree.User(c.Node)
		if user.Op() != jsast.OpOr || n.StringValue() == "" && n.NumberValue() <= 1 {
			continue
		}
		test := user.Left().Unwrap()
		subject, first := test.Left(), test.Right()
		if tree.IsLiteral(subject) {
			subject, first = first, subject
		}
		if !tree.IsEquality(test) || !tree.IsTested(user) || first.Kind() != n.Kind() {
			continue
		}
		repair := "$ " + test.Op().String() + " $"
		x := fault{
			at: n, isSure: true, message: "this is not compared with anything, and is always truthy",
			label: "is a condition of its own", advice: advice.Rewrite(n, repair, subject, n),
		}
		if tree.IsNegated(test) {
			x.advice = advice.Say("&& "+repair, subject, n)
		}
		f.report(x)
	}
}

// textNeverEmpty finds `if (typeof x)` and `'Error: ' + reason || 'unknown'`.
func textNeverEmpty(f *finder) {
	for c, x := range tested(f, coercion.String) {
		n := c.Node
		x.from, x.label = nil, "is text that is never empty"
		switch text, _ := c.Value.Single(); {
		case !text.Is(value.NonEmpty) || intent.IsChosen(n) || c.Kept && intent.FallsBackToNothing(f.File, n):
			continue
		case n.Op() == jsast.OpTypeof && !intent.IsBuildFlag(n.Operand()):
			x.message, x.advice = `typeof gives text, and even "undefined" is truthy`, advice.Compare(c, "'undefined'", false)
		case n.Kind() == jsast.Template && n.List().Len() > 1:
			x.message, x.advice = "this template is never empty, so it is always truthy", advice.Say("test the value inside it, or compare the text with something")
		case tree.IsSum(n):
			x.message, x.advice = "text is joined first, and the whole is always truthy", advice.ForJoinedCondition(n)
		default:
			continue
		}
		f.report(x)
	}
}

// fallbackNeverUsed finds `Number(text) ?? 4`: what the fallback was meant for has been converted by then.
// It is mild where null becomes 0, and the fallback may well be 0 too.
func fallbackNeverUsed(f *finder) {
	for n := range f.Tree.All(jsast.Logical) {
		left, fallback := n.Left().Unwrap(), n.Right()
		if n.Op() != jsast.OpNullish || fallback.Kind() == jsast.NullLiteral || fallback.IsGlobal("undefined") || !mayConvertAbsence(left) || intent.HasFallbackWithin(left) {
			continue
		}
		v := f.Of(left)
		result, _ := v.OfKind(^coercion.Nullish)
		x := fault{at: left, about: nodes(n), from: facts(result), label: "is never null or undefined"}
		switch converter := f.Converter(left); {
		case v.Kinds()&coercion.Nullish != 0, tree.IsOptionalChain(left), converter == "" && left.Kind() == jsast.Binary && !mayBeMissing(f, left.Left()) && !mayBeMissing(f, left.Right()):
			continue
		case site.IsAll(v, "Promise") && !site.IsAll(f.Of(fallback), "Promise") && len(f.Of(fallback).Facts) > 0:
			x.message, x.advice = "a promise is there whatever it resolves to, so the fallback is never used", advice.Await(left)
		case converter == "" && left.Kind() == jsast.Call:
			continue
		case (converter == "Number" || left.Op() == jsast.OpPlus) && isNullWhenMissing(f, left):
			if number, isConstant := f.Of(fallback).Number(); isConstant && number == 0 {
				continue // it comes to the same
			}
			x.message, x.advice = "null becomes 0, which ?? lets through, so the fallback is never used", advice.ForFallback(n, converter, f.Of(left.List().At(0)))
			x.isMild = !tree.IsLiteral(fallback) && len(f.Of(fallback).Facts) > 0 && !f.Of(fallback).Has(value.NonEmpty)
		case result.Kind == coercion.Number:
			x.message, x.advice = "what is missing becomes NaN, which ?? lets through, so the fallback is never used", advice.ForFallback(n, converter, f.Of(left.List().At(0)))
		case result.Kind == coercion.String && (converter == "" || mayBeMissing(f, left.List().At(0))):
			x.message, x.advice = `what is missing becomes the text "undefined" or "null", so the fallback is never used`, advice.ForFallback(n, converter, f.Of(left.List().At(0)))
		default:
			continue
		}
		f.report(x)
	}
}

func mayBeMissing(f *finder, n jsast.Node) bool { return f.Of(n).Kinds()&coercion.Nullish != 0 }

func isNullWhenMissing(f *finder, conversion jsast.Node) bool {
	v := f.Of(cmp.Or(conversion.List().At(0), conversion.Operand()))
	return v.Seen()&coercion.Nullish == coercion.Null
}

func mayConvertAbsence(n jsast.Node) bool {
	isOperator := tree.IsSum(n) || tree.IsArithmetic(n) || n.Op() == jsast.OpPlus
	return n.Kind() == jsast.Call || isOperator && n.Kind() != jsast.Assign || n.Kind() == jsast.Template && n.List().Len() > 1
}

// falseReplaced finds `this.cache = options.cache || true`, which no caller can turn off.
func falseReplaced(f *finder) {
	for literal := range f.Tree.All(jsast.BooleanLiteral) {
		choice := literal.Parent()
		given := choice.Left()
		if choice.Kind() == jsast.Conditional && choice.Else() == literal && choice.Then().Equal(choice.Test()) {
			given = choice.Test()
		} else if choice.Kind() != jsast.Logical || choice.Op() != jsast.OpOr || choice.Right() != literal {
			continue
		}
		if literal.BooleanValue() && !tree.IsTested(choice) && intent.IsSetting(f.File, given, tree.Target(choice)) && !intent.TreatsFalseApart(given) {
			f.report(fault{
				at: choice, about: nodes(given), message: "false is taken for a missing value, so this is never false",
				label: "is true when " + advice.Code(given) + " is false", advice: advice.Rewrite(choice, "$ ?? true", given),
			})
		}
	}
}

// falseSkipped finds `if (saved.sound) settings.sound = saved.sound`, where that setting starts as true.
func falseSkipped(f *finder) {
	for n := range f.Tree.All(jsast.If) {
		given, then := n.Test().Unwrap(), n.Then()
		if then.Kind() == jsast.Block && then.List().Len() == 1 {
			then = then.List().At(0)
		}
		copied := then.Operand()
		if n.Else().Exists() || copied.Op() != jsast.OpAssign || !copied.Right().Equal(given) {
			continue
		}
		if start := site.TrueDefault(copied.Left()); start.Exists() && (given.Kind() == jsast.Index || intent.IsSetting(f.File, given, copied.Left())) && !intent.TreatsFalseApart(given) {
			f.report(fault{
				at: given, places: pointing(start, "the default is true"), message: "false is taken for a missing value, so it never replaces the default",
				label: "is skipped when it is false", advice: advice.Rewrite(given, "$ !== undefined", given),
			})
		}
	}
}

// isSwitch reports whether c is text from somewhere that is only ever tested.
func isSwitch(c site.Condition) bool {
	return c.Value.Seen()&coercion.String != 0 && !c.Kept && !intent.IsUsedAsText(c.Node)
}

func isInput(fact value.Fact) bool { return fact.Mark == value.InputText }

// reportFalseText speaks of a variable once, however often it is tested.
func reportFalseText(f *finder, c site.Condition, from ...value.Fact) {
	f.report(fault{
		at: c.Node, about: nodes(c.Node.Symbol().Declaration()), from: from, message: `this is text, and the text "false" is truthy`, label: "is text, not a boolean", advice: advice.Compare(c, "'true'", true),
	})
}

// textForBoolean finds a test of `process.env.CACHE || false`, and of an action's input that is a switch.
func textForBoolean(f *finder) {
	for _, c := range f.Conditions {
		if !isSwitch(c) {
			continue
		}
		input, _ := c.Value.Find(isInput)
		if fallback, ok := c.Value.Find(func(fact value.Fact) bool { return intent.StandsForBoolean(input, fact) }); ok {
			reportFalseText(f, c, input, fallback)
		} else if c.Value.Mostly(coercion.String) && intent.IsActionSwitch(c, input) {
			reportFalseText(f, c, input)
		}
	}
}

// storedBoolean finds `if (localStorage.getItem('dark'))`, where the file stores a boolean under that key.
func storedBoolean(f *finder) {
	for _, c := range f.Conditions {
		input, ok := c.Value.Find(isInput)
		if !ok || !isSwitch(c) || !c.Value.Mostly(coercion.String) && tree.Name(input.Origin.Object()) != "dataset" {
			continue
		}
		if stored, ok := f.StoredFalse(input.Origin); ok && !intent.ReadsAgain(c.Node) {
			reportFalseText(f, c, input, stored)
		}
	}
}

// testsOfInput lists, in order of place, the tests of text from outside that no check has spoken of.
func testsOfInput(f *finder) (tests []site.Condition) {
	for _, c := range f.Conditions {
		if c.Value.Marked(value.InputText) && !c.Kept && c.Value.Mostly(coercion.String) && !f.isClaimed(c.Node) {
			tests = append(tests, c)
		}
	}
	slices.SortFunc(tests, func(a, b site.Condition) int { return a.Node.Start() - b.Node.Start() })
	return tests
}

// switchedOffElsewhere finds `if (process.env.CACHE)`, where some file of the project sets CACHE to false.
// A file gets one finding for each name.
func switchedOffElsewhere(f *finder) {
	var slots []site.Slot
	faults := map[site.Slot]*fault{}
	for _, c := range testsOfInput(f) {
		input, _ := c.Value.Find(isInput)
		slot, ok := f.SlotOf(input.Origin)
		if !ok || intent.AsksIfSet(c) {
			continue
		}
		if first := faults[slot]; first != nil {
			first.places = append(first.places, analysis.Related{Range: c.Node.Range(), Message: "it is tested here too"})
		} else if s, ok := f.SwitchedOff(input.Origin, slot); ok {
			slots, faults[slot] = append(slots, slot), &fault{
				at: c.Node, from: facts(input), places: []analysis.Related{s.Place}, label: "is text, not a boolean",
				message: `this is text, and the text "` + s.Off + `" is truthy`, advice: advice.Switch(c, s.On, s.Off),
			}
		}
	}
	for _, slot := range slots {
		f.report(*faults[slot])
	}
}

// asyncPredicate finds `list.filter(async (x) => …)`, and lodash's `_.filter(list, async (x) => …)`.
func asyncPredicate(f *finder) {
	for call := range f.PredicateCalls() {
		list, callback := tree.Receiver(call), call.List().At(0)
		if call.List().Len() > 1 && list.Name() == "_" {
			list, callback = callback, call.List().At(1)
		} else if call.List().Len() != 1 {
			continue
		}
		function, _ := f.Of(callback).Single()
		isAsync := function.Function().Is(jsast.Async) || function.Is(value.Declared) && site.IsAll(f.Result(function), "Promise")
		if !isAsync || intent.MayWait(call, f.Of(list)) {
			continue
		}
		x := fault{
			at: call.Callee().Key(), isSure: site.IsSure(f.Of(list)) && !function.Is(value.Declared), label: "accepts every element",
			message: tree.Method(call) + " does not wait: an async function returns a promise, which is always truthy",
			advice:  advice.Say("await Promise.all(items.map(test)) first, and use its results"),
		}
		if !call.Contains(function.Origin) {
			x.from = facts(function)
		}
		f.report(x)
	}
}

// promiseOnOneArm finds `if (backend.isReady())`, where backend is either unknown or an object whose method is async.
func promiseOnOneArm(f *finder) {
	for _, c := range f.Conditions {
		promise := c.Value.Facts[0]
		if len(c.Value.Facts) > 1 || !promise.Async().Exists() || c.Node.Kind() != jsast.Call || c.Call.Exists() || !tree.IsTested(c.Node) {
			continue
		}
		if callee, _ := f.Of(c.Node.Callee()).OfKind(coercion.Object); callee.Function() == promise.Async() && !intent.OnlySequences(f.File, c.Node, promise) {
			f.report(fault{
				at: c.Node, from: facts(promise), label: "may be a promise", advice: advice.Await(c.Node),
				message: "when this gives a promise it is truthy, whatever that resolves to",
			})
		}
	}
}

// writtenOutSwitch finds `if (process.env.TRAVIS_PULL_REQUEST)`, and a setting that the file sets to the text "true".
func writtenOutSwitch(f *finder) {
	for _, c := range f.Conditions {
		text, ok := c.Value.Find(func(fact value.Fact) bool { return fact.Mark == value.SwitchText })
		if ok && !c.Kept && !intent.IsComparedBeside(c.Node) {
			f.report(fault{
				at: c.Node, from: facts(text), message: `this is text, and the text "false" is truthy`, label: "is text, not a boolean",
				advice: advice.Compare(c, "'false'", false),
			})
		}
	}
}

// listTested finds `if (!rows)` after `rows = await Model.find()`: a search that finds nothing still gives a list. It is
// mild for any but a query, as in `if ($('#menu'))`, where going on with an empty list mostly does nothing.
func listTested(f *finder) {
	for c, x := range tested(f, coercion.Object) {
		list, _ := c.Value.Sole()
		search := c.Node
		if search.Symbol().Exists() && tree.Function(search) == tree.Function(search.Symbol().Declaration()) {
			search = search.Symbol().Declaration().Parent().Init().Unwrap()
		}
		isQuery := search.Kind() == jsast.Await && site.IsAll(f.Of(search.Operand()), "mongoose.Query")
		isList := list.Class() == "Array" || site.IsAll(c.Value, "NodeList", "HTMLCollectionBase", "JQuery")
		isFound := isList && !list.Is(value.Guessed|value.Merged) && (isQuery || search.Kind() == jsast.Call && list.Origin == search && !tree.IsOptionalChain(search))
		if isFound && list.Is(value.Library) && !c.Kept && tree.IsTested(c.Node) && !intent.TestsLengthToo(c.Node) {
			x.isMild, x.message, x.advice = !isQuery || intent.OnlySkipsEmptyWork(c), "this is a list, which is truthy even when it is empty", advice.Say("test $.length", c.Node)
			f.report(x)
		}
	}
}
