package oz_test

import (
	"flag"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

// The property tests are seeded. -rapid.seed and -rapid.checks look further.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "150", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// Running, stepping, and running the printed kernel do the same, races
// included, and translating kernel code changes nothing.
func TestModesAndTranslationsAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, seed := generateProgram(t), rapid.Int64Range(0, 5).Draw(t, "seed")
		program := analyze(t, analysis.NewFile("generated.oz", text))
		want := run(program, interp.System{}, interp.Options{Seed: seed})
		compare := func(name string, got outcome) {
			if diff := cmp.Diff(want, got, cmpopts.IgnoreUnexported(outcome{})); diff != "" {
				t.Fatalf("%s differs from running (-run +this):\n%s\n%s", name, diff, text)
			}
		}
		for name, stage := range printedStages(t, program) {
			compare(name, run(stage, interp.System{}, interp.Options{Seed: seed}))
		}
		for _, level := range levels {
			compare("running at "+string(level), run(program, interp.System{}, interp.Options{Seed: seed, Level: level}))
			compare("the printed "+string(level), run(printedKernel(t, program, level), interp.System{}, interp.Options{Seed: seed}))
			options := interp.Options{Mode: interp.Traced, Seed: seed, Level: level}
			compare("stepping at "+string(level), runBy(program, interp.System{}, options, func(m interp.Machine) interp.Stop {
				before := m.Steps()
				stop := m.Run(interp.Goal{Step: before + 1, Suspensions: true})
				if taken := m.Steps() - before; taken < 0 || taken > 1 || taken == 0 && stop.Reason == interp.Reached {
					t.Fatalf("asked for one step, took %d\n%s", taken, text)
				}
				if before%7 == 0 && before < 300 {
					m.State() // looking must change nothing
				}
				return stop
			}))
		}
	})
}
