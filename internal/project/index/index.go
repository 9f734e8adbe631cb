// Package index knows which files of a project speak of a name. It searches their
// bytes and parses no script, so its answers are candidates for the engine to look into.
//
// One reading of the project serves the common questions. Each of the rare ones
// costs another, when it is first asked.
package index

import (
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

const (
	// maxEntries is how many scripts, settings files and folders a project may have.
	maxEntries = 50_000
	// maxFileSize is the size in bytes of the largest file that is searched.
	maxFileSize = 2 << 20
)

// An Index is a summary of each file of a project. It is safe for concurrent use,
// except for Update.
type Index struct {
	root      string
	buffer    func(path string) ([]byte, bool)
	paths     []string // sorted
	summaries []summary

	async, stores                *table
	methods, globals, converters *lazyTable
}

type summary struct {
	ambient  *Ambient
	settings []Setting
}

// New reads the project in root, or returns nil if it is too large. buffer gives the
// content of the files that differ from the disk.
func New(root string, buffer func(path string) ([]byte, bool)) *Index {
	paths, ok := discover.List(root, maxEntries, isIndexed)
	if !ok {
		return nil
	}
	slices.Sort(paths)
	x := &Index{root: root, buffer: buffer, paths: paths, summaries: make([]summary, len(paths))}
	x.async, x.stores = newTable(len(paths)), newTable(len(paths))
	x.methods = &lazyTable{wants: x.isProductCode, scan: func(_ string, text []byte) []string { return scanMethods(text, x.async) }}
	x.globals = &lazyTable{wants: mayShareGlobals, scan: scanGlobals}
	x.converters = &lazyTable{wants: source.Supported, scan: scanConverter}
	x.readAll(func(string) bool { return true }, func(i int, text []byte) {
		x.summaries[i], x.async.keys[i], x.stores.keys[i] = x.summarize(paths[i], text)
	})
	x.async.invert()
	x.stores.invert()
	return x
}

func isIndexed(dir, name string) bool {
	return source.Supported(name) && !strings.Contains(name, ".min.") || settingsKindOf(dir, name) != noSettings
}

func (x *Index) summarize(path string, text []byte) (s summary, async, stores []string) {
	if !source.Supported(path) {
		s.settings = scanSettings(path, text)
		for _, setting := range s.settings {
			stores = append(stores, storeKey(setting.Store, setting.Name))
		}
		return s, nil, stores
	}
	if jsast.LanguageOf(path) != jsast.JavaScript && (unit.IsDeclarationPath(path) || mayBeAmbient(text)) {
		s.ambient = ScanAmbient(text)
	}
	if !x.isProductCode(path) {
		return s, nil, nil
	}
	return s, scanAsync(text), append(scanStores(text), scanReplaced(path, text)...)
}

// Update reads a file anew, and reports whether its ambient declarations have changed.
func (x *Index) Update(path string) bool {
	i, ok := slices.BinarySearch(x.paths, path)
	if !ok {
		return false
	}
	text := x.read(path, new([]byte))
	before := x.summaries[i]
	var async, stores []string
	x.summaries[i], async, stores = x.summarize(path, text)
	x.stores.replace(i, stores)
	if x.async.replace(i, async) {
		x.methods = &lazyTable{wants: x.methods.wants, scan: x.methods.scan} // it lists only the names that were async
	}
	x.methods.update(i, path, text)
	x.globals.update(i, path, text)
	x.converters.update(i, path, text)
	return !before.ambient.equal(x.summaries[i].ambient)
}

// Ambient yields the files that have ambient declarations.
func (x *Index) Ambient(yield func(string, *Ambient) bool) {
	for i, s := range x.summaries {
		if s.ambient != nil && !yield(x.paths[i], s.ambient) {
			return
		}
	}
}

func (x *Index) pathsOf(files []int32) []string {
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = x.paths[file]
	}
	return paths
}

// readAll calls visit, from several goroutines, with the number and content of each
// file that is wanted. The content is good until visit returns.
func (x *Index) readAll(wants func(path string) bool, visit func(i int, text []byte)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(x.paths)/64+1) {
		workers.Go(func() {
			var space []byte
			for i := int(next.Add(1)) - 1; i < len(x.paths); i = int(next.Add(1)) - 1 {
				if wants(x.paths[i]) {
					visit(i, x.read(x.paths[i], &space))
				}
			}
		})
	}
	workers.Wait()
}

// read gives nothing for a file that cannot be read, or is too large. It grows space as needed.
func (x *Index) read(path string, space *[]byte) []byte {
	const usualSize = 128 << 10
	if text, ok := x.buffer(path); ok {
		return text
	}
	// The file may have become a pipe since it was listed. Package os would
	// make a further system call for each file, to try it with the poller.
	file, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_NONBLOCK|syscall.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	defer func() { _ = syscall.Close(file) }() // nothing was written
	*space = slices.Grow(*space, usualSize)
	for size := 0; size < maxFileSize; {
		room := (*space)[size:cap(*space)]
		n, err := syscall.Read(file, room)
		switch {
		case errors.Is(err, syscall.EINTR):
		case err != nil:
			return nil
		case n < len(room) && size+n < maxFileSize: // a regular file gives less only at its end
			return (*space)[:size+n]
		default:
			size += n
			*space = slices.Grow((*space)[:size], size)[:0]
		}
	}
	return nil
}
