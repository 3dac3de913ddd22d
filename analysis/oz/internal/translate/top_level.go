package translate

// This file translates a program that comes a piece at a time.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A TopLevel translates pieces that share the variables of their `declare`s.
type TopLevel struct{ t *translator }

// NewTopLevel returns one that has declared nothing.
func NewTopLevel(library *catalog.Catalog, level analysis.Level) *TopLevel {
	return &TopLevel{newTranslator(library, LastStage(level))}
}

// Piece translates the next piece.
func (top *TopLevel) Piece(file *syntax.File) *kernel.Program { return top.t.file(file) }
