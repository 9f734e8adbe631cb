package jsdoc

import "strings"

// reader takes the parts of one tag in turn.
type reader struct {
	text string
	pos  int // of the next part
	end  int // of the last part taken
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func isNameByte(c byte) bool {
	return isLetter(c) || c >= '0' && c <= '9' || c == '_' || c == '$' || c == '.' || c >= 0x80
}

// skipSpace also skips the stars that start the lines of a comment.
func (r *reader) skipSpace() {
	for r.pos < len(r.text) && (isSpace(r.text[r.pos]) || r.text[r.pos] == '*') {
		r.pos++
	}
}

// take consumes and returns the text up to end.
func (r *reader) take(end int) string {
	part := r.text[r.pos:end]
	r.pos, r.end = end, end
	r.skipSpace()
	return part
}

func (r *reader) at(c byte) bool { return r.pos < len(r.text) && r.text[r.pos] == c }

func (r *reader) eat(c byte) bool {
	if !r.at(c) {
		return false
	}
	r.take(r.pos + 1)
	return true
}

// enclosed consumes a balanced pair of brackets and returns what is inside, or ""
// if none comes next. It stops at a tag, so an unclosed bracket costs little.
func (r *reader) enclosed(opening, closing byte) string {
	if !r.at(opening) {
		return ""
	}
	for i, depth := r.pos, 0; i < len(r.text); i++ {
		switch r.text[i] {
		case '@':
			if isSpace(r.text[i-1]) || r.text[i-1] == '*' {
				return ""
			}
		case opening:
			depth++
		case closing:
			if depth--; depth == 0 {
				part := r.take(i + 1)
				return strings.TrimSpace(part[1 : len(part)-1])
			}
		}
	}
	return ""
}

func (r *reader) braces() string { return r.enclosed('{', '}') }

// name consumes a name such as a, a.b or a[].b, or an optional one: [a], [a=1].
func (r *reader) name() (name string, optional bool) {
	if r.at('[') {
		name, _, _ = strings.Cut(r.enclosed('[', ']'), "=")
		return strings.TrimSpace(name), true
	}
	end := r.pos
	for end < len(r.text) {
		if isNameByte(r.text[end]) {
			end++
		} else if strings.HasPrefix(r.text[end:], "[].") {
			end += len("[].")
		} else {
			break
		}
	}
	if end == r.pos {
		return "", false
	}
	return strings.Trim(r.take(end), "."), false
}

// quoted consumes a string and returns what is inside, or "" if none comes next.
func (r *reader) quoted() string {
	if !r.at('"') && !r.at('\'') {
		return ""
	}
	length := strings.IndexByte(r.text[r.pos+1:], r.text[r.pos])
	if length < 0 {
		return ""
	}
	return r.take(r.pos + length + 2)[1 : length+1]
}
