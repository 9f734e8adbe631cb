package jsast

import (
	"html"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// BooleanValue reports whether n is the literal true.
func (n Node) BooleanValue() bool { return n.Kind() == BooleanLiteral && n.Text() == "true" }

// NumberValue returns the value of a NumberLiteral.
func (n Node) NumberValue() float64 {
	if n.Kind() != NumberLiteral {
		return 0
	}
	digits, base := splitBase(n.Text())
	if base == 10 {
		value, _ := strconv.ParseFloat(digits, 64) // out of range gives infinity, as it should
		return value
	}
	if small, err := strconv.ParseUint(digits, base, 64); err == nil {
		return float64(small)
	}
	value, _ := parseInteger(digits, base).Float64()
	return value
}

// BigIntValue returns the value of a BigIntLiteral, or nil for another node.
func (n Node) BigIntValue() *big.Int {
	if n.Kind() != BigIntLiteral {
		return nil
	}
	return parseInteger(splitBase(strings.TrimSuffix(n.Text(), "n")))
}

// parseInteger halves long inputs, on which big.Int's SetString is quadratic.
func parseInteger(digits string, base int) *big.Int {
	if len(digits) <= 2000 {
		value, _ := new(big.Int).SetString(digits, base)
		return value
	}
	half := len(digits) / 2
	value := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(len(digits)-half)), nil)
	value.Mul(value, parseInteger(digits[:half], base))
	return value.Add(value, parseInteger(digits[half:], base))
}

// splitBase returns the digits of a numeric literal and their base.
func splitBase(literal string) (digits string, base int) {
	digits = strings.ReplaceAll(literal, "_", "")
	if len(digits) < 2 || digits[0] != '0' {
		return digits, 10
	}
	if base := prefixBase(digits[1]); base != 0 {
		return digits[2:], base
	}
	if strings.Trim(digits, "01234567") == "" {
		return digits, 8
	}
	return digits, 10
}

// prefixBase returns the base that c selects after a leading 0, or 0.
func prefixBase(c byte) int {
	switch c {
	case 'x', 'X':
		return 16
	case 'o', 'O':
		return 8
	case 'b', 'B':
		return 2
	}
	return 0
}

// digitValue returns the value of a hexadecimal digit, or 16 for another byte.
func digitValue(c byte) int {
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return int(c|0x20-'a') + 10
	}
	return 16
}

// StringValue returns the value of a StringLiteral, TemplateText or JSXText,
// with escapes decoded. A lone surrogate is encoded as in WTF-8.
func (n Node) StringValue() string {
	text := n.Text()
	switch n.Kind() {
	case StringLiteral:
		isAttribute := n.Parent().Kind() == JSXAttribute
		if !isAttribute || text[0] == '"' || text[0] == '\'' { // markup may leave the quotes out
			text = text[1 : len(text)-1]
		}
		if isAttribute {
			return decodeEntities(text)
		}
	case JSXText:
		return decodeEntities(text)
	case TemplateText:
	default:
		return ""
	}
	if n.Is(escaped) {
		return unescape(text)
	}
	return text
}

// decodeEntities decodes the character references of JSX. Unlike those of HTML,
// they must end in a semicolon.
func decodeEntities(text string) string {
	parts := strings.Split(text, "&")
	for i := 1; i < len(parts); i++ {
		name, rest, ok := strings.Cut(parts[i], ";")
		if value := html.UnescapeString("&" + name + ";"); ok && (value == ";" || !strings.HasSuffix(value, ";")) {
			parts[i] = value + rest
		} else {
			parts[i] = "&" + parts[i]
		}
	}
	return strings.Join(parts, "")
}

// unescape decodes the inside of a string, a template or a name. A malformed
// escape, which only a tagged template can have, is kept as it is.
func unescape(text string) string {
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); {
		switch c := text[i]; c {
		case '\\':
			r, size := decodeEscape(text[i:])
			switch r {
			case badEscape:
				out = append(out, text[i:i+size]...)
			case lineContinuation:
			default:
				out = appendWTF8(out, r)
			}
			i += size
		case '\r':
			if i++; !strings.HasPrefix(text[i:], "\n") {
				out = append(out, '\n')
			}
		default:
			out = append(out, c)
			i++
		}
	}
	return string(out)
}

// appendWTF8 appends r, joining a low surrogate to a high one before it.
func appendWTF8(out []byte, r rune) []byte {
	if !utf16.IsSurrogate(r) {
		return utf8.AppendRune(out, r)
	}
	if n := len(out) - 3; r >= 0xDC00 && n >= 0 && out[n] == 0xED && out[n+1]&0xF0 == 0xA0 {
		high := 0xD000 | rune(out[n+1]&0x3F)<<6 | rune(out[n+2]&0x3F)
		return utf8.AppendRune(out[:n], utf16.DecodeRune(high, r))
	}
	return append(out, 0xED, 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
}

// Results of decodeEscape that are not characters.
const (
	badEscape        rune = -1
	lineContinuation rune = -2
)

// decodeEscape reads the escape sequence that s starts with, backslash included.
func decodeEscape(s string) (r rune, size int) {
	r, size = utf8.DecodeRuneInString(s[1:])
	if i := strings.IndexRune("bfnrtv", r); i >= 0 {
		return rune("\b\f\n\r\t\v"[i]), 2
	}
	switch r {
	case '\r', '\n', '\u2028', '\u2029':
		if strings.HasPrefix(s[1:], "\r\n") {
			size++
		}
		return lineContinuation, 1 + size
	case 'x':
		return decodeHex(s, 2)
	case 'u':
		if strings.HasPrefix(s[2:], "{") {
			return decodeBraced(s)
		}
		return decodeHex(s, 4)
	case '0', '1', '2', '3', '4', '5', '6', '7':
		r = 0
		for size = 1; size < min(len(s), 4) && digitValue(s[size]) < 8 && r < 32; size++ {
			r = r*8 + rune(s[size]-'0')
		}
		return r, size
	}
	return r, 1 + size
}

// decodeHex reads \xHH or \uHHHH.
func decodeHex(s string, digits int) (r rune, size int) {
	for size = 2; size < 2+digits; size++ {
		if size == len(s) || digitValue(s[size]) == 16 {
			return badEscape, size
		}
		r = r*16 + rune(digitValue(s[size]))
	}
	return r, size
}

// decodeBraced reads \u{H...}.
func decodeBraced(s string) (r rune, size int) {
	for size = 3; size < len(s) && digitValue(s[size]) < 16 && r <= utf8.MaxRune; size++ {
		r = r*16 + rune(digitValue(s[size]))
	}
	if size == 3 || r > utf8.MaxRune || !strings.HasPrefix(s[size:], "}") {
		return badEscape, size
	}
	return r, size + 1
}
