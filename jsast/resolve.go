package jsast

import (
	"cmp"
	"slices"
	"sort"
)

// TypeScript keeps three spaces of names apart.
const (
	valueSpace = iota
	typeSpace
	namespaceSpace
	spaceCount
)

// spacesOf gives the spaces that each kind of symbol is declared in, as bits.
var spacesOf = [...]uint8{
	SymbolVar: 1 << valueSpace, SymbolLet: 1 << valueSpace, SymbolConst: 1 << valueSpace,
	SymbolParameter: 1 << valueSpace, SymbolFunction: 1 << valueSpace, SymbolCatch: 1 << valueSpace,
	SymbolType: 1 << typeSpace, SymbolTypeParameter: 1 << typeSpace,
	SymbolClass:     1<<valueSpace | 1<<typeSpace,
	SymbolNamespace: 1<<valueSpace | 1<<namespaceSpace,
	SymbolImport:    1<<spaceCount - 1,
	SymbolEnum:      1<<spaceCount - 1,
}

// resolver gives each Identifier its Symbol in one pass over them. It keeps
// what each name means at the current place in a table, which it changes on
// entering a scope and changes back on leaving it. So a lookup is an array
// read, and no depth of tree makes it recurse.
type resolver struct {
	p *parser // nil between files

	meanings []uint32 // symbols, by name*spaceCount + space
	shadowed []shadowedMeaning
	open     []openScope
	symbols  []symbol
	homes    []uint32 // by symbol: its scope
	counts   []ref    // by symbol: how many Identifiers have it

	arguments ref // the ID of that name
}

// A shadowedMeaning is an entry of resolver.meanings to put back.
type shadowedMeaning struct{ index, symbol uint32 }

type openScope struct {
	last     ref
	with     ref    // the first node inside the innermost with statement
	shadowed uint32 // the length of resolver.shadowed before it
	index    uint32
}

// zeroed returns n zero values, in buffer if it has room.
func zeroed[T any](buffer []T, n int) []T { return append(buffer[:0], make([]T, n)...) }

func (r *resolver) resolve(p *parser) {
	f := p.file
	r.p, r.arguments = p, f.names.find("arguments")
	r.meanings = zeroed(r.meanings, f.NameCount()*spaceCount)
	r.symbols = zeroed(slices.Grow(r.symbols[:0], len(p.declarations)+1), 1)
	r.homes, r.counts = zeroed(r.homes, 1), zeroed(r.counts, len(p.declarations)+1)
	r.shadowed, r.open = r.shadowed[:0], append(r.open[:0], openScope{last: ^ref(0)})
	f.lastSymbol = make([]uint32, f.NameCount())
	p.hoistBlockFunctions()
	p.linkDeclarations()

	next := 0
	for _, id := range f.ofKind(Identifier) {
		for ; next < len(p.scopes) && p.scopes[next].first <= id; next++ {
			if s := &p.scopes[next]; s.head != 0 || s.kind >= scopeWith || s.kind == scopeFunction {
				r.leaveBefore(s.first)
				r.enter(uint32(next))
			}
		}
		r.leaveBefore(id)
		r.identifier(id)
	}
	r.listOccurrences()
	f.symbols = slices.Clone(r.symbols)
	r.p = nil
}

// leaveBefore leaves the scopes that end before the node id.
func (r *resolver) leaveBefore(id ref) {
	for r.open[len(r.open)-1].last < id {
		r.leave()
	}
}

func (r *resolver) leave() {
	keep := int(r.open[len(r.open)-1].shadowed)
	for _, old := range slices.Backward(r.shadowed[keep:]) {
		r.meanings[old.index] = old.symbol
	}
	r.shadowed, r.open = r.shadowed[:keep], r.open[:len(r.open)-1]
}

