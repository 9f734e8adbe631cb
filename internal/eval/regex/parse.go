// Package regex checks and matches JavaScript regular expressions, for the
// evaluator. Unlike the libraries that could do this, it works on UTF-16 units,
// lets its caller count every step, and says when it cannot give the exact answer.
package regex

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// Pattern is a regular expression that is ready to match.
type Pattern struct {
	// Names holds each group's name, or "". The first stands for the whole match.
	Names []string

	root                                   *node
	ignoreCase, multiline, dotAll, unicode bool
}

type operation uint8

const (
	character operation = iota // accepts
	sequence                   // parts
	choice                     // parts
	group                      // parts[0], index
	repeat                     // parts[0], least, most, lazy, and the groups in [index, end)
	look                       // parts[0], behind, negated
	reference                  // index, or name
	lineStart
	lineEnd
	boundary // negated
)

type node struct {
	op                    operation
	parts                 []*node
	ranges                []characters
	index, end            int
	name                  string
	least, most           int
	lazy, behind, negated bool
}

// characters is a range, or a class such as \d if class is set.
type characters struct {
	low, high rune
	class     rune
}

const maxNesting = 200

// parser stops at its first error by dropping the rest of the source.
type parser struct {
	*Pattern
	rest       []rune
	err        error
	groups     int // in the whole pattern
	named      bool
	depth      int
	references []*node
}

// Compile reads a pattern. The error is errors.ErrUnsupported for Unicode
// properties, the v flag, and syntax that only some engines have.
func Compile(source []uint16, flags string) (*Pattern, error) {
	for _, flag := range flags {
		if !strings.ContainsRune("dgimsuvy", flag) || strings.Count(flags, string(flag)) > 1 {
			return nil, errors.New("a flag is unknown or repeated")
		}
	}
	has := func(flag rune) bool { return strings.ContainsRune(flags, flag) }
	if has('v') {
		return nil, errors.ErrUnsupported
	}
	p := parser{Pattern: &Pattern{Names: []string{""}, ignoreCase: has('i'), multiline: has('m'), dotAll: has('s'), unicode: has('u')}}
	for len(source) > 0 {
		r, size := p.decode(source)
		p.rest, source = append(p.rest, r), source[size:]
	}
	p.countGroups()
	if p.root = p.choice(); len(p.rest) > 0 {
		p.fail("a ) closes no group")
	}
	for _, n := range p.references {
		if n.index = slices.Index(p.Names, n.name); n.index < 0 {
			p.fail("no group has that name")
		}
	}
	return p.Pattern, p.err
}

func (p *Pattern) decode(units []uint16) (r rune, size int) {
	if p.unicode {
		return wtf8.DecodeUnits(units)
	}
	return rune(units[0]), 1
}

func (p *parser) stop(err error) *node {
	if p.rest = nil; p.err == nil {
		p.err = err
	}
	return &node{op: sequence}
}

func (p *parser) fail(message string) *node { return p.stop(errors.New(message)) }

func startsWith(text []rune, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}

// accept moves past an ASCII prefix if it is there.
func (p *parser) accept(prefix string) bool {
	ok := startsWith(p.rest, prefix)
	if ok {
		p.rest = p.rest[len(prefix):]
	}
	return ok
}

// peek returns -1 at the end.
func (p *parser) peek() rune {
	if len(p.rest) == 0 {
		return -1
	}
	return p.rest[0]
}

func (p *parser) next() rune {
	r := p.peek()
	if r < 0 {
		p.fail("it ends too soon")
	} else {
		p.rest = p.rest[1:]
	}
	return r
}

// countGroups looks ahead, as the meaning of \1 and \k depends on later groups.
func (p *parser) countGroups() {
	inClass := false
	for i := 0; i < len(p.rest); i++ {
		switch rest := p.rest[i:]; {
		case rest[0] == '\\':
			i++
		case rest[0] == '[' || rest[0] == ']':
			inClass = rest[0] == '['
		case inClass || rest[0] != '(':
		case !startsWith(rest, "(?"):
			p.groups++
		case startsWith(rest, "(?<") && !startsWith(rest, "(?<=") && !startsWith(rest, "(?<!"):
			p.groups++
			p.named = true
		}
	}
	const maxGroups = 1000
	if p.groups > maxGroups {
		p.stop(errors.ErrUnsupported)
	}
}

