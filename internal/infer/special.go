package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// special gives the results of the built-ins that no type can describe.
func (in *Info) special(f value.Fact, call jsast.Node) (value.Value, bool) {
	first := call.List().At(0)
	switch class, name, _ := f.Builtin(); {
	case class == "ObjectConstructor" && name == "create" && first.Kind() == jsast.NullLiteral && call.List().Len() == 1:
		return in.Object(value.Object{Shape: value.LiteralShape, Site: call}, call), true
	case class == "PromiseConstructor" && name == "all" && first.Kind() == jsast.ArrayLiteral && !hasSpread(first.List(), first.List().Len()-1):
		settled := in.Values(first.List().Len())
		for i, promise := range first.List().All() {
			settled[i] = in.awaited(in.Of(promise))
		}
		return in.Native("Promise", call, in.Tuple(settled, call)), true
	case class == "PromiseConstructor" && name == "all":
		return in.Native("Promise", call, in.Native("Array", call, in.awaited(in.Elements(in.Of(first), first)).OrUnknown())), true
	case class == "Array" && name == "concat" && f.Object.Scope.Receiver.IsA("Array"):
		return in.concatenated(f.Object.Scope.Receiver, call), true
	case name == "reduce" && in.isTally(call):
		return in.Primitive(coercion.Number, value.Plain, call).Doubted(), true
	case name == "createElement" && strings.Contains(first.StringValue(), "-"):
		return value.Unknown, true // a custom element may redefine anything
	case class == "react" && name == "useState":
		return in.Tuple([]value.Value{in.hookState(call), value.Unknown}, call), true
	}
	return value.Value{}, false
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
func (in *Info) concatenated(array value.Fact, call jsast.Node) value.Value {
	elements := in.typeArgument(array, 0, call)
	if site := array.Site(); site.Kind() == jsast.ArrayLiteral && site.List().Len() == 0 && call.Contains(site) {
		elements = value.Value{}
	}
	for _, argument := range call.List().All() {
		elements = in.Union(elements, in.each(in.Of(argument), func(f value.Fact) value.Value {
			if f.IsA("Array") {
				return in.typeArgument(f, 0, call)
			}
			return in.One(f)
		}))
	}
	return in.Native("Array", call, elements.OrUnknown())
}

// derived carries the mark of text over to text that a built-in makes from it.
func (in *Info) derived(result value.Value, callee value.Fact, call jsast.Node) value.Value {
	if result.Seen()&(coercion.String|coercion.Object) == 0 {
		return result
	}
	class, name, _ := callee.Builtin()
	var source value.Fact
	if scope := callee.Object.Scope; scope != nil {
		source = scope.Receiver
	}
	if class == "StringConstructor" && name == "String" && call.Kind() == jsast.Call {
		source, _ = in.Of(call.List().At(0)).Single()
	} else if name == "toString" && call.List().Len() > 0 {
		return result
	}
	mark := value.Plain
	switch name {
	case "String", "toString":
		if mark = source.Mark; source.Kind == coercion.Number {
			return in.Primitive(coercion.String, value.WrittenNumber, call)
		} else if source.Kind != coercion.String {
			return result
		}
	case "trim", "trimStart", "trimEnd":
		mark = source.Mark
	case "replace", "replaceAll", "slice", "substring", "substr":
		if source.Mark == value.VersionText && (name[0] == 'r' || call.List().Len() == 1) || source.Mark == value.InputText && name[0] == 'r' {
			mark = source.Mark
		} else if source.Mark == value.UnitText && (name[0] == 'r' || call.List().Len() == 2 && call.List().At(0).Text() == "0") {
			mark = value.NumericText // the unit is cut off
		}
	case "split":
		if text, ok := source.Text(); ok && !strings.ContainsAny(text, "0123456789") {
			return in.Native("Array", call, in.Primitive(coercion.String, value.WordText, call))
		}
		if separator, _ := in.Of(call.List().At(0)).Text(); source.Mark == value.VersionText && separator == "." {
			return in.Native("Array", call, in.One(value.Fact{Kind: coercion.String, Mark: value.NumericText, Traits: value.Library, Origin: call}))
		}
	}
	if mark == value.Plain || mark == value.EmptyText || source.Kind != coercion.String {
		return result
	}
	return in.One(value.Fact{Kind: coercion.String, Mark: mark, Traits: source.Traits & (value.Library | value.Guessed | value.Argument), Origin: source.Origin})
}

// filtered applies the predicate of filter or find to the elements that it lets through.
func (in *Info) filtered(result value.Value, callee value.Fact, call jsast.Node) value.Value {
	class, name, _ := callee.Builtin()
	if class != "Array" || name != "filter" && name != "find" && name != "findLast" {
		return result
	}
	predicate, _ := in.Of(call.List().At(0)).Single()
	if name != "filter" {
		return in.Union(in.passing(in.Restrict(result, ^coercion.Undefined), predicate), in.Restrict(result, coercion.Undefined))
	}
	if array, ok := result.Sole(); ok && len(array.Object.Args) == 1 {
		array.Object.Args[0] = in.passing(array.Object.Args[0], predicate)
	}
	return result
}

// passing returns what is left of v once predicate has accepted it.
func (in *Info) passing(v value.Value, predicate value.Fact) value.Value {
	function := predicate.Function()
	if !v.Varied() {
		return v
	}
	if name := function.Params().At(0).Target(); function.Kind().IsFunction() && name.Symbol().Exists() {
		if returns, _ := in.Returns(function); len(returns) == 1 && strings.Contains(returns[0].Text(), "typeof") {
			return guard{Info: in, subject: name}.refine(v, returns[0], true).OrUnknown().Doubted()
		}
	}
	return value.Unknown
}
