package wtf8

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
)

// Quote returns s as a literal that both JavaScript and JSON read back as s.
// Whatever does not print is escaped, so it cannot drive a terminal.
func Quote(s string) string {
	return `"` + escape(s, true, unicode.IsPrint) + `"`
}

// QuoteJSON returns s as JSON.stringify writes it.
func QuoteJSON(s string) string {
	return `"` + escape(s, true, func(r rune) bool { return r >= ' ' && !utf16.IsSurrogate(r) }) + `"`
}

// Printable returns s with whatever does not print escaped, line ends included.
func Printable(s string) string {
	return escape(s, false, unicode.IsPrint)
}

func escape(s string, quoted bool, keep func(rune) bool) string {
	var b strings.Builder
	for s != "" {
		r, size := DecodeRune(s)
		s = s[size:]
		switch short := strings.IndexRune("\b\t\n\f\r", r); {
		case quoted && (r == '"' || r == '\\'):
			b.WriteByte('\\')
			b.WriteRune(r)
		case keep(r):
			b.WriteRune(r)
		case short >= 0:
			b.WriteByte('\\')
			b.WriteByte("btnfr"[short])
		default:
			for _, unit := range Units(FromRune(r)) {
				fmt.Fprintf(&b, `\u%04x`, unit)
			}
		}
	}
	return b.String()
}

// Cut returns the first n code points of s.
func Cut(s string, n int) string {
	end := 0
	for ; n > 0 && end < len(s); n-- {
		_, size := DecodeRune(s[end:])
		end += size
	}
	return s[:end]
}

// Shorten is Cut, with an ellipsis in place of what it leaves out.
func Shorten(s string, n int) string {
	if cut := Cut(s, n); len(cut) < len(s) {
		return cut + "…"
	}
	return s
}
