// Package advice builds a finding's help and its fix from one template.
//
// Each $ in a template stands for the next node, and gets the brackets that its place
// needs: "$.length" and "$ > 0" are right for any expression, and "Number($)" adds none.
package advice

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// Advice is what a finding says to do.
type Advice struct {
	Help  string
	Fixes []analysis.SuggestedFix

	losesComment bool
}

// Say gives help without a fix. Code is shown whole, or not at all.
func Say(template string, parts ...jsast.Node) Advice {
	isLeftOut := false
	help := expand(template, parts, nil, func(n jsast.Node) string {
		const longest = 160
		if text := n.Text(); len(text) <= longest && comments(n.File(), n.Range()) == 0 && !breaksLineInText(n) {
			return oneLine(text)
		}
		isLeftOut = true
		return "value"
	})
	if isLeftOut {
		help += " (value stands for code that is too long to repeat)"
	}
	return Advice{Help: help}
}

// Rewrite gives the code to write in place of n, as help and as a fix.
func Rewrite(n jsast.Node, template string, parts ...jsast.Node) Advice {
	return RewriteSpan(n, n, template, parts...)
}

// RewriteSpan is Rewrite for the code from first to last.
func RewriteSpan(first, last jsast.Node, template string, parts ...jsast.Node) Advice {
	a, span := Say(template, parts...), jsast.Range{Start: first.Start(), End: last.End()}
	if first.Is(jsast.Written) {
		return a
	}
	source, lost := first.File().Text(), comments(first.File(), span)
	text := expand(template, parts, func(left, right jsast.Node, between string) string {
		gap := jsast.Range{Start: left.End(), End: right.Start()}
		if gap.Start > gap.End || withoutComments(first.File(), gap) != strings.TrimSpace(between) {
			return between
		}
		lost -= comments(first.File(), gap)
		return source[gap.Start:gap.End] // the same operator, with its layout and comments
	}, jsast.Node.Text)
	if first.Parent().Is(jsast.Shorthand) {
		text = first.Name() + ": " + text
	}
	if span.Start > 0 && isLetter(source[span.Start-1]) { // as after `return` in `return(a)`
		text = " " + text
	}
	if span.End < len(source) && isLetter(source[span.End]) {
		text += " "
	}
	for _, part := range parts {
		lost -= comments(part.File(), part.Range())
	}
	a.Fixes = []analysis.SuggestedFix{{Message: "Write " + a.Help, Edits: []analysis.TextEdit{{Range: span, NewText: text}}}}
	a.losesComment = lost > 0
	return a
}

// Append gives help, and a fix that puts text after n.
func Append(n jsast.Node, text, help string) Advice { return insert(n.End(), text, help) }

func insert(offset int, text, help string) Advice {
	edit := analysis.TextEdit{Range: jsast.Range{Start: offset, End: offset}, NewText: text}
	return Advice{Help: help, Fixes: []analysis.SuggestedFix{{Message: "Insert " + strings.TrimLeft(text, ", "), Edits: []analysis.TextEdit{edit}}}}
}

// Bracketed returns the template of a comparison that takes the place of n, in brackets if n is negated.
func Bracketed(n jsast.Node, template string) string {
	if tree.User(n).Kind() == jsast.Unary {
		return "(" + template + ")"
	}
	return template
}

// SafeIf lets --fix apply the fix if the repair is certain, and loses no comment.
func (a Advice) SafeIf(certain bool) Advice {
	for i := range a.Fixes {
		a.Fixes[i].Safe = certain && !a.losesComment
	}
	return a
}

// FixIf keeps the fix only if it is a repair.
func (a Advice) FixIf(repairs bool) Advice {
	if !repairs {
		a.Fixes = nil
	}
	return a
}

// Saying keeps the fix, with other help.
func (a Advice) Saying(template string, parts ...jsast.Node) Advice {
	a.Help = Say(template, parts...).Help
	return a
}

// Code returns n's source, short enough for a message or a label. It is not for help.
func Code(n jsast.Node) string { return Abridge(n.Text()) }

// Abridge cuts long text to fit a message.
func Abridge(text string) string {
	const longest = 60
	short := oneLine(text[:min(len(text), 4*longest)])
	if len(short) <= longest && len(text) <= 4*longest {
		return short
	}
	end := max(min(longest-10, len(short)-1), 0)
	for end > 0 && !utf8.RuneStart(short[end]) {
		end--
	}
	return short[:end] + "…"
}

// expand fills a template with the source of its parts. If join is set, it may change what stands between two.
func expand(template string, parts []jsast.Node, join func(left, right jsast.Node, between string) string, source func(jsast.Node) string) string {
	var b strings.Builder
	for i, n := range parts {
		before, after, _ := strings.Cut(template, "$")
		text := source(n)
		if needsBrackets(n, before, after) {
			text = "(" + text + ")"
		}
		if i > 0 && join != nil {
			before = join(parts[i-1], n, before)
		}
		b.WriteString(before + text)
		template = after
	}
	return b.String() + template
}

// needsBrackets reports whether n would fall apart between the two pieces of a template.
func needsBrackets(n jsast.Node, before, after string) bool {
	switch n.Kind() {
	case jsast.Identifier, jsast.This, jsast.Member, jsast.Index, jsast.Call, jsast.Paren, jsast.ArrayLiteral,
		jsast.StringLiteral, jsast.Template, jsast.NonNull, jsast.RegExpLiteral, jsast.NullLiteral, jsast.BooleanLiteral:
		return false
	case jsast.New:
		return !strings.HasSuffix(n.Text(), ")")
	}
	switch {
	case strings.HasPrefix(after, ".") || strings.HasPrefix(after, "("):
		return true
	case strings.HasSuffix(before, "(") && strings.HasPrefix(after, ")"):
		return n.Kind() == jsast.Sequence
	case n.Kind() == jsast.Binary: // it may be a side of a comparison, if it binds more tightly
		return !tree.IsSum(n) && !tree.IsArithmetic(n) || strings.HasSuffix(before, "await ") || strings.HasSuffix(before, "typeof ")
	}
	return !tree.IsLiteral(n) && n.Kind() != jsast.Unary && n.Kind() != jsast.Await
}

// oneLine joins the lines of code, and leaves the spaces within a line alone.
func oneLine(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); b.Len() > 0 && line != "" && line[0] != '.' && line[0] != ')' && !strings.HasSuffix(b.String(), "(") {
			b.WriteByte(' ')
		}
		b.WriteString(line)
	}
	return b.String()
}

func breaksLineInText(n jsast.Node) bool {
	return tree.Within(n, func(n jsast.Node) bool { return tree.IsText(n) && strings.Contains(n.Text(), "\n") })
}

// commentsIn returns the comments that start within span.
func commentsIn(file *jsast.File, span jsast.Range) []jsast.Range {
	before := func(offset int) int {
		i, _ := slices.BinarySearchFunc(file.Comments(), offset, func(c jsast.Range, offset int) int { return c.Start - offset })
		return i
	}
	return file.Comments()[before(span.Start):before(span.End)]
}

func comments(file *jsast.File, span jsast.Range) int { return len(commentsIn(file, span)) }

func withoutComments(file *jsast.File, span jsast.Range) (code string) {
	for _, comment := range commentsIn(file, span) {
		code, span.Start = code+file.Text()[span.Start:comment.Start], comment.End
	}
	return strings.TrimSpace(code + file.Text()[span.Start:span.End])
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
