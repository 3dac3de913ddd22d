package resolve

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (r *resolver) reportUndeclared(variable *syntax.Variable) {
	if !r.undeclared[variable.Name] {
		r.undeclared[variable.Name] = true
		r.report(problem.Undeclared, variable, "%s is not declared", quote(variable))
	}
}
