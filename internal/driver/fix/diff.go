package fix

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/aymanbagabas/go-udiff"
)

// Diff returns the change as a unified diff of the file called name. It is made
// from the stored bytes, so that patch and git apply accept it, except where
// those are UTF-16, which neither tool reads.
func (c *Change) Diff(name string) string {
	before, after := string(c.Before.Bytes()), string(c.After.Bytes())
	if bytes.Count(c.Before.Bytes(), []byte{0}) > strings.Count(c.Before.Text, "\x00") {
		before, after = c.Before.Text, c.After.Text
	}
	name = strings.TrimPrefix(filepath.ToSlash(name), "/")
	return udiff.Unified(label("a/"+name), label("b/"+name), before, after)
}

// label writes a file's name as git does: quoted if it holds control
// characters, and ended by a tab if it holds a space.
func label(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) || r == unicode.ReplacementChar }) {
		if strings.Contains(name, " ") {
			return name + "\t"
		}
		return name
	}
	quoted := []byte{'"'}
	for _, b := range []byte(name) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			quoted = fmt.Appendf(quoted, `\%03o`, b)
		} else {
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}
