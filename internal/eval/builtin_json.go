package eval

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

func jsonObject() *builtin {
	return &builtin{unmodelled: "isRawJSON rawJSON", members: members{
		"parse":         method(2, parseJSON),
		"stringify":     method(3, stringify),
		"@@toStringTag": tag("JSON"),
	}}
}

// holding returns the object that a reviver or a replacer sees around the whole.
func (m *machine) holding(v value) *object {
	holder := m.newPlainObject()
	holder.define(str(""), v, plain)
	return holder
}

func parseJSON(c call) value {
	text := c.toText(c.arg(0))
	if !json.Valid([]byte(text)) {
		const validDepth = 10_000 // json.Valid refuses what is deeper
		if strings.Count(text, "[")+strings.Count(text, "{") > validDepth {
			panic(tooDeep)
		}
		panic(c.exception("SyntaxError", "%s is not JSON", brief(str(text))))
	}
	v := (&jsonReader{c.machine, text}).value()
	if !isCallable(c.arg(1)) {
		return v
	}
	return c.revive(c.holding(v), str(""), asObject(c.arg(1)))
}

// jsonReader builds values from text that is known to be JSON, so it can pass over
// the separators.
type jsonReader struct {
	m    *machine
	rest string
}

// more reports whether an array or an object has another item, and else leaves it.
func (r *jsonReader) more() bool {
	r.skip()
	if r.rest[0] == ']' || r.rest[0] == '}' {
		r.rest = r.rest[1:]
		return false
	}
	return true
}

func (r *jsonReader) skip() { r.rest = strings.TrimLeft(r.rest, " \t\r\n,:") }

func (r *jsonReader) value() value {
	r.m.enterNative()
	defer r.m.leaveNative()
	switch r.skip(); r.rest[0] {
	case '"':
		var text string
		text, r.rest, _ = wtf8.CutJSON(r.rest)
		return str(text)
	case '[':
		array := appender{object: r.m.newArray()}
		for r.rest = r.rest[1:]; r.more(); {
			array.add(r.value())
		}
		return array.value()
	case '{':
		o := r.m.newPlainObject()
		for r.rest = r.rest[1:]; r.more(); {
			o.define(r.value(), r.value(), plain)
		}
		return o.value()
	}
	word := r.rest
	if end := strings.IndexAny(word, " \t\r\n,]}"); end >= 0 {
		word = word[:end]
	}
	switch r.rest = r.rest[len(word):]; word {
	case "null":
		return null()
	case "true", "false":
		return boolean(word == "true")
	}
	return num(coercion.StringToNumber(word))
}

// jsonKeys returns the keys that JSON visits.
func (o *object) jsonKeys() (keys []value) {
	if o.class != "Array" {
		o.eachEnumerable(coercion.String, func(key value) { keys = append(keys, key) })
		return keys
	}
	length := o.length()
	o.m.reserve(float64(length), 2*valueSize)
	for i := range length {
		keys = append(keys, indexKey(i))
	}
	return keys
}

// revive is InternalizeJSONProperty.
func (m *machine) revive(holder *object, key value, reviver *object) value {
	m.enterNative()
	defer m.leaveNative()
	v := holder.get(key)
	if o := asObject(v); o != nil {
		for _, key := range o.jsonKeys() {
			if revived := m.revive(o, key, reviver); revived == undefined {
				o.remove(key)
			} else {
				o.defineOwn(key, dataDescriptor(revived, plain))
			}
		}
	}
	if f, written := reviver.data.(*closure); !written || f.node.Params().Len() > 2 || mayUseArguments(f.node) || f.hasRest() {
		panic(unknown("depends on whether the engine gives a reviver a third argument"))
	}
	return m.callBack(reviver, holder.value(), key, v)
}

type jsonWriter struct {
	*machine
	replacer *object
	keys     []value // if not nil, the only keys to write
	gap      string
	open     []*object
}

