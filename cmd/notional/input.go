package main

// This file finds a file's language, reads the file and reports its diagnostics.

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/choose"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp"
)

// An input holds the flag that says how to read a file.
type input struct{ language string }

func (in *input) addFlags(cmd *cobra.Command) {
	ids := choose.IDs(languages())
	cmd.Flags().StringVar(&in.language, "language", "", "the `language`, if no extension says it: "+strings.Join(ids, ", "))
	offer(cmd, "language", ids...)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		_, err := in.languageOf("-")
		return err
	}
}

// languageOf goes by --language or the extension. Standard input is in the
// first language unless the flag says otherwise.
func (in *input) languageOf(path string) (interp.Language, error) {
	if path == "-" && in.language == "" {
		return languages()[0], nil
	}
	return choose.Language(languages(), in.language, path, "--language")
}

// readSource reads a file that the user has named. Unlike one that a program
// names, it may be a pipe.
func readSource(path string) (*analysis.File, error) {
	if path == "-" {
		return analysis.Read("<stdin>", os.Stdin)
	}
	if info, err := os.Stat(path); err == nil && info.Mode()&os.ModeNamedPipe != 0 {
		pipe, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = pipe.Close() }()
		return analysis.Read(path, pipe)
	}
	return analysis.Disk{}.Open(path)
}

func (in *input) analyze(path string) (interp.Language, analysis.Program, error) {
	file, err := readSource(path)
	if err != nil {
		return nil, nil, err
	}
	language, err := in.languageOf(path)
	if err != nil {
		return nil, nil, err
	}
	return language, language.Analyze(file, analysis.Disk{}), nil
}

// load is analyze for a program that is about to be used. It reports the
// diagnostics, and refuses a program with an error unless told to keep going.
func (in *input) load(path string, keepGoing bool) (interp.Language, analysis.Program, error) {
	language, program, err := in.analyze(path)
	if err != nil {
		return nil, nil, err
	}
	show(report.Shown(program.Diagnostics())...)
	if analysis.HasErrors(program.Diagnostics()) && !keepGoing {
		return nil, nil, exit.Failed
	}
	return language, program, nil
}

func styleFor(file *os.File) report.Style {
	return report.Style(isTerminal(file) && os.Getenv("NO_COLOR") == "")
}

func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// oneFile accepts a file, and after `--` the program's own arguments if it can have any.
func oneFile(programArguments bool) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		files := len(args)
		if dash := cmd.ArgsLenAtDash(); dash > 0 && programArguments {
			files = dash
		}
		switch {
		case files == 0:
			return fmt.Errorf("%s needs a file, or - for standard input; see %s --help", cmd.Name(), cmd.CommandPath())
		case files > 1 && programArguments:
			return fmt.Errorf("%s takes one file; put -- before the program's own arguments", cmd.Name())
		case files > 1:
			return fmt.Errorf("%s takes one file", cmd.Name())
		}
		return nil
	}
}
