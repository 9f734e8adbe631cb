package builtins

import (
	"strings"
	"sync"
)

// MayConvert reports whether some function, constructor or property of this name
// converts what it is given. It spares a caller from finding out whose member it is.
func MayConvert(name string) bool { return converting()[name] }

var converting = sync.OnceValue(func() map[string]bool {
	names := make(map[string]bool, 1024)
	add := func(class string, f fact) {
		for name := range strings.SplitSeq(f.members, ",") {
			if name == "()" || name == "new" {
				name = strings.TrimSuffix(class, "Constructor")
			}
			names[name] = true
		}
	}
	for _, mark := range [...]string{Stringified, Body, Numbered} {
		for rest := declared; ; {
			at := strings.Index(rest, mark)
			if at < 0 {
				break
			}
			line, after, _ := strings.Cut(rest[strings.LastIndexByte(rest[:at], '\n')+1:], "\n")
			add(parseFact(line))
			rest = after
		}
		for class, facts := range overlay() {
			for _, f := range facts {
				if strings.Contains(f.text, mark) {
					add(class, f)
				}
			}
		}
	}
	return names
})
