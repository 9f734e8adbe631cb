package rules

import (
	"fmt"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func objectToString(f *finder) {
	// The terms of one sum start together. Past a few dozen, more findings say nothing new.
	said := map[int]int{}
	for _, c := range f.conversions {
		if c.use&(added|asText|explicit) == 0 || c.value.Seen()&coercion.Object == 0 || said[c.node.Start()] == nearbyNodes || isDeliberateText(c) {
			continue
		}
		for _, check := range [...]func(conversion) (fault, bool){f.defaultTextFault, f.arrayTextFault, f.functionTextFault, f.chunkTextFault} {
			if x, ok := check(c); ok {
				x.at = c.operand
				said[c.node.Start()]++
				f.report(x)
				break
			}
		}
	}
}

// isDeliberateText recognises a test of the text itself, as in `String(x) === '[object Map]'`.
func isDeliberateText(c conversion) bool {
	user := parentOf(c.node)
	if c.use == explicit && hasWord(user.Callee().Text(), "expect", "assert", "equal", "is") {
		return true
	}
	return isEquality(user.Op()) && strings.Contains(otherSide(user, c.node).Text(), "[object ")
}

// isBody reports whether a request sends f as it is.
func isBody(fact value.Fact) bool {
	for _, class := range [...]string{"Blob", "FormData", "URLSearchParams", "ArrayBuffer", "DataView", "ReadableStream", "Document"} {
		if fact.IsA(class) {
			return true
		}
	}
	// So is any other built-in that is no container: streams and buffers have many names.
	return fact.Class() != "" && !isPromise(fact) && !fact.IsA("Array") && !fact.IsA("Map") && !fact.IsA("Set") && !fact.IsA("Record")
}

func (f *finder) defaultTextFault(c conversion) (fault, bool) {
	matches := f.hasDefaultText(c)
	object, ok := arriving(c.value, c.operand, matches)
	if !ok {
		object, ok = c.value.Find(func(fact value.Fact) bool {
			return isPromise(fact) && fact.Is(value.Declared) && !fact.Is(value.Documented)
		})
	}
	if !ok || c.use == sent && isBody(object) {
		return fault{}, false
	}
	x := fault{
		level: levelOf(c.value), from: []value.Fact{object},
		message: fmt.Sprintf("%s becomes the text %s", object.Noun(), f.defaultText(object, c)),
		label:   "is " + object.Noun(), help: "JSON.stringify(" + code(c.operand) + "), or one of its fields",
	}
	switch {
	case c.use == listed:
		x.message, x.label = "each element becomes the text "+f.defaultText(object, c), "holds "+object.Noun()
		if x.help = "map each element to its text first"; isPromise(object) {
			x.help = "(await Promise.all(" + code(c.operand) + ")).join(…)"
		}
	case isFunction(c.operand):
		x.label, x.help = "returns "+object.Noun(), "replace does not wait: await the replacements first, then put them in"
	case isPromise(object):
		x.help = "await " + code(c.operand)
	case object.IsA("Element"):
		x.help = "use its value, textContent or outerHTML"
	case object.IsA("Map") || object.IsA("Set"):
		x.help = "[..." + code(c.operand) + "].join(', ')"
	case !c.operand.Is(jsast.Written) && c.use != explicit:
		x.fix = wrap("JSON.stringify", c.operand)
	}
	return x, true
}

func (f *finder) arrayTextFault(c conversion) (fault, bool) {
	array, ok := c.value.Every(func(fact value.Fact) bool { return fact.IsA("Array") && !f.Convert(fact, c.hint(), c.operand).Own })
	if !ok || c.use == listed || c.use == added && !f.isJoined(c) {
		return fault{}, false
	}
	elements := f.Elements(c.value, c.operand)
	c.use = listed
	if object, ok := elements.Every(f.hasDefaultText(c)); ok {
		return fault{
			from:    []value.Fact{object},
			message: "each element of this array becomes the text " + f.defaultText(object, c),
			label:   "holds " + object.Noun(), help: "JSON.stringify(" + code(c.operand) + "), or map each element to its text",
		}, true
	}
	if _, ok := elements.Every(func(fact value.Fact) bool { return fact.Is(value.Markup) }); ok && methodName(c.node) != "toString" && !c.operand.Is(jsast.Written) {
		return fault{
			from:    []value.Fact{array},
			message: "an array of markup is joined with commas, which then show on the page",
			label:   "is an array", help: "add .join('')", fix: replace(c.operand, tight(c.operand)+".join('')"),
		}, true
	}
	return fault{}, false
}

func (f *finder) functionTextFault(c conversion) (fault, bool) {
	// A function that was passed in is named in a message for want of anything better.
	function, ok := c.value.Every(func(fact value.Fact) bool {
		return fact.IsFunction() && !fact.Is(value.Argument) && !f.Convert(fact, c.hint(), c.operand).Own
	})
	if !ok || c.use&(explicit|listed) != 0 || c.operand.Unparen().Kind().IsFunction() || wantsSource(c) {
		return fault{}, false
	}
	x := fault{
		level: levelOf(c.value), from: []value.Fact{function},
		message: "a function that is not called becomes its source text",
		label:   "is " + function.Noun(), help: "call it: " + code(c.operand) + "()", fix: replace(c.operand, tight(c.operand)+"()"),
	}
	if function.Function().Kind().IsClass() {
		x.message, x.help, x.fix.Edits = "a class becomes its source text", member(c.operand, "name"), nil
	}
	return x, true
}

// wantsSource recognises code that is put together from a function's source, and
// `fn + ”`, which asks for it.
func wantsSource(c conversion) bool {
	if c.use&(stored|sent) != 0 {
		return methodName(c.node) == "test" || methodName(c.node) == "exec"
	}
	whole := c.node
	for i := 0; i < nearbyNodes && isSum(parentOf(whole)); i++ {
		whole = parentOf(whole)
	}
	before, after := textAround(c.operand, whole)
	const glue = " \t\r\n+'\"`${}"
	before, after = strings.TrimRight(before, glue), strings.TrimLeft(after, glue)
	return before == "" && after == "" || strings.HasPrefix(after, ")(") || strings.HasPrefix(after, ").") || strings.HasPrefix(after, ");") ||
		strings.HasPrefix(after, "(") || strings.HasPrefix(after, ";") || before == "(" ||
		hasWord(before+" "+after, "function", "return", "var", "const", "let", "script", "exports", "onmessage")
}

func (f *finder) chunkTextFault(c conversion) (fault, bool) {
	chunk, ok := c.value.Every(func(fact value.Fact) bool { return fact.Mark == value.Chunk })
	if !ok || c.use != added || c.node.Kind() != jsast.Assign && targetOf(c.node).Text() != c.partner().Text() {
		return fault{}, false
	}
	// What a child process or a socket sends is mostly ASCII, and is only logged. That
	// does not hold where it is parsed, or where the child is fed some content.
	stream, _ := f.Of(parentOf(enclosing(c.node, isFunction)).Callee().Object()).Single()
	level := analysis.Warning
	if (stream.IsA("ByteStream") && !isFed(stream.Origin.Object(), c.node) || stream.Class() == "net.Socket" || stream.Class() == "tls.TLSSocket") &&
		!someRead(c.partner(), func(use jsast.Node) bool { return methodName(parentOf(use)) == "parse" }) {
		level = analysis.Note
	}
	return fault{
		level: level, from: []value.Fact{chunk},
		message: "each chunk is decoded alone, so a character that is split between two is corrupted",
		label:   "is a Buffer", help: "call setEncoding('utf8') on the stream first, or use Buffer.concat",
	}, true
}

// isFed reports whether code near at does more with a child's stdin than close it.
func isFed(child, at jsast.Node) bool {
	before, after := textAround(at, jsast.Node{})
	near, input := before+after, child.Text()+".stdin"
	return strings.Count(near, input) > strings.Count(near, input+".end()")
}
