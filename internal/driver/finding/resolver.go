package finding

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

// excerptReach is how many bytes of a long line an excerpt keeps on each side
// of a location's start. It is more than a code frame shows.
const excerptReach = 400

// maxContinuation is how many further lines of a finding are kept in full.
const maxContinuation = 3

// A Resolver turns the diagnostics of one file into findings. It builds line
// tables only when first asked, and is not safe for concurrent use.
type Resolver struct {
	file     locator
	display  func(path string) string
	imported map[*jsast.File]*locator
}

// NewResolver returns a Resolver for the file with this text, shown as path.
// If display is not nil, it gives the path to show for an imported file.
func NewResolver(path, text string, display func(path string) string) *Resolver {
	return &Resolver{file: locator{path: path, text: text}, display: display}
}

// Resolve returns the finding for a diagnostic of rule. The caller has settled
// d.Level.
func (r *Resolver) Resolve(rule string, d analysis.Diagnostic) Finding {
	// A rule's wording may be a slice of the source, hence the copies.
	f := Finding{
		Location:   r.file.locate(d.Range),
		Rule:       rule,
		Check:      d.Check,
		FormerRule: d.FormerRule,
		Level:      d.Level,
		Message:    strings.Clone(d.Message),
		Label:      strings.Clone(d.Label),
		Help:       strings.Clone(d.Help),
	}
	f.HeadEnd = r.file.position(max(f.Start.Offset, min(f.End.Offset, r.file.lines.Line(f.Start.Line).End)))
	f.Continuation = r.file.continuation(f.Start.Line, f.End)
	for _, note := range d.Notes {
		f.Notes = append(f.Notes, strings.Clone(note))
	}
	for _, place := range d.Related {
		related := Related{r.locatorOf(place.File).locate(place.Range), strings.Clone(place.Message)}
		if !slices.Contains(f.Related, related) {
			f.Related = append(f.Related, related)
		}
	}
	for _, fix := range d.Fixes {
		f.Fixes = append(f.Fixes, r.resolveFix(fix))
	}
	return f
}

func (r *Resolver) resolveFix(suggested analysis.SuggestedFix) Fix {
	fix := Fix{Message: strings.Clone(suggested.Message), Safe: suggested.Safe}
	for _, edit := range suggested.Edits {
		start, end := r.file.positions(edit.Range)
		fix.Edits = append(fix.Edits, Edit{start, end, strings.Clone(edit.NewText)})
	}
	return fix
}

func (r *Resolver) locatorOf(file *jsast.File) *locator {
	if file == nil {
		return &r.file
	}
	if l := r.imported[file]; l != nil {
		return l
	}
	l := &locator{path: file.Path(), text: file.Text()}
	if r.display != nil {
		l.path = r.display(l.path)
	}
	if r.imported == nil {
		r.imported = map[*jsast.File]*locator{}
	}
	r.imported[file] = l
	return l
}

// A locator finds lines and columns in one text.
type locator struct {
	path, text string
	lines      *jsast.Lines
}

func (l *locator) locate(r jsast.Range) Location {
	start, end := l.positions(r)
	return Location{Path: l.path, Start: start, End: end, Excerpt: l.excerpt(start.Line, start.Offset)}
}

// positions clamps r to the text: an error at the end of a file points past it.
func (l *locator) positions(r jsast.Range) (start, end Position) {
	from := min(max(r.Start, 0), len(l.text))
	return l.position(from), l.position(min(max(r.End, from), len(l.text)))
}

func (l *locator) position(offset int) Position {
	if l.lines == nil {
		l.lines = jsast.NewLines(l.text)
	}
	p := Position{Offset: offset}
	p.Line, p.ByteColumn = l.lines.Position(offset, jsast.Byte)
	_, p.UTF16Column = l.lines.Position(offset, jsast.UTF16)
	_, p.RuneColumn = l.lines.Position(offset, jsast.Rune)
	return p
}

func (l *locator) continuation(first int, end Position) []Excerpt {
	last := end.Line
	if end.ByteColumn == 1 {
		last-- // the range ends with a line break
	}
	from := first + 1
	if last-first > maxContinuation {
		from = last
	}
	var excerpts []Excerpt
	for n := from; n <= last; n++ {
		excerpts = append(excerpts, l.excerpt(n, l.lines.Line(n).Start))
	}
	return excerpts
}

func (l *locator) excerpt(number, offset int) Excerpt {
	line := l.lines.Line(number)
	from, to := max(line.Start, offset-excerptReach), min(line.End, offset+excerptReach)
	for from < to && !utf8.RuneStart(l.text[from]) {
		from++
	}
	for from < to && to < line.End && !utf8.RuneStart(l.text[to]) {
		to--
	}
	return Excerpt{
		Line:      number,
		Text:      strings.Clone(l.text[from:to]),
		Offset:    from,
		CutBefore: from > line.Start,
		CutAfter:  to < line.End,
	}
}
