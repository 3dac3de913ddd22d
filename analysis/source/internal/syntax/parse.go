// Package syntax parses Source by recursive descent, and always gives a tree.
//
// JavaScript that Source leaves out is read as what it means, and reported. At
// text that fits neither, the parser is lost: it says nothing more until it has
// skipped to the next statement.
package syntax

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// maxNesting is the height of the tallest tree.
const maxNesting = 5000

// Parse reads a piece of a file. One that is typed at a prompt may lack its last semicolon.
func Parse(piece analysis.Span, typed bool, problems *problem.List) *tree.Program {
	return newParser(piece, typed, problems).program()
}

// Unfinished reports whether some lines stop in the middle of a statement.
func Unfinished(lines string) bool {
	p := newParser(analysis.NewFile("", lines).Whole(), true, &problem.List{})
	p.program()
	return p.unfinished
}

type parser struct {
	piece    analysis.Span
	text     string // of the file, up to the end of the piece
	typed    bool
	tokens   []token
	comments []analysis.Span
	// oddSpaces has an edit for each run of typographic spaces.
	oddSpaces []analysis.Edit
	at        int // the index of token
	token
	word string // of token
	// alone is the index at which an expression starts whose value is of no use.
	alone int

	problems *problem.List
	// faults counts the errors, also those that are not shown.
	faults int
	// confusing has the lines on which one error may have caused another.
	confusing  map[int]bool
	lost       bool
	unfinished bool
	// depth is the nesting at the token, and deepest that of the lowest leaf so far.
	depth, deepest int
	abandoned      bool
	// misaligned is the first opening brace whose partner seems meant for another.
	misaligned analysis.Span
}

func newParser(piece analysis.Span, typed bool, problems *problem.List) *parser {
	p := &parser{piece: piece, text: piece.File.Text[:piece.End], typed: typed, problems: problems, confusing: map[int]bool{}}
	p.scan()
	p.moveTo(0)
	return p
}

func (p *parser) program() *tree.Program {
	program := &tree.Program{Body: &tree.Block{At: tree.At(p.piece)}, Comments: p.comments, Faulty: map[tree.Node]bool{}}
	for p.kind != endOfFile {
		if p.word == "}" {
			p.fail(problem.Unclosed, p.here(), "this } closes nothing").Fix("Delete the }", diagnose.Remove(p.here()))
			p.next()
			continue
		}
		faults := p.faults
		for _, statement := range p.statements() {
			if program.Body.Add(statement); p.faults > faults {
				program.Faulty[statement] = true
			}
		}
	}
	return program
}

func (p *parser) span(start, end int) analysis.Span {
	return analysis.Span{File: p.piece.File, Start: start, End: end}
}

func (p *parser) spanOf(t token) analysis.Span { return p.span(int(t.start), int(t.end)) }

func (p *parser) here() analysis.Span { return p.spanOf(p.token) }

func (p *parser) previous() analysis.Span { return p.spanOf(p.tokens[max(p.at-1, 0)]) }

func (p *parser) peek() token { return p.tokens[min(p.at+1, len(p.tokens)-1)] }

// from is the place of what has been read since a token.
func (p *parser) from(first analysis.Span) tree.At {
	return tree.At(p.span(first.Start, max(first.Start, p.previous().End)))
}

func (p *parser) next() analysis.Span {
	span := p.here()
	if p.faulty {
		p.faults++
	}
	p.moveTo(min(p.at+1, len(p.tokens)-1))
	return span
}

func (p *parser) moveTo(index int) {
	p.at, p.token = index, p.tokens[index]
	p.word = p.token.word()
}

func (p *parser) accept(word string) bool {
	found := p.word == word
	if found {
		p.next()
	}
	return found
}

// skip passes a token, or an opening bracket with all up to its partner.
func (p *parser) skip() {
	if p.partner != 0 {
		p.moveTo(int(p.partner))
	}
	p.next()
}

// forbid reports JavaScript that is understood. The report is nil if it is not shown.
func (p *parser) forbid(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if p.faults++; p.lost || p.abandoned || p.confusing[span.Line()] {
		return nil
	}
	return p.problems.Add(kind, span, format, arguments...)
}

// fail reports an error that is to be the last on its line.
func (p *parser) fail(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	report := p.forbid(kind, span, format, arguments...)
	p.confusing[span.Line()] = true
	return report
}

// giveUp reports an error after which the rest of the statement makes no sense.
func (p *parser) giveUp(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	p.unfinished = p.unfinished || p.kind == endOfFile && !p.lost && !p.abandoned
	report := p.fail(kind, span, format, arguments...)
	p.lost = true
	return report
}

// missing says what should have come next.
func (p *parser) missing(what string) {
	side, span := "before", p.here()
	if p.startsLine && p.at > 0 {
		side, span = "after", p.previous()
	}
	p.giveUp(problem.Syntax, span, "%s is missing %s %s", what, side, diagnose.Excerpt(span.Text()))
}

// stoppers cannot stand among the elements between brackets.
var stoppers = set("; ) ] { }")

// close reads the partner of an opening bracket.
func (p *parser) close(opening analysis.Span) {
	closer := closers[opening.Text()]
	switch {
	case p.accept(closer):
	case p.startsLine || stoppers[p.word]:
		p.giveUp(problem.Unclosed, p.previous(), "a %s is missing after this", closer).
			Note(opening, "it would close this %s", opening.Text())
	default:
		p.missing("an operator, a comma or " + closer)
	}
}

// descend goes one level down, and returns what ascend needs.
func (p *parser) descend() (outer int) {
	outer, p.deepest = p.deepest, p.depth
	p.depth++
	p.wrap()
	return outer
}

func (p *parser) ascend(outer int) {
	p.depth--
	p.deepest = max(p.deepest, outer)
}

// wrap notes that what has been read since descend is now a part of a new node.
// If that makes the tree too tall, the rest of the file is given up.
func (p *parser) wrap() {
	if p.deepest++; p.deepest > maxNesting && !p.abandoned {
		p.problems.Add(problem.TooDeep, p.here(), "this is nested more than %d deep, which is the limit: give its parts names", maxNesting)
		p.faults++
		p.abandoned, p.lost = true, true
		p.moveTo(len(p.tokens) - 1)
	}
}
