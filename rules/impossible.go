package rules

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func impossibleComparison(f *finder) {
	for _, c := range f.comparisons {
		if f.claimed[c.node] {
			continue
		}
		for one, other := range c.sides {
			if c.node.Kind() != jsast.Call || one == c.right {
				f.impossibleOperand(c, one.Unwrap(), other)
			}
		}
		left, right := c.leftValue, c.rightValue
		if len(left.Facts) > 0 && len(right.Facts) > 0 && !coercion.MayEqual(left.Kinds(), right.Kinds(), c.loose) {
			f.disjointTypes(c, left, right)
		}
	}
}

// impossibleOperand looks for an operand that nothing, or nothing like other, equals.
func (f *finder) impossibleOperand(c comparison, n, other jsast.Node) {
	switch kind := n.Kind(); {
	case n.Op() == jsast.OpTypeof:
		f.impossibleTypeof(c, n, other)
	case kind == jsast.Identifier && other.Kind() == jsast.StringLiteral:
		if kept, _ := f.Of(n).Single(); kept.Origin.Op() == jsast.OpTypeof && !kept.Is(value.Merged|value.Argument) && f.Of(n).Certain() {
			f.impossibleTypeof(c, kept.Origin, other)
		}
	case n.IsGlobal("NaN") || kind == jsast.Member && n.Text() == "Number.NaN":
		if name := methodName(c.node); name == "includes" || name == "has" || name == "get" || isLiteral(other) || other.Text() == n.Text() {
			return
		}
		x := fault{
			at: c.place(), level: analysis.Error,
			message: "NaN equals nothing, not even itself: " + c.outcome(), label: "compares with NaN", help: "use Number.isNaN",
		}
		if c.node.Kind() == jsast.Binary {
			repair := "Number.isNaN(" + other.Text() + ")"
			if isNegated(c.node.Op()) {
				repair = "!" + repair
			}
			x.help, x.fix = abridge(repair), replace(c.node, repair)
			x.fix.Safe = !n.Lookup("Number").Exists()
		}
		f.report(x)
	case kind == jsast.ArrayLiteral || kind == jsast.ObjectLiteral || kind == jsast.RegExpLiteral || kind.IsFunction():
		if c.loose && !f.Of(other).Mostly(coercion.Object) {
			return // == may convert it
		}
		help := "compare the contents instead"
		if kind == jsast.ArrayLiteral && n.List().Len() == 0 {
			help = member(other, "length === 0")
		} else if kind == jsast.ObjectLiteral && n.List().Len() == 0 {
			help = "Object.keys(" + code(other) + ").length === 0"
		}
		f.report(fault{
			at: c.place(), level: analysis.Error, help: help,
			message: "a new object equals no other object: " + c.outcome(), label: "compares by identity",
		})
	}
}

func (f *finder) impossibleTypeof(c comparison, n, other jsast.Node) {
	v := f.Of(other)
	x := fault{at: c.place(), level: levelOf(v), label: "typeof gives text such as \"undefined\" or \"object\""}
	switch text, isText := v.Text(); {
	case isText && (coercion.TypeofKinds(text) != 0 || text == "unknown"): // old Internet Explorer gives "unknown"
		return
	case isText:
		x.message, x.help = fmt.Sprintf("typeof never gives %q: %s", abridge(text), c.outcome()), typeofAdvice(text, code(n.Operand()))
	case isLiteral(other.Unwrap()) || other.IsGlobal(nameOf(other)) && v.Only(coercion.Object):
		x.message = fmt.Sprintf("typeof gives text, never %s: %s", code(other), c.outcome())
		x.help = typeofAdvice(other.Text(), code(n.Operand()))
		if v.Only(coercion.Undefined) {
			x.help, x.fix = typeofAdvice("undefined", code(n.Operand())), safe(replace(other, "'undefined'"))
		}
	default:
		return
	}
	if isCovered(c) && len(x.fix.Edits) == 0 {
		x.level = analysis.Note
	}
	f.report(x)
}

