package oz

// This file gives the kernel translation of a program, whole or in part.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// Translate prints the program's kernel translation.
func (p *Program) Translate(level analysis.Level) analysis.Translation {
	return translate.File(p.tree, p.catalog, level).Print().Translation
}

// Kernel returns the translation for the machine to run.
func (p *Program) Kernel(level analysis.Level) *kernel.Program {
	return translate.File(p.tree, p.catalog, level)
}

// Module returns a function that gives the functor which is all of the file,
// or nil if the file holds anything else.
func (p *Program) Module(level analysis.Level) *kernel.Procedure {
	return translate.Module(p.tree, p.catalog, level)
}
