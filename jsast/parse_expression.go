package jsast

import "strings"

// A mode limits what an expression may take, for the sake of what follows it.
type mode uint8

const (
	noIn        mode = 1 << iota // the first clause of a for statement
	beforeColon                  // between ? and :
	noCall                       // the callee of new
	noIndex                      // a decorator, which a computed key may follow
	noCast                       // the list of Svelte's {#each list as item}
	noPipe                       // what Vue 2 may follow with | filter
)

// expression reads an expression, commas included.
func (p *parser) expression(m mode) ref {
	start := p.start
	first := p.assignment(m)
	if p.tok != tComma {
		return first
	}
	base := len(p.pending)
	p.push(first)
	for p.eat(tComma) {
		p.push(p.assignment(m))
	}
	return p.add(Sequence, start, p.list(base), 0, 0)
}

// assignment reads an expression up to a comma.
func (p *parser) assignment(m mode) ref {
	p.enter()
	var result ref
	switch p.tok {
	case tOpenParen, tAsync, tLess:
		result = p.tryArrow(m)
	case tYield:
		if p.context&inGenerator != 0 {
			result = p.yield(m)
		}
	}
	if result == 0 {
		start := p.start
		result = p.unary()
		if operators[p.tok].precedence != precNone {
			result = p.binary(start, result, precNone, m)
		}
		switch p.tok {
		case tQuestion:
			result = p.conditional(start, result, m)
		case tAssign, tCompoundAssign:
			result = p.assign(start, result, m)
		case tArrow:
			result = p.simpleArrow(result, m)
		}
	}
	p.depth--
	return result
}

func (p *parser) assign(start int, target ref, m mode) ref {
	op := p.op
	if p.tok == tAssign {
		op = OpAssign
	}
	p.markAssigned(target, op)
	p.next()
	value := p.assignment(m)
	return p.withOp(op, p.add(Assign, start, target, value, 0))
}

func (p *parser) conditional(start int, test ref, m mode) ref {
	p.next()
	then := p.assignment(beforeColon)
	p.expect(tColon)
	otherwise := p.assignment(m)
	return p.add(Conditional, start, test, then, otherwise)
}

func (p *parser) yield(m mode) ref {
	start := p.start
	p.next()
	var operand ref
	var flags Flags
	if !p.newline {
		if flags = p.eatFlag(tStar, Delegate); flags != 0 || p.atExpression() {
			operand = p.assignment(m)
		}
	}
	return p.flag(p.add(Yield, start, operand, 0, 0), flags)
}

func (p *parser) atExpression() bool { return p.tok.startsExpression() || p.at(p.start) == '/' }

// binary reads the operators after left that bind more tightly than floor.
func (p *parser) binary(start int, left ref, floor precedence, m mode) ref {
	for {
		op, precedence := operators[p.tok].op, operators[p.tok].precedence
		switch {
		case precedence <= floor, op == OpIn && m&noIn != 0, op == OpBitOr && m&noPipe != 0:
			return left
		case op == 0:
			if !p.isTS || p.newline || m&noCast != 0 {
				return left
			}
			left = p.cast(start, left)
			continue
		}
		p.next()
		right := p.rightOperand(precedence, m)
		kind := Binary
		if precedence <= precAnd {
			kind = Logical
			p.checkNullishMix(op, left, right)
		} else if op == OpPow && (p.kind(left) == Unary || p.kind(left) == Await) {
			p.failOn(left, "a unary expression before ** needs parentheses")
		}
		left = p.withOp(op, p.add(kind, start, left, right, 0))
	}
}

func (p *parser) rightOperand(of precedence, m mode) ref {
	start := p.start
	right := p.unary()
	switch {
	case operators[p.tok].precedence > of:
		right = p.binary(start, right, of, m)
	case p.tok == tPower: // groups to the right
		p.enter()
		right = p.binary(start, right, of-1, m)
		p.depth--
	}
	return right
}

func (p *parser) checkNullishMix(op Op, left, right ref) {
	if op != OpNullish {
		return
	}
	for _, side := range [...]ref{left, right} {
		if n := &p.nodes[side]; n.kind == Logical && n.op != OpNullish {
			p.failOn(side, "|| or && beside ?? needs parentheses")
		}
	}
}

// cast reads the as T or satisfies T after an operand.
func (p *parser) cast(start int, operand ref) ref {
	kind := Cast
	if p.tok == tSatisfies {
		kind = Satisfies
	}
	p.next()
	return p.add(kind, start, operand, p.typ(), 0)
}

func (p *parser) unary() ref {
	start := p.start
	var operand ref
	switch {
	case p.tok == tName:
		operand = p.namedLeaf(Identifier)
	case prefixOperators[p.tok] != 0:
		return p.prefixed()
	case p.tok == tAwait && p.atAwait():
		p.noteAwait()
		p.next()
		return p.add(Await, start, p.nestedUnary(), 0, 0)
	case p.tok == tLess && !p.isJSX:
		p.next()
		to := p.typ()
		p.splitToken(tGreater)
		return p.add(Cast, start, p.nestedUnary(), to, 0)
	case p.atBind():
		operand = p.add(Paren, start, p.bound(), 0, 0)
	default:
		operand = p.primary()
	}
	operand = p.suffixes(start, operand, 0)
	if (p.tok == tIncrement || p.tok == tDecrement) && !p.newline {
		op := prefixOperators[p.tok]
		p.markAssigned(operand, op)
		p.next()
		return p.withOp(op, p.add(UpdateExpression, start, operand, 0, 0))
	}
	return operand
}

func (p *parser) nestedUnary() ref {
	p.enter()
	operand := p.unary()
	p.depth--
	return operand
}

