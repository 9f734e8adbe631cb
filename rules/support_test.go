package rules_test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/modules"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/rules"
)

// must returns value, and ends the tests if there is an error instead.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var suite = must(driver.NewSuite(rules.All()))

// project is shared, as each one indexes the files around it.
var project = modules.NewProject()

// checkPaths checks paths as the command would when it is run in dir.
func checkPaths(t *testing.T, dir string, paths ...string) []*driver.Result {
	t.Helper()
	dir = must(filepath.Abs(dir))
	job := &driver.Job{
		Checker:   driver.Checker{Suite: suite, Project: modules.NewProject(), WorkDir: dir},
		Discovery: discover.Options{WorkDir: dir, Configs: config.NewFinder(dir, suite.Names())},
		KeepClean: true,
	}
	outcome := job.Run(paths, nil)
	delete(outcome.Skipped, "declaration file")
	delete(outcome.Skipped, "node_modules folder")
	if len(outcome.Errors) > 0 || outcome.Checked == 0 || len(outcome.Skipped) > 0 {
		t.Fatalf("%s in %s: checked %d files, skipped %v, errors %v", paths, dir, outcome.Checked, outcome.Skipped, outcome.Errors)
	}
	for _, result := range outcome.Results {
		if result.Err != nil {
			t.Fatalf("%s: %v", result.Name, result.Err)
		}
	}
	return outcome.Results
}

// document makes a file of text. Its name gives the language.
func document(name, text string) *source.Document {
	if filepath.Dir(name) == "." { // A folder that does not exist spares each check a search of this repository.
		name = filepath.Join(os.TempDir(), "coercelint-no-project", name)
	}
	return must(source.FromBytes(must(filepath.Abs(name)), []byte(text)))
}

// check returns the findings of a file that is not on the disk.
func check(doc *source.Document, settings config.Settings) []finding.Finding {
	checker := driver.Checker{Suite: suite, Project: project}
	return must(checker.Check(filepath.Base(doc.Path), driver.Parse(doc), settings))
}

// compact words findings for a failure message.
func compact(findings ...finding.Finding) (lines []string) {
	for _, f := range findings {
		lines = append(lines, fmt.Sprintf("%s:%d: %s: %s [%s]", f.Path, f.Start.Line, f.Level, f.Message, f.Rule))
	}
	return lines
}
