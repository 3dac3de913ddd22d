package problem_test

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

const introduction = `# Diagnostics

What ` + "`notional check`" + ` and the editors say of an Oz program, by code. A code never changes.

| Severity | Meaning |
| --- | --- |
| error | A fault of syntax, scope or known arity. The program does not run |
| warning | Valid Oz that will fail or block if reached, or does not do what it seems to. The program runs, so you can step to the failure |
| hint | A remark that only an editor shows |

One mistake gives one message. A line gets at most one syntax error, and a procedure with one is not checked further. A habit
such as commas gets one message for each ` + "`declare`" + ` block, whose fix mends them all. Most warnings wait until their block has no error.

This page is generated. To add a diagnostic, declare it in ` + "`analysis/oz/internal/problem`" + `, report it from ` + "`syntax`, `resolve` or `lint`" + `,
add a program to an archive in that package's ` + "`testdata`" + `, and run ` + "`go test ./analysis/oz/internal/problem -update`" + `.
`

// Each example has its own mistake and no other, and the manual shows them all.
func TestReference(t *testing.T) {
	got := introduction + diagnose.Reference("oz", problem.Families(), func(kind *diagnose.Kind) string {
		files := folder{"example.oz": kind.Example + "\n"}
		diagnostics := files.check("example.oz", kind.Severity == analysis.Hint)
		if len(diagnostics) != 1 || diagnostics[0].Code != kind.Code {
			t.Errorf("the example of %s gives:\n%s", kind.Code, describe(t, files, "example.oz", diagnostics))
			return ""
		}
		first, _, _ := strings.Cut(describe(t, files, "example.oz", diagnostics), "\n")
		return first
	})
	const page = "../../../../docs/diagnostics.md"
	if *update {
		if err := os.WriteFile(page, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s is stale; run this test with -update (-want +got):\n%s", page, diff)
	}
}

func TestCodesAreDistinct(t *testing.T) {
	seen := map[string]bool{}
	for _, family := range problem.Families() {
		for _, kind := range family.Kinds {
			if seen[kind.Code] {
				t.Errorf("two kinds have the code %s", kind.Code)
			}
			seen[kind.Code] = true
		}
	}
}