func (p *parser) choice() *node {
	if p.depth++; p.depth > maxNesting {
		return p.stop(errors.ErrUnsupported)
	}
	n := &node{op: choice}
	for more := true; more; more = p.accept("|") {
		terms := &node{op: sequence}
		for len(p.rest) > 0 && p.peek() != '|' && p.peek() != ')' {
			terms.parts = append(terms.parts, p.term())
		}
		n.parts = append(n.parts, terms)
	}
	p.depth--
	return n
}

func (p *parser) term() *node {
	firstGroup := len(p.Names)
	atom := p.atom()
	n := p.quantifier()
	switch {
	case n == nil:
		return atom
	case atom.op >= lineStart || atom.op == look && (atom.behind || p.unicode):
		return p.fail("there is nothing to repeat")
	case n.least > n.most:
		return p.fail("the numbers in {} are out of order")
	}
	n.parts, n.index, n.end, n.lazy = []*node{atom}, firstGroup, len(p.Names), p.accept("?")
	return n
}

// quantifier returns nil if there is none.
func (p *parser) quantifier() *node {
	start, n := p.rest, &node{op: repeat, most: math.MaxInt32}
	switch {
	case p.accept("*"):
		return n
	case p.accept("+"):
		n.least = 1
		return n
	case p.accept("?"):
		n.most = 1
		return n
	case p.accept("{"):
		least, ok := p.number(10, 1, math.MaxInt)
		if n.least = least; !p.accept(",") {
			n.most = least
		} else if most, given := p.number(10, 1, math.MaxInt); given {
			n.most = most
		}
		if ok && p.accept("}") {
			return n
		}
	}
	p.rest = start
	return nil
}

// number reads between least and most digits. It stays put if there are too few.
func (p *parser) number(base, least, most int) (n int, ok bool) {
	count := 0
	for ; count < min(most, len(p.rest)); count++ {
		digit, err := strconv.ParseUint(string(p.rest[count]), base, 8)
		if err != nil {
			break
		}
		n = int(min(int64(n)*int64(base)+int64(digit), math.MaxInt32))
	}
	if ok = count >= least; ok {
		p.rest = p.rest[count:]
	}
	return n, ok
}

func single(c characters) *node { return &node{op: character, ranges: []characters{c}} }
func only(r rune) characters    { return characters{low: r, high: r} }

func (p *parser) atom() *node {
	if p.quantifier() != nil {
		return p.fail("there is nothing to repeat")
	}
	switch r := p.next(); {
	case r == '^':
		return &node{op: lineStart}
	case r == '$':
		return &node{op: lineEnd}
	case r == '.':
		return single(characters{class: '.'})
	case r == '(':
		return p.group()
	case r == '[':
		return p.class()
	case r == '\\':
		return p.atomEscape()
	case p.unicode && strings.ContainsRune("{}]", r):
		return p.fail("a bracket is not escaped")
	default:
		return single(only(r))
	}
}

func (p *parser) group() *node {
	n := &node{op: look}
	switch {
	case p.accept("?:"):
		n.op = sequence
	case p.accept("?="):
	case p.accept("?!"):
		n.negated = true
	case p.accept("?<="):
		n.behind = true
	case p.accept("?<!"):
		n.behind, n.negated = true, true
	case p.accept("?<"):
		name := p.name()
		if slices.Contains(p.Names, name) {
			return p.stop(errors.ErrUnsupported)
		}
		n.op, n.index, p.Names = group, len(p.Names), append(p.Names, name)
	case p.accept("?"):
		if strings.ContainsRune("ims-", p.peek()) {
			return p.stop(errors.ErrUnsupported)
		}
		return p.fail("there is no such kind of group")
	default:
		n.op, n.index, p.Names = group, len(p.Names), append(p.Names, "")
	}
	if n.parts = []*node{p.choice()}; !p.accept(")") {
		return p.fail("a group is not closed")
	}
	return n
}

