package coercion

import (
	"strconv"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// ToString turns v into a string. It throws for a symbol; see CallString.
func (m *Model) ToString(v Value) (Value, error) {
	v, err := m.ToPrimitive(v, HintString)
	switch {
	case err != nil || v.is(String):
		return v, err
	case v.is(Symbol):
		return m.throw("ToString", "TypeError", "%v is a symbol, which never becomes text by itself", v)
	case v.may(Symbol):
		return Value{}, ErrUnknown
	case v.vague:
		return m.becomes("ToString", v, Some(String), "")
	}
	if err := m.read(v); err != nil {
		return Value{}, err
	}
	return m.becomes("ToString", v, StringValue(v.primitiveText()), "")
}

// primitiveText is ToString for an exact primitive other than a symbol.
func (v Value) primitiveText() string {
	switch v.Kind() {
	case Boolean:
		return strconv.FormatBool(v.number != 0)
	case Number:
		return NumberToString(v.number)
	case BigInt:
		n, _ := v.Int()
		return n.String()
	case String:
		s, _ := v.Text()
		return s
	}
	return v.Kind().String()
}

// Concat joins values that are strings already, keeping what is known of those
// that are not exact.
func (m *Model) Concat(parts ...Value) (Value, error) {
	if err := m.read(parts...); err != nil {
		return Value{}, err
	}
	texts := make([]string, 0, len(parts))
	for i, part := range parts {
		if date, ok := part.ref.(dateText); ok {
			date.before = wtf8.Concat(append(texts, date.before)...)
			date.followed = date.followed || i < len(parts)-1
			return date.value(), nil
		}
		s, ok := part.Text()
		if !ok {
			return Some(String), nil
		}
		texts = append(texts, s)
	}
	return StringValue(wtf8.Concat(texts...)), nil
}
