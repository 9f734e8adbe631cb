package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/jsast"
)

// A frame is one call of a small function, whose body is evaluated afresh with
// that call's arguments. So a helper's result is not a blend of all its callers'.
type frame struct {
	function, call jsast.Node
	caller         *frame
	height         int

	firstNode        int
	firstDef, endDef flow.DefID
	nodes, defs      []slot
	readArguments    bool
}

const (
	maxFrames     = 4
	maxFrameNodes = 400
)

func (f *frame) contains(n jsast.Node) bool {
	return n.File() == f.function.File() && f.firstNode <= n.ID() && n.ID() < f.function.ID()
}

// call gives the result of a Call or New.
func (in *Info) call(n jsast.Node) Value {
	if isRequire(n) {
		return in.required(n.List().At(0))
	}
	callee := in.Of(n.Callee())
	var result Value
	for _, f := range callee.Facts {
		if f.Kind&coercion.Nullish == 0 {
			result = in.union(result, in.withTraits(in.callFact(f, n, callee.doubt), f.traits&(Guessed|mixed|Documented)))
		}
	}
	switch {
	case callee.Open&coercion.Object != 0 && n.Kind() == jsast.New:
		result.Open |= coercion.Object
	case callee.Open&coercion.Object != 0:
		result.Open = coercion.Any
	case callee.Kinds()&coercion.Nullish != 0 && flow.InOptionalChain(n):
		result.Open |= coercion.Undefined
	}
	return result.orUnknown().doubtedIf(callee.doubt)
}

// callFact gives the result of calling f. With doubt, another function may stand in its place.
func (in *Info) callFact(f Fact, call jsast.Node, doubt bool) Value {
	function := f.Function()
	switch {
	case f.Object == nil:
		return unknown
	case !function.Exists():
		return in.callLibrary(f, call)
	case call.Kind() == jsast.New:
		return in.construct(function, call)
	case function.Kind().IsClass():
		return unknown
	}
	v := in.invoke(function, call)
	if doubt {
		// What a method returns is often a stand-in for what its overrides return.
		return in.varying(in.withoutPlaceholders(v))
	}
	return v
}

// invoke gives what a function in sight returns to call, which may be absent.
func (in *Info) invoke(function, call jsast.Node) Value {
	origin := call
	if !origin.Exists() {
		origin = function
	}
	switch {
	case function.Is(jsast.Generator) && function.Is(jsast.Async):
		return in.native("AsyncGenerator", origin)
	case function.Is(jsast.Generator):
		return in.native("Generator", origin)
	}
	declared := in.declaredResult(function)
	if function.Is(jsast.Async) {
		settled := in.awaited(declared)
		if settled.Open != 0 {
			settled = in.awaited(in.returned(function, call))
		}
		return in.object(Object{shape: nativeShape, class: promiseClass(), site: origin, node: function, args: in.list(settled)}, origin)
	}
	if declared.Open == 0 && !declared.Has(Documented) && !declared.Only(coercion.String) && !declared.Only(coercion.Number) {
		// Which member of a union comes back usually depends on the arguments.
		if declared.varied() {
			return in.blur(declared, Declared)
		}
		return declared
	}
	return in.refined(in.returned(function, call), declared)
}

// returned gives the union of a function's returns, for the arguments of call.
func (in *Info) returned(function, call jsast.Node) Value {
	q := question{topic: callResult, node: function}
	body, ok := in.graph(function).Function(function)
	if !ok || !function.Body().Exists() {
		return unknown
	}
	first := function.FirstID()
	size, height := function.ID()-first, 1
	if in.frame != nil {
		height += in.frame.height
	}
	same := in.keyFor(question{topic: sameForAll, node: function})
	if memo := in.answers[same]; memo != unasked {
		return in.values[memo]
	}
	if !call.Exists() || function.Params().Len() == 0 || size > maxFrameNodes || height > maxFrames ||
		in.isActive(function) || !in.spend(size/8+8) {
		return in.ask(q, func() Value { return in.blur(in.results(function, body), mixed) })
	}
	caller := in.frame
	f := &frame{
		function: function, call: call, caller: caller, height: height,
		firstNode: first, nodes: in.slots.take(size),
		firstDef: body.FirstDef, endDef: body.EndDef, defs: in.slots.take(int(body.EndDef - body.FirstDef)),
	}
	in.frame = f
	v := in.blur(in.results(function, body), mixed)
	in.frame = caller
	if !f.readArguments {
		in.answers[same] = in.remember(v)
	}
	return v
}

