package infer_test

import (
	"fmt"
	"path"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

// A project is a set of parsed files, by the specifiers that name them.
type project map[string]*unit.Unit

func (p project) Import(_ *unit.Unit, specifier string) *unit.Unit { return p[specifier] }
func (project) Declarations(*unit.Unit, string) *unit.Unit         { return nil }
func (project) Ambient(*unit.Unit, string) []*unit.Unit            { return nil }
func (project) Augmentations(_, _ *unit.Unit) []*unit.Unit         { return nil }

func parse(tb testing.TB, name, source string) *jsast.File {
	tb.Helper()
	file, err := jsast.Parse(name, source, jsast.Options{Language: jsast.LanguageOf(name)})
	if err != nil {
		tb.Fatalf("%s: %v", source, err)
	}
	return file
}

// A row is a module, and what show writes for the operand of each `void` in it.
type row struct{ source, want string }

// check tests rows as files of the given name, which may import others.
func check(t *testing.T, name string, others map[string]string, rows []row) {
	t.Helper()
	p := project{}
	for other, source := range others {
		p["./"+strings.TrimSuffix(other, path.Ext(other))] = unit.New(parse(t, other, source), nil)
	}
	for _, r := range rows {
		file := parse(t, name, r.source)
		info := infer.New(unit.New(file, nil), p)
		var got []string
		for n := range file.All(jsast.Unary) {
			if n.Op() == jsast.OpVoid {
				got = append(got, show(info.Of(n.Operand())))
			}
		}
		info.Release()
		if text := strings.Join(got, "; "); text != r.want {
			t.Errorf("%s\n got: %s\nwant: %s", r.source, text, r.want)
		}
	}
}

func TestOperators(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"void 1; void 'a'; void `b`; void null; void 1n; void /a/; void []; void (() => 1)", "1; 'a'; `b`; null; 1n; RegExp; Array; function"},
		{"void (1 + 2); void ('1' + 2); void ('word' + u); void (1n + 2n)", "number; string; string:word; bigint"},
		{"void (u + 1); void (u * 2); void (u - v); void (u >>> v)", "(number or string); number; number | (bigint); number"},
		{"void (1n + 1)", "never"},
		{"void (u / 2); void (u / v * 2)", "number:fraction; number:fraction"},
		{"void (u < v); void !u; void typeof u; void +u; void -1n", "boolean; boolean; string:word; number; bigint"},
		{"void (null ?? 1); void (0 || 'a'); void (1 || 'a'); void (u ? 1 : 'a'); void (u, 2)", "1; 'a'; 1; 'a' | 1; 2"},
		{"void (u || 'a')", "'a' | (boolean, number, bigint, string, symbol or object)"},
	})
}

func TestVariables(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"let a; void a; a = 1; void a; a += 'px'; void a", "undefined; 1; string:word"},
		{"void a; var a = 1; void f; function f() {}", "undefined; function"},
		{"let a = 1; { let a = 'a'; void a } void a", "'a'; 1"},
		{"let a = 1; if (u) a = 'a'; void a", "'a' | 1"},
		{"let a = 1; if (u) { a = 'a'; throw a } void a", "1"},
		{"let a; a ??= 1; void a; a &&= 'a'; void a", "1; 'a'"},
		{"let a; switch (u) { case 1: a = 1; case 2: void a; break; default: a = 'a' } void a", "1 | undefined; 'a' | 1 | undefined"},
		{"let a = 1; try { a = 'a'; u(); a = null } catch { void a } finally { a = true } void a", "'a' | 1 | null; true"},
		{"const [a, b = 2] = [1, undefined], {c, d: [e]} = {c: 'c', d: [true]}; void a; void c; void e", "~1; ~'c'; ~true"},
		{"let a = 1; eval(u); void a", "?"},
	})
}

