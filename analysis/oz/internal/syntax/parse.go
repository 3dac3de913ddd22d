package syntax

// This file starts a parse and reads sequences of phrases.
//
// The parser descends recursively over balanced tokens. A rule names the words
// that it leaves for its caller, reports and skips any other that it cannot
// use, and never reads past the closer of the construct that it is in.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// MaxDepth is how deep phrases may be nested.
const MaxDepth = 5000

const tooDeepMessage = "phrases are nested more than %d deep here, which is the limit"

// Parse reads a file and those that it inserts. It always gives a tree.
func Parse(file *analysis.File, files analysis.Files) (*File, []analysis.Diagnostic) {
	return ParsePart(file.Whole(), files)
}

// ParsePart is [Parse] for a part of a file, as if that were all of it.
func ParsePart(part analysis.Span, files analysis.Files) (*File, []analysis.Diagnostic) {
	r := newReporter()
	source := preprocessor{reporter: r, files: files, defined: map[string]bool{}}
	source.read(part)
	end := token{span: analysis.Span{File: part.File, Start: part.End, End: part.End}, kind: SymbolToken, word: endOfText}
	tree := &File{At: At(part), Inserts: source.inserts, Damaged: map[Node]bool{}, faultyLines: r.lines}
	p := parser{reporter: r, tokens: r.balance(source.tokens, end), tree: tree}
	for !p.at(endOfText) {
		p.tree.Blocks = append(p.tree.Blocks, p.block())
	}
	return p.tree, r.list.Diagnostics()
}

const endOfText = "the end of the file"

type parser struct {
	*reporter
	tree   *File
	tokens []token
	index  int

	// depth is the nesting at the current token. deepest is the nesting of the
	// deepest leaf of the current phrase, which each further operator pushes down.
	depth, deepest int
	// faults counts the mistakes that no damaged node has claimed yet.
	faults   int
	inMethod bool
	// strayed is set once the block has had a word such as `else` with nothing to continue.
	strayed bool
	context
}

// A context says what the innermost construct is reading.
type context struct {
	inItems       bool // the arguments, elements or fields in brackets
	inParentheses bool
	inPattern     bool
}

func (p *parser) token() *token       { return &p.tokens[p.index] }
func (p *parser) previous() *token    { return &p.tokens[max(p.index-1, 0)] }
func (p *parser) peek() *token        { return &p.tokens[min(p.index+1, len(p.tokens)-1)] }
func (p *parser) at(word string) bool { return p.tokens[p.index].word == word }

func (p *parser) next() *token {
	t := p.token()
	if t.faulty {
		p.faults++
	}
	p.index++
	return t
}

func (p *parser) accept(word string) bool {
	found := p.at(word)
	if found {
		p.next()
	}
	return found
}

// atEnd reports whether the current construct, or block, has no more tokens.
func (p *parser) atEnd() bool {
	word := p.token().word
	return isCloser(word) || word == "declare" || word == endOfText
}

// skip passes a token, or the whole construct that it opens.
func (p *parser) skip() {
	p.index = max(p.index, int(p.token().closer)) + 1
}

// from is the place from a span to the last token read.
func (p *parser) from(start analysis.Span) At { return At(start.To(p.previous().span)) }

func (p *parser) fail(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	p.faults++
	return p.report(kind, span, format, arguments...)
}

// claim marks a node as damaged if there were mistakes since an earlier count.
func (p *parser) claim(node Node, faults int) {
	if p.faults > faults {
		p.tree.Damaged[node] = true
		p.faults = faults
	}
}

// closeConstruct reads the closer of the current construct, and gives the place of the whole.
func (p *parser) closeConstruct(opener *token) At {
	if p.index < int(opener.closer) {
		p.unexpected()
		p.index = int(opener.closer)
	}
	p.next()
	return p.from(opener.span)
}

