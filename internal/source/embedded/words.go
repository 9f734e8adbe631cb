package embedded

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// Code in markup comes in fragments that are not quite JavaScript (`item of
// list`, `#each a as b`), and all that is wanted of it here is its names and its
// end. This file splits it roughly, without parsing.

// lexemes yields the offset and text of each word, string, regular expression
// and mark in code, leaving out white space and comments. The substitutions of
// a template literal are read as code.
func lexemes(code string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var l lexer
		for at := 0; at < len(code); {
			length, keep := l.measure(code[at:])
			if keep {
				l.previous = code[at : at+length]
				if !yield(at, l.previous) {
					return
				}
			}
			at += length
		}
	}
}

type lexer struct {
	previous string
	braces   []bool // for each open brace, whether it opened a substitution
}

// measure returns the length of what starts code, and whether it is a lexeme.
func (l *lexer) measure(code string) (length int, keep bool) {
	switch c := code[0]; {
	case c <= ' ':
		return 1, false
	case isWordByte(c):
		return wordLength(code), true
	case strings.HasPrefix(code, "//"):
		return lengthThrough(code, "\r\n"), false
	case strings.HasPrefix(code, "/*"):
		_, after, _ := strings.Cut(code[2:], "*/")
		return len(code) - len(after), false
	case c == '"', c == '\'':
		return quotedLength(code), true
	case c == '/':
		return l.slashLength(code), true
	case c == '{':
		l.braces = append(l.braces, false)
	case c == '}' && len(l.braces) > 0:
		substitution := l.braces[len(l.braces)-1]
		l.braces = l.braces[:len(l.braces)-1]
		if substitution {
			return l.templateLength(code), true
		}
	case c == '`':
		return l.templateLength(code), true
	}
	return markLength(code), true
}

func isWordByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_' || c == '$' || c >= utf8.RuneSelf
}

func isName(lexeme string) bool {
	return lexeme != "" && isWordByte(lexeme[0]) && (lexeme[0] < '0' || lexeme[0] > '9')
}

func wordLength(code string) int {
	n := 0
	for n < len(code) && isWordByte(code[n]) {
		n++
	}
	return n
}

func lengthThrough(code, set string) int {
	if i := strings.IndexAny(code, set); i >= 0 {
		return i + 1
	}
	return len(code)
}

// markLength keeps whole the marks that assign, and those that look as if they
// did.
func markLength(code string) int {
	for _, mark := range [...]string{"...", "===", "!==", "<<=", ">>=", "==", "!=", "<=", ">=", "=>", "++", "--"} {
		if strings.HasPrefix(code, mark) {
			return len(mark)
		}
	}
	if strings.HasPrefix(code, ">>>=") {
		return len(">>>=")
	}
	return 1
}

// quotedLength ends a string at the end of its line at the latest.
func quotedLength(code string) int {
	for i := 1; i < len(code); i++ {
		switch code[i] {
		case '\\':
			i++
		case code[0], '\n', '\r':
			return i + 1
		}
	}
	return len(code)
}

// templateLength measures template text up to its end or its next substitution.
func (l *lexer) templateLength(code string) int {
	for i := 1; i < len(code); i++ {
		switch {
		case code[i] == '\\':
			i++
		case code[i] == '`':
			return i + 1
		case strings.HasPrefix(code[i:], "${"):
			l.braces = append(l.braces, true)
			return i + len("${")
		}
	}
	return len(code)
}

// maxRegExp bounds the search for a closing slash, which keeps reading linear.
const maxRegExp = 300

// slashLength measures a regular expression where only one could stand, and a
// lone slash elsewhere, as in Svelte's `{/if}`.
func (l *lexer) slashLength(code string) int {
	afterOperator := len(l.previous) == 1 && strings.Contains("(,=:[!&|?;", l.previous) || l.previous == "=>"
	afterKeyword := l.previous == "if" || l.previous == "return"
	if !afterOperator && !afterKeyword {
		return 1
	}
	inClass := false
	for i := 1; i < min(len(code), maxRegExp) && code[i] != '\n'; i++ {
		switch code[i] {
		case '\\':
			i++
		case '[', ']':
			inClass = code[i] == '['
		case '/':
			if !inClass {
				return i + 1
			}
		}
	}
	return 1
}

// bracedLength returns the length of the braces that start code and of all
// between them, or 0 if they never close.
func bracedLength(code string) int {
	depth := 0
	for at, lexeme := range lexemes(code) {
		switch lexeme {
		case "{":
			depth++
		case "}":
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}

// variables yields the names in code that are not a property's. A member of
// the global object or of a component is a variable by another spelling.
func variables(code string) iter.Seq[string] {
	return func(yield func(string) bool) {
		var before, last string
		for _, lexeme := range lexemes(code) {
			isVariable := last != "." || before == "window" || before == "globalThis" || before == "this"
			if isName(lexeme) && isVariable && !yield(lexeme) {
				return
			}
			before, last = last, lexeme
		}
	}
}
