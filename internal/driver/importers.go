package driver

import (
	"maps"
	"path/filepath"
	"slices"
	"sync"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/modules"
)

// causes holds the named files of a Job that also reports what rests on them.
//
// A value can come from a file that is imported, passed on by one that is, or only
// known by a name. So no graph is built: the whole project is checked, and each finding
// is tried again without the named files. Findings are few, so that costs little.
type causes struct {
	workDir string
	paths   map[string]bool // files and folders; absolute, both as given and with links resolved
	named   map[string]bool // the files among them that the Job checks in full, or skips
	// without checks a project in which each of paths is empty.
	without func() *Checker
}

func (j *Job) newCauses() *causes {
	c := &causes{workDir: j.Discovery.WorkDir, paths: map[string]bool{}, named: map[string]bool{}}
	c.without = sync.OnceValue(func() *Checker {
		checker := j.Checker
		checker.Project = modules.NewProject()
		checker.Project.WorkDir = j.Project.WorkDir
		for path := range c.paths {
			if !files.IsFolder(path) {
				checker.Project.SetBuffer(path, []byte{})
			}
		}
		return &checker
	})
	return c
}

func (c *causes) add(name string, named bool) {
	path := files.Absolute(c.workDir, name)
	for _, path := range []string{path, files.Real(path)} {
		c.paths[path], c.named[path] = true, named || c.named[path]
	}
}

// walkWithImporters hands over the files in and beneath paths, and then the rest of
// their projects. j.causes is complete before any worker reads it.
func (j *Job) walkWithImporters(paths []string) {
	named := gatherer{visitor: visitor{j}}
	j.Discovery.Walk(paths, &named)
	roots, dirs := map[string]bool{}, map[string]bool{}
	for _, path := range slices.Concat(paths, j.OtherCauses) {
		j.causes.add(path, false)
	}
	for path := range j.causes.paths {
		if path = files.Real(path); !files.IsFolder(path) {
			path = filepath.Dir(path)
		}
		if !dirs[path] && files.IsFolder(path) {
			dirs[path], roots[j.Discovery.Root(path)] = true, true
		}
	}
	for _, file := range named.files {
		j.causes.add(file.Path, true)
	}
	for _, file := range named.files {
		named.visitor.Found(file)
	}
	j.Discovery.Walk(slices.Sorted(maps.Keys(roots)), bystanders{j})
}

// A gatherer holds back the files that it is told of.
type gatherer struct {
	visitor
	files []discover.File
}

func (g *gatherer) Found(file discover.File) { g.files = append(g.files, file) }

// bystanders feeds a Job with the files that were not named. What is skipped or
// faulty among them is for a run that names them to report.
type bystanders struct{ *Job }

func (b bystanders) Found(file discover.File) {
	if _, err := b.baselineOf(file.Config); err == nil && !b.causes.named[file.Path] {
		file.Name = files.Display(b.Discovery.WorkDir, file.Path)
		visitor(b).Found(file)
	}
}

func (bystanders) Skipped(string, discover.Reason) {}

func (bystanders) Failed(error) {}

// resting returns those findings of another file that point into a named one, or
// that would not be there without it.
func (c *causes) resting(name string, src Source, settings config.Settings, findings []finding.Finding) ([]finding.Finding, error) {
	if len(findings) == 0 || src.Unit == nil {
		return nil, nil
	}
	anyway, err := c.without().Check(name, src, settings)
	type key struct {
		rule   string
		offset int
	}
	stands := map[key]bool{}
	for _, f := range anyway {
		stands[key{f.Rule, f.Start.Offset}] = true
	}
	return slices.DeleteFunc(findings, func(f finding.Finding) bool {
		return stands[key{f.Rule, f.Start.Offset}] && !slices.ContainsFunc(f.Related, func(r finding.Related) bool { return r.Path != name && c.holds(r.Path) })
	}), err
}

// holds reports whether the file was named, or lies in a folder that was.
func (c *causes) holds(name string) bool {
	for path := files.Absolute(c.workDir, name); ; path = filepath.Dir(path) {
		if c.paths[path] || path == filepath.Dir(path) {
			return c.paths[path]
		}
	}
}