func (p *parser) prefixed() ref {
	start, op := p.start, prefixOperators[p.tok]
	p.next()
	operand := p.nestedUnary()
	switch {
	case op == OpInc || op == OpDec:
		p.markAssigned(operand, op)
		return p.withOp(op, p.flag(p.add(UpdateExpression, start, operand, 0, 0), Prefix))
	case op == OpDelete && p.kind(operand) == Identifier:
		p.failIfStrict(p.startOf(operand), p.prevEnd, "strict mode forbids deleting a variable")
	case op == OpDelete && p.kind(operand) == Member && strings.HasPrefix(p.nameOf(p.child(operand, fKey)), "#"):
		p.failOn(operand, "a private member cannot be deleted")
	}
	return p.withOp(op, p.add(Unary, start, operand, 0, 0))
}

// atAwait reports whether the current await is the operator. At the top level
// it is taken for one, unless the script has declared that name or no operand follows.
func (p *parser) atAwait() bool {
	if p.context&inFunction != 0 {
		return p.context&inAsync != 0
	}
	return p.isModule || !p.awaitIsName && p.lookahead(func() bool {
		if p.next(); p.tok == tIncrement || p.tok == tDecrement {
			return p.peekOnLine().isWord()
		}
		return p.atExpression()
	})
}

// noteAwait records that await is used here, which only a module can do at the top level.
func (p *parser) noteAwait() {
	switch {
	case p.context&inFunction == 0:
		p.isModule = true
	case p.context&inAsync == 0:
		p.fail("await is only allowed in an async function")
	}
}

// suffixes reads the member accesses, calls and templates after an operand.
func (p *parser) suffixes(start int, left ref, m mode) ref {
	isOptional := false
	for {
		var flags Flags
		tok := p.tok
		if tok == tQuestionDot && m&noCall == 0 {
			flags, tok, isOptional = Optional, p.optionalLink(), true
		}
		switch tok {
		case tDot:
			if flags == 0 {
				p.next()
			}
			left = p.add(Member, start, left, p.memberName(), 0)
		case tOpenParen:
			if m&noCall != 0 {
				return left
			}
			callee, typeArgs := p.splitInstantiation(left)
			left = p.add(Call, start, callee, typeArgs, p.arguments())
		case tOpenBracket:
			if m&noIndex != 0 {
				return left
			}
			p.next()
			key := p.expression(0)
			p.expect(tCloseBracket)
			left = p.add(Index, start, left, key, 0)
		case tBacktick:
			if isOptional {
				p.fail("an optional chain cannot tag a template")
			}
			tag, typeArgs := p.splitInstantiation(left)
			left = p.add(TaggedTemplate, start, tag, typeArgs, p.template(true))
		case tColon:
			if m&noCall != 0 || !p.atBind() {
				return left
			}
			base := len(p.pending)
			p.push(left)
			p.push(p.bound())
			left = p.add(Sequence, start, p.list(base), 0, 0)
		case tNot, tLess, tShl:
			longer := p.typeSuffix(start, left, flags)
			if longer == 0 {
				return left
			}
			left = longer
		default:
			return left
		}
		p.flag(left, flags)
	}
}

// atBind reports whether Babel's bind operator is next. What it gives converts as the function does,
// so `::a.f` is read as `(a.f)`, and `a::f` as `(a, f)`.
func (p *parser) atBind() bool {
	return p.tok == tColon && p.at(p.start+1) == ':' && p.at(p.start+2) != ':' && (!p.isTS || p.isFlow)
}

// bound reads the bind operator and the function after it.
func (p *parser) bound() ref {
	p.next()
	p.next()
	start := p.start
	p.enter()
	function := p.suffixes(start, p.primary(), noCall)
	p.depth--
	return function
}

// optionalLink moves past ?. and returns the token that says what kind of link it starts.
func (p *parser) optionalLink() token {
	p.next()
	if p.tok == tOpenParen || p.tok == tOpenBracket || p.isTS && p.atTypeArguments() {
		return p.tok
	}
	return tDot
}

// typeSuffix reads TypeScript's ! or type arguments after an operand, if they are there.
func (p *parser) typeSuffix(start int, operand ref, flags Flags) ref {
	switch {
	case !p.isTS, p.tok == tNot && p.newline:
	case p.tok == tNot:
		p.next()
		return p.add(NonNull, start, operand, 0, 0)
	case flags&Optional != 0:
		return p.add(Call, start, operand, p.typeArguments(), p.arguments())
	default:
		if typeArgs := p.tryTypeArguments(); typeArgs != 0 {
			return p.add(Instantiation, start, operand, typeArgs, 0)
		}
	}
	return 0
}

// splitInstantiation takes apart the f<T> just read, if that is what it is, so
// that a call or the like can own its parts.
func (p *parser) splitInstantiation(last ref) (operand, typeArgs ref) {
	n := &p.nodes[last]
	if n.kind != Instantiation {
		return last, 0
	}
	p.nodes = p.nodes[:last]
	return n.slots[0], n.slots[1]
}

func (p *parser) memberName() ref {
	if !p.tok.isWord() && p.tok != tPrivateName {
		return p.unexpected()
	}
	return p.namedLeaf(PropertyName)
}

func (p *parser) arguments() ref {
	base := len(p.pending)
	p.expect(tOpenParen)
	for p.before(tCloseParen) {
		p.push(p.element())
		p.comma(tCloseParen)
	}
	p.expect(tCloseParen)
	return p.list(base)
}

// element reads an expression that may be spread.
func (p *parser) element() ref {
	if start := p.start; p.eat(tEllipsis) {
		return p.add(Spread, start, p.assignment(0), 0, 0)
	}
	return p.assignment(0)
}
