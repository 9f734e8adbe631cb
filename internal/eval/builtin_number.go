package eval

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

const maxSafeInteger = 1<<53 - 1

func numberBuiltins() (constructor, prototype *builtin) {
	construct := func(c call) value { return c.wrapIfNew(c.must(c.model.CallNumber(c.argOr(0, num(0))))) }
	test := func(f func(float64) bool) member {
		return method(1, func(c call) value { return testNumber(c.arg(0), f) })
	}
	constructor = &builtin{length: 1, call: construct, members: members{
		"EPSILON":           constant(num(0x1p-52)),
		"MAX_SAFE_INTEGER":  constant(num(maxSafeInteger)),
		"MIN_SAFE_INTEGER":  constant(num(-maxSafeInteger)),
		"MAX_VALUE":         constant(num(math.MaxFloat64)),
		"MIN_VALUE":         constant(num(math.SmallestNonzeroFloat64)),
		"NaN":               constant(nan()),
		"NEGATIVE_INFINITY": constant(num(math.Inf(-1))),
		"POSITIVE_INFINITY": constant(num(math.Inf(1))),
		"isFinite":          test(isFinite),
		"isInteger":         test(isInteger),
		"isNaN":             test(math.IsNaN),
		"isSafeInteger":     test(isSafeInteger),
		"parseFloat":        alias("globalThis", "parseFloat"),
		"parseInt":          alias("globalThis", "parseInt"),
	}}
	prototype = &builtin{class: "Number", slot: num(0), members: members{
		"toExponential":  method(1, toExponential),
		"toFixed":        method(1, toFixed),
		"toPrecision":    method(1, toPrecision),
		"toLocaleString": localized(coercion.Number),
		"toString":       method(1, numberToString),
		"valueOf":        unwrapping(coercion.Number),
	}}
	return constructor, prototype
}

func isFinite(f float64) bool      { return !math.IsNaN(f) && !math.IsInf(f, 0) }
func isInteger(f float64) bool     { return isFinite(f) && f == math.Trunc(f) }
func isSafeInteger(f float64) bool { return isInteger(f) && math.Abs(f) <= maxSafeInteger }

// testNumber is false for what is not a number.
func testNumber(v value, test func(float64) bool) value {
	f, exact := v.Float()
	if is(v, coercion.Number) && !exact {
		return coercion.Some(coercion.Boolean)
	}
	return boolean(exact && test(f))
}

func (m *machine) toRadix(v value) int {
	if v == undefined {
		return 10
	}
	return m.requireRange(m.toInteger(v), 2, 36)
}

func (m *machine) requireRange(f float64, low, high int) int {
	if f < float64(low) || f > float64(high) {
		panic(m.rangeError("%v is not between %d and %d", num(f), low, high))
	}
	return int(f)
}

func numberToString(c call) value {
	v, radix := c.primitive(coercion.Number), c.toRadix(c.arg(0))
	f, exact := v.Float()
	switch {
	case radix == 10 || !exact || !isFinite(f):
		return c.ownText(v)
	case isSafeInteger(f):
		return str(strconv.FormatInt(int64(f), radix))
	case bits.OnesCount(uint(radix)) > 1: // the digits never end, and engines choose where to stop
		return c.some(coercion.String, onEngine)
	}
	const places = 1074 // enough for any fraction, in any radix
	c.spend(8 * places)
	scaled, _ := new(big.Float).SetMantExp(big.NewFloat(math.Abs(f)), places*bits.TrailingZeros(uint(radix))).Int(nil)
	digits := fmt.Sprintf("%0*s", places+1, scaled.Text(radix))
	return str(sign(f) + strings.TrimSuffix(strings.TrimRight(withPoint(digits, len(digits)-places), "0"), "."))
}

func sign(f float64) string {
	if f < 0 {
		return "-"
	}
	return ""
}

// withPoint puts a decimal point after the first digits, unless that is all of them.
func withPoint(digits string, whole int) string {
	if whole == len(digits) {
		return digits
	}
	return digits[:whole] + "." + digits[whole:]
}

// roundedDigits returns |f| * 10**places as a whole number. A half rounds up, where
// strconv would round it to even.
func (m *machine) roundedDigits(f float64, places int) string {
	m.spend(slowWork)
	scale, _ := new(big.Rat).SetString("1e" + strconv.Itoa(places))
	r := new(big.Rat).SetFloat64(math.Abs(f))
	r.Add(r.Mul(r, scale), big.NewRat(1, 2))
	return new(big.Int).Quo(r.Num(), r.Denom()).String()
}

// significantDigits rounds f to count digits, and gives the exponent of the first.
func (m *machine) significantDigits(f float64, count int) (digits string, exponent int) {
	if f == 0 {
		return strings.Repeat("0", count), 0
	}
	const unrounded = 767 // the most digits that a float64 has
	_, power, _ := strings.Cut(strconv.FormatFloat(f, 'e', unrounded, 64), "e")
	exponent, _ = strconv.Atoi(power)
	digits = m.roundedDigits(f, count-1-exponent)
	return digits[:count], exponent + len(digits) - count
}

