package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func argumentCoercion(f *finder) {
	if _, mentioned := f.file.NameID("parseInt"); !mentioned {
		return
	}
	for call := range f.file.All(jsast.Call) {
		argument := call.List().At(0)
		switch {
		case methodName(call) == "map" && f.isParseInt(argument) && mayBeArray(f.Of(call.Callee().Object())):
			f.report(fault{
				at:      argument,
				message: "map passes each index to parseInt as the radix", label: `["1", "7", "11"] gives [1, NaN, 3]`,
				help: "map((text) => parseInt(text, 10))", fix: replace(argument, "(text) => parseInt(text, 10)"), notes: constantNote(call),
			})
		case f.isParseInt(call.Callee()):
			f.parsedFraction(call, argument)
		}
	}
}

func (f *finder) isParseInt(n jsast.Node) bool {
	if nameOf(n) != "parseInt" {
		return false
	}
	callee, _ := f.Of(n).Single()
	_, name, _ := callee.Builtin()
	return name == "parseInt"
}

func (f *finder) parsedFraction(call, argument jsast.Node) {
	v := f.Of(argument)
	fact, ok := v.Find(func(fact value.Fact) bool { return fact.Mark == value.Ratio || fact.Mark == value.Fraction })
	if !ok || !v.Mostly(coercion.Number) || call.List().Len() > 1 && call.List().At(1).Text() != "10" {
		return
	}
	if user := parentOf(call); isEquality(user.Op()) && otherSide(user, call).Text() == argument.Text() {
		return // a test for a whole number, which a tiny one rightly fails
	}
	if isBoundedBefore(argument, call) || isBoundedBefore(fact.Origin.Left(), call) {
		return // `if (days >= 1) parseInt(days)`
	}
	level := analysis.Warning
	if number, isConstant := v.Number(); fact.Mark == value.Fraction && (!isConstant || number >= 1e-6) || f.isWholeDivision(fact.Origin, call) {
		level = analysis.Note // it is seldom small enough to be written with an exponent
	}
	f.report(fault{
		at: call, level: level, from: []value.Fact{fact},
		message: "parseInt reads a number as text, so a tiny fraction gives a wrong digit",
		label:   `0.0000005 is written "5e-7", which gives 5`, notes: constantNote(call),
		help: "Math.trunc(" + code(argument) + ")", fix: replace(call, "Math.trunc("+argument.Text()+")"),
	})
}

// isWholeDivision recognises `parseInt(a / b)` as the old way to divide whole
// numbers, where nothing suggests that a may be a million times smaller than b.
func (f *finder) isWholeDivision(n, call jsast.Node) bool {
	if _, isConstant := f.Of(n.Right()).Number(); n.Op() != jsast.OpDiv || isConstant {
		return false
	}
	isParameter := func(n jsast.Node) bool { return n.Symbol().Kind() == jsast.SymbolParameter }
	divisor, _ := f.Of(n.Right()).Single()
	return divisor.Mark == value.Count || call.Contains(n) && (!isParameter(n.Left()) || !isParameter(n.Right())) ||
		hasWord(n.Text(), "length", "len", "size", "count", "per", "page", "width", "height", "step", "cols", "columns", "rows", "index")
}

// isBoundedBefore reports whether the variable n is ordered against something other
// than 0 before call, which may be what keeps it from being tiny.
func isBoundedBefore(n, call jsast.Node) bool {
	return n.File() == call.File() && someRead(n, func(use jsast.Node) bool {
		test := parentOf(use)
		return isOrdering(test.Op()) && test.End() <= call.Start() && otherSide(test, use).Text() != "0"
	})
}
