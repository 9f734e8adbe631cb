package memory

import (
	"math"
	"testing"
	"testing/fstest"
)

func TestGroupLimit(t *testing.T) {
	for want, texts := range map[int64]map[string]string{
		math.MaxInt64: {"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "max\n"},
		100:           {"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "200\n", "sys/fs/cgroup/a/memory.max": "100\n"},
		// Inside a container the group's own folder is the root.
		300: {"proc/self/cgroup": "5:pids:/\n4:memory:/docker/1\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "300\n"},
	} {
		system := fstest.MapFS{}
		for name, text := range texts {
			system[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := groupLimit(system); got != want {
			t.Errorf("%v: got %d, want %d", texts, got, want)
		}
	}
}
