package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// Elements returns what iterating over v gives at the node at.
func (in *Info) Elements(v value.Value, at jsast.Node) value.Value {
	return in.elements(v, "@@iterator", at)
}

// ElementAt returns v[index] at the node at.
func (in *Info) ElementAt(v value.Value, index int, at jsast.Node) value.Value {
	return in.elementAt(v, index, at)
}

// Keys returns the keys of the Map v.
func (in *Info) Keys(v value.Value, at jsast.Node) value.Value {
	return in.each(v, func(f value.Fact) value.Value { return in.typeArgument(f, 0, at) }).Doubted()
}

// elements gives one element of v, by the named way of iterating.
func (in *Info) elements(v value.Value, iterator string, at jsast.Node) value.Value {
	return in.each(v, func(f value.Fact) value.Value {
		if o := f.Object; o != nil && o.Declared != nil && o.Class == nil {
			return in.typedAs(in.types.Element(o.Declared), f.Traits&provenance|value.Declared, at)
		}
		class := classOfNative(f)
		if class.Member(iterator) == nil {
			return in.nativeField(f, "@@iterator", at)
		}
		return in.nativeField(f, iterator, at)
	}).Doubted()
}

// indexed gives v[key] for a key that is not known.
func (in *Info) indexed(v value.Value, at jsast.Node) value.Value {
	result := in.each(v, func(f value.Fact) value.Value {
		switch {
		case f.Object != nil && f.Object.Declared != nil && (f.Object.Shape == value.DeclaredShape || f.Object.Shape == value.InstanceShape):
			return in.declaredEntry(f, at)
		case f.Object != nil && f.Object.Node.Kind() == jsast.EnumDeclaration && at.Kind() == jsast.Index && in.Of(at.Key()).Mostly(coercion.Number):
			return in.typed(types.Of(coercion.String), at) // the name of a member
		case f.Site().Kind() == jsast.ObjectLiteral:
			return in.tableEntry(f, at)
		case classOfNative(f).Member("[]") != classOfNative(f).Member("*"):
			if key := at.Key(); at.Kind() == jsast.Index && in.Of(key).Seen()&(coercion.Symbol|coercion.String) != 0 && !in.Of(key).Marked(value.IndexText) {
				return value.Unknown // a named property
			}
			return in.nativeField(f, "[]", at)
		}
		return in.nativeField(f, "*", at)
	})
	if result.Varied() && !result.Has(value.Declared|value.Library) {
		return value.Unknown // the index says which sort it is
	}
	return result.Doubted()
}

// elementAt gives v[index].
func (in *Info) elementAt(v value.Value, index int, at jsast.Node) value.Value {
	return in.each(v, func(f value.Fact) value.Value {
		switch o := f.Object; {
		case o != nil && o.Shape == value.LiteralShape:
			return in.ownField(f, coercion.NumberToString(float64(index)), at)
		case !f.IsA("Array"):
		case isMatch(f) && index > 0:
			return in.captured(in.indexed(in.One(f), at), f, index)
		case len(o.Args) > 1 && index+1 < len(o.Args):
			return o.Args[index+1]
		case o.Site.Kind() == jsast.ArrayLiteral && !hasSpread(o.Site.List(), index) && !in.isChanged(o, at):
			return in.Blur(in.Of(o.Site.List().At(index)), value.Mixed)
		}
		return in.indexed(in.One(f), at)
	}).Doubted()
}

// isChanged reports whether the elements of the array o may have moved.
func (in *Info) isChanged(o *value.Object, at jsast.Node) bool {
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			if method := o.Class.Member(member.Key().Name()); member.Is(jsast.Written) || method != nil && method.Mutates {
				return true
			}
		}
	}
	return in.escaped(o, at)
}

func (in *Info) isAssignedInto(o *value.Object) bool {
	return o.Site.Exists() && slices.ContainsFunc(in.usageOf(o.Site).members, func(n jsast.Node) bool { return n.Is(jsast.Written) })
}

// typeArgument gives what the container f holds for one of its class's type
// parameters: what it was made with, and what is put in it.
func (in *Info) typeArgument(f value.Fact, index int, at jsast.Node) value.Value {
	o := f.Object
	if o == nil {
		return value.Unknown
	}
	if !o.Site.Exists() || !o.Class.Container() || o.Site.Kind() == jsast.New && o.Site.TypeArgs().Len() > 0 && o.Arg(index).Open == 0 {
		return o.Arg(index)
	}
	// What a call made may differ from one frame to the next, so only the additions are remembered.
	v := in.initialElements(o, index)
	added := in.ask(question{topic: elementsOf, node: o.Site, name: o.Class.TypeParams[index], reader: o.Via.File()}, func() value.Value {
		return in.addedElements(o, o.Class.TypeParams[index])
	})
	if v = in.Union(v, added); len(v.Facts) == 0 || added.Open == coercion.Any || in.escaped(o, at) {
		if first := in.initialElements(o, index); fixesItsType(o.Site) && !first.Varied() {
			return in.implied(first, o.Site)
		}
		return value.Unknown
	}
	return in.Varying(in.WithoutPlaceholders(in.Blur(v, value.Mixed)))
}

func (in *Info) initialElements(o *value.Object, index int) value.Value {
	if o.Site.Kind() != jsast.ArrayLiteral {
		if o.Site.Kind() == jsast.New && o.Site.List().Len() == 0 && o.Site.TypeArgs().Len() == 0 {
			return value.Value{}
		}
		return o.Arg(index)
	}
	return in.ask(question{topic: elementsOf, node: o.Site}, func() value.Value {
		var v value.Value
		list := o.Site.List()
		for i := 0; i < list.Len(); i += 1 + list.Len()/limit.Elements {
			v = in.Union(v, in.spread(list.At(i)))
		}
		return v
	})
}

// spread gives the values that an element or argument stands for.
func (in *Info) spread(n jsast.Node) value.Value {
	if n.Kind() == jsast.Spread {
		return in.Elements(in.Of(n.Operand()), n)
	}
	return in.Of(n)
}

func (in *Info) addedElements(o *value.Object, typeParameter string) value.Value {
	var v value.Value
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			switch method := o.Class.Member(member.Key().Name()); {
			case member.Kind() == jsast.Index && member.Is(jsast.Written):
				if rewrites(member) {
					return value.Unknown // the elements are converted in place
				}
				v = in.Union(v, in.written(member))
			case member.Kind() == jsast.Member && method != nil && method.Mutates && !method.Pure && member.Parent().Callee() == member:
				v = in.Union(v, in.addedBy(member.Parent(), method.Overloads[0], typeParameter))
			}
			if v.Open == coercion.Any {
				return value.Unknown
			}
		}
	}
	return v
}

// addedBy gives what a call such as push puts in its container.
func (in *Info) addedBy(call jsast.Node, signature *typeexpr.Type, typeParameter string) value.Value {
	var v value.Value
	for i, argument := range call.List().All() {
		wanted := parameterType(signature, i).Name
		if wanted == typeParameter || slices.Contains(signature.TypeParams, wanted) {
			v = in.Union(v, in.spread(argument))
		}
	}
	return v
}

// Uses returns the member accesses on the objects made at site, as far as they can be followed.
func (in *Info) Uses(site jsast.Node) []jsast.Node { return in.usageOf(site).members }
