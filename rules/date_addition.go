package rules

import (
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/analysis/sites"
	"github.com/coercelint/coercelint/analysis/values"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/jsast"
)

// dateAddition finds a + that joins a Date as text. It uses the public packages alone.
var dateAddition = &analysis.Analyzer{
	Name:     "date-addition",
	Level:    analysis.Error,
	Requires: []*analysis.Analyzer{sites.Analyzer, values.Analyzer},
	Run: func(pass *analysis.Pass) (any, error) {
		for sum := range sites.Additions(pass) {
			if date, ok := sum.Object(func(o sites.Object) bool { return o.Is("Date") && o.Becomes == coercion.String }); ok {
				checkDateSum(pass, sum, date)
			}
		}
		return nil, nil
	},
}

func checkDateSum(pass *analysis.Pass, sum sites.Site, date sites.Object) {
	partner, seen, isDate := values.Of(pass, sum.Partner), coercion.Kind(0), true
	for _, fact := range partner.Facts {
		seen |= fact.Kind &^ coercion.Nullish
		isDate = isDate && (fact.Class == "Date" || fact.Kind&coercion.Nullish != 0)
	}
	isKnown := partner.Unknown&^(coercion.Nullish|coercion.BigInt) == 0
	d := analysis.Diagnostic{
		Range: sum.Node.Range(), Level: analysis.Warning, Related: date.Origin,
		Message: "adding a number to a Date joins them as text", Label: `Date + number gives text such as "Thu Jan 01 …86400000"`,
	}
	time, other := timeOf(sum.Operand), sum.Partner.Text()
	switch {
	case isKnown && seen == coercion.Object && isDate:
		d.Check, other = "date-plus-date", timeOf(sum.Partner)
		d.Message, d.Label = "adding two Dates joins them as text", "Date + Date gives both as text, end to end"
	case isKnown && seen == coercion.Number:
		d.Check = "date-plus-number"
	case seen&coercion.String == 0 && (sum.IsUsedAsNumber() || sum.Node.Outermost().Parent().Callee().IsGlobal("Date")):
		d.Check = "date-sum-used-as-time"
	default:
		return
	}
	if date.Certain && partner.Certain && partner.Unknown == 0 {
		d.Level = analysis.Error
	}
	if d.Help = time + " + " + other; sum.Operand.Is(jsast.Written) {
		d.Help = sum.Operand.Text() + " = new Date(" + d.Help + ")"
	} else if d.Check != "date-plus-date" {
		d.Fixes = []analysis.SuggestedFix{{Message: "Add to its getTime()", Edits: []analysis.TextEdit{{Range: sum.Operand.Range(), NewText: time}}}}
	}
	if len(d.Help) > 160 || strings.Contains(d.Help, "\n") {
		d.Help = "add to the Date's getTime()"
	}
	pass.Report(d)
}

func timeOf(date jsast.Node) string {
	switch kind := date.Kind(); {
	case kind == jsast.Identifier, kind == jsast.Member, kind == jsast.Index, kind == jsast.Call, kind == jsast.Paren,
		kind == jsast.New && date.End() > date.Callee().End():
		return date.Text() + ".getTime()"
	}
	return "(" + date.Text() + ").getTime()"
}
