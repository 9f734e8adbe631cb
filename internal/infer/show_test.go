package infer_test

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
)

var markNames = map[value.Mark]string{
	value.InputText: "input", value.NumericText: "numeric", value.WrittenNumber: "written", value.IndexText: "index",
	value.KeyText: "key", value.PieceText: "piece", value.UnitText: "unit", value.VersionText: "version", value.DateText: "date",
	value.WordText: "word", value.EmptyText: "empty", value.Position: "position", value.Count: "count", value.Digit: "digit", value.Fraction: "fraction",
	value.Ratio: "ratio", value.Timestamp: "timestamp", value.NaN: "nan", value.Chunk: "chunk",
}

// show writes v as its sorted facts, as in `'a' | Date | string:unit`. The kinds
// without evidence follow in brackets, or "?" for all. "~" in front means not certain.
func show(v value.Value) string {
	var parts []string
	for _, f := range v.Facts {
		parts = append(parts, showFact(f))
	}
	slices.Sort(parts)
	parts = slices.Compact(parts)
	switch {
	case v.Open == coercion.Any:
		parts = append(parts, "?")
	case v.Open != 0:
		parts = append(parts, "("+v.Open.String()+")")
	case len(parts) == 0:
		parts = append(parts, "never")
	}
	text := strings.Join(parts, " | ")
	if !v.Certain() && text != "?" {
		return "~" + text
	}
	return text
}

func showFact(f value.Fact) string {
	switch {
	case f.IsFunction():
		return "function"
	case f.ClassName() != "":
		return f.ClassName()
	case f.Class() != "":
		return f.Class()
	case f.Is(value.Constant) && f.Kind&coercion.Nullish == 0:
		return f.Origin.Text()
	case f.Mark != value.Plain:
		return f.Kind.String() + ":" + markNames[f.Mark]
	}
	return strings.ToLower(f.Kind.String())
}
