package choose

import (
	"testing"

	"github.com/notional-machines/notional/analysis"
)

type named struct {
	analysis.Language
	id, extension string
}

func (n named) ID() string           { return n.id }
func (n named) Extensions() []string { return []string{n.extension} }

func TestLanguage(t *testing.T) {
	languages := []named{{id: "oz", extension: ".oz"}, {id: "ocaml", extension: ".ml"}}
	for _, c := range []struct{ id, path, want string }{
		{"", "a.ml", "ocaml"},
		{"", "b.ml/A.OZ", "oz"},
		{"oz", "a.ml", "oz"},
		{"lisp", "a.ml", `unknown language "lisp": the languages are oz, ocaml`},
		{"", "oz", "cannot tell the language of oz from its extension: give --language (oz, ocaml)"},
	} {
		language, err := Language(languages, c.id, c.path, "--language")
		got := language.id
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q, %q: got %q, want %q", c.id, c.path, got, c.want)
		}
	}
}
