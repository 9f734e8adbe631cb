package source

import (
	"bytes"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unsafe"

	textencoding "golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

func mustRead(t *testing.T, path, content string) *Document {
	t.Helper()
	d, err := FromBytes(path, []byte(content))
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return d
}

func encoded(t *testing.T, e textencoding.Encoding, text string) string {
	t.Helper()
	stored, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return stored
}

func replace(text, old, replacement string) analysis.TextEdit {
	start := strings.LastIndex(text, old)
	return analysis.TextEdit{Range: jsast.Range{Start: start, End: start + len(old)}, NewText: replacement}
}

// Each file must decode to the text that it was saved from, and an edit must
// give the bytes of the edited text saved in the same way.
func TestEncodings(t *testing.T) {
	universal := []string{"plain", "größer 中文 😀"}
	tests := []struct {
		name     string
		encoding textencoding.Encoding
		samples  []string
	}{
		{"UTF-8", unicode.UTF8, universal},
		{"UTF-8 BOM", unicode.UTF8BOM, universal},
		{"UTF-16LE BOM", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), universal},
		{"UTF-16BE BOM", unicode.UTF16(unicode.BigEndian, unicode.UseBOM), universal},
		{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), universal},
		{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), universal},
		{"Windows-1252", charmap.Windows1252, []string{
			"café", "größer", "Grüße", "État", "“quoted” – €5", "© 2020", "ação", "naïve", `é\n`, "„Gruß“ für", "ääää ö", "äöü", "«a»",
		}},
		{"GBK", simplifiedchinese.GBK, []string{
			"中", "中文注释", "获取用户ID", "用户name和age", "繁體字測試", "昞", "联通", "你好，世界！", "a 中", "模块 一",
		}},
	}
	for _, test := range tests {
		for _, sample := range test.samples {
			text := "// " + sample + "\r\nlet a = '" + sample + "' + b;\n"
			d := mustRead(t, "a.js", encoded(t, test.encoding, text))
			if d.Text != text {
				t.Errorf("%s: read %q, want %q", test.name, d.Text, text)
				continue
			}
			got, err := d.Apply([]analysis.TextEdit{replace(text, "b", "f('"+sample+"')"), replace(text, "let", "const")})
			want := "// " + sample + "\r\nconst a = '" + sample + "' + f('" + sample + "');\n"
			if err != nil || string(got) != encoded(t, test.encoding, want) {
				t.Errorf("%s: editing %q gave %q, %v", test.name, text, got, err)
			}
		}
	}
}

func TestDamagedTextKeepsItsBytes(t *testing.T) {
	for stored, text := range map[string]string{
		"// größer – \xa9 ok\nb":       "// größer – © ok\nb",
		"\xef\xbb\xbf// caf\xe9\nb":    "// café\nb",
		"// \x81\nb":                   "// \uFFFD\nb",
		"\xff\xfe\x00\xd8;\x00b\x00":   "\uFFFD;b",
		"\xff\xfe;\x00b\x00\n\x00\x01": ";b\n\uFFFD",
	} {
		d := mustRead(t, "a.js", stored)
		if d.Text != text {
			t.Errorf("read %q as %q, want %q", stored, d.Text, text)
			continue
		}
		got, err := d.Apply([]analysis.TextEdit{replace(text, "b", "c")})
		if want := strings.Replace(stored, "b", "c", 1); err != nil || string(got) != want {
			t.Errorf("editing %q gave %q, %v", stored, got, err)
		}
	}
}

func TestUTF8IsNotCopied(t *testing.T) {
	d := mustRead(t, "a.js", "größer")
	if unsafe.StringData(d.Text) != &d.Bytes()[0] {
		t.Error("the text is a copy")
	}
}

func TestApplyRefuses(t *testing.T) {
	edit := func(start, end int, text string) analysis.TextEdit {
		return analysis.TextEdit{Range: jsast.Range{Start: start, End: end}, NewText: text}
	}
	d := mustRead(t, "a.js", "'caf\xe9'")
	for name, edits := range map[string][]analysis.TextEdit{
		"overlap":        {edit(0, 3, ""), edit(2, 4, "")},
		"past the end":   {edit(0, 99, "")},
		"backwards":      {edit(3, 1, "")},
		"half character": {edit(5, 6, "")},
		"not encodable":  {edit(0, 0, "中")},
	} {
		if got, err := d.Apply(edits); err == nil {
			t.Errorf("%s: got %q, want an error", name, got)
		}
	}
}

