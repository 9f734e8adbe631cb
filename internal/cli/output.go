package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
)

// checkOutput refuses an --output that would overwrite code, settings or one of
// inputs. Forgetting the flag's value is enough to make the first path the output.
func checkOutput(output string, inputs []string) error {
	if info, err := os.Stat(output); err == nil && info.Mode().IsRegular() {
		target, _ := filepath.EvalSymlinks(output)
		start := readStart(output)
		switch {
		case source.Supported(output), source.Supported(target), bytes.HasPrefix(start, []byte("#!")):
			return fmt.Errorf("--output would overwrite the source file %s", output)
		case holdsSettings(output), holdsSettings(target), bytes.Contains(start, []byte(`"compilerOptions":`)):
			return fmt.Errorf("--output would overwrite %s, which holds the project's settings", output)
		}
	}
	return refuseInputs(output, inputs)
}

func refuseInputs(output string, inputs []string) error {
	if output != "" && slices.ContainsFunc(inputs, func(input string) bool { return input == output || files.Same(input, output) }) {
		return fmt.Errorf("--output would overwrite %s, which this run uses", output)
	}
	return nil
}

// holdsSettings reports whether path is named like a file that a run may read besides code.
func holdsSettings(path string) bool {
	patterns := []string{config.FileName, "package.json", "pnpm-workspace.yaml", "[jt]sconfig*.json", ".gitignore", ".gitattributes", ".env", ".env.*", "action.y*ml"}
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		matches, _ := filepath.Match(pattern, filepath.Base(path))
		return matches
	})
}

// readStart returns the first bytes of a regular file, as far as they can be read.
func readStart(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }() // Nothing was written.
	start, _ := io.ReadAll(io.LimitReader(file, 4<<10))
	return bytes.TrimPrefix(start, []byte("\uFEFF"))
}

// writeOutput makes the report's folder, which a fresh checkout lacks.
func writeOutput(path string, report []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return files.Replace(path, report)
}
