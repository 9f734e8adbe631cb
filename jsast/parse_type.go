package jsast

// annotation reads a colon and a type, if they are there and this is TypeScript.
func (p *parser) annotation() ref {
	if !p.isTS || !p.eat(tColon) {
		return 0
	}
	return p.typ()
}

// definiteAnnotation is annotation for a variable or field, which a ! may precede.
func (p *parser) definiteAnnotation() ref {
	if p.isTS && !p.newline {
		p.eat(tNot)
	}
	return p.annotation()
}

// resultAnnotation is annotation for what a function returns.
func (p *parser) resultAnnotation() ref {
	if !p.isTS || !p.eat(tColon) {
		return 0
	}
	if p.isFlow {
		return p.flowResult(p.scopes[p.scope].kind == scopeArrow)
	}
	return p.resultType()
}

// resultType reads a type or a type predicate.
func (p *parser) resultType() ref {
	if !p.tok.isIdentifier() && p.tok != tThis {
		return p.typ()
	}
	start, next := p.start, p.peekOnLine()
	var flags Flags
	if p.tok == tAsserts && next != tIs && (next.isIdentifier() || next == tThis) {
		flags = p.eatFlag(tAsserts, Asserts)
	} else if next != tIs {
		return p.typ()
	}
	subject := p.valueName()
	var typ ref
	if !p.newline && p.eat(tIs) {
		typ = p.typ()
	}
	return p.flag(p.add(TypePredicate, start, subject, typ, 0), flags)
}

// valueName reads this, or the name of a variable, inside a type.
func (p *parser) valueName() ref {
	if p.tok == tThis {
		return p.leaf(This)
	}
	return p.wordAsIdentifier()
}

func (p *parser) wordAsIdentifier() ref {
	if !p.tok.isWord() {
		return p.unexpected()
	}
	return p.namedLeaf(Identifier)
}

func (p *parser) typ() ref {
	if p.isFlow {
		return p.flowType(false)
	}
	return p.typeWith(true)
}

// typeWith reads a type. The one after the extends of a conditional type
// cannot be conditional itself.
func (p *parser) typeWith(allowConditional bool) ref {
	p.enter()
	start := p.start
	typ := p.typeList(UnionType, tBitOr, allowConditional)
	if allowConditional && p.tok == tExtends && !p.newline {
		typ = p.conditionalType(start, typ)
	}
	p.depth--
	return typ
}

func (p *parser) conditionalType(start int, test ref) ref {
	p.next()
	outer := p.inferScope
	p.openScope(scopeBlock)
	p.inferScope = p.scope
	extends := p.typeWith(false)
	p.inferScope = outer
	p.expect(tQuestion)
	then := p.closeScope(p.typ()) // the other branch does not see what is inferred
	p.expect(tColon)
	return p.add(ConditionalType, start, test, extends, p.more(then, p.typ()))
}

// typeList reads a union or an intersection, or just its member if it has only one.
func (p *parser) typeList(kind Kind, separator token, allowConditional bool) ref {
	start, base := p.start, len(p.pending)
	p.eat(separator)
	for {
		var member ref
		if kind == UnionType {
			member = p.typeList(IntersectionType, tBitAnd, allowConditional)
		} else {
			member = p.prefixedType(allowConditional)
		}
		if p.tok != separator && len(p.pending) == base {
			return member
		}
		if p.push(member); !p.eat(separator) {
			return p.add(kind, start, p.list(base), 0, 0)
		}
	}
}

func (p *parser) prefixedType(allowConditional bool) ref {
	start := p.start
	switch p.tok {
	case tKeyof, tReadonly:
		op := OpKeyof
		if p.tok == tReadonly {
			op = OpReadonly
		}
		p.enter()
		p.next()
		operand := p.prefixedType(allowConditional)
		p.depth--
		return p.withOp(op, p.add(TypeOperator, start, operand, 0, 0))
	case tInfer:
		if p.peek().tok.isIdentifier() {
			return p.inferType(allowConditional)
		}
	case tLess, tNew, tAbstract, tOpenParen:
		if typ := p.tryFunctionType(); typ != 0 {
			return typ
		}
	}
	typ := p.primaryType()
	for !p.newline && p.eat(tOpenBracket) {
		kind := ArrayType
		var key ref
		if p.tok != tCloseBracket {
			kind, key = IndexedType, p.typ()
		}
		p.expect(tCloseBracket)
		typ = p.add(kind, start, typ, key, 0)
	}
	return typ
}

