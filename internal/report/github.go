package report

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

// writeGitHub prints the workflow commands that GitHub Actions turns into
// annotations.
func writeGitHub(p printer, findings []finding.Finding, o Options) {
	root := findRoot(findings, o)
	for _, f := range findings {
		command := f.Level.String()
		if f.Level == analysis.Note {
			command = "notice"
		}
		span := fmt.Sprintf("line=%d,endLine=%d", f.Start.Line, f.End.Line)
		if f.Start.Line == f.End.Line { // GitHub refuses columns otherwise
			span += fmt.Sprintf(",col=%d,endColumn=%d", f.Start.UTF16Column, f.End.UTF16Column)
		}
		// The runner's log shows an annotation's message alone, so that must hold the place too.
		lines := append(explanation(f, root), Escape(fmt.Sprintf("at %s:%d:%d [%s]", root.relative(f.Path), f.Start.Line, f.Start.UTF16Column, f.Rule)))
		p.line("::", command, " file=", encodeCommand(root.relative(f.Path), ":,"), ",", span,
			",title=", encodeCommand("coercelint "+f.Rule, ":,"),
			"::", encodeCommand(strings.Join(lines, "\n"), ""))
	}
}

// explanation returns all that f says, as escaped lines, for a format that has one field for it.
func explanation(f finding.Finding, root root) []string {
	lines := append([]string{f.Message}, f.Details()...)
	for _, r := range f.Related {
		lines = append(lines, fmt.Sprintf("%s:%d: %s", root.relative(r.Path), r.Start.Line, r.Message))
	}
	return convert(lines, Escape)
}

// encodeCommand percent-encodes what the runner decodes, which for a property
// includes its separators, and escapes the rest.
func encodeCommand(text, separators string) string {
	var encoded strings.Builder
	for i := range len(text) {
		if c := text[i]; c == '%' || c == '\r' || c == '\n' || strings.IndexByte(separators, c) >= 0 {
			fmt.Fprintf(&encoded, "%%%02X", c)
		} else {
			encoded.WriteByte(c)
		}
	}
	return Escape(encoded.String())
}
