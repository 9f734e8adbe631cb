package baseline

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// How far from a finding a release that marked other code for it is looked for.
const (
	mostLines     = 64
	mostAncestors = 8
	reachBeyond   = 4 << 10 // bytes past the finding's end
)

// A record is a stored entry, ready for comparing.
type record struct {
	*Entry
	code code
}

func records(entries []Entry) []record {
	all := make([]record, len(entries))
	for i := range entries {
		all[i] = record{&entries[i], newCode(entries[i].Code)}
	}
	return all
}

// Sift returns the findings of a file that are not known. Each entry excuses one.
//
// A file that has no entries can take over those of one that is gone, unless they are in taken.
// These are returned too, as only the caller sees whether two files took the same.
func (b *Baseline) Sift(file File, findings []finding.Finding, taken map[*Entry]bool) (fresh []finding.Finding, inherited []*Entry) {
	if len(findings) == 0 {
		return nil, nil
	}
	s := sieve{file: file, findings: findings, found: records(b.Entries(file, findings))}
	var claims []*Entry
	if own := b.byFile[fileKey(s.found[0].Path)]; len(own) > 0 {
		claims = s.match(records(own), nil)
	} else if file.Tree != nil {
		claims = s.inherit(b.orphans(), taken)
		inherited = slices.DeleteFunc(slices.Clone(claims), isNil)
	}
	for i, f := range findings {
		if claims == nil || claims[i] == nil {
			fresh = append(fresh, f)
		}
	}
	return fresh, inherited
}

func isNil(e *Entry) bool { return e == nil }

func (b *Baseline) findOrphans() (orphans [][]record) {
	for _, key := range slices.Sorted(maps.Keys(b.byFile)) {
		if entries := b.byFile[key]; len(entries) > 0 && b.isGone(entries[0].Path) {
			orphans = append(orphans, records(entries))
		}
	}
	return orphans
}

// A sieve matches the findings of one file with stored entries.
type sieve struct {
	file     File
	findings []finding.Finding
	found    []record // for each of findings
}

// inherit matches the findings with the entries of the missing file that has the most of them.
// Among equals, that is one of the same name, or else the one with the fewest left over.
// As the path is no evidence, the function's name must agree.
func (s *sieve) inherit(orphans [][]record, taken map[*Entry]bool) (best []*Entry) {
	functions := map[[2]string]bool{}
	for i, r := range s.found {
		functions[[2]string{r.Rule, r.Function}] = true
		functions[[2]string{s.findings[i].FormerRule, r.Function}] = true
	}
	bestFit := []int{1} // Any fit with a claim is better.
	for _, orphan := range orphans {
		if !slices.ContainsFunc(orphan, func(r record) bool { return functions[[2]string{r.Rule, r.Function}] }) {
			continue
		}
		claims := s.match(orphan, func(stored, found record) bool { return stored.Function == found.Function && !taken[stored.Entry] })
		sameName := 0
		if path.Base(orphan[0].Path) == path.Base(s.found[0].Path) {
			sameName = 1
		}
		if fit := []int{len(slices.DeleteFunc(slices.Clone(claims), isNil)), sameName, -len(orphan)}; slices.Compare(fit, bestFit) > 0 {
			best, bestFit = claims, fit
		}
	}
	return best
}

// A likeness is one way for an entry to stand for a finding. Keys only spare
// most of the comparisons.
type likeness struct {
	storedKey func(stored record) string
	foundKeys func(i int) []string
	holds     func(stored record, i int) bool
}

