// Package baseline keeps a project's old findings quiet while new ones fail.
//
// A finding is known by its file, its rule and its code, never by its line
// number, so it stays known when code moves or is indented anew.
package baseline

import (
	"fmt"
	"hash/fnv"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// longestCode is how many characters of a finding's code, blanks aside, count.
const longestCode = 120

// An Entry stands for one finding.
type Entry struct {
	// Path is relative to the baseline's folder, with forward slashes.
	Path string `json:"path"`
	Rule string `json:"rule"`
	Code string `json:"code"`
	// Function is the name of the function around the finding, and Context a hash
	// of its line. They only tell which of several with the same code is new.
	Function string `json:"function,omitempty"`
	Context  string `json:"context"`
}

// A Baseline is a set of known findings. Its methods take absolute paths.
// Entries and Filter are safe for concurrent use.
type Baseline struct {
	path   string
	dir    string             // with links resolved
	byFile map[string][]Entry // by fileKey
}

// fileKey lets one baseline serve systems that store accents in names differently.
func fileKey(name string) string { return norm.NFC.String(name) }

// name returns the Path of a file's entries.
func (b *Baseline) name(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	if relative, err := filepath.Rel(b.dir, path); err == nil {
		path = relative
	}
	return strings.ToValidUTF8(filepath.ToSlash(path), "\uFFFD")
}

// Entries describes the findings of the file at path. The tree is nil if the
// text could not be parsed.
func (b *Baseline) Entries(path, text string, tree *jsast.File, findings []finding.Finding) []Entry {
	if len(findings) == 0 {
		return nil
	}
	name := b.name(path)
	entries := make([]Entry, len(findings))
	for i, f := range findings {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(canonical(f.Excerpt.Text))) // It cannot fail.
		entries[i] = Entry{
			Path:     name,
			Rule:     f.Rule,
			Code:     abridge(text[f.Start.Offset:f.End.Offset]),
			Function: abridge(functionName(tree, f.Start.Offset)),
			Context:  fmt.Sprintf("%08x", hash.Sum32()),
		}
	}
	return entries
}

// Filter returns the findings that are not known, given the Entries for them.
// Each known entry excuses one finding.
func (b *Baseline) Filter(findings []finding.Finding, entries []Entry) []finding.Finding {
	if len(entries) == 0 {
		return findings
	}
	// Findings whose surroundings have changed least claim their entries first.
	spare, known := b.byFile[fileKey(entries[0].Path)], make([]bool, len(entries))
	spare = claim(spare, entries, known, func(e Entry) string { return e.Function + " " + e.Context })
	spare = claim(spare, entries, known, func(e Entry) string { return e.Function })
	spare = claim(spare, entries, known, func(e Entry) string { return e.Context })
	claim(spare, entries, known, func(Entry) string { return "" })

	var fresh []finding.Finding
	for i, f := range findings {
		if !known[i] {
			fresh = append(fresh, f)
		}
	}
	return fresh
}

// claim marks as known each entry for which a spare one has the same rule, code
// and surroundings, and returns the spare ones that are left.
func claim(spare, entries []Entry, known []bool, surroundings func(Entry) string) (left []Entry) {
	key := func(e Entry) [3]string { return [3]string{e.Rule, canonical(e.Code), surroundings(e)} }
	waiting := map[[3]string][]int{}
	for i, e := range entries {
		if !known[i] {
			k := key(e)
			waiting[k] = append(waiting[k], i)
		}
	}
	for _, e := range spare {
		if k := key(e); len(waiting[k]) > 0 {
			known[waiting[k][0]] = true
			waiting[k] = waiting[k][1:]
		} else {
			left = append(left, e)
		}
	}
	return left
}

// abridge returns the start of code, on one line.
func abridge(code string) string {
	var short strings.Builder
	count := 0
	for field := range strings.FieldsSeq(code) {
		short.WriteByte(' ')
		for _, r := range field {
			if count++; count > longestCode {
				return strings.TrimSpace(short.String())
			}
			short.WriteRune(r)
		}
	}
	return strings.TrimSpace(short.String())
}

// canonical drops what a formatter changes most: blanks, and the kind of quotes.
func canonical(code string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(norm.NFC.String(code)), ""), `"`, `'`)
}

// functionName returns the name of the nearest named function around offset.
func functionName(tree *jsast.File, offset int) string {
	if tree == nil {
		return ""
	}
	for n := tree.NodeAt(offset); n.Exists(); n = n.Parent() {
		if !n.Kind().IsFunction() {
			continue
		}
		for _, name := range []jsast.Node{n.Ident(), n.Parent().Key(), n.Parent().Target()} {
			if name.Name() != "" {
				return name.Name()
			}
		}
	}
	return ""
}
