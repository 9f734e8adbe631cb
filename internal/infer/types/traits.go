package types

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// Awaited returns what `await` gives for t.
func (c *Checker) Awaited(t *Type) *Type {
	if !c.enter() {
		return beyond
	}
	defer c.leave()
	return c.each(t, func(t *Type) *Type {
		if !t.IsObject() {
			return t
		}
		switch then, found := c.findOwn(t, "then"); {
		case found == Yes && then.Table != nil && len(then.Table.Parts) > 0:
			return c.Awaited(c.Force(then.Table.Parts[0]))
		case found == Yes:
			return c.Awaited(c.Parameter(c.Parameter(c.Force(then.Type), 0), 0))
		case found == Maybe && !t.Node().Kind().IsClass():
			return beyond
		}
		return t
	})
}

// Element returns what iterating over t gives.
func (c *Checker) Element(t *Type) *Type {
	if !c.enter() {
		return beyond
	}
	defer c.leave()
	return c.each(t, func(t *Type) *Type {
		switch m, found := c.findOwn(t, "@@iterator"); {
		case found != Yes:
			return beyond
		case m.Table != nil:
			return c.Force(m.Type)
		default:
			iterator := c.Result(c.Force(m.Type), jsast.Node{})
			if iterator.Form == Native && len(iterator.Parts) > 0 {
				return c.Force(iterator.Parts[0])
			}
			return beyond
		}
	})
}

// Values returns the union of all that t's members hold.
func (c *Checker) Values(t *Type) *Type {
	return c.each(t, func(t *Type) *Type {
		if _, value, ok := c.Dictionary(t); ok {
			return c.Force(value)
		}
		if entry := c.indexSignature(t); entry != nil {
			return entry
		}
		names, complete := c.Keys(t)
		if !complete || len(names) == 0 || len(names) > limit.UnionMembers/2 {
			return beyond
		}
		all := c.lists.Take(len(names))
		for i, name := range names {
			all[i] = c.Property(t, name)
		}
		return c.Union(all...)
	})
}

// Collection returns the promise, array, map or set that t is a kind of, or any
// class of the table that it is intersected with. It may be nil.
func (c *Checker) Collection(t *Type) *Type {
	if i := slices.IndexFunc(factors(t), func(part *Type) bool { return part.Form == Native || part.Form == Tuple }); i >= 0 {
		return factors(t)[i]
	}
	if t.Node().Kind().IsClass() {
		return nil
	}
	return c.findBase(t, func(base *Type) bool {
		return base.Form == Native && (base.Class.Container() || base.Class.Is("Promise"))
	})
}

// Converts reports whether t declares a method of its own by which it converts.
func (c *Checker) Converts(t *Type) bool {
	return slices.ContainsFunc(conversionMethods, func(name string) bool {
		m, found := c.findOwn(t, name)
		return found == Yes && m.Table == nil
	})
}

var conversionMethods = []string{"@@toPrimitive", "valueOf", "toString"}

// printers are the common classes that have both fields and a text of their own.
var printers = []string{"String", "Array", "URL", "RegExp", "Error"}

// addedToErrors are the fields that Node.js and HTTP libraries give their errors.
var addedToErrors = []string{"code", "errno", "status", "statusCode", "fileName", "lineNumber", "columnNumber"}

// IsData reports whether t's values are plain objects. A type with methods describes
// some class, and so may one that has only the fields of a class that prints.
func (c *Checker) IsData(t *Type) bool {
	return all(t.Members(), func(t *Type) Answer {
		names, plain := c.dataFields(t)
		mayDescribe := func(class string) bool { return hasAll(class, names) }
		return When(plain && (len(names) == 1 && names[0] == "name" || !slices.ContainsFunc(printers, mayDescribe)))
	}) == Yes
}

