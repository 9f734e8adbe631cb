package infer

import (
	"slices"
	"unicode"

	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// this gives the receiver. A method can be borrowed, so it is never certain.
func (in *Info) this(n jsast.Node) value.Value {
	binder := in.graph(n).Binder(n)
	if !binder.Exists() {
		return value.Unknown
	}
	return in.ask(question{topic: receiverOf, node: binder}, func() value.Value { return in.receiver(binder).Doubted() })
}

func (in *Info) receiver(binder jsast.Node) value.Value {
	if binder.Kind().IsFunction() && firstParameter(binder) == 1 {
		return in.declaredParameter(binder.Params().At(0), 0)
	}
	holder := binder.Outermost().Parent()
	switch {
	case binder.Kind() == jsast.Program:
		return value.Unknown
	case !binder.Kind().IsFunction():
		return in.classReceiver(binder)
	case holder.Kind() == jsast.MethodDefinition:
		return in.classReceiver(holder)
	case holder.Kind() == jsast.Property:
		return in.literalReceiver(holder.Parent())
	case holder.Kind() == jsast.Assign && holder.Left().Object().Key().Name() == "prototype":
		return in.Of(holder.Left().Object())
	case holder.Key().Name() == "bind" && holder.Parent().Callee() == holder:
		return in.argument(holder.Parent(), 0)
	}
	u := in.usageOf(binder)
	for _, expected := range in.expectations(binder, u) {
		f, _ := expected.Single()
		if member, scope := in.signatures(f, jsast.Node{}); member != nil && member.Overloads[0].Receiver != nil {
			return in.WithTraits(in.instantiate(member.Overloads[0].Receiver, scope, binder), f.Traits&value.Guessed)
		}
	}
	if isConstructor(binder, u) {
		return in.anyInstance(binder, binder)
	}
	return value.Unknown
}

func (in *Info) classReceiver(member jsast.Node) value.Value {
	if member.Is(jsast.Static) || member.Kind() == jsast.StaticBlock {
		return in.Of(member.Parent())
	}
	return in.anyInstance(member.Parent(), member.Parent())
}

// literalReceiver gives `this` in the methods of an object literal. One that is
// handed to other code is often a list of methods for some other object.
func (in *Info) literalReceiver(literal jsast.Node) value.Value {
	if assignment := literal.Parent(); assignment.Kind() == jsast.Assign && assignment.Left().Key().Name() == "prototype" {
		return in.instanceOf(in.Of(assignment.Left().Object()), literal)
	}
	if v, ok := askModels(func(m model) (value.Value, bool) { return m.receiver(in, literal) }); ok {
		return v
	}
	if u := in.usageOf(literal); u.lost || len(u.escapes) > 0 || literal.Parent().Kind() == jsast.Property || literal.Parent().Callee().Exists() ||
		slices.ContainsFunc(u.members, func(n jsast.Node) bool { return n.Kind() == jsast.Index && n.Object().Kind() != jsast.This }) {
		return value.Unknown
	}
	return in.Of(literal)
}

// isConstructor reports whether a plain function is meant for `new`.
func isConstructor(function jsast.Node, u *usage) bool {
	for _, call := range u.calls {
		if call.Kind() == jsast.New && call.Callee().Kind() == jsast.Identifier && !u.shared {
			return true
		}
	}
	name := function.Ident().Name()
	if name == "" {
		name = function.Parent().Target().Name()
	}
	return name != "" && unicode.IsUpper(rune(name[0]))
}

// anyInstance describes an object of class, or of a subclass, that was made out of sight.
func (in *Info) anyInstance(class, origin jsast.Node) value.Value {
	return in.Object(value.Object{Shape: value.InstanceShape, Node: class, Inexact: true}, origin)
}

// instanceOf describes an object that is an instance of constructor.
func (in *Info) instanceOf(constructor value.Value, origin jsast.Node) value.Value {
	f, ok := constructor.Single()
	if !ok {
		return value.Unknown
	}
	if class := f.Function(); class.Exists() {
		return in.anyInstance(class, origin)
	}
	if f.IsFunction() && f.Object.Declared != nil {
		return in.typed(in.types.Constructed(f.Object.Declared), origin)
	}
	if class := constructed(f); class != nil && class.Name != "Object" && class.Name != "Function" {
		return in.Object(value.Object{Shape: value.NativeShape, Class: class, Inexact: true}, origin)
	}
	return value.Unknown
}

// isInstance reports whether f belongs to the class of sample, if that is known.
func (in *Info) isInstance(f value.Fact, sample *value.Object) (is, known bool) {
	o := f.Object
	if o == nil {
		return false, true
	}
	class := o.Class
	switch o.Shape {
	case value.DeclaredShape:
		return false, sample.Class != nil && in.types.IsData(o.Declared)
	case value.ModuleShape, value.ModelShape:
		return false, false
	case value.LiteralShape:
		return false, o.Site.Kind() == jsast.ObjectLiteral && !in.mentions(o.Site, "__proto__") && !in.mentions(o.Site, "setPrototypeOf")
	case value.InstanceShape:
		c := in.classOf(o.Node)
		if sample.Shape == value.InstanceShape {
			is = c.descendsFrom(sample.Node)
			return is, is || !o.Inexact && !c.isOpen()
		}
		if class = c.nativeBase(); class == nil {
			return false, !c.isOpen()
		}
	}
	if sample.Class != nil && class.Is(sample.Class.Name) {
		return true, true
	}
	return false, class == nil || !class.Opaque() && (o.Site.Exists() || sample.Class != nil && !sample.Class.Is(class.Name))
}

// super gives the holder of the methods that `super.name()` calls.
func (in *Info) super(n jsast.Node) value.Value {
	method := in.enclosingFunction(n).Parent()
	if method.Kind() != jsast.MethodDefinition || method.Is(jsast.Static) || n.Parent().Parent().Callee() != n.Parent() {
		return value.Unknown
	}
	return in.instanceOf(in.Of(method.Parent().Extends()), n).Doubted()
}
