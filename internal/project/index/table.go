package index

import (
	"slices"
	"sync"
)

// A table holds the keys that each file has, and the files that have each key.
type table struct {
	keys  [][]string // by file
	files map[string][]int32
	// sketch has a bit for each key, which spares most other words a look in files.
	sketch [1 << 10]uint64
}

func sketchBit[T string | []byte](key T) (word int, bit uint64) {
	return (int(key[0])*31 + int(key[len(key)-1])) & (1<<10 - 1), 1 << (len(key) & 63)
}

// mayHave is true of every key, and of few other words.
func (t *table) mayHave(key []byte) bool {
	word, bit := sketchBit(key)
	return t.sketch[word]&bit != 0
}

func newTable(files int) *table { return &table{keys: make([][]string, files)} }

// invert fills files from keys.
func (t *table) invert() {
	t.files = map[string][]int32{}
	for file, keys := range t.keys {
		for _, key := range keys {
			if list := t.files[key]; len(list) == 0 || list[len(list)-1] != int32(file) {
				t.files[key] = append(list, int32(file))
			}
			if key != "" {
				word, bit := sketchBit(key)
				t.sketch[word] |= bit
			}
		}
	}
}

// replace gives a file other keys, and reports whether one of them is new to the table.
func (t *table) replace(file int, keys []string) bool {
	if slices.Equal(t.keys[file], keys) {
		return false
	}
	isNew := slices.ContainsFunc(keys, func(key string) bool { return t.files[key] == nil })
	t.keys[file] = keys
	t.invert()
	return isNew
}

// A lazyTable is filled when it is first asked for.
type lazyTable struct {
	wants func(path string) bool
	scan  func(path string, text []byte) []string

	once sync.Once
	*table
}

func (t *lazyTable) of(x *Index) *table {
	t.once.Do(func() {
		t.table = newTable(len(x.paths))
		x.readAll(t.wants, func(i int, text []byte) { t.keys[i] = t.scan(x.paths[i], text) })
		t.invert()
	})
	return t.table
}

func (t *lazyTable) update(file int, path string, text []byte) {
	if t.table != nil && t.wants(path) {
		t.replace(file, t.scan(path, text))
	}
}
