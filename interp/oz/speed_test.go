package oz_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/interp"
)

// BenchmarkPrograms is for profiling. internal/bench times the built command.
func BenchmarkPrograms(b *testing.B) {
	collector.Tune(interp.DefaultMaxMemory)
	paths, _ := filepath.Glob("../../testdata/bench/*.oz")
	for _, path := range paths {
		file, err := analysis.Disk{}.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		program, want := analyze(b, file), expectationOf(file).output
		for mode, name := range []string{interp.Plain: "plain", interp.Observed: "observed"} {
			b.Run(strings.TrimSuffix(filepath.Base(path), ".oz")+"/"+name, func(b *testing.B) {
				for b.Loop() {
					if got := run(program, interp.System{}, interp.Options{Mode: interp.Mode(mode)}); got.Output != want {
						b.Fatalf("the output is %q, want %q", got.Output, want)
					}
				}
			})
		}
	}
}
