package infer

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// A typeScope says what the names in a type mean. The nil scope is that of the
// built-ins table, with no type parameters.
type typeScope struct {
	outer *typeScope
	names []string
	args  []Value

	// receiver is the built-in object that a member was read from, at the node at.
	receiver Fact
	at       jsast.Node

	// written is where an annotation stands, and traits what its facts get.
	written jsast.Node
	traits  Trait
	// depth counts the aliases that led here.
	depth int
}

const maxAliases = 8

func (in *Info) newScope(s typeScope) *typeScope {
	stored := &in.scopes.take(1)[0]
	*stored = s
	return stored
}

func (in *Info) scopeFor(receiver Fact, at jsast.Node) *typeScope {
	return in.newScope(typeScope{receiver: receiver, at: at})
}

// extend returns outer with more type parameters. Those without an argument are unknown.
func (in *Info) extend(outer *typeScope, names []string, args []Value) *typeScope {
	if len(names) == 0 {
		return outer
	}
	var s typeScope
	if outer != nil {
		s = *outer
	}
	s.outer, s.names, s.args = outer, names, args
	return in.newScope(s)
}

func (s *typeScope) isAnnotation() bool { return s != nil && s.written.Exists() }

func (s *typeScope) factTraits() Trait {
	if s.isAnnotation() {
		return s.traits
	}
	return Library
}

// typeParameter gives the argument of the type parameter name, if it is one.
func (in *Info) typeParameter(scope *typeScope, name string) (Value, bool) {
	for s := scope; s != nil; s = s.outer {
		if i := slices.Index(s.names, name); i >= len(s.args) {
			return unknown, true
		} else if i >= 0 {
			return s.args[i].orUnknown(), true
		}
	}
	if scope != nil {
		if class := classOfNative(scope.receiver); class != nil {
			if i := slices.Index(class.TypeParams, name); i >= 0 {
				return in.typeArgument(scope.receiver, i, scope.at), true
			}
		}
	}
	return unknown, false
}

// instantiate gives the values that have the type t.
func (in *Info) instantiate(t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	if t == nil {
		return unknown
	}
	f := Fact{Kind: coercion.Object, traits: scope.factTraits(), Origin: origin}
	switch t.Form {
	case typeexpr.Primitive:
		f.Kind = t.Kinds
		if t.Kinds == coercion.String && len(t.Literal) > 2 {
			text := textFact(t.Literal[1:len(t.Literal)-1], origin)
			f.Mark, f.traits = text.Mark, f.traits|text.traits
		} else if t.Kinds == coercion.Number && t.Literal != "" && t.Literal != "0" {
			f.traits |= NonEmpty
		}
	case typeexpr.Predicate:
		f.Kind = coercion.Boolean
	case typeexpr.Named:
		return in.named(t, scope, origin)
	case typeexpr.Union:
		if len(t.Args) > maxElements && !in.spend(4*len(t.Args)) {
			return unknown
		}
		var v Value
		for _, member := range t.Args {
			v = in.union(v, in.instantiate(member, scope, origin))
		}
		return v
	case typeexpr.Intersection:
		return in.intersection(t, scope, origin)
	case typeexpr.Tuple:
		return in.withTraits(in.tuple(in.instantiateAll(t.Args, scope, origin), origin), f.traits)
	case typeexpr.Function:
		f.Object = in.store(Object{shape: methodShape, typ: t, scope: scope})
	case typeexpr.Object:
		f.Object = in.store(Object{shape: declaredShape, typ: t, scope: scope})
	case typeexpr.This:
		if scope == nil || scope.receiver.Kind == 0 {
			return unknown
		}
		f = scope.receiver
	default:
		return unknown
	}
	return in.one(f)
}

func (in *Info) instantiateAll(types []*typeexpr.Type, scope *typeScope, origin jsast.Node) []Value {
	values := in.lists.take(len(types))
	for i, t := range types {
		values[i] = in.instantiate(t, scope, origin)
	}
	return values
}

// intersection gives the member that decides the kind: a brand on a string is a
// string. Object types add up.
func (in *Info) intersection(t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	const maxMembers = 16
	if len(t.Args) > maxMembers {
		return unknown
	}
	members := in.instantiateAll(t.Args, scope, origin)
	for _, v := range members {
		if f, _ := v.Single(); v.Open == 0 && (v.Seen()&coercion.Object == 0 || f.Class() != "" && f.Class() != "Record") {
			return v
		}
	}
	return in.composed(t, members, scope, origin)
}