// name reads a group's name and the > after it.
func (p *parser) name() string {
	var name []rune
	for p.err == nil && (name == nil || !p.accept(">")) {
		r := p.next()
		if r == '\\' || r > unicode.MaxASCII {
			p.stop(errors.ErrUnsupported)
		} else if r != '$' && !isWord(r) || name == nil && isDigit(r) {
			p.fail("a group's name is not valid")
		}
		name = append(name, r)
	}
	return string(name)
}

func (p *parser) atomEscape() *node {
	switch r, start := p.peek(), p.rest; {
	case p.accept("b") || p.accept("B"):
		return &node{op: boundary, negated: r == 'B'}
	case (p.unicode || p.named) && p.accept("k<"):
		n := &node{op: reference, name: p.name()}
		p.references = append(p.references, n)
		return n
	case isDigit(r) && r != '0':
		if index, _ := p.number(10, 1, math.MaxInt); index <= p.groups {
			return &node{op: reference, index: index}
		}
		p.rest = start
	}
	return single(p.escape(false))
}

func (p *parser) class() *node {
	n := &node{op: character, negated: p.accept("^")}
	for p.err == nil && !p.accept("]") {
		low := p.classAtom()
		if startsWith(p.rest, "-]") || !p.accept("-") {
			n.ranges = append(n.ranges, low)
			continue
		}
		switch high := p.classAtom(); {
		case low.class == 0 && high.class == 0 && low.low <= high.low:
			n.ranges = append(n.ranges, characters{low: low.low, high: high.low})
		case low.class == 0 && high.class == 0 || p.unicode:
			return p.fail("a range of characters is not valid")
		default:
			n.ranges = append(n.ranges, low, only('-'), high)
		}
	}
	return n
}

func (p *parser) classAtom() characters {
	switch {
	case p.accept(`\b`):
		return only('\b')
	case p.accept(`\-`):
		return only('-')
	case p.accept(`\`):
		return p.escape(true)
	}
	return only(p.next())
}

// escape reads what follows a backslash. Without the u flag, nearly any character
// may, and stands for itself.
func (p *parser) escape(inClass bool) characters {
	start := p.rest
	r := p.next()
	switch following := p.peek(); {
	case strings.ContainsRune("dDsSwW", r):
		return characters{class: r}
	case strings.ContainsRune("fnrtv", r):
		return only(rune("\f\n\r\t\v"[strings.IndexRune("fnrtv", r)]))
	case r == 'c' && (isLetter(following) || inClass && !p.unicode && isWord(following)):
		return only(p.next() % 32)
	case r == '0' && !isDigit(following):
		return only(0)
	case r == 'x' || r == 'u':
		if code, ok := p.hexEscape(r); ok {
			return only(code)
		}
	case p.unicode && (r == 'p' || r == 'P'):
		p.stop(errors.ErrUnsupported)
	case p.unicode:
	case r == 'c':
		p.rest = start
		return only('\\')
	case r >= '0' && r <= '7':
		p.rest = start
		code, _ := p.number(8, 1, 3-int(r-'0')/4)
		return only(rune(code))
	}
	if p.unicode && !strings.ContainsRune(`^$\.*+?()[]{}|/`, r) || r == 'k' && p.named {
		p.fail("an escape is not valid")
	}
	return only(r)
}

func (p *parser) hexEscape(kind rune) (rune, bool) {
	if kind == 'x' {
		code, ok := p.number(16, 2, 2)
		return rune(code), ok
	}
	if p.unicode && p.accept("{") {
		code, ok := p.number(16, 1, math.MaxInt)
		return rune(code), ok && code <= unicode.MaxRune && p.accept("}")
	}
	code, ok := p.number(16, 4, 4)
	if after := p.rest; ok && p.unicode && p.accept(`\u`) {
		low, complete := p.number(16, 4, 4)
		if pair := utf16.DecodeRune(rune(code), rune(low)); complete && pair != unicode.ReplacementChar {
			return pair, true
		}
		p.rest = after
	}
	return rune(code), ok
}

func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isLetter(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }
func isWord(r rune) bool   { return r == '_' || isDigit(r) || isLetter(r) }
