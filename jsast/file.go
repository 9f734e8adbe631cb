// Package jsast parses JavaScript, JSX and TypeScript into a tree with exact
// ranges, and resolves each name to its declaration.
//
// [Parse] returns a [File]. Its nodes are stored in one array and reached
// through [Node] handles, whose accessors depend on their [Kind]. Parentheses,
// comments and type annotations are kept. Positions are byte offsets, which
// [Lines] turns into lines and columns.
//
// The trees that coercelint gives to an analyzer may also be of Flow, or hold the
// markup of a component: see [Script] and [Markup].
//
// The IDs of nodes, names and symbols are small, dense numbers within one File,
// meant for indexing slices. They may differ between versions of this package.
//
// Long flat code, such as a sum of a million terms or a chain of else-ifs,
// makes a tree of that depth. Go through such code by ID or with [File.All]
// rather than by recursion.
package jsast

import (
	"iter"
	"sort"
)

// Range is a span of text in byte offsets. End is exclusive.
type Range struct{ Start, End int }

// File is a parsed source file. It never changes, so any number of goroutines
// may read it at once.
type File struct {
	path, text      string
	language        Language
	isModule        bool
	hasDynamicScope bool

	nodes    []node // by ID; the first is unused
	lists    []ref
	comments []Range
	names    nameTable

	byKind    []ref // every ID, sorted by kind
	kindStart [kindCount + 1]uint32

	symbols    []symbol // by ID; the first is unused
	lastSymbol []uint32 // by name: the head of a chain through symbol.sameName
}

func (f *File) handle(id ref) Node {
	if id == 0 {
		f = nil
	}
	return Node{f, id}
}

// Path returns the path that was given to Parse.
func (f *File) Path() string { return f.path }

// Text returns the text that was given to Parse.
func (f *File) Text() string { return f.text }

// Language returns the language that the file was parsed as.
func (f *File) Language() Language { return f.language }

// IsModule reports whether the file is an ES module: it has an import, an
// export, import.meta or a top-level await, or its name ends in .mjs or .mts.
func (f *File) IsModule() bool { return f.isModule }

// HasDynamicScope reports whether the file has a direct eval or a with
// statement, either of which can reach variables in ways the tree does not show.
func (f *File) HasDynamicScope() bool { return f.hasDynamicScope }

// Root returns the Program, whose range is the whole text.
func (f *File) Root() Node { return f.Node(len(f.nodes) - 1) }

// NodeCount returns one more than the highest ID: the length of a slice that
// is indexed by node ID.
func (f *File) NodeCount() int { return len(f.nodes) }

// Node returns the node with the given ID, or the zero Node if there is none.
func (f *File) Node(id int) Node {
	if id <= 0 || id >= len(f.nodes) {
		return Node{}
	}
	return Node{f, ref(id)}
}

// Comments returns the range of every comment, with its delimiters, in order.
// A hashbang counts as one. The caller must not change the slice.
func (f *File) Comments() []Range { return f.comments }

// All yields the nodes of kind k in the order of their IDs.
func (f *File) All(k Kind) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for _, id := range f.ofKind(k) {
			if !yield(Node{f, id}) {
				return
			}
		}
	}
}

func (f *File) ofKind(k Kind) []ref {
	if k >= kindCount {
		return nil
	}
	return f.byKind[f.kindStart[k]:f.kindStart[k+1]]
}

// NodeAt returns the innermost node that holds the byte at offset, or the zero
// Node if offset is outside the text. In a shorthand such as {a}, it is the variable.
func (f *File) NodeAt(offset int) Node {
	// Ends never decrease as IDs grow, so the answer is the first node that ends
	// after offset, or one of its ancestors.
	n := f.Node(sort.Search(len(f.nodes), func(id int) bool { return int(f.nodes[id].end) > offset }))
	for n.Exists() && n.Start() > offset {
		n = n.Parent()
	}
	if twin := f.Node(n.ID() + 1); twin.Kind() == Identifier && twin.Range() == n.Range() {
		return twin
	}
	return n
}

// SymbolCount returns one more than the highest symbol ID: the length of a
// slice that is indexed by symbol ID.
func (f *File) SymbolCount() int { return len(f.symbols) }

// Symbol returns the symbol with the given ID, or the zero Symbol if there is none.
func (f *File) Symbol(id int) Symbol {
	if id <= 0 || id >= len(f.symbols) {
		return Symbol{}
	}
	return Symbol{f, uint32(id)}
}

// NameCount returns one more than the highest name ID: the length of a slice
// that is indexed by name ID.
func (f *File) NameCount() int { return len(f.names.texts) }

// NameID returns the ID of a name. If it reports false, no node has that name.
func (f *File) NameID(name string) (int, bool) {
	id := f.names.find(name)
	return int(id), id != 0
}

// Name returns the name with the given ID, or "" if there is none.
func (f *File) Name(id int) string {
	if uint(id) >= uint(len(f.names.texts)) {
		return ""
	}
	return f.names.texts[id]
}
