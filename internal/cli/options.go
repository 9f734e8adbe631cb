package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/report"
	"github.com/coercelint/coercelint/internal/text/spelling"
	"github.com/coercelint/coercelint/jsast"
)

// options holds the flags and arguments of a lint run.
type options struct {
	format, color, columnUnit, failOn choice

	output, config, stdinFilename string
	baseline, writeBaseline       string
	changed                       string // the revision
	rules                         []string

	strict, quiet, exitZero bool
	listFiles               bool
	forceExclude, noIgnore  bool
	fix, diff               bool
	noBaseline, statistics  bool
	withImporters           bool

	// These are set by finish.
	paths     []string // without "-"
	stdin     bool
	settings  config.Settings
	failLevel analysis.Level // zero if strictness decides
}

func (o *options) register(command *cobra.Command, suite *driver.Suite) {
	flags := command.Flags()
	flags.SortFlags = false
	o.format.register(command, "format", "print findings as `FORMAT`", report.Formats()...)
	flags.StringVar(&o.output, "output", "", "write findings to `FILE` instead of standard output")
	o.color.register(command, "color", "`WHEN` to colour text", "auto", "always", "never")
	o.columnUnit.register(command, "column-unit", "count columns in `UNIT`", "utf16", "byte", "rune")
	flags.BoolVar(&o.strict, "strict", false, "also report each == not proven harmless, and fail on notes")
	flags.BoolVar(&o.quiet, "quiet", false, "leave out notes")
	flags.StringSliceVar(&o.rules, "rule", nil, "set a rule's level, as `NAME=LEVEL`: off, note, warning or error (repeatable)")
	flags.StringVar(&o.config, "config", "", "use `FILE` instead of the nearest "+config.FileName)
	flags.StringVar(&o.stdinFilename, "stdin-filename", "", "check standard input as if it were the file at `PATH`")
	flags.BoolVar(&o.forceExclude, "force-exclude", false, "skip named files that a walk would skip")
	flags.BoolVar(&o.noIgnore, "no-ignore", false, "check ignored, vendored, minified and generated files too")
	flags.BoolVar(&o.listFiles, "list-files", false, "print each file with \"checked\" or the reason why not, and check nothing")
	flags.BoolVar(&o.withImporters, "with-importers", false, "also report the findings in other files that rest on the named ones")
	flags.StringVar(&o.changed, "changed", "", "check only the files that differ from Git's `REF`, with their importers")
	flags.Lookup("changed").NoOptDefVal = defaultRevision
	flags.BoolVar(&o.statistics, "statistics", false, "count the findings by rule")
	o.failOn.register(command, "fail-on", "exit 1 on a finding of `LEVEL` or above", "warning", "error", "note")
	flags.BoolVar(&o.exitZero, "exit-zero", false, "exit 0 in spite of findings")
	flags.BoolVar(&o.fix, "fix", false, "apply the safe fixes")
	flags.BoolVar(&o.diff, "diff", false, "print the safe fixes as a patch, and change nothing")
	flags.StringVar(&o.baseline, "baseline", "", "leave out the findings recorded in `FILE`")
	flags.BoolVar(&o.noBaseline, "no-baseline", false, "disregard the baseline that the configuration names")
	flags.StringVar(&o.writeBaseline, "write-baseline", "", "record the findings in `FILE`")
	flags.Bool("version", false, "print the version")
	complete(command, "rule", func() []string {
		var settings []string
		for _, name := range suite.Names() {
			for _, level := range config.LevelNames() {
				settings = append(settings, name+"="+level)
			}
		}
		return settings
	})
}

// finish checks the flags against one another, and works out the rest of o.
func (o *options) finish(flags *pflag.FlagSet, args []string, suite *driver.Suite) error {
	for _, name := range []string{"output", "config", "stdin-filename", "baseline", "write-baseline"} {
		if flag := flags.Lookup(name); flag.Changed && flag.Value.String() == "" {
			return fmt.Errorf("--%s needs the name of a file", name)
		}
	}
	o.paths = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "-" })
	o.stdin = len(o.paths) < len(args) || len(args) == 0 && o.stdinFilename != ""
	if len(args) == 0 && !o.stdin {
		o.paths = []string{"."}
	}
	if o.output == "-" {
		o.output = ""
	}
	if flags.Changed("strict") {
		o.settings.Strict = &o.strict
	}
	if flags.Changed("changed") && o.changed == "" {
		return errors.New("--changed= needs a revision")
	}
	if flags.Changed("fail-on") {
		o.failLevel, _ = config.ParseLevel(o.failOn.value) // Each choice is a level.
	}
	if err := o.parseRules(suite); err != nil {
		return err
	}
	return o.conflict()
}

