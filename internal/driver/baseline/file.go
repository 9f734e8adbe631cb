package baseline

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/coercelint/coercelint/internal/project/files"
)

// version is that of the stored format.
const version = 1

// Read reads the baseline at the absolute path.
func Read(path string) (*Baseline, error) {
	data, err := files.ReadText(path)
	if err != nil {
		return nil, files.Cause(err)
	}
	return decode(path, data)
}

// ReadForUpdate is Read, but a file that is missing or empty holds no findings.
// Any other content is an error, so that a slip cannot overwrite a user's file.
func ReadForUpdate(path string) (*Baseline, error) {
	data, err := files.ReadText(path)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, files.Cause(err)
	case len(bytes.TrimSpace(data)) == 0:
		return empty(path)
	}
	b, err := decode(path, data)
	if err != nil {
		return nil, fmt.Errorf("%w; remove the file if it is to be replaced", err)
	}
	return b, nil
}

func empty(path string) (*Baseline, error) {
	dir, err := filepath.EvalSymlinks(filepath.Dir(path))
	if err != nil {
		return nil, files.Cause(err)
	}
	b := &Baseline{path: path, dir: dir, byFile: map[string][]Entry{}}
	b.orphans = sync.OnceValue(b.findOrphans)
	return b, nil
}

func decode(path string, data []byte) (*Baseline, error) {
	if !utf8.Valid(data) {
		return nil, errors.New("not a baseline: the text is not UTF-8")
	}
	var stored struct {
		Version  int             `json:"version"`
		Findings json.RawMessage `json:"findings"`
	}
	err := json.Unmarshal(data, &stored)
	if syntaxErr, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + bytes.Count(data[:max(syntaxErr.Offset-1, 0)], []byte("\n"))
		return nil, fmt.Errorf("not a baseline: line %d: %w", line, err)
	}
	var entries []Entry
	switch {
	case stored.Version > version:
		return nil, fmt.Errorf("the baseline has version %d, and this coercelint reads only version %d", stored.Version, version)
	case err != nil, stored.Version != version, json.Unmarshal(stored.Findings, &entries) != nil:
		return nil, errors.New(`not a baseline: it needs "version": 1 and a list of "findings"`)
	}
	b, err := empty(path)
	if err != nil {
		return nil, err
	}
	for i, e := range entries {
		if e.Path == "" || e.Rule == "" {
			return nil, fmt.Errorf(`not a baseline: finding %d lacks its "path" or "rule"`, i+1)
		}
		b.byFile[fileKey(e.Path)] = append(b.byFile[fileKey(e.Path)], e)
	}
	return b, nil
}

// Set replaces what is known of the file at path.
func (b *Baseline) Set(path string, entries []Entry) {
	b.byFile[fileKey(b.name(path))] = entries
}

// isGone reports whether the file that entries name no longer exists.
func (b *Baseline) isGone(name string) bool {
	_, err := os.Stat(files.Absolute(b.dir, filepath.FromSlash(name)))
	return errors.Is(err, fs.ErrNotExist)
}

// Write stores the baseline, less the entries of files that no longer exist.
// Each entry takes one line, in sorted order, so changes to it are easy to read.
func (b *Baseline) Write() error {
	var entries []Entry
	for _, known := range b.byFile {
		if len(known) > 0 && !b.isGone(known[0].Path) {
			entries = append(entries, known...)
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Code, b.Code),
			cmp.Compare(a.Function, b.Function), cmp.Compare(a.Context, b.Context))
	})

	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	fmt.Fprintf(&out, "{\n  \"version\": %d,\n  \"findings\": [", version)
	for i, e := range entries {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n    ")
		if err := encoder.Encode(e); err != nil {
			return err
		}
		out.Truncate(out.Len() - len("\n"))
	}
	out.WriteString("\n  ]\n}\n")
	return files.Cause(files.Replace(b.path, out.Bytes()))
}
