package infer

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/jsast"
)

// evaluate works out n; Of remembers the answer.
func (in *Info) evaluate(n jsast.Node) Value {
	switch n.Kind() {
	case jsast.Identifier:
		if n.Is(jsast.Binding) {
			return in.received(n)
		}
		return in.read(n)
	case jsast.Member, jsast.Index:
		return in.read(n)
	case jsast.ArrayPattern, jsast.ObjectPattern:
		return in.received(n)
	case jsast.This:
		return in.this(n)
	case jsast.Call, jsast.New:
		return in.imported(in.call(n), n)
	case jsast.Binary:
		return in.binary(n)
	case jsast.Logical:
		return in.logical(n)
	case jsast.Assign:
		return in.assignment(n)
	case jsast.Unary:
		return in.unary(n)
	case jsast.UpdateExpression:
		return in.updated(n, in.Of(n.Operand().Unwrap()))
	case jsast.Conditional:
		return in.either(in.Of(n.Then()), in.Of(n.Else()))
	case jsast.Sequence:
		return in.Of(n.List().At(n.List().Len() - 1))
	case jsast.Satisfies, jsast.Instantiation:
		return in.Of(n.Operand())
	case jsast.NonNull:
		return in.nonNull(in.Of(n.Operand()))
	case jsast.Cast:
		return in.cast(n)
	case jsast.Await:
		return in.awaited(in.Of(n.Operand()))
	case jsast.ImportCall:
		return in.native("Promise", n, in.namespace(n.List().At(0)))
	}
	return in.literal(n)
}

func (in *Info) literal(n jsast.Node) Value {
	constant := Fact{traits: Constant, Origin: n}
	switch n.Kind() {
	case jsast.StringLiteral:
		constant = textFact(n.StringValue(), n)
		constant.traits |= Constant
	case jsast.NumberLiteral:
		constant.Kind = coercion.Number
		if strings.ContainsAny(n.Text(), ".-") && n.NumberValue() != math.Trunc(n.NumberValue()) {
			constant.Mark = Fraction
		}
	case jsast.BooleanLiteral:
		constant.Kind = coercion.Boolean
	case jsast.NullLiteral:
		constant.Kind = coercion.Null
	case jsast.BigIntLiteral:
		constant.Kind = coercion.BigInt
	case jsast.Template:
		return in.template(n)
	case jsast.RegExpLiteral:
		return in.native("RegExp", n)
	case jsast.ArrayLiteral:
		return in.native("Array", n)
	case jsast.ObjectLiteral:
		return in.object(Object{shape: literalShape, site: n}, n)
	case jsast.FunctionExpression, jsast.FunctionDeclaration, jsast.Arrow, jsast.ClassExpression, jsast.ClassDeclaration:
		if n.Decorators().Len() > 0 {
			return unknown // a decorator may replace the class
		}
		return in.object(Object{shape: functionShape, node: n, site: n}, n)
	case jsast.JSXElement:
		// Other runtimes make text or DOM nodes of JSX; className is React's spelling.
		if !in.mentions(n, "className") && !in.mentions(n, "React") && !in.mentions(n, "useState") {
			return unknown
		}
		return in.object(Object{shape: nativeShape, class: builtins.ClassNamed("JSXElement")}, n).doubted()
	case jsast.MetaProperty:
		if class := builtins.ClassNamed("ImportMeta"); class != nil && n.Text() == "import.meta" {
			return in.object(Object{shape: nativeShape, class: class}, n)
		}
		return unknown
	default:
		return unknown
	}
	return in.one(constant)
}

func (in *Info) template(n jsast.Node) Value {
	parts := n.List()
	f := textFact(parts.At(0).StringValue(), n)
	if parts.Len() == 1 {
		f.traits |= Constant
		return in.one(f)
	}
	for i := 2; i < parts.Len(); i += 2 {
		f.traits |= textFact(parts.At(i).StringValue(), n).traits
	}
	return in.one(joinedText(f.traits, n))
}

// joinedText describes text made of parts that between them have the traits.
func joinedText(traits Trait, origin jsast.Node) Fact {
	f := Fact{Kind: coercion.String, traits: traits & (NonEmpty | Markup | spoils), Origin: origin}
	if f.Is(spoils) {
		f.Mark = WordText
	}
	return f
}

// either is the union of two paths. What a test suggested on one path is no
// evidence once it meets the unknown that the other path left.
func (in *Info) either(a, b Value) Value {
	v := in.union(a, b)
	if v.Open&^coercion.Nullish != 0 {
		return in.blur(v, tested)
	}
	return v
}

func (in *Info) nonNull(v Value) Value {
	if v.Kinds()&coercion.Nullish == 0 || len(v.Facts) == 0 {
		return v
	}
	return in.restrict(v, ^coercion.Nullish).orUnknown().doubted()
}

// awaited returns what `await` gives for v.
func (in *Info) awaited(v Value) Value {
	if v.Open&coercion.Object != 0 {
		return unknown
	}
	result := Value{Open: v.Open, doubt: v.doubt}
	for i, f := range v.Facts {
		switch o := f.Object; {
		case f.IsA("Promise") || f.IsA("PromiseLike"):
			result = in.union(result, o.arg(0))
		case o != nil && in.mayBeThenable(o):
			return unknown
		default:
			result = in.union(result, Value{Facts: v.Facts[i : i+1], doubt: o != nil && o.shape == instanceShape})
		}
	}
	return result
}

func (in *Info) mayBeThenable(o *Object) bool {
	switch o.shape {
	case literalShape:
		definitions, complete := in.definitions(o.site, "then")
		return len(definitions) > 0 || !complete && in.mentions(o.site, "then") || in.isWritten(o.site, "then")
	case instanceShape:
		c := in.classOf(o.node)
		return len(c.find("then")) > 0 || c.nativeBase().Member("then") != nil || c.isOpen() && in.mentions(o.node, "then") || in.isWritten(o.node, "then")
	case declaredShape:
		return in.mayDeclareThen(o)
	}
	return o.class.Member("then") != nil
}

// mentions reports whether n's file uses the name anywhere.
func (in *Info) mentions(n jsast.Node, name string) bool {
	_, ok := n.File().NameID(name)
	return ok
}

func (o *Object) arg(i int) Value {
	if i >= len(o.args) {
		return unknown
	}
	return o.args[i]
}
