package site

import (
	"cmp"
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Passed is a value that a call, or an element in markup, gives to a function of another file.
type Passed struct {
	Call jsast.Node
	// Place is the argument or the prop. For one that is left out it is the callee.
	Place jsast.Node
	// Sites are those at which the function, or one that it passes the value on to, converts,
	// compares or tests it. Their values are those of this call.
	Sites *File
}

// passedOn is how many more functions an argument is followed into.
const passedOn = 2

// EachPassed visits what this file passes to others. A Passed is good until visit returns.
func (f *File) EachPassed(visit func(Passed)) {
	h := holder{File: f, visit: visit}
	for _, kind := range [...]jsast.Kind{jsast.Call, jsast.New, jsast.JSXElement} {
		if kind != jsast.JSXElement && !f.MayCallOtherFiles() {
			continue
		}
		for call := range f.Tree.All(kind) {
			if passes(call, f.isOpenArgument) && f.mayReachFar(call.Callee()) && passes(call, f.isRiskyArgument) {
				h.hold(call)
			}
		}
	}
}

// A holder holds calls against the summaries of their functions.
type holder struct {
	*File
	visit     func(Passed)
	summaries map[parameter][]parameterUse
}

// mayReachFar reports whether the syntax of callee allows it to be a function of another file.
func (f *File) mayReachFar(callee jsast.Node) bool {
	root, depth := callee.Unwrap(), 0
	for ; root.Kind() == jsast.Member; depth++ {
		root = root.Object().Unwrap()
	}
	switch kind := root.Symbol().Kind(); {
	case callee.Parent().Kind() == jsast.JSXElement && callee.Is(jsast.InMarkup):
		return callee.Kind() != jsast.JSXName // Vue's components option may name it
	case root.Kind() == jsast.This:
		return depth > 1
	case root.IsGlobal(root.Name()): // of another script in the page
		return !f.Tree.IsModule() && builtins.Global(root.Name()) == nil
	case root.Kind() == jsast.New:
		return true
	case depth > 0 && HasMember(tree.Name(callee), "Array", "Promise"), f.IsOfPackage(root):
		return false
	case kind != jsast.SymbolImport && root.Symbol().Declaration().Parent().Init().Kind().IsFunction():
		return false
	default:
		return kind == jsast.SymbolImport || kind == jsast.SymbolConst || kind == jsast.SymbolVar || kind == jsast.SymbolLet
	}
}

// passes reports whether some argument or prop of call matches.
func passes(call jsast.Node, match func(jsast.Node) bool) bool {
	arguments := call.List()
	if call.Kind() == jsast.JSXElement {
		arguments = call.Params()
	}
	for _, n := range arguments.All() {
		if n.Kind() == jsast.JSXAttribute {
			n = propValue(n)
		}
		if match(n) {
			return true
		}
	}
	return false
}

// isOpenArgument reports whether the syntax of n leaves room for a value that converts badly.
func (f *File) isOpenArgument(n jsast.Node) bool {
	if n.Kind() == jsast.StringLiteral {
		return HoldsNumber(value.TextFact(n.StringValue(), n))
	}
	return n.Kind().IsExpression() && !n.Kind().IsFunction() && !isPlain(Computed, n) && !f.isNumber(n, 0)
}

func (f *File) isRiskyArgument(n jsast.Node) bool {
	return f.isOpenArgument(n) && slices.ContainsFunc(f.Of(n).Facts, mayConvertBadly)
}

func mayConvertBadly(fact value.Fact) bool {
	// A field that a literal lacks is mostly one that this call has no need of.
	return fact.Kind == coercion.Object || HoldsNumber(fact) || fact.Is(value.Missing) && fact.Origin.Kind() != jsast.ObjectLiteral
}

func propValue(attribute jsast.Node) jsast.Node {
	if given := attribute.Value(); given.Kind() != jsast.JSXExpression {
		return given
	}
	return attribute.Value().Operand()
}

func (h *holder) hold(call jsast.Node) {
	function := h.Receiver(call)
	if !function.Exists() || function.File() == h.Tree && !function.Kind().IsClass() {
		return // the callers in its own file are evidence for its parameters already
	}
	count := max(function.Params().Len(), 1)
	if call.Kind() == jsast.JSXElement {
		count = 1
	}
	for index := range min(count, tree.Nearby) {
		h.enter(call, parameter{function, index}, passedOn, func(key string) Passed {
			return Passed{Call: call, Place: placeOf(call, index, key)}
		})
	}
}

// placeOf returns the part of call that gives the argument at index, or its field of this name.
func placeOf(call jsast.Node, index int, key string) jsast.Node {
	place, parts := call.List().At(index), call.List().At(index).Unwrap().List()
	if call.Kind() == jsast.JSXElement {
		place, parts = jsast.Node{}, call.Params()
	}
	for _, part := range parts.All() {
		if key != "" && part.Key().Name() == key && (part.Kind() == jsast.Property || part.Kind() == jsast.JSXAttribute) {
			place = propValue(part)
		}
	}
	if !place.Exists() {
		return call.Callee()
	}
	return place
}

// enter visits the sites of p at which call makes a difference.
func (h *holder) enter(call jsast.Node, p parameter, further int, passed func(key string) Passed) {
	uses := h.summary(p)
	if len(uses) == 0 {
		return
	}
	h.Inside(call, p.function, func() {
		for _, use := range uses {
			if !h.isNews(use.node) {
				continue
			}
			sites := &File{Info: h.Info, Tree: use.node.File()}
			sites.collectUse(use.node)
			if len(sites.conversions)+len(sites.Comparisons)+len(sites.Conditions)+len(sites.methodCalls) > 0 {
				x := passed(use.key)
				x.Sites = sites
				h.visit(x)
			} else if next := tree.User(use.node); next.Kind() == jsast.Call && further > 0 {
				if function := h.Receiver(next); function.Exists() {
					index := 0
					for next.List().At(index) != use.node.Outermost() {
						index++
					}
					h.enter(next, parameter{function, index}, further-1, func(key string) Passed { return passed(cmp.Or(use.key, key)) })
				}
			}
		}
	})
}

// isNews reports whether the call brings n a sort of value that n's own file does not show.
func (h *holder) isNews(n jsast.Node) bool {
	return slices.ContainsFunc(h.Of(n).Facts, func(fact value.Fact) bool {
		return fact.Is(value.Argument) && mayConvertBadly(fact) && !slices.ContainsFunc(h.Outside(n).Facts, func(known value.Fact) bool {
			return known.Kind == fact.Kind && known.Mark == fact.Mark
		})
	})
}

// collectUse lists the sites that have n for an operand.
func (f *File) collectUse(n jsast.Node) {
	operand, user := n.Outermost(), tree.User(n)
	switch user.Kind() {
	case jsast.Binary, jsast.Assign:
		f.collectBinary(user)
	case jsast.Template:
		f.convert(Interpolated, user, operand)
	case jsast.JSXExpression:
		f.collectInMarkup(user)
	case jsast.Switch:
		for _, c := range user.List().All() {
			if c.Test().Exists() {
				f.compare(Comparison{Node: c, Left: operand, Right: c.Test()})
			}
		}
	case jsast.Call, jsast.New:
		for _, sink := range f.Sinks(nil, user) {
			f.convert(sinkUse(sink.How), user, sink.Operand)
		}
	case jsast.Member:
		f.methodCalls = append(f.methodCalls, methodCall{int32(user.Key().NameID()), int32(tree.User(user).ID())})
	}
	if tree.IsTested(n) {
		f.test(Condition{Node: n, Negated: user.Op() == jsast.OpNot})
	}
}
