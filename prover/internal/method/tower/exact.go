package tower

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// specimen is a walk in exact numbers at the sample of a sighting. It follows the sighting's roots, or if everywhere
// is set takes all roots, real or not, and disregards inequalities.
type specimen struct {
	*tower.Tower
	*solver
	w          *walker[tower.Element]
	base       *ratfun.Field
	seen       *sighting
	everywhere bool

	holds, incomplete bool
	figure            finding.Figure // where the conclusion fails
}

func (s *solver) examine(seen *sighting, rules []*rule, everywhere bool) *specimen {
	x := s.newSpecimen(seen, rules, everywhere)
	x.w.walk()
	return x
}

func (s *solver) newSpecimen(seen *sighting, rules []*rule, everywhere bool) *specimen {
	x := &specimen{base: ratfun.New(poly.NewRing(s.meter, 0)), solver: s, seen: seen, everywhere: everywhere}
	x.Tower = tower.New(x.base)
	x.w = newWalker[tower.Element](s, x, x, rules, seen.frame)
	return x
}

// counterexample returns the first of the figures that exactly meets every hypothesis and not the conclusion.
func (s *solver) counterexample(failing []*sighting) (*sighting, finding.Figure) {
	for _, seen := range failing {
		if figure := s.examine(seen, s.rules, false).figure; figure != nil {
			return seen, figure
		}
	}
	return nil, nil
}

func (x *specimen) parameter(u *circuit.Unknown, coordinate int) tower.Element {
	return x.FromRat(big.NewRat(x.seen.sample[u.Index][coordinate], sampleDenominator))
}

func (x *specimen) roots(r *rule, p []tower.Element, visit func(tower.Element) bool) bool {
	if x.everywhere {
		return x.Roots(p, visit)
	}
	return x.RootNear(p, *x.seen.root(r), visit)
}

func (x *specimen) positive(numbers []tower.Element, next func() bool) bool {
	return slices.ContainsFunc(numbers, func(n tower.Element) bool { sign, _ := x.Sign(n); return sign <= 0 }) || next()
}

func (*specimen) pivot(node)  {}
func (*specimen) curve(*rule) {}

func (x *specimen) blocked(_ *rule, why obstacle) { x.incomplete = x.incomplete || why == unsupported }

func (x *specimen) admit(r *rule) bool {
	if !x.everywhere {
		return true
	}
	for _, f := range r.Filters {
		if x.probe.selective[f] && !f.Ordered() && !f.Holds(x.atom) {
			return false
		}
	}
	return true
}

func (x *specimen) atom(a circuit.Formula) bool {
	if a.Ordered() {
		sign, _ := x.Sign(x.w.Number(a.Node))
		return satisfies(a.Relation, sign)
	}
	return vanishes(x.Tower, x.w.Vector(a.Node)) == (a.Relation == circuit.Zero)
}

func vanishes(t *tower.Tower, v translate.Vector[tower.Element]) bool {
	return t.IsZero(v.X) && t.IsZero(v.Y)
}

// leaf checks the figure against the hypotheses themselves, so that a counterexample does not rest on the solver.
func (x *specimen) leaf() bool {
	if x.holds = x.goal.Holds(x.atom); x.holds || x.everywhere {
		return !x.holds
	}
	if !x.Real() || slices.ContainsFunc(x.Hypotheses, func(f geometry.Fact) bool { return !f.Holds(x.atom) }) {
		return false
	}
	figure := make(finding.Figure, len(x.Unknowns))
	for i, u := range x.Unknowns {
		v := x.w.Vector(u.Node)
		figure[i].X, _ = x.Float(v.X)
		figure[i].Y, _ = x.Float(v.Y)
	}
	x.figure = figure
	return false
}