func TestLoops(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"for (let i = 0; i < u; i++) void i", "number"},
		{"let s = ''; while (u) s += u; void s", "'' | string"},
		{"let a = 1; while (u) { void a; a = 'a' }", "'a' | 1"},
		{"let a = 1; while (true) { a = 'a'; if (u) break; a = null } void a", "'a'"},
		{"let a = 1; o: while (u) { void a; while (v) { a = null; continue o } a = 1n }", "1 | 1n | null"},
		{"let a = 1; do a = 'a'; while (u); void a", "'a'"},
		{"for (const k in [1]) void k; for (const k in u) void k; for (const n of [1, 2]) void n", "string:index; string:key; ~number"},
	})
}

func TestNarrowing(t *testing.T) {
	const mixed = "const a = u ? 1 : u ? 'a' : u ? null : [];"
	check(t, "a.mjs", nil, []row{
		{mixed + "if (typeof a === 'string') void a; else void a", "'a'; 1 | Array | null"},
		{mixed + "if (typeof a !== 'object') throw a; void a", "Array | null"},
		{mixed + "if (a == null) void a; if (!a) void a; a && void a", "null; null; 'a' | 1 | Array"},
		{mixed + "if (Array.isArray(a)) void a; if (a instanceof Array) void a", "Array; Array"},
		{mixed + "if (a !== 'a' && a !== null) void a", "1 | Array"},
		{mixed + "switch (typeof a) { case 'number': case 'string': void a; break; default: void a }", "'a' | 1; Array | null"},
		{mixed + "switch (true) { case a === null: break; case Array.isArray(a): break; default: void a }", "'a' | 1"},
		{mixed + "const isText = x => typeof x === 'string'; if (isText(a)) void a", "'a'"},
		{mixed + "const isText = typeof a === 'string'; if (isText) void a", "'a'"},
		{mixed + "assert(typeof a === 'number'); void a", "1"},
		{mixed + "function fail() { throw 1 } if (typeof a !== 'number') fail(); void a", "1"},
		{mixed + "if (u(a)) void a", "(null, number, string or object)"},
		{mixed + "if (typeof a === 'string') u(() => void a)", "'a'"},
		{"let a; while ((a = u ? null : 1) !== null) void a; void a", "1; null"},
		{"let a = u ? null : 1; if (a = a ?? 'a') void a", "'a' | 1"},
		{"export function f(a) { if (typeof a === 'string') void a; void a }", "string; ?"},
	})
}

func TestClosures(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"const a = 1; u(() => void a)", "1"},
		{"let a = 1; a = 'a'; u(() => void a)", "'a'"},
		{"let a = 1; u(() => void a); a = 'a'", "~'a' | 1"},
		{"let a = null; u(() => { a = new Date() }); u(() => void a)", "~Date | (null)"},
		{"let a = null; u(() => { a = v }); void a", "?"},
		{"let n = 0; u(() => n++); void n", "~number"},
	})
}

func TestCalls(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"const same = x => x; void same(1); void same('a'); void same()", "1; 'a'; undefined"},
		{"function f(x) { void x } f(1); f('a')", "'a' | 1"},
		{"export function f(x) { void x } f(1)", "~number"},
		{"function f(x) { void x } u(f)", "?"},
		{"function f(x = 'a', ...rest) { void x; void rest } f()", "'a'; Array"},
		{"export function f(x = null) { void x }", "?"},
		{"function f() { if (u) return 1 } void f()", "1 | undefined"},
		{"function f(n) { return n ? f(n - 1) : 0 } void f(3)", "?"},
		{"[1].map((x, i) => { void x; void i }); void [1].map(String)[0]", "~number; ~number; ~string"},
		{"void u.toFixed(2); void (1).toFixed(2); void 'a'.indexOf(u); void Date.now()", "~string:numeric; string:numeric; number:position; number:timestamp"},
		{"void process.env.PORT", "~string:input | undefined"},
	})
}

func TestAsync(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"async function f() { return 1 } void f(); void await f(); void await 'a'", "Promise; 1; 'a'"},
		{"async function f() { return new Date() } f().then(x => void x)", "~Date"},
		{"const [a, b] = await Promise.all([Promise.resolve(1), 'a']); void a; void b", "~1; ~'a'"},
		{"function* f() {} void f(); void await {then() {}}", "Generator; ?"},
	})
}

