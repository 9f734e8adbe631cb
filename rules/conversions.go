package rules

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A use is the reason for a conversion.
type use uint16

const (
	added        use = 1 << iota // an operand of + or +=
	interpolated                 // a part of a template
	stored                       // given to a built-in that makes text of it
	sent                         // the body of a request
	listed                       // an element of an array that is joined
	explicit                     // given to String, or the receiver of toString
	keyed                        // a property key
	computed                     // an operand of arithmetic, or an argument of Math
	masked                       // an operand of a bitwise operator
	ordered                      // an operand of <, >, <= or >=

	asText   = interpolated | stored | sent | listed
	asNumber = computed | masked | ordered
)

// A conversion is one operand that the language will convert. Only those are
// listed that may be something other than a number or unremarkable text.
type conversion struct {
	use           use
	node, operand jsast.Node
	value         value.Value
}

func (c conversion) hint() coercion.Hint {
	switch {
	case c.use == added:
		return coercion.HintDefault
	case c.use&asNumber != 0:
		return coercion.HintNumber
	}
	return coercion.HintString
}

// partner returns the other operand, or the zero Node.
func (c conversion) partner() jsast.Node {
	if kind := c.node.Kind(); (kind == jsast.Binary || kind == jsast.Assign) && c.use != stored {
		return otherSide(c.node, c.operand)
	}
	return jsast.Node{}
}

func (f *finder) convert(u use, node, operand jsast.Node) {
	kind := operand.Unparen().Kind()
	if kind == jsast.NumberLiteral || kind == jsast.StringLiteral && u&(computed|ordered) == 0 || kind == jsast.Binary && infer.IsWholeNumber(operand.Unparen()) {
		return
	}
	if kind == jsast.Identifier && (operand.Is(jsast.Written) || u == added && node.Parent().Left().Symbol() == operand.Symbol()) {
		if unset, ok := f.NeverSet(operand); ok {
			f.convertValue(u, node, operand, unset)
			return
		}
	}
	if choice := operand.Unparen(); kind == jsast.Logical && choice.Op() != jsast.OpAnd && choice.Right().Kind() == jsast.StringLiteral {
		// In `user ?? ''` the text only stands in for an object that is absent.
		if v := f.Of(choice.Left()); v.Mostly(coercion.Object) && v.Has(value.Declared) && !v.Has(value.Documented) {
			f.convertValue(u, node, operand, v)
			return
		}
	}
	f.convertValue(u, node, operand, f.Of(operand))
}

func (f *finder) convertValue(u use, node, operand jsast.Node, v value.Value) {
	for _, fact := range v.Facts {
		isText := fact.Kind == coercion.String
		if fact.Kind&(coercion.Number|coercion.Boolean) == 0 && (!isText || u&asNumber != 0 || u == added && holdsNumber(fact)) {
			f.conversions = append(f.conversions, conversion{u, node, operand, v})
			return
		}
	}
}

func (f *finder) collectOperators() {
	for _, kind := range [...]jsast.Kind{jsast.Binary, jsast.Assign} {
		for n := range f.file.All(kind) {
			f.collectBinary(n)
		}
	}
	for n := range f.file.All(jsast.Unary) {
		switch op := n.Op(); {
		case n.Parent().Kind() == jsast.ExpressionStatement: // `+function () {}()` only makes an expression of the function
		case op == jsast.OpPlus || op == jsast.OpNeg:
			f.convert(computed, n, n.Operand())
		case op == jsast.OpBitNot:
			f.convert(masked, n, n.Operand())
		}
	}
	for n := range f.file.All(jsast.UpdateExpression) {
		f.convert(computed, n, n.Operand())
	}
	for n := range f.file.All(jsast.Template) {
		if parts := n.List(); n.Parent().Kind() != jsast.TaggedTemplate {
			for i := 1; i < parts.Len(); i += 2 {
				f.convert(interpolated, n, parts.At(i))
			}
		}
	}
	for n := range f.file.All(jsast.Index) {
		f.convert(keyed, n, n.Key())
	}
	for n := range f.file.All(jsast.Property) {
		if n.Is(jsast.Computed) {
			f.convert(keyed, n, n.Key())
		}
	}
	for n := range f.file.All(jsast.JSXAttribute) {
		if value := n.Value().Operand(); value.Exists() && isTextAttribute(n) && f.Of(n.Parent()).Seen() != 0 {
			f.convert(stored, n, value)
		}
	}
	for n := range f.file.All(jsast.Case) {
		if n.Test().Exists() {
			f.compare(comparison{node: n, left: n.Parent().Test(), right: n.Test()})
		}
	}
}

