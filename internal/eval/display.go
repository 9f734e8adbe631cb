package eval

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// How many characters of a value are shown in a result, and in a step.
const (
	resultWidth = 400
	stepWidth   = 50
)

func display(v value) string { return show(v, resultWidth) }
func brief(v value) string   { return show(v, stepWidth) }

// String implements coercion.Instance.
func (o *object) String() string { return brief(o.value()) }

// show writes a value much as source would. It runs none of the program's code
// and spends none of its budget, so its own work is bounded by the width.
func show(v value, width int) string {
	p := printer{width: width}
	p.value(v)
	return p.String()
}

type printer struct {
	strings.Builder
	width int
	open  []*object
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.WriteString(part)
	}
}

// clean makes a short, printable line of text from the program.
func (p *printer) clean(s string) string {
	return wtf8.Printable(wtf8.Shorten(s, p.width))
}

func (p *printer) value(v value) {
	o := asObject(v)
	switch s, isText := v.Text(); {
	case isText:
		p.write(wtf8.Quote(wtf8.Shorten(s, p.width)))
	case o == nil && isHuge(v):
		p.write("a huge BigInt")
	case o == nil:
		p.write(wtf8.Shorten(v.String(), p.width))
	case slices.Contains(p.open, o):
		p.write("itself")
	default:
		p.open = append(p.open, o)
		p.object(o)
		p.open = p.open[:len(p.open)-1]
	}
}

// isHuge reports whether v is a BigInt with more digits than could be shown.
func isHuge(v value) bool {
	n, ok := v.Int()
	return ok && n.BitLen() > 4*resultWidth
}

func (p *printer) object(o *object) {
	switch data := o.data.(type) {
	case *closure:
		p.write(p.clean(strings.Join(strings.Fields(wtf8.Cut(data.source, 4*p.width)), " ")))
	case nativeName:
		p.write(p.clean(string(data)))
	case *regExp:
		p.write(p.clean("/" + data.source + "/" + data.flags))
	case *typedArray:
		p.write(data.kind.name, " ")
		p.list("[", "]", len(data.elements), func(i int) { p.value(data.elements[i]) })
	default:
		p.other(o)
	}
}

func (p *printer) other(o *object) {
	switch {
	case o.builtin != nil:
		p.write(o.builtin.name)
	case o.class == "Array":
		p.array(o)
	case o.class == "Error":
		p.error(o)
	case o.class == "Date":
		p.date(o.slot)
	case o.class == "Symbol" || o.class == "BigInt":
		p.list("Object(", ")", 1, func(int) { p.value(o.slot) })
	case o.slot != undefined:
		p.list("new "+o.class+"(", ")", 1, func(int) { p.value(o.slot) })
	case o.class == "Object" && o.proto == nil && len(o.props) == 0:
		p.write("Object.create(null)")
	case o.class == "Object" || o.class == "Arguments":
		p.properties(o)
	default:
		p.write(o.class, " {…}")
	}
}

// list writes count items between brackets, for as long as there is room.
func (p *printer) list(open, end string, count int, item func(i int)) {
	p.write(open)
	for i := range count {
		if i > 0 {
			p.write(", ")
		}
		if p.Len() > p.width {
			p.write("…")
			break
		}
		item(i)
	}
	p.write(end)
}

func (p *printer) array(o *object) {
	length, _ := o.props[str("length")].value.Float()
	p.list("[", "]", clamp(length, p.width), func(i int) {
		if element := o.props[indexKey(i)]; element == nil {
			p.write("<hole>")
		} else {
			p.property(element)
		}
	})
}

func (p *printer) property(prop *property) {
	if prop.is(accessor) {
		p.write("<getter>")
	} else {
		p.value(prop.value)
	}
}

func (p *printer) properties(o *object) {
	if constructor := asObject(peek(o.proto, "constructor")); constructor != nil && constructor.builtin == nil {
		if name, _ := peek(constructor, "name").Text(); name != "" {
			p.write(p.clean(name), " ")
		}
	}
	const maxProperties = 50
	if len(o.props) > maxProperties {
		p.write("{…}")
		return
	}
	keys := slices.DeleteFunc(o.storedKeys(), func(key value) bool { return !o.props[key].is(enumerable) })
	p.list("{", "}", len(keys), func(i int) {
		p.key(keys[i])
		if prop := o.props[keys[i]]; isCallable(prop.value) {
			p.write("() {…}")
		} else {
			p.write(": ")
			p.property(prop)
		}
	})
}

func (p *printer) key(key value) {
	name, _ := key.Text()
	name = wtf8.Shorten(name, p.width)
	odd := func(r rune) bool { return r != '_' && r != '$' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	switch {
	case is(key, coercion.Symbol):
		p.write("[", key.String(), "]")
	case name == "" || strings.ContainsFunc(name, odd):
		p.value(key)
	default:
		p.write(name)
	}
}

func (p *printer) error(o *object) {
	name, ok := peek(o, "name").Text()
	if !ok {
		name = "Error"
	}
	message, ours := o.data.(string)
	if !ours {
		message, _ = peek(o, "message").Text()
	}
	if p.write(p.clean(name)); message != "" {
		p.write(": ", p.clean(message))
	}
}

func (p *printer) date(time value) {
	switch t, ok := time.Float(); {
	case !ok:
		p.write("a Date")
	case t != t || t == 0:
		p.write("new Date(", time.String(), ")")
	default:
		p.write(`new Date("`, isoDate(t), `")`)
	}
}

// peek reads a data property without running code or making anything.
func peek(o *object, name string) value {
	const maxPrototypes = 20
	for i := 0; o != nil && i < maxPrototypes; o, i = o.proto, i+1 {
		if p := o.props[str(name)]; p != nil {
			return p.value
		}
		if o.builtin != nil {
			if member, ok := o.builtin.members[name]; ok {
				return member.constant
			}
		}
	}
	return undefined
}

// shown puts off brief until a step is really worded.
type shown value

func (s shown) String() string { return brief(value(s)) }
