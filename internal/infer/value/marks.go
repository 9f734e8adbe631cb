package value

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// A Mark tells apart the values of one kind where coercion treats them differently.
type Mark uint8

// The marks of strings, of numbers and of objects.
const (
	Plain Mark = iota

	InputText     // set from outside the program; often a number or "false"
	NumericText   // a number written out
	WrittenNumber // the same, made on purpose by String or toString
	IndexText     // an array index, as for…in gives it
	KeyText       // some property name
	PieceText     // cut from other text, by split or a regular expression
	UnitText      // a number with a unit, such as "12px"
	VersionText   // such as "20.1.0"
	DateText      // a date written out
	WordText      // never a number
	SwitchText    // "false" when something is off
	EmptyText     // ""

	Position  // an index, or -1 for "not found"
	Count     // a length or size
	Fraction  // seldom whole
	Ratio     // a fraction that may be very small
	Timestamp // milliseconds since 1970
	Digit     // a whole number from 0 to 9
	NaN       // not a number

	Chunk // a piece of a byte stream
)

// MarkNamed holds the names by which the built-ins table gives a Mark.
var MarkNamed = map[string]Mark{
	"InputText": InputText, "NumericText": NumericText, "KeyText": KeyText, "PieceText": PieceText,
	"CaptureText": PieceText, "UnitText": UnitText, "VersionText": VersionText, "DateText": DateText,
	"WordText": WordText, "SwitchText": SwitchText, "Position": Position, "Count": Count, "Fraction": Fraction, "Timestamp": Timestamp,
}

// Name returns a name by which the table gives m, or "".
func (m Mark) Name() (name string) {
	if m == Plain {
		return ""
	}
	for other, mark := range MarkNamed {
		if mark == m {
			name = max(name, other)
		}
	}
	return name
}

// Kind returns the kind of the primitives that have the mark.
func (m Mark) Kind() coercion.Kind {
	if m < Position {
		return coercion.String
	}
	return coercion.Number
}

// TextFact describes the known text that origin spells.
func TextFact(text string, origin jsast.Node) Fact {
	f := Fact{Kind: coercion.String, Mark: markOf(text), Origin: origin}
	if text != "" {
		f.Traits |= NonEmpty
	}
	if f.Mark != NumericText && strings.ContainsFunc(text, isNeverInNumber) {
		f.Traits |= Spoils
	}
	if holdsTag(text) {
		f.Traits |= Markup
	}
	return f
}

func markOf(text string) Mark {
	const longest = 40 // of anything but words
	if text == "" {
		return EmptyText
	}
	if c := text[0]; c > '9' && c < 0x80 && c != 'I' && c != 'v' {
		return WordText
	}
	if !math.IsNaN(coercion.StringToNumber(text)) {
		if !strings.ContainsAny(text, digits) {
			return Plain
		}
		return NumericText
	}
	afterNumber := strings.TrimLeft(strings.TrimPrefix(text, "-"), digits+".")
	switch {
	case len(text) > longest:
		return WordText
	case isVersion(text):
		return VersionText
	case isDate(text):
		return DateText
	case len(afterNumber) < len(text)-strings.Count(text, "-") && isUnit(afterNumber):
		return UnitText
	}
	return WordText
}

const digits = "0123456789"

func isVersion(text string) bool {
	bare := strings.TrimPrefix(text, "v")
	dots := strings.Count(bare, ".")
	return (dots == 2 || dots < 2 && bare != text) && bare != "" && bare[0] != '.' && strings.Trim(bare, digits+".") == ""
}

// isDate recognises 2024-01-31, 2024/01/31 and 01/31/2024, with anything after.
func isDate(text string) bool {
	if len(text) < 10 || strings.Trim(text[:10], digits+"-/") != "" {
		return false
	}
	return text[4] == text[7] && text[4] < '0' || text[2] == '/' && text[5] == '/'
}

func isUnit(text string) bool {
	return text == "%" || text != "" && len(text) <= 4 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") == ""
}

func isNeverInNumber(r rune) bool {
	return r > ' ' && r < 0x80 && !strings.ContainsRune(digits+"abcdefABCDEFxXoO+-.", r)
}

func holdsTag(text string) bool {
	open := strings.IndexByte(text, '<')
	if open < 0 || open+1 == len(text) {
		return false
	}
	c := text[open+1]
	return c == '/' || c >= 'a' && c <= 'z'
}

// Text returns the value of a constant string.
func (f Fact) Text() (string, bool) {
	if f.Kind != coercion.String || !f.Is(Constant) {
		return "", false
	}
	if f.Origin.Kind() == jsast.Template {
		return f.Origin.List().At(0).StringValue(), true
	}
	return f.Origin.StringValue(), true
}

// Number returns the value of a constant number.
func (f Fact) Number() (float64, bool) {
	if f.Kind != coercion.Number || !f.Is(Constant) {
		return 0, false
	}
	if f.Origin.Kind() == jsast.Unary {
		return -f.Origin.Operand().NumberValue(), true
	}
	return f.Origin.NumberValue(), true
}

// Text returns the one string that v is.
func (v Value) Text() (string, bool) {
	f, _ := v.Sole()
	return f.Text()
}

// Number returns the one number that v is.
func (v Value) Number() (float64, bool) {
	f, _ := v.Sole()
	return f.Number()
}

// Truthiness reports whether f may be truthy, and whether it may be falsy.
func (f Fact) Truthiness() (truthy, falsy bool) {
	if number, ok := f.Number(); ok {
		return number != 0, number == 0
	}
	switch {
	case f.Kind == coercion.Boolean && f.Is(Constant):
		return f.Origin.BooleanValue(), !f.Origin.BooleanValue()
	case f.Is(NonEmpty):
		return true, false
	case f.Mark == EmptyText || f.Mark == NaN:
		return false, true
	}
	mayBeTruthy, mayBeFalsy := f.Kind.Truthiness()
	return mayBeTruthy != 0, mayBeFalsy != 0
}

// JoinedText describes text made of parts that between them have the traits.
func JoinedText(traits Trait, origin jsast.Node) Fact {
	f := Fact{Kind: coercion.String, Traits: traits & (NonEmpty | Markup | Spoils), Origin: origin}
	if f.Is(Spoils) {
		f.Mark = WordText
	}
	return f
}
