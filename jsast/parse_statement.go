package jsast

// statement reads a statement or a declaration.
func (p *parser) statement() ref {
	p.enter()
	id := p.declaration(p.start)
	if id == 0 {
		id = p.plainStatement()
	}
	p.depth--
	return id
}

// declaration reads a declaration if one is here.
func (p *parser) declaration(start int) ref {
	id := p.bareDeclaration(start)
	if id != 0 && p.context&inAmbient != 0 {
		p.flag(id, Declare)
	}
	return id
}

func (p *parser) bareDeclaration(start int) ref {
	if p.isFlow {
		if id := p.flowDeclaration(start); id != 0 {
			return id
		}
	}
	switch p.tok {
	case tFunction:
		return p.functionDeclaration(start, nameRequired)
	case tAsync:
		if p.peekOnLine() == tFunction {
			return p.functionDeclaration(start, nameRequired)
		}
	case tClass, tAt:
		return p.class(ClassDeclaration, start, p.decorators(), nameRequired)
	case tVar, tLet, tConst, tUsing, tAwait:
		if p.isTS && p.tok == tConst && p.peek().tok == tEnum {
			return p.enum(start)
		}
		if op := p.variableKeyword(); op != 0 {
			return p.variableStatement(start, op)
		}
	case tAbstract, tDeclare, tEnum, tGlobal, tInterface, tModule, tNamespace, tType:
		if p.isTS {
			return p.typeScriptDeclaration(start)
		}
	}
	return 0
}

// body reads the statement that another one governs. Its braces, if it has
// them, do not count as a further level of nesting.
func (p *parser) body() ref {
	if p.tok == tOpenBrace {
		return p.block()
	}
	p.enter()
	var id ref
	switch start := p.start; p.tok {
	case tVar:
		id = p.variableStatement(start, OpVar)
	case tFunction: // old scripts have these, and they act as if they were in braces
		p.failIfStrict(start, p.end, "in strict mode a function declared here needs braces around it")
		p.openScope(scopeBlock)
		if id = p.closeScope(p.functionDeclaration(start, nameRequired)); p.nodes[id].flags&Generator != 0 {
			p.failOn(id, "a generator declared here needs braces around it")
		}
	default:
		if p.tok == tClass || p.tok == tAsync && p.peekOnLine() == tFunction {
			p.unexpected()
		}
		id = p.plainStatement()
	}
	p.depth--
	return id
}

// plainStatement reads a statement that is not a declaration.
func (p *parser) plainStatement() ref {
	start := p.start
	switch p.tok {
	case tOpenBrace:
		return p.block()
	case tSemicolon:
		return p.leaf(Empty)
	case tIf:
		return p.ifStatement()
	case tFor:
		return p.forStatement()
	case tWhile:
		p.next()
		return p.add(While, start, p.parenthesized(), p.loopBody(), 0)
	case tDo:
		return p.doWhile()
	case tSwitch:
		return p.switchStatement()
	case tTry:
		return p.try()
	case tWith:
		return p.with()
	case tBreak, tContinue:
		return p.jump()
	case tReturn:
		if p.next(); p.atStatementEnd() {
			return p.terminated(Return, start, 0)
		}
		return p.terminated(Return, start, p.expression(0))
	case tThrow:
		if p.next(); p.newline {
			p.failAt(start, p.prevEnd, "what is thrown must start on the same line")
		}
		return p.terminated(Throw, start, p.expression(0))
	case tDebugger:
		p.next()
		return p.terminated(Debugger, start, 0)
	}
	expression := p.expression(0)
	if p.tok == tColon && p.kind(expression) == Identifier {
		return p.labeled(expression)
	}
	return p.terminated(ExpressionStatement, start, expression)
}

// terminated reads a semicolon and makes a statement with one child.
func (p *parser) terminated(kind Kind, start int, child ref) ref {
	p.semicolon()
	return p.add(kind, start, child, 0, 0)
}

func (p *parser) block() ref { return p.blockOf(scopeBlock) }

func (p *parser) blockOf(kind scopeKind) ref {
	start, base := p.start, len(p.pending)
	p.openScope(kind)
	p.expect(tOpenBrace)
	for p.before(tCloseBrace) {
		p.push(p.statement())
	}
	p.expect(tCloseBrace)
	return p.closeScope(p.add(Block, start, p.list(base), 0, 0))
}

