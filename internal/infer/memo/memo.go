// Package memo is the one way in which inference asks a question whose answer is
// remembered. It owns the mark that finds cycles, the depth and the budget.
//
// A question that is asked while it is being worked out has no answer, so what is
// found inside a cycle depends on where the cycle was entered. Only the answer of
// the question that entered it is kept, and that answer is not used while the
// cycle is entered from elsewhere. So, within the limits, each answer is the one
// that it would be if it were asked first.
package memo

import "github.com/coercelint/coercelint/internal/infer/limit"

// A Cell is where one question's answer is remembered. The zero Cell is unasked.
type Cell struct {
	answer int32 // its place in Answers, from 1; 0 while there is none
	// rests is 0 for a settled answer. Otherwise it is the depth of the
	// outermost open question on which the answer rests, which may be its own.
	rests  int32
	circle int32 // the cycle in which it was found, from 1
}

// Answers holds the answers of one type.
type Answers[T any] struct {
	blocks []*[blockSize]T // so that growing copies nothing
	count  int32
}

const (
	blockSize  = 256
	keptBlocks = 256
)

// add returns the place of answer, from 1.
func (a *Answers[T]) add(answer T) int32 {
	if int(a.count) == len(a.blocks)*blockSize {
		a.blocks = append(a.blocks, new([blockSize]T))
	}
	a.blocks[a.count/blockSize][a.count%blockSize] = answer
	a.count++
	return a.count
}

func (a *Answers[T]) at(place int32) T { return a.blocks[(place-1)/blockSize][(place-1)%blockSize] }

// Reset forgets the answers. No Cell that refers to them may be used again.
func (a *Answers[T]) Reset() {
	kept := min(len(a.blocks), keptBlocks)
	for i, block := range a.blocks[:kept] {
		clear(block[:min(blockSize, max(0, int(a.count)-i*blockSize))])
	}
	clear(a.blocks[kept:])
	a.blocks, a.count = a.blocks[:kept], 0
}

// A Session is a series of questions that share a budget.
type Session struct {
	depth int32
	rests int32 // as in Cell, for the question being worked out; 0 if on nothing

	fuel, retries int

	tentative []tentative
	circles   []circle
}

// A tentative answer lasts until the question on which it rests is answered.
type tentative struct {
	cell   *Cell
	before int32 // the settled answer that it hides
}

// A circle is a set of questions that were found to depend on one another.
type circle struct {
	mergedInto int32
	open       int32 // how many of them are being worked out, or tentative
}

// Start begins a session about a file of this many nodes.
func (s *Session) Start(nodes int) {
	*s = Session{fuel: limit.Fuel(nodes), retries: limit.Retries(nodes), tentative: s.tentative[:0], circles: append(s.circles[:0], circle{})}
}

// Spend reports whether the budget covers more work.
func (s *Session) Spend(work int) bool {
	s.fuel -= work
	return s.fuel >= 0
}

// Ask returns the answer in c, from work if there is none yet. It fails for a
// question that is being worked out, and for one that lies too deep.
func Ask[T any](s *Session, answers *Answers[T], c *Cell, work func() T) (answer T, ok bool) {
	switch {
	case c.rests != 0:
		s.restOn(c.rests)
		if c.answer == 0 {
			return answer, false
		}
		return answers.at(c.answer), true
	case c.answer != 0 && (c.circle == 0 || s.root(c.circle).open == 0 || s.retries < 0):
		return answers.at(c.answer), true
	case s.depth >= limit.Depth:
		return answer, false
	}
	q := s.enter(c)
	answer = work()
	s.leave(q, answers.add(answer))
	return answer, true
}

// An openQuestion is what leave needs to know of the state before enter.
type openQuestion struct {
	tentative
	outerRests     int32
	firstTentative int
}

func (s *Session) enter(c *Cell) openQuestion {
	q := openQuestion{tentative{c, c.answer}, s.rests, len(s.tentative)}
	s.depth++
	s.rests = 0
	c.answer, c.rests = 0, s.depth
	if c.circle != 0 {
		s.root(c.circle).open++
	}
	return q
}

func (s *Session) leave(q openQuestion, answer int32) {
	c, rests, depth := q.cell, s.rests, s.depth
	s.depth--
	s.rests = q.outerRests
	c.answer = answer
	if rests != 0 && rests < depth {
		// What rested on this question now rests on the same one as it does. Its
		// depth would soon be another question's.
		for _, t := range s.tentative[q.firstTentative:] {
			t.cell.rests = min(t.cell.rests, rests)
		}
		c.rests = rests
		s.tentative = append(s.tentative, q.tentative)
		s.restOn(rests)
		return
	}
	s.settle(c)
	if members := s.tentative[q.firstTentative:]; len(members) > 0 {
		s.closeCircle(c, members)
		s.tentative = s.tentative[:q.firstTentative]
	}
}

func (s *Session) restOn(depth int32) {
	if s.rests == 0 || depth < s.rests {
		s.rests = depth
	}
}

func (s *Session) settle(c *Cell) {
	c.rests = 0
	if c.circle != 0 {
		s.root(c.circle).open--
	}
}

// closeCircle drops the answers that rested on head. Once too many have been
// dropped they are kept, so that no file takes quadratic time.
func (s *Session) closeCircle(head *Cell, members []tentative) {
	s.retries -= len(members)
	if head.circle == 0 {
		head.circle = int32(len(s.circles))
		s.circles = append(s.circles, circle{})
	}
	for _, t := range members {
		s.settle(t.cell)
		if s.retries >= 0 {
			t.cell.answer = t.before
		}
		if t.cell.circle == 0 {
			t.cell.circle = head.circle
		} else {
			s.merge(t.cell.circle, head.circle)
		}
	}
}

func (s *Session) merge(a, b int32) {
	if a, b = s.rootIndex(a), s.rootIndex(b); a != b {
		s.circles[b].open += s.circles[a].open
		s.circles[a].mergedInto = b
	}
}

func (s *Session) root(index int32) *circle { return &s.circles[s.rootIndex(index)] }

func (s *Session) rootIndex(index int32) int32 {
	root := index
	for s.circles[root].mergedInto != 0 {
		root = s.circles[root].mergedInto
	}
	if root != index {
		s.circles[index].mergedInto = root
	}
	return root
}