func (in *Info) named(t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	if v, ok := in.typeParameter(scope, t.Name); ok {
		return v
	}
	if scope.isAnnotation() {
		return in.declaredName(t, scope, origin)
	}
	if mark, ok := marks[t.Name]; ok {
		return in.one(Fact{Kind: mark.kind(), Mark: mark, traits: Library, Origin: origin})
	}
	if t.Name == builtins.Chunk {
		if in.mentions(origin, "setEncoding") {
			return unknown
		}
		return in.one(Fact{Kind: coercion.Object, Mark: Chunk, traits: Library, Origin: origin, Object: in.store(Object{shape: nativeShape, class: builtins.ClassNamed("Buffer")})})
	}
	return in.ofClass(builtins.ClassNamed(t.Name), t, scope, origin)
}

// ofClass gives an object of a built-in class, with the type arguments of t.
func (in *Info) ofClass(class *builtins.Class, t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	if class == nil || class.Name == "Object" || class.Kinds() != coercion.Object {
		return unknown
	}
	o := Object{shape: nativeShape, class: class, args: in.instantiateAll(t.Args, scope, origin), inexact: scope.isAnnotation()}
	if class == promiseClass() && len(o.args) == 1 {
		o.args[0] = in.awaited(o.args[0])
	}
	return in.one(Fact{Kind: coercion.Object, traits: scope.factTraits(), Origin: origin, Object: in.store(o)})
}

// declaredName resolves a name in an annotation.
func (in *Info) declaredName(t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	if scope.depth > maxAliases || !in.spend(6) {
		return unknown
	}
	first, rest, dotted := strings.Cut(t.Name, ".")
	symbol := scope.written.Lookup(first)
	switch {
	case t.Module != "":
		return in.moduleType(t.Module, t.Name, t, scope, origin)
	case symbol.Kind() == jsast.SymbolImport && dotted:
		return in.moduleType(symbol.Declaration().Parent().Parent().Source().StringValue(), rest, t, scope, origin)
	case symbol.Exists() && dotted:
		return unknown
	case symbol.Exists():
		return in.symbolType(symbol, t, scope, origin)
	}
	if scope.traits&Documented != 0 {
		if typedef, ok := in.sheet(scope.written).typedefs()[t.Name]; ok {
			inner := in.aliasScope(scope.written, scope)
			return in.instantiate(typedef.Type(), in.extend(inner, typedef.TypeParams, in.instantiateAll(t.Args, scope, origin)), origin)
		}
	}
	return in.globalType(t, scope, origin)
}

// aliasScope is the scope inside a type that is declared at n and was named in from.
func (in *Info) aliasScope(n jsast.Node, from *typeScope) *typeScope {
	return in.newScope(typeScope{written: n, traits: from.traits, depth: from.depth + 1})
}

func (in *Info) globalType(t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	switch t.Name {
	case "Readonly", "Required", "Partial":
		if len(t.Args) == 1 {
			return in.instantiate(t.Args[0], scope, origin)
		}
	case "NonNullable":
		if len(t.Args) == 1 {
			return in.nonNull(in.instantiate(t.Args[0], scope, origin))
		}
	case "Awaited":
		if len(t.Args) == 1 {
			return in.awaited(in.instantiate(t.Args[0], scope, origin))
		}
	case "Pick", "Omit":
		if len(t.Args) == 2 {
			return in.composed(t, in.instantiateAll(t.Args[:1], scope, origin), scope, origin)
		}
	case "PropertyKey":
		return in.instantiate(typeexpr.Parse("string | number | symbol"), scope, origin)
	case "Record", "ReadonlyArray", "ReadonlyMap", "ReadonlySet", "NodeJS.ProcessEnv":
		return in.ofClass(builtins.ClassNamed(t.Name), t, scope, origin)
	case "Array", "Date", "Promise", "Map", "Set", "RegExp", "Error", "Function", "Buffer", "URL", "URLSearchParams", "Uint8Array":
	default:
		// Comments use names such as Request, Event and Node for the project's own types.
		if scope.traits&Documented != 0 && !strings.HasPrefix(t.Name, "HTML") {
			return unknown
		}
	}
	if builtins.Global(t.Name) == nil {
		return unknown
	}
	return in.ofClass(builtins.ClassNamed(t.Name), t, scope, origin)
}

