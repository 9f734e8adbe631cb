package flow

import (
	"slices"

	"github.com/coercelint/coercelint/jsast"
)

// condition walks n as a test. It leaves the state in which n is truthy, and
// returns the one in which it is falsy, saved from m.
func (b *builder) condition(m mark, n jsast.Node) (falsy state) {
	if b.enter() {
		falsy = b.test(m, n.Unwrap())
	}
	b.depth--
	return falsy
}

func (b *builder) test(m mark, n jsast.Node) (falsy state) {
	switch {
	case n.Kind() == jsast.Unary && n.Op() == jsast.OpNot:
		return b.swap(m, b.condition(m, n.Operand()))
	case n.Kind() == jsast.Logical && n.Op() != jsast.OpNullish:
		skipped := b.shortCircuit(m, n)
		falsy = b.condition(m, n.Right())
		if n.Op() == jsast.OpAnd {
			return b.either(m, skipped, falsy)
		}
		b.merge(m, skipped)
		return falsy
	case !n.Exists() || n.Kind() == jsast.BooleanLiteral && n.BooleanValue() ||
		n.Kind() == jsast.NumberLiteral && n.NumberValue() != 0:
		return state{dead: true}
	}
	b.expression(n)
	if n.Op() == jsast.OpNullish {
		return b.save(m) // as a test, the operator means something else: see shortCircuit
	}
	return b.split(m, n, n)
}

// shortCircuit walks the left of a logical operator. It leaves the state in
// which the right is evaluated, and returns the one in which it is skipped.
func (b *builder) shortCircuit(m mark, n jsast.Node) (skipped state) {
	switch n.Op() {
	case jsast.OpAnd:
		return b.condition(m, n.Left())
	case jsast.OpOr:
		return b.swap(m, b.condition(m, n.Left()))
	}
	// The operator stands for the test "the left is nullish".
	b.expression(n.Left())
	return b.split(m, n, n.Left())
}

// split narrows all that `about` mentions by both outcomes of test. It leaves
// the true one and returns the false one.
func (b *builder) split(m mark, test, about jsast.Node) (falsy state) {
	if b.dead {
		return state{dead: true}
	}
	s := subjects{builder: b}
	s.collect(about, 0)
	before := b.mark()
	s.narrow(test, false)
	falsy = b.save(m)
	b.undo(before)
	s.narrow(test, true)
	return falsy
}

// subjects are the variables and paths that a test may say something about.
type subjects struct {
	builder *builder
	count   int
	nodes   [6]int32
	slots   [6]slot
	changed [6]bool // it was assigned after the test read it

	inAlias  bool
	assigned jsast.Symbol // whose new value is being looked through
}

func (s *subjects) narrow(test jsast.Node, sense bool) {
	b := s.builder
	for i, slot := range s.slots[:s.count] {
		if s.changed[i] {
			continue
		}
		prior := b.get(slot)
		b.set(slot, b.add(Def{
			Kind: Narrow, Sense: sense, A: prior, node: s.nodes[i], test: int32(test.ID()),
			base: b.defs[prior].base, clock: b.defs[prior].clock,
		}))
	}
}

func (s *subjects) add(n jsast.Node) {
	slot := s.builder.slotOf(n, true)
	i := slices.Index(s.slots[:s.count], slot)
	switch {
	case slot == 0, i < 0 && s.count == len(s.slots):
		return
	case i < 0:
		i = s.count
		s.nodes[i], s.slots[i] = int32(n.ID()), slot
		s.count++
	}
	if n.Symbol().Exists() && !s.inAlias && !s.builder.isCurrent(n, slot) {
		s.changed[i] = true
	}
}

// isCurrent reports whether the variable in s still has the value that n read or wrote.
func (b *builder) isCurrent(n jsast.Node, s slot) bool {
	base := b.defs[b.get(s)].base
	if d := &b.defs[base]; d.Kind == Write && int(d.node) == n.ID() {
		return true
	}
	read, _ := b.graph.Reaching(n)
	return b.defs[read].base == base
}

// collect finds the subjects of n, which is distance steps below the test.
func (s *subjects) collect(n jsast.Node, distance int) {
	if distance > 5 {
		return
	}
	distance++
	switch n = n.Unwrap(); n.Kind() {
	case jsast.Identifier:
		s.variable(n, distance)
	case jsast.Member, jsast.Index:
		s.add(n)
		s.owner(n)
	case jsast.Unary:
		s.collect(n.Operand(), distance)
	case jsast.Assign:
		s.collect(n.Left(), distance)
		outer := s.assigned
		// In `x = next(x)`, the old x is not what is tested.
		if left := n.Left().Unwrap().Symbol(); left.Exists() {
			s.assigned = left
		}
		s.collect(n.Right(), distance)
		s.assigned = outer
	case jsast.Sequence:
		s.collect(n.List().At(n.List().Len()-1), distance)
	case jsast.Logical:
		s.collect(n.Left(), distance)
		s.collect(n.Right(), distance)
	case jsast.Binary:
		switch n.Op() {
		case jsast.OpEq, jsast.OpNotEq, jsast.OpStrictEq, jsast.OpStrictNotEq:
			s.collect(n.Left(), distance)
			s.collect(n.Right(), distance)
		case jsast.OpInstanceof:
			s.collect(n.Left(), distance)
		case jsast.OpIn:
			s.collect(n.Left(), distance)
			s.collect(n.Right(), distance)
		}
	case jsast.Call:
		for i := range min(n.List().Len(), 2) {
			s.collect(n.List().At(i), distance)
		}
	}
}

// owner adds the object of a tested field: `x.kind === 'a'` tells x's type.
func (s *subjects) owner(field jsast.Node) {
	if object := field.Object().Unwrap(); object.Kind() != jsast.This &&
		(object.Kind() != jsast.Identifier || object.Symbol().Exists()) {
		s.add(object)
	}
}

func (s *subjects) variable(n jsast.Node, distance int) {
	symbol := n.Symbol()
	if !symbol.Exists() {
		if n.Name() != "undefined" {
			s.add(n)
		}
		return
	}
	if symbol != s.assigned {
		s.add(n)
	}
	if parent := n.Parent(); parent.Kind() != jsast.Call && parent.Op() != jsast.OpTypeof {
		s.builder.graph.variables[symbol.ID()].tested = true
	}
	// A test may be kept in a variable: `const isText = typeof x === 'string'`.
	declarator := s.builder.graph.OnlyWrite(symbol).Parent()
	if declarator.Kind() != jsast.Declarator || declarator.End() > n.Start() {
		return
	}
	switch init := declarator.Init().Unwrap(); init.Kind() {
	case jsast.Unary, jsast.Binary, jsast.Logical, jsast.Call:
		outer := s.inAlias
		s.inAlias = true
		s.collect(init, distance)
		s.inAlias = outer
	}
}
