package translate

// Rewrite 7, the strict level: one identifier to a `local`, no constant as an
// operand, calls in place of operators, and records and procedures spelled out.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
)

func strict(statement kernel.Statement) kernel.Statement {
	for _, scope := range kernel.PartsOf(statement).Scopes {
		*scope.Body = strict(*scope.Body)
	}
	origin := kernel.Origin{Span: statement.From().Span}
	var u unit
	name := func(operand *kernel.Operand) {
		if !isVariable(*operand) {
			variable := u.declare(generated("U"))
			u.add(bindConstant(origin, variable, *operand))
			*operand = variable
		}
	}
	switch s := statement.(type) {
	case *kernel.Local:
		if !s.Global && len(s.Identifiers) <= mostLocals {
			s.Identifiers, s.Body = s.Identifiers[:1], oneByOne(origin, s.Identifiers[1:], s.Body)
		}
	case *kernel.Bind:
		return replacing(s, bindConstant(origin, s.Target, s.Value))
	case *kernel.Record:
		spell(&s.Term)
		for i := range s.Term.Fields {
			name(&s.Term.Fields[i].Value)
		}
	case *kernel.Procedure:
		s.Spelled = true
	case *kernel.Operator:
		call := &kernel.Apply{Origin: s.Origin, Callee: selected(s.Entry), Arguments: s.Operands}
		if s.Target != nil {
			call.Arguments, call.Nested = append(call.Arguments, s.Target), true
		}
		return strict(call)
	case *kernel.If:
		name(&s.Condition)
	case *kernel.Case:
		name(&s.Subject)
		spell(&s.Pattern)
	case *kernel.Apply:
		name(&s.Callee)
		for i := range s.Arguments {
			name(&s.Arguments[i])
		}
	case *kernel.Raise:
		name(&s.Value)
	}
	if len(u.variables) == 0 {
		return statement
	}
	body := &kernel.Sequence{Origin: origin, Statements: append(u.statements, statement)}
	return replacing(statement, oneByOne(origin, u.variables, body))
}

// replacing lets a new statement begin the source statement that an old one began.
func replacing(old, replacement kernel.Statement) kernel.Statement {
	replacement.From().Whole, old.From().Whole = old.From().Whole, replacement.From().Whole
	return replacement
}

// mostLocals is how many identifiers get a `local` each. More of them, as a long
// list needs, share one: or the translation would nest too deep to be read again.
const mostLocals = 1000

func oneByOne(origin kernel.Origin, identifiers []*kernel.Identifier, body kernel.Statement) kernel.Statement {
	if len(identifiers) > mostLocals {
		return local(origin, identifiers, body)
	}
	for _, identifier := range slices.Backward(identifiers) {
		body = local(origin, []*kernel.Identifier{identifier}, body)
	}
	return body
}

func spell(term *kernel.Term) {
	term.Spelled = true
	for i := range term.Fields {
		term.Fields[i].Positional = false
		if term.Fields[i].Value == nil {
			term.Fields[i].Value = generated("U")
		}
	}
}

// bindConstant is `target=value`, with a string written out as its list.
func bindConstant(origin kernel.Origin, target, value kernel.Operand) kernel.Statement {
	if text, ok := value.(kernel.String); ok {
		return strict(bindCodes(origin, target, []rune(text), kernel.Atom("nil")))
	}
	return &kernel.Bind{Origin: origin, Target: target, Value: value}
}

// bindCodes is `target=c1|...|cn|tail`. It goes by halves, so that a long
// string does not nest as deep as it is long.
func bindCodes(origin kernel.Origin, target kernel.Operand, codes []rune, tail kernel.Operand) kernel.Statement {
	if len(codes) == 1 {
		fields := []kernel.Field{{Feature: integer(1), Value: integer(int(codes[0]))}, {Feature: integer(2), Value: tail}}
		return &kernel.Record{Origin: origin, Target: target, Term: kernel.Term{Label: kernel.Atom("|"), Fields: fields}, InString: true}
	}
	var u unit
	half, middle := len(codes)/2, u.declare(generated("U"))
	u.add(bindCodes(origin, target, codes[:half], middle))
	u.add(bindCodes(origin, middle, codes[half:], tail))
	return u.close(origin)
}
