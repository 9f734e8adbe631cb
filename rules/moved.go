package rules

import (
	_ "embed" // for the list of released checks
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/jsast"
)

//go:embed released_checks.txt
var releasedList string

var releasedChecks = sync.OnceValue(func() []string {
	_, names, _ := strings.Cut(releasedList, "\n")
	return strings.Fields(names)
})

// A findingRef is a place in finder.found.
type findingRef struct {
	rule  string
	index int
}

// noteNewcomer remembers the nodes of the last finding, if its check was added after the release.
func (f *finder) noteNewcomer(c check, claimed []jsast.Node) {
	if slices.Contains(releasedChecks(), c.name) {
		return
	}
	if f.newcomers == nil {
		f.newcomers = map[jsast.Node]findingRef{}
	}
	for _, n := range claimed {
		if n.Exists() {
			f.newcomers[n.Unwrap()] = findingRef{f.rule.name, len(f.found[f.rule.name]) - 1}
		}
	}
}

// noteDisplaced is told of a fault that check c would have reported, were its nodes not
// taken. If a newcomer took them, what silenced c's rule must silence that one too.
func (f *finder) noteDisplaced(c check, wanted []jsast.Node) {
	for _, n := range wanted {
		taker, ok := f.newcomers[n.Unwrap()]
		if !ok || taker.rule == f.rule.name || !slices.Contains(releasedChecks(), c.name) {
			continue
		}
		if d := &f.found[taker.rule][taker.index]; d.FormerRule == "" {
			d.FormerRule = f.rule.name
		}
	}
}

// isSettled reports whether a check need not look at n at all: it is claimed, and not by a newcomer.
func (f *finder) isSettled(n jsast.Node) bool {
	_, isNew := f.newcomers[n.Unwrap()]
	return f.isClaimed(n) && !isNew
}
