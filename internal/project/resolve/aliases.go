package resolve

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/jsast"
)

// An alias makes a specifier that is name, or starts with name and a slash, a path.
type alias struct{ name, path string }

// aliased returns the paths that a bundler's aliases give for a specifier.
func (s *scope) aliased(specifier string) []string {
	if s.aliases == nil {
		return nil
	}
	for _, a := range s.aliases() {
		if rest, ok := strings.CutPrefix(specifier, a.name); ok && (rest == "" || rest[0] == '/') {
			return []string{filepath.Join(a.path, rest)}
		}
	}
	return nil
}

// readAliases returns those that the tools configured in dir set, by default or in writing.
func readAliases(dir string) []alias {
	var written, defaults []alias
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name := entry.Name()
		tool, isConfig := strings.CutSuffix(strings.TrimSuffix(name, filepath.Ext(name)), ".config")
		if strings.HasPrefix(name, "webpack.") { // webpack.common.js, webpack.config.prod.js
			tool, isConfig = "webpack", true
		}
		if !isConfig || !isCode(name) {
			continue
		}
		switch tool {
		case "vite", "electron.vite", "webpack", "rspack", "rsbuild", "craco", "babel", "astro":
			written = append(written, readToolConfig(dir, name).aliases(false)...)
		case "vue": // Vue CLI
			written = append(written, readToolConfig(dir, name).aliases(false)...)
			defaults = append(defaults, alias{"@", filepath.Join(dir, "src")})
		case "svelte":
			c := readToolConfig(dir, name)
			written = append(written, c.aliases(true)...)
			defaults = append(defaults, alias{"$lib", cmp.Or(c.folder("lib"), filepath.Join(dir, "src", "lib"))})
		case "nuxt":
			c := readToolConfig(dir, name)
			written = append(written, c.aliases(false)...)
			source := cmp.Or(c.folder("srcDir"), nuxtSourceFolder(dir))
			defaults = append(defaults, alias{"~", source}, alias{"@", source}, alias{"~~", dir}, alias{"@@", dir},
				alias{"#shared", filepath.Join(dir, "shared")})
		}
	}
	if files.Exists(dir, filepath.Join("build", "webpack.base.conf.js")) { // Vue's template before Vue CLI 3
		defaults = append(defaults, alias{"@", filepath.Join(dir, "src")})
	}
	return append(withoutClashes(written), defaults...)
}

// withoutClashes drops the names that lead to several places, as when the two
// processes of an Electron application each have their own @.
func withoutClashes(aliases []alias) []alias {
	paths, clashes := map[string]string{}, map[string]bool{}
	for _, a := range aliases {
		path := filepath.Clean(a.path)
		clashes[a.name] = clashes[a.name] || paths[a.name] != "" && paths[a.name] != path
		paths[a.name] = path
	}
	return slices.DeleteFunc(aliases, func(a alias) bool { return clashes[a.name] })
}

// nuxtSourceFolder tells the layout of Nuxt 4, with the application in app, from the earlier one.
func nuxtSourceFolder(dir string) string {
	app := filepath.Join(dir, "app")
	if files.Exists(app, "app.vue") || files.Exists(app, "pages") || files.Exists(app, "components") {
		return app
	}
	return dir
}

// A toolConfig is a script that configures a bundler.
type toolConfig struct {
	dir  string
	file *jsast.File // nil if it cannot be read, or sets nothing of interest
}

func readToolConfig(dir, name string) toolConfig {
	c := toolConfig{dir: dir}
	data, _ := files.ReadSmall(filepath.Join(dir, name), maxConfigSize)
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if file, err := jsast.Parse(name, string(data), jsast.Options{Language: jsast.LanguageOf(name)}); err == nil {
		c.file = file
	}
	return c
}

// settings returns the values of the properties of this name, wherever they stand.
func (c toolConfig) settings(name string) []jsast.Node {
	if c.file == nil {
		return nil
	}
	var values []jsast.Node
	for property := range c.file.All(jsast.Property) {
		if !property.Is(jsast.Computed) && property.Key().Name() == name {
			values = append(values, constant(property.Value()))
		}
	}
	return values
}

// folder returns the path that a setting names, or "".
func (c toolConfig) folder(name string) string {
	for _, value := range c.settings(name) {
		if path, ok := c.text(value, 0); ok {
			return files.Absolute(c.dir, path)
		}
	}
	return ""
}

