package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
)

// conclude deals with a stratum that has met every fact.
func (x *search) conclude(st *stratum) []*stratum {
	if x.inconsistent(st) || x.goalHolds(st, x.vanishes) {
		return nil
	}
	if figure := x.sample(st); figure != nil {
		x.answer = Answer{Outcome: Found, Figure: figure, Placed: x.placed}
		return nil
	}
	if len(st.relations) > 0 && (x.refuted(st, x.field.One()) || x.goalHolds(st, x.refuted)) {
		return nil
	}
	parts := x.sharpened(st)
	if parts == nil {
		x.answer.Outcome = Stuck
	}
	return parts
}

// goalHolds reports whether a conclusion that is to fail holds throughout st, by a test for zero.
func (x *search) goalHolds(st *stratum, isZero func(*stratum, element) bool) bool {
	holds := x.denied != nil && x.denied.Holds(func(atom formula) bool {
		return !slices.ContainsFunc(x.components(st, atom.Node), func(a element) bool { return !isZero(st, a) })
	})
	if holds && x.answer.Outcome == Impossible {
		x.answer.Outcome = Holds
	}
	return holds
}

// refuted reports whether a is zero at every complex point of st, by Kapur's test. Pseudo-division misses that where the
// relations are reducible over each other.
func (x *search) refuted(st *stratum, a element) bool {
	if x.field.IsZero(a) {
		return true
	}
	var equations, nonZero []poly.Poly
	occurs := make([]bool, len(x.variables))
	note := func(list *[]poly.Poly, p poly.Poly) {
		*list = append(*list, p)
		for v, d := range x.ring.Degrees(p) {
			occurs[v] = occurs[v] || d > 0
		}
	}
	for _, p := range slices.Backward(st.relations) {
		note(&equations, p.Poly)
	}
	for _, p := range st.nonZero {
		note(&nonZero, p.Poly)
	}
	if numerator, _ := x.field.Fraction(a); !numerator.IsConstant() {
		note(&nonZero, x.reduce(st, numerator))
	}
	var free, bound []int
	for v, used := range slices.Backward(occurs) {
		if slices.ContainsFunc(st.relations, func(r *prime) bool { return r.main == v }) {
			bound = append(bound, v)
		} else if used {
			free = append(free, v)
		}
	}
	_, refuted := groebner.NewSystem(x.ring, append(free, bound...), equations).Refute(nil, nonZero)
	return refuted
}
