package suppress

import (
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

// The delimiters of a comment in markup.
const (
	markupOpen  = "<!--"
	markupClose = "-->"
)

// lastLineOfTag returns the last line of the start tag that begins on a line, or
// else that line. No comment can stand inside a tag, so one before it covers it all.
func (s *Set) lastLineOfTag(number int) int {
	if number > s.lines.Count() {
		return number
	}
	line := s.lines.Line(number)
	text := s.file.Text()[line.Start:line.End]
	// Only the last tag to begin on the line can go on past it.
	for at := strings.LastIndexByte(text, '<'); at >= 0; at = strings.LastIndexByte(text[:at], '<') {
		if n := s.file.NodeAt(line.Start + at); n.Kind() == jsast.JSXElement && n.Start() == line.Start+at {
			return max(number, s.line(n.Params().At(n.Params().Len()-1).End()))
		}
	}
	return number
}

// markupInsertion puts a comment before the tag or the braces in which the finding
// at offset starts. It fails if such a comment would not cover it.
func markupInsertion(file *jsast.File, rule string, offset int) (analysis.TextEdit, bool) {
	text, n := file.Text(), file.NodeAt(offset)
	if !n.Is(jsast.InMarkup) {
		return analysis.TextEdit{}, false
	}
	for n.Kind() != jsast.JSXElement && !standsBetweenTags(n) {
		n = n.Parent()
	}
	start := n.Start()
	isCovered := n.Kind() == jsast.JSXElement || text[start] == '{' && !strings.ContainsAny(text[start:offset], "\r\n")
	if !isCovered || n.Parent().Callee().Name() == "textarea" {
		return analysis.TextEdit{}, false
	}
	comment := markupOpen + " " + disableLine + " " + rule + " " + markupClose
	if before := text[strings.LastIndexAny(text[:start], "\r\n")+1 : start]; strings.TrimLeft(before, " \t") == "" {
		comment = markupOpen + " " + disableNextLine + " " + rule + " " + markupClose + lineEnd(text) + before
	}
	return analysis.TextEdit{Range: jsast.Range{Start: start, End: start}, NewText: comment}, true
}

// standsBetweenTags reports whether n is a child of an element or of a run of markup.
func standsBetweenTags(n jsast.Node) bool {
	switch holder := n.Parent(); holder.Kind() {
	case jsast.Invalid:
		return true
	case jsast.If: // Svelte's {:else if}
		return holder.Else() == n && n.Kind() == jsast.If && n.Then().Kind() == jsast.Markup
	case jsast.JSXElement, jsast.Markup:
		isFilter := holder.Kind() == jsast.Markup && holder.Parent().Kind() == jsast.JSXExpression
		return !isFilter && holder.List().Len() > 0 && n.Start() >= holder.List().At(0).Start()
	}
	return false
}