// variableKeyword returns the keyword of the variable declaration here, if one is.
func (p *parser) variableKeyword() Op {
	switch {
	case p.tok == tVar:
		return OpVar
	case p.tok == tConst:
		return OpConst
	case p.tok == tLet && p.peek().tok.startsBinding():
		return OpLet
	case p.tok == tUsing && p.peekOnLine().isIdentifier():
		return OpUsing
	case p.tok == tAwait && p.peekOnLine() == tUsing && p.lookahead(func() bool {
		p.next()
		return p.peekOnLine().isIdentifier()
	}):
		return OpAwaitUsing
	}
	return 0
}

func (p *parser) variableStatement(start int, op Op) ref {
	declarators := p.declarators(op, 0)
	p.checkInitialized(op, declarators)
	return p.withOp(op, p.terminated(VariableDeclaration, start, declarators))
}

// declarators reads a variable declaration from its keyword, and returns its list.
func (p *parser) declarators(op Op, m mode) ref {
	kind := SymbolConst
	switch op {
	case OpVar:
		kind = SymbolVar
	case OpLet:
		kind = SymbolLet
	case OpAwaitUsing:
		p.noteAwait()
		p.next()
	}
	p.next()
	base := len(p.pending)
	for more := true; more; more = p.eat(tComma) {
		start := p.start
		p.push(p.add(Declarator, start, p.binding(kind), p.definiteAnnotation(), p.initializer(m)))
	}
	return p.list(base)
}

func (p *parser) checkInitialized(op Op, declarators ref) {
	for _, id := range items(p.lists, declarators) {
		target, value := p.nodes[id].slots[0], p.nodes[id].slots[2]
		if value == 0 && p.context&inAmbient == 0 && op != OpVar && op != OpLet {
			p.failOn(target, "this declaration needs a value")
		}
	}
}

// ifStatement reads a chain of else-ifs in a loop, so that its length is not nesting.
func (p *parser) ifStatement() ref {
	base := len(p.pending)
	var last ref
	for {
		p.push(ref(p.start))
		p.next()
		p.push(p.parenthesized())
		p.push(p.body())
		if !p.eat(tElse) {
			break
		}
		if p.tok != tIf {
			last = p.body()
			break
		}
	}
	for i := len(p.pending) - 3; i >= base; i -= 3 {
		start, test, then := p.pending[i], p.pending[i+1], p.pending[i+2]
		last = p.add(If, int(start), test, then, last)
	}
	p.pending = p.pending[:base]
	return last
}

func (p *parser) loopBody() ref {
	outer := p.context
	p.context |= inLoop
	if p.tok == tFunction {
		p.unexpected()
	}
	body := p.body()
	p.context = outer
	return body
}

func (p *parser) doWhile() ref {
	start := p.start
	p.next()
	body := p.loopBody()
	p.expect(tWhile)
	test := p.parenthesized()
	p.eat(tSemicolon)
	return p.add(DoWhile, start, body, test, 0)
}

func (p *parser) forStatement() ref {
	start := p.start
	if p.next(); p.tok == tAwait {
		p.noteAwait()
	}
	flags := p.eatFlag(tAwait, Async)
	p.expect(tOpenParen)
	p.openScope(scopeBlock)
	first := p.forInit()
	if p.tok == tOf || p.tok == tIn && flags == 0 {
		return p.closeScope(p.flag(p.forEach(start, first), flags))
	}
	if flags != 0 {
		p.failExpecting(tOf)
	}
	if n := &p.nodes[first]; n.kind == VariableDeclaration {
		p.checkInitialized(n.op, n.slots[0])
	}
	p.expect(tSemicolon)
	test, update := p.clause(tSemicolon), p.clause(tCloseParen)
	return p.closeScope(p.add(For, start, first, test, p.more(update, p.loopBody())))
}

func (p *parser) forInit() ref {
	if p.tok == tSemicolon {
		return 0
	}
	start, op := p.start, p.variableKeyword()
	if op == OpUsing && p.lookahead(p.atUsingOf) {
		op = 0
	}
	if op == 0 {
		return p.expression(noIn)
	}
	return p.withOp(op, p.add(VariableDeclaration, start, p.declarators(op, noIn), 0, 0))
}

// atUsingOf tells for (using of list) from for (using of = resource;;).
func (p *parser) atUsingOf() bool {
	p.next()
	return p.eat(tOf) && p.tok != tAssign && p.tok != tColon
}

// clause reads the expression, if any, before end.
func (p *parser) clause(end token) (expression ref) {
	if p.tok != end {
		expression = p.expression(0)
	}
	p.expect(end)
	return expression
}

