package rules_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

// casesDir holds the marked cases. Its README says how they are scored.
const casesDir = "../testdata/cases"

var markPattern = regexp.MustCompile(`(?://|/\*|<!--) (BUG|NOTE)\b`)

// A line is named as in misses.txt.
type line struct {
	file   string
	number int
}

func (l line) String() string { return fmt.Sprintf("%s:%d", l.file, l.number) }

// readMarks returns, for each marked line of a folder, the least level that catches it.
func readMarks(t *testing.T, folder string) map[line]analysis.Level {
	t.Helper()
	levels := map[string]analysis.Level{"BUG": analysis.Warning, "NOTE": analysis.Note}
	marks := map[line]analysis.Level{}
	cases := os.DirFS(casesDir)
	err := fs.WalkDir(cases, folder, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(cases, file)
		for i, code := range strings.Split(string(text), "\n") {
			if mark := markPattern.FindStringSubmatch(code); mark != nil {
				marks[line{file, i + 1}] = levels[mark[1]]
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return marks
}

func firstLine(place finding.Location) line {
	return line{filepath.ToSlash(place.Path), place.Start.Line}
}

// allLines returns every line of a finding and of its related places.
func allLines(f finding.Finding) (lines []line) {
	places := []finding.Location{f.Location}
	for _, related := range f.Related {
		places = append(places, related.Location)
	}
	for _, place := range places {
		for l := firstLine(place); l.number <= place.End.Line; l.number++ {
			lines = append(lines, l)
		}
	}
	return lines
}

// score reports the false alarms of a folder, and returns the marks that it misses.
func score(t *testing.T, folder string) map[line]analysis.Level {
	t.Helper()
	marks := readMarks(t, folder)
	lenient := map[string]bool{} // the files in which one fault may show in several places
	for l := range marks {
		lenient[l.file] = folder == "reported" || folder == "typed"
	}
	missed := maps.Clone(marks)
	for _, result := range checkPaths(t, casesDir, folder) {
		for _, f := range result.Findings {
			first := firstLine(f.Location)
			lines := []line{first}
			if lenient[first.file] {
				lines = allLines(f)
			} else if isAllowed := f.Level == analysis.Note && (folder == "typed" || folder == "traps"); marks[first] == 0 && !isAllowed {
				t.Errorf("false alarm: %s", compact(f)[0])
			}
			for _, l := range lines {
				if f.Level >= marks[l] {
					delete(missed, l)
				}
			}
		}
	}
	t.Logf("%s: %d of %d caught", folder, len(marks)-len(missed), len(marks))
	return missed
}

func TestMarkedCases(t *testing.T) {
	var missed, known []string
	for _, entry := range must(os.ReadDir(casesDir)) {
		if entry.IsDir() {
			for l := range score(t, entry.Name()) {
				missed = append(missed, l.String())
			}
		}
	}
	for row := range strings.Lines(string(must(os.ReadFile(path.Join(casesDir, "misses.txt"))))) {
		if words := strings.Fields(row); len(words) > 0 && words[0] != "#" {
			known = append(known, words[0])
		}
	}
	slices.Sort(missed)
	for _, place := range missed {
		if !slices.Contains(known, place) {
			t.Errorf("missed: %s", place)
		}
	}
	for _, place := range known {
		if !slices.Contains(missed, place) {
			t.Errorf("%s is not missed: remove it from misses.txt", place)
		}
	}
}

// A hook and an editor name one file, and must hear what a whole run says of it.
func TestFileAloneHasTheSameFindings(t *testing.T) {
	for _, dir := range []string{path.Join(casesDir, "projects"), "../testdata/demo"} {
		compared := 0
		for _, together := range checkPaths(t, dir, ".") {
			alone := checkPaths(t, dir, together.Name)[0]
			if !reflect.DeepEqual(alone.Findings, together.Findings) {
				t.Errorf("%s alone gives\n%+v\nbut with its project\n%+v", together.Name, alone.Findings, together.Findings)
			}
			compared += len(together.Findings)
		}
		if compared == 0 {
			t.Errorf("%s has no findings to compare", dir)
		}
	}
}

func TestDemo(t *testing.T) {
	var got []string
	for _, result := range checkPaths(t, "../testdata/demo", ".") {
		for _, f := range result.Findings {
			got = append(got, fmt.Sprintf("%s %s %s", firstLine(f.Location), f.Level, f.Rule))
		}
	}
	want := []string{
		"config.js:2 warning string-addition",
		"fines.js:11 warning sort-coercion",
		"loans.js:10 error truthy-condition",
		"loans.js:11 error object-to-string",
		"loans.js:14 error date-addition",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the demo gives %q, want %q", got, want)
	}
}
