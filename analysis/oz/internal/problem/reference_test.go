package problem_test

import (
	"testing"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
)

const introduction = `# Oz's diagnostics

What ` + "`notional check`" + ` and the editors say of an Oz program, by code. A code never changes.

| Severity | Meaning |
| --- | --- |
| error | A fault of syntax, scope or known arity. The program does not run |
| warning | Valid Oz that will fail or block if reached, or does not do what it seems to. The program runs, so you can step to the failure |
| hint | A remark that only an editor shows |

One mistake gives one message. A line gets at most one syntax error, and a procedure with one is not checked further. A habit
such as commas gets one message for each ` + "`declare`" + ` block, whose fix mends them all. Most warnings wait until their block has no error.

<!-- Generated from the diagnostics' declarations. To update it: go test ./analysis/oz/internal/problem -update -->
`

func TestReference(t *testing.T) {
	suite.Reference(t, "../../../../docs/oz-diagnostics.md", introduction, problem.Families())
}
