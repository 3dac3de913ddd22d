package translate

// Rewrite 2, declarations: `local X=e in s end` is `local X in X=e s end`.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// body translates `Declarations in Phrases`, binding target to the last phrase.
func (t *translator) body(body *syntax.Body, target kernel.Operand) kernel.Statement {
	if t.stage < Declarations && len(body.Declarations) > 0 {
		return t.declaring(body, target)
	}
	return local(from(body), t.identifiers(body.Declared), t.contents(body, target))
}

// contents is body without the `local`.
func (t *translator) contents(body *syntax.Body, target kernel.Operand) kernel.Statement {
	var u unit
	t.declarations(&u, body)
	t.phrases(&u, body, target)
	return u.close(from(body))
}

func (t *translator) phrases(u *unit, body *syntax.Body, target kernel.Operand) {
	for i, phrase := range body.Phrases {
		if i == len(body.Phrases)-1 {
			u.add(t.whole(phrase, target))
		} else {
			u.add(t.whole(phrase, nil))
		}
	}
}

// declarations keeps those of a body's declarations that do something.
func (t *translator) declarations(u *unit, body *syntax.Body) {
	for _, phrase := range body.Declarations {
		if !is[*syntax.Variable](phrase) && !is[*syntax.Wildcard](phrase) && !is[*syntax.Skip](phrase) {
			u.add(t.whole(phrase, nil))
		}
	}
}

// before is the body with its last phrase replaced by last(phrase).
func (t *translator) before(body *syntax.Body, last func(phrase syntax.Node) syntax.Node) syntax.Node {
	return &custom{body.At, func(outer *unit, target kernel.Operand) {
		var u unit
		var final syntax.Node = &syntax.Bad{At: body.At}
		t.declarations(&u, body)
		for i, phrase := range body.Phrases {
			if i == len(body.Phrases)-1 {
				final = phrase
			} else {
				u.add(t.whole(phrase, nil))
			}
		}
		u.add(t.part(last(final), target))
		outer.add(local(from(body), t.identifiers(body.Declared), u.close(from(body))))
	}}
}

// expression returns a body as the one phrase that it usually is.
func expression(body *syntax.Body) syntax.Node {
	if len(body.Declarations) == 0 && len(body.Phrases) == 1 {
		return body.Phrases[0]
	}
	return body
}
