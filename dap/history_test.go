package dap_test

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/google/go-dap"
	"pgregory.net/rapid"
)

// concurrentProgram has threads that share cells, a port and dataflow
// variables. It may race, fail and deadlock.
func concurrentProgram(t *rapid.T) (text string, lines int) {
	var b strings.Builder
	b.WriteString(`declare C1={NewCell 0} C2={NewCell 0} V1 V2 V3 S P={NewPort S}
fun {Inc X} X+1 end
fun lazy {From N} N|{From N+1} end
L={From 0}
`)
	statements := []string{
		"C%d := {Inc @C1}", "C%d := @C2 + {OS.rand} mod 10", "{Show @C%d}", "V%d = @C1", "{Show V%d + 1}", "V3 = f(V%d)",
		"{Send P @C%d}", "{Show S.1#%d}", "{Show {Nth L %d}}", "{Delay %d}", "{Browse V%d}", "for I in 1..%d do C1 := @C1 + I end",
		"try raise e(%d) end catch e(X) then C2 := X end", "local Old in {Exchange C%d Old 7} {Show Old} end",
	}
	block := func() {
		for range rapid.IntRange(1, 3).Draw(t, "statements") {
			fmt.Fprintf(&b, rapid.SampledFrom(statements).Draw(t, "statement")+"\n", rapid.IntRange(1, 2).Draw(t, "which"))
		}
	}
	for range rapid.IntRange(1, 3).Draw(t, "threads") {
		b.WriteString("thread\n")
		block()
		b.WriteString("end\n")
	}
	block()
	return b.String(), strings.Count(b.String(), "\n")
}

// A state is what the adapter shows of the machine.
type state struct {
	Step, Thread, NextThread int
	Rule, NextRule           string
	Stacks                   []stackState
	Tables                   []object
}

type stackState struct {
	Title, Remark string
	Entries       []object
}

func (c *client) state() state { return body[state](c.call("notional/state", nil)) }

// betweenSteps ignores what can change from one step to the next without a step.
var betweenSteps = cmp.Options{
	cmpopts.IgnoreFields(state{}, "NextThread", "NextRule", "Stacks"),
	cmp.Transformer("variables", func(tables []object) map[any]any {
		values := map[any]any{}
		for _, row := range tables[0]["rows"].([]any) {
			if row := row.(object); slices.Contains([]any{"v1", "v2", "v3", "s", "l"}, row["name"]) {
				values[row["name"]] = row["value"]
			}
		}
		return values
	}),
}

var oneRule = object{"granularity": "instruction"}

// straight takes machine steps to the end, and returns the state after each.
func (c *client) straight() (states []state) {
	for states = append(states, c.state()); c.move("stepIn", oneRule); {
		if s := c.state(); s.Step == len(states)+states[0].Step {
			states = append(states, s)
		} else if s.Step != len(states)+states[0].Step-1 || s.NextRule != "" {
			c.t.Fatalf("one step from %d led to %d", states[len(states)-1].Step, s.Step)
		}
	}
	return states
}

// command returns what the command line prints for a program, which may well fail or block.
func command(text string, arguments ...string) string {
	process := exec.Command(binary, append(arguments, "-")...)
	process.Stdin = strings.NewReader(text)
	output, _ := process.Output()
	return string(output)
}

