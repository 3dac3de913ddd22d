package lsp_test

// This file has the features that a marker can name. Each asks the server, and
// spells the answer in lines.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/notional-machines/notional/internal/lsptest"
)

var features = map[string]func(marker) []string{
	"diagnostics": marker.diagnostics,
	"hover":       marker.hover,
	"describe":    marker.describe, // a hover without the translation
	"definition":  func(m marker) []string { return m.locations("definition") },
	"declaration": func(m marker) []string { return m.locations("declaration") },
	"references":  func(m marker) []string { return m.locations("references") },
	"highlights":  marker.highlights,
	"links":       marker.links,
	"symbols":     marker.symbols,
	"search":      marker.search, // for the second argument
	"calls":       marker.calls,
	"complete":    marker.complete, // the first few or, given more arguments, where those rank
	"signature":   marker.signature,
	"rename":      marker.rename, // to the second argument
	"actions":     marker.actions,
	"format":      func(m marker) []string { return m.formatted("formatting", nil) },
	"formatline":  func(m marker) []string { return m.formatted("rangeFormatting", m.line()) },
	"typed":       func(m marker) []string { return m.formatted("onTypeFormatting", nil) },
	"tokens":      marker.tokens,
	"folds":       marker.folds,
	"selections":  marker.selections,
	"hints":       marker.hints,
	"lenses":      marker.lenses,
	"values":      marker.values, // when stopped at the cursor
	"kernel":      marker.kernel, // with the links from the marker's line
	"stages":      marker.stages, // of the whole file if the marker has no argument
}

// params has all that any request about the cursor or the document needs.
func (m marker) params() object {
	cursor := &protocol.Range{Start: m.position, End: m.position}
	return object{
		"textDocument": object{"uri": string(m.document)},
		"position":     &m.position, "positions": []protocol.Position{m.position},
		"range":   new(lsptest.Range(0, 0, 1<<20, 0)),
		"context": object{"includeDeclaration": true, "stoppedLocation": cursor},
	}
}

func (m marker) line() *protocol.Range {
	return new(lsptest.Range(int(m.position.Line), 0, int(m.position.Line)+1, 0))
}

func ask[Result any](m marker, method string) Result {
	return lsptest.Call[Result](m.Client, "textDocument/"+method, m.params())
}

func each[Item any](items []Item, spell func(Item) string) (lines []string) {
	for _, item := range items {
		lines = append(lines, spell(item))
	}
	return lines
}

func (m marker) show(at protocol.Range) string { return show(m.t, m.texts[m.document], at) }

func (m marker) location(at protocol.Location) string {
	return m.name(at.URI) + ":" + show(m.t, m.texts[at.URI], at.Range)
}

// diagnostics gives the codes, so that a message can be reworded without a change here.
func (m marker) diagnostics() []string {
	return each(m.Published(m.document), func(d protocol.Diagnostic) string {
		if d.Severity == protocol.DiagnosticSeverityHint {
			return ""
		}
		return fmt.Sprintf("%s [%s]", m.show(d.Range), d.Code)
	})
}

func (m marker) hover() []string {
	hover := ask[*protocol.Hover](m, "hover")
	if hover == nil {
		return nil
	}
	return []string{"at " + m.show(*hover.Range), hover.Contents.(*protocol.MarkupContent).Value}
}

func (m marker) describe() []string {
	description, _, _ := strings.Cut(strings.Join(m.hover(), "\n"), "\n\n---")
	return []string{strings.ReplaceAll(description, "\n\n", "\n")}
}

func (m marker) locations(method string) []string {
	return each(ask[[]protocol.Location](m, method), m.location)
}

func (m marker) highlights() []string {
	return each(ask[[]protocol.DocumentHighlight](m, "documentHighlight"), func(h protocol.DocumentHighlight) string {
		return m.show(h.Range) + []string{2: " read", 3: " write"}[h.Kind]
	})
}

func (m marker) links() []string {
	return each(ask[[]protocol.DocumentLink](m, "documentLink"), func(link protocol.DocumentLink) string {
		return m.show(link.Range) + " → " + m.name(*link.Target)
	})
}

var symbolKinds = []string{1: "file", 2: "module", 5: "class", 6: "method", 8: "field", 10: "type", 12: "function", 13: "variable", 22: "constructor"}

func (m marker) symbols() (lines []string) {
	var list func(symbols []protocol.DocumentSymbol, margin string)
	list = func(symbols []protocol.DocumentSymbol, margin string) {
		for _, symbol := range symbols {
			lines = append(lines, fmt.Sprintf("%s%s %s: %s", margin, symbolKinds[symbol.Kind], symbol.Name, m.show(symbol.Range)))
			list(symbol.Children, margin+"  ")
		}
	}
	list(ask[[]protocol.DocumentSymbol](m, "documentSymbol"), "")
	return lines
}

