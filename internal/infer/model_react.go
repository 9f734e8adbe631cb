package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// react knows JSX, props, and the state of hooks and classes.
type react struct{ silent }

const (
	reactState = "react state" // of a class
	reactProps = "react props" // that a JSX element passes
)

// literal gives a JSX element. Other runtimes make text or DOM nodes of JSX, so the
// file must show React's spelling.
func (react) literal(in *Info, n jsast.Node) (value.Value, bool) {
	if n.Kind() != jsast.JSXElement || n.Is(jsast.InMarkup) || !in.mentions(n, "className") && !in.mentions(n, "React") && !in.mentions(n, "useState") {
		return value.Unknown, false
	}
	return in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("JSXElement")}, n).Doubted(), true
}

func (react) call(in *Info, behaviour string, call jsast.Node) (value.Value, bool) {
	if behaviour != builtins.ReactState {
		return value.Unknown, false
	}
	state, setter := in.hookState(call), value.Unknown
	if isTypeScript(call) {
		pair := in.types.Result(in.types.Bundled("react", "useState"), call)
		declared := in.typed(in.types.Property(pair, "0"), call)
		// What is seen to be set says more of text, and of a state whose type is only inferred.
		if declared.Open == 0 && (state.Open&^coercion.Nullish != 0 || call.TypeArgs().Len() > 0 && !declared.Mostly(coercion.String)) {
			state = declared
		}
		setter = in.typed(in.types.Property(pair, "1"), call)
	}
	return in.Tuple([]value.Value{state, setter}, call), true
}

func (react) argument(in *Info, element jsast.Node, index int) (value.Value, bool) {
	return in.modelled(reactProps, element, element), index == 0
}

// instanceField gives `this.state`, and `this.props` while one element is held against the class.
func (react) instanceField(in *Info, class jsast.Node, name string, at jsast.Node) (value.Value, bool) {
	if f := in.frame; name == "props" && f != nil && f.function == class {
		return in.given(f, 0), true
	}
	base := class.Extends()
	if name != "state" || !base.Exists() || len(in.classOf(class).find("render")) == 0 {
		return value.Unknown, false
	}
	return in.modelled(reactState, class, at).Doubted(), in.mentions(class, "setState") || strings.HasSuffix(base.Name()+base.Key().Name(), "Component")
}

func (react) field(in *Info, o *value.Object, name string, _ jsast.Node) (value.Value, bool) {
	switch o.Name {
	case reactState:
		return in.stateField(o.Node, name), true
	case reactProps:
		return in.propField(o.Node, name), true
	}
	return value.Unknown, false
}

// hookState gives the value of `const [value, setValue] = useState(first)`: the
// first one, or any that setValue is called with.
func (in *Info) hookState(call jsast.Node) value.Value {
	setter, u := call.Parent().Target().List().At(1), unused
	if call.Parent().Target().Kind() != jsast.ArrayPattern || setter.Exists() && !setter.Symbol().Exists() {
		return value.Unknown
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
			v = in.Union(v, in.argument(set, 0))
		}
	}
	if _, lazy := v.Find(value.Fact.IsFunction); lazy {
		return value.Unknown
	}
	if !u.isPrivate() {
		v.Open = coercion.Any
	}
	return in.Varying(in.WithoutPlaceholders(v))
}

// buildsOn recognises `name + 1`.
func buildsOn(n jsast.Node, name string) bool {
	return n.Op() == jsast.OpAdd && n.Right().Kind() == jsast.NumberLiteral && n.Left().Name()+n.Left().Key().Name() == name
}

// stateField gives a field of a class's state: as it starts, or as any setState leaves it.
func (in *Info) stateField(class jsast.Node, name string) value.Value {
	return in.ask(question{topic: modelField, node: class, name: name}, func() value.Value {
		var v value.Value
		add := func(state jsast.Node) {
			if state.Kind().IsFunction() {
				returns, _ := in.Returns(state)
				state = append(returns, jsast.Node{})[0]
			}
			state = state.Unparen()
			if _, complete := in.definitions(state, name); !complete || state.Kind() != jsast.ObjectLiteral {
				v.Open = coercion.Any
			} else if given := in.option(state, name); given.Exists() && !buildsOn(given, name) {
				v = in.Union(v, in.Of(given))
			}
		}
		for _, field := range in.classOf(class).find("state") {
			add(field.Value())
		}
		writes, _ := in.sheet(class).FieldWrites("state")
		setters, ok := in.sheet(class).FieldReads("setState")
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
		if !ok || v.Seen()&coercion.Object != 0 && (v.Open != 0 || v.Varied()) {
			return value.Unknown
		}
		return in.Varying(in.WithoutPlaceholders(v))
	})
}

// propField gives a property of the object that a JSX element passes to its component.
func (in *Info) propField(element jsast.Node, name string) value.Value {
	v := value.Unknown
	for _, attribute := range element.Params().All() {
		switch given := attribute.Value(); {
		case attribute.Kind() == jsast.Spread:
			v = value.Unknown
		case attribute.Key().Name() != name:
		case given.Kind() == jsast.JSXExpression:
			v = in.Of(given.Operand())
		case given.Exists():
			v = in.Of(given)
		default:
			v = in.Primitive(coercion.Boolean, value.Plain, attribute)
		}
	}
	return in.Varying(v).Doubted()
}
