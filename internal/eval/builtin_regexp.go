package eval

import (
	"errors"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval/regex"
	"github.com/coercelint/coercelint/jsast"
)

// regExp is the internal slots of a RegExp.
type regExp struct {
	source, flags string
	pattern       *regex.Pattern
}

func (re *regExp) has(flag string) bool { return strings.Contains(re.flags, flag) }

// regExpFlags lists the properties for the flags "dgimsuvy".
const regExpFlags = "hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky"

func regExpBuiltins() (constructor, prototype *builtin) {
	constructor = &builtin{length: 2, call: constructRegExp, members: members{"@@species": species()}}
	constructor.unmodelled = "escape input lastMatch lastParen leftContext rightContext $_ $& $+ $` $' $1 $2 $3 $4 $5 $6 $7 $8 $9"
	prototype = &builtin{unmodelled: "compile", members: members{
		"exec":   searchMethod(1, func(s search) value { return s.result(s.next()) }),
		"test":   searchMethod(1, func(s search) value { return boolean(s.next() != nil) }),
		"source": regExpGetter(str("(?:)"), func(re *regExp) value { return str(escapeSource(re.source)) }),
		"flags":  getter(regExpFlagText),
		"toString": method(0, func(c call) value {
			o := c.requireObject(c.this)
			return c.concat(str("/"), c.toString(o.get(str("source"))), str("/"), c.toString(o.get(str("flags"))))
		}),
		"@@match":    searchMethod(1, search.match),
		"@@matchAll": searchMethod(1, search.matchAll),
		"@@replace":  searchMethod(2, search.replace),
		"@@search":   searchMethod(1, search.position),
		"@@split":    searchMethod(2, search.split),
	}}
	for i, name := range strings.Fields(regExpFlags) {
		prototype.members[name] = regExpGetter(undefined, func(re *regExp) value { return boolean(re.has("dgimsuvy"[i : i+1])) })
	}
	return constructor, prototype
}

func regExpGetter(onPrototype value, f func(*regExp) value) member {
	return getter(func(c call) value {
		if c.this == c.intrinsic("RegExp.prototype").value() {
			return onPrototype
		}
		re := c.receiver("RegExp").data.(*regExp)
		c.spend(len(re.source))
		return f(re)
	})
}

func regExpFlagText(c call) value {
	o, flags := c.requireObject(c.this), ""
	if o.class != "RegExp" {
		panic(unknown("depends on which flags the engine knows"))
	}
	c.quietly(func() {
		for i, name := range strings.Fields(regExpFlags) {
			if c.truthy(o.get(str(name))) {
				flags += "dgimsuvy"[i : i+1]
			}
		}
	})
	return str(flags)
}

// escapeSource is EscapeRegExpPattern.
func escapeSource(source string) string {
	if strings.ContainsAny(source, "\n\r\u2028\u2029") {
		panic(unmodelled("a line break in a RegExp's source"))
	}
	var escaped []byte
	inClass := false
	for i := 0; i < len(source); i++ {
		switch c := source[i]; {
		case c == '\\':
			escaped = append(escaped, c)
			i++
		case c == '/' && !inClass:
			escaped = append(escaped, '\\')
		case c == '[' || c == ']':
			inClass = c == '['
		}
		escaped = append(escaped, source[i])
	}
	if source == "" {
		return "(?:)"
	}
	return string(escaped)
}

func splitRegExp(literal jsast.Node) (source, flags string) {
	text := literal.Text()
	end := strings.LastIndexByte(text, '/')
	return text[1:end], text[end+1:]
}

// compile returns an error if the pattern is not valid.
func (m *machine) compile(source, flags string) (*regex.Pattern, error) {
	m.reserve(float64(len(source)), objectSize)
	pattern, err := regex.Compile(m.units(exactText(m.sourceText(source))), flags)
	if errors.Is(err, errors.ErrUnsupported) {
		panic(unmodelled("/" + source + "/" + flags))
	}
	return pattern, err
}

func (m *machine) newRegExp(source, flags string, proto *object) value {
	pattern, err := m.compile(source, flags)
	if err != nil {
		panic(m.exception("SyntaxError", "%s is no regular expression: %v", brief(str("/"+source+"/"+flags)), err))
	}
	o := m.newObject("RegExp", proto)
	o.data = &regExp{source, flags, pattern}
	o.define(str("lastIndex"), num(0), writable)
	return o.value()
}

// createRegExp is RegExpCreate.
func (m *machine) createRegExp(source, flags value, proto *object) value {
	return m.newRegExp(m.toText(orEmpty(source)), m.toText(orEmpty(flags)), proto)
}

// isRegExp is IsRegExp.
func (m *machine) isRegExp(v value) bool {
	o := asObject(v)
	if o == nil {
		return false
	}
	if matcher := o.get(symbol("match")); matcher != undefined {
		return isCallable(matcher) || m.truthy(matcher)
	}
	return o.class == "RegExp"
}

func constructRegExp(c call) value {
	source, flags := c.arg(0), c.arg(1)
	like := c.isRegExp(source)
	switch {
	case like && c.newTarget == nil && flags == undefined && c.get(source, str("constructor")) == c.intrinsic("RegExp").value():
		return source
	case hasClass(source, "RegExp"):
		re := asObject(source).data.(*regExp)
		if source = str(re.source); flags == undefined {
			flags = str(re.flags)
		}
	case like:
		panic(unmodelled("an object that poses as a RegExp"))
	}
	return c.createRegExp(source, flags, c.prototypeFor(c.newTarget, "RegExp"))
}