func TestFields(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"const o = {a: 1, b: {c: 'c'}, get d() { return [] }}; void o.a; void o['b'].c; void o.d; void o.e", "~1; ~string:word; ~Array; ~undefined"},
		{"const o = {a: 1}; o.a = 'a'; void o.a", "~'a'"},
		{"const o = {a: 1}, alias = o; alias.a = new Date(); void o.a", "~Date | number"},
		{"const o = {a: 1}; void o.a; u(o); void o.a", "~number; ?"},
		{"const o = {a: 1, ...u}, p = {...u, a: 1}; void o.a; void p.a", "?; ~1"},
		{"const o = {a: 1}; o[u] = 'a'; void o.a", "?"},
		{"const o = {a: 1, f() { return this.a }}; void o.f()", "~number"},
	})
}

func TestClasses(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"class A { n = 1; static s = 's'; f() { void this; void this.n } } void new A(); void A.s", "~A; ~number; A; ~'s'"},
		{"class A { constructor(d) { this.d = d } } void new A(new Date()).d", "~Date"},
		{"class A { f() { return [] } } class B extends A {} void new B().f()", "~Array"},
		{"class A extends u { n = 1 } void new A().n", "?"},
		{"class A { n = 1; f() { u(this) } } void new A().n", "?"},
		{"class A extends Map {} void new A().size", "~number:count"},
		{"function A() { this.n = 1 } A.prototype.f = function () { return this.n }; void new A().f()", "~number"},
		{"function A() {} A.prototype = {f() { return [] }}; void new A().f()", "~Array"},
		{"function A() { return u } void new A()", "(object)"},
	})
}

func TestElements(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"const a = [1, 'a']; void a[0]; void a[1]; void a[u]", "~1; ~'a'; ?"},
		{"const a = []; a.push(new Date()); void a[0]; for (const x of [...a]) void x", "~Date; ~Date"},
		{"const a = [1]; u(a); void a[0]", "?"},
		{"const m = new Map(); m.set('a', 1); void m.get(u); for (const [k, v] of m) { void k; void v }", "~number | undefined; ~string:word; ~number"},
		{"const s = new Set([1n]); s.forEach(x => void x)", "~bigint"},
		{"void u.split(',')[0]", "~string:piece"},
	})
}

func TestAnnotations(t *testing.T) {
	check(t, "a.mts", nil, []row{
		{"export function f(a: Date, b?: number, c: string[] = []) { void a; void b; void c[0] }", "~Date; ~number | undefined; ~string"},
		{"type Id = string | number; export function f(a: Id) { if (typeof a !== 'string') void a }", "~number"},
		{"interface A { d: Date } interface B extends A { n?: 1 } export function f(b: B) { void b.d; void b.n }", "~Date; ~number:digit | undefined"},
		{"type Box<T> = {value: T}; export function f(b: Box<bigint>) { void b.value }", "~bigint"},
		{"declare function f(): Promise<Date>; void f(); void await f()", "~Promise; ~Date"},
		{"export class A { constructor(private d: Date) {} f() { void this.d } }", "~Date"},
		{"enum E { A, B = 'b' } void E.A; void E.B", "number; 'b'"},
		{"void (u as Date); void (1 as any as string); void ((u ? 1 : null)!)", "~Date; 1; ~1"},
		{"export function f<T>(a: any, b: unknown, c: T, d: {}, m: Missing) { void a; void b; void c; void d; void m }", "?; ?; ?; ?; ?"},
	})
}

func TestJSDoc(t *testing.T) {
	check(t, "a.mjs", nil, []row{
		{"/** @param {Date} a\n@param {number} [b] */ export function f(a, b) { void a; void b }", "~Date; ~number | undefined"},
		{"/** @type {string[]} */ const a = u; void a[0]", "~string"},
		{"/** @typedef {{when: Date}} Job */\n/** @param {Job} job */ export function f(job) { void job.when }", "~Date"},
		{"/** @returns {Promise<number>} */ function f() { return u } void f()", "~Promise"},
		{"/** @type {string} */ const a = 1; void a", "1"},
		{"/** @param {import('m')} a */ export function f(a) { void a }", "?"},
	})
}

