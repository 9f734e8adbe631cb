package jsast

import (
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
)

// markup reads the tags of a component, and hands the code among them to the
// parser. This file holds what Vue, Svelte and Astro have in common.
type markup struct {
	*parser
	dialect  outline.Dialect
	text     string // up to the end of the markup
	pos      int
	openTags map[string]int // how many elements of each name are open

	isLiteral  bool // braces are text here, as under v-pre
	hasFilters bool // a | may start one of Vue 2's filters
}

const markupSpace = " \t\n\f\r"

func isMarkupSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f' }

func (m *markup) rest() string { return m.text[m.pos:] }

func (m *markup) startsWith(prefix string) bool { return strings.HasPrefix(m.rest(), prefix) }

// take moves past prefix if it comes next.
func (m *markup) take(prefix string) bool {
	if !m.startsWith(prefix) {
		return false
	}
	m.pos += len(prefix)
	return true
}

func (m *markup) skipSpace() {
	for m.pos < len(m.text) && isMarkupSpace(m.text[m.pos]) {
		m.pos++
	}
}

// skipTo moves to the next of the bytes in set, or to the end.
func (m *markup) skipTo(set string) (found bool) {
	i := strings.IndexAny(m.rest(), set)
	if i < 0 {
		m.pos = len(m.text)
		return false
	}
	m.pos += i
	return true
}

// skipPast moves past the next delimiter, and fails if there is none.
func (m *markup) skipPast(delimiter string) {
	i := strings.Index(m.rest(), delimiter)
	if i < 0 {
		m.failHere("this never ends")
		return
	}
	m.pos += i + len(delimiter)
}

// failHere gives up on the markup, at whose end every loop stops.
func (m *markup) failHere(message string) {
	m.failAt(m.pos, m.pos, message)
	m.pos = len(m.text)
}

func (m *markup) hasMore() bool { return m.pos < len(m.text) && !m.failed() }

// node makes a node that reaches from start to the present place, without the space before that.
func (m *markup) node(kind Kind, start int, a, b, c ref) ref {
	for m.prevEnd = m.pos; m.prevEnd > start && isMarkupSpace(m.text[m.prevEnd-1]); {
		m.prevEnd--
	}
	m.prevEnd = max(m.prevEnd, int(m.nodes[m.lastNode()].end))
	return m.add(kind, start, a, b, c)
}

// named makes a leaf whose name need not be its text.
func (m *markup) named(kind Kind, r Range, name string) ref {
	id := m.addRange(kind, r.Start, r.End)
	m.nodes[id].slots[nameSlot] = m.intern(name)
	return id
}

func (m *markup) slice(r Range) string { return m.text[r.Start:r.End] }

func (m *markup) unread(r Range) ref {
	r.End = r.Start + len(strings.TrimRight(m.slice(r), markupSpace))
	return m.flag(m.addRange(JSXText, r.Start, r.End), Unread)
}

// enterCode starts the scanner at the present place.
func (m *markup) enterCode() {
	if m.failed() {
		return
	}
	m.cursor, m.scriptStart = cursor{end: m.pos}, m.pos
	m.next()
}

// leaveCode moves past the brace at which the scanner must stand.
func (m *markup) leaveCode() {
	if m.tok != tCloseBrace {
		m.failExpecting(tCloseBrace)
	}
	m.pos = m.end
}

// isolated returns what read makes of the code in r, whose end is known without
// reading it. If that fails, it returns an unread node and false.
func (m *markup) isolated(r Range, read func() ref) (id ref, ok bool) {
	if m.failed() {
		return 0, false
	}
	m.src, m.cursor, m.scriptStart = m.text[:r.End], cursor{end: r.Start}, r.Start
	c := m.checkpoint()
	m.next()
	if id = read(); m.tok != tEOF {
		m.unexpected()
	}
	if ok = !m.failed(); !ok {
		m.rewind(&c)
		id = m.unread(r)
	}
	m.src = m.text
	return id, ok
}

