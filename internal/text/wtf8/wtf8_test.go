package wtf8

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// Every operation must act as it would on the code units themselves.
func TestStringsActAsUnits(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	alphabet := []uint16{0, '\n', '"', '\\', 'a', 0x9b, 0xe9, 0xd7ff, 0xd83d, 0xd83e, 0xde00, 0xde01, 0xfffd, 0xffff}
	random := func() (units []uint16) {
		for range r.IntN(4) {
			units = append(units, alphabet[r.IntN(len(alphabet))])
		}
		return units
	}
	for range 20_000 {
		x, y := random(), random()
		a, b := FromUnits(x), FromUnits(y)
		if !slices.Equal(Units(a), x) || Len(a) != len(x) || !Valid(a) {
			t.Fatalf("%x does not survive as %q", x, a)
		}
		if Compare(a, b) != slices.Compare(x, y) || Concat(a, b) != FromUnits(slices.Concat(x, y)) {
			t.Fatalf("%x and %x are compared or joined wrongly", x, y)
		}
		for _, quoted := range []string{Quote(a), QuoteJSON(a)} {
			if text, rest, ok := CutJSON(quoted + ","); text != a || rest != "," || !ok {
				t.Fatalf("%s reads back as %q", quoted, text)
			}
		}
		if strings.ContainsFunc(Quote(a)+Printable(a), unicode.IsControl) {
			t.Fatalf("%q keeps a control character", a)
		}
	}
}

func TestMalformedText(t *testing.T) {
	for _, s := range []string{"\xe9", "\xed\xa0\xbd\xed\xb8\x80"} {
		if Valid(s) {
			t.Errorf("%q counts as valid", s)
		}
	}
	for _, s := range []string{``, `a`, `"a`, `"\`, `"\x"`, `"\u12"`, `"\u+123"`, "\"\n\""} {
		if _, _, ok := CutJSON(s); ok {
			t.Errorf("%q counts as a JSON string", s)
		}
	}
}
