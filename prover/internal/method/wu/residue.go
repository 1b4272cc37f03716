package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// solutions are a few solutions of some relations modulo a prime. A polynomial that is not zero at one does not vanish
// with the relations, which spares the algebra that would show just that.
type solutions struct {
	relations []relation
	found     [][]uint64
	draws     int
}

// residues returns up to so many solutions of the relations of a stratum.
func (x *search) residues(st *stratum, n int) [][]uint64 {
	s := &x.solutions
	if !slices.Equal(s.relations, st.relations) {
		*s = solutions{relations: st.relations}
	}
	for ; len(s.found) < n && s.draws < (1+len(s.found))*sample.MaxDraws(len(st.relations)); s.draws++ {
		at := x.modular.Point(x.ring.Variables())
		if sample.Solve[uint64](x.modular, x.ring, triangle(st.relations), at, x.modular.Roots, func() bool { return true }) {
			s.found = append(s.found, at)
		}
	}
	return s.found[:min(n, len(s.found))]
}

// triangle returns relations in the order in which they are solved.
func triangle(relations []relation) (list []sample.Relation) {
	for _, r := range slices.Backward(relations) {
		list = append(list, sample.Relation{Poly: r.Poly, Variable: r.Main})
	}
	return list
}

// isZeroModulo reports whether the numerator of a value is zero at a solution.
func (x *search) isZeroModulo(at []uint64, a element) bool {
	for _, p := range a.Powers() {
		if p.Exponent > 0 && poly.Evaluate[uint64](x.modular, x.ring, p.Factor.Poly(), at) == 0 {
			return true
		}
	}
	return x.field.IsZero(a)
}

// componentSamples returns how many solutions are looked at to see all components of a stratum. One relation is a prime, and
// leaves one component; more may be reducible over each other.
func componentSamples(st *stratum) int {
	if len(st.relations) < 2 {
		return 1
	}
	return 12
}

// saturated multiplies a value by primes that are not zero in a stratum, so that it is zero on every component seen. It
// reports false if there is a solution at which neither the value nor any such prime is zero.
func (x *search) saturated(st *stratum, a element) (element, bool) {
	for _, at := range x.residues(st, componentSamples(st)) {
		if x.isZeroModulo(at, a) {
			continue
		}
		i := slices.IndexFunc(st.nonZero, func(p *prime) bool { return x.isZeroModulo(at, p.Element) })
		if i < 0 {
			return a, false
		}
		a = x.field.Mul(a, st.nonZero[i].Element)
	}
	return a, true
}
