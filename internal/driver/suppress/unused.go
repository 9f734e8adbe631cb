package suppress

import (
	_ "embed" // for the rule's page
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/text/spelling"
	"github.com/coercelint/coercelint/jsast"
)

//go:embed unused-suppression.md
var unusedPage string

// Unused describes the rule under which Needless is reported. It has no Run,
// as it can speak only after every other rule has.
var Unused = &analysis.Analyzer{
	Name:    "unused-suppression",
	Summary: "A suppression comment that suppresses nothing",
	Doc:     unusedPage,
	Level:   analysis.Note,
}

// Needless returns a finding for each directive, or name in one, that had no
// effect in the calls of Covers so far. Nothing can be said of a rule that is
// off, so its name is left alone.
func (s *Set) Needless(rules []string, isOff func(rule string) bool) []analysis.Diagnostic {
	if s == nil {
		return nil
	}
	var found []analysis.Diagnostic
	disabled := false
	for _, d := range s.directives {
		disabled = disabled || d.keyword.text == disable
		switch {
		case !slices.Contains(keywords(), d.keyword.text):
			found = append(found, mistake(d.keyword, "directive", keywords()))
		case d.keyword.text == enable && !disabled:
			found = append(found, s.whole(d, "this comment enables nothing, as no "+disable+" comes before it"))
		default:
			found = append(found, s.needlessTargets(d, rules, isOff)...)
		}
	}
	return found
}

func (s *Set) needlessTargets(d *directive, rules []string, isOff func(string) bool) []analysis.Diagnostic {
	var found []analysis.Diagnostic
	for i, t := range d.targets {
		switch {
		case t.text != "" && !slices.Contains(rules, t.text):
			found = append(found, mistake(t.word, "rule", rules))
		case t.used || d.keyword.text == enable || isOff(t.text) || t.text == Unused.Name:
		case t.text == "":
			found = append(found, s.whole(d, "this comment suppresses nothing"))
		case len(d.targets) == 1:
			found = append(found, s.whole(d, noFinding(t)))
		default:
			found = append(found, removal(t.at, nameWithComma(d, i), noFinding(t), "name"))
		}
	}
	return found
}

func noFinding(t *target) string {
	return fmt.Sprintf("there is no %s finding here to suppress", t.text)
}

func mistake(w word, what string, right []string) analysis.Diagnostic {
	d := analysis.Diagnostic{Range: w.at, Message: "this has no effect: " + spelling.Unknown(what, w.text, right)}
	if what == "rule" {
		d.Help = `a reason goes after " -- "`
	}
	return d
}

func (s *Set) whole(d *directive, message string) analysis.Diagnostic {
	return removal(d.comment, s.commentWithSpace(d.comment), message, "comment")
}

// removal is never a safe fix: the comment may serve a stricter run.
func removal(at, cut jsast.Range, message, what string) analysis.Diagnostic {
	return analysis.Diagnostic{
		Range:   at,
		Message: message,
		Help:    "remove the " + what,
		Fixes:   []analysis.SuggestedFix{{Message: "Remove the " + what, Edits: []analysis.TextEdit{{Range: cut}}}},
	}
}

// nameWithComma returns one of several names, with what parts it from a neighbour.
func nameWithComma(d *directive, i int) jsast.Range {
	if i == 0 {
		return jsast.Range{Start: d.targets[0].at.Start, End: d.targets[1].at.Start}
	}
	return jsast.Range{Start: d.targets[i-1].at.End, End: d.targets[i].at.End}
}

// commentWithSpace widens a comment to what should go with it: the braces
// around it in JSX, and its line or the blanks before it if it ends the line.
func (s *Set) commentWithSpace(cut jsast.Range) jsast.Range {
	text := s.file.Text()
	if n := s.file.NodeAt(cut.Start); n.Kind() == jsast.JSXExpression && !n.Operand().Exists() {
		if strings.TrimSpace(text[n.Start()+1:n.End()-1]) == text[cut.Start:cut.End] {
			cut = n.Range()
		}
	}
	last := s.line(cut.End - 1)
	lineStart, lineEnd := s.lines.Line(s.line(cut.Start)).Start, s.lines.Line(last).End
	if strings.TrimLeft(text[cut.End:max(cut.End, lineEnd)], " \t") != "" {
		return cut
	}
	start := lineStart + len(strings.TrimRight(text[lineStart:cut.Start], " \t"))
	if start == lineStart && last < s.lines.Count() {
		lineEnd = s.lines.Line(last + 1).Start
	}
	return jsast.Range{Start: start, End: lineEnd}
}
