package finding

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

func resolve(text string, start, end int) Finding {
	return NewResolver("a.js", text, nil).Resolve("rule", analysis.Diagnostic{Range: jsast.Range{Start: start, End: end}})
}

func TestColumnsInEachUnit(t *testing.T) {
	text := "a\r'é😀' + b\r\n"
	f := resolve(text, strings.Index(text, "b"), len(text))
	got := []int{f.Start.Line, f.Start.Column(jsast.UTF16), f.Start.Column(jsast.Byte), f.Start.Column(jsast.Rune), f.HeadEnd.Line, f.HeadEnd.UTF16Column}
	if want := []int{2, 9, 12, 8, 2, 10}; !slices.Equal(got, want) || f.Excerpt.Text != "'é😀' + b" || f.Continuation != nil {
		t.Errorf("got %v, want %v, in %+v", got, want, f)
	}
}

func TestAnyRangeResolves(t *testing.T) {
	for _, text := range []string{"", "a", "a\r\n", "é\n\nb"} {
		for start := -1; start < len(text)+2; start++ {
			for end := -1; end < len(text)+2; end++ {
				if f := resolve(text, start, end); f.Start.Offset > f.HeadEnd.Offset || f.HeadEnd.Offset > f.End.Offset || f.End.Offset > len(text) {
					t.Errorf("%q[%d:%d] gives %+v", text, start, end, f)
				}
			}
		}
	}
}

func TestExcerptOfALongLine(t *testing.T) {
	text := strings.Repeat("中", 10_000)
	e := resolve(text, 15_000, 15_003).Excerpt
	if len(e.Text) > 2*excerptReach || !utf8.ValidString(e.Text) || !e.CutBefore || !e.CutAfter {
		t.Errorf("got %+v", e)
	}
}

func TestSort(t *testing.T) {
	at := func(path string, offset int, rule string) Finding {
		return Finding{Location: Location{Path: path, Start: Position{Offset: offset}}, Rule: rule}
	}
	findings := []Finding{at("b", 0, "4"), at("a", 9, "3"), at("a", 2, "2"), at("a", 2, "1")}
	Sort(findings)
	if !slices.IsSortedFunc(findings, func(a, b Finding) int { return strings.Compare(a.Rule, b.Rule) }) {
		t.Errorf("got %+v", findings)
	}
}
