package resolve

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/coercelint/coercelint/internal/project/files"
)

// A Config is a tsconfig.json or jsconfig.json, merged with those that it extends.
// Its paths are absolute, and a list that is not set is nil.
type Config struct {
	Dir string

	paths           map[string][]string
	pathsDir        string // where paths was set
	baseURL         string
	outDirs         []string
	rootDir         string
	types           []string
	typeRoots       []string
	files           []string
	include         []string
	exclude         []string
	referencedPaths []string
}

type tsconfig struct {
	Extends         any      `json:"extends"` // a string or a list of them
	Files           []string `json:"files"`
	Include         []string `json:"include"`
	Exclude         []string `json:"exclude"`
	CompilerOptions struct {
		BaseURL        string              `json:"baseUrl"`
		Paths          map[string][]string `json:"paths"`
		OutDir         string              `json:"outDir"`
		DeclarationDir string              `json:"declarationDir"`
		RootDir        string              `json:"rootDir"`
		Types          []string            `json:"types"`
		TypeRoots      []string            `json:"typeRoots"`
	} `json:"compilerOptions"`
	References []struct {
		Path string `json:"path"`
	} `json:"references"`
}

// configAt returns the configuration in a file, or nil.
func (r *Resolver) configAt(path string) *Config { return r.configs.Get(path, r.readConfig) }

func (r *Resolver) readConfig(path string) *Config {
	var file tsconfig
	if !readJSON(path, &file) {
		return nil
	}
	c := &Config{Dir: filepath.Dir(path)}
	r.merge(c, path, file, map[string]bool{})
	for _, reference := range file.References {
		target := files.Absolute(c.Dir, reference.Path)
		if filepath.Ext(target) != ".json" {
			target = filepath.Join(target, "tsconfig.json")
		}
		c.referencedPaths = append(c.referencedPaths, target)
	}
	return c
}

// The most files behind one configuration, by each way of naming them. Links can give
// one file any number of names.
const (
	maxExtends    = 16
	maxReferences = 256
)

// merge fills what c leaves unset from the file at path, and then from its bases.
func (r *Resolver) merge(c *Config, path string, file tsconfig, seen map[string]bool) {
	seen[path] = true
	dir, options := filepath.Dir(path), file.CompilerOptions
	absolute := func(name string) string {
		if name == "" {
			return ""
		}
		return c.absolute(dir, name)
	}
	inherit := func(list *[]string, names []string) {
		if *list == nil && names != nil {
			*list = make([]string, len(names))
			for i, name := range names {
				(*list)[i] = absolute(name)
			}
		}
	}
	if c.paths == nil {
		c.paths, c.pathsDir = options.Paths, dir
	}
	if c.types == nil {
		c.types = options.Types
	}
	c.baseURL = cmp.Or(c.baseURL, absolute(options.BaseURL))
	c.rootDir = cmp.Or(c.rootDir, absolute(options.RootDir))
	if options.OutDir != "" || options.DeclarationDir != "" {
		inherit(&c.outDirs, []string{cmp.Or(options.DeclarationDir, options.OutDir), cmp.Or(options.OutDir, options.DeclarationDir)})
	}
	inherit(&c.typeRoots, options.TypeRoots)
	inherit(&c.files, file.Files)
	inherit(&c.include, file.Include)
	inherit(&c.exclude, file.Exclude)

	bases, isList := file.Extends.([]any)
	if !isList {
		bases = []any{file.Extends}
	}
	for _, base := range slices.Backward(bases) { // the last one wins
		name, _ := base.(string)
		var inner tsconfig
		if path := r.findBase(dir, name); path != "" && !seen[path] && len(seen) < maxExtends && readJSON(path, &inner) {
			r.merge(c, path, inner, seen)
		}
	}
}

// absolute reads a path that a file in dir gives on behalf of c.
func (c *Config) absolute(dir, name string) string {
	if rest, ok := strings.CutPrefix(name, "${configDir}"); ok {
		return filepath.Join(c.Dir, rest)
	}
	return files.Absolute(dir, name)
}

// findBase finds the file that "extends" names, or gives "".
func (r *Resolver) findBase(dir, name string) string {
	find := func(stem string) string {
		for _, path := range []string{stem, stem + ".json", filepath.Join(stem, "tsconfig.json")} {
			if r.isFile(path) {
				return path
			}
		}
		return ""
	}
	switch {
	case name == "":
		return ""
	case isRelative(name) || filepath.IsAbs(name):
		return find(files.Absolute(dir, name))
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if path := find(filepath.Join(dir, "node_modules", name)); path != "" {
			return path
		}
	}
	return ""
}

// mapped returns the paths that "paths" gives for a specifier. c may be nil.
func (c *Config) mapped(specifier string) []string {
	if c == nil {
		return nil
	}
	targets := substitute(c.paths, specifier)
	for i, target := range targets {
		targets[i] = c.absolute(cmp.Or(c.baseURL, c.pathsDir), target)
	}
	return targets
}

