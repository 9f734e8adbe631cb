package cli

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/report"
)

// mostSkipsNamed bounds the skipped files of a walk that get a line each.
const mostSkipsNamed = 10

// saySkips names the files that a user might expect to have been checked.
func (r *lintRun) saySkips() {
	walked := 0
	for _, result := range r.outcome.Results {
		for _, skip := range slices.Compact(slices.Clone(result.Skips)) {
			if skip.Routine {
				continue
			}
			if !result.Named {
				walked++
			}
			what := "skipped"
			if result.Checked {
				what = "skipped in part"
			}
			if result.Named || walked <= mostSkipsNamed {
				r.say("coercelint: %s: %s: %s", result.Name, what, skip.Reason)
			}
		}
	}
}

// sayUnparsed names each file that no rule saw although the run shows no fault in it.
func (r *lintRun) sayUnparsed() {
	for _, result := range r.outcome.Results {
		if result.Unparsed {
			r.say("coercelint: %s: not checked: it has a syntax error, which is in the baseline", result.Name)
		}
	}
}

// printFiles answers --list-files.
func (r *lintRun) printFiles() {
	var out strings.Builder
	for _, result := range r.outcome.Results {
		verdict := "checked"
		switch {
		case result.Err != nil:
			verdict = "failed: " + result.Err.Error()
		case !result.Checked:
			verdict = "skipped: " + result.Skips[0].Reason
		}
		fmt.Fprintf(&out, "%s: %s\n", report.Escape(result.Name), report.Escape(verdict))
	}
	if _, err := io.WriteString(r.stdout, out.String()); err != nil {
		r.fail(fmt.Errorf("standard output: %w", files.Cause(err)))
	}
	r.sayFailures()
}

func (r *lintRun) sayFailures() {
	for _, err := range r.outcome.Errors {
		r.fail(err)
	}
	for _, result := range r.outcome.Results {
		if result.Err != nil {
			r.fail(fmt.Errorf("%s: %w", result.Name, result.Err))
		}
	}
}

// A tally adds up the results of a run.
type tally struct {
	known, fixed, fixedFiles, unchecked, unparsed int
	importers                                     map[string]bool // by name
}

func (r *lintRun) tally() tally {
	t := tally{unchecked: len(r.outcome.Errors), importers: map[string]bool{}}
	for _, result := range r.outcome.Results {
		t.known += result.Known
		t.importers[result.Name] = result.Importer
		if result.Unparsed {
			t.unparsed++
		}
		if result.Change != nil {
			t.fixed += result.Change.Count
			t.fixedFiles++
		}
		if result.Err != nil && !result.Checked {
			t.unchecked++
		}
	}
	return t
}

func (r *lintRun) summarize(findings []finding.Finding) {
	t := r.tally()
	if len(r.outcome.Skipped) > 0 {
		var counts []string
		for _, reason := range slices.Sorted(maps.Keys(r.outcome.Skipped)) {
			counts = append(counts, count(r.outcome.Skipped[reason], reason))
		}
		r.say("Skipped %s.", list(counts, "and"))
	}
	switch {
	case r.fixMode() == driver.ApplyFix && t.fixed > 0:
		r.say("Fixed %s in %s.", count(t.fixed, "finding"), count(t.fixedFiles, "file"))
	case r.fixMode() == driver.PreviewFix:
		r.say("Would fix %s in %s.", count(t.fixed, "finding"), count(t.fixedFiles, "file"))
	}
	switch {
	case r.outcome.Checked == 0 && t.unchecked > 0:
	case r.writeBaseline != "":
		r.say("Checked %s, and recorded %s in %s.", count(r.outcome.Checked, "file"), count(t.known, "finding"), r.writeBaseline)
	case r.outcome.Checked == 0:
		r.say("No files to check.")
	default:
		r.say("Checked %s: %s.", count(r.outcome.Checked, "file"), r.verdict(findings, t))
	}
}

func (r *lintRun) verdict(findings []finding.Finding, t tally) string {
	parts := []string{countLevels(findings)}
	if t.known > 0 {
		parts = append(parts, fmt.Sprintf("%d more in the baseline", t.known))
	}
	fixable, elsewhere := 0, 0
	for _, f := range findings {
		if t.importers[f.Path] {
			elsewhere++
		} else if _, ok := fix.Safe(f); ok {
			fixable++
		}
	}
	if elsewhere > 0 {
		parts = append(parts, fmt.Sprintf("%d in code that depends on the files asked for", elsewhere))
	}
	if fixable > 0 && r.fixMode() == driver.NoFix {
		parts = append(parts, fmt.Sprintf("%d can be fixed with --fix", fixable))
	}
	if t.unchecked+t.unparsed > 0 {
		parts = append(parts, count(t.unchecked+t.unparsed, "path")+" could not be checked")
	}
	return strings.Join(parts, "; ")
}

func countLevels(findings []finding.Finding) string {
	byLevel := map[analysis.Level]int{}
	for _, f := range findings {
		byLevel[f.Level]++
	}
	var counts []string
	for level := analysis.Error; level >= analysis.Note; level-- {
		if byLevel[level] > 0 {
			counts = append(counts, count(byLevel[level], level.String()))
		}
	}
	if counts == nil {
		return "no findings"
	}
	return list(counts, "and")
}

// count gives "1 file" or "2 files". In a phrase such as "script in another
// language", the noun is the word before the preposition.
func count(n int, phrase string) string {
	if n != 1 {
		end := len(phrase)
		for _, preposition := range []string{" in ", " with ", " that "} {
			if at := strings.Index(phrase, preposition); at >= 0 {
				end = min(end, at)
			}
		}
		phrase = phrase[:end] + "s" + phrase[end:]
	}
	return strconv.Itoa(n) + " " + phrase
}

// list gives "a, b and c".
func list(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
