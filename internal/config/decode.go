package config

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tailscale/hujson"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/text/spelling"
	"github.com/coercelint/coercelint/jsast"
)

func topKeys() []string {
	return []string{"rules", "ignore", "include", "overrides", "strict", "baseline", "extends", "$schema"}
}

func overrideKeys() []string { return []string{"files", "rules", "strict"} }

// mostBrackets bounds the nesting that the JSON parser, which recurses, may
// be asked to read.
const mostBrackets = 100_000

// A decoder walks the JSON tree, which keeps the place of every key. It goes
// on past a fault, and remembers the first.
type decoder struct {
	text  string
	rules []string
	file  Error // names the file, and no more
	err   error
}

func decode(data []byte, rules []string, file Error) (*Config, error) {
	if bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")) > mostBrackets {
		file.Message = "the file is too large for a configuration"
		return nil, &file
	}
	// hujson wants UTF-8 even in comments, and a line feed after the last of them.
	data = append(lineFeeds(bytes.ToValidUTF8(data, []byte("\uFFFD"))), '\n')
	d := decoder{text: string(data), rules: rules, file: file}
	config := &Config{}
	if _, err := hujson.Parse([]byte(d.text + "{}")); err == nil {
		return config, nil // Nothing but comments and white space.
	}
	root, err := hujson.Parse(data)
	if err != nil {
		d.syntaxError(err)
		return nil, d.err
	}
	d.members(root, "the configuration", topKeys(), func(key string, value hujson.Value) {
		switch key {
		case "$schema":
			d.string(value, `"$schema"`)
		case "baseline":
			config.baseline = d.reference(value, `"baseline"`)
		case "extends":
			config.extends = d.reference(value, `"extends"`)
		case "ignore":
			config.ignore = d.patterns(value, `"ignore"`)
		case "include":
			config.include = d.patterns(value, `"include"`)
		case "overrides":
			for _, item := range d.list(value, `"overrides"`) {
				config.overrides = append(config.overrides, d.override(item))
			}
		default:
			d.setting(&config.settings, key, value)
		}
	})
	return config, d.err
}

// lineFeeds makes every line end a line feed.
func lineFeeds(data []byte) []byte {
	return bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

func (d *decoder) override(object hujson.Value) override {
	var o override
	d.members(object, "an override", overrideKeys(), func(key string, value hujson.Value) {
		if key == "files" {
			o.files = d.patterns(value, `"files"`)
		} else {
			d.setting(&o.settings, key, value)
		}
	})
	if len(o.files) == 0 {
		d.fail(object.StartOffset, `an override needs "files", with at least one pattern`)
	}
	return o
}

// setting reads "strict" or "rules".
func (d *decoder) setting(s *Settings, key string, value hujson.Value) {
	if key == "strict" {
		kind := value.Value.Kind()
		if kind != 't' && kind != 'f' {
			d.fail(value.StartOffset, `"strict" must be true or false`)
		}
		s.Strict = new(kind == 't')
		return
	}
	s.Levels = map[string]analysis.Level{}
	d.object(value, `"rules"`, func(name hujson.Value, rule string, value hujson.Value) {
		d.check(name, CheckRule(rule, d.rules))
		if value.Value.Kind() != '"' {
			d.fail(value.StartOffset, `a rule's level must be "off", "note", "warning" or "error"`)
		}
		level, err := ParseLevel(d.string(value, "a level"))
		d.check(value, err)
		s.Levels[rule] = level
	})
}

// reference reads a path, which starts from the configuration's folder.
func (d *decoder) reference(value hujson.Value, what string) *Reference {
	path := d.string(value, what)
	if path == "" {
		d.fail(value.StartOffset, what+" needs the path of a file")
	}
	return &Reference{Path: files.Absolute(filepath.Dir(d.file.Path), filepath.FromSlash(path)), at: d.place(value.StartOffset)}
}

// patterns reads a list of patterns, or a single one.
func (d *decoder) patterns(value hujson.Value, what string) patterns {
	items := []hujson.Value{value}
	if value.Value.Kind() != '"' {
		items = d.list(value, what)
	}
	var result patterns
	for _, item := range items {
		p, err := parsePattern(d.string(item, "a pattern"))
		d.check(item, err)
		result = append(result, p)
	}
	return result
}

// members visits the members of an object that may have only the given keys.
func (d *decoder) members(value hujson.Value, what string, keys []string, visit func(string, hujson.Value)) {
	d.object(value, what, func(name hujson.Value, key string, value hujson.Value) {
		switch {
		case slices.Contains(keys, key):
			visit(key, value)
		case slices.Contains(d.rules, key):
			d.fail(name.StartOffset, fmt.Sprintf(`unknown key %q; a rule belongs inside "rules"`, key))
		default:
			d.fail(name.StartOffset, spelling.Unknown("key", key, keys))
		}
	})
}

func (d *decoder) object(value hujson.Value, what string, visit func(name hujson.Value, key string, value hujson.Value)) {
	object, ok := value.Value.(*hujson.Object)
	if !ok {
		d.fail(value.StartOffset, what+" must be an object")
		return
	}
	seen := map[string]bool{}
	for _, member := range object.Members {
		key := d.string(member.Name, "a key")
		if seen[key] {
			d.fail(member.Name.StartOffset, fmt.Sprintf("the key %q is given twice", key))
		}
		seen[key] = true
		visit(member.Name, key, member.Value)
	}
}

func (d *decoder) list(value hujson.Value, what string) []hujson.Value {
	array, ok := value.Value.(*hujson.Array)
	if !ok {
		d.fail(value.StartOffset, what+" must be a list")
		return nil
	}
	return array.Elements
}

func (d *decoder) string(value hujson.Value, what string) string {
	literal, ok := value.Value.(hujson.Literal)
	if !ok || literal.Kind() != '"' {
		d.fail(value.StartOffset, what+" must be a string")
		return ""
	}
	return literal.String()
}

// syntaxError takes the place from hujson's message, the only thing that has it.
func (d *decoder) syntaxError(err error) {
	line, column, message := 1, 1, err.Error()
	if _, scanErr := fmt.Sscanf(message, "hujson: line %d, column %d:", &line, &column); scanErr == nil {
		_, message, _ = strings.Cut(strings.TrimPrefix(message, "hujson: "), ": ")
	}
	offset := jsast.NewLines(d.text).Offset(line, column, jsast.Byte)
	d.fail(min(offset, len(strings.TrimRight(d.text, "\n"))), fmt.Sprintf("not valid JSON: %.200s", message))
}

func (d *decoder) check(at hujson.Value, err error) {
	if err != nil {
		d.fail(at.StartOffset, err.Error())
	}
}

func (d *decoder) fail(offset int, message string) {
	if d.err == nil {
		fault := d.place(offset)
		fault.Message = message
		d.err = &fault
	}
}

func (d *decoder) place(offset int) Error {
	at := d.file
	at.Line, at.Column = jsast.NewLines(d.text).Position(offset, jsast.Rune)
	return at
}
