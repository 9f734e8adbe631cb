// Package discover turns the paths on a command line into the files to check.
// It decides by name and place; what depends on a file's content is decided
// when the file is read, by [File.Unwanted].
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
	"github.com/coercelint/coercelint/internal/project/vendored"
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

	project    *vendored.Project // nil if the file is wanted whatever it holds
	attributes vendored.Attributes
	isOwn      bool // it is not to be taken for a copy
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
	HiddenFile      Reason = "file in a hidden folder"
	VendoredFolder  Reason = "vendored folder"
	VendoredFile    Reason = "vendored file"
	GeneratedFile   Reason = "generated file"
	MinifiedFile    Reason = "minified file"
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
	Skipped(name string, reason Reason)
	// Failed is given an *Error or a *config.Error.
	Failed(error)
}

// Options say where to look and what to pass over.
type Options struct {
	// WorkDir is the absolute folder that relative paths start from.
	WorkDir string
	Configs *config.Finder
	// NoIgnore disregards ignore files, the configuration's "ignore", and whose code it is.
	NoIgnore bool
	// ForceExclude passes over a named path that a walk of its project would.
	ForceExclude bool
	// Start, if set, is an absolute folder that counts as named, as one that is open
	// in an editor does: nothing above it makes Locate pass over its files.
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

// Locate returns the file at the absolute path, which need not exist, as a walk of
// its project would, or the reason why that walk would pass it over.
func (o Options) Locate(path string) (File, Reason, error) {
	w := walker{Options: o, scopes: map[string]scope{}}
	return w.locate(place{name: path, path: path})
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
	switch file, reason, err := w.named(at); {
	case err != nil:
		w.visitor.Failed(err)
	case reason != "":
		w.visitor.Skipped(at.name, reason)
	case w.isNew(at.real):
		file.Size = size
		w.visitor.Found(file)
	}
}

// Named returns a file that the user has named, which need not exist, or the
// reason why ForceExclude passes it over.
func (o Options) Named(name string) (File, Reason, error) {
	w := walker{Options: o, scopes: map[string]scope{}}
	return w.named(place{name: name, path: files.Absolute(o.WorkDir, name)})
}

func (w *walker) named(at place) (file File, reason Reason, err error) {
	if w.ForceExclude {
		file, reason, err = w.locate(at)
	} else {
		file = File{Name: at.name, Path: at.path}
		file.Config, err = w.Configs.In(filepath.Dir(at.path))
	}
	file.Named = true
	return file, reason, err
}

func (w *walker) locate(at place) (File, Reason, error) {
	s := w.scopeOf(filepath.Dir(at.path))
	switch {
	case s.excluded == VendoredFolder:
		return File{}, VendoredFile, nil
	case s.excluded != "":
		return File{}, IgnoredFile, nil
	case s.err != nil:
		return File{}, "", s.err
	}
	return w.fileIn(s, at), w.fileReason(s, at.path), nil
}

func (w *walker) fileIn(s scope, at place) File {
	file := File{Name: at.name, Path: at.path, Config: s.config}
	if !w.NoIgnore && !s.includes(at.path) {
		file.project, file.attributes, file.isOwn = s.project, s.attributes, s.inNamedCopy || s.claims(at.path)
	}
	return file
}

func (w *walker) namedFolder(at place) {
	s := w.scopeOf(at.path)
	if w.ForceExclude && s.excluded != "" {
		w.visitor.Skipped(folderName(at), s.excluded)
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
		w.visitor.Skipped(folderName(dir), Vanished)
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
		if inner, reason := w.descend(s, at.path); reason != "" {
			w.visitor.Skipped(folderName(at), reason)
		} else {
			w.walk(at, w.enter(inner, at.path))
		}
	}
}

func (w *walker) entry(dir place, s scope, entry fs.DirEntry) {
	isLink := entry.Type()&fs.ModeSymlink != 0
	if !isLink && !source.Supported(entry.Name()) {
		w.otherFile(dir, s, entry.Name())
		return
	}
	at := dir.child(entry.Name())
	if isLink && files.IsFolder(at.path) {
		// As in git, a link to a folder is not followed, so there are no loops.
		_, reason := w.descend(s, at.path)
		w.visitor.Skipped(folderName(at), cmp.Or(reason, LinkedFolder))
		return
	}
	if !source.Supported(entry.Name()) || w.seen[at.real] {
		return
	}
	if reason := w.fileReason(s, at.path); reason != "" {
		w.visitor.Skipped(at.name, reason)
		return
	}
	file := w.fileIn(s, at)
	if isLink {
		w.links = append(w.links, file)
		return
	}
	info, err := entry.Info()
	w.offer(file, at.real, info, err)
}

// otherFile counts a file of a kind that is not checked, if it holds script.
func (w *walker) otherFile(dir place, s scope, name string) {
	if !mayHoldScript(name) {
		return
	}
	if at := dir.child(name); w.fileReason(s, at.path) == "" {
		if reason := unreadReason(at.path); reason != "" {
			w.visitor.Skipped(at.name, reason)
		}
	}
}

func folderName(at place) string { return at.name + string(filepath.Separator) }

func (w *walker) followLink(file File) {
	resolved, err := filepath.EvalSymlinks(file.Path)
	if err != nil && !errors.Is(err, fs.ErrPermission) {
		w.visitor.Skipped(file.Name, BrokenLink)
		return
	}
	info, err := os.Stat(file.Path)
	w.offer(file, resolved, info, err)
}

// offer hands over a file that a walk met, given the outcome of looking at it.
func (w *walker) offer(file File, resolved string, info fs.FileInfo, err error) {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		w.visitor.Skipped(file.Name, Vanished)
	case err != nil:
		w.fail(place{name: file.Name}, err)
	case !info.Mode().IsRegular():
		w.visitor.Skipped(file.Name, SpecialFile)
	case w.isNew(resolved):
		file.Size = info.Size()
		w.visitor.Found(file)
	}
}
