package resolve

// This file resolves `for` loops and list comprehensions.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// controlFeatures go with any other; results lists those that can build one result together.
var (
	controlFeatures = []string{"break", "continue", "while", "until", "lazy"}
	results         = [][]string{
		{"return", "default", "maximize", "minimize"},
		{"return", "default", "sum"},
		{"return", "default", "multiply"},
		{"return", "default", "count"},
		{"return", "collect", "append", "prepend"},
		{"yield", "yieldAppend"},
	}
	loopFeatures = slices.Compact(slices.Sorted(slices.Values(append(slices.Concat(results...), controlFeatures...))))
)

// fullName expands an abbreviated feature, or gives "" if that names none or several.
func fullName(name string) string {
	if name == "add" {
		return "sum"
	}
	if slices.Contains(loopFeatures, name) {
		return name
	}
	matches := slices.DeleteFunc(slices.Clone(loopFeatures), func(feature string) bool {
		return !strings.HasPrefix(feature, name) || feature == "lazy"
	})
	if len(matches) == 1 {
		return matches[0]
	}
	return ""
}

// accumulates reports whether a loop gives a value.
func accumulates(loop *syntax.For) bool {
	return slices.ContainsFunc(loop.Features, func(feature *syntax.LoopFeature) bool {
		return feature.Value != nil && !slices.Contains(controlFeatures, fullName(feature.Name.Value))
	})
}

func (r *resolver) loop(n *syntax.For) {
	r.sources(n.Generators)
	for _, feature := range n.Features {
		if feature.Name.Value == "default" {
			r.expressions(feature, feature.Value)
		}
	}
	s := r.open()
	r.declareGenerators(s, n.Generators)
	var conditions []syntax.Node
	for _, feature := range n.Features {
		variable, isVariable := feature.Value.(*syntax.Variable)
		_, isWildcard := feature.Value.(*syntax.Wildcard)
		switch name := feature.Name.Value; {
		case feature.Value == nil, name == "default", isWildcard:
		case name == "while", name == "until":
			conditions = append(conditions, feature.Value)
		case isVariable:
			r.declare(s, variable, syntax.LoopVariable)
		default:
			r.report(problem.LoopFeature, feature.Value, "%s: takes a new identifier, which names a procedure for the body to call", quote(feature.Name))
		}
	}
	r.expressions(n, conditions...)
	r.body(n.Body, position{owner: n})
	r.close(s)
}

// checkLoopFeatures also writes out in full those that are abbreviated.
func (r *resolver) checkLoopFeatures(loop *syntax.For) (valid bool) {
	valid = true
	seen, possible := map[string]bool{}, slices.Clone(results)
	for _, feature := range loop.Features {
		name := fullName(feature.Name.Value)
		if !slices.Contains(controlFeatures, name) {
			possible = slices.DeleteFunc(possible, func(group []string) bool { return !slices.Contains(group, name) })
		}
		switch {
		case name == "":
			r.report(problem.LoopFeature, feature.Name, "a loop has no feature %s", quote(feature.Name)).
				Help("the features are %s", strings.Join(loopFeatures, ", "))
		case (name == "lazy") != (feature.Value == nil):
			r.report(problem.LoopFeature, feature, "lazy stands alone, and any other feature is followed by a colon, as in break:B")
		case seen[name]:
			r.report(problem.LoopFeature, feature.Name, "this loop already has the feature %s", name)
		case len(possible) == 0:
			r.report(problem.LoopFeature, feature.Name, "%s does not go with the earlier features: a loop builds one result", name)
		case name == "prepend" && seen["lazy"], name == "lazy" && seen["prepend"]:
			r.report(problem.LoopFeature, feature.Name, "a lazy loop cannot prepend")
		default:
			feature.Name.Value, seen[name] = name, true
			continue
		}
		valid = false
	}
	return valid
}

// sources resolves the parts of generators that do not see the loop's variables.
func (r *resolver) sources(generators []*syntax.Generator) {
	for _, generator := range generators {
		r.expressions(generator, generator.Source)
		if generator.Kind != syntax.OverSteps {
			r.expressions(generator, generator.Limit, generator.Step)
		}
	}
}

func (r *resolver) declareGenerators(s scope, generators []*syntax.Generator) {
	for _, generator := range generators {
		r.declarePattern(s, generator.Feature, syntax.LoopVariable)
		r.declarePattern(s, generator.Pattern, syntax.LoopVariable)
	}
	for _, generator := range generators {
		r.pattern(s, generator.Feature, false)
		r.pattern(s, generator.Pattern, false)
		if generator.Kind == syntax.OverSteps {
			r.expressions(generator, generator.Limit, generator.Step)
		}
	}
}

func (r *resolver) comprehension(n *syntax.Comprehension) {
	s := r.open()
	for _, level := range n.Levels {
		for _, flag := range level.Flags {
			if flag.Value != "lazy" {
				r.report(problem.LoopFeature, flag, "%s is not a flag of a comprehension: only lazy is", quote(flag))
			}
		}
		r.sources(level.Generators)
		r.declareGenerators(r.open(), level.Generators)
		r.expressions(level, level.Condition)
	}
	features := featureSet{noun: "feature"}
	for _, output := range n.Outputs {
		r.expressions(output, output.Feature, output.Value, output.Condition)
		if output.Feature != nil { // the others get the numbers that are left
			r.distinct(&features, output.Feature, output)
		}
	}
	r.body(n.Body, position{owner: n})
	r.close(s)
}
