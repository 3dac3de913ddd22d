package dap_test

// This file tests the faults that debug adapters commonly have. The client
// checks some on every message: framing, lengths in bytes, seq, and no nulls.

import (
	"bufio"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-dap"
)

const endless = `declare
proc {Loop N}
   {Loop N+1}
end
{Loop 0}
{Show never}`

func check[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func names(events []message) (names []string) {
	for _, m := range events {
		names = append(names, m.Event)
	}
	return slices.Compact(names)
}

func writeProgram(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	must(os.WriteFile(path, []byte(text), 0o666))
	return path
}

func TestOutputDoesNotBreakFraming(t *testing.T) {
	c := launch(t, `{System.printInfo "Content-Length: 2\r\n\r\né😀"}`, nil)
	check(t, "events", names(c.until("terminated")), []string{"output", "exited", "terminated"})
	check(t, "output", c.output.String(), "Content-Length: 2\r\n\r\né😀")
}

func TestEmptyListsAreNotNull(t *testing.T) {
	c := launch(t, "skip", object{"stopOnEntry": true})
	c.halt()
	for _, test := range []struct {
		command   string
		arguments object
		want      string
	}{
		{"variables", object{"variablesReference": c.expand(c.top().Id, "Environment")}, `{"variables":[]}`},
		{"setBreakpoints", object{"source": object{"path": buffer}}, `{"breakpoints":[]}`},
		{"setFunctionBreakpoints", nil, `{"breakpoints":[]}`},
		{"setDataBreakpoints", nil, `{"breakpoints":[]}`},
		{"stackTrace", object{"threadId": 1, "startFrame": 5}, `{"stackFrames":[],"totalFrames":1}`},
		{"completions", object{"text": "Zzz", "column": 4}, `{"targets":[]}`},
		{"notional/threads", object{"start": 9}, `{"threads":[],"total":1}`},
		{"continue", object{"threadId": 1}, `{"allThreadsContinued":true}`},
	} {
		check(t, test.command, string(c.call(test.command, test.arguments).Body), test.want)
	}
}

func TestLeavesWithTheClient(t *testing.T) {
	for name, text := range map[string]string{"busy": endless, "asleep": "{Delay 100000000}"} {
		t.Run("end of input while "+name, func(t *testing.T) {
			c := launch(t, text, nil)
			c.call("threads", nil)
			check(t, "status", c.exit(), 0)
		})
		t.Run("disconnect while "+name, func(t *testing.T) {
			c := launch(t, "{Browse f(_)} "+text, object{"noDebug": true})
			c.until("notional/browser")
			c.call("disconnect", nil)
			check(t, "status", c.wait(), 0)
			check(t, "output", c.output.String(), "f(_)\n")
		})
	}
}

func TestInitializeComesFirst(t *testing.T) {
	c := start(t, "--stdio")
	c.send("initialize", nil)
	first := c.receive()
	check(t, "the first message", []any{first.Seq, first.Command, first.Success}, []any{1, "initialize", true})
	check(t, "the second", c.receive().Event, "initialized")
	check(t, "a second initialize", c.try("initialize", nil).Success, false)
	check(t, "a request before it", start(t).try("threads", nil).Message, "the first request must be initialize")
}

func TestRunsOnlyWhenLaunchedAndConfigured(t *testing.T) {
	path := writeProgram(t, "a.oz", "{Show 1}\n{Show 2}")
	for _, order := range [][]string{{"launch", "setBreakpoints", "configurationDone"}, {"setBreakpoints", "configurationDone", "launch"}} {
		c := start(t).initialize(nil)
		for _, command := range order {
			check(t, "threads", len(body[dap.ThreadsResponseBody](c.call("threads", nil)).Threads), 1)
			check(t, "events before "+command, len(c.events), 0)
			c.call(command, object{"program": path, "source": object{"path": path}, "lines": []int{2}})
		}
		c.halt()
		check(t, "line", c.top().Line, 2)
	}
}

func TestLinesAndColumns(t *testing.T) {
	const text = "skip\r\n{Show '😀é'} {Show b}\r{Show c}"
	for _, test := range []struct {
		client       object
		line, column int
	}{
		{object{}, 2, 14},
		{object{"linesStartAt1": false}, 1, 14},
		{object{"columnsStartAt1": false, "linesStartAt1": true}, 2, 13},
	} {
		c := start(t).initialize(test.client)
		c.launch(text, object{"stopOnEntry": true})
		c.halt()
		check(t, "the first column", c.top().Column, test.column-13)
		source := object{"path": buffer}
		locations := body[dap.BreakpointLocationsResponseBody](c.call("breakpointLocations", object{"source": source, "line": test.line}))
		check(t, "locations", locations.Breakpoints, []dap.BreakpointLocation{{Line: test.line, Column: test.column - 13}, {Line: test.line, Column: test.column}})
		set := c.call("setBreakpoints", object{"source": source, "breakpoints": []object{{"line": test.line, "column": test.column}}})
		b := body[dap.SetBreakpointsResponseBody](set).Breakpoints[0]
		c.move("continue", nil)
		top := c.top()
		check(t, "places", []int{b.Line, b.Column, top.Line, top.Column, top.EndLine, top.EndColumn},
			[]int{test.line, test.column, test.line, test.column, test.line, test.column + 8})
	}
}

func TestAnErrorInTheLibraryHasAColumn(t *testing.T) {
	for _, stepping := range []string{"source", "machine"} {
		c := launch(t, "{Show {Map 1 Abs}}", object{"stepping": stepping})
		c.halt()
		if top := c.top(); c.stop.Reason != "exception" || top.Source == nil || top.Line < 1 || top.Column < 1 {
			t.Errorf("%s: stopped for %s in %+v", stepping, c.stop.Reason, top)
		}
	}
}

func TestPathsAsClientsSpellThem(t *testing.T) {
	path := writeProgram(t, "Été 100%.oz", "{Show 1}\n{Show 2}")
	folder := filepath.Dir(path)
	for _, spelling := range []string{
		filepath.Join(folder, "été 100%.OZ"),
		folder + "/./Été 100%.oz",
		"file:///" + strings.TrimPrefix(filepath.ToSlash(folder), "/") + "/%C3%89t%C3%A9%20100%25.oz",
	} {
		c := start(t).initialize(nil)
		c.call("launch", object{"program": filepath.Base(path), "cwd": folder})
		c.call("setBreakpoints", object{"source": object{"path": spelling}, "lines": []int{2}})
		c.call("configurationDone", nil)
		if !c.halt() {
			t.Fatalf("a breakpoint in %s is not hit", spelling)
		}
		check(t, "path", c.top().Source.Path, path)
	}
}

func TestSetBreakpointsReplacesAndAnswersInOrder(t *testing.T) {
	c := launch(t, "{Show 1}\n\n{Show 3}\n{Show 4}\n{Show 5}", object{"stopOnEntry": true}, 3)
	c.halt()
	var lines []int
	for _, b := range body[dap.SetBreakpointsResponseBody](c.call("setBreakpoints", object{"source": object{"path": buffer}, "lines": []int{5, 4, 5, 99}})).Breakpoints {
		lines = append(lines, b.Line)
		check(t, "verified", b.Verified, true)
	}
	check(t, "lines", lines, []int{5, 4, 5, 5})
	c.move("continue", nil)
	check(t, "line", c.top().Line, 4)
	c.move("continue", nil)
	check(t, "breakpoints hit", len(c.stop.HitBreakpointIds), 3)
}

func TestRespondsBeforeOneStop(t *testing.T) {
	c := launch(t, "thread {Delay 100000000} end thread {Wait _} end\n"+endless, nil)
	for _, command := range []string{"pause", "stepIn", "stepBack", "reverseContinue"} {
		c.call(command, object{"threadId": max(c.stop.ThreadId, 1)})
		check(t, "events before the response to "+command, len(c.events), 0)
		c.halt()
		c.call("threads", nil)
		check(t, "events after the stop", len(c.events), 0)
	}
}

func TestRequestsWhileRunningLeaveAStepAlone(t *testing.T) {
	flag := filepath.Join(t.TempDir(), "flag")
	c := launch(t, fmt.Sprintf(`declare
proc {Await}
   try _ = {New Open.file init(name:%q)} catch _ then {Delay 1} {Await} end
end
{Await}
{Show done}`, flag), nil, 5)
	c.halt()
	c.call("next", object{"threadId": 1})
	c.call("threads", nil)
	c.call("setBreakpoints", object{"source": object{"path": buffer}})
	check(t, "a watch", body[dap.EvaluateResponseBody](c.call("evaluate", object{"expression": "Await"})).Result, "<P/0 Await>")
	check(t, "a stack", c.try("stackTrace", object{"threadId": 1}).Message, "notStopped")
	check(t, "events", names(c.events), nil)
	must(os.WriteFile(flag, nil, 0o666))
	c.halt()
	check(t, "stop", []any{c.stop.Reason, c.top().Line}, []any{"step", 6})
}

func TestAnEndlessProgramCanBeStopped(t *testing.T) {
	c := launch(t, endless, nil)
	c.move("pause", nil)
	check(t, "reason", c.stop.Reason, "pause")
	c.call("continue", object{"threadId": 1})
	c.call("setBreakpoints", object{"source": object{"path": buffer}, "lines": []int{3}})
	c.halt()
	check(t, "reason", c.stop.Reason, "breakpoint")
	c.call("setBreakpoints", object{"source": object{"path": buffer}})
	c.call("notional/goToStep", object{"step": int64(1) << 60})
	c.move("pause", nil)
	c.call("continue", object{"threadId": 1})
	c.call("restart", object{"arguments": object{"program": buffer, "text": "{Show again}"}})
	check(t, "still there", c.halt(), false)
	check(t, "output", c.output.String(), "again\n")
}

func TestStaleReferences(t *testing.T) {
	c := launch(t, "declare X=f(1)\n{Show 1}\n{Show 2}", nil, 2)
	c.halt()
	frame := c.top().Id
	scope := c.expand(frame, "Environment")
	printed := body[dap.EvaluateResponseBody](c.call("evaluate", object{"expression": "X", "context": "repl"})).VariablesReference
	c.move("next", nil)
	if next := c.top().Id; next <= printed {
		t.Errorf("the number %d is used again", next)
	}
	for command, arguments := range map[string]object{
		"scopes": {"frameId": frame}, "variables": {"variablesReference": scope}, "evaluate": {"expression": "X", "frameId": frame},
		"notional/whoBound": {"variablesReference": printed, "name": "1"},
	} {
		check(t, command, c.try(command, arguments).Message, "this is about an earlier stop, and the program has moved since")
	}
	check(t, "a value from the console", c.variables(printed)[0].Value, "1")
}

func TestThreadsKeepTheirNumbersAndFramesAreUnique(t *testing.T) {
	c := launch(t, "thread skip end thread {Wait _} end\n{Delay 1}\n{Show 1}", nil, 2, 3)
	for _, want := range [][]int{{1, 2, 3}, {1, 3}} {
		c.halt()
		var threads []int
		frames := map[int]bool{}
		for _, thread := range body[dap.ThreadsResponseBody](c.call("threads", nil)).Threads {
			threads, frames[c.frames(thread.Id)[0].Id] = append(threads, thread.Id), true
		}
		check(t, "threads", threads, want)
		check(t, "different frames", len(frames), len(want))
		c.call("continue", object{"threadId": 1})
	}
}

func TestStaysToAnswerAfterTheEnd(t *testing.T) {
	c := launch(t, "{System.printInfo partial} {Browse f(_)} {Application.exit 7}", nil)
	events := c.until("terminated")
	check(t, "output", c.output.String(), "partialf(_)\n")
	check(t, "exit", string(events[len(events)-2].Body), `{"exitCode":7}`)
	c.call("disconnect", nil)
	check(t, "status", c.wait(), 0)
	check(t, "later events", len(c.events), 0)
}

func TestTheProgramDoesNotReadTheProtocol(t *testing.T) {
	c := launch(t, "declare class T from Open.file Open.text end {Show {{New T init(name:stdin)} getS($)}}", nil)
	c.call("threads", nil)
	c.halt()
	check(t, "output", c.output.String(), "false\n")
}

func TestOptionalFields(t *testing.T) {
	const text = "declare X=1\nlocal X=2 in\n{Show X+X}\n{Show X} end"
	c := launch(t, text, nil, 3)
	c.halt()
	check(t, "with a frame", c.evaluate("X").Result, "2")
	check(t, "with none", body[dap.EvaluateResponseBody](c.call("evaluate", object{"expression": "X"})).Result, "1")
	c.move("next", nil)
	check(t, "line", c.top().Line, 4)
	check(t, "stops without debugging", launch(t, text, object{"noDebug": true, "stopOnEntry": true}, 3).halt(), false)
}

func TestMalformedMessages(t *testing.T) {
	c := launch(t, "skip", object{"stopOnEntry": true})
	c.halt()
	for _, content := range []string{"", "{", "[]", `{"seq":"one","type":"request"}`, `{"seq":1,"type":"response"}`} {
		c.sendRaw(content)
	}
	check(t, "unknown", c.try("{frobnicate}", nil).Message, `there is no request "{frobnicate}"`)
	check(t, "wrong type", c.try("next", object{"threadId": "one"}).Message, "the argument threadId has a JSON string where a whole number should be")
	check(t, "no object", c.try("next", 1).Message, "the arguments must be a JSON object")
	for _, number := range []int{-1 << 62, -1, 1 << 62} {
		arguments := object{"source": object{"path": buffer}, "lines": []int{number}, "variablesReference": c.expand(c.top().Id, "Semantic stack"), "threadId": 1}
		for _, key := range strings.Fields("line column start count startFrame levels limit sourceReference") {
			arguments[key] = number
		}
		for _, command := range strings.Fields("setBreakpoints breakpointLocations stackTrace variables completions source notional/state notional/threads cancel") {
			if m := c.try(command, arguments); strings.Contains(m.Message, "fault") {
				t.Errorf("%s with %d: %s", command, number, m.Message)
			}
		}
	}
	c.seq++
	c.sendRaw(fmt.Sprintf(`{"seq":%d,"type":"request","command":7}`, c.seq))
	check(t, "a command that is no string", c.response(c.seq).Success, false)
	check(t, "status", c.exit(), 0)
	check(t, "lines logged", strings.Count(c.log.String(), "\n"), 5)
}

func TestServesOneClientAfterAnother(t *testing.T) {
	server := exec.Command(binary, "dap", "--listen", "0")
	out, err := server.StdoutPipe()
	must(err)
	must(server.Start())
	defer func() { _, _ = server.Process.Kill(), server.Wait() }()
	line, _ := bufio.NewReader(out).ReadString('\n')
	port, ok := strings.CutPrefix(strings.TrimSpace(line), "listening on 127.0.0.1:")
	if !ok {
		t.Fatalf("it says %q", line)
	}
	for _, text := range []string{endless, "{Show 1}"} {
		connection, err := net.Dial("tcp", "127.0.0.1:"+port)
		must(err)
		c := connect(t, connection, connection).initialize(nil)
		if c.launch(text, nil); text != endless {
			c.halt()
			check(t, "the second client's output", c.output.String(), "1\n")
		}
		must(connection.Close())
	}
}
