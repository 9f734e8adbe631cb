package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// captured marks what a group of the match holds as a number, if its pattern says so.
func (in *Info) captured(v value.Value, match value.Fact, group int) value.Value {
	call := match.Site()
	pattern := call.List().At(0)
	if call.Callee().Key().Name() == "exec" {
		pattern = call.Callee().Object()
	}
	f, _ := in.Of(pattern).Single()
	// The flag g makes a match a list of matches instead.
	literal := f.Site().Text()
	if f.Site().Kind() != jsast.RegExpLiteral || !isNumberPattern(groupSource(literal, group)) ||
		strings.Contains(literal[strings.LastIndexByte(literal, '/'):], "g") {
		return v
	}
	return in.Edit(v, func(f *value.Fact) bool {
		if f.Mark == value.PieceText {
			f.Mark = value.NumericText
		}
		return true
	})
}

// replacedGroup gives the parameter at index of a function that is handed to replace,
// if the group that it receives captures a number.
func (in *Info) replacedGroup(function jsast.Node, index int) (value.Value, bool) {
	call := function.Parent()
	pattern := call.List().At(0)
	if pattern.Kind() != jsast.RegExpLiteral || index == 0 || !strings.HasPrefix(call.Callee().Key().Name(), "replace") ||
		!isNumberPattern(groupSource(pattern.Text(), index)) {
		return value.Value{}, false
	}
	v := in.One(value.Fact{Kind: coercion.String, Mark: value.NumericText, Traits: value.Library, Origin: function.Params().At(index)})
	v.Open = coercion.Undefined // the group may take no part
	return v.Doubted(), true
}

// groupSource returns a capturing group's own pattern, up to its first parenthesis,
// if that closes it.
func groupSource(literal string, group int) string {
	inClass := false
	for i := 0; i < len(literal); i++ {
		switch c := literal[i]; {
		case c == '\\':
			i++
		case c == '[' || c == ']':
			inClass = c == '['
		case c == '(' && !inClass && strings.HasPrefix(literal[i:], "(?<"):
			return "" // a name or a look-behind
		case c == '(' && !inClass && !strings.HasPrefix(literal[i:], "(?"):
			if group--; group == 0 {
				source, _, _ := strings.Cut(literal[i+1:], ")")
				return source
			}
		}
	}
	return ""
}

// isNumberPattern recognises digits of any count. A fixed count is as often a code or a part of a date.
func isNumberPattern(source string) bool {
	switch strings.TrimPrefix(source, "-?") {
	case `\d+`, `[0-9]+`, `[\d.]+`, `[0-9.]+`, `\d+\.\d+`, `\d+\.?\d*`, `\d{1,2}`, `\d{1,3}`:
		return true
	}
	return false
}
