package modules

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/projecttest"
)

func TestConverters(t *testing.T) {
	root := projecttest.Write(t, map[string]string{
		"package.json": "{}", "a.ts": "interface Key { toString(): string }",
		"class.ts": "class Serial implements Key { toString() {} }", "old.js": "Key.prototype.valueOf = f",
		"call.ts": "Key.toString()", "other.ts": "class Keys { toString() {} }",
	})
	p := NewProject()
	if units, ok := p.Converters(mustLoad(t, p, root, "a.ts"), "Key"); !ok || names(root, units) != "class.ts old.js" {
		t.Errorf("got %q, %v", names(root, units), ok)
	}
}

func TestEditsReachTheIndex(t *testing.T) {
	root := projecttest.Write(t, map[string]string{"package.json": "{}", "a.js": "", "b.js": "class B { async first() {} }"})
	p := NewProject()
	a := mustLoad(t, p, root, "a.js")
	known := func() [4]bool {
		return [4]bool{
			p.AsyncMethod(a, "first") != nil, p.AsyncMethod(a, "second") != nil,
			p.Setters(a, unit.Environment, "FLAG") != nil, p.Globals(a, "C") != nil,
		}
	}
	saved, edited := [4]bool{true, false, false, false}, [4]bool{false, true, true, true}
	if got := known(); got != saved {
		t.Fatalf("on disk: got %v", got)
	}
	p.SetBuffer(filepath.Join(root, "b.js"), []byte("class C { first() {} async second() {} }\nprocess.env.FLAG = 0"))
	if got := known(); got != edited {
		t.Errorf("edited: got %v", got)
	}
	p.DropBuffer(filepath.Join(root, "b.js"))
	if got := known(); got != saved {
		t.Errorf("closed: got %v", got)
	}
}

func TestLongFilesAreSearchedUpToTheLimit(t *testing.T) {
	root := projecttest.Write(t, map[string]string{
		"package.json": "{}", "a.js": "",
		"long.js": "process.env.FIRST = 0" + strings.Repeat("\n", 1<<20) + "process.env.LAST = 0",
		"huge.js": "process.env.HUGE = 0" + strings.Repeat("\n", 2<<20),
	})
	p := NewProject()
	a := mustLoad(t, p, root, "a.js")
	for name, want := range map[string]string{"FIRST": "long.js", "LAST": "long.js", "HUGE": ""} {
		if got := names(root, p.Setters(a, unit.Environment, name)); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func BenchmarkIndex(b *testing.B) {
	files := map[string]string{"package.json": "{}"}
	for i := range 1000 {
		files[fmt.Sprintf("%d/%d.ts", i%30, i)] = strings.Repeat("export class A { async load(id: string) { return process.env.A + id; } }\n", 60)
	}
	root := projecttest.Write(b, files)
	for b.Loop() {
		if NewProject().indexOf(filepath.Join(root, "a.ts")) == nil {
			b.Fatal("no index")
		}
	}
}
