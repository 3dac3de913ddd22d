package problem_test

import (
	"regexp"
	"testing"

	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/diagnose/diagnosetest"
	machine "github.com/notional-machines/notional/interp/oz"
)

// A line that should get a diagnostic ends with `  %! code`.
var suite = diagnosetest.Suite{Language: oz.New(machine.Catalog()), Marker: regexp.MustCompile(`  %! (.*)`)}

func TestPrograms(t *testing.T) { suite.Archives(t) }
