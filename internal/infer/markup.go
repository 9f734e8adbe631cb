package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/types"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// This file holds what the models of frameworks with markup have in common.

func (in *Info) dialect(n jsast.Node) outline.Dialect { return in.sheet(n).Dialect() }

// viewed gives v, the value of the variable n, as markup sees it.
func (in *Info) viewed(v value.Value, n jsast.Node) value.Value {
	if !n.Is(jsast.InMarkup) || n.Kind() != jsast.Identifier {
		return v
	}
	if seen, ok := askModels(func(m model) (value.Value, bool) { return m.view(in, v, n) }); ok {
		return seen
	}
	return v
}

// boundBy gives what a framework puts in target.
func (in *Info) boundBy(target jsast.Node) value.Value {
	v, _ := askModels(func(m model) (value.Value, bool) { return m.bound(in, target) })
	return v
}

// box returns an object of a built-in class that call makes, and whose content a model gives.
func (in *Info) box(class, role string, call jsast.Node) value.Value {
	o := in.NewObject(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed(class), Name: role, Node: call, Site: call})
	return in.One(value.Fact{Kind: coercion.Object, Traits: value.Library, Origin: call, Object: o}).Doubted()
}

// held gives the content of the box that call makes: first, or what the writes store.
// Unless the box is private, other files may store more.
func (in *Info) held(call jsast.Node, first value.Value, writes []jsast.Node, isPrivate bool) value.Value {
	if !isPrivate && len(writes) == 0 && isEmptyObject(call.List().At(0)) {
		first = value.Unknown
	}
	v := in.settle(first, writes)
	declared := in.annotated(call.TypeArgs().At(0), call)
	if declared.Open == 0 && !v.Marked(value.InputText) { // a field stores text whatever the type says
		return declared
	}
	return v.Doubted()
}

func isEmptyObject(n jsast.Node) bool { return n.Kind() == jsast.ObjectLiteral && n.List().Len() == 0 }

// attributeOf returns the attribute of an element that has the name.
func attributeOf(element jsast.Node, name string) jsast.Node {
	for _, attribute := range element.Params().All() {
		if attribute.Kind() == jsast.JSXAttribute && attribute.Key().Name() == name {
			return attribute
		}
	}
	return jsast.Node{}
}

// attributeText returns the value of an attribute that is written as text, or "".
func attributeText(element jsast.Node, name string) string {
	return strings.ToLower(attributeOf(element, name).Value().StringValue())
}

func hasModifier(directive jsast.Node, modifier string) bool {
	return slices.Contains(strings.Split(directive.Key().Text(), ".")[1:], modifier)
}

// enteredNumber gives what a binding stores that converts, and gives one of the other kinds where it cannot.
func (in *Info) enteredNumber(binding jsast.Node, others coercion.Kind) value.Value {
	v := in.Primitive(coercion.Number, value.Plain, binding)
	v.Open = others
	return v.Doubted()
}

// enteredText gives what a binding stores from a form control that gives text, and otherwise nothing known.
func (in *Info) enteredText(element, binding jsast.Node) value.Value {
	if !in.givesText(element) {
		return value.Unknown
	}
	return in.One(value.Fact{Kind: coercion.String, Mark: value.InputText, Traits: value.Library, Origin: binding}).Doubted()
}

// givesText reports whether an element's value is text. That of a radio button or
// an option is whatever an expression gives it.
func (in *Info) givesText(element jsast.Node) bool {
	for _, attribute := range element.Params().All() {
		if attribute.Kind() == jsast.Spread {
			return false
		}
	}
	switch element.Callee().Name() {
	case "textarea":
		return true
	case "select":
		return !attributeOf(element, "multiple").Exists() && in.hasOnlyTextOptions(element)
	case "input":
		switch kind := attributeOf(element, "type").Value(); strings.ToLower(kind.StringValue()) {
		case "":
			return !kind.Exists()
		case "radio":
			return attributeOf(element, "value").Value().Kind() == jsast.StringLiteral
		case "checkbox", "file":
			return false
		}
		return true
	}
	return false
}

func (in *Info) hasOnlyTextOptions(list jsast.Node) bool {
	if !in.spend((list.ID() - list.FirstID()) / 8) {
		return false
	}
	for id := list.FirstID(); id < list.ID(); id++ {
		switch n := list.File().Node(id); {
		case n.Kind() != jsast.JSXElement:
		case n.Callee().Name() == "option":
			given := attributeOf(n, "value").Value()
			if given.Kind() == jsast.JSXExpression || !given.Exists() && n.List().Len() > 0 {
				return false
			}
		case n.Callee().Name() != "optgroup":
			return false // a component or a slot may give any option
		}
	}
	return list.List().Len() > 0
}

// refutesType reports whether a component reads from the parameter name a member that
// its declared type lacks. tsc passes over such files, so their types can be plainly wrong.
func (in *Info) refutesType(name jsast.Node, declared value.Value) bool {
	f, _ := declared.Sole()
	if f.Object == nil || f.Object.Shape != value.DeclaredShape || in.dialect(name) == outline.Plain {
		return false
	}
	uses := name.Symbol().Occurrences()
	for i := range min(uses.Len(), limit.ShortList) {
		read := uses.At(i).Parent()
		mayHave := func(t *types.Type) bool { return in.types.Has(t, read.Key().Name()) != types.No }
		if read.Kind() == jsast.Member && !slices.ContainsFunc(f.Object.Declared.Members(), mayHave) {
			return true
		}
	}
	return false
}

// lendsOnly reports whether an escape is an attribute in markup. A component may change
// the fields of a prop, but none gives it another way to convert.
func lendsOnly(escape jsast.Node) bool {
	return escape.Is(jsast.InMarkup) && escape.Parent().Kind() == jsast.JSXExpression
}

// inMarkup follows an object that is the code n of a JSXExpression in markup. Printing
// it keeps nothing, and nor does setting a plain attribute of an element.
func (t *tracer) inMarkup(n jsast.Node) {
	switch holder := n.Parent().Parent(); {
	case holder.Key().Name() == "#each":
		if item := holder.Params().At(1).Target().Symbol(); item.Exists() && len(t.writesOf(item)) > 1 {
			t.escape(n) // Svelte stores in the list what is bound to its item
		}
	case holder.Kind() != jsast.JSXAttribute:
	case holder.Parent().Callee().Kind() != jsast.JSXName, !isPlainAttribute(holder):
		t.escape(n)
	}
}

// isPlainAttribute reports whether an element is done with the value once it has made text of it.
func isPlainAttribute(attribute jsast.Node) bool {
	name, tag := attribute.Key().Name(), attribute.Parent().Callee().Name()
	switch {
	case tag == "slot", tag == "component", strings.ContainsAny(tag, "-:"):
		return false
	case name == "v-html", name == "v-text", name == "set:html", name == "set:text":
		return true
	}
	isDirective := name == "" || strings.ContainsAny(name, ":.@") || strings.HasPrefix(name, "v-")
	return !isDirective && !strings.HasPrefix(name, "on") && name != "value" && name != "ref"
}
