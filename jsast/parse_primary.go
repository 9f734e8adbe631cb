package jsast

// primary reads an expression that no operator is part of.
func (p *parser) primary() ref {
	switch p.tok {
	case tThis:
		return p.leaf(This)
	case tNull:
		return p.leaf(NullLiteral)
	case tTrue, tFalse:
		return p.leaf(BooleanLiteral)
	case tNumber:
		if p.isOctal {
			p.failIfStrict(p.start, p.end, "strict mode forbids numbers with a leading zero")
		}
		return p.leaf(NumberLiteral)
	case tBigInt:
		return p.leaf(BigIntLiteral)
	case tString:
		return p.stringLiteral()
	case tBacktick:
		return p.template(false)
	case tOpenParen:
		start := p.start
		if p.isFlow {
			return p.add(Paren, start, p.flowCast(), 0, 0)
		}
		return p.add(Paren, start, p.parenthesized(), 0, 0)
	case tOpenBracket:
		return p.arrayLiteral()
	case tOpenBrace:
		return p.objectLiteral()
	case tFunction:
		return p.functionExpression()
	case tClass, tAt:
		start := p.start
		return p.class(ClassExpression, start, p.decorators(), nameOptional)
	case tNew:
		return p.newExpression()
	case tSuper:
		return p.super()
	case tImport:
		return p.importExpression()
	case tPrivateName:
		if p.peek().tok == tIn {
			return p.namedLeaf(PropertyName)
		}
	case tSlash, tCompoundAssign:
		if p.src[p.start] == '/' {
			return p.regExp()
		}
	case tLess:
		if p.astro != nil {
			return p.astro.astroOperand()
		}
		if p.isJSX {
			element := p.jsxElement()
			p.next()
			return element
		}
	case tAsync:
		if p.peekOnLine() == tFunction {
			return p.functionExpression()
		}
	}
	return p.identifier()
}

// identifier reads the name of a variable.
func (p *parser) identifier() ref {
	if p.tok != tName {
		p.checkIdentifier(p.tok, p.start, p.end)
	}
	return p.namedLeaf(Identifier)
}

// checkIdentifier fails unless the token t can name a variable here.
func (p *parser) checkIdentifier(t token, start, end int) {
	switch {
	case t == tEOF:
		p.unexpected()
	case !t.isIdentifier(), t == tYield && p.context&inGenerator != 0, t == tAwait && p.context&inAsync != 0:
		p.failAt(start, end, "unexpected %q")
	case t.isStrictlyReserved():
		p.failIfStrict(start, end, "strict mode reserves the word %q")
	}
}

func (p *parser) stringLiteral() ref {
	if p.tok != tString {
		return p.unexpected()
	}
	if p.isOctal {
		p.failIfStrict(p.start, p.end, "strict mode forbids octal escapes")
	}
	if p.hasEscape {
		return p.flag(p.leaf(StringLiteral), escaped)
	}
	return p.leaf(StringLiteral)
}

// stringName reads a string that is used as a name.
func (p *parser) stringName() ref {
	value := p.src[p.start+1 : p.end-1]
	if p.hasEscape {
		value = unescape(value)
	}
	name := p.intern(value)
	id := p.stringLiteral()
	p.nodes[id].slots[nameSlot] = name
	return id
}

func (p *parser) template(isTagged bool) ref {
	return p.templateOf(Template, isTagged, func() ref { return p.expression(0) })
}

// templateOf reads a template, or a template type, whose holes hold what inner reads.
func (p *parser) templateOf(kind Kind, isTagged bool, inner func() ref) ref {
	start, base := p.start, len(p.pending)
	for {
		text, isLast := p.templateText(isTagged)
		if p.push(text); isLast {
			break
		}
		if p.push(inner()); p.tok != tCloseBrace {
			p.failExpecting(tCloseBrace)
			break
		}
	}
	return p.add(kind, start, p.list(base), 0, 0)
}

// parenthesized reads an expression in parentheses and returns the inside.
func (p *parser) parenthesized() ref {
	p.expect(tOpenParen)
	inner := p.expression(0)
	p.expect(tCloseParen)
	return inner
}

func (p *parser) arrayLiteral() ref {
	start, base := p.start, len(p.pending)
	p.next()
	for p.before(tCloseBracket) {
		if p.tok == tComma {
			p.push(p.addRange(Hole, p.start, p.start))
		} else {
			p.push(p.element())
		}
		p.comma(tCloseBracket)
	}
	p.expect(tCloseBracket)
	return p.add(ArrayLiteral, start, p.list(base), 0, 0)
}

