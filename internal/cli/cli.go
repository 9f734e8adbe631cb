// Package cli is the command line: flags, subcommands, messages and exit codes.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/eval/explain"
	"github.com/coercelint/coercelint/internal/lsp"
	"github.com/coercelint/coercelint/internal/report"
)

// The exit codes.
const (
	exitClean    = 0
	exitFindings = 1
	exitTrouble  = 2

	// exitInterrupted is for systems where a process cannot signal itself.
	exitInterrupted = 130
)

// An app is one run of the command.
type app struct {
	suite  *driver.Suite
	stdin  io.Reader
	stdout io.Writer
	stderr io.Writer
	exit   int
}

// Run runs the command with the given rules and arguments on the process's
// streams, and returns its exit code.
func Run(analyzers []*analysis.Analyzer, args []string) int {
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	var err error
	if a.suite, err = driver.NewSuite(analyzers); err == nil {
		command := a.command()
		command.SetArgs(append([]string{}, args...)) // Given nil, cobra reads os.Args.
		err = driver.Guard(command.Execute)
	}
	if err != nil {
		a.fail(err)
	}
	if _, ok := errors.AsType[usageError](err); ok {
		a.say("Run 'coercelint --help' for usage.")
	}
	return a.exit
}

// A usageError is a wrong call.
type usageError struct{ error }

func (a *app) command() *cobra.Command {
	var o options
	root := &cobra.Command{
		Use:   "coercelint [flags] [PATH...]",
		Short: "Find where JavaScript silently converts a value and gets it wrong",
		Long: `coercelint finds the places where JavaScript will silently convert a value and
get it wrong, and says what will happen there.

Each PATH is a file or a folder; the default is ".", and "-" reads standard input.

Exit codes:
  0  nothing above a note
  1  errors or warnings; with --strict, notes too; or as --fail-on says
  2  a wrong call, a bad configuration, or a file that could not be checked`,
		Example: `  coercelint src
  coercelint --fix
  coercelint --changed=main
  coercelint --format sarif --output coercelint.sarif --exit-zero
  coercelint explain '[] == ![]'`,
		Version:       version(),
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(command *cobra.Command, paths []string) error {
			if err := o.finish(command.Flags(), paths, a.suite); err != nil {
				return usageError{err}
			}
			return a.lint(&o)
		},
	}
	root.SetVersionTemplate("coercelint {{.Version}}\n")
	root.SetFlagErrorFunc(flagError)
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	o.register(root, a.suite)
	root.AddCommand(explain.Command(), a.rulesCommand(), a.lspCommand())
	return root
}

func (a *app) lspCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "lsp",
		Short: "Serve the Language Server Protocol on standard input and output",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			tuneCollector(serverHeap)
			if !lsp.Serve(a.suite, version(), a.stdin, a.stdout, a.stderr) {
				a.exit = exitFindings // The protocol asks for 1 on an exit without a shutdown.
			}
			return nil
		},
	}
	command.Flags().Bool("stdio", false, "accepted because editors pass it; there is no other transport")
	command.Flags().Int("clientProcessId", 0, "accepted because editors pass it; the server ends when its input does")
	return command
}

// say writes a line to standard error. Names and text from the user's files are
// made harmless on the way.
func (a *app) say(format string, args ...any) {
	_, _ = fmt.Fprintln(a.stderr, report.Escape(fmt.Sprintf(format, args...))) // There is nowhere else to complain.
}

// fail reports err, and makes the run end in exitTrouble.
func (a *app) fail(err error) {
	a.say("coercelint: %v", err)
	a.exit = exitTrouble
}

// workDir returns the working folder with links resolved, so that ".." in a
// path means what it means to the system.
func workDir() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", fmt.Errorf("cannot find the working folder: %w", err)
	}
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		dir = resolved
	}
	return dir, nil
}

// version returns the version that the Go toolchain recorded for this module,
// also where it is a dependency of someone else's command.
func version() string {
	const module, unknown = "github.com/coercelint/coercelint", "0.0.0-devel"
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return unknown
	}
	for _, m := range append(info.Deps, &info.Main) {
		if number, ok := strings.CutPrefix(m.Version, "v"); ok && m.Path == module {
			return number
		}
	}
	return unknown
}
