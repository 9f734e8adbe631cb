package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

var anyType = new(typeexpr.Type)

// parameterType returns the type of the argument at index.
func parameterType(signature *typeexpr.Type, index int) *typeexpr.Type {
	params := signature.Params
	if last := len(params) - 1; last >= 0 && index >= last && params[last].Rest {
		if list := params[last].Type; list.Name == "Array" && len(list.Args) == 1 {
			return list.Args[0]
		}
	} else if index >= 0 && index <= last {
		return params[index].Type
	}
	return anyType
}

// A fit says whether an argument has a type.
type fit uint8

const (
	no fit = iota
	maybe
	yes
)

// resolve picks the overload that call uses. It fails if the arguments leave a
// choice between overloads whose results differ.
func (in *Info) resolve(f value.Fact, call jsast.Node) (*typeexpr.Type, *value.Scope) {
	member, scope := in.signatures(f, call)
	if member == nil {
		return nil, nil
	}
	if len(member.Overloads) == 1 {
		return member.Overloads[0], scope
	}
	var chosen *typeexpr.Type
	for _, overload := range member.Overloads {
		fits := in.fitsCall(overload, call)
		switch {
		case fits == no, fits == maybe && f.Is(value.Guessed) && parameterType(overload, 0).Name == "RegExp": // only a pattern tells it
			continue
		case chosen == nil:
			chosen = overload
		case overload.Result.Form != typeexpr.Unknown && !sameResult(chosen.Result, overload.Result):
			return nil, nil
		case overload.Result.Form == typeexpr.Unknown && !f.Is(value.Guessed) && chosen.Result.Form != typeexpr.Unknown:
			return nil, nil
		case differInTypeArguments(chosen, overload):
			// Promise<Buffer> or Promise<string> is still a promise.
			vague := *chosen
			vague.Result = &typeexpr.Type{Form: typeexpr.Named, Name: chosen.Result.Name}
			chosen = &vague
		}
		if fits == yes {
			break
		}
	}
	return chosen, scope
}

func differInTypeArguments(a, b *typeexpr.Type) bool {
	return len(a.TypeParams)+len(b.TypeParams) == 0 && len(a.Result.Args) > 0 && b.Result.Form == typeexpr.Named &&
		a.Result.String() != b.Result.String()
}

// sameResult reports whether two results are of one sort, type arguments apart.
func sameResult(a, b *typeexpr.Type) bool {
	return a.Form == b.Form && a.Kinds == b.Kinds && a.Name == b.Name &&
		(a.Form != typeexpr.Union || slices.EqualFunc(a.Args, b.Args, sameResult))
}

func (in *Info) fitsCall(signature *typeexpr.Type, call jsast.Node) fit {
	list, params := call.List(), signature.Params
	if hasSpread(list, list.Len()-1) {
		return maybe
	}
	if list.Len() > len(params) && (len(params) == 0 || !params[len(params)-1].Rest) ||
		list.Len() < len(params) && !params[list.Len()].Optional && !params[list.Len()].Rest {
		return no
	}
	result := yes
	for i, argument := range list.All() {
		if t := parameterType(signature, i); t.Form != typeexpr.Unknown && result != no {
			result = min(result, in.fits(in.Of(argument), t, argument))
		}
	}
	return result
}

func (in *Info) fits(v value.Value, t *typeexpr.Type, at jsast.Node) fit {
	if admitsAnything(t) {
		return yes
	}
	f, ok := v.Single()
	switch {
	case ok:
		return in.factFits(f, t, at)
	case t.Literal != "" || t.Form == typeexpr.Union && t.Args[0].Literal != "":
		return no // only a constant selects an overload by its value
	case len(v.Facts) == 0 || v.Open != 0:
		return maybe
	}
	result := in.factFits(v.Facts[0], t, at)
	for _, f := range v.Facts[1:] {
		if in.factFits(f, t, at) != result {
			return maybe
		}
	}
	return result
}

// admitsAnything recognises unknown, type parameters, and the marks of conversions.
func admitsAnything(t *typeexpr.Type) bool {
	return t.Form == typeexpr.Unknown || t.Form == typeexpr.Named && builtins.ClassNamed(t.Name) == nil
}

