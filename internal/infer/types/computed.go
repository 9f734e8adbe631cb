package types

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// computed evaluates the types that are made from other types.
func (c *Checker) computed(n jsast.Node, e *env) *Type {
	switch n.Kind() {
	case jsast.TypeOperator:
		if n.Op() == jsast.OpKeyof {
			return c.New(Type{Form: KeyOf, Parts: c.list(c.lazy(n.Operand(), e))})
		}
		return c.eval(n.Operand(), e)
	case jsast.TypeQuery:
		return c.query(n.Operand())
	case jsast.IndexedType:
		return c.Index(c.eval(n.Object(), e), c.eval(n.Key(), e))
	case jsast.MappedType:
		return c.mapped(n, e)
	case jsast.ConditionalType:
		return c.conditional(n, e)
	case jsast.InferType:
		if t := e.lookup(n.Operand().Ident().Name()); t != nil {
			return c.Force(t)
		}
	}
	return beyond
}

// query gives `typeof name`.
func (c *Checker) query(name jsast.Node) *Type {
	switch found := c.resolve(name, valueSpace); {
	case len(found) > 0:
		return c.valueOf(found)
	case name.Kind() == jsast.Member && name.Object().Kind() != jsast.This && c.enter():
		defer c.leave()
		return c.Property(c.query(name.Object()), name.Key().Name())
	}
	return c.holds(name)
}

// expand spells out the keys that `keyof T` stands for, if they are known.
func (c *Checker) expand(t *Type) *Type {
	return c.each(t, func(t *Type) *Type {
		if t.Form != KeyOf {
			return t
		}
		object := c.Force(t.Parts[0])
		if object.Form == Any || c.indexSignature(object) != nil {
			return stringType
		}
		names, complete := c.Keys(object)
		keys := make([]*Type, len(names), len(names)+1)
		for i, name := range names {
			keys[i] = c.literal(coercion.String, name)
		}
		if !complete || object.bound {
			keys = append(keys, beyond)
		}
		return c.Union(keys...)
	})
}

// Index returns the type object[key].
func (c *Checker) Index(object, key *Type) *Type {
	if object.Form == Any {
		return object
	}
	result := c.each(c.expand(key), func(key *Type) *Type {
		switch {
		case key.Literal:
			return c.Property(object, key.Text)
		case key.Form == Never:
			return key
		case key.Form == Primitive, key.Form == Any:
			return c.each(object, c.Entry)
		}
		return beyond
	})
	// Which of its members a type parameter chooses is for the caller to say.
	if kinds := result.Kinds() &^ coercion.Nullish; key.bound && result.Form == Union && (kinds&(kinds-1) != 0 || kinds == coercion.Object) {
		return beyond
	}
	return result
}

// mappedSource returns the T of `[K in keyof T]`.
func mappedSource(mapped jsast.Node) jsast.Node {
	if keys := mapped.Key().Extends(); keys.Kind() == jsast.TypeOperator && keys.Op() == jsast.OpKeyof {
		return keys.Operand()
	}
	return jsast.Node{}
}

// mapped keeps in Parts the keys, and the type whose members are optional where its own are.
func (c *Checker) mapped(n jsast.Node, e *env) *Type {
	build := func(e *env) *Type {
		keys, source := n.Key().Extends(), mappedSource(n)
		if bound := keys.Ident().Symbol().Declaration().Parent().Extends(); parameterName(keys) != "" && bound.Op() == jsast.OpKeyof {
			source = bound.Operand() // as in Pick
		}
		return c.New(Type{Form: Mapped, Nodes: c.at(n), env: e, Parts: c.list(c.lazy(keys, e), c.lazy(source, e))})
	}
	name := parameterName(mappedSource(n))
	if name == "" {
		return build(e)
	}
	// Over a type parameter, it is applied to each member of a union and each element of a list.
	return c.each(c.eval(mappedSource(n), e), func(source *Type) *Type {
		t := build(c.bind(e, name, source))
		switch {
		case source.Form == Primitive, source.Form == Never, source.Form == Any, source.Form == Beyond:
			return source
		case n.Value().Exists():
		case source.Form == Tuple:
			elements := c.lists.Take(len(source.Parts))
			for i := range elements {
				elements[i] = c.mappedValue(t, c.literal(coercion.String, coercion.NumberToString(float64(i))))
			}
			return c.New(Type{Form: Tuple, Parts: elements})
		case source.Form == Native && source.Class.Is("Array"):
			return c.Builtin("Array", c.mappedValue(t, numberType))
		case source.Form == Native && n.Type().Object().Ident().Name() == name:
			return source // Readonly<Date> is a Date
		}
		return t
	})
}

func (c *Checker) forKey(mapped, key *Type) *env {
	return c.bind(mapped.env, mapped.Node().Key().Ident().Name(), key)
}

func (c *Checker) mappedValue(mapped, key *Type) *Type {
	return c.lazy(mapped.Node().Type(), c.forKey(mapped, key))
}

// keeps reports whether the `as` clause of a mapped type leaves a key as it is.
func (c *Checker) keeps(mapped, key *Type) Answer {
	clause := mapped.Node().Value()
	if !clause.Exists() {
		return Yes
	}
	switch renamed := c.eval(clause, c.forKey(mapped, key)); {
	case renamed.Form == Never:
		return No
	case Same(renamed, key):
		return Yes
	}
	return Maybe
}

