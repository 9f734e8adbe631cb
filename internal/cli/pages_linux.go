package cli

import (
	"bytes"
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"golang.org/x/sys/unix"
)

// hugeHeap is how much of the heap asks for huge pages. Only what is used of it
// takes memory.
const hugeHeap = 256 << 20

// preferHugePages spares a long run tens of thousands of page faults, which in a
// virtual machine can take as long as the work. Many systems give huge pages only
// on request, and Go makes none. So this requests them for one untouched block,
// and frees that for the heap to grow into.
var preferHugePages = sync.OnceFunc(func() {
	policy, _ := os.ReadFile("/sys/kernel/mm/transparent_hugepage/enabled")
	if !bytes.Contains(policy, []byte("[madvise]")) || userTunesCollector() || limitsAddressSpace() {
		return
	}
	percent := debug.SetGCPercent(-1)
	_ = unix.Madvise(make([]byte, hugeHeap), unix.MADV_HUGEPAGE) // It is only advice.
	debug.SetGCPercent(percent)
	runtime.GC()
})

// limitsAddressSpace reports whether even untouched memory counts against a limit.
func limitsAddressSpace() bool {
	var space, data unix.Rlimit
	return unix.Getrlimit(unix.RLIMIT_AS, &space) != nil || unix.Getrlimit(unix.RLIMIT_DATA, &data) != nil ||
		space.Cur != unix.RLIM_INFINITY || data.Cur != unix.RLIM_INFINITY
}

// spareAddressSpace uses fewer cores under a tight limit on address space. In a binary
// that is linked with C's library, each thread reserves 72 MiB, which the heap then lacks.
func spareAddressSpace() {
	const reserved, perCore = 1536 << 20, 256 << 20
	var space unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_AS, &space) == nil && space.Cur < reserved+perCore*uint64(runtime.GOMAXPROCS(0)) {
		runtime.GOMAXPROCS(max(int(int64(space.Cur)-reserved)/perCore, 1))
	}
}
