package builtins_test

import (
	"testing"

	"github.com/coercelint/coercelint/analysis/analysistest"
	"github.com/coercelint/coercelint/rules"
)

func TestFactsReachTheRules(t *testing.T) {
	analysistest.Run(t, "testdata/programs", rules.All()...)
}
