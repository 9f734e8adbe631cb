package unit

import (
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// A component lists what a Vue or Svelte file names without declaring it.
type component struct {
	free      map[string][]jsast.Node
	propsCall jsast.Node
}

func indexComponent(file *jsast.File) *component {
	c := &component{free: map[string][]jsast.Node{}}
	for n := range file.All(jsast.Identifier) {
		switch name := n.Name(); {
		case n.Symbol().Exists():
		case n.Is(jsast.InMarkup), strings.HasPrefix(name, "$"):
			c.free[name] = append(c.free[name], n)
		case n.Parent().Callee() == n && (name == "withDefaults" || name == "defineProps" && !c.propsCall.Exists()):
			c.propsCall = n.Parent()
		}
	}
	return c
}

// Dialect returns the kind of page or component that the file is.
func (u *Unit) Dialect() outline.Dialect { return u.dialect }

// FreeUses returns the Identifiers by which a component uses a name that it does not
// declare: a member of the instance in Vue's markup, or Svelte's $store. The caller
// must not change the slice.
func (u *Unit) FreeUses(name string) []jsast.Node {
	if u.dialect != outline.Vue && u.dialect != outline.Svelte {
		return nil
	}
	return u.component().free[name]
}

// PropsCall returns the call of Vue's defineProps, or of withDefaults around it.
func (u *Unit) PropsCall() jsast.Node { return u.component().propsCall }

// TagOf returns the tag of the element in the file's own markup that has the id, or "".
func (u *Unit) TagOf(id string) string { return u.tags()[id] }
