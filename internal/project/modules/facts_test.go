package modules

import (
	"path/filepath"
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
