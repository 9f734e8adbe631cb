package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// hookState gives the value of `const [value, setValue] = useState(first)`: the
// first one, or any that setValue is called with.
func (in *Info) hookState(call jsast.Node) Value {
	setter, u := call.Parent().Target().List().At(1), unused
	if call.Parent().Target().Kind() != jsast.ArrayPattern || setter.Exists() && !setter.Symbol().Exists() {
		return unknown
	}
	if setter.Exists() {
		u = in.usageOf(setter)
	}
	v := in.argument(call, 0)
	if first := call.List().At(0); first.Kind().IsFunction() {
		v = in.invoke(first, jsast.Node{})
	}
	for _, set := range u.calls {
		// An updater, or a sum with the old value, brings no new sort of value.
		if next := set.List().At(0); !next.Kind().IsFunction() && !buildsOn(next, call.Parent().Target().List().At(0).Name()) {
			v = in.union(v, in.argument(set, 0))
		}
	}
	if _, lazy := v.Find(Fact.IsFunction); lazy {
		return unknown
	}
	if !u.isPrivate() {
		v.Open = coercion.Any
	}
	if declared := in.annotated(call.TypeArgs().At(0), call); declared.Open == 0 && (v.Open != 0 || declared.varied()) {
		return declared
	}
	return in.varying(in.withoutPlaceholders(v))
}

// buildsOn recognises `name + 1`.
func buildsOn(n jsast.Node, name string) bool {
	return n.Op() == jsast.OpAdd && n.Right().Kind() == jsast.NumberLiteral && n.Left().Name()+n.Left().Key().Name() == name
}

// classState gives `this.state` in a React class.
func (in *Info) classState(class, at jsast.Node) (Value, bool) {
	if !class.Extends().Exists() || !in.mentions(class, "setState") && !strings.HasSuffix(class.Extends().Text(), "Component") || len(in.classOf(class).find("render")) == 0 {
		return Value{}, false
	}
	return in.object(Object{shape: stateShape, node: class}, at).doubted(), true
}

// stateField gives a field of a class's state: as it starts, or as any setState leaves it.
func (in *Info) stateField(class jsast.Node, name string) Value {
	return in.ask(question{topic: stateOf, node: class, name: name}, func() Value {
		var v Value
		add := func(state jsast.Node) {
			if state.Kind().IsFunction() {
				returns, _ := in.Returns(state)
				state = append(returns, jsast.Node{})[0]
			}
			state = state.Unparen()
			if _, complete := in.definitions(state, name); !complete || state.Kind() != jsast.ObjectLiteral {
				v.Open = coercion.Any
			} else if value := in.option(state, name); value.Exists() && !buildsOn(value, name) {
				v = in.union(v, in.Of(value))
			}
		}
		for _, field := range in.classOf(class).find("state") {
			add(field.Value())
		}
		writes, _ := in.sheet(class).fieldWrites("state")
		setters, ok := in.sheet(class).fieldReads("setState")
		for _, n := range append(writes, setters...) {
			switch user := n.Parent(); {
			case !class.Contains(n):
			case n.Is(jsast.Written):
				add(user.Right())
			default:
				add(user.List().At(0))
			}
		}
		// Which of several objects it holds is for a test to say, and a first {} is a placeholder.
		if !ok || v.Seen()&coercion.Object != 0 && (v.Open != 0 || v.varied()) {
			return unknown
		}
		return in.varying(in.withoutPlaceholders(v))
	})
}

// propField gives a property of the object that a JSX element passes to its component.
func (in *Info) propField(element jsast.Node, name string) Value {
	v := unknown
	for _, attribute := range element.Params().All() {
		switch value := attribute.Value(); {
		case attribute.Kind() != jsast.JSXAttribute:
			v = unknown
		case attribute.Key().Name() != name:
		case value.Kind() == jsast.JSXExpression:
			v = in.Of(value.Operand())
		case value.Exists():
			v = in.Of(value)
		default:
			v = in.primitive(coercion.Boolean, Plain, attribute)
		}
	}
	return in.varying(v).doubted()
}
