package translate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

func TestGuards(t *testing.T) {
	type guards struct {
		shapes, trilaterals []string
		pivots              int
		declarative         bool
	}
	for text, want := range map[string]guards{
		"points A, B; let M = midpoint(AB); prove dist(MA) = dist(MB)": {shapes: []string{"AB"}},
		"points A, B; assume dist(AB) = 0; prove A = B":                {declarative: true},
		"points A, B, C; let G = centroid(A, B, C); prove G = A":       {shapes: []string{"AB", "AC", "BC", "ABC"}},
		"points A, B, C; assume perpendicular(AB, AC); prove perpendicular(BC, AB)": {
			shapes: []string{"AB", "AC", "BC"}, trilaterals: []string{"ABC"}, declarative: true,
		},
	} {
		theorems, err := dsl.Parse("t.geo", "theorem t { "+text+" }")
		require.NoError(t, err)
		p, err := translate.Translate(theorems[0])
		require.NoError(t, err)
		points := func(nodes []*circuit.Node) (lists []string) {
			for _, n := range nodes {
				list := ""
				for _, u := range n.Unknowns() {
					list += p.Unknowns[u].Name
				}
				lists = append(lists, list)
			}
			return lists
		}
		g := p.Guards()
		assert.Equal(t, want, guards{points(g.Shapes), points(g.Trilaterals), len(g.Pivots), p.Declarative()}, text)
	}
}
