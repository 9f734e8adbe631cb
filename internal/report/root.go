package report

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/files"
)

// A root is the folder that GitHub expects paths to start from.
type root struct {
	dir, workDir string
}

// findRoot returns the repository that holds the working folder or, failing
// that, the one that holds all findings; outside any, the working folder.
func findRoot(findings []finding.Finding, o Options) root {
	workDir, err := filepath.Abs(o.WorkDir)
	if err != nil {
		return root{} // the working folder is gone: paths stay as they are
	}
	holdsAll := func(dir string) bool {
		return dir != "" && !slices.ContainsFunc(findings, func(f finding.Finding) bool {
			return filepath.IsAbs(root{dir, workDir}.locate(f.Path))
		})
	}
	here := root{files.Repository(workDir), workDir}
	if len(findings) > 0 && !holdsAll(here.dir) {
		if there := files.Repository(filepath.Dir(here.absolute(findings[0].Path))); holdsAll(there) {
			return root{there, workDir}
		}
	}
	if here.dir == "" {
		here.dir = workDir
	}
	return here
}

func (r root) absolute(path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(r.workDir, path)
}

// locate returns path relative to the root, or absolute if it lies outside.
func (r root) locate(path string) string {
	path = r.absolute(path)
	if inside, ok := within(r.dir, path); ok {
		return inside
	}
	// One of the two may be spelled through a link, as /tmp is on macOS.
	if inside, ok := within(files.Real(r.dir), filepath.Join(files.Real(filepath.Dir(path)), filepath.Base(path))); ok {
		return inside
	}
	return path
}

// relative is locate with forward slashes.
func (r root) relative(path string) string { return filepath.ToSlash(r.locate(path)) }

func within(dir, path string) (string, bool) {
	inside, err := filepath.Rel(dir, path)
	return inside, err == nil && inside != ".." && !hasParentPrefix(inside)
}

func hasParentPrefix(path string) bool {
	return len(path) > 2 && path[:2] == ".." && os.IsPathSeparator(path[2])
}
