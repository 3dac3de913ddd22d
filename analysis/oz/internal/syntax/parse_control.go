package syntax

// This file reads conditionals and the other constructs that end with `end`.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// construct reads a phrase that starts with an opening word.
func (p *parser) construct() Node {
	switch opener := p.next(); opener.word {
	case "(":
		return p.parentheses(opener)
	case "[":
		return p.list(opener)
	case "{":
		return p.call(opener)
	case "local":
		body := p.body()
		return &Local{p.closeConstruct(opener), body}
	case "thread":
		body := p.body()
		return &Thread{p.closeConstruct(opener), body}
	case "raise":
		body := p.body()
		return &Raise{p.closeConstruct(opener), body}
	case "proc", "fun":
		return p.procedure(opener)
	case "if":
		return p.conditional(opener, opener)
	case "case":
		return p.match(opener, opener)
	case "try":
		return p.try(opener)
	case "lock":
		return p.lock(opener)
	case "while":
		p.index = int(opener.closer)
		return &Bad{p.closeConstruct(opener)}
	case "for":
		return p.loop(opener)
	case "class":
		return p.class(opener)
	case "functor":
		return p.functor(opener)
	default:
		return p.search(opener)
	}
}

var (
	afterBranch = []string{"then", "else", "elseif", "elsecase"}
	afterClause = append([]string{"[]", "elseof", "of", "finally"}, afterBranch...)
	afterTest   = slices.Concat(introducers, afterClause)
)

// noBody stands for a body that was lost with the word before it.
func (p *parser) noBody() *Body {
	at := At(p.previous().end())
	return &Body{At: at, Phrases: []Node{&Bad{at}}}
}

// branch reads a body up to one of the stops, and past any stray `then`.
func (p *parser) branch(separator string, stops ...string) *Body {
	body := p.body(stops...)
	for p.at("then") {
		p.strayThen(separator)
		p.next()
		p.body(stops...)
	}
	return body
}

// conditional reads what follows keyword, an `if` or `elseif`, to the end of opener.
func (p *parser) conditional(keyword, opener *token) Node {
	conditional := &If{Condition: p.sequence(afterTest...)}
	if p.expect("then", keyword, conditional.Condition.Phrases...) {
		conditional.Then = p.branch("elseif", afterBranch...)
	} else {
		conditional.Then = p.noBody()
	}
	conditional.Else = p.alternative(opener, "elseif")
	conditional.At = p.from(keyword.span)
	return conditional
}

// match reads what follows keyword, a `case` or `elsecase`, to the end of opener.
func (p *parser) match(keyword, opener *token) Node {
	match := &Case{Subject: p.sequence(afterTest...)}
	if !p.expect("of", keyword, match.Subject.Phrases...) && !p.accept("[]") {
		// The first pattern was read as part of the subject.
		for !p.atEnd() {
			p.skip()
		}
		lost := p.noBody()
		match.Clauses = []*Clause{{At: lost.At, Pattern: &Bad{lost.At}, Body: lost}}
	} else {
		match.Clauses = p.clauses()
	}
	match.Else = p.alternative(opener, "[]")
	match.At = p.from(keyword.span)
	return match
}

// alternative reads any `else` part, and the `end`.
func (p *parser) alternative(opener *token, separator string) Node {
	var alternative Node
	switch chained := p.at("elseif") || p.at("elsecase"); {
	case chained && p.depth+1 >= MaxDepth:
		p.tooDeep()
	case chained:
		p.depth++
		defer func() { p.depth-- }()
		if keyword := p.next(); keyword.word == "elseif" {
			return p.conditional(keyword, opener)
		}
		return p.match(p.previous(), opener)
	case p.accept("else"):
		alternative = p.branch(separator, "then")
	}
	p.closeConstruct(opener)
	return alternative
}

func (p *parser) clauses() []*Clause {
	if t := p.token(); t.word == "|" || t.word == "[]" && p.peek().startsPhrase() {
		p.fail(problem.Unexpected, t.span, "the first clause needs no %s before it", t.word).Fix("Remove "+t.word, diagnose.Remove(p.next().span))
	}
	clauses := []*Clause{p.clause()}
	for p.at("[]") || p.at("elseof") || p.at("of") {
		if t := p.next(); t.word == "of" {
			p.fail(problem.MissingKeyword, t.span, "a further clause starts with [], not with of").Write("[]")
		}
		clauses = append(clauses, p.clause())
	}
	return clauses
}

func (p *parser) clause() *Clause {
	keyword, outer := p.previous(), p.context
	p.context = context{}
	clause := &Clause{Pattern: p.pattern()}
	p.mendPattern()
	if p.accept("andthen") {
		clause.Guard = p.body(afterTest...)
	}
	p.expect("then", keyword)
	clause.Body = p.branch("[]", afterClause...)
	clause.At, p.context = p.from(clause.Pattern.Span()), outer
	return clause
}

func (p *parser) try(opener *token) Node {
	try := &Try{Body: p.body("catch", "finally")}
	if p.accept("catch") {
		try.Clauses = p.clauses()
	}
	if p.accept("finally") {
		try.Finally = p.body()
	}
	try.At = p.closeConstruct(opener)
	return try
}

func (p *parser) lock(opener *token) Node {
	lock := &Lock{Body: p.body("then")}
	if p.accept("then") {
		lock.Lock, lock.Body = lock.Body, p.body()
	}
	lock.At = p.closeConstruct(opener)
	return lock
}

func (p *parser) search(opener *token) Node {
	search := &Search{Keyword: opener.word}
	for more := true; more; more = p.accept("[]") {
		first := p.body("then", "[]", "else")
		clause := &Clause{Guard: first}
		if p.accept("then") {
			clause.Body = p.body("[]", "else")
		} else if opener.word == "choice" {
			clause.Guard, clause.Body = nil, first
		}
		clause.At = p.from(first.Span())
		search.Clauses = append(search.Clauses, clause)
	}
	if opener.word == "cond" && p.accept("else") {
		search.Else = p.body()
	}
	search.At = p.closeConstruct(opener)
	return search
}
