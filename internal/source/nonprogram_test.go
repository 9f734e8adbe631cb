package source

import "testing"

func TestNoProgram(t *testing.T) {
	for _, test := range []struct{ place, text, want string }{
		{"a.js", "const port = <%= port %>;", "template"},
		{"a.js", "<% if (x) { %>\nf()\n<% } %>", "template"},
		{"a.ts", "export class {{name}}Service {}", "template"},
		{"a.js", "const list = {{ items | json }};", "template"},
		{"a.js", "{% if debug %}\nf()", "template"},
		{"a.js", "f();\n#ifdef DEBUG\ng()", "template"},
		{"a.js", "var version = @@version;", "template"},
		{"a.js", "---\nlayout: none\n---\nf()", "template"},
		{"a.js", "<!DOCTYPE html>\n<title>Not found</title>", "data file"},
		{"a.js", "const a = b |> f", "experimental script"},
		{"a.jsx", "const a = <p>{do { b }}</p>", "experimental script"},
		{"a.js", "const a = b ?? throw new Error()", "experimental script"},
		{"a.js", "const next = add(1, ?)", "experimental script"},
		{"test/cases/a.js", "if (", "fixture that does not parse"},
		{"test/syntax-error.js", "if (", "fixture that does not parse"},

		{"test/invalid.test.js", "if (", ""},
		{"a.ts", "const a = b |> f", ""},
		{"a.js", "do { f() } while (;)", ""},
		{"cases/a.js", "if (", ""},
		{"header.js", "(function () {", ""},
		{"a.jsx", "const a = <p style={{ top: 1 ]}} />", ""},
		{"a.js", "const text = '<%= name %>';\nif (", ""},
		{"a.js", "const text = `${name}` text", ""},
		{"fixtures/a.js", "valid()", ""},
	} {
		doc, err := FromBytes(test.place, []byte(test.text))
		if err != nil {
			t.Fatal(err)
		}
		_, err = doc.Parse()
		if got := doc.NoProgram(test.place, err); got != test.want {
			t.Errorf("%s, %q: got %q, want %q", test.place, test.text, got, test.want)
		}
	}
}
