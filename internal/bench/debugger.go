package main

// This file runs a program under the debugger, as an editor does.

import (
	"bufio"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/google/go-dap"
)

type object = map[string]any

// A request is written here, since go-dap has a type for each command.
type request struct {
	dap.Request
	Arguments object `json:"arguments"`
}

// debug takes the adapter through a session without breakpoints, and returns the program's output.
func debug(notional, path string) (string, error) {
	program, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	adapter := exec.Command(notional, "dap")
	in, inErr := adapter.StdinPipe()
	out, outErr := adapter.StdoutPipe()
	if err := errors.Join(inErr, outErr, adapter.Start()); err != nil {
		return "", err
	}
	sent := 0
	send := func(command string, arguments object) error {
		sent++
		head := dap.Request{ProtocolMessage: dap.ProtocolMessage{Seq: sent, Type: "request"}, Command: command}
		return dap.WriteProtocolMessage(in, &request{head, arguments})
	}
	var output strings.Builder
	err = errors.Join(send("initialize", object{"adapterID": "notional"}), send("launch", object{"program": program}))
	for messages, ended := bufio.NewReader(out), false; err == nil && !ended; {
		var message dap.Message
		message, err = dap.ReadProtocolMessage(messages)
		if _, custom := errors.AsType[*dap.DecodeProtocolMessageFieldError](err); custom {
			err = nil
		}
		switch m := message.(type) {
		case *dap.InitializedEvent:
			err = send("configurationDone", object{})
		case *dap.OutputEvent:
			if m.Body.Category == "stdout" {
				output.WriteString(m.Body.Output)
			}
		case *dap.ErrorResponse:
			err = fmt.Errorf("%s: %s", m.Command, m.Message)
		case *dap.StoppedEvent:
			err = fmt.Errorf("the program stopped: %s", m.Body.Description)
		case *dap.TerminatedEvent:
			ended = true
		}
	}
	return output.String(), errors.Join(err, in.Close(), adapter.Wait())
}
