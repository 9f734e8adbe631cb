package lsp

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/driver/testrules"
	"github.com/coercelint/coercelint/rules"
)

func TestTheBaselineIsObeyed(t *testing.T) {
	c := start(t, testrules.All(), map[string]string{
		".coercelintrc.json": `{"baseline": "known.json"}`,
		"known.json": `{"version": 1, "findings": [
			{"path": "a.js", "rule": "bad-call", "code": "bad(1)"}, {"path": "a.js", "rule": "syntax-error", "code": ""}]}`,
		"a.js": "",
	})
	c.open("a.js", "javascript", "bad( 1 );\nbad(2);")
	c.expect("a.js", "1:0 bad-call")
	if all := c.actions("a.js", 0, kindFixAll); len(all) != 1 || c.applied("a.js", all[0]) != "bad( 1 );\ngood(2);" {
		t.Errorf("got %+v", all)
	}
	c.change("a.js", "bad(")
	c.expect("a.js", "0:4 syntax-error")

	// No message tells the server of these changes.
	c.save("known.json", `{"version": 1, "findings": []}`)
	c.change("a.js", "bad(1)")
	c.expect("a.js", "0:0 bad-call")
	c.check(os.Remove(filepath.Join(c.root, "known.json")))
	c.change("a.js", " bad(1)")
	if got := c.message(); !strings.Contains(got, `cannot read known.json, which "baseline" names`) {
		t.Errorf("got %q", got)
	}
	c.expect("a.js", "0:1 bad-call")
}

func TestTheEditorSetsStrictness(t *testing.T) {
	c := connect(t, testrules.All(), map[string]string{".coercelintrc.json": `{"strict": true}`})
	c.check(c.call("initialize", object{"rootUri": uriOf(c.root), "initializationOptions": object{"strict": false}}, nil))
	c.open("a.js", "javascript", "picky()")
	c.expect("a.js")
	c.notify("workspace/didChangeConfiguration", object{"settings": object{"coercelint": object{"strict": nil}}})
	c.expect("a.js", "0:0 hint-call")
	c.notify("workspace/didChangeConfiguration", object{"settings": object{"coercelint": object{"strict": "yes"}}})
	if got := c.message(); !strings.Contains(got, `"strict" is true, false or null`) {
		t.Errorf("got %q", got)
	}
}

func TestEachFolderIsARoot(t *testing.T) {
	c := connect(t, testrules.All(), map[string]string{"one/.coercelintrc.json": `{"ignore": "demo/"}`, "two/.gitignore": "build/"})
	folders := []object{{"uri": c.uri("one")}, {"uri": c.uri("two")}}
	c.check(c.call("initialize", object{"workspaceFolders": folders}, nil))
	c.open("two/a.js", "javascript", "bad()")
	c.expect("two/a.js", "0:0 bad-call")
	for _, ignored := range []string{"two/build/a.js", "one/demo/a.js"} {
		c.open(ignored, "javascript", "bad()")
		c.expect(ignored)
	}
	demo := []object{{"uri": c.uri("one/demo")}}
	c.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"added": demo}})
	c.expect("one/demo/a.js", "0:0 bad-call")
	c.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"removed": demo}})
	c.expect("one/demo/a.js")
}

func TestAFolderOpenedThroughALink(t *testing.T) {
	c := connect(t, rules.All(), map[string]string{
		"real/.coercelintrc.json": `{"rules": {"impossible-comparison": "off"}}`,
		"real/web/clock.js":       "export const start = new Date()",
	})
	if err := os.Symlink(filepath.Join(c.root, "real/web"), filepath.Join(c.root, "link")); err != nil {
		t.Skip(err)
	}
	c.check(c.call("initialize", object{"rootUri": c.uri("link")}, nil))
	c.open("link/due.js", "javascript", "import { start } from './clock.js'\nf(start + 1000, n === NaN)")
	if related := c.expect("link/due.js", "1:2 date-addition")[0].Related; len(related) == 0 || related[0].Location.URI != c.uri("link/clock.js") {
		t.Errorf("got the related places %+v", related)
	}
	c.open("link/clock.js", "javascript", "export const start = Date.now()")
	c.expect("link/due.js")
}

func TestAByteOrderMarkTakesAColumn(t *testing.T) {
	c := start(t, testrules.All(), nil)
	c.open("a.js", "javascript", "\uFEFFbad(1);\nbad();")
	c.expect("a.js", "0:1 bad-call", "1:0 bad-call")
	if got := c.applied("a.js", c.actions("a.js", 0)[0]); got != "\uFEFFgood(1);\nbad();" {
		t.Errorf("got %q", got)
	}
	if got := c.hover("a.js", 0, 5); got == nil || got.Range != (span{position{0, 5}, position{0, 6}}) {
		t.Errorf("got %+v", got)
	}
}

func TestASuppressionLeavesOtherDirectivesNextToTheirLine(t *testing.T) {
	const ours = "// coercelint-disable-next-line bad-call\n"
	for _, test := range []struct{ above, below string }{
		{"", "// eslint-disable-next-line no-undef\n"},
		{"// Some prose.\n", "// prettier-ignore\n/* @ts-expect-error */\n"},
		{"#!/usr/bin/env ts-node\n", ""},
		{"f(); // eslint-disable-line\n", ""},
		{"// eslint-disable-next-line\n\n", ""},
	} {
		c := start(t, testrules.All(), nil)
		c.open("a.js", "javascript", test.above+test.below+"bad()")
		c.diagnostics("a.js")
		actions := c.actions("a.js", strings.Count(test.above+test.below, "\n"))
		got := c.applied("a.js", actions[len(actions)-1])
		if want := test.above + ours + test.below + "bad()"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		c.change("a.js", got)
		c.expect("a.js")
	}
}
