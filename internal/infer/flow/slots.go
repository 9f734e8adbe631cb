package flow

import "github.com/coercelint/coercelint/jsast"

// A pathKey names a field by the state of its object, so assigning the object
// leaves its old paths behind. The object of a global is 0.
type pathKey struct {
	object DefID
	key    int32 // a name ID, or a negative number for an index
}

// get returns the present state of s.
func (b *builder) get(s slot) DefID {
	c := &b.cells[s]
	if c.current >= b.body.firstDef || int(s) >= len(b.graph.variables) {
		return c.current
	}
	symbol := b.graph.file.Symbol(int(s))
	if b.isOuter(symbol) {
		return b.capture(c, symbol)
	}
	if c.current != 0 {
		return c.current
	}
	return b.initial(c, symbol)
}

// isOuter reports whether symbol, which is in scope, belongs to an outer function.
func (b *builder) isOuter(symbol jsast.Symbol) bool {
	scope := symbol.Scope()
	return scope.ID() > b.body.node.ID() || scope.Kind() == jsast.Script && scope != b.body.node
}

// initial returns what a variable holds before control reaches its declaration.
func (b *builder) initial(c *cell, symbol jsast.Symbol) DefID {
	if c.initial != 0 {
		return c.initial
	}
	def := Def{node: int32(symbol.Declaration().ID())}
	switch only := b.graph.OnlyWrite(symbol); {
	case symbol.Kind() == jsast.SymbolVar:
		def.Kind = Uninitialized
	case only.Is(jsast.Binding):
		def.Kind, def.node = Write, int32(only.ID())
	}
	c.initial = b.add(def)
	return c.initial
}

// capture returns the state of an outer variable, as an inner function sees it.
func (b *builder) capture(c *cell, symbol jsast.Symbol) DefID {
	hoisted := b.body.hoisted != 0 && b.body.hoisted < symbol.Scope().ID() // it may run before this point
	only := b.graph.OnlyWrite(symbol)
	if only.Is(jsast.Binding) && !b.graph.variables[symbol.ID()].inLoop {
		// It never changes, so the tests around the function still hold.
		present := &b.defs[c.current]
		written := b.defs[present.base].Kind == Write
		switch {
		case written && !hoisted:
			return c.current
		case symbol.Kind() != jsast.SymbolVar && (!written || present.Kind == Write):
			return b.initial(c, symbol)
		}
	}
	if function := int32(b.body.node.ID()); c.capturedIn != function || c.capturedOf != c.current {
		def := Def{Kind: Captured, Sense: hoisted, node: int32(symbol.Declaration().ID()), test: function, clock: b.clock}
		if !hoisted || only.Exists() {
			def.A = c.current
		}
		c.captured, c.capturedOf, c.capturedIn = b.add(def), c.current, function
	}
	return c.captured
}

// slotOf returns the slot of a variable or path, or 0. A path gets one only
// once it is written or tested, which is when create is set.
func (b *builder) slotOf(n jsast.Node, create bool) slot {
	var key pathKey
	switch n.Kind() {
	case jsast.Identifier:
		if symbol := n.Symbol(); symbol.Exists() {
			return slot(symbol.ID())
		}
		key.key = int32(n.NameID())
	case jsast.This:
		if b.body.thisSlot == 0 && create {
			b.body.thisSlot = b.newSlot(n)
		}
		return b.body.thisSlot
	case jsast.Member:
		key.key = int32(n.Key().NameID())
	case jsast.Index:
		if key.key = b.indexKey(n.Key()); key.key == 0 {
			return 0
		}
	default:
		return 0
	}
	name := max(key.key, 0)
	if !create && !b.pathName[name] {
		return 0
	}
	if n.Kind() != jsast.Identifier {
		if key.object = b.objectOf(n, create); key.object == 0 {
			return 0
		}
	}
	s := b.paths[key]
	if s == 0 && create {
		s = b.newSlot(n)
		b.paths[key], b.pathName[name] = s, true
	}
	return s
}

// maxPathLength is the longest source text of a path, which bounds its depth.
const maxPathLength = 120

func (b *builder) objectOf(path jsast.Node, create bool) DefID {
	if path.End()-path.Start() > maxPathLength {
		return 0
	}
	s := b.slotOf(path.Object().Unwrap(), create)
	if s == 0 {
		return 0
	}
	return b.defs[b.get(s)].base
}

// indexKey identifies a small literal index, or a variable index by its state.
func (b *builder) indexKey(key jsast.Node) int32 {
	const literals = 64
	switch key.Kind() {
	case jsast.NumberLiteral:
		if value := key.NumberValue(); value < literals && value == float64(int32(value)) {
			return -1 - int32(value)
		}
	case jsast.StringLiteral:
		id, _ := b.graph.file.NameID(key.StringValue())
		return int32(id)
	case jsast.Identifier:
		if symbol := key.Symbol(); symbol.Exists() {
			return -1 - literals - int32(b.defs[b.get(slot(symbol.ID()))].base)
		}
	}
	return 0
}

func (b *builder) newSlot(n jsast.Node) slot {
	b.cells = append(b.cells, cell{current: b.add(Def{Kind: Stored, node: int32(n.ID()), clock: never})})
	return slot(len(b.cells) - 1)
}

// never is the clock of a state that holds no write, and so cannot go stale.
const never = 1<<31 - 1

// read links n to the present state of what it names.
func (b *builder) read(n jsast.Node) {
	s := slot(n.Symbol().ID())
	if s == 0 {
		s = b.slotOf(n, false)
	}
	if s == 0 || b.dead {
		return
	}
	def := b.get(s)
	link := int32(def)
	if d := &b.defs[def]; d.clock < b.clock {
		link |= staleBit
	} else if d.Kind == Stored {
		return
	}
	b.graph.links[n.ID()] = link
}

// write records that the Identifier, Member or Index n is given a value.
func (b *builder) write(n jsast.Node) {
	if n.Kind() != jsast.Identifier {
		b.clock++ // another path may name the same field
	}
	s := b.slotOf(n, true)
	if s == 0 {
		return
	}
	def := b.add(Def{Kind: Write, node: int32(n.ID()), clock: b.clock})
	if symbol := n.Symbol(); symbol.Exists() && !writesThrough(n) {
		if b.isOuter(symbol) {
			b.graph.variables[s].shared = true
		} else if n.Is(jsast.Binding) && symbol.Kind() != jsast.SymbolVar && b.graph.variables[s].writes == 1 {
			b.cells[s].current = def // no branch outlives its scope, so there is nothing to undo
			return
		}
	}
	b.set(s, def)
	if b.inTry > 0 {
		b.tried = append(b.tried, binding{s, def})
	}
}
