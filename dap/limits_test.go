package dap_test

// This file gives the adapter what no editor or program should.

import (
	"fmt"
	"maps"
	"os"
	"strings"
	"testing"

	"github.com/google/go-dap"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/internal/limitstest"
	"github.com/notional-machines/notional/internal/testbinary"
)

func (c *client) printed(until ...string) (text string) {
	c.t.Helper()
	for _, m := range c.until(until...) {
		if m.Event == "output" {
			text += body[dap.OutputEventBody](m).Output
		}
	}
	return text
}

func (c *client) expectToRunAnother() {
	c.t.Helper()
	c.output.Reset()
	c.call("restart", object{"arguments": object{"program": buffer, "text": "{Show {Length {List.number 1 9999 1}}}", "maxMemory": limitstest.Memory}})
	if c.until("terminated"); c.output.String() != "9999\n" {
		c.t.Fatalf("the next program prints %.200q", &c.output)
	}
}

func TestBadFilesAreRefusedAtLaunch(t *testing.T) {
	folder, c := limitstest.Write(t), start(t).initialize(nil)
	for _, file := range limitstest.Files() {
		if file.Status == 4 {
			continue
		}
		if m := c.try("launch", object{"program": file.Name, "cwd": folder}); m.Success || !strings.Contains(m.Message, file.Says) {
			t.Fatalf("%s: the answer is %.300q", file.Name, m.Message)
		}
	}
	c.call("configurationDone", nil)
	c.expectToRunAnother()
}

func TestASessionOutlivesTheLimitOnMemory(t *testing.T) {
	folder := limitstest.Write(t)
	for _, file := range limitstest.Files() {
		if file.Status != 4 {
			continue
		}
		t.Run(file.Name, func(t *testing.T) {
			c := start(t).initialize(nil)
			c.call("launch", object{"program": file.Name, "cwd": folder, "maxMemory": limitstest.Memory})
			c.call("configurationDone", nil)
			if said := c.printed("stopped", "terminated"); !strings.Contains(said, file.Says) || !strings.Contains(said, `"maxMemory"`) {
				t.Fatalf("it says %.500q", said)
			}
			c.call("threads", nil)
			c.call("notional/state", nil)
			for _, scope := range c.scopes(c.top().Id) {
				c.variables(scope.VariablesReference)
			}
			step := c.stop.Notional.Step
			if c.move("stepBack", nil); c.stop.Notional.Step >= step {
				t.Errorf("a step back from %d leads to %d", step, c.stop.Notional.Step)
			}
			c.expectToRunAnother()
		})
	}
}

func TestGoingBackInAFullMachineStaysWithinBounds(t *testing.T) {
	const limit = 64
	c := launch(t, "declare proc {Fork} thread {Fork} end thread {Fork} end end {Fork}", object{"maxMemory": limit})
	c.halt()
	c.move("stepBack", nil)
	c.move("stepBack", nil)
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", c.process.Process.Pid))
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var peak int // in KiB
	if _, err := fmt.Sscan(rest, &peak); err != nil || testbinary.Racing() {
		t.Skip("the peak of memory is not known")
	}
	if peak>>10 > 5*limit {
		t.Errorf("the adapter has held %d MiB", peak>>10)
	}
}

func TestAValueFromTheConsoleDoesNotKeepAFullMachine(t *testing.T) {
	c := launch(t, "declare Xs fun {From N} N|{From N+1} end Xs = {From 0}", object{"maxMemory": limitstest.Memory})
	c.halt()
	c.call("evaluate", object{"expression": "Xs", "context": "repl"})
	c.expectToRunAnother()
}

func TestAFloodOfOutputIsStemmed(t *testing.T) {
	line := strings.Repeat("a", 4000)
	for language, text := range map[string]string{
		"oz":     "declare proc {Loop} {Show " + line + "} {Loop} end {Loop}",
		"source": `while (true) { display("` + line + `"); }`,
		"ocaml":  `let () = while true do print_endline "` + line + `" done`,
	} {
		t.Run(language, func(t *testing.T) {
			c := launch(t, text, object{"language": language, "noDebug": language == "ocaml"})
			events := c.until("stopped", "exited")
			if last := events[len(events)-1]; language == "ocaml" {
				check(t, "the exit", string(last.Body), `{"exitCode":4}`)
			} else if !strings.Contains(c.stop.Description, "more than 16 MiB") || !c.move("stepIn", nil) || c.stop.Reason != "step" {
				t.Errorf("it stops with %+v", c.stop)
			}
		})
	}
}

func TestAbsurdLaunchArguments(t *testing.T) {
	c := start(t).initialize(nil)
	for arguments, want := range map[string]string{
		`{"maxMemory": -1}`:         "maxMemory is in MiB, from 1 to 1048576, and cannot be -1",
		`{"maxMemory": 1073741824}`: "maxMemory is in MiB, from 1 to 1048576, and cannot be 1073741824",
		`{"maxMemory": "1GiB"}`:     "the argument maxMemory has a JSON string where a whole number should be",
		`{"seed": 1e30}`:            "the argument seed has a JSON number 1e+30 where a whole number should be",
		`{"args": "a b"}`:           "the argument args has a JSON string where an array should be",
		`{"args": [1]}`:             "the argument args has a JSON number where a string should be",
		`{"stopOnEntry": "yes"}`:    "the argument stopOnEntry has a JSON string where true or false should be",
		`{"cwd": "/nowhere"}`:       "cwd must be a folder, and /nowhere is not",
		`{"language": "cobol"}`:     `unknown language "cobol": the languages are oz, source, ocaml`,
	} {
		all := parse(arguments)
		all["program"], all["text"] = buffer, "skip"
		check(t, arguments, c.try("launch", all).Message, want)
	}
	if m := c.try("launch", object{"program": buffer, "text": strings.Repeat(" ", 16<<20+1)}); !strings.Contains(m.Message, "at most 16 MiB") {
		t.Errorf("a huge text gets %q", m.Message)
	}
}

