package baseline

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// marked parses text, and gives a finding for the part of it between « and ».
func marked(t *testing.T, path, text string) (File, []finding.Finding) {
	t.Helper()
	at := jsast.Range{Start: strings.Index(text, "«"), End: strings.Index(text, "»") - len("«")}
	text = strings.NewReplacer("«", "", "»", "").Replace(text)
	tree, err := jsast.Parse(path, text, jsast.Options{Language: jsast.TSX})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return File{path, text, tree}, []finding.Finding{finding.NewResolver(path, text, nil).Resolve("rule", analysis.Diagnostic{Range: at})}
}

func excuses(t *testing.T, recorded, later string) bool {
	t.Helper()
	b, err := empty(filepath.Join(t.TempDir(), "baseline.json"))
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(b.dir, "a.tsx")
	b.Set(path, b.Entries(marked(t, path, recorded)))
	file, findings := marked(t, path, later)
	fresh, _ := b.Sift(file, findings, nil)
	return len(fresh) == 0
}

func TestFormattedCodeStaysKnown(t *testing.T) {
	long := strings.Repeat("someLongName, ", 30)
	for _, pair := range [][2]string{
		{"d + f(a, b)", "d +\n  f(\n    a,\n    b,\n  )"},
		{"d + (60 * 1000)", "d + 60 * 1000"},
		{"d + a % b * c", "d + (a % b) * c"},
		{"d + (a && (b && c))", "d + (a && b && c)"},
		{"d + xs.map(x => x)", "d + xs.map((x) => x)"},
		{"d + f(async x => {return(x)})", "d + f(async (x) => {\n  return x;\n})"},
		{`d + t['it\'s']`, `d + t["it's"]`},
		{"d + .50 + 1.0E+3 + 0XAB + 5.", "d + 0.5 + 1.0e3 + 0xab + 5"},
		{"d + 5..toFixed()", "d + (5).toFixed()"},
		{"(new a.Date) + 1", "new a.Date() + 1"},
		{"d + {'a': 1, \"b\": [2,]}", "d + { a: 1, b: [2] }"},
		{"d + typeof(x)", "d + typeof x"},
		{"d + (function(){}())", "d + (function () {})()"},
		{"d && <p>a <b/></p>", "d && (\n  <p>\n    a{\" \"}\n    <b />\n  </p>\n)"},
		{"d + f(x => (x), " + long + "1)", "d + f(\n(x) => x,\n" + long + "1,\n)"},
		{"d + f(((((((((1)))))))), " + long + "1)", "d + f(1, " + long + "1)"},
	} {
		before, after := "«"+pair[0]+"»", "// Moved.\nconst v = «"+pair[1]+"»;"
		if !excuses(t, before, after) || !excuses(t, after, before) {
			t.Errorf("%q and %q are taken to differ", pair[0], pair[1])
		}
	}
}

func TestEditedCodeIsNew(t *testing.T) {
	long := strings.Repeat("someLongName, ", 30)
	for _, pair := range [][2]string{
		{"d + 1000", "d + 2000"},
		{"d + 1000", "d + 1000 * 60"},
		{"d + 1", "d + '1'"},
		{"d + f", "d + f()"},
		{"d + f(1, 23)", "d + f(12, 3)"},
		{"d + (a + b) * c", "d + a + b * c"},
		{"d + t['a']", "d + t[a]"},
		{"d +\n1000", "d +\n2000"},
		{"d + f(someLongName)", "d + f(" + long + ")"},
		{"d + f(" + long + ")", "d + f(someLongName, otherName, " + long + ")"},
	} {
		before, after := "«"+pair[0]+"»", "«"+pair[1]+"»"
		if excuses(t, before, after) || excuses(t, after, before) {
			t.Errorf("%q and %q are taken for the same", pair[0], pair[1])
		}
	}
}

func TestAFindingStaysKnownWhenItsRuleMarksOtherCode(t *testing.T) {
	for _, pair := range [][2]string{
		{"x = «a + b»;", "x = «a» + b;"},
		{"x = «a + b»;", "x = a «+» b;"},
		{"x = «a» + b;", "x = a + «b»;"},
		{"x = «a +\n  b»;", "x = a +\n  «b»;"},
		{"«items\n  .filter(f)\n  .sort()»;", "items\n  .filter(f)\n  .«sort()»;"},
	} {
		if !excuses(t, pair[0], pair[1]) || !excuses(t, pair[1], pair[0]) {
			t.Errorf("%q and %q are taken to differ", pair[0], pair[1])
		}
	}
	if excuses(t, "x = «a + b»;\ny = c + d;", "x = a + b;\ny = «c» + d;") {
		t.Error("a finding on another line is excused")
	}
}

func FuzzCodeEqualsItself(f *testing.F) {
	f.Add("d + f('a', .5e+3, new X,) /* é */")
	f.Fuzz(func(t *testing.T, text string) {
		if a, b := newCode(abridge(text)), newCode(abridge(" "+text+"\n")); !a.equal(b) {
			t.Errorf("%+v differs from %+v", a, b)
		}
	})
}
