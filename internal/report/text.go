package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// maxNotes is how many notes the text format lists before it only counts them.
const maxNotes = 20

// A style is the parameters of an ANSI colour sequence.
type style string

const (
	bold        style = "1"
	gutterStyle style = "1;34"
)

func levelStyle(level analysis.Level) style {
	switch level {
	case analysis.Error:
		return "1;31"
	case analysis.Warning:
		return "1;33"
	default:
		return "1;36"
	}
}

type textPrinter struct {
	printer
	color  bool
	unit   jsast.ColumnUnit
	margin string // as wide as the current frame's line numbers
}

func (p *textPrinter) paint(s style, text string) string {
	if !p.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func writeText(out printer, findings []finding.Finding, o Options) {
	p := textPrinter{printer: out, color: o.Color, unit: o.ColumnUnit}
	for _, f := range findings {
		if f.Level != analysis.Note {
			p.frame(f)
		}
	}
	notes := 0
	for _, f := range findings {
		if f.Level != analysis.Note {
			continue
		}
		if notes++; notes <= maxNotes {
			p.line(place(f.Location, p.unit), ": ", p.title(f), ": ", Escape(f.Message))
		}
	}
	switch hidden := notes - maxNotes; {
	case hidden == 1:
		p.line("… and 1 more note; --format compact lists them all")
	case hidden > 1:
		p.line(fmt.Sprintf("… and %d more notes; --format compact lists them all", hidden))
	}
}

func (p *textPrinter) title(f finding.Finding) string {
	return p.paint(levelStyle(f.Level), f.Level.String()+"["+f.Rule+"]")
}

func (p *textPrinter) frame(f finding.Finding) {
	marks := marksOf(f)
	lastLine := slices.MaxFunc(marks, func(a, b mark) int { return cmp.Compare(a.Line, b.Line) }).Line
	p.margin = strings.Repeat(" ", len(strconv.Itoa(lastLine)))

	p.line(p.title(f), p.paint(bold, ": "+Escape(f.Message)))
	p.section("-->", f.Location, marks)
	shown := []string{f.Path}
	for _, related := range f.Related {
		if !slices.Contains(shown, related.Path) {
			shown = append(shown, related.Path)
			p.line(p.margin, " ", p.paint(gutterStyle, "|"))
			p.section("==>", related.Location, marks)
		}
	}
	for _, note := range f.Notes {
		p.footer("note", note)
	}
	if help := f.Remedy(); help != "" {
		p.footer("help", help)
	}
	p.line()
}

func (p *textPrinter) footer(kind, text string) {
	p.line(p.margin, " ", p.paint(gutterStyle, "="), " ", p.paint(bold, kind), ": ", Escape(text))
}

// section shows the marks that are in the same file as at. A source line is
// printed once for all the marks that its window holds.
func (p *textPrinter) section(arrow string, at finding.Location, marks []mark) {
	bar := p.paint(gutterStyle, "|")
	p.line(p.margin, p.paint(gutterStyle, arrow), " ", place(at, p.unit))
	p.line(p.margin, " ", bar)
	var current window
	for _, m := range marks {
		if m.path != at.Path {
			continue
		}
		if !current.shows(m) {
			current = newWindow(m)
			number := fmt.Sprintf("%*d |", len(p.margin), m.Line)
			p.line(p.paint(gutterStyle, number), strings.TrimRight(" "+current.String(), " "))
		}
		indent, width := current.span(m.start, m.end)
		underline := strings.TrimRight(strings.Repeat(m.symbol, width)+" "+Escape(m.label), " ")
		p.line(p.margin, " ", bar, " ", strings.Repeat(" ", indent), p.paint(m.style, underline))
	}
}

// A mark underlines part of one line.
type mark struct {
	finding.Excerpt
	path          string
	start, end    int // offsets in the file; end may lie on a later line
	symbol, label string
	style         style
}

// marksOf returns a finding's marks by line, its own first on each.
func marksOf(f finding.Finding) []mark {
	own := mark{Excerpt: f.Excerpt, path: f.Path, start: f.Start.Offset, end: f.End.Offset, symbol: "^", style: levelStyle(f.Level)}
	marks := []mark{own}
	for _, excerpt := range f.Continuation {
		if code := strings.TrimLeft(excerpt.Text, " \t"); code != "" {
			own.Excerpt, own.start = excerpt, excerpt.Offset+len(excerpt.Text)-len(code)
			marks = append(marks, own)
		}
	}
	marks[len(marks)-1].label = f.Label
	for _, r := range f.Related {
		marks = append(marks, mark{r.Excerpt, r.Path, r.Start.Offset, r.End.Offset, "-", r.Message, gutterStyle})
	}
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(a.Line, b.Line) })
	return marks
}
