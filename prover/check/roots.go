package check

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// isolation follows the intervals that hold all real solutions of a triangular system.
type isolation struct {
	*reals
	numbers *algebra
	levels  []certificate.Level
	// box holds an interval for the variable of each level so far. The others are unbounded.
	box []interval
	// spare is a variable that no atom has.
	spare int
	// gaps holds the results of [isolation.gap], by atom.
	gaps map[int]field.Rat
}

// isolate checks that the supposed point is in one of some boxes, and that an atom has a wrong sign at any solution in each.
func (r *reals) isolate(m *certificate.Move) {
	need(r.certificate.Version > 2, "only version 3 isolates roots")
	r.fresh(m.Variable)
	s := &isolation{reals: r, numbers: &algebra{chart: r.chart}, levels: m.Levels, spare: m.Variable, gaps: map[int]field.Rat{}}
	s.box = slices.Repeat([]interval{{unbounded: true}}, r.ring.Variables())
	listed := map[int]bool{m.Variable: true}
	for _, l := range m.Levels {
		r.variable(l.Variable)
		need(!listed[l.Variable], "a variable is listed twice")
		listed[l.Variable] = true
		need(len(l.Atoms) == 1 && r.atom(l.Atoms[0]).signs&^zero == 0 && r.ring.Degree(r.polynomialOf(l.Atoms[0]), l.Variable) > 0,
			"a level takes one zero that has its variable")
	}
	s.cover(0, m.Roots)
}

// cover checks that the zero of a level has no root outside some intervals, anywhere in the box of the earlier levels.
func (s *isolation) cover(level int, roots []certificate.Root) {
	need(level < len(s.levels), "no atom is said to fail at a solution")
	v, p := s.levels[level].Variable, s.polynomialOf(s.levels[level].Atoms[0])
	from := end{big.NewInt(-1), new(big.Int)}
	for _, root := range roots {
		need(len(root.Between) == 2, "an interval has two ends")
		between := s.numbers.interval(root.Between)
		low, high := between.low.Big(), between.high.Big()
		// Should the intervals overlap or be out of order, every number is still in one or between two that follow each other.
		s.rootless(p, v, from, end{low.Num(), low.Denom()}, 0)
		from, s.box[v] = end{high.Num(), high.Denom()}, between
		if root.Fails == 0 {
			s.cover(level+1, root.Above)
		} else {
			s.fails(root, level)
		}
		s.box[v] = interval{unbounded: true}
	}
	if origin := (end{new(big.Int), big.NewInt(1)}); len(roots) == 0 {
		s.rootless(p, v, from, origin, 0)
		from = origin
	}
	s.rootless(p, v, from, end{big.NewInt(1), new(big.Int)}, 0)
}

// rootless checks that p is not zero from one end to the other, by Descartes' rule on ever smaller intervals.
func (s *isolation) rootless(p poly.Poly, v int, a, b end, depth int) {
	var signs []int
	for _, c := range s.ring.Coefficients(s.stretch(p, v, a, b), v) {
		signs = append(signs, s.enclose(c).sign())
	}
	// The first and the last coefficient have the signs of p at the ends.
	degree := s.ring.Degree(p, v)
	needNumeric(len(signs) == degree+1 && signs[0]*signs[degree] > 0 && depth < maxDepth, "a root of x%d may lie in none of its intervals", v)
	if slices.ContainsFunc(signs, func(sign int) bool { return sign != signs[0] }) {
		middle := a.toward(b)
		s.rootless(p, v, a, middle, depth+1)
		s.rootless(p, v, middle, b, depth+1)
	}
}

func (s *isolation) enclose(p poly.Poly) interval {
	return poly.Evaluate[interval](s.numbers.intervals(), s.ring, p, s.box)
}

// fails checks that an atom has none of its signs at a solution in the box.
func (s *isolation) fails(root certificate.Root, level int) {
	x := s.enclose(s.polynomialOf(root.Fails))
	shown := x.sign() != 0
	if root.Vanishes && !shown && !x.unbounded {
		gap, q := s.gap(root.Fails, level), s.numbers.q
		shown = q.Sub(gap, x.high).Sign() > 0 && q.Add(gap, x.low).Sign() > 0
	}
	needNumeric(shown && s.atoms[root.Fails].signs&signOf(x.sign()) == 0, "the atom %d is not shown to fail at a root", root.Fails)
}

// gap returns a positive number that the absolute value of an atom is not below, unless it is zero. The atom has only the variables
// up to a level.
func (s *isolation) gap(atom, level int) field.Rat {
	if gap, known := s.gaps[atom]; known {
		return gap
	}
	// A resultant is a sum of multiples of its two polynomials. So the atom stays a root of p in the spare variable.
	p := s.ring.Sub(s.ring.Var(s.spare), s.polynomialOf(atom))
	for _, l := range slices.Backward(s.levels[:level+1]) {
		if s.ring.Degree(p, l.Variable) > 0 {
			p = s.ring.Resultant(p, s.polynomialOf(l.Atoms[0]), l.Variable)
		}
	}
	c := s.ring.Coefficients(p, s.spare)
	first := slices.IndexFunc(c, func(c poly.Poly) bool { return !c.IsZero() })
	need(first >= 0 && !slices.ContainsFunc(c, func(c poly.Poly) bool { return !c.IsConstant() }),
		"the levels leave the atom %d no polynomial of its own", atom)
	// Up to 2^-bits, the i-th term after the first is less than 2^-i times the first, and so they cannot cancel it.
	bits := 0
	for i := 1; first+i < len(c); i++ {
		excess := c[first+i].Constant().BitLen() - c[first].Constant().BitLen() + 1
		bits = max(bits, max(0, excess)/i+2)
	}
	s.gaps[atom] = s.numbers.q.FromRat(new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), uint(bits))))
	return s.gaps[atom]
}
