package driver

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"

	"github.com/coercelint/coercelint/internal/driver/baseline"
)

// settleRenames lets only one file take over each entry of a file that is gone: the first
// that kept its name, or else the first. The others are checked again without that entry.
func (j *Job) settleRenames() {
	heirs := slices.DeleteFunc(slices.Clone(j.outcome.Results), func(r *Result) bool { return len(r.inherited) == 0 })
	slices.SortStableFunc(heirs, func(a, b *Result) int { return cmp.Compare(a.distance(), b.distance()) })
	taken := map[*baseline.Entry]bool{}
	for _, r := range heirs {
		if slices.ContainsFunc(r.inherited, func(e *baseline.Entry) bool { return taken[e] }) {
			r.task.taken = taken
			*r = *j.perform(*r.task)
		}
		for _, e := range r.inherited {
			taken[e] = true
		}
	}
}

// distance is 0 for a file that only moved to another folder, and 1 for one with a new name.
func (r *Result) distance() int {
	if filepath.Base(r.Path) == path.Base(r.inherited[0].Path) {
		return 0
	}
	return 1
}
