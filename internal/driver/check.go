package driver

import (
	"cmp"
	_ "embed" // for the rule's page
	"errors"
	"fmt"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/modules"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/internal/source/memory"
	"github.com/coercelint/coercelint/internal/source/syntax"
	"github.com/coercelint/coercelint/jsast"
)

//go:embed syntax-error.md
var syntaxErrorPage string

// SyntaxError describes the rule under which a file that does not parse is
// reported. It has no Run, as there is no tree to run on.
var SyntaxError = &analysis.Analyzer{
	Name:    "syntax-error",
	Summary: "Code that does not parse, and so cannot be checked",
	Doc:     syntaxErrorPage,
	Level:   analysis.Error,
}

// A Source is a decoded file and the outcome of parsing it.
type Source struct {
	Doc *source.Document
	// Unit is nil if Doc does not parse, and Err then says why.
	Unit *unit.Unit
	Err  error
}

// Parse parses a document that need not be what is on disk.
func Parse(doc *source.Document) Source {
	file, err := doc.Parse()
	if err != nil {
		return Source{Doc: doc, Err: err}
	}
	return Source{Doc: doc, Unit: unit.New(file, doc.AssignedOutside(file))}
}

// Tree returns the parsed file, or nil.
func (s Source) Tree() *jsast.File {
	if s.Unit == nil {
		return nil
	}
	return s.Unit.File()
}

// A Checker checks the files of one project. It is safe for concurrent use.
type Checker struct {
	Suite   *Suite
	Project *modules.Project
	// WorkDir is the folder from which findings name the files that theirs
	// imports. If it is empty they use absolute paths.
	WorkDir string
}

// Load reads and parses the file at the absolute path, sharing the work with
// the files that import it. Its errors are those of source.Read.
func (c *Checker) Load(path string) (Source, error) {
	doc, unit, err := c.Project.Load(path)
	if doc == nil {
		return Source{}, err
	}
	return Source{Doc: doc, Unit: unit, Err: err}, nil
}

// Check returns the findings of one file, in order of place, with name as
// their path. An error means that the file could not be checked.
func (c *Checker) Check(name string, src Source, settings config.Settings) ([]finding.Finding, error) {
	reports, err := c.reports(src, settings)
	if len(reports) == 0 {
		return nil, err
	}
	if err := memory.Finding.Check(len(reports)); err != nil {
		return nil, err
	}
	resolver := finding.NewResolver(name, src.Doc.Text, c.display)
	findings := make([]finding.Finding, len(reports))
	for i, r := range reports {
		r.Level = min(cmp.Or(settings.Levels[r.governingRule(settings)], r.Level, r.rule.Level, analysis.Warning), analysis.Error)
		r.Related = slices.Clone(r.Related)
		for j, related := range r.Related {
			// The file may be met again, parsed anew, through a cycle of imports.
			if related.File != nil && related.File.Path() == src.Doc.Path && related.File.Text() == src.Doc.Text {
				r.Related[j].File = nil
			}
		}
		findings[i] = resolver.Resolve(r.rule.Name, r.Diagnostic)
	}
	finding.Sort(findings)
	return slices.CompactFunc(findings, func(a, b finding.Finding) bool {
		return a.Location == b.Location && a.Rule == b.Rule && a.Message == b.Message
	}), nil
}

func (c *Checker) display(path string) string {
	if c.WorkDir == "" {
		return path
	}
	return files.Display(c.WorkDir, path)
}

func (c *Checker) reports(src Source, settings config.Settings) ([]report, error) {
	if src.Unit == nil {
		return parseFailure(src, settings)
	}
	info := infer.New(src.Unit, c.Project)
	reports, err := c.Suite.analyze(info, src.Tree(), settings)
	info.Release() // Not deferred: what a panic leaves behind is unfit for reuse.
	return reports, err
}

// parseFailure gives a finding for a fault in the code, and an error for a
// limit or a gap in the parser.
func parseFailure(src Source, settings config.Settings) ([]report, error) {
	doc, err := src.Doc, src.Err
	if limit, ok := errors.AsType[*jsast.LimitError](err); ok {
		line, _ := jsast.NewLines(doc.Text).Position(limit.Offset, jsast.Byte)
		return nil, fmt.Errorf("line %d: %s", line, limit.Message)
	}
	if _, ok := errors.AsType[*source.SkipError](err); ok {
		return nil, nil
	}
	if _, ok := errors.AsType[*jsast.SyntaxError](err); ok {
		err = syntax.Explain(doc.Path, doc.Text, doc.Options, err)
	}
	if _, ok := errors.AsType[*syntax.GapError](err); ok {
		return nil, err
	}
	fault, ok := errors.AsType[*jsast.SyntaxError](err)
	switch {
	case !ok:
		return nil, err
	case settings.IsOff(SyntaxError.Name):
		return nil, nil
	}
	return []report{{SyntaxError, analysis.Diagnostic{Range: jsast.Range{Start: fault.Offset, End: fault.End}, Message: fault.Message}}}, nil
}

// Describe says what the expression n of src can hold, or gives "".
func (c *Checker) Describe(src Source, n jsast.Node) string {
	info := infer.New(src.Unit, c.Project)
	description := info.Describe(n)
	info.Release()
	return description
}
