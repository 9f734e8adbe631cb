package infer

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// evaluate works out n; Of remembers the answer.
func (in *Info) evaluate(n jsast.Node) value.Value {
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
	case jsast.Super:
		return in.super(n)
	case jsast.TaggedTemplate:
		if tag, _ := in.Of(n.Callee()).Single(); tag.Object != nil && tag.Object.Shape == value.MethodShape && tag.Object.Declared != nil {
			return in.declaredResultOf(tag, n)
		}
		return value.Unknown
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
		return in.Either(in.Of(n.Then()), in.Of(n.Else()))
	case jsast.Sequence:
		return in.Of(n.List().At(n.List().Len() - 1))
	case jsast.Satisfies, jsast.Instantiation:
		return in.Of(n.Operand())
	case jsast.NonNull:
		return in.NonNull(in.Of(n.Operand()))
	case jsast.Cast:
		return in.cast(n)
	case jsast.Await:
		return in.awaited(in.Of(n.Operand()))
	case jsast.ImportCall:
		return in.Native("Promise", n, in.namespace(n.List().At(0)))
	}
	return in.literal(n)
}

func (in *Info) literal(n jsast.Node) value.Value {
	constant := value.Fact{Traits: value.Constant, Origin: n}
	switch n.Kind() {
	case jsast.StringLiteral:
		constant = value.TextFact(n.StringValue(), n)
		constant.Traits |= value.Constant
	case jsast.NumberLiteral:
		constant.Kind = coercion.Number
		if n.NumberValue() != math.Trunc(n.NumberValue()) {
			constant.Mark = value.Fraction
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
		return in.Native("RegExp", n)
	case jsast.ArrayLiteral:
		return in.Native("Array", n)
	case jsast.ObjectLiteral:
		return in.Object(value.Object{Shape: value.LiteralShape, Site: n}, n)
	case jsast.FunctionExpression, jsast.FunctionDeclaration, jsast.Arrow, jsast.ClassExpression, jsast.ClassDeclaration:
		// A decorator may replace a class, though hardly with one that has other members.
		return in.Object(value.Object{Shape: value.FunctionShape, Node: n, Site: n}, n).DoubtedIf(n.Decorators().Len() > 0)
	case jsast.MetaProperty:
		if class := builtins.ClassNamed("ImportMeta"); class != nil && strings.HasPrefix(n.Text(), "import") {
			return in.Object(value.Object{Shape: value.NativeShape, Class: class}, n)
		}
		return value.Unknown
	default:
		v, _ := askModels(func(m model) (value.Value, bool) { return m.literal(in, n) })
		return v
	}
	return in.One(constant)
}

func (in *Info) template(n jsast.Node) value.Value {
	parts := n.List()
	f := value.TextFact(parts.At(0).StringValue(), n)
	if parts.Len() == 1 {
		f.Traits |= value.Constant
		return in.One(f)
	}
	for i := 2; i < parts.Len(); i += 2 {
		f.Traits |= value.TextFact(parts.At(i).StringValue(), n).Traits
	}
	return in.One(value.JoinedText(f.Traits, n))
}

// awaited returns what `await` gives for v.
func (in *Info) awaited(v value.Value) value.Value {
	if v.Open&coercion.Object != 0 {
		return value.Unknown
	}
	result := value.Value{Open: v.Open, Doubt: v.Doubt}
	for i, f := range v.Facts {
		switch o := f.Object; {
		case f.IsA("Promise") || f.IsA("PromiseLike"):
			result = in.Union(result, o.Arg(0))
		case o != nil && o.Shape == value.DeclaredShape && in.types.Awaited(o.Declared) != o.Declared:
			result = in.Union(result, in.typedAs(in.types.Awaited(o.Declared), f.Traits, f.Origin))
		case o != nil && in.mayBeThenable(o):
			return value.Unknown
		default:
			result = in.Union(result, value.Value{Facts: v.Facts[i : i+1], Doubt: o != nil && o.Shape == value.InstanceShape})
		}
	}
	return result
}

func (in *Info) mayBeThenable(o *value.Object) bool {
	switch o.Shape {
	case value.LiteralShape:
		definitions, complete := in.definitions(o.Site, "then")
		return len(definitions) > 0 || !complete && in.mentions(o.Site, "then") || in.isWritten(o.Site, "then")
	case value.InstanceShape:
		c := in.classOf(o.Node)
		return len(c.find("then")) > 0 || c.nativeBase().Member("then") != nil || c.isOpen() && in.mentions(o.Node, "then") || in.isWritten(o.Node, "then")
	}
	return o.Class.Member("then") != nil
}

// mentions reports whether n's file uses the name anywhere.
func (in *Info) mentions(n jsast.Node, name string) bool {
	_, ok := n.File().NameID(name)
	return ok
}
