// Package intent looks for signs of what the author meant: guards, provoked throws,
// idioms and names. It asks the tree and the values, never the source text.
package intent

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A concept is a list of words in lower case, with spaces between.
type concept string

// in reports whether text holds one of the words. It is cut at capitals and at anything that is no letter.
func (c concept) in(text string) bool {
	const longest = 4096
	text = text[:min(len(text), longest)]
	for start, end := 0, 0; start < len(text); start = max(end, start+1) {
		for end = start; end < len(text) && text[end] >= 'A' && text[end] <= 'Z'; {
			end++
		}
		for end < len(text) && text[end] >= 'a' && text[end] <= 'z' {
			end++
		}
		for word := range strings.SplitSeq(string(c), " ") {
			if strings.EqualFold(text[start:end], word) {
				return true
			}
		}
	}
	return false
}

// names reports whether the variable or member n is named with one of the words.
func (c concept) names(n jsast.Node) bool { return c.in(tree.Name(n)) }

// isSaidBy reports whether n is a name or a piece of text with one of the words.
func (c concept) isSaidBy(n jsast.Node) bool {
	return n.Name() != "getElementById" && c.in(n.Name()) || c.in(n.StringValue())
}

// within reports whether any of the expressions has a name or a piece of text with one of the words.
func (c concept) within(expressions ...jsast.Node) bool {
	return slices.ContainsFunc(expressions, func(n jsast.Node) bool { return tree.Within(n, c.isSaidBy) })
}

// NamesSortable reports whether any of the expressions speaks of dates or words, which sort rightly as text.
func NamesSortable(expressions ...jsast.Node) bool { return sortable.within(expressions...) }

// NamesConstant reports whether n is named in capitals.
func NamesConstant(n jsast.Node) bool {
	name := tree.Name(n)
	return len(name) > 2 && name == strings.ToUpper(name)
}

// MayBeDate reports whether text is a date or a word, or is from outside and may be a date. Storage and attributes as often hold a timestamp.
func MayBeDate(text value.Fact) bool {
	return text.Mark == value.DateText || text.Mark == value.WordText || text.Mark == value.InputText && dateText.within(text.Origin)
}

// HasUnit reports whether text is such as "12px". Objects other than elements have a
// style too, with plain numbers, so there the statement around at must speak of pixels.
func HasUnit(text value.Fact, at jsast.Node) bool {
	return text.Mark == value.UnitText && (!text.Is(value.Guessed) || tree.Around(at, tree.Statement(at), pixels.isSaidBy))
}

// NamesWords reports whether n speaks of a name, a label or other words.
func NamesWords(n jsast.Node) bool { return wording.within(n) }

// IsTyped reports whether text is what a person typed.
func IsTyped(text value.Fact) bool {
	return text.Mark == value.InputText && (typed.names(text.Origin) || typed.names(text.Origin.Callee()))
}

func lastWord(n jsast.Node) string {
	name := tree.Name(n)
	return name[max(strings.LastIndexFunc(name, func(r rune) bool { return r == '_' || unicode.IsUpper(r) }), 0):]
}
