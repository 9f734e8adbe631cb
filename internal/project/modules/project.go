// Package modules hands the engine the files around the one that it checks, and keeps
// recently parsed files so that checking one and importing it share the work.
//
// Every answer depends on the disk and the unsaved buffers alone, never on which files
// are being checked or in what order.
package modules

import (
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/index"
	"github.com/coercelint/coercelint/internal/project/memo"
	"github.com/coercelint/coercelint/internal/project/resolve"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// maxDeclarationSize is the size in bytes of the largest declaration file that is read.
const maxDeclarationSize = 8 << 20

// Project is one view of the disk: it notices later changes there only when told. It
// implements unit.Project, and is safe for concurrent use except where a method says.
type Project struct {
	// OnImport, if set before the first use, is told the path of each file that is imported.
	OnImport func(path string)
	// WorkDir, if set before the first use, is the root of the project for the files
	// beneath it that no repository or package holds.
	WorkDir string
	// Watch, if set before the first use, notes the size and time of each file that is
	// parsed, which Stale and Refresh go by.
	Watch bool

	files        *cache
	declarations *cache
	buffers      sync.Map // path to []byte
	stamps       sync.Map // path to stamp, if Watch is set
	*surroundings
}

// surroundings holds what was worked out from the names of files and from configuration.
type surroundings struct {
	resolver     resolve.Resolver
	indexes      memo.Map[string, *index.Index] // by root
	indexed      memo.Map[string, *index.Index] // by any folder
	asyncMethods memo.Map[indexedName, string]  // the path of a definition, or ""
	ambients     memo.Map[resolve.Program, *ambient]
	outlines     memo.Map[string, *index.Ambient] // by path
}

// NewProject returns a Project that has read nothing yet.
func NewProject() *Project {
	p := &Project{}
	p.forgetTrees()
	p.forgetSurroundings()
	return p
}

func (p *Project) forgetTrees() {
	p.files = newCache(cacheBudget, p.read)
	p.declarations = newCache(declarationBudget, p.readDeclarations)
}

func (p *Project) forgetSurroundings() {
	p.surroundings = &surroundings{}
	p.resolver.HasBuffer = func(path string) bool {
		_, ok := p.buffer(path)
		return ok
	}
}

// Load reads and parses the file at an absolute, clean path, unless it is still
// cached. With a Document and no Unit, the error is that of parsing; without a
// Document, that of reading.
func (p *Project) Load(path string) (*source.Document, *unit.Unit, error) {
	file := p.files.get(path)
	return file.doc, file.unit, file.err
}

func (p *Project) buffer(path string) ([]byte, bool) {
	data, ok := p.buffers.Load(path)
	if !ok {
		return nil, false
	}
	return data.([]byte), true
}

func (p *Project) read(path string) (*source.Document, error) {
	if data, ok := p.buffer(path); ok {
		return source.FromBytes(path, data)
	}
	if p.Watch {
		p.stamps.Store(path, stampOf(path))
	}
	return source.Read(path)
}

func (p *Project) readDeclarations(path string) (*source.Document, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > maxDeclarationSize {
		return nil, &source.SkipError{Reason: "large declaration file"}
	}
	return p.read(path)
}

// Import implements unit.Project.
func (p *Project) Import(from *unit.Unit, specifier string) *unit.Unit {
	path := p.resolve(from, specifier).Script
	u := p.unitAt(path)
	if path != "" && p.OnImport != nil {
		p.OnImport(path)
	}
	return u
}

// Declarations implements unit.Project.
func (p *Project) Declarations(from *unit.Unit, specifier string) *unit.Unit {
	return p.unitAt(p.resolve(from, specifier).Types)
}

func (p *Project) resolve(from *unit.Unit, specifier string) resolve.Target {
	return p.resolver.Resolve(resolve.Import{
		From:       pathOf(from),
		Specifier:  specifier,
		TypeScript: from.File().Language() != jsast.JavaScript,
		Require:    !strings.HasPrefix(specifier, ".") && from.Requires(specifier),
	})
}

func pathOf(u *unit.Unit) string {
	if path, err := filepath.Abs(u.File().Path()); err == nil {
		return path
	}
	return u.File().Path()
}

// unitAt returns the file at path, or nil if path is "" or the file cannot be parsed.
func (p *Project) unitAt(path string) *unit.Unit {
	// A fault that a file provokes is reported when that file is checked.
	defer func() { _ = recover() }()
	switch {
	case path == "":
		return nil
	case unit.IsDeclarationPath(path):
		return p.declarations.get(path).unit
	}
	return p.files.get(path).unit
}

// unitsAt leaves out the files that cannot be parsed.
func (p *Project) unitsAt(paths []string) []*unit.Unit {
	var units []*unit.Unit
	for _, path := range paths {
		if u := p.unitAt(path); u != nil {
			units = append(units, u)
		}
	}
	return units
}
