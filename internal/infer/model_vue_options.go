package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// receiver gives the `this` of a component that is written as options.
func (vue) receiver(in *Info, literal jsast.Node) (value.Value, bool) {
	options, ok := in.componentOf(literal)
	return in.modelled(vueInstance, options, options), ok
}

// definesComponent recognises the functions that take a component's options.
func definesComponent(callee jsast.Node) bool {
	switch name := callee.Name() + callee.Key().Name(); name {
	case "Vue", "defineComponent", "defineNuxtComponent", "createApp":
		return true
	case "extend", "component":
		return callee.Object().Name() == "Vue"
	}
	return false
}

// optionsIn returns the options that a file's default export is made of.
func optionsIn(exported jsast.Node) jsast.Node {
	if exported = exported.Unwrap(); definesComponent(exported.Callee()) {
		exported = exported.List().At(0)
	}
	if exported.Kind() != jsast.ObjectLiteral {
		return jsast.Node{}
	}
	return exported
}

// componentOf returns the options that the object literal is, or is a section of.
func (in *Info) componentOf(literal jsast.Node) (jsast.Node, bool) {
	if outer := literal.Parent().Parent(); isSection(outer) { // {get, set} or {handler}
		literal = outer
	}
	if isSection(literal) {
		literal = literal.Parent().Parent()
	}
	if user := literal.Parent(); user.Kind() != jsast.ExportDefault && !definesComponent(user.Callee()) {
		return jsast.Node{}, false
	}
	return literal, in.dialect(literal) == outline.Vue || in.option(literal, "methods").Exists() || in.option(literal, "computed").Exists()
}

func isSection(literal jsast.Node) bool {
	name := literal.Parent().Key().Name()
	return literal.Kind() == jsast.ObjectLiteral && (name == "methods" || name == "computed" || name == "watch")
}

// option returns the value of a property of an object literal.
func (in *Info) option(literal jsast.Node, name string) jsast.Node {
	if definitions, _ := in.definitions(literal, name); len(definitions) == 1 {
		return definitions[0].Value().Unparen()
	}
	return jsast.Node{}
}

// returnedLiteral returns what the function n returns, if it has one return, or else n.
func (in *Info) returnedLiteral(n jsast.Node) jsast.Node {
	if n.Kind().IsFunction() {
		if returns, _ := in.Returns(n); len(returns) == 1 {
			return returns[0].Unparen()
		}
	}
	return n
}

// componentField gives a method, a computed value, a prop, a field of data or a result of setup.
func (in *Info) componentField(options jsast.Node, name string) value.Value {
	return in.ask(question{topic: modelField, node: options, name: name}, func() value.Value {
		s := in.sheet(options)
		writes, ok := s.FieldWrites(name)
		for _, use := range s.FreeUses(name) {
			if use.Is(jsast.Written) {
				writes = append(writes, use)
			}
		}
		if getter := in.option(in.option(options, "computed"), name); getter.Exists() {
			return in.computedValue(getter)
		}
		if method := in.option(in.option(options, "methods"), name); method.Exists() {
			return in.Of(method)
		}
		if prop := in.option(in.option(options, "props"), name); prop.Exists() {
			return in.runtimeProp(prop)
		}
		if given := in.option(in.returnedLiteral(in.option(options, "setup")), name); given.Exists() && len(writes) == 0 {
			return in.unref(in.Of(given), given).Doubted()
		}
		first := in.option(in.returnedLiteral(in.option(options, "data")), name)
		isMixed := in.option(options, "mixins").Exists() || in.option(options, "extends").Exists()
		// An empty object is a placeholder for what a parent or a request puts there.
		if !ok || !first.Exists() || isMixed || s.AssignedOutside(name) || isEmptyObject(first) && len(writes) == 0 {
			return value.Unknown
		}
		return in.settle(in.deeplyUnwrapped(first), writes)
	})
}

// declaredProp gives a prop of defineProps, or of withDefaults around it.
func (in *Info) declaredProp(call jsast.Node, name string) value.Value {
	var defaults jsast.Node
	if inner := call.List().At(0); inner.Kind() == jsast.Call && call.List().Len() == 2 {
		call, defaults = inner, call.List().At(1)
	}
	if !call.TypeArgs().At(0).Exists() {
		return in.runtimeProp(in.option(call.List().At(0), name))
	}
	props := in.annotated(call.TypeArgs().At(0), call)
	if len(props.Facts) == 0 {
		return value.Unknown
	}
	v := in.field(props, name, call)
	// A boolean that is left out is false.
	if defaults.Exists() && defaults.Kind() != jsast.ObjectLiteral || in.option(defaults, name).Exists() || v.Seen()&coercion.Boolean != 0 {
		return in.Restrict(v, ^coercion.Undefined).OrUnknown()
	}
	return v
}

// runtimeProp gives a prop that is declared as Number, [String, Number] or {type, default}.
// Vue only warns of a value that differs, so this is an annotation like any other.
func (in *Info) runtimeProp(declaration jsast.Node) value.Value {
	types := declaration
	if declaration.Kind() == jsast.ObjectLiteral {
		types = in.option(declaration, "type")
	}
	var v value.Value
	if types.Kind() == jsast.ArrayLiteral {
		for _, constructor := range types.List().All() {
			v = in.Union(v, in.propOfType(constructor))
		}
	} else {
		v = in.propOfType(types)
	}
	if len(v.Facts) == 0 {
		return value.Unknown
	}
	switch fallback := in.option(declaration, "default"); {
	case in.option(declaration, "required").BooleanValue():
	case !fallback.Exists() && v.Seen()&coercion.Boolean == 0:
		v = in.Union(v, in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Declared, Origin: declaration}))
	case fallback.Exists() && !fallback.Kind().IsFunction():
		v.Open |= in.Of(fallback).Kinds() &^ v.Seen()
	}
	return v.Doubted()
}

func (in *Info) propOfType(constructor jsast.Node) value.Value {
	if constructor.Kind() == jsast.Cast { // Object as PropType<User>
		return in.annotated(constructor.Type().TypeArgs().At(0), constructor)
	}
	f := value.Fact{Traits: value.Declared, Origin: constructor}
	switch name := constructor.Name(); {
	case constructor.Symbol().Exists():
		return value.Unknown
	case name == "String":
		f.Kind = coercion.String
	case name == "Number":
		f.Kind = coercion.Number
	case name == "Boolean":
		f.Kind = coercion.Boolean
	case name == "Array", name == "Date":
		f.Kind, f.Object = coercion.Object, in.NewObject(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed(name)})
	default:
		return value.Unknown
	}
	return in.One(f)
}
