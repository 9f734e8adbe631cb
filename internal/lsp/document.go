package lsp

import (
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/modules"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// A document is a file that is open in the editor.
type document struct {
	uri     string
	path    string // absolute; "" for a document in no language of ours
	text    string
	version int

	changed bool // its own text, since it was checked
	stale   bool // something that it may depend on

	// These are from the last check. src is zero if there is nothing to parse.
	src       driver.Source
	settings  config.Settings
	findings  []finding.Finding
	published []diagnostic
}

func (s *server) didOpen(params *documentParams) (any, error) {
	item := params.TextDocument
	d := &document{uri: item.URI, path: s.pathFor(item.URI, item.LanguageID, item.Text), text: item.Text, version: item.Version, changed: true}
	s.documents[d.uri] = d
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
		"html": ".html", "vue": ".vue", "svelte": ".svelte",
	}[language]
	if !ok {
		return ""
	}
	if path == "" {
		path = filepath.Join(s.root, strings.NewReplacer("/", "-", `\`, "-", ":", "-").Replace(uri))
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
	delete(s.documents, uri)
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
	s.setBuffer(d)
	for _, other := range s.documents {
		other.stale = true
	}
}

func (s *server) setBuffer(d *document) {
	if d.path != "" {
		s.checker.Project.SetBuffer(d.path, []byte(d.text))
	}
}

// forgetDisk drops all that was read from disk. Not every client reports changes
// there, so it is also done whenever a document is opened, saved or closed.
func (s *server) forgetDisk() {
	s.checker.Project = modules.NewProject()
	for _, d := range s.documents {
		s.setBuffer(d)
		d.stale = true
	}
}

func (s *server) checkChanged() {
	for _, d := range s.documents {
		if d.changed {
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
		diagnostics[i] = d.diagnostic(f)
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
	if d.settings, wanted = s.settingsFor(d.path); wanted && driver.MachineMade(d.src.Doc) == "" {
		d.findings, err = s.checker.Check(d.path, d.src, d.settings)
	}
	return err
}

// settingsFor reads the configuration anew, so that a change to it takes effect
// without the client's help. While it is faulty, the defaults apply.
func (s *server) settingsFor(path string) (settings config.Settings, wanted bool) {
	configs := config.NewFinder(s.root, s.checker.Suite.Names())
	reason, _ := discover.Options{WorkDir: s.root, Configs: configs}.Excludes(path) // In gives the same error.
	if reason != "" {
		return settings, false
	}
	conf, err := configs.In(filepath.Dir(path))
	if err != nil {
		s.show(err.Error())
		return settings, true
	}
	return conf.Settings(path), true
}

func (d *document) diagnostic(f finding.Finding) diagnostic {
	severities := [...]int{analysis.Note: severityInformation, analysis.Warning: severityWarning, analysis.Error: severityError}
	result := diagnostic{Range: spanOf(f.Start, f.End), Severity: severities[f.Level], Code: f.Rule, Source: "coercelint", Message: f.Message}
	for _, line := range f.Details() {
		result.Message += "\n" + line
	}
	for _, related := range f.Related {
		uri := d.uri
		if related.Path != d.path {
			uri = uriOf(related.Path)
		}
		result.Related = append(result.Related, relatedInformation{location{uri, spanOf(related.Start, related.End)}, related.Message})
	}
	return result
}