func (p *parser) inferType(allowConditional bool) ref {
	start := p.start
	p.next()
	name := p.declare(p.identifier(), SymbolTypeParameter)
	if p.inferScope != 0 {
		p.declarations[len(p.declarations)-1].scope = p.inferScope
	}
	// In infer U extends A ? B : C, the extends belongs to the conditional type.
	var constraint ref
	if p.tok == tExtends && !p.attempt(asInferConstraint, func() bool {
		p.next()
		constraint = p.typeWith(false)
		return !allowConditional || p.tok != tQuestion
	}) {
		constraint = 0
	}
	return p.add(InferType, start, p.add(TypeParameter, p.startOf(name), name, constraint, 0), 0, 0)
}

// tryFunctionType reads a function or constructor type, if one is here.
func (p *parser) tryFunctionType() ref {
	if p.tok == tAbstract && p.peek().tok != tNew {
		return 0
	}
	start, kind := p.start, FunctionType
	flags := p.eatFlag(tAbstract, Abstract)
	if p.eat(tNew) {
		kind = ConstructorType
	}
	var typeParams, params ref
	head := func() bool {
		p.openScope(scopeBlock)
		typeParams, params = p.typeParameters(), p.parameters(tOpenParen, tCloseParen)
		return p.tok == tArrow
	}
	if kind == ConstructorType || p.tok == tLess {
		head()
	} else if !p.attempt(asFunctionType, head) {
		return 0
	}
	p.expect(tArrow)
	return p.closeScope(p.flag(p.add(kind, start, typeParams, params, p.resultType()), flags))
}

func (p *parser) primaryType() ref {
	start := p.start
	switch p.tok {
	case tString, tNumber, tBigInt, tTrue, tFalse:
		return p.add(LiteralType, start, p.primary(), 0, 0)
	case tMinus:
		if p.next(); p.tok != tNumber && p.tok != tBigInt {
			return p.unexpected()
		}
		return p.add(LiteralType, start, p.withOp(OpNeg, p.add(Unary, start, p.primary(), 0, 0)), 0, 0)
	case tBacktick:
		return p.templateOf(TemplateType, false, p.typ)
	case tNull, tVoid, tThis:
		return p.leaf(KeywordType)
	case tOpenParen:
		p.next()
		inner := p.typ()
		p.expect(tCloseParen)
		return p.add(ParenType, start, inner, 0, 0)
	case tOpenBracket:
		return p.tupleType()
	case tOpenBrace:
		return p.objectType()
	case tTypeof:
		return p.typeQuery()
	case tImport:
		return p.importType()
	case tConst:
		return p.typeReference()
	case tUnique:
		if p.peekOnLine() == tName {
			p.next()
			p.next()
			return p.add(KeywordType, start, 0, 0, 0)
		}
	}
	if !p.tok.isIdentifier() {
		return p.unexpected()
	}
	if isTypeKeyword(p.tokenText()) && p.at(p.end) != '.' {
		return p.leaf(KeywordType)
	}
	return p.typeReference()
}

func isTypeKeyword(word string) bool {
	switch word {
	case "any", "bigint", "boolean", "never", "number", "object", "string", "symbol", "undefined", "unknown":
		return true
	}
	return false
}

func (p *parser) typeReference() ref {
	start := p.start
	first := p.wordAsIdentifier()
	if p.tok == tDot {
		p.flag(first, namesNamespace)
	} else {
		p.flag(first, namesType)
	}
	return p.add(TypeReference, start, p.dottedName(start, first), p.typeArgumentsOnLine(), 0)
}

// dottedName reads the .b.c after a.
func (p *parser) dottedName(start int, name ref) ref {
	for p.eat(tDot) {
		name = p.add(Member, start, name, p.memberName(), 0)
	}
	return name
}

func (p *parser) typeQuery() ref {
	start := p.start
	if p.next(); p.tok == tImport {
		return p.add(TypeQuery, start, p.importType(), 0, 0)
	}
	nameStart := p.start
	return p.add(TypeQuery, start, p.dottedName(nameStart, p.valueName()), p.typeArgumentsOnLine(), 0)
}

