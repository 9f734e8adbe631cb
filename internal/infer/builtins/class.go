package builtins

import (
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
)

// Class is a class, interface, constructor or module of the table. There is one
// Class for each name, so pointers compare.
type Class struct {
	Name       string
	TypeParams []string

	parents []*parent
	tag     string
	opaque  bool
	holds   bool
	lacks   []string
	// slots gives by name the members of which the class itself says something.
	slots   func() map[string]*slot
	anyName func() *slot // the member "*", or nil
	methods func() coercion.Methods
}

type parent struct {
	class *Class
	args  []*typeexpr.Type
	// applied maps a slot of a generic class to the one that speaks of args.
	applied sync.Map
}

// slot returns what a class inherits from p under this name, or nil.
func (p *parent) slot(name string) *slot {
	s := p.class.slot(name)
	if s == nil || len(p.class.TypeParams) == 0 {
		return s
	}
	applied, ok := p.applied.Load(s)
	if !ok {
		applied, _ = p.applied.LoadOrStore(s, &slot{base: s, through: p})
	}
	return applied.(*slot)
}

// classes caches the classes that exist. A miss is not kept, since names come
// from users' code and have no bound.
var classes sync.Map

// ClassNamed returns the class of this name, or nil. The members of primitives
// are those of their wrapper classes.
func ClassNamed(name string) *Class {
	if c, ok := classes.Load(name); ok {
		return c.(*Class)
	}
	if name == "" || strings.ContainsAny(name, " #") {
		return nil
	}
	facts := factsAbout(name)
	if len(facts) == 0 {
		return nil
	}
	// The name may be a slice of a whole file's text, which must not stay alive.
	made := newClass(strings.Clone(name), facts)
	c, _ := classes.LoadOrStore(made.Name, made)
	return c.(*Class)
}

func newClass(name string, facts []fact) *Class {
	c := &Class{Name: name}
	for _, f := range facts {
		if f.members == "" {
			c.apply(f)
		}
	}
	c.slots = sync.OnceValue(func() map[string]*slot { return c.indexMembers(facts) })
	c.anyName = sync.OnceValue(func() *slot { return c.slot("*") })
	c.methods = sync.OnceValue(c.findMethods)
	return c
}

// apply reports whether the fact made sense.
func (c *Class) apply(f fact) bool {
	switch f.verb {
	case "class":
		c.TypeParams = strings.Fields(f.text)
	case "extends":
		t, _ := typeexpr.ParseExact(f.text)
		base := ClassNamed(t.Name)
		if base == nil {
			return false
		}
		// Naming a parent again gives it other type arguments.
		if i := slices.IndexFunc(c.parents, func(p *parent) bool { return p.class == base }); i >= 0 {
			c.parents[i].args = t.Args
		} else {
			c.parents = append(c.parents, &parent{class: base, args: t.Args})
		}
	case "tag":
		c.tag = f.text
	case "opaque":
		c.opaque = true
	case "container":
		c.holds = true
	case "lacks":
		c.lacks = strings.Fields(f.text)
	case "concrete":
		c.opaque = false
	default:
		return false
	}
	return true
}

func (c *Class) indexMembers(facts []fact) map[string]*slot {
	slots := make(map[string]*slot, len(facts))
	for i, f := range facts {
		if f.members == "" {
			continue
		}
		for name := range strings.SplitSeq(f.members, ",") {
			if s := slots[name]; s != nil {
				s.facts = append(s.facts, f)
			} else {
				slots[name] = &slot{owner: c, facts: facts[i : i+1 : i+1], base: c.inherited(name)}
			}
		}
	}
	return slots
}

func (c *Class) slot(name string) *slot {
	if s := c.slots()[name]; s != nil {
		return s
	}
	return c.inherited(name)
}

// inherited returns the slot of the first parent that has one of this name, or nil.
func (c *Class) inherited(name string) *slot {
	for _, p := range c.parents {
		if s := p.slot(name); s != nil {
			return s
		}
	}
	return nil
}

