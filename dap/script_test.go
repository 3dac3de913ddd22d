package dap_test

// Each .txtar file under testdata/sessions is a debugging session. It has the
// program main.EXTENSION, any other files, and the file `session`: commands that begin
// with "> ", each followed by what the adapter answers. -update rewrites that.
//
//	launch [JSON]            launch the program with more arguments, and finish configuring
//	break [FILE] JSON        set a file's breakpoints; the file `kernel` is the translation
//	filters [NAME...]        set the exception filters
//	next, stepIn, stepOut, stepBack, continue, reverseContinue [THREAD] [instruction]
//	threads, stack [THREAD], exception, kernel
//	frame N                  select a frame of the thread that has stopped
//	scopes, show PATH        list the frame's scopes, or the parts of Scope/name/name
//	watch PATH [JSON]        make that the only data breakpoint
//	who PATH [forward]       go to the statement that bound it
//	eval TEXT, console TEXT, complete TEXT
//	save FILE OTHER          give a file another's text
//	file FILE                print a file
//	NAME [JSON]              any other request

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	gocmp "github.com/google/go-cmp/cmp"
	"github.com/google/go-dap"
	"golang.org/x/tools/txtar"
)

var update = flag.Bool("update", false, "rewrite the answers in testdata/sessions")

func TestSessions(t *testing.T) {
	paths, _ := filepath.Glob("testdata/sessions/*.txtar")
	if len(paths) == 0 {
		t.Fatal("there are no sessions")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			must(err)
			s := &script{client: start(t).initialize(object{"adapterID": "notional"}), folder: t.TempDir()}
			session := &archive.Files[len(archive.Files)-1]
			for _, file := range archive.Files {
				if strings.HasPrefix(file.Name, "main.") {
					s.main = file.Name
				}
				must(os.MkdirAll(filepath.Dir(s.path(file.Name)), 0o777))
				must(os.WriteFile(s.path(file.Name), file.Data, 0o666))
			}
			got := s.play(string(session.Data))
			if *update {
				session.Data = []byte(got)
				must(os.WriteFile(path, txtar.Format(archive), 0o666))
			} else if diff := gocmp.Diff(string(session.Data), got); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

type script struct {
	main string // the program's name
	*client
	folder     string
	transcript strings.Builder
	frame      int // the index of the selected one
}

func (s *script) path(name string) string { return filepath.Join(s.folder, filepath.FromSlash(name)) }

func (s *script) printf(format string, arguments ...any) {
	text := strings.ReplaceAll(fmt.Sprintf(format, arguments...), s.folder+string(filepath.Separator), "")
	for line := range strings.Lines(text) {
		s.transcript.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
}

func (s *script) play(session string) string {
	for line := range strings.Lines(session) {
		if command, ok := strings.CutPrefix(line, "> "); ok {
			s.transcript.WriteString(line)
			name, rest, _ := strings.Cut(strings.TrimSpace(command), " ")
			s.settle(s.command(name, rest))
		} else if strings.HasPrefix(line, "#") || line == "\n" {
			s.transcript.WriteString(line)
		}
	}
	return s.transcript.String()
}

func parse(text string) (value object) {
	must(json.Unmarshal([]byte(cmp.Or(text, "{}")), &value))
	return value
}

// request prints a failure, and reports success.
func (s *script) request(command string, arguments any) (message, bool) {
	m := s.try(command, arguments)
	if !m.Success {
		s.printf("error: %s", m.Message)
	}
	return m, m.Success
}

func (s *script) frameID() int { return s.frames(s.stop.ThreadId)[s.frame].Id }

// command reports whether the program moves without saying so.
func (s *script) command(name, rest string) (moves bool) {
	words := strings.Fields(rest)
	thread := s.stop.ThreadId
	if n, err := strconv.Atoi(strings.Join(words[:min(len(words), 1)], "")); err == nil {
		thread = n
	}
	switch name {
	case "launch":
		arguments := parse(rest)
		arguments["program"] = s.path(s.main)
		if _, moves = s.request(name, arguments); moves {
			s.call("configurationDone", nil)
		}
	case "restart", "terminate":
		_, moves = s.request(name, nil)
	case "next", "stepIn", "stepOut", "stepBack", "continue", "reverseContinue":
		arguments := object{"threadId": thread}
		if slices.Contains(words, "instruction") {
			arguments["granularity"] = "instruction"
		}
		_, moves = s.request(name, arguments)
	case "break":
		file, list, _ := strings.Cut(rest, "[")
		source := &dap.Source{Path: s.path(cmp.Or(strings.TrimSpace(file), s.main))}
		if file == "kernel " {
			source = s.top().Source
		}
		s.printBreakpoints(s.call("setBreakpoints", object{"source": source, "breakpoints": json.RawMessage("[" + list)}))
	case "setFunctionBreakpoints":
		s.printBreakpoints(s.call(name, parse(rest)))
	case "filters":
		s.call("setExceptionBreakpoints", object{"filters": append([]string{}, words...)})
	case "frame":
		s.frame = thread
	case "watch", "who":
		s.aboutVariable(name, rest)
	case "save":
		text, err := os.ReadFile(s.path(words[1]))
		must(err)
		must(os.WriteFile(s.path(words[0]), text, 0o666))
	default:
		s.look(name, rest, thread)
	}
	return moves
}

func (s *script) aboutVariable(command, rest string) {
	path, more, _ := strings.Cut(rest, " {")
	path, forward := strings.CutSuffix(path, " forward")
	names := strings.Split(path, "/")
	arguments := object{"variablesReference": s.expand(s.frameID(), names[:len(names)-1]...), "name": names[len(names)-1], "forward": forward}
	if command == "who" {
		s.request("notional/whoBound", arguments)
		return
	}
	info := body[dap.DataBreakpointInfoResponseBody](s.call("dataBreakpointInfo", arguments))
	if s.printf("%s", info.Description); info.DataId != nil {
		breakpoint := parse("{" + cmp.Or(more, "}"))
		breakpoint["dataId"] = info.DataId
		s.printBreakpoints(s.call("setDataBreakpoints", object{"breakpoints": []any{breakpoint}}))
	}
}

func (s *script) look(name, rest string, thread int) {
	switch name {
	case "threads":
		for _, t := range body[dap.ThreadsResponseBody](s.call(name, nil)).Threads {
			s.printf("%s", t.Name)
		}
	case "stack":
		for _, f := range s.frames(thread) {
			s.printf("%s", s.describe(f))
		}
	case "kernel":
		s.printf("%s", s.text(s.top().Source))
	case "file":
		s.printf("%s", s.text(&dap.Source{Path: s.path(rest)}))
	case "exception":
		info := body[dap.ExceptionInfoResponseBody](s.call("exceptionInfo", object{"threadId": thread}))
		s.printf("%s (%s): %s\n%s", info.ExceptionId, info.BreakMode, info.Description, info.Details.StackTrace)
	case "scopes":
		for _, scope := range s.scopes(s.frameID()) {
			s.printf("%s", scope.Name)
		}
	case "show":
		for _, v := range s.variables(s.expand(s.frameID(), strings.Split(rest, "/")...)) {
			if v.PresentationHint != nil {
				v.Value += fmt.Sprint(" ", v.PresentationHint.Attributes)
			}
			s.printf("%s: %s", v.Name, v.Value)
		}
	case "eval", "console":
		context := map[string]string{"eval": "watch", "console": "repl"}[name]
		if m, ok := s.request("evaluate", object{"expression": rest, "frameId": s.frameID(), "context": context}); ok {
			s.printf("%s", body[dap.EvaluateResponseBody](m).Result)
		}
	case "complete":
		arguments := object{"text": rest, "column": len(utf16.Encode([]rune(rest))) + 1, "frameId": s.frameID()}
		for _, target := range body[dap.CompletionsResponseBody](s.call("completions", arguments)).Targets {
			s.printf("%s (%s) for %d+%d", target.Label, target.Detail, target.Start, target.Length)
		}
	default:
		if m, ok := s.request(name, parse(rest)); ok {
			s.printf("%s", m.Body)
		}
	}
}

func (s *script) printBreakpoints(m message) {
	for _, b := range body[dap.SetBreakpointsResponseBody](m).Breakpoints {
		s.printBreakpoint(b)
	}
}

func (s *script) printBreakpoint(b dap.Breakpoint) {
	switch {
	case !b.Verified:
		s.printf("breakpoint %d: %s", b.Id, b.Message)
	case b.Source == nil:
		s.printf("breakpoint %d", b.Id)
	default:
		s.printf("breakpoint %d at %s:%s", b.Id, b.Source.Name, strings.TrimSuffix(fmt.Sprintf("%d:%d", b.Line, b.Column), ":0"))
	}
}

func (s *script) text(source *dap.Source) string {
	if source.SourceReference != 0 {
		return body[dap.SourceResponseBody](s.call("source", object{"source": source, "sourceReference": source.SourceReference})).Content
	}
	text, err := os.ReadFile(source.Path)
	must(err)
	return string(text)
}

// describe gives a frame with the text of its range, as far as that is on one line.
func (s *script) describe(f dap.StackFrame) string {
	if f.Source == nil {
		return f.Name
	}
	line, more := utf16.Encode([]rune(strings.Split(s.text(f.Source), "\n")[f.Line-1])), " …"
	if f.EndLine == f.Line {
		line, more = line[:f.EndColumn-1], ""
	}
	return fmt.Sprintf("%s at %s:%d: %s%s", f.Name, f.Source.Name, f.Line, string(utf16.Decode(line[f.Column-1:])), more)
}

// settle prints the events that a command causes. How output is divided into
// events depends on timing, and so does every Browser event but the last.
func (s *script) settle(moves bool) {
	s.call("threads", nil)
	events := s.events
	if moves || slices.ContainsFunc(events, func(m message) bool { return m.Event == "continued" }) {
		events = s.until("stopped", "terminated")
	}
	s.events = nil
	var browser json.RawMessage
	for _, m := range events {
		switch m.Event {
		case "output":
			output := body[dap.OutputEventBody](m)
			for line := range strings.Lines(output.Output) {
				s.printf("%s| %s", output.Category, line)
			}
		case "breakpoint":
			s.printBreakpoint(body[dap.BreakpointEventBody](m).Breakpoint)
		case "notional/browser":
			browser = m.Body
		case "exited":
			s.printf("exited with %d", body[dap.ExitedEventBody](m).ExitCode)
		case "stopped":
			s.frame = 0
			s.printf("[%s] thread %d, %s\n  %s", s.stop.Reason, s.stop.ThreadId, s.describe(s.top()), s.stop.Description)
		}
	}
	if browser != nil {
		s.printf("browser: %s", browser)
	}
}
