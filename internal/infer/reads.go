package infer

import (
	"iter"
	"slices"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

// OtherReads appends the other places that read the very value that the variable or
// path n holds. It needs no value, so it serves where nothing is known of the origin.
func (in *Info) OtherReads(reads []jsast.Node, n jsast.Node) []jsast.Node {
	var keys [limit.Path]jsast.Node
	root, depth := n.Unwrap(), 0
	for ; root.Object().Exists(); root = root.Object().Unwrap() {
		if key := root.Key(); depth == len(keys) || key.Kind() != jsast.PropertyName && !key.Symbol().Exists() {
			return reads
		}
		keys[depth] = root
		depth++
	}
	first, isSound := len(reads), true
	add := func(other jsast.Node) {
		for i := depth - 1; i >= 0 && other.Exists(); i-- {
			other = in.sameStep(other, keys[i])
			isSound = isSound && !other.Is(jsast.Written)
		}
		if other.Exists() && other != n.Unwrap() {
			reads = append(reads, other)
		}
	}
	if uses := root.Symbol().Occurrences(); uses.Len() > 2 && uses.Len() <= limit.Namesakes {
		for _, use := range uses.All() {
			// Markup may see a variable unwrapped, as Vue's does a ref.
			if !use.Is(jsast.Binding|jsast.Written) && use.Is(jsast.InMarkup) == root.Is(jsast.InMarkup) && in.isSameState(use, root) {
				add(use)
			}
		}
	} else if root.Kind() == jsast.This && depth > 0 {
		body, _ := in.graph(root).Function(in.graph(root).Binder(root))
		for _, this := range body.This[:min(len(body.This), limit.Namesakes)] {
			add(this)
		}
	}
	if !isSound {
		return reads[:first]
	}
	return reads
}

// sameStep returns the member of object that is read with the key of step, if that is how object is used.
func (in *Info) sameStep(object, step jsast.Node) jsast.Node {
	object = object.Outermost()
	member := object.Parent()
	if member.Kind() != step.Kind() || member.Object() != object || member.Key().NameID() != step.Key().NameID() ||
		step.Kind() == jsast.Index && !in.isSameState(member.Key(), step.Key()) {
		return jsast.Node{}
	}
	return member
}

// isSameState reports whether a and b read one variable, with no write between them.
func (in *Info) isSameState(a, b jsast.Node) bool {
	graph := in.graph(a)
	if a.Symbol() != b.Symbol() || graph.Shared(a.Symbol()) {
		return false
	}
	if graph.OnlyWrite(a.Symbol()).Exists() {
		return true
	}
	first, _ := graph.Reaching(a)
	second, _ := graph.Reaching(b)
	return first != 0 && beforeTests(graph, first) == beforeTests(graph, second)
}

func beforeTests(graph *flow.Graph, id flow.DefID) flow.DefID {
	for i := 0; i < limit.LoopStates && graph.Def(id).Kind == flow.Narrow; i++ {
		id = graph.Def(id).A
	}
	return id
}

// TruthTest returns the test of its truth that the variable or path n has passed or
// failed on every way to it, if nothing can have changed it since.
func (in *Info) TruthTest(n jsast.Node) (test jsast.Node, isTruthy bool) {
	graph := in.graph(n)
	id, stale := graph.Reaching(n)
	if symbol := n.Symbol(); stale && !symbol.Exists() || symbol.Exists() && (graph.Shared(symbol) || in.isExposed(symbol) || graph.Outlived(id)) {
		return jsast.Node{}, false
	}
	for i := 0; i < limit.LoopStates && graph.Def(id).Kind == flow.Narrow; i++ {
		d := graph.Def(id)
		if graph.Test(d) == graph.Node(d) && (n.Symbol().Exists() || !mayRunBetween(graph.Test(d), n)) {
			return graph.Test(d), d.Sense
		}
		id = d.A
	}
	return jsast.Node{}, false
}

// mayRunBetween reports whether other code may run between two nodes of a file, and so change a field.
func mayRunBetween(first, last jsast.Node) bool {
	for id := first.ID(); id < last.ID(); id++ {
		switch n := first.File().Node(id); n.Kind() {
		case jsast.Call, jsast.New, jsast.Await, jsast.Yield:
			return true
		default:
			if n.Is(jsast.Written) || id-first.ID() > limit.FrameNodes {
				return true
			}
		}
	}
	return false
}

// IsNarrowed reports whether every way to the variable or path n leads through some test of it.
func (in *Info) IsNarrowed(n jsast.Node) bool {
	id, _ := in.graph(n).Reaching(n)
	return in.graph(n).Def(id).Kind == flow.Narrow
}

// inReach yields those that mention a name, of the file that is being checked and the project's files that it imports.
func (in *Info) inReach(name string) iter.Seq[*sheet] {
	return func(yield func(*sheet) bool) {
		offer := func(s *sheet) bool {
			return s == nil || !in.mentions(s.file.Root(), name) || in.spend(s.file.NodeCount()/64) && yield(s)
		}
		if !offer(in.main) {
			return
		}
		for declaration := range in.main.file.All(jsast.ImportDeclaration) {
			if !offer(in.load(declaration.Source())) {
				return
			}
		}
		for call := range in.main.file.All(jsast.Call) {
			if isRequire(call) && !offer(in.load(call.List().At(0))) {
				return
			}
		}
	}
}

// NamesakesInReach yields the uses of a property of this name, on any object, in this file and those that it imports.
func (in *Info) NamesakesInReach(name string) iter.Seq[jsast.Node] {
	return func(yield func(jsast.Node) bool) {
		for s := range in.inReach(name) {
			id, _ := s.file.NameID(name)
			for member := range s.file.All(jsast.Member) {
				if member.Key().NameID() == id && !yield(member) {
					return
				}
			}
		}
	}
}

// MayHaveOwnText reports whether some file of the project defines both a toString and the field.
func (in *Info) MayHaveOwnText(field string) bool {
	if in.main.Defines("toString") {
		return true
	}
	index, ok := in.index()
	if !ok {
		return false
	}
	files, complete := index.Converters(in.main.Unit, field)
	return !complete || slices.ContainsFunc(files, func(u *unit.Unit) bool { return u.Defines("toString") && definesField(u, field) })
}

// definesField reports whether a class or constructor in the file gives its objects the field.
func definesField(u *unit.Unit, name string) bool {
	writes, ok := u.FieldWrites(name)
	if !ok || slices.ContainsFunc(writes, func(write jsast.Node) bool { return write.Object().Kind() == jsast.This }) {
		return true
	}
	for _, kind := range [...]jsast.Kind{jsast.FieldDefinition, jsast.MethodDefinition, jsast.Parameter} {
		for n := range u.File().All(kind) {
			if n.Key().Name() == name || n.Is(jsast.FieldParameter) && n.Target().Name() == name {
				return true
			}
		}
	}
	return false
}

// FirstValue returns the y of `a.b = { c: y }` for the path a.b.c, if that is the file's one assignment to a.b.
func (in *Info) FirstValue(path jsast.Node) jsast.Node {
	holder := path.Object().Unwrap()
	name, ok := in.keyOf(holder)
	if !ok {
		return jsast.Node{}
	}
	writes := slices.DeleteFunc(in.FieldWrites(path, name), func(write jsast.Node) bool { return !write.Object().Equal(holder.Object()) })
	if len(writes) != 1 {
		return jsast.Node{}
	}
	return in.option(writes[0].Parent().Right().Unwrap(), path.Key().Name())
}
