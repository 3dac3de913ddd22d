package dap

// This file sends what the program and the debugger print, and the live Browser.

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp"
)

const (
	// Output is gathered for a while, or until there is enough of it for one event.
	outputInterval = 20 * time.Millisecond
	outputSize     = 32 << 10

	// maxOutput is the most that one move may print, since an editor has to keep it all.
	maxOutput = 16 << 20

	browserInterval = 100 * time.Millisecond
)

type console struct {
	category  string
	unsent    strings.Builder
	flushedAt time.Time
	printed   int // bytes since the move began

	browser    browserBody // as it was last sent
	browserDue time.Time
}

type browserBody struct {
	Lines   []string `json:"lines"`
	Pending int      `json:"pending"`
	Omitted int      `json:"omitted"`
}

// write takes the program's output.
func (s *session) write(stream interp.Stream, text string) {
	if stream == interp.Stderr {
		s.print("stderr", text)
	} else {
		s.print("stdout", text)
	}
}

func (s *session) print(category, text string) {
	if category != s.category || s.unsent.Len()+len(text) > outputSize {
		s.flush()
	}
	s.category = category
	s.unsent.WriteString(text)
	s.printed += len(text)
}

func (s *session) flooded() bool { return s.printed > maxOutput }

// stem says why a flood of output has paused the program. One that cannot be paused is ended.
func (s *session) stem(halt debugger.Halt) debugger.Halt {
	halt.Remark = fmt.Sprintf("The program has printed more than %d MiB without a stop, which is the limit in an editor", maxOutput>>20)
	if s.launched.NoDebug {
		s.Say(halt.Remark+": `notional run` has none.", analysis.Span{})
		return debugger.Halt{Cause: debugger.Ended, Status: exit.Limited}
	}
	s.Say(halt.Remark+": continue for more.", s.debugger.Present().Stop.Span)
	return halt
}

func (s *session) flush() {
	if s.unsent.Len() > 0 {
		s.event("output", dap.OutputEventBody{Category: s.category, Output: s.unsent.String()})
		s.unsent.Reset()
		s.flushedAt = time.Now()
	}
}

// emit sends an event after the output that came before it.
func (s *session) emit(name string, body any) {
	s.flush()
	s.event(name, body)
}

// Say prints a line of the debugger's own.
func (s *session) Say(text string, about analysis.Span) { s.printAbout("console", text+"\n", about) }

// Report prints a diagnostic as the command line does.
func (s *session) Report(d analysis.Diagnostic) {
	if strings.Contains(d.Message, "--max-memory") {
		d.Notes = append(slices.Clip(d.Notes), analysis.Note{Message: `in an editor, "maxMemory" in the launch configuration sets that limit, in MiB`})
	}
	s.printAbout("stderr", report.Plain.Text(d), d.Span)
	if s.launched.TopLevel && len(s.problems) < report.Limit {
		s.problems = append(s.problems, d)
	}
}

func (s *session) printAbout(category, text string, about analysis.Span) {
	body := dap.OutputEventBody{Category: category, Output: text}
	if p := s.place(about, false); p != nil {
		body.Source, body.Line, body.Column = p.Source, p.Line, p.Column
	}
	s.emit("output", body)
	s.printed += len(text)
}

// refresh sends what is due by the end of a wait.
func (s *session) refresh(wait time.Duration) {
	then := time.Now().Add(wait)
	if then.Sub(s.flushedAt) >= outputInterval {
		s.flush()
	}
	if !then.Before(s.browserDue) {
		s.showBrowser()
	}
}

// showBrowser sends the browsed lines, if they have changed, and a top level's problems.
func (s *session) showBrowser() {
	began, m := time.Now(), s.debugger.Present()
	final, count := m.Browsed()
	pending := m.Pending(history.BrowsedWidth)
	shown := pending.Page(pending.Len-min(pending.Len, history.MaxBrowsed), history.MaxBrowsed)
	body := browserBody{Lines: append([]string{}, final[max(len(final)+len(shown)-history.MaxBrowsed, 0):]...), Pending: len(shown)}
	body.Lines = append(body.Lines, shown...)
	body.Omitted = count + pending.Len - len(body.Lines)
	if !slices.Equal(body.Lines, s.browser.Lines) || body.Pending != s.browser.Pending || body.Omitted != s.browser.Omitted {
		s.browser = body
		s.emit("notional/browser", body)
	}
	s.showProblems()
	// However long the lines are, most of the time goes to the program.
	s.browserDue = time.Now().Add(max(browserInterval, 10*time.Since(began)))
}

// printPending ends a run's output with the lines that never became final.
func (s *session) printPending() {
	if s.debugger == nil {
		return
	}
	s.showBrowser()
	pending := s.debugger.Present().Pending(0)
	for i := range pending.Len {
		s.print("stdout", pending.Slice(i, i+1)[0]+"\n")
	}
}
