package rules_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

// only returns the one finding of code, as if that were a file in testdata/imported.
func only(t *testing.T, name, code string) finding.Finding {
	t.Helper()
	found := check(document(filepath.Join("testdata/imported", name), code), config.Settings{})
	if len(found) != 1 {
		t.Fatalf("%s gives %q, want one finding", code, compact(found...))
	}
	return found[0]
}

func TestRelatedPlaces(t *testing.T) {
	for _, test := range []struct {
		code string
		want []string // the text of each place, then what is said of it
	}{
		{"new Date() + 1", nil},
		{"const d = new Date(); d + 1", []string{"new Date(): a Date comes from here"}},
		{"const a = 1n, b = 2; a + b", []string{"1n: a BigInt comes from here", "2: a number comes from here"}},
		{"const d = new Date(); d + d", []string{"new Date(): a Date comes from here"}},
		{"const o = {\n}; 'a' + o", []string{"{: an object comes from here"}},
		{"() => { const o = { width: 1 }; return o.widht * 2 }", []string{"{ width: 1 }: this has no such property"}},
		{"let n; n += 1", []string{"n: nothing gives it a first value"}},
		{"const p = process.env.PORT; p + 1", []string{"process.env.PORT: this gives text, whatever it holds"}},
		{"(d: Date) => d + 1", []string{"d: Date: a Date, by the type declared here"}},
		{"import { now } from './clock.js'; now() + 1", []string{"clock.js: new Date(): a Date comes from here"}},
		{"import { isOpen } from './clock.js'; if (isOpen()) go()", []string{"clock.js: async function isOpen() {: this function is async"}},
		{"import { byName } from './clock.js'; list.sort(byName)", []string{"clock.js: (a, b) => a.name > b.name: a function comes from here"}},
	} {
		name := "main.js"
		if strings.Contains(test.code, ": Date") {
			name = "main.ts"
		}
		f := only(t, name, test.code)
		var got []string
		for _, related := range f.Related {
			file, text := "", test.code
			if related.Path != f.Path {
				file, text = filepath.Base(related.Path)+": ", string(must(os.ReadFile(related.Path)))
			}
			got = append(got, fmt.Sprintf("%s%s: %s", file, text[related.Start.Offset:related.End.Offset], related.Message))
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%s points to %q, want %q", test.code, got, test.want)
		}
	}
}

func TestConstantsStateTheirValue(t *testing.T) {
	for code, want := range map[string]string{
		"[] == ![]":           "false becomes 0",
		"3 > 2 > 1":           "this is always false",
		"[10, 9, 1].sort()":   "this is always [1, 10, 9]",
		"parseInt(0.0000005)": "this is always 5",
	} {
		if notes := only(t, "main.js", code).Notes; !strings.Contains(strings.Join(notes, "\n"), want) {
			t.Errorf("%s has the notes %q, want %q among them", code, notes, want)
		}
	}
}

func TestLongCodeIsCutInLabelsAndLeftOutOfHelp(t *testing.T) {
	for _, lead := range []string{"", "a"} {
		f := only(t, "main.js", "prompt(\n'"+lead+strings.Repeat("é", 500)+"') + 1")
		if len(f.Label) > 80 || !strings.Contains(f.Label, "é…") || strings.Contains(f.Label, "\n") {
			t.Errorf("the label is %q, want one short line that is cut after a whole character", f.Label)
		}
		if !strings.HasPrefix(f.Help, "Number(value) ") {
			t.Errorf("the help is %q, want a name in place of the code", f.Help)
		}
	}
}