func (r *resolver) enter(index uint32) {
	s := &r.p.scopes[index]
	o := openScope{s.last, r.open[len(r.open)-1].with, uint32(len(r.shadowed)), index}
	if s.kind == scopeWith {
		o.with = s.first
	}
	if s.kind == scopeOutside {
		r.hide(s.parent)
	}
	r.open = append(r.open, o)
	if s.kind == scopeFunction && r.meaning(r.arguments, valueSpace) != 0 {
		r.bind(r.arguments, valueSpace, 0)
	}
	for i := s.head; i != 0; {
		d := &r.p.declarations[i-1]
		r.declare(d)
		i = d.next
	}
}

// hide gives each name the meaning that it had before an open scope was entered.
func (r *resolver) hide(scope uint32) {
	at := len(r.open) - 1
	for at > 0 && r.open[at].index != scope {
		at--
	}
	hidden := r.shadowed[r.open[at].shadowed:]
	if r.p.reread += len(hidden); r.p.hasRereadTooMuch() {
		r.p.failLimit(tooAmbiguous)
		return
	}
	for _, old := range slices.Backward(hidden) {
		r.bind(ref(old.index/spaceCount), int(old.index%spaceCount), old.symbol)
	}
}

func (r *resolver) meaning(name ref, space int) uint32 {
	return r.meanings[int(name)*spaceCount+space]
}

func (r *resolver) bind(name ref, space int, symbol uint32) {
	index := uint32(int(name)*spaceCount + space)
	r.shadowed = append(r.shadowed, shadowedMeaning{index, r.meanings[index]})
	r.meanings[index] = symbol
}

// declare gives a declaration a new symbol, or the one that it merges with.
func (r *resolver) declare(d *declaration) {
	n := &r.p.file.nodes[d.node]
	name := n.slots[nameSlot]
	if d.kind == 0 {
		r.bind(name, valueSpace, 0)
		return
	}
	spaces := spacesOf[d.kind]
	var id uint32
	for space := range spaceCount {
		old := r.meaning(name, space)
		if old == 0 || spaces&(1<<space) == 0 || !r.isBeside(old, d) {
			continue
		}
		// In TypeScript an import may be only a type or only a value, so it
		// yields to a declaration of the same name.
		switch oldIsImport := r.symbols[old].kind == SymbolImport; {
		case r.p.isTS && d.kind == SymbolImport && !oldIsImport:
			spaces &^= 1 << space
		case r.p.isTS && d.kind != SymbolImport && oldIsImport:
		case id == 0:
			id = old
			r.merge(id, d)
		}
	}
	if id == 0 {
		id = r.newSymbol(name, d)
	}
	for space := range spaceCount {
		if spaces&(1<<space) != 0 {
			r.bind(name, space, id)
		}
	}
	n.slots[symbolSlot] = ref(id)
}

// isBeside reports whether d is declared where the symbol is, taking a body
// together with its parameters.
func (r *resolver) isBeside(symbol uint32, d *declaration) bool {
	s, kind := &r.p.scopes[d.scope], r.symbols[symbol].kind
	return r.homes[symbol] == d.scope || r.homes[symbol] == s.parent &&
		(s.kind == scopeBody && kind == SymbolParameter || s.kind == scopeCatchBody && kind == SymbolCatch)
}

func (r *resolver) newSymbol(name ref, d *declaration) uint32 {
	id, s, last := uint32(len(r.symbols)), &r.p.scopes[d.scope], &r.p.file.lastSymbol[name]
	r.symbols = append(r.symbols, symbol{kind: d.kind, declaration: d.node, first: s.first, last: s.last, owner: cmp.Or(s.owner, s.last), sameName: *last})
	r.homes = append(r.homes, d.scope)
	*last = id
	return id
}

// merge makes d a further declaration of a symbol.
func (r *resolver) merge(id uint32, d *declaration) {
	s := &r.symbols[id]
	if !r.mayMerge(s, d) {
		r.failRedeclared(s.declaration, d.node)
	}
	if d.kind != SymbolType && (s.kind == SymbolType || s.kind == SymbolNamespace) {
		s.kind = d.kind
	}
}

