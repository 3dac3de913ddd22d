// This file queues the messages that wait for the worker.

package wire

import (
	"context"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// An inbox is the queue from the reader to the worker. It has no bound, or a
// client that writes much before it reads would lock both ends up.
type inbox struct {
	arrived chan struct{}

	mutex   sync.Mutex
	letters []letter
	cancels map[jsonrpc2.ID]context.CancelFunc // of the requests not yet answered
}

// A letter is a message or, without one, the news of a malformed message or of
// the end of the input.
type letter struct {
	message jsonrpc2.Message
	ctx     context.Context // of a request
	err     error
	last    bool
}

func newInbox() *inbox {
	return &inbox{arrived: make(chan struct{}, 1), cancels: map[jsonrpc2.ID]context.CancelFunc{}}
}

// put queues a message. A cancellation takes effect at once instead.
func (b *inbox) put(ctx context.Context, message jsonrpc2.Message) {
	switch m := message.(type) {
	case *jsonrpc2.Call:
		b.push(letter{message: m, ctx: b.begin(ctx, m.ID())})
	case *jsonrpc2.Notification:
		if m.Method() == protocol.MethodCancelRequest {
			b.cancel(m.Params())
			return
		}
		b.push(letter{message: m})
	default:
		b.push(letter{message: message})
	}
}

func (b *inbox) cancel(params []byte) {
	var request protocol.CancelParams
	if protocol.Unmarshal(params, &request) != nil {
		return
	}
	switch id := request.ID.(type) {
	case protocol.Integer:
		b.finish(jsonrpc2.NewNumberID(int64(id)))
	case protocol.String:
		b.finish(jsonrpc2.NewStringID(string(id)))
	}
}

// begin returns the context of a request. Of several that wait under one ID,
// only the first can be cancelled.
func (b *inbox) begin(ctx context.Context, id jsonrpc2.ID) context.Context {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.cancels[id] == nil {
		ctx, b.cancels[id] = context.WithCancel(ctx)
	}
	return ctx
}

// finish ends the context of a request.
func (b *inbox) finish(id jsonrpc2.ID) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if cancel := b.cancels[id]; cancel != nil {
		cancel()
		delete(b.cancels, id)
	}
}

func (b *inbox) push(next letter) {
	b.mutex.Lock()
	b.letters = append(b.letters, next)
	b.mutex.Unlock()
	select {
	case b.arrived <- struct{}{}:
	default:
	}
}

func (b *inbox) pop() (letter, bool) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if len(b.letters) == 0 {
		return letter{}, false
	}
	next := b.letters[0]
	b.letters[0], b.letters = letter{}, b.letters[1:]
	return next, true
}

// wait returns when a letter may have come, or ctx is done.
func (b *inbox) wait(ctx context.Context) {
	select {
	case <-b.arrived:
	case <-ctx.Done():
	}
}