func TestAProgramCannotOpenTheProtocol(t *testing.T) {
	if _, err := os.Stat("/dev/stdin"); err != nil {
		t.Skip(err)
	}
	for _, arguments := range []string{"name:'/dev/stdin'", "name:'/dev/stdout' flags:[write create truncate]"} {
		c := launch(t, "_ = {New Open.file init("+arguments+")}", nil)
		if said := c.printed("stopped", "terminated"); !strings.Contains(said, "only regular files") {
			t.Errorf("%s: it says %q", arguments, said)
		}
	}
}

func TestBrokenFramingEndsTheAdapter(t *testing.T) {
	for bytes, want := range map[string]string{
		"Content-Size: 2\r\n\r\n{}":                   "where Content-Length should be",
		"POST /a:b HTTP/1.1\r\nContent-Length: 2\r\n": "where Content-Length should be",
		"\r\n{}":                                   "where Content-Length should be",
		strings.Repeat("x", 10000):                 "where Content-Length should be",
		"Content-Length: -1\r\n":                   "must be a number of bytes",
		"Content-Length: 99999999999999999999\r\n": "up to 64 MiB",
		"Content-Length: 1000000000\r\n":           "up to 64 MiB",
		"Content-Length: 60000000\r\n\r\n{":        "in the middle of a message",
	} {
		c := launch(t, endless, nil)
		_, _ = fmt.Fprint(c.in, bytes)
		if status := c.exit(); status != 1 || !strings.Contains(c.log.String(), want) || strings.Count(c.log.String(), "\n") != 1 {
			t.Errorf("%.50q gives status %d and %q", bytes, status, &c.log)
		}
	}
}

func TestAHeaderMayHaveAContentType(t *testing.T) {
	const request = `{"seq":1,"type":"request","command":"initialize"}`
	c := start(t)
	_, _ = fmt.Fprintf(c.in, "Content-Type: application/json\r\ncontent-length: %d\r\n\r\n%s", len(request), request)
	check(t, "success", c.response(1).Success, true)
}

// Whatever is asked in whatever order, each request is answered, and none with a fault.
func TestRequestsInAnyOrder(t *testing.T) {
	commands := strings.Fields(`initialize launch launch configurationDone configurationDone restart terminate cancel setBreakpoints setFunctionBreakpoints
		setDataBreakpoints setExceptionBreakpoints breakpointLocations dataBreakpointInfo continue reverseContinue next stepIn stepOut stepBack pause pause
		threads source stackTrace stackTrace scopes variables exceptionInfo evaluate completions notional/setStepping notional/goToStep notional/nextChange
		notional/whoBound notional/chooseThread notional/state notional/feed notional/interrupt notional/threads`)
	programs := map[string][]string{
		"oz":     {"", "declare X thread X = 1 end {Show X+_}", "declare X = 1 raise X end"},
		"source": {"", "let X = 1; X = X + 1;", "const X = 1; error(X);"},
		"ocaml":  {"", "let x = ref 1 let () = incr x", "let x = 1 let () = raise Exit"},
	}
	rapid.Check(t, func(t *rapid.T) {
		language := rapid.SampledFrom([]string{"oz", "source", "ocaml"}).Draw(t, "language")
		c := start(t).initialize(nil)
		for i := range 120 {
			command := rapid.SampledFrom(commands).Draw(t, "command")
			if i%20 == 19 {
				command = "restart"
			}
			number := rapid.SampledFrom([]int{1, 0, 2, 3, 7, -1, 1 << 40}).Draw(t, "number")
			arguments := object{
				"program": buffer, "path": buffer, "language": language, "text": rapid.SampledFrom(programs[language]).Draw(t, "text"),
				"source": object{"path": buffer}, "lines": []int{number}, "context": "repl", "name": "X",
				"expression": rapid.SampledFrom([]string{"X", "x", "X = 2", ":back", ":who X", ""}).Draw(t, "expression"),
			}
			for _, key := range strings.Fields("threadId frameId variablesReference line column requestId") {
				arguments[key] = number
			}
			for _, key := range strings.Fields("stopOnEntry toplevel backward") {
				arguments[key] = rapid.Bool().Draw(t, key)
			}
			arguments["noDebug"] = number == 7
			if command == "notional/goToStep" {
				arguments["step"] = number
			}
			if arguments["arguments"] = maps.Clone(arguments); strings.Contains(c.try(command, arguments).Message, "fault") {
				c.exit()
				t.Fatalf("%s has a fault:\n%s", command, &c.log)
			}
		}
	})
}
