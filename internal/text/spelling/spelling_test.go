package spelling

import (
	"strings"
	"testing"
)

func TestUnknownNamesTheNearest(t *testing.T) {
	names := []string{"nan-result", "loose-equality", "date-addition", "date-comparison", "off", "warning"}
	for typed, want := range map[string]string{
		"lose-equality":   "loose-equality",
		"looseEquality":   "loose-equality",
		"DATE_ADDITION":   "date-addition",
		"date-compare":    "date-comparison",
		"warn":            "warning",
		"loose":           "loose-equality",
		"x/date-addition": "date-addition",
	} {
		if got := Unknown("rule", typed, names); !strings.HasSuffix(got, `did you mean "`+want+`"?`) {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestUnknownQuotesLittle(t *testing.T) {
	if got := Unknown("key", strings.Repeat("\x1b", 1<<20), nil); len(got) > 400 || strings.Contains(got, "\x1b") {
		t.Errorf("got %d bytes: %.40q", len(got), got)
	}
}
