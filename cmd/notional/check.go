package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/exit"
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
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: offerFiles[analysis.Language],
		RunE:              func(_ *cobra.Command, roots []string) error { return c.eachFile(roots, c.check) },
	}
	c.addFlags(cmd)
	cmd.Flags().BoolVar(&c.json, "json", false, "print one JSON object for each diagnostic")
	return cmd
}

type checker struct {
	input
	json bool
}

func (c *checker) check(path string, _ bool) error {
	_, program, err := c.analyze(path)
	if err != nil {
		return err
	}
	for _, d := range report.Shown(program.Diagnostics()) {
		if !c.json {
			stdout.print(styleFor(os.Stdout).Text(d))
		} else if err := report.WriteJSON(stdout, d); err != nil {
			return err
		}
	}
	if analysis.HasErrors(program.Diagnostics()) {
		return exit.Failed
	}
	return nil
}
