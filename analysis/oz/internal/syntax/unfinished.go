package syntax

// This file tells a prompt whether to wait for more lines.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// Unfinished reports whether more lines could complete a text: a construct or
// a comment is still open, or the last word needs something after it.
func Unfinished(text string) bool {
	depth, last := 0, token{}
	for _, t := range Scan(analysis.NewFile("", text)) {
		word := t.Span.Text()
		switch {
		case t.Kind == CommentToken && strings.Count(word, "/*") > strings.Count(word, "*/") && word[0] == '/':
			return true
		case t.Kind == KeywordToken || t.Kind == SymbolToken:
			if last.word = word; isCloser(word) {
				depth--
			} else if opened(word) != nowhere {
				depth++
			}
		case t.Kind != CommentToken:
			last.word = ""
		}
		if depth < 0 {
			return false
		}
	}
	return depth > 0 || !last.endsPhrase() && last.word != ";"
}
