package index

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
)

// MayBeAsync reports whether some file, tests apart, seems to have an async function of this name.
func (x *Index) MayBeAsync(name string) bool { return x.async.files[name] != nil }

// Methods returns the files, tests apart, that may define a member of a name that may be async.
func (x *Index) Methods(name string) []string {
	return x.pathsOf(x.methods.of(x).files[name])
}

// Callers returns the files, tests apart, that may call a method of a name that may be async.
func (x *Index) Callers(name string) []string {
	return x.pathsOf(x.methods.of(x).files[callMark+name])
}

// callMark starts the key for a call. No name starts so.
const callMark = "."

// isProductCode is false for tests and examples, whose mocks and settings say nothing of the product.
func (x *Index) isProductCode(path string) bool {
	place, _ := files.Within(x.root, path)
	for part := range strings.SplitSeq(place, "/") {
		switch part {
		case "test", "tests", "__tests__", "__mocks__", "spec", "e2e", "cypress", "testdata", "fixtures", "examples":
			return false
		}
	}
	return !strings.Contains(place, ".test.") && !strings.Contains(place, ".spec.") && source.Supported(path)
}

// scanAsync lists the names in `async name(`, `async function name`, `name: async` and `name = async`.
func scanAsync(text []byte) (names []string) {
	add := func(name []byte) {
		if len(name) > 0 {
			names = append(names, string(name))
		}
	}
	for end := range ends(text, "async") {
		start := end - len("async")
		if isWordByte[byteAt(text, start-1)] || isWordByte[byteAt(text, end)] {
			continue
		}
		if before := skipSpaceBack(text, start); byteAt(text, before-1) == ':' || byteAt(text, before-1) == '=' {
			before = skipSpaceBack(text, before-1)
			add(text[wordStart(text, before):before])
			continue
		}
		next := skipSpace(text, end)
		if word := text[next:wordEnd(text, next)]; string(word) == "function" {
			next = skipSpace(text, next+len(word))
		}
		add(text[next:wordEnd(text, next)])
	}
	return names
}

// scanMethods lists the names among those of async that the text may define, and those that it calls.
func scanMethods(text []byte, async *table) (names []string) {
	for at := 0; at < len(text); at++ {
		if !isWordByte[text[at]] {
			continue
		}
		start := at
		at = wordEnd(text, at)
		if !async.mayHave(text[start:at]) || async.files[string(text[start:at])] == nil {
			continue
		}
		isMember, next := byteAt(text, start-1) == '.', byteAt(text, skipSpace(text, at))
		switch {
		case isMember && next == '(':
			start -= len(callMark)
		case isMember && !isAssignedAt(text, at), isWordByte[next], next == '.', next == ')':
			continue
		}
		if key := string(text[start:at]); !slices.Contains(names, key) {
			names = append(names, key)
		}
	}
	return names
}
