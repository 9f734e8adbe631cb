package jsast

// binding reads a name or pattern, and declares its names as the given kind.
func (p *parser) binding(kind SymbolKind) ref {
	switch p.tok {
	case tOpenBracket:
		return p.bindingPattern(ArrayPattern, tCloseBracket, kind)
	case tOpenBrace:
		return p.bindingPattern(ObjectPattern, tCloseBrace, kind)
	}
	return p.bindingName(kind)
}

func (p *parser) bindingName(kind SymbolKind) ref {
	if p.tok == tAwait {
		p.awaitIsName = true
	}
	return p.declare(p.identifier(), kind)
}

func (p *parser) bindingPattern(pattern Kind, end token, kind SymbolKind) ref {
	p.enter()
	start, base := p.start, len(p.pending)
	p.next()
	for p.before(end) {
		itemStart := p.start
		switch {
		case p.eat(tEllipsis):
			p.push(p.add(RestElement, itemStart, p.binding(kind), 0, 0))
			if p.tok != end {
				p.failExpecting(end)
			}
		case pattern == ObjectPattern:
			p.push(p.bindingProperty(kind))
		case p.tok == tComma:
			p.push(p.addRange(Hole, itemStart, itemStart))
		default:
			target := p.binding(kind)
			if p.isFlow {
				p.skipFlowAnnotation()
			}
			p.push(p.withDefault(itemStart, target))
		}
		p.comma(end)
	}
	p.expect(end)
	p.depth--
	return p.add(pattern, start, p.list(base), 0, 0)
}

func (p *parser) bindingProperty(kind SymbolKind) ref {
	start, keyToken := p.start, p.tok
	key, flags := p.key()
	var target ref
	valueStart := start
	if p.eat(tColon) {
		valueStart = p.start
		target = p.binding(kind)
	} else {
		p.awaitIsName = p.awaitIsName || keyToken == tAwait
		flags, target = Shorthand, p.declare(p.shorthand(key, keyToken), kind)
	}
	return p.flag(p.add(Property, start, key, p.withDefault(valueStart, target), 0), flags)
}

// withDefault wraps target in a DefaultPattern if a default follows it.
func (p *parser) withDefault(start int, target ref) ref {
	if p.tok != tAssign {
		return target
	}
	return p.add(DefaultPattern, start, target, p.initializer(0), 0)
}

// initializer reads an equals sign and a value, if they are there.
func (p *parser) initializer(m mode) ref {
	if !p.eat(tAssign) {
		return 0
	}
	return p.assignment(m)
}

// markAssigned makes a target of the operand of an assignment, ++ or --.
func (p *parser) markAssigned(id ref, op Op) {
	switch n := &p.nodes[id]; {
	case n.kind == Call && !p.isTS && op != OpAnd && op != OpOr && op != OpNullish && !p.isOptionalChain(n):
		// Old scripts have f() = 1, which throws only when it is run.
		p.failIfStrict(int(n.start), int(n.end), "invalid assignment target")
	case op == OpAssign:
		p.toPattern(id)
	default:
		p.markWritten(id)
	}
}

// toPattern turns an expression that proves to be assigned to into a target.
func (p *parser) toPattern(id ref) {
	n := &p.nodes[id]
	switch n.kind {
	case ArrayLiteral:
		n.kind = ArrayPattern
	case ObjectLiteral:
		n.kind = ObjectPattern
	default:
		p.markWritten(id)
		return
	}
	elements := items(p.lists, n.slots[0])
	for i, element := range elements {
		if p.kind(element) == Spread && i != len(elements)-1 {
			p.failOn(element, "a rest element must come last")
		}
		p.elementToPattern(element)
	}
}

func (p *parser) elementToPattern(id ref) {
	switch n := &p.nodes[id]; {
	case n.kind == Hole:
	case n.kind == Spread:
		n.kind = RestElement
		p.toPattern(n.slots[0])
	case n.kind == Property:
		p.elementToPattern(n.slots[1])
	case n.kind == DefaultPattern:
		p.markWritten(n.slots[0])
	case n.kind == Assign && n.op == OpAssign: // its target is one already
		n.kind, n.op = DefaultPattern, 0
	default:
		p.toPattern(id)
	}
}

// markWritten flags the variable or member that an expression assigns to.
func (p *parser) markWritten(target ref) {
	n := &p.nodes[target]
	for n.kind == Paren || n.kind == NonNull || n.kind == Cast || n.kind == Satisfies {
		n = &p.nodes[n.slots[0]]
	}
	switch {
	case n.kind == Identifier, (n.kind == Member || n.kind == Index) && !p.isOptionalChain(n):
		n.flags |= Written
	default:
		p.failOn(target, "invalid assignment target")
	}
}

func (p *parser) isOptionalChain(n *node) bool {
	for ; n.kind == Member || n.kind == Index || n.kind == Call; n = &p.nodes[n.slots[0]] {
		if n.flags&Optional != 0 {
			return true
		}
	}
	return false
}
