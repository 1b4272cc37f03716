package parametric_test

import (
	"fmt"

	"github.com/geoprove/geoprove/engine/parametric"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// The equation ax = b has no solution, one, or every number.
func ExampleProblem_Comprehensive() {
	r := poly.NewRing(nil, 3)
	format := func(polys []poly.Poly) (texts []string) {
		for _, p := range polys {
			texts = append(texts, r.Format(p, []string{"x", "a", "b"}))
		}
		return texts
	}
	x, a, b := r.Var(0), r.Var(1), r.Var(2)
	problem := parametric.Problem{Ring: r, Equations: []poly.Poly{r.Sub(r.Mul(a, x), b)}, Unknowns: []int{0}}
	for _, branch := range problem.Comprehensive(parametric.Piece{}, work.Unlimited).Branches {
		fmt.Println("zero", format(branch.Zero), "non-zero", format(branch.NonZero), "basis", format(branch.Basis))
	}
	// Output:
	// zero [] non-zero [a] basis [x*a - b]
	// zero [a] non-zero [b] basis [1]
	// zero [b a] non-zero [] basis []
}
