package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// Describe says in Markdown what the expression n can hold, or how a constant
// comes about. It returns "" if nothing is known.
func (in *Info) Describe(n jsast.Node) string {
	if n.Kind() == jsast.PropertyName {
		n = n.Parent()
	}
	if !n.Kind().IsExpression() {
		return ""
	}
	var b strings.Builder
	if folded := eval.Expression(n); folded.Outcome == eval.Value && len(folded.Steps) > 0 {
		fmt.Fprintf(&b, "Is always:\n\n    %s\n\n", folded.Display)
		for i, step := range folded.Steps {
			fmt.Fprintf(&b, "%d. %s\n", i+1, escapeMarkdown(step))
		}
		return b.String()
	}
	v := in.Of(n)
	if len(v.Facts) == 0 {
		return ""
	}
	var lines []string
	for _, f := range v.Facts {
		if line := "- " + f.Noun() + originOf(f, n); !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	if v.Open != 0 {
		lines = append(lines, "- or something else, from code out of sight")
	}
	return "Can hold:\n\n" + strings.Join(lines, "\n") + "\n"
}

func originOf(f value.Fact, n jsast.Node) string {
	const longest = 48
	text := f.Origin.Text()
	if f.Origin == n || text == "" || len(text) > longest || strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '`' }) {
		return ""
	}
	return ", from `" + text + "`"
}

func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>&", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
