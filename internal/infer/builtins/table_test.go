package builtins

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
)

func allClasses() []*Class {
	names := slices.Collect(maps.Keys(overlay()))
	for line := range strings.Lines(declared) {
		name, _ := parseFact(line)
		names = append(names, name)
	}
	slices.Sort(names)
	var all []*Class
	for _, name := range slices.Compact(names) {
		all = append(all, ClassNamed(name))
	}
	return all
}

func TestEveryLineIsFoundBySearch(t *testing.T) {
	found := 0
	for _, c := range allClasses() {
		if c == nil {
			t.Fatal("a class cannot be found; is declared.txt sorted?")
		}
		found += strings.Count(declaredLines(c.Name), "\n")
	}
	if want := strings.Count(declared, "\n"); found != want {
		t.Errorf("searches find %d lines of %d", found, want)
	}
}

func TestEveryFactHasAnEffect(t *testing.T) {
	for _, c := range allClasses() {
		for _, f := range factsAbout(c.Name) {
			if f.members == "" && !new(Class).apply(f) {
				t.Errorf("%s %s %s", c.Name, f.verb, f.text)
			}
		}
		for name, s := range c.slots() {
			_, idle := s.build()
			for _, f := range idle {
				t.Errorf("%s#%s %s %s", c.Name, name, f.verb, f.text)
			}
		}
	}
}

func TestEveryNameResolves(t *testing.T) {
	for _, c := range allClasses() {
		for name, s := range c.slots() {
			m := s.member()
			if m == nil {
				continue
			}
			for _, typ := range append([]*typeexpr.Type{m.Type}, m.Overloads...) {
				for _, missing := range unresolved(typ, c.TypeParams) {
					t.Errorf("%s#%s names %s", c.Name, name, missing)
				}
			}
		}
		for _, p := range c.parents {
			for _, missing := range unresolved(&typeexpr.Type{Args: p.args}, c.TypeParams) {
				t.Errorf("%s extends %s with %s", c.Name, p.class.Name, missing)
			}
		}
	}
}

func unresolved(t *typeexpr.Type, scope []string) (names []string) {
	if t == nil {
		return nil
	}
	scope = slices.Concat(scope, t.TypeParams)
	if t.Form == typeexpr.Named && !slices.Contains(scope, t.Name) && MarkKinds(t.Name) == 0 && ClassNamed(t.Name) == nil {
		names = append(names, t.Name)
	}
	parts := append([]*typeexpr.Type{t.Receiver, t.Result, t.Index}, t.Args...)
	for _, f := range slices.Concat(t.Params, t.Fields) {
		parts = append(parts, f.Type)
	}
	for _, part := range parts {
		names = append(names, unresolved(part, scope)...)
	}
	return names
}

func TestNoMarkIsAlsoAClass(t *testing.T) {
	for _, c := range allClasses() {
		if MarkKinds(c.Name) != 0 {
			t.Errorf("%s is both", c.Name)
		}
	}
}