// moduleType resolves the type that a module exports as name.
func (in *Info) moduleType(specifier, name string, t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	if library := builtins.Module(specifier); library != nil {
		return in.ofClass(builtins.ClassNamed(library.Name+"."+name), t, scope, origin)
	}
	target := in.loadSpecifier(in.sheet(scope.written), specifier)
	if target == nil || scope.depth > maxAliases {
		return unknown
	}
	n := in.findExport(target, name, nil)
	// The arguments belong to the scope that names the type, so they go along as values.
	names := typeArgumentNames[:min(len(t.Args), len(typeArgumentNames))]
	inner := in.extend(in.aliasScope(n, scope), names, in.instantiateAll(t.Args, scope, origin))
	passed := &typeexpr.Type{Form: typeexpr.Named}
	for _, name := range names {
		passed.Args = append(passed.Args, &typeexpr.Type{Form: typeexpr.Named, Name: name})
	}
	switch {
	case n.Kind() == jsast.ExportSpecifier:
		return in.moduleType(n.Parent().Source().StringValue(), spelling(n.Local()), passed, inner, origin)
	case n.Symbol().Exists():
		return in.symbolType(n.Symbol(), passed, inner, origin)
	}
	return unknown
}

var typeArgumentNames = []string{"#1", "#2", "#3", "#4"}

func (in *Info) symbolType(symbol jsast.Symbol, t *typeexpr.Type, scope *typeScope, origin jsast.Node) Value {
	declaration := symbol.Declaration().Parent()
	switch declaration.Kind() {
	case jsast.ImportSpecifier, jsast.ImportDefault:
		name := "default"
		if declaration.Kind() == jsast.ImportSpecifier {
			name = spelling(declaration.Imported())
		}
		importer := *scope
		importer.written = declaration
		return in.moduleType(declaration.Parent().Source().StringValue(), name, t, in.newScope(importer), origin)
	case jsast.TypeAlias:
		return in.instantiate(in.typeOf(declaration.Type()), in.genericScope(declaration, t, scope, origin), origin)
	case jsast.InterfaceDeclaration:
		o := Object{shape: declaredShape, node: declaration, typ: in.typeOf(declaration), scope: in.genericScope(declaration, t, scope, origin)}
		if len(o.typ.Fields) == 0 && o.typ.Index == nil && declaration.Heritage().Len() == 0 {
			return unknown // like {}, it admits primitives
		}
		return in.one(Fact{Kind: coercion.Object, traits: scope.traits, Origin: origin, Object: in.store(o)})
	case jsast.TypeParameter:
		// A parameter of a generic type is at least what its constraint says.
		if bound := declaration.Extends(); bound.Exists() && origin.Kind() == jsast.Parameter {
			if v := in.instantiate(in.typeOf(bound), in.aliasScope(bound, scope), origin); v.Seen()&coercion.Object == 0 {
				return v
			}
		}
	case jsast.EnumDeclaration:
		var v Value
		for i := range min(declaration.List().Len(), maxElements) {
			v = in.union(v, in.enumMember(declaration, spelling(declaration.List().At(i).Key())))
		}
		return in.withTraits(in.varying(v), scope.traits).orUnknown()
	case jsast.ClassDeclaration, jsast.FunctionDeclaration, jsast.Declarator:
		if scope.traits&Documented != 0 && unicode.IsUpper(rune(symbol.Name()[0])) || declaration.Kind() == jsast.ClassDeclaration {
			return in.withTraits(in.instanceOf(in.anyWrite(symbol), origin), scope.traits)
		}
	}
	return unknown
}

// genericScope is the scope inside the alias or interface that t names.
func (in *Info) genericScope(declaration jsast.Node, t *typeexpr.Type, from *typeScope, origin jsast.Node) *typeScope {
	var names []string
	for _, parameter := range declaration.TypeParams().All() {
		names = append(names, parameter.Ident().Name())
	}
	return in.extend(in.aliasScope(declaration, from), names, in.instantiateAll(t.Args, from, origin))
}

// typeOf returns the type that a node spells. It is the same pointer each time.
func (in *Info) typeOf(n jsast.Node) *typeexpr.Type {
	t := in.types[n]
	if t == nil && n.Exists() {
		t = typeexpr.FromNode(n)
		in.types[n] = t
	}
	return t
}

// declarationsOf returns the declarations of one kind that make up symbol.
func declarationsOf(symbol jsast.Symbol, kind jsast.Kind) (found []jsast.Node) {
	for _, n := range symbol.Occurrences().All() {
		if n.Is(jsast.Binding) && n.Parent().Kind() == kind {
			found = append(found, n.Parent())
		}
	}
	return found
}
