package eval

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

func stringBuiltins() (constructor, prototype *builtin) {
	constructor = &builtin{length: 1, call: constructString, members: members{
		"fromCharCode":  method(1, fromCharCode),
		"fromCodePoint": method(1, fromCodePoint),
		"raw":           method(1, rawString),
	}}
	prototype = &builtin{class: "String", slot: str(""), members: members{
		"at": onUnits(1, func(c call, s []uint16) value {
			if i, ok := c.relativeIndex(c.arg(0), len(s)); ok {
				return c.fromUnits(s[i : i+1])
			}
			return undefined
		}),
		"charAt":      character(str(""), func(s []uint16) value { return str(wtf8.FromUnits(s[:1])) }),
		"charCodeAt":  character(nan(), func(s []uint16) value { return integer(int(s[0])) }),
		"codePointAt": character(undefined, func(s []uint16) value { r, _ := wtf8.DecodeUnits(s); return integer(int(r)) }),
		"concat":      method(1, concatStrings),
		"endsWith": onUnits(1, func(c call, s []uint16) value {
			end := c.searchText()
			s = s[:c.toOffset(c.arg(1), len(s), len(s))]
			return boolean(len(end) <= len(s) && slices.Equal(s[len(s)-len(end):], end))
		}),
		"startsWith": onUnits(1, func(c call, s []uint16) value {
			start := c.searchText()
			s = s[c.toOffset(c.arg(1), len(s), 0):]
			return boolean(len(start) <= len(s) && slices.Equal(s[:len(start)], start))
		}),
		"includes": onUnits(1, func(c call, s []uint16) value {
			return boolean(c.findUnits(s, c.searchText(), c.toOffset(c.arg(1), len(s), 0), 1) >= 0)
		}),
		"indexOf": onUnits(1, func(c call, s []uint16) value {
			return integer(c.findUnits(s, c.units(c.toText(c.arg(0))), c.toOffset(c.arg(1), len(s), 0), 1))
		}),
		"lastIndexOf":  onUnits(1, lastIndexOfText),
		"isWellFormed": onText(0, func(_ call, s string) value { return boolean(utf8.ValidString(s)) }),
		"localeCompare": onText(1, func(c call, _ string) value {
			c.toString(c.arg(0))
			if len(c.args) > 1 {
				panic(unknown("depends on " + onLocale))
			}
			return c.some(coercion.Number, onLocale)
		}),
		"padEnd":   padding(false),
		"padStart": padding(true),
		"repeat":   onText(1, repeatText),
		"slice": onUnits(2, func(c call, s []uint16) value {
			from, to := c.toPosition(c.arg(0), len(s), 0), c.toPosition(c.arg(1), len(s), len(s))
			return c.fromUnits(s[from:max(from, to)])
		}),
		"substr": onUnits(2, func(c call, s []uint16) value {
			s = s[c.toPosition(c.arg(0), len(s), 0):]
			return c.fromUnits(s[:c.toOffset(c.arg(1), len(s), len(s))])
		}),
		"substring": onUnits(2, func(c call, s []uint16) value {
			from, to := c.toOffset(c.arg(0), len(s), 0), c.toOffset(c.arg(1), len(s), len(s))
			return c.fromUnits(s[min(from, to):max(from, to)])
		}),
		"toLowerCase":       onText(0, func(c call, s string) value { return c.changeCase(s, unicode.LowerCase) }),
		"toUpperCase":       onText(0, func(c call, s string) value { return c.changeCase(s, unicode.UpperCase) }),
		"toLocaleLowerCase": varying(func(c call) { c.thisText() }, coercion.String, onLocale),
		"toLocaleUpperCase": varying(func(c call) { c.thisText() }, coercion.String, onLocale),
		"toString":          unwrapping(coercion.String),
		"valueOf":           unwrapping(coercion.String),
		"trim":              trimming(strings.TrimFunc),
		"trimEnd":           trimming(strings.TrimRightFunc),
		"trimStart":         trimming(strings.TrimLeftFunc),
		"trimLeft":          alias("String.prototype", "trimStart"),
		"trimRight":         alias("String.prototype", "trimEnd"),
		"match":             patternMethod(1, "match", matchText("match", undefined)),
		"matchAll":          everyMatch(patternMethod(1, "matchAll", matchText("matchAll", str("g")))),
		"search":            patternMethod(1, "search", matchText("search", undefined)),
		"replace":           patternMethod(2, "replace", replaceText(false)),
		"replaceAll":        everyMatch(patternMethod(2, "replace", replaceText(true))),
		"split":             patternMethod(2, "split", splitText),
		"@@iterator": onText(0, func(c call, s string) value {
			return c.newIterator("String Iterator", func() (value, bool) {
				first := wtf8.Cut(s, 1)
				s = s[len(first):]
				return str(first), first != ""
			})
		}),
	}}
	prototype.unmodelled = "anchor big blink bold fixed fontcolor fontsize italics link normalize small strike sub sup toWellFormed"
	return constructor, prototype
}

func constructString(c call) value {
	v := c.argOr(0, str(""))
	if c.newTarget == nil {
		return c.must(c.model.CallString(v))
	}
	return c.wrapIfNew(c.toString(v))
}

func (c call) thisText() string { return c.toText(c.requireCoercible(c.this)) }

func onText(length int, f func(c call, s string) value) member {
	return method(length, func(c call) value { return f(c, c.thisText()) })
}

