// Package embedded finds the scripts and the markup of HTML pages and of Vue,
// Svelte and Astro components, and the names that what is not parsed may assign.
package embedded

import (
	"maps"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// A Page is what Read finds in a file.
type Page struct {
	Parts    []outline.Part // the scripts, and a component's markup
	Scripts  []jsast.Range  // the scripts alone; never nil
	Language jsast.Language // one that covers all of Scripts
	Skipped  []Skipped
	Assigned []string // sorted names that code outside Parts may assign, change or call
}

// Skipped is a script or other block that cannot be checked.
type Skipped struct {
	Range  jsast.Range
	Reason string // a short noun phrase
}

// Two of the reasons why a block is not checked.
const (
	Unparsed = "unreadable markup fragment"
	Custom   = "custom block" // of a Vue file, such as <i18n>
)

// Read scans text in linear time. Like a browser, it accepts anything.
func Read(text string, dialect outline.Dialect) Page {
	r := newReader(text, dialect)
	switch dialect {
	case outline.Astro:
		r.astro()
	case outline.Vue, outline.Svelte:
		if isSound := r.component(); !isSound && r.missedScript() {
			r = newReader(text, dialect)
			r.salvage()
		}
	default:
		r.html()
	}
	r.finish()
	return r.page
}

type reader struct {
	scanner
	page          Page
	assigned      nameSet
	templateDepth int // how many <template> elements are open
	svgDepth      int
	typed, jsx    bool
	loops         [][2]string // each loop's variables, and what it runs over
	unseenScripts bool        // whether the page loads a script from elsewhere
	unseenMarkup  bool        // whether the component's template is in another file
}

func newReader(text string, dialect outline.Dialect) *reader {
	return &reader{scanner: scanner{text: text, dialect: dialect}, assigned: nameSet{}, page: Page{Scripts: []jsast.Range{}}}
}

func (r *reader) html() {
	for tag := r.next(); tag.kind != endOfText; tag = r.next() {
		switch {
		case tag.kind == startTag:
			r.startTag(tag)
		case tag.value == "template":
			r.templateDepth = max(r.templateDepth-1, 0)
		case tag.value == "svg":
			r.svgDepth = max(r.svgDepth-1, 0)
		}
	}
}

func (r *reader) startTag(tag token) {
	for _, a := range tag.attributes {
		r.attribute(a)
	}
	switch {
	case tag.value == "template":
		r.templateDepth++
	case tag.selfClosing && (tag.value == "svg" || r.svgDepth > 0): // in HTML proper, `/>` closes nothing
	case tag.value == "script":
		r.script(tag, r.scriptText())
	case holdsRawText(tag.value):
		r.rawText(tag.value)
	case tag.value == "svg":
		r.svgDepth++
	}
}

// holdsRawText reports whether an HTML element's content is text, not markup.
func holdsRawText(name string) bool {
	return slices.Contains([]string{"style", "textarea", "title", "xmp", "iframe", "noembed", "noframes", "noscript"}, name)
}

func (r *reader) script(tag token, body jsast.Range) {
	whole, isPage := body, r.dialect == outline.HTML
	body = trimCDATA(r.text, body)
	code := r.text[body.Start:body.End]
	if tag.has("src") && isPage { // a browser then ignores the content
		r.unseenScripts = true
		return
	}
	if strings.TrimSpace(code) == "" || r.templateDepth > 0 {
		return
	}
	switch syntax := syntaxOf(tag); {
	case syntax == data:
	case syntax == foreign:
		r.skip(body, "script in another language")
	case isPage && hasServerTags(code, syntax):
		r.skip(body, "script with server-side template tags")
	case r.svgDepth > 0 && body == whole && hasCharacterReferences(code) && !parses(code, syntax):
		r.skip(body, "script with character references")
	default:
		r.add(body, r.roleOf(tag))
		r.typed = r.typed || syntax == typeScript || syntax == tsx
		r.jsx = r.jsx || syntax == jsx || syntax == tsx
	}
}

func (r *reader) roleOf(script token) outline.Role {
	switch {
	case r.dialect == outline.HTML && script.attribute("type") == "module":
		return outline.Module
	case r.dialect == outline.Vue && script.has("setup"),
		r.dialect == outline.Svelte && !script.has("module") && script.attribute("context") != "module":
		return outline.Instance
	}
	return outline.Shared
}

func (r *reader) add(part jsast.Range, role outline.Role) {
	r.page.Parts = append(r.page.Parts, outline.Part{Start: part.Start, End: part.End, Role: role})
	if role != outline.Markup {
		r.page.Scripts = append(r.page.Scripts, part)
	}
}

// skip sets a block aside. It still runs, and may change what it mentions.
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
	if r.unseenMarkup {
		for _, script := range r.page.Scripts {
			r.assigned.addWords(r.text[script.Start:script.End])
		}
	}
	if r.unseenScripts {
		r.assigned.addPlaceholders(r.text, r.page.Scripts)
	}
	r.page.Assigned = slices.Sorted(maps.Keys(r.assigned))
}

// TagsByID returns the name of each element of a page or component that has an id.
func TagsByID(text string, dialect outline.Dialect) map[string]string {
	if dialect == outline.Plain {
		return nil
	}
	tags := map[string]string{}
	s := scanner{text: text, dialect: dialect}
	for tag := s.next(); tag.kind != endOfText; tag = s.next() {
		if at := tag.index("id"); at >= 0 && tags[tag.attributes[at].value] == "" {
			tags[tag.attributes[at].value] = tag.value
		}
		if tag.kind == startTag && tag.value == "script" && !tag.selfClosing {
			s.scriptText()
		}
	}
	return tags
}
