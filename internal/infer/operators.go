package infer

import (
	"math"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func (in *Info) binary(n jsast.Node) value.Value {
	switch n.Op() {
	case jsast.OpEq, jsast.OpNotEq, jsast.OpStrictEq, jsast.OpStrictNotEq, jsast.OpLess, jsast.OpGreater,
		jsast.OpLessEq, jsast.OpGreaterEq, jsast.OpIn, jsast.OpInstanceof:
		return in.Primitive(coercion.Boolean, value.Plain, n)
	}
	if IsWholeNumber(n) {
		return in.Primitive(coercion.Number, value.Plain, n)
	}
	return in.operate(n, in.Of(n.Left()), in.Of(n.Right()))
}

// IsWholeNumber recognises a bitwise operator with a number for one operand, as in
// `x | 0`. Whatever the other is, it gives a whole number or throws.
func IsWholeNumber(n jsast.Node) bool {
	op := n.Op()
	return jsast.OpShl <= op && op <= jsast.OpBitXor && (n.Right().Kind() == jsast.NumberLiteral || n.Left().Kind() == jsast.NumberLiteral)
}

func (in *Info) assignment(n jsast.Node) value.Value {
	switch n.Op() {
	case jsast.OpAssign:
		return in.Of(n.Right())
	case jsast.OpAnd, jsast.OpOr, jsast.OpNullish:
		return in.logical(n)
	}
	return in.operate(n, in.Of(n.Left().Unwrap()), in.Of(n.Right()))
}

func (in *Info) logical(n jsast.Node) value.Value {
	left := in.Of(n.Left())
	var kept, passed value.Value
	if n.Op() == jsast.OpNullish {
		kept, passed = in.Restrict(left, ^coercion.Nullish), in.Restrict(left, coercion.Nullish)
	} else {
		kept, passed = in.WhenTruthy(left, n.Op() == jsast.OpOr), in.WhenTruthy(left, n.Op() != jsast.OpOr)
	}
	if passed.IsEmpty() && left.Certain() {
		return kept
	}
	return in.Either(kept, in.Of(n.Right()))
}

// operate gives the result of the arithmetic or bitwise operator of n.
func (in *Info) operate(n jsast.Node, left, right value.Value) value.Value {
	op, _ := eval.Operator(n.Op())
	leftSeen, leftAll := in.primitives(left, op.Hint())
	rightSeen, rightAll := in.primitives(right, op.Hint())
	possible, _ := coercion.BinaryKinds(op, leftAll, rightAll)
	if possible == 0 {
		return value.Value{Doubt: left.Doubt || right.Doubt} // it throws
	}
	seen := possible &^ coercion.BigInt
	if op == coercion.Add && possible != coercion.String {
		seen, _ = coercion.BinaryKinds(op, leftSeen, rightSeen)
		seen |= (leftSeen | rightSeen) & coercion.String
	}
	if (leftSeen|rightSeen)&coercion.BigInt != 0 {
		seen |= coercion.BigInt
	}
	seen &= possible

	result := value.Value{Open: possible &^ seen}
	if left.Doubt || right.Doubt || (left.Seen()|right.Seen())&coercion.Object != 0 {
		bound, _ := coercion.BinaryKinds(op, left.Bound(), right.Bound())
		result.Doubt = bound != possible
	}
	inherited := left.CommonTraits() & right.CommonTraits() & value.Guessed
	for _, trait := range [...]value.Trait{value.Mixed, value.Documented} {
		if left.Has(trait) || right.Has(trait) {
			inherited |= trait
		}
	}
	if possible&(possible-1) == 0 && !result.Doubt {
		inherited = 0 // the operator alone decides
	}
	var facts [3]value.Fact
	made := facts[:0]
	if seen&coercion.Number != 0 {
		made = append(made, value.Fact{Kind: coercion.Number, Mark: numberMark(op, left, right), Traits: inherited, Origin: n})
	}
	if seen&coercion.String != 0 {
		text := value.JoinedText(left.CommonTraits()|right.CommonTraits(), n)
		text.Traits |= inherited
		made = append(made, text)
	}
	if seen&coercion.BigInt != 0 {
		made = append(made, value.Fact{Kind: coercion.BigInt, Traits: inherited, Origin: n})
	}
	result.Facts = in.Facts(made...)
	return result
}

// primitives returns the kinds that v is once its objects are converted: those
// with evidence, and all. An object that may become anything stays an Object.
func (in *Info) primitives(v value.Value, hint coercion.Hint) (seen, all coercion.Kind) {
	all = v.Open
	for _, f := range v.Facts {
		if f.Object == nil {
			seen |= f.Kind
			continue
		}
		if class := f.Object.Class; class != nil && !class.Opaque() {
			kinds, _ := class.Methods().ToPrimitiveKinds(hint)
			if all |= kinds; hint != coercion.HintDefault || kinds != coercion.String {
				seen |= kinds // text from an object is a fault where it is made, not further on
			}
		} else {
			all |= coercion.Object
		}
	}
	return seen, all | seen
}

// numberMark says what sort of number an operator gives.
func numberMark(op coercion.Operator, left, right value.Value) value.Mark {
	// Below this a number is written with an exponent.
	const tiny = 1e-6
	switch op {
	case coercion.Divide:
		if divisor, ok := right.Number(); ok && 1/math.Abs(divisor) >= tiny && !left.Marked(value.Ratio) {
			return value.Fraction
		}
		return value.Ratio
	case coercion.Multiply:
		switch {
		case left.Marked(value.Ratio) || right.Marked(value.Ratio), left.Marked(value.Fraction) || right.Marked(value.Fraction):
			return value.Fraction
		}
	case coercion.Add, coercion.Subtract:
		if left.Marked(value.Timestamp) && !right.Marked(value.Timestamp) {
			return value.Timestamp
		}
	}
	return value.Plain
}

func (in *Info) unary(n jsast.Node) value.Value {
	switch n.Op() {
	case jsast.OpNot, jsast.OpDelete:
		return in.Primitive(coercion.Boolean, value.Plain, n)
	case jsast.OpVoid:
		return in.One(value.Fact{Kind: coercion.Undefined, Traits: value.Constant, Origin: n})
	case jsast.OpTypeof:
		return in.One(value.Fact{Kind: coercion.String, Mark: value.WordText, Traits: value.NonEmpty | value.Spoils, Origin: n})
	case jsast.OpPlus:
		return in.Primitive(coercion.Number, value.Plain, n)
	}
	if n.Op() == jsast.OpNeg && n.Operand().Kind() == jsast.NumberLiteral {
		return in.One(value.Fact{Kind: coercion.Number, Traits: value.Constant, Origin: n})
	}
	return in.updated(n, in.Of(n.Operand()))
}

// updated gives the result of ++, --, - or ~, which all keep a BigInt a BigInt.
func (in *Info) updated(n jsast.Node, operand value.Value) value.Value {
	seen, all := in.primitives(operand, coercion.HintNumber)
	possible, _ := coercion.UnaryKinds(coercion.Negate, all)
	result := value.Value{Open: possible & coercion.BigInt &^ seen, Doubt: operand.Doubt && possible != coercion.Number|coercion.BigInt}
	for _, kind := range [...]coercion.Kind{coercion.Number, coercion.BigInt} {
		if possible&^result.Open&kind != 0 {
			result = in.Union(result, in.Primitive(kind, value.Plain, n))
		}
	}
	return result.OrUnknown()
}
