package jsast

// moduleItem reads a statement at a level where imports and exports are allowed.
func (p *parser) moduleItem() ref {
	start := p.start
	switch p.tok {
	case tImport:
		if next := p.peek().tok; next != tOpenParen && next != tDot {
			return p.importDeclaration(start)
		}
	case tExport:
		return p.export(start, 0)
	case tAt:
		decorators := p.decorators()
		if p.tok == tExport {
			return p.export(start, decorators)
		}
		return p.decoratedClass(start, decorators, nameRequired)
	}
	return p.statement()
}

// decoratedClass reads a class declaration from the end of its decorators.
func (p *parser) decoratedClass(start int, decorators ref, needsName bool) ref {
	if p.isTS && p.tok == tDeclare {
		return p.ambient(func() ref { return p.class(ClassDeclaration, start, decorators, needsName) })
	}
	return p.class(ClassDeclaration, start, decorators, needsName)
}

// noteModule records an import or export, unless it is a namespace's.
func (p *parser) noteModule() { p.isModule = p.isModule || p.scope == 0 }

func (p *parser) importDeclaration(start int) ref {
	p.next()
	base := len(p.pending)
	isTypeof := p.isFlow && p.eat(tTypeof)
	flags := p.importModifier()
	if p.isTS && p.tok.isIdentifier() && p.peek().tok == tAssign {
		return p.flag(p.importEquals(start), flags)
	}
	p.noteModule()
	if p.tok != tString {
		p.importClause(isTypeof)
		p.expect(tFrom)
	}
	return p.flag(p.fromModule(ImportDeclaration, start, p.list(base)), flags)
}

// importModifier reads the type, defer or source after import, unless that is
// the name being imported.
func (p *parser) importModifier() (flags Flags) {
	if p.isTS && p.tok == tType {
		flags = TypeOnly
	} else if word := p.tokenText(); word != "defer" && word != "source" {
		return 0
	}
	isModifier := p.lookahead(func() bool {
		if p.next(); p.eat(tFrom) {
			return p.tok != tString
		}
		return p.tok != tComma && p.tok != tAssign
	})
	if !isModifier {
		return 0
	}
	p.next()
	return flags
}

// importClause pushes what an import binds. isTypeof is for Flow's import typeof.
func (p *parser) importClause(isTypeof bool) {
	bound := func(specifier ref, isTypeof bool) ref {
		if isTypeof {
			return p.flowTypeofImport(specifier)
		}
		return specifier
	}
	if start := p.start; p.tok.isIdentifier() {
		if p.push(bound(p.add(ImportDefault, start, p.bindingName(SymbolImport), 0, 0), isTypeof)); !p.eat(tComma) {
			return
		}
	}
	if start := p.start; p.eat(tStar) {
		p.expect(tAs)
		p.push(bound(p.add(ImportNamespace, start, p.bindingName(SymbolImport), 0, 0), isTypeof))
		return
	}
	p.specifiers(func() ref {
		hasTypeof := p.isFlow && p.tok == tTypeof && p.peek().tok != tAs && p.eat(tTypeof)
		return bound(p.importSpecifier(), isTypeof || hasTypeof)
	})
}

// specifiers pushes the items of a list in braces.
func (p *parser) specifiers(item func() ref) {
	p.expect(tOpenBrace)
	for p.before(tCloseBrace) {
		p.push(item())
		p.comma(tCloseBrace)
	}
	p.expect(tCloseBrace)
}

func (p *parser) importSpecifier() ref {
	start := p.start
	flags := p.specifierModifier()
	nameToken := p.tok
	imported := p.moduleName()
	var local ref
	if p.eat(tAs) {
		local = p.bindingName(SymbolImport)
	} else {
		local = p.declare(p.shorthand(imported, nameToken), SymbolImport)
	}
	return p.flag(p.add(ImportSpecifier, start, imported, local, 0), flags)
}

// specifierModifier reads the type of {type a} or {type a as b}, but not of
// {type} or {type as b}. Any of those names may itself be "as".
func (p *parser) specifierModifier() Flags {
	isModifier := p.isTS && p.tok == tType && p.lookahead(func() bool {
		words := 0
		for ; words < 5 && (p.tok.isWord() || p.tok == tString); words++ {
			p.next()
		}
		return words%2 == 0
	})
	if !isModifier {
		return 0
	}
	return p.eatFlag(tType, TypeOnly)
}

// moduleName reads a name that a module exports, which may be a string.
func (p *parser) moduleName() ref {
	switch {
	case p.tok == tString:
		return p.stringName()
	case p.tok.isWord():
		return p.namedLeaf(PropertyName)
	}
	return p.unexpected()
}

// fromModule reads a module's specifier and attributes, which end a statement.
func (p *parser) fromModule(kind Kind, start int, first ref) ref {
	source := p.stringLiteral()
	var attributes ref
	if p.tok == tWith || p.tokenText() == "assert" && !p.newline {
		p.next()
		attributes = p.objectLiteral()
	}
	p.semicolon()
	return p.add(kind, start, first, source, attributes)
}

