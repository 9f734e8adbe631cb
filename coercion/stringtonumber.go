package coercion

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// StringToNumber reads s as Number(s) does. White space at the ends is ignored,
// empty text is 0, and anything but one whole numeric literal is NaN.
func StringToNumber(s string) float64 {
	s = strings.TrimFunc(s, wtf8.IsSpace)
	switch s {
	case "":
		return 0
	case "Infinity", "+Infinity":
		return math.Inf(1)
	case "-Infinity":
		return math.Inf(-1)
	}
	if digits, base := cutRadixPrefix(s); base != 10 {
		return radixToNumber(digits, base)
	}
	// With only these characters, Go's grammar for a float is JavaScript's.
	if strings.Trim(s, "0123456789+-.eE") != "" {
		return math.NaN()
	}
	f, err := strconv.ParseFloat(s, 64)
	if err != nil && !math.IsInf(f, 0) {
		return math.NaN()
	}
	return f
}

// parseBigInt reads s as BigInt(s) does. It reports false if s is not an integer.
func parseBigInt(s string) (*big.Int, bool) {
	s = strings.TrimFunc(s, wtf8.IsSpace)
	switch {
	case s == "":
		return new(big.Int), true
	case s[0] == '+':
		return parseDigits(s[1:], 10)
	case s[0] == '-':
		n, ok := parseDigits(s[1:], 10)
		if ok {
			n.Neg(n)
		}
		return n, ok
	}
	return parseDigits(cutRadixPrefix(s))
}

func cutRadixPrefix(s string) (digits string, base int) {
	if len(s) >= 2 && s[0] == '0' {
		switch s[1] {
		case 'x', 'X':
			return s[2:], 16
		case 'o', 'O':
			return s[2:], 8
		case 'b', 'B':
			return s[2:], 2
		}
	}
	return s, 10
}

// radixToNumber reads the digits after 0x, 0o or 0b, in linear time.
func radixToNumber(digits string, base int) float64 {
	if digits == "" || strings.Trim(digits, "0123456789abcdefABCDEF"[:base+base/16*6]) != "" {
		return math.NaN()
	}
	if digits = strings.TrimLeft(digits, "0"); len(digits) > 1024 {
		return math.Inf(1)
	}
	n, _ := parseDigits("0"+digits, base)
	return bigIntToNumber(n)
}

// parseDigits reads an integer that has no sign.
func parseDigits(digits string, base int) (*big.Int, bool) {
	if digits == "" || digits[0] == '+' || digits[0] == '-' {
		return nil, false
	}
	return new(big.Int).SetString(digits, base)
}

// bigIntToNumber returns the number nearest to n.
func bigIntToNumber(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}
