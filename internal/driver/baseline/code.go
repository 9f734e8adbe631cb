package baseline

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/coercelint/coercelint/jsast"
)

const (
	// longestCode is how many characters of a finding's code, blanks aside, are stored.
	longestCode = 120
	// frayedEnd is how many bytes at the end of code that was cut are not compared:
	// half a number or a lone comma does not show how a formatter would spell it.
	frayedEnd = 12
)

// abridge returns the start of text, on one line.
func abridge(text string) string {
	var short strings.Builder
	count := 0
	for field := range strings.FieldsSeq(text) {
		short.WriteByte(' ')
		for _, r := range field {
			if count++; count > longestCode {
				return strings.TrimSpace(short.String())
			}
			short.WriteRune(r)
		}
	}
	return strings.TrimSpace(short.String())
}

// squeeze drops blanks and the kind of quotes. Stored hashes depend on it.
func squeeze(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(norm.NFC.String(text)), ""), `"`, `'`)
}

// A code is abridged source, ready for comparing.
type code struct {
	text  string
	plain string // less all that formatters differ on
	cut   bool
}

func newCode(abridged string) code {
	return code{abridged, plain(abridged), utf8.RuneCountInString(abridged)-strings.Count(abridged, " ") >= longestCode}
}

// head is the same for all codes that are equal.
func (c code) head() string { return c.plain[:min(len(c.plain), 16)] }

// equal reports whether a formatter could have made one of the other.
func (c code) equal(other code) bool {
	if len(c.plain) > len(other.plain) {
		c, other = other, c
	}
	if c.cut {
		return strings.HasPrefix(other.plain, c.plain[:max(len(c.plain)-frayedEnd, 0)])
	}
	return c.text == other.text || c.plain == other.plain && groupsAlike(c.text, other.text)
}

// groupsAlike tells (a + b) * c from a + b * c. It takes on trust what does not parse alone.
func groupsAlike(a, b string) bool {
	first, second := grouping(a), grouping(b)
	return first == nil || second == nil || slices.Equal(first, second)
}

// grouping lists the operands and operators of an expression in the order of their
// evaluation. It leaves out && and ||, whose chains Prettier regroups.
func grouping(expression string) []jsast.Op {
	file, err := jsast.Parse("", "("+expression+"\n)", jsast.Options{Language: jsast.TSX})
	if err != nil {
		return nil
	}
	var order []jsast.Op
	for id := file.Root().FirstID(); id < file.Root().ID(); id++ {
		switch n := file.Node(id); n.Kind() {
		case jsast.Identifier, jsast.NumberLiteral, jsast.Binary, jsast.Unary, jsast.Conditional:
			order = append(order, n.Op())
		}
	}
	return order
}

// plain drops what formatters differ on: blanks, semicolons, last commas, brackets
// that only group, the kind of quotes, quotes around keys, and the spelling of numbers.
// Stored code may end anywhere and has lost its line breaks, so it cannot be parsed or
// even told from strings and comments: those are treated alike.
func plain(text string) string {
	text = strings.NewReplacer(`{" "}`, "", `{' '}`, "", `\"`, "'", `\'`, "'", `"`, "'", "`", "'").Replace(norm.NFC.String(text))
	words := split(text)
	var out strings.Builder
	var kept []bool // for each open bracket
	for i := range words {
		keep := true
		switch words[i] {
		case ";":
			keep = false
		case ",":
			keep = !strings.Contains(")]}", words.at(i+1))
		case "'":
			keep = !words.isQuotedKey(i) && !words.isQuotedKey(i-2)
		case "(":
			keep = words.opensArguments(i)
			kept = append(kept, keep)
		case ")":
			if last := len(kept) - 1; last >= 0 {
				keep, kept = kept[last], kept[:last]
			}
		}
		if keep {
			out.WriteString(words[i])
		}
	}
	return out.String()
}

// words holds names, numbers and single signs.
type words []string

func split(text string) (all words) {
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		size := numberLength(text)
		if size > 0 {
			all, text = append(all, respell(text[:size])), text[size:]
			continue
		}
		if size = len(text) - len(strings.TrimLeftFunc(text, isWordPart)); size == 0 {
			_, size = utf8.DecodeRuneInString(text)
		}
		all, text = append(all, text[:size]), text[size:]
	}
	return all
}

func isWordPart(r rune) bool {
	return r == '_' || r == '$' || unicode.IsLetter(r) || unicode.IsDigit(r)
}

// numberLength returns the length of the number that text starts with, or 0.
func numberLength(text string) int {
	if digits := strings.TrimPrefix(text, "."); digits == "" || digits[0] < '0' || digits[0] > '9' {
		return 0
	}
	whole := len(text) - len(strings.TrimLeft(text, "0123456789_"))
	for i, r := range text {
		isExponentSign := (r == '+' || r == '-') && text[i-1]|0x20 == 'e' && !strings.ContainsAny(text[:i], "xX")
		if !isWordPart(r) && !isExponentSign && (r != '.' || i != whole) {
			return i
		}
	}
	return len(text)
}

func respell(number string) string {
	number = strings.ReplaceAll(strings.ToLower(number), "_", "")
	if value, err := strconv.ParseFloat(number, 64); err == nil {
		return strconv.FormatFloat(value, 'g', -1, 64)
	}
	return number
}

func (w words) at(i int) string {
	if i < 0 || i >= len(w) {
		return ""
	}
	return w[i]
}

func (w words) isName(i int) bool { return strings.IndexFunc(w.at(i), isWordPart) == 0 }

func (w words) isQuotedKey(i int) bool {
	return (w.at(i-1) == "{" || w.at(i-1) == ",") && w.at(i) == "'" && w.at(i+2) == "'" && w.at(i+3) == ":"
}

// opensArguments reports whether the bracket at i is one that a formatter leaves alone.
func (w words) opensArguments(i int) bool {
	switch w.at(i - 1) {
	case ")", "]", "}":
		return true
	case "async", "await", "case", "delete", "else", "extends", "in", "instanceof", "new", "of", "return", "throw", "typeof", "void", "yield":
		return false
	}
	callee := i - 1
	for w.at(callee-1) == "." {
		callee -= 2
	}
	return w.isName(i-1) && (w.at(callee-1) != "new" || w.at(i+1) != ")") // new Date() is new Date
}
