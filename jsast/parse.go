package jsast

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/source/outline"
)

// Parse parses text and resolves its names. It tells a module from a script by
// itself, and allows await and return at the top level. Bytes that are not
// UTF-8 may appear in comments, strings and other literal text. It is safe for
// concurrent use.
//
// Parse opens no file. From path it learns only that .mjs and .mts are modules,
// and that a name such as a.d.ts is a declaration file; o gives the language.
//
// The error is a *SyntaxError or a *LimitError. Parse checks the grammar and
// the common early errors, such as a name declared twice; it does not check the
// inside of regular expressions, nor any of TypeScript's typing rules.
func Parse(path, text string, o Options) (*File, error) {
	if len(text) > maxTextSize {
		return nil, &LimitError{0, tooLong}
	}
	file, err := parseOnce(path, text, o, false)
	if err != nil && hasMarkup(o.Outline) { // a fault in the markup must not cost the scripts
		return parseOnce(path, text, o, true)
	}
	return file, err
}

func parseOnce(path, text string, o Options, skipsMarkup bool) (*File, error) {
	p := parsers.Get().(*parser)
	defer p.release()
	p.skipsMarkup = skipsMarkup
	return p.parse(path, text, o)
}

func (p *parser) parse(path, text string, o Options) (*File, error) {
	p.reset(path, text, o)
	if o.Outline != nil && !p.isFlow {
		p.page(o.Outline)
	} else {
		p.program()
	}
	if !p.failed() {
		p.finish()
	}
	if p.failed() {
		return nil, p.err()
	}
	return p.file, nil
}

// parser reads one file by recursive descent.
//
// It does not unwind on an error. It records the first one and turns the
// current token into the end of the file, at which every loop stops. That makes
// a failed attempt at one reading of ambiguous text cheap; see attempt.
type parser struct {
	cursor
	state
	buffers

	file              *File
	scripts           []Range
	src               string // the text up to the end of the current script
	scriptStart       int
	isTS, isJSX       bool
	isFlow            bool // isTS is then set too, since annotations stand in the same places
	skipsMarkup       bool
	astro             *markup // set while Astro's markup is read, which expressions may hold
	inJSXValue        bool    // the next string is the value of an attribute
	hasPrivateNames   bool
	depth             int
	typeArgumentDepth int
	outgrown          []node         // the pooled array, once the tree has moved to its own
	labelIsLoop       map[label]bool // the labeled statements that are being read

	attempts  int              // how many have been made
	deadEnds  map[deadEnd]bool // attempts that are known to fail
	reread    int              // bytes given up by rewinding
	limit     *LimitError
	nodeLimit int // maxNodes, except in tests

	recentWords [1 << recentWordBits]recentWord
}

// state is what a rewind restores, apart from the cursor and the buffers.
type state struct {
	context     context
	scope       uint32 // the innermost scope
	varScope    uint32 // the scope that a var belongs to
	inferScope  uint32 // the scope that an infer type belongs to
	isModule    bool
	awaitIsName bool // the script declares something named await

	failure  problem // the first error
	ifModule problem // the first error that counts only if this proves to be a module
}

// context is what the code around a place allows there.
type context uint16

const (
	inFunction context = 1 << iota
	inAsync
	inGenerator
	inStrict
	hasUseStrict // the function itself has the directive
	inLoop
	inSwitch
	inMethod             // super.x is allowed
	inDerivedConstructor // super() is allowed
	inAmbient            // under declare, or in a declaration file
)

// buffers are kept from file to file.
type buffers struct {
	nodes        []node
	lists        []ref
	pending      []ref // the items of lists that are still being read
	comments     []Range
	names        nameTable
	nameTokens   []token // by name
	scopes       []scope
	declarations []declaration
	resolver     resolver
}

var parsers = sync.Pool{New: func() any { return new(parser) }}

// maxPooledNodes is the size past which a tree gets an array of its own to be
// built in, rather than use the pool's and take a copy.
const maxPooledNodes = 1 << 17

