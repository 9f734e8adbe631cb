package analysis

import (
	"strconv"

	"github.com/coercelint/coercelint/jsast"
)

// A Level says how sure a finding is. Greater levels are more severe.
type Level uint8

const (
	// Note marks a hazard that often works. It fails only a strict run.
	Note Level = iota + 1
	// Warning marks evidence of a likely bug.
	Warning
	// Error marks a fault that is certain, given the values that reach it.
	Error
)

// String returns "note", "warning" or "error".
func (l Level) String() string {
	switch l {
	case Note:
		return "note"
	case Warning:
		return "warning"
	case Error:
		return "error"
	}
	return "Level(" + strconv.Itoa(int(l)) + ")"
}

// A Diagnostic is one finding. Only Range and Message are required.
type Diagnostic struct {
	// Range is the faulty code. A suppression comment applies to the line on
	// which it starts.
	Range jsast.Range

	// Level is the level of this finding; zero stands for the Analyzer's.
	// A level that the user sets for the rule overrides both.
	Level Level

	// Message states the consequence, in one line.
	Message string

	// Label is shown beside the marks under Range.
	Label string

	// Related lists the other places that explain the finding, such as where
	// a value comes from.
	Related []Related

	// Notes are further lines of explanation, such as conversion steps.
	Notes []string

	// Help states the remedy.
	Help string

	// Fixes are alternative repairs, the best one first.
	Fixes []SuggestedFix

	// Check names the way in which the rule fired, where it has several, so
	// that each can be measured by itself. A rule may rename its checks.
	Check string

	// FormerRule names the rule under which an earlier release reported this
	// finding, if that is another. Its comments, settings and baseline entries
	// then apply to the finding too.
	FormerRule string
}

// A Related is a place that helps to explain a Diagnostic.
type Related struct {
	// File holds Range. It may be an imported file; nil stands for the file
	// that is being checked.
	File    *jsast.File
	Range   jsast.Range
	Message string
}

// A SuggestedFix is one repair for a Diagnostic.
type SuggestedFix struct {
	// Message says what the fix does, as the title of an editor's action.
	Message string

	// Edits change the file that is being checked. They are applied together
	// or not at all, and must not overlap.
	Edits []TextEdit

	// Safe is set when the code as written is certainly wrong and this repair
	// is the plain one. Only such a fix is applied by --fix.
	Safe bool
}

// A TextEdit replaces the text in Range with NewText. An empty Range inserts.
type TextEdit struct {
	Range   jsast.Range
	NewText string
}
