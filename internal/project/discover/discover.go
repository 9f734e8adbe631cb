// Package discover turns the paths on a command line into the files to check.
// It decides by name and place; what depends on a file's content is decided
// when the file is read.
package discover

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
)

// A File is a file to check.
type File struct {
	// Name is the path as the user gave it, or as a walk reached it from one.
	Name string
	// Path is absolute. Its symbolic links are not resolved.
	Path string
	Size int64
	// Named is set for a file that was named outright and not found by a walk.
	Named  bool
	Config *config.Config
}

// A Reason says why a file or folder is passed over. It is a noun phrase whose
// plural ends in s.
type Reason string

// The reasons that discovery gives.
const (
	Dependencies    Reason = "node_modules folder"
	HiddenFolder    Reason = "hidden folder"
	IgnoredFolder   Reason = "ignored folder"
	IgnoredFile     Reason = "ignored file"
	DeclarationFile Reason = "declaration file"
	LinkedFolder    Reason = "linked folder"
	BrokenLink      Reason = "broken link"
	SpecialFile     Reason = "special file"
	Vanished        Reason = "vanished file"
)

// An Error says that a path could not be looked at.
type Error struct {
	Name string
	Err  error
}

func (e *Error) Error() string { return e.Name + ": " + e.Err.Error() }

// A Visitor hears of what is discovered, from one goroutine.
type Visitor interface {
	Found(File)
	Skipped(Reason)
	// Failed is given an *Error or a *config.Error.
	Failed(error)
}

// Options say where to look and what to pass over.
type Options struct {
	// WorkDir is the absolute folder that relative paths start from.
	WorkDir string
	Configs *config.Finder
	// NoIgnore disregards ignore files and the configuration's "ignore".
	NoIgnore bool
	// ForceExclude passes over a named path that a walk of its project would.
	ForceExclude bool
	// Start, if set, is an absolute folder that counts as named, as one that is open
	// in an editor does: nothing above it makes Excludes pass over its files.
	Start string
}

// Walk visits each file in and beneath paths once, however many paths or links
// lead to it: named files first, then folder by folder in order of name.
func (o Options) Walk(paths []string, v Visitor) {
	w := walker{Options: o, visitor: v, seen: map[string]bool{}, scopes: map[string]scope{}}
	var folders []place
	for _, path := range paths {
		at := place{name: filepath.Clean(path), path: files.Absolute(o.WorkDir, path)}
		info, err := os.Stat(at.path)
		if path == "" {
			at.name, err = `""`, fs.ErrNotExist
		}
		if err == nil {
			at.real, err = filepath.EvalSymlinks(at.path)
		}
		switch {
		case info != nil && !info.IsDir() && !info.Mode().IsRegular():
			w.fail(at, fmt.Errorf(`%w; to check a stream, pipe it in and name "-"`, files.ErrNotRegular))
		case err != nil:
			w.fail(at, err)
		case info.IsDir():
			folders = append(folders, at)
		default:
			w.namedFile(at, info.Size())
		}
	}
	for _, at := range folders {
		w.namedFolder(at)
	}
	for _, link := range w.links {
		w.followLink(link)
	}
}

// Excludes says why a walk of its project would pass over the file at the
// absolute path, which need not exist, or gives "" if it would not.
func (o Options) Excludes(path string) (Reason, error) {
	w := walker{Options: o, scopes: map[string]scope{}}
	return w.excludes(path)
}

// Root returns the root of the project that holds the absolute folder dir.
func (o Options) Root(dir string) string {
	w := walker{Options: o}
	for !w.isRoot(dir) {
		dir = filepath.Dir(dir)
	}
	return dir
}

// A place is a file or folder under its three names.
type place struct {
	name string // for the user
	path string // absolute
	real string // absolute, with links resolved
}

func (p place) child(name string) place {
	return place{filepath.Join(p.name, name), filepath.Join(p.path, name), filepath.Join(p.real, name)}
}

type walker struct {
	Options
	visitor Visitor
	seen    map[string]bool  // by real path
	scopes  map[string]scope // of the folders above named paths
	links   []File           // kept for last, so that a file goes by its own name if it can
}

