package embedded

import (
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/source/outline"

	"github.com/coercelint/coercelint/jsast"
)

func texts(text string, ranges []jsast.Range) []string {
	var parts []string
	for _, r := range ranges {
		parts = append(parts, text[r.Start:r.End])
	}
	return parts
}

var scriptTests = []struct {
	dialect outline.Dialect
	text    string
	want    string // the scripts, joined by |
}{
	{outline.HTML, `<script>a</script><p><SCRIPT defer >b</ScRiPt ><script/>c</script>`, "a|b|c"},
	{outline.HTML, `<script type=module>a</script><script TYPE="Text/JavaScript; charset=utf-8">b</script><script type="">c</script>`, "a|b|c"},
	{outline.HTML, `<script language="JavaScript1.2">a</script><script lang="en">b</script><script type="text/babel">c</script>`, "a|b|c"},
	{outline.HTML, `<script type="application/json">a</script><script type="text/x-template">b</script><script type=importmap>c</script>`, ""},
	{outline.HTML, `<script src="a.js">ignored</script><script> </script>`, ""},
	{outline.HTML, `<!-- <script>a</script> --><!--><script>b</script><!-- -- > --!><script>c</script>`, "b|c"},
	{outline.HTML, `<textarea><script>a</script></textarea><title><script>b</script></title><noscript><script>c</script></noscript>`, ""},
	{outline.HTML, `<template><template></template><script>a</script></template><script>b</script>`, "b"},
	{outline.HTML, `<a title="<script>a</script>" b='>'><script data-x=">">b</script>`, "b"},
	{outline.HTML, `<script>"</scripts>" < a</script>`, `"</scripts>" < a`},
	{outline.HTML, `<script><!-- w("<script></script>") //--></script>x`, `<!-- w("<script></script>") //-->`},
	{outline.HTML, `<script><!-- a </script><script>b`, "<!-- a |b"},
	{outline.HTML, `<svg><script> <![CDATA[a]]> </script></svg>`, "a"},
	{outline.HTML, `1 < 2 {{ <script>a</script> }}`, "a"},
	{outline.HTML, `<script>new Vue({template: '<b>{{ a }}</b>', b: {c: {}}})</script>`, "new Vue({template: '<b>{{ a }}</b>', b: {c: {}}})"},
	{outline.HTML, "<script>`<a b='${c}'>`</script>", "`<a b='${c}'>`"},
	{outline.HTML, `<script>a b</script>`, "a b"},
	{outline.HTML, `<script>/** @param a */ f("#b" c)</script>`, `/** @param a */ f("#b" c)`},
	{outline.HTML, `<svg><script href="a.js"/><title/>no</svg><svg/><script/>a</script>`, "a"},
	{outline.HTML, `<%-- <script>a</script> --%>{# <script>b</script> #}{{!-- <script>c</script> --}}@* <script>d</script> *@`, ""},
	{outline.HTML, `a@b {# <%-- <script>a</script>`, "a"},
	{outline.Vue, `<template><template v-if="a > b">{{ a <b }}</template><script>no</script></template><script setup>a</script>`, "a"},
	{outline.Vue, `<template><textarea /><template #a /></template><script>a</script>`, "a"},
	{outline.Vue, `<docs><script>no</script></docs><style>/* <script> */</style><script>a</script><script setup>b</script>`, "a|b"},
	{outline.Vue, `<script src="a.js" /><script setup generic="T extends A<B>">'{{a}}'</script>`, "'{{a}}'"},
	{outline.Vue, "<template lang=\"pug\">\np <template>\n</template><script>a</script>", "a"},
	{outline.Svelte, `<script context="module">a</script><b on:click={() => x > "<script>"}>it's</b><script>b</script>`, "a|b"},
	{outline.Svelte, "{@html `<script>${a}</script>`}{#if a<b}{/if}{(/'/).test(a) ? '}' : 1}<Script>no</Script><script>a</script>", "a"},
	{outline.Svelte, `<svelte:head><script>page</script></svelte:head><div><script>page</script><br></div><script>a</script>`, "a"},
	{outline.Svelte, `<a href={b}/><style>a { b: "<script>" }</style>{ <script>a</script>`, "a"},
	{outline.Svelte, `{#if a}<script>page</script>{/if}<ul><li><script>page</script></ul><script>a</script>`, "a"},
	{outline.Astro, "<!-- c -->\n---a = `\n---`\n---<script>client</script>", "a = `\n---`\n"},
	{outline.Astro, "<p>---a---</p>", ""},
}

