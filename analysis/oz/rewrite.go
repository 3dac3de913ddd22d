package oz

// This file puts a statement's translation in its place. A translation may use
// names that only the translation around it declares, or declare other names
// than its source does, so each replacement is tried on a copy first.

import (
	"io/fs"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// maxTrials bounds the work for one cursor, since editors ask whenever it moves.
const maxTrials = 3

// RewriteAt implements [analysis.Rewriter]. An expression that ends a body
// cannot be replaced alone, so the binding or function around it is.
func (p *Program) RewriteAt(file *analysis.File, offset int, level analysis.Level) (analysis.Edit, bool) {
	for range maxTrials {
		found, ok := p.TranslateAt(file, offset, level)
		if !ok || found.Source.File != file || sameTokens(found.Source.Text(), found.Text) {
			break
		}
		if application := resolve.Application(p.tree); application != nil && application.Span() == found.Source {
			break
		}
		if edit := p.replacement(found); p.keepsMeaning(edit) {
			return edit, true
		}
		if offset = p.statementAround(found.Source); offset < 0 {
			break
		}
	}
	return analysis.Edit{}, false
}

// statementAround returns an offset that belongs to the innermost binding, call
// or named procedure around a span and to none of its parts, or -1.
func (p *Program) statementAround(span analysis.Span) int {
	offset := -1
	syntax.Inspect(p.tree, func(node syntax.Node) bool {
		if node.Span() == span || !node.Span().Contains(span) {
			return true
		}
		switch n := node.(type) {
		case *syntax.Procedure:
			if _, anonymous := n.Name.(*syntax.Dollar); !anonymous {
				offset = n.Start
			}
		case *syntax.Call:
			offset = n.Start
		case *syntax.Binary:
			if n.Operator == "=" || n.Operator == ":=" {
				offset = n.OperatorAt.Start
			}
		}
		return true
	})
	return offset
}

func sameTokens(a, b string) bool {
	scan := func(text string) []syntax.Token {
		return slices.DeleteFunc(syntax.Scan(analysis.NewFile("", text)), func(t syntax.Token) bool {
			return t.Kind == syntax.CommentToken || t.Kind == syntax.OutputToken
		})
	}
	return slices.EqualFunc(scan(a), scan(b), func(x, y syntax.Token) bool { return x.Span.Text() == y.Span.Text() })
}

// replacement keeps the statement's comments, above the translation, and goes
// on declaring what the statement declared.
func (p *Program) replacement(found analysis.Excerpt) analysis.Edit {
	var lines []string
	for _, token := range syntax.Scan(analysis.NewFile("", found.Source.Text())) {
		if token.Kind == syntax.CommentToken {
			lines = append(lines, token.Span.Text())
		}
	}
	var declared []string
	for _, symbol := range p.declaredBeside(found.Source.File, found.Source.Start) {
		if found.Source.Contains(symbol.Declaration.Span()) && !found.Head {
			declared = append(declared, symbol.Declaration.Span().Text())
		}
	}
	if len(declared) > 0 {
		lines = append(lines, strings.Join(declared, " "))
	}
	lines = append(lines, strings.Split(strings.TrimRight(found.Text, "\n"), "\n")...)

	text := strings.Join(lines, "\n"+marginOf(found.Source))
	return analysis.Edit{Span: found.Source, Text: diagnose.Padded(found.Source, text)}
}

// marginOf is white space as wide as the text before a span on its line, within reason.
func marginOf(span analysis.Span) string {
	const widest = 300
	before := span.File.Text[span.File.Line(span.Line()).Start:span.Start]
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before[:min(len(before), widest)])
}

// declaredBeside lists what a body declares, if one of its declarations is the
// first phrase at or after an offset.
func (p *Program) declaredBeside(file *analysis.File, offset int) []*syntax.Symbol {
	var declared []*syntax.Symbol
	nearest := len(file.Text) + 1
	syntax.Inspect(p.tree, func(node syntax.Node) bool {
		body, ok := node.(*syntax.Body)
		if !ok {
			return true
		}
		for i, phrase := range slices.Concat(body.Declarations, body.Phrases) {
			if span := phrase.Span(); span.File == file && offset <= span.Start && span.Start < nearest {
				if nearest, declared = span.Start, nil; i < len(body.Declarations) {
					declared = body.Declared
				}
			}
		}
		return true
	})
	return declared
}

func (p *Program) keepsMeaning(edit analysis.Edit) bool {
	file, start := edit.Span.File, edit.Span.Start
	if slices.ContainsFunc(p.tree.Inserts, func(insert syntax.Insert) bool { return edit.Span.Contains(insert.Name) }) {
		return false
	}
	files := fixedFiles{p.file.Path: p.file}
	for _, insert := range p.tree.Inserts {
		if insert.File != nil {
			files[insert.File.Path] = insert.File
		}
	}
	// A `skip` after it is an error if the statement's place wants a value.
	edit.Text += " skip"
	edited := file.Apply([]analysis.Edit{edit})
	files[file.Path] = edited
	trial := New(p.catalog).Analyze(files[p.file.Path], files).(*Program)

	errors := func(program *Program, within analysis.Span) (inside, all int) {
		for _, diagnostic := range program.diagnostics {
			if diagnostic.Severity == analysis.Error {
				if all++; within.Contains(diagnostic.Span) {
					inside++
				}
			}
		}
		return inside, all
	}
	insideBefore, before := errors(p, edit.Span)
	insideAfter, after := errors(trial, analysis.Span{File: edited, Start: start, End: start + len(edit.Text)})
	return insideBefore == 0 && insideAfter == 0 && after <= before &&
		slices.Equal(sortedNames(p.declaredBeside(file, start)), sortedNames(trial.declaredBeside(edited, start)))
}

func sortedNames(symbols []*syntax.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = symbol.Name
	}
	slices.Sort(names)
	return names
}

// fixedFiles is an [analysis.Files] of the texts that it holds.
type fixedFiles map[string]*analysis.File

func (f fixedFiles) Open(path string) (*analysis.File, error) {
	if file := f[path]; file != nil {
		return file, nil
	}
	return nil, &fs.PathError{Op: "cannot read", Path: path, Err: fs.ErrNotExist}
}
