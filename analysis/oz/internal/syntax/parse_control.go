package syntax

// This file reads procedures, conditionals and the other constructs that end with `end`.

import "github.com/notional-machines/notional/analysis/oz/internal/problem"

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

func (p *parser) procedure(opener *token) Node {
	faults := p.faults
	procedure := &Procedure{Function: opener.word == "fun"}
	for p.token().kind == AtomToken {
		procedure.Flags = append(procedure.Flags, p.atom())
	}
	if p.at("{") {
		head := p.call(p.next()).(*Call)
		procedure.Name, procedure.Parameters = head.Callee, head.Arguments
	} else {
		p.fail(problem.ProcedureHead, opener.span, "a head in braces must follow: %s {Name X Y}", opener.word)
		procedure.Name = &Bad{At(p.previous().end())}
	}
	procedure.Head = p.from(opener.span)
	procedure.Body = p.body()
	procedure.At = p.closeConstruct(opener)
	p.claim(procedure, faults)
	return procedure
}

var (
	afterBranch = []string{"else", "elseif", "elsecase"}
	afterClause = []string{"[]", "elseof", "else", "elseif", "elsecase", "finally"}
	afterTest   = append([]string{"then", "of"}, afterClause...)
)

// branch reads a word and the body after it. Without the word, the body is a [Bad].
func (p *parser) branch(word string, keyword *token, stops ...string) *Body {
	if p.expect(word, keyword) {
		return p.body(stops...)
	}
	at := At(p.previous().end())
	return &Body{At: at, Phrases: []Node{&Bad{at}}}
}

// conditional reads what follows keyword, an `if` or `elseif`, to the end of opener.
func (p *parser) conditional(keyword, opener *token) Node {
	conditional := &If{Condition: p.sequence(afterTest...)}
	conditional.Then = p.branch("then", keyword, afterBranch...)
	conditional.Else = p.alternative(opener)
	conditional.At = p.from(keyword.span)
	return conditional
}

// match reads what follows keyword, a `case` or `elsecase`, to the end of opener.
func (p *parser) match(keyword, opener *token) Node {
	match := &Case{Subject: p.sequence(afterTest...)}
	p.expect("of", keyword)
	match.Clauses = p.clauses()
	match.Else = p.alternative(opener)
	match.At = p.from(keyword.span)
	return match
}

// alternative reads any `else` part, and the `end`.
func (p *parser) alternative(opener *token) Node {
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
		alternative = p.body()
	}
	p.closeConstruct(opener)
	return alternative
}

func (p *parser) clauses() []*Clause {
	clauses := []*Clause{p.clause()}
	for p.accept("[]") || p.accept("elseof") {
		clauses = append(clauses, p.clause())
	}
	return clauses
}

func (p *parser) clause() *Clause {
	keyword := p.previous()
	clause := &Clause{Pattern: p.pattern()}
	if p.accept("andthen") {
		clause.Guard = p.body(afterTest...)
	}
	p.expect("then", keyword)
	clause.Body = p.body(afterClause...)
	clause.At = p.from(clause.Pattern.Span())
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
