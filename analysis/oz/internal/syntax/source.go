package syntax

// This file holds the stream of tokens that the passes of a parse hand on:
// directives, then characters, then brackets, then the grammar.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A token is a [Token] as the parser reads it, which after a reported mistake
// may be as what the student meant.
type token struct {
	span analysis.Span
	// word is the keyword or symbol; it is empty for other kinds.
	word string
	// closer is the index of the token that closes this one, or 0.
	closer int32
	kind   TokenKind
	// faulty marks a token at which a mistake was reported.
	faulty bool
	// spoilt marks a token after which a faulty piece of text was left out. That
	// is an error of its block, but leaves no doubt about the tree.
	spoilt bool
}

// readAs makes a token the keyword or symbol that was meant.
func (t *token) readAs(word string) { t.kind, t.word, t.faulty = KeywordToken, word, true }

// touches reports whether next follows t with no space between.
func (t *token) touches(next *token) bool {
	return t.span.File == next.span.File && t.span.End == next.span.Start
}

func sameLine(a, b *token) bool { return diagnose.OnOneLine(a.span, b.span) }

// end is the empty span after a token.
func (t *token) end() analysis.Span {
	return analysis.Span{File: t.span.File, Start: t.span.End, End: t.span.End}
}

// text is a token as a message shows it.
func (t *token) text() string {
	if t.span.Start == t.span.End {
		return t.word
	}
	return diagnose.Excerpt(t.span.Text())
}

func (t *token) startsPhrase() bool {
	switch t.word {
	case "", "~", "@", "!!", "!", "_", "$", "skip", "fail", "self", "not":
		return true
	case "meth":
		return false
	}
	return opened(t.word) != nowhere
}

func (t *token) endsPhrase() bool {
	switch t.word {
	case "", "_", "$", "skip", "fail", "self":
		return true
	}
	return isCloser(t.word)
}

// isFeature reports whether a token can name a field.
func (t *token) isFeature() bool {
	return t.isLabel() || t.kind == IntToken || t.kind == CharacterToken
}

// isLabel reports whether a token can be the label of a record.
func (t *token) isLabel() bool {
	return t.kind == VariableToken || t.kind == AtomToken || t.kind == NameToken
}
