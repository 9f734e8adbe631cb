package infer

import (
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A model knows what one framework does with a program's values, where the table of
// built-ins cannot say it. The engine names no framework: it puts these questions to
// each model, and the first to claim one answers it.
type model interface {
	// literal gives a node whose value only a framework defines, such as a JSX element.
	literal(in *Info, n jsast.Node) (value.Value, bool)
	// call gives the result of a built-in whose line in the table says `does behaviour`.
	call(in *Info, behaviour string, call jsast.Node) (value.Value, bool)
	// argument gives what an element in markup passes to its component at index.
	argument(in *Info, element jsast.Node, index int) (value.Value, bool)
	// receiver gives `this` in the methods of an object literal.
	receiver(in *Info, literal jsast.Node) (value.Value, bool)
	// instanceField gives a member that the framework adds to the instances of a class.
	instanceField(in *Info, class jsast.Node, name string, at jsast.Node) (value.Value, bool)
	// field gives a member of an object that the model made with [Info.modelled] or [Info.box].
	field(in *Info, o *value.Object, name string, at jsast.Node) (value.Value, bool)
	// global gives a name that the file does not declare.
	global(in *Info, n jsast.Node) (value.Value, bool)
	// bound gives what the framework puts in a prop, a variable of markup, or the target of a binding.
	bound(in *Info, target jsast.Node) (value.Value, bool)
	// view gives v, the value of the variable n, as markup sees it.
	view(in *Info, v value.Value, n jsast.Node) (value.Value, bool)
}

var models = [...]model{react{}, vue{}, svelte{}, astro{}, mongoose{}, settings{}}

// askModels returns the first answer that a model has for a question.
func askModels(question func(model) (value.Value, bool)) (value.Value, bool) {
	for _, m := range models {
		if v, ok := question(m); ok {
			return v, true
		}
	}
	return value.Unknown, false
}

// modelled returns an object that a framework makes of node. The role is for its
// model to know it by.
func (in *Info) modelled(role string, node, origin jsast.Node) value.Value {
	return in.Object(value.Object{Shape: value.ModelShape, Name: role, Node: node}, origin)
}

// silent claims no question. A model embeds it, and defines those that it answers.
type silent struct{}

func (silent) literal(*Info, jsast.Node) (v value.Value, ok bool)       { return }
func (silent) call(*Info, string, jsast.Node) (v value.Value, ok bool)  { return }
func (silent) argument(*Info, jsast.Node, int) (v value.Value, ok bool) { return }
func (silent) receiver(*Info, jsast.Node) (v value.Value, ok bool)      { return }

func (silent) instanceField(*Info, jsast.Node, string, jsast.Node) (v value.Value, ok bool) { return }
func (silent) field(*Info, *value.Object, string, jsast.Node) (v value.Value, ok bool)      { return }

func (silent) global(*Info, jsast.Node) (v value.Value, ok bool)            { return }
func (silent) bound(*Info, jsast.Node) (v value.Value, ok bool)             { return }
func (silent) view(*Info, value.Value, jsast.Node) (v value.Value, ok bool) { return }
