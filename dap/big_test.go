package dap_test

// This file tests that big things are paged, and measures how long they take.

import (
	"fmt"
	"testing"
	"time"

	"github.com/google/go-dap"
)

// The programs stop on their third line.
const (
	longStream = `declare fun {Ints I N} if I > N then _ else I|{Ints I+1 N} end end
Xs = {Ints 1 %d} Cycle = a|b|c|Cycle Ring = x|Cycle {Browse Xs}
{Show done}`
	deepStack = `declare fun {Deep N}
if N > 0 then 1 + {Deep N-1} else
0 end end
{Show {Deep %d}}`
	manyThreads = `declare X for I in 1..%d do thread {Show X+I} end end
{Delay 1}
{Show done}`
	bigEntities = `declare N = %d A = {NewArray 1 N 0} D = {NewDictionary} T = {MakeTuple t N}
for I in 1..N do D.I := I end
{Show done}`
)

func stopIn(t failer, program string, size int) *client {
	c := launch(t, fmt.Sprintf(program, size), nil, 3)
	if !c.halt() {
		t.Fatalf("the program did not stop")
	}
	return c
}

func TestEveryElementOfALongListCanBeReached(t *testing.T) {
	c := stopIn(t, longStream, 25_000)
	frame := c.top().Id
	list := c.expand(frame, "Environment", "Xs")
	check(t, "parts shown at once", len(c.variables(list)), 103)
	last := c.variables(c.expand(frame, "Environment", "Xs", "20001…25001", "24901…25000"))
	check(t, "the last element", last[99].Value, "25000")
	page := body[dap.VariablesResponseBody](c.call("variables", object{"variablesReference": list, "start": 24_999, "count": 5})).Variables
	check(t, "a page", []string{page[0].Name, page[1].Name, page[1].Value}, []string{"25000", "tail", "_"})
	if ring := c.variables(c.expand(frame, "Environment", "Ring")); len(ring) > 1000 || ring[len(ring)-1].Name != "tail" {
		t.Errorf("a list that runs into a cycle has %d parts", len(ring))
	}
	if !body[struct{ Truncated bool }](c.call("notional/state", object{"limit": 10})).Truncated || len(c.state().Tables[0]["rows"].([]any)) != 200 {
		t.Error("the state is not cut to its limit")
	}
}

func TestADeepStackIsPaged(t *testing.T) {
	c := stopIn(t, deepStack, 5000)
	all := body[dap.StackTraceResponseBody](c.call("stackTrace", object{"threadId": 1}))
	check(t, "frames", []int{len(all.StackFrames), all.TotalFrames}, []int{2000, 5002})
	rest := body[dap.StackTraceResponseBody](c.call("stackTrace", object{"threadId": 1, "startFrame": 5000})).StackFrames
	check(t, "the outermost", []string{c.variables(c.expand(rest[0].Id, "Environment"))[1].Value, rest[1].Name}, []string{"n = 5000", "top level"})
	check(t, "the bottom of the semantic stack", c.variables(c.expand(all.StackFrames[0].Id, "Semantic stack", "5001…5002"))[1].Value, "{Show U1}")
}

func TestManyThreadsArePaged(t *testing.T) {
	c := stopIn(t, manyThreads, 1500)
	threads := body[dap.ThreadsResponseBody](c.call("threads", nil)).Threads
	check(t, "the last listed", threads[len(threads)-1].Name, "Thread 1000 (line 1): waits for x (501 more threads are not listed)")
	check(t, "the rest", len(body[dap.ThreadsResponseBody](c.call("notional/threads", object{"start": 1000})).Threads), 501)
}

func TestRunningOutOfMemoryIsAStop(t *testing.T) {
	c := launch(t, "declare fun {Forever N}\n1 + {Forever N+1} end {Show {Forever 0}}", object{"maxMemory": 32})
	c.halt()
	check(t, "the stop", []any{body[dap.ExceptionInfoResponseBody](c.call("exceptionInfo", nil)).ExceptionId, c.top().Name}, []any{"memory-limit", "Forever"})
	step := c.stop.Notional.Step
	c.move("stepBack", oneRule)
	check(t, "a step back", []any{c.stop.Reason, c.stop.Notional.Step}, []any{"step", step - 1})
	c.move("continue", nil)
	c.call("continue", nil)
	events := c.until("exited")
	check(t, "the exit", string(events[len(events)-1].Body), `{"exitCode":4}`)
}

