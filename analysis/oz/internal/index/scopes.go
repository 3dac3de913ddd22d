// This file says where each variable can be named. Resolution has settled what
// the written names mean; scopes are for those not yet written, so they take
// in the white space where a cursor may be.

package index

import (
	"cmp"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (b *builder) scope(span analysis.Span, symbols []*analysis.Symbol) {
	if len(symbols) > 0 {
		b.index.Scopes = append(b.index.Scopes, analysis.Scope{Span: span, Symbols: symbols})
	}
}

// blockScope lasts to the end of the program, out through any files that insert the block's.
func (b *builder) blockScope(block *syntax.Block) {
	symbols := b.declaredBy(block.Body)
	for file, start := block.File, block.Start; file != nil; {
		b.scope(analysis.Span{File: file, Start: start, End: len(file.Text)}, symbols)
		site := b.index.Inclusions[file]
		file, start = site.File, site.End
	}
}

// scopesOf adds the scopes of a construct, the outer ones first.
func (b *builder) scopesOf(node syntax.Node) {
	whole := node.Span()
	switch n := node.(type) {
	case *syntax.Procedure:
		b.headScope(n.Head.Span(), n.Body, n.Parameters...)
	case *syntax.Method:
		b.headScope(n.Head.Span(), n.Body, &syntax.Method{Formals: n.Formals, Message: n.Message})
	case *syntax.For:
		b.headScope(n.Head.Span(), n.Body, &syntax.For{Generators: n.Generators, Features: n.Features})
	case *syntax.Clause:
		b.clauseScopes(n)
	case *syntax.Comprehension:
		b.scope(whole, b.declaredIn(&syntax.Comprehension{Levels: n.Levels}))
		b.bodyScopes(whole, n.Body)
	case *syntax.Class:
		b.scope(whole, b.symbolsOf(n.Private))
	case *syntax.Functor:
		whole = whole.To(b.extent(whole, n.Define))
		b.scope(whole, b.declaredIn(&syntax.Functor{Requires: n.Requires, Imports: n.Imports}))
		b.scope(whole, b.symbolsOf(n.Prepare.Declared))
		b.scope(whole, b.declaredBy(n.Define))
	default:
		b.bodyScopes(whole, bodiesOf(node)...)
	}
}

func bodiesOf(node syntax.Node) []*syntax.Body {
	switch n := node.(type) {
	case *syntax.Local:
		return []*syntax.Body{n.Body}
	case *syntax.Thread:
		return []*syntax.Body{n.Body}
	case *syntax.Raise:
		return []*syntax.Body{n.Body}
	case *syntax.Lock:
		return []*syntax.Body{n.Lock, n.Body}
	case *syntax.Try:
		return []*syntax.Body{n.Body, n.Finally}
	case *syntax.Search:
		return []*syntax.Body{n.Else}
	case *syntax.If:
		otherwise, _ := n.Else.(*syntax.Body)
		return []*syntax.Body{n.Then, otherwise}
	case *syntax.Case:
		otherwise, _ := n.Else.(*syntax.Body)
		return []*syntax.Body{otherwise}
	}
	return nil
}

func (b *builder) bodyScopes(whole analysis.Span, bodies ...*syntax.Body) {
	for _, body := range bodies {
		if symbols := b.declaredBy(body); len(symbols) > 0 {
			b.scope(b.extent(whole, body), symbols)
		}
	}
}

// declaredBy also lists what resolution has let a body's phrases declare,
// where a `declare` or an `in` was forgotten.
func (b *builder) declaredBy(body *syntax.Body) []*analysis.Symbol {
	if body == nil {
		return nil
	}
	symbols := b.symbolsOf(body.Declared)
	for _, phrase := range body.Phrases {
		switch n := phrase.(type) {
		case *syntax.Variable:
			symbols = append(symbols, b.declaredIn(n)...)
		case *syntax.Binary:
			if n.Operator == "=" {
				symbols = append(symbols, b.declaredIn(n.Left)...)
			}
		case *syntax.Procedure, *syntax.Class, *syntax.Functor:
			symbols = append(symbols, b.declaredIn(syntax.NameOf(n))...)
		}
	}
	return symbols
}

func (b *builder) headScope(head analysis.Span, body *syntax.Body, parts ...syntax.Node) {
	b.scope(head.To(b.extent(head, body)), b.declaredIn(parts...))
	b.bodyScopes(head, body)
}

func (b *builder) clauseScopes(clause *syntax.Clause) {
	span := clause.Span()
	if end := cmp.Or(clause.Body, clause.Guard); end != nil {
		span = span.To(b.extent(span, end))
	}
	b.scope(span, b.declaredIn(clause.Pattern))
	if clause.Guard != nil {
		b.scope(span, b.symbolsOf(clause.Guard.Declared))
	}
	b.bodyScopes(span, clause.Body)
}

// extent is a body with the space around it, in the file of the construct that
// it belongs to. Its first or last phrase may come from an inserted file.
func (b *builder) extent(construct analysis.Span, body *syntax.Body) analysis.Span {
	lift := func(node syntax.Node) analysis.Span {
		span := node.Span()
		for span.File != nil && span.File != construct.File {
			span = b.index.Inclusions[span.File]
		}
		return cmp.Or(span, construct)
	}
	span := lift(body)
	if phrases := slices.Concat(body.Declarations[max(0, len(body.Declarations)-1):], body.Phrases[max(0, len(body.Phrases)-1):]); len(phrases) > 0 {
		span = span.To(lift(phrases[len(phrases)-1]))
	}
	text := span.File.Text
	span.Start, span.End = len(strings.TrimRight(text[:span.Start], " \t\r\n")), skipSpace(text, span.End)
	return span
}

// skipSpace returns the offset of the next token that is not a line comment.
func skipSpace(text string, offset int) int {
	for {
		rest := strings.TrimLeft(text[offset:], " \t\r\n")
		offset = len(text) - len(rest)
		if !strings.HasPrefix(rest, "%") {
			return offset
		}
		offset += len(restOfLine(rest))
	}
}

func (b *builder) symbolsOf(variables []*syntax.Symbol) []*analysis.Symbol {
	symbols := make([]*analysis.Symbol, len(variables))
	for i, variable := range variables {
		symbols[i] = b.symbol(variable)
	}
	return symbols
}

// declaredIn lists what the parts of a head declare, leaving out any construct
// nested in them.
func (b *builder) declaredIn(parts ...syntax.Node) []*analysis.Symbol {
	var symbols []*analysis.Symbol
	for _, part := range parts {
		syntax.Inspect(part, func(node syntax.Node) bool {
			switch n := node.(type) {
			case *syntax.Variable:
				if n.Declares && n.Symbol != nil {
					symbols = append(symbols, b.symbol(n.Symbol))
				}
			case *syntax.Body, *syntax.Procedure, *syntax.Clause, *syntax.Class, *syntax.For, *syntax.Comprehension, *syntax.Functor:
				return node == part
			}
			return true
		})
	}
	return symbols
}
