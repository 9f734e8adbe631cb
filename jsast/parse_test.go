package jsast

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
)

var flagNames = strings.Fields(`Binding Written InWith Computed Shorthand Method Getter Setter Async Generator
	Strict Rest Optional FieldParameter Abstract Static Constructor Declare Prefix Delegate TypeOnly Asserts Required`)

// describe writes a node as testdata/nodes.txt does.
func describe(n Node) string {
	out := strings.TrimSpace(n.Kind().String() + " " + n.Op().String())
	for i, name := range flagNames {
		if n.Is(1 << i) {
			out += " " + name
		}
	}
	named := roles(n)
	for child := range n.Children() {
		out += " | " + named[child] + " " + child.Text()
	}
	return out
}

func TestNodes(t *testing.T) {
	covered := map[string]bool{}
	for _, line := range readCases(t, "nodes.txt") {
		marked, want, _ := strings.Cut(line, " → ")
		text, r := unmark(marked)
		f := mustParse(t, text)
		var got []string
		for id := 1; id < f.NodeCount(); id++ {
			if n := f.Node(id); n.Range() == r {
				got = append(got, describe(n))
			}
		}
		if !slices.Contains(got, want) {
			t.Errorf("%s\n got %q\nwant %q", marked, got, want)
		}
		covered[strings.Fields(want)[0]] = true
	}
	for k := Program; k < kindCount; k++ {
		if !covered[k.String()] && k != Script && k != Markup { // see TestDialects
			t.Errorf("no case has a %v", k)
		}
	}
}

// sketch writes a tree as testdata/grouping.txt does.
func sketch(n Node) string {
	var parts []string
	for child := range n.Children() {
		parts = append(parts, sketch(child))
	}
	switch {
	case parts == nil:
		return n.Text()
	case n.Kind() == Program || n.Kind() == ExpressionStatement:
		return strings.Join(parts, "; ")
	}
	return fmt.Sprintf("%v(%s)", n.Kind(), strings.Join(parts, " "))
}

func TestGrouping(t *testing.T) {
	for _, line := range readCases(t, "grouping.txt") {
		text, want, _ := strings.Cut(line, " → ")
		if got := sketch(mustParse(t, text).Root()); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestValid(t *testing.T) {
	for _, text := range slices.Concat(readCases(t, "valid.txt"), readCases(t, "lenient.txt")) {
		t.Run("", func(t *testing.T) { mustParse(t, text) })
	}
}

func TestInvalid(t *testing.T) {
	for _, marked := range readCases(t, "invalid.txt") {
		text, want := unmark(marked)
		_, err := parseCase(text)
		if e, ok := errors.AsType[*SyntaxError](err); !ok || (Range{e.Offset, e.End}) != want || strings.Contains(e.Message, "%") {
			t.Errorf("%q: got %#v", marked, err)
		}
	}
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		"f(a b)":       `unexpected "b"; expected ")"`,
		"[a":           `unexpected end of file; expected "]"`,
		"let a; let a": `"a" has already been declared`,
	} {
		if _, err := parseCase(text); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestIsModule(t *testing.T) {
	for text, want := range map[string]bool{
		"import 'm'": true, "export {}": true, "import.meta": true, "await a": true, "for await (a of b);": true, ".mjs a": true,
		"import('m')": false, "async () => await a": false, "var await": false, ".ts namespace A { export let a }": false,
	} {
		if got := mustParse(t, text).IsModule(); got != want {
			t.Errorf("%q: IsModule is %v", text, got)
		}
	}
}

func TestComments(t *testing.T) {
	f := mustParse(t, ".tsx #!a\n(/*b*/ c) //d\u2028f<T /***/>('//', /\\/*/, `/*`, <e>//{/*/ */}</e>) // \xff")
	var got []string
	for _, r := range f.Comments() {
		got = append(got, f.Text()[r.Start:r.End])
	}
	if want := []string{"#!a", "/*b*/", "//d", "/***/", "/*/ */", "// \xff"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestScripts(t *testing.T) {
	const page = "<s>let a, b // c</s><s>let b; a</s>"
	f, err := Parse("a.html", page, Options{Scripts: []Range{{3, 16}, {23, 31}}})
	if err == nil {
		err = checkInvariants(f)
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := f.NodeAt(30).Symbol().Declaration().Start(); got != 7 {
		t.Errorf("the second script's a is declared at %d, want 7", got)
	}
	for _, scripts := range [][]Range{{{3, 9}, {9, 11}}, {{23, 31}, {3, 16}}, {{3, 99}}, {{-1, 2}}} {
		if _, err := Parse("a.html", page, Options{Scripts: scripts}); err == nil {
			t.Errorf("the scripts %v parse", scripts)
		}
	}
}

// Every byte is tried at every place in a word, since words are read eight bytes at a time.
func TestWordEnds(t *testing.T) {
	const letters = "abcdefghijklmnopqrstu"
	for size := 1; size < len(letters); size++ {
		for c := range 256 {
			word, want := letters[:size]+string([]byte{byte(c)}), letters[:size]
			if byteClasses[c] >= classDigit {
				want = word
			}
			p := scannerOf(word + strings.Repeat(" ", 20))
			if p.next(); p.names.texts[p.name] != want || p.tokenText() != want {
				t.Fatalf("%q scans as %q", word, p.tokenText())
			}
		}
	}
}

func scannerOf(text string) *parser {
	p := new(parser)
	p.reset("a.js", text, Options{})
	p.src = text
	return p
}

// Parsers share their buffers through a pool, and a File must keep none of them.
func TestFilesOutliveLaterParses(t *testing.T) {
	cases := readCases(t, "valid.txt")
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			trees := map[*File]string{}
			for _, text := range cases {
				if f, err := parseCase(text); err == nil {
					trees[f] = sketch(f.Root())
				}
			}
			for f, want := range trees {
				if err := checkInvariants(f); err != nil || sketch(f.Root()) != want {
					t.Errorf("%q changed after it was parsed: %v", f.Text(), err)
				}
			}
		})
	}
	group.Wait()
}
