package syntax

// This file lists the kinds of token, and the symbols.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// A Token is a word of a file. Only white space lies between two tokens.
type Token struct {
	Kind TokenKind
	Span analysis.Span
}

// TokenKind tells the kinds of token apart.
type TokenKind uint8

// The kinds of token.
const (
	InvalidToken   TokenKind = iota // characters that are not Oz
	CommentToken                    // without its line end; also a comment of another language
	OutputToken                     // the `?` before an output argument, which means nothing
	DirectiveToken                  // from the backslash to the last argument
	KeywordToken
	SymbolToken // an operator or punctuation, also of another language
	VariableToken
	AtomToken
	NameToken // `true`, `false` or `unit`
	IntToken
	FloatToken
	CharacterToken
	StringToken
)

// symbols also has the operators of other languages that Oz could not read
// in any other way, so that a message can name them whole.
var symbols = setOf(strings.Fields(`( ) [ ] { } | # : ... = . := ^ [] $ ! _ ~ + - * / @ <- , !! <= == \= < =< >
	>= =: \=: <: =<: >: >=: :: ::: .. ;
	!= !== <> /= =/= =\= \== ~= === => -> || ** ++ -- += -= *=`)...)

const longestSymbol = 3

func setOf(words ...string) map[string]bool {
	set := make(map[string]bool, len(words))
	for _, word := range words {
		set[word] = true
	}
	return set
}

func isSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
