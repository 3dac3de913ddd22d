package main

import (
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "lsp",
		Short:   "Serve an editor as a language server",
		Long:    "Speak the Language Server Protocol on standard input and output.\nAn editor starts this command; there is no need to run it by hand.",
		Example: "  notional lsp --stdio    as the server's command in an editor's settings",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			collector.Tune(math.MaxInt64) // each keystroke makes a whole tree of garbage
			options := lsp.Options{Version: version(), Log: os.Stderr}
			for _, language := range languages() {
				options.Languages = append(options.Languages, language)
			}
			if err := lsp.Serve(cmd.Context(), os.Stdin, os.Stdout, options); err != nil {
				complain(err)
				return exit.Failed
			}
			return nil
		},
	}
	// VS Code's client library may add either. The process is named in `initialize` too.
	cmd.Flags().Bool("stdio", true, "use standard input and output, which is the only way")
	cmd.Flags().Int("clientProcessId", 0, "")
	_ = cmd.Flags().MarkHidden("clientProcessId")
	return cmd
}
