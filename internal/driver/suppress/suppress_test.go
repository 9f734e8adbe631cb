package suppress_test

import (
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/internal/driver/suppress"
	"github.com/coercelint/coercelint/internal/driver/testrules"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

func TestComments(t *testing.T) {
	analysistest.Run(t, "testdata", testrules.All()...)
}

func parse(t *testing.T, name, text string) *jsast.File {
	t.Helper()
	doc, err := source.FromBytes(name, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	file, err := doc.Parse()
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return file
}

func apply(text string, edit analysis.TextEdit) string {
	return text[:edit.Range.Start] + edit.NewText + text[edit.Range.End:]
}

func TestInsertionSuppressesAndChangesNothingElse(t *testing.T) {
	const above, inline = "// coercelint-disable-next-line r", "/* coercelint-disable-line r */"
	const markup = "<!-- coercelint-disable-next-line r -->"
	for _, c := range []struct{ name, text, want string }{
		{"a.js", "bad()", above + "\nbad()"},
		{"a.js", "{\r\n\tx = bad()\r\n}", "{\r\n\t" + above + "\r\n\tx = bad()\r\n}"},
		{"a.js", "`a\n b${bad()}`", "`a\n b${" + inline + " bad()}`"},
		{"a.js", "`a\n${bad()}`", "`a\n${" + inline + " bad()}`"},
		{"a.js", "'a\\\n b'/bad()", "'a\\\n b'/ " + inline + " bad()"},
		{"a.js", "/* a\n b */ bad()", "/* a\n b */ " + inline + " bad()"},
		{"a.js", "<p>\n {bad()}\n</p>", "<p>\n {" + inline + " bad()}\n</p>"},
		{"a.js", "<p>\n a {bad()}\n</p>", "<p>\n a {" + inline + " bad()}\n</p>"},
		{"a.html", "<script>a()</script>\n<script>bad()</script><script>b()</script>", "<script>a()</script>\n<script>" + inline + " bad()</script><script>b()</script>"},
		{"a.html", "<script>\n bad()\n</script>", "<script>\n " + above + "\n bad()\n</script>"},
		{"a.vue", "<template>\n <p\n  :a='bad()'/></template>", "<template>\n " + markup + "\n <p\n  :a='bad()'/></template>"},
		{"a.vue", "<template><p>\r\n\t{{ bad() }}</p></template>", "<template><p>\r\n\t" + markup + "\r\n\t{{ bad() }}</p></template>"},
		{"a.vue", "<template>{{\n bad() }}</template>", "<template>{{\n " + inline + " bad() }}</template>"},
		{"a.vue", "<script setup>\nbad()</script>", "<script setup>\n" + above + "\nbad()</script>"},
		{"a.svelte", "a <p\n {bad} />", "a <!-- coercelint-disable-line r --><p\n {bad} />"},
		{"a.svelte", "{#if a}\n{:else if bad()}{/if}", "{#if a}\n" + markup + "\n{:else if bad()}{/if}"},
		{"a.svelte", "<textarea>\n{bad()}</textarea>", "<textarea>\n{" + inline + " bad()}</textarea>"},
		{"a.svelte", "{#each a as b}\n{@const c = bad()}{/each}", "{#each a as b}\n{@const c = " + inline + " bad()}{/each}"},
		{"a.astro", "{a.map(() => (\n <p b={bad()} />\n))}", "{a.map(() => (\n " + markup + "\n <p b={bad()} />\n))}"},
	} {
		got := apply(c.text, suppress.Insertion(parse(t, c.name, c.text), "r", strings.Index(c.text, "bad")))
		if got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
		if !suppress.Read(parse(t, c.name, got)).Covers("r", strings.Index(got, "bad")) {
			t.Errorf("%q suppresses nothing", got)
		}
	}
}

func TestRemovalLeavesTidyCode(t *testing.T) {
	for text, want := range map[string]string{
		"a()\r\n  // coercelint-disable-next-line\r\nb()": "a()\r\nb()",
		"a(); // coercelint-disable-line r -- why\nb()":   "a();\nb()",
		"a(/* coercelint-disable-line */1)":               "a(1)",
		"<p>\n  {/* coercelint-disable-line */}\n</p>":    "<p>\n</p>",
		"a() // coercelint-disable-line r, off -- why":    "a() // coercelint-disable-line off -- why",
		"a() /* coercelint-disable-line off, r */; b()":   "a() /* coercelint-disable-line off */; b()",
	} {
		found := suppress.Read(parse(t, "a.js", text)).Needless([]string{"r", "off"}, func(rule string) bool { return rule == "off" })
		if len(found) != 1 {
			t.Fatalf("%q: got %d findings, want 1", text, len(found))
		}
		if got := apply(text, found[0].Fixes[0].Edits[0]); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
