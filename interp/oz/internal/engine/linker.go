package engine

// This file gives values to what code does not get from its frame: constants,
// the library, and the variables of `declare`.

import (
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A Library defines the entries of a catalog.
type Library interface {
	Define(entry *catalog.Entry) Definition
}

// A Definition is one way to get the value of a library entry. With none, the
// entry is not supported.
type Definition struct {
	Builtin *Builtin
	// Procedure translates a procedure that is written in Oz. It must have no
	// external references but library names. For a constant, it is a function
	// that is called when the constant is first needed.
	Procedure func() *kernel.Procedure
	Constant  func(m *Machine) Value
}

type linker struct {
	linked  map[[2]string]Value // by module and field
	globals map[*kernel.Identifier]Value
	// declared is the scope after the blocks so far, in an observed machine.
	declared *variable
	// calling is `{P X}`, and unifying is `X=Y`.
	calling, unifying *code
}

func (l *linker) reset() {
	l.linked, l.globals = map[[2]string]Value{}, map[*kernel.Identifier]Value{}
}

func (m *Machine) constant(operand kernel.Operand) Value {
	switch k := operand.(type) {
	case kernel.Atom:
		return store.Atom(string(k))
	case kernel.Int:
		return store.BigInt(k.Int)
	case kernel.Float:
		return store.Float(float64(k))
	case kernel.String:
		return store.String(string(k))
	case *kernel.Library:
		if k.Entry != nil {
			return m.Entry(k.Entry)
		}
		return m.Module(k.Module)
	}
	switch operand {
	case kernel.Name("true"):
		return store.True
	case kernel.Name("false"):
		return store.False
	}
	return store.Unit
}

// Module returns the record of a library module.
func (m *Machine) Module(module *catalog.Module) Value {
	key := [2]string{module.Name}
	if value, ok := m.linked[key]; ok {
		return value
	}
	value := Unsupported(module.Name)
	if !module.Unsupported {
		fields := make([]store.Pair, len(module.Entries))
		for i, entry := range module.Entries {
			fields[i] = store.Pair{Feature: store.Atom(entry.Field), Value: m.Entry(entry)}
		}
		value, _ = store.Record(store.Atom(module.Name), fields...)
	}
	m.linked[key] = value
	return value
}

// Entry returns the value of a library entry.
func (m *Machine) Entry(entry *catalog.Entry) Value {
	key := [2]string{entry.Module.Name, entry.Field}
	if value, ok := m.linked[key]; ok {
		return value
	}
	name := entry.Module.Name + "." + kernel.Atom(entry.Field).String()
	value := Unsupported(name)
	if d := m.Library.Define(entry); d.Constant != nil {
		value = d.Constant(m)
	} else if d.Builtin != nil || d.Procedure != nil {
		k := &code{Signature: store.Signature{Name: name, Arity: entry.Arity()}, builtin: d.Builtin, load: d.Procedure, library: true}
		if value = store.NewProcedure(&k.Signature, 0); entry.Kind == catalog.Constant {
			k.Arity, value = 1, store.NewVariable()
			value.Await(&store.Waiter{Event: store.Needed, Waker: &lazyConstant{m, k, value}})
		}
	}
	m.linked[key] = value
	return value
}

// A lazyConstant runs the code that binds a variable, in a thread of its own.
type lazyConstant struct {
	m        *Machine
	code     *code
	variable Value
}

func (c *lazyConstant) Wake() { c.m.spawn(c.code, &site{code: c.code}, c.variable) }

// Unsupported returns a value that raises as soon as it is used.
func Unsupported(name string) Value {
	return store.Failed(store.Wrap("error", store.Tuple(store.Atom("unsupported"), store.Atom(name))))
}

// global returns the store variable of an identifier that a `declare` introduces.
func (m *Machine) global(identifier *kernel.Identifier) Value {
	if _, ok := m.globals[identifier]; !ok {
		m.globals[identifier] = store.NewVariable()
	}
	return m.globals[identifier]
}

func (m *Machine) globalVariable(identifier *kernel.Identifier) *variable {
	v := &variable{identifier: identifier, home: inCode, value: m.global(identifier), global: true}
	if m.observed() {
		v.stem = m.Store.Stem(identifier.String())
	}
	return v
}

// topLevel is the name of the code of a block.
const topLevel = "top level"

// compileBlocks returns the code of each block that can run. Each is in the
// environment of the `declare`s before it.
func (m *Machine) compileBlocks(program *kernel.Program) (blocks []*code) {
	for _, block := range program.Blocks {
		if !block.Broken {
			source := &kernel.Procedure{Origin: *block.Body.From(), Body: block.Body, Name: topLevel, Role: kernel.Piece}
			blocks = append(blocks, m.newCode(&code{source: source, inherited: m.declared}))
		}
		if declare, ok := block.Body.(*kernel.Local); ok && declare.Global && m.observed() {
			for _, identifier := range declare.Identifiers {
				v := m.globalVariable(identifier)
				v.outer, m.declared = m.declared, v
				if block.Broken {
					m.Store.Christen(v.value, v.stem)
				}
			}
		}
	}
	return blocks
}

// stub returns the code of one statement over some identifiers, compiling it once.
func (m *Machine) stub(cache **code, library bool, names []string, statement func([]kernel.Operand) kernel.Statement) *code {
	if *cache == nil {
		source := &kernel.Procedure{Role: kernel.Piece, Name: "by need"}
		var operands []kernel.Operand
		for _, name := range names {
			identifier := &kernel.Identifier{Name: name}
			source.Parameters, operands = append(source.Parameters, identifier), append(operands, identifier)
		}
		source.Body = statement(operands)
		*cache = m.newCode(&code{source: source, library: library})
	}
	return *cache
}

func (m *Machine) callingCode() *code {
	return m.stub(&m.calling, false, []string{"P", "X"}, func(operands []kernel.Operand) kernel.Statement {
		return &kernel.Apply{Callee: operands[0], Arguments: operands[1:]}
	})
}

func (m *Machine) unifyingCode() *code {
	return m.stub(&m.unifying, true, []string{"X", "Y"}, func(operands []kernel.Operand) kernel.Statement {
		return &kernel.Bind{Target: operands[0], Value: operands[1]}
	})
}

// LoadFunctor returns a function that gives the functor in a source file.
func (m *Machine) LoadFunctor(path string) (Value, error) {
	source, err := m.Load(path)
	if err != nil {
		return Value{}, err
	}
	k := m.newCode(&code{source: source})
	if m.Functors = append(m.Functors, source); m.observed() {
		m.yieldSoon() // for a debugger to give the new code its breakpoints
	}
	return store.NewProcedure(&k.Signature, 0), nil
}
