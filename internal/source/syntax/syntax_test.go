package syntax

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/coercelint/coercelint/jsast"
)

// explain returns jsast's error for text, and what Explain makes of it.
func explain(t *testing.T, path, text string, scripts ...jsast.Range) (ours, explained error) {
	t.Helper()
	o := jsast.Options{Language: jsast.LanguageOf(path), Scripts: scripts}
	if _, ours = jsast.Parse(path, text, o); ours == nil {
		t.Fatalf("%.60q parses", text)
	}
	return ours, Explain(path, text, o, ours)
}

func TestWordsAndPlace(t *testing.T) {
	tests := []struct{ path, before, fault, after, message string }{
		{"a.js", "let a = ", ";", "", `Unexpected ";"`},
		{"a.js", "f(a ", "b", ")", `Expected ")" but found "b"`},
		{"a.js", "if (a) {\n", "", "", "Unexpected end of file"},
		{"a.js", "let a;\r\nlet ", "a", ";", `The symbol "a" has already been declared`},
		{"a.js", "'é😀';\r/*\u2028\xff*/ x = ", ")", "", `Unexpected ")"`},
		{"a.js", "export {}; return;\nlet a; let ", "a", "", `The symbol "a" has already been declared`},
		{"a.js", "<a></", "b", ">", `Unexpected closing "b" tag does not match opening "a" tag`},
		{"a.MJS", "", "with", " (a) {}", "With statements cannot be used in an ECMAScript module"},
		{"a.ts", "class A { m(@d a) {} }\nlet b = <T>c, d: ", "=", " 1", `Unexpected "="`},
		{"a.tsx", "let a: T = <b/> ", "c", "", `Expected ";" but found "c"`},
	}
	for _, test := range tests {
		text := test.before + test.fault + test.after
		_, err := explain(t, test.path, text)
		want := jsast.SyntaxError{Offset: len(test.before), End: len(test.before + test.fault), Message: test.message}
		if got, ok := errors.AsType[*jsast.SyntaxError](err); !ok || *got != want {
			t.Errorf("%q: got %#v, want %#v", text, err, want)
		}
	}
}

func TestPlaceInHostFile(t *testing.T) {
	const page = "<script>good()</script>\n<script>\nbad(;</script>"
	_, err := explain(t, "a.html", page, jsast.Range{Start: 8, End: 14}, jsast.Range{Start: 32, End: 38})
	want := jsast.SyntaxError{Offset: 37, End: 38, Message: `Unexpected ";"`}
	if got, ok := errors.AsType[*jsast.SyntaxError](err); !ok || *got != want {
		t.Errorf("got %#v, want %#v", err, want)
	}
}

func TestGap(t *testing.T) {
	err := Explain("a.js", "a;\nb;", jsast.Options{}, &jsast.SyntaxError{Offset: 3, End: 4, Message: "no b"})
	if gap, ok := errors.AsType[*GapError](err); !ok || *gap != (GapError{2, "no b"}) {
		t.Errorf("got %#v, want a gap on line 2", err)
	}
}

func TestKeepsOurErrorForHostileText(t *testing.T) {
	r := strings.Repeat
	for name, text := range map[string]string{
		"limit":        r("[", 20000),
		"large":        "const a; b" + r(".c", maxSize),
		"brackets":     "const a; " + r("(", 20000),
		"prefixes":     "const a; " + r("! ", 20000),
		"conditionals": "const a; " + r("a ? (b) : c => ", 60) + "d",
		"less than":    "const a; " + r("a < ", 5000) + "b",
		"infer":        "const a; type T = " + r("[infer U extends ", 60) + "X" + r(" ? 1 : 2]", 60),
	} {
		if ours, err := explain(t, "a.ts", text); err != ours || runaways.Load() != 0 {
			t.Errorf("%s: got %v with %d calls left running, want %v", name, err, runaways.Load(), ours)
		}
	}
}

func TestGivesUpOnARunaway(t *testing.T) {
	release := make(chan struct{})
	quick := func() []api.Message { return nil }
	if _, ok := within(time.Millisecond, func() []api.Message { <-release; return nil }); ok {
		t.Error("a call that never ended gave a verdict")
	}
	if _, ok := within(time.Minute, quick); ok {
		t.Error("a call started beside a runaway")
	}
	close(release)
	for runaways.Load() > 0 {
		time.Sleep(time.Millisecond)
	}
	if _, ok := within(time.Minute, quick); !ok {
		t.Error("no call starts after the runaway has ended")
	}
}
