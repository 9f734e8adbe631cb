package eval

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

// budget bounds one evaluation. Bytes are counted as they are made or read and
// never given back, so they bound time as well as memory.
type budget struct{ steps, bytes, depth int }

var (
	scriptBudget     = budget{steps: 1_000_000, bytes: 64 << 20, depth: 10_000}
	expressionBudget = budget{steps: 20_000, bytes: 2 << 20, depth: 500}
)

// Rough sizes, for the budget.
const (
	valueSize    = 32
	propertySize = 160
	objectSize   = 160
	slowWork     = 4096 // stands for the time of a throw, a parse or long arithmetic
)

// machine is the state of one evaluation.
type machine struct {
	model   coercion.Model
	left    budget
	trace   trace
	excerpt bool // the code is part of a file, whose globals are out of sight

	top        *scope
	intrinsics map[string]*object
	registry   map[string]value // Symbol.for
	hoisted    map[jsast.Node]*hoisting
	templates  map[jsast.Node]value
	cleanups   []func()
	lastText   string // with lastUnits, spares a loop over a string from decoding it each time
	lastUnits  []uint16

	causes     []string // why some value is not exact
	properties int      // how many were made, which orders them
	variables  int      // how many were declared, which tells their age
	effects    int      // how many times anything was changed
	watched    int      // a write to a variable younger than this is no effect
}

func newMachine(b budget) *machine {
	m := &machine{left: b, top: &scope{}, intrinsics: map[string]*object{}}
	m.model = coercion.Model{
		Record: m.record,
		Box:    func(v value) coercion.Instance { return m.box(v) },
		Spend:  func(bytes int) error { m.spend(bytes); return nil },
	}
	return m
}

// The three things that the package panics with.
type (
	// abrupt is a JavaScript exception, or a generator being made to return.
	// Both run finally blocks.
	abrupt struct {
		value     value
		returning bool
	}
	// unknown ends the evaluation. It completes the phrase "a value that ...",
	// or is empty if a value that is not exact was needed.
	unknown string
	// suspended leaves an async function at its first await.
	suspended struct{}
)

// unmodelled gives up at something that the package does not implement.
func unmodelled(what string) unknown {
	return unknown("needs " + wtf8.Printable(wtf8.Shorten(what, 60)) + ", which is not modelled")
}

const (
	inexact unknown = ""
	tooDeep unknown = "is nested too deeply to work out"
)

// catching runs f, and returns what it panicked with if that is a T.
func catching[T any](m *machine, f func()) (caught T, ok bool) {
	depth, loops, muted := m.left.depth, m.trace.loops, m.trace.muted
	var signal any
	func() {
		defer func() { signal = recover() }()
		f()
	}()
	if signal == nil {
		return caught, false
	}
	if caught, ok = signal.(T); !ok {
		// Out here the stack is unwound already, which keeps deep nests linear.
		panic(signal)
	}
	m.left.depth, m.trace.loops = depth, loops
	m.mute(muted)
	return caught, true
}

// attempt runs f, and returns the exception that ended it, if any.
func (m *machine) attempt(f func()) *abrupt {
	caught, _ := catching[*abrupt](m, f)
	return caught
}

// exception makes an error for the caller to panic with. Its message is ours,
// so the program may not read it: every engine words it differently.
func (m *machine) exception(name, format string, args ...any) *abrupt {
	message := wtf8.Printable(fmt.Sprintf(format, args...))
	m.record(coercion.Step{Operation: "throw", Text: message, Reason: "so a " + name + " is thrown", Converts: true})
	return &abrupt{value: m.engineError(name, message)}
}

func (m *machine) typeError(format string, args ...any) *abrupt {
	return m.exception("TypeError", format, args...)
}

func (m *machine) rangeError(format string, args ...any) *abrupt {
	return m.exception("RangeError", format, args...)
}

// must turns an error from the model into the matching panic.
func (m *machine) must(v value, err error) value {
	if err == nil {
		return v
	}
	if thrown, ok := errors.AsType[*coercion.Error](err); ok {
		panic(&abrupt{value: m.engineError(thrown.Name, thrown.Message)})
	}
	panic(inexact)
}

