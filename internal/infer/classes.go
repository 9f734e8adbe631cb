package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A class is what is known of a class, or of a function and its prototype.
type class struct {
	node, constructor jsast.Node
	base              *class
	native            *builtins.Class // the built-in class that it extends

	// members are its MethodDefinitions, FieldDefinitions and parameter
	// properties, the Property nodes of a prototype literal, and the targets of
	// assignments to its prototype.
	members []classMember
	// open means that code out of sight may have given it other members.
	open bool
	// extended means that the file has a subclass of it.
	extended bool
}

type classMember struct {
	name string
	node jsast.Node
}

func constructorOf(class jsast.Node) jsast.Node {
	for _, member := range class.List().All() {
		if member.Is(jsast.Constructor) && member.Value().Body().Exists() {
			return member.Value()
		}
	}
	return jsast.Node{}
}

func (in *Info) classOf(node jsast.Node) *class {
	c, ok := remembered(in, nil, &in.classes, in.cell(question{topic: classMembers, node: node}), func() *class {
		c, closed := &class{node: node, constructor: node}, true
		if node.Kind().IsClass() {
			c.constructor = constructorOf(node)
			closed = in.readClassBody(c)
		}
		c.open = !in.readPrototype(c) || !closed
		slices.SortStableFunc(c.members, func(a, b classMember) int { return strings.Compare(a.name, b.name) })
		return c
	})
	if !ok {
		return &class{node: node, open: true}
	}
	return c
}

func isGlobalMember(n jsast.Node, global, name string) bool {
	return n.Kind() == jsast.Member && n.Key().Name() == name && n.Object().IsGlobal(global)
}

// readClassBody reports whether all of the class is in sight.
func (in *Info) readClassBody(c *class) bool {
	closed := !c.node.Is(jsast.Declare) && in.addMembers(c, c.node.List())
	for _, p := range c.constructor.Params().All() {
		if p.Is(jsast.FieldParameter) {
			c.members = append(c.members, classMember{p.Target().Name(), p})
		}
	}
	if name := c.node.Ident().Symbol(); name.Exists() && c.node.File().Language() != jsast.JavaScript {
		// An interface of the same name describes members that come from elsewhere.
		closed = closed && len(in.types.Instance(c.node).Nodes) == 1
	}
	return (!c.node.Extends().Exists() || in.inherit(c, c.node.Extends())) && closed
}

func (in *Info) addMembers(c *class, list jsast.List) (closed bool) {
	closed = true
	c.members = slices.Grow(c.members, list.Len())
	for _, member := range list.All() {
		if member.Is(jsast.Static|jsast.Constructor) || member.Kind() == jsast.StaticBlock || member.Kind() == jsast.IndexSignature {
			continue
		}
		if name, ok := in.keyOf(member); ok {
			c.members = append(c.members, classMember{name, member})
		} else if member.Kind() == jsast.Spread || !in.Of(member.Key()).Only(coercion.Symbol) {
			closed = false
		}
	}
	return closed
}

// inherit records the base class, and reports whether it is known.
func (in *Info) inherit(c *class, base jsast.Node) bool {
	f, _ := in.Of(base).Single()
	if !f.Function().Exists() {
		c.native = constructed(f)
		return c.native != nil
	}
	parent, height := in.classOf(f.Function()), 0
	for k := parent; k != nil; k = k.base {
		if height++; k.node == c.node || height > limit.Bases {
			return false
		}
	}
	c.base = parent
	return true
}

// readPrototype adds what is assigned to the prototype, and reports whether that is all.
func (in *Info) readPrototype(c *class) bool {
	u := in.usageOf(c.node)
	c.extended = len(u.children) > 0
	// In TypeScript, whatever else a class is given has to be declared.
	closed := !u.lost && len(u.escapes) == 0 || c.node.Kind().IsClass() && isTypeScript(c.node)
	for _, prototype := range u.members {
		switch {
		case prototype.Key().Name() != "prototype":
		case prototype.Is(jsast.Written):
			closed = in.replacePrototype(c, prototype.Parent().Right().Unwrap()) && closed
		default:
			uses := in.usageOf(prototype)
			closed = closed && !uses.lost && len(uses.escapes) == 0
			for _, member := range uses.members {
				if !member.Is(jsast.Written) {
					continue
				}
				name, ok := in.keyOf(member)
				c.members = append(c.members, classMember{name, member})
				closed = closed && ok
			}
		}
	}
	return closed
}

func (in *Info) replacePrototype(c *class, given jsast.Node) bool {
	switch first := given.List().At(0); {
	case given.Kind() == jsast.ObjectLiteral:
		return in.addMembers(c, given.List()) && !slices.ContainsFunc(c.members, func(m classMember) bool { return m.name == "__proto__" })
	case given.Kind() == jsast.New:
		return in.inherit(c, given.Callee())
	case isGlobalMember(given.Callee(), "Object", "create") && given.List().Len() == 1 && first.Key().Name() == "prototype":
		return in.inherit(c, first.Object())
	}
	return false
}

func (c *class) isOpen() bool { return c.open || c.base != nil && c.base.isOpen() }

func (c *class) descendsFrom(node jsast.Node) bool {
	return c.node == node || c.base != nil && c.base.descendsFrom(node)
}

func (c *class) nativeBase() *builtins.Class {
	if c.base != nil {
		return c.base.nativeBase()
	}
	return c.native
}

// find returns the nearest declarations of a member.
func (c *class) find(name string) []jsast.Node {
	var found []jsast.Node
	i, _ := slices.BinarySearchFunc(c.members, name, func(m classMember, name string) int { return strings.Compare(m.name, name) })
	for ; i < len(c.members) && c.members[i].name == name; i++ {
		found = append(found, c.members[i].node)
	}
	if len(found) > 0 || c.base == nil {
		return found
	}
	return c.base.find(name)
}

