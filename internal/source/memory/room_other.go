//go:build !linux

package memory

// Other systems page memory out rather than cap it.
func room() int64 { return 0 }
