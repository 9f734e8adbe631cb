package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// typed gives the values that are declared to have the type t. Nothing enforces a
// type at run time, so they are never certain.
func (in *Info) typed(t *types.Type, origin jsast.Node) value.Value {
	return in.typedAs(t, value.Declared, origin)
}

// typedAs is typed for facts that are known in another way, such as from a comment.
func (in *Info) typedAs(t *types.Type, traits value.Trait, origin jsast.Node) value.Value {
	return typing{Info: in, traits: traits, origin: origin}.values(t).Doubted()
}

// provenance holds the traits that say where a type was written.
const provenance = value.Declared | value.Documented | value.Library

// A typing turns types into values.
type typing struct {
	*Info
	traits value.Trait
	origin jsast.Node
	depth  int // of type arguments
}

func (ty typing) values(t *types.Type) value.Value {
	if ty.depth > limit.TypeNesting {
		return value.Unknown
	}
	if v := ty.of(ty.types.Force(t)); len(v.Facts) > 0 {
		return v
	}
	return value.Unknown
}

func (ty typing) of(t *types.Type) value.Value {
	switch t.Form {
	case types.Primitive, types.KeyOf:
		return ty.primitive(t)
	case types.Union:
		return ty.union(t)
	case types.Tuple, types.Native:
		return ty.native(t, t)
	case types.Seen:
		return ty.One(t.Value.(value.Fact))
	case types.Function, types.Statics:
		return ty.function(t)
	case types.Object, types.Intersection, types.Mapped, types.Namespace:
		return ty.composite(t)
	}
	return value.Unknown
}

func (ty typing) primitive(t *types.Type) value.Value {
	f := value.Fact{Kind: t.Kinds(), Traits: ty.traits, Origin: ty.origin}
	switch {
	case t.Fresh && t.IsNullish(): // void, or a first value that stands for a later one
		return value.Value{Open: t.Kind}
	case !t.Literal && t.Text != "":
		f.Mark = value.MarkNamed[t.Text]
	case t.Literal && !t.Fresh:
		f = literalFact(f, t.Text)
	}
	return ty.One(f)
}

// literalFact adds to f what follows from its having the value that text spells.
func literalFact(f value.Fact, text string) value.Fact {
	switch {
	case f.Kind == coercion.String && text != "":
		spelled := value.TextFact(text, f.Origin)
		f.Mark, f.Traits = spelled.Mark, f.Traits|spelled.Traits
	case f.Kind == coercion.Number:
		if text != "0" {
			f.Traits |= value.NonEmpty
		}
		if len(text) == 1 {
			f.Mark = value.Digit
		}
	}
	return f
}

// union keeps several object types as one fact, which a test of a tag can narrow.
func (ty typing) union(t *types.Type) value.Value {
	if len(t.Parts) > limit.ShortList && !ty.spend(len(t.Parts)/4) {
		return value.Unknown
	}
	if kinds := t.Kinds(); kinds|coercion.Nullish|coercion.Object == coercion.Any {
		return value.Value{Open: kinds} // it says "any primitive", and nothing of what comes
	}
	var v, object value.Value
	var objects []*types.Type
	for _, member := range t.Parts {
		w := ty.of(member)
		if f, _ := w.Sole(); f.Object != nil && (f.Object.Shape == value.DeclaredShape || f.Object.Shape == value.InstanceShape) {
			object, objects = w, append(objects, member)
		} else {
			v = ty.Union(v, w)
		}
	}
	if len(objects) > 1 {
		object = ty.object(value.Object{Shape: value.DeclaredShape, Declared: ty.types.Union(objects...)})
	}
	return ty.Union(v, object)
}

func (ty typing) object(o value.Object) value.Value {
	return ty.One(value.Fact{Kind: coercion.Object, Traits: ty.traits, Origin: ty.origin, Object: ty.NewObject(o)})
}

func (ty typing) all(list ...*types.Type) []value.Value {
	ty.depth++
	values := ty.Values(len(list))
	for i, t := range list {
		values[i] = ty.values(t)
	}
	return values
}

// native gives an object of the table's class, or the tuple, that whole is a kind of.
func (ty typing) native(t, whole *types.Type) value.Value {
	if t.Form == types.Tuple && !t.Fresh {
		tuple := *ty.Tuple(ty.all(t.Parts[:min(len(t.Parts), limit.Elements)]...), ty.origin).Facts[0].Object
		tuple.Declared = whole
		return ty.object(tuple)
	}
	if t.Form == types.Tuple {
		t = ty.types.Builtin("Array", ty.types.Element(t))
	}
	if !isOnlyObjects(t.Class) {
		return value.Unknown
	}
	o := value.Object{Shape: value.NativeShape, Class: t.Class, Args: ty.all(t.Parts[:min(len(t.Parts), len(t.Class.TypeParams))]...), Inexact: true, Declared: whole}
	if t.Class == promiseClass() && len(o.Args) == 1 {
		o.Args[0] = ty.awaited(o.Args[0])
	}
	return ty.object(o)
}

// function gives the function or class itself if its code is in sight.
func (ty typing) function(t *types.Type) value.Value {
	for _, n := range t.Nodes {
		if n.Body().Exists() || ty.isClassInSight(n) {
			return ty.One(value.Fact{Kind: coercion.Object, Origin: n, Object: ty.NewObject(value.Object{Shape: value.FunctionShape, Node: n, Site: n, Declared: t})})
		}
	}
	return ty.object(value.Object{Shape: value.MethodShape, Declared: t})
}

func (in *Info) isClassInSight(n jsast.Node) bool {
	return n.Kind().IsClass() && !n.Is(jsast.Declare) && !in.types.Unit(n.File()).IsDeclaration()
}

