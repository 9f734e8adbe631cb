package value

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
)

var markNouns = [...]string{
	NumericText: "a number as text", WrittenNumber: "a number as text",
	IndexText: "an index as text", KeyText: "a property name", UnitText: "text with a unit", VersionText: "a version as text",
	DateText: "a date as text", EmptyText: "empty text", Position: "an index or -1", Timestamp: "a timestamp", NaN: "NaN",
	Chunk: "a Buffer",
}

// Noun names f in a sentence, as "a Date" or "text with a unit".
func (f Fact) Noun() string {
	if noun := markNouns[f.Mark]; noun != "" {
		return noun
	}
	switch f.Kind {
	case coercion.Undefined, coercion.Null:
		return f.Kind.String()
	case coercion.String:
		return "text"
	case coercion.BigInt:
		return "a BigInt"
	case coercion.Symbol:
		return "a Symbol"
	case coercion.Object:
		return f.objectNoun()
	}
	return "a " + f.Kind.String()
}

func (f Fact) objectNoun() string {
	name := f.ClassName()
	switch class := f.Object.Class; {
	case f.Function().Kind().IsClass():
		return "a class"
	case f.IsFunction() || f.IsA("Function"):
		return "a function"
	case f.IsA("Array"):
		return "an array"
	case f.IsA("Promise"):
		return "a promise"
	case f.IsA("JSXElement"):
		return "a JSX element"
	case f.IsA("Query") || f.IsA("NullPrototype"):
	case f.IsA("Element"):
		return "an element"
	case f.IsA("String") || f.IsA("Number") || f.IsA("Boolean"):
		return "a " + class.Name + " object"
	case class != nil && class.Name != "Record" && !class.Opaque():
		name = class.Name[strings.LastIndexByte(class.Name, '.')+1:]
	}
	switch {
	case name == "" || name[0] < 'A' || name[0] > 'Z':
		return "an object"
	case strings.ContainsAny(name[:1], "AEIO"):
		return "an " + name
	}
	return "a " + name
}
