// Package site lists the places where a file converts, compares or tests a value.
// It knows which operand meets which conversion, and not whether that is a fault.
//
// An operand whose syntax shows that it converts plainly is never inferred, and
// one whose value shows so is not listed. All else is inferred when a rule asks.
package site

import (
	"iter"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/jsast"
)

// Analyzer is the prerequisite whose result is the *File.
var Analyzer = &analysis.Analyzer{
	Name:     "sites",
	Summary:  "lists where values are converted, compared and tested",
	Requires: []*analysis.Analyzer{infer.Analyzer},
	Run: func(pass *analysis.Pass) (any, error) {
		f := &File{Tree: pass.File}
		f.Info, _ = pass.ResultOf[infer.Analyzer].(*infer.Info)
		f.collectOperators()
		f.collectCalls()
		f.collectSearches()
		f.collectConditions()
		f.collectMarkup()
		return f, nil
	},
}

// A File holds the sites of one file, and answers questions about their values.
type File struct {
	*infer.Info
	Tree        *jsast.File
	Comparisons []Comparison
	Conditions  []Condition

	variables   []uint8 // by the ID of a symbol
	conversions []Conversion
	unknowns    []unknown
	methodCalls []methodCall
}

type methodCall struct{ name, node int32 } // by their IDs

// Operators yields the binary expressions whose operator is from first to last.
func (f *File) Operators(first, last jsast.Op) iter.Seq[jsast.Node] {
	return func(yield func(jsast.Node) bool) {
		for n := range f.Tree.All(jsast.Binary) {
			if first <= n.Op() && n.Op() <= last && !yield(n) {
				return
			}
		}
	}
}

// Calls yields the calls of methods with any of the names.
func (f *File) Calls(names ...string) iter.Seq[jsast.Node] {
	return func(yield func(jsast.Node) bool) {
		ids := make([]int32, 0, 8)
		for _, name := range names {
			if id, ok := f.Tree.NameID(name); ok {
				ids = append(ids, int32(id))
			}
		}
		for i := 0; len(ids) > 0 && i < len(f.methodCalls); i++ {
			if call := f.methodCalls[i]; slices.Contains(ids, call.name) && !yield(f.Tree.Node(int(call.node))) {
				return
			}
		}
	}
}
