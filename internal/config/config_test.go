package config

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
)

func load(t *testing.T, text string) (*Config, string, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, FileName), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	config, err := NewFinder(dir, []string{"loose-equality", "nan-result"}).In(filepath.Join(dir, "not", "there"))
	return config, dir, err
}

func TestFaultsAreNamedAndPlaced(t *testing.T) {
	for text, want := range map[string]string{
		`{"rule": {}}`:                              `1:2: unknown key "rule"; did you mean "rules"?`,
		"{\r\n/* é */ \"ignores\": []}":             `2:9: unknown key "ignores"; did you mean "ignore"?`,
		`{"nan-result": "off"}`:                     `1:2: unknown key "nan-result"; a rule belongs inside "rules"`,
		`{"rules": {"lose-equality": "off"}}`:       `1:12: unknown rule "lose-equality"; did you mean "loose-equality"?`,
		`{"rules": {"nan-result": "warn"}}`:         `1:26: unknown level "warn"; did you mean "warning"?`,
		`{"rules": {"nan-result": 0}}`:              `1:26: a rule's level must be "off"`,
		`{"rules": []}`:                             `1:11: "rules" must be an object`,
		`{"strict": "true"}`:                        `1:12: "strict" must be true or false`,
		`{"strict": true, "strict": false}`:         `1:18: the key "strict" is given twice`,
		`{"ignore": null}`:                          `1:12: "ignore" must be a list`,
		`{"ignore": [1]}`:                           `1:13: a pattern must be a string`,
		`{"ignore": ["a["]}`:                        `1:13: the pattern "a[" has an unclosed bracket`,
		`{"ignore": [""]}`:                          `1:13: the pattern is empty`,
		`{"ignore": ["../a"]}`:                      `1:13: the pattern "../a" leaves the folder`,
		`{"overrides": [{"strict": true}]}`:         `1:16: an override needs "files"`,
		`{"overrides": [{"file": ["a"]}]}`:          `1:17: unknown key "file"; did you mean "files"?`,
		`{"baseline": ""}`:                          `1:14: "baseline" needs the path of a file`,
		`{"extends": ["a.json"]}`:                   `1:13: "extends" must be a string`,
		`{"extends": "a.json"}`:                     `1:13: cannot read a.json, which "extends" names: `,
		`{"extends": "."}`:                          `1:13: cannot read `,
		`{"extends": "./.coercelintrc.json"}`:       `1:13: "extends" goes in a circle: .coercelintrc.json -> .coercelintrc.json`,
		`[]`:                                        `1:1: the configuration must be an object`,
		"{\n  \"strict\": true\n  \"rules\": {}\n}": `3:3: not valid JSON: invalid character '"'`,
		"{\n":                                `1:2: not valid JSON`,
		strings.Repeat("[", 10*mostBrackets): ` the file is too large`,
	} {
		if _, _, err := load(t, text); err == nil || !strings.HasPrefix(err.Error(), FileName+":"+want) {
			t.Errorf("%.60q: got %v, want %s", text, err, want)
		}
	}
}

func TestFilesAsEditorsSaveThem(t *testing.T) {
	const text = `{"strict": true}`
	for _, saved := range []string{
		"\ufeff" + text,
		"\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00",
		"// caf\xe9\r" + text + " // no line end",
	} {
		if config, dir, err := load(t, saved); err != nil || !config.Settings(dir).IsStrict() {
			t.Errorf("%q: not read as strict: %v", saved, err)
		}
	}
	for _, blank := range []string{"", " \n", "// nothing yet"} {
		if _, _, err := load(t, blank); err != nil {
			t.Errorf("%q: %v", blank, err)
		}
	}
}

func TestLaterOverridesWin(t *testing.T) {
	config, dir, err := load(t, `{"strict": true, "rules": {"nan-result": "error", "loose-equality": "note"}, "overrides": [
		{"files": "test", "strict": false, "rules": {"nan-result": "off"}},
		{"files": ["*.ts", "!old.ts"], "rules": {"nan-result": "warning"}}]}`)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]analysis.Level{"a.js": analysis.Error, "test/a.js": Off, "test/a.ts": analysis.Warning, "test/old.ts": Off} {
		got := config.Settings(filepath.Join(dir, name))
		if got.Levels["nan-result"] != want || got.Levels["loose-equality"] != analysis.Note || got.IsStrict() != (name == "a.js") {
			t.Errorf("%s: got %v, strict %v", name, got.Levels, got.IsStrict())
		}
	}
}

func TestIgnorePatterns(t *testing.T) {
	for _, c := range []struct{ patterns, ignored, kept string }{
		{`"dist"`, "dist/ dist/a.js a/dist/b.js", "distant/a.js"},
		{`"/dist", "./out"`, "dist/a.js out/a.js", "a/dist/b.js a/out/b.js"},
		{`"a.js/"`, "a.js/b.js", "a.js"},
		{`"src/*.js"`, "src/a.js", "src/ src/b/a.js x/src/a.js"},
		{`"vendor/**"`, "vendor/ vendor/a/b.js", "a/vendor/b.js"},
		{`"**/*.{gen,pb}.ts"`, "a.gen.ts a/b.pb.ts", "a.ts"},
		{`"vendor", "!vendor/ours.js"`, "vendor/a.js", "vendor/ vendor/ours.js"},
		{`"!a.js", "*.js"`, "a.js", "a.ts"},
		{`"*", "!src"`, "a.js lib/a.js", "src/ src/a.js"},
	} {
		config, dir, err := load(t, `{"ignore": [`+c.patterns+`]}`)
		if err != nil {
			t.Fatal(err)
		}
		for want, names := range map[bool]string{true: c.ignored, false: c.kept} {
			for name := range strings.FieldsSeq(names) {
				if got := config.Ignores(filepath.Join(dir, name), strings.HasSuffix(name, "/"), dir); got != want {
					t.Errorf("%s: ignores %s = %v", c.patterns, name, got)
				}
			}
		}
	}
}

func TestSchemaHasTheKeysAndLevelsThatAreRead(t *testing.T) {
	data, err := os.ReadFile("../../docs/coercelintrc.schema.json")
	if err != nil {
		t.Fatal(err)
	}
	type node struct {
		Properties, Definitions map[string]*node
		Items                   *node
		Enum                    []string
	}
	var schema node
	if err := json.Unmarshal(data, &schema); err != nil {
		t.Fatal(err)
	}
	same := func(got, want []string) {
		t.Helper()
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("the schema has %v, want %v", got, want)
		}
	}
	same(slices.Collect(maps.Keys(schema.Properties)), topKeys())
	same(slices.Collect(maps.Keys(schema.Properties["overrides"].Items.Properties)), overrideKeys())
	same(schema.Definitions["level"].Enum, LevelNames())
}
