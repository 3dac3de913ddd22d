package syntax

// This file keeps one mistake to one message.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A reporter gives one syntax error a line: a second is mostly an echo of the first.
type reporter struct {
	list  diagnose.List
	lines map[fileLine]bool
	// habits holds the first report of each habit in the current block.
	habits map[fileHabit]*diagnose.Report
	// garbled holds the first token of each block whose structure is a mere guess.
	garbled map[analysis.Span]bool
	// mistakes counts all that were found, with or without a message of their own.
	mistakes int
	// spoiltStart is set if a faulty piece of text was left out before the first token.
	spoiltStart bool
}

type fileLine struct {
	file *analysis.File
	line int
}

type fileHabit struct {
	file    *analysis.File
	message string
}

func newReporter() *reporter {
	return &reporter{lines: map[fileLine]bool{}, habits: map[fileHabit]*diagnose.Report{}, garbled: map[analysis.Span]bool{}}
}

func (r *reporter) report(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	r.mistakes++
	line := fileLine{span.File, span.Line()}
	if r.lines[line] {
		return nil
	}
	r.lines[line] = true
	return r.list.Add(kind, span, format, arguments...)
}

// habit reports a mistake that whoever makes it once makes throughout. A block
// gets one message, whose fix mends them all.
func (r *reporter) habit(kind *diagnose.Kind, span analysis.Span, message, title string, edit analysis.Edit) {
	const mostNotes = 3
	key := fileHabit{span.File, message}
	first := r.habits[key]
	if first == nil {
		r.habits[key] = r.report(kind, span, "%s", message).Fix(title, edit)
		return
	}
	r.mistakes++
	fix := &first.Fixes[0]
	if last := fix.Edits[len(fix.Edits)-1].Span; last.End <= edit.Span.Start {
		if len(first.Notes) < mostNotes && last.Line() != span.Line() {
			first.Note(span, "here too, %s", message)
		}
		fix.Edits = append(fix.Edits, edit)
	}
}

// startBlock makes each habit worth a message again.
func (r *reporter) startBlock() { clear(r.habits) }

// spoil blames a mistake that leaves no token on the block of the tokens before it.
func (r *reporter) spoil(before []token) {
	if len(before) == 0 {
		r.spoiltStart = true
	} else {
		before[len(before)-1].spoilt = true
	}
}
