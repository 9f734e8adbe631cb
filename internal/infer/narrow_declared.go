package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// amongVariants keeps, of each union of object types in v, the members that pass.
func (in *Info) amongVariants(v value.Value, pass func(*types.Type) bool) value.Value {
	if !v.Has(value.Declared) {
		return v
	}
	rest := value.Value{Open: v.Open, Doubt: v.Doubt}
	for i, f := range v.Facts {
		kept := value.Value{Facts: v.Facts[i : i+1]}
		if f.Object != nil && f.Object.Declared != nil && f.Object.Declared.Form == types.Union && in.search(4*len(f.Object.Declared.Parts)) {
			if t := in.types.Filter(f.Object.Declared, pass); t.Form == types.Never {
				continue
			} else if kept = in.typedAs(t, f.Traits, f.Origin); len(kept.Facts) == 0 {
				return value.Unknown
			}
		}
		rest = in.Union(rest, kept)
	}
	return rest
}

// whenTag applies a test of whether the member name equals other.
func (in *Info) whenTag(v value.Value, name string, other jsast.Node, sense bool) value.Value {
	return in.amongVariants(v, func(variant *types.Type) bool {
		tag, given := in.types.Property(variant, name), sight{in}.Holds(other)
		if sense {
			return in.types.Overlaps(tag, given) || tag.Kinds()&coercion.Nullish != 0 && given.IsNullish()
		}
		return !given.Literal && !given.IsNullish() || in.types.Fits(tag, given) != types.Yes
	})
}

// whenMemberTruthy applies a test of the truth of the member name.
func (in *Info) whenMemberTruthy(v value.Value, name string, sense bool) value.Value {
	return in.amongVariants(v, func(variant *types.Type) bool {
		truthy, falsy := types.Truthiness(in.types.Property(variant, name))
		return sense && truthy || !sense && falsy
	})
}

// whenHas applies `"name" in subject`.
func (in *Info) whenHas(v value.Value, name string, sense bool) value.Value {
	return in.amongVariants(v, func(variant *types.Type) bool {
		m, found := in.types.Find(variant, name)
		return found == types.Maybe || m.Optional || (found == types.Yes) == sense
	})
}

// whenAsserted applies a call of a function whose result is declared as `x is T`.
func (g guard) whenAsserted(v value.Value, asserted *types.Type, sense bool) value.Value {
	fits := func(t *types.Type) bool { return g.types.Fits(t, asserted) == types.Yes }
	v = g.amongVariants(v, func(variant *types.Type) bool { return fits(variant) == sense })
	rest := g.Edit(v, func(f *value.Fact) bool { return fits(g.typeOfFact(*f)) == sense })
	if !sense {
		return rest.Doubted()
	}
	if rest.Open &= asserted.Kinds(); rest.Open == 0 && len(rest.Facts) > 0 {
		return rest.Doubted()
	}
	return g.typedAs(asserted, value.Declared|value.Tested, g.subject)
}
