package rules

import (
	"iter"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// objectToString finds an object whose text is of no use.
var objectToString = rule{"object-to-string", []check{
	{"default-text", analysis.Error, defaultText},
	{"declared-alternative", analysis.Warning, declaredAlternative},
	{"declared-alternative-converted", strictOnly, nil},
	{"list-of-objects", analysis.Warning, listOfObjects},
	{"list-with-objects", analysis.Warning, listWithObjects},
	{"list-of-markup", analysis.Warning, listOfMarkup},
	{"function-source", analysis.Error, functionSource},
	{"chunk-decoded-alone", analysis.Warning, chunkDecodedAlone},
	{"chunk-of-output", analysis.Note, nil},
	{"record-printed", analysis.Warning, recordPrinted},
	{"serialised-and-printed", strictOnly, serialisedAndPrinted},
}}

// printed yields the objects that become text, unless that text is itself under test.
func printed(f *finder) iter.Seq[site.Conversion] {
	return func(yield func(site.Conversion) bool) {
		start, terms := -1, 0
		for c := range f.Conversions(site.Added|site.AsText|site.Explicit, coercion.Object) {
			// The terms of one sum start together. Past a few dozen, more findings say nothing new.
			if terms++; c.Node.Start() != start {
				start, terms = c.Node.Start(), 1
			}
			if terms <= tree.Nearby && !intent.TestsText(c) && !yield(c) {
				return
			}
		}
	}
}

// defaultText finds `'Hello, ' + user`.
func defaultText(f *finder) {
	for c := range printed(f) {
		object, ok := c.Arriving(func(fact value.Fact) bool { return f.DefaultText(c, fact) != "" })
		if !ok || c.Use == site.Sent && isBody(object) {
			continue
		}
		x := fault{
			at: c.Operand, isSure: site.IsSure(c.Value), from: facts(object), advice: advice.ForText(c, object),
			message: object.Noun() + " becomes the text " + f.DefaultText(c, object), label: "is " + object.Noun(),
		}
		if c.Use != site.Listed && c.Value.Varied() && site.IsDeclaredPromise(object) {
			x.message, x.label = "when this is a promise, it becomes the text "+f.DefaultText(c, object), "may be a promise"
		} else if c.Use == site.Listed {
			x.message, x.label = "each element becomes the text "+f.DefaultText(c, object), "holds "+object.Noun()
		} else if c.Operand.Kind().IsFunction() {
			x.label = "returns " + object.Noun()
		}
		f.report(x)
	}
}

// declaredAlternative finds a `string | User` that is printed before any test has told which it is.
// It is mild in `String(value)`, which is how code prints whatever it is given.
func declaredAlternative(f *finder) {
	for c := range printed(f) {
		object, ok := c.Value.Find(func(fact value.Fact) bool {
			return fact.Is(value.Declared) && !fact.Is(value.Documented) && f.DefaultText(c, fact) != ""
		})
		if ok && c.Use&(site.Sent|site.Listed) == 0 && (c.Use != site.Added || f.MakesText(c)) && !intent.MayBeNarrowed(c.Operand) {
			f.report(fault{
				at: c.Operand, isMild: c.Use == site.Explicit && tree.Method(c.Node) == "", from: facts(object), label: "may be " + object.Noun(),
				message: "when this is " + object.Noun() + ", it becomes the text " + f.DefaultText(c, object),
				advice:  advice.Unwrapping(c.Operand, object, advice.Say("test its type first, and for the object use one of its fields")),
			})
		}
	}
}

// isBody reports whether a request sends the object as it is. That is any built-in but a container, as
// streams and buffers have many names, and the { uri } by which React Native's forms name a file.
func isBody(object value.Fact) bool {
	for _, property := range object.Site().List().All() {
		if property.Key().Name() == "uri" {
			return true
		}
	}
	return object.Class() != "" && !slices.ContainsFunc([]string{"Promise", "Array", "Map", "Set", "Record"}, object.IsA)
}

// printedList returns the array that c joins with commas, and its elements.
func printedList(f *finder, c site.Conversion) (list value.Fact, elements value.Value) {
	list, ok := c.Value.Every(func(fact value.Fact) bool { return fact.IsA("Array") && !f.Primitive(c, fact).Own })
	if !ok || c.Use == site.Added && !f.MakesText(c) {
		return list, value.Unknown
	}
	return list, f.Joined(c.Value, c.Operand)
}

// listOfObjects finds `'Users: ' + users`.
func listOfObjects(f *finder) {
	for c := range printed(f) {
		_, elements := printedList(f, c)
		if site.IsArray(elements) { // a list of lists is flattened
			elements = f.Elements(elements, c.Operand)
		}
		c.Use = site.Listed
		if object, ok := elements.Every(func(fact value.Fact) bool { return f.DefaultText(c, fact) != "" }); ok {
			f.report(fault{
				at: c.Operand, from: facts(object), label: "holds " + object.Noun(),
				message: "each element of this array becomes the text " + f.DefaultText(c, object),
				advice:  advice.Say("$.length for a count, or map each element to its text", c.Operand),
			})
		}
	}
}

// listWithObjects finds `parts.join()`, where only some of the parts are objects. A type or a literal must
// say so: of several pushes, a mode may choose the ones that run.
func listWithObjects(f *finder) {
	for c := range printed(f) {
		elements := c.Value
		if c.Use != site.Listed {
			_, elements = printedList(f, c)
		}
		c.Use = site.Listed
		object, ok := elements.Find(func(fact value.Fact) bool {
			return (fact.Is(value.Declared) || tree.User(fact.Origin).Kind() == jsast.ArrayLiteral) && f.DefaultText(c, fact) != ""
		})
		if ok && elements.Open&^coercion.Nullish == 0 && !intent.TestsElements(c.Operand) {
			f.report(fault{
				at: c.Operand, from: facts(object), label: "may hold " + object.Noun(), advice: advice.Say("map each element to its text first"),
				message: object.Noun() + " among the elements becomes the text " + f.DefaultText(c, object),
			})
		}
	}
}

// listOfMarkup finds `<ul>${items.map(toHTML)}</ul>` in a template.
func listOfMarkup(f *finder) {
	for c := range printed(f) {
		list, elements := printedList(f, c)
		if _, ok := elements.Every(func(fact value.Fact) bool { return fact.Is(value.Markup) && !intent.IsOption(fact) }); ok && c.Use != site.Listed && tree.Method(c.Node) != "toString" && !c.Operand.Is(jsast.Written) {
			f.report(fault{
				at: c.Operand, from: facts(list), message: "an array of markup is joined with commas, which then show on the page",
				label: "is an array", advice: advice.Rewrite(c.Operand, "$.join('')", c.Operand).Saying("add .join(''), or join it with what should stand between"),
			})
		}
	}
}

// functionSource finds `'in ' + process.cwd`. A function that was passed in is named in a message for want of anything better.
func functionSource(f *finder) {
	for c := range printed(f) {
		function, ok := c.Value.Every(func(fact value.Fact) bool {
			isPassedIn := fact.Is(value.Argument) || fact.Is(value.Declared) && f.Result(fact).Seen()&(coercion.Object|coercion.Undefined) != 0
			return fact.IsFunction() && !isPassedIn && !f.Primitive(c, fact).Own
		})
		if !ok || intent.WantsSource(c) {
			continue
		}
		x := fault{
			at: c.Operand, isSure: site.IsSure(c.Value), from: facts(function), label: "is " + function.Noun(),
			message: "a function that is not called becomes its source text", advice: advice.Unwrapping(c.Operand, function, advice.Say("$.name", c.Operand)),
		}
		if function.Function().Kind().IsClass() {
			x.message = "a class becomes its source text"
		}
		f.report(x)
	}
}

// chunkDecodedAlone finds `body += chunk`. It is mild for text that is not parsed, which is mostly ASCII or unused.
func chunkDecodedAlone(f *finder) {
	for c := range f.Conversions(site.Added, coercion.Object) {
		chunk, ok := c.Value.Every(func(fact value.Fact) bool { return fact.Mark == value.Chunk })
		if ok && (c.Node.Kind() == jsast.Assign || tree.Target(c.Node).Equal(c.Partner())) {
			f.report(fault{
				at: c.Operand, isMild: !intent.IsParsedAsData(c.Partner()), from: facts(chunk), label: "is a Buffer",
				message: "each chunk is decoded alone, so a character that is split between two is corrupted",
				advice:  advice.Say("call setEncoding('utf8') on the stream first, or use Buffer.concat"),
			})
		}
	}
}

// reportReused reports c, whose operand other code takes for an object, unless it may have text of its own.
func reportReused(f *finder, c site.Reused, use jsast.Node, usedAs string, repair advice.Advice) {
	if !f.MakesText(c.Conversion) || intent.AllowsSeveralTypes(c) || intent.MayPrintWell(c) || intent.ShowsWhatWasRefused(f.File, c.Operand) {
		return
	}
	if use.Kind() != jsast.Member || !f.MayHaveOwnText(tree.Name(use)) {
		f.report(fault{
			at: c.Operand, places: pointing(use, usedAs), advice: repair, label: "is put in text whole",
			message: `this is used as an object elsewhere, and a plain object becomes the text "[object Object]"`,
		})
	}
}

// recordPrinted finds `'Hello, ' + user` beside `user.name`, wherever user comes from.
func recordPrinted(f *finder) {
	for c, read := range f.Reused(site.Added|site.AsText, site.IsReadAsRecord) {
		if field := site.MemberOf(read); !intent.PrintsOnPurpose(c) {
			reportReused(f, c, field, "a field of it is read here", advice.Say("use one of its fields, such as $", field))
		}
	}
}

// serialisedAndPrinted finds `'Got ' + reply` beside `JSON.stringify(reply)`.
func serialisedAndPrinted(f *finder) {
	if _, isMentioned := f.Tree.NameID("stringify"); !isMentioned {
		return
	}
	isSerialised := func(n jsast.Node) bool {
		call := tree.User(n)
		return tree.Method(call) == "stringify" && tree.Receiver(call).IsGlobal("JSON") && call.List().At(0) == n.Outermost()
	}
	for c, read := range f.Reused(site.Added|site.AsText, isSerialised) {
		reportReused(f, c, tree.User(read), "it is written as JSON here", advice.Rewrite(c.Operand, "JSON.stringify($)", c.Operand))
	}
}
