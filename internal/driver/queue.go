package driver

import (
	"cmp"
	"slices"
	"sync"

	"github.com/coercelint/coercelint/internal/project/discover"
)

// largeFile is the size from which a file could hold up the end of a run.
const largeFile = 256 << 10

// A queue hands out files while more are being found. It keeps the order of the walk,
// since neighbours import the same files and the cache of parsed files is bounded.
// Two sorts go first: a file that was just parsed for an import, and one so large
// that the other workers would otherwise finish well before it.
type queue struct {
	mu      sync.Mutex
	changed sync.Cond
	waiting map[string]*discover.File // by path; the lists may hold files that have left it
	parsed  []*discover.File          // the latest last
	large   []*discover.File          // the largest last
	walked  []*discover.File
	bytes   int64 // of all that are waiting
	workers int64
	closed  bool
}

func newQueue(workers int) *queue {
	q := &queue{workers: int64(workers), waiting: map[string]*discover.File{}}
	q.changed.L = &q.mu
	return q
}

func (q *queue) push(file discover.File) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.waiting[file.Path] = &file
	q.walked, q.bytes = append(q.walked, &file), q.bytes+file.Size
	if file.Size >= largeFile {
		at, _ := slices.BinarySearchFunc(q.large, file.Size, func(f *discover.File, size int64) int { return cmp.Compare(f.Size, size) })
		q.large = slices.Insert(q.large, at, &file)
	}
	q.changed.Signal()
}

// promote makes the file at path the next, if it is waiting.
func (q *queue) promote(path string) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if file := q.waiting[path]; file != nil {
		q.parsed = append(q.parsed, file)
	}
}

// close says that no more files will be pushed.
func (q *queue) close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.changed.Broadcast()
}

// pop waits for a file. It returns false once the queue is closed and empty.
func (q *queue) pop() (discover.File, bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for {
		var file *discover.File
		switch {
		case q.closed && len(q.large) > 0 && 2*q.large[len(q.large)-1].Size*q.workers > q.bytes:
			file = takeLast(&q.large)
		case len(q.parsed) > 0:
			file = takeLast(&q.parsed)
		case len(q.walked) > 0:
			file, q.walked = q.walked[0], q.walked[1:]
		case q.closed:
			return discover.File{}, false
		default:
			q.changed.Wait()
			continue
		}
		if q.waiting[file.Path] == file {
			delete(q.waiting, file.Path)
			q.bytes -= file.Size
			return *file, true
		}
	}
}

func takeLast(list *[]*discover.File) *discover.File {
	last := len(*list) - 1
	file := (*list)[last]
	*list = (*list)[:last]
	return file
}
