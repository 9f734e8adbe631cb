package rules_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/jsast"
)

var wordPattern = regexp.MustCompile(`[A-Za-z]\w*`)

// A rewrite returns text to insert at offsets of a file, none of which changes its meaning.
type rewrite func(file *jsast.File, random *rand.Rand) map[int]string

// chatter returns some of the file's own words, and some that rules have reason to look for.
func chatter(file *jsast.File, random *rand.Rand) string {
	words := wordPattern.FindAllString(file.Text(), -1)
	random.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
	return strings.Join(words[:min(len(words), 40)], " ") + " preact onChange throw px total function"
}

// gaps returns some of the offsets within expressions at which a comment or a line break may stand.
func gaps(file *jsast.File, random *rand.Rand, piece string) map[int]string {
	pieces := map[int]string{}
	for _, kind := range []jsast.Kind{jsast.Binary, jsast.Logical, jsast.Assign, jsast.Call, jsast.Unary} {
		for n := range file.All(kind) {
			for _, part := range []jsast.Node{n.Right(), n.Operand(), n.List().At(0)} {
				if part.Exists() && random.IntN(4) > 0 {
					pieces[part.Start()] = piece
				}
			}
		}
	}
	return pieces
}

var rewrites = map[string]rewrite{
	"comments in expressions": func(file *jsast.File, random *rand.Rand) map[int]string {
		return gaps(file, random, " /* "+chatter(file, random)+" */ ")
	},
	"line breaks": func(file *jsast.File, random *rand.Rand) map[int]string { return gaps(file, random, "\n    ") },
	"comments after statements": func(file *jsast.File, random *rand.Rand) map[int]string {
		pieces, comment := map[int]string{}, " /* "+chatter(file, random)+" */"
		for _, kind := range []jsast.Kind{jsast.ExpressionStatement, jsast.Return, jsast.If} {
			for n := range file.All(kind) {
				pieces[n.End()] = comment
			}
		}
		return pieces
	},
	"an unused string": func(file *jsast.File, random *rand.Rand) map[int]string {
		return map[int]string{len(file.Text()): fmt.Sprintf("\n;void %q;\n", chatter(file, random))}
	},
	"a formatter's brackets": func(file *jsast.File, _ *rand.Rand) map[int]string {
		pieces := map[int]string{}
		for n := range file.All(jsast.Binary) {
			if left := n.Left(); left.Op() == jsast.OpNot && (n.Op() == jsast.OpIn || n.Op() == jsast.OpInstanceof) {
				pieces[left.Start()], pieces[left.End()] = "(", ")"
			}
			if right := n.Right(); n.Op() == jsast.OpBitAnd && right.Kind() == jsast.Binary && right.Left().Kind() == jsast.NumberLiteral {
				pieces[right.Start()], pieces[right.End()] = "(", ")"
			}
		}
		return pieces
	},
}

func TestCommentsAndLayoutChangeNoFinding(t *testing.T) {
	verdicts := func(path, text string) (list []string) {
		for _, f := range check(document(path, text), config.Settings{}) {
			list = append(list, fmt.Sprintf("%s %s/%s", f.Level, f.Rule, f.Check))
		}
		slices.Sort(list)
		return list
	}
	compared := 0
	for i, path := range slices.Concat(must(filepath.Glob("testdata/rules/*.*[jt]s*")), must(filepath.Glob(casesDir+"/*/*.[jt]s*"))) {
		text := string(must(os.ReadFile(path)))
		file, err := document(path, text).Parse()
		if err != nil {
			t.Fatal(err)
		}
		want := verdicts(path, text)
		compared += len(want)
		for name, rewrite := range rewrites {
			pieces, changed := rewrite(file, rand.New(rand.NewPCG(1, uint64(i)))), text
			for _, offset := range slices.Backward(slices.Sorted(maps.Keys(pieces))) {
				changed = changed[:offset] + pieces[offset] + changed[offset:]
			}
			if got := verdicts(path, changed); !slices.Equal(got, want) {
				t.Errorf("%s with %s gives %q, want %q", path, name, got, want)
			}
		}
	}
	if compared == 0 {
		t.Error("there are no findings to compare")
	}
}
