package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/modules"
	"github.com/coercelint/coercelint/internal/report"
	"github.com/coercelint/coercelint/internal/source"
)

// stdinName stands for standard input when no --stdin-filename is given.
const stdinName = "<stdin>"

// A lintRun is the main job: check, fix, report.
type lintRun struct {
	*app
	*options
	workDir string
	job     *driver.Job
	input   []byte // standard input
	outcome driver.Outcome
}

func (a *app) lint(o *options) error {
	tuneCollector(batchHeap)
	go builtins.Preload()
	r := &lintRun{app: a, options: o}
	if err := r.prepare(); err != nil {
		return err
	}
	stream, err := r.readStdin()
	if err != nil {
		return err
	}
	meter := startProgress(a.stderr, r.job.Progress)
	// Catching signals costs threads, so a run with nothing to tidy up does not.
	if isCapable(a.stderr) || o.fix || o.output != "" || o.writeBaseline != "" {
		onInterrupt(func() {
			meter.stop()
			files.StopWriting()
		})
	}
	r.outcome = r.job.Run(o.paths, stream)
	meter.stop()

	if r.outcome.Checked == 0 && slices.ContainsFunc(r.outcome.Errors, isConfigError) {
		r.sayFailures() // An empty report would look like a clean one.
		return nil
	}
	if err := refuseInputs(o.output, r.job.Discovery.Configs.Inputs()); err != nil {
		return err
	}
	if o.listFiles {
		r.printFiles()
		return nil
	}
	if o.fixMode() == driver.ApplyFix {
		r.applyFixes()
	}
	if o.writeBaseline != "" {
		r.recordBaseline()
	}
	r.conclude()
	return nil
}

func isConfigError(err error) bool {
	_, ok := errors.AsType[*config.Error](err)
	return ok
}

// prepare sets up the job, reading what the flags name.
func (r *lintRun) prepare() (err error) {
	if r.workDir, err = workDir(); err != nil {
		return err
	}
	configs := config.NewFinder(r.workDir, r.suite.Names())
	if r.config != "" {
		if err := configs.Use(r.config); err != nil {
			return err
		}
	}
	r.job = &driver.Job{
		Checker:   driver.Checker{Suite: r.suite, Project: modules.NewProject(), WorkDir: r.workDir},
		Discovery: discover.Options{WorkDir: r.workDir, Configs: configs, NoIgnore: r.noIgnore, ForceExclude: r.forceExclude},
		Settings:  r.settings,
		Fix:       r.fixMode(),
		KeepClean: r.writeBaseline != "",
		Prepare:   report.Format(r.format.value).Prepare,
		List:      r.listFiles,
		OnLarge:   preferHugePages,

		Record:        r.writeBaseline != "",
		WithImporters: r.withImporters,
	}
	if r.changed != "" {
		if err := r.narrowToChanges(); err != nil {
			return fmt.Errorf("--changed: %w", err)
		}
	}
	switch {
	case r.baseline != "":
		r.job.Baseline, err = baseline.Read(files.Absolute(r.workDir, r.baseline))
	case r.writeBaseline != "":
		r.job.Baseline, err = baseline.ReadForUpdate(files.Absolute(r.workDir, r.writeBaseline))
	case !r.noBaseline:
		r.job.Baselines = baseline.NewFinder(r.workDir)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", cmp.Or(r.baseline, r.writeBaseline), err)
	}
	return nil
}

// readStdin reads standard input, if it is asked for, even if its file turns
// out to be excluded: an editor that pipes it must not meet a closed pipe.
func (r *lintRun) readStdin() (stream *driver.Stream, err error) {
	if !r.options.stdin {
		return nil, nil
	}
	name := cmp.Or(r.stdinFilename, stdinName)
	if r.input, err = source.ReadAll(r.app.stdin); err != nil {
		return nil, fmt.Errorf("%s: %w", name, files.Cause(err))
	}
	return &driver.Stream{Reader: bytes.NewReader(r.input), Name: name}, nil
}

