package groebner_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
)

// theorem is a statement in coordinates. The unknowns are the first variables of its ring.
type theorem struct {
	name, expected          string
	unknowns                []int
	names                   []string
	hypotheses, conclusions []poly.Poly
	conditions              []poly.Poly
}

// readTheorems reads the plain algebra of chou.geo, which has one equation or list on each line.
func readTheorems(t testing.TB, path string) []*theorem {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	var theorems []*theorem
	var last *theorem
	for line := range strings.Lines(string(text)) {
		keyword, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		parse := func() poly.Poly {
			return polytest.Parse(poly.NewRing(nil, len(last.names)), last.names, strings.TrimRight(rest[:len(rest)-3], " !"))
		}
		switch keyword {
		case "theorem":
			last = &theorem{name: strings.Fields(rest)[0]}
			theorems = append(theorems, last)
		case "parameters":
			last.names = strings.Split(rest, ", ")
		case "variables":
			unknowns := strings.Split(rest, ", ")
			last.names = slices.Concat(unknowns, last.names)
			for v := range unknowns {
				last.unknowns = append(last.unknowns, v)
			}
		case "assume":
			if strings.Contains(rest, "!=") {
				last.conditions = append(last.conditions, parse())
			} else {
				last.hypotheses = append(last.hypotheses, parse())
			}
		case "prove":
			last.conclusions = append(last.conclusions, parse())
		case "expect":
			last.expected = rest
		}
	}
	return theorems
}
