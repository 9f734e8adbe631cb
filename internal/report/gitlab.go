package report

import (
	"crypto/sha256"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

// notChecked stands for the rule, in the formats that can show a Failure only as a finding.
const notChecked = "not-checked"

// A gitLabIssue is an element of a Code Quality report.
type gitLabIssue struct {
	Description string `json:"description"`
	CheckName   string `json:"check_name"`
	Fingerprint string `json:"fingerprint"`
	Severity    string `json:"severity"`
	Location    struct {
		Path  string `json:"path"`
		Lines struct {
			Begin int `json:"begin"`
			End   int `json:"end"`
		} `json:"lines"`
	} `json:"location"`
}

func writeGitLab(w io.Writer, findings []finding.Finding, o Options) error {
	severities := [...]string{analysis.Note: "info", analysis.Warning: "major", analysis.Error: "critical"}
	root, issues, seen := findRoot(findings, o), []gitLabIssue{}, map[string]int{}
	add := func(f finding.Finding, severity string) {
		issue := gitLabIssue{Description: Escape(f.Message), CheckName: f.Rule, Severity: severity}
		if remedy := f.Remedy(); remedy != "" {
			issue.Description += Escape(" (help: " + remedy + ")")
		}
		issue.Location.Path = root.relative(f.Path)
		issue.Location.Lines.Begin, issue.Location.Lines.End = f.Start.Line, f.End.Line
		// GitLab keeps one issue for each fingerprint, and calls it new if the target
		// branch lacks that. So no line number or wording goes into one.
		identity := fmt.Sprintf("%q %q %q", issue.Location.Path, f.Rule, markedWords(f))
		seen[identity]++
		issue.Fingerprint = fmt.Sprintf("%.16x", sha256.Sum256(fmt.Append(nil, identity, seen[identity])))
		issues = append(issues, issue)
	}
	for _, f := range findings {
		add(f, severities[f.Level])
	}
	for _, failure := range o.Failures {
		add(failure.asFinding(), "blocker")
	}
	return encodeJSON(w, issues)
}

// markedWords returns the letters and digits of the code that f marks on its first line.
func markedWords(f finding.Finding) string {
	line := f.Excerpt
	end := min(max(f.HeadEnd.Offset-line.Offset, 0), len(line.Text))
	marked := line.Text[min(max(f.Start.Offset-line.Offset, 0), end):end]
	return strings.Join(strings.FieldsFunc(marked, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), " ")
}

func (f Failure) asFinding() finding.Finding {
	top := finding.Position{Line: 1, UTF16Column: 1, ByteColumn: 1, RuneColumn: 1}
	path := f.Path
	if path == "" {
		path = "."
	}
	return finding.Finding{Location: finding.Location{Path: path, Start: top, End: top}, Rule: notChecked, Level: analysis.Error, Message: f.Message}
}
