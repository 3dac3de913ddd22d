package syntax

// This file pairs each opening word with its closer. Where they do not pair
// up it mends the stream, so the parser only ever sees balanced tokens.

// balance returns the tokens with every construct closed, and a last token for
// the end of the text.
func (r *reporter) balance(tokens []token, end token) []token {
	markFilters(tokens)
	balanced := make([]token, 0, len(tokens)+1)
	for len(tokens) > 0 {
		length := 1
		for length < len(tokens) && tokens[length].word != "declare" {
			length++
		}
		if block := tokens[:length]; isBalanced(block) {
			balanced = append(balanced, block...)
		} else {
			balanced = append(balanced, r.mend(block)...)
		}
		tokens = tokens[length:]
	}
	var open []int
	for i := range balanced {
		if word := balanced[i].word; opened(word) != nowhere {
			open = append(open, i)
		} else if isCloser(word) {
			balanced[open[len(open)-1]].closer = int32(i)
			open = open[:len(open)-1]
		}
	}
	return append(balanced, end)
}

func isBalanced(tokens []token) bool {
	f := topLevel
	for i := 0; i < len(tokens) && f != nil; i++ {
		if word := tokens[i].word; word != "" {
			f = f.step(word, i)
		}
	}
	return f == topLevel
}
