package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func dateComparison(f *finder) {
	for _, c := range f.comparisons {
		left, right := c.leftValue, c.rightValue
		if !f.dateEquality(c, left, right, c.left, c.right) {
			f.dateEquality(c, right, left, c.right, c.left)
		}
	}
	for _, c := range f.conversions {
		if date, ok := c.value.Every(isDate); ok && c.use == ordered {
			if text, ok := f.Of(c.partner()).Every(isDateText); ok {
				f.report(fault{
					at: c.node, about: nodes(c.partner()), from: []value.Fact{date, text},
					message: "a Date is ordered as a number and date text becomes NaN, so this comparison is false",
					label:   "compares a Date with text", help: "new Date(" + code(c.partner()) + ")",
					fix: wrap("new Date", c.partner()),
				})
			}
		}
	}
}

func isDateText(fact value.Fact) bool {
	// Storage and attributes as often hold a timestamp, which compares rightly.
	return fact.Mark == value.DateText || fact.Mark == value.WordText ||
		fact.Mark == value.InputText && hasWord(fact.Origin.Text(), "value", "val", "date", "day")
}

// dateEquality looks at a comparison whose operand one, with the value v, may be a Date.
func (f *finder) dateEquality(c comparison, v, w value.Value, one, other jsast.Node) bool {
	date, ok := v.Every(isDate)
	if !ok {
		return false
	}
	x := fault{at: c.place(), from: []value.Fact{date}}
	second, bothDates := w.Every(isDate)
	switch fresh := f.isFresh(one, date) || bothDates && f.isFresh(other, second); {
	case bothDates && !fresh && (shareSite(v, w) && !comparesRecords(c, date) || meansIdentity(c)):
		return true
	case bothDates, fresh && len(w.Facts) == 0:
		x.message = "Dates are compared by identity, so two for the same moment are not equal"
		x.label, x.from = "compares objects, not times", append(x.from, second)
		x.help = fmt.Sprintf("%s === %s", member(one, "getTime()"), member(other, "getTime()"))
		if fresh && !c.loose || bothDates && date.Site().Exists() && second.Site().Exists() {
			x.level = levelOf(v, w)
		}
		if c.node.Kind() == jsast.Binary {
			x.help = fmt.Sprintf("%s %s %s", member(c.left, "getTime()"), c.node.Op(), member(c.right, "getTime()"))
			x.fix = replace(c.node, fmt.Sprintf("%s.getTime() %s %s.getTime()", tight(c.left), c.node.Op(), tight(c.right)))
		}
	case w.Mostly(coercion.Number) && isFirm(w) && !v.Has(value.Argument) && !f.hasSiblingCheck(c, one):
		x.message, x.level = "a Date never equals a number: "+c.outcome(), levelOf(v, w)
		x.label, x.help = "compares a Date with a number", member(one, "getTime()")
		if c.loose {
			x.label = "== turns the Date into text, not into its timestamp"
		}
	case w.Mostly(coercion.String):
		text, _ := w.OfKind(coercion.String)
		// `date == 'Invalid Date'` is a known way to test for one.
		if text.Mark != value.DateText && text.Mark != value.InputText {
			return false
		}
		x.message, x.level = "a Date is compared with date text, and the same day does not make them equal", analysis.Warning
		x.label, x.from = "compares a Date with text", append(x.from, text)
		x.help = fmt.Sprintf("%s === new Date(%s).getTime()", member(one, "getTime()"), code(other))
	default:
		return false
	}
	f.report(x)
	return true
}

// isFresh reports whether evaluating n makes the object, there or in the function that it calls.
func (f *finder) isFresh(n jsast.Node, object value.Fact) bool {
	if n = n.Unwrap(); n.Kind() != jsast.Call {
		return n.Kind() == jsast.New
	}
	callee, _ := f.Of(n.Callee()).Single()
	return len(f.Of(n).Facts) == 1 && object.Site().Exists() && callee.Function().Contains(object.Site()) &&
		!hasWord(callee.Function().Text(), "this", "cache", "cached")
}

// shareSite reports whether one object may be on both sides.
func shareSite(v, w value.Value) bool {
	return slices.ContainsFunc(v.Facts, func(a value.Fact) bool {
		return slices.ContainsFunc(w.Facts, func(b value.Fact) bool {
			return a.Object != nil && b.Object != nil && (a.Origin == b.Origin || a.Is(value.Merged) && !a.Site().Exists() || b.Is(value.Merged) && !b.Site().Exists())
		})
	})
}

// meansIdentity recognises a check for change, a short cut before comparing times,
// and the last line of a comparison, which only null or undefined reaches.
func meansIdentity(c comparison) bool {
	left, right := c.left.Text(), c.right.Text()
	before, after := textAround(c.node, enclosing(c.node, isFunction))
	return strings.Contains(before, left+" && "+right) && statementOf(c.node).Kind() == jsast.Return && strings.Contains(before, "return") ||
		hasWord(c.node.Text(), "prev", "previous", "old", "cached") ||
		strings.Contains(after, left+" = "+right) || strings.Contains(after, right+" = "+left) ||
		strings.Contains(after, left+".getTime()") && strings.Contains(after, right+".getTime()") &&
			(parentOf(c.node).Kind() == jsast.Logical || parentOf(c.node).Kind() == jsast.If)
}

// comparesRecords recognises `a.due === b.due`, where each record is made with a Date of its own.
func comparesRecords(c comparison, date value.Fact) bool {
	return c.left.Kind() == jsast.Member && c.right.Kind() == jsast.Member && nameOf(c.left) == nameOf(c.right) &&
		parentOf(date.Site()).Kind() == jsast.Property && !hasWord(c.node.Text(), "next", "last")
}
