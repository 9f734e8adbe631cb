package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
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
func (in *Info) access(n jsast.Node) value.Value {
	if unit.IsModuleExports(n) {
		return in.commonJS(n.File())
	}
	receiver := in.Of(n.Object())
	var v value.Value
	if key := n.Key(); key.Kind() == jsast.NumberLiteral {
		v = in.elementAt(receiver, int(min(key.NumberValue(), 1<<20)), n)
	} else if len(receiver.Facts) == 0 && n.Kind() == jsast.Index && key.Kind() != jsast.StringLiteral {
		return value.Unknown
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
func (in *Info) each(v value.Value, read func(value.Fact) value.Value) value.Value {
	result := value.Value{Doubt: v.Doubt}
	for _, f := range v.Facts {
		if f.Kind&coercion.Nullish == 0 {
			result = in.Union(result, in.WithTraits(read(f), f.Traits&(value.Guessed|value.Mixed|value.Argument|value.Tested|value.Documented)))
		}
	}
	if v.Open&^coercion.Nullish != 0 {
		result.Open = coercion.Any
		return in.Blur(result, value.Tested)
	}
	return result.OrUnknown()
}

// field gives the named member of v, as read at the node at.
func (in *Info) field(v value.Value, name string, at jsast.Node) value.Value {
	if len(v.Facts) == 0 {
		return in.guess(name, at)
	}
	result := in.each(v, func(f value.Fact) value.Value {
		if len(v.Facts) > 1 && in.lacks(f, name, at) {
			return value.Value{Open: coercion.Undefined, Doubt: true} // a test of another field tells the variants apart
		}
		return in.fieldOf(f, name, at)
	})
	if len(result.Facts) == 0 && result.Open == coercion.Undefined {
		result = value.Unknown
	}
	if result.Open != coercion.Any {
		return result
	}
	if _, known := v.Find(isConcrete); !known || v.Open&^coercion.Nullish != 0 && !slices.ContainsFunc(v.Facts, isInSight) {
		if guess := in.guess(name, at); guess.Open == 0 {
			return guess
		}
	}
	return result
}

// lacks reports whether f is an object literal to which nothing in sight gives the named property.
func (in *Info) lacks(f value.Fact, name string, at jsast.Node) bool {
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

func isConcrete(f value.Fact) bool {
	return f.Kind&coercion.Nullish == 0 && (f.Object == nil || f.Object.Class == nil || !f.Object.Class.Opaque())
}

func isInSight(f value.Fact) bool {
	return f.Object != nil && f.Object.Shape != value.NativeShape
}

// guess gives what the name of a member suggests when its object is not known,
// unless the file has its own meaning for that name.
func (in *Info) guess(name string, at jsast.Node) value.Value {
	member := builtins.Distinctive(name)
	if member == nil || !member.Universal && in.sheet(at).Defines(name) {
		return value.Unknown
	}
	isCalled := at.Parent().Callee() == at
	switch {
	case member.Type == nil && name == strings.ToLower(name) && !isCalled: // a plain word, such as filter, may as well name data
		return value.Unknown
	case !isCalled && at.Object().Kind() == jsast.This && !member.Supplied: // the fields of its own are the class's to name
		return value.Unknown
	case member.Holder && at.Parent().Kind() != jsast.Member:
		return value.Unknown
	}
	return in.WithTraits(in.memberValue(member, name, in.scopeFor(value.Fact{}, at), at), value.Guessed).Doubted()
}

func (in *Info) fieldOf(f value.Fact, name string, at jsast.Node) value.Value {
	if f.Object == nil {
		return in.nativeField(f, name, at)
	}
	switch o := f.Object; o.Shape {
	case value.LiteralShape:
		return in.firstKnown(in.ownField(f, name, at), func() value.Value {
			if !fixesItsType(o.Site) {
				return value.Unknown
			}
			return in.declaredField(f, in.typeOfFact(f), name, at)
		})
	case value.FunctionShape:
		if o.Node.Kind().IsClass() && isTypeScript(o.Node) {
			return in.memberOfClass(f, in.typeOfFact(f), name, at, func() value.Value { return in.ownField(f, name, at) })
		}
		return in.ownField(f, name, at)
	case value.InstanceShape:
		if o.Node.Kind().IsClass() && isTypeScript(o.Node) {
			return in.memberOfClass(f, in.typeOfFact(f), name, at, func() value.Value { return in.instanceField(f, name, at) })
		}
		return in.firstKnown(in.instanceField(f, name, at), func() value.Value { return in.inheritedMethod(f, name, at) })
	case value.DeclaredShape, value.MethodShape:
		if o.Declared != nil {
			return in.declaredField(f, o.Declared, name, at)
		}
	case value.NativeShape:
		if o.Node.Exists() && o.Name != "" { // a box
			if v, ok := askModels(func(m model) (value.Value, bool) { return m.field(in, o, name, at) }); ok {
				return v
			}
		}
		if t := o.Declared; t != nil && t.Form != types.Native && t.Form != types.Tuple {
			return in.declaredField(f, t, name, at)
		}
		return in.firstKnown(in.nativeField(f, name, at), func() value.Value { return in.unlistedField(f, name, at) })
	case value.ModelShape:
		v, _ := askModels(func(m model) (value.Value, bool) { return m.field(in, o, name, at) })
		return v
	case value.ModuleShape:
		return in.moduleField(o.Node, name)
	}
	return in.nativeField(f, name, at)
}

// ownField gives a property of an object literal, or a static member.
func (in *Info) ownField(f value.Fact, name string, at jsast.Node) value.Value {
	o := f.Object
	if o.Shape == value.FunctionShape && name == "prototype" {
		return in.anyInstance(o.Node, at).Doubted()
	}
	definitions, complete := in.definitions(o.Site, name)
	writes, computed := in.writesTo(o, name)
	if isAccessor(definitions) {
		writes = nil
	}
	if len(definitions) == 0 && len(writes) == 0 {
		if computed && o.Site.Kind() == jsast.ObjectLiteral && o.Site.List().Len() == 0 && name != "length" && objectClass().Member(name) == nil {
			return in.tableEntry(f, at)
		}
		if !complete && !computed {
			return in.firstKnown(in.spreadField(o, name, at), func() value.Value { return in.missingField(f, name, at, false) })
		}
		return in.missingField(f, name, at, complete && !computed)
	}
	v := in.ask(question{topic: literalField, node: o.Site, name: name, reader: o.Via.File()}, func() value.Value {
		var first value.Value
		for _, definition := range definitions {
			first = in.Union(first, in.defined(definition))
		}
		if len(writes) == 0 && in.usageOf(o.Site).isPrivate() && !in.isWritten(o.Site, name) {
			return in.Blur(first, value.Mixed).OrUnknown().Doubted()
		}
		if len(writes) == 0 && first.Seen()&coercion.Nullish != 0 && first.Seen()&^coercion.Nullish != 0 && !in.isWritten(o.Site, name) {
			return in.Varying(in.Blur(first, value.Mixed)).Doubted() // it is absent on some path, and not as a placeholder
		}
		return in.settle(first, writes)
	})
	switch {
	case len(v.Facts) == 0 || !complete:
		return value.Unknown
	case isMethod(v):
		return v
	case computed || in.escaped(o, at):
		return value.Unknown
	}
	return v
}

// spreadField gives a property that a literal can only have from the one object that is spread into it.
func (in *Info) spreadField(o *value.Object, name string, at jsast.Node) value.Value {
	var source jsast.Node
	for _, member := range o.Site.List().All() {
		if key, ok := in.keyOf(member); member.Kind() == jsast.Spread && !source.Exists() {
			source = member.Operand()
		} else if !ok || key == name {
			return value.Unknown
		}
	}
	from, _ := in.Of(source).Find(func(f value.Fact) bool { return f.Object != nil })
	// Only its own fields are copied, and those of a class may be on its prototype.
	if !from.IsA("Query") && from.Site().Kind() != jsast.ObjectLiteral || from.Site() == o.Site || in.escaped(o, at) {
		return value.Unknown
	}
	return in.ask(question{topic: literalField, node: o.Site, name: "..." + name}, func() value.Value {
		return in.Blur(in.field(in.Of(source), name, source), value.Missing).Doubted()
	})
}

// isWritten reports whether n's file assigns a property of this name on any object.
func (in *Info) isWritten(n jsast.Node, name string) bool {
	writes, ok := in.sheet(n).FieldWrites(name)
	return !ok || len(writes) > 0
}

// settle gives a field that starts as first and is assigned at the targets.
func (in *Info) settle(first value.Value, targets []jsast.Node) value.Value {
	v := in.Blur(in.gather(first, targets), value.Mixed)
	if v.Only(coercion.Symbol) || isMethod(v) {
		return v
	}
	return in.Varying(v)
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
func (in *Info) writesTo(o *value.Object, name string) (writes []jsast.Node, computed bool) {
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
func (in *Info) missingField(f value.Fact, name string, at jsast.Node, complete bool) value.Value {
	o := f.Object
	if base := o.Node.Extends(); o.Shape == value.FunctionShape && base.Exists() && in.spend(50) {
		return in.ask(question{topic: staticField, node: o.Node, name: name}, func() value.Value { return in.field(in.Of(base), name, o.Node).Doubted() })
	}
	if o.Shape == value.FunctionShape || objectClass().Member(name) != nil {
		return in.nativeField(f, name, at)
	}
	if o.Site.Kind() != jsast.ObjectLiteral || o.Site.Contains(at) || in.isWritten(o.Site, name) {
		return value.Unknown
	}
	isRecord := complete && o.Site.List().Len() > 0 && at.Kind() != jsast.Property && !in.mentions(o.Site, "__proto__")
	if isRecord && in.usageOf(o.Site).isPrivate() || name == "length" && in.isDictionary(f, at) {
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Missing, Origin: o.Site}).Doubted()
	}
	return value.Unknown
}

// isDictionary reports whether the literal f gets only entries, and so has no length
// whatever is put in it.
func (in *Info) isDictionary(f value.Fact, at jsast.Node) bool {
	for _, property := range f.Site().List().All() {
		if property.Kind() == jsast.Spread {
			return false
		}
	}
	return !f.Is(value.Argument) && !in.isWritten(at, "length") && !in.escaped(f.Object, at) && !in.usageOf(f.Site()).shared
}

// namesakeWrites gives everything that n's file assigns to a property of this name.
func (in *Info) namesakeWrites(n jsast.Node, name string) value.Value {
	return in.ask(question{topic: namesakeKinds, node: n.File().Root(), name: name}, func() value.Value {
		writes, ok := in.sheet(n).FieldWrites(name)
		if !ok {
			return value.Unknown
		}
		return in.gather(value.Value{}, writes)
	})
}

// FieldWrites returns the places in n's file that assign a property of this name.
func (in *Info) FieldWrites(n jsast.Node, name string) []jsast.Node {
	writes, _ := in.sheet(n).FieldWrites(name)
	return writes
}
