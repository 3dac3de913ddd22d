package dap

// This file reads the program that a launch names.

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/internal/choose"
	"github.com/notional-machines/notional/internal/lazy"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp"
)

// The kinds of stepping.
const (
	bySource  = "source"
	byMachine = "machine"
)

// mostMemory is the largest maxMemory, in MiB. A number beyond it is meant in bytes.
const mostMemory = 1 << 20

type launchArguments struct {
	Program     string   `json:"program"`
	TopLevel    bool     `json:"toplevel"`
	Text        *string  `json:"text"`
	Language    string   `json:"language"`
	Args        []string `json:"args"`
	Cwd         string   `json:"cwd"`
	Input       string   `json:"input"`
	StopOnEntry bool     `json:"stopOnEntry"`
	NoDebug     bool     `json:"noDebug"`
	KeepGoing   bool     `json:"keepGoing"`
	Seed        int64    `json:"seed"`
	MaxMemory   int64    `json:"maxMemory"`
	Stepping    string   `json:"stepping"`
	Level       string   `json:"level"`
}

func checkStepping(stepping string) error {
	if stepping != "" && stepping != bySource && stepping != byMachine {
		return fmt.Errorf("unknown stepping %q: write source or machine", stepping)
	}
	return nil
}

// load reads and checks a program, and prints its diagnostics.
func (s *session) load(a launchArguments) (config debugger.Config, err error) {
	level, err := analysis.ParseLevel(a.Level)
	if err = cmp.Or(err, checkStepping(a.Stepping)); err != nil {
		return config, err
	}
	if a.MaxMemory < 0 || a.MaxMemory > mostMemory {
		return config, fmt.Errorf("maxMemory is in MiB, from 1 to %d, and cannot be %d", mostMemory, a.MaxMemory)
	}
	if info, err := os.Stat(a.Cwd); a.Cwd != "" && (err != nil || !info.IsDir()) {
		return config, fmt.Errorf("cwd must be a folder, and %s is not", a.Cwd)
	}
	system := interp.System{Output: s.write, Input: bufio.NewReader(strings.NewReader(a.Input)), Folder: a.Cwd}
	if a.TopLevel {
		config.Language, err = s.languageOf("", a.Language)
		if _, ok := config.Language.(interp.Interactive); err == nil && !ok {
			err = fmt.Errorf("%s has no top level", config.Language.ID())
		}
	} else if config.Language, config.Program, err = s.analyze(a); err == nil && a.Cwd == "" {
		if folder := filepath.Dir(config.Program.File().Path); filepath.IsAbs(folder) {
			system.Folder = folder
		}
	}
	options := interp.Options{
		Mode: interp.Observed, Level: level, Seed: a.Seed, Args: a.Args, MaxMemory: a.MaxMemory << 20, Files: analysis.Disk{}, Host: host{system},
	}
	if a.NoDebug {
		options.Mode = interp.Plain
	}
	config.Options, config.Breakpoints, config.Editor = options, s.breakpoints, s
	return config, err
}

func (s *session) analyze(a launchArguments) (interp.Language, analysis.Program, error) {
	file, err := a.read()
	if err != nil {
		return nil, nil, err
	}
	language, err := s.languageOf(file.Path, a.Language)
	if err != nil {
		return nil, nil, err
	}
	program := language.Analyze(file, analysis.Disk{})
	if err := s.check(program.Diagnostics()); err != nil && !a.KeepGoing {
		return nil, nil, err
	}
	return language, program, nil
}

// scheme matches the name of a buffer that is no file, but not a drive letter.
var scheme = lazy.Regexp(`^[a-zA-Z][a-zA-Z0-9+.-]+:`)

func (a launchArguments) read() (*analysis.File, error) {
	path := pathOf(a.Program)
	if path == "" {
		return nil, errors.New(`the launch configuration needs a "program": the file to run`)
	}
	if a.Text == nil || !scheme().MatchString(path) {
		if !filepath.IsAbs(path) {
			path = filepath.Join(a.Cwd, path)
		}
		if absolute, err := filepath.Abs(path); err == nil {
			path = absolute
		}
	}
	if a.Text != nil {
		return analysis.Read(path, strings.NewReader(*a.Text))
	}
	return analysis.Disk{}.Open(path)
}

// languageOf goes by a language's name, or else by the extension. A name
// without one is in the first language.
func (s *session) languageOf(path, id string) (interp.Language, error) {
	if id == "" && filepath.Ext(path) == "" && len(s.languages) > 0 {
		return s.languages[0], nil
	}
	return choose.Language(s.languages, id, path, `"language"`)
}

// check prints a program's errors and warnings, and returns the first error.
func (s *session) check(diagnostics []analysis.Diagnostic) (err error) {
	for _, d := range report.Shown(diagnostics) {
		if d.Severity == analysis.Error && err == nil {
			err = fmt.Errorf("the program has an error: %s", d.Message)
			if d.Span.File != nil {
				err = fmt.Errorf("%s has an error on line %d: %s", filepath.Base(d.Span.File.Path), d.Span.Line(), d.Message)
			}
		}
		s.Report(d)
	}
	return err
}
