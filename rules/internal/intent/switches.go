package intent

import (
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
