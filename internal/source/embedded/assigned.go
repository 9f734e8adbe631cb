package embedded

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/jsast"
)

// A nameSet collects the names that markup may assign, change or call. A name
// too many costs a finding at worst; a name too few may cause a false one.
type nameSet map[string]bool

// attribute notes what one attribute of a page's element may change.
func (r *reader) attribute(a attribute) {
	name := strings.ToLower(a.name)
	switch {
	case hasAnyPrefix(name, "on", "@", "v-on", "v-model", "x-on:", "x-model", "x-init"),
		strings.HasSuffix(name, ".sync"),
		hasAnyPrefix(strings.TrimSpace(a.value), "javascript:", "JavaScript:"):
		r.assigned.addVariables(a.value)
	case name == "v-for":
		if item, list, found := cutWord(a.value, "in", "of"); found {
			r.loops = append(r.loops, [2]string{item, list})
		}
	case hasAnyPrefix(name, ":", "v-"):
		r.assigned.addChanged(a.value)
	}
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}

// cutWord splits code around the first of words.
func cutWord(code string, words ...string) (before, after string, found bool) {
	for at, lexeme := range lexemes(code) {
		for _, word := range words {
			if lexeme == word {
				return code[:at], code[at+len(word):], true
			}
		}
	}
	return code, "", false
}

// addWords adds every word of text in a language that is not understood.
func (s nameSet) addWords(text string) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < utf8.RuneSelf && !isWordByte(byte(r)) }) {
		if isName(word) {
			s[word], s[strings.TrimPrefix(word, "$")] = true, true // and the store behind Svelte's $store
		}
	}
}

// Words returns, sorted, every name in texts whose language is not understood.
func Words(texts []string) []string {
	words := nameSet{}
	for _, text := range texts {
		words.addWords(text)
	}
	return slices.Sorted(maps.Keys(words))
}

// addVariables adds every variable of code that exists to change things.
func (s nameSet) addVariables(code string) {
	for name := range variables(code) {
		s[name] = true
	}
}

// addChanged reads code that exists to give a value. If it assigns or holds a
// function, it is as good as a handler. Otherwise it changes nothing, but the
// functions it calls get arguments that the scripts do not show.
func (s nameSet) addChanged(code string) {
	var before, last string
	for _, lexeme := range lexemes(code) {
		switch lexeme {
		case "=", "<<=", ">>=", ">>>=", "++", "--", "=>", "function":
			s.addVariables(code)
			return
		case "(":
			if isName(last) && before != "." {
				s[last] = true
			}
		}
		before, last = last, lexeme
	}
}

func (s nameSet) hasAnyOf(code string) bool {
	for name := range variables(code) {
		if s[name] {
			return true
		}
	}
	return false
}

// addPlaceholders adds the variables that scripts declare but never give a
// value other than null or undefined. They are there for another script to set.
func (s nameSet) addPlaceholders(text string, scripts []jsast.Range) {
	declared, set := nameSet{}, nameSet{}
	for _, script := range scripts {
		var before, last string
		for _, lexeme := range lexemes(text[script.Start:script.End]) {
			switch {
			case (last == "var" || last == "let") && isName(lexeme):
				declared[lexeme] = true
			case last == "=" && lexeme != "null" && lexeme != "undefined", last == "+" && lexeme == "=":
				set[before] = true
			}
			before, last = last, lexeme
		}
	}
	for name := range declared {
		if !set[name] {
			s[name] = true
		}
	}
}
