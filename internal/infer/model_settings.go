package infer

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// settings knows which options an argument parser leaves as text, and what a store of settings gives back.
type settings struct{ silent }

const (
	listedFlags   = "listed flags"   // of the options of minimist and its kin
	typedResult   = "typed result"   // of the configuration of parseArgs
	typedFlags    = "typed flags"    // of its options
	declaredFlags = "declared flags" // of the call of opts, in a file that declares them to commander
)

func (settings) call(in *Info, behaviour string, call jsast.Node) (value.Value, bool) {
	literal := func(role string, index int) value.Value {
		if f, _ := in.Of(call.List().At(index)).Single(); f.Site().Kind() == jsast.ObjectLiteral {
			return in.modelled(role, f.Site(), call).Doubted()
		}
		return value.Unknown
	}
	switch behaviour {
	case builtins.ListedFlags:
		return literal(listedFlags, 1), true
	case builtins.TypedFlags:
		return literal(typedResult, 0), true
	case builtins.DeclaredFlags:
		return in.modelled(declaredFlags, call, call).Doubted(), true
	case builtins.ReadSetting:
		return in.setting(call), true
	}
	return value.Unknown, false
}

func (settings) field(in *Info, o *value.Object, name string, at jsast.Node) (value.Value, bool) {
	var place jsast.Node // that makes the option text
	switch o.Name {
	case typedResult:
		if options, _ := in.Of(in.option(o.Node, "options")).Single(); name == "values" && options.Site().Kind() == jsast.ObjectLiteral {
			return in.modelled(typedFlags, options.Site(), at).Doubted(), true
		}
	case typedFlags:
		if option := in.option(o.Node, name); in.option(option, "type").StringValue() == "string" && !in.option(option, "multiple").Exists() {
			place = in.option(option, "type")
		}
	case listedFlags:
		place = in.listedAsText(in.option(o.Node, "string"), name)
	case declaredFlags:
		place = in.declaredAsText(o.Node, name)
	default:
		return value.Unknown, false
	}
	if !place.Exists() || in.isWritten(at, name) || in.isWritten(place, name) {
		return value.Unknown, true
	}
	text := in.One(value.Fact{Kind: coercion.String, Mark: value.InputText, Traits: value.Library, Origin: at})
	text.Open = coercion.Undefined
	return text.Doubted(), true
}

// listedAsText returns the entry for name in a list of options, which may also be one name alone.
func (in *Info) listedAsText(list jsast.Node, name string) jsast.Node {
	if list.StringValue() == name {
		return list
	}
	for i := range min(list.List().Len(), limit.Elements) {
		if entry := list.List().At(i); list.Kind() == jsast.ArrayLiteral && entry.StringValue() == name {
			return entry
		}
	}
	return jsast.Node{}
}

// declaredAsText returns the flags in `.option('-p, --port <number>', 'the port')`, if the file
// of the node at declares the option once, with one value and no function to convert it.
func (in *Info) declaredAsText(at jsast.Node, name string) (found jsast.Node) {
	for _, method := range [...]string{"option", "requiredOption"} {
		reads, _ := in.sheet(at).FieldReads(method)
		for _, read := range reads {
			arguments := read.Parent().List()
			_, long, _ := strings.Cut(arguments.At(0).StringValue(), "--")
			long, operand, _ := strings.Cut(long, " ")
			if !strings.EqualFold(strings.ReplaceAll(long, "-", ""), name) {
				continue
			}
			third := in.Of(arguments.At(2))
			if found.Exists() || !strings.HasPrefix(operand, "<") || strings.Contains(operand, "...") || arguments.Len() > 2 && !third.Only(coercion.String|coercion.Number) {
				return jsast.Node{}
			}
			found = arguments.At(0)
		}
	}
	return found
}

// setting gives what `store.get(key)` may return: what its file sets under that key, or anything
// from outside. A file that sets the text "true" shows that the setting is a switch written out.
func (in *Info) setting(get jsast.Node) value.Value {
	v := value.Unknown
	setters, _ := in.sheet(get).FieldReads("set")
	for _, setter := range setters {
		set := setter.Parent()
		if !setter.Object().Equal(get.Callee().Object()) || !set.List().At(0).Equal(get.List().At(0)) {
			continue
		}
		if isSetIfAbsent(get, set) {
			return value.Unknown
		}
		given := set.List().At(1)
		if text := given.StringValue(); text == "true" || text == "false" {
			v = in.Union(v, in.Primitive(coercion.String, value.SwitchText, given))
		} else if stored := in.Of(given); stored.Seen()&^(coercion.String|coercion.Nullish) != 0 {
			return value.Unknown // the file converts it
		} else if f, _ := stored.Single(); f.Mark == value.InputText || f.Mark == value.NumericText {
			v = in.Union(v, in.Varying(in.One(f)))
		}
	}
	return v.Doubted()
}

// isSetIfAbsent recognises `if (!store.get(key)) store.set(key, …)`.
func isSetIfAbsent(get, set jsast.Node) bool {
	not := get.Outermost().Parent()
	return not.Op() == jsast.OpNot && not.Parent().Then().Contains(set)
}
