package translate

// Rewrite 5, unnesting: every nested phrase gets a variable. Calls go left to
// right, innermost first, and a record is built before the calls in its fields.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// simple returns the operand that a phrase already is, or nil.
func (t *translator) simple(phrase syntax.Node) kernel.Operand {
	switch n := bare(phrase).(type) {
	case *ready:
		return n.operand
	case *syntax.Variable:
		return t.variable(n)
	case *syntax.Escape:
		return t.variable(n.Variable)
	case *syntax.Dollar:
		return t.dollar
	case *syntax.Self:
		if t.self != nil {
			return t.self
		}
		return kernel.Name("self") // its class is not rewritten yet
	case *syntax.Atom:
		return kernel.Atom(n.Value)
	case *syntax.Name:
		return kernel.Name(n.Value)
	case *syntax.Int:
		return kernel.Int{Int: n.Value}
	case *syntax.Float:
		return kernel.Float(n.Value)
	case *syntax.String:
		if n.Value == "" {
			return kernel.Atom("nil")
		}
		return kernel.String(n.Value)
	case *syntax.Record:
		if len(n.Fields) == 0 && !n.Open {
			return t.simple(n.Label)
		}
	}
	return nil
}

func isVariable(operand kernel.Operand) bool {
	switch operand.(type) {
	case *kernel.Identifier, *kernel.Library:
		return true
	}
	return false
}

// operand returns an identifier or a constant for the value of a phrase.
func (t *translator) operand(u *unit, phrase syntax.Node) kernel.Operand {
	if t.stage < Unnesting && t.simple(phrase) == nil {
		return &kernel.Sugar{Parts: []kernel.SugarPart{{Body: t.part(phrase, asValue)}}}
	}
	return t.unnested(u, "U", phrase)
}

// unnested is operand at any stage, with a stem for the name of a new variable.
func (t *translator) unnested(u *unit, stem string, phrase syntax.Node) kernel.Operand {
	if operand := t.simple(phrase); operand != nil {
		return operand
	}
	return t.temporary(u, stem, phrase)
}

// variableFor is operand where a constant will not do.
func (t *translator) variableFor(u *unit, phrase syntax.Node) kernel.Operand {
	if operand := t.simple(phrase); isVariable(operand) {
		return operand
	}
	return t.temporary(u, "U", phrase)
}

// temporary binds a new variable to a phrase. Variables are declared, and so
// numbered, in the order in which the statements first mention them.
func (t *translator) temporary(u *unit, stem string, phrase syntax.Node) *kernel.Identifier {
	variable := generated(stem)
	variable.Stands = phrase.Span()
	if isStructure(phrase) {
		t.into(u, phrase, u.declare(variable))
		return variable
	}
	t.into(u, phrase, variable)
	return u.declare(variable)
}

func isStructure(phrase syntax.Node) bool {
	return is[*syntax.Record](phrase) || is[*syntax.List](phrase) || is[*syntax.Tuple](phrase)
}

// A binding is `target=phrase`, still to be translated.
type binding struct {
	target kernel.Operand
	phrase syntax.Node
}

// structure builds a record with all the records nested in it, and only then
// computes the other fields. That is what makes list recursion a last call.
func (t *translator) structure(u *unit, phrase syntax.Node, target kernel.Operand) {
	var later []binding
	for pending := []binding{{target, phrase}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		r, ok := asRecord(next.phrase)
		if !ok {
			later = append(later, next)
			continue
		}
		if r.Open {
			t.into(u, t.unsupported(r.At, "open records"), nil)
			continue
		}
		var nested []binding
		term := t.term(r, func(value syntax.Node) kernel.Operand {
			operand := t.simple(value)
			if operand == nil {
				operand = u.declare(generated("U"))
				nested = append(nested, binding{operand, value})
			}
			return operand
		})
		u.add(&kernel.Record{Origin: from(r), Target: next.target, Term: term})
		for i := range nested {
			pending = append(pending, nested[len(nested)-1-i])
		}
	}
	for _, b := range later {
		t.into(u, b.phrase, b.target)
	}
}

// asRecord spells the outermost record of a list or tuple.
func asRecord(phrase syntax.Node) (*syntax.Record, bool) {
	switch n := bare(phrase).(type) {
	case *syntax.Record:
		return n, true
	case *syntax.Tuple:
		r := &syntax.Record{At: n.At, Label: atom(n.At, "#")}
		for _, element := range n.Elements {
			r.Fields = append(r.Fields, field(nil, element))
		}
		return r, true
	case *syntax.List:
		if len(n.Elements) == 0 {
			break
		}
		rest := n.Tail
		if len(n.Elements) > 1 {
			rest = &syntax.List{At: syntax.At(n.Elements[1].Span().To(n.Span())), Elements: n.Elements[1:], Tail: n.Tail}
		} else if rest == nil {
			rest = atom(n.At, "nil")
		}
		return &syntax.Record{At: n.At, Label: atom(n.At, "|"), Fields: []*syntax.Field{field(nil, n.Elements[0]), field(nil, rest)}}, true
	}
	return nil, false
}

// term flattens a record or a pattern, with value giving the operand for each field.
func (t *translator) term(r *syntax.Record, value func(syntax.Node) kernel.Operand) kernel.Term {
	literal := func(phrase syntax.Node) kernel.Operand {
		if operand := t.simple(phrase); operand != nil {
			return operand
		}
		return kernel.Name("unit")
	}
	term := kernel.Term{Label: literal(r.Label), Open: r.Open, Fields: make([]kernel.Field, len(r.Fields))}
	position := 0
	for i, f := range r.Fields {
		if f.Feature == nil {
			position++
			term.Fields[i] = kernel.Field{Feature: integer(position), Positional: true}
		} else {
			term.Fields[i].Feature = literal(f.Feature)
		}
		term.Fields[i].Value = value(f.Value)
	}
	return term
}
