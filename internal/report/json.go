package report

import (
	"bytes"
	"encoding/json"
	"io"
	"path/filepath"

	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/jsast"
)

// jsonVersion changes when a field is removed or changes its meaning. Adding
// one does not change it.
const jsonVersion = 1

// Every field is always present, and no list is ever null.
type (
	jsonReport struct {
		Version    int           `json:"version"`
		ColumnUnit string        `json:"columnUnit"`
		Findings   []jsonFinding `json:"findings"`
		Failures   []jsonFailure `json:"failures"`
	}
	jsonFinding struct {
		Path string `json:"path"`
		jsonRange
		Rule    string        `json:"rule"`
		Check   string        `json:"check"`
		Level   string        `json:"level"`
		Message string        `json:"message"`
		Label   string        `json:"label"`
		Notes   []string      `json:"notes"`
		Help    string        `json:"help"`
		Related []jsonRelated `json:"related"`
		Fixes   []jsonFix     `json:"fixes"`
	}
	jsonRange struct {
		Line      int `json:"line"`
		Column    int `json:"column"`
		EndLine   int `json:"endLine"`
		EndColumn int `json:"endColumn"`
	}
	jsonRelated struct {
		Path string `json:"path"`
		jsonRange
		Message string `json:"message"`
	}
	jsonFix struct {
		Message string     `json:"message"`
		Safe    bool       `json:"safe"`
		Edits   []jsonEdit `json:"edits"`
	}
	jsonEdit struct {
		jsonRange
		NewText string `json:"newText"`
	}
	jsonFailure struct {
		Path    string `json:"path"`
		Message string `json:"message"`
	}
)

func writeJSON(w io.Writer, findings []finding.Finding, o Options) error {
	report := jsonReport{
		Version:    jsonVersion,
		ColumnUnit: unitName(o.ColumnUnit),
		Findings:   convert(findings, func(f finding.Finding) jsonFinding { return toJSON(f, o.ColumnUnit) }),
		Failures:   convert(o.Failures, func(f Failure) jsonFailure { return jsonFailure{filepath.ToSlash(f.Path), f.Message} }),
	}
	return encodeJSON(w, report)
}

func encodeJSON(w io.Writer, report any) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(report); err != nil {
		return err
	}
	_, err := w.Write(escapeJSON(encoded.Bytes()))
	return err
}

func toJSON(f finding.Finding, unit jsast.ColumnUnit) jsonFinding {
	span := func(start, end finding.Position) jsonRange {
		return jsonRange{start.Line, start.Column(unit), end.Line, end.Column(unit)}
	}
	edit := func(e finding.Edit) jsonEdit { return jsonEdit{span(e.Start, e.End), e.NewText} }
	return jsonFinding{
		Path:      filepath.ToSlash(f.Path),
		jsonRange: span(f.Start, f.End),
		Rule:      f.Rule,
		Check:     f.Check,
		Level:     f.Level.String(),
		Message:   f.Message,
		Label:     f.Label,
		Notes:     append([]string{}, f.Notes...),
		Help:      f.Remedy(),
		Related: convert(f.Related, func(r finding.Related) jsonRelated {
			return jsonRelated{filepath.ToSlash(r.Path), span(r.Start, r.End), r.Message}
		}),
		Fixes: convert(f.Fixes, func(fix finding.Fix) jsonFix {
			return jsonFix{fix.Message, fix.Safe, convert(fix.Edits, edit)}
		}),
	}
}

func unitName(unit jsast.ColumnUnit) string {
	switch unit {
	case jsast.Byte:
		return "byte"
	case jsast.Rune:
		return "rune"
	default:
		return "utf16"
	}
}

// convert maps a slice. The result is never nil.
func convert[From, To any](items []From, f func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = f(item)
	}
	return converted
}
