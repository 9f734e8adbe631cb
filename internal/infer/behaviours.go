package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A libraryCall is a call of a built-in whose line in the table says `does`.
type libraryCall struct {
	*Info
	node     jsast.Node
	receiver value.Fact  // the zero Fact if it is not known
	result   value.Value // as the signature gives it
}

// behave gives the result of c, by the behaviour that the table names.
func (c libraryCall) behave(behaviour string) value.Value {
	switch behaviour {
	case builtins.CreateObject:
		if c.first().Kind() == jsast.NullLiteral && c.node.List().Len() == 1 {
			return c.Object(value.Object{Shape: value.LiteralShape, Site: c.node}, c.node)
		}
	case builtins.CreateElement:
		if strings.Contains(c.first().StringValue(), "-") {
			return value.Unknown // a custom element may redefine anything
		}
	case builtins.Select:
		return c.selected()
	case builtins.Iterate:
		if !c.Of(c.first()).Mostly(coercion.Object) && c.first().Kind() != jsast.Member && c.first().Symbol().Kind() != jsast.SymbolImport {
			return value.Unknown
		}
	case builtins.ReadBody:
		if isReadyResponse(c.node.Callee().Object()) {
			return value.Unknown
		}
	case builtins.AwaitAll:
		return c.awaitAll()
	case builtins.Concat:
		return c.concat()
	case builtins.Flatten:
		return c.flatten()
	case builtins.QueryRows:
		// Other stores have these names too, and answer at once or through a callback.
		if c.node.List().Len() != 1 || !c.option(c.first(), "where").Exists() {
			return value.Unknown
		}
	case builtins.Reduce:
		if c.isTally() {
			return c.Primitive(coercion.Number, value.Plain, c.node).Doubted()
		}
	case builtins.Filter:
		if array, ok := c.result.Sole(); ok && len(array.Object.Args) == 1 {
			array.Object.Args[0] = c.passing(array.Object.Args[0])
		}
	case builtins.Find:
		return c.Union(c.passing(c.Restrict(c.result, ^coercion.Undefined)), c.Restrict(c.result, coercion.Undefined))
	case builtins.TextOfArgument:
		source, _ := c.Of(c.first()).Single()
		return c.textOf(source)
	case builtins.TextOfReceiver:
		if c.node.List().Len() == 0 {
			return c.textOf(c.receiver)
		}
	case builtins.Trim:
		return c.textOf(c.receiver)
	case builtins.Replace:
		return c.cut(c.receiver.Mark == value.VersionText || c.receiver.Mark == value.InputText, true)
	case builtins.Slice:
		count := c.node.List().Len()
		return c.cut(c.receiver.Mark == value.VersionText && count == 1, count == 2 && c.first().Kind() == jsast.NumberLiteral && c.first().NumberValue() == 0)
	case builtins.Split:
		return c.split()
	default:
		if v, ok := askModels(func(m model) (value.Value, bool) { return m.call(c.Info, behaviour, c.node) }); ok {
			return v
		}
	}
	return c.result
}

func (c libraryCall) first() jsast.Node { return c.node.List().At(0) }

// selected rules out the elements whose value is a number, and custom ones, whose value may be anything.
func (c libraryCall) selected() value.Value {
	selector, _ := c.Of(c.first()).Text()
	if c.node.Callee().Key().Name() == "getElementById" {
		selector = "#" + selector
	}
	if id, ok := strings.CutPrefix(selector, "#"); ok {
		selector = c.sheet(c.node).TagOf(id) + selector
	}
	last := selector[strings.LastIndexAny(selector, " >+~,")+1:]
	tag := last[:strings.IndexAny(last+"#", "#.[:")]
	if declared := c.node.TypeArgs().At(0); declared.Exists() {
		member := builtins.ClassNamed(declared.Ident().Name()).Member("value")
		if member != nil && member.Type != nil && c.memberValue(member, "value", nil, c.node).Mostly(coercion.Number) {
			return value.Unknown
		}
	}
	if tag != selector && (tag == "progress" || tag == "meter" || tag == "li") || strings.Contains(tag, "-") && !strings.Contains(tag, "]") {
		return value.Unknown
	}
	return c.result
}

func (c libraryCall) awaitAll() value.Value {
	promises := c.first()
	list := promises.List()
	if promises.Kind() != jsast.ArrayLiteral || hasSpread(list, list.Len()-1) {
		return c.Native("Promise", c.node, c.Native("Array", c.node, c.awaited(c.Elements(c.Of(promises), promises)).OrUnknown()))
	}
	settled := c.Values(list.Len())
	for i, promise := range list.All() {
		settled[i] = c.awaited(c.Of(promise))
	}
	return c.Native("Promise", c.node, c.Tuple(settled, c.node))
}

