package figure_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

// twoHundredPoints has a hundred free points, and a step for each with the numbers of three in a row.
func twoHundredPoints(step string) string {
	var free, steps strings.Builder
	for i := range 100 {
		fmt.Fprintf(&free, "points P%d\n", i)
		fmt.Fprintf(&steps, step+"\n", i, (i+1)%100, (i+2)%100)
	}
	return free.String() + steps.String()
}

func TestAFigureIsDrawnUpToTheStatedLimit(t *testing.T) {
	const midpoints = "let X%[1]d = midpoint(P%[1]dP%[2]d)"
	for _, c := range []struct{ step, goal, picture string }{
		{midpoints, "X0X1 ∥ P0P2", "holds"},
		{midpoints, "X0X1 ∥ P0P3", "fails"},
		{"let X%[1]d on circle(P%[1]d, P%[2]d)", "P0X0 = P0P1", "holds"},
		{"points X%[1]d; assume X%[1]dP%[2]d = X%[1]dP%[3]d", "X0P2 = X0P1", "holds"},
	} {
		pictures := proveAndDraw(t, provertest.Theorem(t, twoHundredPoints(c.step)+"prove "+c.goal), figure.Options{})
		if assert.Contains(t, pictures, c.picture, c.step) {
			assert.Len(t, points(pictures[c.picture]), 200, c.step)
		}
	}
	_, err := figure.Draw(t.Context(), provertest.Theorem(t, twoHundredPoints(midpoints)+"points Z"), prover.Result{}, figure.Options{})
	assert.ErrorContains(t, err, "more than 200 points")
}
