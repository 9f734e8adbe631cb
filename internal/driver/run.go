package driver

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/files"
)

// A FixMode says what a Job does with safe fixes. No mode writes a file: the
// caller does that afterwards, so that every import is read as it was.
type FixMode uint8

const (
	// NoFix leaves fixes alone.
	NoFix FixMode = iota
	// PreviewFix works out each Change, and gives the findings as they stand.
	PreviewFix
	// ApplyFix works out each Change, and gives the findings that it leaves.
	ApplyFix
)

// largeRun is the size of the files from which a run is worth preparing for.
const largeRun = 1 << 20

// A Job is one run over many files.
type Job struct {
	Checker
	Discovery discover.Options
	// Settings override those of every configuration.
	Settings config.Settings
	// Baseline, if not nil, holds the findings that are left out.
	Baseline *baseline.Baseline
	Fix      FixMode
	// KeepClean asks for a Result also for a file of which there is nothing to say.
	KeepClean bool
	// Prepare, if not nil, is given the findings of each file while its bytes are
	// at hand.
	Prepare func(content []byte, findings []finding.Finding)
	// OnLarge, if not nil, is called once the run proves to be a large one.
	OnLarge func()

	found, done atomic.Int64
	foundBytes  int64
	queue       *queue
	helpers     sync.WaitGroup // the workers besides the one that walks first
	mu          sync.Mutex
	outcome     Outcome
}

// An Outcome is what a Job found. It does not depend on the number of workers.
type Outcome struct {
	// Checked counts the files that were checked.
	Checked int
	// Results holds the files of which there is something to say, in order of
	// name.
	Results []*Result
	// Skipped counts, by reason, what was passed over.
	Skipped map[string]int
	// Errors holds the faults of paths and configurations, in the order met.
	Errors []error
}

// A Result is the outcome for one file.
type Result struct {
	// Name is the file's path for the user, and Path the absolute one.
	Name, Path string
	Named      bool
	Strict     bool
	Findings   []finding.Finding

	// Skips says why the file, or some of its scripts, could not be checked
	// although nothing is wrong with them.
	Skips []Skip
	// Checked is set if the file was checked.
	Checked bool
	// Err says why the file could not be checked, or could not be fixed.
	Err error

	// Entries describes all findings, and Known counts those that the Baseline
	// took out of Findings.
	Entries []baseline.Entry
	Known   int

	// Change is nil if there is nothing to fix. Unfixed holds the findings that
	// stand if the Change is not written.
	Change  *fix.Change
	Unfixed []finding.Finding
}

// A Skip is a file or script that was passed over.
type Skip struct {
	Reason string
	// Routine is set where the user would expect it, so that a count is enough.
	Routine bool
}

// Progress returns how many files are done and how many have been found. It may
// be called while the Job runs.
func (j *Job) Progress() (done, found int) { return int(j.done.Load()), int(j.found.Load()) }

// A Stream is a file's content that does not come from the disk.
type Stream struct {
	io.Reader
	// Name is the file that it stands for, which need not exist.
	Name string
}

// Run checks the files in and beneath paths, and stream if it is not nil. A Job
// runs once.
func (j *Job) Run(paths []string, stream *Stream) Outcome {
	j.outcome.Skipped = map[string]int{}
	j.queue = newQueue(runtime.GOMAXPROCS(0))
	j.Project.OnImport = j.queue.promote
	if stream != nil {
		j.checkStream(stream)
	}
	walk := func() error {
		j.Discovery.Walk(paths, visitor{j})
		return nil
	}
	if err := Guard(walk); err != nil {
		visitor{j}.Failed(err)
	}
	j.queue.close()
	j.work()
	j.helpers.Wait()
	slices.SortFunc(j.outcome.Results, func(a, b *Result) int { return cmp.Compare(a.Name, b.Name) })
	return j.outcome
}

func (j *Job) work() {
	for file, ok := j.queue.pop(); ok; file, ok = j.queue.pop() {
		j.record(j.checkFile(file, func() (Source, error) { return j.loadFile(file) }))
		j.done.Add(1)
	}
}

func (j *Job) checkStream(stream *Stream) {
	file := discover.File{Name: stream.Name, Path: files.Absolute(j.Discovery.WorkDir, stream.Name), Named: true}
	var reason discover.Reason
	var err error
	if j.Discovery.ForceExclude {
		reason, err = j.Discovery.Excludes(file.Path)
	}
	if err == nil && reason == "" {
		file.Config, err = j.Discovery.Configs.In(filepath.Dir(file.Path))
	}
	switch v := (visitor{j}); {
	case err != nil:
		v.Failed(err)
	case reason != "":
		v.Skipped(reason)
	default:
		j.record(j.checkFile(file, func() (Source, error) { return j.loadStream(file, stream) }))
	}
}

func (j *Job) record(r *Result) {
	j.mu.Lock()
	defer j.mu.Unlock()
	if r.Checked {
		j.outcome.Checked++
	}
	for _, skip := range r.Skips {
		j.outcome.Skipped[skip.Reason]++
	}
	if len(r.Findings) > 0 || len(r.Skips) > 0 || r.Err != nil || r.Change != nil || r.Known > 0 || j.KeepClean {
		j.outcome.Results = append(j.outcome.Results, r)
	}
}

// A visitor feeds a Job with what is discovered.
type visitor struct{ *Job }

func (v visitor) Found(file discover.File) {
	if v.OnLarge != nil && v.foundBytes < largeRun && v.foundBytes+file.Size >= largeRun {
		v.OnLarge()
	}
	v.foundBytes += file.Size
	v.queue.push(file)
	// A run on one file, as from an editor, starts no further worker.
	if n := int(v.found.Add(1)); n > 1 && n <= runtime.GOMAXPROCS(0) {
		v.helpers.Go(v.work)
	}
}

func (v visitor) Skipped(reason discover.Reason) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.outcome.Skipped[string(reason)]++
}

func (v visitor) Failed(err error) {
	v.mu.Lock()
	defer v.mu.Unlock()
	// One faulty configuration is met once for each path that it governs.
	if _, shared := errors.AsType[*config.Error](err); !shared || !slices.Contains(v.outcome.Errors, err) {
		v.outcome.Errors = append(v.outcome.Errors, err)
	}
}
