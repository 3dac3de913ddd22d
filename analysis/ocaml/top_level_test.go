package ocaml_test

import (
	"slices"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/diagnose/diagnosetest"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
)

func piece(text string) analysis.Span { return analysis.NewFile("typed.ml", text).Whole() }

func TestTopLevel(t *testing.T) {
	top, files := language.TopLevel(), diagnosetest.Folder{"other.ml": "let one = 1"}
	for _, step := range []struct {
		text, want string // the echo, or the code of an error
		ran        int    // if it is not 0, the phrases from this one on fail
	}{
		{text: "let r = ref [];;", want: "val r : '_weak1 list ref\n"},
		{text: `let a = r := [Other.one] let b = 1 + "";;`, want: "type-mismatch"},
		{text: "a;;", want: "unbound"},
		{text: "r;;", want: "- : '_weak1 list ref\n"},
		{text: `let c = r := [""] let d = failwith "no" + 1;;`, want: "val c : unit\nval d : int\n", ran: 1},
		{text: "d;;", want: "unbound"},
		{text: "c, r;;", want: "- : unit * string list ref\n"},
		{text: "type t = A;; type t = B;;", want: "type t = A\ntype t = B\n"},
		{text: "A = B;;", want: "type-mismatch"},
	} {
		phrases, diagnostics := top.Feed(piece(step.text), files)
		got := ocamltest.Answers(phrases)
		if len(diagnostics) > 0 {
			got += diagnostics[0].Code
		}
		if got != step.want {
			t.Errorf("%s gives %q, want %q", step.text, got, step.want)
		}
		if step.ran > 0 {
			top.Undo(step.ran)
		}
	}
	// The rejected piece never ran the sibling, so the next to need it must, and only that.
	for _, want := range []int{2, 1} {
		if phrases, _ := top.Feed(piece("Other.one;;"), files); len(phrases) != want {
			t.Errorf("%d phrases, want %d", len(phrases), want)
		}
	}
}

func TestUnfinished(t *testing.T) {
	for text, want := range map[string]bool{"\n": false, "1 +\n": true, "1;; (* done *)\n": false, "\";;\n": true, "(* ;;\n": true} {
		if got := language.Unfinished(text); got != want {
			t.Errorf("Unfinished(%q) = %v", text, got)
		}
	}
}

func TestExpressionInFrame(t *testing.T) {
	program := analyze("type t = A let k = 2 let r = ref [] let f n = n + k let later = 3")
	defined := func(i int) core.Binding { return program.Phrases()[i].Definition.Bindings[0] }
	f := defined(3).Value.(*core.Function)
	k, r, n := defined(1).Pattern.(*core.Bind).Variable, defined(2).Pattern.(*core.Bind).Variable, f.Cases[0].Pattern.(*core.Bind).Variable
	if !slices.Equal(f.Free, []*core.Variable{k}) {
		t.Errorf("f captures %v, want k", f.Free)
	}
	for text, want := range map[string]string{
		"n + k, A": "int * t", "1 :: !r": "int list", `"" :: !r`: "string list", "fun x -> x": "'a -> 'a",
		"later": "unbound", `n ^ ""`: "type-mismatch", "n +": "syntax",
	} {
		e, got, diagnostics := program.Expression(piece(text), []*core.Variable{k, r, n})
		if e == nil {
			got = diagnostics[0].Code
		}
		if got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestCatalog(t *testing.T) {
	faulty := ocaml.New(func() []*catalog.Module {
		return []*catalog.Module{{Name: "M", Entries: []*catalog.Entry{{Name: "f", Type: "int -> nothing"}}}}
	})
	if !analysis.HasErrors(faulty.Analyze(piece("M.f").File, nil).Diagnostics()) {
		t.Error("an entry's unknown type is not reported")
	}
	constructor := func() *core.Constructor {
		return analyze("Seq.Cons (1, Seq.empty)").Phrases()[0].Expression.(*core.Construct).Constructor
	}
	if first, second := constructor(), constructor(); first != second || first.Arity != 2 {
		t.Errorf("one program has %v, and another %v", first, second)
	}
}
