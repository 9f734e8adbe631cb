package rules

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

func dateAddition(f *finder) {
	for _, c := range f.conversions {
		if c.use != added {
			continue
		}
		date, ok := arriving(c.value, c.operand, isDate)
		if !ok || f.Convert(date, coercion.HintDefault, c.operand).Kinds != coercion.String {
			continue
		}
		partner := f.Of(c.partner())
		x := fault{
			at: c.node, about: nodes(c.operand, c.partner()), level: levelOf(c.value, partner), from: []value.Fact{date},
			message: "adding a number to a Date joins them as text",
			label:   `Date + number gives text such as "Thu Jan 01 …86400000"`,
			help:    member(c.operand, "getTime() + "+code(c.partner())),
			fix:     replace(c.operand, tight(c.operand)+".getTime()"),
		}
		switch other, bothDates := partner.Every(isDate); {
		case bothDates:
			x.message, x.label = "adding two Dates joins them as text", "Date + Date gives both as text, end to end"
			x.from, x.help, x.fix.Edits = append(x.from, other), member(c.operand, "getTime() + "+member(c.partner(), "getTime()")), nil
		case partner.Mostly(coercion.Number):
		case partner.Seen()&coercion.String == 0 && (f.endsAsNumber(c.node) || parentOf(c.node).Callee().IsGlobal("Date")):
			// The other operand is not known, but the sum is wanted as a time.
		default:
			continue
		}
		if c.operand.Is(jsast.Written) {
			x.help, x.fix.Edits = code(c.operand)+" = new Date("+x.help+")", nil
		}
		f.report(x)
	}
}
