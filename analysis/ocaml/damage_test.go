package ocaml_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
)

var word = regexp.MustCompile(`\w+|\s+|\S`)

// A program that is being edited has a word too few, too many or wrong, or lacks its end.
func TestDamagedPrograms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, text := range ocamltest.Samples(t, "../..") {
		for range 25 {
			words := word.FindAllString(text, -1)
			switch i, j := random.IntN(len(words)), random.IntN(len(words)); random.IntN(4) {
			case 0:
				words = words[:i]
			case 1:
				words = slices.Delete(words, i, i+1)
			case 2:
				words = slices.Insert(words, i, words[j], " ")
			default:
				words[i] = words[j]
			}
			damaged := strings.Join(words, "")
			ocamltest.Exercise(t, analyze, damaged, random.IntN(len(damaged)+1))
		}
	}
}
