package discover

import (
	"bytes"
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/vendored"
	"github.com/coercelint/coercelint/internal/source"
)

// Unwanted says why the file is passed over now that its content is known, or
// gives "". parseErr is what parsing doc gave.
func (f File) Unwanted(doc *source.Document, parseErr error) Reason {
	if f.project == nil {
		return ""
	}
	_, isWritten := f.attributes.Of(f.Path, vendored.Generated)
	place, _ := files.Within(f.project.Root, f.Path)
	switch {
	case !isWritten && doc.IsMinified():
		return MinifiedFile
	case !isWritten && doc.IsGenerated():
		return GeneratedFile
	case !f.isOwn && f.project.File(f.Path, doc.Text):
		return VendoredFile
	}
	return Reason(doc.NoProgram(place, parseErr))
}

// An unreadKind is a kind of file that may hold script, but is not checked.
type unreadKind struct {
	name string
	// opener starts a script, beside <script>.
	opener string
}

var unreadKinds = map[string]unreadKind{
	".php": {name: "PHP"}, ".phtml": {name: "PHP"},
	".erb": {name: "ERB", opener: "javascript_tag"}, ".haml": {name: "Haml", opener: ":javascript"}, ".slim": {name: "Slim", opener: "javascript:\n"},
	".ejs": {name: "EJS"}, ".hbs": {name: "Handlebars"}, ".handlebars": {name: "Handlebars"}, ".mustache": {name: "Mustache"},
	".pug": {name: "Pug", opener: "script.\n"}, ".jade": {name: "Pug", opener: "script.\n"},
	".twig": {name: "Twig"}, ".njk": {name: "Nunjucks"}, ".liquid": {name: "Liquid"},
	".jinja": {name: "Jinja"}, ".jinja2": {name: "Jinja"}, ".j2": {name: "Jinja"},
	".jsp": {name: "JSP"}, ".ftl": {name: "FreeMarker"}, ".vm": {name: "Velocity"}, ".xhtml": {name: "XHTML"},
	".cshtml": {name: "Razor"}, ".razor": {name: "Razor"}, ".asp": {name: "ASP"}, ".aspx": {name: "ASP"}, ".ascx": {name: "ASP"},
	".eex": {name: "EEx"}, ".heex": {name: "EEx"}, ".marko": {name: "Marko"}, ".riot": {name: "Riot"},
	".tpl": {name: "template"}, ".tmpl": {name: "template"}, ".gohtml": {name: "template"},
}

// unreadLanguages are script from the first line to the last.
var unreadLanguages = map[string]Reason{".coffee": "CoffeeScript file", ".gjs": "Glimmer file", ".gts": "Glimmer file"}

func mayHoldScript(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return unreadLanguages[extension] != "" || unreadKinds[extension].name != ""
}

// unreadReason names the kind of a file for which mayHoldScript is true, or gives ""
// if it holds no script.
func unreadReason(path string) Reason {
	const maxSize = 1 << 20
	extension := filepath.Ext(path)
	kind := unreadKinds[strings.ToLower(extension)]
	if kind.name == "" {
		return unreadLanguages[strings.ToLower(extension)]
	}
	inner := filepath.Ext(strings.TrimSuffix(path, extension))
	if inner != ".js" && inner != ".ts" { // as in create.js.erb
		text, _ := files.ReadSmall(path, maxSize)
		if !hasInlineScript(text) && (kind.opener == "" || !bytes.Contains(text, []byte(kind.opener))) {
			return ""
		}
	}
	return Reason(kind.name + " file with script")
}

// hasInlineScript reports whether markup has a <script> that names no source.
func hasInlineScript(text []byte) bool {
	for {
		_, rest, ok := bytes.Cut(text, []byte("<script"))
		if !ok {
			return false
		}
		attributes, _, _ := bytes.Cut(rest[:min(len(rest), 1024)], []byte("</script"))
		attributes, _, _ = bytes.Cut(attributes, []byte(">"))
		if !bytes.Contains(attributes, []byte("src=")) && !bytes.Contains(attributes, []byte("json")) {
			return true
		}
		text = rest
	}
}
