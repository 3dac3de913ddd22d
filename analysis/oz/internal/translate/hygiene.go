package translate

// This file keeps the student's names without letting them capture.
//
// A rewrite can move a use of X under the declaration of another X: it moves
// the binding in `X=local X in ... end`, or puts an `else` inside a pattern's
// scope. Such a use gets an alias, made just outside the declaration in the
// way. A library name that the student has taken is written in backquotes.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A declaration is an identifier that is in scope.
type declaration struct {
	identifier *kernel.Identifier
	// aliases are to be made just outside the statement that declares it.
	aliases *[]*kernel.Bind
}

// visible holds the declarations of each name, the innermost last.
type visible map[string][]declaration

func (v visible) avoidCapture(program *kernel.Program) {
	for _, block := range program.Blocks {
		v.statement(&block.Body)
	}
}

func (v visible) statement(place *kernel.Statement) {
	statement := *place
	parts := kernel.PartsOf(statement)
	for _, use := range parts.Uses {
		v.use(use)
	}
	var aliases []*kernel.Bind
	for _, scope := range parts.Scopes {
		for _, identifier := range scope.Declares {
			if !identifier.Generated {
				v[identifier.Name] = append(v[identifier.Name], declaration{identifier, &aliases})
			}
		}
		v.statement(scope.Body)
		if declare, ok := statement.(*kernel.Local); ok && declare.Global {
			return
		}
		for _, identifier := range scope.Declares {
			if stack := v[identifier.Name]; !identifier.Generated {
				v[identifier.Name] = stack[:len(stack)-1]
			}
		}
	}
	for _, alias := range aliases {
		var u unit
		alias.Span = statement.From().Span
		u.declare(alias.Target.(*kernel.Identifier))
		u.add(alias)
		u.add(*place)
		*place = replacing(*place, u.close(alias.Origin))
	}
}

func (v visible) use(place *kernel.Operand) {
	switch operand := (*place).(type) {
	case *kernel.Library:
		if len(v[operand.Name]) == 0 {
			return
		}
		quoted := *operand
		if quoted.Name[0] != '`' {
			quoted.Name = "`" + quoted.Name + "`"
		}
		for len(v[quoted.Name]) > 0 {
			quoted.Name = quoted.Name[:len(quoted.Name)-1] + "'`"
		}
		*place = &quoted
	case *kernel.Identifier:
		stack := v[operand.Name]
		if operand.Generated || len(stack) == 0 || stack[len(stack)-1].identifier == operand {
			return
		}
		own := slices.IndexFunc(stack, func(d declaration) bool { return d.identifier == operand })
		if own < 0 {
			return // it is not declared at all, or only by sugar
		}
		aliases := stack[own+1].aliases
		index := slices.IndexFunc(*aliases, func(alias *kernel.Bind) bool { return alias.Value == operand })
		if index < 0 {
			index, *aliases = len(*aliases), append(*aliases, &kernel.Bind{Target: generated("U"), Value: operand})
		}
		*place = (*aliases)[index].Target
	}
}
