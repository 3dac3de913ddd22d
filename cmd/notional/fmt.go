package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/internal/report"
)

func fmtCommand() *cobra.Command {
	var f formatter
	cmd := &cobra.Command{
		Use:   "fmt [-w] [--check] PATH...",
		Short: "Indent files or folders",
		Long: "Indent files or folders, and print the result. Only white space changes.\n" +
			"A block with a missing or extra end or bracket is left as it is, and the status is 1.",
		Example: `  notional fmt sum.oz               print it indented
  notional fmt -w homework/         indent the files in place
  notional fmt --check homework/    list those that are not indented`,
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: offerFiles[analysis.Formatter],
		RunE: func(_ *cobra.Command, roots []string) error {
			if f.write && slices.Contains(roots, "-") {
				return errors.New("-w needs files: standard input cannot be written to")
			}
			return f.eachFile(roots, f.format)
		},
	}
	f.addFlags(cmd)
	cmd.Flags().BoolVarP(&f.write, "write", "w", false, "write each result over its file")
	cmd.Flags().BoolVar(&f.check, "check", false, "list the files that are not indented, and exit with status 1 if there are any")
	return cmd
}

type formatter struct {
	input
	write, check bool
}

func (f *formatter) format(path string, named bool) error {
	language, unknown := f.languageOf(path)
	layout, formats := language.(analysis.Formatter)
	if !formats && !named {
		return nil // a folder may also hold languages that have no layout
	}
	file, err := readSource(path)
	if err = cmp.Or(err, unknown); err != nil {
		return err
	}
	if !formats {
		return fmt.Errorf("cannot indent %s: there is no formatter for %s", path, language.ID())
	}

	edits, skipped := layout.Format(file)
	for _, block := range skipped[:min(len(skipped), report.Limit)] {
		fmt.Fprintf(os.Stderr, "notional: %s: lines %d to %d are left as they are, because a syntax error makes their nesting unclear; see notional check\n",
			file.Path, block.Line(), file.LineOf(block.End))
	}
	switch text := file.Apply(edits).Text; {
	case !f.write && !f.check:
		stdout.print(text)
	case f.write && len(edits) > 0:
		err = replace(file, text)
	}
	unindented := f.check && len(edits) > 0
	if unindented {
		stdout.print(file.Path + "\n")
	}
	if err == nil && (unindented || len(skipped) > 0) {
		return exit.Failed
	}
	return err
}

// replace puts off a signal, which would leave a temporary file behind.
func replace(file *analysis.File, text string) error {
	_, release := untilSignal(context.Background(), endingSignals...)
	err := analysis.Disk{}.Replace(file, text)
	if cause := release(); cause != nil {
		leave(cause)
	}
	return err
}
