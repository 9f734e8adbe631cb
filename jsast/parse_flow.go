package jsast

// This file reads Flow's declarations. What one says in a way that TypeScript has
// no word for is left out of the tree.

// flowDeclaration reads a declaration that Flow writes in its own way, if one is here.
func (p *parser) flowDeclaration(start int) ref {
	word := p.tokenText()
	switch word {
	case "opaque", "interface", "enum", "declare", "hook", "component":
	default:
		return 0
	}
	switch next := p.peekOnLine(); {
	case word == "opaque" && next == tType:
		p.next()
		return p.flowOpaqueType(start)
	case word == "declare":
		return p.flowDeclare(start, next)
	case !next.isIdentifier() || next == tAs || next == tOf:
	case word == "interface":
		return p.flowNamedType(start, p.flowClassBody)
	case word == "enum":
		return p.flowEnum(start)
	case word == "hook":
		p.next()
		return p.function(FunctionDeclaration, start, p.bindingName(SymbolFunction), 0, 0)
	case word == "component":
		return p.flowComponent(start)
	}
	return 0
}

// flowNamedType reads a keyword, a name and type parameters, and makes an alias of what rest reads.
func (p *parser) flowNamedType(start int, rest func() ref) ref {
	p.next()
	name := p.bindingName(SymbolType)
	p.openScope(scopeBlock)
	return p.closeScope(p.add(TypeAlias, start, name, p.typeParameters(), rest()))
}

// flowOpaqueType reads from the word type. Other files may not know what the type is, so nor does the tree.
func (p *parser) flowOpaqueType(start int) ref {
	return p.flowNamedType(start, func() ref {
		c := p.checkpoint()
		if p.annotation(); p.eat(tAssign) {
			p.typ()
		}
		p.forget(&c)
		p.semicolon()
		return 0
	})
}

// flowClassBody reads the bases and members of an interface or a declared class.
func (p *parser) flowClassBody() ref {
	c := p.checkpoint()
	for p.tok == tExtends || p.tok == tImplements || p.tokenText() == "mixins" {
		p.next()
		p.heritage()
	}
	hasBases := p.start != c.start
	members := p.flowObjectType()
	if hasBases {
		return p.opaque(&c)
	}
	return members
}

// flowEnum makes a constant of an enum, and says nothing of its members.
func (p *parser) flowEnum(start int) ref {
	p.next()
	at := p.start
	declarator := p.add(Declarator, at, p.bindingName(SymbolConst), 0, 0)
	if p.eat(tOf) {
		p.next()
	}
	for p.expect(tOpenBrace); p.before(tCloseBrace); {
		p.next()
	}
	p.expect(tCloseBrace)
	return p.flag(p.withOp(OpConst, p.add(VariableDeclaration, start, p.store([]ref{declarator}), 0, 0)), Declare)
}

// flowDeclare reads what follows declare, where TypeScript's grammar does not cover it.
func (p *parser) flowDeclare(start int, next token) ref {
	switch next {
	case tVar, tLet, tConst, tType:
		return 0
	case tClass, tInterface:
		p.next()
		return p.flowNamedType(start, func() ref {
			c := p.checkpoint()
			p.flowClassBody()
			return p.opaque(&c)
		})
	}
	if !next.isWord() || operators[next].precedence != precNone {
		return 0
	}
	c := p.checkpoint()
	p.next()
	p.flowDeclared()
	p.forget(&c)
	return p.add(Empty, start, 0, 0, 0)
}

// flowDeclared moves past a description of something that is defined elsewhere.
func (p *parser) flowDeclared() {
	p.enter()
	outer := p.context
	p.context |= inAmbient
	isDefault := p.eat(tExport) && p.eat(tDefault)
	switch word := p.tokenText(); {
	case p.tok == tFunction, word == "hook":
		p.next()
		p.next()
		p.flowFunctionType(tColon, false)
		p.semicolon()
	case word == "component":
		p.next()
		p.next()
		p.typeParameters()
		p.flowComponentSignature()
		p.semicolon()
	case p.tok == tClass:
		p.flowNamedType(p.start, p.flowClassBody)
	case isDefault:
		p.typ()
		p.semicolon()
	case p.tok == tModule || p.tok == tNamespace:
		p.flowModule()
	case p.tok == tOpenBrace || p.tok == tStar:
		p.exportNames(p.start)
	case p.declaration(p.start) == 0:
		p.unexpected()
	}
	p.context = outer
	p.depth--
}

