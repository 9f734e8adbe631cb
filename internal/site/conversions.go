package site

import (
	"iter"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Use is the reason for a conversion.
type Use uint16

// The uses, and the sets of them that rules ask for.
const (
	Added        Use = 1 << iota // an operand of + or +=
	Interpolated                 // a part of a template
	Stored                       // given to a built-in that makes text of it
	Sent                         // the body of a request
	Listed                       // an element of an array that is joined
	Explicit                     // given to String, or the receiver of toString
	Keyed                        // a property key
	Computed                     // an operand of arithmetic, or an argument of Math
	Masked                       // an operand of a bitwise operator
	Ordered                      // an operand of <, >, <= or >=

	AsText   = Interpolated | Stored | Sent | Listed
	AsNumber = Computed | Masked | Ordered
	AnyUse   = ^Use(0)
)

// A Conversion is one operand that Node will convert.
type Conversion struct {
	Use           Use
	Node, Operand jsast.Node
	Value         value.Value
}

// Conversions yields the conversions for any of the uses whose operand was seen to hold any of the kinds.
func (f *File) Conversions(uses Use, kinds coercion.Kind) iter.Seq[Conversion] {
	return func(yield func(Conversion) bool) {
		for i := range f.conversions {
			if c := &f.conversions[i]; c.Use&uses != 0 && c.Value.Seen()&kinds != 0 && !yield(*c) {
				return
			}
		}
	}
}

// Partner returns the other operand, or the zero Node.
func (c Conversion) Partner() jsast.Node {
	if kind := c.Node.Kind(); (kind == jsast.Binary || kind == jsast.Assign) && c.Use != Stored {
		return tree.Other(c.Node, c.Operand)
	}
	return jsast.Node{}
}

// Primitive says what c makes of the object.
func (f *File) Primitive(c Conversion, object value.Fact) infer.Conversion {
	hint := coercion.HintString
	if c.Use == Added {
		hint = coercion.HintDefault
	} else if c.Use&AsNumber != 0 {
		hint = coercion.HintNumber
	}
	return f.Convert(object, hint, c.Operand)
}

// DefaultText returns, in quotes, the "[object Object]" or its kin that c makes of the object, or else "".
func (f *File) DefaultText(c Conversion, object value.Fact) string {
	if tag := f.Primitive(c, object).Tag; tag != "" {
		return `"[object ` + tag + `]"`
	}
	return ""
}

// MakesText reports whether c makes text of its operand.
func (f *File) MakesText(c Conversion) bool {
	return c.Use&AsText != 0 || c.Use == Added && f.Of(c.Partner()).Mostly(coercion.String)
}

// isPlain reports whether the syntax of n shows that its conversion is of no interest.
func isPlain(use Use, n jsast.Node) bool {
	switch n = n.Unparen(); n.Kind() {
	case jsast.NumberLiteral, jsast.BooleanLiteral:
		return true
	case jsast.StringLiteral, jsast.Template:
		return use&(Computed|Ordered) == 0
	case jsast.Binary, jsast.Unary, jsast.UpdateExpression:
		switch {
		case tree.IsComparison(n), n.Op() == jsast.OpNot, n.Op() == jsast.OpPlus:
			return true
		case use&(Added|AsNumber) == 0: // every primitive that an operator gives makes good text
			return n.Op() != jsast.OpVoid
		case tree.IsSum(n):
			return use == Added && (tree.IsText(n.Right()) && n.Left().Kind() == jsast.Binary)
		}
		// With a number literal, an operator cannot give a BigInt.
		return n.Left().Kind() == jsast.NumberLiteral || n.Right().Kind() == jsast.NumberLiteral || n.Operand().Kind() == jsast.NumberLiteral
	}
	return false
}

func (f *File) convert(use Use, node, operand jsast.Node) {
	if isPlain(use, operand) || f.isNumber(operand, 0) {
		return
	}
	isUpdated := operand.Is(jsast.Written) || use == Added && node.Parent().Left().Symbol() == operand.Symbol()
	if operand.Kind() == jsast.Identifier && isUpdated {
		if unset, ok := f.NeverSet(operand); ok {
			f.list(Conversion{use, node, operand, unset})
			return
		}
	}
	if choice := operand.Unparen(); choice.Kind() == jsast.Logical && choice.Op() != jsast.OpAnd && choice.Right().Kind() == jsast.StringLiteral {
		// In `user ?? ''` the text only stands in for an object that is absent.
		if v := f.Of(choice.Left()); v.Mostly(coercion.Object) && v.Has(value.Declared) && !v.Has(value.Documented) || IsAll(v, "vue.Ref") {
			f.list(Conversion{use, node, operand, v})
			return
		}
	}
	f.list(Conversion{use, node, operand, f.Of(operand)})
}

// list keeps c if its operand may be other than a number, a boolean or text that stays text.
func (f *File) list(c Conversion) {
	f.listUnknown(c)
	for _, fact := range c.Value.Facts {
		staysText := fact.Kind == coercion.String && c.Use&AsNumber == 0 && (c.Use != Added || !HoldsNumber(fact))
		if fact.Kind&(coercion.Number|coercion.Boolean) == 0 && !staysText {
			f.conversions = append(f.conversions, c)
			return
		}
	}
}

func (f *File) collectOperators() {
	for _, kind := range [...]jsast.Kind{jsast.Binary, jsast.Assign} {
		for n := range f.Tree.All(kind) {
			f.collectBinary(n)
		}
	}
	for n := range f.Tree.All(jsast.Unary) {
		switch op := n.Op(); {
		case n.Parent().Kind() == jsast.ExpressionStatement: // `+function () {}()` only makes an expression of the function
		case op == jsast.OpPlus || op == jsast.OpNeg:
			f.convert(Computed, n, n.Operand())
		case op == jsast.OpBitNot:
			f.convert(Masked, n, n.Operand())
		}
	}
	for n := range f.Tree.All(jsast.UpdateExpression) {
		f.convert(Computed, n, n.Operand())
	}
	for n := range f.Tree.All(jsast.Template) {
		isLiteral := n.Parent().Kind() != jsast.TaggedTemplate && n.Parent().Kind() != jsast.JSXAttribute
		for i := 1; i < n.List().Len() && isLiteral; i += 2 {
			f.convert(Interpolated, n, n.List().At(i))
		}
	}
	for n := range f.Tree.All(jsast.Index) {
		f.convert(Keyed, n, n.Key())
	}
	for n := range f.Tree.All(jsast.Property) {
		if n.Is(jsast.Computed) {
			f.convert(Keyed, n, n.Key())
		}
	}
	for n := range f.Tree.All(jsast.JSXAttribute) {
		if given := n.Value().Operand(); given.Exists() && isTextAttribute(n) && f.Of(n.Parent()).Seen() != 0 {
			f.convert(Stored, n, given)
		}
	}
	for n := range f.Tree.All(jsast.Case) {
		if n.Test().Exists() {
			f.compare(Comparison{Node: n, Left: n.Parent().Test(), Right: n.Test()})
		}
	}
}

// isTextAttribute reports whether React makes text of a JSX attribute. Components
// and custom elements take what they like, and so does a select with many values.
func isTextAttribute(n jsast.Node) bool {
	switch tag := n.Parent().Callee(); n.Key().Name() {
	case "key":
		return !importsPreact(n.File()) // which keeps a key as it is
	case "value", "defaultValue":
		return tag.Name() == "input" || tag.Name() == "option" || tag.Name() == "textarea"
	case "href", "src", "alt", "title", "placeholder", "id":
		return tag.Kind() == jsast.JSXName && !strings.ContainsAny(tag.Name(), "-:")
	}
	return false
}

func importsPreact(file *jsast.File) bool {
	for n := range file.All(jsast.ImportDeclaration) {
		if name, _, _ := strings.Cut(n.Source().StringValue(), "/"); name == "preact" || name == "@preact" {
			return true
		}
	}
	return false
}

func (f *File) collectBinary(n jsast.Node) {
	var use Use
	switch op := n.Op(); {
	case op == jsast.OpAdd:
		use = Added
	case tree.IsArithmetic(n):
		use = Computed
	case tree.IsBitwise(n):
		use = Masked
	case tree.IsOrdering(n):
		use = Ordered
	case tree.IsEquality(n):
		f.compare(Comparison{Node: n, Left: n.Left(), Right: n.Right(), Loose: tree.IsLoose(n)})
	case op == jsast.OpIn:
		f.convert(Keyed, n, n.Left())
	case op == jsast.OpAssign && n.Left().Object().Exists():
		if right := n.Right(); !isPlain(Stored, right) && !right.Kind().IsFunction() && f.Stringifies(n.Left()) {
			f.convert(Stored, n, right)
		}
	}
	if use != 0 {
		f.convert(use, n, n.Left())
		f.convert(use, n, n.Right())
	}
}

func (f *File) collectCalls() {
	var sinks []infer.Sink
	for _, kind := range [...]jsast.Kind{jsast.Call, jsast.New} {
		for call := range f.Tree.All(kind) {
			if callee := call.Callee(); callee.Kind() == jsast.Member {
				f.methodCalls = append(f.methodCalls, methodCall{int32(callee.Key().NameID()), int32(call.ID())})
			} else if call.List().Len() == 1 && callee.IsGlobal("String") {
				f.convert(Explicit, call, call.List().At(0))
			} else if kind == jsast.Call && callee.IsGlobal("Boolean") {
				f.test(Condition{Node: call.List().At(0)})
			}
			if hasOpenArgument(call) {
				sinks = f.Sinks(sinks[:0], call)
				for _, sink := range sinks {
					f.convert(sinkUse(sink.How), call, sink.Operand)
				}
			}
		}
	}
	for call := range f.Calls("join") {
		f.collectJoin(call, tree.Receiver(call))
	}
	for call := range f.Calls("replace", "replaceAll") {
		replacer := call.List().At(1)
		if replacer.Is(jsast.Async) && call.Parent().Kind() != jsast.ExpressionStatement &&
			(call.List().At(0).Kind() == jsast.RegExpLiteral || f.Of(tree.Receiver(call)).Mostly(coercion.String)) {
			function, _ := f.Of(replacer).Single()
			f.list(Conversion{Stored, call, replacer, f.Result(function)})
		}
	}
	for call := range f.Calls("toString", "toLocaleString") {
		if tree.Method(call) == "toLocaleString" {
			method, _ := f.Of(call.Callee()).Single()
			if _, _, isBuiltin := method.Builtin(); isBuiltin || f.Of(tree.Receiver(call)).Has(value.Declared) && !method.IsFunction() {
				f.convert(Explicit, call, tree.Receiver(call)) // that of Object calls toString
			}
		} else if call.List().Len() == 0 && tree.Receiver(call).Kind() != jsast.Super {
			f.convert(Explicit, call, tree.Receiver(call))
		}
	}
}

// collectJoin lists the elements of an array that is joined: together, or one by one where a literal mixes types.
func (f *File) collectJoin(call, list jsast.Node) {
	array := f.Of(list)
	if !IsArray(array) {
		return
	}
	if elements := f.Joined(array, list); list.Kind() != jsast.ArrayLiteral || elements.Seen()&coercion.Symbol != 0 || len(elements.Facts) > 0 && !elements.Varied() {
		f.list(Conversion{Listed, call, list, elements})
		return
	}
	for _, element := range list.List().All() {
		if element.Kind().IsExpression() && !isPlain(Stored, element) && f.Of(element).Seen()&coercion.Object != 0 {
			f.list(Conversion{Stored, call, element, f.Of(element)})
		}
	}
}

func hasOpenArgument(call jsast.Node) bool {
	for _, argument := range call.List().All() {
		if !tree.IsText(argument) && !tree.IsSum(argument) && !isPlain(Computed, argument) {
			return true
		}
	}
	return false
}

func sinkUse(how string) Use {
	switch how {
	case builtins.Body:
		return Sent
	case builtins.Numbered:
		return Computed
	}
	return Stored
}
