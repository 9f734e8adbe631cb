// Package files holds the file handling that configuration, baselines and
// fixes share: reading a small text file, replacing a file whole, and naming
// one path from another.
package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ErrNotRegular is the cause given for a folder, pipe, socket or device that
// stands where a file is expected.
var ErrNotRegular = errors.New("not a regular file")

// ReadText returns the file as UTF-8, honouring a byte-order mark. It refuses
// what is not a regular file, since reading a pipe may never end.
func ReadText(path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: ErrNotRegular}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	data, _, err = transform.Bytes(unicode.BOMOverride(encoding.Nop.NewDecoder()), data)
	return data, err
}

// Cause strips the operation and path from a file system error, for messages
// that name the file in the user's own way.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

// Within returns path as seen from dir, with forward slashes, if it is dir
// itself (which gives "") or lies beneath it. Both are clean and absolute.
func Within(dir, path string) (string, bool) {
	if path == dir {
		return "", true
	}
	const separator = string(filepath.Separator)
	rest, ok := strings.CutPrefix(path, strings.TrimSuffix(dir, separator)+separator)
	if !ok {
		return "", false
	}
	return filepath.ToSlash(rest), true
}

// Display returns how to name an absolute path to a user who works in dir:
// relative if it lies beneath dir, else as it is.
func Display(dir, path string) string {
	if rest, ok := Within(dir, path); ok && rest != "" {
		return filepath.FromSlash(rest)
	}
	return path
}

// Absolute returns the clean absolute form of a path given in dir.
func Absolute(dir, path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(dir, path)
}

// Same reports whether two paths lead to one file that exists.
func Same(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// ReadSmall reads a regular file of at most limit bytes, and reports whether there is one.
func ReadSmall(path string, limit int64) ([]byte, bool) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > limit {
		return nil, false
	}
	data, err := os.ReadFile(path)
	return data, err == nil
}

// Exists reports whether dir has an entry of this name.
func Exists(dir, name string) bool {
	_, err := os.Lstat(filepath.Join(dir, name))
	return err == nil
}

// IsFolder reports whether path is a folder, or a link to one.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Real returns an absolute path with its links resolved, as far as it exists.
func Real(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if dir := filepath.Dir(path); dir != path {
		return filepath.Join(Real(dir), filepath.Base(path))
	}
	return path
}

// Repository returns the nearest folder from path upwards that has a .git,
// which is a file in a linked work tree, or "".
func Repository(path string) string {
	for ; ; path = filepath.Dir(path) {
		if _, err := os.Lstat(filepath.Join(path, ".git")); err == nil {
			return path
		}
		if path == filepath.Dir(path) {
			return ""
		}
	}
}

// MayMatchIn reports whether a glob may match the folder dir, one above it, or something
// in it. Both have forward slashes, and start from the same folder.
func MayMatchIn(glob, dir string) bool {
	fixed := glob + "/"
	if wild := strings.IndexAny(glob, `*?[{\`); wild >= 0 {
		fixed = glob[:strings.LastIndexByte(glob[:wild], '/')+1]
	}
	return strings.HasPrefix(dir+"/", fixed) || strings.HasPrefix(fixed, dir+"/")
}
