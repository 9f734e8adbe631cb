package eval

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

// closure is the internal slots of a function that the program defines.
type closure struct {
	node   jsast.Node // absent for a class's default constructor
	scope  *scope
	source string
	home   *object

	derived  bool      // a constructor that gets its this from super()
	elements []element // what a class adds to each instance
}

func (c *closure) hasRest() bool { return c.node.Params().At(c.node.Params().Len() - 1).Is(jsast.Rest) }

// functionName returns the name that a function takes from a property key.
func functionName(key value) string {
	if name, ok := key.Text(); ok {
		return name
	}
	if key.Description() == undefined {
		return ""
	}
	return "[" + exactText(key.Description()) + "]"
}

func (m *machine) functionExpression(n jsast.Node, s *scope) value {
	name := n.Ident().Name()
	if name == "" {
		return m.newFunction(n, s, "").value()
	}
	s = s.child()
	f := m.newFunction(n, s, name).value()
	m.declare(s, name).initialize(f).ownName = true
	return f
}

// newFunction makes a function that, if it is an ordinary one, can be used with new.
func (m *machine) newFunction(n jsast.Node, s *scope, name string) *object {
	c := &closure{node: n, scope: s, source: n.Text()}
	f := m.newClosure(c, name)
	if n.Kind() != jsast.Arrow && !n.Is(jsast.Async|jsast.Generator) {
		prototype := m.newPlainObject()
		prototype.define(str("constructor"), f.value(), hidden)
		f.define(str("prototype"), prototype.value(), writable)
		f.construct = func(args []value, newTarget *object) value { return m.constructClosure(f, args, newTarget) }
	}
	return f
}

func (m *machine) newClosure(c *closure, name string) *object {
	class := "Function"
	if c.node.Is(jsast.Generator) {
		class = "GeneratorFunction"
	}
	if c.node.Is(jsast.Async) {
		class = "Async" + class
	}
	length := 0
	for _, parameter := range c.node.Params().All() {
		if m.tick(); parameter.Is(jsast.Rest) || parameter.Init().Exists() {
			break
		}
		length++
	}
	f := m.newCallable(m.intrinsic(class+".prototype"), name, integer(length))
	f.data = c
	f.call = func(this value, args []value) value { return m.callClosure(f, this, args) }
	if class == "GeneratorFunction" {
		f.define(str("prototype"), m.newObject("Object", m.intrinsic("Generator.prototype")).value(), writable)
	}
	return f
}

func (m *machine) newCallable(proto *object, name string, length value) *object {
	m.spend(len(name))
	f := m.newObject("Function", proto)
	f.define(str("length"), length, configurable)
	f.define(str("name"), str(name), configurable)
	return f
}

// methodDescriptor makes a method, getter or setter of an object or a class.
func (m *machine) methodDescriptor(n jsast.Node, s *scope, home *object, name string, a attributes) descriptor {
	c := &closure{node: n.Value(), scope: s, source: n.Text(), home: home}
	if n.Is(jsast.Static) {
		c.source = skipBlanks(strings.TrimPrefix(c.source, "static"))
	}
	d := descriptor{given: enumerable | configurable, attributes: a | configurable}
	switch {
	case n.Is(jsast.Getter):
		d.get = new(m.newClosure(c, "get "+name).value())
	case n.Is(jsast.Setter):
		d.set = new(m.newClosure(c, "set "+name).value())
	default:
		d = dataDescriptor(m.newClosure(c, name).value(), a|hidden)
	}
	return d
}

// skipBlanks drops the white space and comments that source starts with.
func skipBlanks(source string) string {
	for {
		switch source = strings.TrimLeftFunc(source, wtf8.IsSpace); {
		case strings.HasPrefix(source, "/*"):
			_, source, _ = strings.Cut(source[2:], "*/")
		case strings.HasPrefix(source, "//"):
			source = strings.TrimLeftFunc(source, func(r rune) bool { return !strings.ContainsRune("\n\r\u2028\u2029", r) })
		default:
			return source
		}
	}
}

func (m *machine) callClosure(f *object, this value, args []value) value {
	c := f.data.(*closure)
	if c.node.Kind() == jsast.Arrow {
		return m.runFunction(f, c.scope.frame, args)
	}
	if !c.node.Is(jsast.Strict) && !is(this, coercion.Object) {
		if is(this, coercion.Nullish) {
			this = m.intrinsic("globalThis").value()
		} else {
			this = m.toObject(this).value()
		}
	}
	return m.runFunction(f, &frame{this: this, function: f, home: c.home}, args)
}

