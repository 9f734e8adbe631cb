package infer

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func (in *Info) newScope(s value.Scope) *value.Scope {
	stored := &in.scopes.Take(1)[0]
	*stored = s
	return stored
}

func (in *Info) scopeFor(receiver value.Fact, at jsast.Node) *value.Scope {
	return in.newScope(value.Scope{Receiver: receiver, At: at})
}

// extend returns outer with more type parameters. Those without an argument are unknown.
func (in *Info) extend(outer *value.Scope, names []string, args []value.Value) *value.Scope {
	if len(names) == 0 {
		return outer
	}
	var s value.Scope
	if outer != nil {
		s = *outer
	}
	s.Outer, s.Names, s.Args = outer, names, args
	return in.newScope(s)
}

// typeParameter gives the argument of the type parameter name, if it is one.
func (in *Info) typeParameter(scope *value.Scope, name string) (value.Value, bool) {
	for s := scope; s != nil; s = s.Outer {
		if i := slices.Index(s.Names, name); i >= len(s.Args) {
			return value.Unknown, true
		} else if i >= 0 {
			return s.Args[i].OrUnknown(), true
		}
	}
	if scope != nil {
		if class := classOfNative(scope.Receiver); class != nil {
			if i := slices.Index(class.TypeParams, name); i >= 0 {
				return in.typeArgument(scope.Receiver, i, scope.At), true
			}
		}
	}
	return value.Unknown, false
}

// instantiate gives the values that have the type t.
func (in *Info) instantiate(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if t == nil {
		return value.Unknown
	}
	f := value.Fact{Kind: coercion.Object, Traits: scope.FactTraits(), Origin: origin}
	switch t.Form {
	case typeexpr.Primitive:
		f.Kind = t.Kinds
		if t.Kinds == coercion.String && len(t.Literal) > 2 {
			text := value.TextFact(t.Literal[1:len(t.Literal)-1], origin)
			f.Mark, f.Traits = text.Mark, f.Traits|text.Traits
		} else if t.Kinds == coercion.Number && t.Literal != "" && t.Literal != "0" {
			f.Traits |= value.NonEmpty
		}
	case typeexpr.Predicate:
		f.Kind = coercion.Boolean
	case typeexpr.Named:
		return in.named(t, scope, origin)
	case typeexpr.Union:
		if len(t.Args) > limit.Elements && !in.spend(4*len(t.Args)) {
			return value.Unknown
		}
		var v value.Value
		for _, member := range t.Args {
			v = in.Union(v, in.instantiate(member, scope, origin))
		}
		return v
	case typeexpr.Intersection:
		return in.intersection(t, scope, origin)
	case typeexpr.Tuple:
		return in.WithTraits(in.Tuple(in.instantiateAll(t.Args, scope, origin), origin), f.Traits)
	case typeexpr.Function:
		f.Object = in.NewObject(value.Object{Shape: value.MethodShape, Type: t, Scope: scope})
	case typeexpr.Object:
		f.Object = in.NewObject(value.Object{Shape: value.DeclaredShape, Type: t, Scope: scope})
	case typeexpr.This:
		if scope == nil || scope.Receiver.Kind == 0 {
			return value.Unknown
		}
		f = scope.Receiver
	default:
		return value.Unknown
	}
	return in.One(f)
}

func (in *Info) instantiateAll(types []*typeexpr.Type, scope *value.Scope, origin jsast.Node) []value.Value {
	values := in.Values(len(types))
	for i, t := range types {
		values[i] = in.instantiate(t, scope, origin)
	}
	return values
}

// intersection gives the member that decides the kind: a brand on a string is a
// string. Object types add up.
func (in *Info) intersection(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if len(t.Args) > limit.Intersection {
		return value.Unknown
	}
	members := in.instantiateAll(t.Args, scope, origin)
	for _, v := range members {
		if f, _ := v.Single(); v.Open == 0 && (v.Seen()&coercion.Object == 0 || f.Class() != "" && f.Class() != "Record") {
			return v
		}
	}
	return in.composed(t, members, scope, origin)
}

func (in *Info) named(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if v, ok := in.typeParameter(scope, t.Name); ok {
		return v
	}
	if scope.IsAnnotation() {
		return in.declaredName(t, scope, origin)
	}
	if mark, ok := value.MarkNamed[t.Name]; ok {
		return in.One(value.Fact{Kind: mark.Kind(), Mark: mark, Traits: value.Library, Origin: origin})
	}
	if t.Name == builtins.Chunk {
		if in.mentions(origin, "setEncoding") {
			return value.Unknown
		}
		return in.One(value.Fact{Kind: coercion.Object, Mark: value.Chunk, Traits: value.Library, Origin: origin, Object: in.NewObject(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("Buffer")})})
	}
	return in.ofClass(builtins.ClassNamed(t.Name), t, scope, origin)
}

// ofClass gives an object of a built-in class, with the type arguments of t.
func (in *Info) ofClass(class *builtins.Class, t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if class == nil || class.Name == "Object" || class.Kinds() != coercion.Object {
		return value.Unknown
	}
	o := value.Object{Shape: value.NativeShape, Class: class, Args: in.instantiateAll(t.Args, scope, origin), Inexact: scope.IsAnnotation()}
	if class == promiseClass() && len(o.Args) == 1 {
		o.Args[0] = in.awaited(o.Args[0])
	}
	return in.One(value.Fact{Kind: coercion.Object, Traits: scope.FactTraits(), Origin: origin, Object: in.NewObject(o)})
}

