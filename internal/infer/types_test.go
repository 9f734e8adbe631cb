package infer_test

import (
	"testing"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

var genericRows = []row{
	{"declare function id<T>(x: T): T; void id(new Date()); void id('a'); void id<bigint>(u); void id(u); void id(null)", "~Date; ~string; ~bigint; ?; ?"},
	{"declare function first<T>(list: T[]): T | undefined; void first([new Date()]); void first([])", "~Date | undefined; ?"},
	{"declare function get<T = string>(key: string): T; void get('a'); void get<number>('a')", "~string; ~number"},
	{"declare function get<T = Date>(): T; const s: string = get(); void s", "~string"},
	{"declare function get<T = string>(fallback: T): T; void get(u)", "?"},
	{"export function f<T extends {id: number}, K extends string>(a: T, k: K) { void a.id; void k }", "~number; ~string"},
	{"export function f<T extends {a: number, b: Date}, K extends keyof T>(o: T, k: K, v: T[K]) { void v; void o[k] }", "?; ?"},
	{"declare function pick<T, K extends keyof T>(o: T, k: K): T[K]; declare const o: {a: number, b: Date}; void pick(o, 'b')", "~Date"},
	{"declare function map<T, U>(x: T, f: (x: T) => U): U[]; void map(new Date(), d => { void d; return 1n })[0]", "~Date; ~bigint"},
	{"class Box<T> { constructor(public value: T) {} get(): T { return this.value } } void new Box(1n).value; void new Box<Date>(u).get()", "~bigint; ~Date"},
	{"class Store<T> { all: T[] = []; self(): this { return this } } class Days extends Store<Date> { n = 1 } void new Days().all[0]; void new Days().self().n", "~Date; ~number"},
	{"declare class Model { static find<M>(this: new () => M): Promise<M> } class User extends Model { born!: Date } void (await User.find()).born", "~Date"},
	{"declare function make<T>(c: new () => T): T; class A { n = 1n } void make(A).n", "~bigint"},
	{"async function get<T>(key) { return u[key] as T } void await get<Date>('a')", "~Date"},
	{"interface Op<A, B> { (from: Flow<A>): Flow<B> } interface Flow<T> { last: T; pipe<R>(op: Op<T, R>): Flow<R> } interface Same<T> extends Op<T, T> {} declare function first<T>(): Same<T>; declare function map<A, B>(f: (a: A) => B): Op<A, B>; declare const f: Flow<Date>; void f.pipe(first()).last; void f.pipe(map(d => { void d; return 1n })).last",
		"~Date; ~Date; ~bigint"},
	{"declare function bind<A extends unknown[]>(f: (...a: A) => void): A; void bind((a: Date, b: number) => {})[0]", "~Date"},
}

var computedRows = []row{
	{"interface A { d: Date, n?: number } declare const p: Partial<A>, r: Required<A>; void p.d; void r.n", "~Date | undefined; ~number"},
	{"interface A { d: Date, n?: number } declare const p: Pick<A, 'n'>, o: Omit<A, 'n'>; void p.n; void p.d; void o.d; void o.n", "~number | undefined; ?; ~Date; ?"},
	{"declare const r: Record<'a' | 'b', Date>, e: Exclude<string | Date | null, Date | null>, x: Extract<1n | Date, object>; void r.a; void e; void x", "~Date; ~string; ~Date"},
	{"interface A { rows: {when: Date}[] } declare const w: A['rows'][number]['when'], k: keyof A; void w; void k", "~Date; ~string"},
	{"async function load() { return {when: new Date()} } declare const a: Awaited<ReturnType<typeof load>>; void a.when", "~Date"},
	{"function f(a: number, b: Date) {} declare const b: Parameters<typeof f>[1]; void b", "~Date"},
	{"type Item<T> = T extends (infer E)[] ? E : T; declare const a: Item<Date[]>, b: Item<bigint>, c: Item<Missing>; void a; void b; void c", "~Date; ~bigint; ?"},
	{"type Is<T> = T extends {id: string} ? Date : number; declare const a: Is<{id: 'x'}>, b: Is<{id: 1}>; void a; void b", "~Date; ~number"},
	{"type Is<T> = T extends string ? Date : number; export function f<T extends {}>(a: Is<T>) { void a }", "?"},
	{"type Later<T> = {[K in keyof T]: Promise<T[K]>}; declare const a: Later<{n: 1n}>, b: Later<[Date]>; void await a.n; void await b[0]", "~bigint; ~Date"},
	{"type Named<T> = {[K in keyof T as `get${string & K}`]: Date}; declare const a: Named<{n: 1}>; void a.n; void a.getn", "?; ?"},
	{"declare const a: string & {__brand: 'id'}, b: {d: Date} & {n: number}, c: Missing & {d: Date}; void a; void b.n; void c.d", "~string; ~number; ~Date"},
	{"declare const t: [a: Date, b?: number], r: [Date, ...Date[]]; void t[0]; void r[5]", "~Date; ~Date"},
	{"enum E { A = 1, B = 20 } enum S { A = 'a' } declare const e: E, a: E.A, s: S; void e; void a; void s", "~number | number:digit; ~number:digit; ~string:word"},
	{"namespace N { export interface A { d: Date } export namespace M { export type B = A } } declare const b: N.M.B; void b.d", "~Date"},
	{"interface A { d: Date } interface A { n: number } declare const a: A; void a.d; void a.n", "~Date; ~number"},
	{"declare global { interface Window { shell: {up(): Promise<1>} } var build: Date } void window.shell.up(); void build", "~Promise; ~Date"},
	{"declare const p: string | number | boolean | bigint | symbol, c: string & {(props: {}): 1}; void p; void c; void require(p)", "?; ?; ?"},
	{"declare const o: {a: number, b: number}; const [x] = o; void o[u]; void o[0]; void x", "~number; ?; ?"},
	{"enum E { A } class C { a = 1n; b = 2n; c = '' } declare const c: C; void E[0 + u * 1]; void c[u ? 'a' : 'b']; void c[u]", "~string; ~bigint; ?"},
	{"type Load<T> = Missing extends true ? T : T | undefined; declare const d: Load<Date>; void d", "~Date"},
	{"interface Sized { length: number } declare const s: Sized; void s", "?"},
	{"interface Query<T> { then(done: (rows: T) => unknown): unknown } declare const q: Query<Date>; void await q", "~Date"},
}

var overloadRows = []row{
	{"declare function f(a: string): Date; declare function f(a: number): bigint; void f('a'); void f(1); void f(u)", "~Date; ~bigint; ?"},
	{"interface A { f(): Promise<1>; f(done: () => void): void } declare const a: A; void a.f(); void a.f(() => {})", "~Promise; ?"},
	{"declare function f(o: {raw: true}): string; declare function f(o?: {raw?: false}): Date; void f({raw: true}); void f({}); void f()", "~string; ~Date; ~Date"},
	{"declare function f(a: Missing): Promise<Date>; declare function f(a: string): Promise<1>; void f('a'); void await f('a')", "~Promise; ?"},
	{"function f(a: 'n'): number; function f(a: 'o'): {}; function f(a) { return a == 'n' ? 1 : {} } void f('n')", "~number"},
	{"declare function f(k: string): string | Date; declare function g(): boolean | Promise<boolean>; void f('a'); void g()", "~(string or object); ~Promise | boolean"},
}

const outcome = "type O = {ok: true, k: 'a', v: Date} | {ok: false, k: 'b', v: bigint, why: string}; "

var narrowingRows = []row{
	{outcome + "export function f(o: O) { void o.v; if (o.ok) void o.v; else void o.v }", "?; ~Date; ~bigint"},
	{outcome + "export function f(o: O) { switch (o.k) { case 'a': void o.v; break; default: void o.v } }", "~Date; ~bigint"},
	{outcome + "export function f(o: O) { if ('why' in o) void o.v; if (o.k !== 'b') void o.v }", "~bigint; ~Date"},
	{"enum K { A, B } export function f(o: {k: K.A, v: Date} | {k: K.B, v: 1n}) { if (o.k === K.B) void o.v }", "~bigint"},
	{"declare function isDay(x: unknown): x is Date; export function f(a: unknown, b: Date | string) { if (isDay(a)) void a; void a; if (!isDay(b)) void b }", "~Date; ?; ~string"},
	{"class A { v!: Date } class B { v!: bigint } export function f(o: A | B) { if (o instanceof A) void o.v; else void o.v }", "~Date; ~bigint"},
	{"export function f(o: {d: Date} | {d: Date}[]) { if (Array.isArray(o)) void o[0].d; else void o.d }", "~Date; ~Date"},
}

var placeRows = []row{
	{"@Injectable() class A { @Input() n = 1; @Column() d!: Date; constructor(@Inject() private b: B) {} f() { void this.n; void this.d; void this.b.g() } } @u class B { async g() {} }", "~number; ~Date; ~Promise"},
	{"const o = {n: 1, none: null}, p: any = {n: 1}; u(o, p); void o.n; void o.none; void p.n", "~number; ?; ?"},
	{"declare const base: {d: Date}; const o = {n: 1, ...base}; void o.d; void o.n", "~Date; ~number"},
	{"export function f(a = 5, {b = true}) { void a; void b }", "~number; ~boolean"},
	{"export function f({n, ...rest}: {n: 1, d: Date}) { void rest.d }", "~Date"},
	{"class A { async f() {} } class B extends A { f() { void super.f() } }", "~Promise"},
	{"function assertDay(x: unknown): asserts x is Date {} export function f(x: unknown) { assertDay(x); void x }", "~Date"},
	{"async function* all(): AsyncIterable<Date> {} for await (const d of all()) void d", "~Date"},
	{"class A { d!: Date; f(x) { this.d = x; void this.d } }", "~Date"},
	{"let n = 0; export function set(x) { n = x } export function f() { void n }", "~number"},
	{"const list = [new Date()]; u(list); void list[0]", "~Date"},
	{"declare function on(o: {done(d: Date): void}): void; on({done(d) { void d }}); const f: (n: bigint) => void = n => void n", "~Date; ~bigint"},
}

var bundledRows = []row{
	{"import type {FC} from 'react'; const A: FC<{n: bigint}> = ({n}) => void n", "~bigint"},
	{"const A: React.FC<{n: bigint}> = props => void props.n", "~bigint"},
	{"import React from 'react'; React.forwardRef<HTMLElement, {d: Date}>(({d}) => void d); React.memo<{n: 1n}>(p => void p.n)", "~Date; ~bigint"},
	{"import {Component} from 'react'; class A extends Component<{d: Date}> { f() { void this.props.d } }", "~Date"},
	{"import {createContext, useContext} from 'react'; const C = createContext<{d: Date} | null>(null); void useContext(C)!.d", "~Date"},
	{"import {useState} from 'react'; const [d, set] = useState<Date>(), [n, setN] = useState(0); u(set, setN); void d; void n; setN(old => void old)", "~Date; ~number; ~number"},
	{"function A(p: {on(d: Date): void}) {} <A on={d => void d} />", "~Date"},
	{"import {useReducer, type ComponentProps} from 'react'; void useReducer((s: Date) => s, u)[0]; function A(p: {n: 1n}) {} declare const p: ComponentProps<typeof A>; void p.n", "~Date; ~bigint"},
	{"import {inject} from '@angular/core'; class A { async f() {} } void inject(A).f()", "~Promise"},
	{"import {z} from 'zod'; const s = z.object({a: z.string().min(1).optional(), b: z.array(z.coerce.date()), c: z.enum(['x', 'y'])}).extend({n: z.string().transform(t => 1n)}); declare const v: z.infer<typeof s>; void v.a; void v.b[0]; void v.c; void v.n; void s.pick({b: true}).parse(u).a",
		"~string | undefined; ~Date; ~string; ~bigint; ?"},
}

var typeRows = map[string][]row{
	"generics": genericRows, "computed": computedRows, "overloads": overloadRows, "narrowing": narrowingRows, "places": placeRows, "bundled": bundledRows,
}

func TestTypes(t *testing.T) {
	for name, rows := range typeRows {
		t.Run(name, func(t *testing.T) {
			for _, r := range rows {
				check(t, "a.tsx", nil, []row{{r.source + "; export {}", r.want}})
			}
		})
	}
}

// FuzzTypes reads any text as a module and as the declarations that it imports. Every
// question must end, and whatever rests on a type must be in doubt.
func FuzzTypes(f *testing.F) {
	for _, rows := range typeRows {
		for _, r := range rows {
			f.Add(r.source)
		}
	}
	f.Add("import A, * as all from 'self'; export * from 'self'; export {A as default}; export = all; declare module 'self' { interface I extends all.I { a: import('self').I } } void (u as all.I).a.b; void A.b")
	f.Fuzz(func(t *testing.T, source string) {
		file, err := jsast.Parse("a.tsx", source, jsast.Options{Language: jsast.TSX})
		declarations, _ := jsast.Parse("self.d.ts", source, jsast.Options{Language: jsast.TypeScript})
		if err != nil || declarations == nil {
			return
		}
		info := infer.New(unit.New(file, nil), everywhere{project{}, unit.New(declarations, nil)})
		defer info.Release()
		for id := 1; id < file.NodeCount(); id++ {
			if n := file.Node(id); n.Kind().IsExpression() {
				v := info.Of(n)
				if v.Has(value.Declared) && v.Certain() {
					t.Errorf("%s is declared, and yet certain", n.Text())
				}
				for _, fact := range v.Facts {
					info.Convert(fact, coercion.HintString, n)
				}
			}
		}
	})
}

// everywhere is a project in which one file declares everything.
type everywhere struct {
	project
	file *unit.Unit
}

func (e everywhere) Declarations(*unit.Unit, string) *unit.Unit { return e.file }
func (e everywhere) Ambient(*unit.Unit, string) []*unit.Unit    { return []*unit.Unit{e.file} }
func (e everywhere) Augmentations(_, _ *unit.Unit) []*unit.Unit { return []*unit.Unit{e.file} }