// Member returns the member of this name, or nil. It may be inherited, though not
// from Object, and its types speak of c's own TypeParams. In a class such as
// Storage every name is a member.
//
// Some names are special: "()" is a call, "new" a construction, "[]" the value at
// a computed key, and the Type of "@@iterator" and "@@asyncIterator" is that of
// one element.
func (c *Class) Member(name string) *Member {
	if c == nil {
		return nil
	}
	if s := c.slot(name); s != nil {
		return s.member()
	}
	if s := c.anyName(); s != nil && isOrdinaryName(name) {
		return s.member()
	}
	return nil
}

func isOrdinaryName(name string) bool {
	if name == "()" || name == "new" || name == "then" || strings.HasPrefix(name, "@@") {
		return false
	}
	return ClassNamed("Object").Member(name) == nil
}

// Is reports whether c is the named class or descends from it.
func (c *Class) Is(ancestor string) bool {
	if c == nil {
		return false
	}
	return c.Name == ancestor || slices.ContainsFunc(c.parents, func(p *parent) bool { return p.class.Is(ancestor) })
}

// Tag returns the word that Object.prototype.toString gives for an instance: the
// "Map" of "[object Map]".
func (c *Class) Tag() string {
	if c.tag != "" {
		return c.tag
	}
	for _, p := range c.parents {
		if tag := p.class.Tag(); tag != "Object" {
			return tag
		}
	}
	return "Object"
}

// Opaque reports that how an instance converts is not known, because c is a mere
// interface or has subclasses that convert in another way.
func (c *Class) Opaque() bool { return c.opaque }

// Container reports whether what is put in c's instances is followed.
func (c *Class) Container() bool { return c != nil && c.holds }

// Lacks reports whether a name that c does not declare is surely a mistake. Other code may
// add to a class, so * covers only a member's name in the wrong case.
func (c *Class) Lacks(name string) bool {
	if c == nil || slices.Contains(c.lacks, name) {
		return c != nil
	}
	return slices.Contains(c.lacks, "*") && (c.Member(strings.ToUpper(name)) != nil || c.Member(strings.ToLower(name)) != nil)
}

// Kinds returns the kinds of value that have this type: a string is an Iterable too.
func (c *Class) Kinds() coercion.Kind {
	switch c.Name {
	case "Iterable", "ArrayLike":
		return coercion.Object | coercion.String
	}
	return coercion.Object
}

// Methods returns the conversion methods of an instance.
func (c *Class) Methods() coercion.Methods { return c.methods() }

func (c *Class) findMethods() coercion.Methods {
	switch {
	case c.opaque:
		unknown := coercion.Method{State: coercion.MethodUnknown}
		return coercion.Methods{ToPrimitive: unknown, ValueOf: unknown, ToString: unknown}
	case c.Name == "Object":
		return coercion.Methods{}
	}
	return coercion.Methods{
		ToPrimitive: c.method("@@toPrimitive"),
		ValueOf:     c.method("valueOf"),
		ToString:    c.method("toString"),
		Date:        c.Is("Date"),
	}
}

func (c *Class) method(name string) coercion.Method {
	m := c.Member(name)
	if m == nil {
		return coercion.Method{State: coercion.MethodInherited}
	}
	if len(m.Overloads) == 0 {
		return coercion.Method{State: coercion.MethodUnknown}
	}
	method := coercion.Method{State: coercion.MethodDefined}
	for _, overload := range m.Overloads {
		method.Returns |= kindsOf(overload.Result)
	}
	return method
}

// kindsOf returns the kinds that a type admits, or more.
func kindsOf(t *typeexpr.Type) coercion.Kind {
	switch t.Form {
	case typeexpr.Primitive:
		return t.Kinds
	case typeexpr.Named:
		if kinds := MarkKinds(t.Name); kinds != 0 {
			return kinds
		}
	case typeexpr.Union:
		var kinds coercion.Kind
		for _, member := range t.Args {
			kinds |= kindsOf(member)
		}
		return kinds
	}
	return coercion.Any
}
