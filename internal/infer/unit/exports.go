package unit

import "github.com/coercelint/coercelint/jsast"

// Exports is what one file says that it exports.
type Exports struct {
	// Named maps a name to an Identifier, a default export's expression or
	// declaration, or the ExportSpecifier or ExportAll that passes it on.
	Named map[string]jsast.Node
	// Stars are the sources of `export *`.
	Stars []jsast.Node
	// Assigned are the values given to module.exports, or by TypeScript's `export =`.
	Assigned []jsast.Node
	// ObjectUses are the places that read module.exports or exports.
	ObjectUses []jsast.Node
}

// IsES reports whether the file exports with ECMAScript's syntax.
func (t *Exports) IsES() bool { return len(t.Named) > 0 || len(t.Stars) > 0 }

func indexExports(file *jsast.File) *Exports {
	t := &Exports{Named: map[string]jsast.Node{}}
	for _, n := range file.Root().List().All() {
		switch n.Kind() {
		case jsast.ExportDeclaration:
			t.declare(n.Operand())
		case jsast.ExportDefault:
			t.Named["default"] = n.Operand()
			if name := n.Operand().Ident(); name.Exists() && !n.Operand().Kind().IsExpression() {
				t.Named["default"] = name
			}
		case jsast.ExportList:
			for _, specifier := range n.List().All() {
				exported := specifier.Local()
				if n.Source().Exists() {
					exported = specifier
				}
				t.Named[Spelling(specifier.Key())] = exported
			}
		case jsast.ExportAll:
			if n.Key().Exists() {
				t.Named[Spelling(n.Key())] = n
			} else {
				t.Stars = append(t.Stars, n.Source())
			}
		case jsast.ExportAssignment:
			t.Assigned = append(t.Assigned, n.Operand())
		}
	}
	if name, ok := file.NameID("exports"); ok {
		t.addCommonJS(file, name)
	}
	return t
}

func (t *Exports) addCommonJS(file *jsast.File, exports int) {
	for _, kind := range [...]jsast.Kind{jsast.Identifier, jsast.PropertyName} {
		for n := range file.All(kind) {
			if n.NameID() != exports {
				continue
			}
			if kind == jsast.PropertyName {
				n = n.Parent()
			}
			switch {
			case !IsModuleExports(n):
			case !n.Is(jsast.Written):
				t.ObjectUses = append(t.ObjectUses, n)
			case kind == jsast.PropertyName:
				t.Assigned = append(t.Assigned, n.Parent().Right())
			}
		}
	}
}

// IsModuleExports reports whether n is `module.exports` or `exports`.
func IsModuleExports(n jsast.Node) bool {
	if n.Kind() == jsast.Member {
		return n.Object().IsGlobal("module") && n.Key().Name() == "exports"
	}
	return n.IsGlobal("exports")
}

// declare adds the names that a declaration binds. A value comes before a type of the same name.
func (t *Exports) declare(n jsast.Node) {
	eachBinding(n, func(name jsast.Node) {
		if name.Symbol().Kind() != jsast.SymbolType || !t.Named[name.Name()].Exists() {
			t.Named[name.Name()] = name
		}
	})
}

// Spelling returns a name that may be written as a string.
func Spelling(n jsast.Node) string {
	if n.Kind() == jsast.StringLiteral {
		return n.StringValue()
	}
	return n.Name()
}

// HasOwnScope reports whether file is a module of either kind, and not a script
// whose top-level names other scripts share.
func HasOwnScope(file *jsast.File) bool {
	_, isCommonJS := file.NameID("exports")
	return file.IsModule() || isCommonJS
}
