package rules_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/rules"
)

// Each fixture is named after a rule, and holds faulty lines beside their harmless twins.
func TestRules(t *testing.T) {
	for _, rule := range rules.All() {
		t.Run(rule.Name, func(t *testing.T) {
			var highest analysis.Level
			for _, fixture := range must(filepath.Glob("testdata/rules/" + rule.Name + ".*")) {
				analysistest.Run(t, fixture, rules.All()...)
				for _, f := range checkPaths(t, ".", fixture)[0].Findings {
					if highest = max(highest, f.Level); f.Rule != rule.Name {
						t.Errorf("another rule speaks: %s", compact(f)[0])
					}
				}
			}
			if highest != rule.Level {
				t.Errorf("the rule's highest level is %s, but that of its fixtures is %s", rule.Level, highest)
			}
		})
	}
}

func TestStrict(t *testing.T) { analysistest.Run(t, "testdata/strict", rules.All()...) }

func TestOneFindingForEachFault(t *testing.T) { analysistest.Run(t, "testdata/claims", rules.All()...) }

func TestRuleThatIsOffPassesNoFaultOn(t *testing.T) {
	const fixture = "testdata/claims/specific.js"
	doc := document(fixture, string(must(os.ReadFile(fixture))))
	all := check(doc, config.Settings{})
	for _, rule := range rules.All() {
		got := check(doc, config.Settings{Levels: map[string]analysis.Level{rule.Name: config.Off}})
		want := slices.DeleteFunc(slices.Clone(all), func(f finding.Finding) bool { return f.Rule == rule.Name })
		if !slices.Equal(compact(got...), compact(want...)) {
			t.Errorf("without %s the findings are %q, want %q", rule.Name, compact(got...), compact(want...))
		}
	}
}

func TestEveryFindingExplainsItself(t *testing.T) {
	for _, result := range checkPaths(t, "testdata", "rules") {
		for _, f := range result.Findings {
			if f.Label == "" || f.Help == "" || strings.Contains(f.Message+f.Label+f.Help, "%!") {
				t.Errorf("%s has the label %q and the help %q", compact(f), f.Label, f.Help)
			}
		}
	}
}
