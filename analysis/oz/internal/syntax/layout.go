package syntax

// This file weighs a token's column against the construct that it is in.

// A place says where a token stands on the page.
type place struct {
	line        int32 // counts the lines that have tokens
	column      int32
	indentation int32 // the column of the line's first token
	startsLine  bool
	afterBlank  bool // an empty line, or one with only a comment, comes before it
}

func layoutOf(tokens []token) []place {
	const tabWidth = 8
	layout := make([]place, len(tokens))
	var here place
	for i, t := range tokens {
		number := t.span.Line()
		from := t.span.File.Line(number).Start
		here.startsLine, here.afterBlank = true, false
		if i > 0 && tokens[i-1].span.File == t.span.File && tokens[i-1].span.Start < t.span.Start {
			previous := tokens[i-1].span
			here.startsLine, here.afterBlank = previous.Start < from, previous.Line()+1 < number
			from = max(from, previous.Start)
		}
		if here.startsLine {
			here.line, here.column = here.line+1, 0
		}
		for _, r := range t.span.File.Text[from:t.span.Start] {
			if here.column++; r == '\t' {
				here.column = (here.column + tabWidth - 1) / tabWidth * tabWidth
			}
		}
		if here.startsLine {
			here.indentation = here.column
		}
		layout[i] = here
	}
	return layout
}

// read steps past a token as the given word. It also returns what the token's
// column costs, and whether that is a reason to try a repair here.
func (m *mender) read(f *frame, word string, i int) (next *frame, cost int, forks bool) {
	here := m.layout[i]
	if f == topLevel {
		if word == "in" && m.tokens[0].word != "declare" {
			cost = costOfRepair // the parser will report it
		}
		return f.step(word, i), cost, false
	}
	opener := m.layout[f.opener]
	if word == "end" && i+1 < len(m.layout) && m.layout[i+1].startsLine && m.layout[i+1].column > opener.indentation && !f.outer.inBrackets() {
		cost = costOfIndent // the next line is indented as if the construct went on
	}
	if !here.startsLine {
		return f.step(word, i), cost, cost > 0
	}
	outside := here.column < opener.indentation
	switch t := (token{word: word}); {
	case isCloser(word), continuations[word] != nil && word != "meth":
		if outside {
			cost += costOfOutdent
		} else if isCloser(word) && here.column != opener.indentation && here.column != opener.column {
			cost += costOfIndent
		}
	case !outside && (here.column > opener.indentation || !t.startsPhrase() && word != "meth"):
	case f.outdented: // a body that is not indented counts once
		forks = outside || here.afterBlank
	default:
		outdented := *f
		outdented.outdented = true
		f, cost = &outdented, costOfOutdent
	}
	return f.step(word, i), cost, forks || cost > 0
}
