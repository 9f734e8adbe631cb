package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/internal/source/embedded"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
)

// A routineSkip is the error for a file that users expect to be passed over.
type routineSkip string

func (s routineSkip) Error() string { return string(s) }

// perform does all that a Job does with one file. Of its text and tree, the
// Result keeps only what its findings show and its Change needs.
func (j *Job) perform(t task) *Result {
	settings := t.Config.Settings(t.Path).With(j.Settings)
	r := &Result{Name: t.Name, Path: t.Path, Named: t.Named, Strict: settings.IsStrict(), Importer: t.importer}
	r.Err = Guard(func() error {
		src, err := t.load()
		if skip, ok := errors.AsType[*source.SkipError](src.Err); ok {
			err = skip
		}
		if err != nil {
			return r.skipOrFail(err)
		}
		if j.List {
			r.Checked = true
			return nil
		}
		if err := j.examine(r, &t, src, settings); err != nil || t.importer {
			return err
		}
		for _, reason := range src.Doc.Unchecked(src.Tree()) {
			r.Skips = append(r.Skips, Skip{Reason: reason, Routine: reason == embedded.Custom})
		}
		if j.Fix == NoFix {
			return nil
		}
		return j.fix(r, &t, src.Doc, settings)
	})
	return r
}

// skipOrFail records an error from loading as a skip, or returns it.
func (r *Result) skipOrFail(err error) error {
	if skip, ok := errors.AsType[*source.SkipError](err); ok {
		r.Skips = []Skip{{Reason: skip.Reason}}
	} else if skip, ok := errors.AsType[routineSkip](err); ok {
		r.Skips = []Skip{{Reason: string(skip), Routine: true}}
	} else if !r.Named && errors.Is(err, fs.ErrNotExist) {
		r.Skips = []Skip{{Reason: string(discover.Vanished), Routine: true}}
	} else {
		return files.Cause(err)
	}
	return nil
}

func (j *Job) loadFile(file discover.File) (Source, error) {
	if !source.Supported(file.Path) {
		return j.loadOther(file)
	}
	src, err := j.Load(file.Path)
	if err != nil {
		return src, err
	}
	return wanted(file, src)
}

// loadOther loads a named file whose extension does not tell its language.
func (j *Job) loadOther(file discover.File) (Source, error) {
	doc, err := source.Read(file.Path)
	if err != nil {
		return Source{}, err
	}
	// Without a hashbang it is taken for JavaScript only if the user is known to
	// have chosen it, and nothing says otherwise.
	if !strings.HasPrefix(doc.Text, "#!") && (filepath.Ext(file.Path) != "" || j.Discovery.ForceExclude) {
		return Source{}, &source.SkipError{Reason: "unsupported file"}
	}
	return parseWanted(file, doc)
}

func (j *Job) loadStream(file discover.File, stream *Stream) (Source, error) {
	doc, err := source.FromReader(file.Path, stream)
	if err != nil {
		return Source{}, err
	}
	if j.causes != nil {
		j.causes.add(file.Path, true)
		j.Project.SetBuffer(files.Real(file.Path), doc.Bytes())
	}
	return parseWanted(file, doc)
}

func parseWanted(file discover.File, doc *source.Document) (Source, error) {
	return wanted(file, Parse(doc))
}

// wanted gives a routineSkip for a file whose content shows that it is not to be checked.
func wanted(file discover.File, src Source) (Source, error) {
	if reason := file.Unwanted(src.Doc, src.Err); reason != "" {
		return Source{}, routineSkip(reason)
	}
	return src, nil
}

// examine fills r with the findings of src.
func (j *Job) examine(r *Result, t *task, src Source, settings config.Settings) error {
	findings, err := j.Check(r.Name, src, settings)
	if err != nil {
		return err
	}
	r.Checked, r.Findings = true, findings
	j.applyBaseline(r, t, src)
	if r.Importer {
		r.Known = 0
		if r.Findings, err = j.causes.resting(r.Name, src, settings, r.Findings); err != nil {
			return err
		}
	}
	if j.Prepare != nil {
		j.Prepare(src.Doc.Bytes(), r.Findings)
	}
	return nil
}

// applyBaseline takes the known findings out of r.
func (j *Job) applyBaseline(r *Result, t *task, src Source) {
	known, _ := j.baselineOf(t.Config) // A file whose baseline is faulty does not get here.
	if known == nil {
		return
	}
	all, file := r.Findings, baseline.File{Path: r.Path, Text: src.Doc.Text, Tree: src.Tree()}
	if j.Record {
		r.Findings, r.Entries = nil, known.Entries(file, all)
	} else {
		r.Findings, r.inherited = known.Sift(file, all, t.taken)
	}
	if len(r.inherited) > 0 {
		r.task = t
	}
	r.Known = len(all) - len(r.Findings)
	r.Unparsed = src.Unit == nil && r.Known > 0
}

func (j *Job) fix(r *Result, t *task, doc *source.Document, settings config.Settings) error {
	fixed := *r
	change, err := fix.Settle(doc, r.Findings, func(doc *source.Document) ([]finding.Finding, error) {
		src := Parse(doc)
		if src.Err != nil {
			return nil, src.Err
		}
		err := j.examine(&fixed, t, src, settings)
		return fixed.Findings, err
	})
	if err != nil {
		return fmt.Errorf("not fixed: %w", err)
	}
	r.Change, r.Unfixed = change, r.Findings
	if j.Fix == ApplyFix {
		r.Findings, r.Known = fixed.Findings, fixed.Known
	}
	return nil
}
