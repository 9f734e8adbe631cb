package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// svelte knows stores, props, and what blocks and bindings put in their variables.
// The runes are lines of the table.
type svelte struct{ silent }

const svelteStore = "svelte.Store"

// global gives $name, which is what the store in the variable name holds.
func (svelte) global(in *Info, n jsast.Node) (value.Value, bool) {
	name, ok := strings.CutPrefix(n.Name(), "$")
	if !ok || in.dialect(n) != outline.Svelte {
		return value.Unknown, false
	}
	isCalled := n.Parent().Callee() == n || n.Parent().Parent().Callee() == n.Parent()
	symbol := n.Lookup(name)
	if !symbol.Exists() || isCalled && builtins.Global(n.Name()) != nil { // a rune
		return value.Unknown, false
	}
	store, _ := in.anyWrite(symbol).Single()
	if !store.IsA(svelteStore) {
		return value.Unknown, true
	}
	return in.storeContent(store.Object, n).Doubted(), true
}

func (in *Info) storeContent(o *value.Object, at jsast.Node) value.Value {
	call := o.Node
	if !call.Exists() {
		return o.Arg(0)
	}
	return in.ask(question{topic: modelField, node: call, name: at.Name(), reader: at.File()}, func() value.Value {
		first, isPrivate := in.argument(call, 0), true
		if call.List().Len() > 1 { // a function that sets it
			first.Open = coercion.Any
		}
		for _, u := range in.usagesOf(o) {
			for _, member := range u.members {
				switch member.Key().Name() {
				case "set":
					first = in.Union(first, in.Of(member.Parent().List().At(0)))
				case "update":
					first.Open = coercion.Any
				}
			}
			if isPrivate = isPrivate && !u.shared; u.lost || len(u.escapes) > 0 {
				first.Open = coercion.Any
			}
		}
		writes := slices.DeleteFunc(slices.Clone(in.sheet(at).FreeUses(at.Name())), func(n jsast.Node) bool { return !n.Is(jsast.Written) })
		return in.imported(in.held(call, first, writes, isPrivate), at)
	})
}

func (svelte) call(in *Info, behaviour string, call jsast.Node) (value.Value, bool) {
	switch behaviour {
	case builtins.SvelteStore:
		return in.box(svelteStore, behaviour, call), true
	case builtins.SvelteProps:
		return in.passedProps(call)
	}
	return value.Unknown, false
}

// bound gives a prop, a variable of a block, or what a binding stores.
func (svelte) bound(in *Info, target jsast.Node) (value.Value, bool) {
	if in.dialect(target) != outline.Svelte {
		return value.Unknown, false
	}
	if target.Parent().Kind() == jsast.Declarator {
		if v, ok := in.passedProp(target.Name(), target); ok {
			return v, true
		}
		return in.declared(target), true // its first value is only a default
	}
	switch holder := target.Parent().Parent(); holder.Key().Name() {
	case "#each":
		if indexIn(holder.Params(), target.Parent()) == 2 {
			return in.Primitive(coercion.Number, value.Plain, target), true
		}
		list := holder.Params().At(0).Operand()
		return in.Elements(in.Of(list), list), true
	case ":then":
		return in.awaited(in.Of(holder.Parent().Params().At(0).Operand())).OrUnknown(), true
	case "bind:value", "bind:group":
		element := holder.Parent()
		if kind := attributeText(element, "type"); kind == "number" || kind == "range" {
			return in.enteredNumber(holder, coercion.Nullish), true // an empty field holds no number
		}
		return in.enteredText(element, holder), true
	}
	return value.Unknown, true
}
