package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// Expected returns the type that the place of the expression n asks for.
func (c *Checker) Expected(n jsast.Node) *Type {
	if !c.enter() {
		return beyond
	}
	defer c.leave()
	switch parent := n.Parent(); parent.Kind() {
	case jsast.Paren, jsast.NonNull, jsast.Logical, jsast.Conditional, jsast.JSXExpression, jsast.DefaultPattern:
		return c.Expected(parent)
	case jsast.Declarator, jsast.Parameter, jsast.FieldDefinition, jsast.Cast, jsast.Satisfies:
		return c.Annotation(parent.Type())
	case jsast.Call, jsast.New:
		return c.expectedArgument(parent, n)
	case jsast.Template:
		return c.expectedArgument(parent.Parent(), n)
	case jsast.Property:
		return c.expectedMember(c.Expected(parent.Parent()), memberName(parent, parent.Key()))
	case jsast.ArrayLiteral:
		return c.each(c.Expected(parent), func(list *Type) *Type {
			if list.Form == Native {
				return c.Element(list)
			}
			return never
		})
	case jsast.JSXAttribute:
		return c.expectedMember(c.expectedProps(parent.Parent()), parent.Key().Name())
	case jsast.JSXElement:
		return c.expectedMember(c.expectedProps(parent), "children")
	case jsast.Assign:
		if target := parent.Left(); target.Kind() == jsast.Member {
			return c.expectedMember(c.holds(target.Object()), target.Key().Name())
		}
	case jsast.Return, jsast.Arrow:
		return c.expectedResult(n)
	}
	return beyond
}

func (c *Checker) expectedMember(object *Type, name string) *Type {
	return c.each(object, func(t *Type) *Type {
		switch m, found := c.Find(t, name); {
		case m.Table != nil:
			return beyond // the engine reads the table itself
		case found == Yes:
			return c.Force(m.Type)
		case found == No && c.indexSignature(t) == nil:
			return never
		}
		return c.Entry(t)
	})
}

func (c *Checker) expectedArgument(n, argument jsast.Node) *Type {
	k := c.callAt(n)
	index := slices.Index(k.args, argument)
	if index < 0 || !n.Callee().Exists() {
		return beyond
	}
	callee := c.Present(c.holds(n.Callee()))
	if callee.Form == Native || callee.exprs != nil && callee.env == nil {
		return beyond // the engine reads the table itself
	}
	var result *Type
	for _, s := range k.candidates(callee) {
		next := c.Force(c.argumentType(s, index, k.instantiated(s)))
		if result == nil {
			result = next
		} else if argument.Kind().IsFunction() {
			result = c.Union(result, next) // Parameter sees whether they agree
		} else {
			result = c.agreed(result, next, limit.TypeNesting)
		}
	}
	if result == nil {
		return beyond
	}
	return result
}

func (c *Checker) expectedProps(element jsast.Node) *Type {
	if !element.Callee().Kind().IsExpression() {
		return beyond
	}
	component, k := c.Present(c.holds(element.Callee())), c.callAt(element)
	if found := c.signatures(component, false); len(found) > 0 {
		return c.Force(c.argumentType(found[0], 0, k.instantiated(found[0])))
	}
	return c.Property(c.Constructed(component), "props")
}

func (c *Checker) expectedResult(n jsast.Node) *Type {
	function := n.Parent()
	for range limit.TypeDepth {
		if function.Kind().IsFunction() {
			break
		}
		function = function.Parent()
	}
	t := c.Annotation(function.Type())
	if !function.Type().Exists() {
		t = c.each(c.Expected(function), func(wanted *Type) *Type {
			if found := c.signatures(wanted, false); len(found) == 1 && !found[0].node.Body().Exists() {
				return c.result(found[0], c.erased(found[0]))
			}
			return never
		})
	}
	if function.Is(jsast.Async) {
		return c.Awaited(t)
	}
	return t
}
