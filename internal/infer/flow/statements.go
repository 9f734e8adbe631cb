package flow

import (
	"strings"

	"github.com/coercelint/coercelint/jsast"
)

func (b *builder) statement(n jsast.Node) {
	if b.enter() {
		b.walkStatement(n)
	}
	b.depth--
}

func (b *builder) statements(list jsast.List) {
	for i := range list.Len() {
		b.statement(list.At(i))
	}
}

func (b *builder) walkStatement(n jsast.Node) {
	switch n.Kind() {
	case jsast.ExpressionStatement:
		b.effect(n.Operand())
	case jsast.VariableDeclaration:
		b.declare(n)
	case jsast.Block:
		b.statements(n.List())
	case jsast.If:
		m := b.mark()
		otherwise := b.condition(m, n.Test())
		b.statement(n.Then())
		then := b.swap(m, otherwise)
		b.statement(n.Else())
		b.merge(m, then)
	case jsast.Return:
		b.expression(n.Operand())
		if !b.dead {
			returned := n.Operand()
			if !returned.Exists() {
				returned = n
			}
			b.returns = append(b.returns, int32(returned.ID()))
		}
		b.dead = true
	case jsast.Throw:
		b.expression(n.Operand())
		b.dead = true
	case jsast.FunctionDeclaration:
		b.function(n)
	case jsast.ClassDeclaration:
		b.class(n)
		b.write(n.Ident())
	case jsast.For, jsast.While, jsast.DoWhile, jsast.ForIn, jsast.ForOf:
		b.loop(n)
	case jsast.Switch:
		b.switchStatement(n)
	case jsast.Labeled:
		if runsLater(n) {
			b.function(n)
		} else {
			b.labeled(n)
		}
	case jsast.Script, jsast.Markup, jsast.JSXExpression, jsast.JSXAttribute, jsast.Spread:
		b.expression(n)
	case jsast.Break, jsast.Continue:
		b.jump(n)
	case jsast.Try:
		b.try(n)
	case jsast.With:
		b.expression(n.Object())
		b.statement(n.Body())
	case jsast.NamespaceDeclaration:
		b.statement(n.Body())
	case jsast.ExportDeclaration, jsast.ExportDefault, jsast.ExportAssignment:
		b.statement(n.Operand())
	default:
		if n.Kind().IsExpression() {
			b.expression(n)
		}
	}
}

func (b *builder) declare(n jsast.Node) {
	for _, declarator := range n.List().All() {
		target := declarator.Target()
		switch {
		case !isBare(declarator):
			b.expression(declarator.Init())
			b.assign(target)
		case n.Op() != jsast.OpVar && target.Symbol().Exists():
			b.cells[target.Symbol().ID()].current = b.add(Def{Kind: Uninitialized, node: int32(target.ID()), clock: b.clock})
		}
	}
}

// effect walks an expression statement. A call there may be an assertion, which
// narrows like a test, or may never return.
func (b *builder) effect(n jsast.Node) {
	if n.Kind() != jsast.Call {
		b.expression(n)
		return
	}
	callee := n.Callee()
	switch name := callee.Text(); {
	case n.List().Len() > 0 && (name == "assert" || name == "assert.ok" || name == "invariant"):
		b.expression(callee)
		b.condition(b.mark(), n.List().At(0))
		m := b.mark()
		for i := 1; i < n.List().Len(); i++ {
			b.expression(n.List().At(i))
		}
		b.merge(m, state{})
		b.clock++
	case strings.HasPrefix(name, "assert") || strings.HasPrefix(name, "validate") || strings.HasPrefix(name, "ensure"):
		b.condition(b.mark(), n)
	default:
		b.expression(n)
		if name == "process.exit" || alwaysThrows(b.graph, callee) {
			b.dead = true
		}
	}
}

// alwaysThrows recognises a helper such as `function fail(why) { throw … }`.
func alwaysThrows(g *Graph, callee jsast.Node) bool {
	if !callee.Symbol().Exists() {
		return false
	}
	function := g.OnlyWrite(callee.Symbol()).Parent()
	if function.Kind() == jsast.Declarator {
		function = function.Init()
	}
	if !function.Kind().IsFunction() || function.Is(jsast.Async|jsast.Generator) {
		return false
	}
	statements := function.Body().List()
	for i := range min(statements.Len(), 4) {
		if kind := statements.At(i).Kind(); kind != jsast.ExpressionStatement && kind != jsast.VariableDeclaration {
			return kind == jsast.Throw
		}
	}
	return false
}

