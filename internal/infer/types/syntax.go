package types

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/jsast"
)

// Annotation returns the type that a node spells. A type parameter around it stands
// for its constraint.
func (c *Checker) Annotation(n jsast.Node) *Type {
	switch n.Kind() {
	case jsast.Invalid, jsast.KeywordType:
		return c.eval(n, nil)
	}
	return c.once(n, func() *Type { return c.eval(n, nil) })
}

// lazy returns the type that n spells, to be worked out when it is needed.
func (c *Checker) lazy(n jsast.Node, e *env) *Type {
	if n.Kind() == jsast.KeywordType || !n.Exists() {
		return c.eval(n, e)
	}
	if name := parameterName(n); name != "" {
		if t := e.lookup(name); t != nil {
			return t
		}
	}
	return c.New(Type{Form: deferred, Nodes: c.at(n), env: e})
}

func (c *Checker) lazyAll(list jsast.List, e *env) []*Type {
	types := c.lists.Take(list.Len())
	for i, n := range list.All() {
		types[i] = c.lazy(n, e)
	}
	return types
}

// parameterName returns the name of the type parameter that n is, or "".
func parameterName(n jsast.Node) string {
	if name := n.Ident(); n.Kind() == jsast.TypeReference && name.Symbol().Kind() == jsast.SymbolTypeParameter {
		return name.Name()
	}
	return ""
}

func (c *Checker) eval(n jsast.Node, e *env) *Type {
	if !n.Exists() || !c.enter() {
		return beyond
	}
	defer c.leave()
	switch n.Kind() {
	case jsast.KeywordType:
		return c.keyword(n, e)
	case jsast.LiteralType:
		return c.Constant(n.Operand())
	case jsast.TemplateType:
		return stringType
	case jsast.TypeReference, jsast.ImportType:
		return c.reference(n, e)
	case jsast.UnionType:
		members := c.lists.Take(n.List().Len())
		for i, member := range n.List().All() {
			members[i] = c.eval(member, e)
		}
		return c.Union(members...)
	case jsast.IntersectionType:
		t := unknown
		for _, part := range n.List().All() {
			t = c.intersect(t, c.eval(part, e))
		}
		return t
	case jsast.ArrayType:
		return c.Builtin("Array", c.lazy(n.Operand(), e))
	case jsast.TupleType:
		return c.tuple(n.List(), e)
	case jsast.ParenType:
		return c.eval(n.Operand(), e)
	case jsast.TypePredicate:
		if n.Is(jsast.Asserts) {
			return voidType
		}
		return booleanType
	case jsast.FunctionType:
		return c.New(Type{Form: Function, Nodes: c.at(n), env: e})
	case jsast.ObjectType, jsast.ConstructorType:
		if n.Kind() == jsast.ObjectType && n.List().Len() == 0 {
			return notNullish
		}
		return c.New(Type{Form: Object, Nodes: c.at(n), env: e})
	}
	return c.computed(n, e)
}

func (c *Checker) keyword(n jsast.Node, e *env) *Type {
	switch word := n.Text(); word {
	case "string", "intrinsic":
		return stringType
	case "number":
		return numberType
	case "boolean":
		return booleanType
	case "bigint":
		return bigintType
	case "undefined":
		return undefinedType
	case "void":
		return voidType
	case "null":
		return nullType
	case "?": // of Flow's ?T
		return c.Union(nullType, undefinedType)
	case "any":
		return anyType
	case "unknown":
		return unknown
	case "object":
		return nonPrimitive
	case "never":
		return never
	case "this":
		return c.thisType(n, e)
	default:
		if strings.HasSuffix(word, "symbol") {
			return symbolType
		}
	}
	return beyond
}

func (c *Checker) thisType(n jsast.Node, e *env) *Type {
	if e != nil && e.this != nil {
		return e.this
	}
	for range limit.TypeDepth {
		if n = n.Parent(); n.Kind().IsClass() {
			return c.Instance(n)
		}
	}
	return beyond
}

// Constant returns the type of just the value that a literal spells.
func (c *Checker) Constant(n jsast.Node) *Type {
	switch n.Kind() {
	case jsast.StringLiteral:
		return c.literal(coercion.String, n.StringValue())
	case jsast.NumberLiteral:
		return c.literal(coercion.Number, coercion.NumberToString(n.NumberValue()))
	case jsast.Unary:
		if n.Op() == jsast.OpNeg && n.Operand().Kind() == jsast.NumberLiteral {
			return c.literal(coercion.Number, coercion.NumberToString(-n.Operand().NumberValue()))
		}
	case jsast.BigIntLiteral:
		return bigintType
	case jsast.Template:
		if n.List().Len() == 1 {
			return c.literal(coercion.String, n.List().At(0).StringValue())
		}
		return stringType
	case jsast.NullLiteral:
		return nullType
	case jsast.BooleanLiteral:
		if n.BooleanValue() {
			return trueType
		}
		return falseType
	case jsast.EnumMember:
		return c.enumMember(n)
	}
	return beyond
}

// tuple gives an array if some member stands for any number of elements.
func (c *Checker) tuple(members jsast.List, e *env) *Type {
	elements, open := make([]*Type, 0, members.Len()), false
	for _, member := range members.All() {
		if !member.Is(jsast.Rest) {
			if member.Kind() == jsast.TupleMember {
				member = member.Type()
			}
			elements = append(elements, c.lazy(member, e))
			continue
		}
		switch spread := c.eval(member.Type(), e); {
		case members.Len() == 1:
			return spread
		case spread.Form == Tuple && len(elements) < limit.Elements:
			elements = append(elements, spread.Parts...)
		case spread.Form != Native:
			return beyond
		default:
			elements, open = append(elements, c.Element(spread)), true
		}
	}
	t := c.New(Type{Form: Tuple, Parts: elements})
	if open {
		return c.asArray(t)
	}
	return t
}

