package eval

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

func (m *machine) evaluate(n jsast.Node, s *scope) value {
	m.enter()
	v := m.expression(bare(n), s)
	m.leave()
	return v
}

func (m *machine) evaluateIfAny(n jsast.Node, s *scope) value {
	if !n.Exists() {
		return undefined
	}
	return m.evaluate(n, s)
}

// evaluateFor evaluates what is to be stored in target.
func (m *machine) evaluateFor(target, n jsast.Node, s *scope) value {
	if target.Kind() == jsast.Identifier {
		return m.evaluateNamed(n, s, target.Name())
	}
	return m.evaluateIfAny(n, s)
}

// evaluateNamed is NamedEvaluation: a function or class with no name takes one.
func (m *machine) evaluateNamed(n jsast.Node, s *scope, name string) value {
	switch definition := bare(n); {
	case definition.Ident().Exists():
	case definition.Kind().IsFunction():
		return m.newFunction(definition, s, name).value()
	case definition.Kind().IsClass():
		return m.class(definition, s, name)
	}
	return m.evaluateIfAny(n, s)
}

func (m *machine) expression(n jsast.Node, s *scope) value {
	switch n.Kind() {
	case jsast.NullLiteral, jsast.BooleanLiteral, jsast.NumberLiteral, jsast.BigIntLiteral, jsast.StringLiteral:
		return m.literal(n)
	case jsast.RegExpLiteral:
		source, flags := splitRegExp(n)
		return m.newRegExp(source, flags, m.intrinsic("RegExp.prototype"))
	case jsast.Template:
		return m.template(n, s)
	case jsast.ArrayLiteral:
		return m.arrayLiteral(n, s)
	case jsast.ObjectLiteral:
		return m.objectLiteral(n, s)
	case jsast.FunctionExpression, jsast.Arrow:
		return m.functionExpression(n, s)
	case jsast.ClassExpression:
		return m.class(n, s, n.Ident().Name())
	case jsast.Identifier:
		return m.getValue(m.resolve(n.Name(), s))
	case jsast.This:
		return m.thisValue(s)
	case jsast.Member, jsast.Index, jsast.Call, jsast.TaggedTemplate:
		v, _, _ := m.chain(n, s)
		return v
	case jsast.New:
		return m.newExpression(n, s)
	case jsast.Unary:
		return m.unary(n, s)
	case jsast.UpdateExpression:
		return m.update(n, s)
	case jsast.Binary, jsast.Logical:
		return m.binary(n, s)
	case jsast.Assign:
		return m.assign(n, s)
	case jsast.Conditional:
		if m.truthy(m.evaluate(n.Test(), s)) {
			return m.evaluate(n.Then(), s)
		}
		return m.evaluate(n.Else(), s)
	case jsast.Sequence:
		var last value
		for _, item := range n.List().All() {
			last = m.evaluate(item, s)
		}
		return last
	case jsast.Yield:
		return m.yield(n, s)
	case jsast.Await:
		m.await(n, s)
	case jsast.MetaProperty:
		if strings.HasPrefix(n.Text(), "new") {
			if target := enclosingFrame(n, s).newTarget; target != nil {
				return target.value()
			}
			return undefined
		}
	}
	panic(unmodelled(n.Text()))
}

func (m *machine) literal(n jsast.Node) value {
	size := n.End() - n.Start()
	m.spend(size)
	switch n.Kind() {
	case jsast.BooleanLiteral:
		return boolean(n.BooleanValue())
	case jsast.NumberLiteral:
		return num(n.NumberValue())
	case jsast.BigIntLiteral:
		m.reserve(float64(size), size/16) // reading digits takes quadratic time
		return coercion.BigIntValue(n.BigIntValue())
	case jsast.StringLiteral, jsast.TemplateText:
		return m.sourceText(n.StringValue())
	}
	return null()
}

// sourceText makes a string of text from the source, which may not be UTF-8.
func (m *machine) sourceText(s string) value {
	if m.spend(len(s)); !wtf8.Valid(s) {
		return m.some(coercion.String, onEncoding)
	}
	return str(s)
}

func (m *machine) template(n jsast.Node, s *scope) value {
	parts := make([]value, 0, n.List().Len())
	for _, part := range n.List().All() {
		if part.Kind() == jsast.TemplateText {
			parts = append(parts, m.literal(part))
		} else {
			parts = append(parts, m.toString(m.evaluate(part, s)))
		}
	}
	return m.concat(parts...)
}

func (m *machine) arrayLiteral(n jsast.Node, s *scope) value {
	array, length := m.newArray(), 0
	add := func(v value) bool {
		array.define(indexKey(length), v, plain)
		length++
		return true
	}
	for _, element := range n.List().All() {
		switch m.tick(); element.Kind() {
		case jsast.Hole:
			length++
		case jsast.Spread:
			m.iterate(m.evaluate(element.Operand(), s), add)
		default:
			add(m.evaluate(element, s))
		}
	}
	array.props[str("length")].value = integer(length)
	return array.value()
}