// declaredName resolves a name in an annotation.
func (in *Info) declaredName(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if scope.Depth > limit.Aliases || !in.spend(6) {
		return value.Unknown
	}
	first, rest, dotted := strings.Cut(t.Name, ".")
	symbol := scope.Written.Lookup(first)
	switch {
	case t.Module != "":
		return in.moduleType(t.Module, t.Name, t, scope, origin)
	case symbol.Kind() == jsast.SymbolImport && dotted:
		return in.moduleType(symbol.Declaration().Parent().Parent().Source().StringValue(), rest, t, scope, origin)
	case symbol.Exists() && dotted:
		return value.Unknown
	case symbol.Exists():
		return in.symbolType(symbol, t, scope, origin)
	}
	if scope.Traits&value.Documented != 0 {
		if typedef, ok := in.sheet(scope.Written).Typedefs()[t.Name]; ok {
			inner := in.aliasScope(scope.Written, scope)
			return in.instantiate(typedef.Type(), in.extend(inner, typedef.TypeParams, in.instantiateAll(t.Args, scope, origin)), origin)
		}
	}
	return in.globalType(t, scope, origin)
}

// aliasScope is the scope inside a type that is declared at n and was named in from.
func (in *Info) aliasScope(n jsast.Node, from *value.Scope) *value.Scope {
	return in.newScope(value.Scope{Written: n, Traits: from.Traits, Depth: from.Depth + 1})
}

func (in *Info) globalType(t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	switch t.Name {
	case "Readonly", "Required", "Partial":
		if len(t.Args) == 1 {
			return in.instantiate(t.Args[0], scope, origin)
		}
	case "NonNullable":
		if len(t.Args) == 1 {
			return in.NonNull(in.instantiate(t.Args[0], scope, origin))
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
		if scope.Traits&value.Documented != 0 && !strings.HasPrefix(t.Name, "HTML") {
			return value.Unknown
		}
	}
	if builtins.Global(t.Name) == nil {
		return value.Unknown
	}
	return in.ofClass(builtins.ClassNamed(t.Name), t, scope, origin)
}

// moduleType resolves the type that a module exports as name.
func (in *Info) moduleType(specifier, name string, t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	if library := builtins.Module(specifier); library != nil {
		return in.ofClass(builtins.ClassNamed(library.Name+"."+name), t, scope, origin)
	}
	target := in.loadSpecifier(in.sheet(scope.Written), specifier)
	if target == nil || scope.Depth > limit.Aliases {
		return value.Unknown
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
		return in.moduleType(n.Parent().Source().StringValue(), unit.Spelling(n.Local()), passed, inner, origin)
	case n.Symbol().Exists():
		return in.symbolType(n.Symbol(), passed, inner, origin)
	}
	return value.Unknown
}

var typeArgumentNames = []string{"#1", "#2", "#3", "#4"}

func (in *Info) symbolType(symbol jsast.Symbol, t *typeexpr.Type, scope *value.Scope, origin jsast.Node) value.Value {
	declaration := symbol.Declaration().Parent()
	switch declaration.Kind() {
	case jsast.ImportSpecifier, jsast.ImportDefault:
		name := "default"
		if declaration.Kind() == jsast.ImportSpecifier {
			name = unit.Spelling(declaration.Imported())
		}
		importer := *scope
		importer.Written = declaration
		return in.moduleType(declaration.Parent().Source().StringValue(), name, t, in.newScope(importer), origin)
	case jsast.TypeAlias:
		return in.instantiate(in.typeOf(declaration.Type()), in.genericScope(declaration, t, scope, origin), origin)
	case jsast.InterfaceDeclaration:
		o := value.Object{Shape: value.DeclaredShape, Node: declaration, Type: in.typeOf(declaration), Scope: in.genericScope(declaration, t, scope, origin)}
		if len(o.Type.Fields) == 0 && o.Type.Index == nil && declaration.Heritage().Len() == 0 {
			return value.Unknown // like {}, it admits primitives
		}
		return in.One(value.Fact{Kind: coercion.Object, Traits: scope.Traits, Origin: origin, Object: in.NewObject(o)})
	case jsast.TypeParameter:
		// A parameter of a generic type is at least what its constraint says.
		if bound := declaration.Extends(); bound.Exists() && origin.Kind() == jsast.Parameter {
			if v := in.instantiate(in.typeOf(bound), in.aliasScope(bound, scope), origin); v.Seen()&coercion.Object == 0 {
				return v
			}
		}
	case jsast.EnumDeclaration:
		var v value.Value
		for i := range min(declaration.List().Len(), limit.Elements) {
			v = in.Union(v, in.enumMember(declaration, unit.Spelling(declaration.List().At(i).Key())))
		}
		return in.WithTraits(in.Varying(v), scope.Traits).OrUnknown()
	case jsast.ClassDeclaration, jsast.FunctionDeclaration, jsast.Declarator:
		if scope.Traits&value.Documented != 0 && unicode.IsUpper(rune(symbol.Name()[0])) || declaration.Kind() == jsast.ClassDeclaration {
			return in.WithTraits(in.instanceOf(in.anyWrite(symbol), origin), scope.Traits)
		}
	}
	return value.Unknown
}

// genericScope is the scope inside the alias or interface that t names.
func (in *Info) genericScope(declaration jsast.Node, t *typeexpr.Type, from *value.Scope, origin jsast.Node) *value.Scope {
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
