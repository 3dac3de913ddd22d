package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
)

func kernelCommand() *cobra.Command {
	var in input
	level := levelFlag(analysis.Book)
	cmd := &cobra.Command{
		Use:   "kernel [--level book|strict] FILE",
		Short: "Print a program's translation into the kernel language",
		Long:  "Print a program's translation into the kernel language, as a program that runs the same.",
		Example: `  notional kernel sum.oz
  notional kernel --level strict sum.oz`,
		Args: oneFile(false),
		RunE: func(_ *cobra.Command, args []string) error {
			_, program, err := in.load(args[0], false)
			if err == nil {
				_, err = io.WriteString(os.Stdout, program.Translate(analysis.Level(level)).Text)
			}
			return err
		},
	}
	in.addFlags(cmd)
	level.addTo(cmd)
	return cmd
}