func TestImports(t *testing.T) {
	check(t, "a.mts", map[string]string{
		"values.js": "export const n = 1, o = {a: 1}; export default function () { return new Date() } export class A {}",
		"barrel.js": "export * from './values'; export {default as now} from './values'; export * from './barrel'",
		"common.js": "exports.f = () => []; exports.n = 1",
		"single.js": "module.exports = async function () {}",
		"cycle.js":  "import {a as b} from './cycle'; export const a = b",
		"types.ts":  "export interface Job { when: Date }",
	}, []row{
		{"import now, {n, A} from './values'; void n; void now(); void new A()", "1; Date; A"},
		{"import * as all from './barrel'; void all.n; void all.now(); void all.missing", "1; Date; ?"},
		{"const {n} = await import('./values'); void n", "1"},
		{"import {o} from './values'; u(o); void o.a", "?"},
		{"const {f, n} = require('./common'); void f(); void n; void require('./single')()", "~Array; ~number; ~Promise"},
		{"import {a} from './cycle'; import {b} from './missing'; void a; void b", "?; ?"},
		{"import type {Job} from './types'; export function f(job: Job) { void job.when }", "~Date"},
	})
}

func TestAssignedOutside(t *testing.T) {
	file := parse(t, "a.mjs", "let bound = 1, own = 1; bound; own")
	info := infer.New(unit.New(file, []string{"bound"}), nil)
	defer info.Release()
	for i, want := range []string{"?", "1"} {
		if n := file.Root().List().At(i + 1).Operand(); show(info.Of(n)) != want {
			t.Errorf("%s is %s, want %s", n.Text(), show(info.Of(n)), want)
		}
	}
}

func TestDescribe(t *testing.T) {
	for _, test := range []struct{ source, want string }{
		{"const a = new Date(); a", "Can hold:\n\n- a Date, from `new Date()`\n"},
		{"const a = u ? '12px' : null; a", "Can hold:\n\n- text with a unit, from `'12px'`\n- null, from `null`\n"},
		{"const a = u || []; a", "Can hold:\n\n- an array, from `[]`\n- or something else, from code out of sight\n"},
		{"class Item {} new Item()", "Can hold:\n\n- an Item\n"},
		{"const a = `b`; a", "Can hold:\n\n- text\n"}, // its backquotes would end the code span
		{"u", ""},
	} {
		if got := describeLast(t, test.source); got != test.want {
			t.Errorf("%s\n got: %q\nwant: %q", test.source, got, test.want)
		}
	}
	if got := describeLast(t, "[] + 1"); !strings.HasPrefix(got, "Is always:\n\n    \"1\"\n\n1. ") || !strings.Contains(got, `\[\]`) {
		t.Errorf("a constant should have its value and its steps, escaped, but has %q", got)
	}
}

func describeLast(t *testing.T, source string) string {
	file := parse(t, "a.mjs", source)
	info := infer.New(unit.New(file, nil), nil)
	defer info.Release()
	statements := file.Root().List()
	return info.Describe(statements.At(statements.Len() - 1).Operand())
}

// BenchmarkInfer asks about every operand of generated programs, flow included.
func BenchmarkInfer(b *testing.B) {
	var files []*jsast.File
	size := 0
	for seed := range uint64(100) {
		file := parse(b, fmt.Sprint(seed, ".js"), generate(seed))
		files, size = append(files, file), size+len(file.Text())
	}
	b.SetBytes(int64(size))
	b.ReportAllocs()
	for b.Loop() {
		for _, file := range files {
			info := infer.New(unit.New(file, nil), nil)
			for id := range file.NodeCount() {
				if n := file.Node(id); n.Kind().IsExpression() {
					info.Of(n)
				}
			}
			info.Release()
		}
	}
}