func (in *Info) factFits(f value.Fact, t *typeexpr.Type, at jsast.Node) fit {
	when := func(condition bool) fit {
		if condition {
			return yes
		}
		return no
	}
	switch t.Form {
	case typeexpr.Union:
		result := no
		for _, member := range t.Args {
			result = max(result, in.factFits(f, member, at))
		}
		return result
	case typeexpr.Primitive:
		if text, ok := f.Text(); ok && t.Kinds == coercion.String && t.Literal != "" {
			return when(text == t.Literal[1:len(t.Literal)-1])
		}
		return when(f.Kind == t.Kinds && (t.Literal == "" || f.Is(value.Constant) && f.Origin.Text() == t.Literal))
	case typeexpr.Function:
		return when(f.IsFunction() || f.Object != nil && mayBeCallable(f))
	case typeexpr.Tuple:
		return when(f.IsA("Array"))
	case typeexpr.Object:
		return in.fitsFields(f, t, at)
	}
	class := classOfNative(f)
	switch {
	case admitsAnything(t), class.Is(t.Name) && f.Object != nil, t.Name == "Iterable" && class.Member("@@iterator") != nil:
		return yes
	case f.Object == nil:
		return no
	case f.Object.Shape == value.LiteralShape:
		return when(builtins.Global(t.Name) == nil && t.Name != "Iterable") // a dictionary of options
	}
	return min(maybe, when(class == nil || class.Opaque() || builtins.Global(t.Name) == nil))
}

func (in *Info) fitsFields(f value.Fact, t *typeexpr.Type, at jsast.Node) fit {
	if f.Object == nil || f.IsFunction() {
		return no
	}
	if f.Site().Kind() != jsast.ObjectLiteral {
		return maybe
	}
	result := yes
	for _, field := range t.Fields {
		switch definitions, complete := in.definitions(f.Site(), field.Name); {
		case !complete:
			result = min(result, maybe)
		case len(definitions) > 0:
			result = min(result, in.fits(in.defined(definitions[0]), field.Type, at))
		case !field.Optional:
			return no
		}
	}
	return result
}

// bind returns scope with the signature's type parameters taken from the call.
// The results of callbacks are left out while their own parameters are in question.
func (in *Info) bind(signature *typeexpr.Type, scope *value.Scope, call jsast.Node, withCallbacks bool) *value.Scope {
	if len(signature.TypeParams) == 0 {
		return scope
	}
	b := binder{Info: in, names: signature.TypeParams, args: in.Values(len(signature.TypeParams)), withCallbacks: withCallbacks}
	switch written := call.TypeArgs(); {
	case written.Len() > 0:
		for i := range min(written.Len(), len(b.args)) {
			b.args[i] = in.annotated(written.At(i), written.At(i))
		}
	case !hasSpread(call.List(), call.List().Len()-1):
		for i, argument := range call.List().All() {
			if t := parameterType(signature, i); b.occursIn(t) {
				b.match(t, in.Of(argument), argument)
			}
		}
	}
	return in.extend(scope, b.names, b.args)
}

// A binder matches the types of parameters against arguments.
type binder struct {
	*Info
	names         []string
	args          []value.Value
	withCallbacks bool
}

func (b binder) occursIn(t *typeexpr.Type) bool {
	if t == nil {
		return false
	}
	return slices.Contains(b.names, t.Name) || slices.ContainsFunc(t.Args, b.occursIn) || b.occursIn(t.Index) || b.withCallbacks && b.occursIn(t.Result)
}

func (b binder) match(t *typeexpr.Type, v value.Value, at jsast.Node) {
	if !b.occursIn(t) {
		return
	}
	switch i := slices.Index(b.names, t.Name); {
	case i >= 0:
		b.args[i] = b.Union(b.args[i], v)
	case t.Form == typeexpr.Function:
		b.match(t.Result, b.each(v, b.Result), at)
	case t.Form == typeexpr.Tuple:
		for i, element := range t.Args {
			b.match(element, b.elementAt(v, i, at), at)
		}
	case t.Form == typeexpr.Object:
		b.match(t.Index, b.propertyValues(v, at), at)
	case t.Form == typeexpr.Named && len(t.Args) == 1 && (t.Name == "Iterable" || t.Name == "Array" || t.Name == "ArrayLike"):
		b.match(t.Args[0], b.Elements(v, at), at)
	default:
		for _, part := range t.Args {
			b.match(part, value.Unknown, at)
		}
	}
}
