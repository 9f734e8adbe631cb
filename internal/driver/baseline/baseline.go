// Package baseline keeps a project's old findings quiet while new ones fail.
//
// A finding is known by its file, its rule and its code, never by its line
// number, level or wording. So it stays known when code moves or is formatted.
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

// An Entry stands for one finding.
type Entry struct {
	// Path is relative to the baseline's folder, with forward slashes.
	Path string `json:"path"`
	Rule string `json:"rule"`
	Code string `json:"code"`
	// Function is the name of the function around the finding, and Context a hash
	// of its line. They tell which of several with the same code is new.
	Function string `json:"function,omitempty"`
	Context  string `json:"context"`
}

// A Baseline is a set of known findings. Entries and Sift are safe for
// concurrent use.
type Baseline struct {
	path   string
	dir    string             // with links resolved
	byFile map[string][]Entry // by fileKey
	// orphans gives the entries of the files that are gone, in order of name.
	orphans func() [][]record
}

// A File is one whose findings are recorded or looked up.
type File struct {
	Path, Text string      // Path is absolute
	Tree       *jsast.File // nil if Text does not parse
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

// Entries describes the findings of a file.
func (b *Baseline) Entries(file File, findings []finding.Finding) []Entry {
	if len(findings) == 0 {
		return nil
	}
	name := b.name(file.Path)
	entries := make([]Entry, len(findings))
	for i, f := range findings {
		entries[i] = Entry{
			Path:     name,
			Rule:     f.Rule,
			Code:     abridge(file.Text[f.Start.Offset:f.End.Offset]),
			Function: abridge(functionName(file.Tree, f.Start.Offset)),
			Context:  hashLine(f.Excerpt.Text),
		}
	}
	return entries
}

func hashLine(line string) string {
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(squeeze(line))) // It cannot fail.
	return fmt.Sprintf("%08x", hash.Sum32())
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
