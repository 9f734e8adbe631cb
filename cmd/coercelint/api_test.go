package main

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var promise = flag.Bool("promise", false, "add today's exported names to those that must be kept")

func TestReleasedNamesAreKept(t *testing.T) {
	now := exportedNames(t)
	for line := range strings.Lines(string(readReleased(t, "api.txt"))) {
		if name := strings.TrimSpace(line); !slices.Contains(now, name) {
			t.Errorf("gone or changed: %s", name)
		}
	}
	if *promise && !t.Failed() {
		if err := os.WriteFile(filepath.Join(released, "api.txt"), []byte(strings.Join(now, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// exportedNames lists, a line each, all that a program can use of the public packages.
func exportedNames(t *testing.T) []string {
	t.Helper()
	const module = "github.com/coercelint/coercelint/"
	public := []string{"analysis", "analysis/analysistest", "analysis/checker", "analysis/values", "coercion", "jsast", "rules", "sarif"}
	args := []string{"list", "-export", "-f", "{{.Export}}"}
	for _, name := range public {
		args = append(args, module+name)
	}
	output, err := exec.Command("go", args...).Output()
	if err != nil {
		t.Fatal(err)
	}
	compiled := strings.Split(strings.TrimSpace(string(output)), "\n")
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[slices.Index(public, strings.TrimPrefix(path, module))])
	})
	var names []string
	for _, name := range public {
		p, err := packages.Import(module + name)
		if err != nil {
			t.Fatal(err)
		}
		for _, member := range p.Scope().Names() {
			if token.IsExported(member) {
				names = append(names, describe(p.Name()+"."+member, p.Scope().Lookup(member))...)
			}
		}
	}
	slices.Sort(names)
	return names
}

func describe(name string, object types.Object) []string {
	switch object.(type) {
	case *types.Const:
		return []string{name + " const " + spell(object.Type())}
	case *types.TypeName:
		return describeType(name, object.Type())
	}
	return []string{name + " " + spell(object.Type())}
}

func describeType(name string, typ types.Type) []string {
	var lines []string
	if structure, ok := typ.Underlying().(*types.Struct); ok {
		lines = append(lines, name+" type struct")
		for field := range structure.Fields() {
			if field.Exported() {
				lines = append(lines, name+"."+field.Name()+" "+spell(field.Type()))
			}
		}
	} else {
		lines = append(lines, name+" type "+spell(typ.Underlying()))
	}
	if types.Comparable(typ) {
		lines = append(lines, name+" comparable")
	}
	for method := range types.NewMethodSet(types.NewPointer(typ)).Methods() {
		if method.Obj().Exported() {
			lines = append(lines, name+"."+method.Obj().Name()+" "+spell(method.Type()))
		}
	}
	return lines
}

// spell leaves out the names of parameters, which may change.
func spell(typ types.Type) string {
	signature, ok := typ.(*types.Signature)
	if !ok {
		return types.TypeString(typ, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var spelt []string
		for v := range tuple.Variables() {
			spelt = append(spelt, spell(v.Type()))
		}
		return strings.Join(spelt, ", ")
	}
	parameters := list(signature.Params())
	if signature.Variadic() {
		parameters += "..."
	}
	return fmt.Sprintf("func(%s) (%s)", parameters, list(signature.Results()))
}
