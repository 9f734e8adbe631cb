package site

import (
	"iter"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Comparator is a function in sight that a call of sort is given.
type Comparator struct {
	Call     jsast.Node
	Function value.Fact
	Result   value.Value
	// Place is what it returns last, or the argument if it is in another file.
	Place jsast.Node
}

// Comparators yields the comparators of what may be arrays.
func (f *File) Comparators() iter.Seq[Comparator] {
	return func(yield func(Comparator) bool) {
		for call := range f.Calls("sort", "toSorted") {
			c := Comparator{Call: call, Place: call.List().At(0)}
			if c.Function, _ = f.Of(c.Place).Single(); !c.Function.Function().Kind().IsFunction() || !MayBeArray(f.Of(tree.Receiver(call))) {
				continue
			}
			if returns, _ := f.Returns(c.Function.Function()); len(returns) > 0 && returns[0].File() == f.Tree {
				c.Place = returns[len(returns)-1]
			}
			if c.Result = f.Result(c.Function); !yield(c) {
				return
			}
		}
	}
}

// IsTextStore reports whether the assignment or call n writes to the environment,
// to storage or to an attribute. Other places take null to mean "empty".
func (f *File) IsTextStore(n jsast.Node) bool {
	if n.Kind() != jsast.Assign {
		return tree.Method(n) == "setItem" || tree.Method(n) == "setAttribute"
	}
	return IsAll(f.Of(n.Left().Object()), "NodeJS.ProcessEnv", "Storage", "DOMStringMap")
}

// StoredFalse finds a place in the file that stores a possible false where read reads.
func (f *File) StoredFalse(read jsast.Node) (value.Fact, bool) {
	for _, stored := range f.storedAt(read) {
		if fact, ok := f.Of(stored).Find(mayBeFalse); ok {
			return fact, true
		}
		if stored.Key().Name() == "checked" && len(f.Of(stored).Facts) == 0 {
			return value.Fact{Kind: coercion.Boolean, Origin: stored}, true
		}
	}
	return value.Fact{}, false
}

// storedAt returns what the file stores where read reads: a field, or the key of getItem or getAttribute.
func (f *File) storedAt(read jsast.Node) (stored []jsast.Node) {
	if read.File() != f.Tree {
		return nil
	}
	store, key, setters := read.Object(), read.Key().Name(), []string{"setItem"}
	if getter := tree.Method(read); getter == "getItem" || getter == "getAttribute" {
		store, setters[0] = tree.Receiver(read), "s"+getter[1:]
		key, _ = f.Of(read.List().At(0)).Text()
	}
	for _, write := range f.FieldWrites(read, key) {
		if tree.Name(write.Object()) == tree.Name(store) {
			stored = append(stored, write.Parent().Right())
		}
	}
	for call := range f.Calls(setters...) {
		text, _ := f.Of(call.List().At(0)).Text()
		if tree.Name(tree.Receiver(call)) == tree.Name(store) && (key != "" && text == key || call.List().At(0).Equal(read.List().At(0))) {
			stored = append(stored, call.List().At(1))
		}
	}
	return stored
}

func mayBeFalse(fact value.Fact) bool {
	text, _ := fact.Text()
	return text == "false" || fact.Kind == coercion.Boolean && (!fact.Is(value.Constant) || !fact.Origin.BooleanValue())
}

// IsRendered reports whether n is on the left of an && that gives a part of the page.
func IsRendered(n jsast.Node) bool {
	guards := false
	for range tree.Nearby {
		user, isElement := tree.User(n), n.Right().Unwrap().Kind() == jsast.JSXElement
		if user.Kind() == jsast.Declarator {
			return guards && isElement && !tree.SomeRead(user.Target(), tree.IsTested) &&
				tree.SomeRead(user.Target(), func(use jsast.Node) bool { return IsChildOfElement(use) && IsUnguarded(use, n) })
		}
		if user.Op() == jsast.OpOr && !guards && user.Right().Unwrap() == n { // the last of `(a || b) && …`
			n = user
			continue
		}
		if user.Op() != jsast.OpAnd {
			return guards && (IsChildOfElement(n) || user.Kind() == jsast.JSXExpression && isElement)
		}
		guards, n = guards || user.Left().Unwrap() == n, user
	}
	return false
}

// IsChildOfElement reports whether n stands in braces between two tags.
func IsChildOfElement(n jsast.Node) bool {
	return tree.User(n).Kind() == jsast.JSXExpression && tree.User(n).Parent().Kind() == jsast.JSXElement
}

// Converter returns the name of the built-in that call calls, if that is one to convert its argument, and else "".
func (f *File) Converter(call jsast.Node) string {
	switch name := tree.Name(call.Callee()); name {
	case "Number", "String", "parseInt", "parseFloat":
		if callee, _ := f.Of(call.Callee()).Single(); callee.Is(value.Library) && call.List().Len() > 0 {
			return name
		}
	}
	return ""
}

// Joined returns all that the array v may hold. For a tuple of mixed types, Elements leaves that unknown.
func (f *File) Joined(v value.Value, at jsast.Node) value.Value {
	elements := f.Elements(v, at)
	if tuple, ok := v.Single(); ok && len(elements.Facts) == 0 && tuple.Object != nil && len(tuple.Object.Args) > 1 {
		elements = value.Value{Doubt: true}
		for _, element := range tuple.Object.Args[1:] {
			elements = f.Union(elements, element)
		}
	}
	return elements
}
