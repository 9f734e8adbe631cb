// Package explain is the explain subcommand: it folds a program, and shows people
// or tools how it comes to its value.
package explain

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// Command returns the explain subcommand.
func Command() *cobra.Command {
	command := &cobra.Command{
		Use:   "explain 'PROGRAM' | --jsonl",
		Short: "Show a program's value, with each conversion step",
		Long: `Explain works out the value of a small JavaScript program, and shows each
conversion on the way. What depends on the clock, the time zone, the locale or
the host is reported as unknown.

With --jsonl it reads one JSON string a line from standard input, each a program,
and writes one JSON object a line.`,
		Example: `  coercelint explain '[] == ![]'
  coercelint explain '-1 >>> 0'
  echo '"null >= 0"' | coercelint explain --jsonl`,
		// A program may start with a dash, so run tells it from a flag.
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
		ValidArgsFunction:     cobra.NoFileCompletions,
		RunE:                  run,
	}
	command.Flags().Bool("jsonl", false, "answer each line of standard input in JSON")
	return command
}

func run(command *cobra.Command, args []string) error {
	var programs []string
	jsonl, flagsEnded := false, false
	for _, arg := range args {
		switch {
		case flagsEnded:
			programs = append(programs, arg)
		case arg == "--":
			flagsEnded = true
		case arg == "--help" || arg == "-h":
			return command.Help()
		case arg == "--jsonl":
			jsonl = true
		case looksLikeFlag(arg):
			return fmt.Errorf("explain has no flag %s; if that is the program, put -- before it", arg)
		default:
			programs = append(programs, arg)
		}
	}
	switch {
	case jsonl && len(programs) > 0:
		return errors.New("explain --jsonl reads its programs from standard input, not from arguments")
	case jsonl:
		return answerLines(command.InOrStdin(), command.OutOrStdout())
	case len(programs) != 1:
		return errors.New("explain takes one program, in quotes: coercelint explain '[] == ![]'")
	}
	return writeText(command.OutOrStdout(), programs[0])
}

// looksLikeFlag tells --json from programs such as --[1][0].
func looksLikeFlag(arg string) bool {
	name, _, _ := strings.Cut(arg, "=")
	return strings.HasPrefix(name, "--") && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == ""
}
