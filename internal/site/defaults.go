package site

import (
	"cmp"

	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// TrueDefault returns the literal true that the variable or field target starts with, if it does.
// For the key of a loop over the whole object, any of its fields counts.
func TrueDefault(target jsast.Node) jsast.Node {
	if target.Kind() == jsast.Identifier {
		return trueLiteral(firstValue(target, 1))
	}
	if literal := firstValue(target.Object(), 0); literal.Kind() == jsast.ObjectLiteral {
		isAnyField := target.Kind() == jsast.Index && isKeyOf(target.Key(), target.Object())
		for i := range min(literal.List().Len(), tree.Nearby) {
			field := literal.List().At(i)
			isNamed := target.Kind() == jsast.Member && !field.Is(jsast.Computed) && field.Key().Name() == tree.Name(target)
			if start := trueLiteral(field.Value()); start.Exists() && (isAnyField || isNamed) {
				return start
			}
		}
		return jsast.Node{}
	}
	// The last assignment before it, if that is in the same block.
	var last jsast.Node
	isTarget := tree.Like(target)
	tree.Before(target, tree.Function(target), func(n jsast.Node) bool {
		if n.Is(jsast.Written) && isTarget(n) {
			last = n.Parent()
		}
		return false
	})
	if last.Op() != jsast.OpAssign || !last.Parent().Parent().Contains(target) || last.Parent().Parent().Kind() == jsast.If {
		return jsast.Node{}
	}
	return trueLiteral(last.Right())
}

func trueLiteral(n jsast.Node) jsast.Node {
	if n.Kind() == jsast.BooleanLiteral && n.BooleanValue() {
		return n
	}
	return jsast.Node{}
}

// firstValue returns what the variable n is declared with, unless it is assigned more often than that.
func firstValue(n jsast.Node, assignments int) jsast.Node {
	for i, use := range n.Symbol().Occurrences().All() {
		if use.Is(jsast.Written) && !use.Is(jsast.Binding) {
			assignments--
		}
		if assignments < 0 || i > tree.Nearby {
			return jsast.Node{}
		}
	}
	if declaration := n.Symbol().Declaration().Parent(); declaration.Kind() == jsast.Declarator {
		return declaration.Init().Unwrap()
	}
	return jsast.Node{}
}

// isKeyOf recognises the key of `for (key in object)`, and of a loop or forEach over Object.keys(object).
func isKeyOf(key, object jsast.Node) bool {
	declaration := key.Symbol().Declaration().Parent()
	loop := declaration.Parent().Parent()
	keys := loop.Right()
	if declaration.Kind() == jsast.Parameter && tree.Method(loop) == "forEach" {
		keys = tree.Receiver(loop)
	} else if loop.Kind() != jsast.ForOf {
		return loop.Kind() == jsast.ForIn && keys.Equal(object)
	}
	return tree.Method(keys) == "keys" && tree.Receiver(keys).IsGlobal("Object") && keys.List().At(0).Equal(object)
}

// StartOfField returns the value that the field n is written with in its class, or in the literal that its object starts as.
func StartOfField(n jsast.Node) jsast.Node {
	holder := firstValue(n.Object(), 0)
	if n.Object().Kind() == jsast.This {
		holder = tree.Enclosing(n, func(m jsast.Node) bool { return m.Kind().IsClass() })
	}
	for i := range min(holder.List().Len(), tree.Nearby) {
		if field := holder.List().At(i); !field.Is(jsast.Computed) && field.Key().Name() == tree.Name(n) {
			return cmp.Or(field.Value(), field.Init())
		}
	}
	return jsast.Node{}
}