func (p *parser) objectLiteral() ref {
	start, base := p.start, len(p.pending)
	p.expect(tOpenBrace)
	for p.before(tCloseBrace) {
		if p.tok == tEllipsis {
			p.push(p.element())
		} else {
			p.push(p.property())
		}
		p.comma(tCloseBrace)
	}
	p.expect(tCloseBrace)
	return p.add(ObjectLiteral, start, p.list(base), 0, 0)
}

func (p *parser) property() ref {
	start := p.start
	flags := p.methodPrefix()
	keyToken := p.tok
	if keyToken == tPrivateName {
		p.unexpected()
	}
	key, computed := p.key()
	var value ref
	switch {
	case flags != 0 || p.tok == tOpenParen || p.tok == tLess:
		value = p.method(flags, inMethod)
		if flags &= Getter | Setter; flags == 0 {
			flags = Method
		}
	case p.eat(tColon):
		value = p.assignment(0)
	default:
		flags, value = Shorthand, p.withDefault(start, p.shorthand(key, keyToken)) // see checkDefaults
	}
	return p.flag(p.add(Property, start, key, value, 0), flags|computed)
}

// shorthand makes the variable that a key with no value stands for.
func (p *parser) shorthand(key ref, keyToken token) ref {
	if !keyToken.isIdentifier() {
		p.failExpecting(tColon)
	}
	p.checkIdentifier(keyToken, p.startOf(key), p.prevEnd)
	return p.twin(Identifier, key)
}

// methodPrefix reads the get, set, async and * before a method's key.
func (p *parser) methodPrefix() (flags Flags) {
	switch p.tok {
	case tGet, tSet:
		if p.peek().tok.startsKey() {
			if flags = Getter; p.tok == tSet {
				flags = Setter
			}
			p.next()
			return flags
		}
	case tAsync:
		if next := p.peekOnLine(); next.startsKey() || next == tStar {
			flags = p.eatFlag(tAsync, Async)
		}
	}
	return flags | p.eatFlag(tStar, Generator)
}

// key reads the key of a property or member, and returns Computed if it is.
func (p *parser) key() (ref, Flags) {
	switch p.tok {
	case tString:
		return p.stringName(), 0
	case tNumber, tBigInt:
		return p.primary(), 0
	case tOpenBracket:
		p.next()
		key := p.assignment(0)
		p.expect(tCloseBracket)
		return key, Computed
	case tAt:
		if p.isFlow {
			return p.flowSymbolKey(), 0
		}
	}
	return p.memberName(), 0
}

func (p *parser) newExpression() ref {
	start := p.start
	if p.next(); p.tok == tDot {
		return p.metaProperty(start, "target")
	}
	p.enter()
	calleeStart := p.start
	head := p.primary()
	isImport := p.kind(head) == ImportCall
	callee, typeArgs := p.splitInstantiation(p.suffixes(calleeStart, head, noCall))
	p.depth--
	if p.tok == tQuestionDot || isImport {
		p.unexpected()
	}
	var arguments ref
	if p.tok == tOpenParen {
		arguments = p.arguments()
	}
	return p.add(New, start, callee, typeArgs, arguments)
}

// metaProperty reads the dot and name after new or import.
func (p *parser) metaProperty(start int, name string) ref {
	if p.next(); p.tokenText() != name {
		p.unexpected()
	}
	p.next()
	return p.add(MetaProperty, start, 0, 0, 0)
}

func (p *parser) tokenText() string { return p.src[p.start:p.end] }

func (p *parser) super() ref {
	id := p.leaf(Super)
	var needs context
	switch p.tok {
	case tDot, tOpenBracket:
		needs = inMethod
	case tOpenParen, tLess:
		needs = inDerivedConstructor
	}
	if p.context&needs == 0 {
		p.failOn(id, "unexpected %q")
	}
	return id
}

// importExpression reads import.meta, import(x), import.defer(x) or import.source(x).
func (p *parser) importExpression() ref {
	start := p.start
	if p.next(); p.tok == tDot {
		next := p.peek()
		if phase := p.src[next.start:next.end]; phase != "defer" && phase != "source" {
			p.isModule = true
			return p.metaProperty(start, "meta")
		}
		p.next()
		p.next()
	}
	arguments := p.arguments()
	id := p.add(ImportCall, start, arguments, 0, 0)
	if given := items(p.lists, arguments); len(given) == 0 || len(given) > 2 || p.kind(given[0]) == Spread {
		p.failOn(id, "import() takes a specifier and, at most, options")
	}
	return id
}
