// Package config reads .coercelintrc.json files and works out the settings
// for each checked file. coercelintrc.schema.json in docs describes the format.
package config

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"
	"syscall"

	"github.com/coercelint/coercelint/internal/project/files"
)

// FileName is the name of a configuration file.
const FileName = ".coercelintrc.json"

// A Config is one configuration file. The zero value holds the defaults.
// Its methods take clean absolute paths, and are safe for concurrent use.
type Config struct {
	// roots are the folders that patterns start from: the first that holds a
	// given path counts.
	roots     []string
	settings  Settings
	ignore    patterns
	overrides []override
}

type override struct {
	files    patterns
	settings Settings
}

// Settings returns the settings for a file.
func (c *Config) Settings(path string) Settings {
	settings := c.settings
	if len(c.overrides) == 0 {
		return settings
	}
	_, name := c.locate(path)
	for _, o := range c.overrides {
		if o.files.match(name, false, "") {
			settings = settings.With(o.settings)
		}
	}
	return settings
}

// Ignores reports whether a file, or everything in a folder, is ignored in a
// walk that began at the folder start. Naming a folder overrules the patterns
// that ignore that very folder.
func (c *Config) Ignores(path string, isDir bool, start string) bool {
	if len(c.ignore) == 0 {
		return false
	}
	root, name := c.locate(path)
	named, _ := files.Within(root, start)
	return c.ignore.match(name, isDir, named)
}

// locate returns the root that patterns start from for path, and path as seen
// from there. A path outside every root is known by its last element.
func (c *Config) locate(path string) (root, name string) {
	for _, root := range c.roots {
		if name, ok := files.Within(root, path); ok {
			return root, name
		}
	}
	return filepath.Dir(path), filepath.Base(path)
}

// An Error is a fault in a configuration file.
type Error struct {
	Path         string // absolute
	Line, Column int    // from 1, in characters; 0 if the file could not be read
	Message      string

	display string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.display, e.Message)
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.display, e.Line, e.Column, e.Message)
}

// A Finder finds the configuration that applies in a folder. It reads each
// file once, and is safe for concurrent use.
type Finder struct {
	workDir string
	rules   []string
	fixed   *Config

	mu    sync.Mutex
	byDir map[string]found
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
	if f.fixed, err = f.decode(path, data); err != nil {
		return err
	}
	f.fixed.roots = append(f.fixed.roots, f.workDir)
	return nil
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

func (f *Finder) search(dir string) found {
	result, ok := f.byDir[dir]
	if ok {
		return result
	}
	path := filepath.Join(dir, FileName)
	switch data, err := files.ReadText(path); {
	case err == nil:
		result.config, result.err = f.decode(path, data)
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

func (f *Finder) decode(path string, data []byte) (*Config, error) {
	config, err := decode(data, f.rules)
	if err != nil {
		err.Path, err.display = path, files.Display(f.workDir, path)
		return nil, err
	}
	config.roots = []string{filepath.Dir(path)}
	return config, nil
}