// concat gives the array's elements, with those of each argument or the argument itself.
func (c libraryCall) concat() value.Value {
	if !c.receiver.IsA("Array") {
		return c.result
	}
	elements := c.typeArgument(c.receiver, 0, c.node)
	if site := c.receiver.Site(); site.Kind() == jsast.ArrayLiteral && site.List().Len() == 0 && c.node.Contains(site) {
		elements = value.Value{}
	}
	for _, argument := range c.node.List().All() {
		elements = c.Union(elements, c.each(c.Of(argument), func(f value.Fact) value.Value {
			if f.IsA("Array") {
				return c.typeArgument(f, 0, c.node)
			}
			return c.One(f)
		}))
	}
	return c.Native("Array", c.node, elements.OrUnknown())
}

// flatten gives the array's elements, with each array among them replaced by its own, as deep as the call says.
func (c libraryCall) flatten() value.Value {
	depth, ok := c.Of(c.first()).Number()
	switch {
	case c.first().IsGlobal("Infinity"):
		depth = limit.Nesting
	case !c.first().Exists():
		depth = 1
	case !ok:
		return c.result
	}
	elements := c.typeArgument(c.receiver, 0, c.node)
	for range int(min(depth, limit.Nesting)) {
		elements = c.each(elements, func(f value.Fact) value.Value {
			if f.IsA("Array") {
				return c.typeArgument(f, 0, c.node)
			}
			return c.One(f)
		})
	}
	if _, isDeeper := elements.Find(func(f value.Fact) bool { return f.IsA("Array") }); isDeeper && depth >= limit.Nesting {
		return c.result
	}
	return c.Native("Array", c.node, elements)
}

// isTally recognises `reduce((total, item) => total + n, 0)`, where n is a number.
func (c libraryCall) isTally() bool {
	callback := c.first()
	if !callback.Kind().IsFunction() || callback.Is(jsast.Async|jsast.Generator) || c.node.List().At(1).Kind() != jsast.NumberLiteral {
		return false
	}
	returns, mayReturnNothing := c.Returns(callback)
	if len(returns) != 1 || mayReturnNothing {
		return false
	}
	sum, total := returns[0].Unparen(), callback.Params().At(0).Target()
	addsToTotal := sum.Kind() == jsast.Binary && sum.Op() == jsast.OpAdd && total.Symbol().Exists() && sum.Left().Symbol() == total.Symbol()
	return addsToTotal && c.graph(total).OnlyWrite(total.Symbol()) == total && c.Of(sum.Right()).Mostly(coercion.Number)
}

// passing returns what is left of v once the call's predicate has accepted it.
func (c libraryCall) passing(v value.Value) value.Value {
	if !v.Varied() {
		return v
	}
	predicate, _ := c.Of(c.first()).Single()
	function := predicate.Function()
	if name := function.Params().At(0).Target(); function.Kind().IsFunction() && name.Symbol().Exists() {
		if returns, _ := c.Returns(function); len(returns) == 1 {
			if rest := (guard{Info: c.Info, subject: name}).refine(v, returns[0], true); !rest.Varied() {
				return rest.OrUnknown().Doubted()
			}
		}
	}
	return value.Unknown
}

// textOf gives source as text, with its mark.
func (c libraryCall) textOf(source value.Fact) value.Value {
	if source.Kind == coercion.Number {
		return c.Primitive(coercion.String, value.WrittenNumber, c.node)
	}
	return c.remarked(source, source.Mark)
}

// cut gives a part of the receiver. It may keep the receiver's mark, or lose a unit.
func (c libraryCall) cut(keepsMark, dropsEnd bool) value.Value {
	switch {
	case keepsMark:
		return c.remarked(c.receiver, c.receiver.Mark)
	case dropsEnd && c.receiver.Mark == value.UnitText:
		return c.remarked(c.receiver, value.NumericText)
	}
	return c.result
}

// remarked gives text with this mark that comes from where source does.
func (c libraryCall) remarked(source value.Fact, mark value.Mark) value.Value {
	if mark == value.Plain || mark == value.EmptyText || source.Kind != coercion.String || c.result.Seen()&coercion.String == 0 {
		return c.result
	}
	return c.One(value.Fact{Kind: coercion.String, Mark: mark, Traits: source.Traits & (value.Library | value.Guessed | value.Argument), Origin: source.Origin})
}

func (c libraryCall) split() value.Value {
	if text, ok := c.receiver.Text(); ok && !strings.ContainsAny(text, "0123456789") {
		return c.Native("Array", c.node, c.Primitive(coercion.String, value.WordText, c.node))
	}
	if separator, _ := c.Of(c.first()).Text(); c.receiver.Mark == value.VersionText && separator == "." {
		return c.Native("Array", c.node, c.One(value.Fact{Kind: coercion.String, Mark: value.NumericText, Traits: value.Library, Origin: c.node}))
	}
	return c.result
}
