package types

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// A call is a Call, New, TaggedTemplate or JSXElement. With no node, it is any call.
type call struct {
	*Checker
	node jsast.Node
	args []jsast.Node
	// open means that a spread, or being any call, hides how many arguments follow.
	open bool
}

func (c *Checker) callAt(n jsast.Node) call {
	k := call{Checker: c, node: n, open: !n.Exists()}
	switch n.Kind() {
	case jsast.JSXElement:
		k.open = true
	case jsast.TaggedTemplate:
		k.args = c.at(jsast.Node{})
		for i := 1; i < n.Operand().List().Len(); i += 2 {
			k.args = append(k.args, n.Operand().List().At(i))
		}
	default:
		k.args = c.nodes.Take(min(n.List().Len(), limit.Arguments))[:0]
		for _, arg := range n.List().All() {
			if k.open = arg.Kind() == jsast.Spread || len(k.args) == limit.Arguments; k.open {
				break
			}
			k.args = append(k.args, arg)
		}
	}
	return k
}

// Result returns what calling or constructing callee gives at n, which may be absent.
func (c *Checker) Result(callee *Type, n jsast.Node) *Type {
	k := c.callAt(n)
	return c.each(callee, func(callee *Type) *Type {
		var result *Type
		for _, s := range k.candidates(callee) {
			next := c.result(s, k.instantiated(s))
			if result == nil {
				result = next
			} else if result = c.agreed(result, next, limit.TypeNesting); !result.Known() {
				break
			}
		}
		if result == nil {
			return beyond
		}
		return result
	})
}

// agreed returns what is true whichever of two overloads, or arms of a conditional type, applies.
func (c *Checker) agreed(a, b *Type, depth int) *Type {
	if a = c.Force(a); !a.Known() {
		return beyond
	}
	if b = c.Force(b); Same(a, b) {
		return a
	}
	switch x, y := c.Present(a), c.Present(b); {
	case depth == 0:
	case x.Kinds() == y.Kinds() && x.Kinds()&coercion.Object == 0:
		return c.Union(x, y)
	case x.Form != y.Form:
	case x.Form == Native && x.Class == y.Class, x.Form == Tuple && len(x.Parts) == len(y.Parts):
		both := *x
		both.Parts = c.lists.Take(min(len(x.Parts), len(y.Parts)))
		for i := range both.Parts {
			both.Parts[i] = c.Later(func() *Type { return c.agreed(x.Parts[i], y.Parts[i], depth-1) })
		}
		return c.New(both)
	case Same(x, y):
		return x
	case x.Form == Object && x.Node() == y.Node() && len(x.arguments()) > 0:
		args := c.lists.Take(len(x.arguments()))
		for i := range args {
			args[i] = c.Later(func() *Type { return c.agreed(x.arguments()[i], y.arguments()[i], depth-1) })
		}
		return c.New(Type{Form: Object, Nodes: x.Nodes, env: c.applied(nil, x.Node().TypeParams(), args)})
	}
	return beyond
}

// candidates returns the overloads that may apply, up to the first that surely does.
func (k call) candidates(callee *Type) []signature {
	found := k.signatures(callee, k.node.Kind() == jsast.New)
	if len(found) > 1 {
		found = slices.DeleteFunc(found, func(s signature) bool { return !k.hasArity(s) })
	}
	var kept []signature
	for i, s := range found {
		fits := Yes
		// The code compiles, so the last that is left applies.
		if i < len(found)-1 || len(kept) > 0 {
			fits = k.fitsSignature(s)
		}
		if fits != No {
			kept = append(kept, s)
		}
		if fits == Yes {
			break
		}
	}
	return kept
}

func (k call) hasArity(s signature) bool {
	if given := k.node.TypeArgs().Len(); given > 0 && s.expr == nil {
		if params := s.typeParams(); given > params.Len() || given < params.Len() && !params.At(given).Init().Exists() {
			return false
		}
	}
	if len(k.args) > 0 && s.taker(len(k.args)-1) < 0 {
		return false
	}
	if k.open || len(k.args) >= s.count() {
		return true
	}
	next := k.parameter(s, len(k.args), nil)
	return next.optional || next.rest
}

func (k call) fitsSignature(s signature) Answer {
	result := Yes
	if k.open {
		result = Maybe
	}
	// Type parameters admit what their constraints do.
	e := s.env
	if params := s.typeParams(); params.Len() > 0 {
		args := k.lists.Take(params.Len())
		e = k.extend(e, env{params: params, args: args})
		for i, p := range params.All() {
			if args[i] = anyType; p.Extends().Exists() {
				args[i] = k.lazy(p.Extends(), e)
			}
		}
	}
	for i := 0; i < len(k.args) && result != No; i++ {
		if k.args[i].Exists() {
			result = min(result, k.Fits(k.Later(func() *Type { return k.Present(k.holds(k.args[i])) }), k.argumentType(s, i, e)))
		}
	}
	return result
}

