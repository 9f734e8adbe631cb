package flow

import "github.com/coercelint/coercelint/jsast"

// This file walks pages and components. What a framework runs later, or again and
// again, is walked as a function: an instance's script, its markup, a binding that
// stores what the user enters, and Svelte's `$:` and `$derived`.

// program walks the shared statements, and then the scripts that run after them.
// The markup sees the instance's script as it ends.
func (b *builder) program(root jsast.Node) bool {
	whole, hasScript := true, false
	hasParts := false
	for _, n := range root.List().All() {
		if isPart(n) {
			hasParts = true
		} else {
			whole = b.topStatement(n) && whole
		}
	}
	for i := 0; hasParts && i < root.List().Len(); i++ {
		if n := root.List().At(i); n.Kind() == jsast.Script {
			hasScript = true
			b.topStatement(n)
		}
	}
	if hasParts && !hasScript {
		b.markupOf(root)
	}
	return whole
}

func isPart(n jsast.Node) bool { return n.Kind() == jsast.Script || n.Kind() == jsast.Markup }

func (b *builder) script(n jsast.Node) bool {
	whole := b.topStatements(n.List())
	if n.Parent().Kind() == jsast.Program && n.File().IsModule() {
		b.markupOf(n.Parent())
	}
	return whole
}

func (b *builder) markupOf(root jsast.Node) {
	b.dead = false
	for _, n := range root.List().All() {
		if n.Kind() == jsast.Markup {
			b.topStatement(n)
		}
	}
}

// markup walks a Markup or an element of it, but for the conditions among its attributes.
func (b *builder) markup(n jsast.Node) {
	b.expression(n.Key())
	b.expression(n.Callee())
	for _, part := range n.Params().All() {
		switch {
		case part.Kind() == jsast.Parameter:
			b.optional(part.Init())
			if part.Target().Kind() != jsast.Identifier { // a name needs no write, which would undo a test of it
				b.assign(part.Target())
			}
		case part.Value().Kind() != jsast.If:
			b.statement(part)
		}
	}
	for i := 0; i < n.List().Len(); {
		i = b.branches(n.List(), i)
	}
}

// branches walks the child at i, with the siblings that continue its v-if. It
// returns the index after them.
func (b *builder) branches(children jsast.List, i int) (next int) {
	child := children.At(i)
	if child.Kind() != jsast.JSXElement {
		b.statement(child)
		return i + 1
	}
	m := b.mark()
	otherwise := state{dead: true}
	for _, attribute := range child.Params().All() {
		if guard := attribute.Value(); guard.Kind() == jsast.If && guard.Test().Exists() {
			if falsy := b.condition(m, guard.Test()); attribute.Key().Name() != "v-show" {
				otherwise = falsy
			}
		}
	}
	b.expression(child)
	if next = i + 1; !otherwise.dead && isElse(children.At(next)) {
		if b.restore(m, otherwise); b.enter() {
			next = b.branches(children, next)
		}
		b.depth--
	}
	b.undo(m) // markup itself assigns nothing
	b.dead = false
	return next
}

func isElse(element jsast.Node) bool {
	for _, attribute := range element.Params().All() {
		if name := attribute.Key().Name(); name == "v-else" || name == "v-else-if" {
			return true
		}
	}
	return false
}

// runsLater reports whether n is a statement or an expression that its framework
// runs at some other time than the code around it.
func runsLater(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.Labeled:
		return n.Parent().Kind() == jsast.Script && n.Ident().Name() == "$"
	case jsast.Call:
		return n.Callee().IsGlobal("$derived")
	case jsast.JSXExpression:
		return n.Operand().Unwrap().Is(jsast.Written)
	}
	return n.Kind() == jsast.Script || n.Kind() == jsast.Markup && n.Parent().Kind() == jsast.Program
}

// laterBody walks a node for which runsLater holds.
func (b *builder) laterBody(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.Script:
		return b.script(n)
	case jsast.Labeled:
		b.labeled(n)
	case jsast.Call:
		b.expressions(n.List())
	case jsast.JSXExpression:
		b.expression(n.Operand())
		b.write(n.Operand().Unwrap())
	default:
		b.markup(n)
	}
	return true
}

// IsProp reports whether symbol is a variable that an instance's script exports,
// which in Svelte lets the parent component assign it.
func IsProp(symbol jsast.Symbol) bool {
	if kind := symbol.Kind(); kind != jsast.SymbolLet && kind != jsast.SymbolVar || symbol.Scope().Kind() != jsast.Script {
		return false
	}
	if symbol.Declaration().Parent().Parent().Parent().Kind() == jsast.ExportDeclaration {
		return true
	}
	uses := symbol.Occurrences()
	for i := range min(uses.Len(), 8) {
		if uses.At(i).Parent().Kind() == jsast.ExportSpecifier {
			return true
		}
	}
	return false
}

// writesThrough reports whether n assigns what a constant holds, and not the constant:
// in Vue's markup, `count = 1` stands for `count.value = 1`.
func writesThrough(n jsast.Node) bool {
	kind := n.Symbol().Kind()
	return n.Is(jsast.InMarkup) && n.Is(jsast.Written) && (kind == jsast.SymbolConst || kind == jsast.SymbolImport)
}
