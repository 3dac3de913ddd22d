package ocaml_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

// The property test is seeded. -rapid.seed and -rapid.checks look further.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}

// The forms of an integer expression. Each # is another, in which x, y, f, r and
// the exception E are in scope. All end, and many print or raise.
var forms = []string{
	"x", "y", "0", "1", "7", "!r", "max_int",
	"(print_int #; #)", "(r := #; #)", "# + #", "# - #", "# * #", "# / #", "min # #", "f # #", "(f #) #", "# |> f #", "f # @@ #", "# +! #",
	"if # < # then # else #", "if # = # || # >= # && # <> # then # else #", "if (#, [#]) <= (#, [#]) then # else #",
	"let x = # in #", "let x = # and y = # in #", "let x, y = #, # in #", "let f x y = # in #", "let f x = print_int #; fun y -> # in #",
	"let rec g n x = if n = 0 then x else # + g (n - 1) # in g 2 #", "(fun x y -> #) # #", "(function 0 -> # | x when x > # -> # | y -> #) #",
	"match #, # with 0, x | x, 1 -> # | x, y when # > 0 -> # | _ -> #", "match [#; #] with [0; x] -> # | 1 :: y :: _ -> #",
	"match # with 0 -> # | x -> # | exception E y -> #", "match Some # with Some (1 | 7 as x) -> # | _ -> #",
	"raise (E #)", "try # with E x when x > # -> # | Division_by_zero -> #", "try # with _ -> #", "(assert (# > 0); #)",
	"List.fold_left (fun x y -> #) # [#; #]", "List.hd (List.map (f #) [#; #])", "List.length (List.filter (fun x -> # > 1) [#; #])",
	"[|#; #|].(#)", "{ a = #; b = # }.a", "let p = { b = #; a = # } in p.b <- #; { p with a = # }.b",
	"(for x = # land 1 to 2 do r := # done; !r)", "let n = ref 2 in while !n > 0 do decr n; let x = # in r := # done; !r",
	"let l = lazy # in # + Lazy.force l + Lazy.force l", "match lazy # with lazy 0 -> # | lazy x -> #",
	"let g = (fun y () -> #) # in # + g ()",
}

const prelude = `exception E of int
type p = { a : int; mutable b : int }
let x = 2 and y = 3 and r = ref 0
let f x y = print_int x; y
let ( +! ) x y = x - y
`

func expression(t *rapid.T, depth int) string {
	choices := forms
	if depth == 0 {
		choices = forms[:7]
	}
	parts := strings.Split(rapid.SampledFrom(choices).Draw(t, "form"), "#")
	for i := range parts[1:] {
		parts[i] += "(" + expression(t, rapid.IntRange(0, depth-1).Draw(t, "depth")) + ")"
	}
	return strings.Join(parts, "")
}

// Plain code does what the derivation does, however that is stopped and looked at.
func TestModesAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := prelude + "let main x y = " + expression(t, 4) + "\nlet () = print_int (main 5 1)\nlet () = print_int (" + expression(t, 3) + ")"
		program := analyze(t, analysis.NewFile("random.ml", text))
		plain, stride := run(program, interp.System{}, interp.Options{}), rapid.Int64Range(5, 200).Draw(t, "stride")
		stepped := runBy(program, interp.System{}, interp.Options{Mode: interp.Observed}, func(m interp.Machine) interp.Stop {
			if term := m.State().Term.String(); strings.Count(term, "(") != strings.Count(term, ")") && !strings.Contains(term, "…") {
				t.Fatalf("the term is malformed: %s", term)
			}
			_, _ = m.Innermost(1).Evaluate("List.map succ [!r]") // it fails before r is defined
			return m.Run(interp.Goal{Step: m.Steps() + stride})
		})
		if diff := cmp.Diff(stepped, plain); diff != "" {
			t.Fatalf("%s\n(-stepped +plain):\n%s", text, diff)
		}
	})
}

// Variables that are far out are found in another way than near ones.
func TestFarVariables(t *testing.T) {
	var lets strings.Builder
	for i := range 400 {
		fmt.Fprintf(&lets, "let x%d = x0 +! x%d - x%d in ", i+1, i, i/2)
	}
	want := func(x0 int) int {
		x := []int{x0}
		for i := range 400 {
			x = append(x, x0+x[i]-x[i/2])
		}
		return x0 + x[400]
	}
	text := "let ( +! ) = ( + ) let flat x0 = " + lets.String() + "x0 + x400\n" +
		"let waiting x0 = let ( +! ) = ( + ) in " + lets.String() + "fun () -> x0 + x400\n" +
		`let a = waiting 3 and b = waiting 4 let () = Printf.printf "%d %d %d %d %d" (flat 1) (flat 2) (a ()) (b ()) (a ())`
	program := analyze(t, analysis.NewFile("far.ml", text))
	for _, mode := range []interp.Mode{interp.Plain, interp.Observed} {
		if got, want := run(program, interp.System{}, interp.Options{Mode: mode}).Output, fmt.Sprint(want(1), want(2), want(3), want(4), want(3)); got != want {
			t.Errorf("mode %d gives %s, want %s", mode, got, want)
		}
	}
}
