package reading

import (
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
)

// maxTrials bounds the predicates that are tried exactly for one factor.
const maxTrials = 24

// predicate returns the predicate of least degree, and of those the plainest, whose polynomial the factor divides.
func (r *Reader) predicate(factor poly.Poly) (best Reading, found bool) {
	s, ok := r.sieve(factor)
	if !ok {
		return best, false
	}
	least, trials := 0, 0
	for statement := range s.candidates {
		n := r.problem.Formula(statement).Node
		if n.Vector {
			n = r.problem.Norm(n)
		}
		p, _ := r.chart.Field.Fraction(r.chart.Value(n).X)
		rest, divides := r.divideOut(p, factor)
		for _, known := range r.chart.NonZero {
			rest, _ = r.divideOut(rest, known)
		}
		degree := r.ring.TotalDegree(rest)
		if divides && (!found || degree < least) && (r.chart.Admits == nil || r.chart.Admits(p)) {
			best = Reading{Factor: factor, Zero: statement, NonZero: geometry.Denial(statement), Node: n}
			best.Exact = Definite(r.ring, rest) != 0
			least, found = degree, true
		}
		if trials++; best.Exact || trials == maxTrials {
			break
		}
	}
	return best, found
}

// divideOut divides p by the primitive factor as often as it can, and reports whether that was at least once.
func (r *Reader) divideOut(p, factor poly.Poly) (rest poly.Poly, divides bool) {
	for !p.IsZero() {
		quotient, ok := r.ring.Div(p, factor)
		if !ok {
			break
		}
		p, divides = quotient, true
	}
	return p, divides
}
