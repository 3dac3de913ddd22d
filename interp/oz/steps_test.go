package oz_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
	"github.com/notional-machines/notional/interp/trace"
)

// A summary writes each step as its rule, the height of each thread's stack with
// what a suspended one awaits, and the rows of the store that are new or changed:
//
//	bind [2 1:x] n = 1, m
type summary struct {
	lines []string
	rows  []string
}

func (s *summary) Write(step trace.Step) error {
	var heights, rows, changed []string
	for _, stack := range step.Stacks {
		heights = append(heights, fmt.Sprint(len(stack.Entries)))
		if awaited, waits := strings.CutPrefix(stack.Remark, "suspended on "); waits {
			heights[len(heights)-1] += ":" + awaited
		}
	}
	for _, table := range step.Tables {
		for _, row := range table.Rows {
			text := strings.TrimSuffix(row.Name+" = "+row.Value, " = ")
			if table.Title == "Triggers" {
				text = "trigger " + text
			}
			if rows = append(rows, text); !slices.Contains(s.rows, text) {
				changed = append(changed, text)
			}
		}
	}
	if s.rows = rows; step.Step > 0 {
		s.lines = append(s.lines, strings.TrimSpace(fmt.Sprintf("%s %v %s", step.Rule, heights, strings.Join(changed, ", "))))
	}
	return nil
}

func (*summary) Close() error { return nil }

func checkSteps(t *testing.T, program analysis.Program, level analysis.Level, want []string) {
	t.Helper()
	var got summary
	start := func(host interp.Host) interp.Machine {
		return oz.New().Start(program, interp.Options{Mode: interp.Traced, Level: level, Host: host})
	}
	if _, err := trace.Record(t.Context(), start, interp.System{}, 1000, &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, got.lines); diff != "" {
		t.Errorf("steps (-want +got):\n%s", diff)
	}
}
