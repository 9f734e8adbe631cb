// Package testrules holds toy rules for testing the driver, the command line
// and the language server apart from what the real rules find and how they
// word it. Each reports the calls of functions with telling names.
package testrules

import (
	"errors"
	"io"
	"os"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

// All returns the rules:
//
//   - bad-call warns of bad(), and safely fixes it to good(); of worse(), which
//     it fixes to bad(); and of ugly(), for which it only suggests good().
//   - fatal-call gives an error for fatal().
//   - hint-call gives a note for hint(), and for picky() in a strict run.
//   - faulty-rule panics on boom(), fails on fail(), fixes wreck() to code that
//     does not parse, fixes spin() without end, and on stall() waits for the end
//     of standard input.
func All() []*analysis.Analyzer {
	calls := &analysis.Analyzer{Name: "callees", Run: callees}
	rule := func(name string, level analysis.Level, visit func(*analysis.Pass, jsast.Node) error) *analysis.Analyzer {
		return &analysis.Analyzer{
			Name: name, Summary: "The summary of " + name, Doc: "# " + name + "\n\nIts page.\n", Level: level,
			Requires: []*analysis.Analyzer{calls},
			Run: func(pass *analysis.Pass) (any, error) {
				for _, callee := range pass.ResultOf[calls].([]jsast.Node) {
					if err := visit(pass, callee); err != nil {
						return nil, err
					}
				}
				return nil, nil
			},
		}
	}
	return []*analysis.Analyzer{
		rule("bad-call", 0, bad),
		rule("fatal-call", analysis.Error, fatal),
		rule("hint-call", analysis.Note, hint),
		rule("faulty-rule", analysis.Warning, faulty),
	}
}

func callees(pass *analysis.Pass) (any, error) {
	var found []jsast.Node
	for call := range pass.File.All(jsast.Call) {
		found = append(found, call.Callee())
	}
	return found, nil
}

func report(pass *analysis.Pass, callee jsast.Node, replacement string, safe bool) {
	d := analysis.Diagnostic{Range: callee.Parent().Range(), Message: "call of " + callee.Name()}
	if replacement != "" {
		d.Help = "call " + replacement
		d.Fixes = []analysis.SuggestedFix{{
			Message: "Call " + replacement,
			Edits:   []analysis.TextEdit{{Range: callee.Range(), NewText: replacement}},
			Safe:    safe,
		}}
	}
	if declaration := callee.Symbol().Declaration(); declaration.Exists() {
		d.Related = []analysis.Related{{Range: declaration.Range(), Message: "declared here"}}
	}
	pass.Report(d)
}

func bad(pass *analysis.Pass, callee jsast.Node) error {
	switch callee.Name() {
	case "bad":
		report(pass, callee, "good", true)
	case "worse":
		report(pass, callee, "bad", true)
	case "ugly":
		report(pass, callee, "good", false)
	}
	return nil
}

func fatal(pass *analysis.Pass, callee jsast.Node) error {
	if callee.Name() == "fatal" {
		report(pass, callee, "", false)
	}
	return nil
}

func hint(pass *analysis.Pass, callee jsast.Node) error {
	if callee.Name() == "hint" || callee.Name() == "picky" && pass.Strict {
		report(pass, callee, "", false)
	}
	return nil
}

func faulty(pass *analysis.Pass, callee jsast.Node) error {
	switch callee.Name() {
	case "boom":
		panic("boom")
	case "fail":
		return errors.New("it failed")
	case "stall":
		_, err := io.Copy(io.Discard, os.Stdin)
		return err
	case "wreck":
		report(pass, callee, "(", true)
	case "spin":
		report(pass, callee, "spin", true)
	}
	return nil
}
