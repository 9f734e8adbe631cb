package jsast

// This file reads Flow's types. One that means what a TypeScript type means gets
// that type's tree. Any other is opaque: a ParenType with nothing in it.

// forget drops the nodes made since c, but keeps the place.
func (p *parser) forget(c *checkpoint) {
	p.nodes, p.lists, p.pending = p.nodes[:c.nodes], p.lists[:c.lists], p.pending[:c.pending]
	p.scopes, p.declarations, p.scope = p.scopes[:c.scopes], p.declarations[:c.declarations], c.scope
}

// opaque makes one node of the type that was read since c.
func (p *parser) opaque(c *checkpoint) ref {
	p.forget(c)
	return p.add(ParenType, c.start, 0, 0, 0)
}

// flowType reads a type. In the result of an arrow function, where isResult is
// set, the arrow of `T =>` is the function's own.
func (p *parser) flowType(isResult bool) ref {
	p.enter()
	c := p.checkpoint()
	typ := p.flowTypeList(UnionType, tBitOr, isResult)
	if !p.newline && p.eat(tExtends) {
		p.flowTypeList(UnionType, tBitOr, false)
		p.expect(tQuestion)
		p.typ()
		p.expect(tColon)
		p.flowType(isResult)
		typ = p.opaque(&c)
	}
	p.depth--
	return typ
}

func (p *parser) flowTypeList(kind Kind, separator token, isResult bool) ref {
	start, base := p.start, len(p.pending)
	p.eat(separator)
	for {
		var member ref
		if kind == UnionType {
			member = p.flowTypeList(IntersectionType, tBitAnd, isResult)
		} else {
			member = p.flowShortFunction(isResult)
		}
		goesOn := p.tok == separator && p.at(p.end) != '}' // |} ends an exact object
		if !goesOn && len(p.pending) == base {
			return member
		}
		if p.push(member); !goesOn {
			return p.add(kind, start, p.list(base), 0, 0)
		}
		p.next()
	}
}

// flowShortFunction reads T, or T => U.
func (p *parser) flowShortFunction(isResult bool) ref {
	start := p.start
	typ := p.flowPrefixedType(isResult)
	if isResult || p.tok != tArrow {
		return typ
	}
	params := p.store([]ref{p.add(Parameter, start, 0, 0, p.more(typ, 0))})
	p.next()
	return p.add(FunctionType, start, 0, params, p.flowResult(false))
}

// flowPrefixedType reads ?T as a union of T and the keyword ?, which stands for null and undefined.
func (p *parser) flowPrefixedType(isResult bool) ref {
	c := p.checkpoint()
	isOperator := p.tok == tKeyof || p.tok == tReadonly || p.tok == tInfer || p.tok == tName && p.tokenText() == "renders"
	if p.tok == tQuestion || p.tok == tNullish || isOperator && p.flowOperandFollows() {
		p.enter()
		mark := p.leaf(KeywordType)
		if isOperator {
			p.eat(tStar) // renders*
		}
		operand := p.flowPrefixedType(isResult)
		if p.depth--; c.tok != tQuestion {
			return p.opaque(&c)
		}
		return p.add(UnionType, c.start, p.store([]ref{mark, operand}), 0, 0)
	}
	typ := p.flowPrimaryType(isResult)
	for !p.newline && (p.tok == tOpenBracket || p.tok == tQuestionDot) {
		p.eat(tQuestionDot)
		if p.expect(tOpenBracket); p.eat(tCloseBracket) {
			typ = p.add(ArrayType, c.start, typ, 0, 0)
			continue
		}
		p.typ()
		p.expect(tCloseBracket)
		typ = p.opaque(&c)
	}
	return typ
}

func (p *parser) flowOperandFollows() bool {
	next := p.peekOnLine()
	return next.isWord() || next == tOpenBrace || next == tOpenParen || next == tQuestion || next == tStar
}

func (p *parser) flowPrimaryType(isResult bool) ref {
	c := p.checkpoint()
	switch p.tok {
	case tOpenBrace:
		return p.flowObjectType()
	case tOpenBracket:
		return p.flowTuple()
	case tLess:
		return p.flowFunctionType(tArrow, isResult)
	case tOpenParen:
		return p.flowParenthesized(isResult)
	case tStar, tCompoundAssign:
		p.splitToken(tStar)
		return p.opaque(&c)
	case tInterface:
		p.next()
		p.flowClassBody()
		return p.opaque(&c)
	case tTypeof:
		p.enter()
		p.next()
		p.flowPrimaryType(isResult)
		p.depth--
		return p.opaque(&c)
	}
	switch word := p.tokenText(); {
	case p.at(p.end) == '.':
	case word == "mixed", word == "empty", word == "bool", word == "Object", word == "Function", word == "object", word == "_", word == "static":
		p.next()
		return p.opaque(&c)
	case (word == "component" || word == "hook") && p.peek().tok == tOpenParen:
		return p.flowComponentType(word == "hook")
	case word == "$ReadOnlyArray":
		p.name = p.intern("ReadonlyArray")
	case word == "$ReadOnly":
		p.name = p.intern("Readonly")
	}
	return p.primaryType()
}

func (p *parser) flowComponentType(isHook bool) ref {
	c := p.checkpoint()
	p.next()
	p.flowParameters()
	if isHook && p.eat(tArrow) || p.tokenText() == "renders" {
		p.typ()
	}
	return p.opaque(&c)
}

