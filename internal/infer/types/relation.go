package types

import (
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
)

// Fits reports whether every value of source is one of target.
func (c *Checker) Fits(source, target *Type) Answer { return c.fits(source, target, limit.TypeNesting) }

func (c *Checker) fits(source, target *Type, depth int) Answer {
	if source == target {
		return Yes
	}
	if depth == 0 || !c.enter() {
		return Maybe
	}
	defer c.leave()
	if target = c.Force(target); target.Form == Any || target.Form == variable || target.Form == Top && target.Kind == coercion.Any {
		return Yes
	}
	switch source = c.Force(source); {
	case source.Form == Never, Same(source, target) && source.Known():
		return Yes
	case source.Form == Top && target.Form != Beyond:
		return When(target.Form == Top && source.Kind&^target.Kind == 0)
	case !source.Known() || target.Form == Beyond:
		return Maybe
	case source.Form == Union:
		return all(source.Parts, func(member *Type) Answer { return c.fits(member, target, depth) })
	case target.Form == Union:
		return some(target.Parts, func(member *Type) Answer { return c.fits(source, member, depth) })
	case target.Form == Intersection:
		return all(target.Parts, func(part *Type) Answer { return c.fits(source, part, depth) })
	}
	if !source.IsObject() {
		return c.fitsOne(source, target, depth)
	}
	answer, known := c.fitting[[2]*Type{source, target}]
	if !known {
		if answer = c.fitsOne(source, target, depth); answer != Maybe {
			c.fitting[[2]*Type{source, target}] = answer
		}
	}
	return answer
}

func all[T any](list []T, test func(T) Answer) Answer {
	result := Yes
	for i := 0; i < len(list) && result != No; i++ {
		result = min(result, test(list[i]))
	}
	return result
}

func some[T any](list []T, test func(T) Answer) Answer {
	return Yes - all(list, func(element T) Answer { return Yes - test(element) })
}

// fitsOne is fits for a source that is no union, and a target that is no union or intersection.
func (c *Checker) fitsOne(source, target *Type, depth int) Answer {
	switch target.Form {
	case Never:
		return No
	case Top:
		return When(source.Kinds()&^target.Kind == 0)
	case Primitive:
		if source.Form == KeyOf && target.Literal {
			return Maybe
		}
		return When(source.Kinds() == target.Kind && (!target.Literal || source.Literal && source.Text == target.Text))
	case KeyOf:
		return c.fitsKey(source, c.Force(target.Parts[0]))
	case Tuple:
		if source.Form != Tuple {
			return MaybeIf(c.ancestor(source, c.asArray(target)) != nil)
		}
		return min(When(len(source.Parts) <= len(target.Parts)), c.fitsEach(source.Parts, target.Parts, depth))
	case Function:
		return c.fitsSignatures(source, target, false, depth)
	case Native:
		return c.fitsNative(source, target, depth)
	case Seen, Namespace:
		return MaybeIf(source.IsObject())
	}
	if same := c.ancestor(source, target); same != nil {
		// The arguments may vary in the other direction, which we do not follow.
		return max(Maybe, c.fitsEach(same.arguments(), target.arguments(), depth))
	}
	return c.fitsMembers(source, target, depth)
}

func (c *Checker) fitsKey(key, object *Type) Answer {
	switch {
	case key.Form == KeyOf:
		return Maybe
	case key.Form != Primitive:
		return No
	case object.Form == Any, c.indexSignature(object) != nil:
		return Yes
	case !key.Literal && object.Known():
		return No
	}
	return all(object.Members(), func(member *Type) Answer { return c.Has(member, key.Text) })
}

func (c *Checker) fitsEach(sources, targets []*Type, depth int) Answer {
	result := Yes
	for i := 0; i < min(len(sources), len(targets)) && result != No; i++ {
		result = min(result, c.fits(sources[i], targets[i], depth-1))
	}
	return result
}

// arguments returns the type arguments of a Native, or of an interface or class.
func (t *Type) arguments() []*Type {
	if t.Form == Native {
		return t.Parts
	}
	if t.env == nil || t.Node().TypeParams().Len() == 0 {
		return nil
	}
	return t.env.args
}

// ancestor returns t, or the base of it, that is declared where like is. It may be nil.
func (c *Checker) ancestor(t, like *Type) *Type {
	return c.findBase(t, func(t *Type) bool {
		if like.Form == Native {
			return t.Form == Native && t.Class.Is(like.Class.Name)
		}
		return t.Form == like.Form && t.Node() == like.Node() && t.Node().Ident().Exists()
	})
}

// Descends reports whether t is declared to be the class or interface base, or to extend it.
func (c *Checker) Descends(t, base *Type) bool { return c.ancestor(t, base) != nil }

