package builtins

import "github.com/coercelint/coercelint/coercion"

// A mark stands in the table where the name of a class could, and says what
// declarations cannot. These mark strings.
const (
	InputText   = "InputText"   // typed by a person or set outside; often a number or "false"
	NumericText = "NumericText" // always a number, as from toFixed
	UnitText    = "UnitText"    // a number and its unit: "12px"
	VersionText = "VersionText" // "20.9.0"
	DateText    = "DateText"    // a date or time
	WordText    = "WordText"    // never a number: a name or keyword
	CaptureText = "CaptureText" // what a regular expression captured
	SwitchText  = "SwitchText"  // "false" when something is off
	KeyText     = "KeyText"     // a property key
	PieceText   = "PieceText"   // what split gives
)

// These mark numbers.
const (
	Position  = "Position"  // an index, or -1 for "absent"
	Count     = "Count"     // a length or size
	Fraction  = "Fraction"  // usually not whole, and may be tiny
	Timestamp = "Timestamp" // milliseconds since 1970
)

// Chunk marks a piece of a stream: a Buffer unless setEncoding was called.
const Chunk = "Chunk"

// These mark a parameter, a field of one, or a writable property, by what it does
// with the value that it is given. A property has the intersection of the type
// that it is read as and its mark.
const (
	Stringified = "Stringified" // turns it into text
	Body        = "Body"        // sends binary data and forms as they are, and the rest as text
	Numbered    = "Numbered"    // turns it into a number
)

// MarkKinds returns the kinds of value that a mark admits, or 0 if the name is
// not a mark.
func MarkKinds(name string) coercion.Kind {
	switch name {
	case InputText, NumericText, UnitText, VersionText, DateText, WordText, CaptureText, KeyText, PieceText, SwitchText:
		return coercion.String
	case Position, Count, Fraction, Timestamp:
		return coercion.Number
	case Chunk:
		return coercion.Object | coercion.String
	case Stringified, Body, Numbered:
		return coercion.Any
	}
	return 0
}
