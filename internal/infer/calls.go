package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/memo"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A frame is one call of a small function, whose body is evaluated afresh with
// that call's arguments. So a helper's result is not a blend of all its callers'.
type frame struct {
	function, call jsast.Node
	caller         *frame

	firstNode        int
	firstDef, endDef flow.DefID
	nodes, defs      []memo.Cell
	readArguments    bool
	// isVisit means that the sites in it are asked about, and not only its result.
	isVisit bool
}

func (f *frame) contains(n jsast.Node) bool {
	return n.File() == f.function.File() && f.firstNode <= n.ID() && n.ID() < f.function.ID()
}

// call gives the result of a Call or New.
func (in *Info) call(n jsast.Node) value.Value {
	if isRequire(n) {
		return in.required(n.List().At(0))
	}
	callee := in.Of(n.Callee())
	if len(callee.Facts) == 0 && callee.Open&coercion.Object != 0 {
		return in.callByName(n)
	}
	var result value.Value
	for _, f := range callee.Facts {
		if f.Kind&coercion.Nullish == 0 {
			result = in.Union(result, in.WithTraits(in.callFact(f, n, callee.Doubt), f.Traits&(value.Guessed|value.Mixed|value.Documented)))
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
	return result.OrUnknown().DoubtedIf(callee.Doubt)
}

// callFact gives the result of calling f. With doubt, another function may stand in its place.
func (in *Info) callFact(f value.Fact, call jsast.Node, doubt bool) value.Value {
	function := f.Function()
	switch {
	case f.Object == nil:
		return value.Unknown
	case !function.Exists() && f.Object.Declared != nil && f.Object.Class == nil:
		return in.declaredResultOf(f, call)
	case !function.Exists():
		return in.callLibrary(f, call)
	case call.Kind() == jsast.New:
		return in.construct(function, call)
	case function.Kind().IsClass():
		return value.Unknown
	}
	v := in.invokeAs(f.Object.Declared, function, call)
	if doubt {
		// What a method returns is often a stand-in for what its overrides return.
		return in.Varying(in.WithoutPlaceholders(v))
	}
	return v
}

// invoke gives what a function in sight returns to call, which may be absent.
func (in *Info) invoke(function, call jsast.Node) value.Value {
	return in.invokeAs(nil, function, call)
}

// invokeAs is invoke for a function that is known to have the type t, which may be nil.
func (in *Info) invokeAs(t *types.Type, function, call jsast.Node) value.Value {
	origin := call
	if !origin.Exists() {
		origin = function
	}
	declared := in.declaredResult(function, t, call)
	if function.Is(jsast.Generator) {
		class, iterator := "Generator", "@@iterator"
		if function.Is(jsast.Async) {
			class, iterator = "AsyncGenerator", "@@asyncIterator"
		}
		return in.Native(class, origin, in.elements(declared, iterator, origin))
	}
	if function.Is(jsast.Async) {
		settled := in.awaited(declared)
		if settled.Open != 0 {
			settled = in.awaited(in.returned(function, call))
		}
		return in.Object(value.Object{Shape: value.NativeShape, Class: promiseClass(), Site: origin, Node: function, Args: in.List(settled)}, origin)
	}
	if declared.Open == 0 && !declared.Has(value.Documented) && !declared.Only(coercion.String) && !declared.Only(coercion.Number) {
		return in.unlessChosen(declared)
	}
	seen := in.returned(function, call)
	if (seen.Varied() || function.TypeParams().Len() > 0) && declared.Open == 0 && !declared.Has(value.Documented) {
		return declared // an overload or a type argument has chosen
	}
	return in.refined(seen, declared)
}

// returned gives the union of a function's returns, for the arguments of call.
func (in *Info) returned(function, call jsast.Node) value.Value {
	body, ok := in.graph(function).Function(function)
	if !ok || !function.Body().Exists() {
		return value.Unknown
	}
	size := function.ID() - function.FirstID()
	if call.Exists() && function.Params().Len() > 0 && size <= limit.FrameNodes {
		if v := in.fixedResult(function, body); !v.IsEmpty() {
			return v
		}
		if in.mayEnter(function) && in.spend(size/8+8) {
			v, _ := in.enter(function, call, body)
			return v
		}
	}
	return in.ask(question{topic: callResult, node: function}, func() value.Value { return in.results(function, body) })
}

// fixedResult gives a function's result if no argument bears on it, which spares
// each call a frame. Otherwise it is empty.
func (in *Info) fixedResult(function jsast.Node, body flow.Function) value.Value {
	v, _ := remembered(in, nil, &in.values, in.cell(question{topic: fixedResult, node: function}), func() value.Value {
		if v, readArguments := in.enter(function, jsast.Node{}, body); !readArguments {
			return v
		}
		return value.Value{}
	})
	return v
}

// enter evaluates function in a new frame. Without a call, its arguments are unknown.
func (in *Info) enter(function, call jsast.Node, body flow.Function) (result value.Value, readArguments bool) {
	f := in.newFrame(function, call, body)
	in.frame = f
	result = in.results(function, body)
	in.frame = f.caller
	return result, f.readArguments
}

func (in *Info) newFrame(function, call jsast.Node, body flow.Function) *frame {
	return &frame{
		function: function, call: call, caller: in.frame,
		firstNode: function.FirstID(), nodes: in.cells.Take(function.ID() - function.FirstID()),
		firstDef: body.FirstDef, endDef: body.EndDef, defs: in.cells.Take(int(body.EndDef - body.FirstDef)),
	}
}

// mayEnter reports whether there is room for a frame, and function has none yet.
func (in *Info) mayEnter(function jsast.Node) bool {
	height := 0
	for f := in.frame; f != nil; f = f.caller {
		if height++; f.function == function {
			return false
		}
	}
	return height < limit.Frames
}

func (in *Info) results(function jsast.Node, body flow.Function) value.Value {
	if len(body.Returns) > limit.Namesakes {
		return value.Unknown
	}
	var v value.Value
	if body.FallsOff {
		v = in.Primitive(coercion.Undefined, value.Plain, function)
	}
	for _, n := range body.Returns {
		if n.Kind() == jsast.Return {
			v = in.Union(v, in.Primitive(coercion.Undefined, value.Plain, n))
		} else {
			v = in.Either(v, in.Of(n))
		}
		if v.Open == coercion.Any {
			return value.Unknown
		}
	}
	if v.Varied() && function.Params().Len() > 0 && len(body.Returns) > 1 {
		// The arguments most likely choose which return is taken.
		if in.frame != nil && in.frame.function == function {
			in.frame.readArguments = true
		}
		return value.Value{Open: v.Bound()}
	}
	return in.Blur(v, value.Mixed).OrUnknown()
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
func (in *Info) Result(f value.Fact) value.Value {
	if function := f.Function(); function.Kind().IsFunction() {
		return in.invokeAs(f.Object.Declared, function, jsast.Node{})
	}
	if f.Object != nil && f.Object.Shape == value.MethodShape && f.Object.Declared != nil {
		return in.declaredResultOf(f, jsast.Node{})
	}
	member, scope := in.signatures(f, jsast.Node{})
	if member == nil {
		return value.Unknown
	}
	var v value.Value
	for _, overload := range member.Overloads {
		v = in.Union(v, in.instantiate(overload.Result, in.extend(scope, overload.TypeParams, nil), f.Origin))
	}
	return v.Doubted()
}

// construct gives the object that `new` makes with a class or function in sight.
func (in *Info) construct(class, call jsast.Node) value.Value {
	c := in.classOf(class)
	for k := c; k != nil; k = k.base {
		if !k.constructor.Exists() {
			continue
		}
		returns, _ := in.Returns(k.constructor)
		for _, n := range returns {
			// `return new F()` is the usual guard against a forgotten new.
			if n.Kind() != jsast.This && (n.Kind() != jsast.New || n.Callee().Symbol() != class.Ident().Symbol()) {
				return value.Value{Open: coercion.Object}
			}
		}
	}
	o := value.Object{Shape: value.InstanceShape, Node: class, Site: call}
	if class.Kind().IsClass() && class.TypeParams().Len() > 0 {
		o.Declared = in.types.Result(in.types.Class(class), call)
	}
	return in.Object(o, call).DoubtedIf(c.isOpen())
}

// bodyOf returns the function that runs when f is called or constructed, if in sight.
func (in *Info) bodyOf(f value.Fact) jsast.Node {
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
	for i := range min(index+1, list.Len(), limit.Arguments) {
		if list.At(i).Kind() == jsast.Spread {
			return true
		}
	}
	return index >= limit.Arguments
}
