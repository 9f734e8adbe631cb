package report

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

func TestFrame(t *testing.T) {
	want := `error[date-addition]: adding a number to a Date joins them as text
  --> src/lease.js:4:20
   |
 2 | const start = new Date(text);
   |               -------------- the Date comes from here
 4 | const é = new Date(start + DAY);
   |                    ^^^^^^^^^^^ Date + number
   |
  ==> src/time.js:12:20
   |
12 | export const DAY = 864e5;
   |                    ----- the number comes from here
   = note: a Date prefers text
   = help: start.getTime() + DAY

`
	expect(t, render(t, Options{}, leaseFinding()), want)
	coloured := render(t, Options{Color: true}, leaseFinding())
	if !strings.HasPrefix(coloured, "\x1b[1;31merror[") {
		t.Errorf("no colour in %q", coloured)
	}
	expect(t, regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""), want)
}

// code returns a frame's source lines and marks.
func code(t *testing.T, f finding.Finding) string {
	t.Helper()
	lines := strings.Split(render(t, Options{}, f), "\n")
	return "\n" + strings.Join(lines[3:len(lines)-2], "\n")
}

func TestCaretsLineUp(t *testing.T) {
	for _, test := range []struct{ text, part, want string }{
		{"\tif (a)\tb + c", "b + c", `
1 |     if (a)  b + c
  |             ^^^^^ label`},
		{"'中文' + 'e\u0301👩‍👩‍👧' + b", "b", `
1 | '中文' + 'e` + "\u0301👩‍👩‍👧" + `' + b
  |                  ^ label`},
		{"a + '中'", "'中'", `
1 | a + '中'
  |     ^^^^ label`},
		{"'\x1b[0m##[' + b", "b", `
1 | '\x1b[0m##\[' + b
  |                 ^ label`},
		{"", "", `
1 |
  | ^ label`},
		{"x = a +\r\n\r\n  b;", "a +\r\n\r\n  b", `
1 | x = a +
  |     ^^^
3 |   b;
  |   ^ label`},
		{"f([\n1,\n2,\n3,\n4]);", "[\n1,\n2,\n3,\n4]", `
1 | f([
  |   ^
5 | 4]);
  | ^^ label`},
	} {
		expect(t, code(t, findingAt("a.js", test.text, test.part)), test.want)
	}
}

func TestLongLinesAreWindowed(t *testing.T) {
	text := "first" + strings.Repeat("-", 5000) + "left+right" + strings.Repeat("-", 5000)
	f := findingAt("a.js", text, "left+right")
	for _, part := range []string{"right", "first"} {
		f.Related = append(f.Related, finding.Related{Location: findingAt("a.js", text, part).Location, Message: part})
	}
	expect(t, code(t, f), `
1 | …`+strings.Repeat("-", 40)+"left+right"+strings.Repeat("-", 70)+`…
  | `+strings.Repeat(" ", 41)+`^^^^^^^^^^ label
  | `+strings.Repeat(" ", 46)+`----- right
1 | first`+strings.Repeat("-", 115)+`…
  | ----- first`)
}

func TestNotesComeLast(t *testing.T) {
	note := findingAt("a.js", "a", "a")
	note.Level = analysis.Note
	findings := append(slices.Repeat([]finding.Finding{note}, 23), findingAt("b.js", "b", "b"))
	got := render(t, Options{}, findings...)
	want := strings.Repeat("a.js:1:1: note[rule]: message\n", 20) + "… and 3 more notes; --format compact lists them all\n"
	if !strings.HasPrefix(got, "warning[rule]") || !strings.HasSuffix(got, "label\n\n"+want) {
		t.Error(got)
	}
}
