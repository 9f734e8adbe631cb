package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

// An entity is one thing that a name stands for, once imports are followed.
type entity struct {
	// node is the name in a declaration, or an expression that is exported. With
	// specifier, it is any node of the file that imports the module so named.
	node      jsast.Node
	specifier string
	// class is a class of the table. With specifier, it stands for that module's export, name.
	class *builtins.Class
	name  string
}

// moduleAt gives the zero entity, which stands for nothing, unless source spells a specifier.
func moduleAt(source jsast.Node) entity {
	if source.Kind() != jsast.StringLiteral || source.StringValue() == "" {
		return entity{}
	}
	return entity{node: source, specifier: source.StringValue()}
}

func (e entity) isModule() bool { return e.specifier != "" && e.name == "" }

func (e entity) declaration() jsast.Node {
	if e.specifier != "" {
		return jsast.Node{}
	}
	if e.node.Is(jsast.Binding) {
		return e.node.Parent()
	}
	return e.node
}

// declarations returns the interfaces and the class among entities, the class first.
func declarations(entities []entity) (nodes []jsast.Node) {
	for _, e := range entities {
		if n := e.declaration(); n.Kind().IsClass() {
			nodes = slices.Insert(nodes, 0, n)
		} else if n.Kind() == jsast.InterfaceDeclaration {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// A space is a set of the meanings that TypeScript keeps apart.
type space uint8

const (
	typeSpace space = 1 << iota
	valueSpace
	namespaceSpace
	anySpace = typeSpace | valueSpace | namespaceSpace
)

func (e entity) spaces() space {
	switch {
	case e.class != nil:
		return typeSpace
	case e.specifier != "":
		return valueSpace | namespaceSpace
	}
	switch e.declaration().Kind() {
	case jsast.InterfaceDeclaration, jsast.TypeAlias, jsast.TypeParameter:
		return typeSpace
	case jsast.ClassDeclaration, jsast.ClassExpression, jsast.EnumMember:
		return typeSpace | valueSpace
	case jsast.NamespaceDeclaration:
		return valueSpace | namespaceSpace
	case jsast.EnumDeclaration:
		return anySpace
	}
	return valueSpace
}

func only(entities []entity, s space) []entity {
	isOther := func(e entity) bool { return e.spaces()&s == 0 }
	if !slices.ContainsFunc(entities, isOther) {
		return entities
	}
	return slices.DeleteFunc(slices.Clone(entities), isOther)
}

// A meaning is a question about a name whose answer is kept.
type meaning struct {
	in   entity
	name string
}

// lookUp remembers what find gives. A name that leads back to itself means nothing.
func (c *Checker) lookUp(m meaning, find func() []entity) []entity {
	found, ok := c.meanings[m]
	if ok || !c.enter() {
		return found
	}
	defer c.leave()
	c.meanings[m] = nil
	found = slices.Clip(find())
	c.meanings[m] = found
	return found
}

// resolve returns what a name, a dotted name or a reference to a type stands for.
func (c *Checker) resolve(n jsast.Node, s space) []entity {
	if !c.enter() {
		return nil
	}
	defer c.leave()
	switch n.Kind() {
	case jsast.TypeReference:
		return c.resolve(n.Ident(), s)
	case jsast.ImportType:
		if !n.Ident().Exists() {
			return []entity{moduleAt(n.Source())}
		}
		return c.resolve(n.Ident(), s)
	case jsast.PropertyName: // the first name after import("m")
		reference := n.Parent()
		for reference.Kind() == jsast.Member {
			reference = reference.Parent()
		}
		return only(c.exported(moduleAt(reference.Source()), n.Name()), s)
	case jsast.Member:
		if first := n.Object(); first.Kind() == jsast.Identifier && !first.Symbol().Exists() && s == typeSpace {
			if first.Name() == "globalThis" {
				return c.global(n.Key().Name(), s, n)
			}
			if class := builtins.Standard(first.Name() + "." + n.Key().Name()); class != nil {
				return []entity{{class: class}}
			}
		}
		return only(c.within(c.resolve(n.Object(), namespaceSpace), n.Key().Name()), s)
	case jsast.Identifier:
		if n.Symbol().Exists() {
			return only(c.ofSymbol(n.Symbol()), s)
		}
		return c.global(n.Name(), s, n)
	}
	return nil
}

func (c *Checker) ofSymbol(symbol jsast.Symbol) []entity {
	first := symbol.Declaration()
	return c.lookUp(meaning{in: entity{node: first}}, func() (found []entity) {
		if kind := symbol.Kind(); kind == jsast.SymbolImport || kind == jsast.SymbolTypeParameter {
			return c.follow(first)
		}
		for _, n := range symbol.Occurrences().All() {
			if n.Is(jsast.Binding) {
				found = append(found, entity{node: n})
			}
		}
		return found
	})
}

// follow returns what an entry of a [unit.Scope] stands for.
func (c *Checker) follow(n jsast.Node) []entity {
	if !c.enter() {
		return nil
	}
	defer c.leave()
	switch parent := n.Parent(); {
	case n.Kind() == jsast.ExportAll:
		return []entity{moduleAt(n.Source())}
	case n.Kind() == jsast.ExportSpecifier && parent.Source().Exists():
		return c.exported(moduleAt(parent.Source()), unit.Spelling(n.Local()))
	case n.Kind() == jsast.ExportSpecifier:
		return c.follow(n.Local())
	case n.Kind() == jsast.Member:
		if found := c.resolve(n, anySpace); len(found) > 0 {
			return found
		}
	case n.Kind() != jsast.Identifier:
	case !n.Symbol().Exists():
		return c.global(n.Name(), anySpace, n)
	case !n.Is(jsast.Binding): // it is exported in all its meanings
		return c.followAll(c.scope(homeOf(n.Symbol().Declaration())).Locals[n.Name()])
	case parent.Kind() == jsast.ImportSpecifier:
		return c.imported(parent.Parent().Source(), unit.Spelling(parent.Imported()))
	case parent.Kind() == jsast.ImportDefault:
		return c.imported(parent.Parent().Source(), "default")
	case parent.Kind() == jsast.ImportNamespace:
		return []entity{moduleAt(parent.Parent().Source())}
	case parent.Kind() == jsast.ImportEquals && parent.Value().Kind() == jsast.StringLiteral:
		return append([]entity{moduleAt(parent.Value())}, c.assigned(moduleAt(parent.Value()))...)
	case parent.Kind() == jsast.ImportEquals:
		return c.resolve(parent.Value(), anySpace)
	}
	return []entity{{node: n}}
}

func (c *Checker) followAll(entries []jsast.Node) (found []entity) {
	for _, n := range entries {
		found = append(found, c.follow(n)...)
	}
	return found
}

// homeOf returns the Program or namespace that n stands in.
func homeOf(n jsast.Node) jsast.Node {
	if n.Parent().Ident() == n {
		n = n.Parent()
	}
	for range limit.TypeDepth {
		if n = n.Parent(); n.Kind() == jsast.NamespaceDeclaration || n.Kind() == jsast.Program {
			return n
		}
	}
	return jsast.Node{}
}

var noScope = new(unit.Scope)

func (c *Checker) scope(home jsast.Node) *unit.Scope {
	if !home.Exists() {
		return noScope
	}
	return c.units[home.File()].Scope(home)
}

// global resolves a name that the file of at does not declare.
func (c *Checker) global(name string, s space, at jsast.Node) []entity {
	if found := only(c.followAll(c.scope(c.Add(library()).File().Root()).Locals[name]), s); len(found) > 0 {
		return found
	}
	if class := builtins.Standard(name); class != nil && s&typeSpace != 0 {
		return []entity{{class: class}}
	}
	for home := homeOf(at); home.Kind() == jsast.NamespaceDeclaration; home = homeOf(home) {
		if found := only(c.siblings(home, name), s); len(found) > 0 {
			return found
		}
	}
	return only(c.ambient(name), s)
}

// ambient returns the declarations of a global in the file being checked and in ambient files.
func (c *Checker) ambient(name string) []entity {
	return c.lookUp(meaning{name: name}, func() (found []entity) {
		for _, u := range c.ambientFiles(name) {
			root := u.File().Root()
			if !c.isModule(u.File()) {
				found = append(found, c.followAll(c.scope(root).Locals[name])...)
			}
			for _, block := range c.globalBlocks(root) {
				found = append(found, c.followAll(c.scope(block).Locals[name])...)
			}
		}
		if len(found) == 0 && name == "React" { // its declarations make it a global namespace
			return []entity{{node: c.main.File().Root(), specifier: "react"}}
		}
		return found
	})
}

func (c *Checker) globalBlocks(root jsast.Node) []jsast.Node {
	blocks := c.scope(root).Globals
	for _, module := range c.scope(root).Modules {
		blocks = slices.Concat(blocks, c.scope(module).Globals)
	}
	return blocks
}

func (c *Checker) ambientFiles(name string) (files []*unit.Unit) {
	if c.main.File().Language() != jsast.JavaScript {
		files = append(files, c.main)
	}
	if c.project != nil {
		for _, u := range c.project.Ambient(c.main, name) {
			if u.File().Path() != c.main.File().Path() {
				files = append(files, c.Add(u))
			}
		}
	}
	return files
}

// Named returns the type of the value that a name stands for, by its declarations alone.
func (c *Checker) Named(name jsast.Node) *Type { return c.valueOf(c.resolve(name, valueSpace)) }

// Module returns the type of what require gives for the specifier in source.
func (c *Checker) Module(source jsast.Node) *Type { return c.valueOf([]entity{moduleAt(source)}) }

// Export returns the type of a value that the module in source exports.
func (c *Checker) Export(source jsast.Node, name string) *Type {
	return c.valueOf(only(c.imported(source, name), valueSpace))
}

// valueOf returns the type of the value that some declarations of one name make.
func (c *Checker) valueOf(entities []entity) *Type {
	if len(entities) == 0 || !c.enter() {
		return beyond
	}
	defer c.leave()
	var functions []jsast.Node
	var namespaces []entity
	t := unknown
	for _, e := range entities {
		switch n := e.declaration(); {
		case e.isModule():
			if assigned := only(c.assigned(e), valueSpace); len(assigned) > 0 {
				return c.valueOf(assigned)
			}
			if len(c.homes(e)) > 0 || bundled(e.specifier) != nil {
				namespaces = append(namespaces, e)
			}
		case e.name != "":
			return c.Property(c.valueOf(only(c.assigned(entity{node: e.node, specifier: e.specifier}), valueSpace)), e.name)
		case n.Kind() == jsast.NamespaceDeclaration, n.Kind() == jsast.EnumDeclaration:
			namespaces = append(namespaces, e)
		case n.Kind() == jsast.FunctionDeclaration:
			functions = append(functions, n)
		case n.Kind().IsClass():
			t = c.Class(n)
		default:
			return c.variable(e.node)
		}
	}
	if len(functions) > 0 {
		t = c.New(Type{Form: Function, Nodes: functions})
	}
	if len(namespaces) > 0 {
		t = c.intersect(t, c.New(Type{Form: Namespace, entities: namespaces}))
	}
	return t
}

// variable returns the type of the variable that a name declares, or of an expression.
func (c *Checker) variable(n jsast.Node) *Type {
	switch declaration := n.Parent(); {
	case n.Kind() == jsast.EnumMember:
		return c.enumMember(n)
	case !n.Is(jsast.Binding):
	case declaration.Type().Exists():
		return c.Annotation(declaration.Type())
	case c.units[n.File()].IsDeclaration():
		return c.Constant(declaration.Init())
	}
	return c.holds(n)
}

// Bundled returns the type of a value that a package of bundled/ exports.
func (c *Checker) Bundled(specifier, name string) *Type {
	return c.valueOf(only(c.exported(entity{node: c.main.File().Root(), specifier: specifier}, name), valueSpace))
}
