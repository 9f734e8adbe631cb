package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/jsast"
)

// keyOf returns the name that a member access or definition uses. A well-known
// symbol is named like "@@iterator".
func (in *Info) keyOf(n jsast.Node) (string, bool) {
	key := n.Key()
	switch {
	case !key.Exists():
		return "", false
	case key.Kind() == jsast.NumberLiteral:
		return coercion.NumberToString(key.NumberValue()), true
	case key.Kind() == jsast.StringLiteral:
		name := key.StringValue()
		return name, name != ""
	case n.Kind() != jsast.Index && !n.Is(jsast.Computed):
		return key.Name(), key.Name() != ""
	case key.Kind() == jsast.Member && key.Object().IsGlobal("Symbol"):
		return "@@" + key.Key().Name(), true
	}
	v := in.Of(key)
	name, ok := v.Text()
	return name, ok && name != "" && v.Certain()
}

// access gives a Member or Index from what is known of its object.
func (in *Info) access(n jsast.Node) Value {
	if isModuleExports(n) {
		return in.commonJS(n.File())
	}
	receiver := in.Of(n.Object())
	var v Value
	if key := n.Key(); key.Kind() == jsast.NumberLiteral {
		v = in.elementAt(receiver, int(min(key.NumberValue(), 1<<20)), n)
	} else if len(receiver.Facts) == 0 && n.Kind() == jsast.Index && key.Kind() != jsast.StringLiteral {
		return unknown
	} else if name, ok := in.keyOf(n); ok {
		v = in.field(receiver, name, n)
	} else {
		v = in.indexed(receiver, n)
	}
	if receiver.Kinds()&coercion.Nullish != 0 && flow.InOptionalChain(n) {
		v.Open |= coercion.Undefined
	}
	return v
}

// each returns the union of what read gives for every fact of v that has members.
func (in *Info) each(v Value, read func(Fact) Value) Value {
	result := Value{doubt: v.doubt}
	for _, f := range v.Facts {
		if f.Kind&coercion.Nullish == 0 {
			result = in.union(result, in.withTraits(read(f), f.traits&(Guessed|mixed|Argument|tested|Documented)))
		}
	}
	if v.Open&^coercion.Nullish != 0 {
		result.Open = coercion.Any
		return in.blur(result, tested)
	}
	return result.orUnknown()
}

// field gives the named member of v, as read at the node at.
func (in *Info) field(v Value, name string, at jsast.Node) Value {
	if len(v.Facts) == 0 {
		return in.guess(name, at)
	}
	result := in.each(v, func(f Fact) Value {
		if len(v.Facts) > 1 && in.lacks(f, name, at) {
			return Value{Open: coercion.Undefined, doubt: true} // a test of another field tells the variants apart
		}
		return in.fieldOf(f, name, at)
	})
	if len(result.Facts) == 0 && result.Open == coercion.Undefined {
		result = unknown
	}
	if result.Open != coercion.Any {
		return result
	}
	if _, known := v.Find(Fact.isConcrete); !known || v.Open&^coercion.Nullish != 0 && !slices.ContainsFunc(v.Facts, Fact.isInSight) {
		if guess := in.guess(name, at); guess.Open == 0 {
			return guess
		}
	}
	return result
}

// lacks reports whether f is an object literal to which nothing in sight gives the named property.
func (in *Info) lacks(f Fact, name string, at jsast.Node) bool {
	site := f.Site()
	if site.Kind() != jsast.ObjectLiteral || site.List().Len() == 0 || objectClass().Member(name) != nil {
		return false
	}
	definitions, complete := in.definitions(site, name)
	if len(definitions) > 0 || !complete || in.isWritten(site, name) || in.isWritten(at, name) {
		return false
	}
	_, computed := in.writesTo(f.Object, name)
	return !computed && !in.escaped(f.Object, at)
}

func (f Fact) isConcrete() bool {
	return f.Kind&coercion.Nullish == 0 && (f.Object == nil || f.Object.class == nil || !f.Object.class.Opaque())
}

func (f Fact) isInSight() bool {
	return f.Object != nil && f.Object.shape != nativeShape
}

// guess gives what the name of a member suggests when its object is not known,
// unless the file has its own meaning for that name.
func (in *Info) guess(name string, at jsast.Node) Value {
	member := builtins.Distinctive(name)
	if member == nil || name != "length" && name != "toString" && in.sheet(at).defines(name) {
		return unknown
	}
	isCalled := at.Parent().Callee() == at
	switch {
	case member.Type == nil && name == strings.ToLower(name) && !isCalled: // a plain word, such as filter, may as well name data
		return unknown
	case !isCalled && at.Object().Kind() == jsast.This && name != "dataset" && name != "$route": // the fields of its own are the class's to name
		return unknown
	case name == "style" && at.Parent().Kind() != jsast.Member: // much else has a style
		return unknown
	}
	return in.withTraits(in.memberValue(member, name, in.scopeFor(Fact{}, at), at), Guessed).doubted()
}

func (in *Info) fieldOf(f Fact, name string, at jsast.Node) Value {
	if f.Object == nil {
		return in.nativeField(f, name, at)
	}
	switch o := f.Object; o.shape {
	case literalShape, functionShape:
		return in.ownField(f, name, at)
	case instanceShape:
		return in.instanceField(f, name, at)
	case declaredShape:
		return in.declaredField(o, name, at)
	case componentShape:
		return in.componentField(o.node, name)
	case stateShape:
		return in.stateField(o.node, name)
	case propsShape:
		return in.propField(o.node, name)
	case moduleShape:
		return in.moduleField(o.node, name)
	}
	return in.nativeField(f, name, at)
}

