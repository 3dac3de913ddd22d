package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/report"
)

func checkCommand() *cobra.Command {
	var c checker
	cmd := &cobra.Command{
		Use:   "check [--json] PATH...",
		Short: "Report the errors and warnings in files or folders",
		Long:  "Report the errors and warnings in files or folders, without running anything.\nWarnings alone exit with status 0.",
		Example: `  notional check sum.oz
  notional check --json homework/`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, roots []string) error {
			for _, root := range roots {
				paths, err := c.sourceFiles(root)
				c.note(err)
				for _, path := range paths {
					c.note(c.check(path))
				}
			}
			if c.worst != 0 {
				return c.worst
			}
			return nil
		},
	}
	c.addFlags(cmd)
	cmd.Flags().BoolVar(&c.json, "json", false, "print one JSON object for each diagnostic")
	return cmd
}

type checker struct {
	input
	json  bool
	worst status
}

// note reports a file that cannot be read. The others are still checked.
func (c *checker) note(err error) {
	if err != nil {
		complain(err)
		c.worst = statusUsage
	}
}

func (c *checker) check(path string) error {
	_, program, err := c.analyze(path)
	if err != nil {
		return err
	}
	if analysis.HasErrors(program.Diagnostics()) {
		c.worst = max(c.worst, statusError)
	}
	if !c.json {
		show(os.Stdout, report.Shown(program.Diagnostics())...)
		return nil
	}
	for _, d := range report.Shown(program.Diagnostics()) {
		if err := report.WriteJSON(os.Stdout, d); err != nil {
			return err
		}
	}
	return nil
}
