package eval

import (
	"math"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

func globalObject() *builtin {
	b := &builtin{class: "global", members: members{
		"undefined":          constant(undefined),
		"NaN":                constant(nan()),
		"Infinity":           constant(num(math.Inf(1))),
		"eval":               method(1, func(c call) value { return c.evalCode(c.arg(0), c.globalScope()) }),
		"parseInt":           method(2, parseInt),
		"parseFloat":         method(1, parseFloat),
		"isNaN":              method(1, func(c call) value { return testNumber(c.toNumber(c.arg(0)), math.IsNaN) }),
		"isFinite":           method(1, func(c call) value { return testNumber(c.toNumber(c.arg(0)), isFinite) }),
		"encodeURI":          method(1, encodeURI(uriReserved)),
		"encodeURIComponent": method(1, encodeURI("")),
		"decodeURI":          method(1, decodeURI(uriReserved)),
		"decodeURIComponent": method(1, decodeURI("")),
		"escape":             method(1, escape),
		"unescape":           method(1, unescape),
	}}
	b.unmodelled = `AggregateError ArrayBuffer Atomics DataView FinalizationRegistry Intl Proxy SharedArrayBuffer
		WeakRef WebAssembly`
	for name := range strings.FieldsSeq(`globalThis Object Function Array String Number Boolean Symbol BigInt Date
		RegExp Promise Map Set WeakMap WeakSet Math JSON Reflect console Error EvalError RangeError ReferenceError
		SyntaxError TypeError URIError`) {
		b.members[name] = link(name, hidden)
	}
	for _, kind := range elementKinds() {
		b.members[kind.name] = link(kind.name, hidden)
	}
	return b
}

// hostGlobals is what browsers, workers and server runtimes add to the global
// object, apart from the names that mayBeHostGlobal knows by their shape.
const hostGlobals = `$ _ __dirname __filename addEventListener alert atob blur btoa caches cancelAnimationFrame
	cancelIdleCallback captureEvents chrome clearImmediate clearInterval clearTimeout clientInformation clients close
	closed confirm cookieStore createImageBitmap credentialless crossOriginIsolated crypto customElements
	devicePixelRatio dispatchEvent document documentPictureInPicture event exports external fence fetch fetchLater find
	focus fonts frameElement frames gc getComputedStyle getScreenDetails getSelection global history importScripts
	indexedDB innerHeight innerWidth isSecureContext launchQueue length localStorage location locationbar matchMedia
	menubar module moveBy moveTo name navigation navigator open opener orientation origin originAgentCluster
	outerHeight outerWidth pageXOffset pageYOffset parent performance personalbar postMessage print process prompt
	queryLocalFonts queueMicrotask registration releaseEvents removeEventListener reportError requestAnimationFrame
	requestIdleCallback require resizeBy resizeTo scheduler screen screenLeft screenTop screenX screenY scroll
	scrollBy scrollTo scrollX scrollY scrollbars self serviceWorker sessionStorage setImmediate setInterval setTimeout
	sharedStorage showDirectoryPicker showOpenFilePicker showSaveFilePicker skipWaiting speechSynthesis status
	statusbar stop structuredClone styleMedia toolbar top trustedTypes viewport visualViewport window
	constructor toString valueOf`

// mayBeHostGlobal reports whether a name that the script does not declare may
// exist all the same. Hosts add classes all the time, so any may be one.
func (m *machine) mayBeHostGlobal(name string) bool {
	isClass := len(name) > 2 && name[0] >= 'A' && name[0] <= 'Z'
	isHandler := len(name) > 4 && strings.HasPrefix(name, "on")
	return m.excerpt || isClass || isHandler || strings.HasPrefix(name, "webkit") || strings.HasPrefix(name, "moz") ||
		strings.HasPrefix(name, "@@") || hasWord(hostGlobals, name)
}

// globalThis returns the global object to code that wants more than to read a
// built-in from it.
func (m *machine) globalThis() *object {
	if m.excerpt {
		panic(unknown("depends on the code around it"))
	}
	return m.intrinsic("globalThis")
}

// globalScope is where code from a string runs: it does not take the script's mode.
func (m *machine) globalScope() *scope { return &scope{parent: m.top} }

func (m *machine) hasGlobal(name string) bool { return m.intrinsic("globalThis").has(str(name)) }

func (m *machine) getGlobal(name string) value {
	global := m.intrinsic("globalThis")
	p := global.lookup(str(name))
	if p == nil {
		panic(m.exception("ReferenceError", "%s is not declared", name))
	}
	return m.read(p, global.value())
}

func (m *machine) setGlobal(r reference, v value) {
	if r.strict {
		m.getGlobal(r.name)
	}
	m.setGlobalProperty(r.name, v, r.strict)
}

func (m *machine) setGlobalProperty(name string, v value, strict bool) {
	global := m.globalThis()
	m.claimGlobal(name, plain)
	if strict {
		global.put(str(name), v)
	} else {
		global.set(str(name), v, global.value())
	}
}

// claimGlobal returns a global that the script declares or assigns. Unless it is
// one of the language's, the script is taken to be the first to make it.
func (m *machine) claimGlobal(name string, a attributes) *property {
	global := m.globalThis()
	_, standard := global.builtin.members[name]
	if p, touched := global.props[str(name)]; p == nil && (touched || !standard && !global.builtin.lacks(name)) {
		return global.define(str(name), undefined, a)
	}
	return global.own(str(name))
}

func (m *machine) declareGlobalVar(name string) { m.claimGlobal(name, writable|enumerable) }

func (m *machine) declareGlobalFunction(name string, f value) {
	if !m.claimGlobal(name, writable|enumerable).is(writable) {
		panic(unknown("depends on how the engine refuses to redeclare " + name))
	}
	m.globalThis().define(str(name), f, writable|enumerable)
}

// checkGlobalDeclarations gives up on let NaN and the like, which is an error in
// a browser or a terminal, and fine in a module.
func (m *machine) checkGlobalDeclarations(program jsast.Node) {
	for _, declaration := range m.lexicalDeclarations(program) {
		for _, name := range boundNames(declaration) {
			if hasWord("undefined NaN Infinity", name) {
				panic(unknown("depends on whether the host lets a script redeclare " + name))
			}
		}
	}
}

// consoleObject has log, which puzzles are often wrapped in. It adds a step.
func consoleObject() *builtin {
	log := func(c call) value {
		if format, _ := c.arg(0).Text(); c.excerpt || len(c.args) > 1 && strings.Contains(format, "%") {
			panic(unmodelled("console.log"))
		}
		c.effects++
		if c.recording() {
			p := printer{width: resultWidth}
			p.list("", "", len(c.args), func(i int) { p.value(c.args[i]) })
			c.record(coercion.Step{Operation: "console.log", Text: "prints " + p.String(), Converts: true})
		}
		return undefined
	}
	return &builtin{class: "host", members: members{"log": method(0, log)}}
}

// evalCode is PerformEval, for code that declares no var or function.
func (m *machine) evalCode(code value, outer *scope) value {
	if !is(code, coercion.String) {
		return code
	}
	program := m.parseDynamic(exactText(code), outer)
	s := outer.child()
	s.strict = s.strict || program.Is(jsast.Strict)
	if len(m.hoist(program, s.strict).vars) > 0 || outer.strict && hasFunction(program.File()) {
		panic(unmodelled("a declaration inside eval"))
	}
	for _, declaration := range m.lexicalDeclarations(program) {
		if declaration.Kind() == jsast.FunctionDeclaration {
			panic(unmodelled("a declaration inside eval"))
		}
	}
	return m.executeAll(program.List(), m.enterBlock(program, s)).value
}

func hasFunction(f *jsast.File) bool {
	for id := range f.NodeCount() {
		if f.Node(id).Kind().IsFunction() {
			return true
		}
	}
	return false
}

// parseDynamic parses the code that eval or Function is given.
func (m *machine) parseDynamic(source string, outer *scope) jsast.Node {
	if m.excerpt {
		panic(unmodelled("code in a string"))
	}
	// What is valid depends on where eval is called, which the parser cannot know.
	if outer.strict {
		m.parseOrThrow(`"use strict";`+source, outer)
	}
	return m.parseOrThrow(source, outer)
}

func (m *machine) parseOrThrow(source string, outer *scope) jsast.Node {
	program, err := m.parse(source)
	switch {
	case err == nil && (outer.frame == nil || !strings.Contains(source, "arguments")):
		return program
	case err == nil || outer.frame != nil || strings.Contains(source, "#"):
		panic(unmodelled("this use of eval"))
	}
	panic(m.exception("SyntaxError", "%s is not valid code", wtf8.Quote(wtf8.Shorten(source, stepWidth))))
}