// ConfigOf returns the configuration that governs the file at path, or nil: the
// nearest, or the one among its references that includes the file.
func (r *Resolver) ConfigOf(path string) *Config {
	nearest := r.scopeOf(filepath.Dir(path)).config
	if nearest == nil || nearest.referencedPaths == nil {
		return nearest
	}
	return r.owners.Get(path, func(path string) *Config {
		family := r.withReferences(nearest)
		// What is referred to builds its own files, whoever else includes them.
		if i := slices.IndexFunc(family[1:], func(c *Config) bool { return c.Includes(path) }); i >= 0 {
			return family[1+i]
		}
		// A file that none includes, such as JavaScript, is still bundled with their aliases.
		hasAliases := func(c *Config) bool { return c.Dir == nearest.Dir && (c.paths != nil || c.baseURL != "") }
		return family[max(slices.IndexFunc(family, hasAliases), 0)]
	})
}

// withReferences lists c and the configurations that it refers to, the nearest first.
func (r *Resolver) withReferences(c *Config) []*Config {
	family := []*Config{c}
	for i := 0; i < len(family) && len(family) < maxReferences; i++ {
		for _, path := range family[i].referencedPaths {
			if other := r.configAt(path); other != nil && !slices.Contains(family, other) {
				family = append(family, other)
			}
		}
	}
	return family
}

// Includes reports whether "files" or "include" brings in the file at path.
func (c *Config) Includes(path string) bool {
	if slices.Contains(c.files, path) {
		return true
	}
	include := c.include
	if include == nil && c.files == nil {
		include = []string{c.Dir}
	}
	matches := func(pattern string) bool { return matchesGlob(pattern, path) }
	return slices.ContainsFunc(include, matches) && !slices.ContainsFunc(c.exclude, matches)
}

// matchesGlob reports whether a pattern names path or a folder above it.
func matchesGlob(pattern, path string) bool {
	wild := strings.IndexAny(pattern, "*?")
	if wild < 0 {
		_, ok := files.Within(pattern, path)
		return ok
	}
	split := strings.LastIndexByte(pattern[:wild], os.PathSeparator)
	rest, ok := files.Within(pattern[:max(split, 0)], path)
	glob := filepath.ToSlash(pattern[split+1:])
	return ok && (doublestar.MatchUnvalidated(glob, rest) || doublestar.MatchUnvalidated(glob+"/**", rest))
}

// AutomaticTypes returns the entry points of the packages whose globals the file at
// path sees without an import: those that "types" lists, or else all of @types.
func (r *Resolver) AutomaticTypes(path string) []string {
	c := cmp.Or(r.ConfigOf(path), &Config{})
	names := c.types
	if names == nil || slices.Contains(names, "*") {
		names = slices.Clone(names)
		for _, root := range r.typeRoots(path) {
			entries, _ := os.ReadDir(root)
			for _, entry := range entries {
				if name := entry.Name(); name[0] != '.' && !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
	}
	var paths []string
	for _, name := range names {
		from := path
		if isRelative(name) {
			from = filepath.Join(c.Dir, "tsconfig.json")
		}
		if entry := r.TypesReference(from, name); entry != "" {
			paths = append(paths, entry)
		}
	}
	return paths
}

func (r *Resolver) typeRoots(path string) []string {
	if c := r.ConfigOf(path); c != nil && c.typeRoots != nil {
		return c.typeRoots
	}
	var roots []string
	for _, installs := range r.scopeOf(filepath.Dir(path)).installs {
		roots = append(roots, filepath.Join(installs, "@types"))
	}
	return roots
}

// TypesReference returns the file that `/// <reference types="name" />` names in the
// file at path, or "".
func (r *Resolver) TypesReference(path, name string) string {
	if !isRelative(name) {
		for _, root := range r.typeRoots(path) {
			if dir := followLink(filepath.Join(root, name), filepath.Dir(root)); dir != "" {
				if t := r.findInstalled(dir, ".", false); t.found() {
					return t.Types
				}
			}
		}
	}
	return r.Resolve(Import{From: path, Specifier: name, TypeScript: true}).Types
}

// A Program stands for the files that see the same ambient declarations.
type Program struct {
	scope  *scope
	config *Config
}

// ProgramOf returns the program of the file at path. Programs can be compared.
func (r *Resolver) ProgramOf(path string) Program {
	return Program{r.scopeOf(filepath.Dir(path)), r.ConfigOf(path)}
}

// Sees reports whether the program takes in an ambient file of the project. Beyond
// what it includes, that is any in its folder, which an import may bring in.
func (p Program) Sees(path string) bool {
	dir := ""
	switch {
	case p.config != nil && p.config.Includes(path):
		return true
	case p.config != nil:
		dir = p.config.Dir
	case p.scope.manifest != nil:
		dir = p.scope.manifest.dir
	default:
		return true
	}
	_, ok := files.Within(dir, path)
	return ok
}