func (p *parser) flowModule() {
	p.next()
	hasBody := !p.eat(tDot) // module.exports: T
	if p.next(); hasBody {
		p.namespaceBody()
		return
	}
	p.annotation()
	p.semicolon()
}

// flowComponent reads a component as a function that takes its props apart.
func (p *parser) flowComponent(start int) ref {
	p.next()
	name := p.bindingName(SymbolFunction)
	outer := p.enterFunction(0, 0)
	p.openScope(scopeFunction)
	s := signature{typeParams: p.typeParameters()}
	s.params = p.flowComponentSignature()
	return p.finishFunction(FunctionDeclaration, start, name, s, p.functionBody(), 0, outer)
}

// flowComponentSignature returns a list of one Parameter, a pattern without the types.
func (p *parser) flowComponentSignature() ref {
	start, base := p.start, len(p.pending)
	p.expect(tOpenParen)
	for p.before(tCloseParen) {
		p.push(p.flowProp())
		p.comma(tCloseParen)
	}
	p.expect(tCloseParen)
	parameter := p.add(Parameter, start, 0, p.add(ObjectPattern, start, p.list(base), 0, 0), 0)
	if c := p.checkpoint(); p.tokenText() == "renders" {
		p.typ()
		p.forget(&c)
	}
	return p.store([]ref{parameter})
}

func (p *parser) flowProp() ref {
	start, keyToken := p.start, p.tok
	if p.eat(tEllipsis) {
		rest := p.add(RestElement, start, p.binding(SymbolParameter), 0, 0)
		p.skipFlowAnnotation()
		return rest
	}
	key, flags := p.key()
	var target ref
	if p.eat(tAs) {
		target = p.binding(SymbolParameter)
	} else {
		flags, target = Shorthand, p.declare(p.shorthand(key, keyToken), SymbolParameter)
	}
	p.skipFlowAnnotation()
	return p.flag(p.add(Property, start, key, p.withDefault(p.startOf(target), target), 0), flags)
}

// skipFlowAnnotation moves past the type of a part of a pattern, for which the tree has no place.
func (p *parser) skipFlowAnnotation() {
	if p.tok == tQuestion || p.tok == tColon {
		c := p.checkpoint()
		p.eat(tQuestion)
		p.annotation()
		p.forget(&c)
	}
}

// flowTypeofImport turns what import typeof binds into a type of which nothing is known.
func (p *parser) flowTypeofImport(specifier ref) ref {
	n, local := p.nodes[specifier], p.child(specifier, fLocal)
	if p.failed() {
		return specifier
	}
	name := p.nodes[local]
	p.nodes = p.nodes[:local]
	if n.kind == ImportSpecifier {
		p.nodes = p.nodes[:local-1]
	}
	p.declarations = p.declarations[:len(p.declarations)-1]
	*p.newNode() = name
	return p.add(TypeAlias, int(n.start), p.declare(p.lastNode(), SymbolType), 0, 0)
}

// flowCast is parenthesized, which in Flow may be (value: T).
func (p *parser) flowCast() ref {
	p.next()
	start := p.start
	inner := p.expression(0)
	if p.eat(tColon) {
		inner = p.add(Cast, start, inner, p.typ(), 0)
	}
	p.expect(tCloseParen)
	return inner
}

// flowSymbolKey reads the key @@iterator of a class's member.
func (p *parser) flowSymbolKey() ref {
	start := p.start
	p.next()
	p.next()
	p.name = p.intern(p.src[start:p.end])
	p.start = start
	return p.namedLeaf(PropertyName)
}
