package source

import (
	"io"

	"github.com/coercelint/coercelint/internal/source/memory"
	"github.com/coercelint/coercelint/jsast"
)

// checkSize returns an error if a file of n bytes is not to be read.
func checkSize(n int64) error {
	if n > MaxSize {
		return &LimitError{}
	}
	return memory.Byte.Check(int(n))
}

// ReadAll reads a stream, but stops with an error once it proves too large.
func ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(memory.Byte.Most(MaxSize))+1))
	if err != nil {
		return nil, err
	}
	return data, checkSize(int64(len(data)))
}

// withinMemory calls parse unless the tree would not fit, and refuses a tree
// that leaves no room to infer its values.
func withinMemory(text string, parse func() (*jsast.File, error)) (*jsast.File, error) {
	if memory.Token.Check(len(text)) != nil { // There are no more tokens than bytes.
		if err := memory.Token.Check(countTokens(text)); err != nil {
			return nil, err
		}
	}
	file, err := parse()
	if err == nil {
		err = memory.Node.Check(file.NodeCount())
	}
	if err != nil {
		return nil, err
	}
	return file, nil
}

// countTokens counts words, signs and line ends, in strings and comments too.
func countTokens(text string) (count int) {
	inWord := false
	for _, c := range []byte(text) {
		isWordPart := c >= 0x80 || 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_'
		if c != ' ' && c != '\t' && (!isWordPart || !inWord) {
			count++
		}
		inWord = isWordPart
	}
	return count
}
