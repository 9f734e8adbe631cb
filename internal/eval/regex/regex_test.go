package regex

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// firstMatch shows the spans of the first match, or how the attempt ended.
func firstMatch(source, flags, text string) string {
	pattern, err := Compile(wtf8.Units(source), flags)
	for at, units := 0, wtf8.Units(text); err == nil && at <= len(units); at++ {
		var spans []Span
		if spans, err = pattern.MatchAt(units, at, func() {}); spans != nil {
			return fmt.Sprint(spans)
		}
	}
	switch {
	case errors.Is(err, errors.ErrUnsupported):
		return "unsupported"
	case err != nil:
		return "invalid"
	}
	return "none"
}

func TestMatch(t *testing.T) {
	for _, c := range []struct{ source, flags, text, want string }{
		{`a|ab`, "", "ab", "[{0 1}]"},
		{`a{2,3}?b*`, "", "aaab", "[{0 2}]"},
		{`(?:(a)|b)+`, "", "ab", "[{0 2} {-1 -1}]"}, // each turn forgets the groups
		{`(a*)*`, "", "b", "[{0 0} {-1 -1}]"},
		{`(?<=(\d+)(\d+))$`, "", "1053", "[{4 4} {0 1} {1 4}]"},
		{`(?!a)\w(?=c)`, "", "acbc", "[{2 3}]"},
		{`(?<x>a)\k<x>\1`, "i", "aAa", "[{0 3} {0 1}]"},
		{`^b$`, "m", "a\nb", "[{2 3}]"},
		{`^b$`, "", "a\nb", "none"},
		{`a.\bb`, "s", "a\nb", "[{0 3}]"},
		{`.`, "", "\U0001F600", "[{0 1}]"},
		{`\ud83d\ude00?`, "u", "\U0001F600", "[{0 2}]"},
		{`[^\s\d-a]`, "", " 1-ab", "[{4 5}]"},
		{`\c\101\8\x4{`, "", `\cA8x4{`, "[{0 7}]"}, // Annex B
		{`\8`, "u", "", "invalid"},
		{`a**`, "", "", "invalid"},
		{`(`, "", "", "invalid"},
		{`[b-a]`, "", "", "invalid"},
		{`a`, "gg", "", "invalid"},
		{`\p{L}`, "u", "", "unsupported"},
		{`é`, "i", "É", "unsupported"},
		{`(a)*`, "", strings.Repeat("a", maxDepth), "unsupported"},
		{strings.Repeat("(", 500), "", "", "unsupported"},
	} {
		if got := firstMatch(c.source, c.flags, c.text); got != c.want {
			t.Errorf("/%.40s/%s on %.40q: got %s, want %s", c.source, c.flags, c.text, got, c.want)
		}
	}
}
