package dap_test

// This file is a client that drives the built binary, and checks on every
// message what must hold for all of them.

import (
	"bufio"
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/internal/testbinary"
)

// timeout only keeps a test that hangs from waiting for the whole run's limit.
const timeout = 2 * time.Minute

var binary string

// The property tests are seeded. -rapid.seed and -rapid.checks look further.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "40", "rapid.nofailfile": "true"} {
		must(flag.Set(name, value))
	}
	if testbinary.Racing() {
		must(flag.Set("rapid.checks", "10"))
	}
	testbinary.With(func(path string) {
		binary = path
		m.Run()
	})
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

type object = map[string]any

// A message is any that the adapter sends.
type message struct {
	Seq        int
	Type       string
	Event      string
	Command    string
	RequestSeq int `json:"request_seq"`
	Success    bool
	Message    string
	Body       json.RawMessage
}

func body[T any](m message) (decoded T) {
	if m.Body != nil {
		must(json.Unmarshal(m.Body, &decoded))
	}
	return decoded
}

// A stop is the body of a stopped event.
type stop struct {
	dap.StoppedEventBody
	Notional struct {
		Step, FurthestStep       int
		Rule, NextRule, Stepping string
	}
}

type failer interface {
	Helper()
	Fatalf(format string, arguments ...any)
	Cleanup(func())
}

type client struct {
	t        failer
	in       io.WriteCloser
	messages chan []byte
	process  *exec.Cmd
	log      bytes.Buffer

	seq, lastSeq int
	// events has those that no test has taken yet, and output all that the program has printed.
	events []message
	output strings.Builder
	stop   stop
}

func connect(t failer, in io.WriteCloser, out io.Reader) *client {
	c := &client{t: t, in: in, messages: make(chan []byte, 64)}
	go func() {
		defer close(c.messages)
		for reader := bufio.NewReader(out); ; {
			header, err := reader.ReadString('\n')
			if header == "" && err != nil {
				return
			}
			var length int
			if _, err := fmt.Sscanf(header, "Content-Length: %d\r\n", &length); err != nil {
				c.messages <- []byte(header)
				return
			}
			content := make([]byte, length+2)
			_, _ = io.ReadFull(reader, content)
			c.messages <- content[2:]
		}
	}()
	return c
}

// start runs the adapter, and ends it with the test.
func start(t failer, arguments ...string) *client {
	process := exec.Command(binary, append([]string{"dap"}, arguments...)...)
	in, err := process.StdinPipe()
	must(err)
	out, writer, err := os.Pipe()
	must(err)
	c := connect(t, in, out)
	c.process, process.Stdout, process.Stderr = process, writer, &c.log
	must(process.Start())
	must(writer.Close())
	t.Cleanup(func() {
		if process.ProcessState == nil && (c.exit() != 0 || c.log.Len() > 0) {
			t.Fatalf("the adapter ended with %v, and logged:\n%s", process.ProcessState, &c.log)
		}
		_ = out.Close()
	})
	return c
}

// exit closes the adapter's input, and returns its exit status.
func (c *client) exit() int {
	_ = c.in.Close()
	return c.wait()
}

func (c *client) wait() int {
	timer := time.AfterFunc(timeout, func() { _ = c.process.Process.Kill() })
	defer timer.Stop()
	for content := range c.messages {
		c.accept(content)
	}
	_ = c.process.Wait()
	return c.process.ProcessState.ExitCode()
}

func (c *client) sendRaw(content string) { must(dap.WriteBaseMessage(c.in, []byte(content))) }

func (c *client) send(command string, arguments any) int {
	c.seq++
	request := object{"seq": c.seq, "type": "request", "command": command}
	if arguments != nil {
		request["arguments"] = arguments
	}
	content, err := json.Marshal(request)
	must(err)
	c.sendRaw(string(content))
	return c.seq
}

func (c *client) receive() message {
	c.t.Helper()
	select {
	case content, open := <-c.messages:
		if !open {
			c.t.Fatalf("the adapter has closed its output")
		}
		return c.accept(content)
	case <-time.After(timeout):
		c.t.Fatalf("the adapter says nothing")
		return message{}
	}
}

