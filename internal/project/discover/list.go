package discover

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// List returns the files of the project in root that wanted accepts by name, in a fixed
// order. It leaves out what git ignores, node_modules, links, and hidden folders other
// than .github. No flag or configuration bears on it. It fails if it has to look at more
// than limit files and folders.
func List(root string, limit int, wanted func(dir, name string) bool) ([]string, bool) {
	l := lister{left: limit, wanted: wanted}
	l.list(root, scope{root: root})
	return l.paths, l.left >= 0
}

type lister struct {
	left   int
	wanted func(dir, name string) bool
	paths  []string
}

func (l *lister) list(dir string, s scope) {
	entries, _ := os.ReadDir(dir) // what cannot be read tells nothing
	has := func(name string) bool {
		return slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == name })
	}
	if has(".git") {
		s.enterRepository(dir)
	}
	if has(".gitignore") {
		s.addIgnoreFile(dir, ".gitignore")
	}
	for _, entry := range entries {
		name := entry.Name()
		isEntered := entry.IsDir() && name != "node_modules" && (!strings.HasPrefix(name, ".") || name == ".github")
		isListed := entry.Type().IsRegular() && l.wanted(dir, name)
		path := dir + string(filepath.Separator) + name
		if !isEntered && !isListed || s.gitIgnores(path, isEntered) {
			continue
		}
		if l.left--; l.left < 0 {
			return
		}
		if isEntered {
			l.list(path, s)
		} else {
			l.paths = append(l.paths, path)
		}
	}
}
