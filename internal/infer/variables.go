package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// read gives the value of a variable, global or field at the place n.
func (in *Info) read(n jsast.Node) value.Value {
	symbol := n.Symbol()
	if n.Kind() == jsast.Identifier && n.Is(jsast.InWith) {
		return value.Unknown
	}
	if symbol.Exists() && in.isExposed(symbol) {
		return value.Unknown
	}
	graph := in.graph(n)
	id, stale := graph.Reaching(n)
	switch {
	case id == 0 && symbol.Exists():
		return value.Unknown
	case id == 0:
		return in.stored(n)
	}
	v := in.viewed(in.def(n, id), n)
	switch {
	case len(v.Facts) == 0 && v.Open == coercion.Any:
		return v
	case !symbol.Exists():
		return in.pathValue(n, v, stale)
	case graph.Shared(symbol) && stale:
		return in.unlessOverwritten(v, in.viewed(in.anyWrite(symbol), n))
	case graph.Shared(symbol):
		return v.Doubted() // a getter or valueOf may have run
	}
	return v.DoubtedIf(stale && graph.Outlived(id) || in.mayDiffer(symbol, n))
}

// mayDiffer recognises the ways in which old scripts let a variable hold, at n,
// something that none of its writes gave it.
func (in *Info) mayDiffer(symbol jsast.Symbol, n jsast.Node) bool {
	switch symbol.Kind() {
	case jsast.SymbolFunction:
		// It is undefined until the block that declares it is entered.
		around := symbol.Declaration().Parent().Parent()
		return around.Kind() != jsast.Program && around.Kind() != jsast.Script && !around.Contains(n)
	case jsast.SymbolVar:
		if symbol.Scope().Kind() != jsast.Program || n.File().IsModule() {
			return false
		}
		// It is also a property of the global object.
		writes, ok := in.sheet(n).FieldWrites(symbol.Name())
		return !ok || slices.ContainsFunc(writes, func(write jsast.Node) bool { return !write.Object().Symbol().Exists() })
	}
	return false
}

func (in *Info) isExposed(symbol jsast.Symbol) bool {
	return in.sheet(symbol.Declaration()).Exposed(symbol) && symbol.Kind() != jsast.SymbolConst &&
		symbol.Kind() != jsast.SymbolImport && symbol.Kind() != jsast.SymbolFunction && symbol.Kind() != jsast.SymbolClass
}

// stored gives a global or field that this function has not written or tested.
func (in *Info) stored(n jsast.Node) value.Value {
	if n.Kind() == jsast.Identifier {
		return in.global(n)
	}
	return in.imported(in.access(n), n)
}

// pathValue weighs v, which a write or test of the field n gave earlier.
func (in *Info) pathValue(n jsast.Node, v value.Value, stale bool) value.Value {
	if n.Kind() != jsast.Identifier && (in.sheet(n).HasSetter(n.Key().Name()) || !v.Marked(value.InputText) && in.Stringifies(n)) {
		return in.stored(n)
	}
	if _, isRef := v.Find(func(f value.Fact) bool { return f.IsA(vueRef) }); isRef && n.Kind() != jsast.Identifier {
		return in.stored(n) // a reactive object gives back what the ref holds
	}
	if !stale {
		return v.DoubtedIf(n.Kind() != jsast.Identifier || v.Has(value.Tested) || !in.global(n).Has(value.Constant))
	}
	name, ok := in.keyOf(n)
	if !ok {
		return value.Unknown
	}
	return in.unlessOverwritten(v, in.namesakeWrites(n, name))
}

// unlessOverwritten keeps v if the other writes that may have happened since
// are all of the same sort.
func (in *Info) unlessOverwritten(v, others value.Value) value.Value {
	v = in.WithoutPlaceholders(v)
	if others.Kinds()&^coercion.Nullish&^v.Kinds() != 0 || !v.Varied() && in.Union(v, others).Varied() {
		return value.Unknown
	}
	// Which of the constants it holds is no longer known.
	return in.Varying(v)
}

// def evaluates a state of the flow graph; at is any node of its file.
func (in *Info) def(at jsast.Node, id flow.DefID) value.Value {
	graph := in.graph(at)
	d := graph.Def(id)
	switch d.Kind {
	case flow.Unknown:
		return value.Unknown
	case flow.Write:
		return in.written(graph.Node(d))
	}
	work := func() value.Value { return in.evaluateDef(at, graph, id) }
	if f := in.frame; f != nil && f.function.File() == at.File() && id >= f.firstDef && id < f.endDef {
		return in.valueIn(f, &f.defs[id-f.firstDef], work)
	}
	return in.valueIn(nil, in.cells.At(in.sheet(at).defs, int(id)), work)
}

