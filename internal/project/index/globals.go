package index

import (
	"bytes"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// loadMark starts the key for a script that a page loads. No name starts so.
const loadMark = "<"

// Globals returns the scripts that may declare a global of this name for the file at
// from. If pages load from, these are the pages themselves and their other scripts.
// Otherwise they are the scripts that no page loads, which a server's templates or a
// build may put together.
func (x *Index) Globals(from, name string) []string {
	t := x.globals.of(x)
	pages := x.pagesOf(t, from)
	return slices.DeleteFunc(x.pathsOf(t.files[name]), func(script string) bool {
		others := x.pagesOf(t, script)
		isShared := slices.ContainsFunc(others, func(page string) bool { return slices.Contains(pages, page) })
		return script == from || !isShared && len(pages)+len(others) > 0
	})
}

// pagesOf returns the pages that load the script, or the file itself if it is a page.
func (x *Index) pagesOf(t *table, script string) (pages []string) {
	if isPage(script) {
		return []string{script}
	}
	for _, page := range t.files[loadMark+filepath.Base(script)] {
		loads := func(key string) bool {
			source, ok := strings.CutPrefix(key, loadMark+loadMark)
			return ok && leadsTo(x.paths[page], source, script)
		}
		if slices.ContainsFunc(t.keys[page], loads) {
			pages = append(pages, x.paths[page])
		}
	}
	return pages
}

// leadsTo reports whether a page means the script by source. Where the server's root
// lies is not known, so a path from there has only to end alike.
func leadsTo(page, source, script string) bool {
	if strings.HasPrefix(source, "/") {
		return strings.HasSuffix(filepath.ToSlash(script), source)
	}
	return filepath.Join(filepath.Dir(page), source) == script
}

func isPage(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".html" || extension == ".htm"
}

func mayShareGlobals(name string) bool { return isPage(name) || filepath.Ext(name) == ".js" }

func scanGlobals(name string, text []byte) []string {
	if isPage(name) {
		return slices.Concat(scanLoads(text), scanDeclarations(text, true))
	}
	for _, sign := range []string{"\nimport ", "\nexport ", "= require("} {
		if contains(text, sign) || bytes.HasPrefix(text, []byte(sign[1:])) {
			return nil
		}
	}
	return scanDeclarations(text, false)
}

// scanDeclarations lists what is assigned on window, and what is declared or
// assigned at the start of a line, which in a script is the top level.
func scanDeclarations(text []byte, mayIndent bool) (names []string) {
	for line := range bytes.Lines(text) {
		if mayIndent {
			line = line[skipSpace(line, 0):]
		}
		line = bytes.TrimPrefix(line, []byte("async "))
		end := wordEnd(line, 0)
		switch string(line[:end]) {
		case "":
		case "function", "class", "const", "let", "var":
			start := skipSpace(line, end)
			names = append(names, string(line[start:wordEnd(line, start)]))
		default:
			if isAssignedAt(line, end) {
				names = append(names, string(line[:end]))
			}
		}
	}
	for start := range ends(text, "window.") {
		if end := wordEnd(text, start); isAssignedAt(text, end) {
			names = append(names, string(text[start:end]))
		}
	}
	return names
}

// scanLoads gives two keys for each script that a page loads: its file's name and its address.
func scanLoads(text []byte) (keys []string) {
	const longestTag = 1024
	for start := range ends(text, "<script") {
		tag, _, _ := bytes.Cut(text[start:min(start+longestTag, len(text))], []byte(">"))
		_, value, _ := bytes.Cut(tag, []byte("src="))
		if source := addressIn(string(value)); source != "" {
			keys = append(keys, loadMark+path.Base(source), loadMark+loadMark+source)
		}
	}
	return keys
}

// addressIn finds the path of a script in the value of src. One that a template builds,
// as in {% static 'js/a.js' %}, is taken to start from the server's root.
func addressIn(value string) string {
	end := strings.Index(value, ".js")
	if end < 0 || strings.Contains(value[:end], "//") {
		return ""
	}
	start := strings.LastIndexAny(value[:end], "\"'}> ") + 1
	address := value[start : end+len(".js")]
	if start > 1 {
		return path.Join("/", address)
	}
	return address
}
