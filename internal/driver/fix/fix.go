// Package fix applies the safe fixes of findings, and writes or previews the
// outcome.
package fix

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// mostRounds bounds fixing: each round repairs one level of nested faults.
const mostRounds = 50

// A Change is the outcome of fixing one file.
type Change struct {
	Before, After *source.Document
	// Count is the number of findings that were fixed.
	Count int
}

// Settle applies the safe fixes of a document's findings, and then those that
// check finds in the outcome, until none is left. check must return an error
// for a document that does not parse. The Change is nil if nothing is to fix.
func Settle(doc *source.Document, findings []finding.Finding, check func(*source.Document) ([]finding.Finding, error)) (*Change, error) {
	change := &Change{Before: doc, After: doc}
	for range mostRounds {
		edits, count := safeEdits(findings)
		switch {
		case count == 0 && change.Count == 0:
			return nil, nil
		case count == 0:
			return change, nil
		}
		data, err := change.After.Apply(edits)
		if err != nil {
			return nil, err
		}
		if change.After, err = source.FromBytes(doc.Path, data); err != nil {
			return nil, err
		}
		if findings, err = check(change.After); err != nil {
			return nil, fmt.Errorf("the fixed code would be faulty: %w", err)
		}
		change.Count += count
	}
	return nil, fmt.Errorf("the fixes do not settle in %d rounds", mostRounds)
}

// Safe returns the edits of a finding's first safe fix.
func Safe(f finding.Finding) ([]finding.Edit, bool) {
	for _, fix := range f.Fixes {
		if fix.Safe && len(fix.Edits) > 0 {
			return fix.Edits, true
		}
	}
	return nil, false
}

// safeEdits returns the edits of as many safe fixes as can be applied at once,
// and the number of those fixes. The findings are in order of place. A fix that
// overlaps or touches an earlier one is left for the next round.
func safeEdits(findings []finding.Finding) (edits []analysis.TextEdit, count int) {
	taken := -1
	for _, f := range findings {
		own, ok := Safe(f)
		if !ok || slices.ContainsFunc(own, func(e finding.Edit) bool { return e.Start.Offset <= taken }) {
			continue
		}
		for _, e := range own {
			edits = append(edits, analysis.TextEdit{Range: jsast.Range{Start: e.Start.Offset, End: e.End.Offset}, NewText: e.NewText})
			taken = max(taken, e.End.Offset)
		}
		count++
	}
	return edits, count
}

// Write stores the change in the file at path, unless that file has changed
// since it was read.
func (c *Change) Write(path string) error {
	now, err := source.Read(path)
	if err != nil {
		return files.Cause(err)
	}
	if !bytes.Equal(now.Bytes(), c.Before.Bytes()) {
		return errors.New("the file changed while it was being checked")
	}
	return files.Cause(files.Replace(path, c.After.Bytes()))
}
