package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

// System is a list of equations to which Kapur's test is applied: the question whether, together with further
// equations and inequations, they have no solution. It chooses orders and strategies itself, and shares work between
// questions.
type System struct {
	ring      *poly.Ring
	unknowns  []int
	equations []constraint
	spare     int // how many inequations the methods have variables for
	methods   []method
}

// Refutation is the reason why there is no solution.
type Refutation struct {
	// Conditions are squarefree, pairwise coprime polynomials in the parameters. For values of the parameters at which
	// none of them vanishes there is no complex solution.
	Conditions []poly.Poly
	// Equations, Zero and NonZero are the indices, ascending, of the polynomials that the proof uses.
	Equations, Zero, NonZero []int
}

// proof is constraints that contradict each other, and the conditions under which they do.
type proof struct {
	used       []constraint
	conditions []poly.Poly
}

// method decides whether constraints are contradictory. It returns a proof if so, and nil if they have a solution.
type method struct {
	share  int64 // of the work in a race
	decide func(constraints []constraint) *proof
}

// unit scales the shares of the methods.
const unit = 1 << 17

// NewSystem returns the system in which each of the equations is zero. The unknowns are variables of r, best listed in
// the sequence in which the equations determine them. All other variables of r are parameters: to ask about every
// point, list every variable.
func NewSystem(r *poly.Ring, unknowns []int, equations []poly.Poly) *System {
	return &System{ring: r, unknowns: slices.Clone(unknowns), equations: newConstraints(r, equations, equationList)}
}

// Refute decides exactly whether there is no solution, over the algebraic closure of Q(parameters), at which all of
// zero vanish and none of nonZero: whether 1 is in the ideal of the equations, of zero, and of z·d - 1 with a new
// variable z for each d of nonZero.
func (s *System) Refute(zero, nonZero []poly.Poly) (Refutation, bool) {
	constraints := slices.Concat(
		s.equations, newConstraints(s.ring, zero, zeroList), newConstraints(s.ring, nonZero, nonZeroList))
	var more []method
	if !s.hasParameters() {
		more = append(more, method{16 * unit, (&cases{system: s}).decide})
	}
	found := s.decide(constraints, more...)
	if found == nil {
		return Refutation{}, false
	}
	var used [nonZeroList + 1][]int
	for _, c := range found.used {
		used[c.list] = append(used[c.list], c.index)
	}
	for l, indices := range used {
		slices.Sort(indices)
		used[l] = slices.Compact(indices)
	}
	return Refutation{found.conditions, used[equationList], used[zeroList], used[nonZeroList]}, true
}

// decide lets the system's own methods race with some more.
func (s *System) decide(constraints []constraint, more ...method) (found *proof) {
	if n := len(constraints) - len(equationsOf(constraints)); s.methods == nil || n > s.spare {
		s.spare = n + 2
		s.methods = s.newMethods()
	}
	constraints = s.schedule(constraints)
	var rivals []work.Rival
	for _, m := range slices.Concat(s.methods, more) {
		rivals = append(rivals, work.Rival{Share: m.share, Run: func() bool {
			found = m.decide(constraints)
			return true
		}})
	}
	work.Race(s.ring.Meter(), rivals...)
	return found
}

func (s *System) hasParameters() bool { return len(s.unknowns) < s.ring.Variables() }

// newMethods returns Kapur's test in two orders. Over Q(u) the lexicographic one nearly always wins: it solves the
// equations one after the other.
func (s *System) newMethods() []method {
	if !s.hasParameters() {
		none := func([]field.Rat) []poly.Poly { return nil }
		return []method{
			{2 * unit, newKapur(s, field.Rationals{}, none, GrevLex).decide},
			{unit, newKapur(s, field.Rationals{}, none, Lex).decide},
		}
	}
	f := ratfun.New(s.ring)
	numerators := func(inverted []ratfun.Element) []poly.Poly { return numeratorFactors(f, inverted) }
	return []method{
		{512 * unit, newKapur(s, f, numerators, Lex).decide},
		{32 * unit, newKapur(s, f, numerators, GrevLex).decide},
	}
}

// numeratorFactors returns squarefree, pairwise coprime polynomials, one of which vanishes wherever the numerator of
// one of the elements does. Applied to what a basis over Q(u) has inverted, it tells where that may fail to specialize.
func numeratorFactors(f *ratfun.Field, elements []ratfun.Element) []poly.Poly {
	f.Refine(elements...)
	var factors []poly.Poly
	seen := map[int]bool{}
	for _, a := range elements {
		_, powers := f.Factors(a)
		for _, p := range powers {
			if p.Exponent > 0 && !seen[p.Factor.ID()] {
				seen[p.Factor.ID()] = true
				factors = append(factors, p.Factor.Poly())
			}
		}
	}
	return factors
}