// asArray returns the array type that a tuple is.
func (c *Checker) asArray(tuple *Type) *Type {
	element := c.Later(func() *Type {
		all := c.lists.Take(len(tuple.Parts))
		for i, part := range tuple.Parts {
			all[i] = c.Force(part)
		}
		return c.Union(all...)
	})
	element.generic = tuple.generic
	return c.Builtin("Array", element)
}

func (c *Checker) reference(n jsast.Node, e *env) *Type {
	if name := parameterName(n); name != "" {
		if t := e.lookup(name); t != nil {
			return c.Force(t)
		}
	}
	return c.instantiate(c.resolve(n, typeSpace), c.lazyAll(n.TypeArgs(), e), e)
}

// instantiate returns the type that some declarations of one name make with these arguments.
func (c *Checker) instantiate(entities []entity, args []*Type, from *env) *Type {
	if len(entities) == 0 || from.aliases() > limit.Aliases {
		return beyond
	}
	first := entities[0]
	if first.class != nil {
		return c.New(Type{Form: Native, Class: first.class, Parts: args, entities: entities[:1]})
	}
	declaration := first.declaration()
	if declaration.TypeParams().Len() == 0 {
		return c.once(declaration, func() *Type { return c.declaredType(entities, nil) })
	}
	apply := func() *Type {
		inner := c.applied(nil, declaration.TypeParams(), args)
		if declaration.Kind() == jsast.TypeAlias {
			inner.depth = from.aliases() + 1
		}
		return c.declaredType(entities, inner)
	}
	if kind := declaration.Type().Kind(); len(args) == 1 && (kind == jsast.IntersectionType || kind == jsast.ConditionalType || kind == jsast.MappedType) {
		// Such an alias needs its argument at once, and makes a new type of each member of a union.
		return c.onceFor(declaration, c.Force(args[0]), apply)
	}
	return apply()
}

// applied binds params to args, and those that are left over to their defaults.
func (c *Checker) applied(outer *env, params jsast.List, args []*Type) *env {
	all := c.lists.Take(params.Len())
	copy(all, args)
	e := c.extend(outer, env{params: params, args: all})
	for i := len(args); i < len(all); i++ {
		all[i] = beyond
		all[i] = c.lazy(params.At(i).Init(), e)
	}
	return e
}

func (c *Checker) declaredType(entities []entity, e *env) *Type {
	switch declaration := entities[0].declaration(); declaration.Kind() {
	case jsast.TypeAlias:
		return c.eval(declaration.Type(), e)
	case jsast.TypeParameter:
		return c.constraint(declaration, nil)
	case jsast.EnumMember:
		return c.enumMember(declaration)
	case jsast.EnumDeclaration:
		members := c.lists.Take(declaration.List().Len())
		for i, member := range declaration.List().All() {
			members[i] = c.enumMember(member)
		}
		return c.Union(members...)
	}
	t := c.New(Type{Form: Object, Nodes: declarations(entities), env: e})
	if n := t.Node(); len(t.Nodes) == 1 && n.Kind() == jsast.InterfaceDeclaration && n.List().Len()+n.Heritage().Len() == 0 {
		// An empty interface is there to be added to. If nothing is, it is {}.
		if t.Nodes = append(t.Nodes, c.additions(t)...); len(t.Nodes) == 1 {
			return notNullish
		}
	}
	return t
}

// constraint returns what every argument of a type parameter is known to be.
func (c *Checker) constraint(parameter jsast.Node, e *env) *Type {
	t := c.eval(parameter.Extends(), e)
	if parameter.Parent().Kind() == jsast.MappedType || !t.Known() {
		return beyond
	}
	widest := *t
	widest.bound = true
	return c.New(widest)
}

// enumMember returns the value of a member as a literal, if it is plain to see.
func (c *Checker) enumMember(member jsast.Node) *Type {
	if given := member.Init(); given.Exists() {
		if t := c.Constant(given); t.Known() {
			return t
		}
		if given.Kind() == jsast.Binary && given.Op() != jsast.OpAdd {
			return numberType
		}
		return beyond
	}
	list := member.Parent().List()
	if list.Len() > limit.ShortList {
		return numberType
	}
	next := 0.0
	for _, earlier := range list.All() {
		switch given := earlier.Init(); {
		case earlier == member:
			return c.literal(coercion.Number, coercion.NumberToString(next))
		case given.Kind() == jsast.NumberLiteral:
			next = given.NumberValue()
		case given.Exists():
			return numberType
		}
		next++
	}
	return numberType
}

// Instance returns the type of `this` in a class.
func (c *Checker) Instance(class jsast.Node) *Type {
	return c.once(class, func() *Type {
		return c.New(Type{Form: Object, Nodes: c.partsOfClass(class)})
	})
}

// Class returns the type of a class itself.
func (c *Checker) Class(class jsast.Node) *Type {
	return c.New(Type{Form: Statics, Nodes: c.partsOfClass(class)})
}

// partsOfClass returns class, and the interfaces that merge with it.
func (c *Checker) partsOfClass(class jsast.Node) []jsast.Node {
	if name := class.Ident(); name.Exists() && class.Kind() == jsast.ClassDeclaration {
		if parts := declarations(c.resolve(name, typeSpace)); len(parts) > 0 && parts[0] == class {
			return parts
		}
	}
	return c.at(class)
}
