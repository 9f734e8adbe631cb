package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// firstParameter is 1 if function starts with TypeScript's `this` parameter.
func firstParameter(function jsast.Node) int {
	if function.Params().At(0).Target().Kind() == jsast.This {
		return 1
	}
	return 0
}

// parameterAt returns the parameter that receives the argument at index.
func parameterAt(function jsast.Node, index int) jsast.Node {
	list := function.Params()
	if last := list.At(list.Len() - 1); last.Is(jsast.Rest) && index+firstParameter(function) >= list.Len() {
		return last
	}
	return list.At(index + firstParameter(function))
}

// parameter gives the value of a parameter on entry.
func (in *Info) parameter(p jsast.Node) value.Value {
	function := p.Parent()
	if !function.Kind().IsFunction() {
		return value.Unknown
	}
	index := indexIn(function.Params(), p) - firstParameter(function)
	declared := in.declaredParameter(p, index)
	switch {
	case p.Is(jsast.Rest) && declared.Open != 0:
		return in.Native("Array", p, value.Unknown)
	case p.Is(jsast.Rest):
		return declared
	case in.refutesType(p.Target(), declared):
		return value.Unknown
	}
	if f := in.frame; f != nil && f.function == function {
		f.readArguments = true
		return in.refined(in.withDefault(in.given(f, index), p.Init()), declared)
	}
	if f, _ := declared.Sole(); f.Class() == "Buffer" {
		if v := in.passed(function, index); v.Marked(value.Chunk) {
			return v
		}
	}
	// Callers say more than a type about text, and than a comment about any primitive.
	if declared.Open == 0 && (!declared.Has(value.Documented) || declared.Mostly(coercion.Object)) && !declared.Only(coercion.String) {
		return in.withDefault(declared, p.Init())
	}
	v := in.refined(in.withDefault(in.passed(function, index), p.Init()), declared)
	if init := p.Init(); init.Exists() && isUntypedParameter(p) {
		v = in.firstKnown(v, func() value.Value { return in.implied(in.Of(init), p) })
	}
	if len(v.Facts) == 0 {
		return in.conventional(p.Target())
	}
	return v
}

func (in *Info) argument(call jsast.Node, index int) value.Value {
	switch list := call.List(); {
	case call.Kind() == jsast.JSXElement:
		v, _ := askModels(func(m model) (value.Value, bool) { return m.argument(in, call, index) })
		return v
	case !call.Exists(), hasSpread(list, index):
		return value.Unknown
	case index >= list.Len():
		return in.Primitive(coercion.Undefined, value.Plain, call)
	default:
		return in.Of(list.At(index))
	}
}

// conventional gives what the name of a parameter alone suggests.
func (in *Info) conventional(name jsast.Node) value.Value {
	member := builtins.Conventional(name.Name())
	if member == nil || !allowsConvention(name.Parent().Type()) {
		return value.Unknown
	}
	return in.WithTraits(in.instantiate(member.Type, nil, name), value.Guessed).Doubted()
}

// passed gives what the callers in function's own file pass at index. Those in
// other files are left out, so that a file's findings do not depend on them.
func (in *Info) passed(function jsast.Node, index int) value.Value {
	callee := function
	switch parent := function.Parent(); {
	case parent.Is(jsast.Setter):
		return value.Unknown
	case parent.Is(jsast.Constructor):
		callee = parent.Parent()
	}
	if group, ok := in.replacedGroup(function, index); ok {
		return group
	}
	u := in.usageOf(callee)
	var v value.Value
	sources := 0
	add := func(w value.Value) {
		v = in.Union(v, w)
		sources++
	}
	for _, expected := range in.expectations(callee, u) {
		add(in.callbackParameter(expected, index, function.Params().At(index)))
	}
	if len(u.calls) > limit.Callers {
		return value.Unknown
	}
	for _, call := range u.calls {
		target := in.Of(call.Callee())
		if _, calls := target.Find(func(f value.Fact) bool { return f.Function() == callee }); calls && call.File() == function.File() {
			add(in.passedBy(call, function, index, 0))
		} else if target.Open&coercion.Object != 0 {
			u = lostUsage
		}
	}
	for _, member := range u.members[:min(len(u.members), limit.Callers)] {
		if call := member.Parent(); isCallOf(call, member) && call.File() == function.File() {
			if target, _ := in.Of(member.Object()).Single(); target.Function() == function {
				add(in.passedBy(call, function, index, 1))
			}
		}
	}
	if sources == 0 || in.mentions(function, "arguments") && assignsArguments(function) {
		return value.Unknown
	}
	if sources > 1 && (len(v.Facts) > 1 || v.Open != 0) {
		v = in.WithTraits(v, value.Mixed)
	}
	if u.isPrivate() && len(u.members) == 0 && len(u.children) == 0 && len(u.handed) == 0 {
		return v
	}
	if len(u.escapes) > 0 || len(u.members) > 0 && !callee.Kind().IsClass() && len(u.handed) == 0 {
		v.Open = coercion.Any
	}
	return in.Varying(in.WithoutPlaceholders(v))
}

