// Package columns converts between byte offsets and the columns of the debug
// protocol and of JavaScript, which count UTF-16 units. Lines and columns count from 1 here.
package columns

import (
	"unicode/utf16"

	"github.com/notional-machines/notional/analysis"
)

// Of returns the column that follows a line's text.
func Of(text string) int {
	column := 1
	for _, r := range text {
		column += utf16.RuneLen(r)
	}
	return column
}

// Position returns the line and column of an offset.
func Position(file *analysis.File, offset int) (line, column int) {
	line = file.LineOf(offset)
	return line, Of(file.Text[file.Line(line).Start:offset])
}

// Offset returns the offset of a column in a line's text, or else the text's length.
func Offset(text string, column int) int {
	for offset, r := range text {
		if column -= utf16.RuneLen(r); column < 1 {
			return offset
		}
	}
	return len(text)
}
