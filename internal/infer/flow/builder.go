package flow

import (
	"slices"
	"sync"

	"github.com/coercelint/coercelint/jsast"
)

const (
	// maxDepth bounds recursion on long flat chains, which the parser allows.
	maxDepth = 250_000
	// workPerByte and workAllowance bound the merging done for one statement.
	workPerByte   = 6
	workAllowance = 20_000
	// nodesPerDef is a little below that of most files, so that the list of Defs seldom grows.
	nodesPerDef = 3
	// maxPooledDefs is the size past which scratch storage is not worth its memory.
	maxPooledDefs = 1 << 16
)

// body is the function being walked.
type body struct {
	node     jsast.Node
	firstDef DefID
	binder   jsast.Node // whose `this` is in force
	thisSlot slot
	hoisted  int // ID of the nearest function declaration around, or 0
	targets  int // jump targets below this index belong to outer functions
}

type builder struct {
	graph *Graph
	body  body
	dead  bool  // the present point cannot be reached
	clock int32 // ticks wherever other code may run

	depth, work int
	exhausted   bool
	stamp       int32
	inTry       int

	hasRunes      bool // the file names $derived
	argumentsName int  // the name ID of `arguments`, or 0

	scratch
}

// scratch is the storage that is reused from file to file.
type scratch struct {
	defs     []Def
	cells    []cell
	trail    []binding
	saved    []binding
	tried    []binding // writes made inside try blocks
	writes   []int32   // IDs of the Identifiers that write, ascending
	targets  []target
	jumps    []jump
	landing  []state
	merging  []slot
	returns  []int32
	this     []int32
	paths    map[pathKey]slot
	pathName []bool // by name ID: some path ends in it
}

var scratchPool = sync.Pool{New: func() any { return &scratch{paths: map[pathKey]slot{}} }}

// Build works out the flow of a file, in time linear in its size.
func Build(file *jsast.File) *Graph {
	g := &Graph{
		file:      file,
		links:     make([]int32, file.NodeCount()+1),
		variables: make([]variable, file.SymbolCount()+1),
	}
	pooled := scratchPool.Get().(*scratch)
	b := builder{graph: g, scratch: *pooled}
	b.defs = append(slices.Grow(b.defs[:0], file.NodeCount()/nodesPerDef), Def{})
	b.cells = zeroed(b.cells, len(g.variables))
	b.pathName = zeroed(b.pathName, file.NameCount()+1)
	b.trail, b.saved, b.tried, b.writes = b.trail[:0], b.saved[:0], b.tried[:0], b.writes[:0]
	b.argumentsName, _ = file.NameID("arguments")
	_, b.hasRunes = file.NameID("$derived")
	b.countWrites()
	b.function(file.Root())
	if len(b.defs) > maxPooledDefs {
		g.defs = b.defs
		return g
	}
	g.defs = slices.Clone(b.defs)

	if len(b.paths) > 1024 {
		b.paths = map[pathKey]slot{} // clearing costs a map's largest size, each time
	}
	clear(b.paths)
	*pooled = b.scratch
	scratchPool.Put(pooled)
	return g
}

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (b *builder) countWrites() {
	for n := range b.graph.file.All(jsast.Identifier) {
		if !n.Is(jsast.Binding|jsast.Written) || !IsWrite(n) || !n.Symbol().Exists() {
			continue
		}
		v := &b.graph.variables[n.Symbol().ID()]
		// A function's name is bound out of source order, and may ignore assignments.
		if v.writes > 0 && (namesFunction(n) || namesFunction(b.graph.file.Node(int(v.lastWrite)))) ||
			namesFunction(n) && n.Symbol().Kind() == jsast.SymbolVar || v.writes > 0 && IsProp(n.Symbol()) {
			v.shared = true
		}
		v.writes++
		v.lastWrite = int32(n.ID())
		b.writes = append(b.writes, v.lastWrite)
	}
}

func namesFunction(name jsast.Node) bool {
	return name.Parent().Kind().IsFunction() && name.Parent().Ident() == name
}

// writesIn returns the IDs of the Identifiers that write within n.
func (b *builder) writesIn(n jsast.Node) []int32 {
	start, _ := slices.BinarySearch(b.writes, int32(n.FirstID()))
	end, _ := slices.BinarySearch(b.writes, int32(n.ID()+1))
	return b.writes[start:end]
}

