package embedded

import (
	"strings"
	"unicode/utf8"

	"github.com/coercelint/coercelint/jsast"
)

// A nameSet collects the names that markup may assign, change or call. A name
// too many costs a finding at worst; a name too few may cause a false one.
type nameSet map[string]bool

// attribute notes what one attribute of any element may change.
func (r *reader) attribute(a attribute) {
	name := strings.ToLower(a.name)
	switch {
	case hasAnyPrefix(name, "on", "@", "v-on", "v-model", "use:", "x-on:", "x-model", "x-init"),
		strings.HasSuffix(name, ".sync"),
		hasAnyPrefix(strings.TrimSpace(a.value), "javascript:", "JavaScript:"),
		r.dialect == Vue && (name == "ref" || name == ":ref" || name == "v-bind:ref"):
		r.assigned.addVariables(a.value)
	case strings.HasPrefix(name, "bind:") && a.value == "":
		r.assigned[a.name[len("bind:"):]] = true
	case strings.HasPrefix(name, "bind:"):
		r.assigned.addVariables(a.value)
	case name == "v-for":
		if item, list, found := cutWord(a.value, "in", "of"); found {
			r.loops = append(r.loops, [2]string{item, list})
		}
	case hasAnyPrefix(name, ":", "v-"):
		r.assigned.addChanged(a.value)
	case r.dialect == Svelte:
		// Only the braces hold code, and an apostrophe outside them opens no string.
		value := scanner{text: a.value, dialect: Svelte}
		for value.skipTo("{") {
			code, ok := value.interpolation()
			if !ok {
				break
			}
			r.assigned.addChanged(code)
		}
	}
}

// expression notes what an expression between tags may change.
func (r *reader) expression(code string) {
	code = strings.TrimSpace(code)
	if loop, isLoop := strings.CutPrefix(code, "#each"); isLoop {
		if list, item, found := cutWord(loop, "as"); found {
			r.loops = append(r.loops, [2]string{item, list})
		}
	}
	r.assigned.addChanged(code)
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

// add also adds the store behind Svelte's `$store`.
func (s nameSet) add(name string) {
	s[name] = true
	if store := strings.TrimPrefix(name, "$"); isName(store) {
		s[store] = true
	}
}

// addWords adds every word of text in a language that is not understood.
func (s nameSet) addWords(text string) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < utf8.RuneSelf && !isWordByte(byte(r)) }) {
		if isName(word) {
			s.add(word)
		}
	}
}

// addVariables adds every variable of code that exists to change things.
func (s nameSet) addVariables(code string) {
	for name := range variables(code) {
		s.add(name)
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
				s.add(last)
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

// addSvelteScript adds what Svelte assigns on a script's behalf: the props of
// `export let`, and the targets of `$:` statements, which run again and out of
// order.
func (s nameSet) addSvelteScript(code string) {
	var before, last string
	var statement svelteStatement
	end := 0
	for at, lexeme := range lexemes(code) {
		newLine := strings.ContainsAny(code[end:at], "\r\n")
		switch {
		case last == "export" && (lexeme == "let" || lexeme == "var"):
			statement = svelteStatement{open: true, target: true}
		case last == "export" && lexeme == "{":
			statement = svelteStatement{open: true, target: true, depth: 1}
		case last == "$" && lexeme == ":" && before != "?" && !statement.reactive:
			statement = svelteStatement{open: true, reactive: true}
		case statement.open:
			statement.step(s, last, lexeme, newLine)
		}
		before, last, end = last, lexeme, at+len(lexeme)
	}
}

// A svelteStatement is the state of reading one `export let` or `$:`.
type svelteStatement struct {
	open     bool
	reactive bool
	depth    int
	target   bool     // whether a prop's name may come next
	pending  []string // the variables of what may turn out to be assigned
}

func (t *svelteStatement) step(names nameSet, last, lexeme string, newLine bool) {
	ended := isName(last) || strings.IndexByte(")]}'\"`0123456789", last[len(last)-1]) >= 0 || last == "++" || last == "--"
	if t.depth == 0 && (lexeme == ";" || newLine && ended && isName(lexeme) && lexeme != "else") {
		*t = svelteStatement{}
		return
	}
	switch lexeme {
	case "(", "[", "{":
		t.depth++
	case ")", "]", "}":
		t.depth--
	}
	if t.reactive {
		t.stepReactive(names, last, lexeme, newLine && ended)
		return
	}
	switch {
	case t.depth == 0 && (lexeme == "=" || lexeme == ":" || lexeme == ","):
		t.target = lexeme == ","
	case t.target && isName(lexeme):
		names.add(lexeme)
	}
}

// stepReactive takes the variables between the start of a statement and an
// assignment for its targets.
func (t *svelteStatement) stepReactive(names nameSet, last, lexeme string, newStatement bool) {
	if lexeme == ";" || newStatement && isName(lexeme) {
		t.pending = t.pending[:0]
	}
	if isName(lexeme) && last != "." {
		t.pending = append(t.pending, lexeme)
	}
	if lexeme == "=" || lexeme == "++" || lexeme == "--" || last == "++" || last == "--" {
		for _, name := range t.pending {
			names.add(name)
		}
		t.pending = t.pending[:0]
	}
}
