package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// index returns the project's index of names, if it has one and more files may be opened.
func (in *Info) index() (unit.Index, bool) {
	index, ok := in.project.(unit.Index)
	return index, ok && len(in.sheets) < limit.Files-limit.Candidates
}

// callByName gives the result of a method of an unknown object: a promise, if every
// method of that name in the project is async.
func (in *Info) callByName(call jsast.Node) value.Value {
	callee := call.Callee()
	name := callee.Key().Name()
	index, ok := in.index()
	if !ok || call.Kind() != jsast.Call || callee.Kind() != jsast.Member || call.File() != in.main.file || !mayLackAwait(call) ||
		hasMember(languageClasses[:], name) {
		return value.Unknown
	}
	isForeign := in.isForeign(callee.Object(), 0)
	if isForeign && !isGlobalPath(callee.Object()) {
		return value.Unknown
	}
	u := index.AsyncMethod(in.main.Unit, name)
	if u == nil || hasMember(hostClasses[:], name) {
		return value.Unknown
	}
	function, _ := in.open(u).Methods(name)
	if _, hasOthers := in.main.Methods(name); hasOthers || !function.Exists() {
		return value.Unknown
	}
	if !isSamePath(callee.Object(), holderOf(function)) && (isForeign || !isInstanceMethod(function) && !isImported(callee.Object())) {
		return value.Unknown
	}
	promise := value.Object{Shape: value.NativeShape, Class: promiseClass(), Site: call, Node: function, Args: in.List(value.Unknown)}
	return in.WithTraits(in.Object(promise, call), value.Guessed).Doubted()
}

// isGlobalPath recognises a namespace that files share without importing it, such as App.Sync.Local.
func isGlobalPath(n jsast.Node) bool {
	for i := 0; i < limit.Nearby && n.Kind() == jsast.Member; i++ {
		n = n.Object()
	}
	return n.Kind() == jsast.Identifier && !n.Symbol().Exists()
}

// holderOf returns the a.b of `a.b.c = function` and of `a.b = { c: function }`.
func holderOf(function jsast.Node) jsast.Node {
	if member := function.Parent(); member.Kind() != jsast.Property {
		return member.Left().Object()
	} else if assignment := member.Parent().Parent(); assignment.Kind() == jsast.Assign {
		return assignment.Left()
	}
	return jsast.Node{}
}

// isSamePath reports whether a, which starts at a global, is spelled as b is in its own file.
func isSamePath(a, b jsast.Node) bool {
	if !isGlobalPath(a) {
		return false
	}
	for a.Kind() == jsast.Member && b.Kind() == jsast.Member && a.Key().Name() == b.Key().Name() {
		a, b = a.Object(), b.Object()
	}
	return a.Kind() == jsast.Identifier && b.Kind() == jsast.Identifier && a.Name() == b.Name()
}

// isInstanceMethod reports whether function belongs to objects that are passed around.
// Any other is reached through the import of its module.
func isInstanceMethod(function jsast.Node) bool {
	switch member := function.Parent(); {
	case member.Parent().Kind().IsClass():
		return !member.Is(jsast.Static)
	case member.Left().Object().Kind() == jsast.This, member.Left().Object().Key().Name() == "prototype":
		return true
	case member.Kind() != jsast.Property || function.Kind() == jsast.Arrow:
		return false
	}
	// A table of methods for a prototype, a model or a component.
	if user := function.Parent().Parent().Parent(); user.Left().Key().Name() == "prototype" || user.List().At(0).Key().Name() == "prototype" {
		return true
	}
	for this := range function.File().All(jsast.This) {
		if function.Contains(this) {
			return true
		}
	}
	return false
}

// isImported reports whether n is an imported name, or a member of one.
func isImported(n jsast.Node) bool {
	for range limit.Aliases {
		if n = n.Unwrap(); n.Kind() == jsast.Member {
			n = n.Object()
		}
	}
	return n.Symbol().Kind() == jsast.SymbolImport || isRequire(n.Symbol().Declaration().Parent().Init())
}

// The classes that an unknown object may well belong to.
var (
	languageClasses = [...]string{"Array", "String", "Map", "Set", "Promise", "Object", "Function", "Date", "RegExp", "Number"}
	hostClasses     = [...]string{"HTMLElement", "HTMLMediaElement", "Document", "URLSearchParams", "FormData", "DataTransfer", "Buffer"}
)

func hasMember(classes []string, name string) bool {
	return slices.ContainsFunc(classes, func(class string) bool { return builtins.ClassNamed(class).Member(name) != nil })
}

// mayLackAwait is false for a call that is awaited, has a member read, or takes a callback,
// which may stand in for the promise. With `a.f?.()` the author does not know the class of a.
func mayLackAwait(call jsast.Node) bool {
	user, arguments := call.Outermost().Parent(), call.List()
	return !call.Is(jsast.Optional) && user.Kind() != jsast.Await && user.Object() != call.Outermost() && !arguments.At(arguments.Len()-1).Kind().IsFunction()
}

