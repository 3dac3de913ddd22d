package problem

// This file declares what is wrong with single characters, quotations and directives.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var text = &diagnose.Family{Title: "Characters and files"}

// Characters and files.
var (
	BadCharacter = text.Add("bad-character", analysis.Error,
		"A character that is not part of Oz. Outside quotes and comments, letters are those of Latin-1.",
		`{Show 5 € 2}`)

	PastedCharacter = text.Add("pasted-character", analysis.Error,
		"Slides and word processors replace quotes, dashes, spaces and pairs of letters such as \"fi\" with characters that"+
			" only look the same. The fix writes the plain one.",
		`{Show “hello”}`)

	OpenQuote = text.Add("open-quote", analysis.Error,
		"A string, a quoted atom or a backquoted identifier is never closed.",
		`{Show "hello}`)

	OpenComment = text.Add("open-comment", analysis.Error,
		"A `/*` has no `*/`. Block comments nest, so each needs its own.", `
/* first try
{Show 1}`)

	BadEscape = text.Add("bad-escape", analysis.Error,
		"In quotes, a backslash starts an escape such as `\\n`. A backslash itself is `\\\\`.",
		`{Show "C:\data"}`)

	BadNumber = text.Add("bad-number", analysis.Error,
		"A float has a digit before its point. With an exponent it still has the point, and `~` for a minus.",
		`{Show 1e6}`)

	LongInteger = text.Add("long-integer", analysis.Error,
		"An integer that is written out may have 100,000 digits. A program can compute far longer ones.",
		"")

	Prose = text.Add("prose", analysis.Error,
		"A line of words outside a comment. It is read as a comment, so the code around it is still checked.", `
Exercise one is below
{Show 1}`)

	BadDirective = text.Add("bad-directive", analysis.Error,
		"A directive is unknown, lacks its argument, or has no `\\endif`.",
		`\include 'List.oz'`)

	MissingFile = text.Add("missing-file", analysis.Error,
		"The file that `\\insert` names cannot be read. The name is relative to the inserting file, and `.oz` may be left "+
			"out.",
		`\insert 'Nowhere.oz'`)

	InsertCycle = text.Add("insert-cycle", analysis.Error,
		"A file inserts itself, directly or through others. The example is the file `example.oz`.",
		`\insert 'example.oz'`)

	InsertLimit = text.Add("insert-limit", analysis.Error,
		"A program may insert at most 10,000 files, of 16 MiB in all.",
		"")
)
