package site

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// This file lists what Vue, Svelte and Astro do with the values in their markup.
// Each fact is held against the framework's runtime by scripts/frameworks/prints.test.mjs.

func (f *File) collectMarkup() {
	if dialect := outline.DialectOf(f.Tree.Path()); dialect == outline.Plain || dialect == outline.HTML {
		return
	}
	for n := range f.Tree.All(jsast.JSXExpression) {
		f.collectInMarkup(n)
	}
	for n := range f.Tree.All(jsast.Template) {
		for i := 1; i < n.List().Len() && n.Parent().Kind() == jsast.JSXAttribute; i += 2 { // Svelte's "text {code}"
			f.print(n, n.List().At(i), anyObject)
		}
	}
}

// collectInMarkup lists what is done with the code of the JSXExpression n.
func (f *File) collectInMarkup(n jsast.Node) {
	switch holder, dialect := n.Parent(), outline.DialectOf(f.Tree.Path()); {
	case !n.Is(jsast.InMarkup), !n.Operand().Exists():
	case holder.Kind() == jsast.JSXAttribute:
		if holder.Value() == n && holder.Parent().Callee().Kind() == jsast.JSXName {
			f.collectAttribute(dialect, holder, n.Operand())
		}
	case holder.Key().Name() == "@html", !holder.Key().Exists() && !isSlotted(dialect, holder):
		f.print(n, n.Operand(), printedBetweenTags(dialect))
	}
}

// isSlotted reports whether element is a component of Astro's, which may take a child as it is.
func isSlotted(dialect outline.Dialect, element jsast.Node) bool {
	return dialect == outline.Astro && element.Callee().Exists() && element.Callee().Kind() != jsast.JSXName
}

// printedBetweenTags tells which objects a framework makes text of as String does.
func printedBetweenTags(dialect outline.Dialect) func(value.Fact) bool {
	switch dialect {
	case outline.Vue: // it prints data as JSON
		return func(object value.Fact) bool { return object.IsFunction() || object.IsA("Promise") }
	case outline.Astro: // it calls a function, awaits a promise, and goes through what it can
		return func(object value.Fact) bool { return !object.IsFunction() && object.Class() == "" }
	}
	return anyObject
}

func anyObject(value.Fact) bool { return true }

// print lists an operand that becomes text, if all its objects are converted. Null
// and undefined are left out: all but Svelte 4 print nothing for them.
func (f *File) print(node, operand jsast.Node, isConverted func(value.Fact) bool) {
	if isPlain(Stored, operand) || operand.Unwrap().Is(jsast.Written) {
		return
	}
	v := f.Of(operand)
	if _, kept := v.Find(func(fact value.Fact) bool {
		return fact.Kind == coercion.Symbol || fact.Object != nil && !isConverted(fact)
	}); !kept {
		f.list(Conversion{Stored, node, operand, f.Restrict(v, ^coercion.Nullish)})
	}
}

// collectAttribute lists what an element, as opposed to a component, does with the code of an attribute.
func (f *File) collectAttribute(dialect outline.Dialect, attribute, code jsast.Node) {
	name, tag := attribute.Key().Name(), attribute.Parent().Callee().Name()
	if tag == "slot" || tag == "component" || tag == "template" || strings.ContainsAny(tag, "-:") {
		return // what these are given goes on to other code
	}
	switch name {
	case "href", "src", "alt", "title", "placeholder", "id", "name", "for", "v-html":
		f.print(attribute, code, anyObject)
	case "v-text", "set:text", "set:html":
		f.print(attribute, code, printedBetweenTags(dialect))
	case "disabled", "checked", "selected", "readonly", "required", "hidden", "open":
		if dialect != outline.Astro { // which writes the value's text for some of these
			f.test(Condition{Node: code})
		}
	case "class", "class:list":
		if name == "class:list" || dialect != outline.Astro {
			f.collectClasses(code.Unwrap())
		}
	default:
		if strings.HasPrefix(name, "class:") {
			f.test(Condition{Node: code})
		} else if strings.HasPrefix(name, "aria-") || strings.HasPrefix(name, "data-") {
			f.print(attribute, code, anyObject)
		}
	}
}

// collectClasses lists the conditions of {name: condition}, which may stand in a list.
func (f *File) collectClasses(classes jsast.Node) {
	for _, part := range classes.List().All() {
		switch {
		case classes.Kind() == jsast.ObjectLiteral && part.Kind() == jsast.Property:
			f.test(Condition{Node: part.Value()})
		case classes.Kind() == jsast.ArrayLiteral && part.Kind() == jsast.ObjectLiteral:
			f.collectClasses(part)
		}
	}
}

// guardOf returns the condition of an element's v-if, v-else-if or v-show.
func guardOf(element jsast.Node) jsast.Node {
	for _, attribute := range element.Params().All() {
		if attribute.Value().Kind() == jsast.If {
			return attribute.Value().Test()
		}
	}
	return jsast.Node{}
}
