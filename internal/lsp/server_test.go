package lsp

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/testrules"
)

func TestDiagnosticsFollowTheBuffer(t *testing.T) {
	c := start(t, testrules.All(), map[string]string{"é [1].js": "fatal()"})
	const name = "é [1].js"
	c.open(name, "javascript", "function bad() {}\r\n'😀'; bad(); fatal(); hint()")
	got := c.expect(name, "1:6 bad-call", "1:13 fatal-call", "1:22 hint-call")
	for i, severity := range []int{severityWarning, severityError, severityInformation} {
		if got[i].Severity != severity {
			t.Errorf("%s has severity %d, want %d", got[i].Code, got[i].Severity, severity)
		}
	}
	related := []relatedInformation{{location{c.uri(name), span{position{0, 9}, position{0, 12}}}, "declared here"}}
	if got[0].Message != "call of bad\nhelp: call good" || !slices.Equal(got[0].Related, related) {
		t.Errorf("got %+v", got[0])
	}

	c.change(name, "bad(")
	c.expect(name, "0:4 syntax-error")
	c.change(name, "'😀'; good()")
	c.expect(name)
	c.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": c.uri(name)},
		"contentChanges": []object{{"range": span{position{0, 6}, position{0, 10}}, "text": "\nbad"}},
	})
	c.expect(name, "1:0 bad-call")
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": c.uri(name)}})
	c.expect(name)
}

func TestTheLastOfManyChangesIsChecked(t *testing.T) {
	c := start(t, testrules.All(), nil)
	c.open("a.js", "javascript", "")
	for i := range 200 {
		c.change("a.js", strings.Repeat("\n", i)+"bad()")
	}
	last := await(c, "textDocument/publishDiagnostics", func(p publishParams) bool { return *p.Version == c.version })
	if len(last.Diagnostics) != 1 || last.Diagnostics[0].Range.Start.Line != 199 {
		t.Errorf("got %+v", last.Diagnostics)
	}
}

func TestWhichDocumentsAreChecked(t *testing.T) {
	c := start(t, testrules.All(), map[string]string{".gitignore": "dist"})
	for _, d := range []struct {
		name, language, text string
		want                 []string
	}{
		{"a.vue", "vue", "<p>bad()</p>\n<script lang=ts>bad<T>()</script>", []string{"1:16 bad-call"}},
		{"b.vue", "vue", "<template>\n😀 {{ bad() }}</template>", []string{"1:6 bad-call"}},
		{"untitled:Untitled-2", "astro", "<p title={bad()} />", []string{"0:10 bad-call"}},
		{"quiet.svelte", "svelte", "<!-- coercelint-disable-next-line -->\n{bad()}", nil},
		{"untitled:Untitled-1", "typescript", "let a: T = bad()", []string{"0:11 bad-call"}},
		{"tool", "", "#!/usr/bin/env node\nbad()", []string{"1:0 bad-call"}},
		{"quiet.js", "javascript", "bad() // coercelint-disable-line", nil},
		{"notes.md", "markdown", "bad()", nil},
		{"flow.js", "javascript", "// @flow\nbad())", nil},
		{"a.min.js", "javascript", "bad()", nil},
		{"dist/a.js", "javascript", "bad()", nil},
		{"node_modules/m/a.js", "javascript", "bad()", nil},
	} {
		c.open(d.name, d.language, d.text)
		c.expect(d.name, d.want...)
		if actions := c.actions(d.name, 0, kindFixAll); len(actions) != len(d.want) {
			t.Errorf("%s: got the actions %+v", d.name, actions)
		}
	}
}

func TestConfigurationIsReadAnew(t *testing.T) {
	c := start(t, testrules.All(), map[string]string{".coercelintrc.json": `{"strict": true, "rules": {"bad-call": "off"}}`})
	c.open("src/a.js", "javascript", "bad(); picky()")
	c.expect("src/a.js", "0:7 hint-call")

	c.save(".coercelintrc.json", `{"strikt": true}`)
	c.notify("workspace/didChangeWatchedFiles", object{})
	if got := c.message(); !strings.Contains(got, `.coercelintrc.json:1:2: unknown key "strikt"`) {
		t.Errorf("got %q", got)
	}
	c.expect("src/a.js", "0:0 bad-call")
}

