package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// A guard applies tests to one subject.
type guard struct {
	*Info
	subject jsast.Node // as the test spells it, or the parameter of a guard function
	depth   int
}

// narrow returns what is left of v, the value of subject, once test came out as sense.
func (in *Info) narrow(v Value, test, subject jsast.Node, sense bool) Value {
	rest := guard{Info: in, subject: subject}.apply(v, test, sense)
	if rest.isEmpty() && v.doubt && !v.isEmpty() {
		return unknown // the code expects something that we did not see
	}
	return rest
}

func (g guard) apply(v Value, test jsast.Node, sense bool) Value {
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
	case jsast.ExpressionStatement: // only its name says that it throws unless the test holds
		return g.vague(v)
	case jsast.Case: // in `switch (true)`, a result may be truthy and yet not match
		return refined.doubtedIf(!sense && !g.Of(test).Only(coercion.Boolean))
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

func (g guard) refine(v Value, test jsast.Node, sense bool) Value {
	if g.depth++; g.depth > 6 {
		return g.vague(v)
	}
	if g.is(test) {
		return g.whenTruthy(v, sense)
	}
	switch test = test.Unwrap(); test.Kind() {
	case jsast.Identifier:
		if kept := g.alias(test); kept.Exists() {
			return g.refine(v, kept, sense).doubtedIf(!g.isFixed(kept))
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
		return g.either(g.refine(v, test.Left(), sense), g.refine(g.refine(v, test.Left(), !sense), test.Right(), sense))
	case jsast.Binary:
		return g.comparison(v, test, sense)
	case jsast.Call:
		return g.call(v, test, sense)
	case jsast.Member, jsast.Index:
		return g.discriminated(v, test)
	}
	return g.vague(v)
}

func (g guard) comparison(v Value, test jsast.Node, sense bool) Value {
	switch op := test.Op(); op {
	case jsast.OpEq, jsast.OpStrictEq:
		return g.equality(v, test.Left(), test.Right(), op == jsast.OpStrictEq, sense)
	case jsast.OpNotEq, jsast.OpStrictNotEq:
		return g.equality(v, test.Left(), test.Right(), op == jsast.OpStrictNotEq, !sense)
	case jsast.OpInstanceof:
		if g.is(test.Left()) {
			constructor := g.Of(test.Right())
			f, _ := constructor.sole()
			hooked := g.mentions(test, "hasInstance") || f.Function().Exists() && g.mentions(f.Function(), "hasInstance")
			return g.whenInstance(v, g.instanceOf(constructor, g.subject), sense).doubtedIf(constructor.doubt || hooked)
		}
	case jsast.OpIn:
		if g.is(test.Left()) && !sense {
			return v
		}
		if g.is(test.Left()) {
			return g.vague(v) // a key that passes a lookup may be of a narrower sort
		}
		return g.lenient(v)
	default:
		return v
	}
	return g.vague(v)
}

func (g guard) equality(v Value, left, right jsast.Node, strict, sense bool) Value {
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
					return g.whenTypeof(v, name, sense).doubtedIf(kept.Exists() && !g.isFixed(kept))
				}
			}
			return g.vague(v)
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
func (g guard) call(v Value, test jsast.Node, sense bool) Value {
	if test.List().Len() == 0 || !g.is(test.List().At(0)) {
		return g.vague(v)
	}
	callees := g.Of(test.Callee())
	callee, _ := callees.sole()
	switch class, name, _ := callee.Builtin(); {
	case class == "ArrayConstructor" && name == "isArray":
		return g.whenInstance(v, g.object(Object{shape: nativeShape, class: arrayClass()}, g.subject), sense)
	case name == "isNaN" || name == "isFinite" || class == "RegExp" && name == "test":
		return v // these look at the contents, and leave text as text
	case name != "" && !strings.HasPrefix(name, "is") && (!sense || name == "get"):
		return v // a lookup that fails says nothing of the key
	}
	function := callee.Function()
	if !function.Kind().IsFunction() || function.Is(jsast.Async|jsast.Generator) {
		return g.vague(v)
	}
	body, ok := g.graph(function).Function(function)
	parameter := function.Params().At(0)
	if name := parameter.Target(); ok && len(body.Returns) == 1 && !body.FallsOff && name.Symbol().Exists() &&
		!parameter.Is(jsast.Rest) && !parameter.Init().Exists() && g.graph(name).OnlyWrite(name.Symbol()) == name {
		return guard{g.Info, name, g.depth}.refine(v, body.Returns[0], sense).doubtedIf(callees.doubt || g.graph(name).Shared(name.Symbol()))
	}
	return g.vague(v)
}

// discriminated applies a test of one of the subject's fields.
func (g guard) discriminated(v Value, field jsast.Node) Value {
	switch name := field.Key().Name(); {
	case !g.is(field.Object()):
		return v
	case name == "toString" || name == "valueOf" || name == "constructor" || name == "then" || field.Kind() == jsast.Index:
		return g.vague(v)
	}
	return g.lenient(v)
}

// lenient forgets v if the test may have chosen among its types.
func (g guard) lenient(v Value) Value {
	if v.varied() {
		return Value{Open: v.bound()}
	}
	return v
}

// vague applies a test that we do not understand. Code that checks what it was
// given is prepared for other things than those that we saw it given.
func (g guard) vague(v Value) Value {
	if v.Seen()&(coercion.Object|coercion.Symbol|coercion.Nullish) == 0 {
		return g.lenient(v)
	}
	v = g.blur(g.lenient(v), Argument)
	v.Open |= v.Seen() & coercion.Nullish
	return g.edit(v, func(f *Fact) bool { return f.Kind&coercion.Nullish == 0 })
}

func (in *Info) whenTruthy(v Value, sense bool) Value {
	mayBeTruthy, mayBeFalsy := v.Open.Truthiness()
	if v.Open = mayBeFalsy; sense {
		v.Open = mayBeTruthy
	}
	return in.edit(v, func(f *Fact) bool {
		truthy, falsy := f.truthiness()
		if sense {
			return truthy
		}
		if f.Kind == coercion.String {
			f.Mark, f.traits = EmptyText, f.traits&^(spoils|Markup)
		}
		return falsy
	})
}

func (in *Info) whenKinds(v Value, kinds coercion.Kind, sense bool) Value {
	if !sense {
		kinds = ^kinds
	}
	return in.restrict(v, kinds)
}

func (g guard) whenTypeof(v Value, name string, sense bool) Value {
	kinds := coercion.TypeofKinds(name)
	if kinds&coercion.Object == 0 {
		v = g.whenKinds(v, kinds, sense)
		if sense && v.Open != 0 && len(v.Facts) == 0 {
			v = g.one(Fact{Kind: kinds, traits: tested, Origin: g.subject}).doubtedIf(v.doubt)
		}
		return v
	}
	// "object" and "function" share the objects between them.
	if sense {
		v.Open &= kinds
	} else {
		v.Open &^= kinds &^ coercion.Object
	}
	return g.edit(v, func(f *Fact) bool {
		if f.Object == nil {
			return (f.Kind&kinds != 0) == sense
		}
		return f.mayBeCallable() && !f.IsFunction() || (f.IsFunction() == (name == "function")) == sense
	})
}

func (f Fact) mayBeCallable() bool {
	o := f.Object
	return o.typ != nil && o.typ.Callable || o.class != nil && (o.class.Member("()") != nil || o.class.Member("new") != nil || o.class.Is("Function"))
}

func (in *Info) whenEqual(v, other Value, strict, sense bool) Value {
	switch {
	case other.Only(coercion.Nullish) && other.Certain() && !strict:
		return in.whenKinds(v, coercion.Nullish, sense)
	case (other.Only(coercion.Null) || other.Only(coercion.Undefined)) && other.Certain():
		return in.whenKinds(v, other.Kinds(), sense)
	case sense && strict && other.Open == coercion.Any:
		return guard{Info: in}.lenient(v)
	case sense && strict && other.Only(coercion.String) && other.commonTraits()&Constant != 0 && other.marked(EmptyText):
		return in.whenTruthy(in.restrict(v, coercion.String), false).doubtedIf(other.doubt)
	case sense && strict:
		return in.restrict(v, other.Kinds()).doubtedIf(other.doubt)
	case sense:
		return guard{Info: in}.lenient(v)
	}
	excluded, ok := other.sole()
	if !ok {
		if v.Seen()&(coercion.Object|coercion.Symbol) != 0 {
			return guard{Info: in}.lenient(v) // the other may be a sentinel that we cannot see
		}
		return v
	}
	// A sentinel is told apart by identity. Its site may have run twice, hence the doubt.
	rest := in.edit(v, func(f *Fact) bool { return !f.identical(excluded) })
	return rest.doubtedIf(len(rest.Facts) != len(v.Facts) && (!excluded.Is(Constant) || other.doubt))
}

// identical reports whether f and other are one constant, symbol or object.
func (f Fact) identical(other Fact) bool {
	switch {
	case f.Kind != other.Kind:
		return false
	case f.Object != nil:
		return f.Object.site.Exists() && f.Object.site == other.Object.site
	case f.Kind == coercion.Symbol:
		return f.Origin == other.Origin
	}
	return f.Is(Constant) && other.Is(Constant) && f.Origin.Text() == other.Origin.Text()
}

// whenInstance applies a test for the class of the object sample.
func (g guard) whenInstance(v, sample Value, sense bool) Value {
	class, ok := sample.sole()
	if !ok || class.Object == nil {
		if sense {
			v = g.restrict(v, coercion.Object)
		}
		return g.vague(v).doubted()
	}
	unsure, movable := false, false
	rest := g.edit(v, func(f *Fact) bool {
		is, known := g.isInstance(*f, class.Object)
		unsure = unsure || !known
		movable = movable || known && is != sense && g.mayChangeClass(*f, sense)
		return known && is == sense || !known && !sense
	})
	rest = rest.doubtedIf(movable)
	if !sense {
		return rest.doubtedIf(unsure)
	}
	rest.Open = 0
	if unsure || v.Open&coercion.Object != 0 || v.doubt && rest.isEmpty() {
		return g.union(rest, g.withTraits(sample, tested)).doubted()
	}
	return rest
}

// mayChangeClass reports whether a test of f's class may come out as sense after all.
func (g guard) mayChangeClass(f Fact, sense bool) bool {
	o := f.Object
	switch {
	case o == nil:
		return false
	case g.mentions(g.subject, "setPrototypeOf") || g.mentions(g.subject, "__proto__"):
		return true
	}
	// A function's prototype can be replaced, and a class in a function is made anew by each call.
	return !sense && o.shape == instanceShape && (o.node.Kind() != jsast.ClassDeclaration || !isTopLevel(o.node.Ident().Symbol()))
}
