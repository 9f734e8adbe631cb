// Package syntax asks esbuild's parser for a second opinion on text that jsast
// refuses, so that users read what their bundler would say, and are not blamed
// for a gap in jsast.
package syntax

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/coercelint/coercelint/jsast"
)

// GapError reports text that esbuild accepts and jsast does not.
type GapError struct {
	Line   int    // where jsast stopped
	Reason string // why it stopped
}

// Error says that the fault is probably coercelint's.
func (e *GapError) Error() string {
	return fmt.Sprintf("line %d: coercelint cannot read this code (%s), but esbuild can; this is likely a bug in coercelint",
		e.Line, e.Reason)
}

// Explain takes the arguments of a call to jsast.Parse and its error. For a
// *jsast.SyntaxError it returns another in esbuild's words and at esbuild's
// place, or a *GapError if esbuild finds no fault. It returns err itself if that
// is of another kind, or if the text is not safe to hand to esbuild.
func Explain(path, text string, o jsast.Options, err error) error {
	ours, ok := errors.AsType[*jsast.SyntaxError](err)
	if !ok {
		return err
	}
	script, ok := scriptAt(text, o, ours.Offset)
	if !ok {
		return err
	}
	code := text[script.Start:script.End]
	messages, ok := transformSafely(code, transformOptions(path, o.Language))
	if !ok {
		return err
	}
	if len(messages) == 0 {
		line, _ := jsast.NewLines(text).Position(ours.Offset, jsast.Byte)
		return &GapError{line, ours.Message}
	}
	theirs := nearest(messages, code, ours.Offset-script.Start)
	if theirs == nil {
		return err
	}
	theirs.Offset += script.Start
	theirs.End += script.Start
	if theirs.Offset == ours.Offset && theirs.End == theirs.Offset { // esbuild gave no length
		theirs.End = ours.End
	}
	return theirs
}

// scriptAt returns the script that holds offset, which may be its end.
func scriptAt(text string, o jsast.Options, offset int) (jsast.Range, bool) {
	if o.Scripts == nil {
		return jsast.Range{End: len(text)}, true
	}
	for _, r := range o.Scripts {
		if 0 <= r.Start && r.Start <= offset && offset <= r.End && r.End <= len(text) {
			return r, true
		}
	}
	return jsast.Range{}, false
}

func transformOptions(path string, language jsast.Language) api.TransformOptions {
	o := api.TransformOptions{
		Loader:     api.LoaderJSX,
		Sourcefile: "input" + strings.ToLower(filepath.Ext(path)), // .mjs and .mts are modules
		LogLevel:   api.LogLevelSilent,
	}
	if language != jsast.JavaScript {
		// Decorators on parameters need the first setting, and imports are not
		// checked against each other without the second.
		o.TsconfigRaw = `{"compilerOptions": {"experimentalDecorators": true, "verbatimModuleSyntax": true}}`
		if o.Loader = api.LoaderTS; language == jsast.TSX {
			o.Loader = api.LoaderTSX
		}
	}
	return o
}

// nearest returns the error that lies closest to offset. The others may be
// about things that jsast allows on purpose, such as a return in a module.
func nearest(messages []api.Message, code string, offset int) (best *jsast.SyntaxError) {
	starts := lineStarts(code)
	distance := func(at int) int { return max(at-offset, offset-at) }
	for _, m := range messages {
		if m.Location == nil || m.Location.Line < 1 || m.Location.Line > len(starts) {
			continue // a fault in esbuild itself
		}
		at := min(starts[m.Location.Line-1]+m.Location.Column, len(code))
		if best == nil || distance(at) < distance(best.Offset) {
			best = &jsast.SyntaxError{Offset: at, End: min(at+m.Location.Length, len(code)), Message: m.Text}
		}
	}
	return best
}

// lineStarts finds lines as esbuild does. Unlike jsast.Lines, it also ends them
// at U+2028 and U+2029.
func lineStarts(code string) []int {
	starts := []int{0}
	for i, r := range code {
		switch {
		case r == '\n', r == '\r' && !strings.HasPrefix(code[i+1:], "\n"):
			starts = append(starts, i+1)
		case r == '\u2028', r == '\u2029':
			starts = append(starts, i+len("\u2028"))
		}
	}
	return starts
}
