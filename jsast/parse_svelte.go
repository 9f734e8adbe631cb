package jsast

import "strings"

// svelteTag pushes what a brace between tags starts. It reports false at the
// next clause of a block, or at its end.
func (m *markup) svelteTag() bool {
	start := m.pos
	switch word := m.keyword(); word.text {
	case "":
		m.pos = start
		m.push(m.svelteExpression())
	case "#if":
		m.push(m.svelteIf(start))
	case "#each":
		m.svelteEach(start, word)
	case "#await":
		m.push(m.svelteAwait(start, word))
	case "#key":
		m.push(m.svelteBlock(start, word, func() { m.push(m.governed(0)) }))
		m.endBlock("/key")
	case "#snippet":
		m.push(m.svelteSnippet(start))
	case "@html":
		key := m.named(JSXName, word.at, word.text)
		m.enterCode()
		code := m.store([]ref{m.governed(0)})
		m.leaveCode()
		m.push(m.node(Markup, start, key, code, 0))
	case "@render", "@debug":
		if m.enterCode(); m.tok != tCloseBrace {
			at := m.start
			m.push(m.add(ExpressionStatement, at, m.expression(0), 0, 0))
		}
		m.leaveCode()
	case "@const":
		m.pos = word.at.Start + len("@")
		m.enterCode()
		m.push(m.svelteDeclaration(OpConst))
	default:
		m.pos = start
		return false
	}
	return true
}

// svelteExpression reads {expression}, {const a = b} or {let a = b}.
func (m *markup) svelteExpression() ref {
	start := m.pos
	m.pos++
	if m.skipSpace(); m.startsWith("const ") || m.startsWith("let ") {
		m.enterCode()
		return m.svelteDeclaration(m.variableKeyword())
	}
	m.pos = start
	return m.braced()
}

func (m *markup) svelteDeclaration(op Op) ref {
	start := m.start
	id := m.withOp(op, m.add(VariableDeclaration, start, m.declarators(op, 0), 0, 0))
	if op == 0 {
		m.unexpected()
	}
	m.eat(tSemicolon)
	m.leaveCode()
	return id
}

// A keyword is the word after a brace, with its sign: #if, :else, /if or @html.
type keyword struct {
	text string
	at   Range
}

// keyword moves past a brace and its keyword, whose text is empty if there is none.
func (m *markup) keyword() keyword {
	if !m.take("{") {
		return keyword{}
	}
	m.skipSpace()
	start := m.pos
	if m.pos == len(m.text) || strings.IndexByte("#:/@", m.text[start]) < 0 || m.startsWith("/*") || m.startsWith("//") {
		return keyword{}
	}
	for m.pos++; 'a' <= m.at(m.pos) && m.at(m.pos) <= 'z'; {
		m.pos++
	}
	return keyword{m.text[start:m.pos], Range{start, m.pos}}
}

// takeClause moves past a brace and the keyword want, if they come next.
func (m *markup) takeClause(want string) (keyword, bool) {
	start := m.pos
	word := m.keyword()
	if word.text != want || m.failed() {
		m.pos = start
		return word, false
	}
	return word, true
}

func (m *markup) endBlock(want string) {
	_, ok := m.takeClause(want)
	if m.skipSpace(); !ok || !m.take("}") {
		m.failHere("a block is left open")
	}
}

// governed reads the expression that a keyword governs.
func (m *markup) governed(limits mode) ref {
	start := m.start
	return m.add(JSXExpression, start, m.expression(limits), 0, 0)
}

// svelteBlock reads from the end of a keyword: the code that head pushes, the closing
// brace, and the markup up to the next clause.
func (m *markup) svelteBlock(start int, word keyword, head func()) ref {
	base := len(m.pending)
	key := m.named(JSXName, word.at, word.text)
	m.openScope(scopeMarkup)
	m.enterCode()
	head()
	params := m.list(base)
	return m.closeScope(m.node(Markup, start, key, params, m.store([]ref{m.branch()})))
}

// branch reads from the closing brace of a clause to the next clause.
func (m *markup) branch() ref {
	m.enter()
	start, base := m.start, len(m.pending)
	m.leaveCode()
	m.openScope(scopeBlock)
	m.children()
	m.depth--
	return m.closeScope(m.node(Markup, start, 0, 0, m.list(base)))
}

// svelteIf reads a chain of else-ifs in a loop, so that its length is not nesting.
func (m *markup) svelteIf(start int) ref {
	base := len(m.pending)
	var last ref
	for m.enterCode(); ; m.next() {
		m.push(ref(start))
		m.push(m.expression(0))
		m.push(m.branch())
		start = m.pos
		if _, ok := m.takeClause(":else"); !ok {
			break
		}
		if m.enterCode(); m.tok != tIf {
			last = m.branch()
			break
		}
	}
	m.endBlock("/if")
	for i := len(m.pending) - 3; i >= base; i -= 3 {
		last = m.node(If, int(m.pending[i]), m.pending[i+1], m.pending[i+2], last)
	}
	m.pending = m.pending[:base]
	return last
}

// svelteEach pushes a loop, and then its {:else} as a run of markup.
func (m *markup) svelteEach(start int, word keyword) {
	m.push(m.svelteBlock(start, word, func() {
		outside := m.stepOutside(m.scope)
		at := m.start
		list := m.assignment(noCast)
		for m.isTS && m.tok == tAs && m.lookahead(m.atCastBeforeAs) {
			list = m.cast(at, list)
		}
		m.push(m.add(JSXExpression, at, list, 0, 0))
		m.stepBack(outside)
		if m.eat(tAs) {
			m.push(m.parameter())
		} else {
			m.push(m.addRange(Hole, m.prevEnd, m.prevEnd))
		}
		if m.eat(tComma) {
			m.push(m.parameter())
		}
		if at := m.start; m.tok == tOpenParen {
			m.push(m.add(ExpressionStatement, at, m.parenthesized(), 0, 0))
		}
	}))
	if _, ok := m.takeClause(":else"); ok {
		m.enterCode()
		m.push(m.branch())
	}
	m.endBlock("/each")
}

