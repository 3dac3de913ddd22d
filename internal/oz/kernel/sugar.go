package kernel

// This file holds and prints the source text that is left in a stage.

import (
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// Sugar is source text that a translation has not yet rewritten, with holes for
// the parts that it has. It can stand as a statement or as an operand, but only
// in the stages that are shown on the way to the kernel: no machine runs it.
type Sugar struct {
	Origin
	Parts []SugarPart
}

// A SugarPart is a text, followed by an operand or a body if it has one.
type SugarPart struct {
	Text    string
	Operand Operand
	Body    Statement
	// Declares lists what the text declares for Body.
	Declares []*Identifier
	// Apart puts Body on lines of its own.
	Apart bool
}

func (*Sugar) operand() {}

func (s *Sugar) String() string { return Text(s) }

func (p *printer) sugar(s *Sugar) {
	apart := false
	for _, part := range s.Parts {
		text := part.Text
		if apart {
			text = strings.TrimLeft(text, " \t\r\n")
		}
		if apart = part.Apart; apart {
			text = strings.TrimRight(text, " \t\r\n")
		}
		if first, _ := utf8.DecodeRuneInString(text); lexicon.IsAlphanumeric(first) {
			p.endWord()
		}
		p.write(text)
		switch {
		case part.Operand != nil:
			p.endWord()
			p.write(part.Operand.String())
		case part.Apart:
			p.body(part.Body, "")
		case part.Body != nil:
			p.endWord()
			p.statement(part.Body)
		}
	}
}

// endWord keeps a word from running into what comes next: `then~1` becomes `then R=~1`.
func (p *printer) endWord() {
	if last, _ := utf8.DecodeLastRuneInString(p.text.String()); lexicon.IsAlphanumeric(last) {
		p.write(" ")
	}
}

// add adds the holes of some sugar to the parts of the statement that has it.
func (p *Parts) add(s *Sugar) {
	for i := range s.Parts {
		if part := &s.Parts[i]; part.Operand != nil {
			p.Uses = append(p.Uses, &part.Operand)
		} else if part.Body != nil {
			p.Scopes = append(p.Scopes, Scope{part.Declares, &part.Body})
		}
	}
}
