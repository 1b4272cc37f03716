package report

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/suite"
)

// Brief says a verdict in one line, with all that limits or explains it but without figures, as in
// "true; provided: A, B, C are not collinear".
func Brief(o *suite.Outcome) string {
	parts := []string{string(o.Verdict)}
	if !o.AsExpected() {
		parts[0] = complaint(o)
	}
	wordsOnly := *o
	wordsOnly.Free, wordsOnly.Example, wordsOnly.Counterexample, wordsOnly.Equality = nil, nil, nil, slices.Clone(o.Equality)
	for i := range wordsOnly.Equality {
		wordsOnly.Equality[i].Figure = nil
	}
	for _, d := range details(&wordsOnly) {
		if d.label != "" {
			parts = append(parts, d.label+": "+strings.Join(d.lines, "; "))
		}
	}
	return printable(strings.Join(parts, "; "))
}