// findBase returns the first of t and its bases that passes, or nil.
func (c *Checker) findBase(t *Type, pass func(*Type) bool) *Type {
	if t.Form == Tuple {
		t = c.asArray(t)
	}
	if pass(t) {
		return t
	}
	parents := t.Parts
	if t.Form == Object || t.Form == Statics {
		parents = c.basesOf(t)
	} else if t.Form != Intersection {
		return nil
	}
	if !c.enter() {
		return nil
	}
	defer c.leave()
	for _, parent := range parents {
		if found := c.findBase(c.Force(parent), pass); found != nil {
			return found
		}
	}
	return nil
}

// isWhole reports whether all of t's bases are known.
func (c *Checker) isWhole(t *Type) bool {
	return c.findBase(t, func(t *Type) bool { return !t.Known() && t.Form != Top }) == nil
}

// protocols names the member that makes a type one of these, whatever it extends.
var protocols = map[string]string{"PromiseLike": "then", "Iterable": "@@iterator", "AsyncIterable": "@@asyncIterator", "ArrayLike": "length"}

func (c *Checker) fitsNative(source, target *Type, depth int) Answer {
	switch same := c.ancestor(source, target); {
	case same != nil && same.Class == target.Class:
		return c.fitsEach(same.Parts, target.Parts, depth)
	case same != nil:
		return Yes
	case target.Class.Name == "Function":
		return max(c.IsCallable(source), MaybeIf(!c.isWhole(source)))
	case protocols[target.Class.Name] != "":
		return c.Has(source, protocols[target.Class.Name])
	case !source.IsObject():
		return No
	}
	return MaybeIf(!c.isWhole(source) || target.Class.Opaque() && source.Form != Native && source.Form != Tuple)
}

func (c *Checker) fitsSignatures(source, target *Type, construct bool, depth int) Answer {
	wanted, given := c.signatures(target, construct), c.signatures(source, construct)
	switch {
	case len(wanted) == 0:
		return Yes
	case len(given) == 0:
		return MaybeIf(!c.isWhole(source) || source.Form == Native && source.Class.Is("Function"))
	}
	want, have := wanted[0], given[len(given)-1]
	switch {
	case want.node.Type().Kind() == predicateKind:
		return When(have.node.Type().Kind() == predicateKind)
	case have.node.Body().Exists() && !have.node.Type().Exists():
		return Yes // what it returns may depend on the signature that is being chosen
	}
	result := c.result(want, c.erased(want))
	if result.Kind == coercion.Undefined {
		return Yes
	}
	return c.fits(c.result(have, c.erased(have)), result, depth-1)
}

// fitsMembers compares source with an object type, member by member.
func (c *Checker) fitsMembers(source, target *Type, depth int) Answer {
	if source.IsNullish() {
		return No
	}
	result := min(c.fitsSignatures(source, target, false, depth), c.fitsSignatures(source, target, true, depth))
	if result == No {
		return No
	}
	// Lists of options are long, so only what is required or given is looked at.
	names, complete := c.keys(target, true)
	if !complete {
		result = Maybe
	}
	if entry := c.indexSignature(target); entry != nil && len(names) == 0 {
		if entry.Form == Any || !source.IsObject() {
			return min(result, When(source.IsObject()))
		}
		return min(result, max(When(source.Form == Seen || source.Form == Mapped), MaybeIf(source.Form == Object)))
	}
	required, shared := len(names), false
	given, _ := c.Keys(source)
	result = min(result, all(slices.Concat(names, given), func(name string) Answer {
		want, wanted := c.findOwn(target, name)
		if wanted != Yes {
			return Yes - wanted
		}
		have, found := c.findOwn(source, name)
		switch shared = shared || found != No; {
		case found != Yes:
			return max(found, When(want.Optional))
		case have.Optional && !want.Optional:
			return No
		case want.Method:
			return Yes
		}
		return c.fits(c.Present(c.Force(have.Type)), want.Type, depth-1)
	}))
	// A type whose members are all optional admits nothing that has only other members.
	if !shared && complete && required == 0 && (len(given) > 0 || !slices.Contains([]Form{Seen, Object, Mapped}, source.Form)) && c.hasMembers(target) {
		return No
	}
	return result
}

func (c *Checker) hasMembers(t *Type) bool {
	return c.findBase(t, func(t *Type) bool { return t.Form == Mapped || t.Form == Object && len(ownKeys(t, false)) > 0 }) != nil
}

// Overlaps reports whether some value may have both types.
func (c *Checker) Overlaps(a, b *Type) bool {
	return some(a.Members(), func(a *Type) Answer {
		return some(b.Members(), func(b *Type) Answer {
			return When(a.Kinds()&b.Kinds() != 0 && (!a.Literal || !b.Literal || a.Text == b.Text))
		})
	}) != No
}
