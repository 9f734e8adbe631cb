// Package index knows which files of a project speak of a name. It searches their
// bytes and parses nothing, so its answers are candidates for the engine to look into.
package index

import (
	"io"
	"os"
	"runtime"
	"slices"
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
	buffer    func(path string) ([]byte, bool)
	paths     []string // sorted
	summaries []summary
}

type summary struct {
	ambient *Ambient
}

// New reads the project in root, or returns nil if it is too large. buffer gives the
// content of the files that differ from the disk.
func New(root string, buffer func(path string) ([]byte, bool)) *Index {
	paths, ok := discover.List(root, maxEntries, source.Supported)
	if !ok {
		return nil
	}
	slices.Sort(paths)
	x := &Index{buffer: buffer, paths: paths, summaries: make([]summary, len(paths))}
	x.readAll(func(i int, text []byte) { x.summaries[i] = summarize(paths[i], text) })
	return x
}

func summarize(path string, text []byte) summary {
	var s summary
	if jsast.LanguageOf(path) != jsast.JavaScript && (unit.IsDeclarationPath(path) || mayBeAmbient(text)) {
		s.ambient = ScanAmbient(text)
	}
	return s
}

// Update reads a file anew, and reports whether its ambient declarations have changed.
func (x *Index) Update(path string) bool {
	i, ok := slices.BinarySearch(x.paths, path)
	if !ok {
		return false
	}
	before := x.summaries[i]
	x.summaries[i] = summarize(path, x.read(path, make([]byte, maxFileSize)))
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

// readAll calls visit, from several goroutines, with the number and content of each
// file. The content is good until visit returns.
func (x *Index) readAll(visit func(i int, text []byte)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(x.paths)/64+1) {
		workers.Go(func() {
			space := make([]byte, maxFileSize)
			for i := int(next.Add(1)) - 1; i < len(x.paths); i = int(next.Add(1)) - 1 {
				visit(i, x.read(x.paths[i], space))
			}
		})
	}
	workers.Wait()
}

// read gives nothing for a file that cannot be read, or that fills space.
func (x *Index) read(path string, space []byte) []byte {
	if text, ok := x.buffer(path); ok {
		return text
	}
	// The file may have become a pipe since it was listed.
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }() // nothing was written
	n, _ := io.ReadAtLeast(file, space, 1)
	if n == len(space) {
		return nil
	}
	return space[:n]
}
