package jsast_test

import (
	"testing"

	"github.com/coercelint/coercelint/jsast"
)

func statements(t *testing.T, text string) jsast.List {
	t.Helper()
	file, err := jsast.Parse("a.ts", text, jsast.Options{Language: jsast.TypeScript})
	if err != nil {
		t.Fatal(err)
	}
	return file.Root().List()
}

func TestEqual(t *testing.T) {
	for text, want := range map[string]bool{
		"a.b[0]; (a as T)! . b[ /* first */ 0.0 ]": true,
		`f('x', y); f("x", (y),)`:                  true,
		"a.b; a.c":                                 false,
		"f(x); f(x, y)":                            false,
		"f(x, y); f(x)":                            false,
		"a + b; a - b":                             false,
		"i++; ++i":                                 false,
		"`a${x}`; `b${x}`":                         false,
	} {
		list := statements(t, text)
		if got := list.At(0).Operand().Equal(list.At(1).Operand()); got != want {
			t.Errorf("%s: Equal is %v", text, got)
		}
	}
}

func TestContainsKeepsToOneFile(t *testing.T) {
	sum, other := statements(t, "a + b").At(0).Operand(), statements(t, "a + b").At(0).Operand()
	if !sum.Contains(sum) || !sum.Contains(sum.Right()) || sum.Left().Contains(sum) || sum.Contains(other.Left()) || sum.Contains(jsast.Node{}) {
		t.Error("Contains must hold for a node and its parts, and for nothing else")
	}
}

func TestUnwrapAndOutermost(t *testing.T) {
	outer := statements(t, "((a as T)!)").At(0).Operand()
	if name := outer.Unwrap(); !name.IsGlobal("a") || name.Outermost() != outer {
		t.Errorf("Unwrap gives %q", name.Text())
	}
}
