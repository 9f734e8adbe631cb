//go:build unix

package resolve

import (
	"path/filepath"
	"syscall"
	"testing"

	"github.com/coercelint/coercelint/internal/project/projecttest"
)

func TestPipesAreNotOpened(t *testing.T) {
	root := projecttest.Write(t, map[string]string{"dir/index.js": ""})
	for _, name := range []string{"pipe.js", "package.json", "tsconfig.json", "dir/package.json"} {
		if err := syscall.Mkfifo(filepath.Join(root, name), 0o644); err != nil {
			t.Skip("cannot make pipes:", err)
		}
	}
	var r Resolver
	for specifier, want := range map[string]string{"./pipe": "", "bare": "", "./dir": filepath.Join(root, "dir/index.js")} {
		if got := r.Resolve(Import{From: filepath.Join(root, "x.js"), Specifier: specifier}).Script; got != want {
			t.Errorf("%q: got %q, want %q", specifier, got, want)
		}
	}
}
