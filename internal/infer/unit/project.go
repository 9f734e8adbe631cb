package unit

import (
	"path/filepath"
	"strings"

	"github.com/coercelint/coercelint/jsast"
)

// A Project is what surrounds a file. Its answers depend on the files on disk
// alone: not on which of them are being checked, nor on the order of the questions.
// A file that is missing, huge, unreadable or malformed is left out of every answer.
type Project interface {
	// Import returns the project's own script or component that a specifier names, or nil.
	Import(from *Unit, specifier string) *Unit

	// Declarations returns the file that declares the types of what a specifier names:
	// a declaration file of the project, or any TypeScript of an installed package.
	// It is nil if there is none, as when Import gives TypeScript source.
	Declarations(from *Unit, specifier string) *Unit

	// Ambient returns the files that declare a global of this name, or hold
	// `declare module "name"` or a pattern that matches it. The project's own come
	// first. from is the file being checked, whose configuration says which count.
	Ambient(from *Unit, name string) []*Unit

	// Augmentations returns those of from's ambient files that have a
	// `declare module` block whose specifier leads to module.
	Augmentations(from, module *Unit) []*Unit
}

// Installed reports whether the file lies in a node_modules folder.
func (u *Unit) Installed() bool { return u.installed }

func isInstalledPath(path string) bool {
	return strings.Contains(filepath.ToSlash(path), "/node_modules/")
}

// IsDeclaration reports whether the file is a declaration file.
func (u *Unit) IsDeclaration() bool { return u.declaration }

// IsDeclarationPath recognises a.d.ts, a.d.mts, a.d.cts, and a.d.css.ts, which
// declares a file of another type.
func IsDeclarationPath(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	extension := filepath.Ext(name)
	if extension != ".ts" && extension != ".mts" && extension != ".cts" {
		return false
	}
	stem := strings.TrimSuffix(name, extension)
	return strings.HasSuffix(stem, ".d") || extension == ".ts" && strings.HasSuffix(strings.TrimSuffix(stem, filepath.Ext(stem)), ".d")
}

// Requires reports whether the file loads a specifier with require, once it is compiled.
func (u *Unit) Requires(specifier string) bool {
	return filepath.Ext(u.file.Path()) == ".cts" || u.required()[specifier]
}

func requiredSpecifiers(file *jsast.File) map[string]bool {
	if _, ok := file.NameID("require"); !ok {
		return nil
	}
	specifiers := map[string]bool{}
	for call := range file.All(jsast.Call) {
		if call.Callee().Name() == "require" {
			specifiers[call.List().At(0).StringValue()] = true
		}
	}
	return specifiers
}
