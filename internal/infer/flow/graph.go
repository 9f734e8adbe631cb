// Package flow links each read of a variable or field to the writes and tests
// that reach it, in one pass over a file. The result is a static single
// assignment graph that holds no values: inference evaluates only the parts of
// it that an operand asks for.
package flow

import (
	"slices"

	"github.com/coercelint/coercelint/jsast"
)

// A DefID names a Def in its Graph. Zero means that nothing is known.
type DefID int32

// DefKind says how a Def gets its value.
type DefKind uint8

// The kinds of Def.
const (
	Unknown       DefKind = iota
	Uninitialized         // Node is the declaration of a variable that has no value yet
	Write                 // Node is the target that is declared or assigned
	Stored                // Node reads a field or global that this function has not written
	Captured              // Node declares an outer variable, which was A where the function Test stands; with Sense, Test is hoisted
	Narrow                // A, given that Test, which is about Node, came out as Sense
	Join                  // A or B
	Loop                  // A on entry, B on later rounds
)

// A Def is one state of a variable or field.
type Def struct {
	Kind  DefKind
	Sense bool
	A, B  DefID

	node, test int32
	base       DefID // the same state before any narrowing
	clock      int32 // the builder's clock at the oldest write in it
}

// A Function describes the body of a function, field initializer or program.
// Its lists belong to the Graph and must not be changed.
type Function struct {
	// Returns are the returned expressions; a bare return is the statement itself.
	Returns []jsast.Node
	// This are the uses of its own `this`, those in arrow functions included.
	This []jsast.Node
	// FallsOff reports whether control may reach the end of the body.
	FallsOff bool
	// FirstDef and EndDef bound the Defs made in it.
	FirstDef, EndDef DefID
}

// variable is what one file does to a symbol.
type variable struct {
	writes    int32 // how many, a bare declaration not counted
	lastWrite int32 // node ID
	shared    bool  // it may change at a point that its own function does not show
	inLoop    bool  // a loop inside its scope writes it
	tested    bool  // it is a condition, or compared for equality, somewhere
}

// A Graph is the flow of one file. It is immutable.
type Graph struct {
	file      *jsast.File
	defs      []Def
	links     []int32 // by node ID: a DefID, or for `this` and functions an index
	variables []variable
	functions []span
	nodes     []jsast.Node // the lists that functions point into
}

// span is a Function without pointers.
type span struct {
	returns, this    [2]int32
	fallsOff         bool
	firstDef, endDef DefID
}

// staleBit marks a link when other code may have run since the write.
const staleBit = 1 << 30

// DefCount is one more than the largest DefID.
func (g *Graph) DefCount() int { return len(g.defs) }

// Def returns the Def with the given ID.
func (g *Graph) Def(id DefID) *Def { return &g.defs[id] }

// Node returns the node that d is about.
func (g *Graph) Node(d *Def) jsast.Node { return g.file.Node(int(d.node)) }

// Test returns the condition of a Narrow or the function of a Captured.
func (g *Graph) Test(d *Def) jsast.Node { return g.file.Node(int(d.test)) }

// Reaching returns the state that an Identifier, Member or Index reads. For the
// target of a compound assignment it is the state before. Stale reports that
// other code may have run since it was written.
func (g *Graph) Reaching(n jsast.Node) (id DefID, stale bool) {
	link := g.links[n.ID()]
	return DefID(link &^ staleBit), link&staleBit != 0
}

// MayReach reports whether use may read what was assigned to target, a variable that is
// not Shared. It says yes rather than look at more than limit states.
func (g *Graph) MayReach(target, use jsast.Node, limit int) bool {
	first, _ := g.Reaching(use)
	states := append(make([]DefID, 0, 16), first)
	for i := 0; i < len(states); i++ {
		d := &g.defs[states[i]]
		if d.Kind == Unknown || d.Kind == Captured || d.Kind == Write && int(d.node) == target.ID() || i == limit {
			return true
		}
		if d.Kind >= Narrow && !slices.Contains(states, d.A) {
			states = append(states, d.A)
		}
		if d.Kind > Narrow && !slices.Contains(states, d.B) {
			states = append(states, d.B)
		}
	}
	return false
}

