package groebner

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/internal/race"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// System is a list of equations to which Kapur's test is applied: the question whether, together with further
// equations and inequations, they have no solution. It chooses orders and strategies itself, and shares work between
// questions.
type System struct {
	ring      *poly.Ring
	unknowns  []int
	equations []poly.Poly
	scheduled []constraint // the equations, once examined
	spare     int          // how many inequations the methods have variables for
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

// constraint is one equation or inequation of a question.
type constraint struct {
	poly  poly.Poly
	list  list
	index int // in its list
	stage int // how many unknowns are needed to state it
	// An equation's degree in its last unknown, and the size of the coefficient of that power.
	degree, pivot int
}

type list int

const (
	equationList list = iota
	zeroList
	nonZeroList
)

// proof names the constraints that contradict each other, by their positions, and the conditions under which they do.
type proof struct {
	used       []int
	conditions []poly.Poly
}

// method decides whether constraints are contradictory. It returns a proof if so, and nil if they have a solution.
type method struct {
	share  int64
	decide func(constraints []constraint) (p *proof, decided bool)
}

// NewSystem returns the system in which each of the equations is zero. The unknowns are variables of r, best listed in
// the sequence in which the equations determine them. All other variables of r are parameters: to ask about every
// point, list every variable.
func NewSystem(r *poly.Ring, unknowns []int, equations []poly.Poly) *System {
	return &System{ring: r, unknowns: slices.Clone(unknowns), equations: slices.Clone(equations)}
}

// Refute decides exactly whether there is no solution, over the algebraic closure of Q(parameters), at which all of
// zero vanish and none of nonZero: whether 1 is in the ideal of the equations, of zero, and of z·d - 1 with a new
// variable z for each d of nonZero.
func (s *System) Refute(zero, nonZero []poly.Poly) (Refutation, bool) {
	if s.methods == nil || len(nonZero) > s.spare {
		s.spare = len(nonZero) + 2
		s.methods = s.newMethods()
	}
	constraints := s.schedule(zero, nonZero)
	var found *proof
	var rivals []race.Rival
	for _, m := range s.methods {
		rivals = append(rivals, race.Rival{Share: m.share, Run: func() (decided bool) {
			found, decided = m.decide(constraints)
			return decided
		}})
	}
	race.First(s.ring.Meter(), rivals...)
	if found == nil {
		return Refutation{}, false
	}
	var used [nonZeroList + 1][]int
	for _, k := range found.used {
		c := constraints[k]
		used[c.list] = append(used[c.list], c.index)
	}
	for _, indices := range used {
		slices.Sort(indices)
	}
	return Refutation{found.conditions, used[equationList], used[zeroList], used[nonZeroList]}, true
}

// schedule lists the constraints by their last unknown, so that an inequation discards the unwanted solutions of a
// step before later steps build on them. Of the equations of one step, the easiest to solve comes first.
func (s *System) schedule(zero, nonZero []poly.Poly) []constraint {
	if s.scheduled == nil {
		s.scheduled = s.constraints(equationList, s.equations)
	}
	constraints := slices.Concat(s.scheduled, s.constraints(zeroList, zero), s.constraints(nonZeroList, nonZero))
	slices.SortStableFunc(constraints, func(a, b constraint) int {
		return cmp.Or(a.stage-b.stage, int(a.list-b.list), a.degree-b.degree, a.pivot-b.pivot)
	})
	return constraints
}

func (s *System) constraints(l list, polys []poly.Poly) []constraint {
	constraints := make([]constraint, len(polys))
	for i, p := range polys {
		c, degrees := constraint{poly: p, list: l, index: i, stage: len(s.unknowns)}, s.ring.Degrees(p)
		for c.stage > 0 && degrees[s.unknowns[c.stage-1]] == 0 {
			c.stage--
		}
		if c.stage > 0 && l != nonZeroList {
			last := s.unknowns[c.stage-1]
			c.degree = degrees[last]
			lead := s.ring.Coefficients(p, last)[c.degree]
			c.pivot = lead.Len() + s.ring.TotalDegree(lead)
		}
		constraints[i] = c
	}
	return constraints
}

func (s *System) newMethods() []method {
	const unit = 1 << 20
	if len(s.unknowns) == s.ring.Variables() {
		none := func([]field.Rat) []poly.Poly { return nil }
		return []method{
			{unit, newKapur(s, field.Rationals{}, none, GrevLex).decide},
			{unit / 2, newKapur(s, field.Rationals{}, none, Lex).decide},
		}
	}
	f := ratfun.New(s.ring)
	numerators := func(inverted []ratfun.Element) []poly.Poly { return NumeratorFactors(f, inverted) }
	return []method{
		{16 * unit, newKapur(s, f, numerators, Lex).decide},
		{2 * unit, newKapur(s, f, numerators, GrevLex).decide},
	}
}

// NumeratorFactors returns squarefree, pairwise coprime polynomials, one of which vanishes wherever the numerator of
// one of the elements does. Applied to [Basis.Inverted], it tells where a basis over Q(u) may fail to specialize.
func NumeratorFactors(f *ratfun.Field, elements []ratfun.Element) []poly.Poly {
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