func video() string {
	random := rand.NewChaCha8([32]byte{})
	var stream []byte
	for range 40 {
		payload := make([]byte, 184)
		_, _ = random.Read(payload)
		stream = append(append(stream, "G\x40\x11\x10"...), payload...)
	}
	return string(stream)
}

func TestSkips(t *testing.T) {
	tests := []struct{ path, content, reason string }{
		{"clip.ts", video(), "binary file"},
		{"clip.ts", "G@\x00\x10\x00\x00\xb0\r" + strings.Repeat("\xff", 180), "binary file"},
		{"zeros.js", strings.Repeat("\x00", 100), "binary file"},
		{"utf32.js", "\xff\xfe\x00\x00a\x00\x00\x00=\x00\x00\x001\x00\x00\x00;\x00\x00\x00", "binary file"},
		{"a.js", "const separator = '\x00';", ""},
		{"a.js", "", ""},
		{"de.ts", `<?xml version="1.0"?><TS/>`, "XML file"},
		{"tool", "#!/usr/bin/env node\n", ""},
		{"tool", "let a", ""},
		{"tool", "#!/bin/sh\necho", "script in another language"},
		{"a.html", "<script>a = <%= b %></script>", "script with server-side template tags"},
		{"a.html", "<p>no script</p>", ""},
		{"a.vue", `<script lang="coffee">a -> b</script>`, "script in another language"},
	}
	for _, test := range tests {
		_, err := FromBytes(test.path, []byte(test.content))
		reason := ""
		if skip, ok := errors.AsType[*SkipError](err); ok {
			reason = skip.Reason
		} else if err != nil {
			t.Fatal(err)
		}
		if reason != test.reason {
			t.Errorf("%s %.40q: skipped as %q, want %q", test.path, test.content, reason, test.reason)
		}
	}
}

func TestLanguages(t *testing.T) {
	for _, test := range []struct {
		path, content string
		want          jsast.Language
		supported     bool
	}{
		{"A.JS", "", jsast.JavaScript, true},
		{"a b.MTS", "", jsast.TypeScript, true},
		{"ü.Tsx", "", jsast.TSX, true},
		{"A.VUE", `<script lang="ts">1</script>`, jsast.TypeScript, true},
		{"tool", "#!/usr/bin/env -S npx tsx\n", jsast.TypeScript, false},
		{"tool", "#!/usr/bin/node20 --harmony\n", jsast.JavaScript, false},
	} {
		if got := mustRead(t, test.path, test.content).Options.Language; got != test.want || Supported(test.path) != test.supported {
			t.Errorf("%s: language %v, supported %v", test.path, got, Supported(test.path))
		}
	}
}

func TestOneSkippedScriptLeavesTheOthers(t *testing.T) {
	d := mustRead(t, "a.htm", "<script>var a = <?= $a ?>;</script><script>a + 1</script>")
	if len(d.Unchecked(nil)) != 1 || len(d.Options.Scripts) != 1 || !slices.Contains(d.AssignedOutside(nil), "a") {
		t.Errorf("skipped %v, kept %v, assigned %v", d.Unchecked(nil), d.Options.Scripts, d.AssignedOutside(nil))
	}
}

func TestMinifiedAndGenerated(t *testing.T) {
	dense := strings.Repeat("function a(b){return b=c(b)};", 40)
	for _, test := range []struct {
		path, content       string
		minified, generated bool
	}{
		{"a.js", "let a = 1;\n", false, false},
		{"a.MIN.js", "a", true, false},
		{"admin.js", "a", false, false},
		{"a.js", "/*! licence\n * text\n */\n" + dense, true, false},
		{"a.html", "<script>" + dense + "</script>", true, false},
		{"a.html", "<script>" + dense + "</script><script>mine()</script>", false, false},
		{"a.js", "const icon = '" + strings.Repeat("QUJD", 900) + "';\nshow(icon);\n", false, false},
		{"a.js", strings.Repeat("a = f(b) + 1; ", 200), false, false},
		{"a.js", strings.Repeat("let a = f(b);\r", 200), false, false},
		{"a.js", "/** @generated */", false, true},
		{"a.ts", "// Code generated by protoc. DO NOT EDIT.\n", false, true},
		{"a.js", "\"use strict\";\n// This file was automatically generated\n", false, true},
		{"a.js", "// Generated by CoffeeScript 2.7\n", false, true},
		{"a.js", "a();\r\n//# sourceMappingURL=a.js.map\r\n", false, true},
		{"a.js", "// Returns the ids generated by the server.\n", false, false},
		{"a.js", "write('// @generated');\nwrite('//# sourceMappingURL=' + url)", false, false},
	} {
		d := mustRead(t, test.path, test.content)
		if d.IsMinified() != test.minified || d.IsGenerated() != test.generated {
			t.Errorf("%s %.50q: minified %v, generated %v", test.path, test.content, d.IsMinified(), d.IsGenerated())
		}
	}
}

