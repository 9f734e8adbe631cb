package jsast

import (
	"slices"
	"strings"
)

// vueInterpolation pushes {{ code }}, if the brace here starts one.
func (m *markup) vueInterpolation() {
	start := m.pos
	if !m.take("{{") {
		m.pos++
		return
	}
	if m.skipPast("}}"); m.failed() {
		return
	}
	if code := (Range{start + len("{{"), m.pos - len("}}")}); strings.TrimSpace(m.slice(code)) != "" {
		value, _ := m.isolated(code, m.vueExpression)
		m.push(m.node(JSXExpression, start, value, 0, 0))
	}
}

// vueExpression reads an expression. With Vue 2's filters it makes a Markup of
// the expression, the filters' names and their arguments.
func (m *markup) vueExpression() ref {
	if !m.hasFilters || m.failed() {
		return m.expression(0)
	}
	start, base, c := m.start, len(m.pending), m.checkpoint()
	value := m.expression(noPipe)
	if m.tok != tBitOr {
		return value
	}
	for m.push(value); m.tok == tBitOr && m.peek().tok.isIdentifier(); {
		m.next()
		if m.push(m.namedLeaf(JSXName)); m.tok == tOpenParen {
			m.pending = append(m.pending, items(m.lists, m.arguments())...)
		}
	}
	if m.tok == tEOF {
		return m.add(Markup, start, 0, 0, m.list(base))
	}
	m.rewind(&c)
	return m.expression(0)
}

// A vueAttribute is an attribute before its code is parsed.
type vueAttribute struct {
	name, value Range  // the value has its quotes
	directive   string // such as bind, for both v-bind:title and :title
	argument    Range  // title, or [key]
	modifiers   string // such as .lazy.number
}

// vueStartTag reads a start tag from the end of its name. It looks at all the
// attributes first, since v-for declares names for those before it too.
func (m *markup) vueStartTag(t *tag) {
	attributes := make([]vueAttribute, 0, 8)
	for !m.atTagEnd(t) {
		attributes = append(attributes, m.scanVueAttribute())
	}
	has := func(directive string) bool {
		return slices.ContainsFunc(attributes, func(a vueAttribute) bool { return a.directive == directive })
	}
	if t.isLiteral = has("pre"); t.isLiteral || m.isLiteral || m.failed() {
		t.callee = m.named(JSXName, t.nameAt, t.name)
		return
	}
	isComponent := !isVueElement(t.name)
	if isComponent {
		first, _, _ := strings.Cut(t.name, ".")
		t.callee = m.component(t.nameAt, strings.ToUpper(first[:1])+camelCase(first[1:]))
	} else {
		t.callee = m.named(JSXName, t.nameAt, t.name)
	}
	var scopes vueScopes
	if has("for") || has("slot-scope") {
		m.openScope(scopeMarkup)
		scopes.loop = m.scope
	}
	if has("slot") {
		m.openScope(scopeMarkup)
		scopes.slot = m.scope
	}
	end := m.pos
	for _, a := range attributes {
		m.push(m.vueAttributeIn(scopes, a, isComponent))
	}
	m.pos = end
}

// vueScopes are the scopes that an element opens, or zero. Only its children see the slot's.
type vueScopes struct{ loop, slot uint32 }

func (m *markup) scanVueAttribute() (a vueAttribute) {
	var hasValue bool
	a.name, hasValue = m.attributeName()
	if a.value = (Range{m.pos, m.pos}); hasValue {
		a.value = m.plainValue()
	}
	name, at := m.slice(a.name), a.name.Start+1
	switch {
	case name[0] == ':' || name[0] == '.':
		a.directive = "bind"
	case name[0] == '@':
		a.directive = "on"
	case name[0] == '#':
		a.directive = "slot"
	case name == "slot-scope":
		a.directive, at = name, a.name.End
	case strings.HasPrefix(name, "v-"):
		size := strings.IndexAny(name+".", ":.")
		if a.directive, at = name[len("v-"):size], a.name.Start+size; strings.HasPrefix(name[size:], ":") {
			at++
		}
	default:
		return a
	}
	rest := m.text[at:a.name.End]
	size := strings.LastIndexByte(rest, ']') + 1
	if dot := strings.IndexByte(rest[size:], '.'); dot >= 0 {
		size += dot
	} else {
		size = len(rest)
	}
	a.argument, a.modifiers = Range{at, at + size}, rest[size:]
	return a
}

