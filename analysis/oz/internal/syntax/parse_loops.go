package syntax

// This file reads `for` loops and list comprehensions.

import "github.com/notional-machines/notional/analysis/oz/internal/problem"

const loopForms = "a loop is written for X in Xs do ... end, or for I in 1..N do ... end"

func (p *parser) loop(opener *token) Node {
	loop, faults, outer := &For{}, p.faults, p.context
	if p.at("(") && p.holds(p.index+1, ";") {
		p.fail(problem.LoopHead, p.token().span, loopForms)
	}
	if !p.holds(p.index, "do") {
		return p.loopWithoutDo(opener)
	}
	p.context = context{}
	for p.atPhrase() {
		if feature := p.loopFeature(); feature != nil {
			loop.Features = append(loop.Features, feature)
		} else if generator := p.generator(false); generator != nil {
			loop.Generators = append(loop.Generators, generator)
		} else {
			break
		}
	}
	if !p.at("do") && p.faults == faults {
		p.unexpected()
	}
	for !p.atEnd() && !p.accept("do") {
		p.skip()
	}
	loop.Head, p.context = p.from(opener.span), outer
	loop.Body = p.body()
	loop.At = p.closeConstruct(opener)
	return loop
}

// loopWithoutDo takes the first generator for the whole head.
func (p *parser) loopWithoutDo(opener *token) Node {
	loop := &For{}
	if generator := p.generator(false); generator != nil {
		loop.Generators = []*Generator{generator}
		p.expect("do", opener)
	}
	loop.Head = p.from(opener.span)
	loop.Body = p.body()
	loop.At = p.closeConstruct(opener)
	return loop
}

// atFlag reports whether the current token is an atom that starts no generator.
func (p *parser) atFlag() bool {
	next := p.peek().word
	return p.token().kind == AtomToken && !p.atLabel() && next != "in" && next != "from" && next != ":" && precedenceOf(next) == notInfix
}

func (p *parser) loopFeature() *LoopFeature {
	if !p.atFlag() && (p.token().kind != AtomToken || p.peek().word != ":") {
		return nil
	}
	feature := &LoopFeature{Name: p.atom()}
	if p.accept(":") {
		feature.Value = p.phrase()
	}
	feature.At = p.from(feature.Name.Span())
	return feature
}

// generator reads a generator, or reports a phrase that starts none and gives nil.
func (p *parser) generator(overRecords bool) *Generator {
	generator := &Generator{Pattern: p.phrase()}
	start := generator.Pattern.Span()
	if overRecords && p.accept(":") {
		generator.Kind, generator.Feature, generator.Pattern = OverRecord, generator.Pattern, p.phrase()
	}
	switch {
	case generator.Feature == nil && p.accept("from"):
		generator.Kind, generator.Source = OverCalls, p.phrase()
	case !p.accept("in"):
		p.fail(problem.LoopHead, start, loopForms)
		return nil
	case generator.Feature != nil:
		generator.Source = p.phrase()
	case p.at("(") && p.holds(p.index+1, ";"):
		opener := p.next()
		p.source(generator)
		p.closeConstruct(opener)
	default:
		p.source(generator)
	}
	generator.At = p.from(start)
	return generator
}

// source reads what follows `in`.
func (p *parser) source(generator *Generator) {
	generator.Source = p.phrase()
	if t := p.token(); t.word == "..." || t.kind == AtomToken && t.text() == "to" && p.peek().startsPhrase() {
		p.fail(problem.LoopHead, t.span, "a range is written with two dots, as in for I in 1..N").Write("..")
		t.readAs("..")
	}
	switch {
	case p.accept(".."):
		generator.Kind, generator.Limit = OverRange, p.phrase()
		if p.accept(";") {
			generator.Step = p.phrase()
		}
	case p.accept(";"):
		generator.Kind, generator.Step = OverSteps, p.phrase()
		if p.accept(";") {
			generator.Limit, generator.Step = generator.Step, p.phrase()
		}
	}
}

// holds reports whether a word comes between a token and the closer of the
// construct that it is in, outside any nested construct.
func (p *parser) holds(index int, word string) bool {
	for ; index < len(p.tokens) && !isCloser(p.tokens[index].word); index = max(index, int(p.tokens[index].closer)) + 1 {
		if p.tokens[index].word == word {
			return true
		}
	}
	return false
}

func (p *parser) isComprehension() bool { return p.holds(p.index, "suchthat") }

func (p *parser) comprehension(opener *token) Node {
	comprehension := &Comprehension{}
	for more := true; more; more = p.atPhrase() {
		feature, value, condition := p.feature(), p.phrase(), p.filter()
		start := value.Span()
		if feature != nil {
			start = feature.Span()
		}
		comprehension.Outputs = append(comprehension.Outputs, &Output{p.from(start), feature, value, condition})
	}
	for p.at("suchthat") {
		comprehension.Levels = append(comprehension.Levels, p.level())
	}
	if p.accept(actionWord) {
		comprehension.Body = p.sequence()
	}
	comprehension.At = p.closeConstruct(opener)
	return comprehension
}

func (p *parser) level() *Level {
	keyword := p.next()
	level := &Level{}
	for more := true; more; more = p.atPhrase() {
		if p.atFlag() {
			level.Flags = append(level.Flags, p.atom())
		} else if generator := p.generator(true); generator != nil {
			level.Generators = append(level.Generators, generator)
		}
	}
	level.Condition = p.filter()
	level.At = p.from(keyword.span)
	return level
}

func (p *parser) filter() Node {
	if !p.accept(filterWord) {
		return nil
	}
	return p.phrase()
}
