// Package sites tells a rule where a file converts a value, and what becomes of an object there.
//
// List [Analyzer] in the rule's Requires. An operand is left out if it is unknown, or
// if it converts plainly, as a number does. A later release may list more.
package sites

import (
	"iter"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/jsast"
)

// Analyzer is the prerequisite without which this package's functions panic. Its result is private.
var Analyzer = site.Analyzer

// A Site is one Operand that Node converts. Partner is the other operand, if there is one.
type Site struct {
	Node, Operand, Partner jsast.Node

	file       *site.File
	conversion site.Conversion
}

// Additions yields the operands of + and +=.
func Additions(pass *analysis.Pass) iter.Seq[Site] { return list(pass, site.Added) }

// Keys yields the property keys: those in brackets, and those on the left of in.
func Keys(pass *analysis.Pass) iter.Seq[Site] { return list(pass, site.Keyed) }

func list(pass *analysis.Pass, use site.Use) iter.Seq[Site] {
	file, ok := pass.ResultOf[Analyzer].(*site.File)
	if !ok {
		panic("sites: " + pass.Analyzer.Name + " does not require sites.Analyzer")
	}
	return func(yield func(Site) bool) {
		file.Conversions(use, coercion.Any)(func(c site.Conversion) bool { return yield(Site{c.Node, c.Operand, c.Partner(), file, c}) })
	}
}

// IsUsedAsNumber reports whether the result of Node goes on into arithmetic.
func (s Site) IsUsedAsNumber() bool { return s.file.EndsAsNumber(s.Node) }

// An Object is an object that reaches a Site.
type Object struct {
	// Description is a phrase for messages, such as "a Date". Its wording may change.
	Description string
	// Becomes holds the types that the conversion may give: none if it throws.
	Becomes coercion.Kind
	// Tag is set if it becomes text such as "[object Map]", and is the second word of that.
	Tag string
	// Certain says that the operand is an object on every run.
	Certain bool
	// Origin shows where it comes from, unless that is within the operand.
	Origin []analysis.Related

	fact value.Fact
}

// Is reports whether o belongs to a built-in class, such as "Date", or to a subclass of it.
func (o Object) Is(class string) bool { return o.fact.IsA(class) }

// Object returns an object that matches and that no test keeps from reaching the site.
func (s Site) Object(match func(Object) bool) (Object, bool) {
	describe := func(fact value.Fact) Object {
		made := s.file.Primitive(s.conversion, fact)
		return Object{fact.Noun(), made.Kinds, made.Tag, site.IsSure(s.conversion.Value), site.Origins(s.Operand, fact), fact}
	}
	if fact, ok := s.conversion.Arriving(func(fact value.Fact) bool { return fact.Object != nil && match(describe(fact)) }); ok {
		return describe(fact), true
	}
	return Object{}, false
}
