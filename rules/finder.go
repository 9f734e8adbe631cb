package rules

import (
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/source/memory"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
)

// A finder is what the checks share while they look at one file.
type finder struct {
	*site.File
	pass *analysis.Pass

	rule    rule // the one that is running
	check   int  // and the index of its check
	found   map[string][]analysis.Diagnostic
	claimed map[jsast.Node]bool
	count   int // of the findings, those that memory had no room for included
	// newcomers leads from a node to the finding that claimed it, if its check is newer than the first release.
	newcomers map[jsast.Node]findingRef

	// Inside a function of another file, these are the finder of the call and what it passes.
	caller *finder
	passed site.Passed
}

// A fault is a finding before it is placed.
type fault struct {
	at jsast.Node
	// about are the other nodes that no later check should speak of.
	about []jsast.Node
	// isSure lets a check that may report an error do so.
	isSure bool
	// isMild gives the finding to the next check in the rule's list, which has no function of its own.
	isMild         bool
	message, label string
	advice         advice.Advice
	// from are the values whose origins are shown.
	from  []value.Fact
	notes []string
	// places are shown after the origins.
	places []analysis.Related
}

// report records x, unless an earlier check has spoken of the same code.
func (f *finder) report(x fault) {
	if f.caller != nil {
		f.reportAtCall(x)
		return
	}
	c := f.rule.checks[f.check]
	if x.isMild {
		c = f.rule.checks[f.check+1]
	}
	wanted := append(x.about, x.at)
	isFree := f.claim(wanted...)
	if c.level == strictOnly && !f.pass.Strict {
		return
	}
	if !isFree {
		f.noteDisplaced(c, wanted)
		return
	}
	level := max(c.level, analysis.Note)
	if !x.isSure {
		level = min(level, analysis.Warning)
	}
	isKept := f.keep(analysis.Diagnostic{
		Range: x.at.Range(), Level: level, Check: c.name, Message: x.message, Label: x.label,
		Related: append(site.Origins(x.at, x.from...), x.places...), Notes: x.notes, Help: x.advice.Help, Fixes: x.advice.At(x.at).Fixes,
	})
	if isKept {
		f.noteNewcomer(c, wanted)
	}
}

// keep adds a finding of the running rule, if memory has room for it. If not, the file is refused.
func (f *finder) keep(d analysis.Diagnostic) bool {
	if f.count++; memory.Finding.Most(f.count) < f.count {
		return false
	}
	f.found[f.rule.name] = append(f.found[f.rule.name], d)
	return true
}

// claim takes the nodes for the running check, if none of them is taken.
func (f *finder) claim(list ...jsast.Node) bool {
	if slices.ContainsFunc(list, f.isClaimed) {
		return false
	}
	if f.claimed == nil {
		f.claimed, f.found = map[jsast.Node]bool{}, map[string][]analysis.Diagnostic{}
	}
	for _, n := range list {
		f.claimed[n.Unwrap()] = n.Exists()
	}
	return true
}

func (f *finder) isClaimed(n jsast.Node) bool { return f.claimed[n.Unwrap()] }

func nodes(list ...jsast.Node) []jsast.Node { return list }

func facts(list ...value.Fact) []value.Fact { return list }

// pointing shows n, with what is said of it.
func pointing(n jsast.Node, message string) []analysis.Related {
	return []analysis.Related{site.Place(n, message)}
}

// holding words a label that says what n holds.
func holding(n jsast.Node, fact value.Fact) string { return advice.Code(n) + " is " + fact.Noun() }

// outcome words what a comparison that never finds its operands equal comes to.
func outcome(c site.Comparison) string {
	switch {
	case c.Node.Kind() == jsast.Case:
		return "this case never matches"
	case c.Node.Kind() == jsast.Call:
		return "this search never finds anything"
	case tree.IsNegated(c.Node):
		return "this comparison is always true"
	}
	return "this comparison is always false"
}

// constantNote states the value of n, if it has one of its own.
func constantNote(n jsast.Node) []string {
	if result := eval.Expression(n); result.Outcome == eval.Value {
		return []string{"this is always " + result.Display}
	}
	return nil
}
