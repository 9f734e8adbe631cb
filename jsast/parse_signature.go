package jsast

// This file reads the members of interfaces and object types.

func (p *parser) objectType() ref {
	start := p.start
	if p.lookahead(p.atMappedType) {
		return p.mappedType()
	}
	return p.add(ObjectType, start, p.signatures(), 0, 0)
}

func (p *parser) atMappedType() bool {
	p.next()
	p.mappedModifier(tReadonly)
	return p.eat(tOpenBracket) && p.tok.isIdentifier() && p.peek().tok == tIn
}

// mappedModifier reads readonly or ? with its sign, and returns the flag that a ? would give.
func (p *parser) mappedModifier(modifier token) Flags {
	if !p.eat(tPlus) && p.eat(tMinus) {
		return p.eatFlag(modifier, Required)
	}
	return p.eatFlag(modifier, Optional)
}

func (p *parser) mappedType() ref {
	start := p.start
	p.next()
	p.mappedModifier(tReadonly)
	p.expect(tOpenBracket)
	p.openScope(scopeBlock)
	name := p.bindingName(SymbolTypeParameter)
	p.expect(tIn)
	key := p.add(TypeParameter, p.startOf(name), name, p.typ(), 0)
	var rename ref
	if p.eat(tAs) {
		rename = p.typ()
	}
	p.expect(tCloseBracket)
	flags := p.mappedModifier(tQuestion)
	typ := p.annotation()
	p.signatureEnd()
	p.expect(tCloseBrace)
	return p.closeScope(p.flag(p.add(MappedType, start, key, rename, typ), flags))
}

// signatures reads members in braces.
func (p *parser) signatures() ref {
	base := len(p.pending)
	p.expect(tOpenBrace)
	for p.before(tCloseBrace) {
		p.push(p.memberSignature())
		p.signatureEnd()
	}
	p.expect(tCloseBrace)
	return p.list(base)
}

func (p *parser) signatureEnd() {
	if !p.eat(tComma) {
		p.semicolon()
	}
}

func (p *parser) memberSignature() ref {
	start := p.start
	switch p.tok {
	case tOpenParen, tLess:
		return p.callSignature(CallSignature, start)
	case tNew:
		if next := p.peek().tok; next == tOpenParen || next == tLess {
			p.next()
			return p.callSignature(ConstructSignature, start)
		}
	case tReadonly:
		if p.peekOnLine().startsKey() {
			p.next()
		}
	}
	if p.atIndexSignature() {
		return p.indexSignature(start)
	}
	flags := p.methodPrefix() & (Getter | Setter)
	key, computed := p.key()
	flags |= computed | p.eatFlag(tQuestion, Optional)
	if p.tok != tOpenParen && p.tok != tLess {
		return p.flag(p.add(PropertySignature, start, key, p.annotation(), 0), flags)
	}
	p.openScope(scopeBlock)
	s := p.signature()
	return p.closeScope(p.flag(p.add(MethodSignature, start, key, s.typeParams, p.more(s.params, s.result)), flags))
}

func (p *parser) callSignature(kind Kind, start int) ref {
	p.openScope(scopeBlock)
	s := p.signature()
	return p.closeScope(p.add(kind, start, s.typeParams, s.params, s.result))
}

func (p *parser) atIndexSignature() bool {
	return p.tok == tOpenBracket && p.lookahead(func() bool {
		p.next()
		return p.tok.isIdentifier() && p.peek().tok == tColon
	})
}

func (p *parser) indexSignature(start int) ref {
	p.openScope(scopeBlock)
	return p.closeScope(p.add(IndexSignature, start, p.parameters(tOpenBracket, tCloseBracket), p.annotation(), 0))
}
