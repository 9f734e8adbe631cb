package wtf8

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// CutJSON reads the JSON string that s starts with, and returns what follows it.
// Unlike encoding/json, it keeps lone surrogates.
func CutJSON(s string) (text, rest string, ok bool) {
	if rest, ok = strings.CutPrefix(s, `"`); !ok {
		return "", s, false
	}
	var b []byte
	for rest != "" && rest[0] >= ' ' {
		switch c := rest[0]; {
		case c == '"':
			return Concat(string(b)), rest[1:], true
		case c != '\\':
			b, rest = append(b, c), rest[1:]
		case len(rest) >= 6 && rest[1] == 'u':
			unit, err := strconv.ParseUint(rest[2:6], 16, 16)
			if err != nil {
				return "", s, false
			}
			b, rest = appendRune(b, rune(unit)), rest[6:]
		case len(rest) >= 2 && strings.Contains(`"\/bfnrt`, rest[1:2]):
			b, rest = append(b, "\"\\/\b\f\n\r\t"[strings.Index(`"\/bfnrt`, rest[1:2])]), rest[2:]
		default:
			return "", s, false
		}
	}
	return "", s, false
}

// Valid reports whether s is WTF-8.
func Valid(s string) bool {
	if utf8.ValidString(s) {
		return true
	}
	for previous := rune(0); s != ""; {
		r, size := DecodeRune(s)
		if r == utf8.RuneError && size == 1 || utf16.DecodeRune(previous, r) != utf8.RuneError {
			return false
		}
		previous, s = r, s[size:]
	}
	return true
}