func TestQuickFixes(t *testing.T) {
	c := start(t, testrules.All(), nil)
	c.open("a.js", "javascript", "worse();\r\n  '😀', bad(), ugly();\r\n")
	var got []string
	for _, action := range c.actions("a.js", 1) {
		got = append(got, fmt.Sprintf("%s, %t: %s", action.Title, action.IsPreferred, c.applied("a.js", action)))
	}
	want := []string{
		"Call good, true: worse();\r\n  '😀', good(), ugly();\r\n",
		"Call good, false: worse();\r\n  '😀', bad(), good();\r\n",
		"Suppress bad-call on this line, false: worse();\r\n  // coercelint-disable-next-line bad-call\r\n  '😀', bad(), ugly();\r\n",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	all := c.actions("a.js", 0, "source.fixAll")
	if len(all) != 1 || c.applied("a.js", all[0]) != "good();\r\n  '😀', good(), ugly();\r\n" {
		t.Errorf("got %+v", all)
	}
	if others := c.actions("a.js", 1, "refactor"); len(others) > 0 {
		t.Errorf("got %+v", others)
	}
}

func TestAPanicCostsOneCheck(t *testing.T) {
	c := start(t, testrules.All(), nil)
	c.open("a.js", "javascript", "boom()")
	if got := c.message(); !strings.Contains(got, "a.js: internal error: boom") {
		t.Errorf("got %q", got)
	}
	c.expect("a.js")
	c.change("a.js", "bad()")
	c.expect("a.js", "0:0 bad-call")
}

func TestWrongRequestsGetErrors(t *testing.T) {
	c := connect(t, testrules.All(), nil)
	fails := func(method string, params any, code int64) {
		t.Helper()
		if err, ok := errors.AsType[*jsonrpc2.Error](c.call(method, params, nil)); !ok || err.Code != code {
			t.Errorf("%s: got %v, want code %d", method, err, code)
		}
	}
	fails("textDocument/hover", object{}, codeNotInitialized)
	c.initialize(object{"workspace": object{"didChangeWatchedFiles": object{"dynamicRegistration": true}}})
	await(c, "client/registerCapability", func(object) bool { return true })
	fails("textDocument/rename", object{}, jsonrpc2.CodeMethodNotFound)
	fails("textDocument/hover", object{"position": "here"}, jsonrpc2.CodeInvalidParams)
	fails("textDocument/hover", object{"textDocument": object{"uri": c.uri("closed.js")}}, jsonrpc2.CodeInvalidParams)

	c.open("a.js", "javascript", "a")
	if got := c.hover("a.js", 7, -1); got != nil {
		t.Errorf("got a hover outside the text: %+v", got)
	}
	c.check(c.call("shutdown", nil, nil))
	fails("textDocument/hover", object{}, jsonrpc2.CodeInvalidRequest)
	c.notify("exit", nil)
	if !<-c.ended {
		t.Error("the shutdown was not noted")
	}
}

func TestBrokenInputEndsTheServer(t *testing.T) {
	suite, err := driver.NewSuite(nil)
	if err != nil {
		t.Fatal(err)
	}
	const request = `{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`
	in := fmt.Sprintf("Content-Length: %d\r\n\r\n%sContent-Length: 3\r\n\r\n{]}", len(request), request)
	var out, complaints bytes.Buffer
	if Serve(suite, "1.2.3", strings.NewReader(in), &out, &complaints) {
		t.Error("the server claims that it was shut down")
	}
	if !strings.Contains(out.String(), `"version":"1.2.3"`) || !strings.Contains(complaints.String(), "cannot read the client's message") {
		t.Errorf("got the answer %q and the complaint %q", &out, &complaints)
	}
	if Serve(suite, "", strings.NewReader(""), io.Discard, io.Discard) {
		t.Error("the end of the input passes for a shutdown")
	}
}
