package infer

import (
	"iter"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// A Vue, Svelte or Astro file is a function of its props. Its Program stands for that
// function when an element is held against it: see [Info.Inside].

const componentFile = "component file" // the role of such a file's default export

func (in *Info) isComponentFile(n jsast.Node) bool {
	dialect := in.dialect(n)
	return dialect == outline.Vue || dialect == outline.Svelte || dialect == outline.Astro
}

// passedProps gives the props of the element that is being held against at's file.
func (in *Info) passedProps(at jsast.Node) (value.Value, bool) {
	f := in.frame
	if f == nil || !f.isVisit || f.function != at.File().Root() {
		return value.Unknown, false
	}
	return in.given(f, 0), true
}

// passedProp gives one of passedProps, if something is known of it.
func (in *Info) passedProp(name string, at jsast.Node) (value.Value, bool) {
	props, ok := in.passedProps(at)
	if !ok {
		return value.Unknown, false
	}
	v := in.field(props, name, at)
	return v, len(v.Facts) > 0
}

// PropUses yields the places where the component whose Program is root gets at its props: a name
// that it declares or an expression. With each comes the prop's name, or "" for all the props.
func (in *Info) PropUses(root jsast.Node) iter.Seq2[jsast.Node, string] {
	return func(yield func(jsast.Node, string) bool) {
		for _, kind := range [...]jsast.Kind{jsast.Identifier, jsast.Member, jsast.Call} {
			for n := range root.File().All(kind) {
				if name, ok := in.readsProp(n); ok && !yield(n, name) {
					return
				}
			}
		}
	}
}

func (in *Info) readsProp(n jsast.Node) (name string, ok bool) {
	isVue := in.dialect(n) == outline.Vue
	switch {
	case n.Kind() == jsast.Call:
		return "", n.Callee().IsGlobal("$props") || isVue && n == in.sheet(n).PropsCall()
	case n.Object().IsGlobal("Astro"):
		return "", n.Key().Name() == "props"
	case n.Object().Kind() == jsast.This:
		return n.Key().Name(), isVue && in.isVueProp(n.Key().Name(), n)
	case n.Is(jsast.Binding):
		return n.Name(), flow.IsProp(n.Symbol())
	}
	return n.Name(), isVue && n.Is(jsast.InMarkup) && n.IsGlobal(n.Name()) && in.isVueProp(n.Name(), n)
}

// isVueProp reports whether the component in at's file declares a prop of this name.
func (in *Info) isVueProp(name string, at jsast.Node) bool {
	call := in.sheet(at).PropsCall()
	if inner := call.List().At(0); inner.Kind() == jsast.Call { // in withDefaults
		call = inner
	}
	if declared := call.TypeArgs().At(0); declared.Exists() {
		return in.types.Has(in.types.Annotation(declared), name) == types.Yes
	}
	props := call.List().At(0)
	if !call.Exists() {
		props = in.option(optionsIn(in.sheet(at).Exports().Named["default"]), "props")
	}
	for _, prop := range props.List().All() {
		if prop.StringValue() == name || prop.Key().Name() == name {
			return true
		}
	}
	return false
}
