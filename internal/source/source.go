// Package source turns a file's bytes into text and a tree, and edits of that
// text back into bytes. It is the one place that reads input.
package source

import (
	"fmt"
	"path/filepath"
	"strings"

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

	// AssignedOutside lists, sorted, the names that the markup around the
	// scripts may assign, change or call.
	AssignedOutside []string

	// SkippedScripts lists the script blocks that cannot be checked, in a
	// file that has others that can.
	SkippedScripts []embedded.Skipped

	data     []byte
	encoding encoding
}

// Supported reports whether path has the extension of a file that is checked.
func Supported(path string) bool {
	switch extension(path) {
	case ".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx":
		return true
	}
	_, ok := dialectOf(path)
	return ok
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func dialectOf(path string) (embedded.Dialect, bool) {
	switch extension(path) {
	case ".html", ".htm":
		return embedded.HTML, true
	case ".vue":
		return embedded.Vue, true
	case ".svelte":
		return embedded.Svelte, true
	}
	return 0, false
}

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
	if _, ok := dialectOf(path); ok {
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
		return "Flow file"
	}
	return ""
}

// prepareMarkup finds the scripts, or returns why the file is skipped.
func (d *Document) prepareMarkup() (reason string) {
	dialect, _ := dialectOf(d.Path)
	page := embedded.Read(d.Text, dialect)
	if len(page.Scripts) == 0 && len(page.Skipped) > 0 {
		return page.Skipped[0].Reason
	}
	d.Options = jsast.Options{Language: page.Language, Scripts: page.Scripts}
	d.AssignedOutside, d.SkippedScripts = page.Assigned, page.Skipped
	return ""
}

// Parse parses the document. Its errors are those of jsast.Parse, or say that memory is short.
func (d *Document) Parse() (*jsast.File, error) {
	return withinMemory(d.Text, func() (*jsast.File, error) { return jsast.Parse(d.Path, d.Text, d.Options) })
}
