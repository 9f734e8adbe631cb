// Package wtf8 treats Go strings as JavaScript strings, which are sequences of
// UTF-16 code units. The encoding is WTF-8: UTF-8 in which a lone surrogate
// takes three bytes. A pair of surrogates is always stored as one character, so
// equal strings have equal bytes.
package wtf8

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// DecodeRune returns the first code point of s, which may be a lone surrogate,
// and its size in bytes.
func DecodeRune(s string) (r rune, size int) {
	if len(s) >= 3 && s[0] == 0xED && s[1]&0xE0 == 0xA0 && s[2]&0xC0 == 0x80 {
		return 0xD000 | rune(s[1]&0x3F)<<6 | rune(s[2]&0x3F), 3
	}
	return utf8.DecodeRuneInString(s)
}

// DecodeUnits returns the first code point of units, which must not be empty, and
// how many units it takes.
func DecodeUnits(units []uint16) (r rune, size int) {
	if len(units) > 1 {
		if pair := utf16.DecodeRune(rune(units[0]), rune(units[1])); pair != utf8.RuneError {
			return pair, 2
		}
	}
	return rune(units[0]), 1
}

// Runes returns the code points of s, lone surrogates included.
func Runes(s string) []rune {
	runes := make([]rune, 0, len(s))
	for s != "" {
		r, size := DecodeRune(s)
		runes, s = append(runes, r), s[size:]
	}
	return runes
}

// FromRune returns the string of one code point, which may be a lone surrogate.
func FromRune(r rune) string {
	return string(appendRune(nil, r))
}

func appendRune(b []byte, r rune) []byte {
	if utf16.IsSurrogate(r) {
		return append(b, 0xED, 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
	}
	return utf8.AppendRune(b, r)
}

// Units returns the UTF-16 code units of s.
func Units(s string) []uint16 {
	units := make([]uint16, 0, len(s))
	for s != "" {
		r, size := DecodeRune(s)
		if s = s[size:]; r <= 0xFFFF {
			units = append(units, uint16(r))
		} else {
			units = utf16.AppendRune(units, r)
		}
	}
	return units
}

// FromUnits returns the string with the given UTF-16 code units.
func FromUnits(units []uint16) string {
	b := make([]byte, 0, len(units))
	for len(units) > 0 {
		r, size := DecodeUnits(units)
		b, units = appendRune(b, r), units[size:]
	}
	return string(b)
}

// Len returns the number of UTF-16 code units in s.
func Len(s string) int {
	n := 0
	for i := range len(s) {
		switch b := s[i]; {
		case b >= 0xF0:
			n += 2
		case b&0xC0 != 0x80:
			n++
		}
	}
	return n
}

// Concat joins parts, pairing up surrogates that meet at a seam.
func Concat(parts ...string) string {
	s := strings.Join(parts, "")
	if strings.IndexByte(s, 0xED) < 0 {
		return s
	}
	return FromUnits(Units(s))
}

// Compare orders a and b by UTF-16 code units, as < does. That differs from the
// order of bytes: a character beyond U+FFFF sorts before U+E000.
func Compare(a, b string) int {
	for a != "" && b != "" {
		x, xSize := DecodeRune(a)
		y, ySize := DecodeRune(b)
		if x != y {
			// Two characters and what follows them give enough units to differ.
			return slices.Compare(Units(a[:prefixLen(a, xSize)]), Units(b[:prefixLen(b, ySize)]))
		}
		a, b = a[xSize:], b[ySize:]
	}
	return cmp.Compare(len(a), len(b))
}

// prefixLen returns the size of the first two characters of s, given the first's.
func prefixLen(s string, first int) int {
	_, second := DecodeRune(s[first:])
	return first + second
}

// IsSpace reports whether r is white space or a line terminator in JavaScript.
func IsSpace(r rune) bool {
	switch r {
	case '\t', '\n', '\v', '\f', '\r', '\u2028', '\u2029', '\uFEFF':
		return true
	}
	return unicode.Is(unicode.Zs, r)
}
