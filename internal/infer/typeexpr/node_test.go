package typeexpr

import (
	"strings"
	"testing"

	"github.com/coercelint/coercelint/jsast"
)

// firstNode returns the first node of a kind in a TypeScript program.
func firstNode(t *testing.T, program string, kind jsast.Kind) jsast.Node {
	t.Helper()
	file, err := jsast.Parse("a.ts", program, jsast.Options{Language: jsast.TypeScript})
	if err != nil {
		t.Fatalf("%.80s: %v", program, err)
	}
	for n := range file.All(kind) {
		return n
	}
	t.Fatalf("%.80s has no %v", program, kind)
	return jsast.Node{}
}

func annotation(t *testing.T, text string) *Type {
	t.Helper()
	return FromNode(firstNode(t, "type Alias = "+text, jsast.TypeAlias).Type())
}

func TestAnnotationsAgreeWithComments(t *testing.T) {
	for _, test := range sharedSyntax {
		checkSpelling(t, annotation(t, test.text), test.text, test.want)
	}
}

func TestAbsentAnnotationIsNil(t *testing.T) {
	if got := FromNode(jsast.Node{}); got != nil {
		t.Errorf("got %s", got)
	}
}

func TestDeclarations(t *testing.T) {
	for _, test := range []struct {
		program string
		kind    jsast.Kind
		want    string
	}{
		{"function f<T>(a, b: T = 1, ...c: T[]) {}", jsast.FunctionDeclaration, "<T>(a: unknown, b?: T, ...c: Array<T>) => unknown"},
		{"interface I extends J {}", jsast.InterfaceDeclaration, "{}"},
		{"interface I { get a(): 1; set a(v: 2); [key]: 3; 4: 5 }", jsast.InterfaceDeclaration, "{a: 1, [key]: 3, 4: 5}"},
		{"interface I { m(): 1; m(a: 2): 3 }", jsast.InterfaceDeclaration, "{m: () => 1, m: (a: 2) => 3}"},
		{"let s: Symbol", jsast.TypeReference, "symbol"},
		{"class Symbol {}; let s: Symbol", jsast.TypeReference, "Symbol"},
		{"import {String} from './m'; let s: String", jsast.TypeReference, "String"},
	} {
		checkSpelling(t, FromNode(firstNode(t, test.program, test.kind)), test.program, test.want)
	}
}

func TestDeepAnnotationsAreCutShort(t *testing.T) {
	const levels = 2000
	want := strings.Repeat("Array<", maxDepth) + "unknown" + strings.Repeat(">", maxDepth)
	checkSpelling(t, annotation(t, strings.Repeat("Array<", levels)+"A"+strings.Repeat(">", levels)), "Array<…>", want)
	checkSpelling(t, annotation(t, "A"+strings.Repeat("[]", levels)), "A[]…", want)
	checkSpelling(t, annotation(t, "a"+strings.Repeat(".a", levels)), "a.a…", "unknown")
}
