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
	if !known && in.project != nil && len(in.sheets) < limit.Files && specifier != "" {
		if u := in.project.Import(from.Unit, specifier); u != nil {
			target = in.open(u)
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
func (in *Info) namespace(source jsast.Node) value.Value {
	if class := libraryOf(source); class != nil {
		return in.One(value.Fact{Kind: coercion.Object, Traits: value.Library, Origin: source, Object: in.NewObject(value.Object{Shape: value.NativeShape, Class: class, Node: source})}).Doubted()
	}
	target := in.load(source)
	if target == nil {
		return in.typed(in.types.Module(source), source)
	}
	return in.Object(value.Object{Shape: value.ModuleShape, Node: target.file.Root()}, source)
}

// required gives require(source).
func (in *Info) required(source jsast.Node) value.Value {
	if libraryOf(source) == nil {
		if target := in.load(source); target != nil && !target.Exports().IsES() {
			return in.firstKnown(in.commonJS(target.file), func() value.Value { return in.typed(in.types.Module(source), source) })
		}
	}
	return in.namespace(source)
}

// commonJS gives a file's module.exports.
func (in *Info) commonJS(file *jsast.File) value.Value {
	switch table := in.sheetOf(file).Exports(); len(table.Assigned) {
	case 0:
		return in.Object(value.Object{Shape: value.ModuleShape, Node: file.Root()}, file.Root()).Doubted()
	case 1:
		return in.WithoutPlaceholders(in.Of(table.Assigned[0]))
	}
	return value.Unknown
}

// importBinding gives the value of an import specifier or `import x = …`.
func (in *Info) importBinding(specifier jsast.Node) value.Value {
	source := specifier.Parent().Source()
	switch specifier.Kind() {
	case jsast.ImportEquals:
		if specifier.Value().Kind() != jsast.StringLiteral {
			return in.typed(in.types.Named(specifier.Ident()), specifier)
		}
		return in.required(specifier.Value())
	case jsast.ImportNamespace:
		return in.namespace(source)
	case jsast.ImportDefault:
		return in.importedName(source, "default", specifier)
	}
	return in.importedName(source, unit.Spelling(specifier.Imported()), specifier)
}

func (in *Info) importedName(source jsast.Node, name string, at jsast.Node) value.Value {
	if name == "default" && libraryOf(source) != nil {
		return in.namespace(source)
	}
	v := value.Unknown
	if libraryOf(source) != nil || in.load(source) != nil {
		v = in.each(in.namespace(source), func(f value.Fact) value.Value { return in.fieldOf(f, name, at) })
	}
	// What the table lists, it lists in place of the declarations.
	if libraryOf(source) != nil {
		return v
	}
	return in.firstKnown(v, func() value.Value { return in.typed(in.types.Export(source, name), at) })
}

// moduleField gives an export of a file, or a member of an enum.
func (in *Info) moduleField(module jsast.Node, name string) value.Value {
	return in.ask(question{topic: exported, node: module, name: name}, func() value.Value {
		if module.Kind() == jsast.EnumDeclaration {
			return in.enumMember(module, name)
		}
		if name == "default" && in.isComponentFile(module) {
			return in.modelled(componentFile, module, module)
		}
		s := in.sheet(module)
		if !s.Exports().IsES() {
			return in.commonJSField(s, name)
		}
		switch n := in.findExport(s, name, nil); {
		case n.Kind() == jsast.ExportAll:
			return in.namespace(n.Source())
		case n.Kind() == jsast.ExportSpecifier:
			return in.importedName(n.Parent().Source(), unit.Spelling(n.Local()), n)
		case n.Symbol().Exists():
			return in.anyWrite(n.Symbol())
		default:
			return in.Of(n)
		}
	})
}

// findExport returns the node that exports name from s, through `export *` too.
func (in *Info) findExport(s *sheet, name string, seen *[]*sheet) jsast.Node {
	table := s.Exports()
	if n, ok := table.Named[name]; ok || name == "default" || len(table.Stars) == 0 {
		return n
	}
	if seen == nil {
		seen = new([]*sheet)
	}
	*seen = append(*seen, s)
	for _, source := range table.Stars {
		if next := in.load(source); next != nil && len(*seen) < limit.Stars && !slices.Contains(*seen, next) {
			if n := in.findExport(next, name, seen); n.Exists() {
				return n
			}
		}
	}
	return jsast.Node{}
}

func (in *Info) commonJSField(s *sheet, name string) value.Value {
	table := s.Exports()
	_, compiled := s.file.NameID("__esModule")
	switch {
	case name == "default" && !compiled:
		return in.commonJS(s.file)
	case len(table.Assigned) > 0:
		return in.field(in.commonJS(s.file), name, s.file.Root())
	}
	var targets []jsast.Node
	writes, _ := s.FieldWrites(name)
	for _, write := range writes {
		if holder := write.Object(); unit.IsModuleExports(holder) || holder.Symbol().Kind() == jsast.SymbolConst && unit.IsModuleExports(holder.Symbol().Declaration().Parent().Init()) {
			targets = append(targets, write)
		}
	}
	return in.settle(value.Value{}, targets)
}

func (in *Info) enumMember(enum jsast.Node, name string) value.Value {
	if !in.search(enum.List().Len()) {
		return value.Unknown
	}
	for _, member := range enum.List().All() {
		if unit.Spelling(member.Key()) != name {
			continue
		}
		if member.Init().Exists() {
			return in.Of(member.Init())
		}
		return in.Primitive(coercion.Number, value.Plain, member)
	}
	return value.Unknown
}

// imported notes where objects from other files enter the file of at, so that
// what this file does to them is seen too.
func (in *Info) imported(v value.Value, at jsast.Node) value.Value {
	if len(in.sheets) == 1 || v.Seen()&coercion.Object == 0 {
		return v
	}
	isForeign := func(f value.Fact) bool {
		return f.Site().Exists() && f.Site().File() != at.File() && f.Object.Via.File() != at.File()
	}
	if _, ok := v.Find(isForeign); !ok {
		return v
	}
	v.Facts = in.Facts(v.Facts...)
	for i, f := range v.Facts {
		if isForeign(f) {
			v.Facts[i].Object = in.NewObject(*f.Object)
			v.Facts[i].Object.Via = at
		}
	}
	return v
}
