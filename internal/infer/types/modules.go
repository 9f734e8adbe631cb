package types

import (
	"embed"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

//go:embed bundled/*.d.ts
var bundledFiles embed.FS

func bundledFile(name string) func() *unit.Unit {
	return sync.OnceValue(func() *unit.Unit {
		// A test reads each of these, so neither step fails.
		text, _ := bundledFiles.ReadFile("bundled/" + name)
		file, _ := jsast.Parse("/node_modules/"+name, string(text), jsast.Options{Language: jsast.TypeScript})
		return unit.New(file, nil)
	})
}

var (
	library = bundledFile("utilities.d.ts")
	react   = bundledFile("react.d.ts")
	zod     = bundledFile("zod.d.ts")
	angular = bundledFile("angular.d.ts")

	bundledModules = map[string]func() *unit.Unit{
		"react": react, "preact/compat": react, "zod": zod, "zod/v3": zod, "zod/v4": zod,
		"@angular/core": angular, "@angular/core/rxjs-interop": angular,
	}
)

// bundled returns what we know of a package, installed or not. Its names come first.
func bundled(specifier string) *unit.Unit {
	if load := bundledModules[specifier]; load != nil {
		return load()
	}
	return nil
}

// homes returns the Program or the `declare module` blocks that describe a module.
func (c *Checker) homes(module entity) []entity {
	if !module.isModule() {
		return nil
	}
	key := entity{node: module.node.File().Root(), specifier: module.specifier}
	return c.lookUp(meaning{in: key}, func() (found []entity) {
		if from := c.units[module.node.File()]; c.project != nil && len(c.units) < limit.Files {
			u := c.project.Declarations(from, module.specifier)
			if u == nil {
				u = c.project.Import(from, module.specifier)
			}
			if u != nil && c.isModule(c.Add(u).File()) {
				return []entity{{node: u.File().Root()}}
			}
		}
		for _, u := range c.ambientFiles(module.specifier) {
			for _, block := range c.scope(u.File().Root()).Modules {
				if matchesPattern(block.Ident().StringValue(), module.specifier) {
					found = append(found, entity{node: block})
				}
			}
		}
		return found
	})
}

// matchesPattern applies the one * that the name of a declared module may hold.
func matchesPattern(pattern, specifier string) bool {
	prefix, suffix, wild := strings.Cut(pattern, "*")
	return pattern == specifier || wild && strings.HasPrefix(specifier, prefix) && strings.HasSuffix(specifier[len(prefix):], suffix)
}

// assigned returns what a module gives with `export =`.
func (c *Checker) assigned(module entity) []entity {
	for _, home := range c.homes(module) {
		if n := c.scope(home.node).Assigned; n.Exists() {
			return c.follow(n)
		}
	}
	return nil
}

// imported returns what importing a name gives, as bundlers join the two kinds of module.
func (c *Checker) imported(source jsast.Node, name string) []entity {
	module := moduleAt(source)
	if !module.isModule() {
		return nil
	}
	if name == "default" && bundled(module.specifier) != nil {
		return []entity{module}
	}
	switch found := c.exported(module, name); {
	case len(only(found, valueSpace)) > 0, len(found) > 0 && name == "default" && found[0].class == nil:
		return found
	case name == "default":
		return append([]entity{module}, only(c.assigned(module), typeSpace)...)
	case len(found) == 0 || found[0].class != nil:
		// It may be a property of the value that the module assigns.
		return append(found, entity{node: source, specifier: module.specifier, name: name})
	default:
		return found
	}
}

// within returns what any of the modules, namespaces and enums export as name.
func (c *Checker) within(containers []entity, name string) (found []entity) {
	for _, container := range containers {
		for _, e := range c.exported(container, name) {
			if !slices.Contains(found, e) {
				found = append(found, e)
			}
		}
	}
	return found
}

func (c *Checker) exported(container entity, name string) []entity {
	if !container.node.Exists() {
		return nil
	}
	if container.isModule() {
		container.node = container.node.File().Root()
	}
	return c.lookUp(meaning{container, name}, func() []entity {
		switch n := container.declaration(); {
		case container.isModule():
			return c.ofModule(container, name)
		case n.Kind() == jsast.EnumDeclaration:
			for _, member := range n.List().All() {
				if unit.Spelling(member.Key()) == name {
					return []entity{{node: member}}
				}
			}
		case n.Kind() == jsast.NamespaceDeclaration, n.Kind() == jsast.Program:
			return c.ofHome(n, name)
		}
		return nil
	})
}

func (c *Checker) ofModule(module entity, name string) []entity {
	if known := builtins.Module(module.specifier); known != nil {
		if class := builtins.ClassNamed(known.Name + "." + name); class != nil {
			return []entity{{node: module.node, specifier: module.specifier, class: class, name: name}}
		}
	}
	if u := bundled(module.specifier); u != nil {
		if found := c.exported(entity{node: c.Add(u).File().Root()}, name); len(found) > 0 {
			return found
		}
	}
	return c.described(module, name)
}

// described returns what a module's own declarations export as name.
func (c *Checker) described(module entity, name string) []entity {
	homes := c.homes(module)
	if found := c.within(homes, name); len(found) > 0 || len(homes) == 0 || name == "default" {
		return found
	}
	return c.augmenting(homes[0].node, name)
}

func (c *Checker) ofHome(home jsast.Node, name string) []entity {
	s := c.scope(home)
	switch entries := s.Exported[name]; {
	case len(entries) > 0:
		return c.followAll(entries)
	case s.Assigned.Exists():
		return c.within(only(c.follow(s.Assigned), namespaceSpace), name)
	case name == "default":
		return nil
	}
	// A list of files often has one for each name, and trying it first spares reading the rest.
	for _, source := range s.Stars {
		if stem, _, _ := strings.Cut(path.Base(source.StringValue()), "."); strings.EqualFold(stem, name) {
			if found := c.within(c.homes(moduleAt(source)), name); len(found) > 0 {
				return found
			}
		}
	}
	for _, source := range s.Stars[:min(len(s.Stars), limit.Stars)] {
		if found := c.within(c.homes(moduleAt(source)), name); len(found) > 0 {
			return found
		}
	}
	return nil
}

// augmenting returns what the `declare module` blocks of other files add to a file as name.
func (c *Checker) augmenting(root jsast.Node, name string) []entity {
	if c.project == nil || root.Kind() != jsast.Program {
		return nil
	}
	blocks := c.lookUp(meaning{in: entity{node: root}}, func() (blocks []entity) {
		for _, u := range c.project.Augmentations(c.main, c.units[root.File()]) {
			for _, block := range c.scope(c.Add(u).File().Root()).Modules {
				if homes := c.homes(moduleAt(block.Ident())); len(homes) == 1 && homes[0].node == root {
					blocks = append(blocks, entity{node: block})
				}
			}
		}
		return blocks
	})
	return c.within(blocks, name)
}

// siblings returns the declarations of name in all the blocks that merge with home.
func (c *Checker) siblings(home jsast.Node, name string) []entity {
	outer := homeOf(home)
	switch label := home.Ident(); {
	case !home.Exists():
		return nil
	case label.Kind() == jsast.PropertyName, home.Kind() == jsast.Program && !c.isModule(home.File()):
		return c.ambient(name)
	case home.Kind() == jsast.Program:
		return slices.Concat(c.exported(entity{node: home}, name), c.augmenting(home, name))
	case label.Kind() == jsast.StringLiteral:
		homes := c.homes(moduleAt(label))
		if len(homes) == 1 && homes[0].node.Kind() == jsast.Program {
			return c.siblings(homes[0].node, name)
		}
		return c.within(homes, name)
	case c.scope(outer).Assigned.Name() == label.Name():
		return c.siblings(outer, name)
	default:
		return c.within(slices.Concat(c.ofSymbol(label.Symbol()), c.siblings(outer, label.Name())), name)
	}
}

// additions returns the interfaces elsewhere that merge with the interface or class t.
func (c *Checker) additions(t *Type) []jsast.Node {
	name := t.Node().Ident()
	if !name.Exists() {
		return nil
	}
	home := homeOf(name)
	// A project adds to its own modules by editing them.
	if u := c.units[name.File()]; home.Kind() == jsast.Program && c.isModule(u.File()) && !u.IsDeclaration() {
		return nil
	}
	return slices.DeleteFunc(declarations(c.siblings(home, name.Name())), func(n jsast.Node) bool {
		return n.Kind() != jsast.InterfaceDeclaration || slices.Contains(t.Nodes, n)
	})
}

// isModule reports whether file has exports, of either kind, and so declares no globals.
func (c *Checker) isModule(file *jsast.File) bool {
	return file.IsModule() || c.scope(file.Root()).Assigned.Exists()
}