// aliases reads { '@': path } and [{ find: '@', replacement: path }]. Unless plainIsPath,
// a replacement such as "preact/compat" names a package, and is left out.
func (c toolConfig) aliases(plainIsPath bool) []alias {
	var list []alias
	add := func(name string, replacement jsast.Node) {
		path, ok := c.text(replacement, 0)
		name, path = strings.TrimSuffix(strings.TrimSuffix(name, "*"), "/"), strings.TrimSuffix(path, "*")
		switch _, inside := files.Within(c.dir, filepath.Clean(path)); {
		case !ok || name == "":
		case filepath.IsAbs(path) && (inside || replacement.Kind() != jsast.StringLiteral):
			list = append(list, alias{name, path})
		case plainIsPath || isRelative(path) || strings.HasPrefix(path, "/"): // Vite reads /src from its root
			list = append(list, alias{name, filepath.Join(c.dir, path)})
		}
	}
	for _, setting := range c.settings("alias") {
		for _, entry := range setting.List().All() {
			if entry.Kind() == jsast.Property && !entry.Is(jsast.Computed) {
				add(entry.Key().Name(), entry.Value())
			} else if find := propertyOf(entry, "find"); find.Kind() == jsast.StringLiteral {
				add(find.StringValue(), propertyOf(entry, "replacement"))
			}
		}
	}
	return list
}

func propertyOf(object jsast.Node, name string) jsast.Node {
	for _, property := range object.List().All() {
		if property.Key().Name() == name {
			return property.Value()
		}
	}
	return jsast.Node{}
}

// constant returns what a constant is set to, and any other expression as it is.
func constant(n jsast.Node) jsast.Node {
	n = n.Unwrap()
	if declarator := n.Symbol().Declaration().Parent(); declarator.Kind() == jsast.Declarator && declarator.Init().Exists() {
		return declarator.Init().Unwrap()
	}
	return n
}

// text works out an expression in the usual ways of spelling a path. A file URL is
// taken for its path, and the working folder for that of the configuration.
func (c toolConfig) text(n jsast.Node, depth int) (string, bool) {
	const maxDepth = 8
	if n.Name() == "__dirname" && n.Kind() == jsast.Identifier {
		return c.dir, true
	}
	switch n = constant(n); {
	case depth > maxDepth:
	case n.Kind() == jsast.StringLiteral, n.Kind() == jsast.TemplateText:
		return n.StringValue(), true
	case n.Kind() == jsast.Template:
		parts, ok := c.texts(n.List(), depth)
		return strings.Join(parts, ""), ok
	case n.Kind() == jsast.Binary && n.Op() == jsast.OpAdd:
		left, hasLeft := c.text(n.Left(), depth+1)
		right, hasRight := c.text(n.Right(), depth+1)
		return left + right, hasLeft && hasRight
	case n.Kind() == jsast.Member && n.Object().Kind() == jsast.MetaProperty:
		if n.Key().Name() == "dirname" {
			return c.dir, true
		}
		return filepath.Join(c.dir, c.file.Path()), n.Key().Name() == "url"
	case n.Kind() == jsast.Member && n.Key().Name() == "pathname":
		return c.text(n.Object(), depth+1)
	case n.Kind() == jsast.Call, n.Kind() == jsast.New:
		if arguments, ok := c.texts(n.List(), depth); ok {
			return c.call(cmp.Or(n.Callee().Key().Name(), n.Callee().Name()), arguments)
		}
	}
	return "", false
}

func (c toolConfig) texts(list jsast.List, depth int) ([]string, bool) {
	const maxParts = 5
	var parts []string
	for i, n := range list.All() {
		part, ok := c.text(n, depth+1)
		if !ok || i == maxParts {
			return nil, false
		}
		parts = append(parts, part)
	}
	return parts, true
}

func (c toolConfig) call(name string, arguments []string) (string, bool) {
	switch {
	case name == "cwd":
		return c.dir, true
	case name == "join":
		return filepath.Join(arguments...), true
	case name == "resolve":
		path := c.dir
		for _, argument := range arguments {
			path = files.Absolute(path, argument)
		}
		return path, true
	case name == "URL" && len(arguments) == 2:
		return filepath.Join(filepath.Dir(arguments[1]), arguments[0]), true
	case name == "fileURLToPath" && len(arguments) == 1:
		return arguments[0], true
	case name == "dirname" && len(arguments) == 1:
		return filepath.Dir(arguments[0]), true
	}
	return "", false
}
