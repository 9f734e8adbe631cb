package infer

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// typeOf describes v as a type, for the reader of types to work with.
func (in *Info) typeOf(v value.Value) *types.Type {
	var buffer [limit.Facts + 1]*types.Type
	members := buffer[:0]
	for _, f := range v.Facts {
		members = append(members, in.typeOfFact(f))
	}
	if len(members) == 0 || v.Open&^(coercion.Nullish|coercion.BigInt) != 0 {
		members = append(members, types.Unknown())
	}
	return in.types.Union(members...)
}

func (in *Info) typeOfFact(f value.Fact) *types.Type {
	switch o := f.Object; {
	case f.Is(value.Guessed | value.Mixed):
		return types.Unknown() // as a type it would pass for more than it is
	case o == nil:
		return in.typeOfPrimitive(f)
	case o.Declared != nil:
		return o.Declared
	case o.Shape == value.InstanceShape:
		return in.types.Instance(o.Node)
	case o.Shape == value.FunctionShape && o.Node.Kind().IsClass():
		return in.types.Class(o.Node)
	case o.Shape == value.FunctionShape:
		return in.types.FunctionAt(o.Node)
	case o.Shape == value.MethodShape:
		if member, _ := in.signatures(f, jsast.Node{}); member != nil {
			return in.types.Overloads(member.Overloads)
		}
	case o.Shape == value.NativeShape:
		return in.typeOfNative(f)
	case o.Shape == value.ModuleShape && o.Node.Kind() == jsast.EnumDeclaration:
		return in.types.Named(o.Node.Ident())
	}
	return in.types.New(types.Type{Form: types.Seen, Value: f})
}

func (in *Info) typeOfPrimitive(f value.Fact) *types.Type {
	t := *types.Of(f.Kind)
	if spelled := in.types.Constant(f.Origin); spelled.Kind == f.Kind && (f.Is(value.Constant) || f.Origin.Kind() == jsast.EnumMember && !f.Is(value.Merged)) {
		t = *spelled
	} else if f.Is(value.Library) {
		t.Text = f.Mark.Name()
	}
	t.Fresh = !f.Is(provenance)
	return in.types.New(t)
}

func (in *Info) typeOfNative(f value.Fact) *types.Type {
	o, t := f.Object, types.Type{Form: types.Native, Class: f.Object.Class}
	part := func(v func() value.Value) {
		t.Parts = append(t.Parts, in.types.Later(func() *types.Type { return in.typeOf(in.unframed(v)) }))
	}
	switch list := o.Site.List(); {
	case o.Site.Kind() == jsast.ArrayLiteral && list.Len() > 0 && !hasSpread(list, list.Len()-1):
		t = types.Type{Form: types.Tuple, Fresh: true}
		for _, element := range list.All() {
			part(func() value.Value { return in.Of(element) })
		}
	case o.Class == arrayClass() && len(o.Args) > 1:
		t = types.Type{Form: types.Tuple}
		for _, element := range o.Args[1:] {
			part(func() value.Value { return element })
		}
	default:
		for i := range o.Class.TypeParams {
			part(func() value.Value { return in.typeArgument(f, i, f.Origin) })
		}
	}
	return in.types.New(t)
}

// unframed works out a value outside any call's context, as a type may outlive that.
func (in *Info) unframed(work func() value.Value) value.Value {
	outer := in.frame
	in.frame = nil
	v := work()
	in.frame = outer
	return v
}

// sight tells the reader of types what the code shows.
type sight struct{ *Info }

func (s sight) Holds(n jsast.Node) *types.Type {
	if !n.Exists() {
		return types.Unknown()
	}
	if choice := n.Unparen(); choice.Then().Kind() == jsast.StringLiteral && choice.Else().Kind() == jsast.StringLiteral {
		return s.types.Union(s.Holds(choice.Then()), s.Holds(choice.Else())) // as values, the two would merge
	}
	// The text of a literal type is lost in a value, so ask its declaration.
	if declaration := n.Symbol().Declaration().Parent(); n.Symbol().Kind() == jsast.SymbolParameter && declaration.Kind() == jsast.Parameter {
		if t := s.types.Annotation(declaration.Type()); t.Form == types.KeyOf || t.Kinds() == coercion.String {
			return t
		}
	}
	return s.typeOf(s.unframed(func() value.Value {
		if n.Is(jsast.Binding) {
			return s.anyWrite(n.Symbol())
		}
		return s.Of(n)
	}))
}

