package config

import (
	"errors"
	"maps"
	"slices"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/text/spelling"
)

// Off is the level of a rule that is turned off.
const Off analysis.Level = 0

// Settings say how one file is checked. The zero value holds the defaults.
type Settings struct {
	// Strict is nil where nothing is said.
	Strict *bool
	// Levels holds only the rules whose level the user has set.
	Levels map[string]analysis.Level
}

// IsStrict reports whether strict checking is asked for.
func (s Settings) IsStrict() bool { return s.Strict != nil && *s.Strict }

// IsOff reports whether the rule is turned off.
func (s Settings) IsOff(rule string) bool {
	level, set := s.Levels[rule]
	return set && level == Off
}

// With returns s overridden by whatever later sets. Neither is changed.
func (s Settings) With(later Settings) Settings {
	if later.Strict != nil {
		s.Strict = later.Strict
	}
	if len(later.Levels) > 0 {
		levels := make(map[string]analysis.Level, len(s.Levels)+len(later.Levels))
		maps.Copy(levels, s.Levels)
		maps.Copy(levels, later.Levels)
		s.Levels = levels
	}
	return s
}

// LevelNames lists the words for levels, in the order of their values.
func LevelNames() []string {
	return []string{"off", analysis.Note.String(), analysis.Warning.String(), analysis.Error.String()}
}

// ParseLevel reads one of LevelNames.
func ParseLevel(word string) (analysis.Level, error) {
	index := slices.Index(LevelNames(), word)
	if index < 0 {
		return Off, errors.New(spelling.Unknown("level", word, LevelNames()) + " (the levels are off, note, warning and error)")
	}
	return analysis.Level(index), nil
}

// CheckRule returns an error unless name is one of rules.
func CheckRule(name string, rules []string) error {
	if slices.Contains(rules, name) {
		return nil
	}
	return errors.New(spelling.Unknown("rule", name, rules))
}