// givesThisAway reports whether c's own methods hand an instance to code out of sight.
func (in *Info) givesThisAway(c *class) bool {
	if c == nil {
		return false
	}
	escapes, ok := remembered(in, nil, &in.flags, in.cell(question{topic: thisEscapes, node: c.node}), func() bool {
		u := in.trace(func(t *tracer) {
			t.pushThis(c.constructor)
			for _, member := range c.members {
				t.pushThis(member.node)
				t.pushThis(definedValue(member.node))
			}
		})
		computed := slices.ContainsFunc(u.members, func(member jsast.Node) bool {
			return member.Kind() == jsast.Index && member.Is(jsast.Written) && member.Key().Kind() != jsast.StringLiteral
		})
		return u.lost || len(u.escapes) > 0 || computed || in.givesThisAway(c.base)
	})
	return escapes || !ok
}

// definedValue returns the expression that a member of a class or literal is given.
func definedValue(member jsast.Node) jsast.Node {
	if member.Kind() == jsast.Member || member.Kind() == jsast.Index {
		return member.Parent().Right()
	}
	return member.Value()
}

// instanceField gives a member of an object of a class in sight.
func (in *Info) instanceField(f value.Fact, name string, at jsast.Node) value.Value {
	o := f.Object
	if v, ok := askModels(func(m model) (value.Value, bool) { return m.instanceField(in, o.Node, name, at) }); ok {
		return v
	}
	c := in.classOf(o.Node)
	members := c.find(name)
	// Facts about data end with an escape, so the cheap questions come first.
	if (len(members) == 0 || members[0].Kind() == jsast.FieldDefinition && !members[0].Value().Kind().IsFunction()) && name[0] != '#' &&
		c.nativeBase().Member(name) == nil && (f.Is(value.Documented) || c.isOpen() || in.givesThisAway(c)) {
		return value.Unknown
	}
	q := question{topic: instanceField, node: o.Node, name: name, reader: at.File()}
	v := in.ask(q, func() value.Value { return in.classField(c, name, at) })
	switch {
	case v.IsEmpty() && c.nativeBase().Member(name) != nil:
		return in.nativeField(value.Fact{Kind: coercion.Object, Object: &value.Object{Shape: value.NativeShape, Class: c.nativeBase()}}, name, at)
	case len(v.Facts) == 0:
		return value.Unknown
	case len(members) > 0 && isMethod(v) && (!c.open || !in.mentions(o.Node, "defineProperty")), name[0] == '#':
		return v
	case v.Has(value.Unset) && !at.Is(jsast.Written), c.isOpen() || in.givesThisAway(c) || in.escaped(o, at):
		return value.Unknown
	}
	return v
}

func isMethod(v value.Value) bool {
	_, ok := v.Every(value.Fact.IsFunction)
	return ok
}

// classField gives what c's files, and that of at, put in a member. It is empty if nothing does.
func (in *Info) classField(c *class, name string, at jsast.Node) value.Value {
	var first value.Value
	var targets, strangers []jsast.Node
	members := c.find(name)
	for _, member := range members {
		first = in.Union(first, in.defined(member))
	}
	if isAccessor(members) {
		return in.settle(first, nil)
	}
	files := []*sheet{in.sheet(at)}
	for k := c; k != nil; k = k.base {
		if s := in.sheet(k.node); !slices.Contains(files, s) {
			files = append(files, s)
		}
	}
	for _, file := range files {
		writes, ok := file.FieldWrites(name)
		if !ok {
			return value.Unknown
		}
		for _, write := range writes {
			if write.Object().Key().Name() == "prototype" {
				continue
			}
			switch receiver := in.Of(write.Object()); {
			case slices.ContainsFunc(receiver.Facts, func(f value.Fact) bool { return in.isRelated(f, c) }):
				targets = append(targets, write)
			case receiver.Open&coercion.Object != 0:
				strangers = append(strangers, write)
			}
		}
	}
	if len(members) == 0 && len(targets) == 0 {
		return value.Value{}
	}
	if first.IsEmpty() && c.node.Kind().IsClass() && len(strangers) == 0 && !c.extended && onlyUpdates(targets) {
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Unset, Origin: c.node}).Doubted()
	}
	v := in.settle(first, targets)
	if len(strangers) > 0 && len(v.Facts) > 0 {
		return in.unlessOverwritten(v, in.gather(value.Value{}, strangers))
	}
	return v
}

func (in *Info) isRelated(f value.Fact, c *class) bool {
	if f.Object == nil || f.Object.Shape != value.InstanceShape {
		return false
	}
	return c.descendsFrom(f.Object.Node) || in.classOf(f.Object.Node).descendsFrom(c.node)
}

// isAccessor reports whether a getter or setter stands between a write and the next read.
func isAccessor(definitions []jsast.Node) bool {
	return len(definitions) > 0 && definitions[0].Is(jsast.Getter|jsast.Setter)
}

// defined gives the value that a member's definition starts it with.
func (in *Info) defined(member jsast.Node) value.Value {
	switch given := definedValue(member); {
	case member.Decorators().Len() > 0 && member.Kind() != jsast.MethodDefinition, member.Is(jsast.Abstract | jsast.Declare):
		return value.Unknown
	case member.Kind() == jsast.Parameter:
		return in.Of(member.Target())
	case member.Is(jsast.Setter), !given.Exists(), given.Kind().IsFunction() && !given.Body().Exists():
		return value.Value{}
	case member.Is(jsast.Getter):
		return in.invoke(given, jsast.Node{})
	default:
		return in.Of(given)
	}
}
