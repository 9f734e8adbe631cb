// Package spelling finds the name that a user most likely meant.
package spelling

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longest bounds the part of a name that is compared and quoted.
const longest = 80

// Unknown words the complaint that name is no such thing as what, with the
// nearest of the right names: `unknown rule "x"; did you mean "y"?`.
func Unknown(what, name string, right []string) string {
	if len(name) > longest {
		name = strings.ToValidUTF8(name[:longest], "") + "…"
	}
	complaint := fmt.Sprintf("unknown %s %q", what, name)
	if len(right) == 0 {
		return complaint
	}
	return fmt.Sprintf("%s; did you mean %q?", complaint, nearest(name, right))
}

// nearest returns the first of the candidates that is closest to name. One
// that name abbreviates or extends counts as a single slip.
func nearest(name string, candidates []string) string {
	name = strings.ToLower(name)
	best, least := "", 0
	for i, candidate := range candidates {
		lower := strings.ToLower(candidate)
		distance := levenshtein.ComputeDistance(name, lower)
		if len(name) > 2 && (strings.Contains(lower, name) || strings.Contains(name, lower)) {
			distance = min(distance, 2)
		}
		if i == 0 || distance < least {
			best, least = candidate, distance
		}
	}
	return best
}
