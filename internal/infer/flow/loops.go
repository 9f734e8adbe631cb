package flow

import "github.com/coercelint/coercelint/jsast"

// A target is a statement that break or continue can leave.
type target struct {
	node  int32
	mark  mark
	jumps int // those below this index were made before it
}

// A jump is the state at a break or continue, saved from its target's mark.
type jump struct {
	target    int
	continues bool
	state     state
}

func (b *builder) pushTarget(n jsast.Node, m mark) int {
	b.targets = append(b.targets, target{int32(n.ID()), m, len(b.jumps)})
	return len(b.targets) - 1
}

func (b *builder) popTarget(t int) {
	b.land(t, false)
	b.targets = b.targets[:t]
}

// land merges the breaks or the continues of a target into the present state.
func (b *builder) land(t int, continues bool) {
	target := b.targets[t]
	kept := b.jumps[:target.jumps]
	b.spend(len(b.jumps) - target.jumps)
	b.landing = b.landing[:0]
	for _, j := range b.jumps[target.jumps:] {
		if j.target == t && j.continues == continues {
			b.landing = append(b.landing, j.state)
		} else {
			kept = append(kept, j)
		}
	}
	b.jumps = kept
	b.merge(target.mark, b.landing...)
}

func (b *builder) labeled(n jsast.Node) {
	t := b.pushTarget(n, b.mark())
	b.statement(n.Body())
	b.popTarget(t)
}

func (b *builder) jump(n jsast.Node) {
	for t := len(b.targets) - 1; t >= b.body.targets && b.spend(1); t-- {
		if leaves(n, b.graph.file.Node(int(b.targets[t].node))) {
			b.jumps = append(b.jumps, jump{t, n.Kind() == jsast.Continue, b.save(b.targets[t].mark)})
			break
		}
	}
	b.dead = true
}

// leaves reports whether statement is the one that a break or continue names.
func leaves(jump, statement jsast.Node) bool {
	label := jump.Ident()
	isLabel, isSwitch := statement.Kind() == jsast.Labeled, statement.Kind() == jsast.Switch
	switch {
	case jump.Kind() == jsast.Break && label.Exists():
		return isLabel && statement.Ident().NameID() == label.NameID()
	case isLabel || isSwitch && jump.Kind() == jsast.Continue:
		return false
	case !label.Exists():
		return true
	}
	for around := statement.Parent(); around.Kind() == jsast.Labeled; around = around.Parent() {
		if around.Ident().NameID() == label.NameID() {
			return true
		}
	}
	return false
}

// loop walks a loop once. Each variable that it writes gets a Loop at the head,
// which is closed when the end of the body is known.
func (b *builder) loop(n jsast.Node) {
	b.statement(n.Init())
	b.expression(n.Right())
	b.clock++
	heads := b.openLoop(n)
	m := b.mark()
	t := b.pushTarget(n, m)

	var exit state
	switch n.Kind() {
	case jsast.For, jsast.While:
		exit = b.condition(m, n.Test())
	case jsast.ForIn, jsast.ForOf:
		exit = b.save(m)
		if left := n.Left(); left.Kind() == jsast.VariableDeclaration {
			b.declare(left)
		} else {
			b.assign(left)
		}
	}
	b.statement(n.Body())
	b.land(t, true)
	b.expression(n.Update())
	if n.Kind() == jsast.DoWhile {
		exit = b.condition(m, n.Test())
	}

	for _, head := range b.saved[heads.start:heads.end] {
		back := head.def
		if !b.dead {
			back = b.get(head.slot)
		}
		b.defs[head.def].B = back
	}
	b.restore(m, exit)
	b.popTarget(t)
	b.clock++
}

func (b *builder) openLoop(n jsast.Node) state {
	start := len(b.saved)
	writes := b.writesIn(n)
	if !b.spend(len(writes)) {
		return state{}
	}
	b.stamp++
	repeated := n.Init().ID() // the initializer runs once
	for _, id := range writes {
		symbol := b.graph.file.Node(int(id)).Symbol()
		s := slot(symbol.ID())
		if int(id) <= repeated || symbol.Scope().ID() < n.ID() || b.cells[s].stamp == b.stamp ||
			symbol.Kind() == jsast.SymbolConst {
			continue
		}
		b.cells[s].stamp = b.stamp
		b.graph.variables[s].inLoop = true
		// The clock has moved on: a call later in the body runs before the next round.
		head := b.add(Def{Kind: Loop, A: b.get(s), node: id, clock: b.clock - 1})
		b.saved = append(b.saved, binding{s, head})
		b.set(s, head)
	}
	return state{start: int32(start), end: int32(len(b.saved))}
}
