// Package embedded finds the scripts in HTML pages and in Vue and Svelte
// components, and the names that the markup around them may assign.
package embedded

import (
	"maps"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/jsast"
)

// A Dialect is a kind of markup.
type Dialect uint8

// The dialects.
const (
	HTML Dialect = iota
	Vue
	Svelte
)

// A Page is what Read finds in a file.
type Page struct {
	Scripts  []jsast.Range  // in order; never nil
	Language jsast.Language // one that covers all of Scripts
	Skipped  []Skipped
	Assigned []string // sorted names that code outside Scripts may assign, change or call
}

// Skipped is a script that runs, but cannot be checked.
type Skipped struct {
	Range  jsast.Range
	Reason string // a short noun phrase
}

// Read scans text in linear time. Like a browser, it accepts anything.
func Read(text string, dialect Dialect) Page {
	r := reader{scanner: scanner{text: text, dialect: dialect}, assigned: nameSet{}, openElements: map[string]int{}}
	r.page.Scripts = []jsast.Range{}
	for token := r.next(); token.kind != endOfText; token = r.next() {
		switch token.kind {
		case startTag:
			r.startTag(token)
		case endTag:
			r.endTag(token)
		default:
			r.expression(token.value)
		}
	}
	r.finish()
	return r.page
}

type reader struct {
	scanner
	page          Page
	assigned      nameSet
	templateDepth int            // how many <template> elements are open
	openElements  map[string]int // how many are open of <svg> and, in Svelte, of each name
	typed, jsx    bool
	modules       bool        // whether a script has a scope of its own
	loops         [][2]string // each loop's variables, and what it runs over
	unseenScripts bool        // whether the page loads a script from elsewhere
	unseenMarkup  bool        // whether the component's template is in another file
}

func (r *reader) startTag(tag token) {
	for _, a := range tag.attributes {
		r.attribute(a)
	}
	switch {
	case tag.selfClosing && r.isXML(tag) && tag.value != "template":
	case tag.value == "script":
		r.script(tag, r.scriptText())
	case tag.value == "template":
		r.template(tag)
	case r.holdsRawText(tag.value):
		r.rawText(tag.value)
	case r.dialect == Svelte, tag.value == "svg":
		r.openElements[tag.value]++
	}
}

// isXML reports whether `/>` closes the element, which in HTML proper it does not.
func (r *reader) isXML(tag token) bool {
	return r.dialect != HTML || tag.value == "svg" || r.openElements["svg"] > 0
}

func (r *reader) endTag(tag token) {
	if tag.value == "template" && r.templateDepth > 0 {
		r.templateDepth--
	}
	if r.openElements[tag.value] > 0 {
		r.openElements[tag.value]--
	}
}

// insideSvelteMarkup reports whether a script here is only markup that the
// component emits. It looks at the elements that such scripts are put in, and
// whose end tags may not be left out.
func (r *reader) insideSvelteMarkup() bool {
	return slices.ContainsFunc([]string{"svelte:head", "div", "main", "section", "form"}, func(name string) bool {
		return r.openElements[name] > 0
	})
}

func (r *reader) template(tag token) {
	if r.dialect == Vue && r.templateDepth == 0 && tag.has("src") {
		r.unseenMarkup = true
	}
	switch lang := tag.attribute("lang"); {
	case r.dialect == HTML:
		r.templateDepth++
	case tag.selfClosing:
	case r.templateDepth == 0 && lang != "" && lang != "html":
		// Pug and its kin are not read, so whatever they mention may change.
		body := r.rawText(tag.value)
		r.assigned.addWords(r.text[body.Start:body.End])
	default:
		r.templateDepth++
	}
}

// holdsRawText reports whether an element's content is text, not markup.
func (r *reader) holdsRawText(name string) bool {
	switch r.dialect {
	case Vue:
		return r.templateDepth == 0 // styles and custom blocks
	case Svelte:
		return name == "style"
	default:
		return slices.Contains([]string{"style", "textarea", "title", "xmp", "iframe", "noembed", "noframes", "noscript"}, name)
	}
}

func (r *reader) script(tag token, body jsast.Range) {
	whole := body
	body = trimCDATA(r.text, body)
	code := r.text[body.Start:body.End]
	if tag.has("src") && r.dialect == HTML { // a browser then ignores the content
		r.unseenScripts = true
		return
	}
	if strings.TrimSpace(code) == "" || r.templateDepth > 0 || r.insideSvelteMarkup() {
		return
	}
	switch syntax := syntaxOf(tag); {
	case syntax == data:
	case syntax == foreign:
		r.skip(body, "script in another language")
	case r.dialect == HTML && hasServerTags(code, syntax):
		r.skip(body, "script with server-side template tags")
	case r.dialect == HTML && r.isXML(tag) && body == whole && hasCharacterReferences(code) && !parses(code, syntax):
		r.skip(body, "script with character references")
	default:
		r.page.Scripts = append(r.page.Scripts, body)
		r.typed = r.typed || syntax == typeScript || syntax == tsx
		r.jsx = r.jsx || syntax == jsx || syntax == tsx
		r.modules = r.modules || tag.attribute("type") == "module"
		if r.dialect == Svelte {
			r.assigned.addSvelteScript(code)
		}
	}
}

// skip sets a script aside. It still runs, and may change what it mentions.
func (r *reader) skip(body jsast.Range, reason string) {
	r.page.Skipped = append(r.page.Skipped, Skipped{body, reason})
	r.assigned.addWords(r.text[body.Start:body.End])
}

func (r *reader) finish() {
	switch {
	case r.typed && r.jsx:
		r.page.Language = jsast.TSX
	case r.typed:
		r.page.Language = jsast.TypeScript
	}
	// A write through a loop's variable changes what the loop runs over. Inner
	// loops come later in the text.
	for _, loop := range slices.Backward(r.loops) {
		if r.assigned.hasAnyOf(loop[0]) {
			r.assigned.addVariables(loop[1])
		}
	}
	r.addDeclared()
	if r.unseenScripts {
		r.assigned.addPlaceholders(r.text, r.page.Scripts)
	}
	r.page.Assigned = slices.Sorted(maps.Keys(r.assigned))
}

// addDeclared gives up on the declarations that cannot be followed: all of them
// if the markup is out of sight, and those that two modules both make, since
// the scripts are parsed as one program.
func (r *reader) addDeclared() {
	if !r.unseenMarkup && !r.modules {
		return
	}
	firstIn := map[string]int{}
	for i, script := range r.page.Scripts {
		for name := range declaredNames(r.text[script.Start:script.End]) {
			first, seen := firstIn[name]
			if !seen {
				firstIn[name] = i
			}
			if r.unseenMarkup || seen && first != i {
				r.assigned[name] = true
			}
		}
	}
}
