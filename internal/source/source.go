// Package source turns a file's bytes into text and a tree, and edits of that
// text back into bytes. It is the one place that reads input.
package source

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"

	"github.com/coercelint/coercelint/internal/source/embedded"
	"github.com/coercelint/coercelint/jsast"
)

// MaxSize is the size in bytes of the largest file that is read.
const MaxSize = 64 << 20

// A SkipError says that a file holds nothing that can be checked. It is not a
// failure.
type SkipError struct {
	Reason string // a short noun phrase, such as "binary file"
}

func (e *SkipError) Error() string { return "skipped: " + e.Reason }

// A LimitError says that a file is larger than MaxSize.
type LimitError struct{}

func (*LimitError) Error() string {
	return fmt.Sprintf("file is larger than the limit of %d MiB", MaxSize>>20)
}

// A Document is a decoded file. It is safe for concurrent use.
type Document struct {
	Path    string
	Text    string // UTF-8, without a byte-order mark
	Options jsast.Options

	skipped  []embedded.Skipped // in a file that has other blocks that can be checked
	assigned []string
	data     []byte
	encoding encoding
}

// Supported reports whether path has the extension of a file that is checked.
func Supported(path string) bool {
	switch extension(path) {
	case ".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx":
		return true
	}
	return outline.DialectOf(path) != outline.Plain
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// FromBytes decodes data, the content of path. A path with an unknown extension
// is read as JavaScript, unless its hashbang names another language. The
// Document shares data's memory, which must not change afterwards. The error is
// a *SkipError or a *LimitError.
func FromBytes(path string, data []byte) (*Document, error) {
	if isBinary(data) {
		return nil, &SkipError{"binary file"}
	}
	if err := checkSize(int64(len(data))); err != nil {
		return nil, err
	}
	d := &Document{Path: path, data: data, encoding: detectEncoding(data)}
	d.Text = d.encoding.decode(data)
	prepare := d.prepareScript
	if outline.DialectOf(path) != outline.Plain {
		prepare = d.prepareMarkup
	}
	if reason := prepare(); reason != "" {
		return nil, &SkipError{reason}
	}
	return d, nil
}

// prepareScript settles the language, or returns why the file is skipped.
func (d *Document) prepareScript() (reason string) {
	d.Options.Language = jsast.LanguageOf(d.Path)
	if !Supported(d.Path) && strings.HasPrefix(d.Text, "#!") {
		language, ok := hashbangLanguage(d.Text)
		if !ok {
			return "script in another language"
		}
		d.Options.Language = language
	}
	switch {
	case strings.HasPrefix(d.Text, "<?xml"), strings.HasPrefix(d.Text, "<!DOCTYPE TS"):
		return "XML file" // Qt's translations end in .ts
	case d.Options.Language == jsast.JavaScript && hasFlowPragma(d.Text):
		d.Options.Outline = flow
	}
	return ""
}

// prepareMarkup finds the scripts and the markup, or returns why the file is skipped.
func (d *Document) prepareMarkup() (reason string) {
	dialect := outline.DialectOf(d.Path)
	page := embedded.Read(d.Text, dialect)
	if len(page.Parts) == 0 && len(page.Skipped) > 0 {
		return page.Skipped[0].Reason
	}
	d.Options = jsast.Options{Language: page.Language, Scripts: page.Scripts, Outline: &outline.Outline{Dialect: dialect, Parts: page.Parts}}
	d.assigned, d.skipped = page.Assigned, page.Skipped
	return ""
}

// flow is the outline of every Flow file.
var flow = &outline.Outline{Dialect: outline.Flow}

// Parse parses the document. Its errors are those of jsast.Parse, or say that memory is short.
// For a file that says it is Flow, on whose syntax there is no second opinion, a
// syntax error is a *SkipError.
func (d *Document) Parse() (*jsast.File, error) { return withinMemory(d.Text, d.parse) }

func (d *Document) parse() (*jsast.File, error) {
	file, err := jsast.Parse(d.Path, d.Text, d.Options)
	if _, ok := errors.AsType[*jsast.SyntaxError](err); !ok {
		return file, err
	}
	if d.Options.Outline == flow {
		return nil, &SkipError{"unreadable Flow file"}
	}
	if d.Options.Outline == nil && d.Options.Language == jsast.JavaScript {
		// Flow's grammar is the laxer, so it counts only where the file has need of it.
		if typed, flowErr := jsast.Parse(d.Path, d.Text, jsast.Options{Outline: flow}); flowErr == nil && hasTypes(typed) {
			return typed, nil
		}
	}
	return nil, err
}

func hasTypes(file *jsast.File) bool {
	for id := 1; id < file.NodeCount(); id++ {
		switch n := file.Node(id); {
		case n.Kind().IsType(), n.Kind() == jsast.TypeAlias, n.Kind() == jsast.TypeParameter, n.Is(jsast.TypeOnly),
			n.Kind() == jsast.Empty && n.Text() != ";": // all that is kept of a declare
			return true
		}
	}
	return false
}

// Unchecked says what the document holds that is not checked, with a short noun
// phrase for each such part. The tree, which may be nil, is the result of Parse.
func (d *Document) Unchecked(tree *jsast.File) (reasons []string) {
	for _, part := range d.skipped {
		reasons = append(reasons, part.Reason)
	}
	for range d.unread(tree) {
		reasons = append(reasons, embedded.Unparsed)
	}
	return reasons
}

// AssignedOutside lists the names that what the tree leaves out, such as the
// markup of a page, may assign, change or call.
func (d *Document) AssignedOutside(tree *jsast.File) []string {
	unread := d.unread(tree)
	if len(unread) == 0 {
		return d.assigned
	}
	return append(embedded.Words(unread), d.assigned...)
}

// unread returns the text of each piece of markup that the parser gave up on.
func (d *Document) unread(tree *jsast.File) (pieces []string) {
	if tree == nil || d.Options.Scripts == nil {
		return nil
	}
	for text := range tree.All(jsast.JSXText) {
		if text.Is(jsast.Unread) {
			pieces = append(pieces, text.Text())
		}
	}
	return pieces
}
