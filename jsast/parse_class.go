package jsast

// decorators reads any number of decorators.
func (p *parser) decorators() ref {
	if p.tok != tAt || p.isFlow && p.at(p.end) == '@' {
		return 0
	}
	p.enter()
	base := len(p.pending)
	for p.tok == tAt {
		start := p.start
		p.next()
		operandStart := p.start
		p.push(p.add(Decorator, start, p.suffixes(operandStart, p.primary(), noIndex), 0, 0))
	}
	p.depth--
	return p.list(base)
}

// class reads a class from the end of its decorators.
func (p *parser) class(kind Kind, start int, decorators ref, needsName bool) ref {
	outer := p.context
	p.context |= inStrict
	flags := p.eatFlag(tAbstract, Abstract)
	p.expect(tClass)
	if kind == ClassExpression { // only the class itself sees its name
		p.openScope(scopeBlock)
	}
	var name ref
	if needsName || p.tok.isIdentifier() && p.tok != tImplements {
		name = p.bindingName(SymbolClass)
	}
	p.openScope(scopeBlock)
	typeParams := p.typeParameters()
	base, typeArgs := p.baseClass()
	var implements ref
	if p.isTS && p.eat(tImplements) {
		implements = p.heritage()
	}
	members := p.classMembers(base != 0)
	p.context = outer
	id := p.add(kind, start, decorators, name, p.more(typeParams, base, typeArgs, implements, members))
	if kind == ClassExpression {
		p.closeScope(id)
	}
	return p.closeScope(p.flag(id, flags))
}

func (p *parser) baseClass() (base, typeArgs ref) {
	if !p.eat(tExtends) {
		return 0, 0
	}
	p.enter()
	start := p.start
	base, typeArgs = p.splitInstantiation(p.suffixes(start, p.primary(), 0))
	p.depth--
	if p.isTS && p.atTypeArguments() {
		typeArgs = p.typeArguments()
	}
	return base, typeArgs
}

func (p *parser) classMembers(isDerived bool) ref {
	base, hasConstructor := len(p.pending), false
	p.expect(tOpenBrace)
	for p.before(tCloseBrace) {
		if p.eat(tSemicolon) {
			continue
		}
		member := p.classMember(isDerived)
		p.push(member)
		if n := &p.nodes[member]; n.flags&Constructor != 0 && !p.isTS {
			if hasConstructor {
				p.failOn(n.slots[1], "a class has only one constructor")
			}
			hasConstructor = true
		}
	}
	p.expect(tCloseBrace)
	return p.list(base)
}

func (p *parser) classMember(isDerived bool) ref {
	start := p.start
	if p.tok == tStatic && p.peek().tok == tOpenBrace {
		return p.staticBlock()
	}
	decorators := p.decorators()
	flags := p.memberModifiers()
	if p.isFlow {
		p.flowVariance()
	}
	if p.isTS && decorators == 0 && p.atIndexSignature() {
		signature := p.indexSignature(start)
		p.signatureEnd()
		return p.flag(signature, flags)
	}
	prefix := p.methodPrefix()
	key, computed := p.key()
	flags |= computed | prefix&(Getter|Setter)
	if name := p.nameOf(key); name == "#constructor" || name == "prototype" && flags&(Static|Computed) == Static && !p.isTS {
		p.failOn(key, "this member cannot be named %q")
	}
	if p.isTS {
		flags |= p.eatFlag(tQuestion, Optional)
	}
	if prefix == 0 && p.tok != tOpenParen && p.tok != tLess {
		return p.flag(p.field(start, decorators, key), flags)
	}
	allowed := inMethod
	if flags&(Static|Computed) == 0 && p.nameOf(key) == "constructor" {
		if isDerived {
			allowed |= inDerivedConstructor
		}
		if flags |= Constructor; prefix != 0 {
			p.failOn(key, "a constructor cannot be an accessor, async or a generator")
		}
	}
	return p.flag(p.add(MethodDefinition, start, decorators, key, p.method(prefix|Optional, allowed)), flags)
}

// memberModifiers reads static, accessor and TypeScript's modifiers, each of
// which may also be the member's name.
func (p *parser) memberModifiers() (flags Flags) {
	for p.tok == tStatic || p.tok == tAccessor ||
		p.isTS && (isFieldModifier(p.tok) || p.tok == tAbstract || p.tok == tDeclare) {
		next := p.peek()
		isFlowKey := p.isFlow && (next.tok == tPlus || next.tok == tMinus || next.tok == tAt)
		if !next.tok.startsKey() && next.tok != tStar && !isFlowKey || next.newline && p.tok != tStatic ||
			p.tok == tStatic && flags&Static != 0 {
			break
		}
		switch p.tok {
		case tStatic:
			flags |= Static
		case tAbstract:
			flags |= Abstract
		case tDeclare:
			flags |= Declare
		}
		p.next()
	}
	return flags
}

// field reads a field from the end of its key.
func (p *parser) field(start int, decorators, key ref) ref {
	typ := p.definiteAnnotation()
	outer := p.enterFunction(0, inMethod)
	value := p.initializer(0)
	p.context = outer
	p.semicolon()
	return p.add(FieldDefinition, start, decorators, key, p.more(typ, value))
}

func (p *parser) staticBlock() ref {
	start := p.start
	p.next()
	outer := p.enterFunction(0, inMethod)
	statements := p.varScoped(func() {})
	p.context = outer
	return p.closeScope(p.add(StaticBlock, start, statements, 0, 0))
}
