package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// tableEntry gives any entry of a small object literal that serves as a table.
func (in *Info) tableEntry(table Fact, at jsast.Node) Value {
	const largest = 16
	list := table.Site().List()
	if list.Len() > largest || list.At(0).Value().Kind().IsFunction() {
		return unknown
	}
	v := in.varying(in.propertyValues(in.one(table), at))
	if !v.Has(Unset) {
		v.Open |= coercion.Undefined
	}
	return v
}

// propertyValues gives any property of v, if they are all of one sort.
func (in *Info) propertyValues(v Value, at jsast.Node) Value {
	return in.each(v, func(f Fact) Value {
		if f.Site().Kind() != jsast.ObjectLiteral {
			return in.indexed(in.one(f), at)
		}
		if f.Site().List().Len() == 0 {
			return in.addedEntries(f.Object, at)
		}
		var all Value
		for _, property := range f.Site().List().All() {
			name, ok := in.keyOf(property)
			if !ok || all.Open != 0 || all.varied() || !in.spend(1) {
				return unknown
			}
			all = in.union(all, in.ownField(f, name, at))
		}
		if all.varied() {
			return unknown
		}
		return all.orUnknown()
	})
}

// addedEntries gives any entry of a dictionary that starts empty.
func (in *Info) addedEntries(o *Object, at jsast.Node) Value {
	var writes []jsast.Node
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			if member.Is(jsast.Written) {
				writes = append(writes, member)
			}
		}
	}
	isComputed := func(n jsast.Node) bool { return n.Kind() == jsast.Index && n.Key().Kind() != jsast.StringLiteral }
	if len(writes) > maxNamesakes || !slices.ContainsFunc(writes, isComputed) || in.escaped(o, at) {
		return unknown
	}
	if onlyUpdates(writes) {
		// One that others can reach may get its first values from them.
		if !at.Is(jsast.Written) || !in.usageOf(o.site).isPrivate() && !in.isLocal(o.site, at) {
			return unknown
		}
		return in.one(Fact{Kind: coercion.Undefined, traits: Unset, Origin: o.site}).doubted()
	}
	v := in.ask(question{topic: entriesOf, node: o.site, reader: o.via.File()}, func() Value { return in.settle(Value{}, writes) })
	if v.varied() || v.Open&^coercion.Nullish != 0 {
		return unknown
	}
	return v.doubted()
}

// isLocal reports whether the object made at site is put in a variable of a function that holds at.
func (in *Info) isLocal(site, at jsast.Node) bool {
	function := in.enclosingFunction(site)
	return site.Parent().Kind() == jsast.Declarator && function.File() == at.File() && function.Contains(at)
}
