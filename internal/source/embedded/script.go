package embedded

import (
	"regexp"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/jsast"
)

// A syntax is what a script element holds.
type syntax uint8

const (
	javaScript syntax = iota
	jsx
	typeScript
	tsx
	foreign // a program in some other language
	data    // JSON, a template, a shader: anything that is not run
)

func syntaxOf(tag token) syntax {
	mediaType, _, _ := strings.Cut(tag.attribute("type"), ";")
	name := strings.TrimSpace(mediaType)
	for _, prefix := range []string{"text/", "application/", "x-"} {
		name = strings.TrimPrefix(name, prefix)
	}
	byType, known := syntaxNamed(name)
	if !known {
		return data
	}
	if name == "babel" && strings.Contains(tag.attribute("data-presets"), "typescript") {
		return tsx
	}
	for _, attribute := range []string{"lang", "language"} {
		// On an HTML element, lang may just as well name a human language.
		if byLang, known := syntaxNamed(tag.attribute(attribute)); known && byLang != javaScript {
			return byLang
		}
	}
	return byType
}

func syntaxNamed(name string) (s syntax, known bool) {
	switch strings.TrimRight(name, "0123456789.") {
	case "", "module", "js", "mjs", "javascript", "ecmascript", "jscript", "livescript":
		return javaScript, true
	case "jsx", "babel":
		return jsx, true
	case "ts", "typescript":
		return typeScript, true
	case "tsx":
		return tsx, true
	case "coffee", "coffeescript", "vbs", "vbscript", "python", "dart", "civet":
		return foreign, true
	}
	return data, false
}

// trimCDATA leaves out the bare CDATA markers that XHTML and SVG put around a
// script.
func trimCDATA(text string, body jsast.Range) jsast.Range {
	const opening, closing = "<![CDATA[", "]]>"
	code := text[body.Start:body.End]
	if trimmed := strings.TrimSpace(code); !strings.HasPrefix(trimmed, opening) || !strings.HasSuffix(trimmed, closing) {
		return body
	}
	return jsast.Range{
		Start: body.Start + strings.Index(code, opening) + len(opening),
		End:   body.Start + strings.LastIndex(code, closing),
	}
}

// hasCharacterReferences reports whether code spells an operator as SVG does
// outside CDATA.
func hasCharacterReferences(code string) bool {
	return strings.Contains(code, "&lt;") || strings.Contains(code, "&gt;") || strings.Contains(code, "&amp;")
}

// serverTags are the delimiters of EJS, ERB, JSP and ASP; PHP; Jinja, Django,
// Liquid, Handlebars and Go; JSP, Velocity and Thymeleaf; Blade; Smarty;
// FreeMarker; server-side includes; Template Toolkit; JSF and Pug; JSP's tag
// libraries; and the placeholders of build scripts.
var serverTags = [...][2]string{
	{"<%", "%>"}, {"<?", "?>"}, {"{{", "}}"}, {"{%", "%}"}, {"{#", "#}"}, {"${", "}"}, {"{!!", "!!}"}, {"{$", "}"},
	{"<#", ">"}, {"<!--#", "-->"}, {"[%", "%]"}, {"#{", "}"}, {"<c:", ">"}, {"%%", "%%"}, {"@@", "@@"},
}

// serverDirective matches the tags of Razor, Blade, Velocity and build scripts, which
// have no closing delimiter.
var serverDirective = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`[=(,:\[]\s*@[\w(]|@@\w|@(if|foreach|for|json|Model|Html)\b|#(if|foreach|set)\s*\(`)
})

// hasServerTags reports whether a server fills in parts of code. The same
// delimiters occur in honest JavaScript, as in `style={{top: 0}}` and in
// client-side templates, so they count only where they break the syntax or
// stand for a whole string, whose value is then not the one that is written.
func hasServerTags(code string, s syntax) bool {
	if strings.Contains(code, "/*[[") { // Thymeleaf replaces the value that follows
		return true
	}
	suspect := false
	for _, tag := range serverTags {
		opener, closer := tag[0], tag[1]
		if _, rest, found := strings.Cut(code, opener); !found || !strings.Contains(rest, closer) {
			continue
		}
		if fillsString(code, `"`, opener, closer) || fillsString(code, `'`, opener, closer) {
			return true
		}
		suspect = true
	}
	if !suspect && !strings.ContainsAny(code, "@#") || parses(code, s) {
		return false
	}
	return suspect || serverDirective().MatchString(code)
}

// fillsString reports whether a string literal in code is one tag.
func fillsString(code, quote, opener, closer string) bool {
	if !strings.Contains(code, quote+opener) {
		return false
	}
	for _, lexeme := range lexemes(code) {
		if strings.HasPrefix(lexeme, quote+opener) && strings.HasSuffix(lexeme, closer+quote) {
			return true
		}
	}
	return false
}

func parses(code string, s syntax) bool {
	var options jsast.Options
	switch s {
	case typeScript:
		options.Language = jsast.TypeScript
	case tsx:
		options.Language = jsast.TSX
	}
	_, err := jsast.Parse("", code, options)
	return err == nil
}
