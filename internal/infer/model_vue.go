package infer

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/types"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// vue knows refs, props, what a template sees and stores, and the component that is
// written as options, whose parts are in model_vue_options.go.
type vue struct{ silent }

const (
	vueInstance = "vue instance"
	vueProps    = "vue props"
	vueRef      = "vue.Ref"
)

// templateGlobals are the only globals that a template can name.
var templateGlobals = [...]string{
	"Infinity", "undefined", "NaN", "isFinite", "isNaN", "parseFloat", "parseInt", "decodeURI", "decodeURIComponent",
	"encodeURI", "encodeURIComponent", "Math", "Number", "Date", "Array", "Object", "Boolean", "String", "RegExp",
	"Map", "Set", "JSON", "Intl", "BigInt", "console", "Error", "Symbol",
}

func (vue) global(in *Info, n jsast.Node) (value.Value, bool) {
	if in.dialect(n) != outline.Vue || !n.Is(jsast.InMarkup) {
		return in.autoImport(n)
	}
	if n.Parent().Kind() != jsast.JSXElement && slices.Contains(templateGlobals[:], n.Name()) {
		return value.Unknown, false
	}
	return in.templateName(n).Doubted(), true
}

// autoImport gives a macro of <script setup>, or a function that Nuxt imports unasked.
func (in *Info) autoImport(n jsast.Node) (value.Value, bool) {
	if n.Parent().Callee() != n || !n.File().IsModule() {
		return value.Unknown, false
	}
	exports := "vue" // other files may be React's, which has a useState too
	if in.dialect(n) == outline.Vue {
		exports = "vue.component"
	}
	member := builtins.ClassNamed(exports).Member(n.Name())
	if member == nil {
		return value.Unknown, false
	}
	return in.memberValue(member, n.Name(), nil, n).Doubted(), true
}

// templateName gives a name that no variable in the template's sight has.
func (in *Info) templateName(n jsast.Node) value.Value {
	name := n.Name()
	if name == "$event" {
		return in.templateEvent(n)
	}
	if v, ok := in.passedProp(name, n); ok && in.isVueProp(name, n) {
		return v
	}
	if call := in.sheet(n).PropsCall(); call.Exists() {
		if v := in.declaredProp(call, name); len(v.Facts) > 0 {
			return v
		}
	}
	options := optionsIn(in.sheet(n).Exports().Named["default"])
	switch {
	case !options.Exists():
		return value.Unknown
	case n.Parent().Kind() == jsast.JSXElement:
		return in.Of(in.option(in.option(options, "components"), name))
	}
	return in.componentField(options, name)
}

// templateEvent gives $event, which is a DOM event only on an element.
func (in *Info) templateEvent(n jsast.Node) value.Value {
	for n.Exists() && n.Kind() != jsast.JSXElement && in.spend(1) {
		n = n.Parent()
	}
	if tag := n.Callee(); tag.Kind() != jsast.JSXName || tag.Name() == "component" {
		return value.Unknown
	}
	return in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("Event"), Inexact: true}, n.Callee())
}

// view unwraps a ref that the template names.
func (vue) view(in *Info, v value.Value, n jsast.Node) (value.Value, bool) {
	if scope := n.Symbol().Scope().Kind(); in.dialect(n) != outline.Vue || scope != jsast.Script && scope != jsast.Program {
		return v, false
	}
	return in.unref(v, n), true
}

func (in *Info) unref(v value.Value, at jsast.Node) value.Value {
	if v.Seen()&coercion.Object == 0 {
		return v
	}
	result := value.Value{Open: v.Open, Doubt: v.Doubt}
	for i, f := range v.Facts {
		switch {
		case f.IsA(vueRef):
			result = in.Union(result, in.fieldOf(f, "value", at).Doubted())
		case in.mayBeDeclaredRef(f):
			return value.Unknown
		default:
			result = in.Union(result, value.Value{Facts: v.Facts[i : i+1]})
		}
	}
	return result
}

// bound gives a variable of v-for, or what v-model stores.
func (vue) bound(in *Info, target jsast.Node) (value.Value, bool) {
	if in.dialect(target) != outline.Vue {
		return value.Unknown, false
	}
	switch holder := target.Parent().Parent(); holder.Key().Name() {
	case "v-for":
		source := holder.Params().At(holder.Params().Len() - 1).Operand()
		return in.vueLoopVariable(source, indexIn(holder.Params(), target.Parent()), target), true
	case "v-model":
		element := holder.Parent()
		if hasModifier(holder, "number") || attributeText(element, "type") == "number" {
			return in.enteredNumber(holder, coercion.String), true // text that is no number stays text
		}
		return in.enteredText(element, holder), true
	}
	return value.Unknown, true
}

// vueLoopVariable gives the value, the key or the index of v-for.
func (in *Info) vueLoopVariable(source jsast.Node, place int, at jsast.Node) value.Value {
	number := in.Primitive(coercion.Number, value.Plain, at)
	if place == 2 {
		return number.Doubted()
	}
	return in.each(in.Of(source), func(f value.Fact) value.Value {
		switch isList := classOfNative(f).Member("@@iterator") != nil; {
		case f.Kind == coercion.Number, isList && place == 1:
			return number
		case isList:
			return in.Elements(in.One(f), source)
		case f.Site().Kind() != jsast.ObjectLiteral && !f.IsA("Record"):
			return value.Unknown
		case place == 1 && f.Site().Exists() && f.Site().List().Len() == 0:
			return value.Unknown // {} may stand in for a list
		case place == 1:
			return in.Primitive(coercion.String, keyMark(f.Site()), at)
		}
		return in.indexed(in.One(f), source)
	}).Doubted()
}

