package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func nanResult(f *finder) {
	for _, c := range f.conversions {
		switch {
		case c.use&(computed|ordered) != 0:
			f.textAsNumber(c)
			f.undefinedAsNumber(c)
		case c.use == added && c.value.Seen()&coercion.Undefined != 0 && isNumeric(f.Of(c.partner())):
			f.undefinedAsNumber(c)
		}
	}
}

// isNumeric reports whether + adds v as a number.
func isNumeric(v value.Value) bool {
	return v.Mostly(coercion.Number) || isAbsent(v) && v.Only(coercion.Null)
}

// isNeverNumber reports whether f is text that converts to NaN.
func isNeverNumber(fact value.Fact) bool {
	return fact.Mark == value.WordText || fact.Mark == value.UnitText || fact.Mark == value.DateText || fact.Mark == value.VersionText
}

// hasUnit reports whether fact is text such as "12px". Objects other than elements
// have a style too, with plain numbers, so there the statement must speak of pixels.
func hasUnit(fact value.Fact, at jsast.Node) bool {
	before, after := textAround(at, statementOf(at))
	return fact.Mark == value.UnitText && (!fact.Is(value.Guessed) || hasWord(before+" "+after, "px"))
}

func nanConsequence(c conversion) string {
	if c.use == ordered {
		return "so this comparison is false"
	}
	return "and so is the result"
}

func (f *finder) textAsNumber(c conversion) {
	if c.use == ordered && !f.Of(c.partner()).Mostly(coercion.Number) || isGuardedAgainstNaN(c.node) {
		return
	}
	text, ok := c.value.Every(func(fact value.Fact) bool {
		// A caller may pass a word to say "no number", and a field may start as one.
		return isNeverNumber(fact) && (c.value.Certain() && !fact.Is(value.Argument) || fact.Mark != value.WordText || fact.Origin.Kind() != jsast.StringLiteral) && !fact.Is(value.Declared)
	})
	if !ok {
		text, ok = c.value.Find(func(fact value.Fact) bool { return fact.Is(value.Library) && hasUnit(fact, c.node) })
	}
	stray := c.node.Op() == jsast.OpPlus && isSum(c.node.Parent()) && c.node.Parent().Right() == c.node && f.Of(c.node.Parent().Left()).Seen()&coercion.Number == 0
	if !ok && stray {
		// A + that converts on purpose stands right before its operand.
		isDetached := c.operand.Start() > c.node.Start()+1
		text, ok = c.value.Every(func(fact value.Fact) bool {
			return fact.Kind == coercion.String && !holdsNumber(fact) && (isDetached || isSpelledWords(fact.Origin))
		})
	}
	if !ok {
		return
	}
	x := fault{
		at: c.operand, about: nodes(c.node), level: levelOf(c.value), from: []value.Fact{text},
		message: "this text is not a number, so it becomes NaN, " + nanConsequence(c),
		label:   "is " + text.Noun(), help: "use the number that the text was made from",
	}
	switch {
	case stray:
		x.at, x.about, x.message, x.help = c.node, nodes(c.operand), "a stray + turns this text into NaN", "remove the second +"
		x.fix = replace(c.node, c.operand.Text())
	case text.Mark == value.UnitText:
		x.message = `text with a unit, such as "12px", becomes NaN, ` + nanConsequence(c)
		if x.help = "parseFloat(" + code(c.operand) + ")"; !c.operand.Is(jsast.Written) {
			x.fix = wrap("parseFloat", c.operand)
		}
	case text.Mark == value.DateText:
		x.message, x.help = "a date as text becomes NaN, "+nanConsequence(c), "new Date("+code(c.operand)+").getTime()"
	case text.Mark == value.VersionText:
		x.message, x.help = `a version such as "20.1.0" becomes NaN, `+nanConsequence(c), "split it, and compare the parts as numbers"
	case isSum(c.operand):
		x.label, x.help = "is joined into text first", "put the arithmetic in parentheses"
	}
	f.report(x)
}

// isGuardedAgainstNaN recognises `isNaN(+x)` and `+x || 0`.
func isGuardedAgainstNaN(n jsast.Node) bool {
	user := parentOf(n)
	return user.Op() == jsast.OpOr && n.Op() == jsast.OpPlus || hasWord(nameOf(user.Callee()), "finite") || nameOf(user.Callee()) == "isNaN"
}

// isAbsent reports whether v is null or undefined, and not merely as a placeholder.
func isAbsent(v value.Value) bool {
	return v.Only(coercion.Nullish) && (v.Certain() || v.Has(value.Missing|value.Unset) || methodName(v.Facts[0].Origin) == "forEach") && !v.Has(value.Declared)
}

func (f *finder) undefinedAsNumber(c conversion) {
	absent, _ := c.value.OfKind(coercion.Undefined)
	// An argument that is left out is often meant to fail a comparison.
	if !isAbsent(c.value) || c.value.Seen()&coercion.Null != 0 || c.use == ordered && absent.Is(value.Argument) || parentOf(c.node).Op() == jsast.OpOr {
		return
	}
	f.report(fault{
		at: c.operand, about: append(onceFor(absent), c.node), level: levelOf(c.value), from: []value.Fact{absent},
		message: fmt.Sprintf("undefined becomes NaN, %s", nanConsequence(c)),
		label:   "is undefined here", help: absenceAdvice(absent, c.operand, "0"),
	})
}

// onceFor claims a variable that has no first value, which is one fault however often it is used.
func onceFor(absent value.Fact) []jsast.Node {
	if absent.Is(value.Unset) && absent.Origin.Kind() == jsast.Identifier {
		return nodes(absent.Origin)
	}
	return nil
}

// isNarrowed reports whether a value is known to be absent from a test of its type.
func isNarrowed(absent value.Fact) bool { return parentOf(absent.Origin).Op() == jsast.OpTypeof }

func absenceAdvice(absent value.Fact, operand jsast.Node, first string) string {
	switch {
	case absent.Is(value.Missing) && absent.Origin.Kind() == jsast.Call:
		return "check the name of the property, and that a promise was awaited"
	case absent.Is(value.Missing):
		return "check the name of the property"
	case isNarrowed(absent):
		return "check that the test before it is the right way round"
	case absent.Origin.Is(jsast.Binding) && absent.Origin.Parent().Kind() == jsast.Declarator && absent.Origin.Parent().Init().Exists():
		return "the declaration of " + code(absent.Origin) + " has not run here: check the name, or move it up"
	case absent.Is(value.Unset) && absent.Origin.Kind() == jsast.ObjectLiteral:
		return "give each entry a first value: " + code(operand) + " ??= " + first
	case absent.Is(value.Unset):
	case absent.Is(value.Argument):
		return "pass the argument, or give the parameter a default"
	case methodName(absent.Origin) == "forEach":
		return "forEach returns nothing: use map"
	case absent.Origin.Kind().IsFunction() || absent.Origin.Kind() == jsast.Return:
		return "have the function return a value"
	}
	return "give it a first value: " + code(operand) + " = " + first
}
