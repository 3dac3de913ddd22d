package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/report"
)

func fmtCommand() *cobra.Command {
	var f formatter
	cmd := &cobra.Command{
		Use:   "fmt [-w] [--check] PATH...",
		Short: "Indent files or folders",
		Long: "Indent files or folders, and print the result. Only white space changes.\n" +
			"A block with a missing or extra end or bracket is left as it is, and the status is 1.",
		Example: `  notional fmt sum.oz            print it indented
  notional fmt -w homework/      indent the files in place
  notional fmt --check homework/ list those that are not indented`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, roots []string) error {
			if f.write && slices.Contains(roots, "-") {
				return errors.New("-w needs files: standard input cannot be written to")
			}
			return f.formatAll(roots)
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

// format does one file. A status says that the file has been reported.
func (f *formatter) format(path string) error {
	file, err := readSource(path)
	if err != nil {
		return err
	}
	language, err := f.languageOf(path)
	if err != nil {
		return err
	}
	layout, ok := language.(analysis.Formatter)
	if !ok {
		return fmt.Errorf("cannot indent %s: there is no formatter for %s", path, language.ID())
	}

	edits, skipped := layout.Format(file)
	for _, block := range skipped[:min(len(skipped), report.Limit)] {
		fmt.Fprintf(os.Stderr, "notional: %s: lines %d to %d are left as they are, because a syntax error makes their nesting unclear; see notional check\n",
			file.Path, block.Line(), file.LineOf(block.End))
	}
	switch text := file.Apply(edits).Text; {
	case !f.write && !f.check:
		_, err = io.WriteString(os.Stdout, text)
	case f.write && len(edits) > 0:
		err = analysis.Disk{}.Replace(file, text)
	}
	unindented := f.check && len(edits) > 0
	if unindented {
		fmt.Println(file.Path)
	}
	if err == nil && (unindented || len(skipped) > 0) {
		return statusError
	}
	return err
}

// formatAll goes on after a file that fails, and returns the worst status.
func (f *formatter) formatAll(roots []string) error {
	var worst status
	note := func(err error) {
		if reported, ok := errors.AsType[status](err); ok {
			worst = max(worst, reported)
		} else if err != nil {
			complain(err)
			worst = statusUsage
		}
	}
	for _, root := range roots {
		paths, err := f.sourceFiles(root)
		note(err)
		for _, path := range paths {
			// A folder may also hold languages that have no layout.
			language, _ := f.languageOf(path)
			if _, formats := language.(analysis.Formatter); formats || path == root {
				note(f.format(path))
			}
		}
	}
	if worst != 0 {
		return worst
	}
	return nil
}