func (in *Info) evaluateDef(at jsast.Node, graph *flow.Graph, id flow.DefID) value.Value {
	switch d := graph.Def(id); d.Kind {
	case flow.Uninitialized:
		name := graph.Node(d)
		if in.mayBeSetElsewhere(name) {
			return value.Unknown
		}
		return in.Primitive(coercion.Undefined, value.Plain, name)
	case flow.Stored:
		return in.stored(graph.Node(d))
	case flow.Captured:
		symbol := graph.Node(d).Symbol()
		if d.A != 0 && graph.Settled(symbol, graph.Test(d)) {
			if d.Sense {
				return in.WithoutPlaceholders(in.def(at, d.A))
			}
			return in.def(at, d.A)
		}
		return in.anyWrite(symbol)
	case flow.Narrow:
		return in.narrow(in.viewed(in.def(at, d.A), graph.Node(d)), graph.Test(d), graph.Node(d), d.Sense)
	case flow.Join:
		return in.Either(in.def(at, d.A), in.def(at, d.B))
	default:
		return in.loop(at, graph, id)
	}
}

// mayBeSetElsewhere recognises a variable that has no value as far as we see,
// but that another script may share: a top-level var that nothing here assigns.
func (in *Info) mayBeSetElsewhere(name jsast.Node) bool {
	symbol := name.Symbol()
	if symbol.Kind() != jsast.SymbolVar || symbol.Scope().Kind() != jsast.Program || unit.HasOwnScope(name.File()) {
		return false
	}
	// `var App = App || {}` continues what another script began.
	return name.Parent().Init().Exists() || len(in.writesOf(symbol)) == 0
}

// loop gives a variable's value at the head of a loop. Counters and sums are
// closed exactly; for anything else the cycle makes the later rounds unknown.
func (in *Info) loop(at jsast.Node, graph *flow.Graph, head flow.DefID) value.Value {
	d := graph.Def(head)
	entry := in.def(at, d.A)
	rounds := selfUpdates{graph: graph, seen: []flow.DefID{head}}
	if !rounds.collect(d.B) {
		return in.Either(entry, in.def(at, d.B))
	}
	return in.accumulate(entry, rounds.updates)
}

// selfUpdates finds the updates, such as `i++`, on the way around a loop.
type selfUpdates struct {
	graph   *flow.Graph
	seen    []flow.DefID
	updates []jsast.Node
}

// collect reports whether nothing else changes the variable on the way to id.
func (s *selfUpdates) collect(id flow.DefID) bool {
	if slices.Contains(s.seen, id) {
		return true
	}
	if s.seen = append(s.seen, id); len(s.seen) > limit.LoopStates {
		return false
	}
	switch d := s.graph.Def(id); d.Kind {
	case flow.Join, flow.Loop:
		return s.collect(d.A) && s.collect(d.B)
	case flow.Narrow:
		return s.collect(d.A)
	case flow.Write:
		update, old := updateOf(s.graph.Node(d))
		if !update.Exists() {
			return false
		}
		s.updates = append(s.updates, update)
		before, _ := s.graph.Reaching(old)
		return s.collect(before)
	}
	return false
}

// updateOf returns the operation by which a write builds on the old value, as in
// `x++`, `x += y` and `x = x + y`, and the node that reads the old value.
func updateOf(target jsast.Node) (update, old jsast.Node) {
	parent := target.Outermost().Parent()
	switch {
	case parent.Kind() == jsast.UpdateExpression:
		return parent, target
	case parent.Kind() != jsast.Assign:
	case parent.Op() == jsast.OpAssign:
		sum := parent.Right()
		if sum.Kind() == jsast.Binary && (sum.Op() == jsast.OpAdd || sum.Op() == jsast.OpSub) && sum.Left().Equal(target) {
			return sum, sum.Left()
		}
	case parent.Op() != jsast.OpAnd && parent.Op() != jsast.OpOr && parent.Op() != jsast.OpNullish:
		return parent, target
	}
	return jsast.Node{}, jsast.Node{}
}

// accumulate returns v after any number of the updates, in any order.
func (in *Info) accumulate(v value.Value, updates []jsast.Node) value.Value {
	for before := coercion.Kind(0); before != v.Kinds(); {
		before = v.Kinds()
		for _, update := range updates {
			if update.Kind() == jsast.UpdateExpression {
				v = in.Union(v, in.updated(update, v))
			} else {
				v = in.Union(v, in.operate(update, v, in.Of(update.Right())))
			}
		}
	}
	return v
}

