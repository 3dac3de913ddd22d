package syntax

// This file tells the formatter how tokens nest, without a parse.

// A Role is the part that a token plays in nesting.
type Role uint8

// The roles of a token.
const (
	Plain Role = iota
	Opener
	Closer
)

// Nesting gives the role of each token of a block, and reports whether they
// nest properly. If they do not, a parse goes by their indentation.
func Nesting(block []Token) (roles []Role, balanced bool) {
	words := make([]token, len(block))
	for i, t := range block {
		if t.Kind == KeywordToken || t.Kind == SymbolToken {
			words[i].word = t.Span.Text()
		}
	}
	markFilters(words)
	roles = make([]Role, len(block))
	for i := range words {
		if opened(words[i].word) != nowhere {
			roles[i] = Opener
		} else if isCloser(words[i].word) {
			roles[i] = Closer
		}
	}
	last, _ := follow(words, 0, false)
	return roles, last == topLevel
}
