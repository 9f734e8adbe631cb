package typeexpr

import "strings"

// Parse reads a type from a JSDoc comment, in TypeScript's or Closure's syntax.
// ?T admits null and T= admits undefined. Text that it cannot read is Unknown.
func Parse(text string) *Type {
	if t := keyword(text); t != nil {
		return t
	}
	p := parser{scanner: scanner{text: text}, jsdoc: true}
	return p.parseAll()
}

// ParseExact is Parse for text that means just what it says, so that String and
// Object name classes. It also reports whether all of the text was read.
func ParseExact(text string) (*Type, bool) {
	p := parser{scanner: scanner{text: text}}
	t := p.parseAll()
	return t, !p.failed
}

type parser struct {
	scanner
	depth int
	jsdoc bool
}

func (p *parser) parseAll() *Type {
	p.advance(0)
	t := p.parseType()
	if p.eat("=") {
		t = combine(Union, t, undefinedType)
	}
	if p.failed || p.pos < len(p.text) {
		return p.fail()
	}
	return t
}

func (p *parser) parseType() *Type {
	t := p.parseMembers(Union, "|")
	if p.eatWord("extends") {
		p.skipConditional()
		return unknownType
	}
	return t
}

func (p *parser) skipConditional() {
	if !p.descend() {
		return
	}
	p.parseMembers(Union, "|")
	p.expect("?")
	p.parseType()
	p.expect(":")
	p.parseType()
	p.depth--
}

// descend enters one level of nesting, or fails if that is too deep.
func (p *parser) descend() bool {
	if p.depth++; p.depth > maxDepth {
		p.fail()
	}
	return !p.failed
}

// parseMembers reads a Union or an Intersection, which may have just one member.
func (p *parser) parseMembers(form Form, operator string) *Type {
	members := make([]*Type, 0, 8)
	for p.eat(operator); len(members) == 0 || p.eat(operator); {
		if form == Union {
			members = append(members, p.parseMembers(Intersection, "&"))
		} else {
			members = append(members, p.parseOperand())
		}
	}
	return combine(form, members...)
}

func (p *parser) parseOperand() *Type {
	if !p.descend() {
		return unknownType
	}
	t := p.parsePrefixed()
	p.depth--
	return t
}

func (p *parser) parsePrefixed() *Type {
	switch {
	case p.eat("?"):
		if p.atEndOfType() {
			return unknownType
		}
		return combine(Union, p.parseOperand(), nullType)
	case p.eat("!"), p.eatWord("readonly"), p.eatWord("unique"):
		return p.parseOperand()
	case p.eatWord("keyof"), p.eatWord("typeof"), p.eatWord("infer"):
		p.parseOperand()
		return unknownType
	}
	return p.parseSuffixes(p.parsePrimary())
}

func (p *parser) atEndOfType() bool {
	return p.pos == len(p.text) || strings.IndexByte(",|>)]}=;", p.peek()) >= 0
}

func (p *parser) parseSuffixes(t *Type) *Type {
	for range maxDepth {
		switch {
		case p.eat("[]"):
			t = ArrayOf(t)
		case p.at("["):
			p.skipBrackets()
			t = unknownType
		case p.eat("!"):
		case p.eatNullableSuffix():
			t = combine(Union, t, nullType)
		default:
			return t
		}
	}
	return p.fail()
}

// eatNullableSuffix consumes the mark of T?, but not that of a conditional type.
func (p *parser) eatNullableSuffix() bool {
	start := p.pos
	if p.eat("?") && p.atEndOfType() {
		return true
	}
	p.pos = start
	return false
}

func (p *parser) parsePrimary() *Type {
	switch c := p.peek(); {
	case p.eat("*"):
		return unknownType
	case c == '"' || c == '\'':
		return literal(p.quoted())
	case c == '`':
		p.quoted()
		return stringType
	case c == '-' || isDigit(c):
		return p.parseNumber()
	case c == '{':
		return p.parseObject()
	case c == '[':
		return p.parseTuple()
	case c == '<' || c == '(' && p.atArrow():
		return p.parseSignature("=>")
	case p.eat("("):
		t := p.parseType()
		p.expect(")")
		return t
	}
	return p.parseReference()
}

func (p *parser) parseNumber() *Type {
	sign := ""
	if p.eat("-") {
		sign = "-"
	}
	if !isDigit(p.peek()) {
		return p.fail()
	}
	return literal(sign + p.word())
}

// atArrow tells the parameters of a function from a type in parentheses.
func (p *parser) atArrow() bool {
	ahead := p.scanner
	ahead.skipBrackets()
	return ahead.at("=>")
}

func (p *parser) parseReference() *Type {
	name := p.word()
	if t := keyword(name); t != nil && name != "object" {
		return t
	}
	module := ""
	switch name {
	case "":
		return p.fail()
	case "new":
		p.parseSignature("=>")
		return callableType
	case "function", "Function":
		if p.at("(") {
			return p.parseSignature(":")
		}
	case "import":
		module, name = p.parseImport()
	}
	args := p.parseTypeArguments()
	if module == "" && (p.jsdoc || name == "object") {
		if t := informalName(name, args); t != nil {
			return t
		}
	}
	return &Type{Form: Named, Name: name, Module: module, Args: args}
}

// informalName returns the meaning that a name has by the customs of JSDoc, or nil.
func informalName(name string, args []*Type) *Type {
	switch name {
	case "Object", "object":
		if len(args) == 2 {
			return &Type{Form: Object, Index: args[1]}
		}
		return unknownType
	case "array":
		return &Type{Form: Named, Name: "Array", Args: args}
	case "promise":
		return &Type{Form: Named, Name: "Promise", Args: args}
	case "function":
		return &Type{Form: Named, Name: "Function"}
	case "Symbol":
		// Compilers and map renderers have a class of their own by this name.
		return unknownType
	}
	return wrapperName(name)
}

func (p *parser) parseImport() (module, name string) {
	p.expect("(")
	if c := p.peek(); c != '"' && c != '\'' {
		p.fail()
		return "", ""
	}
	module = unquote(p.quoted())
	p.expect(")")
	if p.eat(".") {
		name = p.word()
	}
	return module, name
}

func (p *parser) parseTypeArguments() []*Type {
	if !p.eat("<") && !p.eat(".<") {
		return nil
	}
	var args []*Type
	for p.more(">") {
		args = append(args, p.parseType())
		p.separator(">")
	}
	return args
}

func (p *parser) parseTuple() *Type {
	p.expect("[")
	var members []*Type
	open := false
	for p.more("]") {
		member := p.parseParameter()
		members = append(members, member.Type)
		open = open || member.Rest
		p.separator("]")
	}
	if open {
		return ArrayOf(unknownType)
	}
	return &Type{Form: Tuple, Args: members}
}
