package modules

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/index"
	"github.com/coercelint/coercelint/internal/project/resolve"
)

// maxAmbientFiles is how many files the references of one program may bring in.
const maxAmbientFiles = 4000

// An ambient says where the declarations are that one program sees without an import.
type ambient struct {
	byName   map[string][]string // the paths for each global and module
	modules  []moduleBlock
	patterns []moduleBlock // those with a *

	augmenting func() map[string][]string // the paths for each module's path
}

// A moduleBlock is a `declare module` in the file at path.
type moduleBlock struct{ specifier, path string }

// Ambient implements unit.Project.
func (p *Project) Ambient(from *unit.Unit, name string) []*unit.Unit {
	a := p.ambientOf(pathOf(from))
	paths := slices.Clip(a.byName[name])
	for _, block := range a.patterns {
		if _, ok := resolve.MatchStar(block.specifier, name); ok && !slices.Contains(paths, block.path) {
			paths = append(paths, block.path)
		}
	}
	return p.unitsAt(paths)
}

// Augmentations implements unit.Project.
func (p *Project) Augmentations(from, module *unit.Unit) []*unit.Unit {
	path := pathOf(module)
	paths := slices.Clip(p.ambientOf(pathOf(from)).augmenting()[path])
	// A package may be written as one file that the files it refers to add to.
	if outline := p.outlines.Get(path, readOutline); outline != nil {
		for _, name := range outline.Paths {
			if part := files.Absolute(filepath.Dir(path), name); !slices.Contains(paths, part) {
				paths = append(paths, part)
			}
		}
	}
	return p.unitsAt(paths)
}

func (p *Project) ambientOf(path string) *ambient {
	return p.ambients.Get(p.resolver.ProgramOf(path), func(program resolve.Program) *ambient {
		b := ambientBuilder{Project: p, ambient: &ambient{byName: map[string][]string{}}, seen: map[string]bool{}}
		// Packages are outlined while the project is searched.
		var outlining sync.WaitGroup
		var packages []string
		outlining.Go(func() {
			packages = p.resolver.AutomaticTypes(path)
			early := ambientBuilder{Project: p, ambient: &ambient{}, seen: map[string]bool{}, waiting: slices.Clone(packages)}
			early.followReferences(early.refer)
		})
		if x := p.indexOf(path); x != nil {
			for file, outline := range x.Ambient {
				if program.Sees(file) {
					b.add(file, outline)
				}
			}
		}
		outlining.Wait()
		b.waiting = append(b.waiting, packages...)
		b.followReferences(b.add)
		a := b.ambient
		a.augmenting = sync.OnceValue(func() map[string][]string { return p.resolveBlocks(a.modules) })
		return a
	})
}

func readOutline(path string) *index.Ambient {
	text, _ := files.ReadSmall(path, maxDeclarationSize)
	return index.ScanAmbient(text)
}

type ambientBuilder struct {
	*Project
	*ambient
	seen    map[string]bool
	waiting []string // the files that references name
}

// followReferences gives take each waiting file, which may add more.
func (b *ambientBuilder) followReferences(take func(path string, outline *index.Ambient)) {
	for i := 0; i < len(b.waiting) && len(b.seen) < maxAmbientFiles; i++ {
		if file := b.waiting[i]; file != "" && !b.seen[file] {
			take(file, b.outlines.Get(file, readOutline))
		}
	}
}

// add takes in a file. outline may be nil.
func (b *ambientBuilder) add(path string, outline *index.Ambient) {
	b.refer(path, outline)
	if outline == nil {
		return
	}
	for _, name := range slices.Concat(outline.Globals, outline.Modules) {
		b.byName[name] = appendNew(b.byName[name], path)
	}
	for _, specifier := range outline.Modules {
		if block := (moduleBlock{specifier, path}); strings.Contains(specifier, "*") {
			b.patterns = append(b.patterns, block)
		} else {
			b.modules = append(b.modules, block)
		}
	}
}

// refer makes the files wait that the references of one name. outline may be nil.
func (b *ambientBuilder) refer(path string, outline *index.Ambient) {
	b.seen[path] = true
	if outline == nil {
		return
	}
	for _, name := range outline.Paths {
		b.waiting = append(b.waiting, files.Absolute(filepath.Dir(path), name))
	}
	for _, name := range outline.Types {
		b.waiting = append(b.waiting, b.resolver.TypesReference(path, name))
	}
}

// appendNew appends path unless it is the last already.
func appendNew(paths []string, path string) []string {
	if len(paths) > 0 && paths[len(paths)-1] == path {
		return paths
	}
	return append(paths, path)
}

func (p *Project) resolveBlocks(blocks []moduleBlock) map[string][]string {
	paths := map[string][]string{}
	for _, block := range blocks {
		t := p.resolver.Resolve(resolve.Import{From: block.path, Specifier: block.specifier, TypeScript: true})
		if module := cmp.Or(t.Types, t.Script); module != "" {
			paths[module] = appendNew(paths[module], block.path)
		}
	}
	return paths
}
