package infer

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// isConvertedInQuery reports whether the named field of a query, which is read at the
// node at, may have been made something other than text before that.
func (in *Info) isConvertedInQuery(name string, at jsast.Node) bool {
	isInQuery := func(write jsast.Node) bool {
		holder, _ := in.Of(write.Object()).Find(func(f value.Fact) bool { return f.Object != nil })
		return holder.IsA("Query")
	}
	return slices.ContainsFunc(in.FieldWrites(at, name), isInQuery) || in.isConvertedByRoute(name, at) || in.rewritesQueries(at)
}

// rewritesQueries recognises a file with `req.query[key] = Number(req.query[key])` in it.
func (in *Info) rewritesQueries(at jsast.Node) bool {
	return !in.ask(question{topic: queryWrites, node: at.File().Root()}, func() value.Value {
		for n := range at.File().All(jsast.Index) {
			holder := n.Object().Key().Name()
			if n.Is(jsast.Written) && n.Key().Kind() != jsast.StringLiteral && (holder == "query" || holder == "params") && !in.Of(n.Parent().Right()).Only(coercion.String) {
				return value.Unknown
			}
		}
		return value.Value{}
	}).IsEmpty()
}

// isConvertedByRoute reports whether at is in the handler of a route that is also given a
// schema, or a validator that names the field. Either may convert it first.
func (in *Info) isConvertedByRoute(name string, at jsast.Node) bool {
	for n, steps := at, 0; n.Exists() && steps < limit.FrameNodes; n, steps = n.Parent(), steps+1 {
		if !n.Kind().IsFunction() {
			continue
		}
		handed := in.usageOf(n).handed
		for _, place := range append(slices.Clone(handed[:min(len(handed), limit.Callers)]), n.Outermost()) {
			route := place.Parent()
			if route.Kind() == jsast.Property { // as in { schema, handler }
				place, route = route, route.Parent()
			}
			for i, other := range route.List().All() {
				if isRoute := route.Kind() == jsast.Call || route.Kind() == jsast.ObjectLiteral; !isRoute || i > limit.Callers {
					break
				}
				if other != place && validates(other, name) {
					return true
				}
			}
		}
	}
	return false
}

// validates reports whether n, or what the variable n starts as, has a schema or names the field.
func validates(n jsast.Node, name string) bool {
	if init := n.Symbol().Declaration().Parent().Init(); init.Exists() {
		n = init
	}
	if n.Kind().IsFunction() || n.Value().Kind().IsFunction() {
		return false
	}
	for id := max(n.FirstID(), n.ID()-limit.FrameNodes); id <= n.ID(); id++ {
		part := n.File().Node(id)
		isKey := part.Parent().Kind() == jsast.Property && part.Parent().Key() == part
		if part != n && part.StringValue() == name || isKey && part.Name() == name || strings.HasSuffix(strings.ToLower(part.Name()), "schema") {
			return true
		}
	}
	return false
}

// allowsConvention reports whether the name of a parameter with this type, which may be
// absent, may say what it holds. An unread type overrules it, unless that is named alike.
func allowsConvention(t jsast.Node) bool {
	if t.Kind() != jsast.TypeReference {
		return true
	}
	name := t.Ident().Name() + t.Ident().Key().Name()
	if t.TypeArgs().Len() > 0 { // those of a request give the types of its query
		return strings.HasSuffix(name, "Event")
	}
	return slices.ContainsFunc([]string{"Request", "Req", "Context", "Event", "EventV2", "Params"}, func(end string) bool { return strings.HasSuffix(name, end) })
}

// isReadyResponse reports whether a response came without a promise, or from the inject of a
// server under test. The json method of such a one gives the body at once.
func isReadyResponse(n jsast.Node) bool {
	if n = n.Unwrap(); n.Symbol().Exists() {
		n = n.Symbol().Declaration().Parent().Init().Unwrap()
	}
	return n.Kind() == jsast.Call && n.Callee().Key().Name() != "clone" || n.Kind() == jsast.Await && n.Operand().Callee().Key().Name() == "inject"
}
