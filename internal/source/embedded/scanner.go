package embedded

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"

	"github.com/coercelint/coercelint/jsast"
)

// A scanner splits markup into tags and the expressions between them. It
// follows HTML's tokenizer, which it cannot simply use: in a component,
// `{{ a <b }}` and `on:click={() => a > b}` are code, not parts of tags.
type scanner struct {
	text    string
	dialect outline.Dialect
	at      int

	// unbalanced is set once a brace finds no partner. Later braces are then
	// taken for text, so that the rest is not searched again for each.
	unbalanced bool

	isCutShort bool // the text ends inside a tag

	// unclosed is the same for each of serverComments.
	unclosed [len(serverComments)]bool
}

// serverComments are the comments of JSP and ASP.NET, Handlebars, Blade, Jinja
// and its kin, and Razor. What they hold never reaches the browser.
var serverComments = [...][2]string{{"<%--", "--%>"}, {"{{!--", "--}}"}, {"{{--", "--}}"}, {"{# ", "#}"}, {"{#<", "#}"}, {"@*", "*@"}}

type tokenKind uint8

const (
	endOfText tokenKind = iota
	startTag
	endTag
	expression
)

type token struct {
	kind        tokenKind
	value       string // a tag's name, or an expression's code
	start       int
	attributes  []attribute
	selfClosing bool
}

type attribute struct{ name, value string }

func (t token) index(name string) int {
	return slices.IndexFunc(t.attributes, func(a attribute) bool { return strings.EqualFold(a.name, name) })
}

func (t token) has(name string) bool { return t.index(name) >= 0 }

// attribute returns the value of an attribute, trimmed and in lower case.
func (t token) attribute(name string) string {
	if i := t.index(name); i >= 0 {
		return strings.ToLower(strings.TrimSpace(t.attributes[i].value))
	}
	return ""
}

const space = " \t\n\f\r"

func (s *scanner) rest() string { return s.text[s.at:] }

func (s *scanner) startsWith(prefix string) bool { return strings.HasPrefix(s.rest(), prefix) }

func (s *scanner) skipSpace() { s.at = len(s.text) - len(strings.TrimLeft(s.rest(), space)) }

// skipTo moves to the next of the bytes in set, or to the end of the text.
func (s *scanner) skipTo(set string) (found bool) {
	i := strings.IndexAny(s.rest(), set)
	if i < 0 {
		s.at = len(s.text)
		return false
	}
	s.at += i
	return true
}

// skipPast moves past the next delimiter, or to the end of the text.
func (s *scanner) skipPast(delimiter string) {
	_, after, _ := strings.Cut(s.rest(), delimiter)
	s.at = len(s.text) - len(after)
}

func (s *scanner) next() token {
	for s.skipTo("<{@") {
		switch {
		case s.skipServerComment():
		case s.startsWith("@"):
			s.at++
		case s.startsWith("{"):
			if code, ok := s.interpolation(); ok {
				return token{kind: expression, value: code}
			}
			s.at++
		case s.startsWith("<!--"):
			s.skipComment()
		case startsWithLetter(s.rest()[1:]):
			return s.tag(startTag, len("<"))
		case s.startsWith("</") && startsWithLetter(s.rest()[2:]):
			return s.tag(endTag, len("</"))
		case s.startsWith("<!"), s.startsWith("<?"), s.startsWith("</"):
			s.skipPast(">")
		default:
			s.at++
		}
	}
	return token{}
}

func startsWithLetter(text string) bool {
	return text != "" && 'a' <= text[0]|0x20 && text[0]|0x20 <= 'z'
}

func (s *scanner) skipComment() {
	s.at += len("<!--")
	if s.startsWith(">") || s.startsWith("->") {
		s.skipPast(">")
		return
	}
	for s.skipTo("-") && !s.startsWith("-->") && !s.startsWith("--!>") {
		s.at++
	}
	s.skipPast(">")
}

func (s *scanner) skipServerComment() (skipped bool) {
	for i, comment := range serverComments {
		if s.dialect != outline.HTML || s.unclosed[i] || !s.startsWith(comment[0]) {
			continue
		}
		if strings.Contains(s.rest(), comment[1]) {
			s.skipPast(comment[1])
			return true
		}
		s.unclosed[i] = true
	}
	return false
}

