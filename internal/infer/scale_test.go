package infer_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules"
)

// A shape is a large program. In its pattern, `«N text»` stands for N copies of
// text, in which # is the number of the copy and @ the next number.
type shape struct{ name, pattern string }

var shapes = []shape{
	{"sum of variables", `function f() { let x = 1; return «200000 x + »x }`},
	{"sum of strings", `use(«200000 'a#' + »'')`},
	{"sum of objects", `use(«200000 ({}) + »1)`},
	{"sum of one object", `const o = {a: 1}; use(''«200000  + o»)`},
	{"sum of calls", `function f(x) { return x } use(«50000 f(#) + »1)`},
	{"template", "const o = {}; use(`«200000 ${o}»`)"},
	{"else if", `function f(a) { let x; «5000 if (a === #) x = '#'; else »; return x + 1 }`},
	{"else if over variables", `function f(a) { «5000 let x#;» «5000 if (a.k# === #) x# = 1; else »; return x1 + 1 }`},
	{"chained calls", `use(a«20000 .m#(1)» + 1)`},
	{"chained callbacks", `use([1]«20000 .map(x => x + 1)» + 1)`},
	{"chained sorts", `use([10, 9]«20000 .sort()» + 1)`},
	{"optional chain", `let x; use(a«20000 ?.m(x = 1)» + x)`},
	{"branches", `function f(a) { «20000 let x# = 1; if (a > #) x# = 'a'; use(x# + 1);» }`},
	{"branches in a loop", `function f(a) { «20000 let x# = 1;» while (a()) { «20000 if (a > #) { x# = 'a'; continue } use(x# + 1);» } }`},
	{"branches in a try", `function f(a) { «20000 let x# = 1;» try { «20000 if (a > #) x# = 'a'; use(x# + 1);» } finally {} }`},
	{"array", `const a = [«1000000 #,»]; use(a[5] + 1, a.sort(), a + '')`},
	{"object", `const o = {«50000 k#: #,»}; «20000 use(o.k# + 1, '' + o);»`},
	{"nested loops", `function f(a) { let x = 0, y = ''; «60 for (let i# = 0; i# < a; i#++) { x += i#; y = x + y;» use(x + y) «60 }» }`},
	{"nested blocks", `let x = 0; «9000 { x += 1;» «9000 }»`},
	{"nested tries", `let x = 0; «4500 try { x += 1;» «4500 } finally { x++ }»`},
	{"nested calls", `function f(x) { return x + 1 } use(«9000 f(»1«9000 )» + 1)`},
	{"nested functions", `let x = 0; use(«9000 a# => »x + a0)`},
	{"nested arrays", `use(«9000 [»«9000 ]» + 1)`},
	{"and", `function f(a) { if («200000 a && »a) use(a + 1) }`},
	{"or", `function f(a) { return «100000 a === # || »a.k }`},
	{"conditionals", `function f(a) { return («9000 a === # ? '#' : »0) + 1 }`},
	{"commas", `let x = 0; use((«200000 x += 1, »x) + 1)`},
	{"equalities", `let x = 0; use(«200000 x == »x)`},
	{"strict equalities", `let x = 0; use(«200000 x === »x)`},
	{"orderings", `let x = 0; use(«200000 x <= »x)`},
	{"assignments", `let x = 0; «50000 x = x + #;» use(x + 1)`},
	{"assignments in functions", `let x; «50000 function f#() { x += #; g(); use(x + 1) }»`},
	{"calls in a chain", `«20000 function f#(a) { return f@(a) + f@(a + 1) }» use(f0(1) + 1)`},
	{"returns", `function f(a) { «20000 if (a === #) return #;» } «20000 use(f(#) + 1);»`},
	{"switch", `function f(a) { «20000 let x#;» switch (a) { «20000 case #: x# = 1; break;» } return x1 + 1 }`},
	{"switch that falls through", `function f(a) { let x = 0; switch (a) { «50000 case '#': x += a;» } return x + 1 }`},
	{"methods", "class A { n = 0; «20000 m#(a) { return this.m@(a) + this.n + `${this}` }» } use('' + new A())"},
	{"instances", `class A { «20000 m#(a) { return a }» } «20000 use('' + new A().m#(1), '' + new A());»`},
	{"fields", `function F() { «20000 this.a# = this.a@ + 1;» } «20000 use(new F().a# + 1);»`},
	{"subclasses", `class A0 {} «20000 class A@ extends A# { m() { return this.a + 1 } }»`},
	{"recursive types", `type A = {a: A}; type B = A | B[] | Promise<B>; type C<T> = {c: C<C<T>>}; type D = D; interface I extends I { i: I }
		async function f(a: A, b: B, c: C<A>, d: D, i: I) { use(a«20000 .a» + 1, await b + 1, c«20000 .c» + 1, d + 1, i.i.x + 1, '' + i) }`},
	{"explosive types", `type X<T> = X<[T, T]> | X<[T]>; type Y<T> = T extends unknown ? Y<T | [T]> : never; interface Z<T> { a: Z<[T]>["a"] | Z<T[]>["a"] }
		type K = «30 "#" | »""; type P<A, B> = A extends K ? B extends K ? [A, B] : never : never; type M<T> = {[Q in keyof T]: M<M<T>>[Q]}; type U = {a: 1} | {b: 1}; type V = U«30  & (U | {c#: 1})»;
		declare function g<T>(a: Z<T>): X<T>; «2000 function f#(x: X<#>, y: Y<#>, z: Z<#>, p: P<P<K, K>, K>, m: M<{a: #}>, u: V) { use(x + 1, y + 1, z.a + 1, p + 1, m.a + 1, u.a + 1, g(z) + 1) }»`},
	{"overloads", `«5000 declare function f(a: {k#: #}): #;» «5000 use(f({k#: #}) + 1);»`},
	{"tags", `type T = «1000 {k: #, v: #} | »never; function f(a: T) { «5000 if (a.k === #) use(a.v + 1);» }`},
	{"interfaces in a chain", `interface I0 { a: number } «20000 interface I@ extends I#, I# {} function f#(a: I#) { return a.a + a.b + '' + a }»`},
	{"aliases", `type T0 = number; «20000 type T@ = T# | T#; function f#(a: T#) { return a + 1 }»`},
	{"union", `type T = «20000 '#' | »''; «20000 function f#(a: T) { return a + 1 }»`},
	{"interface", "interface T { «20000 a#: number;» } «20000 function f#(a: T) { return a.a# + 1 + `${a}` }»"},
	{"enum", `enum E { «20000 a#,» } «20000 use(E.a# + 1);»`},
}

