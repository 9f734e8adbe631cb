package infer

import (
	"cmp"
	"slices"

	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// A Sink is a value that a built-in converts when it is given it.
type Sink struct {
	Operand jsast.Node
	// How is builtins.Stringified, builtins.Body or builtins.Numbered.
	How string
}

// conversionOf returns the mark by which a type says that it converts, or "".
func conversionOf(t *typeexpr.Type) string {
	switch {
	case t == nil:
	case t.Name == builtins.Stringified || t.Name == builtins.Body || t.Name == builtins.Numbered:
		return t.Name
	case t.Form == typeexpr.Intersection:
		return conversionOf(t.Args[len(t.Args)-1])
	}
	return ""
}

// Sinks appends the arguments, and options within them, that a call converts.
func (in *Info) Sinks(sinks []Sink, call jsast.Node) []Sink {
	if name := call.Callee(); !builtins.MayConvert(cmp.Or(name.Key().Name(), name.Name())) {
		return sinks
	}
	callee, _ := in.Of(call.Callee()).Single()
	overload, _ := in.resolve(callee, call)
	if overload == nil {
		return sinks
	}
	for i, argument := range call.List().All() {
		if argument.Kind() == jsast.Spread {
			break
		}
		t := parameterType(overload, i)
		if how := conversionOf(t); how != "" {
			sinks = append(sinks, Sink{argument, how})
		}
		if how := conversionOf(t.Index); how != "" {
			options, _ := in.Of(argument).Single()
			for i := range min(options.Site().List().Len(), limit.Elements) {
				sinks = in.optionSinks(sinks, argument, options.Site().List().At(i).Key().Name(), how)
			}
		}
		for _, field := range t.Fields {
			if how := conversionOf(field.Type); how != "" {
				sinks = in.optionSinks(sinks, argument, field.Name, how)
			}
		}
	}
	return sinks
}

func (in *Info) optionSinks(sinks []Sink, options jsast.Node, name, how string) []Sink {
	f, _ := in.Of(options).Single()
	if f.Site().Kind() != jsast.ObjectLiteral || f.Site().File() != options.File() || in.escaped(f.Object, options) {
		return sinks
	}
	definitions, complete := in.definitions(f.Site(), name)
	writes, computed := in.writesTo(f.Object, name)
	if places := slices.Concat(definitions, writes); complete && !computed && len(places) == 1 && !places[0].Is(jsast.Getter) {
		return append(sinks, Sink{definedValue(places[0]), how})
	}
	return sinks
}

// Stringifies reports whether assigning to the Member or Index target stores text.
func (in *Info) Stringifies(target jsast.Node) bool {
	if target.Object().Kind() == jsast.This && !builtins.MayConvert(target.Key().Name()) {
		return false // the commonest of writes, and `this` is no store of text
	}
	name := "*"
	if key := target.Key(); key.Name() != "" && key.Kind() != jsast.Identifier {
		name = key.Name()
	}
	receiver := in.Of(target.Object())
	var member *builtins.Member
	if f, ok := receiver.Single(); ok {
		member = classOfNative(f).Member(name)
	} else if len(receiver.Facts) == 0 || receiver.Has(value.Library) {
		member = builtins.Distinctive(name)
	}
	return member != nil && conversionOf(member.Type) != ""
}
