package rules

import (
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// heldAgainstCalls names the checks that also run inside the functions of other files, with the values that one call gives them.
var heldAgainstCalls = []string{
	"sorted-as-text", "date-identity", "date-equals-number", "date-ordered-with-text", "disjoint-types",
	"object-added", "object-as-number", "default-text", "list-of-objects", "text-as-number", "undefined-as-number", "absent-in-text",
	"sum-used-as-number", "numeric-text-plus-number", "text-plus-quantity", "input-plus-number", "two-numeric-texts",
	"inputs-ordered",
}

// holdCalls finds the arguments and props that go wrong in the function that gets them.
func holdCalls(f *finder) {
	f.EachPassed(func(p site.Passed) {
		inner := &finder{File: p.Sites, pass: f.pass, caller: f, passed: p}
		for _, inner.rule = range bySpecificity {
			for i, c := range inner.rule.checks {
				if inner.check = i; slices.Contains(heldAgainstCalls, c.name) {
					c.find(inner)
				}
			}
		}
	})
}

// reportAtCall reports x, which was found inside a function, at the first argument in the file that brings it about.
func (f *finder) reportAtCall(x fault) {
	i := slices.IndexFunc(x.from, func(fact value.Fact) bool { return fact.Is(value.Argument) })
	place, name := f.passed.Place, advice.Code(f.passed.Call.Callee())
	if i < 0 || x.isMild || intent.IsInTest(place) || x.from[i].Kind == coercion.Object && intent.IsToldApartByField(x.at) || !f.caller.claim(place, x.at) {
		return
	}
	repair := advice.Say("convert it before it is passed, or mend " + tree.Name(f.passed.Call.Callee()) + ": " + x.advice.Help)
	if x.from[i].IsA("Promise") && site.IsAll(f.Outside(place), "Promise") {
		repair = advice.Await(place)
	}
	f.caller.found[f.rule.name] = append(f.caller.found[f.rule.name], analysis.Diagnostic{
		Range: place.Range(), Level: analysis.Warning, Check: "passed-to-" + f.rule.checks[f.check].name,
		Message: "when " + name + " is given this, " + x.message, Label: "passes " + x.from[i].Noun(),
		Related: append(pointing(x.at, x.label), site.Origins(place, x.from[i])...), Help: repair.Help, Fixes: repair.Fixes,
	})
}
