package coercion

import (
	"cmp"
	"math/big"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// IsLessThan says whether x is less than y: true, false, or undefined if either
// is NaN. Two strings are compared by UTF-16 code units, and anything else as
// numbers. leftFirst says which operand's methods are called first.
func (m *Model) IsLessThan(x, y Value, leftFirst bool) (Value, error) {
	primitive := func(v Value) (Value, error) { return m.ToPrimitive(v, Less.Hint()) }
	var err error
	if leftFirst {
		x, y, err = both(primitive, x, y)
	} else {
		y, x, err = both(primitive, y, x)
	}
	if err == nil {
		err = m.read(x, y)
	}
	if err != nil {
		return Value{}, err
	}
	if !x.typed() || !y.typed() {
		if _, err := byKinds(BinaryKinds(Less, x.Kind(), y.Kind())); err != nil {
			return Value{}, err
		}
		return Some(Boolean | Undefined), nil
	}
	if x.is(String) && y.is(String) {
		m.note("IsLessThan", "not as numbers", "two texts are compared character by character")
		return compareStrings(x, y).is(below), nil
	}
	order, err := m.compareNumerically(x, y)
	switch {
	case err != nil || order == unordered:
		return Value{}, err
	case order == undecided:
		return Some(Boolean | Undefined), nil
	}
	return order.is(below), nil
}

// ordering is how one value stands to another.
type ordering int

const (
	below ordering = iota - 1
	same
	above
	unordered // one of them is NaN
	undecided // one of them is not exact
)

func (o ordering) is(want ordering) Value {
	if o == undecided {
		return Some(Boolean)
	}
	return BooleanValue(o == want)
}

func compareStrings(x, y Value) ordering {
	a, aExact := x.Text()
	b, bExact := y.Text()
	if aExact && bExact {
		return ordering(wtf8.Compare(a, b))
	}
	if date, ok := x.ref.(dateText); ok && bExact {
		if order, ok := date.compare(b); ok {
			return ordering(order)
		}
	}
	if date, ok := y.ref.(dateText); ok && aExact {
		if order, ok := date.compare(a); ok {
			return ordering(-order)
		}
	}
	return undecided
}

// compareNumerically orders two primitives of known type, not both strings, by
// their exact mathematical values.
func (m *Model) compareNumerically(x, y Value) (ordering, error) {
	convert := m.ToNumeric
	if x.Kind()|y.Kind() == String|BigInt {
		convert = m.bigIntOperand
	}
	x, y, err := both(convert, x, y)
	switch {
	case err != nil:
		return undecided, err
	case x.isNaN() || y.isNaN() || x.is(Undefined) || y.is(Undefined):
		return unordered, nil
	case x.vague || y.vague:
		return undecided, nil
	case x.is(Number) && y.is(Number):
		return ordering(cmp.Compare(x.number, y.number)), nil
	}
	return ordering(x.bigFloat().Cmp(y.bigFloat())), m.read(x, y)
}

// bigIntOperand reads a string that meets a BigInt as an integer, so that no
// digit is rounded away. It gives undefined if the string is not one.
func (m *Model) bigIntOperand(v Value) (Value, error) {
	if v.is(BigInt) {
		return v, nil
	}
	if v == Some(String) {
		return Some(BigInt | Undefined), nil
	}
	n, err := m.stringToBigInt(v)
	if err != nil {
		return Value{}, err
	}
	if n.is(Undefined) {
		m.note("StringToBigInt", "so no BigInt is less than, equal to or more than it", "%v does not spell a whole number", v)
		return n, nil
	}
	return m.becomes("StringToBigInt", v, n, "to be compared with a BigInt")
}

func (v Value) bigFloat() *big.Float {
	if n, ok := v.Int(); ok {
		return new(big.Float).SetInt(n)
	}
	return big.NewFloat(v.number)
}