// lastFault follows each shape, and must be found whatever was given up before it.
const lastFault = "\nconst start = new Date(), finish = start + 1000;"

func (s shape) parse(tb testing.TB) *jsast.File {
	var b strings.Builder
	for part := range strings.SplitSeq(s.pattern, "»") {
		plain, repeated, _ := strings.Cut(part, "«")
		b.WriteString(plain)
		count, text, _ := strings.Cut(repeated, " ")
		copies, _ := strconv.Atoi(count)
		for i := range copies {
			b.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "#", strconv.Itoa(i)), "@", strconv.Itoa(i+1)))
		}
	}
	file, err := jsast.Parse("large.ts", b.String()+lastFault, jsast.Options{Language: jsast.TypeScript})
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

// lint returns what all the rules find in file.
func lint(tb testing.TB, file *jsast.File) (found []analysis.Diagnostic) {
	results := map[*analysis.Analyzer]any{}
	var run func([]*analysis.Analyzer)
	run = func(analyzers []*analysis.Analyzer) {
		for _, a := range analyzers {
			if _, done := results[a]; done {
				continue
			}
			run(a.Requires)
			report := func(d analysis.Diagnostic) { found = append(found, d) }
			result, err := a.Run(&analysis.Pass{Analyzer: a, File: file, ResultOf: results, Report: report})
			if err != nil {
				tb.Fatal(err)
			}
			results[a] = result
		}
	}
	run(rules.All())
	return found
}

// TestScale would run for minutes, or overflow the stack, if a shape took
// quadratic time or unbounded recursion. BenchmarkScale gives the times.
func TestScale(t *testing.T) {
	if testing.Short() {
		t.Skip("checks tens of megabytes of source")
	}
	for _, s := range shapes {
		t.Run(s.name, func(t *testing.T) {
			file := s.parse(t)
			start := strings.LastIndex(file.Text(), "start + 1000")
			if !slices.ContainsFunc(lint(t, file), func(d analysis.Diagnostic) bool { return d.Range.Start == start }) {
				t.Error("the fault on the last line was not found")
			}
		})
	}
}

func BenchmarkScale(b *testing.B) {
	for _, s := range shapes {
		b.Run(s.name, func(b *testing.B) {
			file := s.parse(b)
			b.SetBytes(int64(len(file.Text())))
			b.ReportAllocs()
			for b.Loop() {
				lint(b, file)
			}
		})
	}
}