func (m *machine) constructClosure(f *object, args []value, newTarget *object) value {
	c := f.data.(*closure)
	fr := &frame{function: f, home: c.home, newTarget: newTarget, unbound: c.derived}
	if !c.derived {
		fr.this = m.newObject("Object", m.prototypeFor(newTarget, "Object")).value()
		m.addElements(asObject(fr.this), c.elements)
	}
	var result value
	if c.node.Exists() {
		result = m.runFunction(f, fr, args)
	} else if c.derived {
		m.constructParent(fr, f.prototype().value(), args)
	}
	switch {
	case is(result, coercion.Object):
		return result
	case c.derived && result != undefined:
		panic(m.typeError("the constructor of a derived class returns %s", brief(result)))
	}
	return m.thisValue(&scope{frame: fr})
}

func (m *machine) runFunction(f *object, fr *frame, args []value) value {
	c := f.data.(*closure)
	s := &scope{parent: c.scope, frame: fr, strict: c.node.Is(jsast.Strict)}
	m.spend(objectSize)
	switch {
	case !c.node.Body().Exists() || c.node.Is(jsast.Async) && c.node.Is(jsast.Generator):
		panic(unmodelled(c.source))
	case c.node.Is(jsast.Async):
		return m.runAsync(func() value { return m.runBody(c.node.Body(), m.enterFunction(f, s, args)) })
	case c.node.Is(jsast.Generator):
		s = m.enterFunction(f, s, args)
		return m.newGenerator(f, fr, func() value { return m.runBody(c.node.Body(), s) })
	}
	return m.runBody(c.node.Body(), m.enterFunction(f, s, args))
}

func (m *machine) runBody(body jsast.Node, s *scope) value {
	if body.Kind().IsExpression() {
		return m.evaluate(body, s)
	}
	if c := m.executeAll(body.List(), s); c.jump == jsast.Return {
		return c.value
	}
	return undefined
}

// enterFunction is FunctionDeclarationInstantiation. It binds the parameters in
// s, and returns the scope of the body.
func (m *machine) enterFunction(f *object, s *scope, args []value) *scope {
	n := f.data.(*closure).node
	simple := true
	for _, parameter := range n.Params().All() {
		if parameter.Target().Kind() == jsast.This || parameter.Is(jsast.FieldParameter) {
			panic(unmodelled(parameter.Text()))
		}
		simple = simple && parameter.Target().Kind() == jsast.Identifier && !parameter.Init().Exists() && !parameter.Is(jsast.Rest)
		for _, name := range boundNames(parameter) {
			m.declare(s, name)
		}
	}
	if mayUseArguments(n) && s.variables["arguments"] == nil {
		arguments := m.newArguments(f, s, args, simple && !s.strict)
		m.declare(s, "arguments").initialize(arguments)
	}
	for i, parameter := range n.Params().All() {
		m.bindDefault(parameter, s, initializing, func() value {
			if parameter.Is(jsast.Rest) {
				return m.newArray(args[min(i, len(args)):]...).value()
			}
			return call{args: args}.arg(i)
		})
	}
	body := s
	if !simple {
		body = s.child()
	}
	if n.Body().Kind() == jsast.Block {
		m.enterBody(n.Body(), body, s)
	}
	return body
}

func mayUseArguments(function jsast.Node) bool {
	_, named := function.File().NameID("arguments")
	return function.Kind() != jsast.Arrow && (named || function.File().HasDynamicScope())
}

// newArguments makes the arguments object. In sloppy code with simple parameters,
// its elements are mapped: they are the same variables as the parameters.
func (m *machine) newArguments(f *object, s *scope, args []value, mapped bool) value {
	o := m.newObject("Arguments", m.intrinsic("Object.prototype"))
	parameters := f.data.(*closure).node.Params()
	seen := map[string]bool{}
	for i := max(len(args), parameters.Len()) - 1; i >= 0; i-- {
		name := parameters.At(i).Target().Name()
		if i < len(args) {
			if p := o.define(indexKey(i), args[i], plain); mapped && !seen[name] {
				p.alias = s.variables[name]
			}
		}
		seen[name] = true
	}
	o.define(str("length"), integer(len(args)), hidden)
	if mapped {
		o.define(str("callee"), f.value(), hidden)
	} else {
		p := o.define(str("callee"), undefined, accessor)
		p.getter = m.intrinsic("ThrowTypeError")
		p.setter = p.getter
	}
	o.define(symbol("iterator"), m.original("Array.prototype", "values"), hidden)
	return o.value()
}