func (c *client) accept(content []byte) (m message) {
	c.t.Helper()
	if err := json.Unmarshal(content, &m); err != nil {
		c.t.Fatalf("stray bytes or a wrong length: %v in %.200q", err, content)
	}
	if c.lastSeq++; m.Seq != c.lastSeq {
		c.t.Fatalf("message %d has seq %d", c.lastSeq, m.Seq)
	}
	if bytes.Contains(bytes.ReplaceAll(content, []byte(`"dataId":null`), nil), []byte(`":null`)) {
		c.t.Fatalf("a null in %.500s", content)
	}
	switch m.Event {
	case "":
		return m
	case "stopped":
		if c.stop = body[stop](m); !c.stop.AllThreadsStopped || c.stop.ThreadId < 1 {
			c.t.Fatalf("a stop of not all threads, or of none: %s", m.Body)
		}
	case "output":
		if output := body[dap.OutputEventBody](m); output.Category == "stdout" {
			c.output.WriteString(output.Output)
		}
	}
	c.events = append(c.events, m)
	return m
}

func (c *client) response(seq int) message {
	c.t.Helper()
	for {
		if m := c.receive(); m.Type == "response" {
			if m.RequestSeq != seq {
				c.t.Fatalf("the response to request %d comes before that to %d", m.RequestSeq, seq)
			}
			return m
		}
	}
}

// try makes a request that may fail.
func (c *client) try(command string, arguments any) message {
	c.t.Helper()
	return c.response(c.send(command, arguments))
}

func (c *client) call(command string, arguments any) message {
	c.t.Helper()
	m := c.try(command, arguments)
	if !m.Success || m.Command != command {
		c.t.Fatalf("%s %v: %s", command, arguments, m.Message)
	}
	return m
}

// until takes the events up to the first that has one of some names.
func (c *client) until(names ...string) (taken []message) {
	c.t.Helper()
	for i := 0; ; i++ {
		for i == len(c.events) {
			c.receive()
		}
		if slices.Contains(names, c.events[i].Event) {
			taken, c.events = c.events[:i+1], c.events[i+1:]
			return taken
		}
	}
}

// halt waits for the end of a move, and reports whether the program is still there.
func (c *client) halt() bool {
	c.t.Helper()
	events := c.until("stopped", "terminated")
	return events[len(events)-1].Event == "stopped"
}

// move makes a request about the thread that has stopped, and waits for the end of the move.
func (c *client) move(command string, arguments object) bool {
	c.t.Helper()
	all := object{"threadId": c.stop.ThreadId}
	for key, value := range arguments {
		all[key] = value
	}
	c.call(command, all)
	return c.halt()
}

func (c *client) initialize(arguments object) *client {
	c.t.Helper()
	c.call("initialize", arguments)
	c.until("initialized")
	return c
}

// launch starts a program that is given as text, with breakpoints on some lines.
func launch(t failer, text string, arguments object, lines ...int) *client {
	t.Helper()
	c := start(t).initialize(object{"adapterID": "notional"})
	c.launch(text, arguments, lines...)
	return c
}

const buffer = "untitled:Untitled-1"

func (c *client) launch(text string, arguments object, lines ...int) {
	c.t.Helper()
	all := object{"program": buffer, "text": text}
	for key, value := range arguments {
		all[key] = value
	}
	c.call("launch", all)
	c.call("setBreakpoints", object{"source": object{"path": all["program"]}, "lines": lines})
	c.call("configurationDone", nil)
}

func (c *client) frames(thread int) []dap.StackFrame {
	c.t.Helper()
	return body[dap.StackTraceResponseBody](c.call("stackTrace", object{"threadId": thread, "levels": 20})).StackFrames
}

func (c *client) top() dap.StackFrame { return c.frames(c.stop.ThreadId)[0] }

func (c *client) scopes(frame int) []dap.Scope {
	c.t.Helper()
	return body[dap.ScopesResponseBody](c.call("scopes", object{"frameId": frame})).Scopes
}

func (c *client) variables(reference int) []dap.Variable {
	c.t.Helper()
	return body[dap.VariablesResponseBody](c.call("variables", object{"variablesReference": reference})).Variables
}

// expand returns the reference of a scope of a frame, or of something inside that.
func (c *client) expand(frame int, path ...string) int {
	c.t.Helper()
	scopes := c.scopes(frame)
	index := slices.IndexFunc(scopes, func(s dap.Scope) bool { return s.Name == path[0] })
	if index < 0 {
		c.t.Fatalf("there is no scope %s among %v", path[0], scopes)
	}
	reference := scopes[index].VariablesReference
	for _, name := range path[1:] {
		variables := c.variables(reference)
		if index = slices.IndexFunc(variables, func(v dap.Variable) bool { return v.Name == name }); index < 0 {
			c.t.Fatalf("there is no %s among %v", name, variables)
		}
		reference = variables[index].VariablesReference
	}
	return reference
}

func (c *client) evaluate(expression string) dap.EvaluateResponseBody {
	c.t.Helper()
	return body[dap.EvaluateResponseBody](c.call("evaluate", object{"expression": expression, "frameId": c.top().Id, "context": "watch"}))
}
