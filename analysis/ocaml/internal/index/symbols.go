package index

// This file describes entities: their kinds, their types and what they capture.

import (
	"errors"
	"fmt"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/check"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

func (b *Builder) symbolsOf(entities []*check.Entity) (symbols []*analysis.Symbol) {
	for _, entity := range entities {
		if entity.Space != check.Unread {
			symbols = append(symbols, b.symbol(entity))
		}
	}
	return symbols
}

func (b *Builder) symbol(entity *check.Entity) *analysis.Symbol {
	if known := b.symbols[entity]; known != nil || entity == nil {
		return known
	}
	// A specification and its one implementation are one symbol.
	declared := entity.Root()
	if len(declared.Implementations) == 1 && !b.shared[declared] {
		declared = declared.Implementations[0]
	}
	symbol := &analysis.Symbol{Name: entity.Name, Doc: entity.Doc, Declaration: declared.Span}
	if b.symbols[entity] = symbol; symbol.Doc == "" {
		symbol.Doc = declared.Doc
	}
	switch {
	case b.shared[declared]:
		symbol.Fixed = "a signature ties its name to that of something else"
	case operator.Alone(entity.Name) != entity.Name:
		symbol.Fixed = "another operator might bind more or less tightly"
	case declared.Span.End == 0:
		symbol.Fixed = "it is named after its file"
	}
	b.describe(symbol, entity)
	return symbol
}

func (b *Builder) describe(symbol *analysis.Symbol, entity *check.Entity) {
	switch entity.Space {
	case check.Values:
		b.describeValue(symbol, entity)
	case check.Types:
		symbol.Kind, symbol.Description = analysis.Type, "a type"
		symbol.Synopsis = "type " + new(types.Printer).Declaration(entity.Declaration)
	case check.Constructors:
		symbol.Kind, symbol.Description = analysis.Constructor, "a constructor of the type "+entity.Declaration.Name
		if symbol.Synopsis = new(types.Printer).Constructor(entity.Constructor); entity.Constructor.Exception {
			symbol.Description, symbol.Synopsis = "an exception", "exception "+symbol.Synopsis
		}
	case check.Fields:
		field := entity.Declaration.Fields[entity.Field]
		symbol.Kind, symbol.Description = analysis.Field, "a field of the type "+entity.Declaration.Name
		if symbol.Synopsis = field.Name + " : " + types.Text(field.Type); field.Mutable {
			symbol.Synopsis = "mutable " + symbol.Synopsis
		}
	default:
		symbol.Kind, symbol.Description = analysis.Module, "a "+string(entity.Space)
		symbol.Members = b.symbolsOf(b.checker.Contents(entity.Module))
	}
}

func (b *Builder) describeValue(symbol *analysis.Symbol, entity *check.Entity) {
	t, p := b.checker.Scheme(entity).Resolved(), b.checker.Printer(entity)
	head := operator.Alone(entity.Name) + " : "
	symbol.Kind, symbol.Description, symbol.Synopsis = analysis.Variable, "a variable", head+p.Type(t)
	if t.Kind == types.Arrow {
		const most = 50
		symbol.Kind, symbol.Description = analysis.Function, "a function"
		symbol.Signature = &analysis.Signature{Open: head, Separator: " -> "}
		for ; t.Kind == types.Arrow && len(symbol.Signature.Parameters) < most; t = t.Parts[1].Resolved() {
			symbol.Signature.Parameters = append(symbol.Signature.Parameters, p.Parameter(t))
		}
		symbol.Signature.Close = " -> " + p.Type(t)
	}
	function := b.functions[definedAs{entity.Extent.File, entity.Extent.End, entity.Name}]
	switch {
	case symbol.InLibrary():
		symbol.Description += " of the library"
		if variable := entity.Variable; variable != nil && variable.Module != "" {
			symbol.Description += "'s module " + variable.Module
		}
	case entity.Parameter:
		if symbol.Kind, symbol.Description = analysis.Parameter, "a parameter"; entity.Owner != nil {
			symbol.Description += " within " + operator.Alone(entity.Owner.Name)
		}
	case function != nil:
		symbol.Description += " that captures " + Captured(function, strings.Clone)
	}
}

// Captured lists what a function's closure takes from around it, with each name marked up.
func Captured(function *core.Function, markUp func(string) string) string {
	const most = 12
	var names []string
	for _, variable := range function.Free[:min(len(function.Free), most)] {
		names = append(names, markUp(operator.Alone(variable.Name)))
	}
	if more := len(function.Free) - most; more > 0 {
		names = append(names, fmt.Sprintf("%d more", more))
	}
	switch last := len(names) - 1; last {
	case -1:
		return "nothing"
	case 0:
		return names[0]
	default:
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
}

// CheckName says why a symbol cannot be spelled in a given way.
func CheckName(symbol *analysis.Symbol, name string) error {
	capital := symbol.Kind == analysis.Module || symbol.Kind == analysis.Constructor
	switch {
	case syntax.IsKeyword(name):
		return fmt.Errorf("%s is a keyword", name)
	case name == "" || name == "_" || strings.ContainsFunc(name, func(r rune) bool { return r > 127 || !syntax.IsNameByte(byte(r)) }):
		return errors.New("a name has only letters, digits, _ and '")
	case capital && (name[0] < 'A' || name[0] > 'Z'):
		return fmt.Errorf("the name of %s starts with a capital letter", symbol.Description)
	case !capital && name[0] < '_':
		return errors.New("this name must start with a small letter or _")
	}
	return nil
}
