package infer

import (
	"slices"
	"unicode"

	"github.com/coercelint/coercelint/jsast"
)

// this gives the receiver. A method can be borrowed, so it is never certain.
func (in *Info) this(n jsast.Node) Value {
	binder := in.graph(n).Binder(n)
	if !binder.Exists() {
		return unknown
	}
	return in.ask(question{topic: receiverOf, node: binder}, func() Value { return in.receiver(binder).doubted() })
}

func (in *Info) receiver(binder jsast.Node) Value {
	if binder.Kind().IsFunction() && firstParameter(binder) == 1 {
		return in.declaredParameter(binder.Params().At(0), 0)
	}
	holder := binder.Outermost().Parent()
	switch {
	case binder.Kind() == jsast.Program:
		return unknown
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
			return in.withTraits(in.instantiate(member.Overloads[0].Receiver, scope, binder), f.traits&Guessed)
		}
	}
	if isConstructor(binder, u) {
		return in.anyInstance(binder, binder)
	}
	return unknown
}

func (in *Info) classReceiver(member jsast.Node) Value {
	if member.Is(jsast.Static) || member.Kind() == jsast.StaticBlock {
		return in.Of(member.Parent())
	}
	return in.anyInstance(member.Parent(), member.Parent())
}

// literalReceiver gives `this` in the methods of an object literal. One that is
// handed to other code is often a list of methods for some other object.
func (in *Info) literalReceiver(literal jsast.Node) Value {
	if assignment := literal.Parent(); assignment.Kind() == jsast.Assign && assignment.Left().Key().Name() == "prototype" {
		return in.instanceOf(in.Of(assignment.Left().Object()), literal)
	}
	if options, ok := in.componentOf(literal); ok {
		return in.object(Object{shape: componentShape, node: options}, options)
	}
	if u := in.usageOf(literal); u.lost || len(u.escapes) > 0 || literal.Parent().Kind() == jsast.Property || literal.Parent().Callee().Exists() ||
		slices.ContainsFunc(u.members, func(n jsast.Node) bool { return n.Kind() == jsast.Index && n.Object().Kind() != jsast.This }) {
		return unknown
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
func (in *Info) anyInstance(class, origin jsast.Node) Value {
	return in.object(Object{shape: instanceShape, node: class, inexact: true}, origin)
}

// instanceOf describes an object that is an instance of constructor.
func (in *Info) instanceOf(constructor Value, origin jsast.Node) Value {
	f, ok := constructor.Single()
	if !ok {
		return unknown
	}
	if class := f.Function(); class.Exists() {
		return in.anyInstance(class, origin)
	}
	if class := constructed(f); class != nil && class.Name != "Object" && class.Name != "Function" {
		return in.object(Object{shape: nativeShape, class: class, inexact: true}, origin)
	}
	return unknown
}

// isInstance reports whether f belongs to the class of sample, if that is known.
func (in *Info) isInstance(f Fact, sample *Object) (is, known bool) {
	o := f.Object
	if o == nil {
		return false, true
	}
	class := o.class
	switch o.shape {
	case declaredShape, moduleShape, componentShape, stateShape, propsShape:
		return false, false
	case literalShape:
		return false, o.site.Kind() == jsast.ObjectLiteral && !in.mentions(o.site, "__proto__") && !in.mentions(o.site, "setPrototypeOf")
	case instanceShape:
		c := in.classOf(o.node)
		if sample.shape == instanceShape {
			is = c.descendsFrom(sample.node)
			return is, is || !o.inexact && !c.isOpen()
		}
		if class = c.nativeBase(); class == nil {
			return false, !c.isOpen()
		}
	}
	if sample.class != nil && class.Is(sample.class.Name) {
		return true, true
	}
	return false, class == nil || !class.Opaque() && (o.site.Exists() || sample.class != nil && !sample.class.Is(class.Name))
}
