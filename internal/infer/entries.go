package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// tableEntry gives any entry of a small object literal that serves as a table.
func (in *Info) tableEntry(table value.Fact, at jsast.Node) value.Value {
	list := table.Site().List()
	if list.Len() > limit.TableEntries {
		return value.Unknown
	}
	v := in.Varying(in.propertyValues(in.One(table), at))
	if !v.Has(value.Unset) {
		v.Open |= coercion.Undefined
	}
	return v
}

// propertyValues gives any property of v, if they are all of one sort.
func (in *Info) propertyValues(v value.Value, at jsast.Node) value.Value {
	return in.each(v, func(f value.Fact) value.Value {
		if f.Site().Kind() != jsast.ObjectLiteral {
			return in.indexed(in.One(f), at)
		}
		if f.Site().List().Len() == 0 {
			return in.addedEntries(f.Object, at)
		}
		var all value.Value
		for _, property := range f.Site().List().All() {
			name, ok := in.keyOf(property)
			if !ok || all.Open != 0 || all.Varied() || !in.spend(1) {
				return value.Unknown
			}
			if len(all.Facts) == limit.Facts {
				all = in.pooled(all, at, limit.Nesting)
			}
			all = in.Union(all, in.ownField(f, name, at))
		}
		if all.Varied() {
			return value.Unknown
		}
		return all.OrUnknown()
	})
}

// pooled makes room in v: one array, with the elements of them all, stands for its arrays.
func (in *Info) pooled(v value.Value, at jsast.Node, depth int) value.Value {
	var elements value.Value
	for _, f := range v.Facts {
		if !f.IsA("Array") || depth == 0 {
			continue
		}
		if elements = in.Union(elements, in.typeArgument(f, 0, at)); len(elements.Facts) > limit.Facts/2 {
			elements = in.pooled(elements, at, depth-1)
		}
	}
	first, ok := v.Find(func(f value.Fact) bool { return f.IsA("Array") })
	if !ok || depth == 0 {
		return v
	}
	rest := in.Edit(v, func(f *value.Fact) bool { return !f.IsA("Array") })
	return in.Union(rest, in.WithTraits(in.libraryObject("Array", first.Origin, elements), value.Merged))
}

// addedEntries gives any entry of a dictionary that starts empty.
func (in *Info) addedEntries(o *value.Object, at jsast.Node) value.Value {
	var writes []jsast.Node
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			if member.Is(jsast.Written) {
				writes = append(writes, member)
			}
		}
	}
	isComputed := func(n jsast.Node) bool { return n.Kind() == jsast.Index && n.Key().Kind() != jsast.StringLiteral }
	if len(writes) > limit.Namesakes || !slices.ContainsFunc(writes, isComputed) || in.escaped(o, at) {
		return value.Unknown
	}
	if onlyUpdates(writes) {
		// One that others can reach may get its first values from them.
		if !at.Is(jsast.Written) || !in.usageOf(o.Site).isPrivate() && !in.isLocal(o.Site, at) {
			return value.Unknown
		}
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Unset, Origin: o.Site}).Doubted()
	}
	v := in.ask(question{topic: entriesOf, node: o.Site, reader: o.Via.File()}, func() value.Value { return in.settle(value.Value{}, writes) })
	if v.Varied() || v.Open&^coercion.Nullish != 0 {
		return value.Unknown
	}
	return v.Doubted()
}

// isLocal reports whether the object made at site is put in a variable of a function that holds at.
func (in *Info) isLocal(site, at jsast.Node) bool {
	function := in.enclosingFunction(site)
	return site.Parent().Kind() == jsast.Declarator && function.File() == at.File() && function.Contains(at)
}

// declaredEntry gives what the object f of a declared type holds under the key of at.
func (in *Info) declaredEntry(f value.Fact, at jsast.Node) value.Value {
	t := f.Object.Declared
	if at.Kind() == jsast.Index {
		key := sight{in}.Holds(at.Key())
		if key.Kinds()&coercion.Symbol != 0 && key.Known() {
			return value.Unknown
		}
		if v := in.typedAs(in.types.Index(t, in.types.Present(key)), f.Traits&provenance|value.Declared, at); v.Open == 0 && !v.Varied() || key.Kinds() == coercion.Number {
			return v
		}
	}
	if entry := in.types.Entry(t); entry.Known() || at.Kind() != jsast.Index && at.Parent().Kind() == jsast.ArrayPattern {
		return in.typedAs(entry, f.Traits&provenance, at)
	}
	if f.Object.Shape == value.InstanceShape {
		return value.Unknown
	}
	if v := in.typedAs(in.types.Values(t), f.Traits&provenance, at); !v.Varied() && v.Seen()&coercion.Nullish == 0 {
		return v
	}
	return value.Unknown
}
