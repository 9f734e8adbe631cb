package infer

import (
	"math"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/jsast"
)

func (in *Info) binary(n jsast.Node) Value {
	switch n.Op() {
	case jsast.OpEq, jsast.OpNotEq, jsast.OpStrictEq, jsast.OpStrictNotEq, jsast.OpLess, jsast.OpGreater,
		jsast.OpLessEq, jsast.OpGreaterEq, jsast.OpIn, jsast.OpInstanceof:
		return in.primitive(coercion.Boolean, Plain, n)
	}
	if IsWholeNumber(n) {
		return in.primitive(coercion.Number, Plain, n)
	}
	return in.operate(n, in.Of(n.Left()), in.Of(n.Right()))
}

// IsWholeNumber recognises a bitwise operator with a number for one operand, as in
// `x | 0`. Whatever the other is, it gives a whole number or throws.
func IsWholeNumber(n jsast.Node) bool {
	op := n.Op()
	return jsast.OpShl <= op && op <= jsast.OpBitXor && (n.Right().Kind() == jsast.NumberLiteral || n.Left().Kind() == jsast.NumberLiteral)
}

func (in *Info) assignment(n jsast.Node) Value {
	switch n.Op() {
	case jsast.OpAssign:
		return in.Of(n.Right())
	case jsast.OpAnd, jsast.OpOr, jsast.OpNullish:
		return in.logical(n)
	}
	return in.operate(n, in.Of(n.Left().Unwrap()), in.Of(n.Right()))
}

func (in *Info) logical(n jsast.Node) Value {
	left := in.Of(n.Left())
	var kept, passed Value
	if n.Op() == jsast.OpNullish {
		kept, passed = in.restrict(left, ^coercion.Nullish), in.restrict(left, coercion.Nullish)
	} else {
		kept, passed = in.whenTruthy(left, n.Op() == jsast.OpOr), in.whenTruthy(left, n.Op() != jsast.OpOr)
	}
	if passed.isEmpty() && left.Certain() {
		return kept
	}
	return in.either(kept, in.Of(n.Right()))
}

// operate gives the result of the arithmetic or bitwise operator of n.
func (in *Info) operate(n jsast.Node, left, right Value) Value {
	op, _ := eval.Operator(n.Op())
	leftSeen, leftAll := in.primitives(left, op.Hint())
	rightSeen, rightAll := in.primitives(right, op.Hint())
	possible, _ := coercion.BinaryKinds(op, leftAll, rightAll)
	if possible == 0 {
		return Value{doubt: left.doubt || right.doubt} // it throws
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

	result := Value{Open: possible &^ seen}
	if left.doubt || right.doubt || (left.Seen()|right.Seen())&coercion.Object != 0 {
		bound, _ := coercion.BinaryKinds(op, left.bound(), right.bound())
		result.doubt = bound != possible
	}
	inherited := left.commonTraits() & right.commonTraits() & Guessed
	for _, trait := range [...]Trait{mixed, Documented} {
		if left.Has(trait) || right.Has(trait) {
			inherited |= trait
		}
	}
	if possible&(possible-1) == 0 && !result.doubt {
		inherited = 0 // the operator alone decides
	}
	var facts [3]Fact
	made := facts[:0]
	if seen&coercion.Number != 0 {
		made = append(made, Fact{Kind: coercion.Number, Mark: numberMark(op, left, right), traits: inherited, Origin: n})
	}
	if seen&coercion.String != 0 {
		text := joinedText(left.commonTraits()|right.commonTraits(), n)
		text.traits |= inherited
		made = append(made, text)
	}
	if seen&coercion.BigInt != 0 {
		made = append(made, Fact{Kind: coercion.BigInt, traits: inherited, Origin: n})
	}
	result.Facts = in.facts.clone(made)
	return result
}

// primitives returns the kinds that v is once its objects are converted: those
// with evidence, and all. An object that may become anything stays an Object.
func (in *Info) primitives(v Value, hint coercion.Hint) (seen, all coercion.Kind) {
	all = v.Open
	for _, f := range v.Facts {
		if f.Object == nil {
			seen |= f.Kind
			continue
		}
		if class := f.Object.class; class != nil && !class.Opaque() {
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

// commonTraits returns the traits of everything that v may hold.
func (v Value) commonTraits() Trait {
	if v.Open != 0 || len(v.Facts) == 0 {
		return 0
	}
	traits := v.Facts[0].traits
	for _, f := range v.Facts[1:] {
		traits &= f.traits
	}
	return traits
}

func (v Value) marked(mark Mark) bool {
	_, ok := v.Find(func(f Fact) bool { return f.Mark == mark })
	return ok
}

// numberMark says what sort of number an operator gives.
func numberMark(op coercion.Operator, left, right Value) Mark {
	// Below this a number is written with an exponent.
	const tiny = 1e-6
	switch op {
	case coercion.Divide:
		if divisor, ok := right.Number(); ok && 1/math.Abs(divisor) >= tiny && !left.marked(Ratio) {
			return Fraction
		}
		return Ratio
	case coercion.Multiply:
		switch {
		case left.marked(Ratio) || right.marked(Ratio), left.marked(Fraction) || right.marked(Fraction):
			return Fraction
		}
	case coercion.Add, coercion.Subtract:
		if left.marked(Timestamp) && !right.marked(Timestamp) {
			return Timestamp
		}
	}
	return Plain
}

func (in *Info) unary(n jsast.Node) Value {
	switch n.Op() {
	case jsast.OpNot, jsast.OpDelete:
		return in.primitive(coercion.Boolean, Plain, n)
	case jsast.OpVoid:
		return in.one(Fact{Kind: coercion.Undefined, traits: Constant, Origin: n})
	case jsast.OpTypeof:
		return in.one(Fact{Kind: coercion.String, Mark: WordText, traits: NonEmpty | spoils, Origin: n})
	case jsast.OpPlus:
		return in.primitive(coercion.Number, Plain, n)
	}
	if n.Op() == jsast.OpNeg && n.Operand().Kind() == jsast.NumberLiteral {
		return in.one(Fact{Kind: coercion.Number, traits: Constant, Origin: n})
	}
	return in.updated(n, in.Of(n.Operand()))
}

// updated gives the result of ++, --, - or ~, which all keep a BigInt a BigInt.
func (in *Info) updated(n jsast.Node, operand Value) Value {
	seen, all := in.primitives(operand, coercion.HintNumber)
	possible, _ := coercion.UnaryKinds(coercion.Negate, all)
	result := Value{Open: possible & coercion.BigInt &^ seen, doubt: operand.doubt && possible != coercion.Number|coercion.BigInt}
	for _, kind := range [...]coercion.Kind{coercion.Number, coercion.BigInt} {
		if possible&^result.Open&kind != 0 {
			result = in.union(result, in.primitive(kind, Plain, n))
		}
	}
	return result.orUnknown()
}