func onUnits(length int, f func(c call, s []uint16) value) member {
	return method(length, func(c call) value { return f(c, c.units(exactText(c.toString(c.requireCoercible(c.this))))) })
}

// toOffset reads an index that is clamped to length, or returns fallback for undefined.
func (m *machine) toOffset(v value, length, fallback int) int {
	if v == undefined {
		return fallback
	}
	return clamp(m.toInteger(v), length)
}

// character is a method that looks at the text from an index on.
func character(outside value, f func(s []uint16) value) member {
	return onUnits(1, func(c call, s []uint16) value {
		if i := c.toInteger(c.arg(0)); i >= 0 && i < float64(len(s)) {
			return f(s[int(i):])
		}
		return outside
	})
}

func trimming(trim func(string, func(rune) bool) string) member {
	return onText(0, func(_ call, s string) value { return str(trim(s, wtf8.IsSpace)) })
}

func fromCharCode(c call) value {
	units := make([]uint16, len(c.args))
	for i, arg := range c.args {
		c.tick()
		units[i] = uint16(exactNumber(c.must(c.model.ToUint16(arg))))
	}
	return c.fromUnits(units)
}

func fromCodePoint(c call) value {
	parts := make([]value, len(c.args))
	for i, arg := range c.args {
		c.tick()
		f := c.toFloat(arg)
		if !isInteger(f) || f < 0 || f > unicode.MaxRune {
			panic(c.rangeError("%v is not a code point", num(f)))
		}
		parts[i] = str(wtf8.FromRune(rune(f)))
	}
	return c.concat(parts...)
}

func rawString(c call) value {
	raw := c.toObject(c.toObject(c.arg(0)).get(str("raw")))
	var parts []value
	for i := range raw.length() {
		if c.spend(valueSize); i > 0 && i < len(c.args) {
			parts = append(parts, c.toString(c.args[i]))
		}
		parts = append(parts, c.toString(raw.get(indexKey(i))))
	}
	return c.concat(parts...)
}

func concatStrings(c call) value {
	parts := []value{c.toString(c.requireCoercible(c.this))}
	for _, arg := range c.args {
		c.tick()
		parts = append(parts, c.toString(arg))
	}
	return c.concat(parts...)
}

// searchText converts the first argument of a method that refuses a RegExp.
func (c call) searchText() []uint16 {
	if c.isRegExp(c.arg(0)) {
		panic(c.typeError("this method takes text, not a regular expression"))
	}
	return c.units(c.toText(c.arg(0)))
}

// findUnits returns the first place of part in s, going from a place by step, or -1.
func (m *machine) findUnits(s, part []uint16, from, step int) int {
	for i := from; i >= 0 && i+len(part) <= len(s); i += step {
		if m.spend(2 + len(part)/4); slices.Equal(s[i:i+len(part)], part) {
			return i
		}
	}
	return -1
}

func lastIndexOfText(c call, s []uint16) value {
	part, from := c.units(c.toText(c.arg(0))), len(s)
	if c.arg(1) != undefined {
		if f := c.toFloat(c.arg(1)); !math.IsNaN(f) {
			from = clamp(f, len(s))
		}
	}
	return integer(c.findUnits(s, part, min(from, len(s)-len(part)), -1))
}

func padding(atStart bool) member {
	return onText(1, func(c call, s string) value {
		missing := exactNumber(c.must(c.model.ToLength(c.arg(0)))) - float64(wtf8.Len(s))
		if missing <= 0 {
			return str(s)
		}
		filler := []uint16{' '}
		if c.arg(1) != undefined {
			filler = c.units(c.toText(c.arg(1)))
		}
		if len(filler) == 0 {
			return str(s)
		}
		c.reserve(missing, 8)
		pad := c.fromUnits(slices.Repeat(filler, int(missing)/len(filler)+1)[:int(missing)])
		if atStart {
			return c.concat(pad, str(s))
		}
		return c.concat(str(s), pad)
	})
}

func repeatText(c call, s string) value {
	count := c.toInteger(c.arg(0))
	if count < 0 || math.IsInf(count, 0) {
		panic(c.rangeError("text cannot be repeated %v times", num(count)))
	}
	if s == "" {
		return str("")
	}
	c.reserve(count, len(s))
	return c.concat(str(strings.Repeat(s, int(count))))
}

// changeCase maps the Latin, Greek and Cyrillic letters that have one plain
// counterpart. For other letters, the result is some text: it may depend on the
// letters around them, or on the engine's version of Unicode.
func (m *machine) changeCase(s string, to int) value {
	m.spend(8 * len(s))
	var changed []byte
	for _, r := range wtf8.Runes(s) {
		simple := r < 0x180 || r >= 0x386 && r <= 0x3CE || r >= 0x400 && r < 0x530
		caseless := !unicode.In(r, unicode.Lu, unicode.Ll, unicode.Lt) && unicode.SimpleFold(r) == r &&
			unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.P, unicode.S, unicode.Z, unicode.Cf, unicode.Cs)
		switch {
		case r == 'ß' && to == unicode.UpperCase:
			changed = append(changed, "SS"...)
		case !simple && !caseless, strings.ContainsRune([...]string{unicode.UpperCase: "ŉΐΰ", unicode.LowerCase: "İΣ"}[to], r):
			return m.some(coercion.String, onUnicode)
		default:
			changed = append(changed, wtf8.FromRune(unicode.To(to, r))...)
		}
	}
	return str(string(changed))
}
