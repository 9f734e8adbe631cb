package modules

import (
	"path/filepath"
	"strings"
	"time"

	"github.com/evanw/esbuild/pkg/api"
)

type bareImport struct {
	scope     *scope
	specifier string
}

func (r *resolver) resolveBare(dir, specifier string) string {
	if specifier == "" || specifier[0] == '/' || strings.Contains(specifier, ":") {
		return "" // a server's root, a URL or node:fs
	}
	s := r.scopeOf(dir)
	if s.dir == "" {
		return ""
	}
	// The specifier is a slice of a whole file's text, which must not stay alive.
	return r.bare.get(bareImport{s, strings.Clone(specifier)}, r.findBare)
}

func (r *resolver) findBare(i bareImport) string {
	for _, config := range i.scope.configs {
		if !config.mayMap(i.specifier) {
			continue
		}
		if path := r.askEsbuild(i.scope.dir, i.specifier, config.path); path != "" {
			return path
		}
	}
	if i.scope.mayMap(i.specifier) {
		return r.askEsbuild(i.scope.dir, i.specifier, "")
	}
	if name := packageName(i.specifier); i.scope.workspaces != nil && i.scope.installed(name) == "" {
		return r.resolveInWorkspace(i.scope.workspaces()[name], i.specifier)
	}
	return ""
}

// stallLimit is far above the millisecond that esbuild needs. It reads whatever is
// named package.json, and would wait for ever on a pipe of that name.
const stallLimit = 10 * time.Second

func (r *resolver) askEsbuild(dir, specifier, tsconfig string) string {
	if r.stalled.Load() {
		return ""
	}
	answer := make(chan string, 1)
	go func() { answer <- esbuildResolve(dir, specifier, tsconfig) }()
	select {
	case path := <-answer:
		return asSeenFrom(dir, path)
	case <-time.After(stallLimit):
		r.stalled.Store(true)
		return ""
	}
}

// esbuildResolve runs no build: a plug-in is the only door to the resolver.
func esbuildResolve(dir, specifier, tsconfig string) string {
	defer func() { _ = recover() }() // no caller could catch it on this goroutine
	var plugin api.PluginBuild
	build, err := api.Context(api.BuildOptions{
		AbsWorkingDir:     dir,
		Tsconfig:          tsconfig,
		Bundle:            true,
		Platform:          api.PlatformNode,
		ResolveExtensions: typeScriptFirst,
		LogLevel:          api.LogLevelSilent,
		Plugins:           []api.Plugin{{Name: "resolve", Setup: func(b api.PluginBuild) { plugin = b }}},
	})
	if err != nil {
		return ""
	}
	defer build.Dispose()
	result := plugin.Resolve(specifier, api.ResolveOptions{ResolveDir: dir, Kind: api.ResolveJSImportStatement})
	if result.External || result.Suffix != "" || result.Namespace != "file" {
		return ""
	}
	return result.Path
}

// asSeenFrom undoes esbuild's following of the links that lead to dir, so that a
// file has one path whether it is reached by an alias or by a relative import.
func asSeenFrom(dir, path string) string {
	if path == "" {
		return ""
	}
	realDir, err := filepath.EvalSymlinks(dir)
	if err != nil || realDir == dir {
		return path
	}
	if rest, err := filepath.Rel(realDir, path); err == nil && filepath.IsLocal(rest) {
		return filepath.Join(dir, rest)
	}
	return path
}
