// Package oz is the abstract machine of Oz: a single-assignment store, and
// threads that are stacks of semantic statements.
package oz

import (
	"fmt"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/library"
)

// Catalog describes the machine's library.
func Catalog() *catalog.Catalog { return library.Get().Catalog() }

// New returns Oz's front end together with its machine.
func New() interp.Language { return language{oz.New(Catalog())} }

type language struct{ *oz.Language }

func (l language) Start(program analysis.Program, options interp.Options) interp.Machine {
	return &machine{Machine: engine.New(program.(*oz.Program).Kernel(options.Level), l.config(options))}
}

func (l language) config(options interp.Options) engine.Config {
	load := func(path string) (*kernel.Procedure, error) { return l.load(path, options) }
	return engine.Config{Options: options, Library: library.Get(), Load: load}
}

// load translates the source of an imported functor.
func (l language) load(path string, options interp.Options) (*kernel.Procedure, error) {
	file, err := options.Files.Open(path)
	if err != nil {
		return nil, fmt.Errorf("an imported functor is missing: %w", err)
	}
	program := l.Analyze(file, options.Files).(*oz.Program)
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			line, column := d.Span.File.Position(d.Span.Start)
			return nil, fmt.Errorf("an imported functor has an error at %s:%d:%d: %s", d.Span.File.Path, line, column, d.Message)
		}
	}
	if function := program.Module(options.Level); function != nil {
		return function, nil
	}
	return nil, fmt.Errorf("%s is imported, so it must hold one functor and nothing else", path)
}