const counting = `declare C={NewCell 0} fun {Inc X} X+1 end
proc {Loop N}
   C := {Inc @C}
   {Loop N+1}
end
{Loop 0}`

// Far into a run, going back uses parked replicas, or else new ones.
func TestStepsBackFarIntoARun(t *testing.T) {
	c := launch(t, counting, object{"stopOnEntry": true})
	c.halt()
	c.move("notional/goToStep", object{"step": 300_000})
	var states []state
	for range 8 {
		states = append(states, c.state())
		c.move("stepIn", oneRule)
	}
	for i := len(states) - 1; i >= 0; i-- {
		c.move("stepBack", oneRule)
		check(t, "state", c.state(), states[i])
	}
}

func BenchmarkRequests(b *testing.B) {
	type request struct {
		name, command string
		arguments     func(c *client) object
	}
	fixed := func(arguments object) func(*client) object { return func(*client) object { return arguments } }
	parts := func(path ...string) request {
		return request{path[len(path)-1], "variables", func(c *client) object { return object{"variablesReference": c.expand(c.top().Id, path...)} }}
	}
	common := []request{
		{"threads", "threads", fixed(nil)}, {"stackTrace", "stackTrace", fixed(object{"threadId": 1})}, {"state", "notional/state", fixed(nil)},
		parts("Environment"), parts("Store"), parts("Semantic stack"),
	}
	for _, test := range []struct {
		name, program string
		size          int
		own           []request
	}{
		{"stream", longStream, 1_000_000, []request{parts("Environment", "Xs"), parts("Browser"), {"evaluate", "evaluate", fixed(object{"expression": "{Length Xs}"})}}},
		{"stack", deepStack, 1_000_000, []request{{"bottom", "stackTrace", fixed(object{"threadId": 1, "startFrame": 999_990})}}},
		{"threads", manyThreads, 100_000, []request{{"page", "notional/threads", fixed(object{"start": 99_000})}}},
		{"entities", bigEntities, 1_000_000, []request{parts("Environment", "A"), parts("Environment", "D"), parts("Environment", "T")}},
	} {
		b.Run(test.name, func(b *testing.B) {
			c := stopIn(b, test.program, test.size)
			for _, r := range append(test.own, common...) {
				b.Run(r.name, func(b *testing.B) {
					for b.Loop() {
						b.StopTimer()
						arguments := r.arguments(c)
						b.StartTimer()
						c.try(r.command, arguments)
					}
				})
			}
			b.Run("step", func(b *testing.B) {
				c.move("notional/goToStep", object{"step": c.stop.Notional.Step - 200})
				for b.Loop() {
					c.move("stepIn", oneRule)
				}
			})
		})
	}
}

// A user who looks at a stop for a while finds replicas parked. One who keeps
// the key down does not. The loop keeps nothing alive, and the recursion everything.
func BenchmarkStepBack(b *testing.B) {
	programs := [][2]string{{"loop", counting}, {"recursion", fmt.Sprintf(deepStack, 100_000_000)}}
	for _, program := range programs {
		for _, step := range []int{1_000_000, 10_000_000} {
			for _, granularity := range []string{"instruction", "statement"} {
				for _, rest := range []time.Duration{0, 2 * time.Second} {
					b.Run(fmt.Sprintf("%s/%d/%s/after %v", program[0], step, granularity, rest), func(b *testing.B) {
						stepBackAt(b, program[1], step, granularity, rest)
					})
				}
			}
		}
	}
}

func stepBackAt(b *testing.B, text string, step int, granularity string, rest time.Duration) {
	c := launch(b, text, object{"stopOnEntry": true})
	c.halt()
	c.move("notional/goToStep", object{"step": step})
	for b.Loop() {
		b.StopTimer()
		time.Sleep(rest)
		b.StartTimer()
		c.move("stepBack", object{"granularity": granularity})
	}
}