func (in *Info) isActive(function jsast.Node) bool {
	for f := in.frame; f != nil; f = f.caller {
		if f.function == function {
			return true
		}
	}
	return false
}

func (in *Info) results(function jsast.Node, body flow.Function) Value {
	if len(body.Returns) > maxNamesakes {
		return unknown
	}
	var v Value
	if body.FallsOff {
		v = in.primitive(coercion.Undefined, Plain, function)
	}
	for _, n := range body.Returns {
		if n.Kind() == jsast.Return {
			v = in.union(v, in.primitive(coercion.Undefined, Plain, n))
		} else {
			v = in.either(v, in.Of(n))
		}
		if v.Open == coercion.Any {
			return unknown
		}
	}
	if v.varied() && function.Params().Len() > 0 && len(body.Returns) > 1 {
		// The arguments most likely choose which return is taken.
		if in.frame != nil && in.frame.function == function {
			in.frame.readArguments = true
		}
		return Value{Open: v.bound()}
	}
	return v.orUnknown()
}

// Returns lists the expressions that a function in sight returns.
func (in *Info) Returns(function jsast.Node) (expressions []jsast.Node, mayReturnNothing bool) {
	body, _ := in.graph(function).Function(function)
	mayReturnNothing = body.FallsOff
	for _, n := range body.Returns {
		if n.Kind() == jsast.Return {
			mayReturnNothing = true
		} else {
			expressions = append(expressions, n)
		}
	}
	return expressions, mayReturnNothing
}

// Result returns what calling the function f gives, whatever the arguments.
func (in *Info) Result(f Fact) Value {
	if function := f.Function(); function.Kind().IsFunction() {
		return in.invoke(function, jsast.Node{})
	}
	member, scope := in.signatures(f, jsast.Node{})
	if member == nil {
		return unknown
	}
	var v Value
	for _, overload := range member.Overloads {
		v = in.union(v, in.instantiate(overload.Result, in.extend(scope, overload.TypeParams, nil), f.Origin))
	}
	return v.doubted()
}

// Async returns the async function that made the promise f, if that is in sight.
func (f Fact) Async() jsast.Node {
	if !f.IsA("Promise") {
		return jsast.Node{}
	}
	return f.Object.node
}

// construct gives the object that `new` makes with a class or function in sight.
func (in *Info) construct(class, call jsast.Node) Value {
	c := in.classOf(class)
	for k := c; k != nil; k = k.base {
		if !k.constructor.Exists() {
			continue
		}
		returns, _ := in.Returns(k.constructor)
		for _, n := range returns {
			// `return new F()` is the usual guard against a forgotten new.
			if n.Kind() != jsast.This && (n.Kind() != jsast.New || n.Callee().Symbol() != class.Ident().Symbol()) {
				return Value{Open: coercion.Object}
			}
		}
	}
	return in.object(Object{shape: instanceShape, node: class, site: call}, call).doubtedIf(c.isOpen())
}

// bodyOf returns the function that runs when f is called or constructed, if in sight.
func (in *Info) bodyOf(f Fact) jsast.Node {
	function := f.Function()
	if function.Kind().IsClass() {
		return constructorOf(function)
	}
	if !function.Body().Exists() {
		return jsast.Node{}
	}
	return function
}

// hasSpread reports whether a spread stands at or before index in list.
func hasSpread(list jsast.List, index int) bool {
	const nearby = 32
	for i := range min(index+1, list.Len(), nearby) {
		if list.At(i).Kind() == jsast.Spread {
			return true
		}
	}
	return index >= nearby
}
