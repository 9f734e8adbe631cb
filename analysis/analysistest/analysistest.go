// Package analysistest tests Analyzers against source files that state, in
// comments, the findings that they should give.
package analysistest

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/modules"
	"github.com/coercelint/coercelint/jsast"
)

// Run checks every source file beneath dir, or the one file that dir names, as
// the command would with --no-ignore, and compares the findings with comments:
//
//	start + DAY; // want "joins them as text"
//	a == [] || b == {}; /* want `^warning: ` `\[loose-equality\]$` */
//
// Each Go string after "want" is a regular expression that must match one
// finding that starts on the comment's line, written as "level: message [rule]".
// A finding that no comment wants fails the test, as does a missing one.
//
// Imports are followed, and a .coercelintrc.json is honoured, so that one can
// set "strict" for some files. If a file has a neighbour named as itself plus
// ".golden", that must be the file as --fix leaves it. In any case, the safe
// fixes must settle and give code that parses.
func Run(t testing.TB, dir string, analyzers ...*analysis.Analyzer) {
	t.Helper()
	suite, err := driver.NewSuite(analyzers)
	if err != nil {
		t.Fatal(err)
	}
	workDir, err := filepath.Abs(".")
	if err != nil {
		t.Fatal(err)
	}
	job := &driver.Job{
		Checker:   driver.Checker{Suite: suite, Project: modules.NewProject(), WorkDir: workDir},
		Discovery: discover.Options{WorkDir: workDir, Configs: config.NewFinder(workDir, suite.Names()), NoIgnore: true},
		Fix:       driver.PreviewFix,
		KeepClean: true,
	}
	outcome := job.Run([]string{dir}, nil)
	for _, err := range outcome.Errors {
		t.Error(err)
	}
	if outcome.Checked == 0 {
		t.Errorf("%s: no file was checked", dir)
	}
	for _, result := range outcome.Results {
		for _, complaint := range compare(&job.Checker, result) {
			t.Error(complaint)
		}
	}
}

// compare returns all that is amiss with one file.
func compare(checker *driver.Checker, result *driver.Result) []string {
	var complaints []string
	if result.Err != nil {
		complaints = append(complaints, fmt.Sprintf("%s: %v", result.Name, result.Err))
	}
	if !result.Checked {
		for _, skip := range result.Skips {
			complaints = append(complaints, fmt.Sprintf("%s: skipped: %s", result.Name, skip.Reason))
		}
		return complaints
	}
	src, err := checker.Load(result.Path)
	if err != nil {
		return append(complaints, err.Error())
	}
	wants, err := readWants(src.Tree())
	if err != nil {
		return append(complaints, fmt.Sprintf("%s:%v", result.Name, err))
	}
	complaints = append(complaints, match(result.Name, result.Findings, wants)...)
	return append(complaints, compareGolden(result, src.Doc.Bytes())...)
}

// A want is one expected finding.
type want struct {
	line    int
	pattern *regexp.Regexp
}

// readWants returns the expectations of a file, which is nil if it does not parse.
func readWants(file *jsast.File) ([]want, error) {
	if file == nil {
		return nil, nil
	}
	var wants []want
	lines := jsast.NewLines(file.Text())
	for _, comment := range file.Comments() {
		text := file.Text()[comment.Start:comment.End]
		if strings.HasPrefix(text, "/*") {
			text = strings.TrimSuffix(text, "*/")
		}
		if inner, isMarkup := strings.CutPrefix(text, "<!--"); isMarkup {
			text = strings.TrimSuffix(inner, "-->")
		}
		rest, ok := strings.CutPrefix(strings.TrimLeft(text, "/* \t"), "want ")
		if !ok {
			continue
		}
		line, _ := lines.Position(comment.Start, jsast.Byte)
		patterns, err := parsePatterns(rest)
		if err != nil {
			return nil, fmt.Errorf("%d: bad want comment: %w", line, err)
		}
		for _, pattern := range patterns {
			wants = append(wants, want{line, pattern})
		}
	}
	return wants, nil
}

func parsePatterns(text string) ([]*regexp.Regexp, error) {
	var patterns []*regexp.Regexp
	for text = strings.TrimSpace(text); text != ""; {
		quoted, err := strconv.QuotedPrefix(text)
		if err != nil {
			return nil, fmt.Errorf("%s is not a Go string", text)
		}
		expression, _ := strconv.Unquote(quoted) // QuotedPrefix has vouched for it.
		pattern, err := regexp.Compile(expression)
		if err != nil {
			return nil, err
		}
		patterns = append(patterns, pattern)
		text = strings.TrimSpace(text[len(quoted):])
	}
	return patterns, nil
}

func match(name string, findings []finding.Finding, wants []want) []string {
	var complaints []string
	for _, f := range findings {
		text := fmt.Sprintf("%s: %s [%s]", f.Level, f.Message, f.Rule)
		i := slices.IndexFunc(wants, func(w want) bool { return w.line == f.Start.Line && w.pattern.MatchString(text) })
		if i >= 0 {
			wants = slices.Delete(wants, i, i+1)
		} else {
			complaints = append(complaints, fmt.Sprintf("%s:%d:%d: unexpected finding: %s", name, f.Start.Line, f.Start.UTF16Column, text))
		}
	}
	for _, w := range wants {
		complaints = append(complaints, fmt.Sprintf("%s:%d: no finding matches %#q", name, w.line, w.pattern))
	}
	return complaints
}
