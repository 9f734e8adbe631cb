package rules

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// storedFalse finds text from outside that stands for a boolean.
func (f *finder) storedFalse(c condition, v value.Value) {
	if c.kept || someRead(c.node, isUsedAsText) {
		return
	}
	input, ok := v.Find(func(fact value.Fact) bool { return fact.Mark == value.InputText })
	fallback, hasFallback := v.Find(func(fact value.Fact) bool {
		return fact.Origin.Kind() == jsast.StringLiteral && fact.Origin.StringValue() == "false" || ok && fact.Kind == coercion.Boolean && isFallbackFor(fact.Origin, input.Origin) &&
			(fact.Origin.Text() == "true" || fact.Origin.Text() == "false" && !hasWord(input.Origin.Text(), "debug", "verbose", "trace", "ci"))
	})
	var shown []value.Fact
	switch {
	case hasFallback:
		shown = []value.Fact{input, fallback}
	case !ok || !v.Mostly(coercion.String) && nameOf(input.Origin.Object()) != "dataset":
		return
	case nameOf(input.Origin.Callee()) == "getInput":
		// An action's input that is only ever tested is a switch.
		if before, after := textAround(input.Origin, jsast.Node{}); strings.Contains(before+after, input.Origin.Text()) || isPresenceCheck(c) {
			return
		}
		shown = []value.Fact{input}
	default:
		stored, ok := f.storedBoolean(input.Origin)
		if _, after := textAround(c.node, guarded(c.node)); !ok || strings.Contains(after, c.node.Text()) && !strings.Contains(after, c.node.Text()+" = ") {
			return
		}
		shown = []value.Fact{input, stored}
	}
	f.report(fault{
		at: c.node, from: shown,
		message: `this is text, and the text "false" is truthy`, label: "is text, not a boolean", help: code(c.node) + " === 'true'",
	})
}

// isFallbackFor recognises `input || fallback`. Being set at all is how variables
// such as DEBUG are meant to work, so the caller leaves those out.
func isFallbackFor(fallback, input jsast.Node) bool {
	user := parentOf(fallback)
	return user.Kind() == jsast.Logical && user.Left().Unwrap() == input
}

// guarded returns the conditional expression or statement that n is a test in.
func guarded(n jsast.Node) jsast.Node {
	return enclosing(n, func(n jsast.Node) bool { return n.Kind() == jsast.Conditional || !n.Kind().IsExpression() })
}

func isUsedAsText(use jsast.Node) bool {
	return !isTested(use) && parentOf(use).Kind() != jsast.ExportSpecifier
}

// isPresenceCheck recognises `if (!token) throw …`.
func isPresenceCheck(c condition) bool {
	then := statementOf(c.node).Then()
	return c.negated && hasWord(then.Text(), "throw", "failed")
}

// storedBoolean finds a place in the file that stores a possible false where read reads.
func (f *finder) storedBoolean(read jsast.Node) (value.Fact, bool) {
	var values []jsast.Node
	store, key := read.Object(), read.Key().Name()
	setter := map[string]string{"getItem": "setItem", "getAttribute": "setAttribute"}[methodName(read)]
	if setter != "" {
		store, key = read.Callee().Object(), read.List().At(0).Text()
		if text, ok := f.Of(read.List().At(0)).Text(); ok {
			key = text
		}
	}
	if key == "" || read.File() != f.file {
		return value.Fact{}, false
	}
	for _, write := range f.FieldWrites(read, key) {
		if nameOf(write.Object()) == nameOf(store) {
			values = append(values, write.Parent().Right())
		}
	}
	for _, call := range f.methodCalls {
		if methodName(call) == setter && nameOf(call.Callee().Object()) == nameOf(store) {
			if text, _ := f.Of(call.List().At(0)).Text(); text == key || call.List().At(0).Text() == key {
				values = append(values, call.List().At(1))
			}
		}
	}
	for _, stored := range values {
		if fact, ok := f.Of(stored).Find(mayBeFalse); ok {
			return fact, true
		}
		if stored.Key().Name() == "checked" && len(f.Of(stored).Facts) == 0 {
			return value.Fact{Kind: coercion.Boolean, Origin: stored}, true
		}
	}
	return value.Fact{}, false
}

func mayBeFalse(fact value.Fact) bool {
	text, _ := fact.Text()
	return text == "false" || fact.Kind == coercion.Boolean && (!fact.Is(value.Constant) || !fact.Origin.BooleanValue())
}
