package oz_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
)

// An observed machine takes several steps at once where it need not stop. It
// must stop in the same places and states as one that is asked before each step.
func TestStridesChangeNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		program := analyze(t, analysis.NewFile("generated.oz", generateProgram(t)))
		options := interp.Options{Seed: rapid.Int64Range(0, 3).Draw(t, "seed"), Level: rapid.SampledFrom(levels).Draw(t, "level")}
		compareStrides(t, program, options, rapid.Int64Range(1, 300).Draw(t, "steps"), rapid.IntRange(1, 20).Draw(t, "spacing"))
	})
	// Only a longer run shares allocations between variables.
	paths, _ := filepath.Glob("../../testdata/bench/*.oz")
	for _, path := range paths {
		file, err := analysis.Disk{}.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		compareStrides(t, analyze(t, file), interp.Options{}, 30_000, 0)
	}
}

// compareStrides runs to a step, with a breakpoint on every so many sites.
func compareStrides(t failer, program analysis.Program, options interp.Options, steps int64, spacing int) {
	t.Helper()
	options.Mode, options.Host, options.Files = interp.Observed, &sealed{}, &sealed{}
	stopsOf := func(at func(interp.Point) bool) (stops []string) {
		machine := oz.New().Start(program, options)
		var breakpoints []int
		for site := spacing; spacing > 0 && site < len(machine.Sites()); site += spacing {
			breakpoints = append(breakpoints, site)
		}
		machine.SetBreakpoints(breakpoints)
		for {
			stop := machine.Run(interp.Goal{Step: steps, Suspensions: true, At: at})
			if stop.Reason != interp.Yielded {
				rule, thread := machine.LastStep()
				stops = append(stops, fmt.Sprint(stop.Reason, stop.Point, rule, thread))
			}
			if stop.Reason.Final() || stop.Step >= steps {
				state, _ := machine.Summary(200)
				text, err := json.Marshal(state.JSON)
				return append(stops, fmt.Sprint(string(text), state.Tables, err))
			}
		}
	}
	if diff := cmp.Diff(stopsOf(func(interp.Point) bool { return false }), stopsOf(nil)); diff != "" {
		t.Fatalf("the stops differ (-by steps +by strides):\n%s\n%s", diff, program.File().Text)
	}
}
