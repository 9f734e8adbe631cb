package flow

import "github.com/coercelint/coercelint/jsast"

// expression walks n in the order that it is evaluated.
func (b *builder) expression(n jsast.Node) {
	switch n.Kind() {
	case jsast.Identifier:
		if n.NameID() == b.argumentsName {
			b.arguments(n)
		}
		b.read(n)
	case jsast.This:
		b.graph.links[n.ID()] = int32(b.body.binder.ID())
		b.this = append(b.this, int32(n.ID()))
	case jsast.Invalid, jsast.StringLiteral, jsast.NumberLiteral, jsast.BooleanLiteral, jsast.NullLiteral,
		jsast.PropertyName, jsast.TemplateText, jsast.JSXText:
	default:
		if b.enter() {
			b.compound(n)
		}
		b.depth--
	}
}

// arguments notes a use of `arguments`. Outside strict mode, changing its
// elements changes the parameters.
func (b *builder) arguments(n jsast.Node) {
	use := n.Parent()
	changes := use.Kind() == jsast.Index && use.Is(jsast.Written)
	if borrowed := use.Callee().Object(); use.List().At(0) == n {
		switch borrowed.Key().Name() {
		case "shift", "unshift", "splice", "reverse", "sort", "fill", "copyWithin":
			changes = true
		}
	}
	if function := b.body.binder; changes && !function.Is(jsast.Strict) && b.spend(function.Params().Len()) {
		for _, parameter := range function.Params().All() {
			if symbol := parameter.Target().Symbol(); symbol.Exists() {
				b.graph.variables[symbol.ID()].shared = true
			}
		}
	}
}

// enter goes one level deeper, and reports whether the walk may go on.
func (b *builder) enter() bool {
	if b.depth++; b.depth > maxDepth {
		b.exhausted = true
	}
	return !b.exhausted
}

func (b *builder) compound(n jsast.Node) {
	switch n.Kind() {
	case jsast.Member, jsast.Index:
		b.parts(n)
		b.read(n)
	case jsast.Binary:
		b.expression(n.Left())
		b.expression(n.Right())
	case jsast.Call, jsast.New:
		b.call(n)
	case jsast.Assign:
		b.assignment(n)
	case jsast.UpdateExpression:
		b.expression(n.Operand())
		b.write(n.Operand().Unwrap())
	case jsast.Logical:
		m := b.mark()
		skipped := b.shortCircuit(m, n)
		b.expression(n.Right())
		b.merge(m, skipped)
	case jsast.Conditional:
		m := b.mark()
		otherwise := b.condition(m, n.Test())
		b.expression(n.Then())
		then := b.swap(m, otherwise)
		b.expression(n.Else())
		b.merge(m, then)
	case jsast.FunctionExpression, jsast.Arrow:
		b.function(n)
	case jsast.ClassExpression:
		b.class(n)
	case jsast.Property:
		b.expression(n.Key())
		b.expression(n.Value())
	case jsast.ArrayLiteral, jsast.ObjectLiteral, jsast.Template, jsast.Sequence:
		b.expressions(n.List())
	case jsast.Unary, jsast.Paren, jsast.Spread, jsast.Cast, jsast.Satisfies, jsast.NonNull, jsast.Instantiation:
		b.expression(n.Operand())
	default:
		switch {
		case n.Kind().IsType():
			return
		case runsLater(n):
			b.function(n)
			return
		case n.Is(jsast.InMarkup) && (n.Kind() == jsast.Markup || n.Kind() == jsast.JSXElement):
			b.markup(n)
			return
		}
		for child := range n.Children() {
			b.expression(child)
		}
		b.clock++ // await, yield, a tag or an element
	}
}

func (b *builder) expressions(list jsast.List) {
	for i := range list.Len() {
		b.expression(list.At(i))
	}
}

// parts walks the object and key of a Member or Index.
func (b *builder) parts(n jsast.Node) {
	b.expression(n.Object())
	if n.Kind() == jsast.Index {
		b.afterChain(n, n.Key(), jsast.List{})
	}
}

func (b *builder) call(n jsast.Node) {
	if b.hasRunes && runsLater(n) {
		b.function(n)
		return
	}
	b.expression(n.Callee())
	b.afterChain(n, jsast.Node{}, n.List())
	b.clock++
}

// afterChain walks the key or arguments of n, which a `?.` before them may skip.
func (b *builder) afterChain(n, key jsast.Node, arguments jsast.List) {
	m := b.mark()
	b.expression(key)
	b.expressions(arguments)
	if b.mark() != m && InOptionalChain(n) {
		b.merge(m, state{})
	}
}

// InOptionalChain reports whether a `?.` at or before n may skip it.
func InOptionalChain(n jsast.Node) bool {
	for range 64 {
		switch n.Kind() {
		case jsast.Member, jsast.Index, jsast.Call:
			if n.Is(jsast.Optional) {
				return true
			}
			if n.Kind() == jsast.Call {
				n = n.Callee()
			} else {
				n = n.Object()
			}
		case jsast.NonNull:
			n = n.Operand()
		default:
			return false
		}
	}
	return true // too long to tell
}

// optional walks a default value, which may or may not be evaluated.
func (b *builder) optional(n jsast.Node) {
	if n.Exists() {
		m := b.mark()
		b.expression(n)
		b.merge(m, state{})
	}
}

func (b *builder) assignment(n jsast.Node) {
	target := n.Left().Unwrap()
	switch n.Op() {
	case jsast.OpAssign:
		if kind := target.Kind(); kind == jsast.Member || kind == jsast.Index {
			b.parts(target)
			b.expression(n.Right())
			b.write(target)
			return
		}
		b.expression(n.Right())
		b.assign(target)
	case jsast.OpAnd, jsast.OpOr, jsast.OpNullish:
		m := b.mark()
		skipped := b.shortCircuit(m, n)
		b.expression(n.Right())
		b.write(target)
		b.merge(m, skipped)
	default:
		b.expression(target)
		b.expression(n.Right())
		b.write(target)
	}
}

// assign walks a target or pattern that receives a value.
func (b *builder) assign(n jsast.Node) {
	switch n = n.Unwrap(); n.Kind() {
	case jsast.Identifier:
		b.write(n)
	case jsast.Member, jsast.Index:
		b.parts(n)
		b.write(n)
	case jsast.ArrayPattern, jsast.ObjectPattern:
		for _, element := range n.List().All() {
			b.assign(element)
		}
	case jsast.Property:
		b.expression(n.Key())
		b.assign(n.Value())
	case jsast.DefaultPattern:
		b.optional(n.Init())
		b.assign(n.Target())
	case jsast.RestElement:
		b.assign(n.Target())
	}
}

func (b *builder) class(n jsast.Node) {
	b.expressions(n.Decorators())
	b.expression(n.Extends())
	for _, member := range n.List().All() {
		b.expressions(member.Decorators())
		b.expression(member.Key())
		switch member.Kind() {
		case jsast.MethodDefinition:
			b.function(member.Value())
		case jsast.FieldDefinition, jsast.StaticBlock:
			b.function(member)
		}
	}
}
