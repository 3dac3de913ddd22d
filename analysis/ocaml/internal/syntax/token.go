package syntax

// This file declares tokens, and keeps those of a text in little memory.

import "github.com/notional-machines/notional/analysis"

type tokenKind uint8

const (
	endToken     tokenKind = iota
	lowerToken             // a name that starts with a small letter or _
	upperToken             // a name that starts with a capital
	symbolToken            // a keyword, an operator or punctuation
	literalToken           // a number, a character or a string
	invalidToken           // something that has been reported
)

type token struct {
	kind       tokenKind
	start, end int
	// indent is the column, from 0, of the first token of a line. It is -1 for the others.
	indent int
	// symbol is the text of a symbol token.
	symbol string
	value  any
}

// A packed token has no pointer, and takes a third of the room.
type packed struct {
	kind               tokenKind
	start, end, indent int32
	// value is the index of a literal's.
	value int32
}

// tokens are those of a piece of a file, the last of which is an end token.
type tokens struct {
	file   *analysis.File
	pages  []*[pageLength]packed // so that none is ever copied
	count  int
	values []any
}

const pageLength = 256

func (ts *tokens) add(t token) {
	if ts.count%pageLength == 0 {
		ts.pages = append(ts.pages, new([pageLength]packed))
	}
	ts.pages[ts.count/pageLength][ts.count%pageLength] = packed{t.kind, int32(t.start), int32(t.end), int32(t.indent), int32(len(ts.values))}
	if ts.count++; t.kind == literalToken {
		ts.values = append(ts.values, t.value)
	}
}

func (ts *tokens) nth(index int) token {
	p := &ts.pages[index/pageLength][index%pageLength]
	t := token{kind: p.kind, start: int(p.start), end: int(p.end), indent: int(p.indent)}
	switch t.kind {
	case symbolToken:
		t.symbol = ts.file.Text[t.start:t.end]
	case literalToken:
		t.value = ts.values[p.value]
	}
	return t
}

// all yields each token with its index.
func (ts *tokens) all(yield func(int, token) bool) {
	for i := range ts.count {
		if !yield(i, ts.nth(i)) {
			return
		}
	}
}

func (ts *tokens) spanOf(t token) analysis.Span {
	return analysis.Span{File: ts.file, Start: t.start, End: t.end}
}
