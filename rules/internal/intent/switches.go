package intent

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// AsksIfSet reports whether the text c is tested for being there, and not for being on:
// the code nearby goes on to read it or to give it a default, or gives up without it.
func AsksIfSet(c site.Condition) bool {
	isSame := tree.Like(c.Node)
	isRead := func(use jsast.Node) bool {
		user := tree.User(use)
		return use.Is(jsast.Written) && c.Negated || tree.IsEquality(user) || user.Object() == use.Outermost() ||
			tree.Method(user) == "parse" && user.Callee() != use
	}
	guarded := tree.Statement(c.Node)
	if c.Negated && guarded.Kind() == jsast.If { // an early exit guards what follows it
		guarded = guarded.Parent()
	}
	return requiresPresence(c) || tree.SomeRead(c.Node, isRead) ||
		tree.After(c.Node, guarded, func(use jsast.Node) bool {
			return isSame(use) && !tree.IsTested(use) && (c.Negated || !use.Is(jsast.Written))
		})
}

// IsSetting reports whether given, which is put in target, is a switch: it is seen to be a boolean, or keeps its name.
// Otherwise true may stand in for details, as in `flags[name] = value || true` and `error = reply.error || true`.
func IsSetting(f *site.File, given, target jsast.Node) bool {
	name := strings.ToLower(tree.Name(given))
	if name == "" || !target.Exists() || failure.names(given) || given.Equal(target) && given.Symbol().Kind() != jsast.SymbolParameter && !given.Object().Exists() {
		return false
	}
	v := f.Of(given)
	if seen := v.Seen() &^ coercion.Nullish; seen != 0 {
		_, mayBeFalse := v.Find(func(fact value.Fact) bool {
			return fact.Kind == coercion.Boolean && (fact.Origin.Kind() != jsast.BooleanLiteral || !fact.Origin.BooleanValue())
		})
		return seen == coercion.Boolean && mayBeFalse
	}
	return strings.TrimLeft(strings.ToLower(tree.Name(target)), "_#") == name
}