func (m *markup) vueAttributeIn(scopes vueScopes, a vueAttribute, isComponent bool) ref {
	m.pos = a.value.End
	if scopes.slot == 0 || a.directive == "slot" {
		return m.vueAttribute(scopes, a, isComponent)
	}
	outside := m.stepOutside(scopes.slot)
	if scopes.loop != 0 {
		m.scope = scopes.loop
	}
	id := m.vueAttribute(scopes, a, isComponent)
	m.scope = scopes.slot
	m.stepBack(outside)
	return id
}

func (m *markup) vueAttribute(scopes vueScopes, a vueAttribute, isComponent bool) ref {
	start, code := a.name.Start, a.value
	if c := m.at(code.Start); code.End > code.Start && (c == '"' || c == '\'') {
		code = Range{code.Start + 1, code.End - 1}
	}
	hasCode := strings.TrimSpace(m.slice(code)) != ""
	hasArgument := a.argument.End > a.argument.Start
	switch {
	case a.directive == "bind" && !hasArgument && hasCode:
		object, _ := m.isolated(code, m.vueExpression)
		return m.node(Spread, start, object, 0, 0)
	case a.directive == "bind" && hasArgument && a.value.Start == a.value.End && m.at(a.argument.Start) != '[':
		key := m.named(JSXName, Range{start, a.argument.Start}, m.vueName(a, isComponent))
		variable := m.named(Identifier, a.argument, camelCase(m.slice(a.argument)))
		return m.node(JSXAttribute, start, key, m.node(JSXExpression, a.argument.Start, variable, 0, 0), 0)
	}
	outside := -1
	if a.directive == "slot" { // the name of a slot cannot depend on its props
		outside = m.stepOutside(scopes.slot)
	}
	key := m.vueKey(a, isComponent)
	if outside >= 0 {
		m.stepBack(outside)
	}
	var value ref
	switch {
	case a.directive == "":
		value = m.textValue(a.value)
	case !hasCode:
	case a.directive == "for":
		return m.vueDeclaration(start, key, code, func() { m.vueLoop(scopes.loop) })
	case a.directive == "slot", a.directive == "slot-scope":
		return m.vueDeclaration(start, key, code, func() { m.vueParameters(tEOF) })
	default:
		value = m.vueValue(a, code)
	}
	return m.node(JSXAttribute, start, key, value, 0)
}

// vueKey makes the name of an attribute, or the expression of :[name].
func (m *markup) vueKey(a vueAttribute, isComponent bool) ref {
	argument := m.slice(a.argument)
	if len(argument) <= len("[]") || argument[0] != '[' || argument[len(argument)-1] != ']' {
		return m.named(JSXName, a.name, m.vueName(a, isComponent))
	}
	name, _ := m.isolated(Range{a.argument.Start + 1, a.argument.End - 1}, func() ref { return m.expression(0) })
	m.prevEnd = a.name.End
	return m.add(JSXExpression, a.name.Start, name, 0, 0)
}

// vueName returns the name of the attribute or prop that a sets, and for another
// directive its long form without modifiers, such as v-on:click.
func (m *markup) vueName(a vueAttribute, isComponent bool) string {
	name := m.slice(a.argument)
	switch {
	case a.directive == "":
		name = m.slice(a.name)
	case a.directive == "bind" && (m.at(a.name.Start) == '.' || strings.Contains(a.modifiers, ".prop")):
		return "." + name
	case a.directive == "bind":
	case name == "":
		return "v-" + a.directive
	default:
		return "v-" + a.directive + ":" + name
	}
	if isComponent {
		return camelCase(name)
	}
	return name
}

// vueValue reads the code of a directive that declares nothing.
func (m *markup) vueValue(a vueAttribute, code Range) ref {
	kind, read := JSXExpression, func() ref { return m.expression(0) }
	switch {
	case a.directive == "if", a.directive == "else-if", a.directive == "show":
		kind = If
	case a.directive == "on" && a.argument.End > a.argument.Start:
		read = m.vueHandler
	case a.directive == "model", a.directive == "bind" && strings.Contains(a.modifiers, ".sync"):
		read = func() ref {
			target := m.expression(0)
			m.markWritten(target)
			return target
		}
	case a.directive == "bind":
		read = m.vueExpression
	}
	value, _ := m.isolated(code, read)
	return m.node(kind, a.value.Start, value, 0, 0)
}

