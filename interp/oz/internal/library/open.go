package library

// This file opens files for the classes in oz/Open.oz. A host has no open
// files, so one is read whole when it is opened, and each write is passed on.

import (
	"errors"
	"io/fs"
	"slices"
	"strings"
	"syscall"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var openModule = module{name: "Open", doc: "Files and standard input and output, as classes. Text is UTF-8.", system: true, entries: allMissing("html pipe socket")}

// fileFlags are the flags that a file is opened with.
type fileFlags struct{ read, write, append, create, truncate, exclude, binary bool }

func flagsIn(m *machine, list value) (flags fileFlags, err error) {
	var text bool // which changes nothing
	byName := map[string]*bool{
		"read": &flags.read, "write": &flags.write, "append": &flags.append, "create": &flags.create,
		"truncate": &flags.truncate, "exclude": &flags.exclude, "binary": &flags.binary, "text": &text,
	}
	names, err := featuresIn(m, "`flags`", list)
	if err != nil {
		return flags, err
	}
	for _, name := range names {
		if !name.Is(store.KindAtom) || byName[name.Text()] == nil {
			detail := store.Tuple(store.Atom("open"), store.Atom("illegalFlags"), store.Unit, list)
			return flags, store.Raisef(store.Wrap("system", detail), "file-error",
				"%v is no flag of a file: the flags are read, write, append, create, truncate, exclude, text and binary", name)
		}
		*byName[name.Text()] = true
	}
	flags.read = flags.read || !flags.write
	return flags, nil
}

// standardInput is what has been read from the host's standard input, for all who open it.
type standardInput struct{ buffer }

// openFile takes a name and a list of flags.
func openFile(m *machine, args []value) (value, error) {
	name, err := args[0].Determined()
	if err != nil {
		return value{}, err
	}
	f := &file{buffer: new(buffer), standard: true}
	if f.name, err = textOf(m, "the name of a file", name); err != nil {
		return value{}, err
	}
	flags, err := flagsIn(m, args[1])
	switch {
	case err != nil:
	case name == store.Atom("stdin"):
		f.buffer, f.fileFlags = &engine.Local[standardInput](m).buffer, fileFlags{read: true, binary: flags.binary}
	case name == store.Atom("stdout"):
		f.stream, f.fileFlags = interp.Stdout, fileFlags{write: true, binary: flags.binary}
	case name == store.Atom("stderr"):
		f.stream, f.fileFlags = interp.Stderr, fileFlags{write: true, binary: flags.binary}
	default:
		f.name, f.fileFlags, f.standard = strings.TrimPrefix(f.name, "file://"), flags, false
		err = f.open(m)
	}
	if err != nil {
		return value{}, err
	}
	return m.Store.NewEntity(f), nil
}

func (f *file) open(m *machine) error {
	data, err := m.Host.ReadFile(f.name)
	switch {
	case err == nil && f.create && f.exclude:
		err = syscall.EEXIST
	case err == nil && f.write && f.truncate, errors.Is(err, fs.ErrNotExist) && f.create:
		data, err = nil, m.Host.WriteFile(f.name, nil, false)
	}
	if err != nil {
		return f.failure("open", err)
	}
	f.data = slices.Clone(data) // a host may keep its own
	return m.Reserve(int64(len(data)))
}

// failure returns the exception for an operation that the host, or the file's flags, refused.
func (f *file) failure(operation string, err error) error {
	number, _ := errors.AsType[syscall.Errno](err)
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	reason := err.Error()
	detail := store.Tuple(store.Atom("os"), store.Atom("os"), store.Atom(operation), store.Int(int(number)), store.Atom(reason))
	if errors.Is(err, fs.ErrNotExist) && f.write && !f.create {
		reason += "; add the flag create to make it"
	}
	return store.Raisef(store.Wrap("system", detail), "file-error", "cannot %s %q: %s", operation, f.name, reason)
}