// isCovered reports whether a check beside the typeof test c does its work, as in
// `t === 'object' || t === 'array'`.
func isCovered(c comparison) bool {
	var before, after string
	if c.node.Kind() == jsast.Case {
		cases := c.node.Parent().List()
		for i := range min(cases.Len(), nearbyNodes) {
			if this, next := cases.At(i), cases.At(i+1); this.List().Len() == 0 && (this == c.node || next == c.node) {
				before += strings.Replace(this.Test().Text()+next.Test().Text(), c.right.Text(), "", 1)
			}
		}
	} else {
		alternatives := c.node
		for i := 0; i < nearbyNodes && parentOf(alternatives).Kind() == jsast.Logical && parentOf(alternatives).Op() == jsast.OpOr != isNegated(c.node.Op()); i++ {
			alternatives = parentOf(alternatives)
		}
		before, after = textAround(c.node, alternatives)
	}
	return hasWord(before+" "+after, "object", "instanceof", "array", "null", "buffer", "boolean") && c.right.Text() != "null"
}

// wholeCondition returns the chain of logical operators that n is a part of.
func wholeCondition(n jsast.Node) jsast.Node {
	for i := 0; i < nearbyNodes && parentOf(n).Kind() == jsast.Logical; i++ {
		n = parentOf(n)
	}
	return n
}

func typeofAdvice(name, operand string) string {
	switch name = strings.ToLower(name); {
	case name == "array":
		return "Array.isArray(" + operand + ")"
	case name == "null":
		return operand + " === null"
	case coercion.TypeofKinds(name) != 0:
		return fmt.Sprintf("typeof %s === '%s'", operand, name)
	}
	return "typeof gives only " + strings.Join(coercion.Any.Typeof(), ", ")
}

func (f *finder) disjointTypes(c comparison, left, right value.Value) {
	subject, v, w := c.left, left, right
	if isLiteral(c.left.Unwrap()) || c.node.Kind() == jsast.Call && isFirm(right) {
		subject, v, w = c.right, right, left
	}
	a, _ := v.OfKind(^coercion.Nullish)
	b, _ := w.OfKind(^coercion.Nullish)
	switch {
	case a.Kind == 0 || isLiteral(subject.Unwrap()) && c.node.Kind() != jsast.Call:
		return
	case b.Kind == 0:
		if b = w.Facts[0]; !b.Is(value.Constant) || !expectsOtherAbsence(c, v, subject) {
			return // a defensive check
		}
	case v.Has(value.Documented) && !isPromise(a), w.Has(value.Documented) && !isPromise(b), isSetting(subject, a, b),
		isRefutedGuess(a, b), isRefutedGuess(b, a),
		a.Site().Kind() == jsast.ObjectLiteral && b.Kind == coercion.Boolean, // false stands for "none", as null does
		a.Origin.Kind() == jsast.Identifier && b.Kind == coercion.Boolean:    // a left-over check, after typeof has decided
		return
	case isFirm(v) && (isFirm(w) || holdsNumber(a) && b.Kind == coercion.Number || c.node.Kind() == jsast.Call && !w.Has(value.Argument)):
	case isFirm(w) && holdsNumber(b) && a.Kind == coercion.Number && !b.Is(value.Constant):
		subject, v, w, a, b = otherOperand(c, subject), w, v, b, a
	default:
		return
	}
	if f.hasSiblingCheck(c, subject) {
		return
	}
	f.report(fault{
		at: c.place(), level: levelOf(v, w), from: []value.Fact{a, b},
		message: fmt.Sprintf("%s never equals %s: %s", a.Noun(), b.Noun(), c.outcome()),
		label:   fmt.Sprintf("%s is %s", code(subject), a.Noun()), help: conversionAdvice(subject, v, a, b),
	})
}

// isRefutedGuess reports whether a field is taken for a number by its name alone,
// and is compared with something that suggests another meaning of that name.
func isRefutedGuess(fact, other value.Fact) bool {
	return fact.Is(value.Guessed) && fact.Kind == coercion.Number && fact.Origin.Kind() != jsast.Call &&
		!holdsNumber(other) && other.Mark != value.EmptyText && nameOf(fact.Origin) != "keyCode"
}

