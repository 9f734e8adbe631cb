package driver

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/testrules"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/modules"
)

// project writes files to a new folder, and returns that.
func project(t testing.TB, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func newJob(t testing.TB, dir string, rules ...*analysis.Analyzer) *Job {
	t.Helper()
	suite, err := NewSuite(rules)
	if err != nil {
		t.Fatal(err)
	}
	return &Job{
		Checker:   Checker{Suite: suite, Project: modules.NewProject(), WorkDir: dir},
		Discovery: discover.Options{WorkDir: dir, Configs: config.NewFinder(dir, suite.Names()), NoIgnore: true},
	}
}

func idle(*analysis.Pass) (any, error) { return nil, nil }

func TestUnsoundSuitesAreRefused(t *testing.T) {
	loop := &analysis.Analyzer{Name: "loop", Run: idle}
	loop.Requires = []*analysis.Analyzer{{Name: "between", Run: idle, Requires: []*analysis.Analyzer{loop}}}
	for want, rule := range map[string]*analysis.Analyzer{
		"is nil":                             nil,
		`"loop" requires itself`:             loop,
		"has no Run":                         {Name: "a"},
		"no valid Level":                     {Name: "a", Run: idle, Level: analysis.Error + 1},
		`name "" must be`:                    {Run: idle},
		`name "myRule" must be`:              {Name: "myRule", Run: idle},
		`name "a--b" must be`:                {Name: "a--b", Run: idle},
		`name "a-" must be`:                  {Name: "a-", Run: idle},
		`name "1a" must be`:                  {Name: "1a", Run: idle},
		`two rules are named "syntax-error"`: {Name: "syntax-error", Run: idle},
	} {
		if _, err := NewSuite([]*analysis.Analyzer{rule}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestPrerequisitesRunOnceAndReportNothing(t *testing.T) {
	runs := 0
	shared := &analysis.Analyzer{Name: "shared", Run: func(pass *analysis.Pass) (any, error) {
		runs++
		pass.Report(analysis.Diagnostic{Message: "from a prerequisite"})
		return "its result", nil
	}}
	user := func(name string) *analysis.Analyzer {
		return &analysis.Analyzer{Name: name, Requires: []*analysis.Analyzer{shared}, Run: func(pass *analysis.Pass) (any, error) {
			if len(pass.ResultOf) != 1 {
				t.Errorf("%s is handed %v, which is more than it requires", name, pass.ResultOf)
			}
			pass.Report(analysis.Diagnostic{Message: pass.ResultOf[shared].(string)})
			return nil, nil
		}}
	}
	outcome := newJob(t, project(t, map[string]string{"a.js": "a"}), user("b"), user("a")).Run([]string{"."}, nil)
	var got []string
	for _, f := range outcome.Results[0].Findings {
		got = append(got, fmt.Sprint(f.Level, " ", f.Rule, ": ", f.Message))
	}
	if want := []string{"warning a: its result", "warning b: its result"}; runs != 1 || !slices.Equal(got, want) {
		t.Errorf("got %d runs and %q, want 1 and %q", runs, got, want)
	}
}

func TestOutcomeDoesNotDependOnTheWorkers(t *testing.T) {
	files := map[string]string{}
	for i := range 120 {
		files[fmt.Sprintf("%d.js", i)] = strings.Repeat([]string{"bad(); hint();\n", "fail();", "fatal();", "// @flow\n)", "good();"}[i%5], 1+i%7)
	}
	dir := project(t, files)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want := newJob(t, dir, testrules.All()...).Run([]string{"."}, nil)
	if len(want.Results) != 96 {
		t.Fatalf("got %d results, want 96", len(want.Results))
	}
	runtime.GOMAXPROCS(8)
	if got := newJob(t, dir, testrules.All()...).Run([]string{"."}, nil); !reflect.DeepEqual(got, want) {
		for i, result := range got.Results[:min(len(got.Results), len(want.Results))] {
			if !reflect.DeepEqual(result, want.Results[i]) {
				t.Logf("got %+v, want %+v", result, want.Results[i])
			}
		}
		t.Error("eight workers give another outcome than one")
	}
}

func TestAFileThatVanishesIsSkippedUnlessNamed(t *testing.T) {
	dir := t.TempDir()
	job := newJob(t, dir)
	for _, named := range []bool{false, true} {
		file := discover.File{Name: "a.js", Path: filepath.Join(dir, "a.js"), Named: named, Config: &config.Config{}}
		got := job.perform(task{File: file, load: func() (Source, error) { return job.loadFile(file) }})
		if (got.Err != nil) != named || slices.Contains(got.Skips, Skip{string(discover.Vanished), true}) == named {
			t.Errorf("named %t: got %+v", named, got)
		}
	}
}
