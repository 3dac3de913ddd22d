// Package problem declares every kind of diagnostic that the Oz front end gives.
package problem

import "github.com/notional-machines/notional/internal/diagnose"

// Families lists the kinds, as the manual's page has them.
func Families() []*diagnose.Family { return []*diagnose.Family{text, habits, grammar, scope, runs} }
