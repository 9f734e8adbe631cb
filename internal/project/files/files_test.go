package files

import (
	"os"
	"path/filepath"
	"testing"
)

func TestWithin(t *testing.T) {
	for _, c := range []struct {
		dir, path, want string
		ok              bool
	}{
		{"/a", "/a/b/c", "b/c", true},
		{"/a", "/a", "", true},
		{"/", "/a", "a", true},
		{"/a", "/ab", "", false},
		{"/a/b", "/a", "", false},
	} {
		if got, ok := Within(filepath.FromSlash(c.dir), filepath.FromSlash(c.path)); got != c.want || ok != c.ok {
			t.Errorf("Within(%s, %s) = %q, %v", c.dir, c.path, got, ok)
		}
	}
}

func TestReplaceNeverShowsAPart(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	const size = 1 << 20
	if err := Replace(path, make([]byte, size)); err != nil {
		t.Fatal(err)
	}
	done := make(chan error)
	go func() { done <- Replace(path, make([]byte, 2*size)) }()
	for finished := false; !finished; {
		select {
		case err := <-done:
			if finished = true; err != nil {
				t.Fatal(err)
			}
		default:
		}
		if info, err := os.Stat(path); err != nil || info.Size() != 2*size && (finished || info.Size() != size) {
			t.Fatalf("saw %v, %v", info, err)
		}
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("left behind: %v", entries)
	}
}

func TestReplaceWritesThroughADanglingLink(t *testing.T) {
	dir := t.TempDir()
	if err := os.Symlink("target", filepath.Join(dir, "link")); err != nil {
		t.Skip(err)
	}
	if err := Replace(filepath.Join(dir, "link"), []byte("new")); err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(filepath.Join(dir, "target")); string(got) != "new" {
		t.Errorf("got %q, %v", got, err)
	}
}
