package solve

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/parametric"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Triangular is the solution of a system for general values of its parameters.
type Triangular struct {
	// Equations are the reduced lexicographic basis over Q(parameters), without denominators. The first has only the
	// last unknown, and the others bring in one unknown after another. With no solution they are the constant 1.
	Equations []poly.Poly
	// WithMultiplicity counts the complex solutions.
	WithMultiplicity int
	// The equations are equivalent to the system, and the count is right, unless the parameters make one of
	// Denominators vanish, which are the irreducible factors of the leading coefficients, or all polynomials of one of
	// the Exceptions, which may add solutions.
	Denominators []poly.Poly
	Exceptions   [][]poly.Poly
}

// Parametric solves equations = 0 for the unknowns, greatest first, leaving out the solutions where one of nonZero
// vanishes. The other variables of r are parameters. Its only error is an [*InfiniteError].
func Parametric(r *poly.Ring, unknowns []int, equations []poly.Poly, nonZero ...poly.Poly) (*Triangular, error) {
	q := groebner.NewRing(r.Meter(), ratfun.New(r), groebner.GrevLex.On(len(unknowns)))
	i, err := finiteIdeal(q, r, unknowns, equations, nonZero)
	if err != nil {
		return nil, err
	}
	// Each of nonZero gets an unknown for its inverse, since saturation does not commute with specialization.
	n := r.Variables()
	wide := poly.NewRing(r.Meter(), n+len(nonZero))
	same := groebner.Lex.On(wide.Variables()).Variables()
	problem := parametric.Problem{Ring: wide, Unknowns: slices.Concat(same[n:], unknowns), Order: groebner.Lex}
	for k, p := range slices.Concat(nonZero, equations) {
		if p = wide.Rename(r, p, same[:n]); k < len(nonZero) {
			p = wide.Sub(wide.Mul(wide.Var(n+k), p), wide.Int(1))
		}
		problem.Equations = append(problem.Equations, p)
	}
	narrow := func(polys []poly.Poly) (kept []poly.Poly) {
		for _, p := range polys {
			if slices.Max(append(wide.Degrees(p)[n:], 0)) == 0 {
				kept = append(kept, r.Rename(wide, p, same))
			}
		}
		return kept
	}
	s := problem.Specializations()
	t := &Triangular{
		Equations: narrow(s.Basis), WithMultiplicity: int(i.Degree().Int64()), Denominators: narrow(s.Denominators),
	}
	for _, colon := range s.Colons {
		t.Exceptions = append(t.Exceptions, narrow(colon))
	}
	return t, nil
}

// finiteIdeal returns the ideal of a system in q, whose variables are the unknowns, if it has finitely many zeros.
func finiteIdeal[E any](q *groebner.Ring[E], r *poly.Ring, unknowns []int, equations, nonZero []poly.Poly) (
	*ideal.Ideal[E], error,
) {
	i := ideal.New(q, q.FromPolys(r, equations, unknowns)...)
	for _, p := range q.FromPolys(r, nonZero, unknowns) {
		i = i.Saturate(ideal.New(q, p))
	}
	free := i.IndependentVariables()
	if len(free) == 0 {
		return i, nil
	}
	for k, v := range free {
		free[k] = unknowns[v]
	}
	return nil, &InfiniteError{Dimension: len(free), Free: free}
}