func (p *parser) reset(path, text string, o Options) {
	p.file = &File{path: path, text: text, language: o.Language}
	p.nodeLimit = cmp.Or(p.nodeLimit, maxNodes)
	p.isTS, p.isJSX = o.Language != JavaScript, o.Language != TypeScript
	if o.Outline != nil && o.Outline.Dialect == outline.Flow {
		p.isFlow, p.isTS = true, true
	}
	if p.scripts = o.Scripts; o.Scripts == nil {
		p.scripts = []Range{{0, len(text)}}
	}
	p.nodes = append(p.nodes[:0], node{})
	p.lists = append(slices.Grow(p.lists[:0], len(text)/16), make([]ref, emptyListSize)...)
	p.names.reset(len(text))
	p.nameTokens = append(p.nameTokens[:0], tName)
	p.scopes = append(p.scopes[:0], scope{kind: scopeProgram, first: 1})
	p.pending, p.comments, p.declarations = p.pending[:0], p.comments[:0], p.declarations[:0]
}

// release returns p to the pool, holding on to nothing of the file.
func (p *parser) release() {
	kept := p.buffers
	if cap(kept.nodes) > maxPooledNodes {
		kept = buffers{nodes: p.outgrown}
	}
	clear(kept.names.texts)
	*p = parser{}
	p.buffers = kept
	parsers.Put(p)
}

func (p *parser) program() {
	var flags Flags
	for _, r := range p.scripts {
		if r.Start < len(p.src) || r.End < r.Start || r.End > len(p.file.text) {
			p.failAt(0, 0, "the scripts are out of order or outside the text")
		}
		if p.failed() {
			return
		}
		flags = p.script(r, state{})
	}
	p.prevEnd = len(p.file.text)
	p.closeScope(p.flag(p.add(Program, 0, p.list(0), 0, 0), flags))
}

// script pushes the statements of one script, and returns Strict if they are.
func (p *parser) script(r Range, first state) Flags {
	firstNode, firstDeclaration := len(p.nodes), len(p.declarations)
	ext := extension(p.file.path)
	p.src, p.scriptStart = p.file.text[:r.End], r.Start
	p.cursor, p.state = cursor{end: r.Start}, first
	p.isModule = p.isModule || ext == ".mjs" || ext == ".mts"
	if p.isTS && !p.isFlow && strings.Contains(strings.ToLower(filepath.Base(p.file.path)), ".d.") {
		p.context = inAmbient
	}
	p.next()
	p.directives()
	for p.tok != tEOF {
		p.push(p.moduleItem())
	}
	if p.isModule {
		p.file.isModule = p.file.isModule || first.scope == 0
		p.makeStrict(firstNode, firstDeclaration)
	}
	return p.strictFlag()
}

// makeStrict applies strict mode to a script that has proved to be a module.
func (p *parser) makeStrict(firstNode, firstDeclaration int) {
	p.context |= inStrict
	p.raise(p.ifModule)
	for i := firstNode; i < len(p.nodes); i++ {
		if n := &p.nodes[i]; n.kind.IsFunction() {
			n.flags |= Strict
		}
	}
	for i := firstDeclaration; i < len(p.declarations); i++ {
		p.declarations[i].mayHoist = false
	}
}

func (p *parser) strictFlag() Flags {
	if p.context&inStrict != 0 {
		return Strict
	}
	return 0
}

// finish moves the tree into the File and resolves its names.
func (p *parser) finish() {
	f := p.file
	p.nodes[0] = node{}
	if f.nodes = p.nodes; cap(p.nodes) <= maxPooledNodes {
		f.nodes = slices.Clone(p.nodes)
	}
	f.comments = append([]Range(nil), p.comments...)
	f.names = p.names.clone()
	f.indexKinds()
	p.resolver.resolve(p)
	p.checkDefaults()
	p.checkExports()
	p.checkPrivateNames()
	p.checkEvalAndArguments()
	f.hasDynamicScope = len(f.ofKind(With)) > 0 || f.hasDirectEval()
}

// indexKinds sorts the IDs by kind.
func (f *File) indexKinds() {
	var next [256]uint32
	for i := range f.nodes {
		next[f.nodes[i].kind]++
	}
	next[Invalid] = 0
	for k := range kindCount {
		f.kindStart[k+1] = f.kindStart[k] + next[k]
		next[k] = f.kindStart[k]
	}
	f.byKind = make([]ref, len(f.nodes)-1)
	for id := 1; id < len(f.nodes); id++ {
		k := f.nodes[id].kind
		f.byKind[next[k]] = ref(id)
		next[k]++
	}
}

func (f *File) hasDirectEval() bool {
	if eval, ok := f.NameID("eval"); ok {
		for call := range f.All(Call) {
			if callee := call.Callee().Unparen(); callee.Kind() == Identifier && callee.NameID() == eval && !call.Is(Optional) {
				return true
			}
		}
	}
	return false
}
