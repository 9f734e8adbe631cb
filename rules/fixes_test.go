package rules_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/dop251/goja"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules"
)

func TestSafeFixes(t *testing.T) { analysistest.Run(t, "testdata/fixes", rules.All()...) }

// harness defines the intend(run, value) by which a fixture states what its author meant.
const harness = `
const outcomes = [];
function intend(run, value) {
  let met = false;
  try { met = JSON.stringify(run()) === JSON.stringify(value); } catch {}
  outcomes.push({ Code: String(run), Met: met });
}`

type intention struct {
	Code string
	Met  bool
}

// intentions runs a fixture in an engine.
func intentions(t *testing.T, fixture string) (outcomes []intention) {
	t.Helper()
	engine := goja.New()
	must(engine.RunString(harness))
	if _, err := engine.RunScript(fixture, string(must(os.ReadFile(fixture)))); err != nil {
		t.Fatal(err)
	}
	if err := engine.ExportTo(must(engine.RunString("outcomes")), &outcomes); err != nil || len(outcomes) == 0 {
		t.Fatalf("%s states no intention (%v)", fixture, err)
	}
	return outcomes
}

// TestSafeFixes shows that each .golden file is what --fix makes of its fixture.
func TestSafelyFixedCodeRunsAsIntended(t *testing.T) {
	fixtures := must(filepath.Glob("testdata/fixes/*.js"))
	if len(fixtures) == 0 {
		t.Fatal("there are no fixtures")
	}
	for _, fixture := range fixtures {
		for _, before := range intentions(t, fixture) {
			if before.Met {
				t.Errorf("%s: this needs no fix: %s", fixture, before.Code)
			}
		}
		for _, after := range intentions(t, fixture+".golden") {
			if !after.Met {
				t.Errorf("%s: this is still wrong when fixed: %s", fixture, after.Code)
			}
		}
	}
}

func applied(doc *source.Document, fix finding.Fix) *source.Document {
	var edits []analysis.TextEdit
	for _, edit := range fix.Edits {
		edits = append(edits, analysis.TextEdit{Range: jsast.Range{Start: edit.Start.Offset, End: edit.End.Offset}, NewText: edit.NewText})
	}
	return document(doc.Path, string(must(doc.Apply(edits))))
}

func TestEverySuggestedFixParsesAndEndsItsFinding(t *testing.T) {
	tried := 0
	for _, result := range checkPaths(t, ".", "testdata", casesDir) {
		doc := must(source.Read(result.Path))
		for _, f := range result.Findings {
			isAlike := func(other finding.Finding) bool {
				return other.Message == f.Message && other.Start.Line == f.Start.Line
			}
			for _, fix := range f.Fixes {
				tried++
				fixed, strict := applied(doc, fix), config.Settings{Strict: new(true)}
				if _, err := fixed.Parse(); err != nil {
					t.Errorf("%s: after %q: %v", compact(f)[0], fix.Message, err)
				} else if count(check(fixed, strict), isAlike) >= count(result.Findings, isAlike) {
					t.Errorf("%s: it is still there after %q", compact(f)[0], fix.Message)
				}
			}
		}
	}
	if tried == 0 {
		t.Error("no fix was suggested")
	}
	t.Logf("%d fixes were applied", tried)
}

func count(findings []finding.Finding, match func(finding.Finding) bool) (n int) {
	for _, f := range findings {
		if match(f) {
			n++
		}
	}
	return n
}

func TestHelp(t *testing.T) {
	for code, want := range map[string]string{
		"typeof screen !== undefined":                                 "typeof screen !== 'undefined'",
		"typeof a != 'array'":                                         "!Array.isArray(a)",
		"const p = (async () => 1)(); `${p ?? 'none'}`":               "await p",
		"prompt() >= '18'":                                            "Number(prompt()) >= 18",
		"a | {}":                                                      "write ||, not |",
		"let db; log(`at ${db}`); db = open()":                        "db has no value yet: check the name, or give it one before this",
		"if (a.indexOf(b)) go()":                                      `a.indexOf(b) !== -1 for "found", or === -1 for "not found"`,
		"URL.revokeObjectURL(new Blob([]))":                           "use the URL that URL.createObjectURL gave for it, or await new Blob([]).text()",
		"async function ok() {} cli.action(() => { if (ok()) go() })": "await ok(), and make the function around it async",
		"async function ok() {} a.filter(() => !ok())":                "await it outside this callback, and use the result here",
		"const r = await fetch(a); throw new Error(r)":                "r.status, or await r.text()",
		"for (const row in rows) row.seen = true":                     "for…in gives the keys: use for…of, or look the element up by its key",
		"const isFar = (ip) => ip > 1; if (!isFar) go()":              "call isFar with its arguments",
		"btoa(new ArrayBuffer(1))":                                    "use its bytes: new Uint8Array(new ArrayBuffer(1)), or decode them with a TextDecoder",
		"url.slice(url.lastIndexOf('/') === '/a')":                    "close the bracket of slice before the comparison",
		"const half = a / 2; if (half !== null) go()":                 "test what it was made from instead, or remove this test",
		"a !== []":                                          "a.length !== 0",
		"localStorage.getItem('tips') != 0":                 "localStorage.getItem('tips') !== '0'",
		"localStorage.getItem('tips') === 0":                "compare with the text '0'",
		"a.charAt(0) === 0x0a":                              "a.charCodeAt(0)",
		"process.platform === /^win/.test(a)":               "/^win/.test(a) is true or false already: test it by itself",
		"const all = [{ a }]; `${all} waiting`":             "all.length for a count, or map each element to its text",
		"new FileReader().onerror = (e) => say('No: ' + e)": "e.type, or a field of its target",
		"if (!typeof a) go()":                               "typeof a === 'undefined'",
		"let n = prompt(); n += 1":                          "n = Number(n) + 1",
		"function f() { if ((async () => a)()) go() }":      "await (async () => a)(), and make the function around it async",
	} {
		if help := only(t, "main.js", code).Help; help != want {
			t.Errorf("%s has the help %q, want %q", code, help, want)
		}
	}
}

