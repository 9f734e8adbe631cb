package suppress

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/jsast"
)

// Insertion returns the edit that suppresses the finding of rule that starts
// at offset: a comment on a line of its own above, or, where that line would
// become part of a string or of markup, one right before the finding.
// A comment that is already above stays next to its line: another tool's, such as
// eslint-disable-next-line or @ts-expect-error, may cover only the very next.
func Insertion(file *jsast.File, rule string, offset int) analysis.TextEdit {
	if edit, ok := markupInsertion(file, rule, offset); ok {
		return edit
	}
	text := file.Text()
	lineStart := strings.LastIndexAny(text[:offset], "\r\n") + 1
	first := offset - len(strings.TrimLeft(text[lineStart:offset], " \t"))
	if startsCode(file, first) && !file.NodeAt(offset).Is(jsast.InMarkup) {
		comment := text[lineStart:first] + "// " + disableNextLine + " " + rule + lineEnd(text)
		at := aboveComments(file, first)
		return analysis.TextEdit{Range: jsast.Range{Start: at, End: at}, NewText: comment}
	}
	comment := "/* " + disableLine + " " + rule + " */ "
	switch n := file.NodeAt(offset); {
	case isMarkup(n) && n.Parent().Kind() == jsast.JSXElement && n.Kind() != jsast.JSXAttribute:
		comment = "{" + strings.TrimSpace(comment) + "}"
	case strings.HasSuffix(text[:offset], "/"):
		comment = " " + comment
	}
	return analysis.TextEdit{Range: jsast.Range{Start: offset, End: offset}, NewText: comment}
}

// aboveComments returns the start of the line at first or, if comments on lines of
// their own come right before, of the first of these.
func aboveComments(file *jsast.File, first int) int {
	text, comments := file.Text(), file.Comments()
	startOfLine := func(offset int) int { return strings.LastIndexAny(text[:offset], "\r\n") + 1 }
	for _, comment := range slices.Backward(comments[:len(comments)-len(commentsFrom(file, first))]) {
		gap := strings.Trim(text[comment.End:first], " \t")
		isAlone := strings.TrimSpace(text[startOfLine(comment.Start):comment.Start]) == ""
		if !isAlone || gap != "\n" && gap != "\r\n" && gap != "\r" || !isForNextLine(text[comment.Start:comment.End]) {
			break
		}
		first = comment.Start
	}
	return startOfLine(first)
}

// isForNextLine reports whether a comment starts with a directive, which is one word such as
// eslint-disable-next-line, prettier-ignore or @ts-ignore, and not with prose or a hashbang.
func isForNextLine(comment string) bool {
	words := split(comment, 0)
	return len(words) > 0 && !strings.HasPrefix(comment, "#!") && strings.ContainsAny(words[0].text, "-$")
}

// startsCode reports whether offset is in a script, and not inside a comment,
// a string or JSX.
func startsCode(file *jsast.File, offset int) bool {
	if comments := commentsFrom(file, offset); len(comments) > 0 && comments[0].Start < offset {
		return false
	}
	switch n := file.NodeAt(offset); n.Kind() {
	case jsast.Invalid, jsast.Program, jsast.Script, jsast.Markup, jsast.TemplateText:
		return false
	case jsast.Template, jsast.StringLiteral:
		return n.Start() == offset
	default:
		return !isMarkup(n)
	}
}

func isMarkup(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.JSXElement, jsast.JSXText, jsast.JSXExpression, jsast.JSXAttribute, jsast.JSXName:
		return true
	default:
		return false
	}
}

// lineEnd returns the line end that text uses.
func lineEnd(text string) string {
	at := strings.IndexAny(text, "\r\n")
	switch {
	case at < 0:
		return "\n"
	case strings.HasPrefix(text[at:], "\r\n"):
		return "\r\n"
	}
	return text[at : at+1]
}