func (p *parser) importType() ref {
	start := p.start
	p.next()
	p.expect(tOpenParen)
	source := p.stringLiteral()
	var options, name ref
	if p.eat(tComma) && p.tok != tCloseParen {
		options = p.objectLiteral()
		p.eat(tComma)
	}
	p.expect(tCloseParen)
	if p.eat(tDot) {
		nameStart := p.start
		name = p.dottedName(nameStart, p.memberName())
	}
	return p.add(ImportType, start, source, options, p.more(name, p.typeArgumentsOnLine()))
}

func (p *parser) tupleType() ref {
	start, base := p.start, len(p.pending)
	p.next()
	for p.before(tCloseBracket) {
		p.push(p.tupleMember())
		p.comma(tCloseBracket)
	}
	p.expect(tCloseBracket)
	return p.add(TupleType, start, p.list(base), 0, 0)
}

func (p *parser) tupleMember() ref {
	start := p.start
	flags := p.eatFlag(tEllipsis, Rest)
	var name ref
	if p.tok.isWord() && p.lookahead(func() bool {
		p.next()
		p.eat(tQuestion)
		return p.tok == tColon
	}) {
		name = p.namedLeaf(PropertyName)
		flags |= p.eatFlag(tQuestion, Optional)
		p.next()
	}
	typ := p.typ()
	if flags |= p.eatFlag(tQuestion, Optional); flags == 0 && name == 0 {
		return typ
	}
	return p.flag(p.add(TupleMember, start, name, typ, 0), flags)
}

// typeParameters reads <T, U>, if it is there and this is TypeScript. The
// caller has opened the scope that they belong to.
func (p *parser) typeParameters() ref {
	if p.tok != tLess || !p.isTS {
		return 0
	}
	base := len(p.pending)
	p.next()
	for more := true; more; more = p.eat(tComma) && p.at(p.start) != '>' {
		p.push(p.typeParameter())
	}
	p.splitToken(tGreater)
	return p.list(base)
}

func (p *parser) typeParameter() ref {
	start := p.start
	for p.tok == tConst || p.tok == tIn || p.tok == tOut && p.peek().tok.isWord() && p.peek().tok != tExtends {
		p.next()
	}
	if p.isFlow {
		p.flowVariance()
	}
	name := p.bindingName(SymbolTypeParameter)
	var constraint, fallback ref
	if p.eat(tExtends) || p.isFlow && p.eat(tColon) {
		constraint = p.typ()
	}
	if p.eat(tAssign) {
		fallback = p.typ()
	}
	return p.add(TypeParameter, start, name, constraint, fallback)
}

// atTypeArguments allows for the << of f<<T>() => T>.
func (p *parser) atTypeArguments() bool { return p.tok == tLess || p.tok == tShl }

func (p *parser) typeArgumentsOnLine() ref {
	if p.newline || !p.atTypeArguments() {
		return 0
	}
	return p.typeArguments()
}

func (p *parser) typeArguments() ref {
	start, base, depth := p.start, len(p.pending), p.typeArgumentDepth
	p.typeArgumentDepth++
	p.splitToken(tLess)
	for more := !p.isFlow || p.at(p.start) != '>'; more; more = p.eat(tComma) && p.at(p.start) != '>' {
		p.push(p.typ())
	}
	p.splitToken(tGreater)
	if p.typeArgumentDepth = depth; p.failed() && depth > 0 {
		// Without this, each < of a<b<c<d would be tried to the end of the chain.
		p.markDeadEnd(deadEnd{start, asTypeArguments})
	}
	return p.list(base)
}

// tryTypeArguments reads type arguments after an expression, unless the < is an operator.
func (p *parser) tryTypeArguments() (typeArgs ref) {
	if !p.attempt(asTypeArguments, func() bool {
		typeArgs = p.typeArguments()
		return p.canFollowTypeArguments()
	}) {
		return 0
	}
	return typeArgs
}

// canFollowTypeArguments applies TypeScript's rule for telling f<T> from a < b > c.
func (p *parser) canFollowTypeArguments() bool {
	if c := p.at(p.prevEnd); c == '=' || c == '>' {
		return false
	}
	switch p.tok {
	case tOpenParen, tBacktick:
		return true
	case tPlus, tMinus, tLess, tGreater:
		return false
	}
	return p.newline || operators[p.tok].precedence != precNone || !p.tok.startsExpression()
}
