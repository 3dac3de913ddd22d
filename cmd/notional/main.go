// Notional runs, checks, translates and traces programs on the abstract
// machines that programming-language courses teach, and serves editors as a
// language server and a debug adapter.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml"
	"github.com/notional-machines/notional/interp/oz"
	"github.com/notional-machines/notional/interp/source"
)

// languages is the only place that lists them.
func languages() []interp.Language {
	return []interp.Language{
		oz.New(),
		source.New(),
		ocaml.New(),
	}
}

// A status is an exit status. As an error, it says that all has been reported.
type status int

const (
	statusError       status = 1 // the program has an error, or an exception went uncaught
	statusUsage       status = 2 // wrong usage, or a file that cannot be read
	statusBlocked     status = 3
	statusLimit       status = 4
	statusInterrupted status = 130
)

func (s status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() { os.Exit(execute(context.Background())) }

func execute(ctx context.Context) int {
	err := rootCommand().ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	if s, reported := errors.AsType[status](err); reported {
		return int(s)
	}
	complain(err)
	return int(statusUsage)
}

// complain reports an error that has no place in a source file.
func complain(err error) { fmt.Fprintf(os.Stderr, "notional: %v\n", err) }

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "notional",
		Short: "Run, translate, trace and debug programs on the machines that courses teach",
		Example: `  notional run sum.oz       run a program
  notional kernel sum.oz    show its kernel translation
  notional trace sum.oz     show every state of the machine`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(
		runCommand(),
		checkCommand(),
		kernelCommand(),
		traceCommand(),
		replCommand(),
		fmtCommand(),
		lspCommand(),
		dapCommand(),
	)
	return root
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
