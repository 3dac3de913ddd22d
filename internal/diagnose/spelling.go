package diagnose

// This file finds the word that a misspelt one was meant to be.

import (
	"iter"
	"strings"
)

// Nearest returns the candidate that a word most likely stands for, or "". Of
// equally near ones it takes the first.
func Nearest(word string, candidates iter.Seq[string]) string {
	const longest = 64
	if len(word) > longest {
		return ""
	}
	best, limit, lower := "", min((len(word)+3)/5, 3), strings.ToLower(word)
	if len(word) < 3 { // it is near too many others to allow it a slip
		limit = 0
	}
	for candidate := range candidates {
		if candidate == word || max(len(word)-len(candidate), len(candidate)-len(word)) > limit {
			continue
		}
		if d := distance(lower, strings.ToLower(candidate)); d <= limit {
			best, limit = candidate, d-1
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps from a to b.
func distance(a, b string) int {
	width := len(b) + 1
	rows := make([]int, 3*width)
	older, old, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range old {
		old[j] = j
	}
	for i := range len(a) {
		row[0] = i + 1
		for j := range len(b) {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		older, old, row = old, row, older
	}
	return old[len(b)]
}