// isTextAttribute reports whether React makes text of a JSX attribute. Components
// and custom elements take what they like, and so does a select with many values.
func isTextAttribute(n jsast.Node) bool {
	tag := n.Parent().Callee().Text()
	switch n.Key().Name() {
	case "key":
		text := n.File().Text()
		return !strings.Contains(text[:min(len(text), nearbyBytes)], "preact") // which keeps a key as it is
	case "value", "defaultValue":
		return tag == "input" || tag == "option" || tag == "textarea"
	case "href", "src", "alt", "title", "placeholder", "id":
		return tag == strings.ToLower(tag) && !strings.ContainsAny(tag, "-.:")
	}
	return false
}

func (f *finder) collectBinary(n jsast.Node) {
	var u use
	switch op := n.Op(); {
	case op == jsast.OpAdd:
		u = added
	case isArithmetic(op):
		u = computed
	case isBitwise(op):
		u = masked
	case isOrdering(op):
		u = ordered
	case isEquality(op) && !isPresenceTest(n):
		f.compare(comparison{node: n, left: n.Left(), right: n.Right(), loose: op == jsast.OpEq || op == jsast.OpNotEq})
	case op == jsast.OpIn:
		f.convert(keyed, n, n.Left())
	case op == jsast.OpAssign && n.Left().Object().Exists():
		if right := n.Right(); !isSpelledText(right) && !right.Kind().IsFunction() && f.Stringifies(n.Left()) {
			f.convert(stored, n, right)
		}
	}
	if u != 0 {
		f.convert(u, n, n.Left())
		f.convert(u, n, n.Right())
	}
}

// isSpelledText reports whether n is plainly text or a number, without inference.
func isSpelledText(n jsast.Node) bool {
	kind := n.Kind()
	return kind == jsast.StringLiteral || kind == jsast.Template || kind == jsast.NumberLiteral || isSum(n)
}

func (f *finder) collectCalls() {
	var sinks []infer.Sink
	for _, kind := range [...]jsast.Kind{jsast.Call, jsast.New} {
		for call := range f.file.All(kind) {
			receiver := call.Callee().Object()
			switch methodName(call) {
			case "join":
				if array := f.Of(receiver); isArray(array) {
					f.convertValue(listed, call, receiver, f.Elements(array, receiver))
				}
			case "replace", "replaceAll":
				if replacer := call.List().At(1); replacer.Is(jsast.Async) && call.Parent().Kind() != jsast.ExpressionStatement &&
					(call.List().At(0).Kind() == jsast.RegExpLiteral || f.Of(receiver).Mostly(coercion.String)) {
					function, _ := f.Of(replacer).Single()
					f.convertValue(stored, call, replacer, f.Result(function))
				}
			case "toString":
				if call.List().Len() == 0 && receiver.Kind() != jsast.Super {
					f.convert(explicit, call, receiver)
				}
			case "sort", "toSorted", "map", "reduce", "reduceRight", "includes", "indexOf", "lastIndexOf", "has", "get", "setItem", "setAttribute",
				"filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every":
				f.methodCalls = append(f.methodCalls, call)
			}
			if call.Callee().IsGlobal("String") && call.List().Len() == 1 {
				f.convert(explicit, call, call.List().At(0))
			}
			if call.Callee().IsGlobal("Boolean") && call.Kind() == jsast.Call {
				f.addLast(call.List().At(0), condition{})
			}
			if !hasOpenArgument(call) {
				continue
			}
			sinks = f.Sinks(sinks[:0], call)
			for _, sink := range sinks {
				f.convert(sinkUse(sink.How), call, sink.Operand)
			}
		}
	}
}

// hasOpenArgument reports whether some argument may be other than plain text or a number.
func hasOpenArgument(call jsast.Node) bool {
	for _, argument := range call.List().All() {
		if !isSpelledText(argument) {
			return true
		}
	}
	return false
}

func sinkUse(how string) use {
	switch how {
	case builtins.Body:
		return sent
	case builtins.Numbered:
		return computed
	}
	return stored
}
