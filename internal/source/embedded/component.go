package embedded

import (
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
	"github.com/coercelint/coercelint/jsast"
)

// component finds the blocks of a Vue or Svelte file. It reports whether all that
// opens there also closes.
func (r *reader) component() (isSound bool) {
	if r.dialect == outline.Vue {
		return r.vue()
	}
	return r.svelte()
}

func (r *reader) vue() (isSound bool) {
	isSound = true
	for done := 0; r.at < len(r.text); done = r.at {
		tag := r.next()
		if tag.kind == startTag && strings.Contains(r.text[done:tag.start], "<!--") {
			r.addMarkup(done, tag.start) // for the sake of suppression comments
		}
		switch lang := tag.attribute("lang"); {
		case tag.kind != startTag:
		case tag.value == "template" && tag.has("src"):
			r.unseenMarkup = true
			r.skip(jsast.Range{}, "template in another file")
		case tag.selfClosing:
		case tag.value == "script":
			r.script(tag, r.rawText(tag.value))
		case tag.value == "style":
			r.rawText(tag.value)
		case tag.value != "template":
			r.page.Skipped = append(r.page.Skipped, Skipped{r.rawText(tag.value), Custom})
			isSound = isSound && r.at < len(r.text)
		case lang != "" && lang != "html":
			r.skip(r.rawText(tag.value), "template in another language")
			isSound = isSound && r.at < len(r.text)
		default:
			isSound = r.vueTemplate() && isSound
		}
	}
	return isSound
}

// vueTemplate adds the content of the template just opened, and reports whether that ends.
func (r *reader) vueTemplate() (ends bool) {
	body := jsast.Range{Start: r.at, End: len(r.text)}
	for depth := 1; depth > 0; {
		switch tag := r.next(); {
		case tag.kind == endOfText:
			r.add(body, outline.Markup)
			return false
		case tag.kind == expression || tag.selfClosing:
		case tag.kind == startTag && (tag.value == "script" || tag.value == "style"):
			r.rawText(tag.value)
		case tag.value != "template":
		case tag.kind == startTag:
			depth++
		default:
			if depth--; depth == 0 {
				body.End = tag.start
			}
		}
	}
	r.add(body, outline.Markup)
	return true
}

// svelte takes all but the outermost scripts and styles for markup.
func (r *reader) svelte() (isSound bool) {
	open := openElements{counts: map[string]int{}}
	done, isSound := 0, true
	for tag := r.next(); tag.kind != endOfText; tag = r.next() {
		switch code := strings.TrimSpace(tag.value); {
		case tag.kind == expression && strings.HasPrefix(code, "#"):
			open.push("#")
		case tag.kind == expression && strings.HasPrefix(code, "/") && startsWithLetter(code[1:]):
			open.close("#")
		case tag.kind == endTag:
			isSound = open.close(tag.value) && isSound
		case tag.kind == expression, tag.selfClosing, outline.IsVoid(tag.value):
		case tag.value != "script" && tag.value != "style":
			open.push(tag.value)
		default:
			body := r.rawText(tag.value)
			if r.skipPast(">"); len(open.names) > 0 {
				continue
			}
			r.addMarkup(done, tag.start)
			if done = r.at; tag.value == "script" {
				r.script(tag, body)
			}
		}
	}
	r.addMarkup(done, len(r.text))
	return isSound && len(open.names) == 0 && !r.unbalanced && !r.isCutShort
}

func (r *reader) addMarkup(start, end int) {
	if strings.TrimSpace(r.text[start:end]) != "" {
		r.add(jsast.Range{Start: start, End: end}, outline.Markup)
	}
}

// openElements is a stack of the elements and blocks around a place.
type openElements struct {
	names  []string
	counts map[string]int
}

func (o *openElements) push(name string) {
	o.names = append(o.names, name)
	o.counts[name]++
}

// close ends the innermost element of a name, and those left open in it.
func (o *openElements) close(name string) (wasOpen bool) {
	want := o.counts[name] - 1
	for want >= 0 && o.counts[name] > want {
		o.counts[o.names[len(o.names)-1]]--
		o.names = o.names[:len(o.names)-1]
	}
	return want >= 0
}

// scriptAtMargin is how nearly every component starts its scripts.
const scriptAtMargin = "<script"

// skipToMarginScript moves to the next script tag that starts a line.
func (s *scanner) skipToMarginScript() (found bool) {
	for ; s.skipTo("<"); s.at++ {
		if s.atTag(scriptAtMargin) && (s.at == 0 || s.text[s.at-1] == '\n' || s.text[s.at-1] == '\r') {
			return true
		}
	}
	return false
}

// missedScript reports whether more script tags start a line than scripts were found.
func (r *reader) missedScript() bool {
	count := 0
	for s := (scanner{text: r.text}); s.skipToMarginScript(); s.at++ {
		count++
	}
	return count > len(r.page.Scripts)
}

// salvage finds the scripts of a component whose markup is too broken to show where it ends.
func (r *reader) salvage() {
	done := 0
	for r.skipToMarginScript() {
		r.assigned.addWords(r.text[done:r.at])
		if tag := r.tag(startTag, len("<")); tag.kind == startTag && !tag.selfClosing {
			r.script(tag, r.rawText("script"))
		}
		done = r.at
	}
	r.skip(jsast.Range{Start: done, End: len(r.text)}, Unparsed)
}

const fence = "---"

// astro splits a file into its front matter and its markup.
func (r *reader) astro() {
	r.typed = true
	for r.skipSpace(); r.startsWith("<!--"); r.skipSpace() {
		r.skipComment()
	}
	if !r.startsWith(fence) {
		r.addMarkup(0, len(r.text))
		return
	}
	r.addMarkup(0, r.at)
	start := r.at + len(fence)
	end := start + frontMatterLength(r.text[start:])
	r.add(jsast.Range{Start: start, End: end}, outline.Shared)
	r.addMarkup(min(end+len(fence), len(r.text)), len(r.text))
}

// frontMatterLength finds the closing fence, passing over one in a string or comment.
func frontMatterLength(code string) int {
	for at, lexeme := range lexemes(code) {
		if lexeme == "--" && strings.HasPrefix(code[at:], fence) {
			return at
		}
	}
	return min(len(code), strings.Index(code+"\n"+fence, "\n"+fence)+1)
}
