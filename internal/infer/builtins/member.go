package builtins

import (
	"slices"
	"strconv"
	"sync"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
)

// slot builds a Member on first use, from the one that it inherits and the facts
// that its own class adds.
type slot struct {
	owner   *Class // nil if it only inherits
	facts   []fact
	base    *slot
	through *parent // gives the arguments for the type parameters in base

	once  sync.Once
	built *Member
}

func (s *slot) member() *Member {
	s.once.Do(func() { s.built, _ = s.build() })
	return s.built
}

// build also returns the facts that made no sense or changed nothing.
func (s *slot) build() (m *Member, idle []fact) {
	b := memberBuilder{Member: s.inherited()}
	for _, f := range s.facts {
		if !b.apply(f) {
			idle = append(idle, f)
		}
	}
	if b.Type == nil && b.Overloads == nil {
		return nil, idle
	}
	if b.Owner == nil || b.last.verb != "" {
		b.Owner = s.owner
	}
	b.Pure = b.Pure || b.Overloads != nil && !slices.ContainsFunc(b.Overloads, mayKeepArgument)
	return &b.Member, idle
}

// inherited returns a copy of the base's member that is safe to change.
func (s *slot) inherited() Member {
	if s.base == nil || s.base.member() == nil {
		return Member{}
	}
	m := *s.base.member()
	m.Overloads = slices.Clone(m.Overloads)
	if p := s.through; p != nil {
		m.Type = m.Type.Substitute(p.class.TypeParams, p.args)
		for i, overload := range m.Overloads {
			m.Overloads[i] = overload.Substitute(p.class.TypeParams, p.args)
		}
	}
	return m
}

// mayKeepArgument is false if every parameter is a primitive or is turned into one.
func mayKeepArgument(function *typeexpr.Type) bool {
	return slices.ContainsFunc(function.Params, func(p typeexpr.Field) bool {
		t := p.Type
		if p.Rest && len(t.Args) == 1 {
			t = t.Args[0]
		}
		return t.Name != Stringified && t.Name != Numbered && kindsOf(t)&coercion.Object != 0
	})
}

type memberBuilder struct {
	Member
	last      fact // that declared the member anew
	prepended int
}

// apply reports whether the fact made sense and had an effect.
func (b *memberBuilder) apply(f fact) bool {
	switch f.verb {
	case "is", "call":
		return b.declare(f)
	case "also":
		t, ok := typeexpr.ParseExact(f.text)
		b.Overloads = slices.Insert(b.Overloads, b.prepended, t)
		b.prepended++
		return ok && len(b.Overloads) > b.prepended
	case "marked":
		return b.mark(f.text)
	case "gives":
		return b.setResult(f.text)
	case "takes":
		return b.setParameter(f.text)
	case "pure":
		b.Pure = true
	case "mutates":
		b.Mutates = true
	case "does":
		b.Does = f.text
	case "universal", "supplied", "holder":
		b.Universal, b.Supplied, b.Holder = f.verb == "universal", f.verb == "supplied", f.verb == "holder"
		return b.Type != nil || b.Overloads != nil
	case "absent":
		existed := b.Type != nil || b.Overloads != nil
		b.Member = Member{}
		return existed
	default:
		return false
	}
	return b.Overloads != nil
}

// declare replaces what was inherited, and the overlay replaces what was generated.
// A run of calls from one source makes overloads.
func (b *memberBuilder) declare(f fact) bool {
	if f.verb != "call" || b.last.verb != "call" || f.overlay != b.last.overlay {
		b.Type, b.Overloads, b.Pure, b.prepended = nil, nil, false, 0
	}
	b.last = f
	t, ok := typeexpr.ParseExact(f.text)
	if f.verb == "is" {
		b.Type = t
		return ok
	}
	b.Overloads = append(b.Overloads, t)
	return ok && t.Form == typeexpr.Function
}

// mark puts a mark in place of the strings or numbers that the member gives.
func (b *memberBuilder) mark(name string) bool {
	m := marker{mark: &typeexpr.Type{Form: typeexpr.Named, Name: name}, kinds: MarkKinds(name)}
	if b.Type != nil {
		b.Type = m.replace(b.Type)
	}
	for i, overload := range b.Overloads {
		marked := *overload
		marked.Result = m.replace(overload.Result)
		b.Overloads[i] = &marked
	}
	return m.replaced
}

type marker struct {
	mark     *typeexpr.Type
	kinds    coercion.Kind
	replaced bool
}

func (m *marker) replace(t *typeexpr.Type) *typeexpr.Type {
	if kindsOf(t) == m.kinds && t.Form != typeexpr.Union && m.kinds != coercion.Any {
		m.replaced = true
		return m.mark
	}
	out := *t
	out.Args = make([]*typeexpr.Type, len(t.Args))
	for i, arg := range t.Args {
		out.Args[i] = m.replace(arg)
	}
	return &out
}

// setResult changes the result of the overloads that no literal selects.
func (b *memberBuilder) setResult(text string) bool {
	t, ok := typeexpr.ParseExact(text)
	for i, overload := range b.Overloads {
		if len(overload.Params) == 0 || !isLiteral(overload.Params[0].Type) {
			changed := *overload
			changed.Result = t
			b.Overloads[i] = &changed
		}
	}
	return ok && b.Overloads != nil
}

func isLiteral(t *typeexpr.Type) bool {
	return t.Literal != "" || t.Form == typeexpr.Union && isLiteral(t.Args[0])
}

// setParameter reads a position, from 1, and the type that the parameter there
// has in every overload.
func (b *memberBuilder) setParameter(text string) bool {
	number, text := cutWord(text)
	position, _ := strconv.Atoi(number)
	t, ok := typeexpr.ParseExact(text)
	found := false
	for i, overload := range b.Overloads {
		if position < 1 || position > len(overload.Params) {
			continue
		}
		changed := *overload
		changed.Params = slices.Clone(overload.Params)
		param := &changed.Params[position-1]
		if param.Type = t; param.Rest {
			param.Type = typeexpr.ArrayOf(t)
		}
		b.Overloads[i], found = &changed, true
	}
	return ok && found
}
