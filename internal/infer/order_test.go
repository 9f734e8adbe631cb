package infer_test

import (
	"math/rand/v2"
	"testing"

	"github.com/coercelint/coercelint/internal/infer"
	"github.com/coercelint/coercelint/internal/infer/unit"
)

// TestOrderChangesNothing asks for the operands of generated programs, which are
// full of cycles, in shuffled orders.
func TestOrderChangesNothing(t *testing.T) {
	const orders = 4
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		file := parse(t, "program.js", generate(seed))
		u, first := unit.New(file, nil), map[int]string{}
		for order := range uint64(orders) {
			info := infer.New(u, nil)
			for _, id := range rand.New(rand.NewPCG(seed, order)).Perm(file.NodeCount()) {
				n := file.Node(id)
				if !isOperand(n) {
					continue
				}
				got := show(info.Of(n))
				if order == 0 {
					first[id] = got
				} else if got != first[id] {
					t.Errorf("seed %d: `%s` at %d is %s in one order and %s in another", seed, n.Text(), n.Start(), first[id], got)
				}
			}
			info.Release()
		}
	}
}
