//go:build unix

package modules

import (
	"path/filepath"
	"syscall"
	"testing"
)

func TestPipesAreNotOpened(t *testing.T) {
	root := writeTree(t, map[string]string{"dir/index.js": ""})
	for _, name := range []string{"pipe.js", "package.json", "tsconfig.json", "dir/package.json"} {
		if err := syscall.Mkfifo(filepath.Join(root, name), 0o644); err != nil {
			t.Skip("cannot make pipes:", err)
		}
	}
	r := NewProject().resolver
	for specifier, want := range map[string]string{"./pipe": "", "bare": "", "./dir": filepath.Join(root, "dir/index.js")} {
		if got := r.resolve(root, specifier, false); got != want {
			t.Errorf("%q: got %q, want %q", specifier, got, want)
		}
	}
}
