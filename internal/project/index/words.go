package index

import "bytes"

// isWordByte tells the bytes of names, taking every byte outside ASCII for one.
var isWordByte = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= 0x80 || c == '_' || c == '$' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
	}
	return table
}()

func wordEnd(text []byte, at int) int {
	for at < len(text) && isWordByte[text[at]] {
		at++
	}
	return at
}

func contains(text []byte, s string) bool { return bytes.Contains(text, []byte(s)) }
