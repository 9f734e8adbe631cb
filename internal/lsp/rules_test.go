package lsp

import (
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/rules"
)

func TestImportsSeeUnsavedText(t *testing.T) {
	const date, number = "export const start = new Date()", "export const start = Date.now()"
	c := start(t, rules.All(), map[string]string{"clock.js": date})
	c.open("due.js", "javascript", "import { start } from './clock.js'\nf(start + 1000)")
	if related := c.expect("due.js", "1:2 date-addition")[0].Related; len(related) == 0 || related[0].Location.URI != c.uri("clock.js") {
		t.Errorf("got the related places %+v", related)
	}

	c.open("clock.js", "javascript", date)
	c.change("clock.js", number)
	c.expect("due.js")
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": c.uri("clock.js")}})
	c.expect("due.js", "1:2 date-addition")

	c.save("clock.js", number)
	c.notify("workspace/didChangeWatchedFiles", object{})
	c.expect("due.js")
}

func TestAChangeOnDiskShowsWithoutAWordFromTheClient(t *testing.T) {
	const text = "import { start } from './clock.js'\nf(start + 1000)"
	c := start(t, rules.All(), map[string]string{"clock.js": "export const start = Date.now()"})
	c.open("due.js", "javascript", text)
	c.expect("due.js")
	c.save("clock.js", "export const start = new Date(0)")
	c.change("due.js", text+";")
	c.expect("due.js", "1:2 date-addition")
}

// Each edit brings new names and a new import. A server that kept a text or a tree
// of each would grow by tens of megabytes.
func TestMemoryStaysLevelOverAThousandEdits(t *testing.T) {
	c := start(t, rules.All(), map[string]string{"package.json": "{}", "clock.js": "export const start = new Date()"})
	padding := "/*" + strings.Repeat(" ", 30_000) + "*/"
	c.open("a.js", "javascript", "")
	c.expect("a.js")
	heapAfter := func(edits int) int64 {
		for range edits {
			const text = "import { start } from './clock.js'; import x# from './x#'; import y# from 'y#'\n" +
				"f(start + 1000); if (z.is#() == x#) f(y# + process.env.V#, localStorage.getItem('k#') + '')"
			c.change("a.js", strings.ReplaceAll(text, "#", strconv.Itoa(c.version))+padding)
			c.expect("a.js", "1:2 date-addition")
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // A pool lets go only at the second.
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	warm := heapAfter(100)
	if growth := heapAfter(1000) - warm; growth > 2<<20 {
		t.Errorf("the heap grew by %d KiB", growth>>10)
	}
}

func TestHover(t *testing.T) {
	c := start(t, rules.All(), nil)
	c.open("a.vue", "vue", "<p>é</p>\n<script>const d = c ? new Date() : null\nf('😀', d, [] == ![], unknown)</script>")
	for _, h := range []struct {
		line, character, from, to int
		want                      string
	}{
		{2, 8, 8, 9, "a Date"},
		{2, 8, 8, 9, "null"},
		{2, 14, 11, 20, "false becomes 0"},
		{2, 23, 0, 0, ""},
		{0, 3, 0, 0, ""},
	} {
		got := c.hover("a.vue", h.line, h.character)
		if got == nil && h.want == "" {
			continue
		}
		at := span{position{h.line, h.from}, position{h.line, h.to}}
		if got == nil || got.Range != at || got.Contents.Kind != "markdown" || !strings.Contains(got.Contents.Value, h.want) {
			t.Errorf("at %d:%d: got %+v, want %q at %v", h.line, h.character, got, h.want, at)
		}
	}
}

// BenchmarkChange times the way from a change in a file of 1,000 lines to its
// diagnostics.
func BenchmarkChange(b *testing.B) {
	const function = `export function total#(items, rate = 0.2) {
  let sum = 0;
  for (const item of items) {
    if (item.kind === 'gift' || item.price == null) continue;
    sum += item.price * (item.count ?? 1);
  }
  const label = 'Total for ' + new Date().toISOString();
  return { label, net: sum.toFixed(2), gross: sum * (1 + rate) };
}
console.log(total#([{ price: 3 }]).gross > 10 ? 'dear' : 'cheap');
`
	var text strings.Builder
	for i := range 100 {
		text.WriteString(strings.ReplaceAll(function, "#", strconv.Itoa(i)))
	}
	c := start(b, rules.All(), nil)
	c.open("a.js", "javascript", "")
	c.expect("a.js")
	for b.Loop() {
		c.change("a.js", text.String()+"f(new Date() + 1)")
		c.expect("a.js", "1000:2 date-addition")
	}
}
