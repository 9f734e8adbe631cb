package eval

import (
	"cmp"
	"math"
	"slices"

	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// Each engine has its own sorting algorithm. They agree only if the comparisons
// have no effects, and describe one consistent order.
const sortOrder unknown = "depends on how the engine sorts"

func (c call) checkComparator() call {
	if c.arg(0) != undefined {
		c.requireFunction(c.arg(0))
	}
	return c
}

func (s sequence) sort() value {
	var items []value
	for i := range s.n {
		if s.has(i) {
			s.spend(valueSize)
			items = append(items, s.at(i))
		}
	}
	if s.n < 2 && (s.o.class != "Array" || s.o.closed) {
		panic(sortOrder) // some engines skip the writes, which could show
	}
	for i, item := range s.sorted(items) {
		s.o.put(indexKey(i), item)
	}
	for i := len(items); i < s.n; i++ {
		s.o.mustRemove(indexKey(i))
	}
	return s.o.value()
}

func (s sequence) toSorted() value {
	s.reserve(float64(s.n), valueSize)
	items := make([]value, s.n)
	for i := range items {
		items[i] = s.at(i)
	}
	return s.newArray(s.sorted(items)...).value()
}

// sorted orders items by the call's comparator, or else as text. It leaves
// undefined for last.
func (c call) sorted(items []value) []value {
	defined := slices.DeleteFunc(slices.Clone(items), func(v value) bool { return v == undefined })
	order := make([]int, len(defined))
	for i := range order {
		order[i] = i
	}
	if comparator := asObject(c.arg(0)); len(defined) > 1 && comparator != nil {
		ranks := c.rank(defined, comparator)
		slices.SortStableFunc(order, func(i, j int) int { return ranks[i] - ranks[j] })
	} else if len(defined) > 1 {
		texts := make([]string, len(defined))
		c.inAnyOrder(len(defined), func(i int) { texts[i] = c.toText(defined[i]) })
		slices.SortStableFunc(order, func(i, j int) int {
			c.spend(min(len(texts[i]), len(texts[j])) + valueSize)
			return wtf8.Compare(texts[i], texts[j])
		})
		c.note("SortCompare", "with no comparator, sort compares the elements as text")
	}
	result := make([]value, len(items))
	for place, i := range order {
		result[place] = defined[i]
	}
	return result
}

// rank compares every item with every other, and returns how many come before each.
func (c call) rank(items []value, comparator *object) []int {
	n := len(items)
	c.reserve(float64(n)*float64(n), 8)
	signs, ranks := make([]int, n*n), make([]int, n)
	c.inAnyOrder(n*(n-1), func(pair int) {
		i := pair / (n - 1)
		j := (i + 1 + pair%(n-1)) % n
		if result := c.toFloat(c.callBack(comparator, undefined, items[i], items[j])); !math.IsNaN(result) {
			signs[i*n+j] = cmp.Compare(result, 0)
			ranks[i] += max(signs[i*n+j], 0)
		}
	})
	for pair, sign := range signs {
		if sign != cmp.Compare(ranks[pair/n], ranks[pair%n]) {
			panic(unknown("depends on how the engine sorts, as the comparator is not consistent"))
		}
	}
	return ranks
}

// inAnyOrder runs tasks of which an engine may run some, in an order of its own.
// It gives up unless that makes no difference.
func (m *machine) inAnyOrder(count int, task func(i int)) {
	failures := 0
	var first *abrupt
	m.trace.loops++
	for i := range count {
		var thrown *abrupt
		if m.hasEffects(func() { thrown = m.attempt(func() { task(i) }) }) {
			panic(sortOrder)
		}
		if thrown != nil {
			if first = cmp.Or(first, thrown); !sameException(first.value, thrown.value) {
				panic(sortOrder)
			}
			failures++
		}
		if failures > 0 && failures <= i {
			panic(sortOrder)
		}
	}
	m.trace.loops--
	if first != nil {
		panic(first)
	}
}

// sameException also holds for two errors of one class that the language threw.
func sameException(a, b value) bool {
	x, y := asObject(a), asObject(b)
	return a == b || hasClass(a, "Error") && hasClass(b, "Error") && x.data != nil && y.data != nil && x.proto == y.proto
}
