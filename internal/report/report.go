// Package report renders findings for people, for scripts and for the services that
// review code. Whatever comes from the user's files stays text in each of them.
package report

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// A Format is a way to print findings.
type Format string

// The formats.
const (
	Text       Format = "text"
	Compact    Format = "compact"
	JSON       Format = "json"
	SARIF      Format = "sarif"
	GitHub     Format = "github"
	GitLab     Format = "gitlab"
	Checkstyle Format = "checkstyle"
)

// Formats returns the names of all formats.
func Formats() []string {
	return []string{string(Text), string(Compact), string(JSON), string(SARIF), string(GitHub), string(GitLab), string(Checkstyle)}
}

// ParseFormat returns the format called name.
func ParseFormat(name string) (Format, error) {
	if !slices.Contains(Formats(), name) {
		return "", fmt.Errorf("unknown format %q: use one of %s", name, strings.Join(Formats(), ", "))
	}
	return Format(name), nil
}

// Prepare adds to the findings of one file what this format needs from the
// file as it is stored (source.Document.Bytes). It is safe to call for several
// files at once.
func (f Format) Prepare(content []byte, findings []finding.Finding) {
	if f == SARIF && len(findings) > 0 {
		addLineHashes(content, findings)
	}
}

// Options say how to print a run's findings.
type Options struct {
	Format     Format
	Color      bool             // for Text
	ColumnUnit jsast.ColumnUnit // for Text, Compact, JSON and Checkstyle
	WorkDir    string           // what relative paths start from; the process's working folder if empty
	Version    string           // the tool's

	// Rules describes the rules, the driver's own included. Name, Summary, Doc
	// and Level are read.
	Rules []*analysis.Analyzer

	// Failures lists the files that could not be checked. JSON, SARIF, GitLab and
	// Checkstyle record them, so that a tool can tell a clean run from a broken one.
	Failures []Failure

	// Warn, if not nil, is told when the format cannot hold every finding.
	Warn func(message string)
}

// A Failure is a file that could not be checked.
type Failure struct {
	Path, Message string
}

// Write prints findings, which finding.Sort has put in order.
func Write(w io.Writer, findings []finding.Finding, o Options) error {
	// The buffer keeps the first error of w, so the formats need not look.
	out := bufio.NewWriterSize(w, 32<<10)
	var err error
	switch o.Format {
	case Compact:
		writeCompact(printer{out}, findings, o)
	case JSON:
		err = writeJSON(out, findings, o)
	case SARIF:
		err = writeSARIF(out, findings, o)
	case GitHub:
		writeGitHub(printer{out}, findings, o)
	case GitLab:
		err = writeGitLab(out, findings, o)
	case Checkstyle:
		err = writeCheckstyle(out, findings, o)
	default:
		writeText(printer{out}, findings, o)
	}
	if err != nil {
		return err
	}
	return out.Flush()
}

// A printer writes lines to a buffer whose Flush reports any error.
type printer struct{ out *bufio.Writer }

func (p printer) line(parts ...string) {
	for _, part := range parts {
		_, _ = p.out.WriteString(part)
	}
	_ = p.out.WriteByte('\n')
}

// place is `path:line:column`, fit to start a line.
func place(l finding.Location, unit jsast.ColumnUnit) string {
	path := l.Path
	if strings.HasPrefix(strings.TrimSpace(path), "::") {
		path = "./" + path // or GitHub's runner would obey the line
	}
	return fmt.Sprintf("%s:%d:%d", Escape(path), l.Start.Line, l.Start.Column(unit))
}

func writeCompact(p printer, findings []finding.Finding, o Options) {
	for _, f := range findings {
		p.line(place(f.Location, o.ColumnUnit), ": ", f.Level.String(), ": ", Escape(f.Message), " [", f.Rule, "]")
	}
}
