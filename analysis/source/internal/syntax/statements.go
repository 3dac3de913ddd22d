package syntax

// This file parses blocks and the statements that direct control.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// statements reads one statement. It gives several for a declaration of several names.
func (p *parser) statements() (statements []tree.Node) {
	defer p.ascend(p.descend())
	start := p.at
	switch p.word {
	case ";":
		p.forbid(problem.ExtraSemicolon, p.here(), "this semicolon ends no statement: Source has none after a block, and never two in a row").
			Fix("Delete the semicolon", diagnose.Replace(p.here(), ""))
		p.next()
	case "const", "let", "var":
		statements = p.declarations(false)
		p.semicolon()
		if last, ok := statements[len(statements)-1].(*tree.Declaration); ok {
			last.At = p.from(last.Span())
		}
	case "export":
		statements = p.export()
	default:
		statements = []tree.Node{p.statement()}
	}
	if p.lost {
		p.recover(start)
	}
	return statements
}

// recover skips the rest of the statement that began at a token.
func (p *parser) recover(start int) {
	if p.at == start && p.word != "}" {
		p.skip()
	}
	indentation := p.indentation(p.spanOf(p.tokens[start]))
	for p.kind != endOfFile && p.word != "}" && p.tokens[p.at-1].word() != ";" {
		if p.startsLine && (statementWords[p.word] || p.word == "" && p.indentation(p.here()) <= indentation) {
			break
		}
		p.skip()
	}
	p.lost = false
}

var statementWords = set("const let var function if while for return break continue")

// indentation measures that of the line on which a span starts.
func (p *parser) indentation(span analysis.Span) int {
	const deepest = 400
	line := span.File.Line(span.Line()).Text()
	line = line[:min(len(line), deepest)]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

func (p *parser) statement() tree.Node {
	first := p.here()
	switch keyword := p.word; keyword {
	case "{":
		return p.block()
	case "function":
		return p.function()
	case "if":
		return p.ifStatement()
	case "while":
		p.next()
		test, body := p.condition(), p.body("a loop's body")
		return &tree.While{At: p.from(first), Test: test, Body: body}
	case "for":
		return p.forLoop()
	case "return":
		return p.returnStatement()
	case "break", "continue", "debugger":
		p.next()
		p.semicolon()
		return &tree.Command{At: p.from(first), Keyword: keyword}
	case "import":
		return p.importDirective()
	}
	if foreign := p.foreignStatement(); foreign != nil {
		return foreign
	}
	expression := p.effect()
	p.semicolon()
	return &tree.Evaluation{At: p.from(first), Expression: expression}
}

func (p *parser) semicolon() {
	switch last := p.previous(); {
	case p.accept(";") || p.lost || p.typed && p.kind == endOfFile:
	case p.startsLine || p.word == "}" || statementWords[p.word]:
		p.forbid(problem.MissingSemicolon, last, "this statement needs a semicolon at its end").
			Fix("Add the semicolon", diagnose.After(last, ";"))
	case p.word == ")" || p.word == "]":
		p.giveUp(problem.Unclosed, p.here(), "this %s closes nothing", p.word).Fix("Delete the "+p.word, diagnose.Replace(p.here(), ""))
	default:
		p.missing("an operator or a semicolon")
	}
}

func (p *parser) block() *tree.Block {
	opening := p.next()
	block := &tree.Block{}
	for p.lost = false; p.word != "}" && p.kind != endOfFile; {
		block.Add(p.statements()...)
	}
	if p.kind == endOfFile {
		p.unclosedBlock(opening)
		block.At = tree.At(opening.To(p.here()))
		return block
	}
	if p.startsLine && p.misaligned.File == nil && p.indentation(p.here()) < p.indentation(opening) {
		p.misaligned = opening
	}
	p.next()
	block.At = p.from(opening)
	return block
}

// unclosedBlock goes by the indentation to find the brace that lacks its partner.
func (p *parser) unclosedBlock(opening analysis.Span) {
	if p.misaligned.File != nil && p.misaligned.Start > opening.Start {
		opening = p.misaligned
	}
	p.giveUp(problem.Unclosed, opening, "this { is never closed: end its block with }")
	p.abandoned = true
}

// body reads what must be a block.
func (p *parser) body(what string) *tree.Block {
	if p.word == "{" {
		return p.block()
	}
	first := p.here()
	if p.lost || p.word == "}" || p.kind == endOfFile {
		p.missing("a block in braces")
		return &tree.Block{At: p.from(first)}
	}
	if p.word == ";" && p.peek().word() == "{" {
		p.forbid(problem.ExtraSemicolon, first, "this semicolon comes between %s and its condition", what).
			Fix("Delete the semicolon", diagnose.Replace(p.next(), ""))
		return p.block()
	}
	report := p.forbid(problem.Braces, first, "%s needs braces in Source, even around one statement", what)
	statements := p.statements()
	report.Fix("Add the braces", diagnose.Before(first, "{ "), diagnose.After(p.previous(), " }"))
	return tree.NewBlock(p.from(first), statements...)
}

func (p *parser) condition() tree.Node {
	opening := p.here()
	if !p.accept("(") {
		report := p.forbid(problem.Syntax, opening, "a condition stands in parentheses")
		test := p.expression()
		if !p.lost {
			report.Fix("Add the parentheses", diagnose.Before(opening, "("), diagnose.After(p.previous(), ")"))
		}
		return test
	}
	test := p.expressions()
	p.close(opening)
	return test
}

func (p *parser) ifStatement() tree.Node {
	defer p.ascend(p.descend())
	first := p.next()
	s := &tree.If{Test: p.condition(), Then: p.body("a branch")}
	if p.word == ";" && p.peek().word() == "else" {
		p.statements()
	}
	switch {
	case !p.accept("else"):
	case p.word == "if":
		s.Else = p.ifStatement()
	default:
		s.Else = p.body("a branch")
	}
	s.At = p.from(first)
	return s
}

func (p *parser) returnStatement() tree.Node {
	keyword := p.next()
	var value tree.Node = &tree.Bad{At: tree.At(keyword)}
	switch {
	case p.word == ";" || p.word == "}" || p.startsLine && statementWords[p.word]:
		p.forbid(problem.EmptyReturn, keyword, "return needs a value in Source: write return undefined;").
			Fix("Return undefined", diagnose.After(keyword, " undefined"))
	case p.startsLine && p.kind != endOfFile:
		report := p.forbid(problem.EmptyReturn, keyword, "a line end after return ends the statement: start the value on this line")
		if gap := diagnose.Between(keyword, p.here()); strings.TrimSpace(gap.Text()) == "" {
			report.Fix("Join the lines", diagnose.Replace(gap, " "))
		}
		fallthrough
	default:
		value = p.expressions()
	}
	p.semicolon()
	return &tree.Return{At: p.from(keyword), Value: value}
}
