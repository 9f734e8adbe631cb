package rules

import (
	"fmt"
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

// nullishToString finds null or undefined that becomes text.
var nullishToString = rule{"nullish-to-string", []check{
	{"absent-stored", analysis.Error, absentStored},
	{"unset-stored", analysis.Warning, unsetStored},
	{"absent-in-text", analysis.Error, absentInText},
	{"unset-in-text", analysis.Warning, unsetInText},
	{"unguarded-in-text", analysis.Warning, unguardedInText},
	{"optional-appended-to", analysis.Warning, optionalAppendedTo},
	{"optional-as-key", analysis.Warning, optionalAsKey},
	{"optional-in-text", strictOnly, optionalInText},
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
			if guard := tree.Enclosing(use, isIf); !guard.Exists() || guard.Else().Exists() || isIf(guard.Parent()) || guard.Contains(n) || intent.TestsRunningFlag(guard) {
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
		if !site.IsAbsent(c.Value) || intent.NamesAbsence(c, absent) || intent.LogsWhatIsMissing(f.File, c) {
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

// sometimesAbsent yields the operands that become text and may be absent, with the start of a finding about each.
func sometimesAbsent(f *finder) iter.Seq2[site.Conversion, fault] {
	return func(yield func(site.Conversion, fault) bool) {
		for c := range f.Conversions(site.Added|site.Interpolated, coercion.Nullish) {
			absent, _ := c.Value.OfKind(coercion.Nullish)
			if c.Value.Kinds()&^coercion.Nullish == 0 || intent.NamesAbsence(c, absent) || !f.MakesText(c) && !c.Value.Mostly(coercion.String) ||
				intent.MayHaveGivenUp(c.Operand) || intent.KeysSwitchedOffEntry(c) {
				continue
			}
			if !yield(c, absentAsText(c, absent)) {
				return
			}
		}
	}
}

func absentAsText(c site.Conversion, absent value.Fact) fault {
	x := fault{
		at: c.Operand, from: facts(absent), label: "may be " + absent.Noun() + " here", advice: advice.Rewrite(c.Operand, "($ ?? '')", c.Operand),
		message: fmt.Sprintf("when this is %s, it becomes the text %q", absent.Noun(), absent.Noun()),
	}
	if c.Use == site.Interpolated {
		x.advice = advice.Rewrite(c.Operand, "$ ?? ''", c.Operand)
	} else if c.Operand.Is(jsast.Written) {
		x.advice = advice.Say("$ = ($ ?? '') + $", c.Operand, c.Operand, c.Partner())
	}
	return x
}

// unsetInText finds `let note; if (late) note = '!'; return title + note`.
func unsetInText(f *finder) {
	for c, x := range sometimesAbsent(f) {
		start := x.from[0].Origin
		isFirstValue := (start.Is(jsast.Binding) || tree.IsLiteral(start)) && tree.User(start) == c.Operand.Symbol().Declaration().Parent() && tree.Function(start) == tree.Function(c.Operand)
		if isFirstValue && isSetOnlyIf(c.Operand) && site.IsUnguarded(c.Operand, start) && !intent.IsDiagnostic(c.Node) {
			x.advice = advice.Say("give it a first value: $ = ''", c.Operand)
			f.report(x)
		}
	}
}

// unguardedInText finds a variable that the code leaves without a value on some path, and tests for that in one place but not in this one.
func unguardedInText(f *finder) {
	for c, x := range sometimesAbsent(f) {
		absent := x.from[0]
		isLeftUnset := absent.Origin.Parent().Kind() == jsast.Declarator && !absent.Origin.Parent().Init().Exists()
		if absent.Is(value.Declared|value.Library|value.Argument) && !isLeftUnset || c.Operand.Kind() != jsast.Identifier || intent.IsDiagnostic(c.Node) {
			continue
		}
		reads := f.OtherReads(nil, c.Operand)
		i := slices.IndexFunc(reads, func(read jsast.Node) bool { return tree.IsTested(read) && tree.Function(read) == tree.Function(c.Node) })
		if i >= 0 && !f.IsNarrowed(c.Operand) && site.IsUnguarded(c.Operand, c.Operand.Symbol().Declaration()) {
			x.places = pointing(reads[i], "it is tested here")
			f.report(x)
		}
	}
}

// optionalAppendedTo finds `pad.text += digit`, where text is declared optional: the first digit meets no text.
func optionalAppendedTo(f *finder) {
	for c, x := range sometimesAbsent(f) {
		isAppendedTo := c.Use == site.Added && c.Operand.Kind() == jsast.Member && tree.Target(c.Node).Equal(c.Operand)
		if isAppendedTo && x.from[0].Is(value.Declared) && c.Value.Seen()&^coercion.Nullish == coercion.String && !isSetFirst(f, c.Operand) {
			f.report(x)
		}
	}
}

// isSetFirst reports whether the field n is made with a value, or may be given one or tested before it is read.
func isSetFirst(f *finder, n jsast.Node) bool {
	isGivenText := func(write jsast.Node) bool {
		return tree.User(write).Op() == jsast.OpAssign && f.Of(tree.User(write).Right()).Only(coercion.String)
	}
	return f.Of(site.StartOfField(n)).Only(coercion.String) || tree.Before(n, tree.Function(n), isSetting(n)) ||
		n.Object().Kind() == jsast.This && slices.ContainsFunc(f.FieldWrites(n, tree.Name(n)), isGivenText)
}

// isSetting matches the places that give the field n a value or test it.
func isSetting(n jsast.Node) func(jsast.Node) bool {
	isSame := tree.Like(n)
	return func(m jsast.Node) bool { return isSame(m) && m != tree.Target(tree.User(n)) }
}

// optionalInText finds every other value in text that is declared optional, or read with ?.
func optionalInText(f *finder) {
	for c, x := range sometimesAbsent(f) {
		if !x.from[0].Is(value.Library) && !intent.IsDiagnostic(c.Node) {
			f.report(x)
		}
	}
	for c := range f.Unknowns(site.Added | site.Interpolated) {
		if tree.IsOptionalChain(c.Operand.Unparen()) && f.MakesText(c) && !f.IsNarrowed(c.Operand.Unwrap()) && !intent.IsTestedBefore(c.Operand) && !intent.IsDiagnostic(c.Node) {
			f.report(absentAsText(c, value.Fact{Kind: coercion.Undefined}))
		}
	}
}

// optionalAsKey finds `{ [this.size]: isStyled }`, where size is a prop with no default.
func optionalAsKey(f *finder) {
	for c := range f.Conversions(site.Keyed, coercion.Undefined) {
		absent, _ := c.Value.OfKind(coercion.Undefined)
		isOptional := absent.Is(value.Declared) && !absent.Is(value.Documented) && c.Value.Mostly(coercion.String) && c.Node.File().Language() == jsast.JavaScript
		if isOptional && c.Node.Parent().Kind() == jsast.ObjectLiteral && !tree.Within(c.Node.Value(), tree.Like(c.Operand)) {
			f.report(fault{
				at: c.Operand, from: facts(absent), message: `when this is undefined, the key is the text "undefined"`,
				label: "may be undefined here", advice: advice.Say("give it a default, or add the entry only if $ is set", c.Operand),
			})
		}
	}
}