// assignsArguments recognises `arguments[i] = …`, which in sloppy code assigns a parameter.
func assignsArguments(function jsast.Node) bool {
	for id := max(function.FirstID(), function.ID()-limit.FrameNodes); id < function.ID(); id++ {
		if n := function.File().Node(id); n.Is(jsast.Written) && n.Object().IsGlobal("arguments") {
			return true
		}
	}
	return false
}

// isCallOf recognises `f.call(receiver, …)`, given the member `f.call`.
func isCallOf(call, member jsast.Node) bool {
	return call.Kind() == jsast.Call && call.Callee() == member && member.Kind() == jsast.Member && member.Key().Name() == "call"
}

// passedBy gives one call's argument, not counting the first skip. If the call also
// sets a flag that the function tests, it may never reach the code in question.
func (in *Info) passedBy(call, function jsast.Node, index, skip int) value.Value {
	v := in.WithTraits(in.Blur(in.argument(call, index+skip), value.Documented), value.Argument)
	if v.Seen()&(coercion.Object|coercion.Symbol|coercion.Nullish|coercion.BigInt) == 0 {
		return v
	}
	if v.Varied() && v.Seen()&coercion.Object != 0 {
		return in.Blur(v, value.Argument) // a test in the caller may have chosen which it passes
	}
	graph := in.graph(function)
	for i, p := range function.Params().All() {
		other := call.List().At(i + skip)
		isFlag := other.Kind() == jsast.BooleanLiteral || other.Kind() == jsast.StringLiteral || other.Kind() == jsast.NumberLiteral ||
			!other.Exists() && call.List().Len() <= index+skip
		if symbol := p.Target().Symbol(); i != index && isFlag && symbol.Exists() && graph.Tested(symbol) {
			return in.Blur(v, value.Argument)
		}
	}
	return v
}

// expectations returns the types that built-ins and annotations expect function to have.
func (in *Info) expectations(function jsast.Node, u *usage) []value.Value {
	var types []value.Value
	add := func(v value.Value) {
		if len(v.Facts) > 0 {
			types = append(types, v)
		}
	}
	for _, place := range u.handed[:min(len(u.handed), limit.Callers)] {
		add(in.expected(place))
	}
	for _, member := range u.members {
		if call := member.Parent(); member.Key().Name() == "bind" && call.Callee() == member && call.List().Len() == 1 {
			add(in.expected(call))
		}
	}
	if property := function.Outermost().Parent(); property.Kind() == jsast.Property && !property.Is(jsast.Getter) {
		name, ok := in.keyOf(property)
		for _, place := range in.usageOf(property.Parent()).handed {
			if holder := in.expected(place); ok && len(holder.Facts) > 0 {
				add(in.field(value.Value{Facts: holder.Facts}, name, property))
			}
		}
	}
	return types
}

// expected gives the type that the place of the expression n asks for.
func (in *Info) expected(n jsast.Node) value.Value {
	switch parent := n.Parent(); parent.Kind() {
	case jsast.Call, jsast.New:
		callee, _ := in.Of(parent.Callee()).Single()
		overload, scope := in.resolve(callee, parent)
		if overload == nil || parent.Callee() == n {
			return value.Unknown
		}
		v := in.instantiate(parameterType(overload, indexIn(parent.List(), n)), in.bind(overload, scope, parent, false), n)
		return in.WithTraits(v, callee.Traits&value.Guessed)
	case jsast.Assign:
		target := parent.Left().Unwrap()
		if receiver, _ := in.Of(target.Object()).Single(); receiver.Class() != "" {
			return in.access(target)
		}
	case jsast.Declarator:
		return in.declared(parent.Target())
	}
	return value.Unknown
}

// callbackParameter gives the parameter at index of the function type expected.
func (in *Info) callbackParameter(expected value.Value, index int, at jsast.Node) value.Value {
	f, _ := expected.Single()
	if f.IsFunction() && f.Object.Declared != nil {
		return in.typedAs(in.types.Parameter(f.Object.Declared, index), f.Traits&(provenance|value.Guessed), at)
	}
	member, scope := in.signatures(f, jsast.Node{})
	if member == nil {
		return value.Unknown
	}
	overload := member.Overloads[0]
	v := in.instantiate(parameterType(overload, index), in.extend(scope, overload.TypeParams, nil), at)
	return in.WithTraits(v, f.Traits&value.Guessed).Doubted()
}
