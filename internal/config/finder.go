package config

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/coercelint/coercelint/internal/project/files"
)

// A Finder finds the configuration that applies in a folder. It reads each
// file once, and is safe for concurrent use.
type Finder struct {
	workDir string
	rules   []string
	fixed   *Config

	mu     sync.Mutex
	byDir  map[string]found
	inputs []string
}

type found struct {
	config *Config
	err    error
}

// NewFinder returns a Finder that accepts the named rules, and names files in
// its errors as seen from workDir.
func NewFinder(workDir string, rules []string) *Finder {
	return &Finder{workDir: workDir, rules: rules, byDir: map[string]found{}}
}

// Use makes the file at path the configuration of every folder. It must be
// called before In. For files outside that file's folder, its patterns start
// from the working folder.
func (f *Finder) Use(path string) error {
	path = files.Absolute(f.workDir, path)
	data, err := files.ReadText(path)
	if err != nil {
		return f.unreadable(path, err)
	}
	f.fixed, err = f.decode(path, data, []string{f.workDir}, nil)
	return err
}

// In returns the nearest configuration in or above the absolute folder dir,
// or the defaults. An error is an *Error, the same value for every folder
// that the faulty file governs.
func (f *Finder) In(dir string) (*Config, error) {
	if f.fixed != nil {
		return f.fixed, nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	result := f.search(dir)
	return result.config, result.err
}

// Inputs returns the absolute paths of the configurations that were read, and
// of the baselines that they name.
func (f *Finder) Inputs() []string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.Clone(f.inputs)
}

func (f *Finder) search(dir string) found {
	result, ok := f.byDir[dir]
	if ok {
		return result
	}
	path := filepath.Join(dir, FileName)
	switch data, err := files.ReadText(path); {
	case err == nil:
		result.config, result.err = f.decode(path, data, nil, nil)
	case !isAbsent(err):
		result.err = f.unreadable(path, err)
	case filepath.Dir(dir) == dir:
		result.config = &Config{}
	default:
		result = f.search(filepath.Dir(dir))
	}
	f.byDir[dir] = result
	return result
}

// isAbsent reports whether err only says that no file can be seen.
// A folder that may not be entered is for the walk to report.
func isAbsent(err error) bool {
	pathErr, ok := errors.AsType[*fs.PathError](err)
	unseen := ok && pathErr.Op == "stat" && errors.Is(err, fs.ErrPermission)
	return unseen || errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}

func (f *Finder) unreadable(path string, err error) error {
	return &Error{Path: path, display: files.Display(f.workDir, path), Message: "cannot read the configuration: " + files.Cause(err).Error()}
}

// decode reads a configuration and those that it extends. Its patterns start from
// outerRoots for the files outside its folder. chain lists the files that led to it.
func (f *Finder) decode(path string, data []byte, outerRoots, chain []string) (*Config, error) {
	f.inputs = append(f.inputs, path)
	config, err := decode(data, f.rules, Error{Path: path, display: files.Display(f.workDir, path)})
	if err != nil {
		return nil, err
	}
	config.roots = append([]string{filepath.Dir(path)}, outerRoots...)
	if config.baseline != nil {
		f.inputs = append(f.inputs, config.baseline.Path)
	}
	if config.extends != nil {
		config.base, err = f.extend(config, append(chain, path))
	}
	if err != nil {
		return nil, err
	}
	return config, nil
}

// extend reads the file that config, the last of chain, extends.
func (f *Finder) extend(config *Config, chain []string) (*Config, error) {
	path := config.extends.Path
	if first := slices.IndexFunc(chain, func(earlier string) bool { return files.Same(earlier, path) }); first >= 0 {
		var circle []string
		for _, member := range append(chain[first:], path) {
			circle = append(circle, files.Display(f.workDir, member))
		}
		return nil, config.extends.Fault(`"extends" goes in a circle: ` + strings.Join(circle, " -> "))
	}
	data, err := files.ReadText(path)
	if err != nil {
		return nil, config.extends.Fault(fmt.Sprintf(`cannot read %s, which "extends" names: %v`, files.Display(f.workDir, path), files.Cause(err)))
	}
	return f.decode(path, data, config.roots, chain)
}
