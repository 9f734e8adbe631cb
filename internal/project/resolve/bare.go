package resolve

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/internal/project/files"
)

// A bareImport holds all that decides where a specifier that is no path leads.
type bareImport struct {
	scope     *scope
	config    *Config // may be nil
	specifier string
	prefer    preference
	require   bool
}

func (r *Resolver) resolveBare(i Import, prefer preference) Target {
	if i.Specifier == "" || strings.HasPrefix(i.Specifier, "//") || strings.Contains(i.Specifier, ":") {
		return Target{} // a URL or node:fs
	}
	// The specifier is a slice of a whole file's text, which must not stay alive.
	key := bareImport{r.scopeOf(filepath.Dir(i.From)), r.ConfigOf(i.From), strings.Clone(i.Specifier), prefer, i.Require}
	t := r.bare.Get(key, r.findBare)
	if !t.found() && i.Specifier[0] == '/' && isCode(i.Specifier) {
		return r.findServed(filepath.Dir(i.From), i.Specifier, prefer)
	}
	return t
}

// findServed finds a path from a web server's root, which is taken to be the nearest
// folder at or above dir that has the file, within the package or repository.
func (r *Resolver) findServed(dir, specifier string, prefer preference) Target {
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if t := r.relative.Get(relativeImport{path: filepath.Join(dir, specifier), prefer: prefer}, r.findRelative); t.found() {
			return t
		}
		if r.manifestIn(dir) != nil || files.Exists(dir, ".git") {
			break
		}
	}
	return Target{}
}

func (r *Resolver) findBare(i bareImport) Target {
	for _, path := range append(i.config.mapped(i.specifier), i.scope.aliased(i.specifier)...) {
		if t := r.findPath(path, i.prefer); t.found() {
			return t
		}
	}
	if i.specifier[0] == '/' {
		return Target{}
	}
	if i.config != nil && i.config.baseURL != "" {
		if t := r.findPath(filepath.Join(i.config.baseURL, i.specifier), i.prefer); t.found() {
			return t
		}
	}
	if i.specifier[0] == '#' {
		return r.findSubpathImport(i)
	}
	return r.findPackage(i)
}

// findSubpathImport follows the "imports" of the importer's package.
func (r *Resolver) findSubpathImport(i bareImport) Target {
	m := i.scope.manifest
	if m == nil {
		return Target{}
	}
	targets := m.imports().targets(i.specifier, i.require)
	if len(targets) > 0 && !isRelative(targets[0]) {
		i.specifier = targets[0]
		return r.findPackage(i)
	}
	return r.findAmong(m, targets, i.prefer)
}

func (r *Resolver) findPackage(i bareImport) Target {
	name := packageName(i.specifier)
	subpath := "." + i.specifier[len(name):]
	if m := i.scope.manifest; m != nil && m.Name == name && m.hasExports() { // a package may import itself
		return r.findAmong(m, m.exports().targets(subpath, i.require), i.prefer)
	}
	dir := i.scope.installed(name)
	if dir == "" && i.scope.workspaces != nil {
		dir = i.scope.workspaces()[name]
	}
	switch {
	case dir == "":
	case installedPackage(dir) == "":
		return r.findInWorkspace(dir, subpath, i.require)
	default:
		if t := r.findInstalled(dir, subpath, i.require); t.found() {
			return t
		}
	}
	if dir := i.scope.installed(typesPackage(name)); dir != "" {
		return r.findInstalled(dir, subpath, i.require)
	}
	return Target{}
}

// typesPackage gives @types/a for a, and @types/a__b for @a/b.
func typesPackage(name string) string {
	return "@types/" + strings.Replace(strings.TrimPrefix(name, "@"), "/", "__", 1)
}

// findInstalled finds the types of a package's subpath. Where "exports" gives none, it
// looks as TypeScript does when it is set to disregard that field.
func (r *Resolver) findInstalled(dir, subpath string, require bool) Target {
	m := r.manifestIn(dir)
	if m == nil {
		return r.findFileOrIndex(filepath.Join(dir, subpath), typesOnly)
	}
	if t := r.findAmong(m, m.exports().targets(subpath, require), typesOnly); t.found() {
		return t
	}
	if subpath == "." {
		return r.findEntry(m, typesOnly)
	}
	for _, path := range append(m.versioned(subpath), subpath) {
		if t := r.findPath(filepath.Join(dir, path), typesOnly); t.found() {
			return t
		}
	}
	return Target{}
}

// findEntry finds the entry point of a package by the fields that came before "exports".
func (r *Resolver) findEntry(m *manifest, prefer preference) Target {
	var targets []string
	for _, entry := range []string{m.Types, m.Typings, m.Main, m.Module, "index"} {
		if entry != "" {
			targets = append(append(targets, m.versioned(entry)...), entry)
		}
	}
	return r.findAmong(m, targets, prefer)
}

// findAmong finds the first script and the first types among paths in a package.
func (r *Resolver) findAmong(m *manifest, targets []string, prefer preference) Target {
	var result Target
	for _, target := range targets {
		var t Target
		if prefer == typesOnly || installedPackage(m.dir) != "" {
			t = r.findFileOrIndex(filepath.Join(m.dir, target), prefer)
		} else {
			t = r.findSource(m.dir, target, prefer)
		}
		if result.found() {
			t.Types = result.Types
		}
		if t.found() && (prefer == typesOnly || t.Script != t.Types && t.Script != "") {
			return t
		}
		if !result.found() {
			result = t // declarations, whose script a later target may name
		}
	}
	return result
}

// installed returns the folder that the nearest node_modules entry of this name leads to, or "".
func (s *scope) installed(name string) string {
	for _, installs := range s.installs {
		if dir := followLink(filepath.Join(installs, name), installs); dir != "" {
			return dir
		}
	}
	return ""
}

// followLink returns the folder that an entry beneath base is or leads to, or "".
func followLink(path, base string) string {
	switch info, err := os.Lstat(path); {
	case err != nil:
	case info.IsDir():
		return path
	case info.Mode()&(fs.ModeSymlink|fs.ModeIrregular) != 0: // a junction is irregular
		if target, err := filepath.EvalSymlinks(path); err == nil {
			return asSeenFrom(base, target)
		}
	}
	return ""
}

// asSeenFrom undoes the following of the links that lead to dir, so that a file
// has one path whether it is reached by a package's name or by a relative import.
func asSeenFrom(dir, path string) string {
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, ok := files.Within(dir, path); ok {
			break
		}
		if resolved, err := filepath.EvalSymlinks(dir); err == nil {
			if rest, ok := files.Within(resolved, path); ok {
				return filepath.Join(dir, rest)
			}
		}
	}
	return path
}
