package ocaml_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml"
)

// Limits and interruptions act between two runs, so a run must be short even if each pass of a loop is long.
func TestCostlyPassesShortenARun(t *testing.T) {
	const size, mostPasses = 1 << 16, 200
	start := "let size = " + strconv.Itoa(size) + "\nlet list = List.init size succ and text = String.make (64 * size) '1' and table = Hashtbl.create size\n"
	for name, body := range map[string]string{
		"literal": "[" + strings.Repeat("1; ", size/8) + "]",
		"call":    "(fun x -> [" + strings.Repeat("x; ", size/8) + "]) 1",
		"compare": "list = list",
		"strings": "text <= text",
		"hash":    "Hashtbl.hash text",
		"search":  "String.contains text 'a'",
		"number":  "int_of_string_opt text",
		"clear":   "Hashtbl.clear table",
	} {
		t.Run(name, func(t *testing.T) {
			program := analyze(t, analysis.NewFile("loop.ml", start+"let () = while true do print_char '.'; ignore ("+body+") done"))
			host := &sandbox{}
			machine := ocaml.New().Start(program, interp.Options{Host: host})
			for host.output.Len() == 0 {
				machine.Run(interp.Goal{})
			}
			if passes := host.output.Len(); passes > mostPasses {
				t.Errorf("one run makes %d passes", passes)
			}
		})
	}
}
