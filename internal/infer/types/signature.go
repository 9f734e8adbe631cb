package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

const predicateKind = jsast.TypePredicate

// A signature is one way to call or construct a type.
type signature struct {
	node jsast.Node
	expr *typeexpr.Type
	env  *env
	// class is the Statics that a constructor belongs to. Its node may be absent.
	class *Type
}

// FunctionAt returns the type of a function in sight, with its overloads.
func (c *Checker) FunctionAt(function jsast.Node) *Type {
	if function.Kind() == jsast.FunctionDeclaration && function.Ident().Exists() && function.File().Language() != jsast.JavaScript {
		if t := factors(c.Named(function.Ident()))[0]; slices.Contains(t.Nodes, function) {
			return t
		}
	}
	return c.New(Type{Form: Function, Nodes: c.at(function)})
}

// overloads leaves out the implementation, if signatures come before it.
func overloads(functions []jsast.Node) []jsast.Node {
	if last := len(functions) - 1; last > 0 && functions[last].Body().Exists() {
		return functions[:last]
	}
	return functions
}

// signatures returns the ways to call t, or to construct it.
func (c *Checker) signatures(t *Type, construct bool) (found []signature) {
	if !c.scan(t) || !c.enter() {
		return nil
	}
	defer c.leave()
	var parents []*Type
	switch t.Form {
	case Function:
		for _, n := range overloads(t.Nodes) {
			found = append(found, signature{node: n, env: t.env})
		}
		for _, expr := range t.exprs {
			found = append(found, signature{expr: expr, env: t.env})
		}
		if construct {
			return nil
		}
	case Statics:
		if construct {
			return c.constructors(t)
		}
	case Native:
		name := "()"
		if construct {
			name = "new"
		}
		if m, ok := c.findOwn(t, name); ok == Yes && m.Method {
			return c.signatures(m.Type, false)
		}
	case Intersection:
		parents = t.Parts
	case Object:
		found, parents = ownSignatures(t, construct), c.basesOf(t)
	}
	for _, parent := range parents {
		found = append(found, c.signatures(c.Force(parent), construct)...)
	}
	return found
}

func ownSignatures(t *Type, construct bool) (found []signature) {
	kind := jsast.CallSignature
	if construct {
		kind = jsast.ConstructSignature
	}
	for _, n := range t.Nodes {
		if n.Kind() == jsast.ConstructorType && construct {
			found = append(found, signature{node: n, env: t.env})
		}
		if n.Kind().IsClass() {
			continue
		}
		for _, member := range n.List().All() {
			if member.Kind() == kind {
				found = append(found, signature{node: member, env: t.env})
			}
		}
	}
	return found
}

func (c *Checker) constructors(class *Type) (found []signature) {
	var nodes []jsast.Node
	for _, member := range class.Node().List().All() {
		if member.Is(jsast.Constructor) {
			nodes = append(nodes, member.Value())
		}
	}
	for _, n := range overloads(nodes) {
		found = append(found, signature{node: n, class: class})
	}
	if len(found) == 0 {
		return []signature{{class: class}}
	}
	return found
}

// IsCallable reports whether t's values are functions.
func (c *Checker) IsCallable(t *Type) Answer {
	if t.Form == Function || t.Form == Statics || t.Form == Object && t.exprs != nil && t.exprs[0].Callable {
		return Yes
	}
	if t.Form != Object && t.Form != Intersection && t.Form != Native {
		return No
	}
	if t.callable == nil {
		t.callable = new(len(c.signatures(t, false)) > 0 || len(c.signatures(t, true)) > 0)
	}
	return When(*t.callable)
}

// Constructed returns what `new` makes of t, whatever the arguments.
func (c *Checker) Constructed(t *Type) *Type {
	if t.Form == Function && t.Node().Body().Exists() {
		return c.Instance(t.Node())
	}
	result := beyond
	for _, part := range factors(t) {
		if found := c.signatures(part, true); len(found) > 0 {
			if made := c.result(found[0], c.erased(found[0])); result == beyond {
				result = made
			} else {
				result = c.intersect(result, made)
			}
		}
	}
	return result
}

func (s signature) typeParams() jsast.List {
	if s.class != nil {
		return s.class.Node().TypeParams()
	}
	return s.node.TypeParams()
}

// erased returns the env inside s when nothing is known of its type arguments.
func (c *Checker) erased(s signature) *env {
	if s.expr != nil {
		return c.extend(s.env, env{names: s.expr.TypeParams})
	}
	params := s.typeParams()
	if params.Len() == 0 {
		return s.env
	}
	args := c.lists.Take(params.Len())
	e := c.extend(s.env, env{params: params, args: args})
	for i, p := range params.All() {
		args[i] = c.Later(func() *Type { return c.constraint(p, e) })
	}
	return e
}