// filters reports whether standard output is taken by the fixed standard input.
func (r *lintRun) filters() bool { return r.options.stdin && r.fixMode() == driver.ApplyFix }

func (r *lintRun) applyFixes() {
	for _, result := range r.outcome.Results {
		switch {
		case result.Change == nil:
		case r.filters():
			r.input = result.Change.After.Bytes()
		default:
			if err := result.Change.Write(result.Path); err != nil {
				result.Err, result.Change, result.Findings = fmt.Errorf("not fixed: %w", err), nil, result.Unfixed
			}
		}
	}
	if r.filters() {
		if _, err := r.stdout.Write(r.input); err != nil {
			r.fail(fmt.Errorf("standard output: %w", files.Cause(err)))
		}
	}
}

// recordBaseline writes the findings to the baseline instead of the report.
func (r *lintRun) recordBaseline() {
	for _, result := range r.outcome.Results {
		if result.Checked {
			r.job.Baseline.Set(result.Path, result.Entries)
		}
	}
	if err := r.job.Baseline.Write(); err != nil {
		r.fail(fmt.Errorf("%s: %w", r.writeBaseline, err))
		r.writeBaseline, r.outcome.Results = "", nil
	}
}

// conclude prints the report and the summary, and settles the exit code.
func (r *lintRun) conclude() {
	var findings []finding.Finding
	failing := false
	for _, result := range r.outcome.Results {
		for _, f := range result.Findings {
			if f.Level > analysis.Note || !r.quiet {
				findings = append(findings, f)
				failing = failing || r.fails(f.Level, result.Strict)
			}
		}
	}
	if err := r.emit(findings); err != nil {
		r.fail(fmt.Errorf("%s: %w", cmp.Or(r.output, "standard output"), files.Cause(err)))
	}
	if r.statistics && !r.countsOnly() {
		_ = writeStatistics(r.stderr, findings) // There is nowhere else to complain.
	}
	r.saySkips()
	r.sayUnparsed()
	r.sayFailures()
	r.summarize(findings)
	if failing && !r.exitZero {
		r.exit = max(r.exit, exitFindings)
	}
}

// emit writes the findings, or the patch, to where they are due.
func (r *lintRun) emit(findings []finding.Finding) error {
	switch {
	case r.output != "":
		var buffer bytes.Buffer
		if err := r.render(&buffer, findings); err != nil {
			return err
		}
		return writeOutput(r.output, buffer.Bytes())
	case r.filters():
		return r.render(r.stderr, findings)
	}
	return r.render(r.stdout, findings)
}

func (r *lintRun) render(w io.Writer, findings []finding.Finding) error {
	color := wantsColor(r.color.value, w)
	if r.diff {
		return writePatch(w, r.outcome.Results, color)
	}
	if r.countsOnly() {
		return writeStatistics(w, findings)
	}
	return report.Write(w, findings, report.Options{
		Format:     report.Format(r.format.value),
		Color:      color,
		ColumnUnit: r.unit(),
		WorkDir:    r.workDir,
		Version:    version(),
		Rules:      r.suite.Rules(),
		Failures:   r.listFailures(),
		Warn:       func(message string) { r.say("coercelint: %s", message) },
	})
}

// listFailures returns the paths and files that could not be dealt with.
func (r *lintRun) listFailures() []report.Failure {
	var failures []report.Failure
	for _, err := range r.outcome.Errors {
		failure := report.Failure{Message: err.Error()}
		if fault, ok := errors.AsType[*config.Error](err); ok {
			failure.Path = files.Display(r.workDir, fault.Path)
		} else if fault, ok := errors.AsType[*discover.Error](err); ok {
			failure = report.Failure{Path: fault.Name, Message: fault.Err.Error()}
		}
		failures = append(failures, failure)
	}
	for _, result := range r.outcome.Results {
		if result.Err != nil {
			failures = append(failures, report.Failure{Path: result.Name, Message: result.Err.Error()})
		}
	}
	return failures
}
