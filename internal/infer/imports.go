package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/jsast"
)

func isRequire(n jsast.Node) bool {
	callee := n.Callee()
	if n.Kind() != jsast.Call || callee.Kind() != jsast.Identifier || callee.Name() != "require" || n.List().Len() != 1 {
		return false
	}
	// A declared require is the loader's parameter, or comes from createRequire.
	return callee.Symbol().Kind() != jsast.SymbolFunction
}

// load returns the project's file that source names, or nil.
func (in *Info) load(source jsast.Node) *sheet {
	if source.Kind() != jsast.StringLiteral {
		return nil
	}
	return in.loadSpecifier(in.sheet(source), source.StringValue())
}

func (in *Info) loadSpecifier(from *sheet, specifier string) *sheet {
	target, known := from.imports[specifier]
	if !known && in.importer != nil && len(in.sheets) < maxSheets && specifier != "" {
		if unit := in.importer.Import(from.Unit, specifier); unit != nil {
			target = in.open(unit)
		}
		if from.imports == nil {
			from.imports = map[string]*sheet{}
		}
		from.imports[specifier] = target
	}
	return target
}

func libraryOf(source jsast.Node) *builtins.Class {
	if source.Kind() != jsast.StringLiteral {
		return nil
	}
	return builtins.Module(source.StringValue())
}

// namespace gives what `import * as x from source` binds.
func (in *Info) namespace(source jsast.Node) Value {
	if class := libraryOf(source); class != nil {
		return in.one(Fact{Kind: coercion.Object, traits: Library, Origin: source, Object: in.store(Object{shape: nativeShape, class: class})}).doubted()
	}
	target := in.load(source)
	if target == nil {
		return unknown
	}
	return in.object(Object{shape: moduleShape, node: target.file.Root()}, source)
}

// required gives require(source).
func (in *Info) required(source jsast.Node) Value {
	if libraryOf(source) == nil {
		if target := in.load(source); target != nil && !target.exports().isES() {
			return in.commonJS(target.file)
		}
	}
	return in.namespace(source)
}

// commonJS gives a file's module.exports.
func (in *Info) commonJS(file *jsast.File) Value {
	switch table := in.sheets[file].exports(); len(table.assigned) {
	case 0:
		return in.object(Object{shape: moduleShape, node: file.Root()}, file.Root()).doubted()
	case 1:
		return in.withoutPlaceholders(in.Of(table.assigned[0]))
	}
	return unknown
}

// importBinding gives the value of an import specifier or `import x = …`.
func (in *Info) importBinding(specifier jsast.Node) Value {
	source := specifier.Parent().Source()
	switch specifier.Kind() {
	case jsast.ImportEquals:
		return in.required(specifier.Value())
	case jsast.ImportNamespace:
		return in.namespace(source)
	case jsast.ImportDefault:
		return in.importedName(source, "default", specifier)
	}
	return in.importedName(source, spelling(specifier.Imported()), specifier)
}

func (in *Info) importedName(source jsast.Node, name string, at jsast.Node) Value {
	if name == "default" && libraryOf(source) != nil {
		return in.namespace(source)
	}
	if module := in.namespace(source); len(module.Facts) > 0 {
		return in.each(module, func(f Fact) Value { return in.fieldOf(f, name, at) })
	}
	return unknown
}

// moduleField gives an export of a file, or a member of an enum.
func (in *Info) moduleField(module jsast.Node, name string) Value {
	return in.ask(question{topic: exported, node: module, name: name}, func() Value {
		if module.Kind() == jsast.EnumDeclaration {
			return in.enumMember(module, name)
		}
		s := in.sheet(module)
		if !s.exports().isES() {
			return in.commonJSField(s, name)
		}
		switch n := in.findExport(s, name, nil); {
		case n.Kind() == jsast.ExportAll:
			return in.namespace(n.Source())
		case n.Kind() == jsast.ExportSpecifier:
			return in.importedName(n.Parent().Source(), spelling(n.Local()), n)
		case n.Symbol().Exists():
			return in.anyWrite(n.Symbol())
		default:
			return in.Of(n)
		}
	})
}

// findExport returns the node that exports name from s, through `export *` too.
func (in *Info) findExport(s *sheet, name string, seen *[]*sheet) jsast.Node {
	const maxFiles = 200
	table := s.exports()
	if n, ok := table.named[name]; ok || name == "default" || len(table.stars) == 0 {
		return n
	}
	if seen == nil {
		seen = new([]*sheet)
	}
	*seen = append(*seen, s)
	for _, source := range table.stars {
		if next := in.load(source); next != nil && len(*seen) < maxFiles && !slices.Contains(*seen, next) {
			if n := in.findExport(next, name, seen); n.Exists() {
				return n
			}
		}
	}
	return jsast.Node{}
}

func (in *Info) commonJSField(s *sheet, name string) Value {
	table := s.exports()
	_, compiled := s.file.NameID("__esModule")
	switch {
	case name == "default" && !compiled:
		return in.commonJS(s.file)
	case len(table.assigned) > 0:
		return in.field(in.commonJS(s.file), name, s.file.Root())
	}
	var targets []jsast.Node
	writes, _ := s.fieldWrites(name)
	for _, write := range writes {
		if isModuleExports(write.Object()) {
			targets = append(targets, write)
		}
	}
	return in.settle(Value{}, targets)
}

func (in *Info) enumMember(enum jsast.Node, name string) Value {
	if !in.search(enum.List().Len()) {
		return unknown
	}
	for _, member := range enum.List().All() {
		if spelling(member.Key()) != name {
			continue
		}
		if member.Init().Exists() {
			return in.Of(member.Init())
		}
		return in.primitive(coercion.Number, Plain, member)
	}
	return unknown
}

// imported notes where objects from other files enter the file of at, so that
// what this file does to them is seen too.
func (in *Info) imported(v Value, at jsast.Node) Value {
	if len(in.sheets) == 1 || v.Seen()&coercion.Object == 0 {
		return v
	}
	isForeign := func(f Fact) bool {
		return f.Site().Exists() && f.Site().File() != at.File() && f.Object.via.File() != at.File()
	}
	if _, ok := v.Find(isForeign); !ok {
		return v
	}
	v.Facts = in.facts.clone(v.Facts)
	for i, f := range v.Facts {
		if isForeign(f) {
			v.Facts[i].Object = in.store(*f.Object)
			v.Facts[i].Object.via = at
		}
	}
	return v
}
