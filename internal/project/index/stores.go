package index

import (
	"bytes"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/source"
)

// A Setting is a line of a settings file that makes a name a switch. No other
// value of such a file is kept, as it may be a secret.
type Setting struct {
	Store unit.Store
	Name  string
	Path  string
	// Line counts from 1, and Offset is that of its first byte.
	Line, Offset int
	// Text is the line up to the end of the value.
	Text string
}

func storeKey(store unit.Store, name string) string { return string(rune('0'+store)) + name }

// Settings returns the lines of settings files that make a name a switch.
func (x *Index) Settings(store unit.Store, name string) (settings []Setting) {
	for _, file := range x.stores.files[storeKey(store, name)] {
		for _, setting := range x.summaries[file].settings {
			if setting.Store == store && setting.Name == name {
				settings = append(settings, setting)
			}
		}
	}
	return settings
}

// Setters returns the scripts that may store something under a name, or under a
// constant that is so called.
func (x *Index) Setters(store unit.Store, name string) (paths []string) {
	for _, path := range x.pathsOf(x.stores.files[storeKey(store, name)]) {
		if source.Supported(path) {
			paths = append(paths, path)
		}
	}
	return paths
}

// scanStores lists the keys of `env.NAME =`, `localStorage.name =` and `setItem(name,`.
func scanStores(text []byte) (keys []string) {
	assigned := func(store unit.Store, at int) {
		var name []byte
		switch byteAt(text, at) {
		case '.':
			name = text[at+1 : wordEnd(text, at+1)]
			at += 1 + len(name)
		case '[':
			name, at = keyAt(text, at+1)
			at++
		}
		if len(name) > 0 && isAssignedAt(text, at) {
			keys = append(keys, storeKey(store, string(name)))
		}
	}
	for end := range ends(text, ".env") {
		assigned(unit.Environment, end)
	}
	for end := range ends(text, "Storage") {
		assigned(unit.Storage, end)
		if bytes.HasPrefix(text[end:], []byte(".setItem(")) {
			if name, _ := keyAt(text, end+len(".setItem(")); len(name) > 0 {
				keys = append(keys, storeKey(unit.Storage, string(name)))
			}
		}
	}
	return keys
}

// A bundler takes text for code, so 'true' is a boolean too.
var replacement = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b([A-Z][A-Z\d_]*)["'\]]*\s*[:=]\s*(?:JSON\.stringify\(\s*|["'])?(?:true\b|false\b|!|\d+["',)\s]|[\w.]+ [!=]==? )`)
})

// scanReplaced lists the names to which a bundler's configuration gives a boolean or a number.
func scanReplaced(path string, text []byte) (keys []string) {
	name := filepath.Base(path)
	if !strings.Contains(name, ".conf") && !strings.Contains(name, "webpack") || !contains(text, "DefinePlugin") && !contains(text, "define:") && !contains(text, "'define'") {
		return nil
	}
	for _, match := range replacement().FindAllSubmatch(text, -1) {
		keys = append(keys, storeKey(unit.Bundler, string(match[1])))
	}
	return keys
}

// keyAt returns the content of a string, or the last word of a dotted name.
func keyAt(text []byte, at int) (key []byte, end int) {
	at = skipSpace(text, at)
	if content, end, ok := quotedAt(text, at); ok {
		return content, end
	}
	for end = wordEnd(text, at); byteAt(text, end) == '.'; end = wordEnd(text, at) {
		at = end + 1
	}
	return text[at:end], end
}

type settingsKind uint8

const (
	noSettings settingsKind = iota
	envFile                 // .env.example and its kin
	deployment              // sets variables among other things
	action
)

func settingsKindOf(dir, name string) settingsKind {
	stem, isYAML := strings.CutSuffix(name, ".yml")
	if !isYAML {
		stem, isYAML = strings.CutSuffix(name, ".yaml")
	}
	switch {
	case isYAML && stem == "action":
		return action
	case isYAML && (strings.Contains(stem, "compose") || filepath.Base(dir) == "workflows"), strings.HasPrefix(name, "Dockerfile"):
		return deployment
	case strings.HasPrefix(name, ".env"), strings.HasSuffix(name, ".env"), strings.Contains(name, ".env."), strings.HasPrefix(name, "env."):
		return envFile
	}
	return noSettings
}

// A switch that is commented out still shows which values are expected.
var offSwitch = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([ \t]*(?:# ?)?(?:export +|ENV +|- +["']?)?([A-Za-z_]\w*) *[=:] *["']?(?:false|False|FALSE|0)["']?)(?:\s+#.*)?\s*$`)
})

func scanSettings(path string, text []byte) (settings []Setting) {
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	kind := settingsKindOf(filepath.Dir(path), filepath.Base(path))
	if kind == action {
		return scanAction(path, text)
	}
	var open byte // the quote of a value that goes on from an earlier line
	number, offset := 0, 0
	for line := range bytes.Lines(text) {
		number++
		if open == 0 && (bytes.IndexByte(line, '0') >= 0 || contains(line, "alse") || contains(line, "ALSE")) {
			// Among a deployment's other keys, only the variables are in capitals.
			if match := offSwitch().FindSubmatch(bytes.TrimRight(line, "\r\n")); match != nil && (kind == envFile || bytes.Equal(match[2], bytes.ToUpper(match[2]))) {
				settings = append(settings, Setting{unit.Environment, string(match[2]), path, number, offset, string(match[1])})
			}
		}
		if kind == envFile {
			open = quoteLeftOpen(line, open)
		}
		offset += len(line)
	}
	return settings
}

func quoteLeftOpen(line []byte, open byte) byte {
	if open == 0 {
		name, value, _ := bytes.Cut(line, []byte("="))
		if open = byteAt(value, 0); open != '"' && open != '\'' && open != '`' || contains(name, "#") {
			return 0
		}
		line = value[1:]
	}
	if bytes.IndexByte(line, open) >= 0 {
		return 0
	}
	return open
}

// scanAction lists the inputs of a GitHub action whose default is true, false or 0.
func scanAction(path string, text []byte) (settings []Setting) {
	var file struct {
		Inputs map[string]struct{ Default yaml.Node }
	}
	_ = yaml.Unmarshal(text, &file) // what is malformed is left unset
	switches := map[int]string{}    // by line
	for name, input := range file.Inputs {
		if value := strings.ToLower(input.Default.Value); value == "false" || value == "true" || value == "0" {
			switches[input.Default.Line] = max(switches[input.Default.Line], strings.ToLower(name))
		}
	}
	number, offset := 0, 0
	for line := range bytes.Lines(text) {
		if number++; switches[number] != "" {
			settings = append(settings, Setting{unit.ActionInput, switches[number], path, number, offset, string(bytes.TrimRight(line, " \r\n"))})
		}
		offset += len(line)
	}
	return settings
}
