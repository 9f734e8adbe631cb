//go:build node

package builtins

import (
	"encoding/json"
	"os/exec"
	"testing"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
)

// observed is a value as testdata/describe.mjs saw it in Node.js.
type observed struct {
	Typeof    string
	Members   map[string]observed
	Instances *struct {
		Tag      string
		Converts bool // they have a conversion method other than Object.prototype's
	}
}

func TestAgainstNode(t *testing.T) {
	output, err := exec.Command("node", "--no-warnings", "testdata/describe.mjs").Output()
	if err != nil {
		t.Fatal(err)
	}
	var node struct {
		Globals observed
		Modules map[string]observed
	}
	if err := json.Unmarshal(output, &node); err != nil {
		t.Fatal(err)
	}
	checked := checkMembers(t, "globalThis", globals(), node.Globals)
	for specifier, exports := range node.Modules {
		checked += checkMembers(t, specifier, Module(specifier), exports)
	}
	t.Logf("%d members agree", checked)
	if checked < 1000 {
		t.Errorf("only %d members were compared", checked)
	}
}

// checkMembers returns how many members both the table and Node.js have.
func checkMembers(t *testing.T, path string, c *Class, value observed) (checked int) {
	for name, seen := range value.Members {
		m, path := c.Member(name), path+"."+name
		if m == nil {
			continue
		}
		checked++
		if m.Type == nil {
			if seen.Typeof != "function" {
				t.Errorf("%s is %s, not a method", path, seen.Typeof)
			}
			continue
		}
		kinds := kindsOf(m.Type)
		if m.Type.Form == typeexpr.Named && MarkKinds(m.Type.Name) == 0 {
			class := ClassNamed(m.Type.Name)
			kinds = class.Kinds()
			checked += checkMembers(t, path, class, seen)
			checkInstances(t, path, class.Member("new"), seen)
		}
		if kinds&coercion.TypeofKinds(seen.Typeof) == 0 {
			t.Errorf("%s is %s, not %s", path, seen.Typeof, m.Type)
		}
	}
	return checked
}

func checkInstances(t *testing.T, path string, constructor *Member, seen observed) {
	if constructor == nil || seen.Instances == nil {
		return
	}
	class := ClassNamed(constructor.Overloads[0].Result.Name)
	if class == nil || class.Opaque() {
		return
	}
	converts := class.Methods() != coercion.Methods{}
	if converts != seen.Instances.Converts {
		t.Errorf("%s: Node.js says %v to its having conversion methods", path, seen.Instances.Converts)
	}
	// Node.js lacks some of the tags that browsers have, so only a missing one is a fault.
	if !converts && class.Tag() == "Object" && seen.Instances.Tag != "Object" {
		t.Errorf("%s has the tag %s", path, seen.Instances.Tag)
	}
}
