package builtins

import (
	"embed"
	"sort"
	"strings"
	"sync"
)

// declared is sorted, so a class's lines are found without reading the others.
//
//go:embed declared.txt
var declared string

//go:embed overlay/*.txt
var overlayFiles embed.FS

// fact is one line of the table, less the class that it is about.
type fact struct {
	members string // separated by commas; "" for a fact about the class itself
	verb    string
	text    string
	overlay bool
}

// parseFact splits a line into the classes that it is about and the rest.
func parseFact(line string) (classes string, f fact) {
	subject, rest := cutWord(strings.TrimSpace(line))
	classes, f.members, _ = strings.Cut(subject, "#")
	f.verb, f.text = cutWord(rest)
	return classes, f
}

func cutWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(text, " ")
	return word, strings.TrimLeft(rest, " ")
}

// declaredLines returns the generated lines about a class and its members.
func declaredLines(class string) string {
	// A space or # follows the name, and both sort before all that a name holds.
	start, end := firstLineFrom(class+" "), firstLineFrom(class+"$")
	return declared[start:end]
}

// firstLineFrom returns the offset of the first line that does not sort before key.
func firstLineFrom(key string) int {
	lineStart := func(i int) int { return strings.LastIndexByte(declared[:i], '\n') + 1 }
	return sort.Search(len(declared), func(i int) bool { return declared[lineStart(i):] >= key })
}

// overlay returns the facts of the overlay by class, in the order they are written.
var overlay = sync.OnceValue(readOverlay)

func readOverlay() map[string][]fact {
	byClass := map[string][]fact{}
	// Reading what was embedded cannot fail.
	files, _ := overlayFiles.ReadDir("overlay")
	for _, file := range files {
		data, _ := overlayFiles.ReadFile("overlay/" + file.Name())
		for line := range strings.Lines(string(data)) {
			classes, f := parseFact(line)
			if classes == "" { // a blank line, or a comment, which starts with #
				continue
			}
			f.overlay = true
			for class := range strings.SplitSeq(classes, ",") {
				byClass[class] = append(byClass[class], f)
			}
		}
	}
	return byClass
}

// factsAbout returns all that is said of a class and its members, the overlay last.
func factsAbout(class string) []fact {
	lines, extra := declaredLines(class), overlay()[class]
	if lines == "" {
		return extra
	}
	facts := make([]fact, 0, strings.Count(lines, "\n")+len(extra))
	for line := range strings.Lines(lines) {
		_, f := parseFact(line)
		facts = append(facts, f)
	}
	return append(facts, extra...)
}
