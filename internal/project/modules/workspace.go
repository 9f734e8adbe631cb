package modules

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// workspaces maps the names of a repository's packages to their folders. It serves
// a checkout in which no package manager has linked them into node_modules yet.
type workspaces map[string]workspace

type workspace struct {
	dir        string
	hasExports bool
}

// workspacePatterns returns the globs that name the workspaces of the package in dir.
func workspacePatterns(dir string, manifest packageManifest) []string {
	list := manifest.Workspaces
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
	yaml, _ := readSmall(filepath.Join(dir, "pnpm-workspace.yaml"))
	return append(patterns, pnpmPatterns(string(yaml))...)
}

// pnpmPatterns reads the list under "packages:", if it is written one item a line.
func pnpmPatterns(yaml string) []string {
	var patterns []string
	inList := false
	for line := range strings.Lines(yaml) {
		line, _, _ = strings.Cut(line, "#")
		line = strings.TrimSpace(line)
		if item, isItem := strings.CutPrefix(line, "- "); isItem && inList {
			patterns = append(patterns, strings.Trim(item, ` '"`))
		} else if line != "" {
			inList = line == "packages:"
		}
	}
	return patterns
}

// findWorkspaces gives an empty folder for a name that two packages claim.
func findWorkspaces(root string, patterns []string) workspaces {
	dirs := map[string]bool{}
	for _, pattern := range patterns {
		pattern, excludes := strings.CutPrefix(pattern, "!")
		for _, dir := range globFolders(root, pattern) {
			dirs[dir] = !excludes
		}
	}
	found := workspaces{}
	for dir, included := range dirs {
		var manifest packageManifest
		if !included || !readJSON(filepath.Join(dir, "package.json"), &manifest) {
			continue
		}
		if _, twice := found[manifest.Name]; twice {
			dir = ""
		}
		found[manifest.Name] = workspace{dir, manifest.Exports != nil}
	}
	return found
}

// globFolders follows ** for two levels only, so that it never walks a whole tree.
func globFolders(root, pattern string) []string {
	expansions := []string{pattern}
	if before, after, ok := strings.Cut(pattern, "**"); ok {
		expansions = []string{before + "*" + after, before + "*/*" + after}
	}
	var dirs []string
	for _, expansion := range expansions {
		// A pattern that is malformed, or leaves the root, matches nothing.
		matches, _ := fs.Glob(os.DirFS(root), path.Clean(expansion))
		for _, match := range matches {
			if dir := filepath.Join(root, match); installedPackage(dir) == installedPackage(root) {
				dirs = append(dirs, dir)
			}
		}
	}
	return dirs
}

// resolveInWorkspace gives what the specifier would name once w is linked.
func (r *resolver) resolveInWorkspace(w workspace, specifier string) string {
	switch subpath := strings.TrimPrefix(specifier, packageName(specifier)); {
	case w.dir == "":
		return ""
	case w.hasExports: // a package may import itself by name
		return r.askEsbuild(w.dir, specifier, "")
	default:
		return r.findRelative(relativeImport{target: filepath.Join(w.dir, subpath), folderOnly: subpath == "", typeScript: true})
	}
}
