// Package jsdoc reads the types in JSDoc comments.
//
// Most comments are never asked about, so nothing is parsed ahead: each question
// scans one comment for the tag that answers it.
package jsdoc

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Comment is one /** */ comment. The zero Comment has no tags.
type Comment struct {
	source string // the whole file
	at     jsast.Range
}

// Before returns the JSDoc comment that only white space parts from n.
func Before(n jsast.Node) (Comment, bool) {
	if !n.Exists() {
		return Comment{}, false
	}
	source := n.File().Text()
	end := n.Start()
	for end > 0 && isSpace(source[end-1]) {
		end--
	}
	if !strings.HasSuffix(source[:end], "*/") {
		return Comment{}, false
	}
	comments := n.File().Comments()
	i, found := slices.BinarySearchFunc(comments, end, func(r jsast.Range, end int) int { return r.End - end })
	if !found {
		return Comment{}, false
	}
	return commentAt(source, comments[i])
}

func commentAt(source string, at jsast.Range) (Comment, bool) {
	if text := source[at.Start:at.End]; len(text) < len("/***/") || !strings.HasPrefix(text, "/**") {
		return Comment{}, false
	}
	return Comment{source, at}, true
}

// Range returns the place of the comment, delimiters included.
func (c Comment) Range() jsast.Range { return c.at }

// Has reports whether the comment holds a tag, named without its @.
func (c Comment) Has(name string) bool {
	for t := c.firstTag(); t.exists(); t = t.next() {
		if t.name == name {
			return true
		}
	}
	return false
}

// Returns gives the type of the @returns tag and its place, or nil.
func (c Comment) Returns() (*typeexpr.Type, jsast.Range) {
	return c.firstTag().findType("returns", "return")
}

// Type gives the type of the @type tag, or of one of Closure's short forms of
// it, and its place, or nil.
func (c Comment) Type() (*typeexpr.Type, jsast.Range) {
	return c.firstTag().findType("type", "const", "constant", "private", "protected", "public")
}

// This gives the type of the @this tag and its place, or nil.
func (c Comment) This() (*typeexpr.Type, jsast.Range) {
	return c.firstTag().findType("this")
}

// Param gives the type of the named parameter and the place of its tag, or nil.
// Tags for its fields, such as o.due, make it an Object.
func (c Comment) Param(name string) (t *typeexpr.Type, optional bool, at jsast.Range) {
	for tag := c.firstTag(); tag.continuesSection(); tag = tag.next() {
		if !tag.isParam() {
			continue
		}
		d := tag.declaration()
		if d.name != name {
			continue
		}
		if d.typeText == "" {
			break
		}
		f := d.field(tag.next(), 0)
		if f.Rest && !c.precedesRestParameter(name) {
			// The name may hold the first argument, or a list that a wrapper made.
			f.Type = &typeexpr.Type{}
		}
		return f.Type, f.Optional, d.at
	}
	return nil, false, jsast.Range{}
}

// precedesRestParameter looks for ...name in the signature that follows c.
func (c Comment) precedesRestParameter(name string) bool {
	const longestSignature = 400
	code := c.source[c.at.End:min(len(c.source), c.at.End+longestSignature)]
	signature, _, _ := strings.Cut(code, ")")
	return strings.HasSuffix(strings.TrimSpace(signature), "..."+name)
}

// ParamName gives the name under which the parameter at an index is documented,
// or "". A destructured parameter has no other.
func (c Comment) ParamName(index int) string {
	for tag := c.firstTag(); tag.continuesSection(); tag = tag.next() {
		if !tag.isParam() {
			continue
		}
		if name := tag.declaration().name; !strings.Contains(name, ".") {
			if index--; index < 0 {
				return name
			}
		}
	}
	return ""
}

// IsTemplate reports whether a @template tag declares the name.
func (c Comment) IsTemplate(name string) bool {
	var buffer [8]string
	return slices.Contains(c.appendTemplates(buffer[:0]), name)
}

func (c Comment) appendTemplates(names []string) []string {
	for tag := c.firstTag(); tag.exists(); tag = tag.next() {
		if tag.name != "template" {
			continue
		}
		r := tag.reader()
		r.braces() // the constraint
		for {
			name, _ := r.name()
			if name == "const" {
				name, _ = r.name()
			}
			names = append(names, name)
			if !r.eat(',') {
				break
			}
		}
	}
	return names
}
