package unit

import "github.com/coercelint/coercelint/jsast"

// An Index is a Project that can also say what its files do with a name, whether or
// not they import one another. The first question makes it read the whole project.
type Index interface {
	// AsyncMethod returns a file that defines an async method of this name, if
	// every other member of that name in the project gives a promise too, and most calls wait for it.
	AsyncMethod(from *Unit, name string) *Unit

	// Setting returns a line of a settings file that makes the name a switch.
	Setting(from *Unit, store Store, name string) (Setting, bool)

	// Setters returns the other scripts that may store something under the name,
	// or under a constant that is so called.
	Setters(from *Unit, store Store, name string) []*Unit

	// Globals returns the other scripts that may declare a global of this name, and
	// may share a page with from.
	Globals(from *Unit, name string) []*Unit

	// Converters returns the other files that hold the word, and may define toString,
	// valueOf or Symbol.toPrimitive. It fails if it cannot list them all.
	Converters(from *Unit, word string) ([]*Unit, bool)
}

// A Store keeps text under names, outside the program.
type Store uint8

// The stores.
const (
	Environment Store = iota + 1
	Storage           // localStorage and its kin
	ActionInput       // of a GitHub action, by names in lower case
	Bundler           // the names that a build replaces with a boolean or a number
)

// A Setting is a line of a settings file. All else in File is blank.
type Setting struct {
	File  *jsast.File
	Range jsast.Range
}

// Methods returns an async function that the file makes a member or an export of this
// name, and whether it has another member of that name that may give no promise.
func (u *Unit) Methods(name string) (async jsast.Node, hasOthers bool) {
	id, ok := u.file.NameID(name)
	if !ok {
		return async, false
	}
	note := func(definition jsast.Node) {
		switch function := functionOf(definition); {
		case function.Kind().IsFunction() && function.Is(jsast.Async) && !function.Is(jsast.Generator):
			async = function
		case function.Type().Ident().Name() != "Promise" || function.Kind() == jsast.PropertySignature:
			hasOthers = true
		}
	}
	for _, kind := range [...]jsast.Kind{jsast.Property, jsast.MethodDefinition, jsast.FieldDefinition, jsast.MethodSignature, jsast.PropertySignature} {
		for member := range u.file.All(kind) {
			if member.Key().NameID() == id && !member.Is(jsast.Computed) && member.Parent().Kind() != jsast.ObjectPattern {
				note(member)
			}
		}
	}
	writes, ok := u.FieldWrites(name)
	for _, write := range writes {
		if given := write.Parent().Right(); given.Callee().Object().Key().NameID() != id { // not this.f = this.f.bind(this)
			note(given)
		}
	}
	if export := u.Exports().Named[name]; export.Symbol().Exists() && export.Symbol().Kind() != jsast.SymbolImport {
		note(export)
	}
	return async, hasOthers || !ok
}

// Calls counts the calls of methods of this name whose result is waited for, and
// those whose result is used at once. One that hands it on is neither.
func (u *Unit) Calls(name string) (awaited, used int) {
	reads, _ := u.FieldReads(name)
	for _, read := range reads {
		if read.Parent().Callee() != read {
			continue
		}
		switch user := read.Parent().Outermost().Parent(); user.Kind() {
		case jsast.Await, jsast.Yield:
			awaited++
		case jsast.Member:
			if next := user.Key().Name(); next == "then" || next == "catch" || next == "finally" {
				awaited++
			} else {
				used++
			}
		case jsast.If, jsast.Conditional, jsast.Logical, jsast.Unary, jsast.Binary, jsast.Template, jsast.Declarator, jsast.Assign:
			used++
		}
	}
	return awaited, used
}

// functionOf returns the function or signature that a member or an expression stands
// for, as far as its syntax shows, and else something that is neither.
func functionOf(n jsast.Node) jsast.Node {
	switch {
	case n.Is(jsast.Getter | jsast.Setter):
		return jsast.Node{}
	case n.Kind() == jsast.MethodSignature:
		return n
	case n.Type().Kind() == jsast.FunctionType && !n.Value().Exists():
		return n.Type()
	case n.Key().Exists() && !n.Object().Exists():
		n = n.Value()
	}
	n = n.Unwrap()
	switch declaration := n.Symbol().Declaration().Parent(); {
	case n.Kind().IsFunction():
		return n
	case declaration.Kind() == jsast.FunctionDeclaration:
		return declaration
	case n.Symbol().Kind() == jsast.SymbolConst && declaration.Init().Unwrap().Kind().IsFunction():
		return declaration.Init().Unwrap()
	}
	return jsast.Node{}
}
