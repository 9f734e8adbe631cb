package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func numericCondition(f *finder) {
	for _, c := range f.conditions {
		v := c.value
		if c.kept || !v.Mostly(coercion.Number) {
			continue
		}
		if position, ok := v.Every(func(fact value.Fact) bool { return fact.Mark == value.Position }); ok && v.Only(coercion.Number) {
			f.positionCondition(c, position)
		}
		if number, _ := v.OfKind(coercion.Number); !c.negated && isRendered(c.node) && !number.Is(value.Constant|value.NonEmpty) && number.Mark != value.Timestamp && !someRead(c.node, isComparedWithZero) {
			x := fault{
				at: c.node, from: []value.Fact{number},
				message: "when this is 0, the page shows \"0\" rather than nothing", label: "is a number",
				help: abridge(asOperand(c.node)) + " > 0", fix: replace(c.node, asOperand(c.node)+" > 0"),
			}
			if v.Kinds()&coercion.Nullish != 0 && !isCount(c.node, number) {
				x.level = analysis.Note // an optional number is tested for being there, and may never be 0
			}
			f.report(x)
		}
	}
}

// isCount reports whether something suggests that the number n may well be 0.
func isCount(n jsast.Node, number value.Fact) bool {
	return number.Mark == value.Count || parentOf(n).Right().Op() == jsast.OpLess ||
		hasWord(n.Text()+" "+number.Origin.Text(), "count", "total", "length", "size", "num", "amount", "quantity", "index")
}

func (f *finder) positionCondition(c condition, position value.Fact) {
	// Code that also compares the position knows about -1, and here means "not the first".
	if position.Is(value.Argument) || choosesByStart(c.node) || someRead(c.node, func(use jsast.Node) bool {
		op := parentOf(use).Op()
		return isEquality(op) || isOrdering(op) || op == jsast.OpBitNot
	}) {
		return
	}
	x := fault{
		at: c.node, from: []value.Fact{position},
		message: "as a condition, \"not found\" (-1) is true and \"found at the start\" (0) is false",
		label:   "is an index or -1", help: abridge(asOperand(c.node)) + " !== -1",
	}
	if c.negated {
		x.help = code(c.node) + " === -1 for \"not found\", or === 0 for \"at the start\""
		// `!text.indexOf(prefix)` is an old way to write startsWith.
		switch receiver := f.Of(c.node.Callee().Object()); {
		case c.node.List().Len() == 2, receiver.Mostly(coercion.String):
			return
		case !isArray(receiver) && methodName(position.Origin) != "findIndex" && !handlesAbsence(c.node):
			x.level = analysis.Note
		}
	} else {
		x.fix = replace(c.node, asOperand(c.node)+" !== -1")
		if methodName(c.node.Callee().Object()) == "slice" {
			x.level = analysis.Note // text is cut so as to ask about its start
		}
	}
	f.report(x)
}

// choosesByStart recognises a ?: whose branches show that the search asks about the
// start: `s.indexOf('/') ? '/' + s : s`, or one that gives that 0, or cuts the start off.
func choosesByStart(search jsast.Node) bool {
	choice := parentOf(search)
	if choice.Kind() != jsast.Conditional || methodName(search) != "indexOf" {
		return false
	}
	text := search.Callee().Object().Text()
	elsewhere, atStart := choice.Then().Unwrap(), choice.Else().Unwrap()
	cut := methodName(atStart)
	return isSum(elsewhere) && elsewhere.Right().Text() == text && atStart.Text() == text ||
		atStart.Text() == "0" && methodName(elsewhere) == "indexOf" && elsewhere.Text() != search.Text() ||
		(cut == "slice" || cut == "substring" || cut == "substr") && atStart.Callee().Object().Text() == text && atStart.List().Len() == 1
}

// handlesAbsence reports whether the code that n guards is what one does with a missing element.
func handlesAbsence(n jsast.Node) bool {
	statement := statementOf(n)
	return statement.Then().Kind() == jsast.Return || statement.Then().List().At(0).Kind() == jsast.Return ||
		hasWord(statement.Then().Text(), "push", "unshift", "add", "concat", "throw")
}

func isComparedWithZero(use jsast.Node) bool {
	user := parentOf(use)
	return user.Kind() == jsast.Binary && user.Right().Text() == "0" && statementOf(user).Kind() == jsast.If
}

// isRendered reports whether n is on the left of an && that gives a part of the page.
func isRendered(n jsast.Node) bool {
	if n.File().Language() == jsast.TypeScript {
		return false
	}
	guards := false
	for range nearbyNodes {
		parent := parentOf(n)
		if parent.Kind() == jsast.Declarator {
			return guards && n.Right().Unwrap().Kind() == jsast.JSXElement && !someRead(parent.Target(), isTested) &&
				someRead(parent.Target(), func(use jsast.Node) bool { return isChildOfElement(use) && isUnguarded(use, n) })
		}
		if parent.Op() != jsast.OpAnd {
			return guards && (isChildOfElement(n) || parent.Kind() == jsast.JSXExpression && n.Right().Unwrap().Kind() == jsast.JSXElement)
		}
		guards, n = guards || parent.Left().Unwrap() == n, parent
	}
	return false
}

func isChildOfElement(n jsast.Node) bool {
	return parentOf(n).Kind() == jsast.JSXExpression && parentOf(n).Parent().Kind() == jsast.JSXElement
}