// vueHandler reads a function, the name of one, or statements, which it wraps in an Arrow as Vue does.
func (m *markup) vueHandler() ref {
	if m.tok == tEOF { // a comment, or an error
		return 0
	}
	c := m.checkpoint()
	id := m.expression(0)
	if kind := m.kind(id); m.tok == tEOF && !m.failed() && (kind.IsFunction() || kind == Identifier || kind == Member || kind == Index) {
		return id
	}
	m.rewind(&c)
	if rest := m.src[m.start:]; strings.Contains(rest, "&amp;") || strings.Contains(rest, "&lt;") || strings.Contains(rest, "&gt;") {
		return m.fail("a character reference would be read as the end of a statement")
	}
	start, base, varScope := m.start, len(m.pending), m.varScope
	m.openScope(scopeBody)
	m.varScope = m.scope
	for m.tok != tEOF {
		m.push(m.statement())
	}
	m.varScope = varScope
	body := m.add(Block, start, m.list(base), 0, 0)
	return m.closeScope(m.add(Arrow, start, 0, 0, m.more(0, 0, body)))
}

// vueDeclaration makes a Markup of a directive that declares names, with the code that read pushes.
func (m *markup) vueDeclaration(start int, key ref, code Range, read func()) ref {
	params, ok := m.isolated(code, func() ref {
		base := len(m.pending)
		read()
		return m.list(base)
	})
	if !ok {
		m.failHere("the names that the markup below sees are not known")
		params = 0
	}
	return m.node(Markup, start, key, params, 0)
}

// vueLoop pushes the parameters of v-for, and what it goes through.
func (m *markup) vueLoop(scope uint32) {
	if m.eat(tOpenParen) {
		m.vueParameters(tCloseParen)
		m.expect(tCloseParen)
	} else {
		for more := true; more; more = m.eat(tComma) {
			m.push(m.parameter())
		}
	}
	if !m.eat(tIn) {
		m.expect(tOf)
	}
	outside := m.stepOutside(scope)
	m.push(m.governed(0))
	m.stepBack(outside)
}

func (m *markup) vueParameters(end token) {
	for m.before(end) {
		if m.tok == tComma {
			m.push(m.addRange(Hole, m.start, m.start))
		} else {
			m.push(m.parameter())
		}
		m.comma(end)
	}
}

// camelCase turns page-size into pageSize.
func camelCase(name string) string {
	if !strings.Contains(name, "-") {
		return name
	}
	camel := make([]byte, 0, len(name))
	for i := 0; i < len(name); i++ {
		c := name[i]
		if c == '-' && i+1 < len(name) {
			if i++; 'a' <= name[i] && name[i] <= 'z' {
				c = name[i] - 'a' + 'A'
			} else {
				c = name[i]
			}
		}
		camel = append(camel, c)
	}
	return string(camel)
}

// isVueElement reports whether a tag names no variable: it is HTML's, SVG's or one of Vue's own.
func isVueElement(name string) bool {
	switch name {
	case "component", "slot", "template",
		"a", "abbr", "address", "area", "article", "aside", "audio", "b", "base", "bdi", "bdo", "blockquote", "body", "br",
		"button", "canvas", "caption", "cite", "code", "col", "colgroup", "data", "datalist", "dd", "del", "details", "dfn",
		"dialog", "div", "dl", "dt", "em", "embed", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3",
		"h4", "h5", "h6", "head", "header", "hgroup", "hr", "html", "i", "iframe", "img", "input", "ins", "kbd", "label",
		"legend", "li", "link", "main", "map", "mark", "menu", "meta", "meter", "nav", "noscript", "object", "ol",
		"optgroup", "option", "output", "p", "param", "picture", "pre", "progress", "q", "rp", "rt", "ruby", "s", "samp",
		"script", "section", "select", "small", "source", "span", "strong", "style", "sub", "summary", "sup", "table",
		"tbody", "td", "textarea", "tfoot", "th", "thead", "time", "title", "tr", "track", "u", "ul", "var", "video", "wbr",
		"circle", "clipPath", "defs", "ellipse", "foreignObject", "g", "image", "line", "linearGradient", "marker", "mask",
		"path", "pattern", "polygon", "polyline", "radialGradient", "rect", "stop", "svg", "symbol", "text", "textPath",
		"tspan", "use":
		return true
	}
	return false
}