// children pushes what lies before the end tag of an open element, or the next clause of a block.
func (m *markup) children() {
	for m.hasMore() && m.skipTo("<{") {
		switch {
		case m.startsWith("{"):
			if !m.brace() {
				return
			}
		case m.startsWith("<!--"):
			m.comment()
		case m.startsWith("</"):
			if m.openTags[m.endTagName()] > 0 {
				return
			}
			m.skipPast(">")
		case m.startsWith("<!"), m.startsWith("<?"):
			m.skipPast(">")
		case m.atStartTag():
			m.push(m.tagged())
		default:
			m.pos++
		}
	}
}

// brace reads what a brace between tags starts, unless that ends the present run of markup.
func (m *markup) brace() (goOn bool) {
	switch {
	case m.isLiteral:
		m.pos++
	case m.dialect == outline.Vue:
		m.vueInterpolation()
	case m.dialect == outline.Svelte:
		return m.svelteTag()
	default:
		m.push(m.braced())
	}
	return true
}

// braced reads an expression in braces. Astro lets them be empty.
func (m *markup) braced() ref {
	start := m.pos
	m.pos++
	m.enterCode()
	var inner ref
	switch {
	case m.dialect == outline.Astro && m.tok == tEllipsis:
		inner = m.element()
	case m.dialect != outline.Astro || m.tok != tCloseBrace:
		inner = m.expression(0)
	}
	m.leaveCode()
	return m.node(JSXExpression, start, inner, 0, 0)
}

func (m *markup) comment() {
	start := m.pos
	m.pos += len("<!")
	if m.skipPast("-->"); !m.failed() {
		m.comments = append(m.comments, Range{start, m.pos})
	}
}

func (m *markup) atStartTag() bool {
	c := m.at(m.pos + 1)
	return m.startsWith("<") && ('a' <= c|0x20 && c|0x20 <= 'z' || c == '>' && m.dialect == outline.Astro)
}

func (m *markup) endTagName() string {
	name := m.rest()[len("</"):]
	if end := strings.IndexAny(name, markupSpace+"/><"); end >= 0 {
		return name[:end]
	}
	return name
}

// A tag is what is known of an element once its start tag has been read.
type tag struct {
	name          string
	nameAt        Range
	callee        ref
	attributes    ref
	isSelfClosing bool
	isLiteral     bool
}

// tagged reads an element from its <.
func (m *markup) tagged() ref {
	m.enter()
	start, outer := m.pos, m.scope
	m.pos++
	m.skipTo(markupSpace + "/>")
	t := tag{nameAt: Range{start + 1, m.pos}}
	t.name = m.slice(t.nameAt)
	base := len(m.pending)
	if m.dialect == outline.Vue {
		m.vueStartTag(&t)
	} else {
		m.bracedStartTag(&t)
	}
	t.attributes = m.list(base)
	if !t.isSelfClosing && !outline.IsVoid(t.name) {
		m.content(&t)
	}
	id := m.node(JSXElement, start, t.callee, 0, m.more(t.attributes, m.list(base)))
	for m.scope > outer {
		m.closeScope(id)
	}
	m.depth--
	return id
}

// atTagEnd moves to the next attribute, or past the end of the start tag.
func (m *markup) atTagEnd(t *tag) bool {
	for m.skipSpace(); m.hasMore(); m.skipSpace() {
		switch {
		case m.take(">"):
			return true
		case m.take("/>"):
			t.isSelfClosing = true
			return true
		case m.dialect == outline.Svelte && (m.startsWith("//") || m.startsWith("/*")):
			m.start = m.pos
			m.pos = m.skipComment()
		case !m.take("/"):
			return false
		}
	}
	m.failHere("this tag never ends")
	return true
}

