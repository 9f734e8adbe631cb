package rules

import (
	"fmt"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// objectArithmetic finds an object where a number was meant.
var objectArithmetic = rule{"object-arithmetic", []check{
	{"seedless-reduce", analysis.Warning, seedlessReduce},
	{"object-added", analysis.Error, objectAdded},
	{"object-as-number", analysis.Error, objectAsNumber},
	{"list-as-number", analysis.Warning, listAsNumber},
	{"record-as-number", analysis.Warning, recordAsNumber},
}}

// objectAdded finds `total + item`.
func objectAdded(f *finder) {
	for c := range f.Conversions(site.Added, coercion.Object) {
		partner := f.Of(c.Partner())
		if !partner.Mostly(coercion.Number|coercion.Object) || intent.AddsListForText(c, partner) {
			continue
		}
		if object, ok := c.Arriving(func(fact value.Fact) bool { return makesNoNumber(f, c, fact) }); ok {
			reportOperand(f, c, object, "+ turns "+object.Noun()+" into text and joins it, rather than adding")
		}
	}
}

// objectAsNumber finds `item * 2` and `list > 0`.
func objectAsNumber(f *finder) {
	for c := range f.Conversions(site.AsNumber, coercion.Object) {
		switch object, ok := c.Arriving(func(fact value.Fact) bool { return makesNoNumber(f, c, fact) }); {
		case !ok, c.Use == site.Ordered && intent.OrdersEntries(f.File, c, object):
		case c.Use == site.Ordered && f.Of(c.Partner()).Mostly(coercion.Object):
			reportOperand(f, c, object, fmt.Sprintf("%s turns %s into text and compares that", c.Node.Op(), object.Noun()))
		case object.IsA("Array"):
			reportOperand(f, c, object, "an array is turned into text and then a number, which is NaN for two or more elements")
		case c.Use == site.Masked:
			reportOperand(f, c, object, object.Noun()+" under a bitwise operator counts as 0")
		default:
			reportOperand(f, c, object, object.Noun()+" used as a number is NaN")
		}
	}
}

func isBigNumber(fact value.Fact) bool { return fact.IsA("BigDecimal") || fact.IsA("BN") }

func makesNoNumber(f *finder, c site.Conversion, object value.Fact) bool {
	if object.Object == nil || object.Is(value.Documented) && !object.IsA("Promise") {
		return false
	}
	switch made := f.Primitive(c, object); {
	case made.Tag != "":
		return true
	case made.Own, object.IsA("RegExpMatchArray"), object.IsA("RegExpExecArray"): // one match converts as its text does
		return false
	case isBigNumber(object): // its text is a number, so only joining and ordering two go wrong
		_, areBoth := f.Of(c.Partner()).Every(isBigNumber)
		return c.Use == site.Added || c.Use == site.Ordered && areBoth
	}
	return object.IsFunction() || object.IsA("Array") && (c.Use == site.Added || !intent.TakesOneElement(c, object))
}

func reportOperand(f *finder, c site.Conversion, object value.Fact, message string) {
	x := fault{
		at: c.Node, about: nodes(c.Operand, c.Partner()), isSure: site.IsSure(c.Value), from: facts(object), message: message,
		label: holding(c.Operand, object), advice: advice.Unwrapping(c.Operand, object, advice.Say("use one of its fields")),
	}
	switch {
	case c.Node.Op() == jsast.OpBitOr && c.Node.Kind() == jsast.Binary && tree.IsObjectLiteral(c.Node.Right()):
		x.advice = advice.Say("write ||, not |")
	case isBigNumber(object):
		x.advice = advice.Say("use its own methods, such as plus, add or lt")
	case object.IsA("Element"):
		x.advice = advice.Say("Number($.value)", c.Operand)
	case !object.IsA("Array"):
	case c.Use == site.Added && site.IsArray(f.Of(c.Partner())):
		x.advice = advice.Say("$.concat($)", c.Operand, c.Partner())
	case c.Node.Kind() == jsast.Call:
		x.advice = advice.Say("...$", c.Operand)
	default:
		x.isSure, x.advice = false, advice.Say("$.length, or one of its elements", c.Operand)
	}
	f.report(x)
}

// seedlessReduce finds `items.reduce((sum, item) => sum + item.price)`, where the total starts as the first item.
func seedlessReduce(f *finder) {
	for call := range f.Calls("reduce", "reduceRight") {
		callback := call.List().At(0)
		if call.List().Len() != 1 || !callback.Kind().IsFunction() || !site.MayBeArray(f.Of(tree.Receiver(call))) {
			continue
		}
		total, item := callback.Params().At(0).Target(), callback.Params().At(1).Target()
		returns, _ := f.Returns(callback)
		isRecord := item.Kind() == jsast.ObjectPattern || tree.SomeRead(item, hasFieldRead)
		if len(returns) != 1 || !isCalculation(returns[0].Unparen()) || !isRecord || intent.IsTypeTested(total) {
			continue
		}
		result := returns[0].Unparen()
		x := fault{at: returns[0], about: tree.Parts(returns[0]), advice: advice.Say("give reduce a seed, as its second argument")}
		switch {
		case tree.SomeRead(total, isCalculatedWith) || result.Left().Equal(total):
			x.message = "without a seed, reduce starts with the first element itself as the total"
			x.label = advice.Code(total) + " is an element at first, not a number"
			if result.Op() == jsast.OpAdd && !f.Of(result).Only(coercion.String) {
				x.advice = advice.Append(callback, ", 0", "give reduce a seed of 0, as its second argument")
			}
		case tree.SomeRead(total, func(use jsast.Node) bool {
			return hasFieldRead(use) && tree.Name(tree.User(use)) != "length" && isCalculatedWith(tree.User(use))
		}):
			x.message = "from the second round on, " + advice.Code(total) + " is the result so far and has no such field"
			x.label, x.advice = "reads undefined for three or more elements", advice.Say("give reduce a seed, and use $ itself as the total", total)
		default:
			continue
		}
		f.report(x)
	}
}

func isCalculation(n jsast.Node) bool { return n.Op() == jsast.OpAdd || tree.IsArithmetic(n) }

func isCalculatedWith(n jsast.Node) bool { return isCalculation(tree.User(n)) }

// hasFieldRead reports whether a member is taken of n that no number has, nor any text but for its length.
func hasFieldRead(n jsast.Node) bool {
	name := tree.User(n).Key().Name()
	isOfPrimitive := builtins.ClassNamed("String").Member(name) != nil || builtins.ClassNamed("Number").Member(name) != nil
	return tree.User(n).Kind() == jsast.Member && (name == "length" || !isOfPrimitive)
}

// isTakenAsNumber reports whether c is arithmetic, or an ordering against a number.
func isTakenAsNumber(f *finder, c site.Reused) bool {
	return (c.Use == site.Computed || f.Of(c.Partner()).Mostly(coercion.Number)) && !intent.AllowsSeveralTypes(c)
}

// listAsNumber finds `i < rows` beside `rows[i].id`, and `names[Math.random() * names]`, wherever the list comes from.
func listAsNumber(f *finder) {
	isIndexed := func(n jsast.Node) bool {
		return tree.User(n).Kind() == jsast.Index && tree.User(n).Object() == n.Outermost()
	}
	for c := range f.Reused(site.Computed|site.Ordered, func(n jsast.Node) bool { return isIndexed(n) || site.IsReadAsList(n) }) {
		i := slices.IndexFunc(c.Reads, func(read jsast.Node) bool {
			key := tree.User(read).Key()
			return site.IsReadAsList(read) || isIndexed(read) && (key.Contains(c.Node) || c.Use == site.Ordered && key.Symbol().Exists() && key.Equal(c.Partner()))
		})
		if i >= 0 && isTakenAsNumber(f, c) {
			f.report(fault{
				at: c.Node, about: nodes(c.Operand), places: pointing(tree.User(c.Reads[i]), "it is used as a list here"),
				message: "this is used as a list elsewhere, and a list of two or more elements becomes NaN",
				label:   advice.Code(c.Operand) + " is taken for a number", advice: advice.Rewrite(c.Operand, "$.length", c.Operand),
			})
		}
	}
}

// recordAsNumber finds `item * 2` beside `item.price`. An object with methods may have valueOf among them.
func recordAsNumber(f *finder) {
	for c, read := range f.Reused(site.Computed|site.Ordered, site.IsReadAsRecord) {
		if field := site.MemberOf(read); isTakenAsNumber(f, c) && !intent.MayPrintWell(c) && !intent.TakesSpan(f.File, c.Conversion) {
			f.report(fault{
				at: c.Node, about: nodes(c.Operand), places: pointing(field, "a field of it is read here"),
				message: "this is used as an object elsewhere, and a plain object used as a number is NaN",
				label:   advice.Code(c.Operand) + " is taken for a number", advice: advice.Say("use one of its fields, such as $", field),
			})
		}
	}
}