// atCastBeforeAs tells the first as of `list as Item[] as item` from the second.
func (m *markup) atCastBeforeAs() bool {
	m.next()
	m.typ()
	return m.tok == tAs
}

// svelteAwait makes a Markup whose List has one for each clause.
func (m *markup) svelteAwait(start int, word keyword) ref {
	key := m.named(JSXName, word.at, word.text)
	m.enterCode()
	promise := m.store([]ref{m.governed(0)})
	base := len(m.pending)
	settled := func() {
		if m.tok != tCloseBrace {
			m.push(m.parameter())
		}
	}
	if short := m.tokenText(); short == "then" || short == "catch" {
		m.pos = m.end
		m.push(m.svelteBlock(m.start, keyword{":" + short, Range{m.start, m.end}}, settled))
	} else {
		m.push(m.branch())
	}
	for {
		at := m.pos
		word, ok := m.takeClause(":then")
		if !ok {
			word, ok = m.takeClause(":catch")
		}
		if !ok {
			break
		}
		m.push(m.svelteBlock(at, word, settled))
	}
	m.endBlock("/await")
	return m.node(Markup, start, key, promise, m.list(base))
}

// svelteSnippet reads a snippet as the function that it is.
func (m *markup) svelteSnippet(start int) ref {
	m.enterCode()
	name := m.bindingName(SymbolFunction)
	m.openScope(scopeFunction)
	s := m.signature()
	bodyStart := m.start
	body := m.node(Block, bodyStart, m.store([]ref{m.branch()}), 0, 0)
	m.endBlock("/snippet")
	return m.closeScope(m.node(FunctionDeclaration, start, name, s.typeParams, m.more(s.params, s.result, body)))
}

func (m *markup) svelteAttribute() ref {
	name, hasValue := m.attributeName()
	text := m.slice(name)
	directive, subject, _ := strings.Cut(text, ":")
	subject, _, _ = strings.Cut(subject, "|")
	isShorthand := !hasValue && subject != "" && (directive == "bind" || directive == "class" || directive == "style" || directive == "let")
	keyAt := name
	if isShorthand {
		keyAt.End = name.Start + len(directive) + len(":")
	}
	key := m.named(JSXName, keyAt, text)
	variable := Range{keyAt.End, keyAt.End + len(subject)}
	var value ref
	switch {
	case directive == "let" && isShorthand:
		id := m.declare(m.named(Identifier, variable, subject), SymbolParameter)
		return m.node(Markup, name.Start, key, m.store([]ref{m.node(Parameter, variable.Start, 0, id, 0)}), 0)
	case directive == "let" && hasValue:
		return m.node(Markup, name.Start, key, m.svelteLet(), 0)
	case isShorthand:
		value = m.node(JSXExpression, variable.Start, m.named(Identifier, variable, subject), 0, 0)
	case hasValue:
		value = m.svelteValue()
	}
	if target := m.child(value, fOperand); directive == "bind" && target != 0 && m.kind(target) != Sequence { // not a getter and setter
		m.markWritten(target)
	}
	return m.node(JSXAttribute, name.Start, key, value, 0)
}

// svelteLet reads the {pattern} of let:name={pattern}, as a list of one Parameter.
func (m *markup) svelteLet() ref {
	quote := m.openingQuote()
	if !m.take("{") {
		m.failHere("a pattern in braces must follow")
	}
	m.enterCode()
	parameter := m.parameter()
	m.leaveCode()
	m.take(quote)
	return m.store([]ref{parameter})
}

func (m *markup) openingQuote() string {
	if m.take(`"`) || m.take(`'`) {
		return m.text[m.pos-1 : m.pos]
	}
	return ""
}

// svelteValue reads a value: text, one expression, or a Template of both.
func (m *markup) svelteValue() ref {
	start, base := m.pos, len(m.pending)
	quote := m.openingQuote()
	if m.startsWith("{") && !m.failed() {
		c, at := m.checkpoint(), m.pos
		if value := m.braced(); m.failed() || m.atValueEnd(quote) {
			m.take(quote)
			return value
		}
		m.rewind(&c)
		m.pos = at
	}
	stops := markupSpace + ">{"
	switch quote {
	case `"`:
		stops = `"{`
	case `'`:
		stops = `'{`
	}
	textStart := m.pos
	for m.hasMore() && m.skipTo(stops) && m.startsWith("{") {
		m.push(m.addRange(TemplateText, textStart, m.pos))
		m.pos++
		m.enterCode()
		m.push(m.expression(0))
		m.leaveCode()
		textStart = m.pos
	}
	if quote == "" && m.pos > textStart && strings.HasPrefix(m.text[m.pos-1:], "/>") {
		m.pos--
	}
	textEnd := m.pos
	if !m.take(quote) {
		m.failHere("this value never ends")
	}
	if len(m.pending) == base {
		return m.textValue(Range{start, m.pos})
	}
	m.push(m.addRange(TemplateText, textStart, textEnd))
	return m.node(Template, start, m.list(base), 0, 0)
}

func (m *markup) atValueEnd(quote string) bool {
	if quote != "" {
		return m.startsWith(quote)
	}
	return isMarkupSpace(m.at(m.pos)) || m.startsWith(">") || m.startsWith("/>")
}
