// Package infer works out what each expression can hold, and where that came from.
//
// It works on demand: asking for an operand follows the flow graph backwards to
// the writes, arguments, fields, annotations and imports that feed it, and each
// answer is remembered. A cycle or a spent budget gives "unknown".
//
// Every check has an Info of its own, which only reads the shared Units. So what
// is inferred for a file depends on no other check, and on no thread's timing.
package infer

import (
	"slices"
	"sync"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/slab"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// Analyzer is the prerequisite whose result is the file's *Info. A driver that
// can follow imports supplies that result in place of running it.
var Analyzer = &analysis.Analyzer{
	Name:    "infer",
	Summary: "works out what each expression can hold",
	Run:     func(pass *analysis.Pass) (any, error) { return New(unit.New(pass.File, nil), nil), nil },
}

// maxDepth bounds the chain of questions behind one answer.
const maxDepth = 600

// An Info answers questions about one file. It is not safe for concurrent use.
type Info struct {
	importer unit.Project
	main     *sheet
	last     *sheet // the one used most recently

	frame *frame // the call whose body is being evaluated
	depth int
	fuel  int // for work that may repeat: calls in context, and tracing

	tracers []*tracer // idle ones, kept for their buffers

	storage
}

// storage is the memory that an Info keeps from file to file.
type storage struct {
	value.Store
	values  []value.Value // by slot
	sheets  map[*jsast.File]*sheet
	answers map[key]slot
	usages  map[key]*usage
	classes map[jsast.Node]*class
	types   map[jsast.Node]*typeexpr.Type

	scopes    slab.Slab[value.Scope]
	slots     slab.Slab[slot]
	uses      slab.Slab[usage]
	pages     slab.Slab[page]
	pageLists slab.Slab[*page]
}

// A slot is the place of a remembered answer in Info.values.
type slot int32

const (
	unasked slot = iota
	pending      // being worked out: asking again is a cycle
	unknownSlot
)

// A sheet holds the answers about one file.
type sheet struct {
	*unit.Unit
	file        *jsast.File
	index       int
	flow        *flow.Graph
	nodes, defs table
	imports     map[string]*sheet
}

// A question keys an answer that does not belong to one node.
type question struct {
	topic topic
	node  jsast.Node
	name  string
	// reader is the file that asks, where its own writes bear on the answer.
	reader *jsast.File
}

type topic uint8

const (
	anyWrite topic = iota
	callResult
	sameForAll // the result of a function that does not depend on its arguments
	receiverOf
	stateOf
	literalField
	instanceField
	staticField
	elementsOf
	entriesOf
	exported
	declaredType
	objectUses
	thisUses
	namesakeKinds
)

// A key is a question in a form that is quick to hash.
type key struct {
	name  string
	place uint64
}

func (in *Info) keyFor(q question) key {
	place := uint64(q.node.ID())<<32 | uint64(in.sheet(q.node).index)<<20 | uint64(q.topic)
	if q.reader != nil {
		place |= uint64(in.sheetOf(q.reader).index) << 8
	}
	return key{q.name, place}
}

var infoPool = sync.Pool{New: func() any {
	in := new(Info)
	in.emptyMaps()
	return in
}}

func (s *storage) emptyMaps() {
	s.sheets, s.answers, s.usages = emptied(s.sheets), emptied(s.answers), emptied(s.usages)
	s.classes, s.types = emptied(s.classes), emptied(s.types)
}

// emptied returns m or a new map. Clearing a map costs its largest size, each time.
func emptied[K comparable, V any](m map[K]V) map[K]V {
	if m == nil || len(m) > 512 {
		return map[K]V{}
	}
	clear(m)
	return m
}

// New returns the Info for one check of unit. importer may be nil.
func New(u *unit.Unit, importer unit.Project) *Info {
	in := infoPool.Get().(*Info)
	in.importer = importer
	in.values = append(slices.Grow(in.values, u.File().NodeCount()/5), value.Unknown, value.Unknown, value.Unknown)
	in.main = in.open(u)
	in.last = in.main
	in.fuel = 200_000 + 20*u.File().NodeCount()
	return in
}

// Release ends the life of in and of every Value that it returned.
func (in *Info) Release() {
	in.Store.Reset()
	in.scopes.Reset()
	in.slots.Reset()
	in.uses.Reset()
	in.pages.Reset()
	in.pageLists.Reset()
	clear(in.values)
	in.values = in.values[:0]
	in.emptyMaps()
	*in = Info{storage: in.storage}
	infoPool.Put(in)
}

// Of returns what the expression n can hold. For the name in a declaration it
// is the value given there, and for the target of `+=` the value before.
func (in *Info) Of(n jsast.Node) value.Value {
	if n = n.Unparen(); !n.Exists() {
		return value.Unknown
	}
	id, frame := n.ID(), in.frame
	var memo *slot
	if frame != nil && frame.contains(n) {
		memo = &frame.nodes[id-frame.firstNode]
	} else {
		memo, in.frame = in.entry(in.sheet(n).nodes, id), nil
	}
	if *memo == unasked && in.depth < maxDepth {
		*memo = pending
		in.depth++
		*memo = in.remember(in.evaluate(n))
		in.depth--
	}
	in.frame = frame
	return in.values[*memo]
}

func (in *Info) remember(v value.Value) slot {
	if len(v.Facts) == 0 && v.Open == value.Unknown.Open {
		return unknownSlot
	}
	if len(in.values) == cap(in.values) {
		in.values = slices.Grow(in.values, len(in.values)) // append grows a large slice by only a quarter
	}
	in.values = append(in.values, v)
	return slot(len(in.values) - 1)
}

// ask answers a question once, outside any call's context.
func (in *Info) ask(q question, answer func() value.Value) value.Value {
	k := in.keyFor(q)
	memo := in.answers[k]
	if memo == unasked && in.depth < maxDepth {
		in.answers[k] = pending
		frame := in.frame
		in.frame = nil
		in.depth++
		memo = in.remember(answer())
		in.depth--
		in.frame = frame
		in.answers[k] = memo
	}
	return in.values[memo]
}

// spend reports whether the file's budget covers more work.
func (in *Info) spend(work int) bool {
	in.fuel -= work
	return in.fuel >= 0
}

// search is spend for a look through a list. A short one is always allowed.
func (in *Info) search(length int) bool { return length <= 64 || in.spend(length/4) }

func (in *Info) sheet(n jsast.Node) *sheet { return in.sheetOf(n.File()) }

func (in *Info) sheetOf(file *jsast.File) *sheet {
	if file == in.main.file {
		return in.main
	}
	if file != in.last.file {
		in.last = in.sheets[file]
	}
	return in.last
}

// maxSheets bounds the files that one check reads, so that a key can name each.
const maxSheets = 1<<12 - 1

func (in *Info) open(u *unit.Unit) *sheet {
	s := in.sheets[u.File()]
	if s == nil {
		s = &sheet{Unit: u, file: u.File(), index: len(in.sheets) + 1, nodes: in.newTable(u.File().NodeCount())}
		in.sheets[u.File()] = s
	}
	return s
}

// graph returns the flow of n's file, which is built when first needed.
func (in *Info) graph(n jsast.Node) *flow.Graph {
	s := in.sheet(n)
	if s.flow == nil {
		s.flow = s.Graph()
		s.defs = in.newTable(s.flow.DefCount())
	}
	return s.flow
}
