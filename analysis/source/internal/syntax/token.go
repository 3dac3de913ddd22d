package syntax

// This file says what a token is. There are tokens for all of JavaScript, so
// that the parser can say what Source writes for them.

import "strings"

type kind uint8

const (
	endOfFile kind = iota
	name
	word // a keyword or a symbol
	literal
	invalid
)

// A token is small and has no pointers, since a file may have millions.
type token struct {
	start, end int32
	// partner is the index of the token that closes an opening bracket, or else 0.
	partner    int32
	kind       kind
	startsLine bool
	// faulty says that the scanner has reported the token.
	faulty bool
	// spelling is an index in spellings.
	spelling uint8
}

// word is empty unless that is the token's kind.
func (t token) word() string { return spellings[t.spelling] }

const (
	keywordList = `await break case catch class const continue debugger default delete do else enum eval export
		extends false finally for function if implements import in instanceof interface let new null package private
		protected public return static super switch this throw true try typeof var void while with yield`
	symbolList = `( ) [ ] { } , ; : ? . ... => = == === ! != !== < > <= >= + - * / % && || ++ -- ** ~ & | ^ << >> >>> ??
		+= -= *= /= %= **= &= |= ^= <<= >>=`
)

var (
	keywords, symbols = set(keywordList), set(symbolList)
	spellings         = append([]string{""}, strings.Fields(keywordList+" "+symbolList)...)
	spellingOf        = indices(spellings)
	closers           = map[string]string{"(": ")", "[": "]", "{": "}"}
)

func set(words string) map[string]bool {
	all := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		all[word] = true
	}
	return all
}

func indices(words []string) map[string]uint8 {
	all := map[string]uint8{}
	for i, word := range words {
		all[word] = uint8(i)
	}
	return all
}