func (o *options) parseRules(suite *driver.Suite) error {
	o.settings.Levels = map[string]analysis.Level{}
	for _, setting := range o.rules {
		name, word, ok := strings.Cut(setting, "=")
		_, err := suite.Rule(name)
		if err == nil && !ok {
			err = errors.New("add =off, =note, =warning or =error")
		}
		if err == nil {
			o.settings.Levels[name], err = config.ParseLevel(word)
		}
		if err != nil {
			return fmt.Errorf("--rule %s: %w", setting, err)
		}
	}
	return nil
}

func (o *options) conflict() error {
	switch {
	case o.stdinFilename != "" && !o.stdin:
		return errors.New(`--stdin-filename needs "-" among the paths`)
	case o.writeBaseline != "" && (o.fix || o.diff || o.baseline != ""):
		return errors.New("--write-baseline cannot be combined with --baseline, --fix or --diff")
	case o.listFiles && (o.fix || o.diff || o.writeBaseline != "" || o.output != "" || o.withImporters || o.format.value != string(report.Text)):
		return errors.New("--list-files only prints a list, so it takes none of --fix, --diff, --write-baseline, --with-importers, --output and --format")
	case o.writeBaseline != "" && o.stdin:
		return errors.New("--write-baseline records files, and cannot read standard input")
	case o.writeBaseline != "" && (o.withImporters || o.changed != ""):
		return errors.New("--write-baseline records whole files, and cannot be combined with --with-importers or --changed")
	case o.baseline != "" && o.noBaseline:
		return errors.New("--baseline cannot be combined with --no-baseline")
	case o.changed != "" && o.stdin:
		return errors.New("--changed compares files, and cannot read standard input")
	case o.statistics && (o.diff || o.writeBaseline != ""):
		return errors.New("--statistics cannot be combined with --diff or --write-baseline")
	case o.diff && o.format.value != string(report.Text):
		return fmt.Errorf("--diff prints a patch, and cannot be combined with --format %s", o.format.value)
	case o.fixMode() == driver.ApplyFix && o.stdin && len(o.paths) > 0:
		return errors.New("--fix prints standard input with its fixes, so it takes no other paths beside it")
	}
	return checkOutput(o.output, append([]string{o.baseline, o.writeBaseline, o.config}, o.paths...))
}

// fails reports whether a finding of this level fails the run.
func (o *options) fails(level analysis.Level, strict bool) bool {
	if o.failLevel != 0 {
		return level >= o.failLevel
	}
	return level > analysis.Note || strict
}

func (o *options) fixMode() driver.FixMode {
	switch {
	case o.diff:
		return driver.PreviewFix
	case o.fix:
		return driver.ApplyFix
	}
	return driver.NoFix
}

func (o *options) unit() jsast.ColumnUnit {
	switch o.columnUnit.value {
	case "byte":
		return jsast.Byte
	case "rune":
		return jsast.Rune
	}
	return jsast.UTF16
}

// A choice is a flag that takes one of a few words, the first by default.
type choice struct {
	value string
	words []string
}

func (c *choice) register(command *cobra.Command, name, usage string, words ...string) {
	c.value, c.words = words[0], words
	command.Flags().Var(c, name, usage+": "+list(words, "or"))
	complete(command, name, func() []string { return words })
}

func (c *choice) String() string { return c.value }

func (c *choice) Type() string { return "string" }

func (c *choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return errors.New("use " + list(c.words, "or"))
	}
	c.value = word
	return nil
}

// complete offers words to the shell as the values of a flag.
func complete(command *cobra.Command, flag string, words func() []string) {
	// This fails only for a flag that is missing or has its completion already.
	_ = command.RegisterFlagCompletionFunc(flag, func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return words(), cobra.ShellCompDirectiveNoFileComp
	})
}

// flagError adds the nearest right name to the complaint of an unknown flag.
func flagError(command *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && unknown.GetSpecifiedShortnames() == "" {
		var names []string
		command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
		err = errors.New(spelling.Unknown("flag", "--"+unknown.GetSpecifiedName(), names))
	}
	return usageError{err}
}
