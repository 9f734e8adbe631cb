package modules

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/tailscale/hujson"
)

// scope is what the configuration above a folder says about bare specifiers. It is
// read only to learn whether esbuild is worth asking. Folders without
// configuration of their own share their parent's.
type scope struct {
	dir      string // where the nearest configuration is
	manifest packageManifest
	configs  []aliasConfig
	installs []string // the node_modules folders in reach, the nearest first

	workspaces func() workspaces // nil outside a repository that has some
}

type packageManifest struct {
	Name    string          `json:"name"`
	Main    string          `json:"main"`
	Exports json.RawMessage `json:"exports"`
	Imports json.RawMessage `json:"imports"`

	Workspaces any `json:"workspaces"`
}

// aliasConfig sums up a tsconfig.json or jsconfig.json with those that it extends.
type aliasConfig struct {
	path     string
	patterns []string // the keys of paths
	baseURL  string
	external bool // it extends a package's configuration, which may map anything
}

type tsconfig struct {
	Extends         any `json:"extends"` // a string or a list of them
	CompilerOptions struct {
		BaseURL string                     `json:"baseUrl"`
		Paths   map[string]json.RawMessage `json:"paths"`
	} `json:"compilerOptions"`
	References []struct {
		Path string `json:"path"`
	} `json:"references"`
}

func (r *resolver) scopeOf(dir string) *scope { return r.scopes.get(dir, r.readScope) }

func (r *resolver) readScope(dir string) *scope {
	outer := &scope{}
	if parent := filepath.Dir(dir); parent != dir {
		outer = r.scopeOf(parent)
	}
	s := *outer
	var manifest packageManifest
	if readJSON(filepath.Join(dir, "package.json"), &manifest) {
		s.dir, s.manifest = dir, manifest
		if installs := filepath.Join(dir, "node_modules"); exists(installs) {
			s.installs = append([]string{installs}, s.installs...)
		}
		if patterns := workspacePatterns(dir, manifest); patterns != nil {
			s.workspaces = sync.OnceValue(func() workspaces { return findWorkspaces(dir, patterns) })
		}
	}
	for _, name := range []string{"tsconfig.json", "jsconfig.json"} {
		if configs := readConfigs(filepath.Join(dir, name)); configs != nil {
			s.dir, s.configs = dir, configs
			break
		}
	}
	if s.dir != dir {
		return outer
	}
	return &s
}

// readConfigs also reads the configurations that the file refers to in its own
// folder, since templates such as Vite's keep their paths in tsconfig.app.json.
func readConfigs(path string) []aliasConfig {
	var file tsconfig
	if !readJSON(path, &file) {
		return nil
	}
	configs := []aliasConfig{{path: path}}
	configs[0].add(path, file, map[string]bool{})
	for _, reference := range file.References {
		var sibling tsconfig
		c := aliasConfig{path: filepath.Join(filepath.Dir(path), reference.Path)}
		known := slices.ContainsFunc(configs, func(other aliasConfig) bool { return other.path == c.path })
		if !known && filepath.Dir(c.path) == filepath.Dir(path) && readJSON(c.path, &sibling) {
			c.add(c.path, sibling, map[string]bool{})
			configs = append(configs, c)
		}
	}
	return configs
}

// maxExtends bounds the files behind one configuration: links can give one file
// any number of names.
const maxExtends = 16

func (c *aliasConfig) add(path string, file tsconfig, seen map[string]bool) {
	seen[path] = true
	for pattern := range file.CompilerOptions.Paths {
		c.patterns = append(c.patterns, pattern)
	}
	if base := file.CompilerOptions.BaseURL; base != "" && c.baseURL == "" {
		c.baseURL = filepath.Join(filepath.Dir(path), base)
	}
	bases, isList := file.Extends.([]any)
	if !isList && file.Extends != nil {
		bases = []any{file.Extends}
	}
	for _, base := range slices.Backward(bases) { // the last one wins
		name, _ := base.(string)
		if !strings.HasPrefix(name, ".") || len(seen) == maxExtends {
			c.external = true
			continue
		}
		var inner tsconfig
		innerPath := filepath.Join(filepath.Dir(path), strings.TrimSuffix(name, ".json")+".json")
		if !seen[innerPath] && readJSON(innerPath, &inner) {
			c.add(innerPath, inner, seen)
		}
	}
}

func (c *aliasConfig) mayMap(specifier string) bool {
	for _, pattern := range c.patterns {
		if prefix, _, wild := strings.Cut(pattern, "*"); specifier == pattern || wild && strings.HasPrefix(specifier, prefix) {
			return true
		}
	}
	if c.external || c.baseURL == "" {
		return c.external
	}
	first, _, _ := strings.Cut(specifier, "/")
	stem := filepath.Join(c.baseURL, first)
	return exists(stem) || slices.ContainsFunc(typeScriptFirst, func(extension string) bool { return exists(stem + extension) })
}

// mayMap reports whether the specifier could be one of the package's imports, its
// own name, or a workspace that is linked into node_modules.
func (s *scope) mayMap(specifier string) bool {
	if strings.HasPrefix(specifier, "#") {
		return s.manifest.Imports != nil
	}
	name := packageName(specifier)
	if name == s.manifest.Name && s.manifest.Exports != nil {
		return true
	}
	target := s.installed(name)
	return target != "" && installedPackage(target) == ""
}

// installed returns where the nearest node_modules entry of this name leads, or "".
func (s *scope) installed(name string) string {
	for _, installs := range s.installs {
		if target, err := filepath.EvalSymlinks(filepath.Join(installs, name)); err == nil {
			return target
		}
	}
	return ""
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// readSmall reads a regular file of the size that configuration has.
func readSmall(path string) ([]byte, bool) {
	const maxSize = 4 << 20
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > maxSize {
		return nil, false
	}
	data, err := os.ReadFile(path)
	return data, err == nil
}

// readJSON decodes a file that may hold comments, and reports whether it is there.
// What is malformed is left unset: a build's configuration is not ours to judge.
func readJSON(path string, into any) bool {
	data, ok := readSmall(path)
	if !ok {
		return false
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if !json.Valid(data) {
		// The parser recurses, so nesting needs a bound.
		const maxBrackets = 10000
		if bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")) > maxBrackets {
			return true
		}
		data, _ = hujson.Standardize(append(data, '\n'))
	}
	_ = json.Unmarshal(data, into)
	return true
}