func (m *machine) objectLiteral(n jsast.Node, s *scope) value {
	o := m.newPlainObject()
	for _, property := range n.List().All() {
		if property.Kind() == jsast.Spread {
			m.copyProperties(o, m.evaluate(property.Operand(), s), nil)
			continue
		}
		switch key := m.propertyKey(property, s); {
		case property.Is(jsast.Method | jsast.Getter | jsast.Setter):
			o.mustDefine(key, m.methodDescriptor(property, s, o, functionName(key), enumerable))
		case key == str("__proto__") && !property.Is(jsast.Computed|jsast.Shorthand):
			if proto := m.evaluate(property.Value(), s); is(proto, coercion.Object|coercion.Null) {
				o.proto = asObject(proto)
			}
		default:
			o.define(key, m.evaluateNamed(property.Value(), s, functionName(key)), plain)
		}
	}
	return o.value()
}

// propertyKey evaluates the key of a property or a class member.
func (m *machine) propertyKey(n jsast.Node, s *scope) value {
	if key := n.Key(); key.Kind() != jsast.PropertyName {
		return m.toKey(m.evaluate(key, s))
	}
	return str(n.Key().Name())
}

func (m *machine) unary(n jsast.Node, s *scope) value {
	switch operand := bare(n.Operand()); n.Op() {
	case jsast.OpDelete:
		return boolean(m.deleteReference(operand, s))
	case jsast.OpVoid:
		m.evaluate(operand, s)
		return undefined
	case jsast.OpTypeof:
		if operand.Kind() != jsast.Identifier {
			return m.typeofValue(m.evaluate(operand, s))
		}
		r := m.resolve(operand.Name(), s)
		if r.name != "" && r.binding == nil && !m.hasGlobal(r.name) {
			return str("undefined")
		}
		return m.typeofValue(m.getValue(r))
	default:
		op, _ := Operator(n.Op())
		return m.must(m.model.Unary(op, m.evaluate(operand, s)))
	}
}

func (m *machine) typeofValue(v value) value {
	m.note("typeof", "typeof %v is %q", shown(v), typeOf(v))
	return str(typeOf(v))
}

func (m *machine) update(n jsast.Node, s *scope) value {
	r := m.target(n.Operand(), s)
	old := m.must(m.model.ToNumeric(m.getForUpdate(&r)))
	op, one := jsast.OpAdd, num(1)
	if n.Op() == jsast.OpDec {
		op = jsast.OpSub
	}
	if is(old, coercion.BigInt) {
		one = bigInt(1)
	}
	updated := m.operate(op, old, one)
	if m.putValue(r, updated); n.Is(jsast.Prefix) {
		return updated
	}
	return old
}

// binary walks down the left side in a loop: a long sum is not nesting.
func (m *machine) binary(n jsast.Node, s *scope) value {
	var spine []jsast.Node
	for ; n.Kind() == jsast.Binary || n.Kind() == jsast.Logical; n = n.Left() {
		m.tick()
		spine = append(spine, n)
	}
	var v value
	if isPrivateName(n) {
		v = m.hasPrivate(n, m.evaluate(n.Parent().Right(), s), s)
		spine = spine[:len(spine)-1]
	} else {
		v = m.evaluate(n, s)
	}
	for _, n := range slices.Backward(spine) {
		if n.Kind() == jsast.Binary {
			v = m.operate(n.Op(), v, m.evaluate(n.Right(), s))
		} else if !m.shortCircuits(n.Op(), v) {
			v = m.evaluate(n.Right(), s)
		}
	}
	return v
}

// shortCircuits reports whether &&, || or ?? stops at its left operand.
func (m *machine) shortCircuits(op jsast.Op, left value) bool {
	stops := !is(left, coercion.Nullish)
	if op != jsast.OpNullish {
		stops = m.truthy(left) == (op == jsast.OpOr)
	}
	if stops {
		m.note("operator "+op.String(), "%v gives its left side, %v, as it is", op, shown(left))
	} else {
		m.note("operator "+op.String(), "%v passes over %v and gives its right side", op, shown(left))
	}
	return stops
}

// operate applies a binary operator to its operands.
func (m *machine) operate(op jsast.Op, x, y value) value {
	switch op {
	case jsast.OpIn:
		return boolean(m.requireObject(y).has(m.toKey(x)))
	case jsast.OpInstanceof:
		return boolean(m.instanceOf(x, y))
	}
	// In a loop, counting and comparing numbers is not worth wording.
	was := m.mute(m.trace.muted || m.trace.loops > 0 && x.Kind() == y.Kind() && !is(x, coercion.Object))
	operator, _ := Operator(op)
	result := m.must(m.model.Binary(operator, x, y))
	m.mute(was)
	if op == jsast.OpPow && x.Exact() && y.Exact() && !result.Exact() {
		m.dependOn(onEngine)
	}
	return result
}

func (m *machine) instanceOf(v, constructor value) bool {
	m.requireObject(constructor)
	if test := m.method(constructor, symbol("hasInstance")); test != nil {
		return m.truthy(test.invoke(constructor, v))
	}
	return m.ordinaryHasInstance(m.requireFunction(constructor), v)
}

func (m *machine) assign(n jsast.Node, s *scope) value {
	right := func() value { return m.evaluateFor(n.Left(), n.Right(), s) }
	if n.Op() == jsast.OpAssign {
		return m.bind(n.Left(), s, assigning, right)
	}
	r := m.target(n.Left(), s)
	v := m.getForUpdate(&r)
	switch _, arithmetic := Operator(n.Op()); {
	case arithmetic:
		v = m.operate(n.Op(), v, m.evaluate(n.Right(), s))
	case m.shortCircuits(n.Op(), v):
		return v
	default:
		v = right()
	}
	m.putValue(r, v)
	return v
}
