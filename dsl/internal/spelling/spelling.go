// Package spelling suggests the name that was meant.
package spelling

import (
	"fmt"
	"iter"
	"strings"
)

// Hint returns the [Suggestion] of the candidate [Nearest] to a name.
func Hint(name string, candidates iter.Seq[string]) string {
	return Suggestion(Nearest(name, candidates))
}

// Suggestion returns `; did you mean "x"?`, or nothing for the empty text.
func Suggestion(meant string) string {
	if meant == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", meant)
}

// Nearest returns the candidate nearest to a name, and nothing if none is near. Among equally near ones it takes the
// first in the alphabet, so that the order of the candidates does not matter.
func Nearest(name string, candidates iter.Seq[string]) string {
	word := []rune(strings.ToLower(name))
	best, least := "", min(3, (len(word)+1)/3)
	for c := range candidates {
		other := []rune(strings.ToLower(c))
		if c == name || max(len(word)-len(other), len(other)-len(word)) > least {
			continue
		}
		if d := distance(word, other); d < least || d == least && (best == "" || c < best) {
			best, least = c, d
		}
	}
	return best
}

// distance counts insertions, deletions, replacements and swaps of neighbours (optimal string alignment).
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			d := old[j]
			if a[i] != b[j] {
				d = 1 + min(d, old[j+1], row[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				d = min(d, older[j-1]+1)
			}
			row[j+1] = d
		}
	}
	return row[len(b)]
}
