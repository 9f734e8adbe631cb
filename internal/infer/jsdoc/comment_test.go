package jsdoc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/jsast"
)

func parse(t testing.TB, program string) *jsast.File {
	t.Helper()
	file, err := jsast.Parse("a.js", program, jsast.Options{})
	if err != nil {
		t.Fatalf("%.80s: %v", program, err)
	}
	return file
}

// beforeFunction returns the comment of a program's first function declaration.
func beforeFunction(t testing.TB, program string) (Comment, bool) {
	t.Helper()
	for n := range parse(t, program).All(jsast.FunctionDeclaration) {
		return Before(n)
	}
	t.Fatalf("%.80s has no function", program)
	return Comment{}, false
}

func comment(t testing.TB, tags string) Comment {
	t.Helper()
	c, ok := beforeFunction(t, "/** "+tags+" */ function f(a, ...rest) {}")
	if !ok {
		t.Fatalf("%.80s is not found", tags)
	}
	return c
}

func (c Comment) text(at jsast.Range) string { return c.source[at.Start:at.End] }

func TestBefore(t *testing.T) {
	for prefix, want := range map[string]string{
		"/** a */":                "/** a */",
		"/** a */\r\n\n\t":        "/** a */",
		"/** a */ /** b */":       "/** b */",
		"/***/":                   "/***/",
		"":                        "",
		"/**/":                    "",
		"/* a */":                 "",
		"/** a */ x;":             "",
		"/** a */ // b\n":         "",
		"// /** @type {A} */\n":   "",
		"x = /a*/\n":              "",
		"/** a */ x = /[/**]*/\n": "",
	} {
		c, ok := beforeFunction(t, prefix+"function f() {}")
		if got := c.text(c.Range()); got != want || ok != (want != "") {
			t.Errorf("%q: got %q, %v", prefix, got, ok)
		}
	}
}

func TestZeroCommentHasNoTags(t *testing.T) {
	c, ok := Before(jsast.Node{})
	if result, _ := c.Returns(); ok || result != nil || c.Has("type") || c.ParamName(0) != "" || c.IsTemplate("T") {
		t.Error("something was found")
	}
}

func TestHasSeesOnlyBlockTags(t *testing.T) {
	c := comment(t, "Write to a@async.org, see {@link b}.\n *@private\n * @overloaded")
	for name, want := range map[string]bool{"private": true, "async": false, "link": false, "overload": false} {
		if c.Has(name) != want {
			t.Errorf("Has(%q) is %v", name, !want)
		}
	}
}

func TestReturnsTypeAndThis(t *testing.T) {
	for tags, want := range map[string]string{
		"@returns {Date} when":                        "Date; none; none",
		"@return {{a: {b: 1}}}":                       "{a: {b: 1}}; none; none",
		"@returns {A |\n * B}":                        "A | B; none; none",
		"@returns the {Date}":                         "none; none; none",
		"@returns {@link Date}":                       "unknown; none; none",
		"@returns {Date\n * @this {A}":                "none; none; A",
		"@private\n * @type {?A}":                     "none; A | null; none",
		"@const {number}":                             "none; number; none",
		"@callback C\n * @returns {A}":                "none; none; none",
		"@typedef T\n * @type {A}":                    "none; none; none",
		"@returns {A}\n * @overload\n * @returns {B}": "A; none; none",
	} {
		c := comment(t, tags)
		result, _ := c.Returns()
		declared, _ := c.Type()
		this, _ := c.This()
		if got := fmt.Sprintf("%s; %s; %s", result, declared, this); got != want {
			t.Errorf("%q: got %s, want %s", tags, got, want)
		}
	}
}

