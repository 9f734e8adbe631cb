package jsast

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// parseCase parses the text of a test case. That is JavaScript, unless it
// starts with an extension and a space, as in ".ts let a: T".
func parseCase(text string) (*File, error) {
	path, text := splitCase(text)
	return Parse(path, text, Options{Language: LanguageOf(path)})
}

func splitCase(text string) (path, code string) {
	switch ext, code, _ := strings.Cut(text, " "); ext {
	case ".ts", ".tsx", ".d.ts", ".mjs":
		return "a" + ext, code
	}
	return "a.js", text
}

// mustParse is parseCase for valid text. It also checks the tree's invariants.
func mustParse(t testing.TB, text string) *File {
	t.Helper()
	f, err := parseCase(text)
	if err == nil {
		err = checkInvariants(f)
	}
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return f
}

// unmark takes « and » out of a case, and returns the range of code between them.
func unmark(marked string) (text string, r Range) {
	_, code := splitCase(marked)
	r = Range{strings.Index(code, "«"), strings.Index(code, "»") - len("«")}
	return strings.NewReplacer("«", "", "»", "").Replace(marked), r
}

// readCases returns the cases in a file of testdata: one a line, with ⏎ for a
// line end. Blank lines, and those that start with "# ", are left out.
func readCases(t testing.TB, name string) (cases []string) {
	t.Helper()
	for line := range strings.Lines(readTestdata(t, name)) {
		if line = strings.TrimRight(line, "\r\n"); line != "" && !strings.HasPrefix(line, "# ") {
			cases = append(cases, strings.ReplaceAll(line, "⏎", "\n"))
		}
	}
	return cases
}

func readTestdata(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

var nodeAccessors = map[string]func(Node) Node{
	"Left": Node.Left, "Right": Node.Right, "Operand": Node.Operand, "Object": Node.Object, "Key": Node.Key,
	"Value": Node.Value, "Callee": Node.Callee, "Test": Node.Test, "Then": Node.Then, "Else": Node.Else,
	"Init": Node.Init, "Update": Node.Update, "Body": Node.Body, "Target": Node.Target, "Type": Node.Type,
	"Ident": Node.Ident, "Extends": Node.Extends, "Handler": Node.Handler, "Finalizer": Node.Finalizer,
	"Source": Node.Source, "Imported": Node.Imported, "Local": Node.Local,
}

var listAccessors = map[string]func(Node) List{
	"List": Node.List, "Params": Node.Params, "TypeParams": Node.TypeParams, "TypeArgs": Node.TypeArgs,
	"Decorators": Node.Decorators, "Heritage": Node.Heritage,
}

// roles returns the accessor that leads from n to each of its children.
func roles(n Node) map[Node]string {
	all := map[Node]string{}
	for name, get := range nodeAccessors {
		if child := get(n); child.Exists() {
			all[child] += name
		}
	}
	for name, get := range listAccessors {
		for _, child := range get(n).All() {
			all[child] += name
		}
	}
	return all
}

// checkInvariants checks what the package promises of every tree.
func checkInvariants(f *File) error {
	if root := f.Root(); root.Kind() != Program || root.Range() != (Range{0, len(f.Text())}) || root.FirstID() != 1 && f.NodeCount() > 2 {
		return errors.New("the root is not a Program that covers everything")
	}
	for id := 1; id < f.NodeCount(); id++ {
		if err := checkNode(f.Node(id)); err != nil {
			return fmt.Errorf("%v %.60q: %w", f.Node(id).Kind(), f.Node(id).Text(), err)
		}
	}
	end := 0
	for _, r := range f.Comments() {
		if r.Start < end || r.End <= r.Start || !strings.ContainsRune("/#<-", rune(f.Text()[r.Start])) {
			return fmt.Errorf("the comment at %v is out of place", r)
		}
		end = r.End
	}
	return checkSymbols(f)
}

func checkNode(n Node) error {
	if previous := n.File().Node(n.ID() - 1); n.Start() > n.End() || previous.End() > n.End() {
		return errors.New("ends before it starts, or before the previous node")
	}
	next, last, named := n.FirstID(), Node{}, roles(n)
	for child := range n.Children() {
		switch {
		case child.Parent() != n:
			return errors.New("a child has another parent")
		case child.FirstID() != next:
			return errors.New("the IDs of its subtree have a gap")
		case child.Start() < n.Start() || child.End() > n.End():
			return errors.New("a child lies outside it")
		case child.Start() < last.End() && child.Start() != last.Start():
			return errors.New("its children overlap")
		case named[child] == "":
			return errors.New("no accessor leads to a child")
		}
		delete(named, child)
		next, last = child.ID()+1, child
	}
	if next != n.ID() || len(named) > 0 {
		return errors.New("its children do not make up its subtree")
	}
	isText := n.Kind() == Program || n.Kind() == Script || n.Kind() == JSXText || n.Kind() == TemplateText
	if !isText && strings.Trim(n.Text(), " \t\r\n") != n.Text() {
		return errors.New("its range takes in space")
	}
	return nil
}

func checkSymbols(f *File) error {
	occurrences := make([][]Node, f.SymbolCount())
	for n := range f.All(Identifier) {
		if n.Name() == "" || n.Is(Binding) && !n.Symbol().Exists() {
			return fmt.Errorf("%q at %d has no name, or declares no symbol", n.Text(), n.Start())
		}
		occurrences[n.Symbol().ID()] = append(occurrences[n.Symbol().ID()], n)
	}
	for id := 1; id < f.SymbolCount(); id++ {
		s := f.Symbol(id)
		var listed []Node
		for _, n := range s.Occurrences().All() {
			if listed = append(listed, n); n.Name() != s.Name() {
				return fmt.Errorf("%q has the symbol %q", n.Name(), s.Name())
			}
		}
		if !slices.Equal(listed, occurrences[id]) || !s.Declaration().Is(Binding) || s.Declaration().Symbol() != s || !s.Scope().Exists() {
			return fmt.Errorf("the symbol %q disagrees with its identifiers", s.Name())
		}
	}
	return nil
}
