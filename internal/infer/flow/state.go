package flow

import "slices"

// A slot is a variable (its symbol's ID) or a field path such as `a.b`.
type slot int32

type binding struct {
	slot slot
	def  DefID
}

// A mark is a length of the trail: a point that the builder can return to.
type mark int

// A state is the bindings that differ from those at some mark. Keeping only the
// difference makes a branch cost what it changes, not what is in scope.
type state struct {
	start, end int32 // in builder.saved; a later binding of a slot wins
	dead       bool
}

// cell is the builder's record of one slot.
type cell struct {
	current DefID
	initial DefID // before any write; made on demand

	captured   DefID // as read from an inner function, while current is capturedOf
	capturedOf DefID
	capturedIn int32

	stamp  int32 // of the last pass over a state that met it
	joined DefID // during a merge, the join of the count states that bind it
	count  int32
}

func (b *builder) add(d Def) DefID {
	id := DefID(len(b.defs))
	if d.base == 0 {
		d.base = id
	}
	if len(b.defs) == cap(b.defs) {
		b.defs = slices.Grow(b.defs, len(b.defs)) // append grows a large slice by only a quarter
	}
	b.defs = append(b.defs, d)
	return id
}

func (b *builder) mark() mark { return mark(len(b.trail)) }

func (b *builder) set(s slot, def DefID) {
	if c := &b.cells[s]; c.current != def {
		b.trail = append(b.trail, binding{s, c.current})
		c.current = def
	}
}

// undo returns to the live state at m.
func (b *builder) undo(m mark) {
	for i := len(b.trail) - 1; i >= int(m); i-- {
		b.cells[b.trail[i].slot].current = b.trail[i].def
	}
	b.trail = b.trail[:m]
	b.dead = false
}

// save returns the present state as a difference from m.
func (b *builder) save(m mark) state {
	if b.dead || !b.spend(len(b.trail)-int(m)) {
		return state{dead: true}
	}
	start := len(b.saved)
	b.stamp++
	for _, old := range b.trail[m:] {
		if c := &b.cells[old.slot]; c.stamp != b.stamp {
			c.stamp = b.stamp
			b.saved = append(b.saved, binding{old.slot, c.current})
		}
	}
	return state{start: int32(start), end: int32(len(b.saved))}
}

// restore makes s, which was saved from m, the present state.
func (b *builder) restore(m mark, s state) {
	b.undo(m)
	b.apply(s)
}

func (b *builder) apply(s state) {
	b.dead = s.dead
	for _, saved := range b.saved[s.start:s.end] {
		b.set(saved.slot, saved.def)
	}
}

// swap makes s the present state and returns the one that was.
func (b *builder) swap(m mark, s state) state {
	was := b.save(m)
	b.restore(m, s)
	return was
}

// merge makes the present state "this or any of others", which were saved from m.
func (b *builder) merge(m mark, others ...state) {
	first := slices.IndexFunc(others, func(s state) bool { return !s.dead })
	switch {
	case first < 0:
		return
	case b.dead && first == len(others)-1:
		b.restore(m, others[first])
		return
	}
	mine := b.save(m)
	b.undo(m)
	b.merging = b.merging[:0]
	start := b.stamp
	b.include(mine, start)
	for _, other := range others {
		b.include(other, start)
	}
	for _, s := range b.merging {
		joined := b.cells[s].joined
		if b.cells[s].count < b.stamp-start { // some state leaves it as it was at m
			joined = b.join(joined, b.get(s))
		}
		b.set(s, joined)
	}
}

// include adds a state to the merge that began at the stamp start. Each state
// that is live takes one stamp.
func (b *builder) include(s state, start int32) {
	if s.dead || !b.spend(int(s.end-s.start)) {
		return
	}
	b.stamp++
	for _, saved := range slices.Backward(b.saved[s.start:s.end]) {
		c := &b.cells[saved.slot]
		switch {
		case c.stamp <= start:
			b.merging = append(b.merging, saved.slot)
			c.joined, c.count = saved.def, 1
		case c.stamp < b.stamp:
			c.joined, c.count = b.join(c.joined, saved.def), c.count+1
		}
		c.stamp = b.stamp
	}
}

// either returns the merge of two states saved from m, and keeps the present one.
func (b *builder) either(m mark, first, second state) state {
	present := b.swap(m, first)
	b.merge(m, second)
	return b.swap(m, present)
}

// join returns "x or y". The two outcomes of one test cancel, which keeps the
// graph small: most branches change nothing but what they tested.
func (b *builder) join(x, y DefID) DefID {
	if x == y {
		return x
	}
	dx, dy := b.defs[x], b.defs[y]
	joined := Def{Kind: Join, A: x, B: y, clock: min(dx.clock, dy.clock)}
	if dx.base == dy.base {
		switch {
		case dx.Kind == Narrow && dy.Kind == Narrow && dx.A == dy.A && dx.test == dy.test && dx.Sense != dy.Sense:
			return dx.A
		case b.narrows(x, y):
			return y
		case b.narrows(y, x):
			return x
		}
		joined.base = dx.base
	}
	return b.add(joined)
}

// narrows reports whether x is y after a few more tests.
func (b *builder) narrows(x, y DefID) bool {
	if b.defs[x].base == y {
		return true
	}
	for range 8 {
		if b.defs[x].Kind != Narrow {
			break
		}
		if x = b.defs[x].A; x == y {
			return true
		}
	}
	return false
}
