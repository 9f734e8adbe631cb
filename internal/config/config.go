// Package config reads .coercelintrc.json files and works out the settings
// for each checked file. coercelintrc.schema.json in docs describes the format.
package config

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/coercelint/coercelint/internal/project/files"
)

// FileName is the name of a configuration file.
const FileName = ".coercelintrc.json"

// A Config is one configuration file. The zero value holds the defaults.
// Its methods take clean absolute paths, and are safe for concurrent use.
type Config struct {
	// roots are the folders that patterns start from: the first that holds a
	// given path counts. They are the file's own, then those of the files that extend it.
	roots     []string
	settings  Settings
	ignore    patterns
	include   patterns
	overrides []override

	baseline, extends *Reference
	base              *Config // what extends names
}

type override struct {
	files    patterns
	settings Settings
}

// Settings returns the settings for a file.
func (c *Config) Settings(path string) Settings {
	settings := c.settings
	if c.base != nil {
		settings = c.base.Settings(path).With(settings)
	}
	if len(c.overrides) == 0 {
		return settings
	}
	_, name := c.locate(path)
	for _, o := range c.overrides {
		if o.files.match(false, name, false, "") {
			settings = settings.With(o.settings)
		}
	}
	return settings
}

// Ignores reports whether a file, or everything in a folder, is ignored in a
// walk that began at the folder start. Naming a folder overrules the patterns
// that ignore that very folder.
func (c *Config) Ignores(path string, isDir bool, start string) bool {
	ignored := c.base != nil && c.base.Ignores(path, isDir, start)
	if len(c.ignore) == 0 {
		return ignored
	}
	root, name := c.locate(path)
	named, _ := files.Within(root, start)
	return c.ignore.match(ignored, name, isDir, named)
}

// Includes reports whether "include" asks for a file.
func (c *Config) Includes(path string) bool {
	included := c.base != nil && c.base.Includes(path)
	if len(c.include) == 0 {
		return included
	}
	_, name := c.locate(path)
	return c.include.match(included, name, false, "")
}

// MayIncludeIn reports whether "include" may ask for a file beneath the folder dir.
func (c *Config) MayIncludeIn(dir string) bool {
	if c.base != nil && c.base.MayIncludeIn(dir) {
		return true
	}
	_, name := c.locate(dir)
	return slices.ContainsFunc(c.include, func(p pattern) bool { return !p.negated && files.MayMatchIn(p.glob, name) })
}

// TakesBack reports whether a negated pattern of "ignore" covers a file or, if
// isDir is set, may cover one beneath a folder.
func (c *Config) TakesBack(path string, isDir bool) bool {
	if c.base != nil && c.base.TakesBack(path, isDir) {
		return true
	}
	return slices.ContainsFunc(c.ignore, func(p pattern) bool {
		_, name := c.locate(path)
		return p.negated && (isDir && files.MayMatchIn(p.glob, name) || p.covers(name, isDir))
	})
}

// Baseline returns the baseline of the files that c governs, or nil.
func (c *Config) Baseline() *Reference {
	if c.baseline == nil && c.base != nil {
		return c.base.Baseline()
	}
	return c.baseline
}

// locate returns the root that patterns start from for path, and path as seen
// from there. A path outside every root is known by its last element.
func (c *Config) locate(path string) (root, name string) {
	for _, root := range c.roots {
		if name, ok := files.Within(root, path); ok {
			return root, name
		}
	}
	return filepath.Dir(path), filepath.Base(path)
}

// An Error is a fault in a configuration file.
type Error struct {
	Path         string // absolute
	Line, Column int    // from 1, in characters; 0 if the file could not be read
	Message      string

	display string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.display, e.Message)
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.display, e.Line, e.Column, e.Message)
}

// A Reference is a file that a configuration names.
type Reference struct {
	Path string // absolute
	at   Error
}

// Fault returns an *Error that stands where the file is named.
func (r *Reference) Fault(message string) error {
	fault := r.at
	fault.Message = message
	return &fault
}
