package jsdoc

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// tag is a cursor over the block tags of a comment.
type tag struct {
	text  string // the file up to the comment's closing */
	start int    // of the @
	name  string // "" past the last tag
}

func (c Comment) firstTag() tag {
	if c.source == "" {
		return tag{}
	}
	return tagFrom(c.source[:c.at.End-len("*/")], c.at.Start+len("/**"))
}

func tagFrom(text string, pos int) tag {
	for {
		i := strings.IndexByte(text[pos:], '@')
		if i < 0 {
			return tag{}
		}
		start := pos + i
		for pos = start + 1; pos < len(text) && isLetter(text[pos]); {
			pos++
		}
		// An @ inside a word, an address or {@link} starts no block tag.
		if before := text[start-1]; pos > start+1 && (isSpace(before) || before == '*') {
			return tag{text, start, text[start+1 : pos]}
		}
	}
}

func (t tag) exists() bool { return t.name != "" }

func (t tag) next() tag { return tagFrom(t.text, t.start+1) }

// continuesSection reports whether t still describes the same thing as the tags
// before it. The tags after @callback, say, are not about the code that follows.
func (t tag) continuesSection() bool {
	switch t.name {
	case "", "typedef", "callback", "overload":
		return false
	}
	return true
}

func (t tag) isParam() bool { return t.name == "param" || t.name == "arg" || t.name == "argument" }

func (t tag) isProperty() bool { return t.name == "property" || t.name == "prop" }

func (t tag) reader() reader {
	r := reader{text: t.text, pos: t.start + 1 + len(t.name)}
	r.skipSpace()
	return r
}

// findType returns the type of the first tag of this section with one of the names.
func (t tag) findType(names ...string) (*typeexpr.Type, jsast.Range) {
	for ; t.continuesSection(); t = t.next() {
		if !slices.Contains(names, t.name) {
			continue
		}
		r := t.reader()
		if text := r.braces(); text != "" {
			return typeexpr.Parse(text), jsast.Range{Start: t.start, End: r.end}
		}
	}
	return nil, jsast.Range{}
}

// declaration is the content of a tag that gives a name a type.
type declaration struct {
	name, typeText string
	optional       bool
	at             jsast.Range
}

// declaration reads {T} name or name {T}.
func (t tag) declaration() declaration {
	r := t.reader()
	d := declaration{typeText: r.braces()}
	d.name, d.optional = r.name()
	if d.typeText == "" {
		d.typeText = r.braces()
	}
	d.at = jsast.Range{Start: t.start, End: r.end}
	return d
}

// maxFieldDepth bounds how far names such as a.b.c are followed.
const maxFieldDepth = 4

// field gives the declared name its type, with the fields that the tags from
// rest on add to it.
func (d declaration) field(rest tag, depth int) typeexpr.Field {
	text, isRest := strings.CutPrefix(d.typeText, "...")
	f := typeexpr.Field{
		Name:     d.name[strings.LastIndexByte(d.name, '.')+1:],
		Optional: d.optional || strings.HasSuffix(text, "="),
		Rest:     isRest,
	}
	if depth < maxFieldDepth {
		switch text {
		case "Object", "object", "Object=", "object=", "!Object":
			f.Type = objectOf(rest, d.name+".", depth+1)
		case "Object[]", "object[]", "Array<Object>", "Array.<Object>":
			f.Type = typeexpr.ArrayOf(objectOf(rest, d.name+"[].", depth+1))
		}
	}
	if f.Type == nil {
		f.Type = typeexpr.Parse(text)
	}
	if isRest {
		f.Type = typeexpr.ArrayOf(f.Type)
	}
	return f
}

// objectOf gathers the fields named prefix+field from the run of tags that starts
// at t. Without any, the type is Unknown, as a bare Object admits every value.
func objectOf(t tag, prefix string, depth int) *typeexpr.Type {
	var fields []typeexpr.Field
	for ; t.continuesSection(); t = t.next() {
		if !t.isProperty() && (prefix == "" || !t.isParam()) {
			continue
		}
		d := t.declaration()
		name, ok := strings.CutPrefix(d.name, prefix)
		if !ok {
			break
		}
		if name != "" && !strings.Contains(name, ".") {
			fields = append(fields, d.field(t.next(), depth))
		}
	}
	if fields == nil {
		return typeexpr.Parse("unknown")
	}
	return &typeexpr.Type{Form: typeexpr.Object, Fields: fields}
}
