package modules

import (
	"container/list"
	"maps"
	"sync"
	"weak"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/source"
)

const (
	// cacheBudget is about how many bytes the cached files may take.
	cacheBudget = 60 << 20
	// declarationBudget is the same for declaration files, which
	// have a cache of their own: most files of a project need the same few.
	declarationBudget = 100 << 20

	// The estimated cost of a node, with its share of the indexes that
	// inference builds, and of a file however small.
	bytesPerNode = 64
	bytesPerFile = 2 << 10

	// sweepInterval is how many evictions pass between sweeps of the files
	// that the collector has freed.
	sweepInterval = 4096
)

// parsedFile is what came of reading and parsing one file.
type parsedFile struct {
	doc  *source.Document
	unit *unit.Unit
	err  error
}

func (f parsedFile) size() int {
	size := bytesPerFile
	if f.doc != nil {
		size += len(f.doc.Text)
	}
	if f.unit != nil {
		size += bytesPerNode * f.unit.File().NodeCount()
	}
	return size
}

// cache holds the files that were used last, up to a budget. Goroutines that ask
// for one file at the same time share one parse.
type cache struct {
	budget int
	read   func(path string) (*source.Document, error)

	mu      sync.Mutex
	entries map[string]*entry
	recent  list.List // of *entry, the most recently used first
	size    int

	// evicted finds a unit again while a check still holds it. Inference tells
	// classes and objects apart by their nodes, so a second tree for one file
	// would make its answers depend on what other threads had loaded.
	evicted   map[string]weak.Pointer[unit.Unit]
	evictions int
}

type entry struct {
	path  string
	load  func() parsedFile
	file  parsedFile
	place *list.Element // nil until it is loaded
}

func newCache(budget int, read func(string) (*source.Document, error)) *cache {
	return &cache{
		budget:  budget,
		read:    read,
		entries: map[string]*entry{},
		evicted: map[string]weak.Pointer[unit.Unit]{},
	}
}

func (c *cache) get(path string) parsedFile {
	c.mu.Lock()
	e := c.entries[path]
	switch {
	case e == nil:
		e = &entry{path: path}
		survivor := c.evicted[path].Value()
		e.load = sync.OnceValue(func() parsedFile { return c.admit(e, c.parse(path, survivor)) })
		c.entries[path] = e
	case e.place != nil:
		c.recent.MoveToFront(e.place)
	}
	c.mu.Unlock()
	return e.load()
}

// parse reuses survivor, which may be nil, if it was made from the same text.
func (c *cache) parse(path string, survivor *unit.Unit) parsedFile {
	doc, err := c.read(path)
	if err != nil {
		return parsedFile{err: err}
	}
	if survivor != nil && survivor.File().Text() == doc.Text {
		return parsedFile{doc: doc, unit: survivor}
	}
	tree, err := doc.Parse()
	if err != nil {
		return parsedFile{doc: doc, err: err}
	}
	return parsedFile{doc: doc, unit: unit.New(tree, doc.AssignedOutside(tree))}
}

// admit counts a newly loaded file against the budget, and makes room for it.
func (c *cache) admit(e *entry, file parsedFile) parsedFile {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.entries[e.path] != e {
		return file // forgotten meanwhile
	}
	e.file, e.place = file, c.recent.PushFront(e)
	c.size += file.size()
	for c.size > c.budget && c.recent.Len() > 1 {
		c.evict(c.recent.Back().Value.(*entry))
	}
	return file
}

func (c *cache) evict(e *entry) {
	c.remove(e)
	if unit := e.file.unit; unit != nil {
		c.evicted[e.path] = weak.Make(unit)
	}
	if c.evictions++; c.evictions%sweepInterval == 0 {
		maps.DeleteFunc(c.evicted, func(_ string, p weak.Pointer[unit.Unit]) bool { return p.Value() == nil })
	}
}

// forget makes the next get read the file again.
func (c *cache) forget(path string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if e := c.entries[path]; e != nil {
		c.remove(e)
	}
}

func (c *cache) remove(e *entry) {
	delete(c.entries, e.path)
	if e.place != nil {
		c.recent.Remove(e.place)
		c.size -= e.file.size()
	}
}
