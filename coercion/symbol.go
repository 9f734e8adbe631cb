package coercion

import "github.com/coercelint/coercelint/internal/text/wtf8"

type symbol struct{ description Value }

// wellKnown is a symbol that every realm shares, by its name after "Symbol.".
type wellKnown string

// NewSymbol returns a symbol unlike any other. Its description is a string or
// undefined.
func NewSymbol(description Value) Value {
	return Value{kind: Symbol, ref: &symbol{description}}
}

// WellKnownSymbol returns the symbol Symbol[name], such as Symbol.toPrimitive
// for "toPrimitive".
func WellKnownSymbol(name string) Value {
	return Value{kind: Symbol, ref: wellKnown(name)}
}

// Description returns the description of an exact symbol, and else undefined.
func (v Value) Description() Value {
	switch s := v.ref.(type) {
	case *symbol:
		return s.description
	case wellKnown:
		return StringValue("Symbol." + string(s))
	}
	return Value{}
}

func (v Value) symbolString() string {
	switch description := v.Description(); {
	case description.is(Undefined):
		return "Symbol()"
	case v.isWellKnown():
		return description.primitiveText()
	default:
		return "Symbol(" + description.brief() + ")"
	}
}

func (v Value) isWellKnown() bool {
	_, ok := v.ref.(wellKnown)
	return ok
}

// symbolDescriptiveString is SymbolDescriptiveString.
func symbolDescriptiveString(v Value) Value {
	description := v.Description()
	if v.vague || description.vague {
		return Some(String)
	}
	text, _ := description.Text()
	return StringValue(wtf8.Concat("Symbol(", text, ")"))
}

// SymbolToPrimitive is Symbol.prototype[Symbol.toPrimitive]: the symbol itself,
// whatever the hint, so that a wrapped symbol is no easier to turn into text.
func (m *Model) SymbolToPrimitive(this Value) (Value, error) {
	if o, ok := this.Instance(); ok && o.Unwrap().is(Symbol) {
		m.explained = true
		return m.becomes("ToPrimitive", this, o.Unwrap(), "the symbol inside it")
	}
	switch {
	case this.is(Symbol):
		return this, nil
	case this.vague && this.may(Symbol|Object):
		return Value{}, ErrUnknown
	}
	return m.throw("ToPrimitive", "TypeError", "%v is not a symbol", this)
}
