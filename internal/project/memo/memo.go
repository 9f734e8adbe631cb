// Package memo remembers the answers of functions of the disk.
package memo

import "sync"

// A Map works out the answer for each key once, however many goroutines ask.
// Working it out must not ask for the same key. The zero Map is empty.
type Map[K comparable, V any] struct {
	mu      sync.RWMutex
	answers map[K]*answer[V]
}

type answer[V any] struct {
	once  sync.Once
	value V
}

// Get returns compute(key), from memory if it has been asked before.
func (m *Map[K, V]) Get(key K, compute func(K) V) V {
	m.mu.RLock()
	a := m.answers[key]
	m.mu.RUnlock()
	if a == nil {
		a = m.add(key)
	}
	a.once.Do(func() { a.value = compute(key) })
	return a.value
}

func (m *Map[K, V]) add(key K) *answer[V] {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.answers == nil {
		m.answers = map[K]*answer[V]{}
	}
	if m.answers[key] == nil {
		m.answers[key] = &answer[V]{}
	}
	return m.answers[key]
}

// Clear forgets every answer.
func (m *Map[K, V]) Clear() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.answers = nil
}

// Values yields every answer. None may still be in the making.
func (m *Map[K, V]) Values(yield func(V) bool) {
	m.mu.RLock()
	defer m.mu.RUnlock()
	for _, a := range m.answers {
		if !yield(a.value) {
			return
		}
	}
}
