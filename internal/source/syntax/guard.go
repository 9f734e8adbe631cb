package syntax

import (
	"regexp"
	"sync"
	"sync/atomic"
	"time"

	"github.com/evanw/esbuild/pkg/api"
)

// esbuild's parser recurses without a limit, backtracks without a budget, and
// cannot be stopped. Text that could make it overflow the stack or run on is
// kept from it, at no cost but the wording of one error.
const (
	// maxSize, in bytes, is what bounds the stack: two bytes, as in a.b.c, can
	// take several kilobytes of it.
	maxSize = 64 << 10

	// maxDepth applies to brackets, and to a run of punctuation such as !!!!x.
	maxDepth = 1000

	// maxAmbiguities is how many places may each double the time of a parse.
	maxAmbiguities = 14

	// patience is for what the checks miss. Ordinary text of maxSize needs milliseconds.
	// It is long, since a busy machine that runs out of it gives other words.
	patience = 5 * time.Second
)

// runaways counts the calls that were given up on and are still running. While
// there is one no other starts, so a long-lived process cannot pile them up.
var runaways atomic.Int32

// transformSafely returns esbuild's errors, or false if it has no verdict.
func transformSafely(code string, o api.TransformOptions) ([]api.Message, bool) {
	if len(code) > maxSize || isDeep(code) || o.Loader != api.LoaderJSX && mayBacktrack(code) {
		return nil, false
	}
	return within(patience, func() []api.Message { return api.Transform(code, o).Errors })
}

// within returns what call does, unless that takes longer than limit.
func within(limit time.Duration, call func() []api.Message) ([]api.Message, bool) {
	if runaways.Load() > 0 {
		return nil, false
	}
	done := make(chan []api.Message, 1)
	go func() { done <- call() }()
	select {
	case messages := <-done:
		return messages, true
	case <-time.After(limit):
		runaways.Add(1)
		go func() {
			<-done
			runaways.Add(-1)
		}()
		return nil, false
	}
}

// isDeep estimates nesting from the bytes alone, since the text does not parse.
func isDeep(code string) bool {
	depth, run := 0, 0
	for i := range len(code) {
		switch code[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth = max(depth-1, 0)
		case '!', '~', '+', '-', '<', '`', '@':
			run++
		case ' ', '\t', '\r', '\n':
		default:
			run = 0
		}
		if depth+run > maxDepth {
			return true
		}
	}
	return false
}

// The forms of TypeScript that esbuild reads twice at each level of nesting:
// a ? (b) : c => d, and infer T extends U.
var (
	parenAfterQuestion = lazyRegexp(`\?\s*(async\s*)?[(<]`)
	arrowWithType      = lazyRegexp(`\)\s*:[^;=]*=>`)
	inferWithExtends   = lazyRegexp(`\binfer\s+\S+\s+extends\b`)
)

func lazyRegexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// hasLessThanChain finds a<b<c and so on, where esbuild tries each < as the
// start of type arguments that reach to the end.
func hasLessThanChain(code string) bool {
	open := 0
	for i := range len(code) {
		switch code[i] {
		case '<':
			if open++; open > maxDepth/4 {
				return true
			}
		case '>':
			open = max(open-1, 0)
		}
	}
	return false
}

func mayBacktrack(code string) bool {
	isFrequent := func(form *regexp.Regexp) bool {
		return len(form.FindAllStringIndex(code, maxAmbiguities+1)) > maxAmbiguities
	}
	return hasLessThanChain(code) || isFrequent(inferWithExtends()) || isFrequent(parenAfterQuestion()) && isFrequent(arrowWithType())
}
