package eval

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

// chain evaluates n as a link in a chain of property reads and calls. It also
// returns the this for calling the value, and false if ?. cut the chain short.
func (m *machine) chain(n jsast.Node, s *scope) (v, this value, ok bool) {
	m.enter()
	switch inner := bare(n); {
	case inner != n:
		// Parentheses end an optional chain, but keep its this.
		v, this, ok = m.chain(inner, s)
		ok = ok || n.Kind() != jsast.NonNull
	case isPropertyAccess(n):
		var r reference
		if r, ok = m.propertyReference(n, s); ok {
			v, this = m.getValue(r), r.this
			if n.Kind() == jsast.Index && is(r.base, coercion.String) && !isCallable(v) {
				m.note("GetValue", "%v[%v] is %v", shown(r.base), shown(r.key), shown(v))
			}
		}
	case n.Kind() == jsast.Call || n.Kind() == jsast.TaggedTemplate:
		v, ok = m.callExpression(n, s)
	case n.Kind() == jsast.Identifier:
		r := m.resolve(n.Name(), s)
		v, this, ok = m.getValue(r), r.this, true
	default:
		v, ok = m.evaluate(n, s), true
	}
	m.leave()
	return v, this, ok
}

func (m *machine) callExpression(n jsast.Node, s *scope) (value, bool) {
	if n.Callee().Kind() == jsast.Super {
		return m.superCall(n, s), true
	}
	callee, this, ok := m.chain(n.Callee(), s)
	if !ok || n.Is(jsast.Optional) && is(callee, coercion.Nullish) {
		return undefined, false
	}
	args := m.arguments(n, s)
	if !isCallable(callee) {
		panic(m.typeError("%s is %s, not a function", wtf8.Shorten(n.Callee().Text(), stepWidth), brief(callee)))
	}
	f := asObject(callee)
	if f.data == nativeName("eval") && n.Kind() == jsast.Call && !n.Is(jsast.Optional) && bare(n.Callee()).Name() == "eval" {
		return m.evalCode(call{machine: m, args: args}.arg(0), s), true
	}
	return m.callShowing(f, this, args, m.note), true
}

// callShowing calls f and, if it is a built-in, records what it gave.
func (m *machine) callShowing(f *object, this value, args []value, record func(operation, format string, args ...any)) value {
	name, builtin := f.data.(nativeName)
	if !builtin || !m.recording() || name == "log" || m.trace.loops > 0 {
		return f.invoke(this, args...)
	}
	// The call may change its arguments, so they are shown first.
	p := printer{width: 2 * stepWidth}
	if is(this, coercion.Number) {
		p.write("(", brief(this), ").")
	} else if this != undefined {
		p.write(brief(this), ".")
	}
	p.list(p.clean(string(name))+"(", ")", len(args), func(i int) { p.write(brief(args[i])) })
	result := f.invoke(this, args...)
	if text := brief(result); text != p.String() {
		record("Call", "%s gives %s", p.String(), text)
	}
	return result
}

// callBack calls a function that a built-in was given. If that is a built-in too,
// the arguments that it gets are the surprise, as in map(parseInt).
func (m *machine) callBack(f *object, this value, args ...value) value {
	if _, builtin := f.data.(nativeName); builtin {
		return m.callShowing(f, this, args, func(operation, format string, args ...any) { m.stress(operation, "", format, args...) })
	}
	m.trace.loops++
	result := f.invoke(this, args...)
	m.trace.loops--
	return result
}

// arguments evaluates the arguments of a call, a new or a tagged template.
func (m *machine) arguments(n jsast.Node, s *scope) (args []value) {
	list := n.List()
	if n.Kind() == jsast.TaggedTemplate {
		args, list = append(args, m.templateObject(n.Operand())), n.Operand().List()
	}
	for _, argument := range list.All() {
		switch argument.Kind() {
		case jsast.TemplateText:
		case jsast.Spread:
			args = append(args, m.iterator(m.evaluate(argument.Operand(), s)).rest()...)
		default:
			args = append(args, m.evaluate(argument, s))
		}
	}
	m.checkArgumentCount(len(args))
	return args
}

// templateObject is GetTemplateObject.
func (m *machine) templateObject(template jsast.Node) value {
	if known, ok := m.templates[template]; ok {
		return known
	}
	var cooked, raw []value
	for _, part := range template.List().All() {
		if part.Kind() != jsast.TemplateText {
			continue
		}
		text := m.literal(part)
		if hasBadEscape(part.Text()) {
			text = undefined
		}
		cooked = append(cooked, text)
		raw = append(raw, str(strings.ReplaceAll(strings.ReplaceAll(part.Text(), "\r\n", "\n"), "\r", "\n")))
	}
	array, rawArray := m.newArray(cooked...), m.newArray(raw...)
	array.define(str("raw"), rawArray.value(), 0)
	rawArray.restrict(hidden)
	array.restrict(hidden)
	if m.templates == nil {
		m.templates = map[jsast.Node]value{}
	}
	m.templates[template] = array.value()
	return array.value()
}

// hasBadEscape reports whether a template's text has an escape that only a tag
// allows, and for which the tag gets undefined.
func hasBadEscape(text string) bool {
	for {
		_, rest, found := strings.Cut(text, `\`)
		if !found || rest == "" {
			return false
		}
		c, after := rest[0], rest[1:]
		good := c < '0' || c > '9' || c == '0' && (after == "" || after[0] < '0' || after[0] > '9')
		switch digits, _, closed := strings.Cut(after, "}"); {
		case c == 'x':
			_, good = hexPrefix(after, 2)
		case c == 'u' && closed && strings.HasPrefix(digits, "{"):
			_, good = hexPrefix(digits[1:], len(digits)-1)
		case c == 'u':
			_, good = hexPrefix(after, 4)
		}
		if !good {
			return true
		}
		text = after
	}
}

func (m *machine) newExpression(n jsast.Node, s *scope) value {
	callee := m.evaluate(n.Callee(), s)
	args := m.arguments(n, s)
	constructor := m.requireConstructor(callee)
	return constructor.instantiate(constructor, args...)
}

func (m *machine) requireConstructor(v value) *object {
	if !isConstructor(v) {
		panic(m.typeError("%s is not a constructor", brief(v)))
	}
	return asObject(v)
}

// prototypeFor is GetPrototypeFromConstructor.
func (m *machine) prototypeFor(newTarget *object, class string) *object {
	if newTarget != nil {
		if proto := asObject(newTarget.get(str("prototype"))); proto != nil {
			return proto
		}
	}
	return m.intrinsic(class + ".prototype")
}