// ownField gives a property of an object literal, or a static member.
func (in *Info) ownField(f Fact, name string, at jsast.Node) Value {
	o := f.Object
	if o.shape == functionShape && name == "prototype" {
		return in.anyInstance(o.node, at).doubted()
	}
	definitions, complete := in.definitions(o.site, name)
	if declared := in.declaredMember(definitions); declared.Open == 0 {
		return declared
	}
	writes, computed := in.writesTo(o, name)
	if isAccessor(definitions) {
		writes = nil
	}
	if len(definitions) == 0 && len(writes) == 0 {
		if computed && o.site.Kind() == jsast.ObjectLiteral && o.site.List().Len() == 0 && name != "length" && objectClass().Member(name) == nil {
			return in.tableEntry(f, at)
		}
		return in.missingField(f, name, at, complete && !computed)
	}
	v := in.ask(question{topic: literalField, node: o.site, name: name, reader: o.via.File()}, func() Value {
		var first Value
		for _, definition := range definitions {
			first = in.union(first, in.defined(definition))
		}
		if len(writes) == 0 && in.usageOf(o.site).isPrivate() && !in.isWritten(o.site, name) {
			return in.blur(first, mixed).orUnknown().doubted()
		}
		return in.settle(first, writes)
	})
	switch {
	case len(v.Facts) == 0 || !complete:
		return unknown
	case v.isMethod():
		return v
	case computed || in.escaped(o, at):
		return unknown
	}
	return v
}

// isWritten reports whether n's file assigns a property of this name on any object.
func (in *Info) isWritten(n jsast.Node, name string) bool {
	writes, ok := in.sheet(n).fieldWrites(name)
	return !ok || len(writes) > 0
}

// settle gives a field that starts as first and is assigned at the targets.
func (in *Info) settle(first Value, targets []jsast.Node) Value {
	v := in.blur(in.gather(first, targets), mixed)
	if v.Only(coercion.Symbol) || v.isMethod() {
		return v
	}
	return in.varying(v)
}

// definitions returns the properties of a literal, or static members of a class,
// that have this name, and whether no others might.
func (in *Info) definitions(site jsast.Node, name string) (found []jsast.Node, complete bool) {
	if site.Kind() != jsast.ObjectLiteral && !site.Kind().IsClass() {
		return nil, true
	}
	list := site.List()
	if !in.spend(list.Len() / 8) {
		return nil, false
	}
	id, _ := site.File().NameID(name)
	complete = true
	for _, member := range list.All() {
		key := member.Key()
		switch {
		case site.Kind().IsClass() && !member.Is(jsast.Static):
		case member.Kind() == jsast.Spread:
			found, complete = nil, false
		case key.Kind() == jsast.PropertyName:
			if key.NameID() == id {
				found, complete = append(found, member), true
			}
		default:
			if text, ok := in.keyOf(member); ok && text == name {
				found, complete = append(found, member), true
			} else if !ok && !in.Of(key).Only(coercion.Symbol) {
				complete = false
			}
		}
	}
	return found, complete
}

// writesTo returns the places that assign o's named property, and whether any
// assigns or deletes a property that may be that one.
func (in *Info) writesTo(o *Object, name string) (writes []jsast.Node, computed bool) {
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			deleted := member.Parent().Op() == jsast.OpDelete
			if !member.Is(jsast.Written) && !deleted {
				continue
			}
			switch key, ok := in.keyOf(member); {
			case !ok, key == name && deleted:
				computed = true
			case key == name && !slices.Contains(writes, member):
				writes = append(writes, member)
			}
		}
	}
	return writes, computed
}

// missingField gives a property that nothing in sight defines.
func (in *Info) missingField(f Fact, name string, at jsast.Node, complete bool) Value {
	o := f.Object
	if o.shape == functionShape {
		if base := o.node.Extends(); base.Exists() && in.spend(50) {
			return in.ask(question{topic: staticField, node: o.node, name: name}, func() Value { return in.field(in.Of(base), name, at).doubted() })
		}
		return in.nativeField(f, name, at)
	}
	if objectClass().Member(name) != nil {
		return in.nativeField(f, name, at)
	}
	// A dictionary has no length, whatever is put in it.
	if name == "length" && o.site.Kind() == jsast.ObjectLiteral && !strings.Contains(o.site.Text(), "...") &&
		!in.isWritten(o.site, name) && !in.isWritten(at, name) && !in.escaped(o, at) && !f.Is(Argument) && !o.site.Contains(at) && !in.usageOf(o.site).shared {
		return in.one(Fact{Kind: coercion.Undefined, traits: Missing, Origin: o.site}).doubted()
	}
	if !complete || o.site.Kind() != jsast.ObjectLiteral || o.site.List().Len() == 0 || at.Kind() == jsast.Property || o.site.Contains(at) ||
		!in.usageOf(o.site).isPrivate() || in.mentions(o.site, "__proto__") || in.isWritten(o.site, name) {
		return unknown
	}
	return in.one(Fact{Kind: coercion.Undefined, traits: Missing, Origin: o.site}).doubted()
}

// namesakeWrites gives everything that n's file assigns to a property of this name.
func (in *Info) namesakeWrites(n jsast.Node, name string) Value {
	return in.ask(question{topic: namesakeKinds, node: n.File().Root(), name: name}, func() Value {
		writes, ok := in.sheet(n).fieldWrites(name)
		if !ok {
			return unknown
		}
		return in.gather(Value{}, writes)
	})
}

// FieldWrites returns the places in n's file that assign a property of this name.
func (in *Info) FieldWrites(n jsast.Node, name string) []jsast.Node {
	writes, _ := in.sheet(n).fieldWrites(name)
	return writes
}
