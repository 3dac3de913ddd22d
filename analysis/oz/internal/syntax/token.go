package syntax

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

// Keywords lists the reserved words, apart from `true`, `false` and `unit`.
var Keywords = strings.Fields(`andthen at attr case catch choice class cond declare define dis div do
	else elsecase elseif elseof end export fail feat finally for from fun functor if import in local lock
	meth mod not of or orelse prepare proc prop raise require self skip suchthat then thread try`)

var (
	keywords = setOf(Keywords...)
	// symbols also has the operators of other languages that Oz could not read
	// in any other way, so that a message can name them whole.
	symbols = setOf(strings.Fields(`( ) [ ] { } | # : ... = . := ^ [] $ ! _ ~ + - * / @ <- , !! <= == \= < =< >
		>= =: \=: <: =<: >: >=: :: ::: .. ;
		!= !== <> /= =/= =\= \== ~= === => -> || ** ++ -- += -= *=`)...)
)

const longestSymbol = 3

func setOf(words ...string) map[string]bool {
	set := make(map[string]bool, len(words))
	for _, word := range words {
		set[word] = true
	}
	return set
}

// IsKeyword reports whether a word needs quotes to be an atom.
func IsKeyword(word string) bool { return keywords[word] }

// Oz's letters are those of Latin-1.
func isUpper(r rune) bool { return 'A' <= r && r <= 'Z' || 'À' <= r && r <= 'Þ' && r != '×' }
func isLower(r rune) bool { return 'a' <= r && r <= 'z' || 'ß' <= r && r <= 'ÿ' && r != '÷' }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isAlphanumeric(r rune) bool { return isLower(r) || isUpper(r) || isDigit(r) || r == '_' }

func isSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
