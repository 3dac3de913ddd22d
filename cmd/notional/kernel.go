package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
)

func kernelCommand() *cobra.Command {
	var in input
	var stages bool
	level := levelFlag(analysis.Book)
	cmd := &cobra.Command{
		Use:   "kernel [--level book|strict] [--stages] FILE",
		Short: "Print a program's translation into the kernel language",
		Long:  "Print a program's translation into the kernel language, as a program that runs the same.",
		Example: `  notional kernel sum.oz
  notional kernel --level strict sum.oz
  notional kernel --stages sum.oz`,
		Args:              oneFile(false),
		ValidArgsFunction: offerFiles[analysis.Language],
		RunE: func(_ *cobra.Command, args []string) error {
			_, program, err := in.load(args[0], false)
			if err != nil {
				return err
			}
			if stager, ok := program.(analysis.Stager); ok && stages {
				stdout.print(stagesText(stager.Stages(analysis.Span{}, analysis.Level(level))))
			} else {
				stdout.print(program.Translate(analysis.Level(level)).Text)
			}
			return nil
		},
	}
	in.addFlags(cmd)
	level.addTo(cmd)
	cmd.Flags().BoolVar(&stages, "stages", false, "show the program after each rewrite")
	return cmd
}

// stagesText puts each stage under its name, leaving out a text that has not changed.
func stagesText(stages []analysis.Stage) string {
	var sections []string
	for i, stage := range stages {
		switch {
		case i == 0:
			sections = append(sections, fmt.Sprintf("=== %s\n\n%s\n", stage.Name, strings.TrimSpace(stage.Text)))
		case slices.Equal(strings.Fields(stage.Text), strings.Fields(stages[i-1].Text)):
			sections = append(sections, fmt.Sprintf("=== %d. %s: nothing to rewrite\n", i, stage.Name))
		default:
			sections = append(sections, fmt.Sprintf("=== %d. %s\n\n%s", i, stage.Name, stage.Text))
		}
	}
	return strings.Join(sections, "\n")
}