func TestParam(t *testing.T) {
	for _, test := range []struct {
		tags, name, want string
		optional         bool
	}{
		{"@param {number} ab\n * @param {Date} a - when", "a", "Date", false},
		{"@arg a {Date}", "a", "Date", false},
		{"@param {Date} a.", "a", "Date", false},
		{"@param {Date} größe", "größe", "Date", false},
		{"@param {Date} [a]", "a", "Date", true},
		{"@param {number[]} [ a = [1] ]", "a", "Array<number>", true},
		{"@param {Date=} a", "a", "Date | undefined", true},
		{"@param {...number} rest", "rest", "Array<number>", false},
		{"@param {...number} a", "a", "unknown", false},
		{"@param {Object} a", "a", "unknown", false},
		{"@param {Object} a\n@param {Object} a.b\n@param {1} a.b.c\n@param {2} [a.d]\n@param {3} e", "a", "{b: {c: 1}, d?: 2}", false},
		{"@param {Object[]} a\n@param {Date} a[].due", "a", "Array<{due: Date}>", false},
		{"@param a when", "a", "none", false},
		{"@param {Date} b", "a", "none", false},
		{"@callback C\n@param {Date} a", "a", "none", false},
	} {
		got, optional, _ := comment(t, test.tags).Param(test.name)
		if got.String() != test.want || optional != test.optional {
			t.Errorf("%q: got %s, %v; want %s, %v", test.tags, got, optional, test.want, test.optional)
		}
	}
}

func TestPlacesLeaveOutDescriptions(t *testing.T) {
	c := comment(t, "@param {Date} [a] when\n * @returns {number} how long")
	_, _, param := c.Param("a")
	_, result := c.Returns()
	if c.text(param) != "@param {Date} [a]" || c.text(result) != "@returns {number}" {
		t.Errorf("got %q and %q", c.text(param), c.text(result))
	}
}

func TestParamName(t *testing.T) {
	c := comment(t, "@param {Object} options\n@param {1} options.a\n@param [second]")
	for i, want := range []string{"options", "second", ""} {
		if got := c.ParamName(i); got != want {
			t.Errorf("%d: got %q, want %q", i, got, want)
		}
	}
}

func TestIsTemplate(t *testing.T) {
	c := comment(t, "@template {Bound} K, V the Value\n@template [D=string]\n@template const C")
	for name, want := range map[string]bool{"K": true, "V": true, "D": true, "C": true, "Bound": false, "Value": false, "const": false} {
		if c.IsTemplate(name) != want {
			t.Errorf("IsTemplate(%q) is %v", name, !want)
		}
	}
}

// Each of these would take minutes if a tag cost time in proportion to the comment.
func TestHugeComments(t *testing.T) {
	for _, piece := range []string{
		"@", "{", "a@b", "@param {", "@param [", "@param {{a@b ", "@returns {", "@template T,", "@import '", "@import {a} from ",
		"@typedef {Object} T ", "@callback C ", "@property {Object} p ", "@param {Object} o ", "@param {Object} o.p ", "\n *",
	} {
		c := comment(t, "@param {Object} o "+strings.Repeat(piece, 100_000)+"\n@param {Date} a\n@typedef {Date} Last")
		c.Param("o")
		c.Returns()
		c.IsTemplate("U")
		want := "Date"
		if strings.HasPrefix(piece, "@typedef") || strings.HasPrefix(piece, "@callback") {
			want = "none"
		}
		if got, _, _ := c.Param("a"); got.String() != want {
			t.Errorf("after many %q, a is %s", piece, got)
		}
		if got := Typedefs(parse(t, c.source))["Last"].Type(); got.String() != "Date" {
			t.Errorf("after many %q, Last is %s", piece, got)
		}
	}
}

func FuzzComment(f *testing.F) {
	f.Add("@template T, [U=1]\n * @param {Object[]} [a=1]\n * @param {...T} a[].b\n * @returns {?T}")
	f.Add("@typedef {Object} T\n@prop {1} a\n@callback C\n@param {T} a\n@import D, {a as b} from 'm'")
	f.Fuzz(func(t *testing.T, tags string) {
		if strings.Contains(tags, "*/") {
			t.Skip()
		}
		c := comment(t, tags)
		c.IsTemplate("T")
		_, _, param := c.Param(c.ParamName(0))
		_, result := c.Returns()
		places := []jsast.Range{param, result}
		for name, typedef := range Typedefs(parse(t, c.source)) {
			if places = append(places, typedef.At); typedef.Type() == nil {
				t.Errorf("%q has no type", name)
			}
		}
		for _, at := range places {
			if at.Start > at.End || at.End > c.Range().End {
				t.Errorf("%v is not within the comment", at)
			}
		}
	})
}
