//go:build node

package source

import (
	"bytes"
	"encoding/json"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

var folders = flag.String("components", "testdata/components", "the folders of components to read, as in PATH")

// TestCodeIsWhereTheCompilersFindIt holds the readers of markup against each framework's own.
func TestCodeIsWhereTheCompilersFindIt(t *testing.T) {
	paths := componentsIn(t, filepath.SplitList(*folders))
	node := exec.CommandContext(t.Context(), "node", "../../scripts/frameworks/places.mjs")
	node.Stdin, node.Stderr = strings.NewReader(strings.Join(paths, "\n")), os.Stderr
	output, err := node.Output()
	if err != nil {
		t.Fatal(err)
	}
	type tally struct{ files, rejected, places, same int }
	tallies := map[string]tally{}
	answers := json.NewDecoder(bytes.NewReader(output))
	for _, path := range paths {
		var theirs []jsast.Range
		if err := answers.Decode(&theirs); err != nil {
			t.Fatal(err)
		}
		count := tallies[filepath.Ext(path)]
		if count.files++; theirs == nil {
			count.rejected++
		} else {
			places, same := comparePlaces(t, path, theirs)
			count.places, count.same = count.places+places, count.same+same
		}
		tallies[filepath.Ext(path)] = count
	}
	for _, ext := range []string{".vue", ".svelte", ".astro"} {
		if t.Logf("%s: %+v", ext, tallies[ext]); tallies[ext].same == 0 {
			t.Errorf("nothing was compared in %s files", ext)
		}
	}
}

func componentsIn(t *testing.T, folders []string) (paths []string) {
	t.Helper()
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if dialect := outline.DialectOf(path); err == nil && !entry.IsDir() && dialect != outline.Plain && dialect != outline.HTML {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return paths
}

// padding is what one parser counts as part of a piece of code and another does not.
var padding = regexp.MustCompile(`^([\s();]|/\*(?s:.*?)\*/|//.*)*$`)

func comparePlaces(t *testing.T, path string, theirs []jsast.Range) (places, same int) {
	t.Helper()
	doc, err := Read(path)
	if err != nil {
		t.Errorf("%s: %v", path, err)
		return len(theirs), 0
	}
	file, err := doc.Parse()
	if err != nil {
		t.Errorf("%s: %v", path, err)
		return len(theirs), 0
	}
	isPadding := func(a, b int) bool { return padding.MatchString(doc.Text[min(a, b):max(a, b)]) }
	ours := codeInMarkup(file)
	for _, place := range theirs {
		isPrefix := outline.DialectOf(path) == outline.Astro
		at := slices.IndexFunc(ours, func(n jsast.Node) bool {
			return n.Start() <= place.End+100 && place.Start < n.End() && isPadding(n.Start(), place.Start) &&
				(isPadding(n.End(), place.End) || isPrefix && strings.HasPrefix(strings.TrimSpace(doc.Text[place.End:]), "<"))
		})
		switch {
		case at >= 0:
			ours = slices.Delete(ours, at, at+1)
			same++
		case isPadding(place.Start, place.End): // only a comment
			continue
		default:
			t.Errorf("%s:%d: only the compiler finds %.80q", path, place.Start, doc.Text[place.Start:place.End])
		}
		places++
	}
	for _, n := range ours {
		t.Errorf("%s:%d: only we find %.80q", path, n.Start(), n.Text())
	}
	return places, same
}