// content pushes what an element holds, and moves past its end tag if it has one.
func (m *markup) content(t *tag) {
	wasLiteral := m.isLiteral
	m.isLiteral = wasLiteral || t.isLiteral
	switch {
	case t.name == "script" && m.dialect == outline.Astro:
		m.astroScript(t)
	case t.name == "script", t.name == "style", t.isLiteral && m.dialect == outline.Astro:
		m.rawText(t.name)
	case t.name == "textarea" && m.dialect != outline.Astro:
		for m.hasMore() && m.skipTo("<{") && !m.atEndTag(t.name) {
			if !m.take("<") && !m.brace() {
				break
			}
		}
	default:
		m.openTags[t.name]++
		m.children()
		m.openTags[t.name]--
	}
	if m.isLiteral = wasLiteral; m.atEndTag(t.name) {
		m.skipPast(">")
	}
}

func (m *markup) atEndTag(name string) bool { return m.startsWith("</") && m.endTagName() == name }

// rawText moves to the end tag of an element that holds no markup, and returns what it passed.
func (m *markup) rawText(name string) Range {
	start := m.pos
	for m.skipTo("<") && !m.atEndTag(name) {
		m.pos++
	}
	return Range{start, m.pos}
}

// component makes the variable, or chain of members, that a tag names.
func (m *markup) component(at Range, variable string) ref {
	first, _, _ := strings.Cut(m.slice(at), ".")
	end := at.Start + len(first)
	id := m.named(Identifier, Range{at.Start, end}, variable)
	for end < at.End {
		name, _, _ := strings.Cut(m.text[end+1:at.End], ".")
		key := m.named(PropertyName, Range{end + 1, end + 1 + len(name)}, name)
		end += 1 + len(name)
		m.prevEnd = end
		id = m.add(Member, at.Start, id, key, 0)
	}
	return id
}

// attributeName reads the name of an attribute, and the equals sign if it has a value.
func (m *markup) attributeName() (name Range, hasValue bool) {
	name.Start = m.pos
	m.pos++
	m.skipTo(markupSpace + "/>=")
	name.End = m.pos
	if m.skipSpace(); !m.take("=") {
		m.pos = name.End
		return name, false
	}
	m.skipSpace()
	return name, true
}

// plainValue reads a value that holds no braces of the dialect's, with its quotes if it has any.
func (m *markup) plainValue() Range {
	start := m.pos
	if m.take(`"`) || m.take(`'`) {
		m.skipPast(m.text[start:m.pos])
	} else {
		m.skipTo(markupSpace + ">")
	}
	return Range{start, m.pos}
}

func (m *markup) textValue(value Range) ref {
	if value.Start == value.End || m.failed() {
		return 0
	}
	return m.addRange(StringLiteral, value.Start, value.End)
}

// bracedStartTag reads the start tag of Svelte or Astro, from the end of its name.
func (m *markup) bracedStartTag(t *tag) {
	switch first, _, isMember := strings.Cut(t.name, "."); {
	case t.name == "":
	case isMember || 'A' <= first[0] && first[0] <= 'Z':
		t.callee = m.component(t.nameAt, first)
	default:
		t.callee = m.named(JSXName, t.nameAt, t.name)
	}
	if m.dialect == outline.Svelte {
		m.openScope(scopeBlock) // for let: and the snippets in it
	}
	for !m.atTagEnd(t) {
		switch {
		case m.startsWith("{"):
			m.push(m.bracedAttribute())
		case m.dialect == outline.Svelte:
			m.push(m.svelteAttribute())
		default:
			m.push(m.astroAttribute(t))
		}
	}
}

// bracedAttribute reads {name}, {...spread} or Svelte's {@attach code}.
func (m *markup) bracedAttribute() ref {
	start := m.pos
	m.pos++
	m.skipSpace()
	name := ""
	if m.take("@attach") {
		name = "@attach"
	}
	if m.enterCode(); m.eat(tEllipsis) {
		operand := m.assignment(0)
		m.leaveCode()
		return m.node(Spread, start, operand, 0, 0)
	}
	if name == "" && m.tok.isWord() {
		name = m.tokenText()
	}
	key := m.named(JSXName, Range{start, start}, name)
	var inner ref
	if m.tok != tCloseBrace { // Astro's {/* comment */}
		inner = m.expression(0)
	}
	m.leaveCode()
	return m.node(JSXAttribute, start, key, m.node(JSXExpression, start, inner, 0, 0), 0)
}
