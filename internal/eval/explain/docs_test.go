package explain

import (
	"flag"
	"fmt"
	"html"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/eval"
)

var update = flag.Bool("update", false, "rewrite the generated parts of docs/coercion.md")

const (
	page    = "../../../docs/coercion.md"
	picture = "../../../docs/equality.svg"
)

// generated matches a part of the page that is made by what its first line names.
var generated = regexp.MustCompile(`(?s)<!-- (table|explain): (.*?) -->\n.*?<!-- end -->`)

func TestDocsAreCurrent(t *testing.T) {
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	parts := 0
	current := generated.ReplaceAllStringFunc(string(text), func(old string) string {
		parts++
		match := generated.FindStringSubmatch(old)
		body := "```console\n$ coercelint explain '" + match[2] + "'\n" + explain("", match[2]) + "```\n"
		if match[1] == "table" {
			body = tables[match[2]].render(t)
		}
		return fmt.Sprintf("<!-- %s: %s -->\n%s<!-- end -->", match[1], match[2], body)
	})
	if parts <= len(tables) {
		t.Errorf("the page has only %d generated parts", parts)
	}
	for path, want := range map[string]string{page: current, picture: equalityGrid(t)} {
		if *update {
			if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("%s is out of date: run go test ./internal/eval/explain -update", path)
		}
	}
}

// table has a row for each value of x, and a column for each use of it.
type table struct{ values, uses []string }

var tables = map[string]table{
	"conversions": {
		[]string{
			"undefined", "null", "true", "-0", "NaN", "1e21", "1n", `""`, `" 12 "`, `"0x1f"`, `"12px"`, `Symbol("s")`,
			"[]", "[5]", "[1, [2, null]]", "{}", "new Boolean(false)", "Object.create(null)",
		},
		[]string{"Boolean(x)", "+x", "Number(x)", "BigInt(x)", `x + ""`, "String(x)"},
	},
	"hints": {
		[]string{
			"{valueOf: () => 1}", "{toString: () => 2}", "{valueOf: () => 1, toString: () => 2}", "{valueOf: () => [], toString: () => []}",
			"{[Symbol.toPrimitive]: (hint) => hint.length}", `{[Symbol.toStringTag]: "Tag"}`, "new Date(0)",
		},
		[]string{"x + 1", "x * 1", "String(x)"},
	},
	"integers": {
		[]string{"NaN", "-1", "2.5", "300", "2 ** 31", "Infinity"},
		[]string{"x >> 0", "x >>> 0", "Int8Array.of(x)[0]", "Uint8Array.of(x)[0]", "Uint8ClampedArray.of(x)[0]"},
	},
	"comparisons": {
		[]string{"null", "undefined", `""`, "[]", "{}", "0n", `"-1"`},
		[]string{"x < 0", "x <= 0", "x == 0", "x === 0", "x >= 0", "x > 0"},
	},
}

func (table table) render(t *testing.T) string {
	text := "| `x` | `" + strings.Join(table.uses, "` | `") + "` |\n" + strings.Repeat("|---", len(table.uses)+1) + "|\n"
	for _, value := range table.values {
		text += "| `" + value + "` |"
		for _, use := range table.uses {
			switch r := fold(t, "const x = "+value+"; "+use); r.Outcome {
			case eval.Value:
				text += " `" + r.Display + "` |"
			case eval.Throws:
				text += " " + r.Error + " |"
			default:
				text += " " + r.Display + " |"
			}
		}
		text += "\n"
	}
	return text
}

func fold(t *testing.T, program string) eval.Result {
	r, err := eval.Script(program)
	if err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return r
}

// equalityGrid draws which values are ==, and which of those are also ===.
func equalityGrid(t *testing.T) string {
	values := []string{
		"true", "1", "1n", `"1"`, "[1]", "false", "0", "0n", `"0"`, "[0]", `""`, `" "`, "[]", "[null]",
		"null", "undefined", `"true"`, `"false"`, "{}", "NaN",
	}
	const (
		margin, cell  = 90, 24
		strict, loose = "#1f2937", "#f59e0b"
	)
	size := margin + cell*len(values)
	var b strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&b, format+"\n", args...) }
	square := func(x, y int, fill string) {
		line(`<rect x="%d" y="%d" width="22" height="22" fill="%s"/>`, x, y, fill)
	}
	line(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="monospace" font-size="13">`, size+12, size+46)
	line(`<title>Which values are equal under ==</title>`)
	line(`<rect width="100%%" height="100%%" fill="#fff"/>`)
	for row, x := range values {
		at := margin + cell*row
		line(`<text x="%d" y="%d" text-anchor="end">%s</text>`, margin-8, at+16, html.EscapeString(x))
		line(`<text transform="translate(%d %d) rotate(-90)">%s</text>`, at+16, margin-8, html.EscapeString(x))
		for column, y := range values {
			fill := "#eef0f3"
			if fold(t, "("+x+") === ("+y+")").Text == "true" {
				fill = strict
			} else if fold(t, "("+x+") == ("+y+")").Text == "true" {
				fill = loose
			}
			square(margin+cell*column, at, fill)
		}
	}
	for i, key := range [][2]string{{strict, "== and ==="}, {loose, "== only"}} {
		square(margin+i*6*cell, size+12, key[0])
		line(`<text x="%d" y="%d">%s</text>`, margin+i*6*cell+30, size+28, key[1])
	}
	return b.String() + "</svg>\n"
}
