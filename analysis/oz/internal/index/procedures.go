// This file indexes definitions and calls.

package index

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func isDefinition(node syntax.Node) bool { return syntax.NameOf(node) != nil }

func procedureShape(procedure *syntax.Procedure) *shape {
	value := &shape{kind: analysis.Function, noun: "a procedure"}
	keyword := "proc"
	if procedure.Function {
		keyword, value.noun, value.result = "fun", "a function", last(procedure.Body)
	}
	if slices.ContainsFunc(procedure.Flags, func(flag *syntax.Atom) bool { return flag.Value == "lazy" }) {
		keyword, value.noun = keyword+" lazy", "a lazy function"
	}
	parameters := make([]string, len(procedure.Parameters))
	for i, parameter := range procedure.Parameters {
		parameters[i] = brief(parameter)
	}
	value.signature = head(keyword, brief(procedure.Name), parameters)
	return value
}

func head(keyword, name string, parameters []string) *analysis.Signature {
	open := keyword + " {" + name
	if len(parameters) > 0 {
		open += " "
	}
	return &analysis.Signature{Open: open, Separator: " ", Close: "}", Parameters: parameters}
}

// brief is the text of a part of a head, on one line and with any `?` before it.
func brief(node syntax.Node) string {
	const longest = 80
	span := node.Span()
	if span.Start > 0 && span.File.Text[span.Start-1] == '?' {
		span.Start--
	}
	text := span.Text()
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	if strings.ContainsAny(text, "\r\n") {
		text = strings.Join(strings.Fields(text), " ")
	}
	return text
}

// define indexes a procedure, class or functor. The whole is the phrase that
// gives it a name, which is a variable or else names the given member.
func (b *builder) define(node syntax.Node, member *analysis.Symbol, name, whole syntax.Node) {
	symbol := member
	variable, isVariable := name.(*syntax.Variable)
	switch {
	case isVariable:
		symbol = b.symbol(variable.Symbol)
		b.occur(name, symbol, true)
	case member != nil:
		b.occur(name, member, true)
	default:
		b.walk(name)
	}
	if symbol != nil && symbol.InLibrary() {
		symbol = nil
	}
	if own := syntax.NameOf(node); own != name {
		b.walk(own)
	}

	switch n := node.(type) {
	case *syntax.Procedure:
		defer b.enter(symbol, analysis.Function, whole.Span(), n.Head.Span(), name.Span())()
		b.walk(n.Parameters...)
		b.walk(n.Body)
	case *syntax.Class:
		defer b.enter(symbol, analysis.Class, whole.Span(), n.Head.Span(), name.Span())()
		b.classParts(n)
	case *syntax.Functor:
		defer b.enter(symbol, analysis.Module, whole.Span(), n.Head.Span(), name.Span())()
		b.functorParts(n)
	}
}

// outline adds a definition. The symbol may be nil.
func (b *builder) outline(symbol *analysis.Symbol, whole, head, name analysis.Span) *analysis.Definition {
	definition := &analysis.Definition{Symbol: symbol, Span: whole, Head: head, Name: name, Parent: b.definition}
	b.index.Definitions = append(b.index.Definitions, definition)
	if symbol != nil {
		// Another name for a procedure does not define one.
		if definition.Kind = symbol.Kind; definition.Callable() {
			definition.Kind = analysis.Variable
		}
		if symbol.Definition == nil {
			symbol.Definition = definition
		}
	}
	return definition
}

// enter adds a definition, and makes it the current one until leave is called.
func (b *builder) enter(symbol *analysis.Symbol, kind analysis.SymbolKind, whole, head, name analysis.Span) (leave func()) {
	definition, caller := b.definition, b.caller
	b.definition = b.outline(symbol, whole, head, name)
	b.definition.Kind = kind
	if symbol != nil && symbol.Definition == b.definition {
		if doc := commentOnDefinition(whole, head); doc != "" {
			symbol.Doc = doc
		}
	}
	if symbol != nil && b.definition.Callable() {
		b.caller = b.definition
	}
	return func() { b.definition, b.caller = definition, caller }
}

func (b *builder) inProcedure() bool {
	return b.definition != nil && b.definition.Callable()
}

// field indexes the field of a record whose features are known, if it is one.
func (b *builder) field(field *syntax.Field) bool {
	feature := b.members[field]
	switch {
	case feature == nil:
		return false
	case isDefinition(field.Value):
		b.scopesOf(field.Value)
		b.define(field.Value, feature, field.Feature, field)
	default:
		b.occur(field.Feature, feature, true)
		b.walk(field.Value)
	}
	return true
}

func (b *builder) call(call *syntax.Call) {
	b.walk(call.Callee)
	name, callee := call.Callee, (*analysis.Symbol)(nil)
	switch n := name.(type) {
	case *syntax.Variable:
		callee = b.symbol(n.Symbol)
	case *syntax.Binary:
		if n.Operator == "." {
			name, callee = n.Right, b.selected(n)
		}
	}
	entry := analysis.Call{Name: name.Span(), Callee: callee, Caller: b.caller}
	before := call.Callee
	for i, argument := range call.Arguments {
		entry.Arguments = append(entry.Arguments, analysis.Argument{Span: argument.Span(), Parameter: i, Hint: hint(callee, i, argument)})
		before = argument
	}
	entry.Inside = inside(call, call.Callee, before)
	b.index.Calls = append(b.index.Calls, entry)

	switch arguments := call.Arguments; {
	case len(arguments) == 1:
		b.send(b.shapeOf(call.Callee), arguments[0])
	case len(arguments) >= 2 && calls(call, "Object", "new"):
		b.walk(arguments[0])
		b.send(b.shapeOf(arguments[0]), arguments[1])
		b.walk(arguments[2:]...)
	default:
		b.walk(arguments...)
	}
}

// inside is where a cursor is at the arguments of a call or a message, given
// its first and last parts.
func inside(whole, first, last syntax.Node) analysis.Span {
	span := whole.Span()
	if first.Span().File != span.File || last.Span().File != span.File {
		return analysis.Span{}
	}
	_, size := utf8.DecodeRuneInString(span.File.Text[first.Span().End:])
	span.Start = first.Span().End + max(size, 1)
	if span.End > last.Span().End && strings.ContainsRune("})", rune(span.File.Text[span.End-1])) {
		span.End--
	} else {
		span.End = skipSpace(span.File.Text, span.End)
	}
	if span.End < span.Start {
		return analysis.Span{}
	}
	return span
}

func isPlainVariable(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first) && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
}

// hint names the parameter that a constant is for. It is no help where there
// is only one, nor where the library calls it X or Xs.
func hint(callee *analysis.Symbol, parameter int, argument syntax.Node) string {
	switch argument.(type) {
	case *syntax.Int, *syntax.Float, *syntax.Atom, *syntax.Name, *syntax.String:
	default:
		return ""
	}
	if callee == nil || callee.Signature == nil || len(callee.Signature.Parameters) < max(2, parameter+1) {
		return ""
	}
	name := strings.TrimPrefix(callee.Signature.Parameters[parameter], "?")
	if !isPlainVariable(name) || callee.InLibrary() && len(name) <= 2 {
		return ""
	}
	return name + ":"
}
