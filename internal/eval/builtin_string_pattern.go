package eval

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// patternMethod is a method of String that hands its work to its first argument,
// if that has a method under the well-known symbol.
func patternMethod(length int, name string, otherwise func(c call, s string) value) member {
	return method(length, func(c call) value {
		c.requireCoercible(c.this)
		if !is(c.arg(0), coercion.Nullish) {
			if f := c.method(c.arg(0), symbol(name)); f != nil {
				if !is(c.arg(0), coercion.Object) {
					panic(unknown("depends on whether the engine asks a primitive for Symbol." + name))
				}
				return f.invoke(c.arg(0), []value{c.this, c.arg(1)}[:length]...)
			}
		}
		return otherwise(c, c.thisText())
	})
}

// everyMatch makes a method refuse a RegExp that is not global.
func everyMatch(m member) member {
	return method(m.length, func(c call) value {
		if c.requireCoercible(c.this); c.isRegExp(c.arg(0)) {
			if !strings.Contains(c.toText(c.requireCoercible(c.get(c.arg(0), str("flags")))), "g") {
				panic(c.typeError("this method needs a regular expression with the g flag"))
			}
		}
		return m.call(c)
	})
}

// matchText is a method that turns its argument into a RegExp.
func matchText(name string, flags value) func(c call, s string) value {
	return func(c call, s string) value {
		re := c.createRegExp(c.arg(0), flags, c.intrinsic("RegExp.prototype"))
		return c.requireFunction(c.get(re, symbol(name))).invoke(re, str(s))
	}
}

// match is a place where a pattern was found.
type match struct {
	start, end int
	captures   []value // the whole match, and then each group
	groups     value   // the named ones, as an object, or undefined
}

func replaceText(all bool) func(c call, s string) value {
	return func(c call, s string) value {
		search := c.toText(c.arg(0))
		replacement := c.toReplacement(c.arg(1))
		units, part := c.units(s), c.units(search)
		var matches []match
		for at := c.findUnits(units, part, 0, 1); at >= 0; at = c.findUnits(units, part, at+max(1, len(part)), 1) {
			c.tick()
			c.spend(objectSize)
			if matches = append(matches, match{at, at + len(part), []value{str(search)}, undefined}); !all {
				break
			}
		}
		return c.replaceMatches(s, matches, replacement)
	}
}

// toReplacement returns a function as it is, and anything else as text.
func (m *machine) toReplacement(v value) value {
	if isCallable(v) {
		return v
	}
	return m.toString(v)
}

func (m *machine) replaceMatches(s string, matches []match, replacement value) value {
	units, done := m.units(s), 0
	var parts []value
	for _, found := range matches {
		parts, done = append(parts, m.fromUnits(units[done:found.start])), found.end
		if f := asObject(replacement); f != nil {
			args := append(slices.Clip(found.captures), integer(found.start), str(s))
			if found.groups != undefined {
				args = append(args, found.groups)
			}
			parts = append(parts, m.toString(m.callBack(f, undefined, args...)))
			continue
		}
		for template := m.toText(replacement); template != ""; {
			m.tick()
			m.spend(valueSize)
			part, size := m.substitute(template, units, found)
			parts, template = append(parts, part), template[size:]
		}
	}
	return m.concat(append(parts, m.fromUnits(units[done:]))...)
}

// substitute is one turn of GetSubstitution: it returns what the start of template
// stands for, and how long that start is.
func (m *machine) substitute(template string, units []uint16, found match) (part value, size int) {
	literal, rest, _ := strings.Cut(template, "$")
	switch {
	case literal != "":
		return str(literal), len(literal)
	case strings.HasPrefix(rest, "$"):
		return str("$"), 2
	case strings.HasPrefix(rest, "&"):
		return found.captures[0], 2
	case strings.HasPrefix(rest, "`"):
		return m.fromUnits(units[:found.start]), 2
	case strings.HasPrefix(rest, "'"):
		return m.fromUnits(units[found.end:]), 2
	case strings.HasPrefix(rest, "<") && found.groups != undefined:
		m.spend(len(rest))
		if name, _, closed := strings.Cut(rest[1:], ">"); closed {
			return orEmpty(m.get(found.groups, str(name))), len("$<>") + len(name)
		}
	}
	for digits := countDigits(wtf8.Cut(rest, 2), 10); digits > 0; digits-- {
		if group, _ := strconv.Atoi(rest[:digits]); group > 0 && group < len(found.captures) {
			return orEmpty(found.captures[group]), 1 + digits
		}
	}
	return str("$"), 1
}

func orEmpty(capture value) value {
	if capture == undefined {
		return str("")
	}
	return capture
}

// toLimit reads how many parts split may return.
func (m *machine) toLimit(v value) int {
	if v == undefined {
		return math.MaxInt32
	}
	return int(min(m.toUint32(v), math.MaxInt32))
}

func splitText(c call, s string) value {
	limit := c.toLimit(c.arg(1))
	if c.arg(0) == undefined {
		return c.newArray([]value{str(s)}[:min(limit, 1)]...).value()
	}
	separator, units := c.units(c.toText(c.arg(0))), c.units(s)
	return c.splitAt(units, limit, func(at int) *match {
		if c.spend(len(separator) / 4); len(units)-at < len(separator) || !slices.Equal(units[at:at+len(separator)], separator) {
			return nil
		}
		return &match{start: at, end: at + len(separator), captures: []value{undefined}}
	})
}

// splitAt splits units wherever matchAt finds a separator, and keeps its groups.
func (m *machine) splitAt(units []uint16, limit int, matchAt func(at int) *match) value {
	if len(units) == 0 && matchAt(0) != nil {
		return m.newArray().value()
	}
	var parts []value
	start := 0
	for at := 0; at < len(units) && len(parts) < limit; {
		m.spend(valueSize)
		if found := matchAt(at); found == nil || found.end == start {
			at++
		} else {
			m.tick()
			m.spend(propertySize)
			parts = append(append(parts, m.fromUnits(units[start:at])), found.captures[1:]...)
			start, at = found.end, found.end
		}
	}
	parts = append(parts, m.fromUnits(units[start:]))
	return m.newArray(parts[:min(limit, len(parts))]...).value()
}
