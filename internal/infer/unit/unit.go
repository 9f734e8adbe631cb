// Package unit holds what is known of one file by itself: its tree, its flow, its
// exports and its uses of names. Units are immutable, and shared between threads.
package unit

import (
	"slices"
	"sync"

	"github.com/coercelint/coercelint/internal/source/embedded"
	"github.com/coercelint/coercelint/internal/source/outline"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/jsdoc"
	"github.com/coercelint/coercelint/jsast"
)

// A Unit is a parsed file with the indexes that depend on that file alone. Each
// is worked out once, on demand, and shared by every check that reads the file.
type Unit struct {
	file                   *jsast.File
	assignedOutside        []string
	installed, declaration bool
	dialect                outline.Dialect

	Graph    func() *flow.Graph
	fields   func() *fieldIndex
	Exports  func() *Exports
	Typedefs func() map[string]jsdoc.Typedef
	dynamic  func() []int
	required func() map[string]bool
	scopes   sync.Map // a *Scope for the ID of each home

	component func() *component
	tags      func() map[string]string
}

// New prepares file for inference. assignedOutside names the top-level
// variables that something other than the script, such as markup, may assign.
func New(file *jsast.File, assignedOutside []string) *Unit {
	return &Unit{
		file:            file,
		assignedOutside: assignedOutside,
		installed:       isInstalledPath(file.Path()),
		declaration:     IsDeclarationPath(file.Path()),
		tags:            sync.OnceValue(func() map[string]string { return embedded.TagsByID(file.Text(), outline.DialectOf(file.Path())) }),
		dialect:         outline.DialectOf(file.Path()),
		component:       sync.OnceValue(func() *component { return indexComponent(file) }),
		Graph:           sync.OnceValue(func() *flow.Graph { return flow.Build(file) }),
		fields:          sync.OnceValue(func() *fieldIndex { return indexFields(file) }),
		Exports:         sync.OnceValue(func() *Exports { return indexExports(file) }),
		Typedefs:        sync.OnceValue(func() map[string]jsdoc.Typedef { return jsdoc.Typedefs(file) }),
		dynamic:         sync.OnceValue(func() []int { return dynamicPlaces(file) }),
		required:        sync.OnceValue(func() map[string]bool { return requiredSpecifiers(file) }),
	}
}

// File returns the unit's tree.
func (u *Unit) File() *jsast.File { return u.file }

// AssignedOutside reports whether something other than the script may assign the name.
func (u *Unit) AssignedOutside(name string) bool { return slices.Contains(u.assignedOutside, name) }

// Exposed reports whether code that we cannot read may use or assign symbol.
func (u *Unit) Exposed(symbol jsast.Symbol) bool {
	if len(u.assignedOutside) > 0 && (symbol.Scope().Kind() == jsast.Program || symbol.Scope().Kind() == jsast.Script) &&
		slices.Contains(u.assignedOutside, symbol.Name()) {
		return true
	}
	if !u.file.HasDynamicScope() {
		return false
	}
	scope, places := symbol.Scope(), u.dynamic()
	i, _ := slices.BinarySearch(places, scope.FirstID())
	return i < len(places) && places[i] <= scope.ID()
}

// dynamicPlaces returns the sorted IDs of direct eval calls and with statements.
func dynamicPlaces(file *jsast.File) []int {
	var places []int
	for call := range file.All(jsast.Call) {
		if call.Callee().Unparen().IsGlobal("eval") {
			places = append(places, call.ID())
		}
	}
	for statement := range file.All(jsast.With) {
		places = append(places, statement.ID())
	}
	slices.Sort(places)
	return places
}