func (s sight) Gives(function jsast.Node) *types.Type {
	return s.typeOf(s.unframed(func() value.Value { return s.invoke(function, jsast.Node{}) }))
}

// Property reads a literal as it is written, whatever may happen to it later.
func (s sight) Property(seen any, name string) (*types.Type, types.Answer) {
	f := seen.(value.Fact)
	site := f.Site()
	if site.Kind() != jsast.ObjectLiteral {
		v := s.unframed(func() value.Value { return s.fieldOf(f, name, f.Origin) })
		return s.typeOf(v), max(types.Maybe, types.When(len(v.Facts) > 0))
	}
	if !s.search(site.List().Len()) {
		return nil, types.Maybe
	}
	var later []*types.Type // from spreads that may have it
	for i := site.List().Len() - 1; i >= 0; i-- {
		property := site.List().At(i)
		if property.Kind() != jsast.Spread {
			if key, _ := s.keyOf(property); key == name {
				return s.types.Later(func() *types.Type {
					return s.types.Union(append(later, s.typeOf(s.unframed(func() value.Value { return s.defined(property) })))...)
				}), types.Yes
			}
			continue
		}
		switch m, found := s.types.Find(s.types.Present(s.Holds(property.Operand())), name); {
		case found == types.Maybe:
			return nil, types.Maybe
		case found == types.Yes && !m.Optional:
			return s.types.Union(append(later, s.types.Force(m.Type))...), types.Yes
		case found == types.Yes:
			later = append(later, s.types.Force(m.Type))
		}
	}
	return s.types.Union(later...), types.When(len(later) > 0)
}

func (s sight) Names(seen any) (names []string, complete bool) {
	site := seen.(value.Fact).Site()
	complete = site.Kind() == jsast.ObjectLiteral && s.search(site.List().Len())
	for i := 0; complete && i < site.List().Len(); i++ {
		if property := site.List().At(i); property.Kind() == jsast.Spread {
			spread, all := s.types.Keys(s.types.Present(s.Holds(property.Operand())))
			names, complete = append(names, spread...), all
		} else {
			name, ok := s.keyOf(property)
			names, complete = append(names, name), ok
		}
	}
	slices.Sort(names)
	return slices.Compact(names), complete
}

// fixesItsType reports whether TypeScript takes the type of a place from the literal
// that it starts with, so that whatever is put there later is of that type.
func fixesItsType(literal jsast.Node) bool {
	if !literal.Exists() || !isTypeScript(literal) {
		return false
	}
	for range limit.Nearby {
		switch literal = literal.Parent(); literal.Kind() {
		case jsast.Property, jsast.ObjectLiteral, jsast.ArrayLiteral, jsast.Paren, jsast.Satisfies:
		case jsast.Cast:
			return isConstAssertion(literal)
		case jsast.Declarator, jsast.FieldDefinition:
			return !literal.Type().Exists()
		default:
			return literal.Kind() != jsast.Assign
		}
	}
	return false
}

func isConstAssertion(cast jsast.Node) bool { return cast.Type().Text() == "const" }

// implied gives the values of a place whose type TypeScript takes from its first value.
func (in *Info) implied(first value.Value, origin jsast.Node) value.Value {
	return in.typed(in.typeOf(first), origin)
}

// orImplied gives v, which was assigned to the variable name, or else what its first value implies.
func (in *Info) orImplied(v value.Value, name jsast.Node) value.Value {
	if first := name.Parent().Init(); name.Parent().Kind() == jsast.Declarator && fixesItsType(first) {
		return in.firstKnown(v, func() value.Value { return in.implied(in.Of(first), name) })
	}
	return v
}
