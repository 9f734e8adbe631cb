package coercion

import (
	"strings"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// dateText is what is known of a string that holds a valid Date's text. In every
// time zone that text starts with a weekday and contains "GMT", which is enough
// to settle many conversions and comparisons.
type dateText struct {
	before   string // the exact text before it
	followed bool   // more text may come after it
}

// DateText returns the text of a valid Date: some string, since it depends on
// the time zone, but one that is never empty and never a number.
func DateText() Value { return dateText{}.value() }

func (d dateText) value() Value { return Value{kind: String, vague: true, ref: d} }

func (d dateText) alone() bool { return d == dateText{} }

// compare orders the text against s. It reports false if that depends on the
// weekday, whose name starts with a letter from F to W.
func (d dateText) compare(s string) (order int, ok bool) {
	switch {
	case wtf8.Compare(s, d.before+"F") <= 0:
		return 1, true
	case wtf8.Compare(s, d.before+"X") >= 0:
		return -1, true
	}
	return 0, false
}

func (d dateText) mayEqual(s string) bool {
	return strings.HasPrefix(s, d.before) && strings.Contains(s, "GMT")
}

// DateToPrimitive is Date.prototype[Symbol.toPrimitive]. Unlike other objects, a
// Date takes the hint "default" to mean "string".
func (m *Model) DateToPrimitive(this, hint Value) (Value, error) {
	if this.vague || hint.vague {
		return Value{}, ErrUnknown
	}
	if !this.is(Object) {
		return m.throw("ToPrimitive", "TypeError", "%v is not an object", this)
	}
	for _, h := range [...]Hint{HintDefault, HintNumber, HintString} {
		if hint != StringValue(h.String()) {
			continue
		}
		if h == HintDefault {
			m.note("ToPrimitive", "where every other object would try to be a number", "a Date prefers to be text")
		}
		result, err := m.OrdinaryToPrimitive(this, ordinaryHint(h, true))
		m.explained = true
		return result, err
	}
	return m.throw("ToPrimitive", "TypeError", "%v is not a hint", hint)
}
