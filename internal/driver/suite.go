// Package driver runs Analyzers: on one file for the language server and for
// tests, and on many in parallel for the command.
package driver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/suppress"
	"github.com/coercelint/coercelint/internal/infer"
)

// A Suite is a valid set of rules. It is safe for concurrent use.
type Suite struct {
	analyzers []*analysis.Analyzer // the rules that have a Run
	rules     []*analysis.Analyzer // and the driver's own, by name
	names     []string
}

// NewSuite checks that the rules have sound, distinct names, and that none
// requires itself.
func NewSuite(analyzers []*analysis.Analyzer) (*Suite, error) {
	s := &Suite{rules: []*analysis.Analyzer{SyntaxError, suppress.Unused}}
	done := map[*analysis.Analyzer]bool{infer.Analyzer: true}
	for _, a := range analyzers {
		if err := validate(a, done); err != nil {
			return nil, err
		}
		if !isName(a.Name) {
			return nil, fmt.Errorf("the rule name %q must be lower-case words and digits joined by single hyphens", a.Name)
		}
		if !slices.Contains(s.analyzers, a) {
			s.analyzers, s.rules = append(s.analyzers, a), append(s.rules, withLevel(a))
		}
	}
	slices.SortFunc(s.rules, func(a, b *analysis.Analyzer) int { return cmp.Compare(a.Name, b.Name) })
	for _, a := range s.rules {
		if slices.Contains(s.names, a.Name) {
			return nil, fmt.Errorf("two rules are named %q", a.Name)
		}
		s.names = append(s.names, a.Name)
	}
	return s, nil
}

// validate checks a and what it requires. In done, false marks the Analyzers
// on the way down to a.
func validate(a *analysis.Analyzer, done map[*analysis.Analyzer]bool) error {
	finished, met := done[a]
	switch {
	case finished:
		return nil
	case met:
		return fmt.Errorf("the Analyzer %q requires itself", a.Name)
	case a == nil:
		return errors.New("an Analyzer is nil")
	case a.Run == nil:
		return fmt.Errorf("the Analyzer %q has no Run function", a.Name)
	case a.Level > analysis.Error:
		return fmt.Errorf("the Analyzer %q has no valid Level", a.Name)
	}
	done[a] = false
	for _, required := range a.Requires {
		if err := validate(required, done); err != nil {
			return err
		}
	}
	done[a] = true
	return nil
}

// isName rules out "--", which starts the reason in a suppression comment.
func isName(name string) bool {
	return name != "" && name[0] >= 'a' && !strings.Contains(name+"-", "--") &&
		strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789-") == ""
}

// withLevel returns a, or a copy that spells out the default level.
func withLevel(a *analysis.Analyzer) *analysis.Analyzer {
	if a.Level != 0 {
		return a
	}
	described := *a
	described.Level = analysis.Warning
	return &described
}

// Rules describes every rule that can report, the driver's own included, in
// order of name.
func (s *Suite) Rules() []*analysis.Analyzer { return s.rules }

// Names returns the names of Rules.
func (s *Suite) Names() []string { return s.names }

// Rule returns the rule called name, or an error that suggests the nearest.
func (s *Suite) Rule(name string) (*analysis.Analyzer, error) {
	if err := config.CheckRule(name, s.names); err != nil {
		return nil, err
	}
	return s.rules[slices.Index(s.names, name)], nil
}