func stringify(c call) value {
	w := jsonWriter{machine: c.machine}
	if isCallable(c.arg(1)) {
		w.replacer = asObject(c.arg(1))
	} else if hasClass(c.arg(1), "Array") {
		w.allowKeys(asObject(c.arg(1)))
	}
	switch gap := w.unwrap(c.arg(2)); gap.Kind() {
	case coercion.Number:
		w.gap = strings.Repeat(" ", clamp(c.toInteger(gap), 10))
		if f := exactNumber(gap); f > 0 && f < 1 {
			panic(unknown("depends on how the engine indents by less than one"))
		}
	case coercion.String:
		units := c.units(exactText(gap))
		w.gap = wtf8.FromUnits(units[:min(len(units), 10)])
	}
	if text := w.property(c.holding(c.arg(0)), str("")); text != "" {
		return c.concat(str(text))
	}
	return undefined
}

func (w *jsonWriter) allowKeys(list *object) {
	w.keys = []value{}
	for i := range list.length() {
		if item := w.unwrapAs(list.get(indexKey(i)), w.toString); is(item, coercion.String|coercion.Number) {
			w.spend(len(w.keys) * valueSize)
			if key := str(w.toText(item)); !slices.Contains(w.keys, key) {
				w.keys = append(w.keys, key)
			}
		}
	}
}

func (w *jsonWriter) unwrap(v value) value { return w.unwrapAs(v, w.toNumber) }

// unwrapAs converts a String wrapper to a string, and a Number wrapper as told.
func (w *jsonWriter) unwrapAs(v value, number func(value) value) value {
	switch {
	case hasClass(v, "Number"):
		return number(v)
	case hasClass(v, "String"):
		return w.toString(v)
	}
	return v
}

// property is SerializeJSONProperty. It returns "" for what JSON leaves out.
func (w *jsonWriter) property(holder *object, key value) string {
	v := holder.get(key)
	if is(v, coercion.Object|coercion.BigInt) {
		if toJSON := w.get(v, str("toJSON")); isCallable(toJSON) {
			v = asObject(toJSON).invoke(v, key)
		}
	}
	if w.replacer != nil {
		v = w.callBack(w.replacer, holder.value(), key, v)
	}
	if v = w.unwrap(v); hasClass(v, "Boolean") || hasClass(v, "BigInt") {
		v = asObject(v).slot
	}
	switch {
	case is(v, coercion.Undefined|coercion.Symbol) || isCallable(v):
		return ""
	case is(v, coercion.BigInt):
		panic(w.typeError("JSON has no way to write a BigInt"))
	case is(v, coercion.String):
		return w.quote(v)
	case is(v, coercion.Object):
		return w.object(asObject(v))
	case is(v, coercion.Number) && !isFinite(exactNumber(v)):
		return "null"
	}
	return exactText(w.ownText(v))
}

func (w *jsonWriter) quote(v value) string {
	w.spend(6 * len(exactText(v)))
	return wtf8.QuoteJSON(exactText(v))
}

func (w *jsonWriter) object(o *object) string {
	if slices.Contains(w.open, o) {
		panic(w.typeError("JSON has no way to write an object that is inside itself"))
	}
	w.enterNative()
	w.open = append(w.open, o)
	keys, brackets, colon, outer, inner := w.keys, "{}", ":", "", ""
	if o.class == "Array" {
		keys, brackets = o.jsonKeys(), "[]"
	} else if keys == nil {
		keys = o.jsonKeys()
	}
	if w.gap != "" {
		colon, outer = ": ", "\n"+strings.Repeat(w.gap, len(w.open)-1)
		inner = outer + w.gap
	}
	var items []string
	for _, key := range keys {
		text := w.property(o, key)
		w.spend(2*(len(text)+len(inner)) + valueSize)
		switch {
		case o.class != "Array" && text != "":
			items = append(items, w.quote(key)+colon+text)
		case o.class == "Array" && text != "":
			items = append(items, text)
		case o.class == "Array":
			items = append(items, "null")
		}
	}
	w.open = w.open[:len(w.open)-1]
	w.leaveNative()
	if len(items) == 0 {
		return brackets
	}
	return brackets[:1] + inner + strings.Join(items, ","+inner) + outer + brackets[1:]
}
