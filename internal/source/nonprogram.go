package source

import (
	"encoding/json"
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/jsast"
)

// NoProgram says what the document is instead of a program, given the error that
// parsing it gave, or returns "" if it seems to be a program with a fault.
// place is its path within the project, with forward slashes.
func (d *Document) NoProgram(place string, err error) string {
	fault, ok := errors.AsType[*jsast.SyntaxError](err)
	switch {
	case !ok:
		return ""
	case isFixture(place):
		return "fixture that does not parse"
	case d.isTemplate(min(fault.Offset, len(d.Text))):
		return "template"
	case d.Options.Scripts != nil:
		return ""
	case d.usesProposal(min(fault.Offset, len(d.Text))):
		return "experimental script"
	case d.isData():
		return "data file"
	case d.isFragment():
		return "fragment"
	}
	return ""
}

// isFixture reports whether a path is that of a test's input, which may be broken on purpose.
func isFixture(place string) bool {
	inTests := false
	for part := range strings.SplitSeq(strings.ToLower(place), "/") {
		switch part = strings.Trim(part, "_"); part {
		case "fixture", "fixtures", "testdata", "test-data", "test_data", "testfixtures", "test-fixtures", "snapshots":
			return true
		case "test", "tests", "spec", "specs", "e2e":
			inTests = true
		case "samples", "cases", "inputs":
			if inTests {
				return true
			}
		default:
			isTest := strings.Contains(part, ".test.") || strings.Contains(part, ".spec.")
			if inTests && !isTest && brokenName().MatchString(part) {
				return true
			}
		}
	}
	return false
}

var brokenName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`invalid|broken|malformed|syntax.?error|parse.?error|\bbad\b`)
})

// templateTag matches the tags of the common template languages, and the lines of
// preprocessors. JSX's style={{ a: 1 }} has a colon or a comma, and so is none.
var templateTag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`<%[^\n]*|<\?(?:php|=)[^\n]*|\{%[^\n]*|\{#[^\n]*#\}|(?:^|[^=])\{\{\{?[-~#/>^!]? *[\w$@.][^{}:,;\n]*\}\}|` +
		`<#\w+[^\n]*|@@\w+|@\w+@|%%?[A-Z_]+%|(?:^|[\s=(,:\[])\$\{[\w.]+\}|` +
		`^\s*(?:# *(?:if|ifdef|ifndef|include|define|set|foreach|target)\b|\.pragma |\.import )[^\n]*`)
})

// isTemplate reports whether a tag stands where parsing stopped.
func (d *Document) isTemplate(offset int) bool {
	if strings.HasPrefix(d.Text, "---\n") || strings.HasPrefix(d.Text, "---\r\n") { // front matter
		return d.Options.Scripts == nil
	}
	return d.stopsAt(templateTag(), offset)
}

// proposal matches the syntax that only a plugin of Babel reads: pipelines, do and throw as
// expressions, partial application, and records.
var proposal = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\|>|(?:[=({]|=>|\breturn) *do *\{|(?:\|\||\?\?|&&|=>|[=?:]) *throw\b|[(,] *\? *[,)]|[=(,] *#[\[{]`)
})

func (d *Document) usesProposal(offset int) bool {
	return d.Options.Language == jsast.JavaScript && d.stopsAt(proposal(), offset)
}

// stopsAt reports whether pattern matches where parsing stopped.
func (d *Document) stopsAt(pattern *regexp.Regexp, offset int) bool {
	// The parser may stop a token or two past the match.
	const reach, slack = 200, 3
	start := strings.LastIndexAny(d.Text[:offset], "\r\n") + 1
	start = max(start, offset-reach)
	line, _, _ := strings.Cut(d.Text[start:min(offset+reach, len(d.Text))], "\n")
	isHere := func(tag []int) bool { return tag[0]-slack <= offset-start && offset-start <= tag[1]+slack }
	return slices.ContainsFunc(pattern.FindAllStringIndex(line, -1), isHere)
}

// isData recognises JSON, a saved page and a pointer of Git LFS under a script's name.
func (d *Document) isData() bool {
	start := strings.ToLower(strings.TrimSpace(d.Text[:min(len(d.Text), 100)]))
	return strings.HasPrefix(start, "<!doctype html") || strings.HasPrefix(start, "version https://git-lfs") ||
		strings.HasPrefix(start, "{") && json.Valid([]byte(d.Text))
}

// fragmentNames pairs the words for the files that a build puts before and after others.
var fragmentNames = [][2]string{
	{"header", "footer"}, {"head", "foot"}, {"head", "tail"}, {"intro", "outro"}, {"start", "end"}, {"begin", "end"},
	{"open", "close"}, {"prefix", "suffix"}, {"prefix", "postfix"}, {"pre", "post"}, {"prologue", "epilogue"}, {"top", "bottom"},
}

// isFragment reports whether the document parses once it is joined to its counterpart.
func (d *Document) isFragment() bool {
	dir, name := filepath.Split(d.Path)
	for _, pair := range fragmentNames {
		for i, word := range pair {
			if !strings.Contains(name, word) {
				continue
			}
			other := filepath.Join(dir, strings.Replace(name, word, pair[1-i], 1))
			if counterpart, err := Read(other); err == nil {
				var parts [2]string
				parts[i], parts[1-i] = d.Text, counterpart.Text
				if _, err := jsast.Parse(d.Path, parts[0]+"\n"+parts[1], d.Options); err == nil {
					return true
				}
			}
		}
	}
	return false
}