// hasAll reports whether each name is a brand, or one that an instance of the class may have.
func hasAll(class string, names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		isBrand := strings.HasPrefix(name, "__") || strings.HasPrefix(name, "@@")
		isAdded := class == "Error" && slices.Contains(addedToErrors, name)
		return name == "[]" || !isBrand && !isAdded && builtins.ClassNamed(class).Member(name) == nil
	})
}

// AdmitsText reports whether a string has all that the object type t asks for.
func (c *Checker) AdmitsText(t *Type) bool {
	const fewest = 3 // a longer list of a string's members is meant for something else
	n := t.Node()
	if t.Form != Object || n.List().Len() == 0 || n.List().Len() > fewest || n.Heritage().Len() > 0 || n.Kind().IsClass() {
		return false
	}
	names := ownKeys(t, false)
	return len(names) > 0 && !slices.ContainsFunc(names, func(name string) bool {
		return builtins.ClassNamed("String").Member(name) == nil || name != "length" && !slices.Contains(conversionMethods, name)
	})
}

// dataFields lists t's fields, with "[]" for an index signature, if none is a method.
func (c *Checker) dataFields(t *Type) (names []string, plain bool) {
	if !c.scan(t) || !c.enter() {
		return nil, false
	}
	defer c.leave()
	var parents []*Type
	switch t.Form {
	case Top:
		return nil, true
	case Seen:
		names, plain = c.Keys(t)
		return names, plain && !c.Converts(t)
	case Mapped:
		if _, value, ok := c.Dictionary(t); ok {
			return []string{"[]"}, c.Force(value).Known()
		}
		if source := c.Force(t.Parts[1]); source.Form != Beyond {
			return c.dataFields(source)
		}
		return c.Keys(t)
	case Intersection:
		parents = t.Parts
	case Object:
		if !hasOnlyFields(t) || t.Node().Kind().IsClass() && c.units[t.Node().File()].IsDeclaration() || c.Converts(t) {
			return nil, false
		}
		if entry := c.indexSignature(t); entry != nil && entry.Known() {
			names = append(names, "[]")
		}
		names, parents = append(names, ownKeys(t, false)...), c.basesOf(t)
	default:
		return nil, false
	}
	for _, parent := range parents {
		inherited, plain := c.dataFields(c.Force(parent))
		if !plain || !c.spend(len(inherited)/8) {
			return nil, false
		}
		names = append(names, inherited...)
	}
	return names, true
}

func hasOnlyFields(t *Type) bool {
	for _, written := range t.exprs {
		// In a comment, {name: string} is as often a label on the string, and {number} a slip.
		isLabel := len(written.Fields) == 1 && t.env != nil && t.env.comment.Exists()
		if written.Callable || isLabel || slices.ContainsFunc(written.Fields, func(f typeexpr.Field) bool { return f.Type.Form == typeexpr.Function }) {
			return false
		}
	}
	for _, n := range t.Nodes {
		if !n.List().At(0).Exists() && !n.Ident().Exists() || n.Kind().IsFunction() {
			return false
		}
		for _, member := range n.List().All() {
			kind := member.Kind()
			if kind == jsast.CallSignature || kind == jsast.ConstructSignature || kind == jsast.MethodSignature && isMethod(member) || member.Type().Kind() == jsast.FunctionType {
				return false
			}
		}
	}
	return true
}

// Truthiness reports whether t has truthy values, and whether it has falsy ones.
func Truthiness(t *Type) (truthy, falsy bool) {
	for _, member := range t.Members() {
		mayBeTruthy, mayBeFalsy := member.Kinds().Truthiness()
		if member.Literal {
			isFalsy := member.Text == "" || member.Kind == coercion.Number && member.Text == "0" || member.Kind == coercion.Boolean && member.Text == "false"
			truthy, falsy = truthy || !isFalsy, falsy || isFalsy
		} else {
			truthy, falsy = truthy || mayBeTruthy != 0, falsy || mayBeFalsy != 0
		}
	}
	return truthy, falsy
}
