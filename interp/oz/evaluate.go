package oz

// This file evaluates what is typed into a debugger. The text becomes the body
// of a procedure, in a little program that declares the frame's identifiers,
// and goes through the ordinary front end.

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A snippet is a text as a procedure. Its parameters are the frame's
// identifiers that it uses, then self in a method, and then its result.
type snippet struct {
	source *kernel.Procedure
	uses   []string
	self   string // the frame's identifier for it
}

// snippets keeps expressions, since a breakpoint's condition is evaluated often.
type snippets map[snippetKey]*snippet

type snippetKey struct {
	text  string
	scope any
}

// lookUp finds an identifier in the frame's environment, or else at the top level.
func (c context) lookUp(name string) (store.Value, bool) {
	if c.in != nil {
		if v, found := c.at.LookUp(name); found {
			return v, true
		}
	}
	for _, b := range slices.Backward(c.inScope()) {
		if b.Identifier.Name == name {
			return b.Value, true
		}
	}
	return store.Value{}, false
}

func (c context) inScope() []engine.Binding {
	if c.in == nil {
		return c.environment()
	}
	return visible(append(c.Declared(), c.environment()...))
}

func (c context) evaluate(text string) (store.Value, error) {
	if strings.TrimSpace(text) == "" {
		return store.Value{}, errors.New("there is nothing to evaluate")
	}
	if v, found := c.lookUpWord(text); found {
		return v, nil
	}
	cache, key := engine.Local[snippets](c.Machine), snippetKey{text: text}
	if c.in != nil {
		key.scope = c.at.Scope()
	}
	s := (*cache)[key]
	if s == nil {
		var err error
		if s, err = c.compile(text, true); err != nil {
			return store.Value{}, c.unlessStatement(text, err)
		}
		if *cache == nil || len(*cache) > 100 {
			*cache = snippets{}
		}
		(*cache)[key] = s
	}
	v, err := c.Machine.Evaluate(s.source, func(result store.Value) []store.Value { return c.arguments(s, result) })
	if _, arity := errors.AsType[*engine.ArityError](err); arity {
		err = c.unlessStatement(text, err)
	}
	return v, err
}

// lookUpWord is lookUp for a text that is just an identifier.
func (c context) lookUpWord(text string) (store.Value, bool) {
	if text = strings.TrimSpace(text); text == "" || strings.ContainsFunc(text, endsIdentifier) {
		return store.Value{}, false
	}
	return c.lookUp(text)
}

// unlessStatement returns an expression's error, unless the text makes sense as a statement.
func (c context) unlessStatement(text string, err error) error {
	if _, statementErr := c.compile(text, false); statementErr == nil {
		return &interp.EffectError{Message: "this is a statement, and has no value"}
	}
	return err
}

func (c context) Evaluate(text string) (interp.Item, error) {
	v, err := c.evaluate(text)
	if err != nil {
		return interp.Item{}, err
	}
	return c.item(text, v), nil
}

func (c context) Test(text string) (bool, error) {
	v, err := c.evaluate(text)
	if v = v.Deref(); err == nil && v != store.True && v != store.False {
		err = fmt.Errorf("a condition must be true or false, but this one is %v", v)
	}
	return v == store.True, err
}

func (c context) Execute(text string) (interp.Item, error) {
	s, err := c.compile(text, false)
	expression := err != nil
	if expression {
		if s, err = c.compile(text, true); err != nil {
			return interp.Item{}, err
		}
	}
	result := store.NewVariable()
	if remark, err := c.Machine.Execute(s.source, c.arguments(s, result)); err != nil || remark != "" || !expression {
		return interp.Item{Value: remark}, err
	}
	return c.item(text, result), nil
}

func (c context) arguments(s *snippet, result store.Value) []store.Value {
	arguments := make([]store.Value, len(s.uses), len(s.uses)+2)
	for i, name := range s.uses {
		arguments[i], _ = c.lookUp(name)
	}
	if s.self == "" {
		return append(arguments, result)
	}
	self, _ := c.lookUp(s.self)
	return append(arguments, self, store.Tuple(store.Atom("run"), result))
}

// compile reads a text as an expression or as a statement.
func (c context) compile(text string, expression bool) (*snippet, error) {
	s := &snippet{}
	var declarations strings.Builder
	for _, b := range c.inScope() {
		if b.Identifier.Generated && strings.HasPrefix(b.Identifier.Name, "Self") {
			s.self = b.Identifier.Name
		}
		if strings.Contains(text, b.Identifier.Name) {
			declarations.WriteString(c.declaration(b) + " ")
		}
	}
	form, result := "_ = proc {$ %s}\n%s\nend", "_"
	if s.self != "" {
		form = "_ = class $ meth run(%s)\n%s\nend end"
	}
	if expression {
		result = "$"
	}
	file := analysis.NewFile("console", "declare "+declarations.String()+"skip in\n"+fmt.Sprintf(form, result, text))
	program := oz.New(Catalog()).Analyze(file, noFiles{}).(*oz.Program)
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			return nil, errors.New(d.Message)
		}
	}
	kernel.Walk(program.Kernel(analysis.Book).Blocks[0].Body, func(statement kernel.Statement) {
		if p, ok := statement.(*kernel.Procedure); ok && s.source == nil && p.Span.Line() > 1 {
			s.source = &kernel.Procedure{Parameters: slices.Concat(p.Free, p.Parameters), Body: p.Body, Name: "console", Role: kernel.Piece}
			for _, identifier := range p.Free {
				s.uses = append(s.uses, identifier.Name)
			}
		}
	})
	return s, nil
}

// declaration declares an identifier. A procedure gets its arity, by which the
// front end tells a statement from an expression.
func (c context) declaration(b engine.Binding) string {
	name := b.Identifier.String()
	switch code, _ := c.Closure(b.Value.Deref()); {
	case code == nil:
		return name
	case code.Role == kernel.Function:
		return "fun {" + name + strings.Repeat(" _", len(code.Parameters)-1) + "} unit end"
	default:
		return "proc {" + name + strings.Repeat(" _", len(code.Parameters)) + "} skip end"
	}
}

// noFiles keeps `\insert` out of a debugger's texts, which must mean the same in a replay.
type noFiles struct{}

func (noFiles) Open(path string) (*analysis.File, error) {
	return nil, &fs.PathError{Op: "cannot read", Path: path, Err: errors.New("a debugger's console inserts no files")}
}
