// Package suppress applies the coercelint-disable comments of a file, reports
// those that suppress nothing, and writes new ones.
package suppress

import (
	"slices"
	"sort"
	"strings"

	"github.com/coercelint/coercelint/jsast"
)

// A Set holds the directives of one file and records which of them are used.
// The nil Set suppresses nothing.
type Set struct {
	file       *jsast.File
	lines      *jsast.Lines
	directives []*directive
	byLine     map[int][]*directive
	// switches holds the disable and enable directives, in order.
	switches []*directive
}

// Read returns the directives of a file, or nil if it has none.
func Read(file *jsast.File) *Set {
	var directives []*directive
	for _, comment := range file.Comments() {
		if d := parse(file.Text(), comment); d != nil {
			directives = append(directives, d)
		}
	}
	if directives == nil {
		return nil
	}
	s := &Set{file: file, lines: jsast.NewLines(file.Text()), directives: directives, byLine: map[int][]*directive{}}
	codeLine := 0
	for _, d := range directives {
		first, last := s.line(d.comment.Start), s.line(d.comment.End-1)
		switch d.keyword.text {
		case disableLine:
			s.cover(first, d)
		case disableNextLine:
			// Other comments may stand in between, such as another tool's.
			for codeLine = max(codeLine, last+1); s.holdsOnlyComments(codeLine); {
				codeLine++
			}
			s.cover(codeLine, d)
		case disable, enable:
			s.switches = append(s.switches, d)
		}
	}
	return s
}

// cover applies d to a line.
func (s *Set) cover(line int, d *directive) {
	last := line
	if strings.HasPrefix(s.file.Text()[d.comment.Start:], markupOpen) {
		last = s.lastLineOfTag(line)
	}
	for ; line <= last; line++ {
		s.byLine[line] = append(s.byLine[line], d)
	}
}

// line needs no column, and bytes are the cheapest to count.
func (s *Set) line(offset int) int {
	line, _ := s.lines.Position(offset, jsast.Byte)
	return line
}

// holdsOnlyComments reports whether a line has a comment, or part of one, and
// no code but the braces that JSX puts around it.
func (s *Set) holdsOnlyComments(number int) bool {
	if number > s.lines.Count() {
		return false
	}
	line, text := s.lines.Line(number), s.file.Text()
	code, at, found := "", line.Start, false
	for _, comment := range commentsFrom(s.file, line.Start) {
		if comment.Start > line.End {
			break
		}
		code += strings.TrimSpace(text[at:max(at, comment.Start)])
		at, found = min(comment.End, line.End), true
		if len(code) > len("{}") {
			return false
		}
	}
	code += strings.TrimSpace(text[at:line.End])
	return found && (code == "" || code == "{}")
}

// commentsFrom returns the comments that end after offset.
func commentsFrom(file *jsast.File, offset int) []jsast.Range {
	comments := file.Comments()
	return comments[sort.Search(len(comments), func(i int) bool { return comments[i].End > offset }):]
}

// Covers reports whether a finding of rule that starts at offset is
// suppressed, and if so counts the directive as used.
func (s *Set) Covers(rule string, offset int) bool {
	if s == nil {
		return false
	}
	t := s.onLine(rule, offset)
	if t == nil {
		t = s.inRegion(rule, offset)
	}
	if t != nil {
		t.used = true
	}
	return t != nil
}

func (s *Set) onLine(rule string, offset int) *target {
	for _, d := range s.byLine[s.line(offset)] {
		if t := d.find(rule); t != nil {
			return t
		}
	}
	return nil
}

// inRegion asks the last switch before offset that concerns rule.
func (s *Set) inRegion(rule string, offset int) *target {
	before := sort.Search(len(s.switches), func(i int) bool { return s.switches[i].comment.Start > offset })
	for _, d := range slices.Backward(s.switches[:before]) {
		t := d.find(rule)
		switch {
		case d.keyword.text == enable && (t != nil || d.targets[0].text == ""):
			return nil
		case t != nil:
			return t
		}
	}
	return nil
}
