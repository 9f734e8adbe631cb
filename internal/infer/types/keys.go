package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// Entry returns what t holds under a key that none of its members has.
func (c *Checker) Entry(t *Type) *Type {
	if entry := c.indexSignature(t); entry != nil {
		return entry
	}
	return beyond
}

// indexSignature returns the value of t's index signature, or nil.
func (c *Checker) indexSignature(t *Type) *Type {
	if !c.scan(t) || !c.enter() {
		return beyond
	}
	defer c.leave()
	var parents []*Type
	switch t.Form {
	case Tuple:
		return c.Element(t)
	case Native:
		if m, found := c.findOwn(t, "[]"); found == Yes {
			return c.Force(m.Type)
		}
	case Mapped:
		return c.mappedEntry(t)
	case Intersection:
		parents = t.Parts
	case Object:
		if t.exprs != nil && t.exprs[0].Index != nil {
			return c.written(t.exprs[0].Index, t.env)
		}
		for _, n := range t.Nodes {
			for _, member := range n.List().All() {
				if member.Kind() == jsast.IndexSignature {
					return c.eval(member.Type(), t.env)
				}
			}
		}
		parents = c.basesOf(t)
	}
	for _, parent := range parents {
		if entry := c.indexSignature(c.Force(parent)); entry != nil {
			return entry
		}
	}
	return nil
}

// Keys returns the names of t's members, and whether those are all.
func (c *Checker) Keys(t *Type) (names []string, complete bool) { return c.keys(t, false) }

// keys is Keys, less those that are plainly optional if onlyRequired is set.
func (c *Checker) keys(t *Type, onlyRequired bool) (names []string, complete bool) {
	known := &t.keys[0]
	if onlyRequired {
		known = &t.keys[1]
	}
	if *known != nil {
		return *known, true
	}
	if names, complete = c.listKeys(t, onlyRequired); complete && t.IsObject() && t.Form != Seen {
		*known = slices.Clip(append([]string{}, names...))
	}
	return names, complete
}

func (c *Checker) listKeys(t *Type, onlyRequired bool) (names []string, complete bool) {
	if !c.scan(t) || !c.enter() {
		return nil, false
	}
	defer c.leave()
	var parents []*Type
	switch t.Form {
	case Top, Function:
	case Seen:
		c.outside(func() { names, complete = c.engine.Names(t.Value) })
		return names, complete
	case Mapped:
		if onlyRequired && t.Node().Is(jsast.Optional) {
			return nil, true
		}
		if source := c.Force(t.Parts[1]); onlyRequired && source.Known() && !t.Node().Is(jsast.Required) {
			return c.keys(source, true) // those that it drops are not found later
		}
		return c.mappedKeys(t)
	case Namespace:
		enum := t.entities[0].declaration()
		for _, member := range enum.List().All() {
			names = append(names, memberName(member, member.Key()))
		}
		return names, enum.Kind() == jsast.EnumDeclaration
	case Intersection:
		parents = t.Parts
	case Object, Statics:
		names, parents = ownKeys(t, onlyRequired), c.basesOf(t)
	default:
		return nil, false
	}
	complete = true
	for _, parent := range parents {
		inherited, all := c.keys(c.Force(parent), onlyRequired)
		names, complete = append(names, inherited...), complete && all
	}
	if len(names) > limit.UnionMembers || !c.spend(len(names)/8) {
		return nil, false
	}
	slices.Sort(names)
	return slices.Compact(names), complete
}

func ownKeys(t *Type, onlyRequired bool) (names []string) {
	for _, written := range t.exprs {
		for _, field := range written.Fields {
			names = append(names, field.Name)
		}
	}
	for _, n := range t.Nodes {
		eachMember(n, t.Form == Statics, func(member, key jsast.Node) {
			if onlyRequired && member.Is(jsast.Optional) {
				return
			}
			if name := memberName(member, key); name != "" {
				names = append(names, name)
			}
		})
	}
	return names
}