// isForeign reports whether n is a package's or the host's own object, whose methods
// the project does not define. What is awaited from a package, such as the row that an
// ORM loads, may well be of the project's class.
func (in *Info) isForeign(n jsast.Node, depth int) bool {
	if depth > limit.Aliases {
		return true
	}
	switch n = n.Unwrap(); n.Kind() {
	case jsast.Call, jsast.New:
		if isRequire(n) {
			return in.isPackage(n.List().At(0))
		}
		return in.isForeign(n.Callee(), depth+1)
	case jsast.Member, jsast.Index:
		if n.Object().Kind() == jsast.This {
			return in.isForeignField(n, depth)
		}
		// A field of what a package passes in may be what the project put there.
		return n.Object().Symbol().Kind() != jsast.SymbolParameter && in.isForeign(n.Object(), depth+1)
	case jsast.This:
		return in.isForeign(enclosingClass(n).Extends(), depth+1)
	case jsast.TypeReference:
		return in.isForeign(n.Ident(), depth+1)
	case jsast.Identifier:
		return !n.Symbol().Exists() || in.isForeignBinding(n.Symbol().Declaration(), depth)
	}
	return false
}

func (in *Info) isForeignBinding(name jsast.Node, depth int) bool {
	declaration := name.Parent()
	for declaration.Kind() == jsast.Property || declaration.Kind() == jsast.ObjectPattern {
		declaration = declaration.Parent()
	}
	if source := declaration.Parent().Source(); source.Exists() {
		return in.isPackage(source)
	}
	if declaration.Kind() != jsast.Declarator && declaration.Kind() != jsast.Parameter {
		return declaration.Kind() == jsast.Catch // anyone may have thrown it
	}
	return in.isForeign(declaration.Type(), depth+1) || in.isForeign(declaration.Init(), depth+1)
}

// isForeignField looks at what the file assigns to a field of this.
func (in *Info) isForeignField(field jsast.Node, depth int) bool {
	name := field.Key().Name()
	class := enclosingClass(field)
	if !in.search(class.List().Len()) {
		return true
	}
	for _, member := range class.List().All() {
		if member.Kind() == jsast.FieldDefinition && member.Key().Name() == name {
			return in.isForeign(member.Type(), depth+1) || in.isForeign(member.Value(), depth+1)
		}
		for _, parameter := range member.Value().Params().All() {
			if parameter.Is(jsast.FieldParameter) && parameter.Target().Name() == name {
				return in.isForeign(parameter.Type(), depth+1)
			}
		}
	}
	return slices.ContainsFunc(in.FieldWrites(field, name), func(write jsast.Node) bool {
		return in.spend(10) && in.isForeign(write.Parent().Right(), depth+limit.Aliases/2)
	})
}

func enclosingClass(n jsast.Node) jsast.Node {
	for range limit.Nearby {
		if n = n.Parent(); n.Kind().IsClass() {
			return n
		}
	}
	return jsast.Node{}
}

func (in *Info) isPackage(source jsast.Node) bool {
	specifier := source.StringValue()
	return specifier != "" && specifier[0] != '.' && in.project.Import(in.sheet(source).Unit, specifier) == nil
}

// pageGlobal gives a name that a script does not declare, if one other script of its page
// does. A variable counts only if it holds a function or an object: any script may
// assign it, and that is what is done to numbers and text.
func (in *Info) pageGlobal(n jsast.Node) value.Value {
	index, ok := in.index()
	if !ok || !isPageScript(n.File()) || !isPageScript(in.main.file) {
		return value.Unknown
	}
	name := n.Name()
	return in.ask(question{topic: pageGlobal, node: n.File().Root(), name: name}, func() value.Value {
		var targets []jsast.Node
		for _, u := range append(index.Globals(in.main.Unit, name), in.main.Unit) {
			targets = append(targets, in.globalWrites(u, name)...)
		}
		if len(targets) != 1 || targets[0].File() == in.main.file {
			return value.Unknown
		}
		v := in.WithoutPlaceholders(in.written(targets[0]))
		if !v.Only(coercion.Object) && targets[0].Symbol().Kind() != jsast.SymbolConst {
			return value.Unknown
		}
		return v.Doubted()
	})
}

func isPageScript(file *jsast.File) bool {
	_, requires := file.NameID("require")
	return file.Language() == jsast.JavaScript && !unit.HasOwnScope(file) && !requires
}

// globalWrites returns the places where a script gives a global a value.
func (in *Info) globalWrites(u *unit.Unit, name string) (targets []jsast.Node) {
	file := in.open(u).file
	if symbol := file.Root().Lookup(name); symbol.Exists() && !file.IsModule() {
		targets = in.writesOf(symbol)
	}
	if u.AssignsGlobal(name) {
		for assignment := range file.All(jsast.Assign) {
			if assignment.Left().IsGlobal(name) {
				targets = append(targets, assignment.Left())
			}
		}
	}
	for _, write := range in.FieldWrites(file.Root(), name) {
		if write.Object().IsGlobal("window") {
			targets = append(targets, write)
		}
	}
	return targets
}

// Setting returns a line of a settings file that makes the name a switch.
func (in *Info) Setting(store unit.Store, name string) (unit.Setting, bool) {
	if index, ok := in.index(); ok {
		return index.Setting(in.main.Unit, store, name)
	}
	return unit.Setting{}, false
}

// Setters returns the other files that may store something under the name, or under
// a constant that is so called. Their nodes may be given to Of.
func (in *Info) Setters(store unit.Store, name string) (files []*jsast.File) {
	if index, ok := in.index(); ok {
		for _, u := range index.Setters(in.main.Unit, store, name) {
			files = append(files, in.open(u).file)
		}
	}
	return files
}
