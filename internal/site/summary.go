package site

import (
	"cmp"
	"slices"

	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A parameter is one of a function, or the props of a class.
type parameter struct {
	function jsast.Node
	index    int
}

// A parameterUse is a place where a parameter, or its field key, is converted, compared, tested or passed on.
type parameterUse struct {
	node jsast.Node
	key  string
}

// summary lists what a function does with a parameter, by its syntax alone.
func (h *holder) summary(p parameter) []parameterUse {
	uses, ok := h.summaries[p]
	if !ok {
		s := summariser{function: p.function}
		if p.function.Kind() == jsast.Program {
			for n, name := range h.PropUses(p.function) {
				if n.Is(jsast.Binding) {
					s.bind(n, name)
				} else {
					s.follow(n, name)
				}
			}
		}
		for _, n := range h.ParameterUses(p.function, p.index) {
			if n.Kind() == jsast.Member {
				s.follow(n, "")
			} else if admitsSurprises(n.Parent().Type()) {
				s.bind(n, "")
			}
		}
		if h.summaries == nil {
			h.summaries = map[parameter][]parameterUse{}
		}
		uses, h.summaries[p] = s.uses, s.uses
	}
	return uses
}

// admitsSurprises reports whether a parameter of this type, which may be absent, says less than its argument does.
func admitsSurprises(t jsast.Node) bool {
	return !t.Exists() || t.Kind() == jsast.KeywordType && (t.Text() == "any" || t.Text() == "unknown" || t.Text() == "string")
}

type summariser struct {
	function jsast.Node
	uses     []parameterUse
	bound    []jsast.Symbol
}

// bind follows the value into a name or pattern.
func (s *summariser) bind(target jsast.Node, key string) {
	switch symbol := target.Symbol(); {
	case target.Kind() == jsast.DefaultPattern:
		s.bind(target.Target(), key)
	case target.Kind() == jsast.ObjectPattern:
		for _, property := range target.List().All() {
			s.bind(property.Value(), cmp.Or(key, property.Key().Name()))
		}
	case symbol.Exists() && len(s.bound) < tree.Nearby && !slices.Contains(s.bound, symbol):
		s.bound = append(s.bound, symbol)
		for i := range min(symbol.Occurrences().Len(), tree.Nearby) {
			if use := symbol.Occurrences().At(i); !use.Is(jsast.Binding) && s.function.Contains(use) {
				s.follow(use, key)
			}
		}
	}
}

// follow notes what is done with the value of n.
func (s *summariser) follow(n jsast.Node, key string) {
	for range tree.Nearby {
		user, whole := tree.User(n), n.Outermost()
		switch kind := user.Kind(); {
		case kind == jsast.Member && IsCalled(user):
			if name := user.Key().Name(); name == "sort" || name == "toSorted" {
				s.add(n, key)
			}
		case kind == jsast.Member:
			n, key = user, cmp.Or(key, user.Key().Name())
			continue
		case tree.IsTested(n), kind == jsast.Binary, kind == jsast.Switch, kind == jsast.Template && user.Parent().Kind() != jsast.TaggedTemplate:
			s.add(n, key)
		case kind == jsast.Logical, kind == jsast.Conditional:
			n = user
			continue
		case kind == jsast.JSXExpression && user.Is(jsast.InMarkup):
			s.add(n, key)
		case kind == jsast.Declarator:
			s.bind(user.Target(), key)
		case kind == jsast.Assign && (user.Op() != jsast.OpAssign || user.Right() == whole && user.Left().Object().Exists()):
			s.add(n, key)
		case (kind == jsast.Call || kind == jsast.New) && user.Callee() != whole:
			s.add(n, key)
		}
		return
	}
}

func (s *summariser) add(n jsast.Node, key string) {
	if len(s.uses) < tree.Nearby && !s.isChosen(n) {
		s.uses = append(s.uses, parameterUse{n, key})
	}
}

// isChosen reports whether other arguments may decide if n is reached: it is under a test of them, or in a table of functions.
func (s *summariser) isChosen(n jsast.Node) bool {
	isComponent := s.function.Kind() == jsast.Program
	isArgument := func(m jsast.Node) bool {
		symbol := m.Symbol()
		if isComponent && (m.Kind() == jsast.This || m.Is(jsast.InMarkup) && m.IsGlobal(m.Name()) || symbol.Scope().Kind() == jsast.Script) {
			return true // it may be another prop
		}
		return symbol.Kind() == jsast.SymbolParameter && symbol.Scope() == s.function || slices.Contains(s.bound, symbol) || tree.Name(m) == "props"
	}
	for inner, steps := n, 0; inner != s.function; inner, steps = inner.Parent(), steps+1 {
		var test jsast.Node
		switch outer := inner.Parent(); outer.Kind() {
		case jsast.If, jsast.Conditional, jsast.Switch:
			test = outer.Test()
		case jsast.Logical:
			test = outer.Left()
		case jsast.JSXElement:
			test = guardOf(outer)
		case jsast.Property:
			if inner.Kind().IsFunction() && !isComponent { // whose options are no such table
				return true
			}
		}
		if steps == tree.Nearby || !test.Contains(n) && !test.Equal(n) && tree.Within(test, isArgument) {
			return true
		}
	}
	return false
}