func (b *builder) switchStatement(n jsast.Node) {
	b.expression(n.Test())
	m := b.mark()
	cases := n.List()
	entries := make([]state, cases.Len())
	fallback := -1
	for i, clause := range cases.All() {
		if !clause.Test().Exists() {
			fallback = i
			continue
		}
		entries[i] = b.swap(m, b.matchCase(m, n.Test(), clause))
	}
	unmatched := b.swap(m, state{dead: true})
	if fallback >= 0 {
		entries[fallback], unmatched = unmatched, state{dead: true}
	}
	t := b.pushTarget(n, m)
	for i, clause := range cases.All() {
		b.merge(m, entries[i])
		b.statements(clause.List())
	}
	b.merge(m, unmatched)
	b.popTarget(t)
}

// matchCase leaves the state in which a case matches, and returns the other.
func (b *builder) matchCase(m mark, discriminant, clause jsast.Node) state {
	if discriminant.Kind() == jsast.BooleanLiteral && discriminant.BooleanValue() {
		falsy := b.condition(m, clause.Test())
		if isTest(clause.Test(), 0) {
			return falsy
		}
		return b.either(m, falsy, b.save(m)) // it may be truthy without being true
	}
	b.expression(clause.Test())
	return b.split(m, clause, discriminant)
}

// isTest reports whether n is true whenever it is truthy. A call that stands
// alone is taken to be, and inference doubts what follows from that.
func isTest(n jsast.Node, depth int) bool {
	switch n = n.Unwrap(); n.Op() {
	case jsast.OpAnd, jsast.OpOr:
		return depth < 16 && isTest(n.Right(), depth+1) && (n.Op() == jsast.OpAnd || isTest(n.Left(), depth+1)) && n.Kind() == jsast.Logical
	case jsast.OpNot, jsast.OpEq, jsast.OpNotEq, jsast.OpStrictEq, jsast.OpStrictNotEq, jsast.OpIn, jsast.OpInstanceof,
		jsast.OpLess, jsast.OpGreater, jsast.OpLessEq, jsast.OpGreaterEq:
		return true
	}
	return n.Kind() == jsast.Call && depth == 0
}

func (b *builder) try(n jsast.Node) {
	m, dead, tried, jumps := b.mark(), b.dead, len(b.tried), len(b.jumps)
	b.inTry++
	b.statement(n.Body())
	if handler := n.Handler(); handler.Exists() {
		completed := b.save(m)
		b.interrupt(m, dead, tried)
		b.assign(handler.Target())
		b.statement(handler.Body())
		b.merge(m, completed)
	}
	b.inTry--
	if !n.Finalizer().Exists() {
		return
	}
	completed := b.save(m)
	b.interrupt(m, dead, tried)
	start, pending := b.mark(), len(b.jumps)
	b.statement(n.Finalizer())
	changes := b.save(start)
	for i := jumps; i < pending; i++ {
		b.jumps[i].state = b.followedBy(b.jumps[i].state, changes)
	}
	b.restore(m, b.followedBy(completed, changes))
}

// interrupt makes the state that a throw may leave: that at m, with any of the
// writes tried since.
func (b *builder) interrupt(m mark, dead bool, tried int) {
	b.undo(m)
	b.dead = dead
	b.clock++
	if b.spend(len(b.tried) - tried) {
		for _, write := range b.tried[tried:] {
			b.set(write.slot, b.join(b.get(write.slot), write.def))
		}
	}
}

func (b *builder) followedBy(first, then state) state {
	if first.dead || then.dead || !b.spend(int(first.end-first.start+then.end-then.start)) {
		return state{dead: true}
	}
	start := len(b.saved)
	b.saved = append(b.saved, b.saved[first.start:first.end]...)
	b.saved = append(b.saved, b.saved[then.start:then.end]...)
	return state{start: int32(start), end: int32(len(b.saved))}
}
