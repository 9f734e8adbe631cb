package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// nullishToString finds null or undefined that becomes text.
var nullishToString = rule{"nullish-to-string", []check{
	{"absent-stored", analysis.Error, absentStored},
	{"unset-stored", analysis.Warning, unsetStored},
	{"absent-in-text", analysis.Error, absentInText},
}}

// absentStored finds `localStorage.setItem(key, null)`.
func absentStored(f *finder) {
	for c := range f.Conversions(site.Stored, coercion.Nullish) {
		if absent := c.Value.Facts[0]; site.IsAbsent(c.Value) && f.IsTextStore(c.Node) {
			f.report(fault{
				at: c.Operand, about: nodes(site.UnsetVariable(absent), tree.Statement(c.Node)), isSure: site.IsSure(c.Value), from: facts(absent),
				message: fmt.Sprintf("this stores the text %q, which is truthy", absent.Noun()),
				label:   "is " + absent.Noun() + " here", advice: advice.Say("delete the entry instead"),
			})
		}
	}
}

// unsetStored finds a variable that is stored although some path gives it no value.
func unsetStored(f *finder) {
	for c := range f.Conversions(site.Stored, coercion.Undefined) {
		unset, _ := c.Value.OfKind(coercion.Undefined)
		mayBeUnset := c.Value.Certain() && unset.Origin.Is(jsast.Binding) && isSetOnlyIf(c.Operand)
		if mayBeUnset && site.IsUnguarded(c.Operand, unset.Origin) && !tree.SomeRead(c.Operand, tree.IsTested) && f.IsTextStore(c.Node) {
			f.report(fault{
				at: c.Operand, from: facts(unset), message: `when this has no value, it stores the text "undefined", which is truthy`,
				label: "may be undefined here", advice: advice.Say("store it only if it has a value"),
			})
		}
	}
}

// isSetOnlyIf reports whether the variable n is assigned only under a lone if. A switch
// or a chain of ifs may cover every case, or end in a call that does not return.
func isSetOnlyIf(n jsast.Node) bool {
	isIf := func(n jsast.Node) bool { return n.Kind() == jsast.If }
	writes := 0
	for i, use := range n.Symbol().Occurrences().All() {
		if i > tree.Nearby {
			return false
		}
		if use.Is(jsast.Written) {
			if guard := tree.Enclosing(use, isIf); !guard.Exists() || guard.Else().Exists() || isIf(guard.Parent()) || guard.Contains(n) {
				return false
			}
			writes++
		}
	}
	return writes == 1
}

// absentInText finds `let html; html += row`.
func absentInText(f *finder) {
	for c := range f.Conversions(site.Added|site.Interpolated, coercion.Nullish) {
		absent := c.Value.Facts[0]
		if !site.IsAbsent(c.Value) || intent.NamesAbsence(c, absent) {
			continue
		}
		x := fault{
			at: c.Operand, about: nodes(site.UnsetVariable(absent)), isSure: site.IsSure(c.Value), from: facts(absent),
			label: "is " + absent.Noun() + " here", advice: advice.ForAbsent(c.Operand, absent, "''"),
		}
		switch {
		case f.MakesText(c):
			x.message = fmt.Sprintf("%s becomes the text %q", absent.Noun(), absent.Noun())
		case c.Operand.Is(jsast.Written) && absent.Kind == coercion.Undefined:
			x.message = `+= on undefined gives NaN, or text that starts with "undefined"`
		default:
			continue
		}
		f.report(x)
	}
}