func (c *Checker) result(s signature, e *env) (t *Type) {
	switch {
	case s.class != nil && s.typeParams().Len() == 0:
		return c.Instance(s.class.Node())
	case s.class != nil:
		return c.New(Type{Form: Object, Nodes: s.class.Nodes, env: e})
	case s.expr != nil:
		return c.written(s.expr.Result, e)
	case s.node.Is(jsast.Async) && finalCast(s.node).Exists():
		return c.Builtin("Promise", c.lazy(finalCast(s.node), e))
	case finalCast(s.node).Exists():
		return c.eval(finalCast(s.node), e)
	case s.node.Body().Exists() && !s.node.Type().Exists():
		c.outside(func() { t = c.engine.Gives(s.node) })
		return t
	}
	return c.eval(s.node.Type(), e)
}

// finalCast returns the T of a generic function that has no annotation, and ends with `return x as T`.
func finalCast(function jsast.Node) jsast.Node {
	if function.TypeParams().Len() == 0 || function.Type().Exists() || function.Is(jsast.Generator) {
		return jsast.Node{}
	}
	last := function.Body()
	if statements := last.List(); last.Kind() == jsast.Block {
		if last = statements.At(statements.Len() - 1); last.Kind() == jsast.Return {
			last = last.Operand()
		}
	}
	if last = last.Unparen(); last.Kind() != jsast.Cast || last.Type().Text() == "const" {
		return jsast.Node{}
	}
	return last.Type()
}

// ResultNode returns the type that a function says it returns, if it does.
func ResultNode(function jsast.Node) jsast.Node {
	if function.Type().Exists() {
		return function.Type()
	}
	return finalCast(function)
}

// receiver returns the `this` parameter of s, if it has one.
func (s signature) receiver() jsast.Node {
	if first := s.node.Params().At(0); first.Target().Kind() == jsast.This {
		return first
	}
	return jsast.Node{}
}

// parameterNode returns the parameter at index, not counting `this`.
func (s signature) parameterNode(index int) jsast.Node {
	if s.receiver().Exists() {
		index++
	}
	return s.node.Params().At(index)
}

func (s signature) count() int {
	switch {
	case s.expr != nil:
		return len(s.expr.Params)
	case s.receiver().Exists():
		return s.node.Params().Len() - 1
	}
	return s.node.Params().Len()
}

type parameter struct {
	declared       *Type // for a rest parameter, of the whole list
	optional, rest bool
}

func (c *Checker) parameter(s signature, index int, e *env) parameter {
	if s.expr != nil {
		p := s.expr.Params[index]
		return parameter{c.lazyWritten(p.Type, e), p.Optional, p.Rest}
	}
	p := s.parameterNode(index)
	return parameter{c.lazy(p.Type(), e), p.Is(jsast.Optional) || p.Init().Exists(), p.Is(jsast.Rest)}
}

// taker returns the index of the parameter that takes the argument at index, or -1.
func (s signature) taker(index int) int {
	last := s.count() - 1
	switch {
	case index <= last:
		return index
	case last >= 0 && (s.parameterNode(last).Is(jsast.Rest) || s.expr != nil && s.expr.Params[last].Rest):
		return last
	}
	return -1
}

// declares reports whether an annotation says what the argument at index is.
func (s signature) declares(index int) bool {
	index = s.taker(index)
	return index >= 0 && (s.expr != nil || s.parameterNode(index).Type().Exists())
}

// argumentType returns the type that s wants at index. It may be deferred.
func (c *Checker) argumentType(s signature, index int, e *env) *Type {
	taker := s.taker(index)
	if taker < 0 {
		return beyond
	}
	p := c.parameter(s, taker, e)
	if !p.rest {
		return p.declared
	}
	return c.each(c.Force(p.declared), func(list *Type) *Type {
		if list.Form == Tuple && index-taker < len(list.Parts) {
			return c.Force(list.Parts[index-taker])
		}
		return c.Element(list)
	})
}

// parametersFrom returns the list of the arguments that s takes from index on.
func (c *Checker) parametersFrom(s signature, index int, e *env) *Type {
	var elements []*Type
	for ; index < s.count(); index++ {
		p := c.parameter(s, index, e)
		if p.rest && len(elements) == 0 {
			return c.Force(p.declared)
		} else if p.rest {
			return beyond
		}
		elements = append(elements, p.declared)
	}
	return c.New(Type{Form: Tuple, Parts: elements})
}