func allowance(n jsast.Node) int { return workAllowance + workPerByte*(n.End()-n.Start()) }

// spend reports whether the present statement's budget covers more work.
func (b *builder) spend(work int) bool {
	if b.work -= work; b.work < 0 {
		b.exhausted = true
	}
	return !b.exhausted
}

// function walks code that runs later than the code around it.
func (b *builder) function(n jsast.Node) {
	outer, m, dead, inTry, work := b.body, b.mark(), b.dead, b.inTry, b.work
	returns, this, tried := len(b.returns), len(b.this), len(b.tried)
	b.body.node, b.body.firstDef, b.body.targets = n, DefID(len(b.defs)), len(b.targets)
	ownsThis := n.Kind() != jsast.Arrow && !runsLater(n)
	if ownsThis {
		b.body.binder, b.body.thisSlot = n, 0
	}
	if n.Kind() == jsast.FunctionDeclaration {
		b.body.hoisted = n.ID()
	}
	b.dead, b.inTry, b.work = false, 0, allowance(n)
	b.clock++

	if b.functionBody(n) && !b.exhausted {
		s := span{fallsOff: !b.dead, firstDef: b.body.firstDef, endDef: DefID(len(b.defs))}
		s.returns = b.keep(b.returns[returns:])
		if ownsThis {
			s.this = b.keep(b.this[this:])
		}
		b.graph.functions = append(b.graph.functions, s)
		b.graph.links[n.ID()] = int32(len(b.graph.functions))
	}

	b.returns, b.tried = b.returns[:returns], b.tried[:tried]
	if ownsThis {
		b.this = b.this[:this]
	} else {
		outer.thisSlot = b.body.thisSlot
	}
	b.undo(m)
	b.body, b.dead, b.inTry, b.work = outer, dead, inTry, work
}

func (b *builder) keep(ids []int32) [2]int32 {
	start := len(b.graph.nodes)
	for _, id := range ids {
		b.graph.nodes = append(b.graph.nodes, b.graph.file.Node(int(id)))
	}
	return [2]int32{int32(start), int32(len(b.graph.nodes))}
}

// functionBody reports whether it could follow all of n.
func (b *builder) functionBody(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.Program:
		return b.program(n)
	case jsast.Script, jsast.Markup, jsast.Labeled, jsast.Call, jsast.JSXExpression:
		return b.laterBody(n)
	case jsast.StaticBlock:
		return b.topStatements(n.List())
	case jsast.FieldDefinition:
		b.expression(n.Value())
		return true
	}
	for _, parameter := range n.Params().All() {
		b.optional(parameter.Init())
		b.assign(parameter.Target())
	}
	switch body := n.Body(); body.Kind() {
	case jsast.Invalid:
		return false
	case jsast.Block:
		return b.topStatements(body.List())
	default:
		b.expression(body)
		b.returns = append(b.returns, int32(body.ID()))
		b.dead = true
		return true
	}
}

// topStatements walks a function's statements, and reports whether it could follow them all.
func (b *builder) topStatements(list jsast.List) bool {
	whole := true
	for _, n := range list.All() {
		whole = b.topStatement(n) && whole
	}
	return whole
}

// topStatement gives up a statement that is too tangled for its budget: what it
// reads and writes is then unknown.
func (b *builder) topStatement(n jsast.Node) (followed bool) {
	if b.exhausted {
		return false
	}
	m, saved, jumps := b.mark(), len(b.saved), len(b.jumps)
	b.work = allowance(n)
	b.statement(n)
	if followed = !b.exhausted; !followed {
		b.exhausted = false
		b.undo(m)
		b.forget(n)
	}
	b.saved, b.jumps = b.saved[:saved], b.jumps[:jumps]
	return followed
}

func (b *builder) forget(n jsast.Node) {
	clear(b.graph.links[n.FirstID() : n.ID()+1])
	b.clock++
	for _, id := range b.writesIn(n) {
		s := slot(b.graph.file.Node(int(id)).Symbol().ID())
		b.graph.variables[s].shared = true
		b.set(s, b.add(Def{}))
	}
}
