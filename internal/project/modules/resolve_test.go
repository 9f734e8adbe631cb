package modules

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// writeTree makes the files in a new folder. Content of the form "-> target" makes a link.
func writeTree(t testing.TB, files map[string]string) string {
	t.Helper()
	root, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range files {
		path := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if target, isLink := strings.CutPrefix(content, "-> "); isLink {
			if err := os.Symlink(target, path); err != nil {
				t.Skip("cannot make links:", err)
			}
		} else if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return root
}

type resolution struct{ from, specifier, want string }

func checkResolutions(t *testing.T, files map[string]string, tests []resolution) {
	t.Helper()
	root := writeTree(t, files)
	r := NewProject().resolver
	for _, test := range tests {
		want := ""
		if test.want != "" {
			want = filepath.Join(root, test.want)
		}
		got := r.resolve(filepath.Dir(filepath.Join(root, test.from)), test.specifier, strings.HasSuffix(test.from, ".ts"))
		if got != want {
			t.Errorf("%q from %s: got %q, want %q", test.specifier, test.from, got, want)
		}
	}
}

func TestRelative(t *testing.T) {
	checkResolutions(t, map[string]string{
		"a.js": "", "both.js": "", "both.ts": "", "only.ts": "", "view.tsx": "", "m.mts": "", "types.d.ts": "",
		"user.model.js": "", "dir.js": "", "dir/index.js": "", "data.json": "", "data/index.js": "", "c.vue": "",
		"pkg/package.json": `{"main": "lib"}`, "pkg/lib/index.js": "", "pkg/index.js": "",
		"broken/package.json": "{", "broken/index.ts": "", "folder.js/index.js": "",
		"node_modules/dep/index.js": "", "node_modules/dep/own.js": "", "node_modules/other/index.js": "",
		"loop.js": "-> loop.js",
	}, []resolution{
		{"x.js", "./a.js", "a.js"},
		{"x.js", "./a", "a.js"},
		{"dir/x.js", "../a", "a.js"},
		{"x.js", "./both", "both.js"},
		{"x.ts", "./both", "both.ts"},
		{"x.js", "./both.js", "both.js"},
		{"x.ts", "./both.js", "both.ts"},
		{"x.js", "./only.js", "only.ts"},
		{"x.ts", "./view.js", "view.tsx"},
		{"x.ts", "./m.mjs", "m.mts"},
		{"x.ts", "./types", "types.d.ts"},
		{"x.js", "./user.model", "user.model.js"},
		{"x.js", "./dir", "dir.js"},
		{"x.js", "./dir/", "dir/index.js"},
		{"dir/x.js", ".", "dir/index.js"},
		{"dir/deep/x.js", "..", "dir/index.js"},
		{"x.js", "./pkg", "pkg/lib/index.js"},
		{"x.js", "./broken", "broken/index.ts"},
		{"x.js", "./folder.js", "folder.js/index.js"},
		{"node_modules/dep/index.js", "./own", "node_modules/dep/own.js"},

		{"x.js", "./data", ""},
		{"x.js", "./c.vue", ""},
		{"x.js", "./a.js?raw", ""},
		{"x.js", "./missing", ""},
		{"x.js", "./loop.js", ""},
		{"x.js", "./node_modules/dep", ""},
		{"node_modules/dep/index.js", "../other", ""},
		{"x.js", "dep", ""},
		{"x.js", "a", ""},
		{"x.js", "", ""},
	})
}

func TestAliases(t *testing.T) {
	checkResolutions(t, map[string]string{
		"app/tsconfig.json":  "\uFEFF{ // comment\n\"extends\": \"../base\", }",
		"base.json":          `{"compilerOptions": {"paths": {"@/*": ["./app/src/*"], "exact": ["./app/src/model.ts"]}}}`,
		"app/src/model.ts":   "",
		"app/src/icon.svg":   "",
		"js/jsconfig.json":   `{"compilerOptions": {"baseUrl": "src"}}`,
		"js/src/util/a.js":   "",
		"js/src/top.js":      "",
		"vite/tsconfig.json": `{"files": [], "references": [{"path": "./tsconfig.app.json"}]}`,

		"vite/tsconfig.app.json": `{"compilerOptions": {"paths": {"~/*": ["./src/*"]}}}`,
		"vite/src/b.ts":          "",
		"cycle/tsconfig.json":    `{"extends": "./tsconfig.json"}`,
		"linked":                 "-> vite",
	}, []resolution{
		{"app/src/deep/x.ts", "@/model", "app/src/model.ts"},
		{"app/src/x.ts", "@/model.js", "app/src/model.ts"},
		{"app/src/x.ts", "exact", "app/src/model.ts"},
		{"js/src/x.js", "util/a", "js/src/util/a.js"},
		{"js/src/x.js", "top", "js/src/top.js"},
		{"vite/src/x.ts", "~/b", "vite/src/b.ts"},
		{"linked/src/x.ts", "~/b", "linked/src/b.ts"},

		{"app/src/x.ts", "@/missing", ""},
		{"app/src/x.ts", "@/icon.svg", ""},
		{"app/src/x.ts", "@/model?worker", ""},
		{"js/src/x.js", "@/model", ""},
		{"cycle/x.ts", "react", ""},
	})
}

func TestPackages(t *testing.T) {
	checkResolutions(t, map[string]string{
		"package.json":               `{"name": "me", "exports": {"./a": "./src/a.js"}, "imports": {"#b": "./src/b.js", "#dep": "dep"}}`,
		"src/a.js":                   "",
		"src/b.js":                   "",
		"packages/ui/package.json":   `{"name": "@org/ui", "main": "main.js"}`,
		"packages/ui/main.js":        "",
		"packages/site/package.json": `{}`,
		"node_modules/@org/ui":       "-> ../../packages/ui",
		"node_modules/dep/index.js":  "",
		"node_modules/stored":        "-> .pnpm/stored/node_modules/stored",

		"node_modules/.pnpm/stored/node_modules/stored/index.js": "",
	}, []resolution{
		{"src/x.js", "me/a", "src/a.js"},
		{"src/x.js", "#b", "src/b.js"},
		{"packages/site/x.js", "@org/ui", "packages/ui/main.js"},

		{"packages/site/x.js", "#b", ""},
		{"src/x.js", "#dep", ""},
		{"src/x.js", "dep", ""},
		{"src/x.js", "stored", ""},
		{"src/x.js", "node:fs", ""},
	})
}

func TestWorkspacesThatAreNotInstalled(t *testing.T) {
	for name, content := range map[string]string{
		"package.json":        `{"workspaces": ["./packages/*/", "apps/**", "!packages/old", "[", 1]}`,
		"pnpm-workspace.yaml": "packages: # ours\n  - 'packages/*'\n\n  - apps/**\n  - \"!packages/old\"\nother:\n  - outside\n",
	} {
		files := map[string]string{
			"package.json":                 `{}`,
			"packages/ui/package.json":     `{"name": "@org/ui", "main": "main.js"}`,
			"packages/ui/main.js":          "",
			"packages/ui/lib/part.ts":      "",
			"apps/web/api/package.json":    `{"name": "api", "exports": {".": "./src/api.ts"}}`,
			"apps/web/api/src/api.ts":      "",
			"packages/old/package.json":    `{"name": "old"}`,
			"packages/old/index.js":        "",
			"packages/twin/package.json":   `{"name": "twin"}`,
			"packages/twin/index.js":       "",
			"apps/twin/package.json":       `{"name": "twin"}`,
			"apps/twin/index.js":           "",
			"packages/pinned/package.json": `{"name": "pinned"}`,
			"packages/pinned/index.js":     "",
			"node_modules/pinned/index.js": "",
			"outside/package.json":         `{"name": "outside"}`,
			"outside/index.js":             "",
		}
		files[name] = content
		checkResolutions(t, files, []resolution{
			{"apps/twin/x.js", "@org/ui", "packages/ui/main.js"},
			{"x.js", "@org/ui/lib/part", "packages/ui/lib/part.ts"},
			{"packages/ui/x.js", "api", "apps/web/api/src/api.ts"},

			{"x.js", "api/src/api", ""},
			{"x.js", "old", ""},
			{"x.js", "twin", ""},
			{"x.js", "pinned", ""},
			{"x.js", "outside", ""},
		})
	}
}

func TestHostileConfiguration(t *testing.T) {
	for _, content := range []string{
		"", "null", "[]", `{"extends": 1, "references": [{"path": "."}], "compilerOptions": {"paths": {"*": 1}}}`,
		`{"extends": [` + strings.Repeat(`"./tsconfig", `, 1000) + `""], "workspaces": {"packages": ["../*", "/*", "**/**"]}}`,
		strings.Repeat("[", 1<<20), "// c\n" + strings.Repeat(`{"a":`, 5000),
	} {
		files := map[string]string{"package.json": content, "tsconfig.json": content, "a.js": ""}
		checkResolutions(t, files, []resolution{{"x.js", "./a", "a.js"}, {"x.js", "dep", ""}})
	}
}

func TestEsbuildIsNotAskedAboutDependencies(t *testing.T) {
	root := writeTree(t, map[string]string{
		"package.json":                `{"name": "me"}`,
		"tsconfig.json":               `{"compilerOptions": {"baseUrl": ".", "paths": {"@/*": ["./src/*"]}}}`,
		"node_modules/react/index.js": "",
	})
	s := NewProject().resolver.scopeOf(root)
	for _, specifier := range []string{"react", "fs", "@scope/name", "me", "#x"} {
		if s.mayMap(specifier) || s.configs[0].mayMap(specifier) {
			t.Errorf("%q would go to esbuild", specifier)
		}
	}
}

func BenchmarkAlias(b *testing.B) {
	root := writeTree(b, map[string]string{"tsconfig.json": `{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}`, "src/a.ts": ""})
	for b.Loop() {
		if NewProject().resolver.resolve(root, "@/a", true) == "" {
			b.Fatal("unresolved")
		}
	}
}
