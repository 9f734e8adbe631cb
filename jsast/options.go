package jsast

import (
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
)

// Language is the grammar that a file is written in.
type Language uint8

// The languages.
const (
	JavaScript Language = iota // JSX is allowed
	TypeScript
	TSX
)

// LanguageOf returns the language that path's extension stands for, in either
// case. It is JavaScript for an extension that it does not know.
func LanguageOf(path string) Language {
	switch extension(path) {
	case ".ts", ".mts", ".cts":
		return TypeScript
	case ".tsx":
		return TSX
	}
	return JavaScript
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Options tells Parse how to read a text.
type Options struct {
	Language Language
	// Scripts, if not nil, lists the only parts of the text that are code, in
	// order: the script blocks of a page, say. They form one Program. Each must
	// be complete on its own, and may declare a name that another declares.
	Scripts []Range
	// Outline is how coercelint's own reader of files describes a page, a
	// component or a Flow file. Other callers leave it nil.
	Outline *outline.Outline
}

// SyntaxError reports text that is not a valid program. The wording of its
// message may change.
type SyntaxError struct {
	Offset, End int // the bytes at fault
	Message     string
}

// Error returns the message.
func (e *SyntaxError) Error() string { return e.Message }

// LimitError reports text that Parse refuses to read to its end, such as code
// nested more than 10,000 levels deep. Chains of operators, calls and else-ifs
// do not count as nesting. The message names the limit; later versions may raise it.
type LimitError struct {
	Offset  int // where the limit was passed
	Message string
}

// Error returns the message.
func (e *LimitError) Error() string { return e.Message }
