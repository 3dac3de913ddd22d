package source_test

import (
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source"
)

func start(t *testing.T, text string, options interp.Options) interp.Machine {
	options.Mode, options.Host = interp.Observed, interp.System{Output: func(interp.Stream, string) {}}
	return source.New().Start(analyze(t, analysis.NewFile("deep.sjs", text)), options)
}

func TestDeepAgendaIsShownWhole(t *testing.T) {
	const depth = 10_000
	m := start(t, "function f(n) { return n === 0 ? head(0) : 1 + f(n - 1); }\nf(10000);", interp.Options{})
	for stop := (interp.Stop{}); stop.Reason == interp.Yielded; {
		stop = m.Run(interp.Goal{})
	}
	if calls := m.Frames(1).Len; calls != depth+2 {
		t.Errorf("%d calls, want %d and the program", calls, depth+1)
	}
	scopes := m.Innermost(1).Scopes()
	agenda := scopes[len(scopes)-2].Parts()
	if agenda.Len != 1+2*depth {
		t.Fatalf("the agenda has %d items, want the call, and a restore and a + for each level", agenda.Len)
	}
	for i, item := range agenda.Page(1, agenda.Len) {
		if want := []string{"restore", "operator"}[i%2]; item.Type != want {
			t.Fatalf("item %s is a %s, want a %s", item.Name, item.Type, want)
		}
	}
}

// A debugger stops like this at a breakpoint whose condition is false.
func TestMemoryIsLimitedBetweenManyStops(t *testing.T) {
	m := start(t, "function f(n) { return 1 + f(n); }\nf(0);", interp.Options{MaxMemory: 24 << 20})
	for m.Run(interp.Goal{Step: m.Steps() + 1000}).Reason != interp.Limited {
		if m.Steps() > 10_000_000 {
			t.Fatal("a million calls fit in 24 MiB")
		}
	}
}