func otherOperand(c comparison, n jsast.Node) jsast.Node {
	if n == c.left {
		return c.right
	}
	return c.left
}

// expectsOtherAbsence reports whether a test for null or undefined is a mistake
// about how the value says "nothing", and not mere caution.
func expectsOtherAbsence(c comparison, v value.Value, subject jsast.Node) bool {
	if absent, ok := v.OfKind(coercion.Nullish); ok {
		// Where only the name of the method is known, that of the attribute must be HTML's.
		return absent.Is(value.Library) && !absent.Is(value.Argument) && absent.Origin.Kind() == jsast.Call &&
			(!absent.Is(value.Guessed) || hasWord(absent.Origin.List().At(0).Text(), "data", "aria", "href", "src", "disabled", "checked", "class"))
	}
	_, ok := v.Every(func(fact value.Fact) bool {
		switch {
		case fact.Is(value.Argument | value.Declared):
			return false
		case isPromise(fact):
			return isForgottenPromise(subject.Unwrap(), v)
		case fact.Mark == value.Position:
			return !fact.Is(value.Guessed) || subject.File().Language() == jsast.JavaScript // else the compiler knows better
		}
		return v.Certain() && !c.loose && fact.Kind != coercion.String && (fact.Origin.Kind() == jsast.Assign || fact.Origin.Kind() == jsast.Binary)
	})
	return ok
}

// isSetting recognises a constant at the top of a file that its users may edit,
// unless it looks like what it is compared with.
func isSetting(subject jsast.Node, a, b value.Fact) bool {
	return a.Is(value.Constant) && subject.Symbol().Scope().Kind() == jsast.Program && a.Mark != value.NumericText && b.Mark != value.NumericText
}

func conversionAdvice(subject jsast.Node, v value.Value, a, b value.Fact) string {
	switch absent, mayBeAbsent := v.OfKind(coercion.Nullish); {
	case isPromise(a):
		return "await " + code(subject)
	case b.Kind&coercion.Nullish != 0 && mayBeAbsent:
		return "compare with " + absent.Noun() + ", which is what stands for a missing one"
	case a.IsFunction():
		return "call it: " + code(subject) + "()"
	case a.Mark == value.Position:
		return "compare with -1"
	case a.Kind == coercion.String && b.Kind == coercion.Number, a.Kind == coercion.BigInt && b.Kind == coercion.Number:
		return "Number(" + code(subject) + ")"
	case a.Kind == coercion.String && b.Kind == coercion.Boolean:
		return "compare with the text 'true' or 'false'"
	}
	return "convert one side, so that both have the same type"
}

// hasSiblingCheck reports whether the same operand is also tested in another way
// beside c, as in `x === 1 || x === '1'`. Such code allows for either type.
func (f *finder) hasSiblingCheck(c comparison, operand jsast.Node) bool {
	if operand = operand.Unwrap(); operand.Kind() == jsast.Assign {
		operand = operand.Left()
	}
	kinds := f.Of(c.left).Kinds()
	if c.node.Kind() == jsast.Case {
		cases := c.node.Parent().List()
		for i := range min(cases.Len(), nearbyNodes) {
			if test := cases.At(i).Test(); test.Exists() && f.Of(test).Kinds()&kinds != 0 {
				return true
			}
		}
		return false
	}
	whole := wholeCondition(c.node)
	for id := whole.ID(); id >= max(whole.FirstID(), whole.ID()-4*nearbyNodes); id-- {
		n := f.file.Node(id)
		if n.Kind() != operand.Kind() || c.node.Contains(n) || n.Text() != operand.Text() {
			continue
		}
		user := parentOf(n)
		if user.Kind() != jsast.Binary || !isEquality(user.Op()) {
			return true
		}
		if coercion.MayEqual(f.Of(operand).Kinds(), f.Of(otherSide(user, n)).Kinds(), user.Op() == jsast.OpEq || user.Op() == jsast.OpNotEq) {
			return true
		}
	}
	return false
}
