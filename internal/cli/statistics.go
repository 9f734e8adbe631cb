package cli

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/report"
)

// countsOnly reports whether the counts take the place of the findings. A format
// that a program reads is never replaced.
func (o *options) countsOnly() bool { return o.statistics && o.format.value == string(report.Text) }

type ruleCount struct {
	rule           string
	total, fixable int
	byLevel        [analysis.Error + 1]int
}

// writeStatistics prints a row for each rule that has findings, the most first.
func writeStatistics(w io.Writer, findings []finding.Finding) error {
	if len(findings) == 0 {
		return nil
	}
	counts, width := map[string]ruleCount{}, 0
	for _, f := range findings {
		c := counts[f.Rule]
		c.rule, c.total, width = f.Rule, c.total+1, max(width, len(f.Rule))
		c.byLevel[f.Level]++
		if _, ok := fix.Safe(f); ok {
			c.fixable++
		}
		counts[f.Rule] = c
	}
	var table strings.Builder
	const row = "%6v  %-*s  %6v  %8v  %6v  %7v\n"
	fmt.Fprintf(&table, row, "total", width, "rule", "errors", "warnings", "notes", "fixable")
	mostFirst := func(a, b ruleCount) int { return cmp.Or(cmp.Compare(b.total, a.total), cmp.Compare(a.rule, b.rule)) }
	for _, c := range slices.SortedFunc(maps.Values(counts), mostFirst) {
		fmt.Fprintf(&table, row, c.total, width, c.rule, c.byLevel[analysis.Error], c.byLevel[analysis.Warning], c.byLevel[analysis.Note], c.fixable)
	}
	_, err := io.WriteString(w, table.String())
	return err
}
