package memory

import (
	"io/fs"
	"math"
	"os"
	"path"
	"runtime/metrics"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// room returns the least that the limits on the process, its control group and the machine leave.
func room() int64 {
	system := os.DirFS("/")
	least := min(groupLimit(system), kilobytes(system, "proc/meminfo", "MemTotal:")+kilobytes(system, "proc/meminfo", "SwapTotal:"))
	for resource, counter := range map[int]string{unix.RLIMIT_AS: "VmSize:", unix.RLIMIT_DATA: "VmData:"} {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) == nil && limit.Cur < math.MaxInt64 {
			// The runtime and its threads reserve over a gigabyte of address space, which the heap cannot have.
			left := max(int64(limit.Cur)-kilobytes(system, "proc/self/status", counter)+mapped(), 1)
			if least == 0 || left < least {
				least = left
			}
		}
	}
	return least
}

// mapped returns the bytes that the runtime has already put to use.
func mapped() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// kilobytes returns, in bytes, the amount after a label in a file of /proc, or 0.
func kilobytes(system fs.FS, file, label string) int64 {
	data, _ := fs.ReadFile(system, file)
	_, rest, _ := strings.Cut(string(data), label)
	rest, _, _ = strings.Cut(rest, "kB")
	n, _ := strconv.ParseInt(strings.TrimSpace(rest), 10, 64)
	return n << 10
}

// groupLimit returns the least limit of the process's control group and of those above it.
func groupLimit(system fs.FS) int64 {
	least := int64(math.MaxInt64)
	groups, _ := fs.ReadFile(system, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		_, rest, _ := strings.Cut(strings.TrimSpace(line), ":")
		controller, group, _ := strings.Cut(rest, ":")
		file, ok := map[string]string{"": "memory.max", "memory": "memory.limit_in_bytes"}[controller] // of version 2, and 1
		for group = path.Join("/", group); ok; group = path.Dir(group) {
			data, _ := fs.ReadFile(system, path.Join("sys/fs/cgroup", controller, group, file))
			if limit, err := strconv.ParseInt(strings.TrimSpace(string(data)), 10, 64); err == nil {
				least = min(least, limit)
			}
			ok = group != "/"
		}
	}
	return least
}
