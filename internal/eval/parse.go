package eval

import (
	"errors"
	"strings"

	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

// parse reads a script. The parser is more lenient than an engine, as it also reads
// modules and JSX, so what a script may not contain is refused here.
func (m *machine) parse(source string) (jsast.Node, *jsast.SyntaxError) {
	const treeBytesPerByte = 32
	m.spend(slowWork)
	m.reserve(float64(len(source)), treeBytesPerByte)
	file, err := jsast.Parse("script.js", source, jsast.Options{})
	if syntaxError, ok := errors.AsType[*jsast.SyntaxError](err); ok {
		return jsast.Node{}, syntaxError
	}
	if err != nil {
		panic(tooDeep)
	}
	outermost := file.NodeCount() // the first ID of the last outermost function met
	for id := file.Root().ID(); id > 0; id-- {
		n := file.Node(id)
		if fault := m.faultInScript(n, id >= outermost); fault != "" {
			return jsast.Node{}, &jsast.SyntaxError{Offset: n.Start(), End: n.End(), Message: fault}
		}
		if m.isDoubtful(n) {
			panic(unknown("depends on whether the engine accepts " + wtf8.Printable(wtf8.Shorten(n.Text(), stepWidth)) + " in that place"))
		}
		if id < outermost && n.Kind().IsFunction() {
			outermost = n.FirstID()
		}
	}
	return file.Root(), nil
}

// faultInScript says why n cannot be part of a script, or returns "".
func (m *machine) faultInScript(n jsast.Node, inFunction bool) string {
	switch n.Kind() {
	case jsast.ImportDeclaration, jsast.ExportDeclaration, jsast.ExportDefault, jsast.ExportList, jsast.ExportAll:
		return "only a module can import and export, and this is run as a script"
	case jsast.MetaProperty:
		if strings.HasPrefix(n.Text(), "import") {
			return "only a module has import.meta, and this is run as a script"
		}
		if !m.ancestor(n, hasNewTarget).Exists() {
			return "new.target is outside a function"
		}
	case jsast.JSXElement:
		return "JSX is not part of JavaScript"
	case jsast.Return:
		if !inFunction {
			return "return is outside a function"
		}
	case jsast.Await:
		if !inFunction && strings.ContainsAny(n.Operand().Text()[:1], "([+-`/") {
			panic(unmodelled("await as a name"))
		}
		fallthrough
	case jsast.ForOf:
		if !inFunction && (n.Kind() == jsast.Await || n.Is(jsast.Async)) {
			return "await is outside an async function, and this is run as a script"
		}
	case jsast.RegExpLiteral:
		if _, err := m.compile(splitRegExp(n)); err != nil {
			return "the regular expression is not valid: " + err.Error()
		}
	}
	return ""
}

func hasNewTarget(n jsast.Node) bool {
	return n.Kind().IsFunction() && n.Kind() != jsast.Arrow || n.Kind() == jsast.FieldDefinition || n.Kind() == jsast.StaticBlock
}
