package advice

import (
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// ForStore says how to read what the store n holds. Only a component has the $ prefix.
func ForStore(n jsast.Node) Advice {
	if outline.DialectOf(n.File().Path()) != outline.Svelte {
		return Say("get($), with get from svelte/store", n)
	}
	return insert(n.Start(), "$", "$"+n.Name())
}

// awaitInMarkup says how to get the value of a promise in markup that has no await of its own.
func awaitInMarkup(n jsast.Node) (Advice, bool) {
	if function := tree.Function(n); !n.Is(jsast.InMarkup) || function.Is(jsast.Async) || function.Is(jsast.InMarkup) && tree.User(function).Kind() == jsast.JSXExpression {
		return Advice{}, false
	}
	switch outline.DialectOf(n.File().Path()) {
	case outline.Vue:
		return Say("await it in the script, and keep the result in a ref or in data"), true
	case outline.Svelte:
		return Say("{#await $ then result}", n), true
	}
	return Advice{}, false
}

// At fits the fixes to the place n, if that is in an attribute of markup: it spells
// out a shorthand, and keeps clear of the quotes around the value.
func (a Advice) At(n jsast.Node) Advice {
	if len(a.Fixes) == 0 || !n.Is(jsast.InMarkup) {
		return a
	}
	for n.Exists() && n.Kind() != jsast.JSXElement && n.Parent().Kind() != jsast.JSXElement {
		n = n.Parent()
	}
	if !n.Exists() || n.Kind() == jsast.JSXElement || n.Kind() == jsast.JSXExpression {
		return a
	}
	isVue := outline.DialectOf(n.File().Path()) == outline.Vue
	for i, fix := range a.Fixes {
		switch value := n.Value(); {
		case value.Exists() && value.Start() == n.Key().End():
			a.Fixes[i].Edits = spelledOut(fix.Edits, value, isVue)
		case isVue && !requote(fix.Edits, n.Text()[len(n.Text())-1:]):
			return a.FixIf(false)
		}
	}
	return a
}

// spelledOut turns edits of the variable in {name}, class:name or :name into one that writes the attribute in full.
func spelledOut(edits []analysis.TextEdit, value jsast.Node, isVue bool) []analysis.TextEdit {
	variable, code := value.Operand(), ""
	done := variable.Start()
	for _, edit := range edits {
		code += value.File().Text()[done:edit.Range.Start] + edit.NewText
		done = edit.Range.End
	}
	code += value.File().Text()[done:variable.End()]
	if isVue {
		code = `"` + code + `"`
	} else {
		code = "{" + code + "}"
	}
	return []analysis.TextEdit{{Range: value.Range(), NewText: variable.Text() + "=" + code}}
}

// requote changes the quotes in edits that would end a value. It reports false if the value has no quotes to rely on.
func requote(edits []analysis.TextEdit, quote string) bool {
	other := map[string]string{`"`: `'`, `'`: `"`}[quote]
	for i := 0; i < len(edits) && other != ""; i++ {
		edits[i].NewText = strings.ReplaceAll(edits[i].NewText, quote, other)
	}
	return other != ""
}
