package unit

import (
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// A fieldIndex lists a file's uses of each property name, whatever the object.
// Entries with one name are chained, from the last in the file to the first.
type fieldIndex struct {
	reads, writes []int32 // by name ID: the newest entry
	entries       []fieldEntry
	traits        []nameTrait // by name ID
}

// A nameTrait is something that a file does with a name.
type nameTrait uint8

const (
	methodName  nameTrait = 1 << iota // some object or class has a function of this name
	setterName                        // that function is a setter
	patchedName                       // it is assigned on a built-in prototype
	globalName                        // it is assigned as a global
)

type fieldEntry struct{ node, next int32 }

func indexFields(file *jsast.File) *fieldIndex {
	x := &fieldIndex{
		reads:   make([]int32, file.NameCount()+1),
		writes:  make([]int32, file.NameCount()+1),
		traits:  make([]nameTrait, file.NameCount()+1),
		entries: make([]fieldEntry, 1, file.NodeCount()/8+1),
	}
	add := func(n jsast.Node, name int) {
		heads := x.reads
		if n.Is(jsast.Written) {
			heads = x.writes
			x.traits[name] |= writeTraits(n)
		}
		x.entries = append(x.entries, fieldEntry{int32(n.ID()), heads[name]})
		heads[name] = int32(len(x.entries) - 1)
	}
	for n := range file.All(jsast.Member) {
		add(n, n.Key().NameID())
	}
	for n := range file.All(jsast.Index) {
		if key := n.Key(); key.Kind() == jsast.StringLiteral {
			if name, ok := file.NameID(key.StringValue()); ok {
				add(n, name)
			}
		}
	}
	for pattern := range file.All(jsast.ObjectPattern) {
		for _, property := range pattern.List().All() {
			if key := property.Key(); key.Kind() == jsast.PropertyName {
				add(property, key.NameID())
			}
		}
	}
	for n := range file.All(jsast.FunctionExpression) {
		if key := n.Parent().Key(); key.Kind() == jsast.PropertyName {
			x.traits[key.NameID()] |= methodName
			if n.Parent().Is(jsast.Setter) {
				x.traits[key.NameID()] |= setterName
			}
		}
	}
	for n := range file.All(jsast.Assign) {
		if target := n.Left(); target.Kind() == jsast.Identifier && !target.Symbol().Exists() {
			x.traits[target.NameID()] |= globalName
		}
	}
	return x
}

func writeTraits(target jsast.Node) nameTrait {
	if !target.Parent().Right().Kind().IsFunction() {
		return 0
	}
	holder := target.Object()
	if class := holder.Object(); class.Kind() == jsast.Identifier && !class.Symbol().Exists() && holder.Key().Name() == "prototype" {
		return methodName | patchedName
	}
	return methodName
}

func (u *Unit) has(name string, trait nameTrait) bool {
	id, ok := u.file.NameID(name)
	return ok && u.fields().traits[id]&trait != 0
}

// Defines reports whether an object or class of the file has a function of this name.
func (u *Unit) Defines(name string) bool { return u.has(name, methodName) }

// HasSetter reports whether the file has a setter of this name.
func (u *Unit) HasSetter(name string) bool { return u.has(name, setterName) }

// Patches reports whether the file assigns a function of this name on a built-in prototype.
func (u *Unit) Patches(name string) bool { return u.has(name, patchedName) }

// AssignsGlobal reports whether the file assigns a global of this name.
func (u *Unit) AssignsGlobal(name string) bool { return u.has(name, globalName) }

// FieldWrites returns the Member and Index nodes that assign a property of this
// name, in source order. It fails if there are too many.
func (u *Unit) FieldWrites(name string) ([]jsast.Node, bool) {
	return u.namesakes(name, true)
}

// FieldReads is FieldWrites for the nodes that only read.
func (u *Unit) FieldReads(name string) ([]jsast.Node, bool) {
	return u.namesakes(name, false)
}

func (u *Unit) namesakes(name string, written bool) ([]jsast.Node, bool) {
	id, ok := u.file.NameID(name)
	if !ok {
		return nil, true
	}
	x := u.fields()
	first := x.reads[id]
	if written {
		first = x.writes[id]
	}
	count := 0
	for e := first; e != 0; e = x.entries[e].next {
		if count++; count > limit.Namesakes {
			return nil, false
		}
	}
	nodes := make([]jsast.Node, count)
	for e := first; e != 0; e = x.entries[e].next {
		count--
		nodes[count] = u.file.Node(int(x.entries[e].node))
	}
	return nodes, true
}
