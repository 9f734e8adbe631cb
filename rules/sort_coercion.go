package rules

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// sortCoercion finds a sort whose order is spoiled by a conversion.
var sortCoercion = rule{"sort-coercion", []check{
	{"sorted-as-text", analysis.Warning, sortedAsText},
	{"timestamps-sorted-as-text", analysis.Note, nil},
	{"boolean-comparator", analysis.Warning, booleanComparator},
	{"comparator-gives-nan", analysis.Warning, comparatorGivesNaN},
}}

// sortedAsText finds `numbers.sort()`. It is mild for timestamps, which have had 13 digits since 2001.
func sortedAsText(f *finder) {
	for call := range f.Calls("sort", "toSorted") {
		list := tree.Receiver(call)
		if call.List().Len() > 0 || !site.MayBeArray(f.Of(list)) || intent.TakesAnyOrder(call) { // a typed array sorts by value
			continue
		}
		elements := f.Elements(f.Of(list), list)
		first, _ := elements.OfKind(^coercion.Nullish)
		x := fault{
			at: call.Callee().Key(), about: nodes(call), from: facts(first), notes: constantNote(call),
			message: "without a comparator, numbers are sorted as text", label: "puts 10 before 9", advice: advice.Comparing(call, "(a, b) => a - b"),
		}
		switch only, _ := elements.Single(); {
		case site.IsAll(elements, "Date"):
			x.message, x.label = "without a comparator, Dates are sorted as text", `puts "Fri …" before "Mon …"`
		case elements.Mostly(coercion.Number) && !hasEqualWidths(list) && !areDigits(elements):
			x.isMild = first.Mark == value.Timestamp
		case elements.Mostly(coercion.BigInt):
			x.advice = advice.Comparing(call, "(a, b) => (a < b ? -1 : a > b ? 1 : 0)")
		case only.Object != nil && f.Convert(only, coercion.HintString, call).Tag != "":
			x.message, x.label = "without a comparator, objects are sorted as text, which is the same for all", "changes nothing"
			x.advice = advice.Say("pass a function that compares a field of the two")
		case site.IsArray(elements) && f.ElementAt(elements, 0, call).Mostly(coercion.Number):
			x.message, x.label = "without a comparator, pairs are sorted as text, the numbers that they start with too", "puts [10, …] before [9, …]"
			x.advice = advice.Comparing(call, "(a, b) => a[0] - b[0]")
		case len(elements.Facts) == 0 && isMappedToNumericField(f, list, &x):
		case len(elements.Facts) == 0 && (givesNumbers(f, call) || givesNumbers(f, list)):
			x.notes = append(x.notes, "its elements are used in arithmetic")
		default:
			continue
		}
		f.report(x)
	}
}

// areDigits reports whether a type allows only numbers of one digit, whose order as text is right.
func areDigits(elements value.Value) bool {
	_, ok := elements.Every(func(fact value.Fact) bool { return fact.Mark == value.Digit })
	return ok
}

// hasEqualWidths recognises a literal such as [3, 1, 2], whose order as text is right.
func hasEqualWidths(n jsast.Node) bool {
	width := func(n jsast.Node) int { return len(coercion.NumberToString(n.NumberValue())) }
	for _, element := range n.List().All() {
		if element.Kind() != jsast.NumberLiteral || width(element) != width(n.List().At(0)) {
			return false
		}
	}
	return n.Kind() == jsast.ArrayLiteral
}

// givesNumbers reports whether elements of the array n are used in arithmetic.
func givesNumbers(f *finder, n jsast.Node) bool {
	if n = n.Unwrap(); n.Symbol().Exists() {
		n = n.Symbol().Declaration()
	}
	return slices.ContainsFunc(f.Uses(n), func(use jsast.Node) bool { return use.Kind() == jsast.Index && f.EndsAsNumber(use) })
}

// booleanComparator finds `sort((a, b) => a > b)`.
func booleanComparator(f *finder) {
	for c := range f.Comparators() {
		if c.Result.Only(coercion.Boolean) {
			f.report(badComparator(c, `a comparator that returns a boolean never says "before", so the order is wrong`, "becomes 1 or 0, never negative"))
		} else if test := c.Place.Unwrap(); tree.IsOrdering(test) && !intent.DecidesElsewhere(test, c.Function.Function()) {
			f.report(badComparator(c, `where this comparator returns a boolean it never says "before", so the order is wrong`, "becomes 1 or 0, never negative"))
		}
	}
}

// comparatorGivesNaN finds one that is async, that returns nothing, or that subtracts words.
func comparatorGivesNaN(f *finder) {
	for c := range f.Comparators() {
		switch returns, _ := f.Returns(c.Function.Function()); {
		case site.IsAll(c.Result, "Promise"):
			f.report(badComparator(c, "a comparator that returns a promise finds all elements equal", "becomes NaN"))
		case c.Result.Only(coercion.Undefined) && c.Result.Certain():
			f.report(badComparator(c, "a comparator that returns nothing finds all elements equal", "undefined becomes NaN"))
		case len(returns) == 1 && subtractsNonNumbers(f, returns[0].Unwrap()):
			x := badComparator(c, "this comparator returns NaN, so it finds all elements equal", "subtracts what is not a number")
			x.about = nodes(returns[0].Unwrap().Left(), returns[0].Unwrap().Right())
			x.advice = advice.Say("compare text with localeCompare, and objects by a field")
			f.report(x)
		}
	}
}

func badComparator(c site.Comparator, message, label string) fault {
	x := fault{at: c.Place, message: message, label: label, advice: advice.Say("return a negative number, zero or a positive number, as a - b does, or localeCompare for text")}
	if c.Place == c.Call.List().At(0) {
		x.from = facts(c.Function)
	}
	return x
}

func subtractsNonNumbers(f *finder, n jsast.Node) bool {
	if n.Kind() != jsast.Binary || n.Op() != jsast.OpSub {
		return false
	}
	_, ok := f.Of(n.Left()).Every(func(fact value.Fact) bool {
		hasLetters := fact.Kind == coercion.String && strings.HasSuffix(tree.Method(fact.Origin), "Case")
		return site.IsNeverNumber(fact) || hasLetters || fact.Object != nil && f.Convert(fact, coercion.HintNumber, n).Tag != ""
	})
	return ok
}

// isMappedToNumericField recognises `tabs.map((tab) => tab.index)`, where this file or one that it
// imports subtracts one such field from another. It adds that place to x.
func isMappedToNumericField(f *finder, list jsast.Node, x *fault) bool {
	if declarator := list.Symbol().Declaration().Parent(); list.Symbol().Kind() == jsast.SymbolConst {
		list = declarator.Init()
	}
	callback := list.Unwrap().List().At(0)
	if tree.Method(list.Unwrap()) != "map" || !callback.Kind().IsFunction() {
		return false
	}
	returns, _ := f.Returns(callback)
	if len(returns) != 1 || returns[0].Unwrap().Kind() != jsast.Member {
		return false
	}
	for read := range f.NamesakesInReach(tree.Name(returns[0])) {
		if difference := tree.User(read); difference.Op() == jsast.OpSub && tree.Name(difference.Left()) == tree.Name(difference.Right()) {
			x.places = pointing(difference, "a field of this name is used as a number here")
			return true
		}
	}
	return false
}
