package typeexpr

import (
	"strings"
	"testing"

	"github.com/coercelint/coercelint/coercion"
)

// sharedSyntax holds types that mean the same in an annotation and in a comment.
// An empty want means that the type prints as it is written.
var sharedSyntax = []struct{ text, want string }{
	{"string", ""},
	{"undefined", ""},
	{"this", ""},
	{"'a' | \"b\" | 1 | -2.5 | 3n | true", ""},
	{"`id-${number}`", "string"},
	{"unique symbol", "symbol"},
	{"String | Number | Boolean | BigInt", "string | number | boolean | bigint"},
	{"| Date | (null | number)", "Date | null | number"},
	{"A & (B | C)", ""},
	{"fs.Dirent", ""},
	{"Map<string, Array<Set<Date>>>", ""},
	{"readonly (string | number)[][]", "Array<Array<string | number>>"},
	{"[string, count: number]", "[string, number]"},
	{"[string, ...number[]]", "Array<unknown>"},
	{"import('./m').Row<string>", ""},
	{"import('./m')", ""},
	{"<T extends object = {}>(this: Date, a: T, b?: 1, ...c: T[]) => T", "<T>(this: Date, a: T, b?: 1, ...c: Array<T>) => T"},
	{"(() => void) | null", "(() => unknown) | null"},
	{"(x: unknown) => x is Date", ""},
	{"(x: unknown) => asserts x is Date", "(x: unknown) => unknown"},
	{"(x: unknown) => asserts x", "(x: unknown) => unknown"},
	{"new () => Date", "{(): unknown}"},
	{"{readonly a: 1; readonly?: 2, 'b-c'?: 3; m(): 4}", "{a: 1, readonly?: 2, b-c?: 3, m: () => 4}"},
	{"{[Symbol.toPrimitive](): number}", "{@@toPrimitive: () => number}"},
	{"{[id: number]: Date}", "{[key: string]: Date}"},
	{"{(): 1; new (): Date}", "{(): unknown}"},

	// These admit primitives and objects alike, or must be computed.
	{"any", "unknown"},
	{"void", "unknown"},
	{"never", "unknown"},
	{"object", "unknown"},
	{"Object", "unknown"},
	{"{}", "unknown"},
	{"keyof T", "unknown"},
	{"typeof x", "unknown"},
	{"Row['id']", "unknown"},
	{"{readonly [K in keyof T]?: T[K]}", "unknown"},
	{"T extends Array<infer U> ? U : never", "unknown"},
	{"Array<T extends 1 ? 2 : 3>", "Array<unknown>"},
}

func checkSpelling(t *testing.T, got *Type, text, want string) {
	t.Helper()
	if want == "" {
		want = text
	}
	if got.String() != want {
		t.Errorf("%s: got %s, want %s", text, got, want)
	}
}

func TestParseTypeScriptSyntax(t *testing.T) {
	for _, test := range sharedSyntax {
		checkSpelling(t, Parse(test.text), test.text, test.want)
	}
}

func TestParseClosureSyntax(t *testing.T) {
	for text, want := range map[string]string{
		"*":                         "unknown",
		"?":                         "unknown",
		"?number":                   "number | null",
		"number?":                   "number | null",
		"!Date":                     "Date",
		"string=":                   "string | undefined",
		"Array.<?>":                 "Array<unknown>",
		"array<string>":             "Array<string>",
		"promise":                   "Promise",
		"Object.<string, number>":   "{[key: string]: number}",
		"Symbol":                    "unknown",
		"function":                  "Function",
		"{a, b: number=}":           "{a: unknown, b?: number}",
		"function(new:A): A":        "() => A",
		"function(this:A, ?B=)":     "(this: A, ?: B | null) => unknown",
		"function(...number): Date": "(...: Array<number>) => Date",
		"{\n * a: *,\r\n * b: 1\n}": "{a: unknown, b: 1}",
	} {
		checkSpelling(t, Parse(text), text, want)
	}
}

func TestUnreadableTextIsUnknown(t *testing.T) {
	for _, text := range []string{
		"", "|", "string |", "string number", "string or number", "Array<string", "Array<string,,>", "(string", "string)",
		"{a: 1", "{a: }", "{-}", "[1, 2", "'open", "'open\\", "-", "-x", "import(m)", "import('m'", "module:a/b", "a-b", "\x00",
	} {
		if got := Parse(text); got.Form != Unknown {
			t.Errorf("%q: got %s", text, got)
		}
		if _, ok := ParseExact(text); ok {
			t.Errorf("ParseExact accepts %q", text)
		}
	}
}

func TestParseExactKeepsClassNames(t *testing.T) {
	for _, name := range []string{"String", "Object", "Symbol"} {
		if got, ok := ParseExact(name); !ok || got.Form != Named || got.Name != name {
			t.Errorf("%s: got %+v, %v", name, got, ok)
		}
	}
}

func TestLiteralsHaveTheirKind(t *testing.T) {
	for text, want := range map[string]coercion.Kind{
		`"1n"`: coercion.String, "0x1f": coercion.Number, "-1n": coercion.BigInt, "false": coercion.Boolean,
	} {
		if got := Parse(text); got.Kinds != want || got.Literal != text {
			t.Errorf("%s: got %+v", text, got)
		}
	}
}

func TestDeepNestingIsUnknown(t *testing.T) {
	const levels = 100_000
	for _, level := range [][2]string{
		{"(", ")"}, {"[", "]"}, {"Array<", ">"}, {"{a:", "}"}, {"{m():", "}"}, {"() =>", ""}, {"(a:", ") => 1"},
		{"function(", ")"}, {"<T extends ", ">() => 1"}, {"?", ""}, {"keyof ", ""}, {"", "[]"}, {"A extends B ? C :", ""},
	} {
		text := strings.Repeat(level[0], levels) + "A" + strings.Repeat(level[1], levels)
		if got := Parse(text); got.Form != Unknown {
			t.Errorf("%q: got form %d", level, got.Form)
		}
	}
}

func TestLongFlatTypesAreRead(t *testing.T) {
	const length = 100_000
	if got := Parse(strings.Repeat("| 'a'", length)); len(got.Args) != length {
		t.Errorf("the union has %d members", len(got.Args))
	}
	if got := Parse("{" + strings.Repeat("a: 1,", length) + "}"); len(got.Fields) != length {
		t.Errorf("the object has %d fields", len(got.Fields))
	}
}

func FuzzParse(f *testing.F) {
	for _, test := range sharedSyntax {
		f.Add(test.text)
	}
	f.Add("function(this:A, ?B=, ...*): !Array.<{a, b: C?}>")
	f.Fuzz(func(t *testing.T, text string) { checkComplete(t, Parse(text)) })
}

// checkComplete fails if a part that Type promises is missing.
func checkComplete(t *testing.T, typ *Type) {
	if typ == nil {
		t.Fatal("a part is nil")
	}
	for _, arg := range typ.Args {
		checkComplete(t, arg)
	}
	for _, fields := range [][]Field{typ.Params, typ.Fields} {
		for _, f := range fields {
			checkComplete(t, f.Type)
		}
	}
	if typ.Form == Function {
		checkComplete(t, typ.Result)
	}
}