func TestScripts(t *testing.T) {
	for _, test := range scriptTests {
		page := Read(test.text, test.dialect)
		if got := strings.Join(texts(test.text, page.Scripts), "|"); got != test.want || page.Scripts == nil || page.Skipped != nil && test.dialect == outline.HTML {
			t.Errorf("%s\n got %q, skipping %v\nwant %q", test.text, got, page.Skipped, test.want)
		}
	}
}

func TestServerTagsAreSkipped(t *testing.T) {
	for _, code := range []string{
		"var a = <%= b %>;", "var a = <?php echo $b; ?>;", "var a = {{ b|tojson }};", "{% if a %} b() {% endif %}",
		"var a = ${b};", "var a = [[${b}]];", "<#if a>b()</#if>", "var a = {{{ b }}};", "var a = {!! $b !!};", "@@include('a.js')",
		"var a = @Model.Count;", "var a = {$b.c|escape};",
		"var a = @ViewBag.b;", "@if (a) { b() }", "f(@json($a));", "#if($a) b() #end", "var a = [% b %];", "var a = #{b};",
		"var a = <c:out value='b'/> 1;", "var a = %%B%%;", "var a = @@B@@;",
		"var a = /*[[${b}]]*/ null;",
		// These parse, but the string that runs is not the one that is written.
		`var a = "{{ count }}" * 2;`, `if ('<%= on %>' === 'true') b();`, `var a = "${count}" * 2;`,
	} {
		if page := Read("<script>"+code+"</script>", outline.HTML); len(page.Scripts) > 0 || len(page.Skipped) != 1 {
			t.Errorf("%s: not skipped", code)
		}
	}
}

func TestCharacterReferencesCountOnlyInSVG(t *testing.T) {
	const script = "<script>if (a &lt; b) c()</script>"
	page := Read("<svg>"+script+"</svg>"+script, outline.HTML)
	if len(page.Skipped) != 1 || len(page.Scripts) != 1 || page.Scripts[0].Start < page.Skipped[0].Range.End {
		t.Errorf("got %+v", page)
	}
}

func TestLanguage(t *testing.T) {
	for text, want := range map[string]jsast.Language{
		`<script>a</script>`:                                         jsast.JavaScript,
		`<script lang="jsx">a</script>`:                              jsast.JavaScript,
		`<script>a</script><script lang="ts">b</script>`:             jsast.TypeScript,
		`<script type="text/typescript">a</script>`:                  jsast.TypeScript,
		`<script lang='TSX'>a</script>`:                              jsast.TSX,
		`<script lang="jsx">a</script><script lang="ts">b</script>`:  jsast.TSX,
		`<script type=text/babel data-presets=typescript>a</script>`: jsast.TSX,
	} {
		if got := Read(text, outline.Vue).Language; got != want {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

// In these cases the names that start with y must be found, and those that
// start with n must not.
var assignedTests = []struct {
	dialect outline.Dialect
	text    string
}{
	{outline.HTML, `<b onclick="y1 = 'n1'; y2(y3.n2)" ONLOAD='window.y4++' title="n3 = 1"><a href="javascript:y5()">n4 = 1`},
	{outline.HTML, `<input v-model="y1" @input="y2 = 1"><script>y3 = <%= a %></script>`},
	{outline.HTML, `<script>var n1</script><script>var n1</script>`},
	{outline.HTML, `<script>var y1 = null; let y2; var n1 = {}; var n2; n2 = 1; var n3; n3 += 'a'</script><script src=a.js></script>`},
	{outline.Vue, "<template lang=pug>input(v-model='y1')</template><script>let n1</script>"},
	{outline.Vue, `<template src="./a.html" /><script setup>let y1; const y2 = 1</script>`},
}

func TestAssigned(t *testing.T) {
	for _, test := range assignedTests {
		assigned := Read(test.text, test.dialect).Assigned
		for _, digit := range "123456" {
			if name := "y" + string(digit); strings.Contains(test.text, name) && !slices.Contains(assigned, name) {
				t.Errorf("%s\n%s is missing", test.text, name)
			}
			if name := "n" + string(digit); slices.Contains(assigned, name) {
				t.Errorf("%s\n%s is taken for assigned", test.text, name)
			}
		}
	}
}

// A search that starts again at each repetition would not finish these.
func TestRepetitionIsLinear(t *testing.T) {
	for _, piece := range []string{"{", "{{", "<", "<a b=", "<!--", "<a b='{", "{(/[}", "{`${", "<template>", "<a>", "</b>", "{# ", "<%--"} {
		for _, dialect := range []outline.Dialect{outline.HTML, outline.Vue, outline.Svelte} {
			text := "<script>a</script>" + strings.Repeat(piece, 50_000)
			if page := Read(text, dialect); len(page.Scripts) != 1 {
				t.Errorf("%q: %d scripts", piece, len(page.Scripts))
			}
		}
	}
}
