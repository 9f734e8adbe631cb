package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/sarif"
)

func addLineHashes(content []byte, findings []finding.Finding) {
	hashes := sarif.LineHashes(content)
	for i := range findings {
		findings[i].LineHash = hashes[min(findings[i].Start.Line, len(hashes))-1]
	}
}

func writeSARIF(w io.Writer, findings []finding.Finding, o Options) error {
	root := findRoot(findings, o)
	log := sarif.Log{
		ToolName:    "coercelint",
		ToolVersion: o.Version,
		ToolURI:     "https://github.com/coercelint/coercelint",
		Rules:       convert(o.Rules, toSARIFRule),
		Results:     convert(findings, func(f finding.Finding) sarif.Result { return toSARIFResult(f, root) }),
		Failures: convert(o.Failures, func(f Failure) sarif.Failure {
			return sarif.Failure{Path: root.locate(f.Path), Message: Escape(f.Message)}
		}),
	}
	var encoded bytes.Buffer
	omitted, err := log.Write(&encoded)
	if err != nil {
		return err
	}
	if omitted > 0 && o.Warn != nil {
		o.Warn(fmt.Sprintf("the SARIF report holds the %d most severe of %d findings, as GitHub refuses a larger one",
			len(findings)-omitted, len(findings)))
	}
	_, err = w.Write(escapeJSON(encoded.Bytes()))
	return err
}

func toSARIFRule(a *analysis.Analyzer) sarif.Rule {
	return sarif.Rule{ID: a.Name, Summary: a.Summary, Description: firstParagraph(a.Doc), Help: a.Doc, Level: a.Level}
}

// firstParagraph returns the first prose of a Markdown page, as one line.
func firstParagraph(page string) string {
	for paragraph := range strings.SplitSeq(page, "\n\n") {
		paragraph = strings.TrimSpace(paragraph)
		if strings.HasPrefix(paragraph, "```") {
			break
		}
		if paragraph != "" && paragraph[0] != '#' {
			return strings.Join(strings.Fields(paragraph), " ")
		}
	}
	return ""
}

func toSARIFResult(f finding.Finding, root root) sarif.Result {
	edit := func(e finding.Edit) sarif.Edit { return sarif.Edit{Region: region(e.Start, e.End), NewText: e.NewText} }
	return sarif.Result{
		RuleID:  f.Rule,
		Level:   f.Level,
		Message: strings.Join(convert(append([]string{sentence(f.Message)}, f.Details()...), Escape), "\n"),
		Path:    root.locate(f.Path),
		// A pull request shows an alert only if all its lines are in the diff.
		Region:   region(f.Start, f.HeadEnd),
		LineHash: f.LineHash,
		Related: convert(f.Related, func(r finding.Related) sarif.Related {
			return sarif.Related{Path: root.locate(r.Path), Region: region(r.Start, r.End), Message: Escape(r.Message)}
		}),
		Fixes: convert(f.Fixes, func(fix finding.Fix) sarif.Fix {
			return sarif.Fix{Message: Escape(fix.Message), Edits: convert(fix.Edits, edit)}
		}),
	}
}

// sentence ends a message, as a SARIF viewer that is short of room shows only
// the first sentence.
func sentence(message string) string {
	if strings.HasSuffix(message, "?") {
		return message
	}
	return strings.TrimSuffix(message, ".") + "."
}

func region(start, end finding.Position) sarif.Region {
	return sarif.Region{StartLine: start.Line, StartColumn: start.UTF16Column, EndLine: end.Line, EndColumn: end.UTF16Column}
}
