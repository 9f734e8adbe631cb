package memo

import (
	"math/rand/v2"
	"testing"

	"github.com/coercelint/coercelint/internal/infer/limit"
)

// A web is a set of questions, each answered from the answers of some others.
type web struct {
	Session
	answers Answers[uint64]
	needs   [][]int
	cells   []Cell
	work    int
}

func newWeb(needs [][]int) *web {
	w := &web{needs: needs, cells: make([]Cell, len(needs))}
	w.Start(len(needs))
	return w
}

func (w *web) ask(i int) uint64 {
	answer, _ := Ask(&w.Session, &w.answers, &w.cells[i], func() uint64 {
		w.work++
		sum := uint64(i + 1)
		for _, other := range w.needs[i] {
			sum = sum*1_000_003 + w.ask(other)
		}
		return sum
	})
	return answer
}

func TestEachAnswerIsAsIfAskedFirst(t *testing.T) {
	for seed := range uint64(3000) {
		random := rand.New(rand.NewPCG(seed, 0))
		needs := make([][]int, 2+random.IntN(10))
		for i := range needs {
			for range random.IntN(4) {
				needs[i] = append(needs[i], random.IntN(len(needs)))
			}
		}
		shared := newWeb(needs)
		for _, i := range append(random.Perm(len(needs)), random.Perm(len(needs))...) {
			if got, want := shared.ask(i), newWeb(needs).ask(i); got != want {
				t.Fatalf("in %v, question %d gives %d, but %d when asked first", needs, i, got, want)
			}
		}
	}
}

func TestWorkIsBounded(t *testing.T) {
	const size = 500
	needs := make([][]int, size)
	for i := range needs {
		needs[i] = []int{(i + 1) % size, (i + 2) % size}
	}
	w := newWeb(needs)
	for i := range needs {
		w.ask(i)
	}
	if most := limit.Retries(size) + 2*size; w.work > most {
		t.Errorf("%d questions were worked out, want at most %d", w.work, most)
	}
}

func TestDepthIsBounded(t *testing.T) {
	needs := make([][]int, 10*limit.Depth)
	for i := range len(needs) - 1 {
		needs[i] = []int{i + 1}
	}
	w := newWeb(needs)
	if w.ask(0); w.work != limit.Depth {
		t.Errorf("%d questions were worked out, want %d", w.work, limit.Depth)
	}
}
