package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func nullishToString(f *finder) {
	for _, c := range f.conversions {
		if c.use == stored {
			f.storedUnset(c)
		}
		if !isAbsent(c.value) || isNarrowed(c.value.Facts[0]) && statementOf(c.node).Kind() == jsast.Throw { // names what a test refused
			continue
		}
		absent := c.value.Facts[0]
		x := fault{
			at: c.operand, about: onceFor(absent), level: levelOf(c.value), from: []value.Fact{absent},
			message: fmt.Sprintf("%s becomes the text %q", absent.Noun(), absent.Noun()),
			label:   "is " + absent.Noun() + " here", help: absenceAdvice(absent, c.operand, "''"),
		}
		switch {
		case c.use == stored && f.isTextStore(c.node):
			x.message = fmt.Sprintf("this stores the text %q, which is truthy", absent.Noun())
			x.help = "delete the entry instead"
		case isLiteral(c.operand.Unwrap()), isEmptyText(c.partner()) && !isSum(parentOf(c.node)): // `'' + x` is on purpose
			continue
		case c.use == interpolated, c.use == added && f.isJoined(c):
		case c.use == added && c.operand.Is(jsast.Written) && absent.Kind == coercion.Undefined:
			x.message = `+= on undefined gives NaN, or text that starts with "undefined"`
		default:
			continue
		}
		f.report(x)
	}
}

// storedUnset finds a variable that is stored although some path gives it no value.
func (f *finder) storedUnset(c conversion) {
	unset, _ := c.value.OfKind(coercion.Undefined)
	if isAbsent(c.value) || !c.value.Certain() || !unset.Origin.Is(jsast.Binding) || !isUnguarded(c.operand, unset.Origin) ||
		someRead(c.operand, isTested) || !isSetOnlyIf(c.operand) || !f.isTextStore(c.node) {
		return
	}
	f.report(fault{
		at: c.operand, from: []value.Fact{unset},
		message: `when this has no value, it stores the text "undefined", which is truthy`,
		label:   "may be undefined here", help: "store it only if it has a value",
	})
}

// isSetOnlyIf reports whether the variable n is assigned only under a lone if. A switch
// or a chain of ifs may cover every case, or end in a call that does not return.
func isSetOnlyIf(n jsast.Node) bool {
	isIf := func(n jsast.Node) bool { return n.Kind() == jsast.If }
	writes := 0
	for i, use := range n.Symbol().Occurrences().All() {
		if i > nearbyNodes {
			return false
		}
		if use.Is(jsast.Written) {
			if guard := enclosing(use, isIf); !guard.Exists() || guard.Else().Exists() || isIf(guard.Parent()) || guard.Contains(n) {
				return false
			}
			writes++
		}
	}
	return writes == 1
}

// isTextStore reports whether the assignment or call n writes to the environment,
// to storage or to an attribute. Other places take null to mean "empty".
func (f *finder) isTextStore(n jsast.Node) bool {
	if n.Kind() != jsast.Assign {
		return methodName(n) == "setItem" || methodName(n) == "setAttribute"
	}
	_, ok := f.Of(n.Left().Object()).Every(func(fact value.Fact) bool {
		return fact.IsA("NodeJS.ProcessEnv") || fact.IsA("Storage") || fact.IsA("DOMStringMap")
	})
	return ok
}