func (w *walker) fail(at place, err error) {
	w.visitor.Failed(&Error{Name: at.name, Err: files.Cause(err)})
}

// isNew reports whether the real path is met for the first time.
func (w *walker) isNew(resolved string) bool {
	if w.seen[resolved] {
		return false
	}
	w.seen[resolved] = true
	return true
}

func (w *walker) namedFile(at place, size int64) {
	if w.ForceExclude {
		reason, err := w.excludes(at.path)
		if err != nil {
			w.visitor.Failed(err)
			return
		}
		if reason != "" {
			w.visitor.Skipped(reason)
			return
		}
	}
	conf, err := w.Configs.In(filepath.Dir(at.path))
	if err != nil {
		w.visitor.Failed(err)
	} else if w.isNew(at.real) {
		w.visitor.Found(File{Name: at.name, Path: at.path, Size: size, Named: true, Config: conf})
	}
}

func (w *walker) excludes(path string) (Reason, error) {
	s := w.scopeOf(filepath.Dir(path))
	switch {
	case s.excluded != "":
		return IgnoredFile, nil
	case s.err != nil:
		return "", s.err
	}
	return w.fileReason(s, path), nil
}

func (w *walker) namedFolder(at place) {
	s := w.scopeOf(at.path)
	if w.ForceExclude && s.excluded != "" {
		w.visitor.Skipped(s.excluded)
		return
	}
	w.walk(at, s.startingAt(at.path))
}

// walk visits a folder's files before its folders, which keeps files that are
// likely to import one another together.
func (w *walker) walk(dir place, s scope) {
	if !w.isNew(dir.real) {
		return
	}
	if s.err != nil {
		w.visitor.Failed(s.err)
		return
	}
	entries, err := os.ReadDir(dir.path)
	if errors.Is(err, fs.ErrNotExist) {
		w.visitor.Skipped(Vanished)
	} else if err != nil {
		w.fail(dir, err)
	}
	for _, entry := range entries {
		if !entry.IsDir() {
			w.entry(dir, s, entry)
		}
	}
	for _, entry := range entries {
		if !entry.IsDir() || entry.Name() == ".git" {
			continue
		}
		at := dir.child(entry.Name())
		if reason := w.folderReason(s, at.path); reason != "" {
			w.visitor.Skipped(reason)
		} else {
			w.walk(at, w.enter(s, at.path))
		}
	}
}

func (w *walker) entry(dir place, s scope, entry fs.DirEntry) {
	isLink := entry.Type()&fs.ModeSymlink != 0
	if !isLink && !source.Supported(entry.Name()) {
		return
	}
	at := dir.child(entry.Name())
	if isLink && files.IsFolder(at.path) {
		// As in git, a link to a folder is not followed, so there are no loops.
		w.visitor.Skipped(cmp.Or(w.folderReason(s, at.path), LinkedFolder))
		return
	}
	if !source.Supported(entry.Name()) || w.seen[at.real] {
		return
	}
	if reason := w.fileReason(s, at.path); reason != "" {
		w.visitor.Skipped(reason)
		return
	}
	file := File{Name: at.name, Path: at.path, Config: s.config}
	if isLink {
		w.links = append(w.links, file)
		return
	}
	info, err := entry.Info()
	w.offer(file, at.real, info, err)
}

func (w *walker) followLink(file File) {
	resolved, err := filepath.EvalSymlinks(file.Path)
	if err != nil && !errors.Is(err, fs.ErrPermission) {
		w.visitor.Skipped(BrokenLink)
		return
	}
	info, err := os.Stat(file.Path)
	w.offer(file, resolved, info, err)
}

// offer hands over a file that a walk met, given the outcome of looking at it.
func (w *walker) offer(file File, resolved string, info fs.FileInfo, err error) {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		w.visitor.Skipped(Vanished)
	case err != nil:
		w.fail(place{name: file.Name}, err)
	case !info.Mode().IsRegular():
		w.visitor.Skipped(SpecialFile)
	case w.isNew(resolved):
		file.Size = info.Size()
		w.visitor.Found(file)
	}
}
