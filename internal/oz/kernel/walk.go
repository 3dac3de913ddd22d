package kernel

// This file takes statements apart, for the passes that treat them all alike.

// Parts are the pieces of one statement, as pointers so that they can be replaced.
type Parts struct {
	// Uses are the operands that the statement itself reads or binds.
	Uses []*Operand
	// Scopes are the statements nested in it.
	Scopes []Scope
}

// A Scope is a nested statement with the identifiers that are declared for it.
type Scope struct {
	Declares []*Identifier
	Body     *Statement
}

// PartsOf takes a statement apart, in the order of its text.
func PartsOf(statement Statement) (p Parts) {
	switch s := statement.(type) {
	case *Sequence:
		p.Scopes = make([]Scope, len(s.Statements))
		for i := range s.Statements {
			p.Scopes[i].Body = &s.Statements[i]
		}
	case *Local:
		p.Scopes = []Scope{{s.Identifiers, &s.Body}}
	case *Bind:
		p.Uses = []*Operand{&s.Target, &s.Value}
	case *Record:
		p.Uses = []*Operand{&s.Target, &s.Term.Label}
		for i := range s.Term.Fields {
			p.Uses = append(p.Uses, &s.Term.Fields[i].Feature, &s.Term.Fields[i].Value)
		}
	case *Procedure:
		p = Parts{[]*Operand{&s.Target}, []Scope{{s.Parameters, &s.Body}}}
	case *Operator:
		p.Uses = leading(&s.Target, s.Operands)
	case *If:
		p = Parts{[]*Operand{&s.Condition}, []Scope{{nil, &s.Then}, {nil, &s.Else}}}
	case *Case:
		p = Parts{[]*Operand{&s.Subject, &s.Pattern.Label}, []Scope{{s.Pattern.Identifiers(), &s.Then}, {nil, &s.Else}}}
		for i := range s.Pattern.Fields {
			p.Uses = append(p.Uses, &s.Pattern.Fields[i].Feature)
		}
	case *Apply:
		p.Uses = leading(&s.Callee, s.Arguments)
	case *Try:
		p.Scopes = []Scope{{nil, &s.Body}, {[]*Identifier{s.Caught}, &s.Handler}}
	case *Raise:
		p.Uses = []*Operand{&s.Value}
	case *Thread:
		p.Scopes = []Scope{{nil, &s.Body}}
	case *Sugar:
		p.add(s)
	}
	for i := 0; i < len(p.Uses); i++ {
		if sugar, ok := (*p.Uses[i]).(*Sugar); ok {
			p.add(sugar)
		}
	}
	return p
}

func leading(first *Operand, rest []Operand) []*Operand {
	uses := make([]*Operand, 0, len(rest)+1)
	if *first != nil {
		uses = append(uses, first)
	}
	for i := range rest {
		uses = append(uses, &rest[i])
	}
	return uses
}

// Identifiers lists what the term declares as a pattern.
func (t Term) Identifiers() []*Identifier {
	var identifiers []*Identifier
	for _, field := range t.Fields {
		if identifier, ok := field.Value.(*Identifier); ok {
			identifiers = append(identifiers, identifier)
		}
	}
	return identifiers
}

// Walk visits a statement and then all those nested in it.
func Walk(statement Statement, visit func(Statement)) {
	visit(statement)
	for _, scope := range PartsOf(statement).Scopes {
		Walk(*scope.Body, visit)
	}
}