// match returns, for each finding, the entry that excuses it or nil. The findings
// that have changed least claim their entries first. allowed may be nil.
func (s *sieve) match(spare []record, allowed func(stored, found record) bool) []*Entry {
	claims := make([]*Entry, len(s.found))
	taken := map[*Entry]bool{}
	for _, like := range []likeness{
		s.sameCode(func(r record) string { return r.Function + " " + r.Context }),
		s.sameCode(func(r record) string { return r.Function }),
		s.sameCode(func(r record) string { return r.Context }),
		s.sameCode(func(record) string { return "" }),
		s.sameLine(),
		s.partOfCode(),
	} {
		waiting := map[[2]string][]record{}
		for _, r := range spare {
			if !taken[r.Entry] {
				key := [2]string{r.Rule, like.storedKey(r)}
				waiting[key] = append(waiting[key], r)
			}
		}
		for i, found := range s.found {
			if claims[i] != nil || len(taken) == len(spare) {
				continue
			}
			for _, key := range s.withRules(i, like.foundKeys(i)) {
				list := waiting[key]
				at := slices.IndexFunc(list, func(r record) bool { return (allowed == nil || allowed(r, found)) && like.holds(r, i) })
				if at >= 0 {
					claims[i], taken[list[at].Entry] = list[at].Entry, true
					list[at], waiting[key] = list[0], list[1:]
					break
				}
			}
		}
	}
	return claims
}

// withRules pairs keys with the rule of a finding, and with the one that it moved from.
func (s *sieve) withRules(i int, keys []string) (pairs [][2]string) {
	for _, key := range keys {
		pairs = append(pairs, [2]string{s.findings[i].Rule, key})
		if former := s.findings[i].FormerRule; former != "" {
			pairs = append(pairs, [2]string{former, key})
		}
	}
	return pairs
}

func (s *sieve) sameCode(surroundings func(record) string) likeness {
	key := func(r record) string { return surroundings(r) + " " + r.code.head() }
	return likeness{
		storedKey: key,
		foundKeys: func(i int) []string { return []string{key(s.found[i])} },
		holds:     func(stored record, i int) bool { return stored.code.equal(s.found[i].code) },
	}
}

// sameLine serves a rule that has come to mark other code: the entry's line is one
// of the finding's, and neither that line nor the entry's code has changed.
func (s *sieve) sameLine() likeness {
	text := s.file.Text
	return likeness{
		storedKey: func(r record) string { return r.Context },
		foundKeys: func(i int) []string {
			f, hashes := s.findings[i], []string{s.found[i].Context}
			for line := range strings.FieldsFuncSeq(text[f.Excerpt.Offset:min(f.End.Offset+reachBeyond, len(text))], isLineEnd) {
				if hashes = append(hashes, hashLine(line)); len(hashes) > min(f.End.Line-f.Start.Line+1, mostLines) {
					break
				}
			}
			return hashes
		},
		holds: func(stored record, i int) bool {
			f := s.findings[i]
			return strings.Contains(squeeze(text[f.Excerpt.Offset:min(f.End.Offset+reachBeyond, len(text))]), squeeze(stored.Code))
		},
	}
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' }

// partOfCode serves a rule that has come to mark less: the entry's code is still
// there, and the finding lies within it.
func (s *sieve) partOfCode() likeness {
	var around []code // of the finding that foundKeys was last asked for
	return likeness{
		storedKey: func(r record) string { return r.code.head() },
		foundKeys: func(i int) (heads []string) {
			around = s.codeAround(s.findings[i])
			for _, c := range around {
				heads = append(heads, c.head())
			}
			return heads
		},
		holds: func(stored record, _ int) bool { return slices.ContainsFunc(around, stored.code.equal) },
	}
}

// codeAround returns the code of the nodes that hold a finding, within its function.
func (s *sieve) codeAround(f finding.Finding) (around []code) {
	if s.file.Tree == nil {
		return nil
	}
	for n := s.file.Tree.NodeAt(f.Start.Offset); n.Exists() && len(around) < mostAncestors; n = n.Parent() {
		if n.Kind() == jsast.Block || n.Kind() == jsast.Program {
			break
		}
		if n.End() >= f.End.Offset {
			around = append(around, newCode(abridge(n.Text())))
		}
	}
	return around
}
