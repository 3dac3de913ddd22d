package translate

// This file copies the text of a phrase that is kept as sugar, and puts in it
// the translations of the bodies and procedures that it has.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

type splicer struct {
	t     *translator
	root  syntax.Node
	done  int // the offset up to which the text has been copied
	sugar *kernel.Sugar
}

// fits reports whether a span is still ahead in the text.
func (s *splicer) fits(span analysis.Span) bool {
	return s.root.Span().Contains(span) && span.Start >= s.done && span.Start < span.End
}

// hole copies the text up to a span, and puts a part in its place.
func (s *splicer) hole(span analysis.Span, part kernel.SugarPart) {
	part.Text = span.File.Text[s.done:span.Start] + part.Text
	s.sugar.Parts, s.done = append(s.sugar.Parts, part), span.End
}

// phrase splices the parts of a phrase. Its branches get the target.
func (s *splicer) phrase(phrase syntax.Node, target kernel.Operand) {
	switch n := phrase.(type) {
	case *syntax.Body:
		s.body(n, target, nil)
	case *syntax.Paren:
		s.phrase(n.Inner, asValue)
	case *syntax.Variable:
		if s.fits(n.Span()) {
			s.hole(n.Span(), kernel.SugarPart{Operand: s.t.variable(n)})
		}
	case *syntax.Dollar:
		if s.t.dollar != nil && s.fits(n.Span()) {
			s.hole(n.Span(), kernel.SugarPart{Operand: s.t.dollar})
		}
	case *syntax.If:
		s.conditional(n, target)
	case *syntax.Case:
		s.phrase(n.Subject, asValue)
		s.clauses(n.Clauses, target)
		s.phrase(n.Else, target)
	case *syntax.Try:
		s.try(n, target)
	case nil:
	default:
		if phrase != s.root && s.fits(phrase.Span()) && (is[*syntax.Procedure](phrase) || s.t.rewriteOf(phrase, asValue) <= s.t.stage) {
			s.hole(phrase.Span(), kernel.SugarPart{Body: s.t.part(phrase, asValue)})
		} else {
			s.parts(phrase, target)
		}
	}
}

// parts splices a phrase that has at most one branch, its last body.
func (s *splicer) parts(phrase syntax.Node, target kernel.Operand) {
	dollar := s.t.dollar
	targets := map[*syntax.Body]kernel.Operand{}
	switch n := phrase.(type) {
	case *syntax.Record, *syntax.Field, *syntax.List, *syntax.Tuple:
	case *syntax.Local:
		targets[n.Body], dollar = target, nil
	case *syntax.Thread:
		targets[n.Body], dollar = target, nil
	case *syntax.Lock:
		targets[n.Body], dollar = target, nil
	case *syntax.For:
		targets[n.Body], dollar = nil, nil
	case *syntax.Method:
		if dollar = nil; !returnsValue(n) {
			targets[n.Body] = nil
		}
	case *syntax.Binary:
		if n.Operator != "=" {
			dollar = nil
		}
	default:
		dollar = nil
	}
	s.t.withDollar(dollar, func() {
		for _, child := range children(phrase) {
			body, isBody := child.(*syntax.Body)
			if target, known := targets[body]; known && isBody {
				s.body(body, target, nil)
			} else if isBody && is[*syntax.Functor](phrase) {
				s.splice(body, nil, func() kernel.Statement { return s.t.declaring(body, nil) })
			} else {
				s.phrase(child, asValue)
			}
		}
	})
}

// children lists the nodes directly in a node, in the order of the text.
func children(node syntax.Node) (nodes []syntax.Node) {
	syntax.Inspect(node, func(n syntax.Node) bool {
		if n != node {
			nodes = append(nodes, n)
		}
		return n == node
	})
	slices.SortStableFunc(nodes, func(a, b syntax.Node) int { return a.Span().Start - b.Span().Start })
	return nodes
}

func returnsValue(method *syntax.Method) bool {
	return slices.ContainsFunc(method.Formals, func(f *syntax.Formal) bool { return is[*syntax.Dollar](f.Name) })
}

// body splices a body, in the scope of some identifiers that the text declares.
func (s *splicer) body(body *syntax.Body, target kernel.Operand, declared []*kernel.Identifier) {
	if phrase := expression(body); target == asValue && phrase != body {
		s.phrase(phrase, asValue)
		return
	}
	s.splice(body, declared, func() kernel.Statement { return s.t.body(body, target) })
}

func (s *splicer) splice(body *syntax.Body, declared []*kernel.Identifier, translate func() kernel.Statement) {
	if !s.fits(body.Span()) {
		return
	}
	s.t.withDollar(nil, func() {
		statement := translate()
		_, isSugar := statement.(*kernel.Sugar)
		oneLine := kernel.IsSimple(statement) || isSugar && len(body.Declarations) == 0 && !strings.Contains(body.Span().Text(), "\n")
		s.hole(body.Span(), kernel.SugarPart{Body: statement, Declares: declared, Apart: !oneLine})
	})
}

func (s *splicer) conditional(n *syntax.If, target kernel.Operand) {
	s.phrase(n.Condition, asValue)
	s.body(n.Then, target, nil)
	if n.Else == nil && target != nil && target != asValue {
		// It is a statement now, for which a missing `else` would be `skip`.
		s.sugar.Parts = append(s.sugar.Parts, kernel.SugarPart{Text: "\nelse", Body: s.t.noElse(n.At, nil).next(), Apart: true})
	}
	s.phrase(n.Else, target)
}

func (s *splicer) clauses(clauses []*syntax.Clause, target kernel.Operand) {
	for _, c := range clauses {
		declared := s.t.declaredIn(c.Pattern)
		s.phrase(c.Pattern, asValue)
		if c.Guard != nil {
			// What a guard declares is in scope after it, so it cannot become a `local`.
			declared = append(declared, s.t.identifiers(c.Guard.Declared)...)
			s.parts(c.Guard, asValue)
		}
		s.body(c.Body, target, declared)
	}
}

func (s *splicer) try(n *syntax.Try, target kernel.Operand) {
	if target == asValue || len(n.Clauses) == 0 {
		s.body(n.Body, target, nil)
	} else {
		s.splice(n.Body, nil, func() kernel.Statement { return s.t.allOrNothing(n.Body, target) })
	}
	s.clauses(n.Clauses, target)
	if n.Finally != nil {
		s.body(n.Finally, nil, nil)
	}
}