func (p *parser) block() *Block {
	p.startBlock()
	p.strayed = false
	start, first, mistakes := p.token().span, p.index, p.mistakes
	block := &Block{Declare: p.accept("declare"), Body: &Body{}}
	phrases := p.phrases("in")
	switch {
	case p.at("in"):
		if !block.Declare {
			report := p.fail(problem.MissingDeclare, p.token().span, "this in ends declarations, but no declare or local starts them")
			if !p.garbled[start] {
				report.Fix("Add declare", diagnose.Before(start, "declare"+diagnose.NewLine(start)))
			}
		}
		p.next()
		block.Body.Declarations, block.Body.Phrases = phrases, p.phrases()
	case block.Declare:
		block.Body.Declarations = phrases
	default:
		block.Body.Phrases = phrases
	}
	block.Body.At = block.Body.extent()
	if p.garbled[start] {
		p.tree.Damaged[block] = true
	}
	block.At = p.from(start)
	block.Faulty = p.mistakes > mistakes || first == 0 && p.spoiltStart ||
		slices.ContainsFunc(p.tokens[first:p.index], func(t token) bool { return t.faulty || t.spoilt })
	return block
}

func (b *Body) extent() At {
	first, last := b.Declarations, b.Phrases
	if len(first) == 0 {
		first = last
	} else if len(last) == 0 {
		last = first
	}
	return At(first[0].Span().To(last[len(last)-1].Span()))
}

// body reads `Declarations in Phrases` or just phrases.
func (p *parser) body(stops ...string) *Body {
	body := &Body{Phrases: p.phrases(append(stops[:len(stops):len(stops)], "in")...)}
	if p.accept("in") {
		body.Declarations, body.Phrases = body.Phrases, p.phrases(stops...)
	}
	body.At = body.extent()
	return body
}

// sequence reads a body that cannot have declarations.
func (p *parser) sequence(stops ...string) *Body {
	body := &Body{Phrases: p.phrases(stops...)}
	body.At = body.extent()
	return body
}

// phrases reads one phrase or more, up to one of the stops.
func (p *parser) phrases(stops ...string) []Node {
	outer, start := p.context, p.index
	p.context = context{inParentheses: p.previous().word == "("}
	var phrases []Node
	// A mistake damages the phrase after it too, if that is on the same line.
	damaged, faults := p.index > 0 && p.previous().faulty, p.faults
	for !p.atEnd() {
		stop := slices.Contains(stops, p.token().word)
		damaged = damaged && sameLine(p.previous(), p.token())
		startsPhrase := p.atPhrase() || (!stop || p.index == start) && p.mendOperand()
		if stop && !startsPhrase {
			break
		}
		if startsPhrase {
			phrases = append(phrases, p.phrase())
		} else {
			p.unexpected()
			p.skip()
		}
		if damaged = damaged || p.faults > faults; damaged && p.depth == 0 && len(phrases) > 0 {
			p.tree.Damaged[phrases[len(phrases)-1]], p.faults = true, faults
		}
	}
	p.context = outer
	switch {
	case len(phrases) > 0:
		return phrases
	case p.index > start: // what was there has been reported
		return []Node{&Bad{At(p.previous().span)}}
	}
	return []Node{p.missing()}
}

// items calls read for each item in brackets, up to their closer or one of the stops.
func (p *parser) items(read func(), stops ...string) {
	outer := p.context
	p.context = context{inItems: true}
	for !p.atEnd() && !slices.Contains(stops, p.token().word) {
		if p.atPhrase() || p.mendOperand() {
			read()
		} else {
			p.unexpected()
			p.skip()
		}
	}
	p.context = outer
}

// tooDeep refuses the rest of the current construct.
func (p *parser) tooDeep() Node {
	start := p.token().span
	p.fail(problem.TooDeep, start, tooDeepMessage, MaxDepth)
	if p.atEnd() {
		return &Bad{At(p.previous().end())}
	}
	for !p.atEnd() {
		p.skip()
	}
	return &Bad{p.from(start)}
}
