package index

import (
	"bytes"
	"regexp"
	"slices"
	"sync"
)

// Ambient is what a TypeScript file declares for others without being imported.
type Ambient struct {
	Globals []string
	// Modules are the specifiers of its `declare module` blocks.
	Modules []string
	// Paths and Types are what its `/// <reference>` comments name.
	Paths, Types []string
}

func (a *Ambient) isEmpty() bool { return len(a.Globals)+len(a.Modules)+len(a.Paths)+len(a.Types) == 0 }

func (a *Ambient) equal(b *Ambient) bool {
	if a == nil || b == nil {
		return a == b
	}
	return slices.Equal(a.Globals, b.Globals) && slices.Equal(a.Modules, b.Modules) &&
		slices.Equal(a.Paths, b.Paths) && slices.Equal(a.Types, b.Types)
}

// ScanAmbient reads the outline of a TypeScript file without parsing it. It may list too
// much, so the parsed file has the last word. It gives nil if there is nothing.
func ScanAmbient(text []byte) *Ambient {
	s := ambientScanner{text: text}
	for s.at < len(text) {
		s.step()
	}
	if !s.isModule {
		s.Globals = append(s.Globals, s.topLevel...)
	}
	if s.isEmpty() {
		return nil
	}
	found := s.Ambient
	return &found
}

// mayBeAmbient is a quick test that nearly every ordinary module fails.
func mayBeAmbient(text []byte) bool {
	const head = 2048 // a reference counts only before the first statement
	for end := range ends(text, "declare ") {
		if word := text[end:wordEnd(text, end)]; string(word) == "global" || string(word) == "module" {
			return true
		}
	}
	return contains(text[:min(len(text), head)], "/// <reference") || !startsLine(text, "import ") && !startsLine(text, "export ")
}

// startsLine reports whether some line starts with the keyword. Elsewhere it may be in a comment, or an import type.
func startsLine(text []byte, keyword string) bool {
	for end := range ends(text, keyword) {
		if start := end - len(keyword); start == 0 || text[start-1] == '\n' {
			return true
		}
	}
	return false
}

type ambientScanner struct {
	Ambient
	text []byte
	at   int

	depth       int    // of braces
	globalDepth int    // that inside the `declare global` block at hand, or 0
	last        []byte // the word before, if only space has come since
	isModule    bool
	topLevel    []string
}

func (s *ambientScanner) step() {
	switch c := s.text[s.at]; {
	case isWordByte[c]:
		start := s.at
		s.at = wordEnd(s.text, start)
		s.word(s.text[start:s.at])
		s.last = s.text[start:s.at]
	case c <= ' ':
		s.at++
	case c == '/' && bytes.HasPrefix(s.text[s.at:], []byte("/*")):
		s.at++
		s.skipPast("*/")
	case c == '/' && bytes.HasPrefix(s.text[s.at:], []byte("//")):
		s.comment(s.skipPast("\n"))
	default:
		s.punctuation(c)
		s.last = nil
	}
}

// skipPast moves beyond the next end, and returns what lay between.
func (s *ambientScanner) skipPast(end string) []byte {
	between, rest, _ := bytes.Cut(s.text[s.at+1:], []byte(end))
	s.at = len(s.text) - len(rest)
	return between
}

func (s *ambientScanner) punctuation(c byte) {
	switch c {
	case '`':
		s.skipPast("`")
		return
	case '"', '\'':
		if content := s.quoted(c); string(s.last) == "module" {
			s.Modules = append(s.Modules, string(content))
		}
		return
	case '{':
		if s.depth++; string(s.last) == "global" {
			s.globalDepth = s.depth
		}
	case '}':
		if s.depth == s.globalDepth {
			s.globalDepth = 0
		}
		s.depth = max(s.depth-1, 0)
	}
	s.at++
}

// quoted reads a string. It ends with its line, so that an apostrophe in JSX does no harm.
func (s *ambientScanner) quoted(quote byte) []byte {
	start := s.at + 1
	end := start
	for end < len(s.text) && s.text[end] != quote && s.text[end] != '\n' {
		if s.text[end] == '\\' {
			end++
		}
		end++
	}
	s.at = end + 1
	return s.text[start:min(end, len(s.text))]
}

func (s *ambientScanner) word(word []byte) {
	if s.depth != s.globalDepth && s.depth != 0 {
		return
	}
	switch string(s.last) {
	case "var", "let", "const", "function", "class", "interface", "type", "enum", "namespace", "module":
		if s.depth > 0 || bytes.HasSuffix(s.text[:s.at-len(word)], []byte("as namespace ")) {
			s.Globals = append(s.Globals, string(word))
		} else if !s.isModule {
			s.topLevel = append(s.topLevel, string(word))
		}
	}
	startsImport := string(word) == "import" && !bytes.HasPrefix(s.text[s.at:], []byte("("))
	if s.depth == 0 && (startsImport || string(word) == "export") {
		s.isModule = true
	}
}

var reference = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^//\s*<reference\s+(path|types)\s*=\s*["']([^"']+)`)
})

// comment takes a line comment without its first slash.
func (s *ambientScanner) comment(text []byte) {
	if !bytes.HasPrefix(text, []byte("//")) {
		return
	}
	switch match := reference().FindSubmatch(text); {
	case match == nil:
	case string(match[1]) == "path":
		s.Paths = append(s.Paths, string(match[2]))
	default:
		s.Types = append(s.Types, string(match[2]))
	}
}