// Binder returns the function, class member or program whose `this` n is.
func (g *Graph) Binder(this jsast.Node) jsast.Node {
	return g.file.Node(int(g.links[this.ID()]))
}

// Function describes the body of n. It fails if the body was too tangled to follow.
func (g *Graph) Function(n jsast.Node) (Function, bool) {
	index := g.links[n.ID()]
	if index == 0 {
		return Function{}, false
	}
	s := g.functions[index-1]
	return Function{g.list(s.returns), g.list(s.this), s.fallsOff, s.firstDef, s.endDef}, true
}

func (g *Graph) list(bounds [2]int32) []jsast.Node {
	return g.nodes[bounds[0]:bounds[1]:bounds[1]]
}

// Shared reports whether s may change other than by the writes of the function
// that declares it: by another function, mostly.
func (g *Graph) Shared(s jsast.Symbol) bool { return g.variables[s.ID()].shared }

// Tested reports whether s is used as a condition or compared for equality.
func (g *Graph) Tested(s jsast.Symbol) bool { return g.variables[s.ID()].tested }

// OnlyWrite returns the one place that gives s a value, if there is just one.
func (g *Graph) OnlyWrite(s jsast.Symbol) jsast.Node {
	if v := g.variables[s.ID()]; v.writes == 1 {
		return g.file.Node(int(v.lastWrite))
	}
	return jsast.Node{}
}

// Settled reports whether every write of s is over by the time closure is made.
func (g *Graph) Settled(s jsast.Symbol, closure jsast.Node) bool {
	v := g.variables[s.ID()]
	if v.writes == 0 || v.shared || v.inLoop {
		return false
	}
	if isPart(closure) {
		return true // it runs once the script that declares s has ended
	}
	write := g.file.Node(int(v.lastWrite))
	for write.Exists() && write.Kind() != jsast.Assign && write.Kind() != jsast.Declarator &&
		write.Kind() != jsast.UpdateExpression && write.Kind() != jsast.Parameter {
		write = write.Parent()
	}
	return write.Exists() && write.End() <= closure.Start()
}

// Outlived reports whether id is the state of a captured variable that its own
// function may assign again, which it can while the reader waits or calls out.
func (g *Graph) Outlived(id DefID) bool {
	d := &g.defs[g.defs[id].base]
	if d.Kind != Captured {
		return false
	}
	s := g.Node(d).Symbol()
	isConstant := s.Kind() != jsast.SymbolVar && g.OnlyWrite(s).Is(jsast.Binding)
	return !isConstant && !g.Settled(s, g.Test(d))
}

// IsWrite reports whether the Identifier n gives its variable a value.
func IsWrite(n jsast.Node) bool {
	if !n.Is(jsast.Binding) {
		return n.Is(jsast.Written) && !writesThrough(n)
	}
	switch parent := n.Parent(); parent.Kind() {
	case jsast.Declarator:
		return !isBare(parent)
	case jsast.FunctionDeclaration:
		return parent.Body().Exists() || parent.Is(jsast.Declare) && n == n.Symbol().Declaration() // not an overload
	case jsast.InterfaceDeclaration, jsast.TypeAlias, jsast.TypeParameter:
		return false
	}
	return true
}

// isBare reports whether a Declarator leaves its variable undefined.
func isBare(declarator jsast.Node) bool {
	if declarator.Init().Exists() {
		return false
	}
	declaration := declarator.Parent()
	loop := declaration.Parent()
	return !declaration.Is(jsast.Declare) && !IsProp(declarator.Target().Symbol()) &&
		(loop.Left() != declaration || loop.Kind() != jsast.ForIn && loop.Kind() != jsast.ForOf)
}
