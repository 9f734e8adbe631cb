package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Elements returns what iterating over v gives at the node at.
func (in *Info) Elements(v Value, at jsast.Node) Value { return in.elements(v, "@@iterator", at) }

// Keys returns the keys of the Map v.
func (in *Info) Keys(v Value, at jsast.Node) Value {
	return in.each(v, func(f Fact) Value { return in.typeArgument(f, 0, at) }).doubted()
}

// elements gives one element of v, by the named way of iterating.
func (in *Info) elements(v Value, iterator string, at jsast.Node) Value {
	return in.each(v, func(f Fact) Value {
		class := classOfNative(f)
		if class.Member(iterator) == nil {
			return in.nativeField(f, "@@iterator", at)
		}
		return in.nativeField(f, iterator, at)
	}).doubted()
}

// indexed gives v[key] for a key that is not known.
func (in *Info) indexed(v Value, at jsast.Node) Value {
	result := in.each(v, func(f Fact) Value {
		switch {
		case f.Object != nil && f.Object.shape == declaredShape:
			return in.declaredField(f.Object, "[]", at)
		case f.Site().Kind() == jsast.ObjectLiteral:
			return in.tableEntry(f, at)
		case classOfNative(f).Member("[]") != classOfNative(f).Member("*"):
			if key := at.Key(); at.Kind() == jsast.Index && in.Of(key).Seen()&(coercion.Symbol|coercion.String) != 0 && !in.Of(key).marked(IndexText) {
				return unknown // a named property
			}
			return in.nativeField(f, "[]", at)
		}
		return in.nativeField(f, "*", at)
	})
	if result.varied() && !result.Has(Declared|Library) {
		return unknown // the index says which sort it is
	}
	return result.doubted()
}

// elementAt gives v[index].
func (in *Info) elementAt(v Value, index int, at jsast.Node) Value {
	return in.each(v, func(f Fact) Value {
		switch o := f.Object; {
		case o != nil && o.shape == literalShape:
			return in.ownField(f, coercion.NumberToString(float64(index)), at)
		case !f.IsA("Array"):
		case isMatch(f) && index > 0:
			return in.captured(in.indexed(in.one(f), at), f, index)
		case len(o.args) > 1 && index+1 < len(o.args):
			return o.args[index+1]
		case o.site.Kind() == jsast.ArrayLiteral && !hasSpread(o.site.List(), index) && !in.isChanged(o, at):
			return in.blur(in.Of(o.site.List().At(index)), mixed)
		}
		return in.indexed(in.one(f), at)
	}).doubted()
}

// isChanged reports whether the elements of the array o may have moved.
func (in *Info) isChanged(o *Object, at jsast.Node) bool {
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			if method := o.class.Member(member.Key().Name()); member.Is(jsast.Written) || method != nil && method.Mutates {
				return true
			}
		}
	}
	return in.escaped(o, at)
}

func (in *Info) isAssignedInto(o *Object) bool {
	return o.site.Exists() && slices.ContainsFunc(in.usageOf(o.site).members, func(n jsast.Node) bool { return n.Is(jsast.Written) })
}

// typeArgument gives what the container f holds for one of its class's type
// parameters: what it was made with, and what is put in it.
func (in *Info) typeArgument(f Fact, index int, at jsast.Node) Value {
	o := f.Object
	if o == nil {
		return unknown
	}
	if !o.site.Exists() || !isContainer(o.class) || o.site.Kind() == jsast.New && o.site.TypeArgs().Len() > 0 && o.arg(index).Open == 0 {
		return o.arg(index)
	}
	// What a call made may differ from one frame to the next, so only the additions are remembered.
	v := in.initialElements(o, index)
	added := in.ask(question{topic: elementsOf, node: o.site, name: o.class.TypeParams[index], reader: o.via.File()}, func() Value {
		return in.addedElements(o, o.class.TypeParams[index])
	})
	if v = in.union(v, added); len(v.Facts) == 0 || added.Open == coercion.Any || in.escaped(o, at) {
		return unknown
	}
	return in.varying(in.withoutPlaceholders(in.blur(v, mixed)))
}

// maxElements is how many elements of a long literal stand for the rest.
const maxElements = 64

func (in *Info) initialElements(o *Object, index int) Value {
	if o.site.Kind() != jsast.ArrayLiteral {
		if o.site.Kind() == jsast.New && o.site.List().Len() == 0 && o.site.TypeArgs().Len() == 0 {
			return Value{}
		}
		return o.arg(index)
	}
	return in.ask(question{topic: elementsOf, node: o.site}, func() Value {
		var v Value
		list := o.site.List()
		for i := 0; i < list.Len(); i += 1 + list.Len()/maxElements {
			v = in.union(v, in.spread(list.At(i)))
		}
		return v
	})
}

// spread gives the values that an element or argument stands for.
func (in *Info) spread(n jsast.Node) Value {
	if n.Kind() == jsast.Spread {
		return in.Elements(in.Of(n.Operand()), n)
	}
	return in.Of(n)
}

func (in *Info) addedElements(o *Object, typeParameter string) Value {
	var v Value
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			switch method := o.class.Member(member.Key().Name()); {
			case member.Kind() == jsast.Index && member.Is(jsast.Written):
				if rewrites(member) {
					return unknown // the elements are converted in place
				}
				v = in.union(v, in.written(member))
			case member.Kind() == jsast.Member && method != nil && method.Mutates && member.Parent().Callee() == member:
				v = in.union(v, in.addedBy(member.Parent(), method.Overloads[0], typeParameter))
			}
			if v.Open == coercion.Any {
				return unknown
			}
		}
	}
	return v
}

// addedBy gives what a call such as push puts in its container.
func (in *Info) addedBy(call jsast.Node, signature *typeexpr.Type, typeParameter string) Value {
	var v Value
	name := call.Callee().Key().Name()
	for i, argument := range call.List().All() {
		wanted := parameterType(signature, i).Name
		if wanted == typeParameter && name != "delete" || slices.Contains(signature.TypeParams, wanted) || name == "splice" && i >= 2 {
			v = in.union(v, in.spread(argument))
		}
	}
	return v
}

// tuple returns an array that holds just these elements.
func (in *Info) tuple(elements []Value, origin jsast.Node) Value {
	args := in.lists.take(len(elements) + 1)
	copy(args[1:], elements)
	for _, element := range elements {
		args[0] = in.union(args[0], element)
	}
	if args[0].varied() || len(elements) == 0 {
		args[0] = unknown
	}
	return in.object(Object{shape: nativeShape, class: arrayClass(), args: args}, origin)
}

// Uses returns the member accesses on the objects made at site, as far as they can be followed.
func (in *Info) Uses(site jsast.Node) []jsast.Node { return in.usageOf(site).members }
