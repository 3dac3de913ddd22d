package dap

// This file writes messages.

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/google/go-dap"
)

type wire struct {
	out io.Writer
	seq int
	// err is the first failure to write. Nothing is written after it.
	err error
}

func (w *wire) respond(response dap.Response, body any) {
	response.ProtocolMessage = w.header("response")
	w.write(struct {
		dap.Response
		Body any `json:"body,omitempty"`
	}{response, body})
}

func (w *wire) event(name string, body any) {
	w.write(struct {
		dap.Event
		Body any `json:"body,omitempty"`
	}{dap.Event{ProtocolMessage: w.header("event"), Event: name}, body})
}

func (w *wire) header(kind string) dap.ProtocolMessage {
	w.seq++
	return dap.ProtocolMessage{Seq: w.seq, Type: kind}
}

func (w *wire) write(message any) {
	if w.err != nil {
		return
	}
	var framed bytes.Buffer
	content, err := json.Marshal(message)
	if err == nil {
		_ = dap.WriteBaseMessage(&framed, content) // a buffer takes anything
		_, err = w.out.Write(framed.Bytes())
	}
	if err != nil {
		w.err = fmt.Errorf("cannot write to the client: %w", err)
	}
}
