package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/coercelint/coercelint/internal/source/memory"
)

// The sizes that the heap keeps within, unless most of that is in use.
const (
	batchHeap  = 160 << 20
	serverHeap = 64 << 20
)

const (
	// smallestHeap is what the runtime takes a smaller live heap to be.
	smallestHeap = 4 << 20
	// leastPercent keeps the cost of collecting a huge file's data linear.
	leastPercent = 50
)

// tuneCollector paces the collector for a heap of the given size. The default, a
// multiple of the live heap, runs it hundreds of times while that heap is small;
// a memory limit makes it thrash once a file needs more. Whoever sets GOGC or
// GOMEMLIMIT knows better.
func tuneCollector(size int64) {
	spareAddressSpace()
	if !userTunesCollector() {
		pace(size, 0)
	}
}

func userTunesCollector() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// pace sets the collector's goal, and does so again after its next run.
func pace(size, live int64) {
	debug.SetGCPercent(collectorPercent(size, live))
	if live > serverHeap && memory.Room() > 0 {
		debug.SetMemoryLimit(memory.Room() / 4 * 3) // Near the end of memory, slow is better than dead.
	}
	runtime.AddCleanup(new(*byte), func(size int64) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		pace(size, int64(sample[0].Value.Uint64()))
	}, size)
}

// collectorPercent lets garbage fill the heap, but never more than half of it:
// fresh memory costs more than a collection.
func collectorPercent(size, live int64) int {
	garbage := min(size-live, size/2)
	return max(int(100*garbage/max(live, smallestHeap)), leastPercent)
}
