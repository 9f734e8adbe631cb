package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A guard applies tests to one subject.
type guard struct {
	*Info
	subject jsast.Node // as the test spells it, or the parameter of a guard function
	depth   int
}

// narrow returns what is left of v, the value of subject, once test came out as sense.
func (in *Info) narrow(v value.Value, test, subject jsast.Node, sense bool) value.Value {
	rest := guard{Info: in, subject: subject}.apply(v, test, sense)
	if rest.IsEmpty() && v.Doubt && !v.IsEmpty() {
		return value.Unknown // the code expects something that we did not see
	}
	return rest
}

func (g guard) apply(v value.Value, test jsast.Node, sense bool) value.Value {
	switch {
	case test.Kind() == jsast.Case:
		return g.equality(v, test.Parent().Test(), test.Test(), true, sense)
	case test.Op() == jsast.OpNullish && g.is(test.Left()):
		return g.whenKinds(v, coercion.Nullish, sense)
	case test.Op() == jsast.OpNullish:
		return v
	}
	refined := g.refine(v, test, sense)
	if test.Kind() != jsast.Call {
		return refined
	}
	switch test.Outermost().Parent().Kind() {
	case jsast.ExpressionStatement:
		if callee, _ := g.Of(test.Callee()).Single(); callee.Function().Type().Is(jsast.Asserts) && callee.Function().Type().Type().Exists() {
			return refined
		}
		// Only its name says that it throws unless the test holds
		return g.vague(v)
	case jsast.Case: // in `switch (true)`, a result may be truthy and yet not match
		return refined.DoubtedIf(!sense && !g.Of(test).Only(coercion.Boolean))
	}
	return refined
}

// is reports whether n has the subject's value.
func (g guard) is(n jsast.Node) bool {
	if n = n.Unwrap(); n.Kind() == jsast.Assign {
		n = n.Left().Unwrap()
	}
	return n == g.subject || n.Symbol().Exists() && n.Symbol() == g.subject.Symbol()
}

// alias returns the expression that a test was kept from, if n is such a variable.
func (g guard) alias(n jsast.Node) jsast.Node {
	if n = n.Unwrap(); !n.Symbol().Exists() || g.is(n) {
		return jsast.Node{}
	}
	declarator := g.graph(n).OnlyWrite(n.Symbol()).Parent()
	if declarator.Kind() != jsast.Declarator {
		return jsast.Node{}
	}
	return declarator.Init().Unwrap()
}

// isFixed reports whether the test kept was run, and on the subject as it is now.
func (g guard) isFixed(kept jsast.Node) bool {
	symbol, declaration := g.subject.Symbol(), kept.Outermost().Parent().Parent()
	return declaration.Op() != jsast.OpVar && symbol.Exists() && symbol.Kind() != jsast.SymbolVar && g.graph(g.subject).OnlyWrite(symbol).Is(jsast.Binding)
}

func (g guard) refine(v value.Value, test jsast.Node, sense bool) value.Value {
	if g.depth++; g.depth > limit.GuardDepth {
		return g.vague(v)
	}
	if g.is(test) {
		return g.WhenTruthy(v, sense)
	}
	switch test = test.Unwrap(); test.Kind() {
	case jsast.Identifier:
		if kept := g.alias(test); kept.Exists() {
			return g.refine(v, kept, sense).DoubtedIf(!g.isFixed(kept))
		}
		return v
	case jsast.Unary:
		if test.Op() == jsast.OpNot {
			return g.refine(v, test.Operand(), !sense)
		}
	case jsast.Logical:
		if test.Op() == jsast.OpNullish {
			break
		}
		if sense == (test.Op() == jsast.OpAnd) {
			return g.refine(g.refine(v, test.Left(), sense), test.Right(), sense)
		}
		return g.Either(g.refine(v, test.Left(), sense), g.refine(g.refine(v, test.Left(), !sense), test.Right(), sense))
	case jsast.Binary:
		return g.comparison(v, test, sense)
	case jsast.Call:
		return g.call(v, test, sense)
	case jsast.Member, jsast.Index:
		if g.is(test.Object()) {
			v = g.whenMemberTruthy(v, test.Key().Name(), sense)
		}
		return g.discriminated(v, test)
	}
	return g.vague(v)
}

func (g guard) comparison(v value.Value, test jsast.Node, sense bool) value.Value {
	switch op := test.Op(); op {
	case jsast.OpEq, jsast.OpStrictEq:
		return g.equality(v, test.Left(), test.Right(), op == jsast.OpStrictEq, sense)
	case jsast.OpNotEq, jsast.OpStrictNotEq:
		return g.equality(v, test.Left(), test.Right(), op == jsast.OpStrictNotEq, !sense)
	case jsast.OpInstanceof:
		if g.is(test.Left()) {
			constructor := g.Of(test.Right())
			f, _ := constructor.Sole()
			hooked := g.mentions(test, "hasInstance") || f.Function().Exists() && g.mentions(f.Function(), "hasInstance")
			return g.whenInstance(v, g.instanceOf(constructor, g.subject), sense).DoubtedIf(constructor.Doubt || hooked)
		}
	case jsast.OpIn:
		if g.is(test.Left()) && !sense {
			return v
		}
		if g.is(test.Left()) {
			return g.vague(v) // a key that passes a lookup may be of a narrower sort
		}
		if key := test.Left(); key.Kind() == jsast.StringLiteral && g.is(test.Right()) {
			v = g.whenHas(v, key.StringValue(), sense)
		}
		return g.lenient(v)
	default:
		return v
	}
	return g.vague(v)
}

