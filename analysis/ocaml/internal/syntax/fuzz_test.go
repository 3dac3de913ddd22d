package syntax_test

import (
	"reflect"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
)

// Any text gives a tree that lies in it, and nothing is passed over in silence.
func FuzzParse(f *testing.F) {
	for _, text := range ocamltest.Samples(f, "../../../..") {
		f.Add(text, false)
	}
	f.Add("type 'a t\nval empty : 'a t\nexception Empty\nmodule M : sig val ( + ) : int end with type t = int\ninclude S", true)
	f.Fuzz(func(t *testing.T, text string, isInterface bool) {
		file := analysis.NewFile("fuzz.ml", text)
		tree, diagnostics := syntax.Parse(file.Whole(), isInterface)
		ocamltest.CheckDiagnostics(t, file, diagnostics)
		for _, region := range tree.Regions {
			ocamltest.CheckSpans(t, file, "a region", region.Span)
		}
		end := 0
		for _, item := range tree.Items {
			if item.Start < end {
				t.Fatalf("the item at %d overlaps the one before it", item.Start)
			}
			if end = item.End; item.Broken && len(diagnostics) == 0 {
				t.Fatalf("the item at %d is broken for no reason", item.Start)
			}
			visit(reflect.ValueOf(item), func(node syntax.Node) {
				ocamltest.CheckSpans(t, file, "a node", node.Span())
				if _, bad := node.(*syntax.Bad); len(diagnostics) == 0 && (bad || !item.Span().Contains(node.Span())) {
					t.Fatalf("the %T at %d is missing, or not in its item", node, node.Span().Start)
				}
			})
		}
		used, modules := syntax.Needs(file)
		for _, word := range append(used, modules...) {
			ocamltest.CheckSpans(t, file, "a file's name", word.Span())
		}
		_, diagnostics = syntax.ParseExpression(file.Whole())
		ocamltest.CheckDiagnostics(t, file, diagnostics)
	})
}

// visit calls a function for each node in a value.
func visit(v reflect.Value, see func(syntax.Node)) {
	switch v.Kind() {
	case reflect.Interface:
		visit(v.Elem(), see)
	case reflect.Pointer:
		if node, ok := v.Interface().(syntax.Node); ok && !v.IsNil() {
			see(node)
			visit(v.Elem(), see)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			visit(v.Field(i), see)
		}
	case reflect.Slice:
		for i := range v.Len() {
			visit(v.Index(i), see)
		}
	default:
	}
}
