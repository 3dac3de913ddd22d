package oz

// This file gives the kernel translation of a program, whole or in part.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// Translate prints the program's kernel translation.
func (p *Program) Translate(level analysis.Level) analysis.Translation {
	return translate.File(p.tree, p.catalog, level).Print().Translation
}

// Kernel returns the translation for the machine to run.
func (p *Program) Kernel(level analysis.Level) *kernel.Program {
	program := translate.File(p.tree, p.catalog, level)
	for _, diagnostic := range p.diagnostics {
		if diagnostic.Severity == analysis.Error {
			for _, index := range p.blocksAt(diagnostic.Span) {
				program.Blocks[index].Broken = true
			}
		}
	}
	return program
}

// Module returns a function that gives the functor which is all of the file,
// or nil if the file holds anything else.
func (p *Program) Module(level analysis.Level) *kernel.Procedure {
	return translate.Module(p.tree, p.catalog, level)
}

// blocksAt lists the blocks that a span may belong to. An inserted file counts
// as part of every block that has any of its text.
func (p *Program) blocksAt(span analysis.Span) (indices []int) {
	for i, block := range p.tree.Blocks {
		if span.File == p.file {
			if block.File == p.file && (block.Start <= span.Start || i == 0) {
				indices = []int{i}
			}
			continue
		}
		found := false
		syntax.Inspect(block, func(n syntax.Node) bool {
			found = found || n.Span().File == span.File
			return !found
		})
		if found {
			indices = append(indices, i)
		}
	}
	return indices
}

// An excerpt is the translation of one source statement.
type excerpt struct {
	// Span is the source statement, or the expression that ends a body.
	Span analysis.Span
	Text string
	// Procedure says that the excerpt is a whole procedure, asked for in its head.
	Procedure bool
	// External names that procedure's external references.
	External []string
}

// translationAt translates the innermost statement around an offset. It gives
// nothing if there is none, or if the statement has a syntax error.
func (p *Program) translationAt(file *analysis.File, offset int, level analysis.Level) (excerpt, bool) {
	point := analysis.Span{File: file, Start: offset, End: offset}
	head := p.definitionHeadedAt(point)
	var found excerpt
	var statements []kernel.Statement
	consider := func(siblings []kernel.Statement) {
		whole := siblings[0].From().Whole
		if found.Procedure || !whole.Contains(point) || found.Span.File != nil && (whole == found.Span || !found.Span.Contains(whole)) {
			return
		}
		end := slices.IndexFunc(siblings, func(s kernel.Statement) bool { return !whole.Contains(s.From().Span) })
		if end < 0 {
			end = len(siblings)
		}
		found.Span, statements = whole, siblings[:max(end, 1)]
	}
	for _, block := range translate.File(p.onlyBlocksAround(point), p.catalog, level).Blocks {
		kernel.Walk(block.Body, func(statement kernel.Statement) {
			consider([]kernel.Statement{statement})
			switch s := statement.(type) {
			case *kernel.Sequence:
				for i := range s.Statements {
					consider(s.Statements[i:])
				}
			case *kernel.Procedure:
				if s.Span == head && s.Role <= kernel.Method {
					found, statements = excerpt{Span: head, Procedure: true, External: names(s.Free)}, []kernel.Statement{s}
				}
			}
		})
	}
	if statements == nil || p.unreadable(found.Span) {
		return excerpt{}, false
	}
	found.Text = kernel.Text(statements...)
	return found, true
}

// onlyBlocksAround is the tree with the blocks elsewhere cut down to what they
// declare, which is all that matters to the translation of another.
func (p *Program) onlyBlocksAround(point analysis.Span) *syntax.File {
	var file syntax.File
	for _, block := range p.tree.Blocks {
		if point.File == p.file && !block.Span().Contains(point) {
			block = &syntax.Block{Declare: true, Body: &syntax.Body{Declared: block.Body.Declared}}
		}
		file.Blocks = append(file.Blocks, block)
	}
	return &file
}

// definitionHeadedAt returns the span of the procedure or method whose head holds a point.
func (p *Program) definitionHeadedAt(point analysis.Span) (span analysis.Span) {
	for _, block := range p.tree.Blocks {
		syntax.Inspect(block, func(node syntax.Node) bool {
			switch n := node.(type) {
			case *syntax.Procedure:
				if n.Head.Span().Contains(point) {
					span = n.Span()
				}
			case *syntax.Method:
				if n.Head.Span().Contains(point) {
					span = n.Span()
				}
			}
			return point.File != p.file || node.Span().Contains(point)
		})
	}
	return span
}

// unreadable reports whether a phrase is missing within a span.
func (p *Program) unreadable(span analysis.Span) (bad bool) {
	for _, block := range p.tree.Blocks {
		syntax.Inspect(block, func(n syntax.Node) bool {
			_, missing := n.(*syntax.Bad)
			bad = bad || missing && span.Contains(n.Span())
			return !bad && (span.File != p.file || n.Span().Contains(span) || span.Contains(n.Span()))
		})
	}
	return bad
}

func names(identifiers []*kernel.Identifier) []string {
	names := make([]string, len(identifiers))
	for i, identifier := range identifiers {
		names[i] = identifier.String()
	}
	return names
}
