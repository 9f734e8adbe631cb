package jsast

import "strings"

// astroOperand reads the markup that stands for a value in an expression: one
// element, or several elements and comments in a row.
func (m *markup) astroOperand() ref {
	start, base := m.start, len(m.pending)
	end := start
	for m.pos = start; m.hasMore() && (m.atStartTag() || m.startsWith("<!--")); m.skipSpace() {
		if m.atStartTag() {
			m.push(m.tagged())
		} else {
			m.comment()
		}
		end = m.pos
	}
	if end == start {
		return m.unexpected()
	}
	m.pos = end
	var id ref
	if len(m.pending) == base+1 && m.startOf(m.pending[base]) == start && int(m.nodes[m.pending[base]].end) == end {
		id, m.pending = m.pending[base], m.pending[:base]
	} else {
		id = m.node(JSXElement, start, 0, 0, m.more(0, m.list(base)))
	}
	m.enterCode()
	m.prevEnd = int(m.nodes[id].end)
	return id
}

func (m *markup) astroAttribute(t *tag) ref {
	name, hasValue := m.attributeName()
	t.isLiteral = t.isLiteral || m.slice(name) == "is:raw"
	key := m.named(JSXName, name, m.slice(name))
	var value ref
	switch start := m.pos; {
	case !hasValue:
	case m.startsWith("{"):
		value = m.braced()
	case m.startsWith("`"):
		value = m.astroTemplate(start)
	default:
		value = m.textValue(m.plainValue())
	}
	return m.node(JSXAttribute, name.Start, key, value, 0)
}

// astroTemplate reads name=`text`, which like any quoted value ends at the next such quote.
func (m *markup) astroTemplate(start int) ref {
	m.pos++
	m.skipPast("`")
	end := m.pos
	template, _ := m.isolated(Range{start, end}, m.primary)
	m.pos = end
	return m.node(JSXExpression, start, template, 0, 0)
}

// astroScript pushes a script that the browser runs, and which so sees nothing of the front matter.
func (m *markup) astroScript(t *tag) {
	body := m.rawText("script")
	isModule := t.attributes == 0 // Astro bundles only those
	for _, attribute := range items(m.lists, t.attributes) {
		if m.nameOf(m.child(attribute, fKey)) != "type" {
			continue
		}
		value := m.nodes[m.child(attribute, fValue)]
		switch strings.Trim(m.text[value.start:value.end], `"'`) {
		case "module":
			isModule = true
		case "text/javascript", "application/javascript", "text/partytown":
		default:
			return // data
		}
	}
	if m.pos == len(m.text) {
		m.failHere("this script never ends")
	}
	if m.failed() || strings.TrimSpace(m.slice(body)) == "" {
		return
	}
	c := m.checkpoint()
	m.astro, m.isJSX = nil, false
	script := m.ownScript(body, 0, isModule)
	if m.failed() {
		m.rewind(&c)
		script = m.unread(body)
	} else {
		m.state = c.state
	}
	m.astro, m.isJSX, m.src = m, true, m.text
	m.push(script)
}
