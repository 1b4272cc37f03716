package playground

import (
	_ "embed" // for the theorems
	"strings"
)

//go:embed assets/starters.geo
var startersSource string

// starters returns the examples that come before all others, in a textbook's words. The page opens with the first. In their file
// an empty line sets them apart.
func starters() (all []Example) {
	for text := range strings.SplitSeq(strings.TrimSpace(startersSource), "\n\n") {
		for entry := range entries([]byte(text)) {
			if t, err := entry.Theorem(); err == nil {
				all = append(all, Example{Subject: "first steps", Name: t.Name, Title: t.Title, Text: text + "\n"})
			}
		}
	}
	return all
}
