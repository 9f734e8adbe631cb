package modules

import "sync"

// memo remembers the answers of a function of the disk. Two goroutines may both
// work out one answer, which is cheaper than making one wait.
type memo[K comparable, V any] struct {
	mu      sync.RWMutex
	answers map[K]V
}

func (m *memo[K, V]) get(key K, compute func(K) V) V {
	m.mu.RLock()
	answer, ok := m.answers[key]
	m.mu.RUnlock()
	if ok {
		return answer
	}
	answer = compute(key)
	m.mu.Lock()
	defer m.mu.Unlock()
	if first, ok := m.answers[key]; ok {
		return first
	}
	if m.answers == nil {
		m.answers = map[K]V{}
	}
	m.answers[key] = answer
	return answer
}

func (m *memo[K, V]) clear() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.answers = nil
}
