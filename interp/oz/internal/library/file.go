package library

// This file reads and writes a file that is open.

import (
	"errors"
	"io"
	"math"
	"unicode/utf8"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var fileHelpers = module{name: internal, entries: []entry{
	fun("openFile", "Name Flags", "", openFile),
	fun("read", "F:file Size:value Tail", "", readFile),
	fun("readLine", "F:file", "", readLine),
	fun("readCharacter", "F:file", "", readCharacter),
	proc("unread", "F:file", "", func(_ *machine, args []value) error {
		f := entity[*file](args[0])
		f.position, f.lastSize, f.ended = f.position-f.lastSize, 0, false
		return nil
	}),
	fun("ended", "F:file", "", test(func(f value) bool { return entity[*file](f).ended })),
	fun("write", "F:file V", "", writeFile),
	fun("seek", "F:file Whence:value Offset:value", "", seekFile),
}}

type file struct {
	*buffer
	fileFlags
	name string
	// standard says that the file is standard input, or else writes to stream.
	standard bool
	stream   interp.Stream
}

// A buffer is the content of a file, and how far it has been read.
type buffer struct {
	data     []byte
	position int
	// lastSize is the size of the character before position, if that was just read.
	lastSize int
	// ended says that a read has met the end.
	ended bool
}

func (*file) Type() string { return "File" }

var (
	errNotReadable = errors.New("it was not opened with the flag read")
	errNotWritable = errors.New("it was not opened with the flag write")
)

// next reads a character. A byte that is not UTF-8 is taken as Latin-1.
func (f *file) next(m *machine) (c rune, ok bool, err error) {
	if !f.read {
		return 0, false, f.failure("read", errNotReadable)
	}
	if f.standard && f.position == len(f.data) {
		line, err := m.Host.ReadLine()
		if err != nil && !errors.Is(err, io.EOF) {
			return 0, false, f.failure("read", err)
		}
		f.data, f.position = []byte(line), 0
	}
	if f.ended = f.position >= len(f.data); f.ended {
		f.lastSize = 0
		return 0, false, nil
	}
	if c, f.lastSize = utf8.DecodeRune(f.data[f.position:]); f.binary || f.lastSize == 1 {
		c, f.lastSize = rune(f.data[f.position]), 1
	}
	f.position += f.lastSize
	return c, true, nil
}

// readUntil returns a list of characters, followed by a tail. Stop is asked
// whether to keep each, and whether it is the last.
func (f *file) readUntil(m *machine, tail value, stop func(c rune, count int64) (keep, done bool)) (list value, count int64, err error) {
	end := &list
	for done := false; !done; {
		c, ok, err := f.next(m)
		if err == nil {
			err = m.Reserve(consBytes)
		}
		if err != nil {
			return list, count, err
		}
		keep := false
		if done = !ok; ok {
			keep, done = stop(c, count+1)
		}
		if keep {
			pair := &store.Cons{Head: store.Int(c)}
			*end, end, count = pair.Value(), &pair.Tail, count+1
		}
	}
	*end = tail
	return list, count, nil
}

// readFile returns Characters#Count. Unless it is asked for all, it waits for
// no more than one line of standard input.
func readFile(m *machine, args []value) (value, error) {
	f, all, size := entity[*file](args[0]), args[1] == store.Atom("all"), int64(math.MaxInt64)
	switch {
	case all:
	case args[1] == zero:
		return newPair(args[2], zero), nil
	case types["natural"].Has(args[1]):
		size = clamped(args[1])
	default:
		return value{}, store.TypeError("`size`", "all, or an integer that is not negative", args[1])
	}
	list, count, err := f.readUntil(m, args[2], func(_ rune, count int64) (keep, done bool) {
		return true, count == size || !all && f.position == len(f.data)
	})
	return newPair(list, store.Int(count)), err
}

func readLine(m *machine, args []value) (value, error) {
	f := entity[*file](args[0])
	line, count, err := f.readUntil(m, store.Nil, func(c rune, _ int64) (keep, done bool) { return c != '\n', c == '\n' })
	if count == 0 && f.ended {
		return store.False, err
	}
	return line, err
}

func readCharacter(m *machine, args []value) (value, error) {
	c, ok, err := entity[*file](args[0]).next(m)
	if !ok {
		return store.False, err
	}
	return store.Int(c), nil
}

// writeFile returns the number of bytes that it wrote.
func writeFile(m *machine, args []value) (value, error) {
	f := entity[*file](args[0])
	text, err := textOf(m, "`write`", args[1])
	if f.binary {
		text = string(latin1(text))
	}
	switch {
	case err != nil:
	case !f.write:
		err = f.failure("write", errNotWritable)
	case f.standard:
		m.Write(f.stream, text)
	default:
		err = f.put(m, []byte(text))
	}
	return store.Int(len(text)), err
}

func (f *file) put(m *machine, bytes []byte) error {
	if f.append {
		f.position = len(f.data)
	}
	appending, end := f.position == len(f.data), f.position+len(bytes)
	if more := end - len(f.data); more > 0 {
		if err := m.Reserve(int64(more)); err != nil {
			return err
		}
		f.data = append(f.data, make([]byte, more)...)
	}
	copy(f.data[f.position:], bytes)
	if f.position, f.lastSize = end, 0; !appending {
		bytes = f.data
	}
	if err := m.Host.WriteFile(f.name, bytes, appending); err != nil {
		return f.failure("write", err)
	}
	return nil
}

// seekFile returns the new position.
func seekFile(_ *machine, args []value) (value, error) {
	f := entity[*file](args[0])
	from, known := map[value]int{store.Atom("set"): 0, store.Atom("current"): f.position, store.Atom("end"): len(f.data)}[args[1]]
	if !known {
		return value{}, store.TypeError("`whence`", "set, current or 'end'", args[1])
	}
	offset, err := checked("`offset`", "int", args[2])
	switch {
	case err != nil:
		return value{}, err
	case f.standard:
		return value{}, f.failure("seek in", errors.New("it has no positions"))
	case int64(from)+clamped(offset) < 0 || clamped(offset) > 1<<50:
		return value{}, f.failure("seek in", errors.New("there is no such position"))
	}
	f.position, f.lastSize, f.ended = from+int(offset.Int()), 0, false
	return store.Int(f.position), nil
}
