package report

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/driver/finding"
)

// The examples in the manual are the formats' specifications.
func TestGitLabAndCheckstyleAreAsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../docs/output.md")
	if err != nil {
		t.Fatal(err)
	}
	f := leaseFinding()
	f.Notes, f.Related = nil, f.Related[:1]
	for _, format := range []Format{GitLab, Checkstyle} {
		_, section, _ := strings.Cut(string(page), "\n## "+string(format)+"\n")
		_, example, _ := strings.Cut(strings.Split(section, "```")[1], "\n")
		got := render(t, Options{Format: format}, f)
		expect(t, strings.Join(strings.Fields(got), " "), strings.Join(strings.Fields(example), " "))
	}
}

func gitLabIssues(t *testing.T, failures []Failure, findings ...finding.Finding) (issues []gitLabIssue) {
	t.Helper()
	if err := json.Unmarshal([]byte(render(t, Options{Format: GitLab, Failures: failures}, findings...)), &issues); err != nil {
		t.Fatal(err)
	}
	return issues
}

func TestGitLabFingerprintsAreDistinctAndOutlastEdits(t *testing.T) {
	f := findingAt("a.js", "f(d + 1)", "d + 1")
	seen := map[string]bool{}
	issues := gitLabIssues(t, nil, f, f, findingAt("a.js", "f(d + 2)", "d + 2"), findingAt("b.js", "f(d + 1)", "d + 1"))
	for _, issue := range issues {
		seen[issue.Fingerprint] = true
	}
	if len(seen) != 4 {
		t.Errorf("got %+v", issues)
	}
	moved := findingAt("a.js", "\n\n  g(d+1);", "d+1")
	moved.Message = "other words"
	expect(t, gitLabIssues(t, nil, moved)[0].Fingerprint, issues[0].Fingerprint)
}

func TestACleanRunDiffersFromABrokenOne(t *testing.T) {
	expect(t, render(t, Options{Format: GitLab}), "[]\n")
	expect(t, render(t, Options{Format: Checkstyle}), xml.Header+"<checkstyle version=\"4.3\"></checkstyle>\n")

	failures := []Failure{{"huge.js", "too large"}}
	if got := gitLabIssues(t, failures); len(got) != 1 || got[0].Location.Path != "huge.js" || got[0].Severity != "blocker" {
		t.Errorf("got %+v", got)
	}
	if got := render(t, Options{Format: Checkstyle, Failures: failures}); !strings.Contains(got, `message="too large" source="coercelint.not-checked"`) {
		t.Error(got)
	}
}

func TestMarkupStaysTextInCheckstyle(t *testing.T) {
	const odd = `"/><error line='9' &amp; ]]> <!-- ##[x]`
	f := findingAt(odd+"\u202e.js", "a", "a")
	f.Message, f.Label = odd+"\x00\uFFFF", ""
	var report checkstyleReport
	if err := xml.Unmarshal([]byte(render(t, Options{Format: Checkstyle}, f)), &report); err != nil || len(report.Files) != 1 || len(report.Files[0].Errors) != 1 {
		t.Fatalf("got %+v, %v", report, err)
	}
	expect(t, report.Files[0].Name, f.Path)
	expect(t, report.Files[0].Errors[0].Message, Escape(odd)+`\x00`+"\uFFFD")
}
