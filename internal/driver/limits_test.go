package driver

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/rules"
)

// numbered joins n copies of text, in each of which # is the copy's number and
// @ the next one.
func numbered(n int, text string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "#", fmt.Sprint(i)), "@", fmt.Sprint(i+1)))
	}
	return all.String()
}

func nested(n int, open, middle, end string) string {
	return numbered(n, open) + middle + strings.Repeat(end, n)
}

// hardFiles returns code that is valid but long, deep or costly to fold, by name.
func hardFiles() map[string]string {
	const deep = 4_900 // The limit is 10,000 levels, and a block in a statement is two.
	return map[string]string{
		"sum.js":             "x = a" + strings.Repeat(" + a", 200_000),
		"constant-sum.js":    "x = 1" + strings.Repeat(" + 1", 200_000),
		"concatenation.js":   "let n = 1; x = ''" + strings.Repeat(" + 'ab' + n", 100_000),
		"alternatives.js":    "let a = f(); if (a === 0" + numbered(50_000, " || a === @") + ") x = a + 1",
		"else-if.js":         "let a = f(), b; " + numbered(5_000, "if (a == #) b = a + #; else ") + "b = 0; x = b * 2",
		"switch.js":          "let a = f(), b = 0; switch (a) {" + numbered(20_000, "case #: b += a; break;\n") + "}",
		"chained-calls.js":   "x = 'a'" + strings.Repeat(".trim()", 20_000) + " + 1",
		"chained-thens.js":   "Promise.resolve(1)" + strings.Repeat(".then(v => v + 1)", 20_000),
		"variables.js":       numbered(20_000, "let v# = #; if (c) v# = v# * 2;\n") + numbered(20_000, "f(v# + 1);\n"),
		"relay.js":           "let v0 = 0;" + numbered(20_000, "let v@ = v#; if (c) v@ = v# + 1;\n"),
		"one-variable.js":    "let v = 0;" + numbered(20_000, "if (c#) v = v + #;\n"),
		"functions.js":       numbered(20_000, "function f#(a) { return f@(a) + f@(a) }\n") + "x = f0(1) * 2",
		"fields.js":          "const o = {" + numbered(20_000, "k#: #,") + "};" + numbered(20_000, "x = o.k# + 1;\n"),
		"dictionary.js":      "const o = {};" + numbered(20_000, "o[k#] = #; x = o[j#] + 1;\n"),
		"intersection.ts":    numbered(3_000, "interface I# { p#: number }\n") + "declare const v: " + numbered(2_999, "I# & ") + "I2999;" + numbered(3_000, "x = v.p# + 1;\n"),
		"array.js":           "const a = [" + strings.Repeat("1,", 1_000_000) + "]; x = a[5] * a[i]",
		"nested-loops.js":    "let s = 0;" + nested(60, "for (let i# = 0; i# < n; i#++) { s += i#;", "s = s + 1;", "}"),
		"backtracking.ts":    "let a; " + nested(40, "(a = ", "1", ")"),
		"nested-brackets.js": "x = " + nested(deep, "[", "a", "]") + ".length + 1",
		"nested-closures.js": nested(deep/2, "f(function (a#) { x = a# + 1;", "", "})"),
		"nested-blocks.js":   "let a = f();" + nested(deep, "if (a > #) {", "x = a + 1", "}"),
		"power.js":           "x = 7n ** 9999999999n == '1'",
		"repeat.js":          "x = 'ab'.repeat(1e9) == 0",
		"doubling.js":        "let s = 'ab';" + strings.Repeat("s = s + s;", 200) + "x = s == 0",
		"const-doubling.js":  "const s0 = 'ab';" + numbered(200, "const s@ = s# + s#;") + "x = s200 == 0",
		"endless.js":         "x = ({ valueOf() { for (;;); } }) + 1; y = ({ valueOf() { return this + 1 } }) * 2",
		"many-findings.js":   strings.Repeat("x = [] == ![];", 20_000),
	}
}

// lastLine follows the hard code, and shows that checking did not give up.
const lastLine = ";\nconst due = new Date() + 1000"

func checkText(t testing.TB, name, text string) *Result {
	t.Helper()
	job := newJob(t, t.TempDir(), rules.All()...)
	job.KeepClean = true
	return job.Run(nil, &Stream{Reader: strings.NewReader(text), Name: name}).Results[0]
}

func TestHardFilesAreCheckedToTheEnd(t *testing.T) {
	for name, text := range hardFiles() {
		t.Run(name, func(t *testing.T) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			result := checkText(t, name, text+lastLine)
			runtime.ReadMemStats(&after)

			last := strings.Count(text, "\n") + 2
			isLast := func(f finding.Finding) bool { return f.Rule == "date-addition" && f.Start.Line == last }
			if result.Err != nil || !slices.ContainsFunc(result.Findings, isLast) {
				t.Errorf("the fault on the last line is not among %d findings; the error is %v", len(result.Findings), result.Err)
			}
			// Work that is not linear would show as far more than this.
			most := uint64(32<<20 + 500*len(text) + 32<<10*len(result.Findings))
			if allocated := after.TotalAlloc - before.TotalAlloc; allocated > most {
				t.Errorf("%d MiB were allocated for %d bytes of code", allocated>>20, len(text))
			}
		})
	}
}

func BenchmarkHardFiles(b *testing.B) {
	for name, text := range hardFiles() {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				checkText(b, name, text+lastLine)
			}
		})
	}
}
