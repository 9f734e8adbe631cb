package resolve

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/coercelint/coercelint/internal/project/files"
)

// workspacePatterns returns the globs that name the workspaces of a package.
func workspacePatterns(m *manifest) []string {
	list := m.Workspaces
	if object, ok := list.(map[string]any); ok { // Yarn's long form
		list = object["packages"]
	}
	var patterns []string
	items, _ := list.([]any)
	for _, item := range items {
		if pattern, ok := item.(string); ok {
			patterns = append(patterns, pattern)
		}
	}
	for _, name := range []string{"pnpm-workspace.yaml", "lerna.json"} {
		var file struct{ Packages []string }
		if data, ok := files.ReadSmall(filepath.Join(m.dir, name), maxConfigSize); ok && yaml.Unmarshal(data, &file) == nil {
			patterns = append(patterns, file.Packages...)
		}
	}
	return patterns
}

// findWorkspaces maps the names of a repository's packages to their folders, and a name
// that two claim to "". It serves a checkout where they are not linked into node_modules.
func (r *Resolver) findWorkspaces(root string, patterns []string) map[string]string {
	dirs := map[string]bool{}
	for _, pattern := range patterns {
		pattern, excludes := strings.CutPrefix(pattern, "!")
		for _, dir := range globFolders(root, pattern) {
			dirs[dir] = !excludes
		}
	}
	found := map[string]string{}
	for dir, included := range dirs {
		if m := r.manifestIn(dir); included && m != nil {
			if _, twice := found[m.Name]; twice {
				dir = ""
			}
			found[m.Name] = dir
		}
	}
	return found
}

// globFolders follows ** for two levels only, so that it never walks a whole tree.
func globFolders(root, pattern string) []string {
	expansions := []string{pattern}
	if before, after, ok := strings.Cut(pattern, "**"); ok {
		expansions = []string{before + "*" + after, before + "*/*" + after}
		if after != "" {
			expansions = append(expansions, before+after)
		}
	}
	var dirs []string
	for _, expansion := range expansions {
		// A pattern that is malformed, or leaves the root, matches nothing.
		matches, _ := fs.Glob(os.DirFS(root), path.Clean(expansion))
		for _, match := range matches {
			if dir := filepath.Join(root, match); installedPackage(dir) == "" {
				dirs = append(dirs, dir)
			}
		}
	}
	return dirs
}

// findInWorkspace finds a subpath of one of the project's own packages.
func (r *Resolver) findInWorkspace(dir, subpath string, require bool) Target {
	var t Target
	switch m := r.manifestIn(dir); {
	case m != nil && m.hasExports():
		t = r.findAmong(m, m.exports().targets(subpath, require), preferTypeScript)
	case m != nil && subpath == ".":
		t = r.findEntry(m, preferTypeScript)
	default:
		t = r.findSource(dir, subpath, preferTypeScript)
	}
	if !t.found() && subpath == "." { // a bundle, whose name need not be that of its source
		return r.findWithExtension(filepath.Join(dir, "src", "index"), preferTypeScript)
	}
	return t
}

// outputFolders are the names that builds give their output, and its parts for each format.
var outputFolders = []string{"dist", "build", "out", "lib", "es", "esm", "cjs", "types"}

// findSource finds a path of the project's package in dir. For the output of a build,
// which may be missing or stale, it finds the source.
func (r *Resolver) findSource(dir, target string, prefer preference) Target {
	full := filepath.Join(dir, target)
	isOutput := false
	for _, c := range r.buildConfigs(dir) {
		for _, outDir := range c.outDirs {
			if rest, ok := files.Within(outDir, full); ok && outDir != dir {
				isOutput = true
				if t := r.findBuiltFrom(rest, cmp.Or(c.rootDir, c.Dir), filepath.Join(c.Dir, "src")); t.found() {
					return t
				}
			}
		}
	}
	// Without a record of the build, go by the custom: dist/esm/a.js comes from src/a.ts.
	parts := strings.Split(path.Clean(target), "/")
	for i := 0; i < len(parts) && slices.Contains(outputFolders, parts[i]); i++ {
		if t := r.findBuiltFrom(path.Join(parts[i+1:]...), filepath.Join(dir, "src")); t.found() {
			return t
		}
	}
	if isOutput || parts[0] == "dist" {
		return Target{}
	}
	return r.findFileOrIndex(full, prefer)
}

func (r *Resolver) buildConfigs(dir string) []*Config {
	var configs []*Config
	for _, name := range []string{"tsconfig.build.json", "tsconfig.json"} {
		if c := r.configAt(filepath.Join(dir, name)); c != nil {
			configs = append(configs, r.withReferences(c)...)
		}
	}
	return configs
}

// findBuiltFrom finds the source, in the first of roots that has it, of a path in the output.
func (r *Resolver) findBuiltFrom(output string, roots ...string) Target {
	if isCode(output) {
		output = strings.TrimSuffix(strings.TrimSuffix(output, path.Ext(output)), ".d")
	}
	for _, root := range roots {
		if t := r.findFileOrIndex(filepath.Join(root, output), preferTypeScript); t.found() {
			return t
		}
	}
	return Target{}
}
