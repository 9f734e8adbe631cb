package modules

import (
	"path/filepath"

	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/index"
)

// indexOf returns the index of the project that holds the file at path. If that is
// too large it gives that of the file's package, or else nil.
func (p *Project) indexOf(path string) *index.Index {
	return p.indexed.Get(filepath.Dir(path), func(dir string) *index.Index {
		build := func(root string) *index.Index { return index.New(root, p.buffer) }
		x := p.indexes.Get(p.rootOf(dir), build)
		if pkg := p.resolver.PackageOf(dir); x == nil && pkg != "" {
			return p.indexes.Get(pkg, build)
		}
		return x
	})
}

// rootOf returns the root of the project that holds dir: that of its repository, else
// its outermost package, else the working folder, else dir itself.
func (p *Project) rootOf(dir string) string {
	root := dir
	if _, ok := files.Within(p.WorkDir, dir); ok && p.WorkDir != "" {
		root = p.WorkDir
	}
	for above := dir; above != filepath.Dir(above) && filepath.Base(above) != "node_modules"; above = filepath.Dir(above) {
		if files.Exists(above, ".git") {
			return above
		}
		if p.resolver.PackageOf(above) == above {
			root = above
		}
	}
	return root
}
