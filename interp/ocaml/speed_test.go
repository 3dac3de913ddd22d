package ocaml_test

import (
	"fmt"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml"
)

func BenchmarkPrograms(b *testing.B) {
	programs := map[string]string{
		"calls": "let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nlet _ = fib 27",
		"lists": `let rec merge a b = match a, b with [], l | l, [] -> l | x :: r, y :: s -> if x <= y then x :: merge r b else y :: merge a s
			let _ = for _ = 1 to 20 do ignore (merge (List.init 10000 succ) (List.init 10000 pred)) done`,
	}
	for name, text := range programs {
		program := analyze(b, analysis.NewFile("speed.ml", text))
		for mode, modeName := range []string{interp.Plain: "plain", interp.Observed: "observed"} {
			b.Run(name+"/"+modeName, func(b *testing.B) {
				for b.Loop() {
					run(program, interp.System{}, interp.Options{Mode: interp.Mode(mode)})
				}
			})
		}
	}
}

// An operation is a step, which is to cost the same at every depth.
func BenchmarkStepAtDepth(b *testing.B) {
	for _, depth := range []int64{10, 1_000_000} {
		b.Run(fmt.Sprint(depth), func(b *testing.B) {
			text := fmt.Sprintf("let rec spin n = spin (n + 1)\nlet rec down n = if n = 0 then spin 0 else 1 + down (n - 1)\nlet _ = down %d", depth)
			machine := ocaml.New().Start(analyze(b, analysis.NewFile("depth.ml", text)), interp.Options{Mode: interp.Observed})
			for machine.Steps() < 30*depth {
				machine.Run(interp.Goal{Step: 30 * depth})
			}
			for b.Loop() {
				machine.Run(interp.Goal{Step: machine.Steps() + 1})
			}
		})
	}
}