func writeFile(t *testing.T, content string, size int64) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.ts")
	if err := errors.Join(os.WriteFile(path, []byte(content), 0o600), os.Truncate(path, max(size, int64(len(content))))); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestRead(t *testing.T) {
	for _, content := range []string{"", "a", "let a = 1;\n"} {
		if d, err := Read(writeFile(t, content, 0)); err != nil || d.Text != content {
			t.Errorf("reading %q: %v, %v", content, d, err)
		}
	}
	if _, err := Read(filepath.Join(t.TempDir(), "gone.js")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
	if _, err := Read(t.TempDir()); err == nil {
		t.Error("a folder was read")
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, bytes.Repeat([]byte{';'}, len(p))), nil }

func TestSizeLimit(t *testing.T) {
	_, fileErr := Read(writeFile(t, strings.Repeat(";", sniffSize), MaxSize+1))
	_, streamErr := FromReader("a.js", endless{})
	for _, err := range []error{fileErr, streamErr} {
		if _, ok := errors.AsType[*LimitError](err); !ok || !strings.Contains(err.Error(), "64 MiB") {
			t.Errorf("got %v, want the limit", err)
		}
	}
	if _, err := Read(writeFile(t, video(), MaxSize+1)); err == nil || err.Error() != "skipped: binary file" {
		t.Errorf("a large video: %v", err)
	}
}

// Whatever the bytes, an empty edit at the end of the text changes none.
func FuzzFromBytes(f *testing.F) {
	for _, seed := range []string{"a", "\xff\xfea\x00\x00\xd8", "\xd6\xd0\xce\xc4\x80", "caf\xe9", "\xef\xbb\xbf\xe9", "/* @flow"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := FromBytes("a.js", data)
		if err != nil {
			return
		}
		d.IsMinified()
		d.IsGenerated()
		end := jsast.Range{Start: len(d.Text), End: len(d.Text)}
		if got, err := d.Apply([]analysis.TextEdit{{Range: end}}); err != nil || !bytes.Equal(got, data) {
			t.Errorf("got %q, %v", got, err)
		}
	})
}

func BenchmarkFromBytes(b *testing.B) {
	data := []byte("/* Licence */\n" + strings.Repeat("const total = price * count; // in €\n", 1000))
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		if d, err := FromBytes("a.js", data); err != nil || d.IsMinified() || d.IsGenerated() {
			b.Fatal("an ordinary file is set aside")
		}
	}
}

func TestFlow(t *testing.T) {
	const ambiguous = "f<T>(a)" // a call only under the pragma
	for _, test := range []struct{ path, text, want string }{
		{"a.js", "// @flow\n" + ambiguous, "call"},
		{"a.jsx", "/* @flow strict */" + ambiguous, "call"},
		{"a.js", "#!/bin/node\n/**\r * Licence\r * @format @flow\r */" + ambiguous, "call"},
		{"a.js", "'use strict';\n//@noflow\n" + ambiguous, "call"},
		{"a.js", "// uses @flow/parser; mail me@flow.org; no @flow here\n" + ambiguous, "no call"},
		{"a.js", "let a;\n// @flow\n" + ambiguous, "no call"},
		{"a.js", "import type A from 'a'; f((a: A))", "call"},
		{"a.js", "declare function f(): void; f()", "call"},
		{"a.js", "export { undeclared }", `"undeclared" is not declared in this file`},
		{"a.js", "let a: T; (", `unexpected ":"; expected ";"`},
		{"a.js", "// @flow\nlet a: T; (", "skipped: unreadable Flow file"},
		{"a.ts", "// @flow\nlet a: ?T", `unexpected "?"`},
	} {
		doc, err := FromBytes(test.path, []byte(test.text))
		if err != nil {
			t.Fatal(err)
		}
		got := "no call"
		if file, err := doc.Parse(); err != nil {
			got = err.Error()
		} else if len(slices.Collect(file.All(jsast.Call))) > 0 {
			got = "call"
		}
		if got != test.want {
			t.Errorf("%s %q: got %q, want %q", test.path, test.text, got, test.want)
		}
	}
}
