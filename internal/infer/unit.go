package infer

import (
	"slices"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/jsdoc"
	"github.com/coercelint/coercelint/jsast"
)

// A Unit is a parsed file with the indexes that depend on that file alone. Each
// is worked out once, on demand, and shared by every check that reads the file.
type Unit struct {
	file            *jsast.File
	assignedOutside []string

	graph    func() *flow.Graph
	fields   func() *fieldIndex
	exports  func() *exportTable
	typedefs func() map[string]jsdoc.Typedef
	dynamic  func() []int
}

// NewUnit prepares file for inference. assignedOutside names the top-level
// variables that something other than the script, such as markup, may assign.
func NewUnit(file *jsast.File, assignedOutside []string) *Unit {
	return &Unit{
		file:            file,
		assignedOutside: assignedOutside,
		graph:           sync.OnceValue(func() *flow.Graph { return flow.Build(file) }),
		fields:          sync.OnceValue(func() *fieldIndex { return indexFields(file) }),
		exports:         sync.OnceValue(func() *exportTable { return indexExports(file) }),
		typedefs:        sync.OnceValue(func() map[string]jsdoc.Typedef { return jsdoc.Typedefs(file) }),
		dynamic:         sync.OnceValue(func() []int { return dynamicPlaces(file) }),
	}
}

// File returns the unit's tree.
func (u *Unit) File() *jsast.File { return u.file }

// An Importer finds the project's own files. A nil result means unresolved.
type Importer interface {
	Import(from *Unit, specifier string) *Unit
}

// exposed reports whether code that we cannot read may use or assign symbol.
func (u *Unit) exposed(symbol jsast.Symbol) bool {
	if len(u.assignedOutside) > 0 && symbol.Scope().Kind() == jsast.Program &&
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
