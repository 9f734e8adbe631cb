package infer

import (
	"sync"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func lazyClass(name string) func() *builtins.Class {
	return sync.OnceValue(func() *builtins.Class { return builtins.ClassNamed(name) })
}

var (
	arrayClass    = lazyClass("Array")
	promiseClass  = lazyClass("Promise")
	objectClass   = lazyClass("Object")
	functionClass = lazyClass("Function")
	stringClass   = lazyClass("String")
	numberClass   = lazyClass("Number")
)

// classOfNative returns the built-in class that has f's members, or nil.
func classOfNative(f value.Fact) *builtins.Class {
	switch f.Kind {
	case coercion.String:
		return stringClass()
	case coercion.Number:
		return numberClass()
	case coercion.Boolean:
		return builtins.ClassNamed("Boolean")
	case coercion.BigInt:
		return builtins.ClassNamed("BigInt")
	case coercion.Symbol:
		return builtins.ClassNamed("Symbol")
	case coercion.Object:
		if f.IsFunction() {
			return functionClass()
		}
		return f.Object.Class
	}
	return nil
}

// constructed returns the class that the built-in constructor f makes, or nil.
func constructed(f value.Fact) *builtins.Class {
	if f.Object == nil {
		return nil
	}
	if member := f.Object.Class.Member("new"); member != nil && len(member.Overloads) > 0 {
		return builtins.ClassNamed(member.Overloads[0].Result.Name)
	}
	return nil
}

// global gives a name that the file does not declare.
func (in *Info) global(n jsast.Node) value.Value {
	name := n.Name()
	switch name {
	case "undefined":
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Constant, Origin: n})
	case "NaN":
		return in.Primitive(coercion.Number, value.NaN, n)
	case "exports":
		return in.commonJS(n.File())
	case "arguments":
		return in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("IArguments")}, n).Doubted()
	}
	if v, ok := askModels(func(m model) (value.Value, bool) { return m.global(in, n) }); ok {
		return v
	}
	member := builtins.Global(name)
	if member == nil && isTypeScript(n) {
		return in.typed(in.types.Named(n), n)
	}
	if in.sheet(n).AssignsGlobal(name) {
		return value.Unknown
	}
	if member == nil {
		return in.pageGlobal(n)
	}
	// Only the language's own globals, and functions, are the same everywhere.
	return in.memberValue(member, name, nil, n).DoubtedIf(member.Type != nil && (name[0] < 'A' || name[0] > 'Z'))
}

// nativeField gives a member that the built-ins table describes.
func (in *Info) nativeField(f value.Fact, name string, at jsast.Node) value.Value {
	class := classOfNative(f)
	member := class.Member(name)
	if member == nil {
		member = objectClass().Member(name)
	}
	if member == nil && isMistakenMember(f, name) && !in.isWritten(at, name) {
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Missing, Origin: f.Origin}).Doubted()
	}
	if member == nil || name == "constructor" || member.Type == nil && in.sheet(at).Patches(name) {
		return value.Unknown
	}
	if class.Is("Query") && in.isConvertedInQuery(name, at) || isMatch(f) && in.isAssignedInto(f.Object) {
		return value.Unknown // it is converted in place
	}
	v := in.memberValue(member, name, in.scopeFor(f, at), at)
	replaced := false
	if member.Type == nil && f.Site().Exists() {
		writes, ok := in.sheet(at).FieldWrites(name)
		replaced = !ok || len(writes) > 0
	}
	if replaced || name == "prototype" || f.Object != nil && !f.Site().Exists() && f.Object.Member == nil {
		return v.Doubted()
	}
	return v
}

// isMistakenMember recognises a name that the table says f lacks, a field of text, and one of what
// a promise will resolve to.
func isMistakenMember(f value.Fact, name string) bool {
	if f.Kind == coercion.String { // what is taken for input may be a list or a nested query
		return f.Is(value.Library) && !f.Is(value.Argument|value.Declared) && f.Origin.Kind() == jsast.Call && f.Mark != value.InputText && name[0] >= 'a'
	}
	return f.Object != nil && f.Object.Class.Lacks(name) && !f.Is(value.Guessed) || f.Async().Exists() && name[0] >= 'a' && name != "new"
}