// writesOf returns the Identifiers that give symbol a value.
func (in *Info) writesOf(symbol jsast.Symbol) []jsast.Node {
	var writes []jsast.Node
	for _, n := range symbol.Occurrences().All() {
		if flow.IsWrite(n) {
			writes = append(writes, n)
		}
	}
	return writes
}

// anyWrite gives a variable's value where the order of its writes is not known.
func (in *Info) anyWrite(symbol jsast.Symbol) value.Value {
	name := symbol.Declaration()
	return in.ask(question{topic: anyWrite, node: name}, func() value.Value {
		writes := in.writesOf(symbol)
		if len(writes) > limit.Namesakes {
			return in.orDeclared(value.Unknown, name)
		}
		if len(writes) == 0 && in.isLeftUnset(name) {
			return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Unset, Origin: name}).Doubted()
		}
		if len(writes) == 1 && writes[0].Is(jsast.Binding) && symbol.Kind() != jsast.SymbolVar {
			return in.written(writes[0])
		}
		return in.orImplied(in.orDeclared(in.gather(value.Value{}, writes), name), name)
	})
}

// isLeftUnset reports whether a variable that its file never assigns was forgotten,
// and is not left for other code to set or there to be tested.
func (in *Info) isLeftUnset(name jsast.Node) bool {
	symbol, declarator := name.Symbol(), name.Parent()
	if isTopLevel(symbol) && isExported(symbol) || isGivenAsRef(symbol) {
		return false
	}
	return declarator.Kind() == jsast.Declarator && !declarator.Type().Exists() && !in.mayBeSetElsewhere(name) && !in.graph(name).Tested(symbol)
}

// isGivenAsRef recognises ref={name}, which in Solid assigns the variable.
func isGivenAsRef(symbol jsast.Symbol) bool {
	for _, use := range symbol.Occurrences().All() {
		if attribute := use.Outermost().Parent().Parent(); attribute.Kind() == jsast.JSXAttribute && attribute.Key().Name() == "ref" {
			return true
		}
	}
	return false
}

// gather adds to first what the targets are given, in any order.
func (in *Info) gather(first value.Value, targets []jsast.Node) value.Value {
	v := first
	var updates, conversions []jsast.Node
	for _, target := range targets {
		switch update, _ := updateOf(target); {
		case update.Exists():
			updates = append(updates, update)
		case rewrites(target):
			conversions = append(conversions, target)
		default:
			v = in.Either(v, in.written(target))
		}
	}
	v = in.WithoutPlaceholders(v)
	for _, target := range conversions {
		// After `port = Number(port)` the text may never be seen again.
		converted := in.written(target)
		if converted.Kinds()&^v.Kinds() != 0 || v.Varied() {
			return value.Unknown
		}
		v = in.Union(v, converted)
	}
	return in.accumulate(v, updates)
}

// rewrites reports whether an assignment passes the target's old value to a call.
func rewrites(target jsast.Node) bool {
	assignment := target.Parent()
	if assignment.Kind() != jsast.Assign || assignment.Op() != jsast.OpAssign {
		return false
	}
	given := assignment.Right()
	if given.Kind().IsFunction() || given.Kind() == jsast.Logical || given.Callee().Key().Name() == "bind" {
		return false
	}
	for id := given.ID(); id >= max(given.FirstID(), given.ID()-limit.Nearby); id-- {
		if n := target.File().Node(id); n.Kind() == target.Kind() && (n.Equal(target) || n.Kind() == jsast.Member && isConverted(n) && n.Key().NameID() == target.Key().NameID()) {
			return true
		}
	}
	return false
}

func isConverted(n jsast.Node) bool {
	name := n.Parent().Callee().Name()
	return name == "Number" || name == "parseInt" || name == "parseFloat"
}

// NeverSet gives undefined if the variable n is only ever built upon, as by `+=`,
// and so is undefined the first time.
func (in *Info) NeverSet(n jsast.Node) (value.Value, bool) {
	symbol := n.Symbol()
	declarator := symbol.Declaration().Parent()
	if declarator.Kind() != jsast.Declarator || declarator.Init().Exists() || in.isExposed(symbol) ||
		symbol.Occurrences().Len() > 4*limit.Namesakes || in.graph(n).Tested(symbol) || !onlyUpdates(in.writesOf(symbol)) {
		return value.Value{}, false
	}
	return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Unset, Origin: symbol.Declaration()}).Doubted(), true
}

func onlyUpdates(targets []jsast.Node) bool {
	for _, target := range targets {
		if update, _ := updateOf(target); !update.Exists() {
			return false
		}
	}
	return len(targets) > 0
}
