package infer

import (
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// astro knows the global Astro, and the variables that define:vars gives to a script.
type astro struct{ silent }

const astroGlobal = "astro global"

func (astro) global(in *Info, n jsast.Node) (value.Value, bool) {
	switch {
	case in.dialect(n) != outline.Astro:
		return value.Unknown, false
	case n.Name() == "Astro":
		return in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("astro.Global"), Name: astroGlobal, Node: n}, n).Doubted(), true
	}
	return value.Unknown, in.mentions(n, "define:vars") && in.isDefinedVariable(n)
}

// isDefinedVariable reports whether define:vars may give n to the script around it.
func (in *Info) isDefinedVariable(n jsast.Node) bool {
	script := n
	for script.Exists() && script.Kind() != jsast.Script && in.spend(1) {
		script = script.Parent()
	}
	given := attributeOf(script.Parent(), "define:vars").Value().Operand()
	found, complete := in.definitions(given, n.Name())
	return len(found) > 0 || !complete || given.Exists() && given.Kind() != jsast.ObjectLiteral
}

// field gives Astro.props, whose type is the one named Props.
func (astro) field(in *Info, o *value.Object, name string, at jsast.Node) (value.Value, bool) {
	if o.Name != astroGlobal || name != "props" {
		return value.Unknown, false
	}
	if v, ok := in.passedProps(o.Node); ok {
		return v, true
	}
	if !o.Node.Lookup("Props").Exists() {
		return value.Unknown, true
	}
	return in.typed(in.types.Comment(&typeexpr.Type{Form: typeexpr.Named, Name: "Props"}, o.Node), at), true
}
