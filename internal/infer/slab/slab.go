// Package slab allocates the many small, short-lived things that inference makes.
package slab

// A Slab hands out small slices from large blocks, which it keeps from file to file.
type Slab[T any] struct {
	blocks [][]T
	next   int // the first block that is not in use
	free   []T
}

const (
	blockSize  = 256
	keptBlocks = 256
)

// Take returns n zero elements.
func (s *Slab[T]) Take(n int) []T {
	if n > len(s.free) {
		if n > blockSize {
			return make([]T, n)
		}
		if s.next == len(s.blocks) {
			s.blocks = append(s.blocks, make([]T, blockSize))
		}
		s.free = s.blocks[s.next]
		s.next++
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// Clone returns a copy of elements.
func (s *Slab[T]) Clone(elements []T) []T {
	taken := s.Take(len(elements))
	copy(taken, elements)
	return taken
}

// Reset ends the life of everything taken.
func (s *Slab[T]) Reset() {
	kept := min(len(s.blocks), keptBlocks)
	for i, block := range s.blocks[:min(s.next, kept)] {
		if i == s.next-1 {
			block = block[:blockSize-len(s.free)] // a small file uses little of its one block
		}
		clear(block)
	}
	clear(s.blocks[kept:])
	*s = Slab[T]{blocks: s.blocks[:kept]}
}
