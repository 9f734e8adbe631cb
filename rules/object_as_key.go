package rules

import (
	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/analysis/sites"
)

// objectAsKey finds a property key that becomes "[object Object]". It uses the public packages alone.
var objectAsKey = &analysis.Analyzer{
	Name:     "object-as-key",
	Level:    analysis.Error,
	Requires: []*analysis.Analyzer{sites.Analyzer},
	Run: func(pass *analysis.Pass) (any, error) {
		for key := range sites.Keys(pass) {
			object, ok := key.Object(func(o sites.Object) bool { return o.Tag != "" })
			if !ok {
				continue
			}
			d := analysis.Diagnostic{
				Range: key.Operand.Range(), Level: analysis.Warning, Check: "default-text-as-key", Related: object.Origin,
				Message: object.Description + ` as a key becomes "[object ` + object.Tag + `]", the same for every one`,
				Label:   "is " + object.Description, Help: "use a Map, or one of its fields as the key",
			}
			if object.Is("Promise") {
				d.Help = "await it first"
			}
			if object.Certain {
				d.Level = analysis.Error
			}
			pass.Report(d)
		}
		return nil, nil
	},
}
