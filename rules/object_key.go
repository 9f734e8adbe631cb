package rules

import (
	"fmt"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
)

func objectAsKey(f *finder) {
	for _, c := range f.conversions {
		if c.use != keyed {
			continue
		}
		if object, ok := arriving(c.value, c.operand, f.hasDefaultText(c)); ok {
			x := fault{
				at: c.operand, level: levelOf(c.value), from: []value.Fact{object},
				message: fmt.Sprintf("%s as a key becomes %s, the same for every one", object.Noun(), f.defaultText(object, c)),
				label:   "is " + object.Noun(), help: "use a Map, or one of its fields as the key",
			}
			if isPromise(object) {
				x.help = "await " + code(c.operand)
			}
			f.report(x)
		}
	}
}

// hasDefaultText matches the objects that c turns into "[object Object]" or its kin.
func (f *finder) hasDefaultText(c conversion) func(value.Fact) bool {
	return func(fact value.Fact) bool {
		return fact.Kind == coercion.Object && f.Convert(fact, c.hint(), c.operand).Tag != ""
	}
}

func (f *finder) defaultText(object value.Fact, c conversion) string {
	return `"[object ` + f.Convert(object, c.hint(), c.operand).Tag + `]"`
}
