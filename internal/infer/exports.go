package infer

import "github.com/coercelint/coercelint/jsast"

// An exportTable is what one file says that it exports.
type exportTable struct {
	// named maps a name to an Identifier, a default export's expression or
	// declaration, or the ExportSpecifier or ExportAll that passes it on.
	named map[string]jsast.Node
	// stars are the sources of `export *`.
	stars []jsast.Node
	// assigned are the values given to module.exports, or by TypeScript's `export =`.
	assigned []jsast.Node
	// objectUses are the places that read module.exports or exports.
	objectUses []jsast.Node
}

func (t *exportTable) isES() bool { return len(t.named) > 0 || len(t.stars) > 0 }

func indexExports(file *jsast.File) *exportTable {
	t := &exportTable{named: map[string]jsast.Node{}}
	for _, n := range file.Root().List().All() {
		switch n.Kind() {
		case jsast.ExportDeclaration:
			t.declare(n.Operand())
		case jsast.ExportDefault:
			t.named["default"] = n.Operand()
			if name := n.Operand().Ident(); name.Exists() && !n.Operand().Kind().IsExpression() {
				t.named["default"] = name
			}
		case jsast.ExportList:
			for _, specifier := range n.List().All() {
				exported := specifier.Local()
				if n.Source().Exists() {
					exported = specifier
				}
				t.named[spelling(specifier.Key())] = exported
			}
		case jsast.ExportAll:
			if n.Key().Exists() {
				t.named[spelling(n.Key())] = n
			} else {
				t.stars = append(t.stars, n.Source())
			}
		case jsast.ExportAssignment:
			t.assigned = append(t.assigned, n.Operand())
		}
	}
	if name, ok := file.NameID("exports"); ok {
		t.addCommonJS(file, name)
	}
	return t
}

func (t *exportTable) addCommonJS(file *jsast.File, exports int) {
	for _, kind := range [...]jsast.Kind{jsast.Identifier, jsast.PropertyName} {
		for n := range file.All(kind) {
			if n.NameID() != exports {
				continue
			}
			if kind == jsast.PropertyName {
				n = n.Parent()
			}
			switch {
			case !isModuleExports(n):
			case !n.Is(jsast.Written):
				t.objectUses = append(t.objectUses, n)
			case kind == jsast.PropertyName:
				t.assigned = append(t.assigned, n.Parent().Right())
			}
		}
	}
}

// isModuleExports reports whether n is `module.exports` or `exports`.
func isModuleExports(n jsast.Node) bool {
	if n.Kind() == jsast.Member {
		return n.Object().IsGlobal("module") && n.Key().Name() == "exports"
	}
	return n.IsGlobal("exports")
}

// declare adds the names that a declaration or pattern binds.
func (t *exportTable) declare(n jsast.Node) {
	switch n.Kind() {
	case jsast.Invalid, jsast.Hole:
	case jsast.Identifier:
		t.named[n.Name()] = n
	case jsast.VariableDeclaration, jsast.ArrayPattern, jsast.ObjectPattern:
		for _, part := range n.List().All() {
			t.declare(part)
		}
	case jsast.Declarator, jsast.DefaultPattern, jsast.RestElement:
		t.declare(n.Target())
	case jsast.Property:
		t.declare(n.Value())
	default:
		t.declare(n.Ident())
	}
}

// spelling returns a name that may be written as a string.
func spelling(n jsast.Node) string {
	if n.Kind() == jsast.StringLiteral {
		return n.StringValue()
	}
	return n.Name()
}

// hasOwnScope reports whether file is a module of either kind, and not a script
// whose top-level names other scripts share.
func hasOwnScope(file *jsast.File) bool {
	_, isCommonJS := file.NameID("exports")
	return file.IsModule() || isCommonJS
}
