// Package lsptest is an editor for tests of the language server. It keeps
// every message as it was sent, so that a test can look at the spelling too.
package lsptest

import (
	"bytes"
	"context"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// patience is how long a client waits before it calls the server hung.
const patience = 2 * time.Minute

// A Client talks to one server. It is for one goroutine.
type Client struct {
	// Configuration is the answer to workspace/configuration, in JSON.
	Configuration string
	// Received lists the server's own requests and notifications so far, apart
	// from the diagnostics.
	Received []Message
	// Diagnostics has the last publication for each URI, as the server spelled both.
	Diagnostics map[string]Message

	t        testing.TB
	out      io.WriteCloser
	stream   jsonrpc2.Stream
	incoming chan jsonrpc2.Message
	lastID   int64
}

// A Message is a request or notification from the server.
type Message struct {
	Method string
	Params []byte
}

// New returns a client that reads the server's output and writes to its input.
func New(t testing.TB, from io.Reader, to io.WriteCloser) *Client {
	c := &Client{
		Configuration: "null", Diagnostics: map[string]Message{},
		t: t, out: to, incoming: make(chan jsonrpc2.Message, 1<<10),
		stream: jsonrpc2.NewStream(struct {
			io.Reader
			io.WriteCloser
		}{from, to}),
	}
	go c.read()
	return c
}

func (c *Client) read() {
	defer close(c.incoming)
	for {
		message, _, err := c.stream.Read(context.Background())
		if err != nil {
			return
		}
		// The stream reuses a request's bytes.
		switch m := message.(type) {
		case *jsonrpc2.Call:
			message = jsonrpc2.NewCall(m.ID(), strings.Clone(m.Method()), bytes.Clone(m.Params()))
		case *jsonrpc2.Notification:
			message = jsonrpc2.NewNotification(strings.Clone(m.Method()), bytes.Clone(m.Params()))
		}
		c.incoming <- message
	}
}

// JSON is a value that is encoded already.
type JSON = protocol.LSPAny

// Object is a JSON object.
type Object = map[string]any

func (c *Client) encode(params any) []byte {
	if params == nil {
		return nil
	}
	encoded, err := protocol.Marshal(params)
	if err != nil {
		c.t.Fatal(err)
	}
	return encoded
}

// Send writes a message.
func (c *Client) Send(message jsonrpc2.Message) {
	c.t.Helper()
	if _, err := c.stream.Write(context.Background(), message); err != nil {
		c.t.Fatalf("writing to the server: %v", err)
	}
}

// Write writes bytes as they are.
func (c *Client) Write(raw string) {
	c.t.Helper()
	if _, err := io.WriteString(c.out, raw); err != nil {
		c.t.Fatalf("writing to the server: %v", err)
	}
}

// Notify sends a notification.
func (c *Client) Notify(method string, params any) {
	c.t.Helper()
	c.Send(jsonrpc2.NewNotification(method, c.encode(params)))
}

// Start sends a request without waiting for its answer.
func (c *Client) Start(method string, params any) jsonrpc2.ID {
	c.t.Helper()
	c.lastID++
	id := jsonrpc2.NewNumberID(c.lastID)
	c.Send(jsonrpc2.NewCall(id, method, c.encode(params)))
	return id
}

// Await returns the next response, which must have the given identifier.
func (c *Client) Await(id jsonrpc2.ID) (result []byte, err error) {
	c.t.Helper()
	for {
		select {
		case message, open := <-c.incoming:
			if !open {
				c.t.Fatalf("the server ended without answering request %v", id)
			}
			if response, ok := message.(*jsonrpc2.Response); !ok {
				c.receive(message.(jsonrpc2.RequestMessage))
			} else if response.ID() == id {
				return response.Result(), response.Err()
			} else {
				c.t.Fatalf("got an answer to %v while waiting for %v", response.ID(), id)
			}
		case <-time.After(patience):
			c.t.Fatalf("no answer to request %v", id)
		}
	}
}

func (c *Client) receive(request jsonrpc2.RequestMessage) {
	message := Message{request.Method(), request.Params()}
	if message.Method == protocol.MethodTextDocumentPublishDiagnostics {
		about := Decode[struct {
			URI string `json:"uri"`
		}](c, message.Params)
		c.Diagnostics[about.URI] = message
		return
	}
	c.Received = append(c.Received, message)
	if call, ok := request.(*jsonrpc2.Call); ok {
		result := "null"
		if message.Method == protocol.MethodWorkspaceConfiguration {
			result = "[" + c.Configuration + "]"
		}
		c.Send(jsonrpc2.NewResponse(call.ID(), []byte(result), nil))
	}
}

// Try sends a request and returns its answer.
func (c *Client) Try(method string, params any) (result []byte, err error) {
	c.t.Helper()
	return c.Await(c.Start(method, params))
}

// Call sends a request that must succeed.
func Call[Result any](c *Client, method string, params any) Result {
	c.t.Helper()
	result, err := c.Try(method, params)
	if err != nil {
		c.t.Fatalf("%s: %v", method, err)
	}
	return Decode[Result](c, result)
}

// Decode decodes what the server sent.
func Decode[Value any](c *Client, encoded []byte) (value Value) {
	c.t.Helper()
	if err := protocol.Unmarshal(encoded, &value); err != nil {
		c.t.Fatalf("decoding %s: %v", encoded, err)
	}
	return value
}

// Sync returns once the server has dealt with all that was sent before.
func (c *Client) Sync() {
	c.t.Helper()
	_, _ = c.Try("$/sync", nil) // unknown, but answered in its turn
}

// Count tells how often the server has sent a method.
func (c *Client) Count(method string) int {
	return len(slices.DeleteFunc(slices.Clone(c.Received), func(m Message) bool { return m.Method != method }))
}

// Close closes the server's input.
func (c *Client) Close() { _ = c.out.Close() }

// Published returns the current diagnostics of a document.
func (c *Client) Published(document uri.URI) []protocol.Diagnostic {
	c.t.Helper()
	c.Sync()
	message, ok := c.Diagnostics[string(document)]
	if !ok {
		return nil
	}
	return Decode[protocol.PublishDiagnosticsParams](c, message.Params).Diagnostics
}
