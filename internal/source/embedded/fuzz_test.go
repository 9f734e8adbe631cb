package embedded

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/coercelint/coercelint/internal/source/outline"

	"golang.org/x/net/html"

	"github.com/coercelint/coercelint/jsast"
)

// FuzzRead checks that any markup gives ranges that the parser can take, and
// that the scripts of a page are where a standard HTML tokenizer has them.
func FuzzRead(f *testing.F) {
	for _, test := range scriptTests {
		f.Add(test.text)
	}
	for _, test := range assignedTests {
		f.Add(test.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			return // files are decoded first
		}
		for dialect := outline.HTML; dialect <= outline.Astro; dialect++ {
			page, end := Read(text, dialect), 0
			for _, r := range page.Scripts {
				if r.Start <= end || r.End < r.Start || r.End > len(text) || !utf8.ValidString(text[r.Start:r.End]) {
					t.Fatalf("dialect %d: bad ranges %v", dialect, page.Scripts)
				}
				end = r.End
			}
			// A syntax error is fine here; a panic is not.
			_, _ = jsast.Parse("", text, jsast.Options{Language: page.Language, Scripts: page.Scripts})
		}
		if strings.Contains(strings.ToLower(text), "<plaintext") {
			return // obsolete, and not modelled
		}
		if slices.ContainsFunc(serverComments[:], func(comment [2]string) bool { return strings.Contains(text, comment[0]) }) {
			return // the tokenizer knows nothing of servers
		}
		if got, want := scannedScripts(text), tokenizedScripts(text); !slices.Equal(got, want) {
			t.Errorf("scripts are %q, want %q", got, want)
		}
	})
}

func scannedScripts(text string) []string {
	r := reader{scanner: scanner{text: text, dialect: outline.HTML}}
	var scripts []jsast.Range
	for token := r.next(); token.kind != endOfText; token = r.next() {
		switch {
		case token.kind != startTag:
		case token.value == "script":
			if body := r.scriptText(); body.End > body.Start {
				scripts = append(scripts, body)
			}
		case holdsRawText(token.value):
			r.rawText(token.value)
		}
	}
	return texts(text, scripts)
}

func tokenizedScripts(text string) []string {
	var scripts []string
	inScript := false
	for tokenizer := html.NewTokenizer(strings.NewReader(text)); ; {
		kind := tokenizer.Next()
		if kind == html.ErrorToken {
			return scripts
		}
		if kind == html.TextToken && inScript {
			scripts = append(scripts, string(tokenizer.Raw()))
		}
		name, _ := tokenizer.TagName()
		inScript = kind != html.EndTagToken && string(name) == "script"
	}
}
