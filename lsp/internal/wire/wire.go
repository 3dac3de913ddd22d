// Package wire is the server's end of a JSON-RPC connection.
//
// There are two goroutines. The reader takes messages off the stream as fast
// as they come, so that it sees a cancellation or the end of the input however
// busy the server is. The worker hands them to the [Handler] one at a time and
// in order, so the handler needs no locks and never sees edits out of turn.
//
// It uses only the messages of package jsonrpc2, whose own connection closes on
// a malformed message, an unknown notification or a panic.
package wire

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// grace is how long the worker may go on after the input has ended.
const grace = time.Second

// A Handler serves a connection.
type Handler interface {
	// Request answers a request. An error that is no [*jsonrpc2.Error] goes out
	// with the code RequestFailed.
	Request(ctx context.Context, method string, params []byte) (any, error)
	// Notification takes a notification. An error is logged.
	Notification(ctx context.Context, method string, params []byte) error
	// Settle does the work that notifications put off. It is called before a
	// request and when no message waits, so a burst of them is settled once.
	Settle()
}

// A Connection joins a handler to a client.
type Connection struct {
	in    *bufio.Reader
	out   io.Writer
	log   *log.Logger
	inbox *inbox
	stop  context.CancelCauseFunc
	done  <-chan struct{}

	// Only the worker uses these.
	lastID   int64
	awaiting map[jsonrpc2.ID]func(result []byte)
}

// New returns a connection that reads from in and writes to out.
func New(in io.Reader, out io.Writer, log *log.Logger) *Connection {
	return &Connection{
		in:       bufio.NewReader(in),
		out:      out,
		log:      log,
		inbox:    newInbox(),
		awaiting: map[jsonrpc2.ID]func([]byte){},
	}
}

// Serve returns when the input ends, ctx is done or [Connection.Close] is
// called. It does not wait for a read or for a handler that is stuck.
func (c *Connection) Serve(ctx context.Context, handler Handler) error {
	ctx, c.stop = context.WithCancelCause(ctx)
	c.done = ctx.Done()
	go c.read(ctx)
	go c.work(ctx, handler)
	<-ctx.Done()
	if cause := context.Cause(ctx); !errors.Is(cause, context.Canceled) {
		return cause
	}
	return nil
}

// Close makes Serve return err, which may be nil. Any goroutine may call it
// once a handler has been called.
func (c *Connection) Close(err error) { c.stop(err) }

// Done is closed when Serve returns. Like Close, it is for use while serving.
func (c *Connection) Done() <-chan struct{} { return c.done }

func (c *Connection) read(ctx context.Context) {
	err := c.readMessages(ctx)
	c.inbox.push(letter{last: true, err: err})
	select {
	case <-ctx.Done():
	case <-time.After(grace):
		c.stop(err)
	}
}

// readMessages returns nil at the end of the input.
func (c *Connection) readMessages(ctx context.Context) error {
	for ctx.Err() == nil {
		body, err := readFrame(c.in)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return fmt.Errorf("cannot read from the editor: %w", err)
		}
		if message, err := jsonrpc2.DecodeMessage(body); err != nil {
			c.inbox.push(letter{err: err})
		} else {
			c.inbox.put(ctx, message)
		}
	}
	return nil
}

func (c *Connection) work(ctx context.Context, handler Handler) {
	settle := func() { _ = c.Guard("analysis", func() error { handler.Settle(); return nil }) }
	for ctx.Err() == nil {
		next, ok := c.inbox.pop()
		if !ok {
			settle()
			c.inbox.wait(ctx)
			continue
		}
		switch message := next.message.(type) {
		case *jsonrpc2.Call:
			if next.ctx.Err() == nil {
				settle()
			}
			c.answer(next.ctx, handler, message)
		case *jsonrpc2.Notification:
			method := message.Method()
			if err := c.Guard(method, func() error { return handler.Notification(ctx, method, message.Params()) }); err != nil {
				c.log.Printf("%s: %v", method, err)
			}
		case *jsonrpc2.Response:
			c.receive(message)
		default:
			if next.last {
				settle()
				c.stop(next.err)
			} else {
				c.write(jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, next.err))
			}
		}
	}
}

func (c *Connection) answer(ctx context.Context, handler Handler, call *jsonrpc2.Call) {
	var encoded []byte
	err := c.Guard(call.Method(), func() error {
		if err := ctx.Err(); err != nil {
			return err
		}
		result, err := handler.Request(ctx, call.Method(), call.Params())
		if err == nil {
			encoded, err = protocol.Marshal(result)
		}
		return err
	})
	if errors.Is(err, context.Canceled) {
		err = protocol.ErrRequestCancelled
	} else if _, coded := errors.AsType[*jsonrpc2.Error](err); err != nil && !coded {
		err = jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), err.Error())
	}
	c.inbox.finish(call.ID()) // first, for once it has the answer the client may use the ID again
	c.write(jsonrpc2.NewResponse(call.ID(), encoded, err))
}

func (c *Connection) receive(response *jsonrpc2.Response) {
	then := c.awaiting[response.ID()]
	delete(c.awaiting, response.ID())
	if err := response.Err(); err != nil {
		c.log.Printf("the editor refused a request: %v", err)
	} else if then != nil {
		_ = c.Guard("a response", func() error { then(response.Result()); return nil })
	}
}

// Guard turns a panic into an error, and logs it.
func (c *Connection) Guard(what string, do func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			c.log.Printf("panic in %s: %v\n%s", what, cause, debug.Stack())
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "a fault in Notional stopped %s: %v", what, cause)
		}
	}()
	return do()
}

// Notify sends a notification. Only a handler may call it.
func (c *Connection) Notify(method string, params any) {
	c.write(jsonrpc2.NewNotification(method, Encode(params)))
}

// Call sends a request without waiting. If the client answers it well, the
// result goes to then, which may be nil, in its turn among the other messages.
// Only a handler may call it.
func (c *Connection) Call(method string, params any, then func(result []byte)) {
	c.lastID++
	id := jsonrpc2.NewNumberID(c.lastID)
	if then != nil {
		c.awaiting[id] = then
	}
	c.write(jsonrpc2.NewCall(id, method, Encode(params)))
}

// Encode spells a value of the server's own in JSON, and nil as nothing.
func Encode(params any) []byte {
	if params == nil {
		return nil
	}
	encoded, err := protocol.Marshal(params)
	if err != nil {
		panic(err) // the server's own values are all fit for JSON
	}
	return encoded
}

func (c *Connection) write(message jsonrpc2.Message) {
	body, err := jsonrpc2.EncodeMessage(message)
	if err == nil {
		err = writeFrame(c.out, body)
	}
	if err != nil {
		c.stop(fmt.Errorf("cannot write to the editor: %w", err))
	}
}
