package recognize

import (
	"iter"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/translate"
)

// Limits for one factor: the predicates that are tried exactly, the points that they may speak of, and the random lines
// on which a zero is looked for.
const (
	maxTrials = 24
	maxPoints = 32
	maxLines  = 12
)

// candidates yields the predicates that are zero at one zero of a factor modulo a prime, and not in general.
func (r *Reader) candidates(factor poly.Poly) iter.Seq[*geometry.Expr] {
	special, general := r.zeroOf(factor), r.modular.Point(r.ring.Variables())
	var points []*circuit.Unknown
	var figures [2][]translate.Vector[uint64]
	for i := range figures {
		figures[i] = make([]translate.Vector[uint64], len(r.problem.Unknowns))
	}
	for _, u := range NamedPoints(r.problem.Unknowns, maxPoints) {
		value, defined := r.chart.Value(u.Node), special != nil
		for i, at := range [2][]uint64{special, general} {
			if defined {
				x, definedX := ratfun.Evaluate[uint64](r.modular, r.chart.Field, value.X, at)
				y, definedY := ratfun.Evaluate[uint64](r.modular, r.chart.Field, value.Y, at)
				figures[i][u.Index], defined = translate.Vector[uint64]{X: x, Y: y}, definedX && definedY
			}
		}
		if defined {
			points = append(points, u)
		}
	}
	return Candidates[uint64](r.ring.Meter(), r.problem, r.modular, points, figures[0], figures[1])
}

// zeroOf returns a zero of p modulo the prime, or nil if it finds none.
func (r *Reader) zeroOf(p poly.Poly) (at []uint64) {
	for i := 0; i < maxLines && at == nil; i++ {
		at = r.modular.ZeroOf(r.ring, p)
	}
	return at
}

// predicate returns the predicate of least degree, and of those the plainest, whose polynomial the factor divides.
func (r *Reader) predicate(factor poly.Poly) (best Reading, found bool) {
	least, trials := 0, 0
	for statement := range r.candidates(factor) {
		n := Number(r.problem.Circuit, r.problem.Formula(statement).Node)
		p, _ := r.chart.Field.Fraction(r.chart.Value(n).X)
		rest, divides := r.divideOut(p, factor)
		for _, known := range r.chart.NonZero {
			rest, _ = r.divideOut(rest, known)
		}
		degree := r.ring.TotalDegree(rest)
		if divides && (!found || degree < least) && (r.chart.Admits == nil || r.chart.Admits(n)) {
			best = Reading{Factor: factor, Zero: statement, NonZero: geometry.Denial(statement), Node: n}
			best.Exact = r.primes.HasNoZero(rest)
			least, found = degree, true
		}
		trials++
		if best.Exact || trials == maxTrials {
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
