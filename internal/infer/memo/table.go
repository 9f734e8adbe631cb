package memo

import "github.com/coercelint/coercelint/internal/infer/slab"

// Cells hands out the cells of a session, from memory that it keeps for the next.
type Cells struct {
	cells slab.Slab[Cell]
	lists slab.Slab[*page]
}

// A Table has a Cell for each of a range of small numbers. It is filled a page at
// a time, since little of a file is ever asked about.
type Table struct{ pages []*page }

const pageSize = 32

type page [pageSize]Cell

// Take returns n unasked cells.
func (c *Cells) Take(n int) []Cell { return c.cells.Take(n) }

// Table returns a table for the numbers below size.
func (c *Cells) Table(size int) Table { return Table{c.lists.Take(size/pageSize + 1)} }

// At returns the cell of t for a number.
func (c *Cells) At(t Table, index int) *Cell {
	p := &t.pages[uint(index)/pageSize]
	if *p == nil {
		*p = (*page)(c.cells.Take(pageSize))
	}
	return &(*p)[uint(index)%pageSize]
}

// Reset ends the life of every Cell and Table.
func (c *Cells) Reset() {
	c.cells.Reset()
	c.lists.Reset()
}

// Emptied returns m cleared, or a new map. Clearing a map costs its largest size, each time.
func Emptied[K comparable, V any](m map[K]V) map[K]V {
	if m == nil || len(m) > 512 {
		return map[K]V{}
	}
	clear(m)
	return m
}
