package config

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A pattern is a glob that is read as in a .gitignore file, with {a,b} added.
type pattern struct {
	glob        string // from the root
	negated     bool
	foldersOnly bool
}

type patterns []pattern

func parsePattern(text string) (pattern, error) {
	var p pattern
	p.glob, p.negated = strings.CutPrefix(text, "!")
	p.glob, p.foldersOnly = strings.CutSuffix(p.glob, "/")
	if p.glob == "" {
		return p, errors.New("the pattern is empty")
	}
	if !strings.Contains(p.glob, "/") {
		p.glob = "**/" + p.glob
	}
	p.glob = strings.TrimPrefix(path.Clean(p.glob), "/")
	if strings.HasPrefix(p.glob+"/", "../") {
		return p, fmt.Errorf("the pattern %q leaves the folder of the configuration, so it can match nothing", text)
	}
	if !doublestar.ValidatePattern(p.glob) {
		return p, fmt.Errorf("the pattern %q has an unclosed bracket or brace, or ends in a backslash", text)
	}
	return p, nil
}

// covers reports whether p matches name or one of the folders that hold it.
func (p pattern) covers(name string, isDir bool) bool {
	for ; name != "" && name != "."; name, isDir = path.Dir(name), true {
		if (isDir || !p.foldersOnly) && doublestar.MatchUnvalidated(p.glob, name) {
			return true
		}
	}
	return false
}

// match reports whether the last pattern that covers name is not negated,
// leaving aside those that cover the folder exempt. A folder matches only if
// no later pattern could take back something inside it. matched is the verdict
// of the patterns that come before ps.
func (ps patterns) match(matched bool, name string, isDir bool, exempt string) bool {
	for _, p := range ps {
		if p.negated {
			matched = matched && !isDir && !p.covers(name, false)
		} else if !matched {
			matched = p.covers(name, isDir) && !p.covers(exempt, true)
		}
	}
	return matched
}