func (g guard) equality(v value.Value, left, right jsast.Node, strict, sense bool) value.Value {
	for range 2 {
		if g.is(left) {
			return g.whenEqual(v, g.Of(right), strict, sense)
		}
		typeOf, kept := left.Unwrap(), g.alias(left)
		if kept.Exists() {
			typeOf = kept
		}
		if typeOf.Kind() == jsast.Unary && typeOf.Op() == jsast.OpTypeof && g.is(typeOf.Operand()) {
			if other := g.Of(right); other.Certain() {
				if name, ok := other.Text(); ok {
					return g.whenTypeof(v, name, sense).DoubtedIf(kept.Exists() && !g.isFixed(kept))
				}
			}
			return g.vague(v)
		}
		if tag := left.Unwrap(); tag.Kind() == jsast.Member && g.is(tag.Object()) {
			v = g.whenTag(v, tag.Key().Name(), right, sense)
		}
		left, right = right, left
	}
	for _, side := range [...]jsast.Node{left.Unwrap(), right.Unwrap()} {
		if side.Op() == jsast.OpTypeof {
			side = side.Operand().Unwrap()
		}
		if side.Object().Exists() && g.is(side.Object()) {
			return g.discriminated(v, side)
		}
	}
	return g.vague(v)
}

// call applies a test such as `Array.isArray(x)`, or looks into a small guard function.
func (g guard) call(v value.Value, test jsast.Node, sense bool) value.Value {
	if test.List().Len() == 0 || !g.is(test.List().At(0)) {
		return g.vague(v)
	}
	callees := g.Of(test.Callee())
	callee, _ := callees.Sole()
	switch member, _ := g.signatures(callee, test); {
	case member == nil || member.Owner == nil:
	case member.Does == builtins.TestArray:
		return g.whenInstance(v, g.Object(value.Object{Shape: value.NativeShape, Class: arrayClass()}, g.subject), sense)
	case member.Does == builtins.TestContents:
		return v
	case !sense && !strings.HasPrefix(callee.Object.Name, "is"):
		return v // a lookup that fails says nothing of the key
	}
	if callee.IsFunction() && (callee.Object.Declared != nil || callee.Function().Type().Exists()) {
		if asserted := g.types.Asserted(g.typeOfFact(callee), test, 0); asserted != nil && asserted.Known() {
			return g.whenAsserted(v, asserted, sense)
		}
	}
	function := callee.Function()
	if !function.Kind().IsFunction() || function.Is(jsast.Async|jsast.Generator) {
		return g.vague(v)
	}
	body, ok := g.graph(function).Function(function)
	parameter := function.Params().At(0)
	if name := parameter.Target(); ok && len(body.Returns) == 1 && !body.FallsOff && name.Symbol().Exists() &&
		!parameter.Is(jsast.Rest) && !parameter.Init().Exists() && g.graph(name).OnlyWrite(name.Symbol()) == name {
		return guard{g.Info, name, g.depth}.refine(v, body.Returns[0], sense).DoubtedIf(callees.Doubt || g.graph(name).Shared(name.Symbol()))
	}
	return g.vague(v)
}

// discriminated applies a test of one of the subject's fields.
func (g guard) discriminated(v value.Value, field jsast.Node) value.Value {
	switch name := field.Key().Name(); {
	case !g.is(field.Object()):
		return v
	case name == "toString" || name == "valueOf" || name == "constructor" || name == "then" || field.Kind() == jsast.Index:
		return g.vague(v)
	}
	return g.lenient(v)
}

// lenient forgets v if the test may have chosen among its types.
func (g guard) lenient(v value.Value) value.Value {
	if v.Varied() {
		return value.Value{Open: v.Bound()}
	}
	return v
}

// vague applies a test that we do not understand. Code that checks what it was
// given is prepared for other things than those that we saw it given.
func (g guard) vague(v value.Value) value.Value {
	if v.Seen()&(coercion.Object|coercion.Symbol|coercion.Nullish) == 0 {
		return g.lenient(v)
	}
	v = g.Blur(g.lenient(v), value.Argument)
	v.Open |= v.Seen() & coercion.Nullish
	return g.Edit(v, func(f *value.Fact) bool { return f.Kind&coercion.Nullish == 0 })
}

