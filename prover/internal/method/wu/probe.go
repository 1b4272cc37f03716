package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// standing is what the probe has learnt of a stratum. It tells what to look at, and proves nothing.
type standing struct {
	// freedom bounds, for each parameter and point in order, how many coordinates are free up to it. Families are ranked
	// by it as words are in a dictionary.
	freedom []int
	// dimension bounds that of the families in the stratum, and floor is the least that is of interest.
	dimension, floor int
	// parameters are the earliest coordinates that are free, some of which the frame may fix.
	parameters []translate.Variable
	// cause is the stratum as it was when an equation last lowered its freedom; that equation was its first.
	cause *stratum
	// guarded are the guards that have been taken as facts.
	guarded []node
	// concluded tells that the conclusion is among the facts.
	concluded bool
}

// glimpse is a figure of a stratum modulo a prime.
type glimpse struct {
	system *sample.Triangular
	at     []uint64
	figure sample.Residues
	values *translate.Evaluator[uint64]
}

// glimpse returns a figure of st at which a further prime, unless it is nil, is zero; or nil.
func (s *Splitter) glimpse(st *stratum, p *prime) *glimpse {
	system := s.triangular(st)
	if p != nil {
		system.Relations = append(system.Relations, sample.Relation{Poly: p.Poly, Variable: p.Main})
		slices.SortFunc(system.Relations, func(a, b sample.Relation) int { return b.Variable - a.Variable })
	}
	for range sample.MaxDraws(len(system.Relations)) {
		at, figure := system.Residue(s.modular)
		vanishes := func(q *prime) bool { return poly.Evaluate[uint64](s.modular, s.ring, q.Poly, at) == 0 }
		if at != nil && !slices.ContainsFunc(st.nonZero, vanishes) {
			return &glimpse{system, at, figure, sample.Load[uint64](s.problem.Circuit, s.modular, figure)}
		}
	}
	return nil
}

// vanishes reports whether a number, or the squared length of a vector, is zero.
func (s *Splitter) vanishesIn(g *glimpse, n node) bool {
	v := g.values.Vector(n)
	if n.Vector {
		return g.values.Dot(v, v) == 0
	}
	return v.X == 0
}

// violated returns the first guard that is zero in a glimpse and is no fact yet, or nil.
func (s *Splitter) violated(st *stratum, g *glimpse) node {
	missing := func(u int) bool { return st.values[u] == nil }
	s.meter.Tick(len(s.guards))
	for _, n := range s.guards {
		if !slices.ContainsFunc(n.Unknowns(), missing) && s.vanishesIn(g, n) && !slices.Contains(st.guarded, n) {
			return n
		}
	}
	return nil
}

// ranked reports whether the freedom of an unknown tells a general family from a special one. Numbers have no such order.
func ranked(u *circuit.Unknown) bool { return u.IsPoint() || u.Role == circuit.Parameter }

// measure finds the freedom of a stratum from its tangent space, and reports whether it has fallen.
func (s *Splitter) measure(st *stratum, g *glimpse) bool {
	free := slices.DeleteFunc(s.open(st), func(v int) bool {
		return slices.ContainsFunc(g.system.Relations, func(r sample.Relation) bool { return r.Variable == v })
	})
	tangents := append(g.system.Tangents(s.modular, g.at, free), s.motions(st, g.figure)...)
	span, unplaced, before := s.modular.Span(), 0, st.freedom
	st.freedom, st.parameters = nil, nil
	take := func(u *circuit.Unknown) {
		for axis := range translate.Dimension(u.Node) {
			velocities := make([]uint64, len(tangents))
			for i, t := range tangents {
				velocities[i] = [2]uint64{t[u.Index].X, t[u.Index].Y}[axis]
			}
			if span.Add(velocities) > 0 {
				st.parameters = append(st.parameters, translate.Variable{Unknown: u, Axis: axis})
			}
		}
	}
	for _, u := range s.ranking {
		if st.values[u.Index] != nil {
			take(u)
		} else {
			unplaced += translate.Dimension(u.Node)
		}
		if ranked(u) {
			st.freedom = append(st.freedom, len(st.parameters)+unplaced)
		}
	}
	return slices.Compare(st.freedom, before) < 0
}

// motions returns the velocities of the points of a figure under the motions that its frame has used up.
func (s *Splitter) motions(st *stratum, figure sample.Residues) []sample.Residues {
	type point = translate.Vector[uint64]
	motions := make([]sample.Residues, st.frame.Motions())
	for i := range motions {
		motions[i] = make(sample.Residues, len(figure))
		for u, at := range figure {
			if s.problem.Unknowns[u].IsPoint() {
				motions[i][u] = [...]point{{X: 1}, {Y: 1}, {X: s.modular.Neg(at.Y), Y: at.X}, at}[i]
			}
		}
	}
	return motions
}

// look probes a stratum that is about to solve a prime, or with nil one that has met all facts. It takes as facts the
// guards that it finds zero, and reports false if that leaves no figure.
func (s *Splitter) look(st *stratum, p *prime) bool {
	st.dimension = len(s.open(st)) - len(st.relations) + st.frame.Motions()
	for u, value := range st.values {
		if value == nil {
			st.dimension += s.room[u]
		}
	}
	if p != nil {
		st.dimension--
		// Without points and guards there is only the freedom of the parameters to see, and another number takes none of it.
		if len(s.guards) == 0 && !ranked(s.variables[p.Main].Unknown) && !slices.ContainsFunc(s.order, (*circuit.Unknown).IsPoint) {
			return true
		}
	}
	g := s.glimpse(st, p)
	if g == nil {
		return true
	}
	if s.measure(st, g) {
		st.cause = nil
		if p != nil {
			st.cause = st.fork()
		}
	}
	n := s.violated(st, g)
	return n == nil || st.dimension < st.floor || s.guard(st, n, p)
}

// use notes that the proof rests on a guard, unless the hypotheses state it.
func (s *Splitter) use(n node) {
	if slices.Index(s.guards, n) >= s.stated && !slices.Contains(s.Used, n) {
		s.Used = append(s.Used, n)
	}
}

// guard takes a guard as a fact, and reports false if that leaves no figure. A prime, unless it is nil, is zero in st.
func (s *Splitter) guard(st *stratum, n node, p *prime) bool {
	st.guarded = append(slices.Clip(st.guarded), n)
	s.use(n)
	if slices.Contains(s.Used, n) && st.dimension >= s.krull && st.done > s.firstAssumed && !slices.Contains(s.SetAside, n) {
		s.SetAside = append(s.SetAside, n)
	}
	// Division is far cheaper than the factors of a squared length.
	zero := func(a element) bool {
		return s.field.IsZero(a) || p != nil && slices.ContainsFunc(a.Powers(), func(q ratfun.Power) bool {
			_, divides := s.ring.Div(q.Factor.Poly(), p.Poly)
			return q.Exponent > 0 && divides
		}) || s.vanishes(st, a)
	}
	v := s.value(st, n)
	return (s.Record || !zero(v.X) || !zero(v.Y)) && s.assume(st, circuit.Atom(circuit.NonZero, n)) != nil
}
