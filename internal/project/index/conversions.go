package index

import "slices"

// Converters returns the files that may define how an object converts, and hold the word.
func (x *Index) Converters(word string) []string { return x.pathsOf(x.converters.of(x).files[word]) }

func scanConverter(_ string, text []byte) (words []string) {
	if !definesConversion(text) {
		return nil
	}
	seen := map[string]bool{}
	for at := 0; at < len(text); at++ {
		start := at
		if at = wordEnd(text, at); at > start && !seen[string(text[start:at])] {
			word := string(text[start:at])
			seen[word], words = true, append(words, word)
		}
	}
	return slices.Clip(words)
}

func definesConversion(text []byte) bool {
	for _, name := range []string{"toString", "valueOf"} {
		for end := range ends(text, name) {
			if before := byteAt(text, end-len(name)-1); before != '.' && !isWordByte[before] || isAssignedAt(text, end) {
				return true
			}
		}
	}
	return contains(text, "toPrimitive")
}
