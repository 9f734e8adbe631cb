package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"
	"github.com/rogpeppe/go-internal/testscript"
)

const docs = "../../docs"

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"coercelint": main})
}

// TestScripts runs the command with its real rules. The scripts of internal/cli
// cover the flags, with toy rules.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"js": js, "snippet": snippet},
		Setup: func(env *testscript.Env) error {
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
	})
}

// js FILE runs a script, and prints its value.
func js(ts *testscript.TestScript, _ bool, args []string) {
	value, err := goja.New().RunString(ts.ReadFile(args[0]))
	ts.Check(err)
	_, err = fmt.Fprintln(ts.Stdout(), value)
	ts.Check(err)
}

// snippet PAGE TEXT FILE writes to FILE the first code block of a page of the
// docs that holds TEXT.
func snippet(ts *testscript.TestScript, _ bool, args []string) {
	page, err := os.ReadFile(filepath.Join(docs, args[0]))
	ts.Check(err)
	for _, block := range regexp.MustCompile("(?s)```\\w*\n(.*?)```").FindAllSubmatch(page, -1) {
		if strings.Contains(string(block[1]), args[1]) {
			ts.Check(os.WriteFile(ts.MkAbs(args[2]), block[1], 0o666))
			return
		}
	}
	ts.Fatalf("no code block of %s holds %q", args[0], args[1])
}

// matches returns, sorted, the first group of each match of pattern in text.
func matches(pattern string, text []byte) []string {
	var found []string
	for _, match := range regexp.MustCompile(pattern).FindAllSubmatch(text, -1) {
		found = append(found, string(match[1]))
	}
	slices.Sort(found)
	return found
}

func outputAndPage(t *testing.T, argument, name string) (output, page []byte) {
	t.Helper()
	output, err := exec.Command("coercelint", argument).Output()
	if err == nil {
		page, err = os.ReadFile(filepath.Join(docs, name))
	}
	if err != nil {
		t.Fatal(err)
	}
	return output, page
}

func TestTheManualHasEveryFlag(t *testing.T) {
	help, page := outputAndPage(t, "--help", "cli.md")
	help = regexp.MustCompile(` (\w+)\[=".*?"\]`).ReplaceAll(help, []byte("[=$1]")) // a value that may be left out
	got, want := matches("(?m)^\\| `(--.*?)`", page), matches(`(?m)^ {6}(--\S+( \S+)?)`, help)
	if len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("the manual has %q, want %q", got, want)
	}
}

func TestTheSchemaHasEveryRule(t *testing.T) {
	list, page := outputAndPage(t, "rules", "coercelintrc.schema.json")
	var schema struct {
		Definitions struct {
			Rules struct{ Properties map[string]any }
		}
	}
	if err := json.Unmarshal(page, &schema); err != nil {
		t.Fatal(err)
	}
	got, want := slices.Sorted(maps.Keys(schema.Definitions.Rules.Properties)), matches(`(?m)^(\S+)`, list)
	if len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("the schema has %q, want %q", got, want)
	}
}
