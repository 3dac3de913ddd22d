// Notional runs, checks, translates and traces programs on the abstract
// machines that programming-language courses teach, and serves editors as a
// language server and a debug adapter.
package main

import (
	"fmt"
	"runtime"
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

func main() { leave(guard(rootCommand().Execute)) }

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "notional",
		Short: "Run, translate, trace and debug programs on the machines that courses teach",
		Example: `  notional run sum.oz       run a program
  notional kernel sum.oz    show its kernel translation
  notional trace sum.oz     show every state of the machine`,
		Version:       fmt.Sprintf("%s (%s/%s, %s)", version(), runtime.GOOS, runtime.GOARCH, runtime.Version()),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(stdout)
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
		completionCommand(),
	)
	root.InitDefaultHelpCmd()
	if help, _, err := root.Find([]string{"help"}); err == nil {
		help.Example = "  notional help trace"
		help.Args = func(_ *cobra.Command, topic []string) error {
			_, _, err := root.Find(topic)
			return err
		}
	}
	root.CompletionOptions.SetDefaultShellCompDirective(cobra.ShellCompDirectiveNoFileComp)
	return root
}

// stampedVersion is set by internal/release, through the linker.
var stampedVersion string

// version is a release's, or else the tag or commit that Go has noted.
func version() string {
	if stampedVersion != "" {
		return stampedVersion
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