// forEach reads a for-in or for-of from its in or of.
func (p *parser) forEach(start int, left ref) ref {
	if n := &p.nodes[left]; n.kind != VariableDeclaration {
		p.markAssigned(left, OpAssign)
	} else if all := items(p.lists, n.slots[0]); len(all) > 1 ||
		p.nodes[all[0]].slots[2] != 0 && (n.op != OpVar || p.tok == tOf || p.kind(p.nodes[all[0]].slots[0]) != Identifier) {
		p.failOn(left, "this loop declares one variable, with no value")
	}
	kind := ForIn
	var right ref
	if p.eat(tOf) {
		kind, right = ForOf, p.assignment(0)
	} else {
		p.next()
		right = p.expression(0)
	}
	p.expect(tCloseParen)
	return p.add(kind, start, left, right, p.loopBody())
}

func (p *parser) switchStatement() ref {
	start, outer := p.start, p.context
	p.next()
	test := p.parenthesized()
	p.context |= inSwitch
	p.openScope(scopeBlock)
	p.expect(tOpenBrace)
	base, hasDefault := len(p.pending), false
	for p.before(tCloseBrace) {
		if p.tok == tDefault {
			if hasDefault {
				p.fail("a switch has only one default")
			}
			hasDefault = true
		}
		p.push(p.switchCase())
	}
	p.expect(tCloseBrace)
	p.context = outer
	return p.closeScope(p.add(Switch, start, test, p.list(base), 0))
}

func (p *parser) switchCase() ref {
	start, base := p.start, len(p.pending)
	var test ref
	if !p.eat(tDefault) {
		p.expect(tCase)
		test = p.expression(beforeColon)
	}
	p.expect(tColon)
	for p.before(tCloseBrace) && p.tok != tCase && p.tok != tDefault {
		p.push(p.statement())
	}
	return p.add(Case, start, test, p.list(base), 0)
}

func (p *parser) try() ref {
	start := p.start
	p.next()
	body := p.block()
	var handler, finalizer ref
	if p.tok != tFinally {
		handler = p.catch()
	}
	if p.eat(tFinally) {
		finalizer = p.block()
	}
	return p.add(Try, start, body, handler, finalizer)
}

func (p *parser) catch() ref {
	start := p.start
	p.expect(tCatch)
	p.openScope(scopeBlock)
	var target, typ ref
	if p.eat(tOpenParen) {
		target, typ = p.binding(SymbolCatch), p.annotation()
		p.expect(tCloseParen)
	}
	return p.closeScope(p.add(Catch, start, target, typ, p.blockOf(scopeCatchBody)))
}

func (p *parser) with() ref {
	start := p.start
	p.failIfStrict(start, p.end, "strict mode forbids with statements")
	p.next()
	object := p.parenthesized()
	p.openScope(scopeWith)
	return p.closeScope(p.add(With, start, object, p.body(), 0))
}

// A label is the name of a labeled statement, within one function.
type label struct {
	varScope uint32
	name     ref
}

// labeled reads a labeled statement from its colon.
func (p *parser) labeled(id ref) ref {
	p.nodes[id].kind = PropertyName
	l := label{p.varScope, p.nodes[id].slots[nameSlot]}
	if _, ok := p.labelIsLoop[l]; ok {
		p.failOn(id, "the label %q is already in use")
	}
	p.next()
	if p.labelIsLoop == nil {
		p.labelIsLoop = map[label]bool{}
	}
	// A name here may be another label, before a loop.
	p.labelIsLoop[l] = p.tok == tFor || p.tok == tWhile || p.tok == tDo || p.tok.isIdentifier()
	body := p.body()
	delete(p.labelIsLoop, l)
	return p.add(Labeled, p.startOf(id), id, body, 0)
}

// jump reads a break or a continue.
func (p *parser) jump() ref {
	start, kind, targets := p.start, Break, inLoop|inSwitch
	if p.tok == tContinue {
		kind, targets = Continue, inLoop
	}
	if p.next(); p.newline || !p.tok.isIdentifier() {
		if p.context&targets == 0 {
			p.failAt(start, p.prevEnd, "%q has nothing to leave here")
		}
		return p.terminated(kind, start, 0)
	}
	if isLoop, ok := p.labelIsLoop[label{p.varScope, p.name}]; !ok || kind == Continue && !isLoop {
		p.fail("there is no label %q to go to from here")
	}
	return p.terminated(kind, start, p.namedLeaf(PropertyName))
}
