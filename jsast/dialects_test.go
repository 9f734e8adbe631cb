package jsast_test

import (
	"errors"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

var dialects = []string{"vue", "svelte", "astro", "flow"}

func parseDialect(dialect, text string) (*jsast.File, error) {
	if dialect == "flow" {
		return jsast.Parse("a.js", text, jsast.Options{Outline: &outline.Outline{Dialect: outline.Flow}})
	}
	doc, err := source.FromBytes("a."+dialect, []byte(text))
	if err != nil {
		return nil, err
	}
	return doc.Parse()
}

func unreadIn(file *jsast.File) (pieces []string) {
	for text := range file.All(jsast.JSXText) {
		if text.Is(jsast.Unread) {
			pieces = append(pieces, text.Text())
		}
	}
	return pieces
}

var numbered = regexp.MustCompile(`\b(\$?[a-z])(\d)\b`)

func TestDialects(t *testing.T) {
	for _, dialect := range dialects {
		for _, marked := range jsast.ReadCases(t, dialect+".txt") {
			// The digit gives way to a letter, so that places stay and names collide.
			file, err := parseDialect(dialect, numbered.ReplaceAllString(marked, "${1}_"))
			if err == nil {
				err = jsast.CheckInvariants(file)
			}
			if err != nil || unreadIn(file) != nil {
				t.Errorf("%s\n%v", marked, err)
				continue
			}
			checkMeanings(t, file, marked)
		}
	}
}

// checkMeanings checks that the names with one digit, and only those, have one symbol.
func checkMeanings(t *testing.T, file *jsast.File, marked string) {
	t.Helper()
	for _, at := range numbered.FindAllStringIndex(marked, -1) {
		name, n := marked[at[0]:at[1]], file.NodeAt(at[0])
		declared := n.Symbol().Declaration()
		switch got := marked[declared.Start():declared.End()]; {
		case n.Kind() != jsast.Identifier:
			t.Errorf("%s\n%s at %d is a %v", marked, name, at[0], n.Kind())
		case got != name && (got != "" || !strings.HasSuffix(name, "0")):
			t.Errorf("%s\n%s at %d means %q", marked, name, at[0], got)
		}
	}
}

func TestBrokenMarkupCostsNoScript(t *testing.T) {
	const script = "\n<script>\nkept()\n</script>\n"
	for _, test := range []struct{ dialect, markup, unread string }{
		{"vue", `<template><p :a="1 +" :b="2">{{ ) }}</p></template>`, "1 +| )"},
		{"vue", `<template><p v-model="a()" @b="c &amp; d" /></template>`, "a()|c &amp; d"},
		{"vue", `<template><p v-for="a"/></template>`, `<p v-for="a"/>`},
		{"vue", `<template><p v-for="(a, a) in b"/></template>`, `<p v-for="(a, a) in b"/>`},
		{"vue", `<template>{{ {a = 1} }}</template>`, `{{ {a = 1} }}`},
		{"vue", `<template><p title="open></p></template>`, ""},
		{"vue", `<template><template></template>`, ""},
		{"svelte", `{#if a}{/each}`, "{#if a}{/each}"},
		{"svelte", `<p>{a b}</p>`, "<p>{a b}</p>"},
		{"svelte", `<div title="open></div>`, ""},
		{"astro", `<script>a b</script>`, "a b"},
	} {
		doc, err := source.FromBytes("a."+test.dialect, []byte(test.markup+script))
		if err != nil {
			t.Fatal(err)
		}
		file, err := doc.Parse()
		if err != nil {
			t.Errorf("%s: %v", test.markup, err)
			continue
		}
		isKept := slices.ContainsFunc(slices.Collect(file.All(jsast.Call)), func(call jsast.Node) bool { return call.Text() == "kept()" })
		if got := strings.Join(unreadIn(file), "|"); !isKept || got != test.unread || len(doc.Unchecked(file)) == 0 {
			t.Errorf("%s: script kept: %t; unread %q; counted %q", test.markup, isKept, got, doc.Unchecked(file))
		}
	}
}

// An editor sends code that is cut off anywhere.
func TestUnfinishedDialects(t *testing.T) {
	for _, dialect := range dialects {
		for _, text := range jsast.ReadCases(t, dialect+".txt") {
			for i := range len(text) {
				checkDialect(t, dialect, text[:i])
				checkDialect(t, dialect, text[:i]+text[i+1:])
			}
		}
	}
}

// A reader that started again at each repetition, or recursed without bound, would not finish these.
func TestRepetitionInDialects(t *testing.T) {
	for _, piece := range []string{
		"{", "{{", "<a>", "</a>", "<a b=", "<a b='{", "<a v-for='a in b' #c='d' :e='f'>", "{{ ) }}", "{#if a}", "{#each a as b}", "{a && <b>",
		"<a v-else-if='b'/>", "<script>(</script>", "<!--", "<textarea>", "(a: ", "?", "{|a:", "a => ", "typeof ", "declare ",
	} {
		for _, dialect := range dialects {
			prefix := map[string]string{"vue": "<template>", "flow": "type A = "}[dialect]
			checkDialect(t, dialect, prefix+strings.Repeat(piece, 12_000))
		}
	}
}

// checkDialect checks that any text gives a sound tree or an error that lies within it.
func checkDialect(t *testing.T, dialect, text string) {
	t.Helper()
	file, err := parseDialect(dialect, text)
	if e, ok := errors.AsType[*jsast.SyntaxError](err); ok && (e.Offset < 0 || e.Offset > e.End || e.End > 3*len(text)) {
		t.Fatalf("%.200q: malformed error %#v", text, e)
	}
	if err != nil {
		return
	}
	if err := jsast.CheckInvariants(file); err != nil {
		t.Fatalf("%s %.400q: %v", dialect, text, err)
	}
	for n := range file.All(jsast.StringLiteral) {
		n.StringValue() // must not panic
	}
	flow.Build(file) // nor this
}

func fuzzDialect(f *testing.F, dialect string) {
	for _, text := range jsast.ReadCases(f, dialect+".txt") {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkDialect(t, dialect, text) })
}

func FuzzVue(f *testing.F)    { fuzzDialect(f, "vue") }
func FuzzSvelte(f *testing.F) { fuzzDialect(f, "svelte") }
func FuzzAstro(f *testing.F)  { fuzzDialect(f, "astro") }
func FuzzFlow(f *testing.F)   { fuzzDialect(f, "flow") }

func BenchmarkDialects(b *testing.B) {
	for _, dialect := range []string{"vue", "svelte", "astro"} {
		text, err := os.ReadFile("../internal/source/testdata/components/Orders." + dialect)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(dialect, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				if _, err := parseDialect(dialect, string(text)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestBindOperator(t *testing.T) {
	for code, isRead := range map[string]bool{
		"f(::this.a, ::a.b[c])": true, "x = <a b={::this.c} />": true, "a ? ::b.c : ::d.e": true, "x = {a:::b.c}": true,
		"a ? b:::c.d": true, "a::b.c(d)::e()\n::f()": true, "::a.b()": true, "x = ::": false, "x = : :a.b": false, "a::": false,
	} {
		file, err := jsast.Parse("a.js", code, jsast.Options{})
		if err == nil {
			err = jsast.CheckInvariants(file)
		}
		if (err == nil) != isRead {
			t.Errorf("%s gives the error %v", code, err)
		}
	}
	if _, err := jsast.Parse("a.ts", "x = ::a.b", jsast.Options{Language: jsast.TypeScript}); err == nil {
		t.Error("TypeScript has no bind operator")
	}
}
