package driver

import (
	"errors"
	"fmt"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/suppress"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/source/memory"
	"github.com/coercelint/coercelint/jsast"
)

// A report is a diagnostic and the rule that made it.
type report struct {
	rule *analysis.Analyzer
	analysis.Diagnostic
}

// governingRule returns the rule whose setting gives r its level: its own, unless only
// the one that it moved from has a setting.
func (r report) governingRule(settings config.Settings) string {
	if _, isSet := settings.Levels[r.rule.Name]; isSet || r.FormerRule == "" {
		return r.rule.Name
	}
	return r.FormerRule
}

// A fileRun is the work of all Analyzers on one file.
type fileRun struct {
	suite    *Suite
	file     *jsast.File
	settings config.Settings
	results  map[*analysis.Analyzer]any
	reports  []report

	// handed is the ResultOf of the last Pass, for those that require the same.
	handed    map[*analysis.Analyzer]any
	handedFor []*analysis.Analyzer
}

// analyze returns what the rules report in a file and its comments let stand.
func (s *Suite) analyze(info *infer.Info, file *jsast.File, settings config.Settings) ([]report, error) {
	run := fileRun{suite: s, file: file, settings: settings, results: make(map[*analysis.Analyzer]any, len(s.analyzers)+1)}
	run.results[infer.Analyzer] = info
	for _, a := range s.analyzers {
		if settings.IsOff(a.Name) {
			continue
		}
		if err := run.perform(a); err != nil {
			return nil, err
		}
	}
	comments := suppress.Read(file)
	reports := slices.DeleteFunc(run.reports, func(r report) bool {
		return comments.Covers(r.rule.Name, r.Range.Start) || r.FormerRule != "" && comments.Covers(r.FormerRule, r.Range.Start) ||
			settings.IsOff(r.governingRule(settings))
	})
	if !settings.IsOff(suppress.Unused.Name) {
		for _, d := range comments.Needless(s.names, settings.IsOff) {
			if !comments.Covers(suppress.Unused.Name, d.Range.Start) {
				reports = append(reports, report{suppress.Unused, d})
			}
		}
	}
	return reports, nil
}

// resultsOf leaves out other results, so that no rule comes to rely on one that it
// does not require.
func (r *fileRun) resultsOf(required []*analysis.Analyzer) map[*analysis.Analyzer]any {
	if !slices.Equal(required, r.handedFor) {
		r.handed, r.handedFor = make(map[*analysis.Analyzer]any, len(required)), required
		for _, a := range required {
			r.handed[a] = r.results[a]
		}
	}
	return r.handed
}

// perform runs a after what it requires, unless it has run already.
func (r *fileRun) perform(a *analysis.Analyzer) error {
	if _, done := r.results[a]; done {
		return nil
	}
	for _, required := range a.Requires {
		if err := r.perform(required); err != nil {
			return err
		}
	}
	result, err := a.Run(&analysis.Pass{
		Analyzer: a,
		File:     r.file,
		Strict:   r.settings.IsStrict(),
		ResultOf: r.resultsOf(a.Requires),
		Report: func(d analysis.Diagnostic) {
			// An Analyzer that runs only as a prerequisite has no voice.
			if slices.Contains(r.suite.analyzers, a) && !r.settings.IsOff(a.Name) {
				r.reports = append(r.reports, report{a, d})
			}
		},
	})
	if errors.Is(err, memory.ErrTooLarge) {
		return err // no fault of the rule's
	}
	if err != nil {
		return fmt.Errorf("rule %s: %w", a.Name, err)
	}
	r.results[a] = result
	return nil
}
