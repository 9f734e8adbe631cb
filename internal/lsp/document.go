package lsp

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// A document is a file that is open in the editor.
type document struct {
	uri     string
	path    string // absolute, with its folder's links resolved; "" for a document in no language of ours
	alias   string // path as the editor spells it
	text    string
	version int

	changed bool // its own text, since it was checked
	stale   bool // something that it may depend on

	// These are from the last check. src is zero if there is nothing to parse.
	src       driver.Source
	rules     governance
	findings  []finding.Finding
	published []diagnostic
}

func (s *server) didOpen(params *documentParams) (any, error) {
	item := params.TextDocument
	d := &document{uri: item.URI, alias: s.pathFor(item.URI, item.LanguageID, item.Text), text: item.Text, version: item.Version, changed: true}
	if d.alias != "" {
		d.path = filepath.Join(files.Real(filepath.Dir(d.alias)), filepath.Base(d.alias))
	}
	s.documents[d.uri] = d
	s.share(d)
	s.forgetDisk()
	s.check(d)
	return nil, nil
}

// pathFor returns the path under which a document is checked. One that has no
// file, or whose name does not tell its language, goes by the editor's word.
func (s *server) pathFor(uri, language, text string) string {
	path := pathOf(uri)
	if path != "" && (source.Supported(path) || strings.HasPrefix(text, "#!")) {
		return path
	}
	extension, ok := map[string]string{
		"javascript": ".js", "javascriptreact": ".jsx", "typescript": ".ts", "typescriptreact": ".tsx",
		"html": ".html", "vue": ".vue", "svelte": ".svelte", "astro": ".astro",
	}[language]
	if !ok {
		return ""
	}
	if path == "" {
		path = filepath.Join(s.folders[0].real, strings.NewReplacer("/", "-", `\`, "-", ":", "-").Replace(uri))
	}
	return path + extension
}

func (s *server) didChange(params *documentParams) (any, error) {
	d, err := s.document(params)
	if err != nil {
		return nil, err
	}
	for _, change := range params.ContentChanges {
		if change.Range == nil {
			d.text = change.Text
		} else {
			r := rangeIn(d.text, *change.Range)
			d.text = d.text[:r.Start] + change.Text + d.text[r.End:]
		}
	}
	d.version, d.changed = params.TextDocument.Version, true
	s.share(d)
	return nil, nil
}

func (s *server) didClose(params *documentParams) (any, error) {
	uri := params.TextDocument.URI
	if d := s.documents[uri]; d != nil {
		delete(s.documents, uri)
		s.unshare(d)
	}
	s.forgetDisk()
	s.notify("textDocument/publishDiagnostics", publishParams{URI: uri, Diagnostics: []diagnostic{}})
	return nil, nil
}

func (s *server) document(params *documentParams) (*document, error) {
	d := s.documents[params.TextDocument.URI]
	if d == nil {
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: fmt.Sprintf("the document %q is not open", params.TextDocument.URI)}
	}
	return d, nil
}

// rangeIn converts a span to offsets within text.
func rangeIn(text string, at span) jsast.Range {
	lines := jsast.NewLines(text)
	offset := func(p position) int {
		if p.Line >= lines.Count() {
			return len(text)
		}
		return lines.Offset(max(p.Line, 0)+1, max(p.Character, 0)+1, jsast.UTF16)
	}
	start := offset(at.Start)
	return jsast.Range{Start: start, End: max(start, offset(at.End))}
}

// share lets imports see a document's unsaved text.
func (s *server) share(d *document) {
	text := []byte(d.text)
	for _, path := range d.paths() {
		s.checker.Project.SetBuffer(path, text)
	}
	s.distrustAll()
}

func (s *server) unshare(d *document) {
	for _, path := range d.paths() {
		s.checker.Project.DropBuffer(path)
	}
	if twin := s.documentAt(d.path); twin != nil {
		s.share(twin)
	}
}

func (d *document) paths() []string {
	if d.path == "" {
		return nil
	}
	return slices.Compact([]string{d.path, d.alias})
}

// documentAt returns a document that is open for the file at path, or nil.
func (s *server) documentAt(path string) *document {
	for _, d := range s.documents {
		if slices.Contains(d.paths(), path) {
			return d
		}
	}
	return nil
}

func (s *server) distrustAll() {
	for _, d := range s.documents {
		d.stale = true
	}
}

// forgetDisk drops what was read from disk, but for the trees of unchanged files. Not every
// client reports changes there, so it is also done whenever a document is opened, saved or closed.
func (s *server) forgetDisk() {
	s.checker.Project.Refresh()
	clear(s.baselines)
	s.distrustAll()
}

func (s *server) checkChanged() {
	for _, d := range s.documents {
		if d.changed {
			if s.checker.Project.Stale() {
				s.forgetDisk()
			}
			s.check(d)
		}
	}
}

// check brings a document's findings up to date, and publishes them.
func (s *server) check(d *document) {
	d.src, d.findings = driver.Source{}, nil
	if err := driver.Guard(func() error { return s.examine(d) }); err != nil {
		s.show(d.path + ": " + err.Error())
	}
	diagnostics := make([]diagnostic, len(d.findings))
	for i, f := range d.findings {
		diagnostics[i] = s.diagnostic(d, f)
	}
	if d.changed || !reflect.DeepEqual(diagnostics, d.published) {
		s.notify("textDocument/publishDiagnostics", publishParams{URI: d.uri, Version: &d.version, Diagnostics: diagnostics})
	}
	d.published, d.changed, d.stale = diagnostics, false, false
}

// examine finds what a walk of the project would find in d.
func (s *server) examine(d *document) (err error) {
	if d.path == "" {
		return nil
	}
	d.src, err = s.checker.Load(d.path)
	if _, skipped := errors.AsType[*source.SkipError](err); skipped {
		return nil
	}
	if err != nil {
		return err
	}
	var wanted bool
	if d.rules, wanted = s.governanceOf(d.path, d.src); wanted {
		d.findings, err = s.findingsIn(d, d.src)
	}
	return err
}

// findingsIn checks a text of d. A syntax error shows even if it is in the
// baseline, as it says why nothing else does.
func (s *server) findingsIn(d *document, src driver.Source) ([]finding.Finding, error) {
	findings, err := s.checker.Check(d.path, src, d.rules.settings)
	if d.rules.baseline != nil && src.Unit != nil {
		findings, _ = d.rules.baseline.Sift(baseline.File{Path: d.path, Text: src.Doc.Text, Tree: src.Tree()}, findings, nil)
	}
	return findings, err
}

func (s *server) diagnostic(d *document, f finding.Finding) diagnostic {
	severities := [...]int{analysis.Note: severityInformation, analysis.Warning: severityWarning, analysis.Error: severityError}
	result := diagnostic{Range: d.span(f.Start, f.End), Severity: severities[f.Level], Code: f.Rule, Source: "coercelint", Message: f.Message}
	for _, line := range f.Details() {
		result.Message += "\n" + line
	}
	for _, related := range f.Related {
		there := d
		if related.Path != d.path {
			there = cmp.Or(s.documentAt(related.Path), &document{uri: uriOf(s.asOpened(related.Path))})
		}
		result.Related = append(result.Related, relatedInformation{location{there.uri, there.span(related.Start, related.End)}, related.Message})
	}
	return result
}

// byteOrderMark takes no column in a finding, but does in the text of an editor that sends it.
const byteOrderMark = "\uFEFF"

// markWidth returns how many columns the editor counts before the code of a line.
func (d *document) markWidth(line int) int {
	if line == 0 && strings.HasPrefix(d.text, byteOrderMark) {
		return 1
	}
	return 0
}

// position converts a line and a UTF-16 column that count from 1.
func (d *document) position(line, column int) position {
	return position{line - 1, column - 1 + d.markWidth(line-1)}
}

func (d *document) span(start, end finding.Position) span {
	return span{d.position(start.Line, start.UTF16Column), d.position(end.Line, end.UTF16Column)}
}
