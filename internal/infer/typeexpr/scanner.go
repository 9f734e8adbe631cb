package typeexpr

import "strings"

// scanner reads the tokens of a type. It always rests on the first byte of one.
type scanner struct {
	text   string
	pos    int
	failed bool
}

// fail gives up on the whole text. Moving to its end stops every loop.
func (s *scanner) fail() *Type {
	s.failed = true
	s.pos = len(s.text)
	return unknownType
}

// advance moves n bytes on, and then past white space and the star that starts
// each line of a comment.
func (s *scanner) advance(n int) {
	lineStart := false
	for s.pos += n; s.pos < len(s.text); s.pos++ {
		switch c := s.text[s.pos]; {
		case c == '\n' || c == '\r':
			lineStart = true
		case c == '*' && lineStart:
			lineStart = false
		case c != ' ' && c != '\t':
			return
		}
	}
}

// peek returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.pos < len(s.text) {
		return s.text[s.pos]
	}
	return 0
}

func (s *scanner) at(token string) bool {
	return strings.HasPrefix(s.text[s.pos:], token)
}

func (s *scanner) eat(token string) bool {
	if !s.at(token) {
		return false
	}
	s.advance(len(token))
	return true
}

func (s *scanner) expect(token string) {
	if !s.eat(token) {
		s.fail()
	}
}

// more reports whether a list has another item, and consumes its closing token
// if it has not.
func (s *scanner) more(closing string) bool {
	if s.pos == len(s.text) {
		s.fail()
		return false
	}
	return !s.eat(closing)
}

// separator consumes the comma after an item of a list.
func (s *scanner) separator(closing string) {
	if !s.at(closing) {
		s.expect(",")
	}
}

func isWordByte(c byte) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '$' || c >= 0x80
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// peekWord returns the next name or number, with the dots inside it.
func (s *scanner) peekWord() string {
	end := s.pos
	for end < len(s.text) {
		innerDot := s.text[end] == '.' && end > s.pos && end+1 < len(s.text) && isWordByte(s.text[end+1])
		if !innerDot && !isWordByte(s.text[end]) {
			break
		}
		end++
	}
	return s.text[s.pos:end]
}

func (s *scanner) word() string {
	word := s.peekWord()
	s.advance(len(word))
	return word
}

func (s *scanner) eatWord(word string) bool {
	return s.at(word) && s.peekWord() == word && s.eat(word)
}

// quoted consumes a string or template and returns it with its quotes.
func (s *scanner) quoted() string {
	start, quote := s.pos, s.peek()
	for i := start + 1; i < len(s.text); i++ {
		switch s.text[i] {
		case '\\':
			i++
		case quote:
			s.advance(i + 1 - start)
			return s.text[start : i+1]
		}
	}
	s.fail()
	return `""`
}

// skipBrackets consumes an opening bracket and all up to its partner.
func (s *scanner) skipBrackets() {
	for depth := 0; s.pos < len(s.text); {
		switch s.peek() {
		case '"', '\'', '`':
			s.quoted()
			continue
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
		s.advance(1)
		if depth == 0 {
			return
		}
	}
	s.fail()
}

func unquote(text string) string { return text[1 : len(text)-1] }
