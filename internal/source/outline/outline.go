// Package outline tells the parser how a file that is not one plain script is
// put together: its dialect, and where its scripts and its markup lie.
package outline

import (
	"path/filepath"
	"strings"
)

// A Dialect is what a file has besides JavaScript or TypeScript.
type Dialect uint8

// The dialects.
const (
	Plain Dialect = iota
	HTML
	Vue
	Svelte
	Astro
	Flow
)

// DialectOf returns the dialect that path's extension stands for. None stands for Flow.
func DialectOf(path string) Dialect {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".html", ".htm":
		return HTML
	case ".vue":
		return Vue
	case ".svelte":
		return Svelte
	case ".astro":
		return Astro
	}
	return Plain
}

// A Role says what a part of a file is, and which names it sees.
type Role uint8

// The roles.
const (
	Shared   Role = iota // a script that runs once, and whose names every other script sees
	Module               // a script that runs after those, and keeps its names to itself
	Instance             // a script that runs for each instance of a component, whose markup sees its names
	Markup
)

// A Part is a span of the text in byte offsets. End is exclusive.
type Part struct {
	Start, End int
	Role       Role
}

// An Outline describes one file.
type Outline struct {
	Dialect Dialect
	Parts   []Part // in order; a Flow file has none
}

// IsVoid reports whether an HTML element of this name has no content and no end tag.
func IsVoid(name string) bool {
	switch name {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}
