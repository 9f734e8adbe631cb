package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// special gives the results of the built-ins that no type can describe.
func (in *Info) special(f Fact, call jsast.Node) (Value, bool) {
	first := call.List().At(0)
	switch class, name, _ := f.Builtin(); {
	case class == "ObjectConstructor" && name == "create" && first.Kind() == jsast.NullLiteral && call.List().Len() == 1:
		return in.object(Object{shape: literalShape, site: call}, call), true
	case class == "PromiseConstructor" && name == "all" && first.Kind() == jsast.ArrayLiteral && !hasSpread(first.List(), first.List().Len()-1):
		settled := in.lists.take(first.List().Len())
		for i, promise := range first.List().All() {
			settled[i] = in.awaited(in.Of(promise))
		}
		return in.native("Promise", call, in.tuple(settled, call)), true
	case class == "PromiseConstructor" && name == "all":
		return in.native("Promise", call, in.native("Array", call, in.awaited(in.Elements(in.Of(first), first)).orUnknown())), true
	case class == "Array" && name == "concat" && f.Object.scope.receiver.IsA("Array"):
		return in.concatenated(f.Object.scope.receiver, call), true
	case name == "reduce" && in.isTally(call):
		return in.primitive(coercion.Number, Plain, call).doubted(), true
	case name == "createElement" && strings.Contains(first.StringValue(), "-"):
		return unknown, true // a custom element may redefine anything
	case class == "react" && name == "useState":
		return in.tuple([]Value{in.hookState(call), unknown}, call), true
	}
	return Value{}, false
}

// isTally recognises `reduce((total, item) => total + n, 0)`, where n is a number.
func (in *Info) isTally(call jsast.Node) bool {
	callback := call.List().At(0)
	if !callback.Kind().IsFunction() || callback.Is(jsast.Async|jsast.Generator) || call.List().At(1).Kind() != jsast.NumberLiteral {
		return false
	}
	returns, mayReturnNothing := in.Returns(callback)
	if len(returns) != 1 || mayReturnNothing {
		return false
	}
	sum, total := returns[0].Unparen(), callback.Params().At(0).Target()
	return sum.Kind() == jsast.Binary && sum.Op() == jsast.OpAdd && total.Symbol().Exists() && sum.Left().Symbol() == total.Symbol() &&
		in.graph(total).OnlyWrite(total.Symbol()) == total && in.Of(sum.Right()).Mostly(coercion.Number)
}

// concatenated gives what concat makes of an array: its elements, and those of
// each argument or the argument itself.
func (in *Info) concatenated(array Fact, call jsast.Node) Value {
	elements := in.typeArgument(array, 0, call)
	if site := array.Site(); site.Kind() == jsast.ArrayLiteral && site.List().Len() == 0 && call.Contains(site) {
		elements = Value{}
	}
	for _, argument := range call.List().All() {
		elements = in.union(elements, in.each(in.Of(argument), func(f Fact) Value {
			if f.IsA("Array") {
				return in.typeArgument(f, 0, call)
			}
			return in.one(f)
		}))
	}
	return in.native("Array", call, elements.orUnknown())
}

// derived carries the mark of text over to text that a built-in makes from it.
func (in *Info) derived(result Value, callee Fact, call jsast.Node) Value {
	if result.Seen()&(coercion.String|coercion.Object) == 0 {
		return result
	}
	class, name, _ := callee.Builtin()
	var source Fact
	if scope := callee.Object.scope; scope != nil {
		source = scope.receiver
	}
	if class == "StringConstructor" && name == "String" && call.Kind() == jsast.Call {
		source, _ = in.Of(call.List().At(0)).Single()
	} else if name == "toString" && call.List().Len() > 0 {
		return result
	}
	mark := Plain
	switch name {
	case "String", "toString":
		if mark = source.Mark; source.Kind == coercion.Number {
			return in.primitive(coercion.String, WrittenNumber, call)
		} else if source.Kind != coercion.String {
			return result
		}
	case "trim", "trimStart", "trimEnd":
		mark = source.Mark
	case "replace", "replaceAll", "slice", "substring", "substr":
		if source.Mark == VersionText && (name[0] == 'r' || call.List().Len() == 1) || source.Mark == InputText && name[0] == 'r' {
			mark = source.Mark
		} else if source.Mark == UnitText && (name[0] == 'r' || call.List().Len() == 2 && call.List().At(0).Text() == "0") {
			mark = NumericText // the unit is cut off
		}
	case "split":
		if text, ok := source.Text(); ok && !strings.ContainsAny(text, digits) {
			return in.native("Array", call, in.primitive(coercion.String, WordText, call))
		}
		if separator, _ := in.Of(call.List().At(0)).Text(); source.Mark == VersionText && separator == "." {
			return in.native("Array", call, in.one(Fact{Kind: coercion.String, Mark: NumericText, traits: Library, Origin: call}))
		}
	}
	if mark == Plain || mark == EmptyText || source.Kind != coercion.String {
		return result
	}
	return in.one(Fact{Kind: coercion.String, Mark: mark, traits: source.traits & (Library | Guessed | Argument), Origin: source.Origin})
}

// filtered applies the predicate of filter or find to the elements that it lets through.
func (in *Info) filtered(result Value, callee Fact, call jsast.Node) Value {
	class, name, _ := callee.Builtin()
	if class != "Array" || name != "filter" && name != "find" && name != "findLast" {
		return result
	}
	predicate, _ := in.Of(call.List().At(0)).Single()
	if name != "filter" {
		return in.union(in.passing(in.restrict(result, ^coercion.Undefined), predicate), in.restrict(result, coercion.Undefined))
	}
	if array, ok := result.sole(); ok && len(array.Object.args) == 1 {
		array.Object.args[0] = in.passing(array.Object.args[0], predicate)
	}
	return result
}

// passing returns what is left of v once predicate has accepted it.
func (in *Info) passing(v Value, predicate Fact) Value {
	function := predicate.Function()
	if !v.varied() {
		return v
	}
	if name := function.Params().At(0).Target(); function.Kind().IsFunction() && name.Symbol().Exists() {
		if returns, _ := in.Returns(function); len(returns) == 1 && strings.Contains(returns[0].Text(), "typeof") {
			return guard{Info: in, subject: name}.refine(v, returns[0], true).orUnknown().doubted()
		}
	}
	return unknown
}
