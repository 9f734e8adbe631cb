package infer_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"

	"github.com/dop251/goja"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// instrument writes n with each operand x as `probe(ID, x)`.
func instrument(out *strings.Builder, n jsast.Node) {
	if isOperand(n) {
		fmt.Fprintf(out, " probe(%d, (", n.ID())
		defer out.WriteString("))")
	}
	text, at := n.File().Text(), n.Start()
	for child := range n.Children() {
		if n.Is(jsast.Shorthand) && child == n.Key() {
			continue
		}
		out.WriteString(text[at:child.Start()])
		instrument(out, child)
		at = child.End()
	}
	out.WriteString(text[at:n.End()])
}

// isOperand reports whether n can be wrapped in a call without changing the program.
func isOperand(n jsast.Node) bool {
	parent := n.Outermost().Parent()
	switch {
	case !n.Kind().IsExpression(), n.Kind() == jsast.Paren, n.Kind() == jsast.Super, n.Is(jsast.Binding | jsast.Written):
		return false
	case n.Text() == "'use strict'", parent.Op() == jsast.OpDelete, parent.Kind() == jsast.MethodDefinition,
		parent.Is(jsast.Method | jsast.Getter | jsast.Setter | jsast.Shorthand):
		return false
	case parent.Callee() == n:
		return parent.Kind() == jsast.Call && n.Kind() == jsast.Identifier && n.Symbol().Exists()
	}
	return parent.Object() != n || !flow.InOptionalChain(n)
}

// host defines the globals that stand for code out of sight.
var host = goja.MustCompile("host.js", `
	function any() {
		const values = [undefined, null, true, false, 0, 1, NaN, 1n, '', 'a', '1', Symbol(), {}, {p: 1}, [], ['a'], () => 1, new Date(0)];
		return values[Math.floor(Math.random() * values.length)];
	}
	function flip() { return Math.random() < 0.6; }
	function meddle(x) {
		if (typeof x === 'function') {
			try { x(any(), any())?.next?.(any()); } catch {}
		} else if (Object(x) === x && x !== globalThis) {
			x[flip() ? 'p' : 0] = any();
		}
	}`, false)

// An engine runs one program, and holds what inference says against what happens.
type engine struct {
	*goja.Runtime
	file   *jsast.File
	info   *infer.Info
	sites  map[*goja.Object]jsast.Node // where the objects of literals were made
	probes int
	// prototypes are those that objects were made with, which is what a class in a Fact means.
	prototypes map[*goja.Object]*goja.Object

	checked map[jsast.Node]bool // the operands with a claim that were reached
	broken  string              // the first claim that did not hold
}

// run executes the instrumented program once; seed decides what the host does.
func (e *engine) run(program *goja.Program, seed uint64) error {
	e.Runtime, e.sites, e.probes = goja.New(), map[*goja.Object]jsast.Node{}, 0
	e.prototypes = map[*goja.Object]*goja.Object{}
	e.SetRandSource(rand.New(rand.NewPCG(seed, 1)).Float64)
	e.SetMaxCallStackSize(40)
	if err := e.Set("probe", e.probe); err != nil {
		return err
	}
	if _, err := e.RunProgram(host); err != nil {
		return err
	}
	_, _ = e.RunProgram(program) // it may well throw, or be stopped
	return nil
}

func (e *engine) probe(call goja.FunctionCall) goja.Value {
	const maxProbes = 3000
	n, actual := e.file.Node(int(call.Argument(0).ToInteger())), call.Argument(1)
	if object, ok := actual.(*goja.Object); ok {
		if isLiteralSite(n) {
			e.sites[object] = n
		}
		if _, seen := e.prototypes[object]; !seen {
			e.prototypes[object] = object.Prototype()
		}
	}
	if v := e.info.Of(n); v.Certain() && v.Open != coercion.Any && e.broken == "" {
		// That a literal is itself goes without saying.
		if n.FirstID() < n.ID() && !isLiteralSite(n) || n.Symbol().Exists() {
			e.checked[n] = true
		}
		_, found := v.Find(func(f value.Fact) bool { return e.matches(f, actual) })
		if !found && v.Open&kindOf(actual) == 0 {
			line, column := jsast.NewLines(e.file.Text()).Position(n.Start(), jsast.Byte)
			e.broken = fmt.Sprintf("%d:%d: `%s` is said to be %s, but was %s", line, column, n.Text(), show(v), showActual(actual))
		}
	}
	if e.probes++; e.probes > maxProbes || e.broken != "" || isHuge(actual) {
		e.Interrupt(nil)
	}
	return actual
}