func exponential(f float64, digits string, exponent int) value {
	return str(fmt.Sprintf("%s%se%+d", sign(f), withPoint(digits, 1), exponent))
}

func toFixed(c call) value {
	v := c.primitive(coercion.Number)
	places := c.requireRange(c.toInteger(c.arg(0)), 0, 100)
	f, exact := v.Float()
	if !exact || !isFinite(f) || math.Abs(f) >= 1e21 {
		return c.ownText(v)
	}
	digits := fmt.Sprintf("%0*s", places+1, c.roundedDigits(f, places))
	return str(sign(f) + withPoint(digits, len(digits)-places))
}

func toExponential(c call) value {
	f, places := exactNumber(c.primitive(coercion.Number)), c.toInteger(c.arg(0))
	if !isFinite(f) {
		return c.ownText(num(f))
	}
	if c.arg(0) == undefined {
		shortest, power, _ := strings.Cut(strconv.FormatFloat(math.Abs(f), 'e', -1, 64), "e")
		exponent, _ := strconv.Atoi(power)
		return exponential(f, strings.Replace(shortest, ".", "", 1), exponent)
	}
	digits, exponent := c.significantDigits(f, c.requireRange(places, 0, 100)+1)
	return exponential(f, digits, exponent)
}

func toPrecision(c call) value {
	f, count := exactNumber(c.primitive(coercion.Number)), c.toInteger(c.arg(0))
	if c.arg(0) == undefined || !isFinite(f) {
		return c.ownText(num(f))
	}
	switch digits, exponent := c.significantDigits(f, c.requireRange(count, 1, 100)); {
	case exponent < -6 || exponent >= len(digits):
		return exponential(f, digits, exponent)
	case exponent < 0:
		return str(sign(f) + "0." + strings.Repeat("0", -exponent-1) + digits)
	default:
		return str(sign(f) + withPoint(digits, exponent+1))
	}
}

// numericText converts what parseInt or parseFloat is given, and splits off its
// sign. It reports false if the text is not known.
func (c call) numericText() (text string, sign float64, ok bool) {
	v := c.toString(c.arg(0))
	if v == coercion.DateText() && c.arg(1) == undefined {
		return "", 1, true // it starts with a weekday, so it has no digits to read
	}
	text, ok = v.Text()
	c.spend(len(text))
	text = strings.TrimLeftFunc(text, wtf8.IsSpace)
	if rest, negative := strings.CutPrefix(text, "-"); negative {
		return rest, -1, ok
	}
	return strings.TrimPrefix(text, "+"), 1, ok
}

func parseInt(c call) value {
	text, sign, known := c.numericText()
	radix := 0
	if c.arg(1) != undefined {
		radix = int(exactNumber(c.must(c.model.ToInt32(c.arg(1)))))
	}
	if (radix == 0 || radix == 16) && (strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X")) {
		text, radix = text[2:], 16
	} else if radix == 0 {
		radix = 10
	}
	switch {
	case radix < 2 || radix > 36:
		c.note("parseInt", "there is no base %d: a base is from 2 to 36", radix)
		return nan()
	case !known:
		return coercion.Some(coercion.Number)
	}
	digits := text[:countDigits(text, radix)]
	if digits == "" {
		return nan()
	}
	if len(digits) < len(text) {
		c.note("parseInt", "only the leading digits in base %d are read: %v of %v", radix, shown(str(digits)), shown(str(text)))
	}
	c.spend(8 * len(digits))
	const alwaysInfinite = 1025
	n, _ := new(big.Int).SetString("0"+wtf8.Cut(strings.TrimLeft(digits, "0"), alwaysInfinite), radix)
	f, _ := n.Float64()
	if f > maxSafeInteger && radix != 10 && bits.OnesCount(uint(radix)) > 1 {
		return c.some(coercion.Number, onEngine)
	}
	return num(sign * f)
}

// countDigits returns how many digits of the radix s starts with.
func countDigits(s string, radix int) int {
	for i := range len(s) {
		digit := 36
		if c := s[i]; '0' <= c && c <= '9' {
			digit = int(c - '0')
		} else if c |= 0x20; 'a' <= c && c <= 'z' {
			digit = int(c-'a') + 10
		}
		if digit >= radix {
			return i
		}
	}
	return len(s)
}

func parseFloat(c call) value {
	text, sign, known := c.numericText()
	switch {
	case !known:
		return coercion.Some(coercion.Number)
	case strings.HasPrefix(text, "Infinity"):
		return num(sign * math.Inf(1))
	}
	end := countDigits(text, 10)
	if strings.HasPrefix(text[end:], ".") {
		end += 1 + countDigits(text[end+1:], 10)
	}
	if end == 0 {
		return nan()
	}
	for _, marker := range [...]string{"e", "e+", "e-", "E", "E+", "E-"} {
		if power, ok := strings.CutPrefix(text[end:], marker); ok && countDigits(power, 10) > 0 {
			end += len(marker) + countDigits(power, 10)
			break
		}
	}
	return num(sign * coercion.StringToNumber(text[:end]))
}
