package types

import "testing"

func TestBundledFilesParse(t *testing.T) {
	if library().File() == nil {
		t.Error("the utility types do not parse")
	}
	for specifier := range bundledModules {
		u := bundled(specifier)
		if u.File() == nil || len(u.Scope(u.File().Root()).Exported) == 0 {
			t.Errorf("the declarations of %s do not parse, or export nothing", specifier)
		}
	}
}