func (c *Checker) mappedMember(t *Type, name string) (Member, Answer) {
	keys, key := c.Force(t.Parts[0]), c.literal(coercion.String, name)
	original, inSource := Member{}, No
	if source := c.Force(t.Parts[1]); source.Known() {
		original, inSource = c.Find(source, name)
	}
	has := inSource
	if !mappedSource(t.Node()).Exists() || has != Yes {
		has = c.isKey(name, keys)
	}
	if has == Yes {
		has = c.keeps(t, key)
	} else if t.Node().Value().Exists() && !parameterOrNever(t.Node()) {
		has = Maybe // another key may be renamed to it
	}
	m := Member{Type: c.mappedValue(t, key), Optional: original.Optional || t.Node().Is(jsast.Optional), Method: original.Method}
	if t.Node().Is(jsast.Required) {
		value := m.Type
		m.Optional, m.Type = false, c.Later(func() *Type {
			return c.Filter(c.Force(value), func(t *Type) bool { return t.Kind != coercion.Undefined })
		})
	}
	return m, has
}

// parameterOrNever reports whether the `as` clause of a mapped type only drops keys.
func parameterOrNever(mapped jsast.Node) bool {
	clause, key := mapped.Value(), mapped.Key().Ident().Name()
	isPlain := func(n jsast.Node) bool { return parameterName(n) == key || n.Text() == "never" }
	return isPlain(clause.Then()) && isPlain(clause.Else())
}

// isKey reports whether keys spells out name. All of string does not: that is an index signature.
func (c *Checker) isKey(name string, keys *Type) Answer {
	result := No
	for _, key := range keys.Members() {
		switch {
		case key.Literal:
			result = max(result, When(key.Text == name))
		case key.Form == KeyOf:
			_, found := c.Find(c.Force(key.Parts[0]), name)
			result = max(result, found)
		case key.Form == Beyond:
			result = max(result, Maybe)
		}
	}
	return result
}

func (c *Checker) mappedEntry(t *Type) *Type {
	for _, key := range c.Force(t.Parts[0]).Members() {
		switch {
		case key.Form == KeyOf && c.indexSignature(c.Force(key.Parts[0])) == nil:
		case key.Form == KeyOf, key.Form == Primitive && !key.Literal, key.Form == Any:
			return c.Force(c.mappedValue(t, stringType))
		}
	}
	return nil
}

func (c *Checker) mappedKeys(t *Type) (names []string, complete bool) {
	complete = true
	for _, key := range c.expand(c.Force(t.Parts[0])).Members() {
		switch {
		case !key.Literal:
			complete = complete && key.Known()
		case !t.Node().Value().Exists():
			names = append(names, key.Text)
		default:
			kept := c.keeps(t, key)
			if complete = complete && kept != Maybe; kept == Yes {
				names = append(names, key.Text)
			}
		}
	}
	return names, complete
}

// Dictionary returns the keys and the value of a mapped type that has one value for all
// its keys, as a Record does. They may be deferred.
func (c *Checker) Dictionary(t *Type) (keys, value *Type, ok bool) {
	if t.Form != Mapped || mentions(t.Node().Type(), t.Node().Key()) || t.Node().Value().Exists() {
		return nil, nil, false
	}
	return t.Parts[0], c.lazy(t.Node().Type(), t.env), true
}

// mentions reports whether the type n names a type parameter.
func mentions(n, parameter jsast.Node) bool {
	for _, use := range parameter.Ident().Symbol().Occurrences().All() {
		if n.Contains(use) {
			return true
		}
	}
	return false
}

func (c *Checker) conditional(n jsast.Node, e *env) *Type {
	subject, name := c.eval(n.Test(), e), parameterName(n.Test())
	if name == "" || subject.Form != Union && subject.Form != KeyOf && subject.Form != Never && !Same(subject, booleanType) {
		return c.branch(n, subject, e)
	}
	return c.each(c.expand(subject), func(member *Type) *Type {
		switch {
		case member.Form == Never:
			return member
		case Same(member, booleanType):
			return c.Union(c.branch(n, trueType, c.bind(e, name, trueType)), c.branch(n, falseType, c.bind(e, name, falseType)))
		}
		return c.branch(n, member, c.bind(e, name, member))
	})
}

// branch takes the arm of a conditional type that subject leads to.
func (c *Checker) branch(n jsast.Node, subject *Type, e *env) *Type {
	if subject.Form == variable {
		return beyond
	}
	pattern, inner := n.Extends(), e
	var names []string
	var variables []*Type
	for id := pattern.FirstID(); id <= pattern.ID(); id++ {
		if part := n.File().Node(id); part.Kind() == jsast.InferType && !slices.Contains(names, part.Operand().Ident().Name()) {
			names, variables = append(names, part.Operand().Ident().Name()), append(variables, c.New(Type{Form: variable, generic: true}))
		}
	}
	if len(names) > 0 {
		inner = c.extend(e, env{names: names, args: variables})
	}
	target := c.eval(pattern, inner)
	fits := c.Fits(subject, target)
	switch {
	case fits == No && !subject.bound:
		return c.eval(n.Else(), e)
	case fits != Yes && n.Then().Text() == "never":
		return c.eval(n.Else(), e) // if it has a value at all
	case fits != Yes && n.Else().Text() != "never":
		if len(names) > 0 || subject.generic {
			return beyond
		}
		return c.agreed(c.lazy(n.Then(), e), c.lazy(n.Else(), e), limit.TypeNesting)
	case len(names) == 0:
		return c.eval(n.Then(), e)
	}
	args := c.lists.Take(len(names))
	for i, v := range variables {
		args[i] = c.Later(func() *Type { return c.inferred(v, subject, target) })
	}
	return c.eval(n.Then(), c.extend(e, env{names: names, args: args}))
}
