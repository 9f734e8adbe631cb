package rules_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/rules"
)

func parseRules(t *testing.T) map[string]*ast.File {
	t.Helper()
	files := map[string]*ast.File{}
	for _, rule := range rules.All() {
		files[rule.Name] = must(parser.ParseFile(token.NewFileSet(), strings.ReplaceAll(rule.Name, "-", "_")+".go", nil, 0))
	}
	return files
}

func TestNoRuleCallsIntoAnother(t *testing.T) {
	files := parseRules(t)
	for name, file := range files {
		for _, used := range file.Unresolved {
			for other, otherFile := range files {
				if otherFile.Scope.Lookup(used.Name) != nil {
					t.Errorf("%s uses %s of %s", name, used.Name, other)
				}
			}
		}
	}
}

// docs/library.md shows these two as models for a rule of one's own.
func TestModelRulesUseOnlyPublicPackages(t *testing.T) {
	files, shared := parseRules(t), map[string]bool{}
	for _, name := range []string{"rules.go", "finder.go"} {
		for declared := range must(parser.ParseFile(token.NewFileSet(), name, nil, 0)).Scope.Objects {
			shared[declared] = true
		}
	}
	for _, name := range []string{"date-addition", "object-as-key"} {
		for _, imported := range files[name].Imports {
			if strings.Contains(imported.Path.Value, "/internal/") {
				t.Errorf("%s imports %s", name, imported.Path.Value)
			}
		}
		for _, used := range files[name].Unresolved {
			if shared[used.Name] {
				t.Errorf("%s uses %s, which is private to this package", name, used.Name)
			}
		}
	}
}

func TestDocsShowTheModelAsItIs(t *testing.T) {
	_, model, _ := strings.Cut(string(must(os.ReadFile("object_as_key.go"))), "\nvar ")
	if !strings.Contains(string(must(os.ReadFile("../docs/library.md"))), "\nvar "+model) {
		t.Error("docs/library.md does not show object_as_key.go")
	}
}
