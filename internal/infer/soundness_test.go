package infer_test

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

var (
	programs  = flag.Uint64("programs", 500, "how many programs TestSoundness generates")
	firstSeed = flag.Uint64("seed", 0, "the seed of the first of them")
)

// A verdict is the outcome of holding one program against the engine.
type verdict struct {
	claims int    // operands that were reached, and about which something is certain
	broken string // the first claim that did not hold
}

// try runs source a few times. The seed decides what code out of sight does, and
// the order of the questions, which decides where inference cuts a cycle.
func try(source string, seed uint64) (verdict, error) {
	const runs = 4
	file, err := jsast.Parse("program.js", source, jsast.Options{})
	if err != nil {
		return verdict{}, err
	}
	var probed strings.Builder
	instrument(&probed, file.Root())
	program, err := goja.Compile(file.Path(), probed.String(), false)
	if err != nil {
		return verdict{}, err
	}
	e := &engine{file: file, info: infer.New(unit.New(file, nil), nil), checked: map[jsast.Node]bool{}}
	defer e.info.Release()
	if seed%2 == 1 {
		for _, id := range rand.New(rand.NewPCG(seed, 2)).Perm(file.NodeCount()) {
			if n := file.Node(id); isOperand(n) {
				e.info.Of(n)
			}
		}
	}
	for run := uint64(0); run < runs && e.broken == "" && err == nil; run++ {
		err = e.run(program, seed*runs+run)
	}
	return verdict{len(e.checked), e.broken}, err
}

// shrink cuts source down for as long as some claim about it stays broken.
func shrink(source string, seed uint64) (smaller, broken string) {
	v, _ := try(source, seed)
	for before := ""; before != source; {
		before = source
		file, _ := jsast.Parse("program.js", source, jsast.Options{})
		for id := file.NodeCount() - 2; id > 0; id-- {
			n := file.Node(id)
			for _, text := range replacements(n) {
				candidate := source[:n.Start()] + text + source[n.End():]
				if w, err := try(candidate, seed); err == nil && w.broken != "" {
					source, v = candidate, w
					file, _ = jsast.Parse("program.js", source, jsast.Options{})
					id = min(id, file.NodeCount()-1)
					break
				}
			}
		}
	}
	return source, v.broken
}

// replacements lists shorter texts that might stand in n's place.
func replacements(n jsast.Node) []string {
	var texts []string
	switch {
	case n.Kind().IsExpression() && n.FirstID() < n.ID():
		texts = append(texts, "0")
	case n.Exists() && !n.Kind().IsExpression() && n.Parent().List().Len() > 0 && n.Text() != "":
		texts = append(texts, "")
	}
	for child := range n.Children() {
		if text := child.Text(); len(text) < len(n.Text()) && child.Kind().IsExpression() == n.Kind().IsExpression() {
			texts = append(texts, text)
		}
	}
	if n.Kind() == jsast.Block {
		texts = append(texts, n.Text()[1:len(n.Text())-1])
	}
	return texts
}

// TestSoundness checks that what inference calls certain holds when generated
// programs run. For a long run, add `-programs 1000000 -timeout 0 -v`.
func TestSoundness(t *testing.T) {
	const maxFailures, claimsPerProgram = 12, 25
	claims, failures := 0, 0
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		source := generate(seed)
		v, err := try(source, seed)
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, source)
		}
		claims += v.claims
		if v.broken == "" {
			continue
		}
		smaller, broken := shrink(source, seed)
		t.Errorf("seed %d: %s\n%s", seed, broken, strings.Join(strings.Fields(smaller), " "))
		if failures++; failures == maxFailures {
			t.FailNow()
		}
	}
	t.Logf("%d programs, %d claims checked", *programs, claims)
	if claims < claimsPerProgram*int(*programs) {
		t.Errorf("only %d claims were checked: inference has become too timid for this test to mean much", claims)
	}
}