func (in *Info) whenKinds(v value.Value, kinds coercion.Kind, sense bool) value.Value {
	if !sense {
		kinds = ^kinds
	}
	return in.Restrict(v, kinds)
}

func (g guard) whenTypeof(v value.Value, name string, sense bool) value.Value {
	kinds := coercion.TypeofKinds(name)
	if kinds&coercion.Object == 0 {
		v = g.whenKinds(v, kinds, sense)
		if sense && v.Open != 0 && len(v.Facts) == 0 {
			v = g.One(value.Fact{Kind: kinds, Traits: value.Tested, Origin: g.subject}).DoubtedIf(v.Doubt)
		}
		return v
	}
	// "object" and "function" share the objects between them.
	if sense {
		v.Open &= kinds
	} else {
		v.Open &^= kinds &^ coercion.Object
	}
	return g.Edit(v, func(f *value.Fact) bool {
		if f.Object == nil {
			return (f.Kind&kinds != 0) == sense
		}
		return mayBeCallable(*f) && !f.IsFunction() || (f.IsFunction() == (name == "function")) == sense
	})
}

func mayBeCallable(f value.Fact) bool {
	o := f.Object
	return o.Class != nil && (o.Class.Member("()") != nil || o.Class.Member("new") != nil || o.Class.Is("Function"))
}

func (in *Info) whenEqual(v, other value.Value, strict, sense bool) value.Value {
	switch {
	case other.Only(coercion.Nullish) && other.Certain() && !strict:
		return in.whenKinds(v, coercion.Nullish, sense)
	case (other.Only(coercion.Null) || other.Only(coercion.Undefined)) && other.Certain():
		return in.whenKinds(v, other.Kinds(), sense)
	case sense && strict && other.Open == coercion.Any:
		return guard{Info: in}.lenient(v)
	case sense && strict && other.Only(coercion.String) && other.CommonTraits()&value.Constant != 0 && other.Marked(value.EmptyText):
		return in.WhenTruthy(in.Restrict(v, coercion.String), false).DoubtedIf(other.Doubt)
	case sense && strict:
		return in.Restrict(v, other.Kinds()).DoubtedIf(other.Doubt)
	case sense:
		return guard{Info: in}.lenient(v)
	}
	excluded, ok := other.Sole()
	if !ok {
		if v.Seen()&(coercion.Object|coercion.Symbol) != 0 {
			return guard{Info: in}.lenient(v) // the other may be a sentinel that we cannot see
		}
		return v
	}
	// A sentinel is told apart by identity. Its site may have run twice, hence the doubt.
	rest := in.Edit(v, func(f *value.Fact) bool { return !identical(*f, excluded) })
	return rest.DoubtedIf(len(rest.Facts) != len(v.Facts) && (!excluded.Is(value.Constant) || other.Doubt))
}

// identical reports whether f and other are one constant, symbol or object.
func identical(f, other value.Fact) bool {
	switch {
	case f.Kind != other.Kind:
		return false
	case f.Object != nil:
		return f.Object.Site.Exists() && f.Object.Site == other.Object.Site
	case f.Kind == coercion.Symbol:
		return f.Origin == other.Origin
	}
	return f.Is(value.Constant) && other.Is(value.Constant) && f.Origin.Equal(other.Origin)
}

// whenInstance applies a test for the class of the object sample.
func (g guard) whenInstance(v, sample value.Value, sense bool) value.Value {
	class, ok := sample.Sole()
	if !ok || class.Object == nil {
		if sense {
			v = g.Restrict(v, coercion.Object)
		}
		return g.vague(v).Doubted()
	}
	v = g.amongVariants(v, func(variant *types.Type) bool { return g.types.Descends(variant, g.typeOfFact(class)) == sense })
	unsure, movable := false, false
	rest := g.Edit(v, func(f *value.Fact) bool {
		is, known := g.isInstance(*f, class.Object)
		unsure = unsure || !known
		movable = movable || known && is != sense && g.mayChangeClass(*f, sense)
		return known && is == sense || !known && !sense
	})
	rest = rest.DoubtedIf(movable)
	if !sense {
		return rest.DoubtedIf(unsure)
	}
	rest.Open = 0
	if unsure || v.Open&coercion.Object != 0 || v.Doubt && rest.IsEmpty() {
		return g.Union(rest, g.WithTraits(sample, value.Tested)).Doubted()
	}
	return rest
}

// mayChangeClass reports whether a test of f's class may come out as sense after all.
func (g guard) mayChangeClass(f value.Fact, sense bool) bool {
	o := f.Object
	switch {
	case o == nil:
		return false
	case g.mentions(g.subject, "setPrototypeOf") || g.mentions(g.subject, "__proto__"):
		return true
	}
	// A function's prototype can be replaced, and a class in a function is made anew by each call.
	return !sense && o.Shape == value.InstanceShape && (o.Node.Kind() != jsast.ClassDeclaration || !isTopLevel(o.Node.Ident().Symbol()))
}
