package syntax

// This file has the parser's entry points and its view of the tokens.
//
// The first error in an item stops the parser: from then on it sees only the
// end of the text, so every rule returns what it has. The item's reader then
// finds the next item (recover.go).

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

const (
	maxNesting = 5000
	// maxChain bounds what is not written as nesting but is a deep tree all the
	// same: a :: b :: c, a + b + c, else if, and one let after another.
	maxChain = 100_000
)

type parser struct {
	*scanner
	next int // the index of the current token
	// fence is the index of the token that is seen as the end of the text.
	fence   int
	stopped bool
	// lacking says that what stopped the parser is valid but not supported.
	lacking bool
	// tooDeep says that it is a limit, which gives up the items around this one too.
	tooDeep bool
	// labels allows labels in types, as the library has.
	labels bool

	nesting, chain, height int
	// strayLet is the first let of the item that has no in and is laid out as a new item.
	strayLet, itemIndent int
	retries              int
	// blocks counts, for each token so far, the blocks that are open before it.
	blocks  []int32
	reports []*diagnose.Report
	tree    File
}

func newParser(piece analysis.Span) *parser {
	s := scan(piece)
	return &parser{scanner: s, fence: s.count - 1, blocks: []int32{0}}
}

// Parse reads a piece of a file as definitions and expressions or, for an
// interface, as specifications.
func Parse(piece analysis.Span, isInterface bool) (*File, []analysis.Diagnostic) {
	p := newParser(piece)
	p.tree.Items = p.items(isInterface, false)
	for _, comment := range p.comments {
		p.region(comment, analysis.CommentRegion)
	}
	return &p.tree, p.diagnostics()
}

// ParseExpression reads a piece of a file as one expression.
func ParseExpression(piece analysis.Span) (Node, []analysis.Diagnostic) {
	p := newParser(piece)
	expression := p.sequence()
	p.accept(";;")
	p.finish()
	return expression, p.diagnostics()
}

// ParseType reads the type of a library entry.
func ParseType(piece analysis.Span) (Node, []analysis.Diagnostic) {
	p := newParser(piece)
	p.labels = true
	t := p.typeExpression()
	p.finish()
	return t, p.diagnostics()
}

// Unfinished reports whether a text has something in it, and does not end with ;;.
func Unfinished(text string) bool {
	s := scan(analysis.NewFile("", text).Whole())
	return s.count > 1 && s.nth(s.count-2).symbol != ";;"
}

func (p *parser) finish() {
	if p.token().kind != endToken {
		p.unexpected()
	}
}

// diagnostics has each unsupported feature once.
func (p *parser) diagnostics() []analysis.Diagnostic {
	all, said := p.problems.Diagnostics(), map[string]bool{}
	for _, report := range p.reports {
		if report.Code != problem.Unsupported.Code || !said[report.Message] {
			said[report.Message] = true
			all = append(all, analysis.Diagnostic(*report))
		}
	}
	return all
}

func (p *parser) ahead(distance int) token {
	if p.stopped || p.next+distance >= p.fence {
		at := p.nth(min(p.next, p.fence)).start
		return token{start: at, end: at}
	}
	return p.nth(p.next + distance)
}

func (p *parser) token() token { return p.ahead(0) }

func (p *parser) here() analysis.Span { return p.spanOf(p.token()) }

func (p *parser) previous() analysis.Span { return p.spanOf(p.nth(max(p.next-1, 0))) }

// since is the text from a span to the last token taken. What is unfinished
// reaches to the next token, since that is where its author is typing.
func (p *parser) since(start analysis.Span) At {
	if p.stopped {
		return At(start.To(p.here()))
	}
	return At(start.To(p.previous()))
}

func (p *parser) is(symbols ...string) bool { return slices.Contains(symbols, p.token().symbol) }

func (p *parser) take() Word {
	span := p.here()
	if p.token().kind != endToken {
		p.next++
	}
	return Word{At(span), span.Text()}
}

func (p *parser) accept(symbol string) bool {
	if p.token().symbol != symbol {
		return false
	}
	p.next++
	return true
}

func (p *parser) region(span analysis.Span, kind analysis.RegionKind) {
	p.tree.Regions = append(p.tree.Regions, analysis.Region{Span: span, Kind: kind})
}

// enter counts a level of nesting, which the caller leaves when it returns.
func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		p.exceed("this is nested more than %d deep: name some of its parts with let", maxNesting)
	}
}

func (p *parser) leave() { p.nesting-- }

// docBefore is the comment that ends on the line before a token and stands alone.
func (p *parser) docBefore(index int) string {
	start := p.nth(index).start
	i, _ := slices.BinarySearchFunc(p.comments, start, func(c analysis.Span, start int) int { return c.Start - start })
	if i == 0 {
		return ""
	}
	comment := p.comments[i-1]
	if index > 0 && p.file.LineOf(p.nth(index-1).end) >= comment.Line() || p.file.LineOf(comment.End)+1 < p.file.LineOf(start) {
		return ""
	}
	return strings.Join(strings.Fields(strings.Trim(strings.TrimSuffix(comment.Text()[1:], ")"), "*")), " ")
}
