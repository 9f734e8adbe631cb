package modules

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/projecttest"
)

func names(root string, units []*unit.Unit) string {
	var list []string
	for _, u := range units {
		name, _ := files.Within(root, u.File().Path())
		list = append(list, name)
	}
	return strings.Join(list, " ")
}

func TestAmbient(t *testing.T) {
	root := projecttest.Write(t, map[string]string{
		"package.json": "{}", ".gitignore": "built", "a.ts": "export {}",
		"env.d.ts":             "/// <reference types='tool/client' />\ndeclare const VERSION: string; interface Shared { load: import('x').Y }\ndeclare namespace N { const inner: 1 }",
		"module.d.ts":          "interface Private {} /* declare global { var commented } */ export {}",
		"view.tsx":             "export const v = <p>it's</p>\ndeclare global { interface Shared {} }\nconst after = 1",
		"extend.ts":            "import 'lib'; declare module 'lib' { interface Options {} }",
		"built/old.d.ts":       "declare const stale: 1",
		"listed/tsconfig.json": `{"compilerOptions": {"types": ["lib"]}}`, "listed/b.ts": "export {}",

		"node_modules/tool/client.d.ts":       "declare module '*.svg' {}",
		"node_modules/@types/node/index.d.ts": `/// <reference path="fs.d.ts" />`,
		"node_modules/@types/node/fs.d.ts":    "/// <reference path='index.d.ts' />\ndeclare module 'fs' { export const read: 1; global { interface Shared {} } }",
		"node_modules/@types/lib/index.d.ts":  "/// <reference path='more.d.ts' />\nexport = Lib; export as namespace Lib",
		"node_modules/@types/lib/more.d.ts":   "import L = require('./index'); declare module './index' {}",
	})
	p := NewProject()
	a, b := mustLoad(t, p, root, "a.ts"), mustLoad(t, p, root, "listed/b.ts")
	for name, want := range map[string]string{
		"VERSION": "env.d.ts", "N": "env.d.ts", "lib": "extend.ts",
		"Shared":  "env.d.ts view.tsx node_modules/@types/node/fs.d.ts",
		"fs":      "node_modules/@types/node/fs.d.ts",
		"Lib":     "node_modules/@types/lib/index.d.ts",
		"./a.svg": "node_modules/tool/client.d.ts",
		"inner":   "", "Private": "", "commented": "", "after": "", "stale": "", "read": "", "Options": "",
	} {
		if got := names(root, p.Ambient(a, name)); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
	if p.Ambient(b, "Lib") == nil || p.Ambient(b, "Shared") != nil {
		t.Error("the configuration of the file is disregarded")
	}
	lib := p.Declarations(a, "lib")
	if got := names(root, p.Augmentations(a, lib)); got != "extend.ts node_modules/@types/lib/more.d.ts" {
		t.Errorf("lib is augmented by %q", got)
	}
	if !lib.Installed() || a.Installed() {
		t.Error("Installed is wrong")
	}
	p.SetBuffer(filepath.Join(root, "env.d.ts"), []byte("declare const RENAMED: 1"))
	if p.Ambient(a, "VERSION") != nil || p.Ambient(a, "RENAMED") == nil {
		t.Error("an edit is not seen")
	}
}

func TestHugeDeclarationsAreUnknown(t *testing.T) {
	root := projecttest.Write(t, map[string]string{
		"a.js": "", "node_modules/small/index.d.ts": "", "node_modules/huge/index.d.ts": strings.Repeat("\n", maxDeclarationSize+1),
	})
	p := NewProject()
	if a := mustLoad(t, p, root, "a.js"); p.Declarations(a, "huge") != nil || p.Declarations(a, "small") == nil {
		t.Error("the limit is misapplied")
	}
}
