// Package memory tells how much memory the process has, and so how large a file it can
// take on. Go cannot recover from running out, so a file is refused beforehand.
package memory

import (
	"errors"
	"fmt"
	"sync"
)

// A Cost is the most memory, in bytes, that one of some part of a file is taken to need.
type Cost struct {
	bytes int64
	parts string
}

// The costs. The command's test of memory holds them against the densest code;
// ordinary code takes about half.
var (
	Byte    = Cost{12, "bytes"}            // to read and decode it
	Token   = Cost{160, "words and signs"} // to parse it
	Node    = Cost{400, "syntax nodes"}    // to infer its value
	Finding = Cost{24 << 10, "findings"}   // to print it in any format
)

// trifle is an amount that is taken to be there, so that an ordinary run never asks the system.
const trifle = 32 << 20

// Room returns the bytes that the heap can grow to, or 0 if that is not known.
var Room = sync.OnceValue(room)

// Most returns how many parts fit, or limit if that is less.
func (c Cost) Most(limit int) int {
	if int64(limit)*c.bytes <= trifle || Room() == 0 {
		return limit
	}
	return int(min(int64(limit), max(Room(), trifle)/c.bytes))
}

// ErrTooLarge is what the errors of Check wrap.
var ErrTooLarge = errors.New("file is too large")

// Check returns an error unless n parts fit.
func (c Cost) Check(n int) error {
	if most := c.Most(n); most < n {
		return fmt.Errorf("%w for the %d MiB of memory at hand, which is enough for %d %s; allow more memory, or ignore the file",
			ErrTooLarge, Room()>>20, most, c.parts)
	}
	return nil
}
