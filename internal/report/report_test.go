package report

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

func rangeOf(text, part string) jsast.Range {
	start := strings.Index(text, part)
	return jsast.Range{Start: start, End: start + len(part)}
}

// findingAt returns a warning on the first part of text.
func findingAt(path, text, part string) finding.Finding {
	return finding.NewResolver(path, text, nil).Resolve("rule", analysis.Diagnostic{
		Range: rangeOf(text, part), Level: analysis.Warning, Message: "message", Label: "label",
	})
}

const leaseText = "import { DAY } from './time.js';\nconst start = new Date(text);\n\nconst é = new Date(start + DAY);\n"

// leaseFinding uses every field of a finding.
func leaseFinding() finding.Finding {
	f := finding.NewResolver("src/lease.js", leaseText, nil).Resolve("date-addition", analysis.Diagnostic{
		Range:   rangeOf(leaseText, "start + DAY"),
		Level:   analysis.Error,
		Message: "adding a number to a Date joins them as text",
		Label:   "Date + number",
		Related: []analysis.Related{{Range: rangeOf(leaseText, "new Date(text)"), Message: "the Date comes from here"}},
		Notes:   []string{"a Date prefers text"},
		Help:    "start.getTime() + DAY",
		Fixes: []analysis.SuggestedFix{{
			Message: "add the timestamp",
			Edits:   []analysis.TextEdit{{Range: rangeOf(leaseText, " + "), NewText: ".getTime() + "}},
		}},
	})
	other := findingAt("src/time.js", strings.Repeat("\n", 11)+"export const DAY = 864e5;", "864e5")
	f.Related = append(f.Related, finding.Related{Location: other.Location, Message: "the number comes from here"})
	return f
}

func render(t *testing.T, o Options, findings ...finding.Finding) string {
	t.Helper()
	if o.WorkDir == "" {
		o.WorkDir = repository(t)
	}
	var out strings.Builder
	if err := Write(&out, findings, o); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func repository(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, ".git"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	return dir
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestCompact(t *testing.T) {
	expect(t, render(t, Options{Format: Compact, ColumnUnit: jsast.Byte}, leaseFinding()),
		"src/lease.js:4:21: error: adding a number to a Date joins them as text [date-addition]\n")
}

func TestGitHub(t *testing.T) {
	note := findingAt("100%, a:b\n.js", "f(a,\n b)", "a,\n b")
	note.Level = analysis.Note
	expect(t, render(t, Options{Format: GitHub}, leaseFinding(), note),
		"::error file=src/lease.js,line=4,endLine=4,col=20,endColumn=31,title=coercelint date-addition::"+
			"adding a number to a Date joins them as text%0Ahere: Date + number%0Anote: a Date prefers text%0Ahelp: start.getTime() + DAY"+
			"%0Asrc/lease.js:2: the Date comes from here%0Asrc/time.js:12: the number comes from here%0Aat src/lease.js:4:20 [date-addition]\n"+
			"::notice file=100%25%2C a%3Ab%0A.js,line=1,endLine=2,title=coercelint rule::message%0Ahere: label%0Aat 100%25, a:b\\n.js:1:3 [rule]\n")
}

// The example in the manual is the format's specification.
func TestJSONIsAsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../docs/output.md")
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(string(page), "```json\n")
	example, _, _ = strings.Cut(example, "```")
	text := strings.Replace(leaseText, "é", "finish", 1)
	sum := rangeOf(text, "start + DAY")
	f := finding.NewResolver("src/lease.js", text, nil).Resolve("date-addition", analysis.Diagnostic{
		Range:   sum,
		Check:   "date-plus-number",
		Level:   analysis.Error,
		Message: "adding a number to a Date joins them as text",
		Label:   `Date + number gives text such as "Thu Jan 01 …86400000"`,
		Related: []analysis.Related{{Range: rangeOf(text, "new Date(text)"), Message: "a Date comes from here"}},
		Help:    "start.getTime() + DAY",
		Fixes: []analysis.SuggestedFix{{
			Message: "Write start.getTime()",
			Edits:   []analysis.TextEdit{{Range: jsast.Range{Start: sum.Start, End: sum.Start + len("start")}, NewText: "start.getTime()"}},
		}},
	})
	got := render(t, Options{Format: JSON, Failures: []Failure{{"huge.js", "file is larger than the limit of 64 MiB"}}}, f)
	expect(t, strings.Join(strings.Fields(got), " "), strings.Join(strings.Fields(example), " "))
}

func TestJSONListsAreNeverNull(t *testing.T) {
	for _, got := range []string{render(t, Options{Format: JSON}), render(t, Options{Format: JSON}, findingAt("a.js", "a", "a"))} {
		if strings.Contains(got, "null") {
			t.Error(got)
		}
	}
}

func TestSARIF(t *testing.T) {
	text := "f(a,\n b)"
	findings := []finding.Finding{findingAt("a.js", text, "a,\n b")}
	SARIF.Prepare([]byte(text), findings)
	rule := &analysis.Analyzer{Name: "rule", Doc: "# rule\n\nFinds\nthings.\n\nMore."}
	got := strings.Join(strings.Fields(render(t, Options{Format: SARIF, Rules: []*analysis.Analyzer{rule}}, findings...)), " ")
	for _, want := range []string{
		`"startLine": 1, "startColumn": 3, "endLine": 1, "endColumn": 5`,
		`"text": "message.\nhere: label"`,
		`"fullDescription": { "text": "Finds things." }`,
		`"primaryLocationLineHash": "` + findings[0].LineHash,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s is not in %s", want, got)
		}
	}
}

