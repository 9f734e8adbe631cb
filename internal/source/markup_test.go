package source

import (
	"os"
	"slices"
	"strings"
	"testing"

	textencoding "golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/coercelint/coercelint/jsast"
)

// codeInMarkup returns each expression, handler and pattern that stands directly in markup.
func codeInMarkup(file *jsast.File) (code []jsast.Node) {
	for id := 1; id < file.NodeCount(); id++ {
		n := file.Node(id)
		if n.Is(jsast.InMarkup) && !n.Is(jsast.Unread) && standsInMarkup(n) {
			code = append(code, n)
		}
	}
	return code
}

func standsInMarkup(n jsast.Node) bool {
	holder := n.Parent()
	switch around := holder.Parent(); holder.Kind() {
	case jsast.JSXExpression:
		return true
	case jsast.Spread:
		return around.Kind() == jsast.JSXElement
	case jsast.If:
		return holder.Test() == n && (around.Kind() == jsast.JSXAttribute || holder.Then().Kind() == jsast.Markup)
	case jsast.Template:
		return around.Kind() == jsast.JSXAttribute && n.Kind() != jsast.TemplateText
	case jsast.ExpressionStatement:
		return holdsMarkup(around)
	case jsast.Declarator:
		return holdsMarkup(around.Parent()) && n != holder.Type()
	}
	return n.Kind() == jsast.Parameter && (holder.Kind() == jsast.Markup || holdsMarkup(holder.Parent()))
}

func holdsMarkup(n jsast.Node) bool { return n.Kind() == jsast.Markup || n.Kind() == jsast.JSXElement }

// However a component is saved, its code stands at the same lines and columns.
func TestComponentsHoweverSaved(t *testing.T) {
	encoded := func(e textencoding.Encoding) func(string) string {
		return func(text string) string {
			data, _ := e.NewEncoder().String(text) // the samples fit each encoding
			return data
		}
	}
	savings := map[string]func(string) string{
		"CRLF":         strings.NewReplacer("\n", "\r\n").Replace,
		"CR":           strings.NewReplacer("\n", "\r").Replace,
		"BOM":          encoded(unicode.UTF8BOM),
		"UTF-16":       encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"Windows-1252": encoded(charmap.Windows1252),
	}
	for _, name := range []string{"Orders.vue", "Orders.svelte", "Orders.astro"} {
		text, err := os.ReadFile("testdata/components/" + name)
		if err != nil {
			t.Fatal(err)
		}
		want := placesOfCode(t, name, string(text))
		for way, save := range savings {
			if got := placesOfCode(t, name, save(string(text))); len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s as %s: got %v, want %v", name, way, got, want)
			}
		}
	}
}

func placesOfCode(t *testing.T, name, data string) (places [][2]int) {
	t.Helper()
	doc, err := FromBytes(name, []byte(data))
	if err != nil {
		t.Fatal(err)
	}
	file, err := doc.Parse()
	if err != nil {
		t.Fatal(err)
	}
	lines := jsast.NewLines(doc.Text)
	for _, n := range codeInMarkup(file) {
		line, column := lines.Position(n.Start(), jsast.Byte)
		places = append(places, [2]int{line, column})
	}
	return places
}
