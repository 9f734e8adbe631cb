package infer

import (
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/internal/infer/value"
)

// IsSignal reports whether f is one of Angular's signals. They need no model: their
// types, in types/bundled/angular.d.ts, say that they are functions.
func (in *Info) IsSignal(f value.Fact) bool {
	return f.IsFunction() && f.Object.Declared != nil && in.types.Has(f.Object.Declared, "__signal") == types.Yes
}
