package eval

import (
	"math"
	"math/big"
	"strconv"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// value is exact, or else a primitive of one known type.
type value = coercion.Value

var undefined value

func null() value              { return coercion.NullValue() }
func nan() value               { return num(math.NaN()) }
func boolean(b bool) value     { return coercion.BooleanValue(b) }
func num(f float64) value      { return coercion.NumberValue(f) }
func integer(i int) value      { return num(float64(i)) }
func str(s string) value       { return coercion.StringValue(s) }
func symbol(name string) value { return coercion.WellKnownSymbol(name) }

// indexKey returns the property key for an array index.
func indexKey(i int) value { return str(strconv.Itoa(i)) }

func is(v value, k coercion.Kind) bool { return v.Kind()&k != 0 }

// exactly gives up unless a value was exact.
func exactly[T any](x T, ok bool) T {
	if !ok {
		panic(inexact)
	}
	return x
}

func exactBool(v value) bool       { return exactly(v.Bool()) }
func exactNumber(v value) float64  { return exactly(v.Float()) }
func exactBigInt(v value) *big.Int { return exactly(v.Int()) }
func exactText(v value) string     { return exactly(v.Text()) }

// asObject returns nil for a primitive.
func asObject(v value) *object {
	instance, _ := v.Instance()
	o, _ := instance.(*object)
	return o
}

func isCallable(v value) bool {
	o := asObject(v)
	return o != nil && o.call != nil
}

func isConstructor(v value) bool {
	o := asObject(v)
	return o != nil && o.construct != nil
}

func hasClass(v value, class string) bool {
	o := asObject(v)
	return o != nil && o.class == class
}

func typeOf(v value) string {
	if isCallable(v) {
		return "function"
	}
	return v.Kind().Typeof()[0]
}

// The model's conversions, for callers that need an exact answer.

func (m *machine) toString(v value) value   { return m.must(m.model.ToString(v)) }
func (m *machine) toNumber(v value) value   { return m.must(m.model.ToNumber(v)) }
func (m *machine) toFloat(v value) float64  { return exactNumber(m.toNumber(v)) }
func (m *machine) toObject(v value) *object { return asObject(m.must(m.model.ToObject(v))) }
func (m *machine) truthy(v value) bool      { return exactBool(m.model.ToBoolean(v)) }

// toText also pays for reading the text once.
func (m *machine) toText(v value) string {
	s := exactText(m.toString(v))
	m.spend(len(s))
	return s
}

func (m *machine) toInteger(v value) float64 {
	if v == undefined {
		return 0 // a missing argument is no conversion worth a step
	}
	return exactNumber(m.must(m.model.ToIntegerOrInfinity(v)))
}

func (m *machine) toKey(v value) value {
	if f, ok := v.Float(); ok && f >= 0 && f < 1<<31 && f == math.Trunc(f) {
		return indexKey(int(f)) // nor is an array index
	}
	key := m.must(m.model.ToPropertyKey(v))
	return exactly(key, key.Exact())
}

// toPosition reads an index into length items, counting a negative one from the
// end, or returns fallback for undefined.
func (m *machine) toPosition(v value, length, fallback int) int {
	if v == undefined {
		return fallback
	}
	at := m.toInteger(v)
	if at < 0 {
		at += float64(length)
	}
	return clamp(at, length)
}

func clamp(f float64, limit int) int { return int(min(max(f, 0), float64(limit))) }

func (m *machine) concat(parts ...value) value { return m.must(m.model.Concat(parts...)) }

// units returns the UTF-16 code units of s, which the caller must not change.
func (m *machine) units(s string) []uint16 {
	if s != m.lastText {
		m.spend(3 * len(s))
		m.lastText, m.lastUnits = s, wtf8.Units(s)
	}
	m.spend(len(s) / 64)
	return m.lastUnits
}

func (m *machine) fromUnits(units []uint16) value {
	m.spend(2 * len(units))
	return str(wtf8.FromUnits(units))
}

func (m *machine) strictlyEqual(x, y value) bool {
	was := m.mute(true)
	equal := m.must(m.model.Binary(coercion.StrictEqual, x, y))
	m.mute(was)
	return exactBool(equal)
}

// sameValueZero is ===, except that NaN equals itself.
func (m *machine) sameValueZero(x, y value) bool {
	if is(x, coercion.Number) && is(y, coercion.Number) && math.IsNaN(exactNumber(x)) {
		return math.IsNaN(exactNumber(y))
	}
	return m.strictlyEqual(x, y)
}

// sameValue also tells 0 from -0.
func (m *machine) sameValue(x, y value) bool {
	a, _ := x.Float()
	b, _ := y.Float()
	return m.sameValueZero(x, y) && (a != 0 || math.Signbit(a) == math.Signbit(b))
}