func TestAnyMixOfStepsGivesTheSameStates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, lines := concurrentProgram(t)
		seed := rapid.IntRange(0, 5).Draw(t, "seed")
		arguments := object{"stopOnEntry": true, "seed": seed}
		reference := launch(t, text, arguments)
		reference.halt()
		states := reference.straight()
		var rules, traced []string
		for _, s := range states {
			rules = append(rules, s.Rule)
		}
		for line := range strings.Lines(command(text, "trace", "--format", "json", "--seed", fmt.Sprint(seed))) {
			traced = append(traced, body[state](message{Body: []byte(line)}).Rule)
		}
		if diff := cmp.Diff(traced, rules); diff != "" {
			t.Fatalf("rules (-trace +debugger):\n%s\n%s", diff, text)
		}

		c := launch(t, text, arguments, rapid.IntRange(1, lines).Draw(t, "breakpoint"))
		c.call("setExceptionBreakpoints", object{"filters": rapid.SliceOf(rapid.SampledFrom([]string{"raised", "suspension"})).Draw(t, "filters")})
		c.halt()
		alive := true
		for range 25 {
			before, exact := c.state(), true
			switch move := rapid.SampledFrom([]string{"rule", "back", "go", "go", "next", "stepIn", "stepOut", "stepBack", "continue", "reverseContinue", "who"}).Draw(t, "move"); move {
			case "rule":
				alive = c.move("stepIn", oneRule)
				exact = c.stop.Notional.Step > before.Step
			case "back":
				c.move("stepBack", oneRule)
			case "go":
				c.move("notional/goToStep", object{"step": rapid.IntRange(0, len(states)-1).Draw(t, "step")})
			case "who":
				if exact = false; c.try("notional/whoBound", object{"expression": rapid.SampledFrom([]string{"V1", "C1"}).Draw(t, "variable")}).Success {
					c.halt()
				}
			case "next", "stepIn", "stepOut":
				if alive, exact = c.move(move, nil), false; alive && rapid.Bool().Draw(t, "undo") {
					c.move("stepBack", nil)
					if diff := cmp.Diff(before, c.state()); diff != "" {
						t.Fatalf("%s and back (-before +after):\n%s\n%s", move, diff, text)
					}
				}
			default:
				alive, exact = c.move(move, nil), false
			}
			if !alive {
				break
			}
			c.try("evaluate", object{"expression": rapid.SampledFrom([]string{"{Inc V1}", "L.2.2.1", "V2 = 1", "C1 := 9", "{Inc @C2}"}).Draw(t, "watch")})
			got, options := c.state(), betweenSteps
			if exact {
				options = nil
			} else if got.NextRule == "" {
				continue // in the middle of a step that raises
			}
			if diff := cmp.Diff(states[got.Step], got, options); diff != "" {
				t.Fatalf("step %d (-straight +mixed):\n%s\n%s", got.Step, diff, text)
			}
		}
		for alive {
			alive = c.move("continue", nil)
		}
		if diff := cmp.Diff(command(text, "run", "--seed", fmt.Sprint(seed)), c.output.String()); diff != "" {
			t.Fatalf("output (-run +debugger):\n%s\n%s", diff, text)
		}
	})
}

func TestHistoryKeepsChoicesAndConsoleStatements(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, _ := concurrentProgram(t)
		c := launch(t, text, object{"stopOnEntry": true, "seed": rapid.IntRange(0, 5).Draw(t, "seed")})
		c.halt()
		c.move("notional/goToStep", object{"step": 20})
		seen := map[int]state{}
		for range 40 {
			if c.stop.Notional.NextRule == "" {
				break
			}
			switch rapid.IntRange(0, 5).Draw(t, "move") {
			case 0, 1:
				thread := rapid.SampledFrom(body[dap.ThreadsResponseBody](c.call("threads", nil)).Threads).Draw(t, "thread")
				if c.try("notional/chooseThread", object{"threadId": thread.Id}).Success {
					c.halt()
				}
			case 2:
				seen[c.stop.Notional.Step] = c.state()
				statement := rapid.SampledFrom([]string{"C1 := {Inc {OS.rand}}", "{Send P hello}", "{Wait V1}", "thread V2 = 2 end", "{Show 1} {Wait L}"}).Draw(t, "statement")
				c.try("evaluate", object{"expression": statement, "context": "repl"})
				if c.call("threads", nil); slices.ContainsFunc(c.events, func(m message) bool { return m.Event == "continued" }) {
					c.halt()
				}
			default:
				seen[c.stop.Notional.Step] = c.state()
				c.move("stepIn", oneRule)
			}
		}
		output := c.output.String()
		for range 10 {
			step := rapid.IntRange(20, 20+len(seen)).Draw(t, "step")
			want, known := seen[step]
			if !known {
				continue
			}
			c.move("notional/goToStep", object{"step": step})
			if diff := cmp.Diff(want, c.state()); diff != "" {
				t.Fatalf("step %d (-first +again):\n%s\n%s", step, diff, text)
			}
		}
		if c.output.String() != output {
			t.Fatalf("the output was %q, and is now %q", output, c.output.String())
		}
	})
}
