package baseline

import (
	"fmt"
	"sync"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/project/files"
)

// A Finder reads the baselines that configurations name, each once. It is safe
// for concurrent use.
type Finder struct {
	workDir string

	mu     sync.Mutex
	byPath map[string]found
}

type found struct {
	baseline *Baseline
	err      error
}

// NewFinder returns a Finder that names files in its errors as seen from workDir.
func NewFinder(workDir string) *Finder { return &Finder{workDir: workDir, byPath: map[string]found{}} }

// Of returns the baseline of the files that c governs, or nil. An error is a
// *config.Error, the same value each time that one faulty file is met.
func (f *Finder) Of(c *config.Config) (*Baseline, error) {
	named := c.Baseline()
	if named == nil {
		return nil, nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	result, ok := f.byPath[named.Path]
	if !ok {
		if result.baseline, result.err = Read(named.Path); result.err != nil {
			name := files.Display(f.workDir, named.Path)
			result.err = named.Fault(fmt.Sprintf(`cannot read %s, which "baseline" names: %v`, name, result.err))
		}
		f.byPath[named.Path] = result
	}
	return result.baseline, result.err
}
