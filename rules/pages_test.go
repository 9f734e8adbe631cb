package rules_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/rules"
)

var update = flag.Bool("update", false, "rewrite the table in docs/rules.md")

var (
	headings  = []string{"What it finds", "Why it hurts", "Bad", "Good", "When it stays quiet", "Fix"}
	codeBlock = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
)

// sections cuts a page into what precedes its first heading, its headings, and
// the text under each.
func sections(page string) (head string, titles []string, bodies map[string]string) {
	parts := strings.Split(page, "\n## ")
	bodies = map[string]string{}
	for _, part := range parts[1:] {
		title, body, _ := strings.Cut(part, "\n")
		titles, bodies[title] = append(titles, title), strings.TrimSpace(body)
	}
	return parts[0], titles, bodies
}

// examples returns the code blocks under one heading of a page.
func examples(t *testing.T, page, heading string) (docs []*source.Document) {
	t.Helper()
	_, _, bodies := sections(page)
	for _, block := range codeBlock.FindAllStringSubmatch(bodies[heading], -1) {
		docs = append(docs, document("example."+block[1], block[2]))
	}
	if len(docs) == 0 {
		t.Errorf("there is no example under %q", heading)
	}
	return docs
}

func TestPagesHaveOneLayout(t *testing.T) {
	for _, rule := range suite.Rules() {
		head, titles, bodies := sections(rule.Doc)
		if want := fmt.Sprintf("# %s\n\n%s.\n", rule.Name, strings.TrimSuffix(rule.Summary, ".")); head != want {
			t.Errorf("%s: the page starts with %q, want %q", rule.Name, head, want)
		}
		if !slices.Equal(titles, headings) {
			t.Errorf("%s: the headings are %q, want %q", rule.Name, titles, headings)
		}
		for title, body := range bodies {
			if body == "" {
				t.Errorf("%s: there is nothing under %q", rule.Name, title)
			}
		}
	}
}

func TestEveryPageHasARule(t *testing.T) {
	pages := must(filepath.Glob("*.md"))
	if len(pages) != len(rules.All()) {
		t.Errorf("%d rules have the pages %q", len(rules.All()), pages)
	}
}

func TestPageExamples(t *testing.T) {
	for _, rule := range suite.Rules() {
		t.Run(rule.Name, func(t *testing.T) {
			isOther := func(f finding.Finding) bool { return f.Rule != rule.Name }
			for _, doc := range examples(t, rule.Doc, "Bad") {
				if found := check(doc, config.Settings{}); len(found) == 0 || slices.ContainsFunc(found, isOther) {
					t.Errorf("this must fire the rule and no other, but gives %q:\n%s", compact(found...), doc.Text)
				}
			}
			for _, doc := range examples(t, rule.Doc, "Good") {
				if found := check(doc, config.Settings{Strict: new(true)}); len(found) > 0 {
					t.Errorf("this must be clean, but gives %q:\n%s", compact(found...), doc.Text)
				}
			}
		})
	}
}

func TestIndexIsCurrent(t *testing.T) {
	const index, header = "../docs/rules.md", "| Rule | Highest level | Finds |\n|---|---|---|\n"
	folders := map[string]string{"syntax-error": "internal/driver", "unused-suppression": "internal/driver/suppress"}
	table := header
	for _, rule := range suite.Rules() {
		folder, ok := folders[rule.Name]
		if !ok {
			folder = "rules"
		}
		link := "../" + folder + "/" + rule.Name + ".md"
		if page, err := os.ReadFile(filepath.Join(filepath.Dir(index), link)); err != nil || string(page) != rule.Doc {
			t.Errorf("%s is not the page of %s (%v)", link, rule.Name, err)
		}
		table += fmt.Sprintf("| [`%s`](%s) | %s | %s |\n", rule.Name, link, rule.Level, strings.TrimSuffix(rule.Summary, "."))
	}
	text := string(must(os.ReadFile(index)))
	before, rest, _ := strings.Cut(text, header)
	_, after, _ := strings.Cut("\n"+rest, "\n\n")
	want := before + table + "\n" + after
	if *update {
		if err := os.WriteFile(index, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if text != want {
		t.Errorf("run go test ./rules -run Index -update:\n%s", udiff.Unified(index, "current", text, want))
	}
}
