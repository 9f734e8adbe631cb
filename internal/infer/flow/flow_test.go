package flow_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/jsast"
)

func parse(tb testing.TB, source string) *jsast.File {
	tb.Helper()
	file, err := jsast.Parse("a.js", source, jsast.Options{})
	if err != nil {
		tb.Fatalf("%s: %v", source, err)
	}
	return file
}

// sources lists what a state is made of: a write as the value written, a test
// with + or - for its outcome, and anything else by its kind.
func sources(g *flow.Graph, id flow.DefID, seen map[flow.DefID]bool) []string {
	if seen[id] {
		return nil
	}
	seen[id] = true
	switch d := g.Def(id); d.Kind {
	case flow.Join, flow.Loop:
		return append(sources(g, d.A, seen), sources(g, d.B, seen)...)
	case flow.Narrow:
		return append(sources(g, d.A, seen), map[bool]string{true: "+", false: "-"}[d.Sense]+g.Test(d).Text())
	case flow.Write:
		write := g.Node(d).Parent()
		return []string{write.Right().Text() + write.Init().Text()}
	default:
		return []string{[...]string{flow.Unknown: "unknown", flow.Uninitialized: "unset", flow.Stored: "stored", flow.Captured: "captured"}[d.Kind]}
	}
}

// reaching describes what reaches the operand of each `void`.
func reaching(file *jsast.File) string {
	g := flow.Build(file)
	var all []string
	for n := range file.All(jsast.Unary) {
		if n.Op() == jsast.OpVoid {
			id, _ := g.Reaching(n.Operand())
			all = append(all, strings.Join(slices.Sorted(slices.Values(sources(g, id, map[flow.DefID]bool{}))), " "))
		}
	}
	return strings.Join(all, "; ")
}

func TestReaching(t *testing.T) {
	for _, test := range []struct{ source, want string }{
		{"void a; var a = 1; void a; a = 2; void a", "unset; 1; 2"},
		{"let a = 1; if (u) a = 2; else if (v) a = 3; void a", "1 2 3"},
		{"let a = 1; if (u) a = 2; else a = 3; void a", "2 3"},
		{"let a = 1; if (a) void a; else void a; void a", "+a 1; -a 1; 1"},
		{"let a = 1; if (!a) throw 0; void a", "+a 1"},
		{"let a = 1; if (a === (a = 2)) void a", "2"},
		{"let a = 1; u && (a = 2) || void a", "-a = 2 1 2"},
		{"let a = 1; u?.(a = 2); void a", "1 2"},
		{"let a = 1; [u = a = 2] = v; void a", "1 2"},
		{"let a = 1; while (u) { void a; if (v) { a = 2; continue } if (w) { a = 3; break } a = 4 } void a", "1 2 4; 1 2 3 4"},
		{"let a = 1; x: { a = 2; if (u) break x; a = 3 } void a", "2 3"},
		{"let a = 1, b = 1; switch (u) { case 1: a = 2; break; case 2: b = 2; break; default: a = b = 3; a = 3 } void a", "1 2 3"},
		{"let a = 1; switch (u) { case 1: a = 2; break; case 2: a = 3; break; default: a = 4 } void a", "2 3 4"},
		{"let a = 1; try { a = 2; a = 3 } catch { void a; a = 4 } void a", "1 2 3; 3 4"},
		{"let a = 1; x: try { a = 2; break x } finally { a = 3 } void a", "3"},
		{"let a = 1; const b = 2; a = 3; u(() => { void a; void b })", "captured; 2"},
		{"let o = u; o.a = 1; void o.a; o = v; void o.a", "1; unknown"},
		{"let a = 1; throw 0; void a", "unknown"},
	} {
		if got := reaching(parse(t, test.source)); got != test.want {
			t.Errorf("%s\n got: %s\nwant: %s", test.source, got, test.want)
		}
	}
}

func TestStale(t *testing.T) {
	for source, want := range map[string]bool{"o.a = 1; o.a": false, "o.a = 1; u(); o.a": true, "o.a = 1; p.a = 2; o.a": true, "o.a = 1; await u; o.a": true} {
		file := parse(t, source)
		statements := file.Root().List()
		if _, stale := flow.Build(file).Reaching(statements.At(statements.Len() - 1).Operand()); stale != want {
			t.Errorf("%s: stale is %v", source, stale)
		}
	}
}

func TestFunction(t *testing.T) {
	for _, test := range []struct {
		body          string
		returns, this int
		fallsOff      bool
	}{
		{"", 0, 0, true},
		{"if (u) return 1; return; return 2", 2, 0, false},
		{"this.a = () => { return this }; (function () { return this })", 0, 2, true},
		{"for (;;) if (u) return 1", 1, 0, false},
		{"try { return 1 } catch {}", 1, 0, true},
	} {
		file := parse(t, "function f() {"+test.body+"}")
		got, ok := flow.Build(file).Function(file.Root().List().At(0))
		if !ok || len(got.Returns) != test.returns || len(got.This) != test.this || got.FallsOff != test.fallsOff {
			t.Errorf("%s: %d returns, %d uses of this, falls off: %v", test.body, len(got.Returns), len(got.This), got.FallsOff)
		}
	}
}

func TestShared(t *testing.T) {
	for source, want := range map[string]bool{
		"let a; a = 1; u(() => a)":                          false,
		"let a; u(() => a = 1)":                             true,
		"var a; function a() {}":                            true,
		"(function (a) { arguments[0] = 1 })":               true,
		"(function (a) { 'use strict'; arguments[0] = 1 })": false,
	} {
		file := parse(t, source)
		if got := flow.Build(file).Shared(file.Symbol(1)); got != want {
			t.Errorf("%s: shared is %v", source, got)
		}
	}
}

// numbered repeats text, with the number of each copy in place of #.
func numbered(count int, text string) string {
	var b strings.Builder
	for i := range count {
		b.WriteString(strings.ReplaceAll(text, "#", strconv.Itoa(i)))
	}
	return b.String()
}

func TestTangledStatementIsGivenUpAlone(t *testing.T) {
	source := "let a = 1, b = 2;" + numbered(2000, "let x#;") + numbered(2000, "if (u) x# = 1; else ") + "{ void b; a = 3 } void a; void b"
	if got, want := reaching(parse(t, source)), "unknown; unknown; 2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func BenchmarkBuild(b *testing.B) {
	file := parse(b, numbered(500, `
		function total#(items, options = {}) {
			let sum = 0, last;
			for (const item of items) {
				if (!item || typeof item.price !== 'number') continue;
				try {
					sum += item.price * (options.rate ?? 1);
					last = item;
				} catch (error) {
					if (error instanceof RangeError) break;
					this.errors.push(() => error.message + sum);
				}
			}
			switch (options.unit) {
				case 'cents': return sum * 100;
				default: return last ? {sum, name: last.name} : null;
			}
		}`))
	b.SetBytes(int64(len(file.Text())))
	b.ReportAllocs()
	for b.Loop() {
		flow.Build(file)
	}
}