func TestPathsStartAtTheRepository(t *testing.T) {
	repo, plain := repository(t), t.TempDir()
	for _, test := range []struct{ workDir, path, want string }{
		{filepath.Join(repo, "web"), "a.js", "web/a.js"},
		{filepath.Join(repo, "web"), "../..lib/a.js", "..lib/a.js"},
		{repo, filepath.Join(repo, "web", "a.js"), "web/a.js"},
		{plain, filepath.Join(repo, "web", "a.js"), "web/a.js"},
		{plain, "web/a.js", "web/a.js"},
		{repo, filepath.Join(plain, "a.js"), filepath.ToSlash(filepath.Join(plain, "a.js"))},
	} {
		findings := []finding.Finding{findingAt(test.path, "a", "a")}
		if got := findRoot(findings, Options{WorkDir: test.workDir}).relative(test.path); got != test.want {
			t.Errorf("%s from %s is %s, want %s", test.path, test.workDir, got, test.want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const odd = "\x1b[2J\u009b\x07\x7f\u202e\u2028 ##[error]x ###[a] [b](1)\xff"
	text := "::error::" + odd + " + b"
	f := findingAt(" ::error::\n::stop"+odd, text, "b")
	f.Message, f.Label, f.Help, f.Notes = odd+"\n::a::", odd+"\r::a::", odd, []string{odd + "\n::a::"}
	f.Related = []finding.Related{{Location: f.Location, Message: odd}}
	f.Fixes = []finding.Fix{{Message: odd, Edits: []finding.Edit{{Start: f.Start, End: f.End, NewText: "\u009b##["}}}}
	note := f
	note.Level = analysis.Note
	for _, name := range Formats() {
		format := Format(name)
		got := render(t, Options{Format: format, Failures: []Failure{{odd, odd}}}, f, note)
		if strings.ContainsFunc(strings.ReplaceAll(got, "\n", ""), isUnsafe) || strings.Contains(got, "##[") || strings.Contains(got, "\xff") {
			t.Errorf("%s lets text act: %q", format, got)
		}
		commands := len(regexp.MustCompile(`(?m)^\s*::`).FindAllString(got, -1))
		if format == GitHub && commands != 2 || format != GitHub && commands > 0 {
			t.Errorf("%s has %d workflow commands: %s", format, commands, got)
		}
		if (format == Compact || format == GitHub) && strings.Count(got, "\n") != 2 {
			t.Errorf("%s breaks a line: %q", format, got)
		}
	}
	var decoded jsonReport
	if err := json.Unmarshal([]byte(render(t, Options{Format: JSON}, f)), &decoded); err != nil {
		t.Fatal(err)
	}
	expect(t, decoded.Findings[0].Help, strings.ToValidUTF8(odd, "\uFFFD"))
}

type fullDisk struct{}

var errFull = errors.New("disk full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestWriteErrorsAreReturned(t *testing.T) {
	for _, name := range Formats() {
		if err := Write(fullDisk{}, slices.Repeat([]finding.Finding{leaseFinding()}, 500), Options{Format: Format(name)}); !errors.Is(err, errFull) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestParseFormat(t *testing.T) {
	if _, err := ParseFormat("xml"); err == nil || !strings.Contains(err.Error(), "sarif") {
		t.Errorf("got %v", err)
	}
}