func (ty typing) composite(t *types.Type) value.Value {
	if n := t.Node(); t.Form == types.Object && (ty.isClassInSight(n) || n.Kind().IsFunction()) {
		return ty.object(value.Object{Shape: value.InstanceShape, Node: n, Inexact: true, Declared: t})
	}
	if keys, entry, ok := ty.types.Dictionary(t); ok {
		return ty.object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("Record"), Args: ty.all(keys, entry), Inexact: true, Declared: t})
	}
	switch collection := ty.types.Collection(t); {
	case collection != nil:
		return ty.native(collection, t)
	case ty.types.IsCallable(t) == types.Yes:
		return ty.object(value.Object{Shape: value.MethodShape, Declared: t})
	case ty.types.AdmitsText(t):
		return value.Unknown
	}
	return ty.object(value.Object{Shape: value.DeclaredShape, Declared: t})
}

// declaredField gives a member of f, which has the type t.
func (in *Info) declaredField(f value.Fact, t *types.Type, name string, at jsast.Node) value.Value {
	if t.Form == types.Union {
		return in.commonField(f, t, name, at)
	}
	traits := f.Traits & provenance
	if traits == 0 {
		traits = value.Declared
	}
	switch m, found := in.types.Find(t, name); {
	case found == types.Yes && m.Table != nil:
		return in.each(in.typedAs(m.Table, traits, f.Origin), func(base value.Fact) value.Value { return in.nativeField(base, name, at) })
	case found == types.Yes:
		return in.typedAs(in.types.TypeOf(m), traits, at)
	case found == types.No && objectClass().Member(name) == nil:
		return in.typedAs(in.types.Entry(t), traits, at)
	}
	return value.Unknown
}

// commonField gives a member of a union of object types. Where they differ in it, some
// test that we did not follow has chosen among them.
func (in *Info) commonField(f value.Fact, t *types.Type, name string, at jsast.Node) value.Value {
	having := in.types.Filter(t, func(member *types.Type) bool { return in.types.Has(member, name) != types.No })
	if having.Form != types.Union {
		return in.declaredField(f, having, name, at)
	}
	if !in.search(4 * len(having.Parts)) {
		return value.Unknown
	}
	var v value.Value
	if m, _ := in.types.Find(having.Parts[0], name); m.Method {
		for _, member := range having.Parts {
			v = in.Union(v, in.declaredField(f, member, name, at))
		}
		return v
	}
	if v = in.typedAs(in.types.Property(having, name), f.Traits&provenance, at); v.Varied() {
		return value.Unknown
	}
	// One that only some of them leave unset is no evidence of undefined.
	if slices.ContainsFunc(having.Parts, func(member *types.Type) bool { return in.types.Property(member, name).Kinds()&coercion.Nullish == 0 }) {
		v.Open |= v.Seen() & coercion.Nullish
		v = in.Edit(v, func(f *value.Fact) bool { return f.Kind&coercion.Nullish == 0 })
	}
	return v
}

// memberOfClass gives a member of a TypeScript class or of its instance, whose type is t. inSight
// gives what the code puts there, which says more where no annotation decides.
func (in *Info) memberOfClass(f value.Fact, t *types.Type, name string, at jsast.Node, inSight func() value.Value) value.Value {
	m, _ := in.types.Find(t, name)
	if !m.Node.Exists() {
		return in.firstKnown(inSight(), func() value.Value { return in.declaredField(f, t, name, at) })
	}
	origin := m.Node
	if in.types.Unit(origin.File()).Installed() {
		origin = at
	}
	declared := func() value.Value { return in.typed(in.types.TypeOf(m), origin) }
	if m.Method || m.Node.Type().Exists() || m.Node.Is(jsast.Getter) && m.Node.Value().Type().Exists() && !declared().Only(coercion.String) {
		return in.firstKnown(declared(), inSight)
	}
	return in.firstKnown(inSight(), declared)
}

// firstKnown gives v, or else what a type says if v leaves room for anything.
func (in *Info) firstKnown(v value.Value, declared func() value.Value) value.Value {
	if len(v.Facts) > 0 && v.Open != coercion.Any {
		return v
	}
	if w := declared(); len(w.Facts) > 0 {
		return w
	}
	return v
}

func isTypeScript(n jsast.Node) bool { return n.File().Language() != jsast.JavaScript }

// declaredResultOf gives what a function that is known only by its type returns to call.
func (in *Info) declaredResultOf(f value.Fact, call jsast.Node) value.Value {
	origin := call
	if !origin.Exists() {
		origin = f.Origin
	}
	v := in.unlessChosen(in.typedAs(in.types.Result(f.Object.Declared, call), f.Traits&provenance|value.Declared, origin))
	if call.Kind() == jsast.New && len(v.Facts) == 0 {
		return value.Value{Open: coercion.Object}
	}
	return v
}

// unlessChosen forgets a declared result of several sorts, since which one comes back
// usually depends on the arguments. Whether it comes as a promise does not.
func (in *Info) unlessChosen(result value.Value) value.Value {
	if _, mayWait := result.Find(func(f value.Fact) bool { return f.IsA("Promise") }); result.Varied() && !mayWait {
		return in.Blur(result, value.Declared)
	}
	return result
}

// inheritedMethod gives a method that a JavaScript class has from a declared base class.
func (in *Info) inheritedMethod(f value.Fact, name string, at jsast.Node) value.Value {
	class := f.Object.Node
	if !class.Extends().Exists() || at.Parent().Callee() != at || in.isWritten(class, name) || in.isWritten(at, name) {
		return value.Unknown
	}
	if m, _ := in.types.Find(in.typeOfFact(f), name); m.Method && m.Node.Exists() && isTypeScript(m.Node) {
		return in.typed(in.types.TypeOf(m), at)
	}
	return value.Unknown
}
