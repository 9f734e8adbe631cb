package infer

import (
	"slices"

	"github.com/coercelint/coercelint/internal/source/outline"

	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A usage is what a file does with the objects made at one place. It is found by
// following them forwards, whatever the order, so it may list too much.
type usage struct {
	members  []jsast.Node // the Member and Index nodes whose object it may be
	calls    []jsast.Node // the Call and New nodes whose callee it may be
	handed   []jsast.Node // where a built-in or an annotation says what it should be
	children []jsast.Node // the classes that extend it
	escapes  []jsast.Node // where it is given to code out of sight

	lost   bool // it could not be followed
	shared bool // it is exported, returned or kept in another object, so more may use it
}

var lostUsage = &usage{lost: true, shared: true}

// isPrivate reports whether u lists every use.
func (u *usage) isPrivate() bool { return !u.shared && len(u.escapes) == 0 }

// usageOf follows the objects that the expression or declaration site makes.
func (in *Info) usageOf(site jsast.Node) *usage {
	u, ok := remembered(in, nil, &in.usages, in.cell(question{topic: objectUses, node: site}), func() *usage {
		return in.trace(func(t *tracer) {
			t.push(site)
			if site.Kind() == jsast.ObjectLiteral {
				for _, property := range site.List().All() {
					t.pushThis(property.Value())
				}
			}
		})
	})
	if !ok {
		return lostUsage
	}
	return u
}

// trace follows objects from the places that start pushes.
func (in *Info) trace(start func(*tracer)) *usage {
	t := in.newTracer()
	start(t)
	for i := 0; i < len(t.places) && !t.lost; i++ {
		t.step(t.places[i])
	}
	in.tracers = append(in.tracers, t)
	if t.lost || !in.spend(len(t.places)) {
		return lostUsage
	}
	return t.usage
}

func (in *Info) newTracer() *tracer {
	if len(in.tracers) == 0 {
		in.tracers = append(in.tracers, new(tracer))
	}
	t := in.tracers[len(in.tracers)-1]
	in.tracers = in.tracers[:len(in.tracers)-1]
	*t = tracer{Info: in, usage: &in.uses.Take(1)[0], places: t.places[:0], symbols: t.symbols[:0], names: t.names[:0]}
	return t
}

// A tracer fills in a usage.
type tracer struct {
	*Info
	*usage
	places  []jsast.Node // expressions that may be the object
	symbols []jsast.Symbol
	names   []string
	isBoxed bool // a place may also be a box that holds the object, such as Vue's ref
}

func (t *tracer) push(n jsast.Node) {
	if len(t.places) >= limit.Uses {
		t.lost = true
		return
	}
	t.places = append(t.places, n)
}

// pass is push for an expression that may be reached twice.
func (t *tracer) pass(n jsast.Node) {
	if !slices.Contains(t.places, n) {
		t.push(n)
	}
}

// pushThis follows the `this` of a method, except where it only names a member.
func (t *tracer) pushThis(method jsast.Node) {
	if method.Kind() != jsast.FunctionExpression && method.Kind() != jsast.FunctionDeclaration && method.Kind() != jsast.FieldDefinition {
		return
	}
	body, _ := t.graph(method).Function(method)
	for _, this := range body.This {
		if parent := this.Parent(); parent.Kind() == jsast.Member {
			t.members = append(t.members, parent)
		} else {
			t.push(this)
		}
	}
}

func (t *tracer) escape(at jsast.Node) { t.escapes = append(t.escapes, at) }

func (t *tracer) step(n jsast.Node) {
	switch {
	case n.Is(jsast.Binding):
		t.into(n)
		return
	case n.Kind() == jsast.Property: // of a pattern
		t.into(n.Value())
		return
	case n.Ident().Exists():
		t.into(n.Ident())
	}
	n = n.Outermost()
	switch parent := n.Parent(); parent.Kind() {
	case jsast.Declarator, jsast.DefaultPattern, jsast.Parameter:
		if parent.Type().Exists() {
			t.handed = append(t.handed, n)
		}
		t.into(parent.Target())
	case jsast.Assign:
		if op := parent.Op(); op == jsast.OpAssign || op == jsast.OpAnd || op == jsast.OpOr || op == jsast.OpNullish {
			t.assigned(n, parent)
		}
	case jsast.Member, jsast.Index:
		if parent.Object() == n {
			t.members = append(t.members, parent)
			if t.isBoxed && parent.Key().Name() == "value" && !parent.Is(jsast.Written) {
				t.push(parent)
			}
		}
	case jsast.Call, jsast.New:
		if parent.Callee() == n {
			t.calls = append(t.calls, parent)
		} else {
			t.argument(n, parent)
		}
	case jsast.Logical, jsast.Await, jsast.Sequence:
		t.pass(parent)
	case jsast.Conditional:
		if parent.Test() != n {
			t.pass(parent)
		}
	case jsast.Property, jsast.MethodDefinition, jsast.FieldDefinition:
		if parent.Value() == n {
			t.kept(parent)
		}
	case jsast.ArrayLiteral:
		t.within(parent)
	case jsast.Return, jsast.Arrow:
		t.returned(n)
	case jsast.ClassDeclaration, jsast.ClassExpression:
		t.children = append(t.children, parent)
	case jsast.ExportDeclaration, jsast.ExportDefault, jsast.ExportSpecifier, jsast.ExportAssignment:
		t.shared = true
	case jsast.Template:
		if parent.Parent().Kind() == jsast.TaggedTemplate {
			t.escape(n)
		}
	case jsast.JSXElement:
		if parent.Callee() == n {
			t.calls, t.shared = append(t.calls, parent), true
		} else {
			t.escape(n)
		}
	case jsast.JSXExpression:
		if parent.Is(jsast.InMarkup) {
			t.inMarkup(n)
		} else {
			t.escape(n)
		}
	case jsast.TaggedTemplate, jsast.Throw, jsast.Yield, jsast.With, jsast.Decorator:
		t.escape(n)
	}
}

func (t *tracer) assigned(n, assignment jsast.Node) {
	t.pass(assignment)
	if assignment.Right() != n {
		return
	}
	switch target := assignment.Left().Unwrap(); {
	case unit.IsModuleExports(target):
		t.shared = true
		if !slices.Contains(t.names, "module.exports") {
			t.names = append(t.names, "module.exports")
			for _, use := range t.sheet(target).Exports().ObjectUses {
				t.push(use)
			}
		}
	case target.Kind() == jsast.Member || target.Kind() == jsast.Index:
		t.handed = append(t.handed, n)
		t.kept(target)
	default:
		t.into(target)
	}
}

// into follows the object into a variable. A pattern only reads it.
func (t *tracer) into(target jsast.Node) {
	symbol := target.Symbol()
	switch {
	case target.Kind() == jsast.DefaultPattern:
		t.into(target.Target())
	case target.Kind() == jsast.ObjectPattern || target.Kind() == jsast.ArrayPattern:
	case !symbol.Exists() || symbol.Kind() != jsast.SymbolFunction && t.sheet(target).Exposed(symbol):
		t.escape(target)
	case target.Is(jsast.Written) && !isTopLevel(symbol) && !t.graph(target).Shared(symbol) && symbol.Occurrences().Len() <= limit.Namesakes:
		// What the variable held before this assignment is some other object.
		for _, use := range symbol.Occurrences().All() {
			if !use.Is(jsast.Binding|jsast.Written) && t.graph(target).MayReach(target, use, limit.LoopStates) {
				t.pass(use)
			}
		}
	case !slices.Contains(t.symbols, symbol):
		t.symbols = append(t.symbols, symbol)
		t.shared = t.shared || isTopLevel(symbol) && isExported(symbol)
		for _, use := range symbol.Occurrences().All() {
			if t.lost {
				break
			}
			if !use.Is(jsast.Binding | jsast.Written) {
				t.push(use)
			} else if use.Is(jsast.InMarkup) && use.Is(jsast.Written) && t.dialect(use) == outline.Vue {
				t.members = append(t.members, use) // it stands for use.value
			}
		}
		if t.isBoxed {
			t.pushFree(target, "$"+symbol.Name())
		}
	}
}

// pushFree follows the object to where a component reads name without declaring it.
func (t *tracer) pushFree(at jsast.Node, name string) {
	for _, use := range t.sheet(at).FreeUses(name) {
		if !use.Is(jsast.Written) {
			t.push(use)
		}
	}
}

func isTopLevel(symbol jsast.Symbol) bool {
	kind := symbol.Scope().Kind()
	return kind == jsast.Program || kind == jsast.NamespaceDeclaration || symbol.Scope().Parent().Kind() == jsast.NamespaceDeclaration
}

// isExported reports whether other files can name a top-level symbol: its
// declaration is exported, or it is a global of a script.
func isExported(symbol jsast.Symbol) bool {
	if !unit.HasOwnScope(symbol.Declaration().File()) {
		return true
	}
	n := symbol.Declaration().Parent()
	if n.Kind() == jsast.Declarator {
		n = n.Parent()
	}
	return n.Parent().Kind() == jsast.ExportDeclaration || n.Parent().Kind() == jsast.ExportDefault
}

// kept follows the object into a property, and out again wherever that name is read.
func (t *tracer) kept(property jsast.Node) {
	t.shared = true
	if property.Kind() == jsast.Property {
		t.within(property.Parent())
	}
	name, ok := t.keyOf(property)
	if !ok || slices.Contains(t.names, name) {
		return
	}
	t.names = append(t.names, name)
	reads, ok := t.sheet(property).FieldReads(name)
	t.lost = t.lost || !ok
	for _, read := range reads {
		t.push(read)
	}
	t.pushFree(property, name)
}

// within records that the object goes wherever the literal that holds it goes.
func (t *tracer) within(holder jsast.Node) {
	t.shared = true
	if outer := t.usageOf(holder); outer != lostUsage {
		t.escapes = append(t.escapes, outer.escapes[:min(len(outer.escapes), 4)]...)
	}
}

func (t *tracer) returned(n jsast.Node) {
	t.shared = true
	function := t.enclosingFunction(n)
	if !function.Exists() {
		return
	}
	for _, call := range t.usageOf(function).calls {
		if call.Kind() != jsast.JSXElement {
			t.pass(call)
		}
	}
}

func (t *tracer) argument(n, call jsast.Node) {
	index := indexIn(call.List(), n)
	if method := call.Callee(); method.Kind() == jsast.Member && index == 0 {
		// The receiver of a method that is in sight is followed from inside it.
		switch name := method.Key().Name(); {
		case name == "bind", name == "call" && isBorrowedMethod(method.Object()):
			return
		}
	}
	callee, ok := t.Of(call.Callee()).Single()
	skip := 0
	if index > 0 && isCallOf(call, call.Callee()) {
		if target, _ := t.Of(call.Callee().Object()).Single(); target.Function().Exists() {
			callee, ok, skip = target, true, 1
		}
	}
	switch function := t.bodyOf(callee); {
	case !ok || hasSpread(call.List(), index), skip > 0 && !function.Exists():
		t.escape(n)
	case function.Exists():
		parameter := parameterAt(function, index-skip)
		if parameter.Is(jsast.Rest|jsast.FieldParameter) || !parameter.Exists() && t.mentions(function, "arguments") {
			t.escape(n)
		} else if parameter.Exists() {
			t.into(parameter.Target())
		}
	default:
		t.toLibrary(n, call, callee, index)
	}
}

// isBorrowedMethod recognises Object.prototype.hasOwnProperty and its kin.
func isBorrowedMethod(n jsast.Node) bool {
	holder := n.Object()
	return holder.Key().Name() == "prototype" && holder.Object().IsGlobal("Object") || n.Name() == "hasOwnProperty" || n.Name() == "toString"
}

func (t *tracer) toLibrary(n, call jsast.Node, callee value.Fact, index int) {
	member, _ := t.signatures(callee, call)
	if member == nil {
		t.escape(n)
		return
	}
	t.handed = append(t.handed, n)
	first := member.Overloads[0]
	wanted := parameterType(first, index)
	switch {
	case member.Does == builtins.VueRef, member.Does == builtins.SvelteStore, member.Does == builtins.VueReactive:
		t.isBoxed = t.isBoxed || member.Does != builtins.VueReactive
		t.pass(call)
	case member.Pure && first.Result.Form == typeexpr.Named && first.Result.Name == wanted.Name:
		t.pass(call) // as Object.freeze
	case member.Pure, member.Does == builtins.Assign && index > 0:
	case member.Mutates, call.Kind() == jsast.New && member.Does != builtins.Wrap:
		t.shared = true
	case wanted.Form == typeexpr.Unknown || slices.Contains(first.TypeParams, wanted.Name):
		t.escape(n)
	}
}

// enclosingFunction returns the function around n, or the zero Node at the top level.
func (in *Info) enclosingFunction(n jsast.Node) jsast.Node {
	for n = n.Parent(); n.Exists() && !n.Kind().IsFunction() && in.spend(1); {
		n = n.Parent()
	}
	return n
}

// usagesOf returns what is done with o where it is made, and in the file that imports it.
func (in *Info) usagesOf(o *value.Object) [2]*usage {
	both := [2]*usage{unused, unused}
	if o.Site.Exists() {
		both[0] = in.usageOf(o.Site)
	}
	if o.Via.Exists() {
		both[1] = in.usageOf(o.Via)
	}
	return both
}

var unused = new(usage)

// escaped reports whether code out of sight may have had o before control reaches at.
func (in *Info) escaped(o *value.Object, at jsast.Node) bool {
	return in.anyEscape(o, func(escape jsast.Node) bool { return !in.comesAfter(escape, at, o.Site) })
}

// givenAway is escaped for code that may also change how o converts.
func (in *Info) givenAway(o *value.Object, at jsast.Node) bool {
	return in.anyEscape(o, func(escape jsast.Node) bool { return !lendsOnly(escape) && !in.comesAfter(escape, at, o.Site) })
}

func (in *Info) anyEscape(o *value.Object, counts func(escape jsast.Node) bool) bool {
	for _, u := range in.usagesOf(o) {
		if u.lost || slices.ContainsFunc(u.escapes, counts) {
			return true
		}
	}
	return false
}

// comesAfter reports whether, for an object made at site, later can only run
// once earlier has: all three are in one function, and no loop leads back.
func (in *Info) comesAfter(later, earlier, site jsast.Node) bool {
	if in.comesLaterInVisit(later, earlier) {
		return true
	}
	if later.File() != earlier.File() || site.File() != earlier.File() || earlier.Is(jsast.InMarkup) { // markup runs again
		return false
	}
	// The arguments of a call are all evaluated before it is made.
	end := later
	if kind := later.Parent().Kind(); kind == jsast.Call || kind == jsast.New {
		end = later.Parent()
	}
	if end.ID() < earlier.ID() {
		return false
	}
	for _, n := range [...]jsast.Node{earlier, later} {
		for ; !n.Contains(site); n = n.Parent() {
			if n.Kind().IsFunction() || n.Kind().IsClass() || isLoop(n) && n.Contains(earlier) && n.Contains(later) || !in.spend(1) {
				return false
			}
		}
	}
	return true
}

func isLoop(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.For, jsast.ForIn, jsast.ForOf, jsast.While, jsast.DoWhile:
		return true
	}
	return false
}
