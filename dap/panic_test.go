package dap_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
)

// A faultyLanguage has machines that panic when asked for their threads, or for a third step.
type faultyLanguage struct{ interp.Language }

func (l faultyLanguage) Start(program analysis.Program, options interp.Options) interp.Machine {
	return faultyMachine{l.Language.Start(program, options)}
}

type faultyMachine struct{ interp.Machine }

func (faultyMachine) Threads() interp.List[interp.Thread] { panic("no threads") }

func (m faultyMachine) Run(goal interp.Goal) interp.Stop {
	if goal.Step == 3 {
		panic("no third step")
	}
	return m.Machine.Run(goal)
}

func TestAPanicIsLoggedAndAnswered(t *testing.T) {
	requests, in := io.Pipe()
	out, responses := io.Pipe()
	var log bytes.Buffer
	served := make(chan error)
	go func() {
		served <- dap.Serve(t.Context(), requests, responses, dap.Options{Languages: []interp.Language{faultyLanguage{oz.New()}}, Log: &log})
	}()
	c := connect(t, in, out).initialize(nil)
	c.launch("skip skip skip", object{"stopOnEntry": true})
	c.halt()
	if m := c.try("threads", nil); m.Success || !strings.Contains(m.Message, "no threads") {
		t.Errorf("the answer is %+v", m)
	}
	check(t, "a step after it", c.move("stepIn", oneRule), true)
	check(t, "a run that panics", c.move("notional/goToStep", object{"step": 3}), false)
	check(t, "a restart after that", c.move("restart", nil), true)
	must(in.Close())
	check(t, "the end", <-served, nil)
	check(t, "panics logged", strings.Count(log.String(), "panic: no "), 2)
}
