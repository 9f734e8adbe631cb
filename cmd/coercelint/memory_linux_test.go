//go:build !race

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// denseCode holds the statements that take the most memory, in which # is a running number.
var denseCode = map[string]string{
	"sum":        " + a",
	"arrows":     ";f(a=>a+1)",
	"calls":      ";g(f#(#)+1);function f#(a){return a*2}",
	"variable":   ";if(c#)a=a+#",
	"findings":   ";x=new Date()+1\n",
	"statements": "\na",
	"comments":   "//\n",
	"text":       "+'" + strings.Repeat("é", 1<<20) + "'",
}

func writeDense(t *testing.T, path, statement string, size int) {
	t.Helper()
	code := []byte("let a = 0")
	for i := 0; len(code)+len(statement)+32 < size; i++ {
		code = append(code, strings.ReplaceAll(statement, "#", strconv.Itoa(i))...)
	}
	if err := os.WriteFile(path, code, 0o666); err != nil {
		t.Fatal(err)
	}
}

// underCap runs the command in dir with 2 GiB of address space.
func underCap(dir, args string) (code int, log string) {
	command := exec.Command("sh", "-c", "ulimit -v 2097152 && exec coercelint "+args)
	var stderr strings.Builder
	command.Dir, command.Stderr = dir, &stderr
	_ = command.Run() // The exit code tells.
	return command.ProcessState.ExitCode(), stderr.String()
}

var refusal = regexp.MustCompile(`(?m)^coercelint: large.js: file is too large for the \d+ MiB of memory at hand`)

func TestAFileTooLargeForMemoryIsRefused(t *testing.T) {
	dir := t.TempDir()
	writeDense(t, filepath.Join(dir, "large.js"), denseCode["arrows"], 20<<20)
	if err := os.WriteFile(filepath.Join(dir, "small.js"), []byte("import { a } from './large.js'; f(a + 1, new Date() + 1)"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, args := range []string{"--no-ignore", "small.js --stdin-filename large.js - < large.js"} {
		if code, log := underCap(dir, args); code != 2 || !refusal.MatchString(log) || !strings.Contains(log, "Checked 1 file: 1 error") {
			t.Errorf("%s: exit code %d: %.500s", args, code, log)
		}
	}
}

// The sizes fall by a quarter until a file is taken on, so that one is near the limit.
func TestTheLimitsOfMemoryHold(t *testing.T) {
	if testing.Short() {
		t.Skip("it writes and checks hundreds of megabytes")
	}
	for name, statement := range denseCode {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			path := filepath.Join(dir, "large.js")
			for size := 64 << 20; size > 256<<10; size -= size / 4 {
				writeDense(t, path, statement, size)
				switch code, log := underCap(dir, "--format sarif large.js"); {
				case code == 0 || code == 1:
					t.Logf("checked at %d KiB", size>>10)
					return
				case !refusal.MatchString(log):
					t.Fatalf("%d KiB: exit code %d: %.500s", size>>10, code, log)
				}
				if size > 12<<20 && len(statement) < 100 {
					size = 12 << 20 // Those between are refused like this one.
				}
			}
			t.Error("even a small file is refused")
		})
	}
}
