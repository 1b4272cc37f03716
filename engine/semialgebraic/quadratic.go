package semialgebraic

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
)

// maxQuadraticTerms bounds the primes whose square is worth completing.
const maxQuadraticTerms = 400

// examineAll tries the longer argument for the sign of each needed prime once, and reports whether any succeeded.
func (st *state) examineAll() (learnt bool) {
	marks, _ := st.needed()
	for i, needed := range marks {
		if needed && !st.absurd && st.examine(i) {
			learnt = true
		}
	}
	return learnt
}

// examine shows that a prime a·v² + b·v + c keeps its sign, because a does and 4ac - b² is not negative. Where the prime
// is zero, so are then 2a·v + b and 4ac - b².
func (st *state) examine(i int) bool {
	a := st.atoms[i]
	if a.form != prime || a.examined || a.most < 2 || a.Len() > maxQuadraticTerms || a.implied.onesided() {
		return false
	}
	st.atoms[i].examined = true
	var quadratic set
	for v := range (a.variables &^ st.underRoots(a.polynomial)).all {
		if a.degrees[v] == 2 {
			quadratic |= 1 << v
		}
	}
	if quadratic == 0 {
		return false
	}
	r := st.ring
	for _, v := range st.byRank(quadratic) {
		if st.changesSign(a.polynomial, v) {
			continue
		}
		trial, c := st.fork(), r.Coefficients(a.Poly, v)
		lead, leadSigns := trial.thoroughlyKnown(c[2])
		if !leadSigns.strict() {
			continue
		}
		gap, gapSigns := trial.thoroughlyKnown(r.Sub(r.Scale(r.Mul(c[0], c[2]), big.NewInt(4)), r.Mul(c[1], c[1])))
		if !gapSigns.Within(NonNegative) {
			continue
		}
		slope := trial.name(r.Derivative(a.Poly, v), raw)
		trial.relate(trial.times(4, lead, i), trial.times(-1, slope, slope), trial.times(-1, gap))
		trial.propagate()
		if trial.atoms[i].implied &= leadSigns | gapSigns&Zero; trial.atoms[i].signs == Zero {
			// The two zeros say the same.
			trial.atoms[i].form = stale
		}
		*st = *trial
		return true
	}
	return false
}

// thoroughlyKnown is [state.known] after the primes that it brings in have been examined.
func (st *state) thoroughlyKnown(p poly.Poly) (int, Signs) {
	before := len(st.atoms)
	i, _ := st.known(p)
	for j, end := before, len(st.atoms); j < end && !st.atoms[i].signs.onesided() && !st.absurd; j++ {
		st.examine(j)
	}
	return i, st.atoms[i].signs
}