func (in *Info) memberValue(member *builtins.Member, name string, scope *value.Scope, at jsast.Node) value.Value {
	if member.Type == nil {
		return in.One(value.Fact{Kind: coercion.Object, Traits: value.Library, Origin: at, Object: in.NewObject(value.Object{Shape: value.MethodShape, Member: member, Name: name, Scope: scope})})
	}
	v := in.instantiate(member.Type, scope, at)
	if f, ok := v.Sole(); ok && f.Object != nil && f.Origin == at && member.Type.Form == typeexpr.Named && len(f.Object.Args) == 0 && f.Is(value.Library) &&
		f.Class() == member.Type.Name {
		f.Object.Member, f.Object.Name = member, name // it was made just now, so nothing shares it
	}
	return v
}

// signatures returns the overloads by which call, which may be absent, calls f.
func (in *Info) signatures(f value.Fact, call jsast.Node) (*builtins.Member, *value.Scope) {
	var member *builtins.Member
	var scope *value.Scope
	switch o := f.Object; {
	case o == nil:
	case o.Shape == value.MethodShape && (call.Kind() == jsast.New || o.Declared != nil):
	case o.Shape == value.MethodShape && o.Member != nil:
		member, scope = o.Member, o.Scope
	case o.Shape == value.MethodShape:
		member, scope = &builtins.Member{Overloads: []*typeexpr.Type{o.Type}}, o.Scope
	case call.Kind() == jsast.New:
		member = o.Class.Member("new")
	default:
		member = o.Class.Member("()")
	}
	if member == nil || len(member.Overloads) == 0 {
		return nil, nil
	}
	return member, scope
}

// callLibrary gives the result of a function that is known only by its type.
func (in *Info) callLibrary(f value.Fact, call jsast.Node) value.Value {
	v := in.signatureResult(f, call)
	member, scope := in.signatures(f, call)
	if member != nil && member.Does == "" && call.TypeArgs().Len() > 0 && len(member.Overloads[0].TypeParams) == 0 && scope != nil {
		// The table has no use for the type arguments, so the package's declarations say more.
		declared := in.types.Result(in.exportedType(scope.Receiver, f.Object.Name), call)
		return in.firstKnown(in.typed(declared, call), func() value.Value { return v })
	}
	if member == nil || member.Does == "" {
		return v
	}
	c := libraryCall{Info: in, node: call, result: v}
	if scope != nil {
		c.receiver = scope.Receiver
	}
	return c.behave(member.Does)
}

func (in *Info) signatureResult(f value.Fact, call jsast.Node) value.Value {
	overload, scope := in.resolve(f, call)
	if overload == nil {
		if call.Kind() == jsast.New {
			return value.Value{Open: coercion.Object}
		}
		return value.Unknown
	}
	scope = in.bind(overload, scope, call, true)
	v := in.instantiate(overload.Result, scope, call)
	if made, ok := v.Single(); ok && made.Object != nil && made.Origin == call && (isMatch(made) ||
		made.Class() == overload.Result.Name && (call.Kind() == jsast.New || made.Object.Class.Container())) {
		made.Object.Site = call // it was made just now, so nothing shares it
	}
	return v
}

func isMatch(f value.Fact) bool {
	return f.Class() == "RegExpMatchArray" || f.Class() == "RegExpExecArray"
}

// unlistedField gives a member that the table lacks, from the declarations of f's
// package or of the project.
func (in *Info) unlistedField(f value.Fact, name string, at jsast.Node) value.Value {
	switch o := f.Object; {
	case o.Class.Member(name) != nil || objectClass().Member(name) != nil:
	case o.Node.Kind() == jsast.StringLiteral:
		return in.typed(in.exportedType(f, name), at)
	case o.Declared != nil, isTypeScript(at) && !f.Is(value.Guessed):
		return in.declaredField(f, in.typeOfFact(f), name, at)
	}
	return value.Unknown
}

// exportedType returns what the declarations of a module of the table say of its member.
func (in *Info) exportedType(module value.Fact, name string) *types.Type {
	if module.Object == nil {
		return types.Unknown()
	}
	if t := in.types.Export(module.Object.Node, name); t.Known() {
		return t
	}
	return in.types.Property(in.types.Export(module.Object.Node, "default"), name)
}
