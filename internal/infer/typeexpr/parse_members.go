package typeexpr

import "strings"

// parseSignature reads <T>(parameters), then the result if separator precedes one.
func (p *parser) parseSignature(separator string) *Type {
	t := &Type{Form: Function, Result: unknownType}
	if p.eat("<") {
		t.TypeParams = p.parseTypeParameters()
	}
	for p.expect("("); p.more(")"); p.separator(")") {
		if param := p.parseParameter(); param.Name == "this" {
			t.Receiver = param.Type
		} else if param.Name != "new" {
			t.Params = append(t.Params, param)
		}
	}
	if p.eat(separator) {
		t.Result = p.parseResult()
	}
	return t
}

func (p *parser) parseTypeParameters() []string {
	var names []string
	for ; p.more(">"); p.separator(">") {
		p.eatWord("const")
		names = append(names, p.word())
		if p.eatWord("extends") {
			p.parseType()
		}
		if p.eat("=") {
			p.parseType()
		}
	}
	return names
}

// parseParameter reads TypeScript's name?: T and ...name: T[], or Closure's
// nameless T= and ...T.
func (p *parser) parseParameter() Field {
	f := Field{Rest: p.eat("...")}
	start := p.scanner
	if p.at("{") || p.at("[") {
		p.skipBrackets()
	} else {
		f.Name = p.word()
	}
	f.Optional = p.eat("?")
	if p.eat(":") {
		f.Type = p.parseType()
		return f
	}
	p.scanner = start
	f = Field{Rest: f.Rest, Type: p.parseType()}
	f.Optional = p.eat("=")
	if f.Rest {
		f.Type = ArrayOf(f.Type)
	}
	return f
}

func (p *parser) parseResult() *Type {
	asserts := p.eatWord("asserts")
	start := p.scanner
	name := p.word()
	switch {
	case p.eatWord("is"):
		if t := p.parseType(); !asserts {
			return &Type{Form: Predicate, Name: name, Args: []*Type{t}}
		}
		return unknownType
	case asserts:
		return unknownType
	}
	p.scanner = start
	return p.parseType()
}

func (p *parser) parseObject() *Type {
	if p.atMappedType() {
		p.skipBrackets()
		return unknownType
	}
	t := &Type{Form: Object}
	for p.expect("{"); p.more("}"); {
		p.parseMember(t)
		if !p.eat(",") {
			p.eat(";")
		}
	}
	return objectOrUnknown(t)
}

func (p *parser) atMappedType() bool {
	ahead := p.scanner
	ahead.expect("{")
	_ = ahead.eat("-") || ahead.eat("+")
	ahead.eatWord("readonly")
	return ahead.eat("[") && ahead.word() != "" && ahead.eatWord("in")
}

// parseMember adds one member of an object type to t.
func (p *parser) parseMember(t *Type) {
	if start := p.scanner; p.eatWord("readonly") && (p.at(":") || p.at("?")) {
		p.scanner = start
	}
	var f Field
	switch c := p.peek(); {
	case c == '"' || c == '\'':
		f.Name = unquote(p.quoted())
	case p.at("[Symbol."):
		p.expect("[")
		f.Name = "@@" + strings.TrimPrefix(p.word(), "Symbol.")
		p.expect("]")
	case c == '[':
		p.skipBrackets()
		p.expect(":")
		t.Index = p.parseType()
		return
	case isWordByte(c):
		f.Name = p.word()
	case c != '(' && c != '<':
		p.fail()
		return
	}
	f.Optional = p.eat("?")
	switch {
	case p.at("(") || p.at("<"):
		f.Type, f.Method = p.parseSignature(":"), true
	case p.eat(":"):
		f.Type = p.parseType()
		f.Optional = p.eat("=") || f.Optional
	default:
		f.Type = unknownType
	}
	if f.Method && (f.Name == "" || f.Name == "new") {
		t.Callable = true
		return
	}
	t.Fields = append(t.Fields, f)
}
