// Package finding holds the data that every output format is rendered from.
// A Finding owns copies of the little source text it shows, so keeping one does
// not keep a file's text or tree alive.
package finding

import (
	"cmp"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

// A Finding is a diagnostic whose offsets are resolved to lines and columns.
type Finding struct {
	Location
	Rule       string
	Check      string // the way in which the rule fired; may be empty
	FormerRule string // under which an earlier release reported it; may be empty
	Level      analysis.Level
	Message    string
	Label      string   // shown under the carets
	HeadEnd    Position // End, or the end of the first line if that comes sooner
	Related    []Related
	Notes      []string
	Help       string
	Fixes      []Fix

	// Continuation holds the lines after the first of a finding that spans
	// several: all of a few, or else the last.
	Continuation []Excerpt

	// LineHash identifies the finding's first line to GitHub code scanning.
	// It is set only for the formats that need it.
	LineHash string
}

// Details returns all that f says besides its message and places, a line each,
// for the formats that have one field to hold it.
func (f Finding) Details() []string {
	var lines []string
	if f.Label != "" {
		lines = append(lines, "here: "+f.Label) // a label may have the marked code for its subject
	}
	for _, note := range f.Notes {
		lines = append(lines, "note: "+note)
	}
	if remedy := f.Remedy(); remedy != "" {
		lines = append(lines, "help: "+remedy)
	}
	return lines
}

// Remedy returns f's help, which its first fix words if the rule did not.
func (f Finding) Remedy() string {
	if f.Help == "" && len(f.Fixes) > 0 {
		return f.Fixes[0].Message
	}
	return f.Help
}

// A Location is a stretch of a file.
type Location struct {
	Path       string // as shown to the user: absolute, or relative to the working folder
	Start, End Position
	Excerpt    Excerpt // of Start's line
}

// A Position is a place between two characters. Lines and columns count from 1.
type Position struct {
	Offset                              int // bytes into the decoded text
	Line                                int
	UTF16Column, ByteColumn, RuneColumn int
}

// Column returns the position's column counted in unit.
func (p Position) Column(unit jsast.ColumnUnit) int {
	switch unit {
	case jsast.Byte:
		return p.ByteColumn
	case jsast.Rune:
		return p.RuneColumn
	default:
		return p.UTF16Column
	}
}

// An Excerpt is a line or, if the line is long, the part around a location.
type Excerpt struct {
	Line                int
	Text                string
	Offset              int  // of Text in the file's decoded text
	CutBefore, CutAfter bool // whether the line goes on past that end of Text
}

// Related is another place that explains a finding, perhaps in another file.
type Related struct {
	Location
	Message string
}

// A Fix is a suggested repair of the finding's file.
type Fix struct {
	Message string
	Safe    bool // whether --fix applies it
	Edits   []Edit
}

// An Edit replaces the text from Start up to End.
type Edit struct {
	Start, End Position
	NewText    string
}

// Sort puts findings in order of place, breaking ties so that the order does
// not depend on which was found first.
func Sort(findings []Finding) {
	slices.SortStableFunc(findings, func(a, b Finding) int {
		if a.Path != b.Path {
			return cmp.Compare(a.Path, b.Path)
		}
		return cmp.Or(
			cmp.Compare(a.Start.Offset, b.Start.Offset),
			cmp.Compare(a.End.Offset, b.End.Offset),
			cmp.Compare(a.Rule, b.Rule),
			cmp.Compare(a.Message, b.Message),
		)
	})
}
