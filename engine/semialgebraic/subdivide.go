package semialgebraic

import (
	"math"
	"math/big"
	"slices"
)

// maxCuts ends a line of cuts that closes in on a point where it will never end.
const maxCuts = 48

// cone holds, for each variable, its edge in the orthant that was first cut.
type cone [][]float64

// subdivide decides polynomials without roots by cutting the orthant into cones, each of which is an orthant in new
// variables. In a small cone the coefficients of a polynomial have its sign.
func (st *state) subdivide() outcome {
	variables := st.occurring()
	for v := range variables.all {
		if !st.signOfVariable(v).onesided() {
			return st.split(choice{st.variables[v].atom, NonNegative}, (*state).decide)
		}
	}
	if m := st.negate(); m.changed {
		return st.decide()
	}
	if !st.isHomogeneous() {
		st.scale()
		if st.inUse().count()+2 > len(st.variables) {
			return outcome{stuck: true}
		}
		st.homogenize()
	}
	edges := make(cone, len(st.variables))
	for v := range st.occurring().all {
		edges[v] = make([]float64, len(edges))
		edges[v][v] = 1
	}
	return st.cut(edges, 0)
}

func (st *state) cut(edges cone, depth int) outcome {
	st.factorWhere(func(a *atom) bool { return a.most <= 1 })
	if st.propagate(); st.absurd {
		return st.end()
	}
	constraints := st.constraints()
	if !slices.ContainsFunc(constraints, func(i int) bool { return !st.atoms[i].signs.Has(st.atCentre(i)) }) {
		if p := st.pointAt(make([]*big.Rat, len(edges))); st.meets(p) {
			return outcome{point: p}
		}
	}
	for _, i := range constraints {
		if a := &st.atoms[i]; a.signs == Zero && a.implied.onesided() {
			// All its terms are zero, so one variable of the first is.
			for v := range a.patterns[0].variables.all {
				if st.signOfVariable(v) == NonNegative {
					return st.split(choice{st.variables[v].atom, Positive}, func(part *state) outcome {
						if part.signOfVariable(v) == Zero {
							part.solve(part.variables[v].atom, v, 0, false)
						}
						return part.cut(edges, depth)
					})
				}
			}
		}
	}
	u, v, found := st.edgeToCut(constraints, edges)
	if !found || depth == maxCuts {
		return outcome{stuck: true}
	}
	difference := st.name(st.ring.Sub(st.ring.Var(u), st.ring.Var(v)), prime)
	return st.split(choice{difference, NonNegative}, func(part *state) outcome {
		larger, smaller := u, v
		if part.atoms[difference].signs.side() < 0 {
			larger, smaller = v, u
		}
		next, w := slices.Clone(edges), part.spare()
		next[w], next[larger], next[smaller] = edges[larger], nil, slices.Clone(edges[smaller])
		for k, x := range edges[larger] {
			next[smaller][k] += x
		}
		part.replace(larger, st.ring.Sub(st.ring.Var(larger), st.ring.Var(smaller)), 0)
		return part.cut(next, depth+1)
	})
}

// atCentre returns the sign of an atom where all variables are 1.
func (st *state) atCentre(i int) Signs {
	total := new(big.Int)
	for _, t := range st.atoms[i].terms {
		total.Add(total, t.Coefficient)
	}
	return SignOf(total.Sign())
}

// edgeToCut returns two variables that are far apart, and that meet in the terms which keep a constraint from failing.
func (st *state) edgeToCut(constraints []int, edges cone) (u, v int, found bool) {
	var variables set
	for _, i := range constraints {
		if a := &st.atoms[i]; a.signs.onesided() && !a.implied.onesided() {
			variables |= a.variables
		}
	}
	best := 0.0
	for i := range variables.all {
		for j := range (variables >> (i + 1) << (i + 1)).all {
			if score := apart(edges[i], edges[j]); score > best {
				u, v, best = i, j, score
			}
		}
	}
	return u, v, best > 0
}

// apart returns the squared distance of two rays where their coordinates add up to 1. Of two edges of a sixth of a
// triangle, the one through its centre counts as longer.
func apart(a, b []float64) (distance float64) {
	var sumA, sumB, most float64
	for k := range a {
		sumA, sumB = sumA+a[k], sumB+b[k]
	}
	for k := range a {
		gap := a[k]/sumA - b[k]/sumB
		distance, most = distance+math.Abs(gap), max(most, a[k]+b[k])
	}
	return distance * (1 + (sumA+sumB)/most/1024)
}
