package files

import (
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"sync"
)

// writing is held, shared, while a temporary file exists.
var writing sync.RWMutex

// StopWriting waits for the calls of Replace that are under way and blocks all
// later ones, so that the process can end without leaving a temporary file.
func StopWriting() { writing.Lock() }

// Replace gives the file the content data, creating it if need be. A reader
// sees the old content or the new, never a part. The file keeps its mode and,
// where the system allows, its owner; a symbolic link stays a link, and its
// target is replaced. A file that the user may not write is left alone.
func Replace(path string, data []byte) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return swap(linkTarget(path), data, nil)
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		// A device or pipe, such as /dev/stdout, has no content to swap.
		return os.WriteFile(path, data, 0o666)
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	if err := checkWritable(target); err != nil {
		return err
	}
	return swap(target, data, old)
}

// linkTarget returns where a dangling link points, or path if it is no link.
func linkTarget(path string) string {
	target, err := os.Readlink(path)
	if err != nil {
		return path
	}
	return Absolute(filepath.Dir(path), target)
}

// checkWritable is needed since renaming asks only for the right to write the
// folder.
func checkWritable(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

func swap(target string, data []byte, old fs.FileInfo) error {
	writing.RLock()
	defer writing.RUnlock()

	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600
	}
	temporary := filepath.Join(filepath.Dir(target), ".coercelint-"+strconv.FormatUint(rand.Uint64(), 36))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	err = errors.Join(fill(file, data, old), file.Close())
	if err == nil {
		err = os.Rename(temporary, target)
	}
	if err != nil {
		_ = os.Remove(temporary) // The first error is the one to report.
	}
	return err
}

func fill(file *os.File, data []byte, old fs.FileInfo) error {
	if _, err := file.Write(data); err != nil {
		return err
	}
	if old != nil {
		keepOwner(file, old) // First, as a change of owner clears the set-id bits.
		if err := file.Chmod(old.Mode()); err != nil {
			return err
		}
	}
	return file.Sync()
}