// hasEffects runs f, and reports whether it may have changed anything but its own variables.
func (m *machine) hasEffects(f func()) bool {
	effects, watched := m.effects, m.watched
	m.watched = m.variables
	f()
	m.watched = watched
	return m.effects != effects
}

func (m *machine) tick() {
	if m.left.steps--; m.left.steps < 0 {
		panic(unknown("takes too many steps to work out"))
	}
}

func (m *machine) spend(bytes int) {
	if m.left.bytes -= bytes; m.left.bytes < 0 {
		panic(unknown("takes too much memory to work out"))
	}
}

// reserve spends for count things of a size, where count comes from the program.
func (m *machine) reserve(count float64, size int) {
	m.spend(int(min(count*float64(size), 1<<30)))
}

// enter and leave bracket every recursion, so that Go's stack stays small. After
// a panic, catching restores the depth.
func (m *machine) enter() {
	m.tick()
	if m.left.depth--; m.left.depth < 0 {
		panic(tooDeep)
	}
}

func (m *machine) leave() { m.left.depth++ }

// nativeDepth makes a built-in count for several levels. They take more of an
// engine's stack, and what would overflow that must not get a value.
const nativeDepth = 8

func (m *machine) enterNative() {
	m.left.depth -= nativeDepth
	m.enter()
}

func (m *machine) leaveNative() { m.left.depth += nativeDepth + 1 }

// What a value that is not exact can depend on.
const (
	onClock      = "the clock"
	onTimeZone   = "the time zone"
	onLocale     = "the locale"
	onEngine     = "the engine"
	onCompiler   = "the compiler"
	onDateFormat = "how the engine reads this date format"
	onEncoding   = "the file's encoding"
	onUnicode    = "Unicode's rules for case"
	onChance     = "chance"
)

// some returns a value of which only the type is known, and remembers why.
func (m *machine) some(k coercion.Kind, cause string) value {
	m.dependOn(cause)
	return coercion.Some(k)
}

func (m *machine) dependOn(cause string) {
	if !slices.Contains(m.causes, cause) {
		m.causes = append(m.causes, cause)
	}
}

// dependence says why a value is not exact. The model's own reasons are all the
// engine's: how it rounds a power, and how large a BigInt it allows.
func (m *machine) dependence() string {
	if len(m.causes) == 0 {
		return "depends on " + onEngine
	}
	return "depends on " + strings.Join(m.causes, " and ")
}

// run evaluates a program and describes how it ended.
func (m *machine) run(program func() value) (r Result) {
	defer func() {
		for _, cleanup := range m.cleanups {
			cleanup()
		}
	}()
	reason, gaveUp := catching[unknown](m, func() {
		var v value
		if thrown := m.attempt(func() { v = program() }); thrown != nil {
			r = m.thrownResult(thrown.value)
		} else {
			r = m.valueResult(v)
		}
	})
	if gaveUp {
		if reason == inexact {
			reason = unknown(m.dependence())
		}
		r = Result{Display: "a value that " + string(reason)}
	}
	r.Trace, r.Truncated, r.Steps = m.trace.steps, m.trace.full, m.trace.short()
	return r
}

func (m *machine) valueResult(v value) Result {
	r := Result{Outcome: Value, Kind: v.Kind(), Type: typeOf(v), Display: display(v)}
	m.mute(true)
	switch {
	case !v.Exact():
		r.Outcome, r.Display = Unknown, noun(v.Kind())+" that "+m.dependence()
	case v.Kind() == coercion.Null:
		r.Type, r.Text = "null", "null"
	case v.Kind() == coercion.Number:
		r.Text = v.String()
	case v.Kind() != coercion.Object:
		r.Text = exactText(m.must(m.model.CallString(v)))
	}
	return r
}

func noun(k coercion.Kind) string {
	if k == coercion.String {
		return "text"
	}
	return "a " + k.String()
}

func (m *machine) thrownResult(thrown value) Result {
	r := Result{Outcome: Throws, Display: display(thrown)}
	m.mute(true)
	if o := asObject(thrown); o != nil {
		var name value
		if m.attempt(func() { name = o.get(str("name")) }) != nil || name != undefined && !is(name, coercion.String) {
			panic(unmodelled("an exception whose name is not text"))
		}
		if name != undefined {
			r.Error = exactText(name)
		}
	}
	return r
}
