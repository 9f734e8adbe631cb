package resolve

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A manifest is a package.json.
type manifest struct {
	Name          string          `json:"name"`
	Main          string          `json:"main"`
	Module        string          `json:"module"`
	Types         string          `json:"types"`
	Typings       string          `json:"typings"`
	TypesVersions json.RawMessage `json:"typesVersions"`
	Exports       json.RawMessage `json:"exports"`
	Imports       json.RawMessage `json:"imports"`
	Workspaces    any             `json:"workspaces"`
	// ModuleAliases is read by the package module-alias.
	ModuleAliases map[string]string `json:"_moduleAliases"`

	dir              string
	exports, imports func() subpathMap
}

// manifestIn returns the package.json of a folder, or nil.
func (r *Resolver) manifestIn(dir string) *manifest { return r.manifests.Get(dir, readManifest) }

func readManifest(dir string) *manifest {
	m := &manifest{dir: dir}
	if !readJSON(filepath.Join(dir, "package.json"), m) {
		return nil
	}
	m.exports = sync.OnceValue(func() subpathMap { return readSubpaths(m.Exports) })
	m.imports = sync.OnceValue(func() subpathMap { return readSubpaths(m.Imports) })
	return m
}

// aliases returns those of "_moduleAliases", the longest name first. m may be nil.
func (m *manifest) aliases() (list []alias) {
	if m == nil {
		return nil
	}
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(m.ModuleAliases))) {
		list = append(list, alias{name, filepath.Join(m.dir, m.ModuleAliases[name])})
	}
	return list
}

func (m *manifest) hasExports() bool { return m.Exports != nil && string(m.Exports) != "null" }

// versioned returns what "typesVersions" puts in the place of a path in the package.
func (m *manifest) versioned(subpath string) []string {
	for _, version := range members(m.TypesVersions) {
		var paths map[string][]string
		if admitsTypeScript(version.key) && json.Unmarshal(version.value, &paths) == nil {
			return substitute(paths, path.Clean(subpath))
		}
	}
	return nil
}

// A subpathMap is the "exports" or "imports" of a package.
type subpathMap map[string]json.RawMessage

func readSubpaths(field json.RawMessage) subpathMap {
	subpaths := subpathMap{}
	for _, m := range members(field) {
		if strings.HasPrefix(m.key, ".") || strings.HasPrefix(m.key, "#") {
			subpaths[m.key] = m.value
		}
	}
	if len(subpaths) == 0 && field != nil {
		subpaths["."] = field
	}
	return subpaths
}

// targets lists what a subpath maps to under each condition that holds, the best first.
func (s subpathMap) targets(subpath string, require bool) []string {
	value, star, _ := bestMatch(s, subpath)
	targets := conditionalTargets(value, require, 0)
	for i, target := range targets {
		targets[i] = strings.ReplaceAll(target, "*", star)
	}
	return targets
}

func conditionalTargets(value json.RawMessage, require bool, depth int) []string {
	const maxDepth = 8
	var target string
	var choices []json.RawMessage
	switch {
	case depth > maxDepth:
	case json.Unmarshal(value, &target) == nil && target != "":
		return []string{target}
	case json.Unmarshal(value, &choices) != nil:
		for _, m := range members(value) {
			if conditionHolds(m.key, require) {
				choices = append(choices, m.value)
			}
		}
	}
	var targets []string
	for _, choice := range choices {
		targets = append(targets, conditionalTargets(choice, require, depth+1)...)
	}
	return targets
}

func conditionHolds(condition string, require bool) bool {
	switch condition {
	case "types", "node", "default":
		return true
	case "import":
		return !require
	case "require":
		return require
	}
	versions, isVersioned := strings.CutPrefix(condition, "types@")
	return isVersioned && admitsTypeScript(versions)
}

// admitsTypeScript reports whether a range such as ">=4.2 <5" holds the version of
// TypeScript whose declarations are read.
func admitsTypeScript(versions string) bool {
	const major, minor = 5, 9
	for bound := range strings.FieldsSeq(strings.NewReplacer("= ", "=", "< ", "<", "> ", ">").Replace(versions)) {
		number := strings.TrimLeft(bound, "<=>~^")
		parts := strings.Split(number, ".")
		order := 0
		for i, ours := range []int{major, minor}[:min(len(parts), 2)] {
			if theirs, err := strconv.Atoi(parts[i]); err == nil {
				order = cmp.Or(order, cmp.Compare(ours, theirs))
			}
		}
		operator := strings.TrimSuffix(bound, number)
		sign := "<=>"[order+1:][:1]
		if !strings.Contains(operator, sign) && (order != 0 || operator == "<" || operator == ">") {
			return false
		}
	}
	return true
}

// bestMatch finds the key that is name, or else the pattern with the longest start
// that matches it. star is what the pattern's * stands for.
func bestMatch[V any](patterns map[string]V, name string) (value V, star string, ok bool) {
	if value, ok := patterns[name]; ok {
		return value, "", true
	}
	best := ""
	for pattern, v := range patterns {
		middle, matches := MatchStar(pattern, name)
		longer := cmp.Or(strings.IndexByte(pattern, '*')-strings.IndexByte(best, '*'), len(pattern)-len(best))
		if matches && longer > 0 {
			best, value, star = pattern, v, middle
		}
	}
	return value, star, best != ""
}

// MatchStar reports whether a pattern with one * matches name, and what the * stands for.
func MatchStar(pattern, name string) (string, bool) {
	prefix, suffix, isPattern := strings.Cut(pattern, "*")
	rest, starts := strings.CutPrefix(name, prefix)
	middle, ends := strings.CutSuffix(rest, suffix)
	return middle, isPattern && starts && ends
}

// substitute applies a map in the form of TypeScript's "paths".
func substitute(paths map[string][]string, name string) []string {
	targets, star, _ := bestMatch(paths, name)
	result := make([]string, len(targets))
	for i, target := range targets {
		result[i] = strings.Replace(target, "*", star, 1)
	}
	return result
}

type member struct {
	key   string
	value json.RawMessage
}

// members returns those of a JSON object in their order, and none for another value.
func members(object json.RawMessage) []member {
	if !bytes.HasPrefix(object, []byte("{")) {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(object))
	_, _ = decoder.Token() // the brace
	var list []member
	for decoder.More() {
		var m member
		key, err := decoder.Token()
		if err != nil || decoder.Decode(&m.value) != nil {
			break
		}
		m.key, _ = key.(string)
		list = append(list, m)
	}
	return list
}
