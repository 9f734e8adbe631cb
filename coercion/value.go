package coercion

import (
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// Value is a JavaScript value: an exact one, or one known only by kind. The zero
// Value is undefined. Values are immutable. On exact strings, symbols and
// objects, Go's == is JavaScript's ===.
type Value struct {
	kind   Kind // 0 stands for Undefined, to make the zero Value useful
	vague  bool
	number float64 // also a boolean, as 0 or 1
	ref    any     // string, *big.Int, *symbol, wellKnown, Instance, or dateText
}

// Instance is an object, as far as conversions need to see one. Its dynamic type
// must be comparable; equal Instances are the same object.
type Instance interface {
	// Get reads a property, own or inherited. The key is a string or a symbol.
	Get(key Value) (Value, error)
	// Call calls the object. It is used only if BuiltinTag is "Function".
	Call(this Value, args ...Value) (Value, error)
	// BuiltinTag is the name that Object.prototype.toString derives from
	// internal slots: "Array", "Arguments", "Function", "Error", "Boolean",
	// "Number", "String", "Date", "RegExp", or else "Object".
	BuiltinTag() string
	// Unwrap returns the primitive inside a wrapper object, and else undefined.
	Unwrap() Value
	// String shows the object in a step. It must not run any of its methods.
	String() string
}

// NullValue returns null.
func NullValue() Value { return Value{kind: Null} }

// BooleanValue returns true or false.
func BooleanValue(b bool) Value {
	if b {
		return Value{kind: Boolean, number: 1}
	}
	return Value{kind: Boolean}
}

// NumberValue returns the number f.
func NumberValue(f float64) Value { return Value{kind: Number, number: f} }

// BigIntValue returns the BigInt n, which the caller must not change afterwards.
func BigIntValue(n *big.Int) Value { return Value{kind: BigInt, ref: n} }

// StringValue returns the string s, which is in WTF-8.
func StringValue(s string) Value { return Value{kind: String, ref: s} }

// ObjectValue returns the object o.
func ObjectValue(o Instance) Value { return Value{kind: Object, ref: o} }

// Some returns a value of which only the possible types are known. k must not
// be empty.
func Some(k Kind) Value {
	switch k {
	case Undefined:
		return Value{}
	case Null:
		return NullValue()
	}
	return Value{kind: k, vague: true}
}

// Kind returns the types that v may have: just one, if v is exact.
func (v Value) Kind() Kind {
	if v.kind == 0 {
		return Undefined
	}
	return v.kind
}

// Exact reports whether v is one known value.
func (v Value) Exact() bool { return !v.vague }

// Bool returns v if it is an exact boolean.
func (v Value) Bool() (b, ok bool) {
	ok = v.kind == Boolean && !v.vague
	return ok && v.number != 0, ok
}

// Float returns v if it is an exact number.
func (v Value) Float() (f float64, ok bool) {
	if v.kind != Number || v.vague {
		return 0, false
	}
	return v.number, true
}

// Int returns v if it is an exact BigInt. The caller must not change n.
func (v Value) Int() (n *big.Int, ok bool) {
	n, ok = v.ref.(*big.Int)
	return n, ok
}

// Text returns v if it is an exact string.
func (v Value) Text() (s string, ok bool) {
	s, ok = v.ref.(string)
	return s, ok
}

// Instance returns v if it is an exact object.
func (v Value) Instance() (o Instance, ok bool) {
	if v.kind != Object {
		return nil, false
	}
	o, ok = v.ref.(Instance)
	return o, ok
}

// String shows v as it could be written in source, or else in words. Characters
// that do not print are escaped.
func (v Value) String() string {
	if v.vague {
		return v.vagueString()
	}
	switch v.Kind() {
	case Number:
		if v.number == 0 && math.Signbit(v.number) {
			return "-0"
		}
	case BigInt:
		return v.primitiveText() + "n"
	case String:
		return wtf8.Quote(v.primitiveText())
	case Symbol:
		return v.symbolString()
	case Object:
		return v.ref.(Instance).String()
	}
	return v.primitiveText()
}

func (v Value) vagueString() string {
	date, isDate := v.ref.(dateText)
	switch {
	case isDate && date.alone():
		return "the date's text"
	case isDate:
		return "text with the date in it"
	case v.kind == String:
		return "some text"
	case v.kind == Any:
		return "some value"
	}
	return "some " + v.kind.String()
}

// brief is String, cut to a length that suits a sentence.
func (v Value) brief() string {
	const limit = 60
	if s, ok := v.Text(); ok && len(s) > limit {
		if cut := wtf8.Cut(s, limit); cut != s {
			return strings.TrimSuffix(wtf8.Quote(cut), `"`) + `…"`
		}
	}
	if n, ok := v.Int(); ok && n.BitLen() > 1024 { // its digits are slow to work out
		return "a huge BigInt"
	}
	if v.kind == String || v.kind == Object {
		return v.String()
	}
	return wtf8.Shorten(v.String(), limit)
}

// is reports whether v certainly has one of the types in k.
func (v Value) is(k Kind) bool { return v.Kind()&^k == 0 }

// may reports whether v may have one of the types in k.
func (v Value) may(k Kind) bool { return v.Kind()&k != 0 }

// typed reports whether the type of v is known.
func (v Value) typed() bool { return bits.OnesCount8(uint8(v.Kind())) == 1 }
