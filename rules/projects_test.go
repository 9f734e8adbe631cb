package rules_test

import (
	"path/filepath"
	"reflect"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/internal/project/projecttest"
	"github.com/coercelint/coercelint/rules"
)

// TestProjects checks the archives in testdata/projects, each as a repository of its own.
func TestProjects(t *testing.T) {
	for _, name := range must(filepath.Glob("testdata/projects/*.txtar")) {
		t.Run(filepath.Base(name), func(t *testing.T) {
			files := map[string]string{".git/HEAD": ""}
			for _, file := range must(txtar.ParseFile(name)).Files {
				files[file.Name] = string(file.Data)
			}
			root := projecttest.Write(t, files)
			analysistest.Run(t, root, rules.All()...)
			checkEachAlone(t, root)
		})
	}
}

// checkEachAlone wants a file that is named alone to get the findings of a run on the whole project.
func checkEachAlone(t *testing.T, root string) {
	t.Helper()
	found := 0
	for _, whole := range checkPaths(t, root, ".") {
		found += len(whole.Findings)
		if alone := checkPaths(t, root, whole.Name)[0]; !reflect.DeepEqual(alone.Findings, whole.Findings) {
			t.Errorf("%s\nalone: %v\nwhole: %v", whole.Name, compact(alone.Findings...), compact(whole.Findings...))
		}
	}
	if found == 0 {
		t.Error("there are no findings to compare")
	}
}
