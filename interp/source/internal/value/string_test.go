package value

import (
	"slices"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"
)

// However strings are joined and gathered, each keeps the units that copying would give it.
func TestJoin(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var made []*String
		var want [][]uint16
		for range 4 {
			units := rapid.SliceOfN(rapid.SampledFrom([]uint16{'a', 'é', 0xd83d, 0xde00}), 0, 70).Draw(t, "units")
			made, want = append(made, FromUnits(units)), append(want, units)
		}
		for range 40 {
			a, b := rapid.IntRange(0, len(made)-1).Draw(t, "a"), rapid.IntRange(0, len(made)-1).Draw(t, "b")
			if rapid.Bool().Draw(t, "latest") {
				a = len(made) - 1
			}
			if rapid.Bool().Draw(t, "gather") {
				if got, _ := made[a].Units(func(int64) error { return nil }); !slices.Equal(got, want[a]) {
					t.Fatalf("string %d has the units %x, want %x", a, got, want[a])
				}
			}
			if len(want[a])+len(want[b]) < 2000 {
				made, want = append(made, Join(made[a], made[b])), append(want, slices.Concat(want[a], want[b]))
			}
		}
		for i, s := range made {
			if text := string(utf16.Decode(want[i])); s.Text() != text || s.Len() != len(want[i]) {
				t.Fatalf("string %d is %q, want %q", i, s.Text(), text)
			}
		}
	})
}
