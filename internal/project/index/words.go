package index

import (
	"bytes"
	"iter"
)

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

func wordStart(text []byte, end int) int {
	for end > 0 && isWordByte[text[end-1]] {
		end--
	}
	return end
}

// ends yields the offset past each occurrence of s.
func ends(text []byte, s string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at := 0; ; {
			i := bytes.Index(text[at:], []byte(s))
			if at += i + len(s); i < 0 || !yield(at) {
				return
			}
		}
	}
}

func skipSpace(text []byte, at int) int {
	for at < len(text) && text[at] <= ' ' {
		at++
	}
	return at
}

func skipSpaceBack(text []byte, end int) int {
	for end > 0 && text[end-1] <= ' ' {
		end--
	}
	return end
}

// byteAt gives 0 outside the text.
func byteAt(text []byte, at int) byte {
	if at < 0 || at >= len(text) {
		return 0
	}
	return text[at]
}

// isAssignedAt reports whether = comes next, and not == or =>.
func isAssignedAt(text []byte, at int) bool {
	at = skipSpace(text, at)
	if c := byteAt(text, at); (c == '|' || c == '?') && byteAt(text, at+1) == c {
		at += 2
	}
	return byteAt(text, at) == '=' && byteAt(text, at+1) != '=' && byteAt(text, at+1) != '>'
}

// quotedAt returns the content of the short string that starts at an offset, and where it ends.
func quotedAt(text []byte, at int) (content []byte, end int, ok bool) {
	const longest = 200
	quote := byteAt(text, at)
	if quote != '"' && quote != '\'' && quote != '`' {
		return nil, at, false
	}
	content, _, ok = bytes.Cut(text[at+1:min(at+longest, len(text))], []byte{quote})
	return content, at + len(content) + 2, ok
}
