package infer

import (
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// Receiver returns the function in sight that gets the arguments of a Call or New,
// or the function, class or Program that gets the props of a JSXElement.
func (in *Info) Receiver(call jsast.Node) jsast.Node {
	callee, _ := in.Of(call.Callee()).Single()
	function := callee.Function()
	if call.Kind() != jsast.JSXElement || !function.Kind().IsClass() {
		function = in.bodyOf(callee)
	}
	if o := callee.Object; call.Kind() == jsast.JSXElement && o != nil && o.Name == componentFile {
		function = o.Node
	}
	if !function.Exists() || in.sheet(function).Installed() {
		return jsast.Node{}
	}
	return function
}

// Inside runs visit. Meanwhile each question about function, which is the Receiver of
// call, is answered as if that were its only call.
func (in *Info) Inside(call, function jsast.Node, visit func()) {
	size := function.ID() - function.FirstID()
	body, ok := in.extent(function)
	if !ok || size > limit.ReceiverNodes || !in.mayEnter(function) || !in.spend(size/8+8) {
		return
	}
	f := in.newFrame(function, call, body)
	f.isVisit, in.frame = true, f
	visit()
	in.frame = f.caller
}

// extent describes the body of a function, or all the methods of a class together.
func (in *Info) extent(n jsast.Node) (whole flow.Function, ok bool) {
	graph := in.graph(n)
	if !n.Kind().IsClass() {
		return graph.Function(n)
	}
	for _, member := range n.List().All() {
		if member.Kind() == jsast.MethodDefinition {
			member = member.Value()
		}
		if body, has := graph.Function(member); has && !ok {
			whole, ok = body, true
		} else if has {
			whole.FirstDef, whole.EndDef = min(whole.FirstDef, body.FirstDef), max(whole.EndDef, body.EndDef)
		}
	}
	return whole, ok
}

// Outside returns what n holds by the evidence of its own file, whatever call is being visited.
func (in *Info) Outside(n jsast.Node) value.Value {
	return in.unframed(func() value.Value { return in.Of(n) })
}

// given returns the argument at index of the call that f stands for.
func (in *Info) given(f *frame, index int) (v value.Value) {
	inside := in.frame
	if in.frame = f.caller; f.isVisit {
		v = in.passedBy(f.call, f.function, index, 0).Doubted()
	} else {
		v = in.argument(f.call, index)
	}
	in.frame = inside
	return v
}

// ParameterUses returns the names that a function's parameter at index binds, or each `this.props` of a class.
func (in *Info) ParameterUses(function jsast.Node, index int) []jsast.Node {
	if !function.Kind().IsClass() {
		if p := parameterAt(function, index); p.Exists() && !p.Is(jsast.Rest) {
			return []jsast.Node{p.Target()}
		}
		return nil
	}
	var uses []jsast.Node
	reads, _ := in.sheet(function).FieldReads("props")
	for _, read := range reads {
		if function.Contains(read) && read.Object().Kind() == jsast.This {
			uses = append(uses, read)
		}
	}
	return uses
}

// comesLaterInVisit reports whether later follows earlier in the function that is being visited.
func (in *Info) comesLaterInVisit(later, earlier jsast.Node) bool {
	f := in.frame
	return f != nil && f.isVisit && f.function.Kind().IsFunction() && f.contains(earlier) && f.contains(later) && later.ID() > earlier.ID()
}

// MayCallOtherFiles reports whether the file imports one of the project's, or is a script that shares a page with them.
func (in *Info) MayCallOtherFiles() bool {
	file := in.main.file
	for declaration := range file.All(jsast.ImportDeclaration) {
		if in.load(declaration.Source()) != nil {
			return true
		}
	}
	if _, requires := file.NameID("require"); !requires {
		return isPageScript(file)
	}
	for call := range file.All(jsast.Call) {
		if isRequire(call) && in.load(call.List().At(0)) != nil {
			return true
		}
	}
	return false
}

// IsOfPackage reports whether the name n is imported from something other than a file of the project.
func (in *Info) IsOfPackage(n jsast.Node) bool {
	declaration := n.Symbol().Declaration().Parent()
	source := declaration.Parent().Source()
	if isRequire(declaration.Init()) {
		source = declaration.Init().List().At(0)
	}
	return source.Exists() && in.load(source) == nil
}
