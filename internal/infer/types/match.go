package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/limit"
)

// A matcher finds what stands in one type where a variable stands in another.
type matcher struct {
	*Checker
	variable *Type
	found    []*Type
}

// inferred returns what v must be for source to fit target.
func (c *Checker) inferred(v, source, target *Type) *Type {
	m := matcher{Checker: c, variable: v}
	if m.match(source, target, limit.TypeNesting+2); len(m.found) == 0 {
		return beyond
	}
	return c.Union(m.found...)
}

// match works out source, which may be costly, only if target can mention the variable.
func (m *matcher) match(source, target *Type, depth int) {
	if !target.generic || depth == 0 || !m.enter() {
		return
	}
	defer m.leave()
	if target = m.Force(target); !target.generic || target.Form == variable && target != m.variable {
		return
	}
	switch source = m.Force(source); {
	case target == m.variable:
		m.found = append(m.found, source)
	case !source.Known():
	case target.Form == Union:
		m.matchUnion(source, target, depth)
	case source.Form == Union:
		for _, member := range source.Parts {
			m.match(member, target, depth)
		}
	case target.Form == Intersection:
		for before, i := len(m.found), 0; i < len(target.Parts) && len(m.found) == before; i++ {
			m.match(source, target.Parts[i], depth)
		}
	default:
		m.matchOne(source, target, depth-1)
	}
}

// matchUnion gives the variable itself only those members that no other part of target takes.
func (m *matcher) matchUnion(source, target *Type, depth int) {
	for _, member := range source.Members() {
		before, taken := len(m.found), false
		for _, part := range target.Parts {
			if part.Form == variable {
				continue
			}
			if fits := m.Fits(member, part); fits != No && len(m.found) == before {
				m.match(member, part, depth)
				taken = taken || fits == Yes
			}
		}
		if !taken && len(m.found) == before && slices.Contains(target.Parts, m.variable) {
			m.found = append(m.found, member)
		}
	}
}

func (m *matcher) matchEach(sources, targets []*Type, depth int) {
	for i, before := 0, len(m.found); i < min(len(sources), len(targets)) && len(m.found) == before; i++ {
		m.match(sources[i], targets[i], depth)
	}
}

func (m *matcher) matchOne(source, target *Type, depth int) {
	switch target.Form {
	case Tuple:
		if source.Form == Tuple {
			m.matchEach(source.Parts, target.Parts, depth)
		}
	case Native:
		m.matchNative(source, target, depth)
	case Function:
		m.matchSignatures(source, target, false, depth)
	case Mapped:
		m.matchMapped(source, target, depth)
	case Object:
		if same := m.ancestor(source, target); same != nil {
			m.matchEach(same.arguments(), target.arguments(), depth)
		} else if base := m.ancestor(target, source); base != nil && source.Form == Object {
			m.matchEach(source.arguments(), base.arguments(), depth)
		} else {
			m.matchMembers(source, target, depth)
		}
	}
}

func (m *matcher) matchNative(source, target *Type, depth int) {
	switch same, name := m.ancestor(source, target), target.Class.Name; {
	case same != nil && len(same.Class.TypeParams) == len(target.Class.TypeParams):
		m.matchEach(same.Parts, target.Parts, depth)
	case len(target.Parts) == 0:
	case name == "PromiseLike" && m.Has(source, "then") == Yes:
		m.match(m.Awaited(source), target.Parts[0], depth)
	case name == "Iterable", name == "ArrayLike":
		m.match(m.Element(source), target.Parts[0], depth)
	}
}

func (m *matcher) matchMapped(source, target *Type, depth int) {
	if _, value, ok := m.Dictionary(target); ok {
		m.match(m.Later(func() *Type { return m.Values(source) }), value, depth)
		return
	}
	// What was given for Partial<T> or Readonly<T> is the best description of T.
	if n := target.Node(); n.Type().Object().Exists() && parameterName(n.Type().Object()) == parameterName(mappedSource(n)) {
		m.match(source, target.Parts[1], depth)
	}
}

func (m *matcher) matchMembers(source, target *Type, depth int) {
	before := len(m.found)
	m.matchSignatures(source, target, false, depth)
	m.matchSignatures(source, target, true, depth)
	if entry := m.indexSignature(target); entry != nil {
		m.match(m.Later(func() *Type { return m.Values(source) }), entry, depth)
	}
	names, _ := m.Keys(target)
	// Data says more than the functions that take it, so those come second.
	for _, functions := range [...]bool{false, true} {
		for i := 0; i < len(names) && len(m.found) == before; i++ {
			want, _ := m.findOwn(target, names[i])
			if want.Type == nil || !want.Type.generic {
				continue
			}
			if have, found := m.findOwn(source, names[i]); found == Yes && (m.Present(m.Force(want.Type)).Form == Function) == functions {
				m.match(have.Type, want.Type, depth)
			}
		}
	}
}

func (m *matcher) matchSignatures(source, target *Type, construct bool, depth int) {
	wanted := m.signatures(target, construct)
	if len(wanted) == 0 {
		return
	}
	given := m.signatures(source, construct)
	if len(given) == 0 {
		return
	}
	want, have := wanted[len(wanted)-1], given[len(given)-1]
	wantEnv, haveEnv, before := m.erased(want), m.erased(have), len(m.found)
	if asserted := want.node.Type(); asserted.Kind() == predicateKind {
		m.match(m.lazy(have.node.Type().Type(), haveEnv), m.lazy(asserted.Type(), wantEnv), depth)
	}
	m.match(m.Later(func() *Type { return m.result(have, haveEnv) }), m.result(want, wantEnv), depth)
	for i := 0; i < want.count() && len(m.found) == before; i++ {
		if p := m.parameter(want, i, wantEnv); p.rest && m.Force(p.declared) == m.variable {
			m.found = append(m.found, m.parametersFrom(have, i, haveEnv))
		} else if have.declares(i) {
			m.match(m.argumentType(have, i, haveEnv), m.argumentType(want, i, wantEnv), depth)
		}
	}
}
