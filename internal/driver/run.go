package driver

import (
	"cmp"
	"errors"
	"io"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/driver/fix"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/source/memory"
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
	// Baseline holds the findings that are left out. If it is nil and Baselines is
	// not, each file has the one that its configuration names.
	Baseline  *baseline.Baseline
	Baselines *baseline.Finder
	// Record asks for the Entries of all findings, for Baseline to store, in their place.
	Record bool
	// WithImporters asks also for the findings in other files that rest on the
	// named ones, or on OtherCauses. Those files are not fixed.
	WithImporters bool
	OtherCauses   []string
	Fix           FixMode
	// KeepClean asks for a Result also for a file of which there is nothing to say.
	KeepClean bool
	// List runs no rule, and asks for a Result for all that is checked or passed over.
	List bool
	// Prepare, if not nil, is given the findings of each file while its bytes are
	// at hand.
	Prepare func(content []byte, findings []finding.Finding)
	// OnLarge, if not nil, is called once the run proves to be a large one.
	OnLarge func()

	found, done atomic.Int64
	foundBytes  int64
	queue       *queue
	causes      *causes        // nil unless WithImporters
	helpers     sync.WaitGroup // the workers besides the one that walks first
	crowd       sync.RWMutex   // held by each worker; alone, for a large file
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
	// Importer is set for a file that was not asked for, but has findings that rest on one that was.
	Importer bool

	// Skips says why the file, or some of its scripts, could not be checked
	// although nothing is wrong with them.
	Skips []Skip
	// Checked is set if the file was checked.
	Checked bool
	// Err says why the file could not be checked, or could not be fixed.
	Err error

	// Known counts what the baseline took out of Findings, and Entries describes that
	// for Record. Unparsed is set if it is a syntax error, so that no rule saw the file.
	Known    int
	Entries  []baseline.Entry
	Unparsed bool

	// Change is nil if there is nothing to fix. Unfixed holds the findings that
	// stand if the Change is not written.
	Change  *fix.Change
	Unfixed []finding.Finding

	// inherited holds the entries that task, if it is set, took over from a file that is gone.
	inherited []*baseline.Entry
	task      *task
}

// A task is a file to check. It can be performed more than once.
type task struct {
	discover.File
	load     func() (Source, error)
	importer bool                     // only what rests on the causes counts
	taken    map[*baseline.Entry]bool // those of missing files that other files took over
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
	j.Project.WorkDir = j.Discovery.WorkDir
	j.Project.OnImport = j.queue.promote
	if j.WithImporters {
		j.causes = j.newCauses()
	}
	if stream != nil {
		j.checkStream(stream)
	}
	walk := func() error {
		if j.WithImporters {
			j.walkWithImporters(paths)
		} else {
			j.Discovery.Walk(paths, visitor{j})
		}
		return nil
	}
	if err := Guard(walk); err != nil {
		visitor{j}.Failed(err)
	}
	j.queue.close()
	j.work()
	j.helpers.Wait()
	slices.SortFunc(j.outcome.Results, func(a, b *Result) int { return cmp.Compare(a.Name, b.Name) })
	j.settleRenames()
	return j.outcome
}

func (j *Job) work() {
	for file, ok := j.queue.pop(); ok; file, ok = j.queue.pop() {
		release := j.makeRoom(file.Size)
		importer := j.causes != nil && !j.causes.named[file.Path]
		j.record(j.perform(task{File: file, load: func() (Source, error) { return j.loadFile(file) }, importer: importer}))
		release()
		j.done.Add(1)
	}
}

// makeRoom has a file wait for the others to finish, and them for it, if each
// worker could not have one of its size in memory.
func (j *Job) makeRoom(size int64) (release func()) {
	nodes := int(size) * runtime.GOMAXPROCS(0) // at the very most
	if size >= largeFile && memory.Node.Check(nodes) != nil {
		j.crowd.Lock()
		return j.crowd.Unlock
	}
	j.crowd.RLock()
	return j.crowd.RUnlock
}

func (j *Job) checkStream(stream *Stream) {
	file, reason, err := j.Discovery.Named(stream.Name)
	if err == nil && reason == "" {
		_, err = j.baselineOf(file.Config)
	}
	load := sync.OnceValues(func() (Source, error) { return j.loadStream(file, stream) })
	switch v := (visitor{j}); {
	case err != nil:
		v.Failed(err)
	case reason != "":
		v.Skipped(stream.Name, reason)
	default:
		j.record(j.perform(task{File: file, load: load}))
	}
}

// baselineOf returns the baseline of the files that c governs, or nil.
func (j *Job) baselineOf(c *config.Config) (*baseline.Baseline, error) {
	if j.Baseline != nil || j.Baselines == nil {
		return j.Baseline, nil
	}
	return j.Baselines.Of(c)
}

func (j *Job) record(r *Result) {
	if r.Importer && len(r.Findings) == 0 {
		return
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	if r.Checked {
		j.outcome.Checked++
	}
	for _, skip := range r.Skips {
		j.outcome.Skipped[skip.Reason]++
	}
	if len(r.Findings) > 0 || len(r.Skips) > 0 || r.Err != nil || r.Change != nil || r.Known > 0 || j.KeepClean || j.List {
		j.outcome.Results = append(j.outcome.Results, r)
	}
}

// A visitor feeds a Job with what is discovered.
type visitor struct{ *Job }

func (v visitor) Found(file discover.File) {
	if _, err := v.baselineOf(file.Config); err != nil {
		v.Failed(err)
		return
	}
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

func (v visitor) Skipped(name string, reason discover.Reason) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.outcome.Skipped[string(reason)]++
	if v.List {
		v.outcome.Results = append(v.outcome.Results, &Result{Name: name, Skips: []Skip{{Reason: string(reason), Routine: true}}})
	}
}

func (v visitor) Failed(err error) {
	v.mu.Lock()
	defer v.mu.Unlock()
	// One faulty configuration is met once for each path that it governs.
	if _, shared := errors.AsType[*config.Error](err); !shared || !slices.Contains(v.outcome.Errors, err) {
		v.outcome.Errors = append(v.outcome.Errors, err)
	}
}