func (m marker) search() []string {
	found := lsptest.Call[[]protocol.SymbolInformation](m.Client, "workspace/symbol", object{"query": m.arguments[1]})
	return each(found, func(symbol protocol.SymbolInformation) string {
		name := symbol.Name
		if symbol.ContainerName != nil {
			name += " in " + *symbol.ContainerName
		}
		return name + ": " + m.location(symbol.Location)
	})
}

func (m marker) calls() (lines []string) {
	spell := func(direction string, item protocol.CallHierarchyItem, in uri.URI, ranges []protocol.Range) {
		places := each(ranges, func(at protocol.Range) string { return m.location(protocol.Location{URI: in, Range: at}) })
		lines = append(lines, fmt.Sprintf("%s %s %s: %s", direction, symbolKinds[item.Kind], item.Name, strings.Join(places, ", ")))
	}
	outgoing := func(direction string, item protocol.CallHierarchyItem) {
		for _, call := range lsptest.Call[[]protocol.CallHierarchyOutgoingCall](m.Client, "callHierarchy/outgoingCalls", object{"item": &item}) {
			spell(direction, call.To, item.URI, call.FromRanges)
		}
	}
	for _, item := range ask[[]protocol.CallHierarchyItem](m, "prepareCallHierarchy") {
		for _, call := range lsptest.Call[[]protocol.CallHierarchyIncomingCall](m.Client, "callHierarchy/incomingCalls", object{"item": &item}) {
			if spell("from", call.From, call.From.URI, call.FromRanges); call.From.Kind == protocol.SymbolKindFile {
				outgoing("  which calls", call.From)
			}
		}
		outgoing("to", item)
	}
	return lines
}

func (m marker) complete() []string {
	items := ask[protocol.CompletionList](m, "completion").Items
	if len(items) == 0 {
		return nil
	}
	labels := each(items, func(item protocol.CompletionItem) string { return item.Label })
	lines := []string{"for " + m.show(items[0].TextEdit.(*protocol.TextEdit).Range)}
	if len(m.arguments) > 1 {
		return append(lines, each(m.arguments[1:], func(label string) string {
			if !slices.Contains(labels, label) {
				return label + ": not offered"
			}
			detail, _ := items[slices.Index(labels, label)].Detail.Get()
			return strings.TrimSuffix(label+": offered, "+detail, ", ")
		})...)
	}
	// The library and the keywords come last, and would drown the rest.
	if library := slices.Index(labels, libraryStart(m)); library >= 0 {
		labels = append(labels[:library], "…")
	}
	return append(lines, strings.Join(labels, " "))
}

// libraryStart is what is offered first where nothing is declared.
func libraryStart(m marker) string {
	m.Open("untitled:empty", "oz", "")
	return lsptest.Call[protocol.CompletionList](m.Client, "textDocument/completion", lsptest.At("untitled:empty", 0, 0)).Items[0].Label
}

func (m marker) signature() []string {
	help := ask[*protocol.SignatureHelp](m, "signatureHelp")
	if help == nil {
		return nil
	}
	signature := help.Signatures[0]
	label := []rune(signature.Label)
	if active, _ := help.ActiveParameter.Get(); int(active) < len(signature.Parameters) {
		at := signature.Parameters[active].Label.(protocol.ParameterInformationLabelTuple)
		label = slices.Insert(slices.Insert(label, int(at[1]), '»'), int(at[0]), '«')
	}
	doc, _ := signature.Documentation.(protocol.String)
	return []string{string(label), string(doc)}
}

// changes gives the lines that an edit makes new.
func (m marker) changes(edit *protocol.WorkspaceEdit) (lines []string) {
	after := map[uri.URI]string{}
	for _, change := range edit.DocumentChanges {
		change := change.(*protocol.TextDocumentEdit)
		var edits []protocol.TextEdit
		for _, edit := range change.Edits {
			edits = append(edits, *edit.(*protocol.TextEdit))
		}
		after[change.TextDocument.URI] = applied(m.t, m.texts[change.TextDocument.URI], edits)
	}
	for _, document := range slices.Sorted(maps.Keys(after)) {
		lines = append(lines, newLines(m.name(document), m.texts[document], after[document])...)
	}
	return lines
}

func newLines(name, before, after string) (lines []string) {
	old, now := strings.Split(before, "\n"), strings.Split(after, "\n")
	for i, line := range now {
		if fromEnd := i + len(old) - len(now); (i >= len(old) || line != old[i]) && (fromEnd < 0 || line != old[fromEnd]) {
			lines = append(lines, fmt.Sprintf("%s:%d|%s|", name, i+1, line))
		}
	}
	return lines
}

