package library

// This file has cells, chunks and ports.

import (
	"iter"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var cellModule = module{name: "Cell", doc: "Cells, whose content can be replaced.", entries: []entry{
	fun("is IsCell", "X:value", "Tests whether X is a cell.", is("cell")),
	fun("new NewCell", "X", "Returns a new cell that holds X.", func(m *machine, args []value) (value, error) { return m.Store.NewCell(args[0]), nil }),
	fun("access Access", "C:cell", "Returns the content of C, as @C does.", catAccess),
	proc("assign Assign", "C:cell X", "Makes X the content of C, as C := X does.", catAssign),
	proc("exchange Exchange", "C:cell ?Old New", "Makes New the content of C and binds Old to the content it had, in one atomic step.",
		func(m *machine, args []value) error {
			cell := args[0].Cell()
			old := cell.Content
			cell.Content = args[2]
			return bindResult(m, args[1], old)
		}),
}}

var chunkModule = module{name: "Chunk", doc: "Chunks: records whose features cannot be listed, so that one that is a name keeps its field private.", entries: []entry{
	fun("is IsChunk", "X:value", "Tests whether X is a chunk; objects, classes, locks and functors count as chunks.", test(isChunk)),
	fun("new NewChunk", "R:record", "Returns a new chunk with the fields of R.",
		func(m *machine, args []value) (value, error) { return m.Store.NewEntity(&chunk{args[0]}), nil }),
}}

var portModule = module{name: "Port", doc: "Ports, through which many threads add to one stream.", entries: []entry{
	fun("is IsPort", "X:value", "Tests whether X is a port.", is("port")),
	fun("new NewPort", "?Stream", "Returns a new port, and binds Stream to the stream of what is sent to it.", newPort),
	proc("send Send", "P:port X", "Adds X to the end of the stream of P, and does not wait.", func(m *machine, args []value) error {
		entity[*port](args[0]).send(m, args[1])
		return nil
	}),
	fun("sendRecv", "P:port X", "Sends X#Reply to P and returns Reply, a new variable for the receiver to bind.",
		func(m *machine, args []value) (value, error) {
			reply := m.Store.Fresh()
			entity[*port](args[0]).send(m, newPair(args[1], reply))
			return reply, nil
		}),
}}

func exchangeContent(_ *machine, args []value) (old value, _ error) {
	cell := args[0].Cell()
	old, cell.Content = cell.Content, args[1]
	return old, nil
}

type chunk struct{ record value }

func (*chunk) Type() string { return "Chunk" }

func (c *chunk) Select(feature value) (value, bool) { return c.record.Field(feature) }

func (c *chunk) Contents() iter.Seq2[value, value] { return eachPair(pairsOf(c.record)) }

func eachPair(pairs []store.Pair) iter.Seq2[value, value] {
	return func(yield func(value, value) bool) {
		for _, pair := range pairs {
			if !yield(pair.Feature, pair.Value) {
				return
			}
		}
	}
}

func isChunk(v value) bool {
	switch entity[store.Entity](v).(type) {
	case *chunk, *object, *class, *lock, *functor:
		return true
	}
	return false
}

// A port holds the read-only variable at the end of its stream.
type port struct{ end value }

func (*port) Type() string { return "Port" }

func (p *port) Contents() iter.Seq2[value, value] {
	return eachPair([]store.Pair{field("tail", p.end)})
}

func newPort(m *machine, args []value) (value, error) {
	stream := args[0].Deref()
	if !stream.IsReference() || stream.IsReadOnly() {
		return value{}, store.TypeError("NewPort", "an unbound variable for its stream", stream)
	}
	return m.Store.NewEntity(&port{stream.MakeReadOnly()}), nil
}

func (p *port) send(m *machine, message value) {
	end := p.end
	p.end = m.Store.NewReadOnly()
	end.Fulfil(store.NewCons(message, p.end))
}
