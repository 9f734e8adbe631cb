package resolve

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/project/projecttest"
)

type resolution struct{ from, specifier, want string }

func checkResolutions(t *testing.T, files map[string]string, tests []resolution) {
	t.Helper()
	check(t, files, tests, func(t Target) string { return t.Script })
}

func checkTypes(t *testing.T, files map[string]string, tests []resolution) {
	t.Helper()
	check(t, files, tests, func(t Target) string { return t.Types })
}

func check(t *testing.T, files map[string]string, tests []resolution, part func(Target) string) {
	t.Helper()
	root := projecttest.Write(t, files)
	var r Resolver
	for _, test := range tests {
		want := ""
		if test.want != "" {
			want = filepath.Join(root, test.want)
		}
		got := part(r.Resolve(Import{filepath.Join(root, test.from), test.specifier, isTypeScript(test.from), strings.HasSuffix(test.from, ".cjs")}))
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
		{"x.js", "./c.vue", "c.vue"},
		{"x.js", "./dir/", "dir/index.js"},
		{"dir/x.js", ".", "dir/index.js"},
		{"dir/deep/x.js", "..", "dir/index.js"},
		{"x.js", "./pkg", "pkg/lib/index.js"},
		{"x.js", "./broken", "broken/index.ts"},
		{"x.js", "./folder.js", "folder.js/index.js"},
		{"node_modules/dep/index.js", "./own", "node_modules/dep/own.js"},

		{"x.js", "./data", ""},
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

func TestDeclarationsOfTheProject(t *testing.T) {
	checkTypes(t, map[string]string{
		"a.js": "", "a.d.ts": "", "m.mjs": "", "m.d.mts": "", "only.d.ts": "", "source.ts": "", "plain.js": "",
		"pkg/package.json": `{"main": "main.js", "types": "typings/main.d.ts"}`, "pkg/main.js": "", "pkg/typings/main.d.ts": "",
	}, []resolution{
		{"x.js", "./a", "a.d.ts"},
		{"x.ts", "./a.js", "a.d.ts"},
		{"x.js", "./m.mjs", "m.d.mts"},
		{"x.js", "./only", "only.d.ts"},
		{"x.ts", "./only.js", "only.d.ts"},
		{"x.js", "./pkg", "pkg/typings/main.d.ts"},

		{"x.ts", "./source", ""},
		{"x.ts", "./plain", ""},
	})
}

func TestDeclarationsOfPackages(t *testing.T) {
	const store = "node_modules/.pnpm/"
	checkTypes(t, map[string]string{
		"tsconfig.json":                   `{"compilerOptions": {"paths": {"inner": ["./mine.d.ts"]}}}`,
		"mine.d.ts":                       "",
		"node_modules/field/package.json": `{"typings": "t/main", "main": "index.js"}`,
		"node_modules/field/t/main.d.ts":  "",
		"node_modules/field/t/part.d.ts":  "",
		"node_modules/field/t/part.js":    "",
		"node_modules/main/package.json":  `{"main": "lib/main.js"}`,
		"node_modules/main/lib/main.d.ts": "",
		"node_modules/dual/package.json": `{"exports": {
			".": {"browser": "./b.js", "types@<5": "./old.d.ts", "import": {"types": "./i.d.mts"}, "require": "./r.cjs"},
			"./*": "./all/*.js", "./deep/*": ["./none/*.js", "./d/*.js"]}}`,
		"node_modules/dual/b.d.ts": "", "node_modules/dual/old.d.ts": "", "node_modules/dual/i.d.mts": "", "node_modules/dual/r.d.cts": "",
		"node_modules/dual/all/a.d.ts": "", "node_modules/dual/all/deep/a.d.ts": "", "node_modules/dual/d/a.d.ts": "",
		"node_modules/versions/package.json":   `{"types": "index.d.ts", "typesVersions": {"<=5.6": {"*": ["old/*"]}, ">= 4.2": {"*": ["new/*"]}}}`,
		"node_modules/versions/old/index.d.ts": "", "node_modules/versions/new/index.d.ts": "", "node_modules/versions/new/sub.d.ts": "",
		"node_modules/@org/plain/index.js": "", "node_modules/@types/org__plain/index.d.ts": "",
		"node_modules/untyped/index.js":                 "",
		"node_modules/outer":                            "-> .pnpm/outer@1/node_modules/outer",
		store + "outer@1/node_modules/inner":            "-> ../../inner@2/node_modules/inner",
		store + "outer@1/node_modules/outer/index.d.ts": "",
		store + "inner@2/node_modules/inner/index.d.ts": "",
	}, []resolution{
		{"src/x.js", "field", "node_modules/field/t/main.d.ts"},
		{"node_modules/field/t/main.d.ts", "./part.js", "node_modules/field/t/part.d.ts"},
		{"node_modules/field/t/part.d.ts", "..", "node_modules/field/t/main.d.ts"},
		{"node_modules/field/t/main.d.ts", "main", "node_modules/main/lib/main.d.ts"},
		{"x.ts", "field/t/part", "node_modules/field/t/part.d.ts"},
		{"x.ts", "dual", "node_modules/dual/i.d.mts"},
		{"x.cjs", "dual", "node_modules/dual/r.d.cts"},
		{"x.ts", "dual/a", "node_modules/dual/all/a.d.ts"},
		{"x.ts", "dual/deep/a", "node_modules/dual/d/a.d.ts"},
		{"x.ts", "versions", "node_modules/versions/new/index.d.ts"},
		{"x.ts", "versions/sub", "node_modules/versions/new/sub.d.ts"},
		{"x.ts", "@org/plain", "node_modules/@types/org__plain/index.d.ts"},
		{"x.ts", "outer", store + "outer@1/node_modules/outer/index.d.ts"},
		{store + "outer@1/node_modules/outer/index.d.ts", "inner", store + "inner@2/node_modules/inner/index.d.ts"},
		{"x.ts", "inner", "mine.d.ts"},

		{"x.ts", "untyped", ""},
		{"x.ts", "missing", ""},
	})
}

func TestWorkspaceResolvesToItsSource(t *testing.T) {
	checkResolutions(t, map[string]string{
		"package.json": `{"imports": {"#x": {"import": "./x.mjs", "require": "./x.cjs"}}}`,
		"x.mjs":        "", "x.cjs": "",
		"pnpm-workspace.yaml":  "packages: ['p/*']",
		"p/a/package.json":     `{"name": "a", "main": "compiled/main.js"}`,
		"p/a/tsconfig.json":    `{"compilerOptions": {"outDir": "compiled", "rootDir": "code"}}`,
		"p/a/compiled/main.js": "", "p/a/compiled/gone.js": "", "p/a/code/main.ts": "",
		"p/b/package.json":  `{"name": "b", "exports": {"./*": {"types": "./dist/types/*.d.ts", "default": "./dist/esm/*.mjs"}}}`,
		"p/b/src/part.tsx":  "",
		"p/c/package.json":  `{"name": "c", "main": "dist/c.umd.js"}`,
		"p/c/dist/c.umd.js": "", "p/c/src/index.js": "",
		"p/d/package.json": `{"name": "d", "main": "lib/main.js", "types": "main.d.ts"}`,
		"p/d/lib/main.js":  "", "p/d/main.d.ts": "",
		"node_modules/c": "-> ../p/c",
	}, []resolution{
		{"y.ts", "a", "p/a/code/main.ts"},
		{"y.ts", "b/part", "p/b/src/part.tsx"},
		{"y.ts", "c", "p/c/src/index.js"},
		{"y.ts", "d", "p/d/lib/main.js"},
		{"y.mjs", "#x", "x.mjs"},
		{"y.cjs", "#x", "x.cjs"},

		{"y.ts", "a/compiled/gone", ""},
	})
}

func TestReferences(t *testing.T) {
	checkResolutions(t, map[string]string{
		"tsconfig.json":        `{"files": [], "references": [{"path": "server"}, {"path": "config/app.json"}, {"path": "."}]}`,
		"server/tsconfig.json": `{"compilerOptions": {"paths": {"@/*": ["./*"]}}, "include": [".", "../src/*.node.ts"]}`,
		"config/app.json":      `{"compilerOptions": {"paths": {"@/*": ["../src/*"]}}, "include": ["../src/**/*"]}`,
		"server/a.ts":          "", "src/a.ts": "",
		"nx/tsconfig.base.json": `{"compilerOptions": {"paths": {"@org/lib": ["libs/lib/index.ts"]}}}`,
		"nx/libs/lib/index.ts":  "",
	}, []resolution{
		{"src/deep/x.ts", "@/a", "src/a.ts"},
		{"src/x.node.ts", "@/a", "server/a.ts"},
		{"nx/tools/x.ts", "@org/lib", "nx/libs/lib/index.ts"},

		{"other/x.ts", "@/a", ""},
	})
}

func TestBundlerAliases(t *testing.T) {
	for _, aliases := range []string{
		`{'@': fileURLToPath(new URL('./src', import.meta.url))}`,
		`{'@': path.resolve(__dirname, 'src')}`,
		"{'@/': `${import.meta.dirname}/src/`}",
		`{'@': '/src'}`,
		`{'@': join(root, 'src')}`,
		`[{find: /x/, replacement: ''}, {find: '@', replacement: resolve(process.cwd(), './src')}]`,
	} {
		config := "const root = dirname(fileURLToPath(import.meta.url)), alias = " + aliases + "; export default {resolve: {alias}}"
		checkResolutions(t, map[string]string{"package.json": "{}", "vite.config.ts": config, "src/a.js": ""},
			[]resolution{{"src/x.js", "@/a", "src/a.js"}, {"src/x.js", "@a", ""}})
	}
	checkResolutions(t, map[string]string{
		"kit/package.json": "{}", "kit/svelte.config.js": "export default {kit: {alias: {'$ui/*': 'src/ui/*'}}}",
		"kit/src/lib/a.js": "", "kit/src/ui/B.svelte": "",
		"nuxt/package.json": "{}", "nuxt/nuxt.config.ts": "", "nuxt/app/app.vue": "", "nuxt/a.ts": "",
		"old/package.json": "{}", "old/nuxt.config.js": "export default {srcDir: 'client/'}", "old/client/a.js": "",
		"loop/package.json": "{}", "loop/vite.config.js": "const a = a + a; export default {alias: {'@': a, react: 'preact'}}", "loop/preact.js": "",
	}, []resolution{
		{"kit/src/x.js", "$lib/a", "kit/src/lib/a.js"},
		{"kit/src/x.js", "$ui/B.svelte", "kit/src/ui/B.svelte"},
		{"nuxt/app/x.ts", "~/app.vue", "nuxt/app/app.vue"},
		{"nuxt/app/x.ts", "~~/a", "nuxt/a.ts"},
		{"old/client/x.js", "@/a", "old/client/a.js"},

		{"loop/x.js", "@/preact", ""},
		{"loop/x.js", "react", ""},
	})
}

func TestOtherAliases(t *testing.T) {
	checkResolutions(t, map[string]string{
		"slash/tsconfig.json": `{"compilerOptions": {"paths": {"/@/*": ["src/*"]}}}`, "slash/src/a.ts": "",
		"site/package.json": "{}", "site/www/common/a.js": "", "outside.js": "",
		"bot/package.json": `{"_moduleAliases": {"@src": "src", "@src/deep": "other"}}`, "bot/src/a.js": "", "bot/other/a.js": "",
		"app/package.json": "{}", "app/main/a.js": "", "app/view/a.js": "",
		"app/webpack.main.js": "module.exports = {resolve: {alias: {'@': './main', main: './main'}}}",
		"app/webpack.view.js": "module.exports = {resolve: {alias: {'@': './view', main: './main/'}}}",
		"mono/package.json":   `{"workspaces": ["p/**/*"]}`, "mono/p/ui/package.json": `{"name": "ui"}`, "mono/p/ui/index.js": "",
	}, []resolution{
		{"slash/src/x.ts", "/@/a", "slash/src/a.ts"},
		{"site/www/pages/x.js", "/common/a.js", "site/www/common/a.js"},
		{"bot/x.js", "@src/a", "bot/src/a.js"},
		{"bot/x.js", "@src/deep/a", "bot/other/a.js"},
		{"app/view/x.js", "main/a", "app/main/a.js"},
		{"mono/x.js", "ui", "mono/p/ui/index.js"},

		{"site/www/x.js", "/outside.js", ""},
		{"app/view/x.js", "@/a", ""},
	})
}

func BenchmarkAlias(b *testing.B) {
	root := projecttest.Write(b, map[string]string{"tsconfig.json": `{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}`, "src/a.ts": ""})
	for b.Loop() {
		if !new(Resolver).Resolve(Import{From: filepath.Join(root, "x.ts"), Specifier: "@/a", TypeScript: true}).found() {
			b.Fatal("unresolved")
		}
	}
}