func (m marker) rename() []string {
	if _, err := m.Try("textDocument/prepareRename", m.params()); err != nil {
		return []string{"refused at once: " + err.Error()}
	}
	result, err := m.Try("textDocument/rename", lsptest.With(m.params(), "newName", m.arguments[1]))
	if err != nil {
		return []string{"refused: " + err.Error()}
	}
	return m.changes(new(lsptest.Decode[protocol.WorkspaceEdit](m.Client, result)))
}

func (m marker) actions() (lines []string) {
	params := lsptest.With(m.params(), "range", &protocol.Range{Start: m.position, End: m.position})
	params["context"] = object{"diagnostics": []any{}, "only": m.arguments[1:]}
	for _, action := range lsptest.Call[[]protocol.CodeAction](m.Client, "textDocument/codeAction", params) {
		if *action.Kind != protocol.CodeActionKindQuickFix {
			lines = append(lines, action.Title)
		}
		lines = append(lines, m.changes(action.Edit)...)
	}
	return lines
}

func (m marker) formatted(method string, within *protocol.Range) []string {
	params := m.params()
	if within != nil {
		params["range"] = within
	}
	edits := lsptest.Call[[]protocol.TextEdit](m.Client, "textDocument/"+method, params)
	return newLines(m.name(m.document), m.texts[m.document], applied(m.t, m.texts[m.document], edits))
}

func (m marker) tokens() (lines []string) {
	legend := connect(m.t).Initialize(nil).Capabilities.SemanticTokensProvider.(*protocol.SemanticTokensOptions).Legend
	var at protocol.Position
	for token := range slices.Chunk(ask[protocol.SemanticTokens](m, "semanticTokens/full").Data, 5) {
		if token[0] > 0 {
			at = protocol.Position{Line: at.Line + token[0]}
		}
		at.Character += token[1]
		line := m.show(protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + token[2]}}) + ": " + legend.TokenTypes[token[3]]
		for i, modifier := range legend.TokenModifiers {
			if token[4]&(1<<i) != 0 {
				line += " " + modifier
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (m marker) folds() []string {
	return each(ask[[]protocol.FoldingRange](m, "foldingRange"), func(fold protocol.FoldingRange) string {
		return strings.TrimSpace(fmt.Sprintf("%d-%d %s", fold.StartLine+1, fold.EndLine+1, fold.Kind))
	})
}

func (m marker) selections() (lines []string) {
	for selection := &ask[[]protocol.SelectionRange](m, "selectionRange")[0]; selection != nil; selection = selection.Parent {
		lines = append(lines, m.show(selection.Range))
	}
	return lines
}

func (m marker) hints() []string {
	var edits []protocol.TextEdit
	for _, hint := range ask[[]protocol.InlayHint](m, "inlayHint") {
		edits = append(edits, protocol.TextEdit{Range: protocol.Range{Start: hint.Position, End: hint.Position}, NewText: fmt.Sprintf("«%s»", hint.Label)})
	}
	return newLines(m.name(m.document), m.texts[m.document], applied(m.t, m.texts[m.document], edits))
}

func (m marker) lenses() []string {
	return each(ask[[]protocol.CodeLens](m, "codeLens"), func(lens protocol.CodeLens) string {
		return fmt.Sprintf("%s: %s, %s %s", m.show(lens.Range), lens.Command.Title, lens.Command.Command, lens.Command.Arguments)
	})
}

func (m marker) values() []string {
	return each(ask[[]protocol.InlineValueVariableLookup](m, "inlineValue"), func(value protocol.InlineValueVariableLookup) string {
		return m.show(value.Range) + " as " + *value.VariableName
	})
}

func (m marker) kernel() []string {
	result := lsptest.Call[struct {
		Level string `json:"level"`
		Text  string `json:"text"`
		Links []struct {
			Source protocol.Range `json:"source"`
			Kernel protocol.Range `json:"kernel"`
		} `json:"links"`
	}](m.Client, "notional/kernel", lsptest.With(lsptest.In(m.document), "level", strings.Join(m.arguments[1:], "")))
	lines := []string{result.Level, strings.TrimSpace(result.Text)}
	for _, link := range result.Links {
		if link.Source.Start.Line == m.position.Line {
			lines = append(lines, m.show(link.Source)+" ↔ "+show(m.t, result.Text, link.Kernel))
		}
	}
	return lines
}

func (m marker) stages() (lines []string) {
	params := m.params()
	if m.arguments == nil {
		delete(params, "position")
	}
	result := lsptest.Call[struct {
		Stages []map[string]string `json:"stages"`
	}](m.Client, "notional/stages", params)
	previous := ""
	for _, stage := range result.Stages {
		if lines = append(lines, stage["name"]+":"); stage["text"] != previous {
			lines, previous = append(lines, strings.TrimSpace(stage["text"])), stage["text"]
		}
	}
	return lines
}