// interpolation reads the `{{ code }}` or `{code}` at a brace, if the dialect
// has such a thing.
func (s *scanner) interpolation() (code string, ok bool) {
	var length int
	switch {
	case s.unbalanced:
		return "", false
	case s.dialect == outline.Vue && s.startsWith("{{"):
		length = strings.Index(s.rest(), "}}") + 1
	case s.dialect == outline.Svelte:
		length = bracedLength(s.rest())
	default:
		return "", false
	}
	if length == 0 {
		s.unbalanced = true
		return "", false
	}
	code = s.rest()[1 : length-1]
	s.at += length
	return code, true
}

// tag reads a tag whose name starts after skip bytes. A tag that the text's end
// cuts short is dropped.
func (s *scanner) tag(kind tokenKind, skip int) token {
	s.at += skip
	start := s.at
	s.skipTo(space + "/>")
	tag := token{kind: kind, start: start - skip, value: s.text[start:s.at]}
	if s.dialect == outline.HTML { // elsewhere <Script> and <Template> are components
		tag.value = lowerASCII(tag.value)
	}
	for s.skipSpace(); s.at < len(s.text); s.skipSpace() {
		switch {
		case s.startsWith(">"):
			s.at++
			return tag
		case s.startsWith("/"):
			tag.selfClosing = s.startsWith("/>")
			s.at++
		default:
			tag.attributes = append(tag.attributes, s.readAttribute())
		}
	}
	s.isCutShort = true
	return token{}
}

func lowerASCII(name string) string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, name)
}

func (s *scanner) readAttribute() attribute {
	start := s.at
	if s.dialect == outline.Svelte && s.startsWith("{") {
		if _, ok := s.interpolation(); ok { // {name} or {...spread}
			return attribute{value: s.text[start:s.at]}
		}
	}
	s.at++
	s.skipTo(space + "/>=")
	a := attribute{name: s.text[start:s.at]}
	if s.skipSpace(); !s.startsWith("=") {
		return a
	}
	s.at++
	s.skipSpace()
	if !s.startsWith(`"`) && !s.startsWith(`'`) {
		a.value = s.valueUpTo(space + ">")
		return a
	}
	quote := s.rest()[:1]
	s.at++
	a.value = s.valueUpTo(quote)
	s.skipPast(quote)
	return a
}

// valueUpTo reads up to one of the bytes in ends. In Svelte those inside braces
// do not count, and the slash of `/>` is no part of the value.
func (s *scanner) valueUpTo(ends string) string {
	start := s.at
	if s.dialect != outline.Svelte {
		s.skipTo(ends)
		return s.text[start:s.at]
	}
	for set := ends + "{"; s.skipTo(set) && s.startsWith("{"); {
		if _, ok := s.interpolation(); !ok {
			s.at++
		}
	}
	if s.at > start && strings.HasPrefix(s.text[s.at-1:], "/>") {
		s.at--
	}
	return s.text[start:s.at]
}

// atTag reports whether prefix, such as "</style", comes next as a whole name.
func (s *scanner) atTag(prefix string) bool {
	rest := s.rest()
	return len(rest) > len(prefix) && strings.IndexByte(space+"/>", rest[len(prefix)]) >= 0 &&
		strings.EqualFold(rest[:len(prefix)], prefix)
}

// rawText moves to the end tag of the element just opened, and returns what
// lies before it.
func (s *scanner) rawText(name string) jsast.Range {
	start := s.at
	for end := "</" + name; s.skipTo("<") && !s.atTag(end); {
		s.at++
	}
	return jsast.Range{Start: start, End: s.at}
}

// scriptText is rawText for a script. In HTML, a script that is wrapped in
// `<!-- -->` may write a whole script element without ending itself.
func (s *scanner) scriptText() jsast.Range {
	if s.dialect != outline.HTML {
		return s.rawText("script")
	}
	start := s.at
	inComment, inInnerScript := false, false
	for ; s.skipTo("<-"); s.at++ {
		switch {
		case s.startsWith("<!--"):
			inComment = true
		case s.startsWith("-->"):
			inComment, inInnerScript = false, false
		case inComment && s.atTag("<script"):
			inInnerScript = true
		case s.atTag("</script"):
			if !inInnerScript {
				return jsast.Range{Start: start, End: s.at}
			}
			inInnerScript = false
		}
	}
	return jsast.Range{Start: start, End: s.at}
}
