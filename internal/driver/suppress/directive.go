package suppress

import (
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/jsast"
)

// prefix starts every directive.
const prefix = "coercelint-"

// The directives, as they are written.
const (
	disableNextLine = prefix + "disable-next-line"
	disableLine     = prefix + "disable-line"
	disable         = prefix + "disable"
	enable          = prefix + "enable"
)

func keywords() []string { return []string{disableNextLine, disableLine, disable, enable} }

// A directive is one suppression comment.
type directive struct {
	comment jsast.Range
	keyword word
	// targets holds one entry for each rule named, or a single one without a
	// name that stands for every rule.
	targets []*target
}

type word struct {
	text string
	at   jsast.Range
}

type target struct {
	word
	used bool
}

// find returns the target that applies to rule, or nil.
func (d *directive) find(rule string) *target {
	for _, t := range d.targets {
		// A blanket comment does not hide the news that it is needless.
		if t.text == rule || t.text == "" && rule != Unused.Name {
			return t
		}
	}
	return nil
}

// parse reads a comment. It returns nil unless the comment starts with what is,
// or is plainly meant to be, a directive.
func parse(text string, comment jsast.Range) *directive {
	body := jsast.Range{Start: comment.Start + len("//"), End: comment.End}
	if strings.HasPrefix(text[comment.Start:], "/*") {
		body.End = max(body.Start, body.End-len("*/"))
	}
	if whole := text[comment.Start:comment.End]; strings.HasPrefix(whole, markupOpen) {
		body.Start = comment.Start + len(markupOpen)
		body.End = max(body.Start, comment.Start+len(strings.TrimSuffix(whole, markupClose)))
	}
	content := text[body.Start:body.End]
	if !strings.HasPrefix(strings.TrimLeftFunc(content, isSeparator), prefix) {
		return nil
	}
	words := split(content, body.Start)
	if action := strings.TrimPrefix(words[0].text, prefix); !startsWithAny(action, "dis", "enable", "ignore") {
		return nil // Prose, such as "coercelint-action runs this".
	}
	d := &directive{comment: comment, keyword: words[0]}
	for _, name := range words[1:] {
		d.targets = append(d.targets, &target{word: name})
	}
	if d.targets == nil {
		d.targets = []*target{{}}
	}
	return d
}

// split returns the words of content, which starts at offset, up to the reason.
func split(content string, offset int) []word {
	content, _, _ = strings.Cut(content, "--")
	var words []word
	done := 0
	for field := range strings.FieldsFuncSeq(content, isSeparator) {
		start := done + strings.Index(content[done:], field)
		done = start + len(field)
		words = append(words, word{field, jsast.Range{Start: offset + start, End: offset + done}})
	}
	return words
}

// isSeparator counts the decoration of /** and /// comments as white space.
func isSeparator(r rune) bool { return r == ',' || r == '*' || r == '/' || unicode.IsSpace(r) }

func startsWithAny(s string, prefixes ...string) bool {
	for _, p := range prefixes {
		if strings.HasPrefix(s, p) {
			return true
		}
	}
	return false
}
