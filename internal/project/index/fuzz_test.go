package index

import (
	"bytes"
	"testing"
)

// FuzzScanners wants no panic, and every setting to be a true stretch of its file.
func FuzzScanners(f *testing.F) {
	for _, seed := range []string{
		"declare global { var a: 1 } /// <reference path='", "a: async () => x.a(); async function", "x.env['A'] = 1; localStorage.setItem(a.b",
		"<script src='{% a.js'>\nwindow.a =", "A=\"\nB=false\n\"\nC=0 # d", "inputs: {a: {default: false}}", "toString",
	} {
		f.Add([]byte(seed))
	}
	async := &table{keys: [][]string{{"a"}}}
	async.invert()
	f.Fuzz(func(t *testing.T, text []byte) {
		ScanAmbient(text)
		scanAsync(text)
		scanMethods(text, async)
		scanStores(text)
		scanConverter("a.js", text)
		scanGlobals("a.js", text)
		scanGlobals("a.html", text)
		for _, name := range []string{".env", "compose.yml", "action.yml"} {
			for _, s := range scanSettings(name, text) {
				text := bytes.TrimPrefix(text, []byte("\uFEFF"))
				if !bytes.HasPrefix(text[s.Offset:], []byte(s.Text)) || bytes.Count(text[:s.Offset], []byte("\n")) != s.Line-1 {
					t.Errorf("%s: %+v is misplaced", name, s)
				}
			}
		}
	})
}