// flowParenthesized reads (T) or a function type.
func (p *parser) flowParenthesized(isResult bool) ref {
	start := p.start
	var inner ref
	isGroup := !p.lookahead(func() bool {
		p.next()
		return p.tok == tCloseParen || p.tok == tEllipsis || p.atFlowLabel()
	}) && p.attempt(asFunctionType, func() bool {
		p.next()
		inner = p.typ()
		return p.eat(tCloseParen) && (isResult || p.tok != tArrow)
	})
	if isGroup {
		return p.add(ParenType, start, inner, 0, 0)
	}
	return p.flowFunctionType(tArrow, isResult)
}

// atFlowLabel reports whether the name of a parameter or of a tuple's member comes next.
func (p *parser) atFlowLabel() bool {
	return (p.tok.isWord() || p.tok == tString) && p.lookahead(func() bool {
		p.next()
		p.eat(tQuestion)
		return p.tok == tColon
	})
}

// flowFunctionType reads a signature whose result follows the token before.
func (p *parser) flowFunctionType(before token, isResult bool) ref {
	start := p.start
	p.openScope(scopeBlock)
	typeParams, params := p.typeParameters(), p.flowParameters()
	p.expect(before)
	return p.closeScope(p.add(FunctionType, start, typeParams, params, p.flowResult(isResult)))
}

// flowParameters reads those of a function type. Their names are optional, and left out of the tree.
func (p *parser) flowParameters() ref {
	base := len(p.pending)
	p.expect(tOpenParen)
	for p.before(tCloseParen) {
		c := p.checkpoint()
		flags := p.eatFlag(tEllipsis, Rest)
		if p.atFlowLabel() {
			p.next()
			flags |= p.eatFlag(tQuestion, Optional)
			p.next()
		}
		if typ := p.typ(); c.tok == tThis {
			p.forget(&c)
		} else {
			p.push(p.flag(p.add(Parameter, c.start, 0, 0, p.more(typ, 0)), flags))
		}
		p.comma(tCloseParen)
	}
	p.expect(tCloseParen)
	return p.list(base)
}

// flowResult reads what a function returns: a type, a guard or %checks.
func (p *parser) flowResult(isResult bool) (typ ref) {
	c := p.checkpoint()
	if p.tokenText() == "implies" && p.peekOnLine().isWord() {
		p.next()
	}
	switch {
	case p.tok == tPercent:
	case p.tok.isWord() && p.peekOnLine() == tIs:
		p.next()
		p.next()
		p.flowType(isResult)
		typ = p.opaque(&c)
	default:
		typ = p.flowType(isResult)
	}
	if p.eat(tPercent) {
		if p.next(); p.tok == tOpenParen && !p.newline {
			checks := p.checkpoint()
			p.parenthesized()
			p.forget(&checks)
		}
	}
	return typ
}

func (p *parser) flowTuple() ref {
	c := p.checkpoint()
	isPlain := true
	p.next()
	for p.before(tCloseBracket) {
		at := p.start
		p.eat(tEllipsis)
		if p.flowVariance(); p.atFlowLabel() {
			p.next()
			p.eat(tQuestion)
			p.next()
		}
		if isPlain = isPlain && p.start == at; p.tok != tCloseBracket {
			p.push(p.typ())
		}
		p.comma(tCloseBracket)
	}
	if p.expect(tCloseBracket); !isPlain {
		return p.opaque(&c)
	}
	return p.add(TupleType, c.start, p.list(c.pending), 0, 0)
}

// flowVariance moves past the + or - that makes a member read-only or write-only.
func (p *parser) flowVariance() {
	if p.tok == tPlus || p.tok == tMinus {
		p.next()
	}
}

func (p *parser) flowObjectType() ref {
	p.enter()
	c := p.checkpoint()
	isPlain := true
	p.expect(tOpenBrace)
	if !p.eat(tOr) { // {||}
		p.eat(tBitOr)
	}
	for p.before(tCloseBrace) && p.tok != tBitOr {
		isPlain = p.flowMember() && isPlain
		if !p.eat(tSemicolon) && p.tok != tBitOr && !p.newline {
			p.comma(tCloseBrace)
		} else {
			p.eat(tComma)
		}
	}
	p.eat(tBitOr)
	p.expect(tCloseBrace)
	if p.depth--; !isPlain {
		return p.opaque(&c)
	}
	return p.add(ObjectType, c.start, p.list(c.pending), 0, 0)
}

// flowMember reads a member of an object type. It pushes one that has a plain
// name, and reports false for a spread, an index, an accessor and the like.
func (p *parser) flowMember() (isPlain bool) {
	start := p.start
	isPlain = true
	for p.tok == tStatic || p.tok == tReadonly || p.tok == tGet || p.tok == tSet || p.tokenText() == "proto" {
		if next := p.peek().tok; !next.startsKey() && next != tPlus && next != tMinus && next != tAt {
			break
		}
		isPlain = isPlain && p.tok == tReadonly
		p.next()
	}
	var key ref
	switch p.flowVariance(); p.tok {
	case tEllipsis:
		if p.next(); p.tok == tCloseBrace || p.tok == tComma || p.tok == tSemicolon || p.tok == tBitOr {
			return true // it only says that there may be more members
		}
		p.typ()
		return false
	case tOpenBracket:
		p.flowIndexKey()
	case tOpenParen, tLess:
	default:
		key, _ = p.key()
	}
	flags := p.eatFlag(tQuestion, Optional)
	var typ ref
	if p.eat(tColon) {
		typ = p.typ()
	} else {
		typ = p.flowFunctionType(tColon, false)
	}
	p.push(p.flag(p.add(PropertySignature, start, key, typ, 0), flags))
	return isPlain && key != 0
}

// flowIndexKey reads [K], [name: K], [K in T] or [[slot]].
func (p *parser) flowIndexKey() {
	if p.next(); p.atFlowLabel() || p.peek().tok == tIn {
		p.next()
		p.next()
	}
	p.typ()
	p.expect(tCloseBracket)
}