// keyMark tells the keys of a literal that are all written as numbers from any others.
func keyMark(literal jsast.Node) value.Mark {
	for _, property := range literal.List().All() {
		if property.Key().Kind() != jsast.NumberLiteral {
			return value.KeyText
		}
	}
	if !literal.Exists() {
		return value.KeyText
	}
	return value.IndexText
}

func (vue) call(in *Info, behaviour string, call jsast.Node) (value.Value, bool) {
	switch behaviour {
	case builtins.VueRef, builtins.VueComputed, builtins.VueModel:
		return in.box(vueRef, behaviour, call), true
	case builtins.VueReactive:
		return in.deeplyUnwrapped(call.List().At(0)).Doubted(), true
	case builtins.VueProps:
		return in.modelled(vueProps, call, call).Doubted(), true
	}
	return value.Unknown, false
}

func (vue) field(in *Info, o *value.Object, name string, at jsast.Node) (value.Value, bool) {
	if o.Name == vueInstance || o.Name == vueProps {
		if v, ok := in.passedProp(name, o.Node); ok && in.isVueProp(name, o.Node) {
			return v, true
		}
	}
	switch {
	case o.Name == vueInstance:
		return in.componentField(o.Node, name), true
	case o.Name == vueProps:
		return in.declaredProp(o.Node, name), true
	case name != "value":
	case o.Name == builtins.VueRef:
		return in.refContent(o, at), true
	case o.Name == builtins.VueComputed:
		return in.computedContent(o.Node), true
	case o.Name == builtins.VueModel:
		return in.annotated(o.Node.TypeArgs().At(0), o.Node), true
	}
	return value.Unknown, false
}

// deeplyUnwrapped gives the argument of ref or reactive. The refs in such an object
// read as their values, which is not followed.
func (in *Info) deeplyUnwrapped(argument jsast.Node) value.Value {
	v := in.unref(in.Of(argument), argument)
	for _, f := range v.Facts {
		if in.holdsRef(f.Site()) {
			return value.Unknown
		}
	}
	return v
}

// holdsRef reports whether an object literal has a ref in it, from the start or by an assignment.
func (in *Info) holdsRef(literal jsast.Node) bool {
	if literal.Kind() != jsast.ObjectLiteral {
		return false
	}
	for _, property := range literal.List().All() {
		if given := property.Value().Unwrap(); !in.spend(1) || in.holdsRef(given) || in.mayBeRef(given) {
			return true
		}
	}
	return slices.ContainsFunc(in.usageOf(literal).members, func(member jsast.Node) bool {
		given := member.Parent().Right().Unwrap()
		// Only a name or a call is asked for: a member may be of this very object.
		return member.Is(jsast.Written) && given.Kind() != jsast.Member && in.mayBeRef(given)
	})
}

func (in *Info) mayBeRef(n jsast.Node) bool {
	if kind := n.Kind(); kind != jsast.Call && kind != jsast.Identifier && kind != jsast.Member {
		return false
	}
	_, found := in.Of(n).Find(func(f value.Fact) bool { return f.IsA(vueRef) || in.mayBeDeclaredRef(f) })
	return found
}

func (in *Info) mayBeDeclaredRef(f value.Fact) bool {
	return f.Object != nil && f.Object.Shape == value.DeclaredShape && in.types.Has(f.Object.Declared, "value") != types.No
}

// refContent gives what a ref starts with, and all that is stored in it.
func (in *Info) refContent(o *value.Object, _ jsast.Node) value.Value {
	call := o.Node
	return in.ask(question{topic: modelField, node: call, reader: o.Via.File()}, func() value.Value {
		var writes []jsast.Node
		isPrivate := true
		for _, u := range in.usagesOf(o) {
			for _, member := range u.members {
				if member.Is(jsast.Written) && (member.Kind() == jsast.Identifier || member.Key().Name() == "value") {
					writes = append(writes, member)
				}
			}
			isPrivate = isPrivate && !u.shared
			// The template hands on what a ref holds, never the ref.
			if u.lost || slices.ContainsFunc(u.escapes, func(n jsast.Node) bool { return !n.Is(jsast.InMarkup) }) {
				return in.annotated(call.TypeArgs().At(0), call)
			}
		}
		first := in.Primitive(coercion.Undefined, value.Plain, call)
		if argument := call.List().At(0); argument.Exists() {
			first = in.deeplyUnwrapped(argument)
		}
		return in.held(call, first, writes, isPrivate)
	})
}

func (in *Info) computedContent(call jsast.Node) value.Value {
	return in.ask(question{topic: modelField, node: call}, func() value.Value {
		return in.refined(in.computedValue(call.List().At(0)), in.annotated(call.TypeArgs().At(0), call))
	})
}

// computedValue gives the result of a getter, or of the one in {get, set}.
func (in *Info) computedValue(getter jsast.Node) value.Value {
	if getter.Kind() == jsast.ObjectLiteral {
		getter = in.option(getter, "get")
	}
	if !getter.Kind().IsFunction() {
		return value.Unknown
	}
	return in.Varying(in.WithoutPlaceholders(in.invoke(getter, jsast.Node{})))
}
