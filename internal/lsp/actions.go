package lsp

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/driver/suppress"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// current returns the document that a request is about, with fresh findings.
func (s *server) current(params *documentParams) (*document, error) {
	d, err := s.document(params)
	if err == nil && d.stale {
		s.check(d)
	}
	return d, err
}

func (s *server) codeActions(params *documentParams) (any, error) {
	d, err := s.current(params)
	if err != nil {
		return nil, err
	}
	actions := []codeAction{}
	only := params.Context.Only
	if len(only) == 0 || asksFor(only, kindQuickFix) {
		actions = append(actions, d.quickFixes(params.Range)...)
	}
	// Editors ask for this kind by name, on saving or from a menu.
	if asksFor(only, kindFixAll) {
		edits, err := s.fixAll(d)
		if err != nil {
			return nil, err
		}
		if len(edits) > 0 {
			actions = append(actions, codeAction{Title: "Apply all safe coercelint fixes", Kind: kindFixAll, Edit: d.edit(edits)})
		}
	}
	return actions, nil
}

// asksFor reports whether only holds kind, or a kind that it is a sort of.
func asksFor(only []string, kind string) bool {
	return slices.ContainsFunc(only, func(asked string) bool { return strings.HasPrefix(kind+".", asked+".") })
}

// quickFixes returns the repairs for the findings on the lines of at, and then
// the ways to suppress those findings. Whole lines count, since in some editors
// the cursor is seldom on the very expression.
func (d *document) quickFixes(at span) []codeAction {
	var repairs, suppressions []codeAction
	for i, f := range d.findings {
		if f.End.Line-1 < at.Start.Line || f.Start.Line-1 > at.End.Line {
			continue
		}
		about := d.published[i : i+1]
		for _, repair := range f.Fixes {
			repairs = append(repairs, codeAction{repair.Message, kindQuickFix, about, repair.Safe, d.edit(repair.Edits)})
		}
		title := "Suppress " + f.Rule + " on this line"
		offered := slices.ContainsFunc(suppressions, func(a codeAction) bool {
			return a.Title == title && a.Diagnostics[0].Range.Start.Line == about[0].Range.Start.Line
		})
		if !offered && f.Rule != driver.SyntaxError.Name && f.Rule != suppress.Unused.Name {
			edits := d.resolve(suppress.Insertion(d.src.Tree(), f.Rule, f.Start.Offset))
			suppressions = append(suppressions, codeAction{title, kindQuickFix, about, false, d.edit(edits)})
		}
	}
	return append(repairs, suppressions...)
}

// fixAll returns the edits that --fix would make.
func (s *server) fixAll(d *document) ([]finding.Edit, error) {
	change, err := fix.Settle(d.src.Doc, d.findings, func(doc *source.Document) ([]finding.Finding, error) {
		src := driver.Parse(doc)
		if src.Err != nil {
			return nil, src.Err
		}
		return s.findingsIn(d, src)
	})
	if change == nil {
		return nil, err
	}
	var edits []analysis.TextEdit
	for _, e := range udiff.Lines(change.Before.Text, change.After.Text) {
		edits = append(edits, analysis.TextEdit{Range: jsast.Range{Start: e.Start, End: e.End}, NewText: e.New})
	}
	return d.resolve(edits...), nil
}

// resolve gives edits their lines and columns.
func (d *document) resolve(edits ...analysis.TextEdit) []finding.Edit {
	carrier := analysis.Diagnostic{Fixes: []analysis.SuggestedFix{{Edits: edits}}}
	return finding.NewResolver(d.path, d.src.Doc.Text, nil).Resolve("", carrier).Fixes[0].Edits
}

func (d *document) edit(edits []finding.Edit) workspaceEdit {
	changes := make([]textEdit, len(edits))
	for i, e := range edits {
		changes[i] = textEdit{d.span(e.Start, e.End), e.NewText}
	}
	return workspaceEdit{map[string][]textEdit{d.uri: changes}}
}
