package infer

import (
	"cmp"
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A Conversion is what ToPrimitive does to an object.
type Conversion struct {
	// Kinds are those of the result: none if it throws, all if nothing is known.
	Kinds coercion.Kind
	// Tag is set if the result is text such as "[object Map]", and is its second word.
	Tag string
	// Own means that a method in the project's code, or in its types, does it.
	Own bool
}

var unknownConversion = Conversion{Kinds: coercion.Primitive, Own: true}

var absent = coercion.Method{State: coercion.MethodAbsent}

var conversionMethods = [...]string{"@@toPrimitive", "valueOf", "toString", "@@toStringTag"}

// Convert says what ToPrimitive does to the object f at the node at.
func (in *Info) Convert(f value.Fact, hint coercion.Hint, at jsast.Node) Conversion {
	o := f.Object
	if o == nil {
		return Conversion{Kinds: f.Kind}
	}
	if in.sheet(at).Patches("toString") || in.sheet(at).Patches("valueOf") {
		return unknownConversion
	}
	methods, tag, ok := in.inherited(f, at)
	if !ok {
		return unknownConversion
	}
	own := false
	for i, method := range [...]*coercion.Method{&methods.ToPrimitive, &methods.ValueOf, &methods.ToString, new(coercion.Method)} {
		definitions, complete := in.conversionDefinitions(o, conversionMethods[i], at)
		if !complete || len(definitions) > 0 && conversionMethods[i] == "@@toStringTag" {
			return unknownConversion
		}
		if len(definitions) > 0 {
			*method, own = in.definedMethod(definitions), true
		}
	}
	kinds, byDefault := methods.ToPrimitiveKinds(hint)
	if !byDefault {
		tag = ""
	}
	if tag == "Object" && o.Declared != nil && !o.Site.Exists() && in.hasPrintingKind(o.Declared) {
		return unknownConversion
	}
	return Conversion{Kinds: kinds, Tag: tag, Own: own}
}

// Wraps returns the kinds that the valueOf of f's class gives, if the project defines one.
func (in *Info) Wraps(f value.Fact) coercion.Kind {
	if f.Object == nil || f.Object.Shape != value.InstanceShape {
		return 0
	}
	definitions := in.classOf(f.Object.Node).find("valueOf")
	if len(definitions) == 0 {
		return 0
	}
	method, _ := in.defined(definitions[0]).Single()
	return in.Result(method).Seen()
}

// inherited returns the conversion methods that f has from built-in prototypes.
func (in *Info) inherited(f value.Fact, at jsast.Node) (methods coercion.Methods, tag string, ok bool) {
	o, class := f.Object, classOfNative(f)
	if o.Declared != nil && o.Shape != value.InstanceShape && in.types.Converts(o.Declared) {
		return methods, "", false
	}
	switch o.Shape {
	case value.LiteralShape:
		if proto, _ := in.definitions(o.Site, "__proto__"); o.Site.Kind() == jsast.Call || len(proto) > 0 {
			methods = coercion.Methods{ValueOf: absent, ToString: absent}
			if len(proto) > 0 && proto[0].Value().Kind() != jsast.NullLiteral {
				return methods, "", false
			}
		}
		return methods, "Object", !in.givenAway(o, at)
	case value.InstanceShape:
		c := in.classOf(o.Node)
		// A base class is converted for the sake of the methods that its subclasses have.
		if c.isOpen() || in.givenAway(o, at) || in.givesThisAway(c) || o.Inexact && (c.extended || c.node.Is(jsast.Abstract) || !f.Is(value.Declared)) {
			return methods, "", false
		}
		if class = c.nativeBase(); class == nil {
			return methods, "Object", true
		}
	case value.DeclaredShape:
		return methods, "Object", in.types.IsData(o.Declared)
	case value.ModuleShape, value.ModelShape:
		return methods, "Object", o.Node.Kind() == jsast.EnumDeclaration
	case value.FunctionShape:
		if o.Node.Extends().Exists() || in.givenAway(o, at) {
			return methods, "", false
		}
	}
	if class.Is("Record") && len(o.Arg(1).Facts) == 0 {
		return methods, "", false // a Record of any admits every object
	}
	if class.Is("NullPrototype") {
		return coercion.Methods{ValueOf: absent, ToString: absent}, "", true
	}
	return class.Methods(), class.Tag(), !class.Opaque()
}

// conversionDefinitions returns the places that give o the named method.
func (in *Info) conversionDefinitions(o *value.Object, name string, at jsast.Node) (definitions []jsast.Node, complete bool) {
	complete = true
	switch o.Shape {
	case value.LiteralShape, value.FunctionShape:
		definitions, complete = in.definitions(o.Site, name)
		complete = complete && !(in.usageOf(o.Site).shared && slices.ContainsFunc(in.FieldWrites(at, name), func(write jsast.Node) bool {
			return write.Object().Key().Name() != "prototype" && write.Object().Kind() != jsast.This
		}))
	case value.InstanceShape:
		c := in.classOf(o.Node)
		definitions = c.find(name)
		for _, n := range []jsast.Node{o.Node, at} {
			// `this.toString = …`, or a prototype that the importing file adds to.
			writes, _ := in.sheet(n).FieldWrites(name)
			complete = complete && !slices.ContainsFunc(writes, func(write jsast.Node) bool {
				receiver := in.Of(write.Object())
				return !slices.Contains(definitions, write) && (receiver.Open != 0 || slices.ContainsFunc(receiver.Facts, func(f value.Fact) bool { return in.isRelated(f, c) }))
			})
		}
	}
	for _, u := range in.usagesOf(o) {
		for _, member := range u.members {
			if !member.Is(jsast.Written) {
				continue
			}
			// A computed write is an entry in a dictionary, unless it copies or adds methods.
			if key, ok := in.keyOf(member); key == name || key == "__proto__" || !ok && in.mayCopyMethod(member) {
				complete = false
			}
		}
	}
	return definitions, complete
}

func (in *Info) mayCopyMethod(target jsast.Node) bool {
	given := target.Parent().Right()
	return given.Kind().IsFunction() || given.Kind() == jsast.Index && given.Key().Equal(target.Key()) && !in.Of(target.Key()).Only(coercion.Number)
}

func (in *Info) definedMethod(definitions []jsast.Node) coercion.Method {
	f, _ := in.defined(definitions[len(definitions)-1]).Single()
	if !f.Function().Kind().IsFunction() || len(definitions) > 1 {
		return coercion.Method{State: coercion.MethodUnknown}
	}
	return coercion.Method{State: coercion.MethodDefined, Returns: in.Result(f).Kinds()}
}

// hasPrintingKind reports whether the project has a class of the named type t that
// converts in its own way, or gives t's prototype such a method.
func (in *Info) hasPrintingKind(t *types.Type) bool {
	name := cmp.Or(t.Node().Ident().Name(), t.Node().Parent().Ident().Name())
	if name == "" {
		return false
	}
	files := []*unit.Unit{in.main.Unit}
	if index, ok := in.index(); ok {
		others, _ := index.Converters(in.main.Unit, name)
		files = append(files, others...)
	}
	return slices.ContainsFunc(files, func(u *unit.Unit) bool {
		file := in.open(u).file
		for _, method := range conversionMethods {
			writes, _ := u.FieldWrites(method)
			if slices.ContainsFunc(writes, func(write jsast.Node) bool { return write.Object().Object().Name() == name }) {
				return true
			}
		}
		for class := range file.All(jsast.ClassDeclaration) {
			isKind := class.Extends().Name() == name
			for _, implemented := range class.Heritage().All() {
				isKind = isKind || implemented.Ident().Name() == name
			}
			if isKind && in.types.Converts(in.types.Instance(class)) {
				return true
			}
		}
		return false
	})
}
