package types

import (
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Comment returns the type that the comment on a node gives.
func (c *Checker) Comment(t *typeexpr.Type, at jsast.Node) *Type {
	return c.written(t, c.extend(nil, env{comment: at}))
}

// Listed returns a type of the table, with the arguments of some type parameters.
func (c *Checker) Listed(t *typeexpr.Type, names []string, args []*Type) *Type {
	return c.written(t, c.extend(nil, env{names: names, args: args}))
}

// Overloads returns the type of a function of the table.
func (c *Checker) Overloads(signatures []*typeexpr.Type) *Type {
	return c.New(Type{Form: Function, exprs: signatures})
}

func (c *Checker) lazyWritten(t *typeexpr.Type, e *env) *Type {
	return c.New(Type{Form: deferred, exprs: []*typeexpr.Type{t}, env: e})
}

func (c *Checker) lazyAllWritten(list []*typeexpr.Type, e *env) []*Type {
	types := c.lists.Take(len(list))
	for i, t := range list {
		types[i] = c.lazyWritten(t, e)
	}
	return types
}

func (c *Checker) written(t *typeexpr.Type, e *env) *Type {
	if t == nil || !c.enter() {
		return beyond
	}
	defer c.leave()
	switch t.Form {
	case typeexpr.Primitive:
		if t.Literal == "" || t.Kinds == coercion.BigInt {
			return Of(t.Kinds)
		}
		return c.literal(t.Kinds, t.Value())
	case typeexpr.Predicate:
		return booleanType
	case typeexpr.Named:
		return c.writtenName(t, e)
	case typeexpr.Union:
		members := c.lists.Take(len(t.Args))
		for i, member := range t.Args {
			members[i] = c.written(member, e)
		}
		return c.Union(members...)
	case typeexpr.Intersection:
		result := unknown
		for _, part := range t.Args {
			result = c.intersect(result, c.written(part, e))
		}
		return result
	case typeexpr.Tuple:
		return c.New(Type{Form: Tuple, Parts: c.lazyAllWritten(t.Args, e)})
	case typeexpr.Function:
		return c.New(Type{Form: Function, exprs: []*typeexpr.Type{t}, env: e})
	case typeexpr.Object:
		return c.New(Type{Form: Object, exprs: []*typeexpr.Type{t}, env: e})
	case typeexpr.This:
		return c.thisType(jsast.Node{}, e)
	}
	return beyond
}

func (c *Checker) writtenName(t *typeexpr.Type, e *env) *Type {
	if arg := e.lookup(t.Name); arg != nil {
		return c.Force(arg)
	}
	args := c.lazyAllWritten(t.Args, e)
	if e != nil && e.comment.Exists() {
		return c.commentName(t, args, e)
	}
	switch kinds := builtins.MarkKinds(t.Name); kinds {
	case coercion.String, coercion.Number:
		return c.New(Type{Form: Primitive, Kind: kinds, Text: t.Name})
	case coercion.Any:
		return unknown
	}
	if class := builtins.ClassNamed(t.Name); class != nil && t.Name != "Object" {
		return c.New(Type{Form: Native, Class: class, Parts: args})
	}
	return beyond
}

// commentName resolves a name in a comment.
func (c *Checker) commentName(t *typeexpr.Type, args []*Type, e *env) *Type {
	first, rest, _ := strings.Cut(t.Name, ".")
	var entities []entity
	symbol := e.comment.Lookup(first)
	typedef, isTypedef := c.units[e.comment.File()].Typedefs()[t.Name]
	switch {
	case e.depth > limit.Aliases || t.Name == "":
		return beyond
	case t.Module != "":
		entities, rest = []entity{{node: e.comment, specifier: t.Module}}, t.Name
	case symbol.Exists():
		entities = c.ofSymbol(symbol)
	case isTypedef && len(typedef.TypeParams) == 0:
		return c.typedef(typedef.Type(), e.comment)
	case isTypedef:
		return c.written(typedef.Type(), c.extend(nil, env{names: typedef.TypeParams, args: args, comment: e.comment, depth: e.depth + 1}))
	case isPlainName(t.Name):
		entities, rest = c.global(t.Name, typeSpace, e.comment), ""
	}
	for name := range strings.SplitSeq(rest, ".") {
		if name != "" {
			entities = c.within(entities, name)
		}
	}
	if found := only(entities, typeSpace); len(found) > 0 {
		return c.instantiate(found, args, e)
	}
	// In a comment, a constructor function or a variable that holds a class names its instances.
	if symbol.Exists() && first == t.Name && unicode.IsUpper(rune(first[0])) && symbol.Kind() != jsast.SymbolParameter {
		return c.Constructed(c.holds(symbol.Declaration()))
	}
	return beyond
}

// typedef remembers what a name that a comment of the file of at declares stands for.
func (c *Checker) typedef(definition *typeexpr.Type, at jsast.Node) *Type {
	t := c.typedefs[definition]
	if t == nil {
		t = c.lazyWritten(definition, c.extend(nil, env{comment: at.File().Root()}))
		c.typedefs[definition] = t
	}
	return c.Force(t)
}

// isPlainName reports whether a global's name in a comment means that global.
// Comments use names such as Request, Event and Node for the project's own types.
func isPlainName(name string) bool {
	switch name {
	case "Array", "Date", "Promise", "Map", "Set", "RegExp", "Error", "Function", "Buffer", "URL", "URLSearchParams", "Uint8Array", "NodeJS.ProcessEnv":
		return true
	}
	return strings.HasPrefix(name, "HTML") || len(library().Scope(library().File().Root()).Locals[name]) > 0
}
