package modules

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
)

// resolver turns specifiers into paths. Relative ones, which are most, cost a
// stat or two; the others go to esbuild, and only if something could map them.
type resolver struct {
	hasBuffer func(path string) bool

	relative memo[relativeImport, string]
	bare     memo[bareImport, string]
	scopes   memo[string, *scope] // by folder
	stalled  atomic.Bool          // esbuild once failed to answer
}

type relativeImport struct {
	target     string
	folderOnly bool // written with a closing slash, or as . or ..
	typeScript bool
}

// resolve returns the path of the script that a specifier names, or "". The
// importing file is in dir, and its language decides between x.ts and x.js.
func (r *resolver) resolve(dir, specifier string, typeScript bool) string {
	var path string
	if first, _, _ := strings.Cut(specifier, "/"); first == "." || first == ".." {
		last := specifier[strings.LastIndexByte(specifier, '/')+1:]
		folderOnly := last == "" || last == "." || last == ".."
		path = r.relative.get(relativeImport{filepath.Join(dir, specifier), folderOnly, typeScript}, r.findRelative)
	} else {
		path = r.resolveBare(dir, specifier)
	}
	if !isScript(path) || installedPackage(path) != installedPackage(dir) {
		return ""
	}
	return path
}

func (r *resolver) findRelative(i relativeImport) string {
	if !i.folderOnly {
		if path := r.findFile(i.target, i.typeScript); path != "" {
			return path
		}
	}
	var manifest packageManifest
	if readJSON(filepath.Join(i.target, "package.json"), &manifest) && manifest.Main != "" {
		main := filepath.Join(i.target, manifest.Main)
		if path := r.findFile(main, i.typeScript); path != "" {
			return path
		}
		return r.findWithExtension(filepath.Join(main, "index"), i.typeScript)
	}
	return r.findWithExtension(filepath.Join(i.target, "index"), i.typeScript)
}

// findFile may give a file that is no script, since such a file hides a folder
// of the same name.
func (r *resolver) findFile(target string, typeScript bool) string {
	extension := filepath.Ext(target)
	var candidates []string
	for _, replacement := range sourceExtensions(extension) {
		candidates = append(candidates, strings.TrimSuffix(target, extension)+replacement)
	}
	switch {
	case extension == "":
	case typeScript:
		candidates = append(candidates, target)
	default:
		candidates = slices.Insert(candidates, 0, target)
	}
	if i := slices.IndexFunc(candidates, r.isFile); i >= 0 {
		return candidates[i]
	}
	return r.findWithExtension(target, typeScript)
}

// sourceExtensions gives those of the TypeScript files that are imported under
// the extension of their output.
func sourceExtensions(extension string) []string {
	switch extension {
	case ".js":
		return []string{".ts", ".tsx"}
	case ".jsx":
		return []string{".tsx"}
	case ".mjs":
		return []string{".mts"}
	case ".cjs":
		return []string{".cts"}
	}
	return nil
}

// The extensions that a specifier may leave out, in the order they are tried.
var (
	javaScriptFirst = []string{".js", ".jsx", ".ts", ".tsx", ".mjs", ".cjs", ".json", ".vue"}
	typeScriptFirst = []string{".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mjs", ".json", ".vue"}
)

func (r *resolver) findWithExtension(stem string, typeScript bool) string {
	extensions := javaScriptFirst
	if typeScript {
		extensions = typeScriptFirst
	}
	for _, extension := range extensions {
		if path := stem + extension; r.isFile(path) {
			return path
		}
	}
	return ""
}

func (r *resolver) isFile(path string) bool {
	return r.hasBuffer(path) || isRegular(path)
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// isScript is false for components: what they export is not what their script does.
func isScript(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts":
		return true
	}
	return false
}

// installedPackage returns the folder of the innermost package of a node_modules
// that path lies in, or "". Imports never leave or enter one, so the findings are
// the same whether or not dependencies are installed.
func installedPackage(path string) string {
	const marker = "/node_modules/"
	path = filepath.ToSlash(path)
	i := strings.LastIndex(path, marker)
	if i < 0 {
		return ""
	}
	i += len(marker)
	return path[:i+len(packageName(path[i:]))]
}

// packageName returns the start of a specifier: name, or @scope/name.
func packageName(specifier string) string {
	name, rest, _ := strings.Cut(specifier, "/")
	if strings.HasPrefix(name, "@") && rest != "" {
		second, _, _ := strings.Cut(rest, "/")
		return specifier[:len(name)+1+len(second)]
	}
	return name
}
