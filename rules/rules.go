// Package rules holds coercelint's rules. Each has a Go file of its own name and,
// beside it, the page that `coercelint rules NAME` prints.
package rules

import (
	"cmp"
	"embed"
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/source/memory"
)

// A rule finds one kind of fault. Its checks run in order.
type rule struct {
	name   string
	checks []check
}

// A check is one way in which a rule fires. Its level comes from its record on real code.
type check struct {
	name string
	// level is the highest that it reports at: an error is a warning unless the fault is sure.
	level analysis.Level
	// find is nil for the mild case of the check before it, which reports both.
	find func(*finder)
}

// strictOnly is the level of a check that is a note under --strict, and otherwise silent.
const strictOnly analysis.Level = 0

// bySpecificity lists the rules in the order in which they may claim a fault.
var bySpecificity = []rule{
	coercingPrecedence, sortCoercion, argumentCoercion, surprisingConstant,
	symbolConversion, bigintMix, unconvertibleObject,
	adopt(dateAddition), dateComparison, impossibleComparison,
	adopt(objectAsKey), objectArithmetic, objectToString,
	nanResult, nullishToString, stringAddition, stringOrdering, looseEquality,
	truthyCondition, numericCondition, primitiveProperty,
}

// adopt makes a rule of an Analyzer that is written against the public packages,
// so that it takes its turn in claiming faults.
func adopt(a *analysis.Analyzer) rule {
	return rule{a.Name, []check{{a.Name, a.Level, func(f *finder) {
		pass := *f.pass
		pass.Analyzer, pass.Report = a, func(d analysis.Diagnostic) {
			n := f.Tree.NodeAt(d.Range.Start)
			for n.Exists() && n.End() < d.Range.End {
				n = n.Parent()
			}
			if f.claim(n, n.Left(), n.Right()) {
				f.keep(d)
			}
		}
		_, _ = a.Run(&pass) // those that are adopted have no result, and do not fail
	}}}}
}

//go:embed *.md
var pages embed.FS

// faults runs every rule, enabled or not, so that turning one off never makes
// another speak of the same fault. Its result maps a rule's name to its findings.
var faults = &analysis.Analyzer{
	Name:     "faults",
	Summary:  "gives each fault to the most specific rule",
	Requires: []*analysis.Analyzer{infer.Analyzer, site.Analyzer},
	Run: func(pass *analysis.Pass) (any, error) {
		f := &finder{pass: pass}
		f.File, _ = pass.ResultOf[site.Analyzer].(*site.File)
		for _, f.rule = range bySpecificity {
			for i, c := range f.rule.checks {
				if f.check = i; c.find != nil && (c.level != strictOnly || pass.Strict) {
					c.find(f)
				}
			}
		}
		holdCalls(f)
		return f.found, memory.Finding.Check(f.count)
	},
}

var analyzers = sync.OnceValue(func() []*analysis.Analyzer {
	var all []*analysis.Analyzer
	for _, r := range bySpecificity {
		page, _ := pages.ReadFile(r.name + ".md") // a test checks that each is there
		_, afterTitle, _ := strings.Cut(string(page), "\n\n")
		summary, _, _ := strings.Cut(afterTitle, "\n")
		highest := slices.MaxFunc(r.checks, func(a, b check) int { return cmp.Compare(a.level, b.level) })
		all = append(all, &analysis.Analyzer{
			Name: r.name, Summary: summary, Doc: string(page), Level: highest.level,
			Requires: []*analysis.Analyzer{faults},
			Run:      reportOwn,
		})
	}
	return all
})

func reportOwn(pass *analysis.Pass) (any, error) {
	found, _ := pass.ResultOf[faults].(map[string][]analysis.Diagnostic)
	for _, d := range found[pass.Analyzer.Name] {
		pass.Report(d)
	}
	return nil, nil
}

// All returns coercelint's rules, in a new slice. A later release may add more.
func All() []*analysis.Analyzer { return append([]*analysis.Analyzer(nil), analyzers()...) }
