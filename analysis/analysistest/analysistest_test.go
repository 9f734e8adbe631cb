package analysistest_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/internal/driver/testrules"
)

// A recorder keeps the failures of a test that is meant to fail.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Error(args ...any) { r.failures = append(r.failures, fmt.Sprint(args...)) }

func (r *recorder) Errorf(format string, args ...any) { r.Error(fmt.Sprintf(format, args...)) }

func TestRunFailsExactlyWhenItShould(t *testing.T) {
	for _, c := range []struct{ text, golden, failure string }{
		{text: "bad(); hint() // want `^warning: call of bad \\[bad-call\\]$` \"note\""},
		{text: `bad() /* want "bad" */`, golden: `good() /* want "bad" */`},
		{text: "good()\n  bad()", failure: "a.js:2:3: unexpected finding: warning: call of bad [bad-call]"},
		{text: `good() // want "bad"`, failure: "a.js:1: no finding matches `bad`"},
		{text: `bad(); bad() // want "bad"`, failure: "a.js:1:8: unexpected finding"},
		{text: `bad() // want "bad" "bad"`, failure: "no finding matches"},
		{text: `bad() // want bad`, failure: "a.js:1: bad want comment: bad is not a Go string"},
		{text: `bad() // want "("`, failure: "bad want comment"},
		{text: `bad( // want "bad"`, failure: "[syntax-error]"},
		{text: `ugly() // want "ugly"`, golden: `good() // want "ugly"`, failure: "the fixes give other code than expected"},
		{text: `wreck() // want "wreck"`, failure: "the fixed code would be faulty"},
		{text: `spin() // want "spin"`, failure: "do not settle"},
		{text: "boom()", failure: "internal error: boom"},
		{text: "/* @flow */ (", failure: "skipped: unreadable Flow file"},
	} {
		dir := t.TempDir()
		for name, text := range map[string]string{"a.js": c.text, "a.js.golden": c.golden} {
			if text == "" {
				continue
			}
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		r := &recorder{TB: t}
		analysistest.Run(r, dir, testrules.All()...)
		if got := strings.Join(r.failures, "\n"); !strings.Contains(got, c.failure) || c.failure == "" && got != "" {
			t.Errorf("%q: got the failures %q, want %q", c.text, got, c.failure)
		}
	}
}

func TestRunFailsWithNothingToCheck(t *testing.T) {
	r := &recorder{TB: t}
	analysistest.Run(r, t.TempDir(), testrules.All()...)
	if len(r.failures) != 1 || !strings.Contains(r.failures[0], "no file was checked") {
		t.Errorf("got the failures %q", r.failures)
	}
}