func (r *resolver) mayMerge(s *symbol, d *declaration) bool {
	p, scope := r.p, &r.p.scopes[d.scope]
	if p.isTS {
		// What else merges is for the compiler to say.
		return !isBlockScoped(s.kind) && !isBlockScoped(d.kind) || !r.isRunTime(s.declaration) || !r.isRunTime(d.node) ||
			s.kind == SymbolNamespace || d.kind == SymbolNamespace || s.kind == SymbolType || d.kind == SymbolType
	}
	switch {
	case isBlockScoped(s.kind) || isBlockScoped(d.kind) || s.kind == SymbolImport || d.kind == SymbolImport || s.kind == SymbolCatch:
		return false
	case d.kind == SymbolParameter:
		function := p.file.handle(scope.last)
		return scope.kind == scopeFunction && !function.Is(Strict) && !function.Parent().Is(Method) &&
			p.areSimple(p.child(scope.last, fParams))
	case scope.kind == scopeProgram || scope.kind == scopeMarkup:
		return !p.file.isModule || len(p.scripts) > 1 || s.kind == SymbolVar || d.kind == SymbolVar
	}
	return scope.kind == scopeBody || d.mayHoist
}

func isBlockScoped(kind SymbolKind) bool {
	return kind == SymbolLet || kind == SymbolConst || kind == SymbolClass
}

// isRunTime reports whether a binding is not a mere description of something declared elsewhere.
func (r *resolver) isRunTime(binding ref) bool {
	nodes := r.p.file.nodes
	owner := &nodes[nodes[binding].parent]
	if owner.kind == Declarator {
		owner = &nodes[owner.parent]
	}
	return owner.flags&Declare == 0
}

// failRedeclared reports the later of two bindings, unless they are in different scripts.
func (r *resolver) failRedeclared(a, b ref) {
	p := r.p
	first, second := min(a, b), max(a, b)
	script := sort.Search(len(p.scripts), func(i int) bool { return p.scripts[i].End > p.startOf(first) })
	if script == len(p.scripts) || p.startOf(second) < p.scripts[script].End {
		p.failOn(second, "%q has already been declared")
	}
}

// identifier resolves one Identifier in the scopes that are open.
func (r *resolver) identifier(id ref) {
	n := &r.p.file.nodes[id]
	name := n.slots[nameSlot]
	symbol := r.meaning(name, valueSpace)
	switch {
	case n.flags&(Binding|namesType|namesNamespace|namesAnything) == 0:
	case n.flags&Binding != 0:
		own := uint32(n.slots[symbolSlot])
		if symbol != own {
			r.checkHoistedPast(symbol, own, id)
		}
		symbol = own
	case n.flags&namesType != 0:
		symbol = r.meaning(name, typeSpace)
	case n.flags&namesNamespace != 0:
		symbol = r.meaning(name, namespaceSpace)
	default:
		symbol = cmp.Or(symbol, r.meaning(name, typeSpace), r.meaning(name, namespaceSpace))
	}
	n.slots[symbolSlot] = ref(symbol)
	r.counts[symbol]++
	if with := r.open[len(r.open)-1].with; r.symbols[symbol].first < with {
		n.flags |= InWith
	}
}

// checkHoistedPast fails if the binding id is a var that had to pass a let or
// the like, inner, on the way to its own scope.
func (r *resolver) checkHoistedPast(inner, own uint32, id ref) {
	if s := &r.symbols[inner]; r.symbols[own].kind == SymbolVar && (isBlockScoped(s.kind) || s.kind == SymbolFunction) {
		r.failRedeclared(s.declaration, id)
	}
}

// listOccurrences stores each symbol's Identifiers as a list.
func (r *resolver) listOccurrences() {
	f, end := r.p.file, ref(len(r.p.lists))
	for id := 1; id < len(r.symbols); id++ {
		r.symbols[id].occurrences = end
		end += 1 + r.counts[id]
	}
	f.lists = make([]ref, end)
	copy(f.lists, r.p.lists)
	for _, id := range f.ofKind(Identifier) {
		if symbol := f.nodes[id].slots[symbolSlot]; symbol != 0 {
			list := r.symbols[symbol].occurrences
			f.lists[list]++
			f.lists[list+f.lists[list]] = id
		}
	}
}
