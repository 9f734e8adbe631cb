package rules

import (
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A finder is what the rules share while they look at one file.
type finder struct {
	*infer.Info
	file   *jsast.File
	strict bool

	conversions []conversion
	comparisons []comparison
	conditions  []condition
	methodCalls []jsast.Node // of the methods that some rule asks about

	rule    *rule
	found   map[string][]analysis.Diagnostic
	claimed map[jsast.Node]bool
}

func newFinder(pass *analysis.Pass) *finder {
	f := &finder{file: pass.File, strict: pass.Strict}
	f.Info, _ = pass.ResultOf[infer.Analyzer].(*infer.Info)
	f.collectOperators()
	f.collectCalls()
	f.collectSearches()
	f.collectConditions()
	return f
}

// A fault is a finding before it is placed.
type fault struct {
	at jsast.Node
	// about are the other nodes that no later rule should speak of.
	about []jsast.Node
	// level is Warning if it is left out.
	level                analysis.Level
	message, label, help string
	// from are the values whose origins are shown.
	from  []value.Fact
	notes []string
	fix   analysis.SuggestedFix
}

func (f *finder) report(x fault) {
	concerned := append(nodes(x.at), x.about...)
	for _, n := range concerned {
		if f.claimed[n.Unwrap()] {
			return
		}
	}
	f.claim(concerned...)
	if x.level == 0 {
		x.level = analysis.Warning
	}
	d := analysis.Diagnostic{
		Range: x.at.Range(), Level: min(x.level, f.rule.level),
		Message: x.message, Label: x.label, Help: x.help, Notes: x.notes,
	}
	for _, fact := range x.from {
		if origin, ok := originOf(fact, x.at); ok && (len(d.Related) == 0 || d.Related[0] != origin) {
			d.Related = append(d.Related, origin)
		}
	}
	if len(x.fix.Edits) > 0 {
		d.Fixes = []analysis.SuggestedFix{x.fix}
	}
	if f.found == nil {
		f.found = map[string][]analysis.Diagnostic{}
	}
	f.found[f.rule.name] = append(f.found[f.rule.name], d)
}

func (f *finder) claim(list ...jsast.Node) {
	if f.claimed == nil {
		f.claimed = map[jsast.Node]bool{}
	}
	for _, n := range list {
		if n.Exists() {
			f.claimed[n.Unwrap()] = true
		}
	}
}

// originOf shows where a value comes from, unless that is within the finding.
func originOf(fact value.Fact, at jsast.Node) (analysis.Related, bool) {
	origin := fact.Origin
	if function := fact.Async(); function.Exists() {
		origin = function
	}
	if !origin.Exists() || origin.File() == at.File() && origin.Start() < at.End() && at.Start() < origin.End() && !origin.Kind().IsFunction() {
		return analysis.Related{}, false
	}
	place := origin.Range()
	if end := strings.IndexAny(origin.Text(), "\r\n"); end > 0 {
		place.End = place.Start + end
	}
	message := fact.Noun() + " comes from here"
	switch {
	case fact.Is(value.Missing):
		message = "this has no such property"
	case fact.Async().Exists():
		message = "this function is async"
	case fact.Is(value.Unset):
		message = "nothing gives it a first value"
	case fact.Mark == value.InputText:
		message = "this gives text, whatever it holds"
	case fact.Is(value.Declared):
		message = fact.Noun() + ", by the type declared here"
	}
	return analysis.Related{File: origin.File(), Range: place, Message: message}, true
}

// levelOf is Error if the values hold nothing but what was seen, on any run.
func levelOf(values ...value.Value) analysis.Level {
	for _, v := range values {
		if kinds := v.Kinds(); !v.Certain() || v.Open != 0 || kinds&(kinds-1) != 0 || v.Has(value.Guessed|value.Declared) {
			return analysis.Warning
		}
	}
	return analysis.Error
}

// replace suggests other text for n.
func replace(n jsast.Node, text string) analysis.SuggestedFix {
	message, source := "Write "+abridge(text), n.File().Text()
	if n.Parent().Is(jsast.Shorthand) {
		text = n.Name() + ": " + text
	}
	if n.Start() > 0 && isWordByte(source[n.Start()-1]) { // as after `return` in `return(a)`
		text = " " + text
	}
	if n.End() < len(source) && isWordByte(source[n.End()]) {
		text += " "
	}
	return analysis.SuggestedFix{Message: message, Edits: []analysis.TextEdit{{Range: n.Range(), NewText: text}}}
}

func isWordByte(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// wrap suggests n as the argument of a function.
func wrap(function string, n jsast.Node) analysis.SuggestedFix {
	if n.Kind() == jsast.Sequence {
		return replace(n, function+"(("+n.Text()+"))")
	}
	return replace(n, function+"("+n.Text()+")")
}

// safe marks a fix as one that --fix may apply.
func safe(fix analysis.SuggestedFix) analysis.SuggestedFix {
	fix.Safe = true
	return fix
}

func nodes(list ...jsast.Node) []jsast.Node { return list }
