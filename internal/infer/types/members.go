package types

import (
	"slices"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// A Member is a property or method of a type.
type Member struct {
	// Type may be deferred, and leaves out the undefined of an optional member.
	Type             *Type
	Optional, Method bool
	// Node is its first declaration, if it has one.
	Node jsast.Node
	// Table is the Native type from which it is inherited, if the table describes it.
	Table *Type
}

// Find looks for a member of t. The answer is Maybe if it has not been found and
// part of t is beyond us. Index signatures are not consulted.
func (c *Checker) Find(t *Type, name string) (Member, Answer) {
	m, found := c.findOwn(t, name)
	if found != Yes {
		return search{c, name, t, true}.start()
	}
	return m, found
}

// findOwn is Find without what other files add to an interface, which is costly to look for.
func (c *Checker) findOwn(t *Type, name string) (Member, Answer) {
	return search{c, name, t, false}.start()
}

// Has reports whether t's own declarations give it a member.
func (c *Checker) Has(t *Type, name string) Answer {
	_, found := c.findOwn(t, name)
	return found
}

// TypeOf returns all that reading m may give.
func (c *Checker) TypeOf(m Member) *Type {
	if m.Optional {
		return c.Union(c.Force(m.Type), undefinedType)
	}
	return c.Force(m.Type)
}

// Property returns the type of t[name].
func (c *Checker) Property(t *Type, name string) *Type {
	return c.each(t, func(t *Type) *Type {
		switch m, found := c.Find(t, name); {
		case t.Form == Any, t.Form == Never:
			return t
		case found == Yes:
			return c.TypeOf(m)
		case found == Maybe:
			return beyond
		}
		return c.Entry(t)
	})
}

// A search looks for one member on behalf of this.
type search struct {
	*Checker
	name          string
	this          *Type
	withAdditions bool
}

// start remembers a sure answer. The member's type is deferred, so no cycle can have spoilt it.
func (s search) start() (Member, Answer) {
	if form := s.this.Form; form != Object && form != Intersection && form != Mapped {
		return s.in(s.this)
	}
	if m, ok := s.members[s]; ok {
		return m, When(m.Type != nil)
	}
	m, found := s.in(s.this)
	if found == No {
		m = Member{}
	}
	if found != Maybe {
		s.members[s] = m
	}
	return m, found
}

func (s search) in(t *Type) (Member, Answer) {
	if !s.enter() {
		return Member{}, Maybe
	}
	defer s.leave()
	switch t.Form {
	case Primitive, Function, Top, Never, KeyOf:
		if class := wrapperOf(t); class != "" {
			return s.inTable(s.Builtin(class))
		}
		return Member{}, No
	case Tuple:
		if i, err := strconv.Atoi(s.name); err == nil && i >= 0 && i < len(t.Parts) {
			return Member{Type: t.Parts[i]}, Yes
		}
		return s.inTable(s.asArray(t))
	case Native:
		return s.inTable(t)
	case Object, Statics:
		return s.inObject(t)
	case Intersection:
		return s.inAll(t.Parts)
	case Mapped:
		return s.mappedMember(t, s.name)
	case Namespace:
		found := only(s.within(t.entities, s.name), valueSpace)
		return Member{Type: s.Later(func() *Type { return s.valueOf(found) })}, When(len(found) > 0)
	case Seen:
		var m Member
		var found Answer
		s.outside(func() { m.Type, found = s.engine.Property(t.Value, s.name) })
		return m, found
	}
	return Member{}, Maybe
}

func wrapperOf(t *Type) string {
	switch {
	case t.Form == Function:
		return "Function"
	case t.Kinds() == coercion.String:
		return "String"
	case t.Kinds() == coercion.Number:
		return "Number"
	}
	return ""
}

func (s search) inTable(t *Type) (Member, Answer) {
	member := t.Class.Member(s.name)
	if member == nil || member.Type != nil && member.Type.Form == typeexpr.Unknown {
		if s.withAdditions {
			return s.in(s.BeyondTable(t))
		}
		return Member{}, No
	}
	e := s.extend(nil, env{names: t.Class.TypeParams, args: t.Parts, this: s.this})
	if member.Type != nil {
		return Member{Type: s.lazyWritten(member.Type, e), Table: t}, Yes
	}
	return Member{Type: s.New(Type{Form: Function, exprs: member.Overloads, env: e}), Method: true, Table: t}, Yes
}

// BeyondTable returns what declaration files say of a class of the table: the
// interfaces that add to a global one, or a package's own description.
func (c *Checker) BeyondTable(t *Type) *Type {
	var found []entity
	if len(t.entities) > 0 && t.entities[0].specifier != "" {
		e := t.entities[0]
		found = c.described(entity{node: e.node, specifier: e.specifier}, e.name)
	} else if namespace, name, dotted := strings.Cut(t.Class.Name, "."); dotted {
		homes := c.ambient(namespace)
		if builtins.Module(namespace) != nil {
			homes = c.homes(entity{node: c.main.File().Root(), specifier: namespace})
		}
		found = c.within(homes, name)
	} else {
		found = c.ambient(t.Class.Name)
	}
	if found = only(found, typeSpace); len(found) == 0 {
		return never
	}
	return c.instantiate(found, t.Parts, nil)
}

func (s search) inAll(parts []*Type) (Member, Answer) {
	var all []Member
	result := No
	for _, part := range parts {
		m, found := s.in(part)
		if result = max(result, found); found == Yes {
			all = append(all, m)
		}
	}
	if len(all) == 0 {
		return Member{}, result
	}
	m := all[0]
	if len(all) > 1 {
		m.Optional, m.Table = !slices.ContainsFunc(all, func(m Member) bool { return !m.Optional }), nil
		m.Type = s.Later(func() *Type {
			t := unknown
			for _, m := range all {
				t = s.intersect(t, s.Force(m.Type))
			}
			return t
		})
	}
	return m, Yes
}

func (s search) inObject(t *Type) (Member, Answer) {
	if t.exprs != nil {
		for _, field := range t.exprs[0].Fields {
			if field.Name == s.name {
				return Member{Type: s.lazyWritten(field.Type, t.env), Optional: field.Optional, Method: field.Method}, Yes
			}
		}
		return Member{}, MaybeIf(!s.spend(len(t.exprs[0].Fields) / 16))
	}
	if t.Form == Statics && s.name == "prototype" {
		return Member{Type: s.Constructed(t)}, Yes
	}
	nodes, bases := t.Nodes, s.basesOf(t)
	if s.withAdditions && t.Form == Object {
		added := s.additions(t)
		nodes, bases = slices.Concat(nodes, added), slices.Concat(bases, s.heritage(added, t.env))
	}
	var found []jsast.Node
	for _, n := range nodes {
		if !s.spend(n.List().Len() / 32) {
			return Member{}, Maybe
		}
		found = appendMembers(found, n, s.name, t.Form == Statics)
	}
	if len(found) > 0 {
		return s.declaredMember(found, s.extend(t.env, env{this: s.this})), Yes
	}
	result := No
	for _, base := range bases {
		m, answer := s.in(s.Force(base))
		if answer == Yes {
			return m, Yes
		}
		result = max(result, answer)
	}
	return Member{}, result
}

// eachMember visits the members of a class, interface or object type, with the
// parameters of a constructor that are fields.
func eachMember(declaration jsast.Node, static bool, visit func(member, key jsast.Node)) {
	for _, member := range declaration.List().All() {
		if member.Is(jsast.Constructor) && !static {
			for _, p := range member.Value().Params().All() {
				if p.Is(jsast.FieldParameter) {
					visit(p, p.Target())
				}
			}
		} else if key := member.Key(); key.Exists() && member.Is(jsast.Static) == static && !member.Is(jsast.Constructor) {
			visit(member, key)
		}
	}
}

// memberName gives "" for a key that is computed from anything but a well-known symbol.
func memberName(member, key jsast.Node) string {
	switch {
	case key.Kind() == jsast.StringLiteral:
		return key.StringValue()
	case key.Kind() == jsast.NumberLiteral:
		return key.Text()
	case !member.Is(jsast.Computed):
		return key.Name()
	case key.Object().Name() == "Symbol":
		return "@@" + key.Key().Name()
	}
	return ""
}

func appendMembers(found []jsast.Node, declaration jsast.Node, name string, static bool) []jsast.Node {
	id, mentioned := declaration.File().NameID(name)
	if isWord := name != "" && name[0] > '@'; !mentioned && isWord {
		return found
	}
	eachMember(declaration, static, func(member, key jsast.Node) {
		if key.Kind() == jsast.PropertyName && key.NameID() == id || key.Kind() != jsast.PropertyName && memberName(member, key) == name {
			found = append(found, member)
		}
	})
	return found
}

// signatureOf returns the node that has a method's parameters and result.
func signatureOf(member jsast.Node) jsast.Node {
	if member.Kind() == jsast.MethodDefinition {
		return member.Value()
	}
	return member
}

func isMethod(member jsast.Node) bool {
	return (member.Kind() == jsast.MethodDefinition || member.Kind() == jsast.MethodSignature) && !member.Is(jsast.Getter|jsast.Setter)
}

func (c *Checker) declaredMember(found []jsast.Node, e *env) Member {
	if len(found) > 1 && found[0].Is(jsast.Setter) {
		found = found[1:]
	}
	first := found[0]
	m := Member{Node: first, Optional: first.Is(jsast.Optional), Method: isMethod(first)}
	switch n := signatureOf(first); {
	case m.Method:
		for i, member := range found {
			found[i] = signatureOf(member)
		}
		m.Type = c.New(Type{Form: Function, Nodes: found, env: e})
	case first.Is(jsast.Setter):
		m.Type = beyond
	case n.Type().Exists():
		m.Type = c.lazy(n.Type(), e)
	case first.Is(jsast.Getter):
		m.Type = c.Later(func() *Type { return c.result(signature{node: n}, e) })
	case first.Kind() == jsast.Parameter:
		m.Type = c.Later(func() *Type { return c.holds(first.Init()) })
	case first.Value().Kind().IsFunction():
		m.Type = c.New(Type{Form: Function, Nodes: c.at(first.Value()), env: e})
	default:
		m.Type = c.Later(func() *Type { return c.holds(first.Value()) })
	}
	return m
}

// basesOf returns what an Object or Statics extends. They may be deferred.
func (c *Checker) basesOf(t *Type) []*Type {
	if t.bases != nil {
		return t.bases
	}
	t.bases = []*Type{}
	if class := t.Node(); class.Kind().IsClass() && class.Extends().Exists() {
		base := c.Later(func() *Type { return c.baseClass(class) })
		if t.Form == Object {
			base = c.Later(func() *Type { return c.baseInstance(class, t.env) })
			base.generic = t.generic
		}
		t.bases = append(t.bases, base)
	}
	if t.Form == Object {
		t.bases = append(t.bases, c.heritage(t.Nodes, t.env)...)
	}
	return t.bases
}

func (c *Checker) heritage(declarations []jsast.Node, e *env) (bases []*Type) {
	for _, n := range declarations {
		if n.Kind() == jsast.InterfaceDeclaration {
			bases = append(bases, c.lazyAll(n.Heritage(), e)...)
		}
	}
	return bases
}

func (c *Checker) baseClass(class jsast.Node) *Type {
	if found := c.resolve(class.Extends(), valueSpace); len(found) > 0 || c.units[class.File()].IsDeclaration() {
		return c.valueOf(found)
	}
	return c.holds(class.Extends())
}

func (c *Checker) baseInstance(class jsast.Node, e *env) *Type {
	base, args := class.Extends(), c.lazyAll(class.TypeArgs(), e)
	found := only(c.resolve(base, anySpace), typeSpace)
	if len(found) > 0 && (found[0].class != nil || declarations(found) != nil && declarations(found)[0].Kind().IsClass()) {
		return c.instantiate(found, args, nil)
	}
	if class := builtins.Standard(base.Name()); class != nil && !base.Symbol().Exists() {
		return c.Builtin(class.Name, args...)
	}
	return c.Constructed(c.baseClass(class))
}
