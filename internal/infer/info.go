package infer

import (
	"sync"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer/flow"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/memo"
	"github.com/coercelint/coercelint/internal/infer/slab"
	"github.com/coercelint/coercelint/internal/infer/types"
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

// An Info answers questions about one file. It is not safe for concurrent use.
type Info struct {
	project unit.Project
	main    *sheet
	last    *sheet // the one used most recently

	frame   *frame    // the call whose body is being evaluated
	tracers []*tracer // idle ones, kept for their buffers

	storage
}

// storage is the memory that an Info keeps from file to file.
type storage struct {
	value.Store
	session memo.Session
	cells   memo.Cells
	values  memo.Answers[value.Value]
	usages  memo.Answers[*usage]
	classes memo.Answers[*class]
	flags   memo.Answers[bool]

	sheets    map[*jsast.File]*sheet
	questions map[key]*memo.Cell
	types     types.Checker

	scopes slab.Slab[value.Scope]
	uses   slab.Slab[usage]
}

// A sheet holds the answers about one file.
type sheet struct {
	*unit.Unit
	file        *jsast.File
	index       int
	flow        *flow.Graph
	nodes, defs memo.Table
	imports     map[string]*sheet
}

// A question is one that does not belong to an expression or a state of the flow graph.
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
	fixedResult
	receiverOf
	modelField
	literalField
	instanceField
	staticField
	elementsOf
	entriesOf
	exported
	declaredType
	objectUses
	thisEscapes
	classMembers
	namesakeKinds
	pageGlobal
	queryWrites
)

// A key is a question in a form that is quick to hash.
type key struct {
	name  string
	place uint64
}

var infoPool = sync.Pool{New: func() any {
	in := new(Info)
	in.emptyMaps()
	return in
}}

func (s *storage) emptyMaps() {
	s.sheets, s.questions = memo.Emptied(s.sheets), memo.Emptied(s.questions)
	s.types.Reset()
}

// New returns the Info for one check of u. project may be nil.
func New(u *unit.Unit, project unit.Project) *Info {
	in := infoPool.Get().(*Info)
	in.project = project
	in.session.Start(u.File().NodeCount())
	in.types.Start(sight{in}, &in.session, u, project)
	in.main = in.open(u)
	in.last = in.main
	return in
}

// Release ends the life of in and of every Value that it returned.
func (in *Info) Release() {
	for _, part := range [...]interface{ Reset() }{&in.Store, &in.cells, &in.values, &in.usages, &in.classes, &in.flags, &in.scopes, &in.uses} {
		part.Reset()
	}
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
	// These are quicker to work out again: a variable's value is remembered with its state in the flow graph.
	switch n.Kind() {
	case jsast.NumberLiteral, jsast.BooleanLiteral, jsast.NullLiteral:
		return in.literal(n)
	case jsast.This:
		return in.this(n)
	case jsast.Identifier:
		if !n.Is(jsast.Binding) && n.Symbol().Exists() {
			return orUnknown(in.read(n), true)
		}
	}
	work := func() value.Value { return in.evaluate(n) }
	if f := in.frame; f != nil && f.contains(n) {
		return in.valueIn(f, &f.nodes[n.ID()-f.firstNode], work)
	}
	return in.valueIn(nil, in.cells.At(in.sheet(n).nodes, n.ID()), work)
}

// ask answers a question about a value, outside any call's context.
func (in *Info) ask(q question, work func() value.Value) value.Value {
	return in.valueIn(nil, in.cell(q), work)
}

func (in *Info) valueIn(f *frame, cell *memo.Cell, work func() value.Value) value.Value {
	return orUnknown(remembered(in, f, &in.values, cell, work))
}

// orUnknown gives the one form of the unknown value for all that say nothing.
func orUnknown(v value.Value, ok bool) value.Value {
	if !ok || len(v.Facts) == 0 && v.Open == value.Unknown.Open {
		return value.Unknown
	}
	return v
}

// remembered answers the question of cell, in the context of the call f, which may be nil.
func remembered[T any](in *Info, f *frame, answers *memo.Answers[T], cell *memo.Cell, work func() T) (T, bool) {
	outer := in.frame
	in.frame = f
	answer, ok := memo.Ask(&in.session, answers, cell, work)
	in.frame = outer
	return answer, ok
}

func (in *Info) cell(q question) *memo.Cell {
	k := key{q.name, uint64(q.node.ID())<<32 | uint64(in.sheet(q.node).index)<<20 | uint64(q.topic)}
	if q.reader != nil {
		k.place |= uint64(in.sheetOf(q.reader).index) << 8
	}
	cell := in.questions[k]
	if cell == nil {
		cell = &in.cells.Take(1)[0]
		in.questions[k] = cell
	}
	return cell
}

// spend reports whether the file's budget covers more work.
func (in *Info) spend(work int) bool { return in.session.Spend(work) }

// search is spend for a look through a list. A short one is always allowed.
func (in *Info) search(length int) bool { return length <= limit.ShortList || in.spend(length/4) }

func (in *Info) sheet(n jsast.Node) *sheet { return in.sheetOf(n.File()) }

func (in *Info) sheetOf(file *jsast.File) *sheet {
	if file == in.main.file {
		return in.main
	}
	if file != in.last.file {
		if in.last = in.sheets[file]; in.last == nil {
			in.last = in.open(in.types.Unit(file))
		}
	}
	return in.last
}

func (in *Info) open(u *unit.Unit) *sheet {
	s := in.sheets[u.File()]
	if s == nil {
		s = &sheet{Unit: u, file: u.File(), index: len(in.sheets) + 1, nodes: in.cells.Table(u.File().NodeCount())}
		in.sheets[u.File()] = s
		in.types.Add(u)
	}
	return s
}

// graph returns the flow of n's file, which is built when first needed.
func (in *Info) graph(n jsast.Node) *flow.Graph {
	s := in.sheet(n)
	if s.flow == nil {
		s.flow = s.Graph()
		s.defs = in.cells.Table(s.flow.DefCount())
	}
	return s.flow
}
