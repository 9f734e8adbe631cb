package driver

import (
	"slices"
	"testing"

	"github.com/coercelint/coercelint/internal/project/discover"
)

func TestQueueOrder(t *testing.T) {
	const small = largeFile / 2
	for _, test := range []struct {
		name     string
		sizes    []int64 // of the files a, b, c and so on
		imported []string
		want     []string
	}{
		{"the order of the walk", []int64{1, 3, 2}, nil, []string{"a", "b", "c"}},
		{"imported files first, each once", []int64{1, 1, 1}, []string{"b", "elsewhere", "c", "c"}, []string{"c", "b", "a"}},
		{"a file that would hold up the end", []int64{1, 1, largeFile}, nil, []string{"c", "a", "b"}},
		{"but not before it would", []int64{small, small, small, small, small, small, small, largeFile}, nil, []string{"a", "b", "h", "c", "d", "e", "f", "g"}},
	} {
		q := newQueue(2)
		for i, size := range test.sizes {
			q.push(discover.File{Path: string(rune('a' + i)), Size: size})
		}
		q.close()
		for _, path := range test.imported {
			q.promote(path)
		}
		var got []string
		for file, ok := q.pop(); ok; file, ok = q.pop() {
			got = append(got, file.Path)
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}