func isLiteralSite(n jsast.Node) bool {
	switch n.Kind() {
	case jsast.ObjectLiteral, jsast.ArrayLiteral, jsast.RegExpLiteral, jsast.FunctionExpression, jsast.Arrow, jsast.ClassExpression:
		return true
	}
	return false
}

// isHuge stops a loop that doubles a value before it fills the memory.
func isHuge(v goja.Value) bool {
	const limit = 1000
	switch v := v.(type) {
	case goja.String:
		return v.Length() > limit
	case *goja.Object:
		return v.ClassName() == "Array" && v.Get("length").ToInteger() > limit
	}
	integer, ok := v.Export().(*big.Int)
	return ok && integer.BitLen() > limit
}

func kindOf(v goja.Value) coercion.Kind {
	switch v.(type) {
	case *goja.Object:
		return coercion.Object
	case *goja.Symbol:
		return coercion.Symbol
	}
	switch {
	case goja.IsUndefined(v):
		return coercion.Undefined
	case goja.IsNull(v):
		return coercion.Null
	case goja.IsString(v):
		return coercion.String
	case goja.IsNumber(v):
		return coercion.Number
	case goja.IsBigInt(v):
		return coercion.BigInt
	}
	return coercion.Boolean
}

func showActual(v goja.Value) string {
	if object, ok := v.(*goja.Object); ok {
		return "an object of the class " + object.ClassName()
	}
	return fmt.Sprintf("%s %q", kindOf(v), v.String())
}

// matches reports whether all that f says is true of actual.
func (e *engine) matches(f value.Fact, actual goja.Value) bool {
	if f.Kind != kindOf(actual) {
		return false
	}
	switch f.Kind {
	case coercion.Boolean:
		return !f.Is(value.Constant) || f.Origin.BooleanValue() == actual.ToBoolean()
	case coercion.BigInt:
		return !f.Is(value.Constant) || f.Origin.BigIntValue().String() == actual.String()
	case coercion.Number:
		number, isConstant := f.Number()
		return (!isConstant || number == actual.ToFloat()) && (f.Mark != value.NaN || goja.IsNaN(actual))
	case coercion.String:
		return matchesText(f, actual)
	case coercion.Object:
		return e.matchesObject(f, actual.ToObject(e.Runtime))
	}
	return true
}

// matchesText leaves out the marks that say only what text usually holds.
func matchesText(f value.Fact, actual goja.Value) bool {
	text := actual.String()
	if constant, ok := f.Text(); ok && constant != text || f.Is(value.NonEmpty) && text == "" {
		return false
	}
	switch f.Mark {
	case value.EmptyText:
		return text == ""
	case value.WordText, value.UnitText:
		return math.IsNaN(actual.ToFloat())
	case value.NumericText:
		return !math.IsNaN(actual.ToFloat())
	}
	return true
}

func (e *engine) matchesObject(f value.Fact, actual *goja.Object) bool {
	_, callable := goja.AssertFunction(actual)
	switch site := f.Site(); {
	case isLiteralSite(site) && (!site.Kind().IsFunction() || f.IsFunction()): // a function also stands for its promises
		return e.sites[actual] == site
	case f.Function().Exists():
		return callable && actual.Get("name").String() == f.Function().Ident().Name()
	case f.IsFunction():
		return callable
	case site.Exists() && e.sites[actual].Exists():
		return false
	}
	class := f.ClassName()
	if class == "" {
		class = f.Class()
		if _, isGlobal := e.Get(class).(*goja.Object); !isGlobal || class == "Math" || class == "JSON" || class == "Object" {
			return true
		}
	}
	return inherits(e.prototypes[actual], class)
}

// inherits reports whether o or its prototypes have a constructor of that name.
func inherits(o *goja.Object, class string) bool {
	for ; o != nil; o = o.Prototype() {
		if constructor, ok := o.Get("constructor").(*goja.Object); ok && constructor.Get("name").String() == class {
			return true
		}
	}
	return false
}
