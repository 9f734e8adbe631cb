package regex

import (
	"errors"
	"slices"
	"unicode"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// Span is what a group matched. Start is -1 if it took no part.
type Span struct{ Start, End int }

// maxDepth bounds the recursion, which grows with each turn of a repeated group.
const maxDepth = 20_000

// matcher backtracks as the specification does: each node is given the rest of
// the match as a function.
type matcher struct {
	*Pattern
	input    []uint16
	spans    []Span
	step     func()
	backward bool
	depth    int
	err      error
}

type continuation func(at int) bool

// MatchAt matches at exactly one place, and returns the span of each group, or nil.
// It calls step for each unit of work, and step may panic to end it. The error is
// errors.ErrUnsupported if the match is too deep, or ignores the case of a letter
// that is not ASCII.
func (p *Pattern) MatchAt(input []uint16, start int, step func()) ([]Span, error) {
	m := matcher{Pattern: p, input: input, step: step, spans: slices.Repeat([]Span{{-1, -1}}, len(p.Names))}
	matched := m.match(p.root, start, func(end int) bool {
		m.spans[0] = Span{start, end}
		return true
	})
	if !matched || m.err != nil {
		return nil, m.err
	}
	return m.spans, nil
}

// InsidePair reports whether a place is between the halves of a surrogate pair.
func InsidePair(input []uint16, at int) bool {
	if at <= 0 || at >= len(input) {
		return false
	}
	_, size := wtf8.DecodeUnits(input[at-1:])
	return size == 2
}

func (m *matcher) match(n *node, at int, rest continuation) bool {
	m.step()
	if m.depth++; m.depth > maxDepth {
		m.err = errors.ErrUnsupported
	}
	matched := m.err == nil && m.node(n, at, rest)
	m.depth--
	return matched
}

func (m *matcher) node(n *node, at int, rest continuation) bool {
	switch n.op {
	case character:
		r, next, ok := m.read(at)
		return ok && m.accepts(n, r) && rest(next)
	case sequence:
		return m.sequence(n.parts, at, rest)
	case choice:
		return slices.ContainsFunc(n.parts, func(part *node) bool { return m.match(part, at, rest) })
	case group:
		return m.group(n, at, rest)
	case repeat:
		return m.repeat(n, 0, at, rest)
	case look:
		return m.look(n, at, rest)
	case reference:
		return m.reference(m.spans[n.index], at, rest)
	case lineStart:
		return (at == 0 || m.multiline && isLineEnd(m.unit(at-1))) && rest(at)
	case lineEnd:
		return (at == len(m.input) || m.multiline && isLineEnd(m.unit(at))) && rest(at)
	}
	return (isWord(m.unit(at-1)) != isWord(m.unit(at))) != n.negated && rest(at)
}

// unit returns -1 outside the input.
func (m *matcher) unit(at int) rune {
	if at < 0 || at >= len(m.input) {
		return -1
	}
	return m.checkCase(rune(m.input[at]))
}

// checkCase gives up on a character whose case would have to be folded by Unicode's rules.
func (m *matcher) checkCase(r rune) rune {
	if m.ignoreCase && r > unicode.MaxASCII && (unicode.SimpleFold(r) != r || unicode.In(r, unicode.Ll, unicode.Lu)) {
		m.err = errors.ErrUnsupported
	}
	return r
}

// read returns the character next to a place, and the place on its other side.
func (m *matcher) read(at int) (r rune, next int, ok bool) {
	start := at
	if m.backward {
		if start--; m.unicode && InsidePair(m.input, start) {
			start--
		}
	}
	if start < 0 || start >= len(m.input) {
		return 0, 0, false
	}
	r, size := m.decode(m.input[start:])
	if m.checkCase(r); m.backward {
		return r, start, true
	}
	return r, start + size, true
}

func (m *matcher) otherCase(r rune) rune {
	if m.ignoreCase && isLetter(r) {
		return r ^ 0x20
	}
	return r
}

func (m *matcher) accepts(n *node, r rune) bool {
	for _, c := range n.ranges {
		if m.step(); m.ignoreCase && m.unicode && c.high > unicode.MaxASCII {
			m.err = errors.ErrUnsupported // the Kelvin sign folds to k
		}
		if m.contains(c, r) || m.contains(c, m.otherCase(r)) {
			return !n.negated
		}
	}
	return n.negated
}

func (m *matcher) contains(c characters, r rune) bool {
	switch c.class {
	case '.':
		return m.dotAll || !isLineEnd(r)
	case 'd', 'D':
		return isDigit(r) == (c.class == 'd')
	case 's', 'S':
		return wtf8.IsSpace(r) == (c.class == 's')
	case 'w', 'W':
		return isWord(r) == (c.class == 'w')
	}
	return c.low <= r && r <= c.high
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' || r == '\u2028' || r == '\u2029' }

func (m *matcher) sequence(parts []*node, at int, rest continuation) bool {
	if len(parts) == 0 {
		return rest(at)
	}
	first, others := parts[0], parts[1:]
	if m.backward {
		first, others = parts[len(parts)-1], parts[:len(parts)-1]
	}
	return m.match(first, at, func(next int) bool { return m.sequence(others, next, rest) })
}

func (m *matcher) group(n *node, at int, rest continuation) bool {
	return m.match(n.parts[0], at, func(next int) bool {
		before := m.spans[n.index]
		if m.spans[n.index] = (Span{min(at, next), max(at, next)}); rest(next) {
			return true
		}
		m.spans[n.index] = before
		return false
	})
}

// save copies spans, at a step for each.
func (m *matcher) save(spans []Span) []Span {
	for range spans {
		m.step()
	}
	return slices.Clone(spans)
}

// repeat is RepeatMatcher, after count turns.
func (m *matcher) repeat(n *node, count, at int, rest continuation) bool {
	again := func() bool {
		inside := m.spans[n.index:n.end]
		before := m.save(inside)
		for i := range inside {
			inside[i] = Span{-1, -1}
		}
		if m.match(n.parts[0], at, func(next int) bool {
			return (next != at || count < n.least) && m.repeat(n, count+1, next, rest)
		}) {
			return true
		}
		copy(inside, before)
		return false
	}
	switch {
	case count >= n.most:
		return rest(at)
	case count < n.least:
		return again()
	case n.lazy:
		return rest(at) || again()
	}
	return again() || rest(at)
}

func (m *matcher) look(n *node, at int, rest continuation) bool {
	before, backward := m.save(m.spans), m.backward
	m.backward = n.behind
	found := m.match(n.parts[0], at, func(int) bool { return true })
	if m.backward = backward; found != n.negated && rest(at) {
		return true
	}
	copy(m.spans, before)
	return false
}

func (m *matcher) reference(span Span, at int, rest continuation) bool {
	length := span.End - span.Start
	start, next := at, at+length
	if m.backward {
		start, next = at-length, at-length
	}
	for i := range length {
		m.step()
		if want, r := m.unit(span.Start+i), m.unit(start+i); r != want && m.otherCase(r) != want {
			return false
		}
	}
	return (!m.unicode || !InsidePair(m.input, next)) && rest(next)
}
