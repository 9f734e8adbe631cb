package source

import (
	"github.com/coercelint/coercelint/jsast"
)

// codeInMarkup returns each expression, handler and pattern that stands directly in markup.
func codeInMarkup(file *jsast.File) (code []jsast.Node) {
	for id := 1; id < file.NodeCount(); id++ {
		n := file.Node(id)
		if n.Is(jsast.InMarkup) && !n.Is(jsast.Unread) && standsInMarkup(n) {
			code = append(code, n)
		}
	}
	return code
}

func standsInMarkup(n jsast.Node) bool {
	holder := n.Parent()
	switch around := holder.Parent(); holder.Kind() {
	case jsast.JSXExpression:
		return true
	case jsast.Spread:
		return around.Kind() == jsast.JSXElement
	case jsast.If:
		return holder.Test() == n && (around.Kind() == jsast.JSXAttribute || holder.Then().Kind() == jsast.Markup)
	case jsast.Template:
		return around.Kind() == jsast.JSXAttribute && n.Kind() != jsast.TemplateText
	case jsast.ExpressionStatement:
		return holdsMarkup(around)
	case jsast.Declarator:
		return holdsMarkup(around.Parent()) && n != holder.Type()
	}
	return n.Kind() == jsast.Parameter && (holder.Kind() == jsast.Markup || holdsMarkup(holder.Parent()))
}

func holdsMarkup(n jsast.Node) bool { return n.Kind() == jsast.Markup || n.Kind() == jsast.JSXElement }
