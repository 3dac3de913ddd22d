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
	// The words are read as a parse reads them, but their faults are dropped.
	r := newReporter()
	words, places := make([]token, 0, len(block)), make([]int, 0, len(block))
	for i, t := range block {
		if word, keep := r.check(t); keep && t.Kind != DirectiveToken {
			words, places = append(words, word), append(places, i)
		}
	}
	r.findKeywordAtoms(words)
	markFilters(words)

	roles = make([]Role, len(block))
	for i := range words {
		if opened(words[i].word) != nowhere {
			roles[places[i]] = Opener
		} else if isCloser(words[i].word) {
			roles[places[i]] = Closer
		}
	}
	last, _ := follow(words, 0, false)
	return roles, last == topLevel
}