// export reads an export, given the decorators that came before the keyword.
func (p *parser) export(start int, decorators ref) ref {
	p.next()
	if p.isTS && decorators == 0 && p.eat(tAssign) {
		return p.terminated(ExportAssignment, start, p.exportedValue())
	}
	p.noteModule()
	switch {
	case decorators != 0 && p.eat(tDefault):
		return p.add(ExportDefault, start, p.decoratedClass(start, decorators, nameOptional), 0, 0)
	case decorators != 0:
		return p.add(ExportDeclaration, start, p.decoratedClass(start, decorators, nameRequired), 0, 0)
	case (!p.isTS || p.isFlow) && p.atDefaultFrom():
		return p.defaultFrom(start)
	case p.eat(tDefault):
		return p.exportDefault(start)
	case p.tok == tOpenBrace || p.tok == tStar:
		return p.exportNames(start)
	case p.isTS:
		if id := p.typeScriptExport(start); id != 0 {
			return id
		}
	}
	p.enter()
	declaration := p.declaration(p.start)
	p.depth--
	if declaration == 0 {
		p.unexpected()
	}
	return p.add(ExportDeclaration, start, declaration, 0, 0)
}

func (p *parser) atDefaultFrom() bool {
	return (p.tok == tName || p.tok == tDefault) && p.lookahead(func() bool {
		p.next()
		return p.tok == tComma || p.eat(tFrom) && p.tok == tString && !p.newline
	})
}

// defaultFrom reads export a from 'm', a proposal that Babel users write, as if it
// were export {default as a} from 'm'.
func (p *parser) defaultFrom(start int) ref {
	base, at := len(p.pending), p.start
	local := p.namedLeaf(PropertyName)
	exported := p.twin(PropertyName, local)
	p.nodes[local].slots[nameSlot] = p.intern("default")
	p.push(p.add(ExportSpecifier, at, local, exported, 0))
	if p.eat(tComma) {
		p.specifiers(p.exportSpecifier)
	}
	p.expect(tFrom)
	return p.fromModule(ExportList, start, p.list(base))
}

// typeScriptExport reads a form of export that only TypeScript has, if one is here.
func (p *parser) typeScriptExport(start int) ref {
	switch p.tok {
	case tAs:
		p.next()
		p.expect(tNamespace)
		return p.terminated(ExportAsNamespace, start, p.moduleName())
	case tImport:
		return p.add(ExportDeclaration, start, p.importDeclaration(p.start), 0, 0)
	case tType:
		if next := p.peek().tok; next == tOpenBrace || next == tStar {
			p.next()
			return p.flag(p.exportNames(start), TypeOnly)
		}
	}
	return 0
}

func (p *parser) exportDefault(start int) ref {
	var declaration ref
	switch at := p.start; {
	case p.tok == tFunction, p.tok == tAsync && p.peekOnLine() == tFunction:
		declaration = p.functionDeclaration(at, nameOptional)
	case p.tok == tClass, p.tok == tAt, p.isTS && p.tok == tAbstract && p.peekOnLine() == tClass:
		declaration = p.class(ClassDeclaration, at, p.decorators(), nameOptional)
	case p.isFlow && p.tok != tInterface && p.tok != tDeclare && p.peekOnLine() == tName:
		if declaration = p.flowDeclaration(at); declaration == 0 {
			return p.terminated(ExportDefault, start, p.exportedValue())
		}
	case p.isTS && p.tok == tInterface:
		declaration = p.interfaceDeclaration(at)
	default:
		return p.terminated(ExportDefault, start, p.exportedValue())
	}
	return p.add(ExportDefault, start, declaration, 0, 0)
}

// exportedValue reads an expression which, if it is a bare name, may be that of a type.
func (p *parser) exportedValue() ref {
	value := p.assignment(0)
	if p.kind(value) == Identifier {
		p.flag(value, namesAnything)
	}
	return value
}

// exportNames reads export * or export {...} from the star or the brace.
func (p *parser) exportNames(start int) ref {
	if p.eat(tStar) {
		var name ref
		if p.eat(tAs) {
			name = p.moduleName()
		}
		p.expect(tFrom)
		return p.fromModule(ExportAll, start, name)
	}
	base := len(p.pending)
	p.specifiers(p.exportSpecifier)
	specifiers := p.list(base)
	if p.eat(tFrom) {
		return p.fromModule(ExportList, start, specifiers)
	}
	for _, specifier := range items(p.lists, specifiers) {
		local := p.nodes[specifier].slots[0]
		if p.kind(local) != PropertyName {
			p.failOn(local, "only another module's export can be named by a string")
			break
		}
		p.nodes[p.flag(local, namesAnything)].kind = Identifier
	}
	return p.terminated(ExportList, start, specifiers)
}

func (p *parser) exportSpecifier() ref {
	start := p.start
	flags := p.specifierModifier()
	local := p.moduleName()
	var exported ref
	if p.eat(tAs) {
		exported = p.moduleName()
	} else {
		exported = p.twin(p.kind(local), local)
	}
	return p.flag(p.add(ExportSpecifier, start, local, exported, 0), flags)
}
