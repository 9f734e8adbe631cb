package resolve

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"slices"
	"sync"

	"github.com/tailscale/hujson"

	"github.com/coercelint/coercelint/internal/project/files"
)

// A scope is what the configuration in and above a folder says about bare specifiers.
// Folders without configuration of their own share their parent's.
type scope struct {
	manifest *manifest // the nearest, or nil
	config   *Config   // the nearest, or nil
	installs []string  // the node_modules folders in reach, the nearest first

	aliases    func() []alias           // nil outside a project
	workspaces func() map[string]string // folders by name; nil outside a repository that has some
}

func (r *Resolver) scopeOf(dir string) *scope { return r.scopes.Get(dir, r.readScope) }

func (r *Resolver) readScope(dir string) *scope {
	outer := &scope{}
	if parent := filepath.Dir(dir); parent != dir {
		outer = r.scopeOf(parent)
	}
	s := *outer
	if files.Exists(dir, "node_modules") {
		s.installs = slices.Concat([]string{filepath.Join(dir, "node_modules")}, s.installs)
	}
	m := r.manifestIn(dir)
	if m != nil {
		s.manifest = m
	}
	if installedPackage(dir) != "" {
		s.config, s.aliases = nil, nil // the project's aliases do not reach into a package
	} else {
		r.addProject(&s, dir, m)
	}
	if s.manifest == outer.manifest && s.config == outer.config && len(s.installs) == len(outer.installs) {
		return outer
	}
	return &s
}

// addProject adds what only the project's own folders configure. m may be nil.
func (r *Resolver) addProject(s *scope, dir string, m *manifest) {
	var config *Config
	for _, name := range []string{"tsconfig.json", "jsconfig.json", "tsconfig.base.json"} {
		if config = r.configAt(filepath.Join(dir, name)); config != nil {
			s.config = config
			break
		}
	}
	if m != nil || config != nil {
		outer := s.aliases
		s.aliases = sync.OnceValue(func() []alias {
			if own := append(readAliases(dir), m.aliases()...); len(own) > 0 || m != nil || outer == nil {
				return own
			}
			return outer()
		})
	}
	if m == nil {
		return
	}
	if patterns := workspacePatterns(m); patterns != nil {
		s.workspaces = sync.OnceValue(func() map[string]string { return r.findWorkspaces(dir, patterns) })
	}
}

// PackageOf returns the folder of the nearest package.json at or above dir, or "".
func (r *Resolver) PackageOf(dir string) string {
	if m := r.scopeOf(dir).manifest; m != nil {
		return m.dir
	}
	return ""
}

// maxConfigSize is the size in bytes of the largest configuration file that is read.
const maxConfigSize = 4 << 20

// readJSON decodes a file that may hold comments, and reports whether it is there.
// What is malformed is left unset.
func readJSON(path string, into any) bool {
	data, ok := files.ReadSmall(path, maxConfigSize)
	if !ok {
		return false
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if json.Unmarshal(data, into) == nil {
		return true
	}
	// The parser recurses, so nesting needs a bound.
	const maxBrackets = 10000
	if bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")) <= maxBrackets {
		data, _ = hujson.Standardize(append(data, '\n'))
		_ = json.Unmarshal(data, into)
	}
	return true
}