// search is a call of a RegExp's method on some text.
type search struct {
	call
	*regExp
	lastIndex *property
	input     string
}

// searchMethod gives up on a RegExp that the program has customized: engines take
// different ways through its properties.
func searchMethod(length int, f func(s search) value) member {
	return method(length, func(c call) value {
		o, input := c.requireObject(c.this), c.toText(c.arg(0))
		if length == 2 && !isCallable(c.arg(1)) {
			stable(c.arg(1))
		}
		prototype := c.intrinsic("RegExp.prototype")
		if o.class != "RegExp" || o.proto != prototype || len(o.props) > 1 || prototype.changed || c.intrinsic("RegExp").changed {
			panic(unmodelled("a customized RegExp"))
		}
		s := search{c, o.data.(*regExp), o.props[str("lastIndex")], input}
		if !s.lastIndex.is(writable) || !is(s.lastIndex.value, coercion.Number) || s.has("d") {
			panic(unmodelled("a customized RegExp"))
		}
		return f(s)
	})
}

// matchAt matches at exactly one place.
func (s search) matchAt(at int) *match {
	units := s.units(s.input)
	if s.has("u") && regex.InsidePair(units, at) {
		return nil
	}
	s.spend(len(s.pattern.Names))
	spans, err := s.pattern.MatchAt(units, at, s.tick)
	if err != nil {
		panic(unmodelled("/" + s.source + "/" + s.flags + " on this text"))
	}
	if spans == nil {
		return nil
	}
	s.spend(objectSize + len(spans)*valueSize)
	found := &match{start: at, end: spans[0].End, captures: make([]value, len(spans))}
	for i, span := range spans {
		if span.Start >= 0 {
			found.captures[i] = s.fromUnits(units[span.Start:span.End])
		}
		if name := s.pattern.Names[i]; name != "" {
			if found.groups == undefined {
				found.groups = s.newObject("Object", nil).value()
			}
			asObject(found.groups).define(str(name), found.captures[i], plain)
		}
	}
	return found
}

// from returns the first match that starts at a place or, unless sticky, after it.
func (s search) from(at int) *match {
	for length := len(s.units(s.input)); at <= length; at++ {
		if found := s.matchAt(at); found != nil || s.has("y") {
			return found
		}
	}
	return nil
}

func (s search) startIndex() int {
	at := clamp(s.toInteger(s.lastIndex.value), len(s.input)+1)
	if s.has("u") && regex.InsidePair(s.units(s.input), at) {
		panic(unknown("depends on how the engine starts inside a surrogate pair"))
	}
	return at
}

// next is RegExpBuiltinExec.
func (s search) next() *match {
	if !s.has("g") && !s.has("y") {
		return s.from(0)
	}
	found := s.from(s.startIndex())
	s.effects++
	if s.lastIndex.value = num(0); found != nil {
		s.lastIndex.value = integer(found.end)
	}
	return found
}

// all returns the matches from a place on.
func (s search) all(at int) (matches []match) {
	for found := s.from(at); found != nil; found = s.from(at) {
		matches, at = append(matches, *found), max(found.end, found.start+1)
		if s.has("u") && regex.InsidePair(s.units(s.input), at) {
			at++
		}
	}
	return matches
}

// matches returns what match and replace work on.
func (s search) matches() []match {
	if s.has("g") {
		if s.lastIndex.value != num(0) {
			s.effects++
		}
		s.lastIndex.value = num(0)
		return s.all(0)
	}
	if found := s.next(); found != nil {
		return []match{*found}
	}
	return nil
}

func (s search) result(found *match) value {
	if found == nil {
		return null()
	}
	array := s.newArray(found.captures...)
	array.define(str("index"), integer(found.start), plain)
	array.define(str("input"), str(s.input), plain)
	array.define(str("groups"), found.groups, plain)
	return array.value()
}

func (s search) match() value {
	if !s.has("g") {
		return s.result(s.next())
	}
	var texts []value
	for _, found := range s.matches() {
		texts = append(texts, found.captures[0])
	}
	if texts == nil {
		return null()
	}
	return s.newArray(texts...).value()
}

func (s search) matchAll() value {
	if !s.has("g") {
		panic(unmodelled("Symbol.matchAll without the g flag"))
	}
	matches := s.all(s.startIndex())
	return s.newIterator("RegExp String Iterator", func() (value, bool) {
		if s.intrinsic("RegExp.prototype").changed {
			panic(unmodelled("a customized RegExp"))
		}
		if len(matches) == 0 {
			return undefined, false
		}
		found := &matches[0]
		matches = matches[1:]
		return s.result(found), true
	})
}

func (s search) replace() value {
	replacement := s.toReplacement(s.arg(1))
	return s.replaceMatches(s.input, s.matches(), replacement)
}

func (s search) position() value {
	if found := s.from(0); found != nil {
		return integer(found.start)
	}
	return integer(-1)
}

func (s search) split() value {
	return s.splitAt(s.units(s.input), s.toLimit(stable(s.arg(1))), s.matchAt)
}
