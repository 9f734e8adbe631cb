package eval

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

const uriReserved = ";/?:@&=+$,#"

// isPlain reports whether c is an ASCII letter or digit, or one of others.
func isPlain(c uint16, others string) bool {
	return c < utf8.RuneSelf && (countDigits(string(rune(c)), 36) == 1 || strings.ContainsRune(others, rune(c)))
}

// hexPrefix reads the first count bytes of s as a code point in hexadecimal.
func hexPrefix(s string, count int) (r rune, ok bool) {
	if count > len(s) {
		return 0, false
	}
	n, err := strconv.ParseUint(s[:count], 16, 32)
	return rune(n), err == nil && n <= utf8.MaxRune
}

func encodeURI(kept string) native {
	return func(c call) value {
		text := c.toText(c.arg(0))
		if !utf8.ValidString(text) {
			panic(c.exception("URIError", "half a surrogate pair cannot be encoded"))
		}
		c.spend(16 * len(text))
		var encoded []byte
		for _, b := range []byte(text) {
			if isPlain(uint16(b), "-_.!~*'()") || isPlain(uint16(b), kept) {
				encoded = append(encoded, b)
			} else {
				encoded = fmt.Appendf(encoded, "%%%02X", b)
			}
		}
		return str(string(encoded))
	}
}

func decodeURI(kept string) native {
	return func(c call) value {
		text := c.toText(c.arg(0))
		c.spend(4 * len(text))
		var decoded []byte
		for rest := text; rest != ""; {
			if rest[0] != '%' {
				decoded, rest = append(decoded, rest[0]), rest[1:]
				continue
			}
			start := len(decoded)
			for strings.HasPrefix(rest, "%") {
				b, ok := hexPrefix(rest[1:], 2)
				switch {
				case !ok:
					panic(c.exception("URIError", "%s has a broken %% escape", brief(str(text))))
				case strings.ContainsRune(kept, b):
					decoded = append(decoded, rest[:3]...)
				default:
					decoded = append(decoded, byte(b))
				}
				rest = rest[3:]
			}
			if !utf8.Valid(decoded[start:]) {
				panic(c.exception("URIError", "the escapes in %s are not UTF-8", brief(str(text))))
			}
		}
		return str(string(decoded))
	}
}

func escape(c call) value {
	units := c.units(c.toText(c.arg(0)))
	c.spend(16 * len(units))
	var escaped []byte
	for _, unit := range units {
		switch {
		case isPlain(unit, "@*_+-./"):
			escaped = append(escaped, byte(unit))
		case unit < 256:
			escaped = fmt.Appendf(escaped, "%%%02X", unit)
		default:
			escaped = fmt.Appendf(escaped, "%%u%04X", unit)
		}
	}
	return str(string(escaped))
}

func unescape(c call) value {
	text := c.toText(c.arg(0))
	c.spend(32 * len(text))
	parts := strings.Split(text, "%")
	for i, part := range parts[1:] {
		digits, count := part, 2
		if strings.HasPrefix(part, "u") {
			digits, count = part[1:], 4
		}
		if r, ok := hexPrefix(digits, count); ok {
			parts[i+1] = wtf8.FromRune(r) + digits[count:]
		} else {
			parts[i+1] = "%" + part
		}
	}
	return str(wtf8.Concat(parts...))
}
