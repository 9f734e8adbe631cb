package coercion

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// ToNumber turns v into a number. It throws for a symbol and for a BigInt.
func (m *Model) ToNumber(v Value) (Value, error) {
	v, err := m.ToPrimitive(v, HintNumber)
	_, isDate := v.ref.(dateText)
	switch {
	case err != nil || v.is(Number):
		return v, err
	case v.is(BigInt):
		return m.throw("ToNumber", "TypeError", "%v is a BigInt, which never becomes a number by itself", v)
	case v.is(Symbol | BigInt):
		return m.throw("ToNumber", "TypeError", "%v cannot become a number", v)
	case v.may(Symbol | BigInt):
		return Value{}, ErrUnknown
	case isDate:
		return m.becomes("ToNumber", v, NumberValue(math.NaN()), notANumber)
	case v.vague:
		return m.becomes("ToNumber", v, Some(Number), "")
	case v.is(Undefined):
		return m.becomes("ToNumber", v, NumberValue(math.NaN()), `"not a number"`)
	case v.is(Null | Boolean):
		return m.becomes("ToNumber", v, NumberValue(v.number), "")
	}
	if err := m.read(v); err != nil {
		return Value{}, err
	}
	s, _ := v.Text()
	f := StringToNumber(s)
	return m.becomes("ToNumber", v, NumberValue(f), whyNumber(s, f))
}

const notANumber = "as the text does not spell a number"

func whyNumber(s string, f float64) string {
	trimmed := strings.TrimFunc(s, wtf8.IsSpace)
	switch {
	case s == "":
		return "as empty text counts as zero"
	case trimmed == "":
		return "as text that is only white space counts as zero"
	case math.IsNaN(f):
		return notANumber
	case trimmed != s:
		return "as white space around a number is ignored"
	}
	return "the number that it spells"
}
