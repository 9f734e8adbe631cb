package modules

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/index"
	"github.com/coercelint/coercelint/jsast"
)

var _ unit.Index = (*Project)(nil)

type indexedName struct {
	index *index.Index
	name  string
}

// AsyncMethod implements unit.Index.
func (p *Project) AsyncMethod(from *unit.Unit, name string) *unit.Unit {
	x := p.indexOf(pathOf(from))
	if x == nil || !x.MayBeAsync(name) {
		return nil
	}
	// A path is remembered, so that the tree can leave the cache.
	return p.unitFor(from, p.asyncMethods.Get(indexedName{x, strings.Clone(name)}, p.findAsyncMethod))
}

func (p *Project) findAsyncMethod(method indexedName) (found string) {
	paths := method.index.Methods(method.name)
	if len(paths) > limit.Candidates {
		return ""
	}
	for _, path := range paths {
		u := p.unitAt(path)
		if u == nil && unit.IsDeclarationPath(path) {
			continue // it only repeats what scripts define
		}
		if u == nil {
			return ""
		}
		async, hasOthers := u.Methods(method.name)
		if hasOthers {
			return ""
		}
		if found == "" && async.Exists() {
			found = path
		}
	}
	if found == "" || !p.isMostlyAwaited(method) {
		return ""
	}
	return found
}

// isMostlyAwaited tells a forgotten await from a namesake in a package. One call
// more than those that wait may use the result at once: that may be the fault.
func (p *Project) isMostlyAwaited(method indexedName) bool {
	paths := method.index.Callers(method.name)
	balance := 1
	for _, path := range paths[:min(len(paths), limit.Candidates)] {
		if u := p.unitAt(path); u != nil {
			awaited, used := u.Calls(method.name)
			balance += awaited - used
		}
	}
	return balance >= 0
}

// unitFor is unitAt, but gives from itself for its path: it need not be what is on disk.
func (p *Project) unitFor(from *unit.Unit, path string) *unit.Unit {
	if path == pathOf(from) {
		return from
	}
	return p.unitAt(path)
}

// Setters implements unit.Index.
func (p *Project) Setters(from *unit.Unit, store unit.Store, name string) []*unit.Unit {
	x := p.indexOf(pathOf(from))
	if x == nil {
		return nil
	}
	return p.unitsNear(from, x.Setters(store, name))
}

// Globals implements unit.Index.
func (p *Project) Globals(from *unit.Unit, name string) []*unit.Unit {
	x := p.indexOf(pathOf(from))
	if x == nil {
		return nil
	}
	return p.unitsNear(from, x.Globals(pathOf(from), name))
}

// Converters implements unit.Index.
func (p *Project) Converters(from *unit.Unit, word string) ([]*unit.Unit, bool) {
	x := p.indexOf(pathOf(from))
	if x == nil {
		return nil, false
	}
	paths := slices.DeleteFunc(x.Converters(word), func(path string) bool { return path == pathOf(from) })
	if len(paths) > limit.Candidates {
		return nil, false
	}
	return p.unitsAt(paths), true
}

// unitsNear parses the files, other than from, whose package holds from.
func (p *Project) unitsNear(from *unit.Unit, paths []string) []*unit.Unit {
	var near []string
	for _, path := range paths {
		if path != pathOf(from) && p.reaches(path, from) {
			near = append(near, path)
		}
	}
	if len(near) > limit.Candidates {
		return nil
	}
	return p.unitsAt(near)
}

// reaches reports whether from lies in the package of the file at path, if that has one.
func (p *Project) reaches(path string, from *unit.Unit) bool {
	dir := p.resolver.PackageOf(filepath.Dir(path))
	_, ok := files.Within(dir, pathOf(from))
	return ok || dir == ""
}

// Setting implements unit.Index.
func (p *Project) Setting(from *unit.Unit, store unit.Store, name string) (unit.Setting, bool) {
	if x := p.indexOf(pathOf(from)); x != nil {
		for _, s := range x.Settings(store, name) {
			if p.reaches(s.Path, from) {
				return shown(s)
			}
		}
	}
	return unit.Setting{}, false
}

// shown gives the line its place in a file that is otherwise blank.
func shown(s index.Setting) (unit.Setting, bool) {
	text := strings.Repeat(" ", s.Offset-(s.Line-1)) + strings.Repeat("\n", s.Line-1) + s.Text
	file, err := jsast.Parse(s.Path, text, jsast.Options{Scripts: []jsast.Range{}})
	start := len(text) - len(strings.TrimLeft(s.Text, " \t"))
	return unit.Setting{File: file, Range: jsast.Range{Start: start, End: len(text)}}, err == nil
}
