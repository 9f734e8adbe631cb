package rules

import (
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func sortCoercion(f *finder) {
	for _, call := range f.methodCalls {
		switch {
		case !isSort(call):
		case call.List().Len() == 0:
			f.defaultSort(call)
		default:
			f.badComparator(call)
		}
	}
}

func isSort(call jsast.Node) bool {
	name := methodName(call)
	return name == "sort" || name == "toSorted"
}

func (f *finder) defaultSort(call jsast.Node) {
	receiver := call.Callee().Object()
	array := f.Of(receiver)
	// A typed array sorts by value, and for making a key any fixed order will do.
	if next := parentOf(call).Key().Name(); !mayBeArray(array) || next == "toString" || next == "join" && parentOf(call).Parent().List().At(0).StringValue() == "" ||
		hasWord(nameOf(parentOf(call).Callee()), "expect", "equal") {
		return
	}
	elements := f.Elements(array, receiver)
	x := fault{
		at: call.Callee().Key(), about: []jsast.Node{call},
		message: "without a comparator, numbers are sorted as text", label: "puts 10 before 9",
		help: methodName(call) + "((a, b) => a - b)",
	}
	if len(call.Text()) <= nearbyBytes {
		x.notes, x.fix = constantNote(call), replace(call, call.Callee().Text()+"((a, b) => a - b)")
	}
	first, _ := elements.Single()
	switch date, allDates := elements.Every(isDate); {
	case allDates:
		first, x.message, x.label = date, "without a comparator, Dates are sorted as text", `puts "Fri …" before "Mon …"`
	case elements.Mostly(coercion.Number):
		if hasEqualWidths(receiver) {
			return
		}
		if first, _ = elements.OfKind(coercion.Number); first.Mark == value.Timestamp {
			x.level = analysis.Note // they have had 13 digits since 2001
		}
	case elements.Mostly(coercion.BigInt):
		x.help, x.fix = methodName(call)+"((a, b) => (a > b) - (a < b))", analysis.SuggestedFix{}
	case first.Object != nil && f.Convert(first, coercion.HintString, call).Tag != "":
		x.message, x.label = "without a comparator, objects are sorted as text, which is the same for all", "changes nothing"
		x.help, x.fix = "pass a function that compares a field of the two", analysis.SuggestedFix{}
	case len(elements.Facts) > 0 || !f.givesNumbers(call) && !f.givesNumbers(receiver):
		return
	default:
		x.notes = append(x.notes, "its elements are used in arithmetic")
	}
	x.from = []value.Fact{first}
	f.report(x)
}

// hasEqualWidths recognises a literal such as [3, 1, 2], whose order as text is right.
func hasEqualWidths(n jsast.Node) bool {
	for _, element := range n.List().All() {
		if element.Kind() != jsast.NumberLiteral || len(element.Text()) != len(n.List().At(0).Text()) {
			return false
		}
	}
	return n.Kind() == jsast.ArrayLiteral
}

// givesNumbers reports whether elements of the array n are used in arithmetic.
func (f *finder) givesNumbers(n jsast.Node) bool {
	if n = n.Unwrap(); n.Symbol().Exists() {
		n = n.Symbol().Declaration()
	}
	return slices.ContainsFunc(f.Uses(n), func(use jsast.Node) bool { return use.Kind() == jsast.Index && f.endsAsNumber(use) })
}

// comparatorOf returns the function in sight that a call of sort is given.
func (f *finder) comparatorOf(call jsast.Node) value.Fact {
	comparator, _ := f.Of(call.List().At(0)).Single()
	if !isSort(call) || !comparator.Function().Kind().IsFunction() || !mayBeArray(f.Of(call.Callee().Object())) {
		return value.Fact{}
	}
	return comparator
}

// resultPlace returns where to report on what a comparator returns.
func (f *finder) resultPlace(comparator value.Fact, call jsast.Node) jsast.Node {
	if returns, _ := f.Returns(comparator.Function()); len(returns) > 0 && returns[0].File() == call.File() {
		return returns[len(returns)-1]
	}
	return call.List().At(0)
}

func (f *finder) badComparator(call jsast.Node) {
	comparator := f.comparatorOf(call)
	if comparator.Object == nil {
		return
	}
	result := f.Result(comparator)
	returns, _ := f.Returns(comparator.Function())
	x := fault{at: f.resultPlace(comparator, call), help: "return a negative number, zero or a positive number, as a - b does"}
	if x.at == call.List().At(0) {
		x.from = []value.Fact{comparator}
	}
	switch _, async := result.Every(isPromise); {
	case result.Only(coercion.Boolean):
		x.message, x.label = "a comparator that returns a boolean never says \"before\", so the order is wrong", "becomes 1 or 0, never negative"
	case isOrdering(x.at.Unwrap().Op()) && !decidesElsewhere(x.at.Unwrap(), comparator.Function()):
		x.message, x.label = "where this comparator returns a boolean it never says \"before\", so the order is wrong", "becomes 1 or 0, never negative"
	case async:
		x.message, x.label = "a comparator that returns a promise finds all elements equal", "becomes NaN"
	case result.Only(coercion.Undefined) && result.Certain():
		x.message, x.label = "a comparator that returns nothing finds all elements equal", "undefined becomes NaN"
	case len(returns) == 1 && f.subtractsNonNumbers(returns[0].Unwrap()):
		difference := returns[0].Unwrap()
		x.about = []jsast.Node{difference.Left(), difference.Right()}
		x.message, x.label = "this comparator returns NaN, so it finds all elements equal", "subtracts what is not a number"
		x.help = "compare text with localeCompare, and objects by a field"
	default:
		return
	}
	f.report(x)
}

func (f *finder) subtractsNonNumbers(n jsast.Node) bool {
	if n.Kind() != jsast.Binary || n.Op() != jsast.OpSub {
		return false
	}
	_, ok := f.Of(n.Left()).Every(func(fact value.Fact) bool {
		return isNeverNumber(fact) || fact.Kind == coercion.String && hasWord(methodName(fact.Origin), "case") ||
			fact.Object != nil && f.Convert(fact, coercion.HintNumber, n).Tag != ""
	})
	return ok
}

// decidesElsewhere recognises `if (a < b) return -1; return a > b`, where the
// boolean is left only the cases that it gets right.
func decidesElsewhere(test, comparator jsast.Node) bool {
	for id := max(comparator.FirstID(), test.FirstID()-nearbyBytes); id < test.FirstID(); id++ {
		if n := test.File().Node(id); !n.Is(jsast.Binding) && n.Text() == test.Left().Text() {
			return true
		}
	}
	return false
}
