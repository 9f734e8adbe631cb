package infer

import (
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// vue knows the component that is written as options: its `this` has the fields that
// data returns, and the functions listed under methods and computed.
type vue struct{ silent }

const vueInstance = "vue instance"

func (vue) receiver(in *Info, literal jsast.Node) (value.Value, bool) {
	options, ok := in.componentOf(literal)
	return in.modelled(vueInstance, options, options), ok
}

func (vue) field(in *Info, o *value.Object, name string, _ jsast.Node) (value.Value, bool) {
	if o.Name != vueInstance {
		return value.Unknown, false
	}
	return in.componentField(o.Node, name), true
}

// definesComponent recognises the functions that take a component's options.
func definesComponent(callee jsast.Node) bool {
	switch name := callee.Name() + callee.Key().Name(); name {
	case "Vue", "defineComponent", "createApp":
		return true
	case "extend", "component":
		return callee.Object().Name() == "Vue"
	}
	return false
}

// componentOf returns the options that the object literal is, or is a section of.
func (in *Info) componentOf(literal jsast.Node) (jsast.Node, bool) {
	switch literal.Parent().Key().Name() {
	case "methods", "computed", "watch":
		literal = literal.Parent().Parent()
	}
	if user := literal.Parent(); user.Kind() != jsast.ExportDefault && !definesComponent(user.Callee()) {
		return jsast.Node{}, false
	}
	for _, name := range [...]string{"mixins", "extends"} {
		if in.option(literal, name).Exists() {
			return jsast.Node{}, false
		}
	}
	return literal, in.option(literal, "methods").Exists() || in.option(literal, "computed").Exists()
}

// option returns the value of a property of an object literal.
func (in *Info) option(literal jsast.Node, name string) jsast.Node {
	if definitions, _ := in.definitions(literal, name); len(definitions) == 1 {
		return definitions[0].Value().Unparen()
	}
	return jsast.Node{}
}

func (in *Info) componentField(options jsast.Node, name string) value.Value {
	return in.ask(question{topic: modelField, node: options, name: name}, func() value.Value {
		if method := in.option(in.option(options, "methods"), name); method.Exists() {
			return in.Of(method)
		}
		if getter := in.option(in.option(options, "computed"), name); getter.Kind().IsFunction() {
			return in.Varying(in.WithoutPlaceholders(in.invoke(getter, jsast.Node{})))
		}
		data := in.option(options, "data")
		if data.Kind().IsFunction() {
			if returns, _ := in.Returns(data); len(returns) == 1 {
				data = returns[0].Unparen()
			}
		}
		first, s := in.option(data, name), in.sheet(options)
		writes, ok := s.FieldWrites(name)
		// An object is a placeholder for what the template or a parent puts there.
		if !ok || !first.Exists() || s.AssignedOutside(name) || first.Kind() == jsast.ObjectLiteral && len(writes) == 0 {
			return value.Unknown
		}
		return in.settle(in.Of(first), writes)
	})
}
