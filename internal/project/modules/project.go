// Package modules finds the files that a project's imports name, and keeps
// recently parsed files so that checking one and importing it share the work.
//
// What an import resolves to depends on the disk and the unsaved buffers alone,
// never on which files are being checked or in what order.
package modules

import (
	"path/filepath"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/jsast"
)

// Project is one view of the disk: it does not notice later changes there. It is
// safe for concurrent use, and implements unit.Project.
type Project struct {
	// OnImport, if set before the first use, is told the path of each file that is imported.
	OnImport func(path string)

	files    *cache
	resolver *resolver
	buffers  sync.Map // path to []byte
}

// NewProject returns a Project that has read nothing yet.
func NewProject() *Project {
	p := &Project{}
	p.files = newCache(cacheBudget, p.read)
	p.resolver = &resolver{hasBuffer: func(path string) bool {
		_, ok := p.buffers.Load(path)
		return ok
	}}
	return p
}

// Load reads and parses the file at an absolute, clean path, unless it is still
// cached. With a Document and no Unit, the error is that of parsing; without a
// Document, that of reading.
func (p *Project) Load(path string) (*source.Document, *unit.Unit, error) {
	file := p.files.get(path)
	return file.doc, file.unit, file.err
}

// SetBuffer makes data, which must not change afterwards, the content of the file
// at an absolute path, whether or not it exists on disk.
func (p *Project) SetBuffer(path string, data []byte) {
	if _, known := p.buffers.Swap(path, data); !known {
		p.resolver.relative.clear()
	}
	p.files.forget(path)
}

func (p *Project) read(path string) (*source.Document, error) {
	if data, ok := p.buffers.Load(path); ok {
		return source.FromBytes(path, data.([]byte))
	}
	return source.Read(path)
}

// Import returns the script of the project that a specifier in from names, or nil
// if it names anything else or the script cannot be parsed.
func (p *Project) Import(from *unit.Unit, specifier string) *unit.Unit {
	// A fault that an imported file provokes is reported when that file is checked.
	defer func() { _ = recover() }()
	importer, err := filepath.Abs(from.File().Path())
	if err != nil {
		return nil
	}
	path := p.resolver.resolve(filepath.Dir(importer), specifier, from.File().Language() != jsast.JavaScript)
	if path == "" {
		return nil
	}
	unit := p.files.get(path).unit
	if p.OnImport != nil {
		p.OnImport(path)
	}
	return unit
}