// instantiated returns the env inside s at this call. A type argument that is not
// written is inferred when it is first needed.
func (k call) instantiated(s signature) *env {
	params := s.typeParams()
	switch {
	case params.Len() == 0 || !k.node.Exists():
		return k.erased(s)
	case k.node.TypeArgs().Len() > 0:
		return k.applied(s.env, params, k.lazyAll(k.node.TypeArgs(), nil))
	}
	args := k.lists.Take(params.Len())
	e := k.extend(s.env, env{params: params, args: args})
	for i := range args {
		args[i] = k.Later(func() *Type { return k.typeArgument(s, i, e) })
	}
	return e
}

func (k call) typeArgument(s signature, index int, e *env) *Type {
	params := s.typeParams()
	p, v := params.At(index), k.New(Type{Form: variable, generic: true})
	args := k.lists.Take(params.Len())
	for i := range args {
		args[i] = k.New(Type{Form: variable})
	}
	args[index] = v
	pattern := k.extend(s.env, env{params: params, args: args})

	m, mentioned := matcher{Checker: k.Checker, variable: v}, k.open
	try := func(source func() *Type, target *Type) {
		mentioned = true
		m.match(k.Later(source), target, limit.TypeNesting+2)
	}
	if this := s.receiver(); mentions(this, p) {
		try(func() *Type { return k.holds(k.node.Callee().Object()) }, k.lazy(this.Type(), pattern))
	}
	// A function's parameters may take their types from the other arguments, so it comes second.
	for _, functions := range [...]bool{false, true} {
		for i, arg := range k.args {
			taker := s.parameterNode(s.taker(i))
			if len(m.found) > 0 || s.taker(i) < 0 || !mentions(taker, p) || arg.Unparen().Kind().IsFunction() != functions {
				continue
			}
			if taker.Is(jsast.Rest) && parameterName(taker.Type()) == p.Ident().Name() {
				return k.rest(i)
			}
			try(func() *Type { return k.holds(arg) }, k.argumentType(s, i, pattern))
		}
	}
	if result := s.node.Type(); len(m.found) == 0 && mentions(result, p) {
		// As with an operator in a pipe, the place of the call may be all that tells.
		m.match(k.Later(func() *Type { return k.Expected(k.node) }), k.lazy(result, pattern), limit.TypeNesting)
	}
	switch t := k.Union(m.found...); {
	case t.Known() && t.Form != Never && t.Kinds()&^coercion.Nullish != 0:
		return k.widened(t, p, e)
	case !mentioned && p.Init().Exists():
		return k.eval(p.Init(), e)
	}
	return k.constraint(p, e)
}

// rest returns the arguments from index on, as a tuple.
func (k call) rest(index int) *Type {
	if k.open {
		return beyond
	}
	elements := k.lists.Take(len(k.args) - index)
	for i := range elements {
		elements[i] = k.Later(func() *Type { return k.holds(k.args[index+i]) })
	}
	return k.New(Type{Form: Tuple, Parts: elements})
}

// widened returns the type of a place that starts with a literal, unless the
// constraint of the type parameter p asks for the literal itself.
func (c *Checker) widened(t *Type, p jsast.Node, e *env) *Type {
	return c.each(t, func(member *Type) *Type {
		if member.Literal && member.Fresh && (!p.Extends().Exists() || c.eval(p.Extends(), e).Kinds()&member.Kind == 0) {
			return Of(member.Kind)
		}
		return member
	})
}

// Asserted returns the type that a call of callee tests its argument at index for,
// or nil if it is no such test.
func (c *Checker) Asserted(callee *Type, n jsast.Node, index int) *Type {
	k := c.callAt(n)
	if found := k.candidates(callee); len(found) > 0 {
		s := found[0]
		if p := s.node.Type(); p.Kind() == predicateKind && p.Type().Exists() && p.Ident().Name() == s.parameterNode(index).Target().Name() {
			return c.eval(p.Type(), k.instantiated(s))
		}
	}
	return nil
}

// Parameter returns the type that a function of the type t is given at index.
func (c *Checker) Parameter(t *Type, index int) *Type {
	var result *Type
	for _, member := range t.Members() {
		found := c.signatures(member, false)
		if len(found) == 0 {
			continue
		}
		s := found[0]
		if len(found) > 1 || s.taker(index) < 0 {
			return beyond
		}
		e := c.erased(s)
		given := c.Force(c.argumentType(s, index, e))
		if c.parameter(s, s.taker(index), e).optional {
			given = c.Union(given, undefinedType)
		}
		if result == nil {
			result = given
		}
		result = c.agreed(result, given, limit.TypeNesting)
	}
	if result == nil {
		return beyond
	}
	return result
}
