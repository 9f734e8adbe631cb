package jsdoc

import (
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Typedef is a type name that a comment declares. It is safe for concurrent use.
type Typedef struct {
	TypeParams []string
	At         jsast.Range
	definition *definition
}

// definition is the part of a Typedef that is parsed on first use.
type definition struct {
	once   sync.Once
	tag    tag
	parsed *typeexpr.Type
}

// Type returns what the name stands for. An imported name is a Named with a
// Module, whose Name is "default" for a default import and "" for a namespace.
func (t Typedef) Type() *typeexpr.Type {
	d := t.definition
	if d == nil {
		return nil
	}
	d.once.Do(func() {
		switch d.tag.name {
		case "typedef":
			d.parsed = typedefType(d.tag)
		case "callback":
			d.parsed = callbackType(d.tag)
		}
	})
	return d.parsed
}

// Typedefs returns the names that the @typedef, @callback and @import tags of a
// file declare, or nil if there are none.
func Typedefs(f *jsast.File) map[string]Typedef {
	var found typedefs
	for _, at := range f.Comments() {
		if c, ok := commentAt(f.Text(), at); ok {
			found.addComment(c)
		}
	}
	return found
}

type typedefs map[string]Typedef

func (m *typedefs) addComment(c Comment) {
	var params []string
	haveParams := false
	for t := c.firstTag(); t.exists(); t = t.next() {
		switch t.name {
		case "typedef", "callback":
			if !haveParams {
				params, haveParams = c.appendTemplates(nil), true
			}
			d := t.declaration()
			m.add(d.name, Typedef{TypeParams: params, At: d.at, definition: &definition{tag: t}})
		case "import":
			m.addImport(t)
		}
	}
}

// add makes a name that is declared twice Unknown: the two may be meant for
// different scopes, which are not told apart here.
func (m *typedefs) add(name string, t Typedef) {
	if name == "" {
		return
	}
	if *m == nil {
		*m = typedefs{}
	}
	if _, twice := (*m)[name]; twice {
		t.definition = &definition{parsed: typeexpr.Parse("unknown")}
	}
	(*m)[name] = t
}

// addImport reads the clause of an @import tag, which is that of a declaration.
func (m *typedefs) addImport(t tag) {
	type binding struct{ local, imported string }
	var bindings []binding
	r := t.reader()
	if !r.at('{') {
		// The reader passes over the star of "* as name".
		name, _ := r.name()
		if name == "as" {
			name, _ = r.name()
			bindings = append(bindings, binding{name, ""})
		} else {
			bindings = append(bindings, binding{name, "default"})
		}
		r.eat(',')
	}
	for item := range strings.SplitSeq(r.braces(), ",") {
		words := strings.Fields(strings.ReplaceAll(item, "*", " "))
		if n := len(words); n >= 3 && words[n-2] == "as" {
			bindings = append(bindings, binding{words[n-1], words[n-3]})
		} else if n > 0 {
			bindings = append(bindings, binding{words[n-1], words[n-1]})
		}
	}
	r.name() // from
	module := r.quoted()
	if module == "" {
		return
	}
	for _, b := range bindings {
		m.add(b.local, Typedef{
			At:         jsast.Range{Start: t.start, End: r.end},
			definition: &definition{parsed: &typeexpr.Type{Form: typeexpr.Named, Name: b.imported, Module: module}},
		})
	}
}

func typedefType(t tag) *typeexpr.Type {
	var declared *typeexpr.Type
	switch text := t.declaration().typeText; text {
	case "":
		declared, _ = t.next().findType("type")
	case "Object", "object":
	default:
		return typeexpr.Parse(text)
	}
	if declared != nil && declared.Form != typeexpr.Unknown {
		return declared
	}
	return objectOf(t.next(), "", 0)
}

func callbackType(t tag) *typeexpr.Type {
	f := &typeexpr.Type{Form: typeexpr.Function}
	if f.Result, _ = t.next().findType("returns", "return"); f.Result == nil {
		f.Result = typeexpr.Parse("unknown")
	}
	for t = t.next(); t.continuesSection(); t = t.next() {
		if !t.isParam() {
			continue
		}
		if d := t.declaration(); !strings.Contains(d.name, ".") {
			f.Params = append(f.Params, d.field(t.next(), 0))
		}
	}
	return f
}
