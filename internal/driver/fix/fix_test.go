package fix

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/coercelint/coercelint/internal/source"
)

func TestWriteKeepsWhatTheUserSavedMeanwhile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.js")
	if err := os.WriteFile(path, []byte("saved()"), 0o666); err != nil {
		t.Fatal(err)
	}
	before, _ := source.FromBytes(path, []byte("bad()"))
	after, _ := source.FromBytes(path, []byte("good()"))
	err := (&Change{Before: before, After: after}).Write(path)
	if now, _ := os.ReadFile(path); err == nil || string(now) != "saved()" {
		t.Errorf("got the error %v, and the file holds %q", err, now)
	}
}