func TestFixIsSafeOnlyIfItIsCertain(t *testing.T) {
	for _, code := range []string{
		"a.trim() === NaN",
		"typeof a === NaN",
		"Number(a) === /* why */ NaN",
		"!/* why */ a in b",
		"'row-' + (a ? Symbol() : { valueOf: () => 7 })",
	} {
		if fixes := only(t, "main.js", code).Fixes; len(fixes) != 1 || fixes[0].Safe {
			t.Errorf("%s has the fixes %+v, want one that is only suggested", code, fixes)
		}
	}
}

func TestSuggestedFixes(t *testing.T) {
	for _, test := range []struct{ code, want string }{
		{"parseInt(a / 1e9, 10)", "Math.trunc(a / 1e9)"},
		{"a.map(parseInt)", "a.map((text) => parseInt(text, 10))"},
		{"+BigInt(a)", "Number(BigInt(a))"},
		{"!a === 200", "!(a === 200)"},
		{"1 < a < 3", "1 < a && a < 3"},
		{"a & 4 === 0", "(a & 4) === 0"},
		{"0 === a & 4", "0 === (a & 4)"},
		{"a | 0 !== b | 0", "(a | 0) !== (b | 0)"},
		{"a & (4 === 0)", "(a & 4) === 0"},
		{"a.indexOf('#' === 0) ? 1 : 2", "a.indexOf('#') === 0 ? 1 : 2"},
		{"!a.indexOf('#' === 0)", "!(a.indexOf('#') === 0)"},
		{"parseInt(a, 10) ?? 4", "parseInt(a ?? 4, 10)"},
		{"'Sort: ' + a === 'up' ? 1 : 2", "'Sort: ' + (a === 'up' ? 1 : 2)"},
		{"a.trim() === NaN", "Number.isNaN(Number(a.trim()))"},
		{"'Name: ' + a || 'none'", "'Name: ' + (a || 'none')"},
		{"'Name: ' + a ? 'x' : 'y'", "'Name: ' + (a ? 'x' : 'y')"},
		{"typeof a.constructor !== Object", "a.constructor !== Object"},
		{"new Date(a) !== 'undefined'", "typeof new Date(a) !== 'undefined'"},
		{"a ?? 0 > 1", "(a ?? 0) > 1"},
		{"typeof (a === 'string')", "typeof a === 'string'"},
		{"new Date(a) + 1", "new Date(a).getTime() + 1"},
		{"new Date + 1", "(new Date).getTime() + 1"},
		{"new Date(a) !== new Date(b)", "new Date(a).getTime() !== new Date(b).getTime()"},
		{"new Date() > '2030-01-31'", "new Date() > new Date('2030-01-31')"},
		{"a != ''", "a !== ''"},
		{"getComputedStyle(a).width / 2", "parseFloat(getComputedStyle(a).width) / 2"},
		{"'a' + + `b${a}`", "'a' + `b${a}`"},
		{"a.indexOf(b) ? 1 : 2", "a.indexOf(b) !== -1 ? 1 : 2"},
		{"<p>{a.length && <b />}</p>", "<p>{a.length > 0 && <b />}</p>"},
		{"a.reduce((sum, x) => sum + x.n)", "a.reduce((sum, x) => sum + x.n, 0)"},
		{"`a${{ a }}`", "`a${JSON.stringify({ a })}`"},
		{"`a${a.map((x) => `<b>${x}`)}`", "`a${a.map((x) => `<b>${x}`).join('')}`"},
		{"'in ' + process.cwd", "'in ' + process.cwd()"},
		{"[10, 9].toSorted()", "[10, 9].toSorted((a, b) => a - b)"},
		{"process.env.PORT + 1", "Number(process.env.PORT) + 1"},
		{"getComputedStyle(a).top + 1", "parseFloat(getComputedStyle(a).top) + 1"},
		{"'Page ' + a + 1", "'Page ' + (a + 1)"},
		{"a.toFixed() < b.toFixed()", "Number(a.toFixed()) < Number(b.toFixed())"},
		{"new Error(Symbol())", "new Error(String(Symbol()))"},
		{"(async () => a)() ? 1 : 2", "await (async () => a)() ? 1 : 2"},
		{"(b = a.indexOf(1)) ? 1 : 2", "((b = a.indexOf(1)) !== -1) ? 1 : 2"},
		{"'x' === a || 'y' ? 1 : 2", "'x' === a || a === 'y' ? 1 : 2"},
		{"a === 'x' || 'y' ? 1 : 2", "a === 'x' || a === 'y' ? 1 : 2"},
	} {
		const head = "async (a, b) => "
		doc := document("example.js", head+test.code)
		found := check(doc, config.Settings{})
		if len(found) != 1 || len(found[0].Fixes) != 1 || found[0].Fixes[0].Safe {
			t.Errorf("%s must give one finding, with one fix that is only suggested: %+v", test.code, found)
			continue
		}
		fixed := applied(doc, found[0].Fixes[0])
		if fixed.Text != head+test.want {
			t.Errorf("%s becomes %s, want %s", test.code, fixed.Text[len(head):], test.want)
		}
		if left := check(fixed, config.Settings{}); len(left) > 0 {
			t.Errorf("%s still gives %q", test.want, compact(left...))
		}
	}
}
