package report

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

type (
	checkstyleReport struct {
		XMLName xml.Name         `xml:"checkstyle"`
		Version string           `xml:"version,attr"`
		Files   []checkstyleFile `xml:"file"`
	}
	checkstyleFile struct {
		Name   string            `xml:"name,attr"`
		Errors []checkstyleError `xml:"error"`
	}
	checkstyleError struct {
		Line     int    `xml:"line,attr"`
		Column   int    `xml:"column,attr"`
		Severity string `xml:"severity,attr"`
		Message  string `xml:"message,attr"`
		Source   string `xml:"source,attr"`
	}
)

func writeCheckstyle(w io.Writer, findings []finding.Finding, o Options) error {
	severities := [...]string{analysis.Note: "info", analysis.Warning: "warning", analysis.Error: "error"}
	root, report := findRoot(findings, o), checkstyleReport{Version: "4.3"} // of Checkstyle, whose format this is
	for _, f := range slices.Concat(findings, convert(o.Failures, Failure.asFinding)) {
		if name := filepath.ToSlash(f.Path); len(report.Files) == 0 || report.Files[len(report.Files)-1].Name != name {
			report.Files = append(report.Files, checkstyleFile{Name: name})
		}
		file := &report.Files[len(report.Files)-1]
		file.Errors = append(file.Errors, checkstyleError{
			Line:     f.Start.Line,
			Column:   f.Start.Column(o.ColumnUnit),
			Severity: severities[f.Level],
			Message:  strings.Join(explanation(f, root), "\n"),
			Source:   "coercelint." + f.Rule,
		})
	}
	encoded, err := xml.MarshalIndent(report, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, escapeXML(encoded))
	}
	return err
}

// escapeXML does for encoded XML what Escape does for text, without changing its value.
func escapeXML(encoded []byte) (escaped []byte) {
	for _, r := range string(bytes.ReplaceAll(encoded, []byte("##["), []byte("##&#x5B;"))) {
		if r > '~' && isUnsafe(r) {
			escaped = fmt.Appendf(escaped, "&#x%X;", r)
		} else {
			escaped = append(escaped, string(r)...)
		}
	}
	return escaped
}
