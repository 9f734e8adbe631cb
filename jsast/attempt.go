package jsast

// Some text can be read in two ways until well after its start: (a, b) may be
// the parameters of an arrow function, and in TypeScript a<b may start type
// arguments. The parser attempts one reading, and rewinds if that fails.

// peek returns the token after the current one.
func (p *parser) peek() cursor {
	here, comments, failure := p.cursor, len(p.comments), p.failure
	p.next()
	next := p.cursor
	p.cursor, p.comments, p.failure = here, p.comments[:comments], failure
	return next
}

// peekOnLine returns the token after the current one, or tEOF if that is on a later line.
func (p *parser) peekOnLine() token {
	if next := p.peek(); !next.newline {
		return next.tok
	}
	return tEOF
}

// A checkpoint is a place to rewind to.
type checkpoint struct {
	cursor
	state
	nodes, lists, pending, comments, scopes, declarations int
}

func (p *parser) checkpoint() checkpoint {
	return checkpoint{
		p.cursor, p.state,
		len(p.nodes), len(p.lists), len(p.pending), len(p.comments), len(p.scopes), len(p.declarations),
	}
}

// rewind forgets all that was read since c, unless a limit was passed. Rereading
// has a budget, so that no text can make the parse more than linear.
func (p *parser) rewind(c *checkpoint) {
	if p.limit != nil {
		p.fail(p.limit.Message)
		return
	}
	if p.failed() {
		p.end = int(p.failure.reached)
	}
	p.reread += max(p.end-c.end, 0)
	p.cursor, p.state = c.cursor, c.state
	p.nodes, p.lists, p.pending = p.nodes[:c.nodes], p.lists[:c.lists], p.pending[:c.pending]
	p.comments, p.scopes, p.declarations = p.comments[:c.comments], p.scopes[:c.scopes], p.declarations[:c.declarations]
	if p.hasRereadTooMuch() {
		p.failLimit(tooAmbiguous)
	}
}

func (p *parser) hasRereadTooMuch() bool { return p.reread > 4*len(p.file.text)+4<<20 }

// lookahead reports what test says of the text from here, and takes none of it.
func (p *parser) lookahead(test func() bool) bool {
	c := p.checkpoint()
	ok := test() && !p.failed()
	p.rewind(&c)
	return ok
}

// A deadEnd is a reading that does not fit the text at some offset.
type deadEnd struct {
	offset  int
	reading reading
}

type reading uint8

const (
	asArrow reading = iota
	asTypeArguments
	asFunctionType
	asInferConstraint
)

// attempt keeps what read took if it reports true and meets no error, and
// otherwise rewinds. A failure that had attempts inside it is remembered, or
// nested attempts would take exponential time.
func (p *parser) attempt(as reading, read func() bool) bool {
	here := deadEnd{p.start, as}
	if p.deadEnds != nil && p.deadEnds[here] {
		return false
	}
	p.attempts++
	c, attempts := p.checkpoint(), p.attempts
	if read() && !p.failed() {
		return true
	}
	p.rewind(&c)
	if p.attempts != attempts {
		p.markDeadEnd(here)
	}
	return false
}

func (p *parser) markDeadEnd(d deadEnd) {
	if p.deadEnds == nil {
		p.deadEnds = map[deadEnd]bool{}
	}
	p.deadEnds[d] = true
}
