// Package resolve turns the specifiers of imports into paths, as Node.js,
// TypeScript and the common bundlers would. It reads their configuration and runs
// none of it; what is malformed there is passed over, as it is not ours to judge.
package resolve

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/memo"
)

// A Resolver works each import out once. It is safe for concurrent use.
type Resolver struct {
	// HasBuffer, if not nil, tells of files that exist although the disk lacks them.
	HasBuffer func(path string) bool

	relative  memo.Map[relativeImport, Target]
	bare      memo.Map[bareImport, Target]
	scopes    memo.Map[string, *scope]    // by folder
	manifests memo.Map[string, *manifest] // by folder
	configs   memo.Map[string, *Config]   // by path
	owners    memo.Map[string, *Config]   // by the path of a script
}

// An Import is a specifier and where it stands.
type Import struct {
	From      string // the absolute path of the importing file
	Specifier string
	// TypeScript is the importer's language, which decides between x.ts and x.js.
	TypeScript bool
	// Require is set for a call of require, which meets other conditions than import.
	Require bool
}

// A Target is what an import leads to. Either path may be "".
type Target struct {
	// Script is the project's own script or component.
	Script string
	// Types is the declaration file, or an installed package's TypeScript.
	Types string
}

func (t Target) found() bool { return t != Target{} }

// A preference says which of the files that share a stem is wanted.
type preference uint8

const (
	preferJavaScript preference = iota
	preferTypeScript
	typesOnly
)

type relativeImport struct {
	path       string
	folderOnly bool // written with a closing slash, or as . or ..
	prefer     preference
}

// Resolve returns what an import leads to.
func (r *Resolver) Resolve(i Import) Target {
	dir := filepath.Dir(i.From)
	prefer := preferJavaScript
	switch {
	case installedPackage(dir) != "" && unit.IsDeclarationPath(i.From):
		prefer = typesOnly
	case i.TypeScript:
		prefer = preferTypeScript
	}
	var t Target
	if isRelative(i.Specifier) {
		last := i.Specifier[strings.LastIndexByte(i.Specifier, '/')+1:]
		folderOnly := last == "" || last == "." || last == ".."
		t = r.relative.Get(relativeImport{filepath.Join(dir, i.Specifier), folderOnly, prefer}, r.findRelative)
	} else {
		t = r.resolveBare(i, prefer)
	}
	// The code of a package is never followed from outside it, only its types.
	if !isCode(t.Script) || installedPackage(t.Script) != installedPackage(dir) {
		t.Script = ""
	}
	return t
}

// Forget drops the answers that a new file may change.
func (r *Resolver) Forget() {
	r.relative.Clear()
	r.bare.Clear()
}

func isRelative(specifier string) bool {
	first, _, _ := strings.Cut(specifier, "/")
	return first == "." || first == ".."
}

// findPath finds a file, or else a folder's entry point.
func (r *Resolver) findPath(path string, prefer preference) Target {
	return r.findRelative(relativeImport{path: path, prefer: prefer})
}

func (r *Resolver) findRelative(i relativeImport) Target {
	if !i.folderOnly {
		if t := r.findFile(i.path, i.prefer); t.found() {
			return t
		}
	}
	if m := r.manifestIn(i.path); m != nil {
		return r.findEntry(m, i.prefer)
	}
	return r.findWithExtension(filepath.Join(i.path, "index"), i.prefer)
}

func (r *Resolver) findFileOrIndex(path string, prefer preference) Target {
	if t := r.findFile(path, prefer); t.found() {
		return t
	}
	return r.findWithExtension(filepath.Join(path, "index"), prefer)
}

// findFile may give a Script that is no code, since such a file hides a folder
// of the same name.
func (r *Resolver) findFile(path string, prefer preference) Target {
	extension := filepath.Ext(path)
	stem := strings.TrimSuffix(path, extension)
	var candidates []string
	for _, replacement := range sourceExtensions[extension] {
		candidates = append(candidates, stem+replacement)
	}
	switch {
	case extension == "", prefer == typesOnly && !isTypeScript(path):
	case prefer == preferJavaScript:
		candidates = slices.Insert(candidates, 0, path)
	default:
		candidates = append(candidates, path)
	}
	if declaration := declarationOf(path); declaration != "" {
		if prefer == typesOnly {
			candidates = slices.Insert(candidates, 0, declaration)
		} else {
			candidates = append(candidates, declaration)
		}
	}
	if i := slices.IndexFunc(candidates, r.isFile); i >= 0 {
		return r.targetAt(candidates[i], prefer)
	}
	return r.findWithExtension(path, prefer)
}

// sourceExtensions gives those of the TypeScript files that are imported under
// the extension of their output.
var sourceExtensions = map[string][]string{".js": {".ts", ".tsx"}, ".jsx": {".tsx"}, ".mjs": {".mts"}, ".cjs": {".cts"}}

// impliedExtensions gives those that a specifier may leave out, in the order they are tried.
var impliedExtensions = [...][]string{
	preferJavaScript: {".js", ".jsx", ".ts", ".tsx", ".mjs", ".cjs", ".json", ".vue", ".d.ts"},
	preferTypeScript: {".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mjs", ".mts", ".json", ".vue"},
	typesOnly:        {".d.ts", ".ts", ".tsx"},
}

func (r *Resolver) findWithExtension(stem string, prefer preference) Target {
	for _, extension := range impliedExtensions[prefer] {
		if path := stem + extension; r.isFile(path) {
			return r.targetAt(path, prefer)
		}
	}
	return Target{}
}

// targetAt describes a file that exists.
func (r *Resolver) targetAt(path string, prefer preference) Target {
	switch declaration := declarationOf(path); {
	case prefer == typesOnly:
		return Target{Types: path}
	case unit.IsDeclarationPath(path):
		return Target{Script: path, Types: path}
	case declaration != "" && !isTypeScript(path) && r.isFile(declaration):
		return Target{Script: path, Types: declaration}
	}
	return Target{Script: path}
}

// declarationOf returns where the declarations of a script would be, or "".
func declarationOf(path string) string {
	switch extension := filepath.Ext(path); extension {
	case ".js", ".jsx", ".ts", ".tsx":
		return strings.TrimSuffix(path, extension) + ".d.ts"
	case ".mjs", ".mts":
		return strings.TrimSuffix(path, extension) + ".d.mts"
	case ".cjs", ".cts":
		return strings.TrimSuffix(path, extension) + ".d.cts"
	}
	return ""
}

func (r *Resolver) isFile(path string) bool {
	if r.HasBuffer != nil && r.HasBuffer(path) {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func isTypeScript(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".ts", ".tsx", ".mts", ".cts":
		return true
	}
	return false
}

func isCode(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".js", ".jsx", ".mjs", ".cjs", ".vue", ".svelte", ".astro":
		return true
	}
	return isTypeScript(path)
}

// installedPackage returns the folder of the innermost package of a node_modules
// that path lies in, or "".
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
