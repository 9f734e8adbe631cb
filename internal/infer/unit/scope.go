package unit

import "github.com/coercelint/coercelint/jsast"

// A Scope lists by name what a file or a namespace declares, types included. A
// name's entries are the Identifiers that bind it, or the ExportSpecifier, ExportAll
// or default expression that passes it on.
type Scope struct {
	Locals, Exported map[string][]jsast.Node
	// Stars are the sources of `export *`.
	Stars []jsast.Node
	// Assigned is the operand of `export =`.
	Assigned jsast.Node
	// Globals are the `declare global` blocks, and Modules those of `declare module "m"`.
	Globals, Modules []jsast.Node
}

// Scope returns the names of the Program or of a NamespaceDeclaration.
func (u *Unit) Scope(home jsast.Node) *Scope {
	s, ok := u.scopes.Load(home.ID())
	if !ok {
		s, _ = u.scopes.LoadOrStore(home.ID(), u.indexScope(home))
	}
	return s.(*Scope)
}

func (u *Unit) indexScope(home jsast.Node) *Scope {
	s := &Scope{Locals: map[string][]jsast.Node{}, Exported: map[string][]jsast.Node{}}
	statements := home.List()
	if body := home.Body(); body.Kind() == jsast.NamespaceDeclaration {
		s.declare(body, true)
	} else if body.Exists() {
		statements = body.List()
	}
	// A description exports all that it declares, unless it lists its exports.
	exportsAll := home.Kind() != jsast.Program || u.IsDeclaration()
	for _, n := range statements.All() {
		exportsAll = exportsAll && n.Kind() != jsast.ExportList && n.Kind() != jsast.ExportAssignment
	}
	for _, n := range statements.All() {
		s.addStatement(n, exportsAll)
	}
	return s
}

func (s *Scope) addStatement(n jsast.Node, exportsAll bool) {
	switch n.Kind() {
	case jsast.ExportDeclaration:
		s.declare(n.Operand(), true)
	case jsast.ExportDefault:
		given := n.Operand()
		if name := given.Ident(); name.Exists() && !given.Kind().IsExpression() {
			s.declare(given, false)
			given = name
		}
		s.export("default", given)
	case jsast.ExportList:
		for _, specifier := range n.List().All() {
			s.export(Spelling(specifier.Key()), specifier)
		}
	case jsast.ExportAll:
		if n.Key().Exists() {
			s.export(Spelling(n.Key()), n)
		} else {
			s.Stars = append(s.Stars, n.Source())
		}
	case jsast.ExportAssignment:
		s.Assigned = n.Operand()
	case jsast.ImportDeclaration:
		for _, specifier := range n.List().All() {
			s.declare(specifier.Local(), false)
		}
	case jsast.ImportEquals:
		s.declare(n, false)
	default:
		s.declare(n, exportsAll)
	}
}

func (s *Scope) export(name string, n jsast.Node) { s.Exported[name] = append(s.Exported[name], n) }

func (s *Scope) declare(n jsast.Node, exported bool) {
	switch name := n.Ident(); {
	case n.Kind() == jsast.NamespaceDeclaration && name.Kind() == jsast.StringLiteral:
		s.Modules = append(s.Modules, n)
	case n.Kind() == jsast.NamespaceDeclaration && name.Kind() == jsast.PropertyName:
		s.Globals = append(s.Globals, n)
	default:
		eachBinding(n, func(name jsast.Node) {
			s.Locals[name.Name()] = append(s.Locals[name.Name()], name)
			if exported {
				s.export(name.Name(), name)
			}
		})
	}
}

// eachBinding visits the names that a declaration or pattern binds.
func eachBinding(n jsast.Node, visit func(jsast.Node)) {
	switch n.Kind() {
	case jsast.Invalid, jsast.Hole:
	case jsast.Identifier:
		visit(n)
	case jsast.VariableDeclaration, jsast.ArrayPattern, jsast.ObjectPattern:
		for _, part := range n.List().All() {
			eachBinding(part, visit)
		}
	case jsast.Declarator, jsast.DefaultPattern, jsast.RestElement:
		eachBinding(n.Target(), visit)
	case jsast.Property:
		eachBinding(n.Value(), visit)
	default:
		eachBinding(n.Ident(), visit)
	}
}
